"""An XLSX file with the house style, made sheet by sheet."""

import io
from collections.abc import Iterable, Mapping, Sequence
from types import MappingProxyType
from typing import Any, BinaryIO, NamedTuple

import polars as pl

from compliance.core.errors import ComplianceError
from compliance.inputs.grid import CHOICES_SHEET, GUIDE_SHEET, PRODUCTS_SHEET
from compliance.outputs.sheet_rows import Body, Cells, with_bodies
from compliance.outputs.workbook_numbers import CellReader

MAX_ROWS = 1_048_576
_ROWS_WITH_LISTS = 5000  # of an empty form
_NARROWEST = 8
_WIDEST = 40  # a longer text is wrapped
_WIDEST_HEADING = 13
_SMALLEST_SHOWN = 0.0005
_A4 = 9
_AT_THE_TOP = {"valign": "top"}
_COLOURS = {  # background and ink
    "pass": ("#dff0e1", "#14532d"),
    "fail": ("#fbdfdc", "#7f1d1d"),
    "indeterminate": ("#fdf0cd", "#6b4700"),
    "not_applicable": ("#eceef1", "#444b55"),
}


def gather(batches: Iterable[pl.DataFrame]) -> pl.DataFrame:
    """All the batches in one frame. It stops as soon as they are more than a worksheet holds."""
    parts = []
    height = 0
    for rows in batches:
        parts.append(rows)
        height += rows.height
        if height >= MAX_ROWS:
            raise ComplianceError(
                f"the result has more than the {MAX_ROWS - 1:,} rows that Excel can hold. Write .csv or .parquet, "
                "or keep fewer rows with --only fail,indeterminate.",
                code="too_large",
            )
    return pl.concat(parts)


class ColumnStyle(NamedTuple):
    """How the cells of one column are shown."""

    number_format: str = "General"
    has_verdicts: bool = False
    words: Mapping[str, str] = MappingProxyType({})  # what is written in the place of each key
    reader: CellReader | None = None  # finds the numbers among the texts of a user's own column


class Workbook:
    """Add the worksheets in their order, then `save` once."""

    def __init__(self, font: Mapping[str, Any] | None = None) -> None:
        import xlsxwriter

        self._buffer = io.BytesIO()
        options = {"in_memory": True, "default_format_properties": dict(font or {})}
        self._book = xlsxwriter.Workbook(self._buffer, options)
        self._formats: dict[tuple[tuple[str, Any], ...], Any] = {}
        self._lists = 0
        self._bodies: dict[int, tuple[list[Cells], list[Any]]] = {}  # with their formats, by the sheet's number
        self._heading = self.format(
            {"bold": True, "bg_color": "#1f3a56", "font_color": "#ffffff", "text_wrap": True, **_AT_THE_TOP}
        )

    def add(
        self, name: str, headings: Sequence[str], rows: Iterable[Sequence[Any]], styles: Sequence[ColumnStyle] = ()
    ) -> Any:
        """Adds a worksheet, and returns it. Text is written as text, so no cell is ever a formula or a link."""
        sheet, columns = self._begin(name, headings, styles)
        line = 0
        for line, row in enumerate(rows, 1):
            for column, cell in zip(columns, row, strict=False):
                if cell is not None:
                    column.write(line, cell)
        return _finished(sheet, columns, line)

    def add_frame(self, name: str, headings: Sequence[str], frame: pl.DataFrame, styles: Sequence[ColumnStyle]) -> Any:
        """As `add`, but fast for many rows. The caller cannot write into them afterwards."""
        sheet, columns = self._begin(name, headings, styles)
        if frame.height:
            formats: list[Any] = []
            cells = [column.cells_of(values, formats) for column, values in zip(columns, frame, strict=True)]
            for position, each in enumerate(formats):
                sheet.write_blank(1, position, None, each)  # a format is saved only if some cell has it
            self._bodies[len(self._book.worksheets())] = cells, formats
        return _finished(sheet, columns, frame.height)

    def _begin(self, name: str, headings: Sequence[str], styles: Sequence[ColumnStyle]) -> tuple[Any, list["_Column"]]:
        sheet = self._book.add_worksheet(name)
        columns = []
        for position, heading in enumerate(headings):
            sheet.write_string(0, position, heading, self._heading)
            columns.append(_Column(self, sheet, position, heading, styles[position] if styles else ColumnStyle()))
        return sheet, columns

    def add_blank(self, name: str) -> Any:
        """Adds a worksheet for the caller to fill, and returns it."""
        return self._book.add_worksheet(name)

    def format(self, properties: Mapping[str, Any]) -> Any:
        """XlsxWriter's format with these properties."""
        key = tuple(sorted(properties.items()))
        if key not in self._formats:
            self._formats[key] = self._book.add_format(dict(properties))
        return self._formats[key]

    def add_drop_down(
        self, sheet: Any, rows: range, column: int, options: Sequence[str], is_closed: bool = True
    ) -> None:
        """Offers a list in some cells; unless it `is_closed`, other entries are taken too.

        The lists stand on a hidden worksheet, which is added with the first.
        """
        from xlsxwriter.utility import xl_range_abs

        lists = self._choices_sheet()
        for line, option in enumerate(options):
            lists.write_string(line, self._lists, option)
        source = f"={CHOICES_SHEET}!{xl_range_abs(0, self._lists, len(options) - 1, self._lists)}"
        sheet.data_validation(
            rows[0], column, rows[-1], column, {"validate": "list", "source": source, "show_error": is_closed}
        )
        self._lists += 1

    def _choices_sheet(self) -> Any:
        sheet = self._book.get_worksheet_by_name(CHOICES_SHEET) or self._book.add_worksheet(CHOICES_SHEET)
        sheet.hide()
        return sheet

    def add_form(self, headings: Sequence[str], choices: Mapping[int, Sequence[str]], guide: pl.DataFrame) -> None:
        """An empty table whose choice columns have drop-down lists, and its guide of three columns."""
        sheet = self.add(PRODUCTS_SHEET, headings, [])
        sheet.set_column(0, 0, 24, self.format({"num_format": "@"}))
        guide_sheet = self.add(GUIDE_SHEET, guide.columns, guide.iter_rows())
        for column, width in enumerate((24, 60, 50)):
            guide_sheet.set_column(column, column, width, self.format({"text_wrap": True, "valign": "top"}))
        self._choices_sheet()  # the reader knows the form by its three sheets
        for column, options in choices.items():
            self.add_drop_down(sheet, range(1, _ROWS_WITH_LISTS + 1), column, options)

    def save(self, stream: BinaryIO) -> None:
        self._book.close()  # which gives each format its index
        bodies = {
            number: Body(columns, [each.xf_index for each in formats])
            for number, (columns, formats) in self._bodies.items()
        }
        stream.write((with_bodies(self._buffer, bodies) if bodies else self._buffer).getbuffer())


class _Column:
    """Writes the cells of one column, each with its format, and then sets its width."""

    def __init__(self, book: Workbook, sheet: Any, position: int, heading: str, style: ColumnStyle) -> None:
        self._book = book
        self._sheet = sheet
        self._position = position
        self._reader = style.reader
        self._width = max(_NARROWEST, min(len(heading), _WIDEST_HEADING) + 3)  # with room for the filter's button
        self._plain = book.format(_AT_THE_TOP)
        self._wrapped = book.format({**_AT_THE_TOP, "text_wrap": True})
        self._numbers = self._number_format(style.number_format)
        # Each key that is put into words or coloured, with its text and its format.
        self._words = {key: (text, self._wrapped) for key, text in style.words.items()}
        for verdict, (fill, ink) in _COLOURS.items() if style.has_verdicts else ():
            colours = {**_AT_THE_TOP, "bg_color": fill, "font_color": ink}
            self._words[verdict] = (style.words.get(verdict, verdict), book.format(colours))

    def _number_format(self, pattern: str) -> Any:
        return self._book.format({**_AT_THE_TOP, "num_format": pattern})

    def write(self, line: int, cell: object) -> None:
        if isinstance(cell, str):
            self._write_text(line, cell)
        elif isinstance(cell, float):
            # A margin of a hair must not look like none.
            is_tiny = 0 < abs(cell) < _SMALLEST_SHOWN
            self._sheet.write(line, self._position, cell, self._plain if is_tiny else self._numbers)
        else:
            self._sheet.write(line, self._position, cell, self._plain)

    def _shown(self, text: str) -> tuple[str | float, Any]:
        """What is written for a text, and its format."""
        style = self._wrapped if len(text) >= _WIDEST else self._plain
        text, style = self._words.get(text, (text, style))
        self._width = max(self._width, len(text) + 1)
        if self._reader and (found := self._reader(text)):
            return found.value, self._number_format(found.pattern)
        return text, style

    def _write_text(self, line: int, text: str) -> None:
        shown, style = self._shown(text)
        write = self._sheet.write_string if isinstance(shown, str) else self._sheet.write_number
        write(line, self._position, shown, style)

    def cells_of(self, values: pl.Series, formats: list[Any]) -> Cells:
        """The whole column at once. The formats that it needs are added to the sheet's `formats`."""
        from xlsxwriter.utility import xl_col_to_name

        def position_of(format: Any) -> int:
            if format not in formats:
                formats.append(format)
            return formats.index(format)

        letters = xl_col_to_name(self._position)
        plain = pl.Series([position_of(self._plain)], dtype=pl.UInt32).new_from_index(0, len(values))
        if values.dtype.is_float():
            is_usual = (values == 0) | (values.abs() >= _SMALLEST_SHOWN)
            style = plain.set(is_usual.fill_null(False), position_of(self._numbers))
            return Cells(letters, None, values.set(~values.is_finite().fill_null(True), None), style)
        if values.dtype.is_integer() or values.dtype == pl.Boolean:
            return Cells(letters, None, values, plain)
        texts = values.cast(pl.String)
        distinct = texts.drop_nulls().unique(maintain_order=True)
        shown = list(map(self._shown, distinct))
        index = texts.replace_strict(distinct, pl.int_range(len(shown), eager=True), default=None).cast(pl.UInt32)
        words = pl.Series([each if isinstance(each, str) else None for each, _style in shown], dtype=pl.String)
        numbers = pl.Series([None if isinstance(each, str) else each for each, _style in shown], dtype=pl.Float64)
        styles = pl.Series([position_of(style) for _each, style in shown], dtype=pl.UInt32)
        return Cells(
            letters, words.gather(index), numbers.gather(index) if numbers.count() else None, styles.gather(index)
        )

    def set_width(self) -> None:
        self._sheet.set_column(self._position, self._position, min(self._width, _WIDEST))


def _finished(sheet: Any, columns: Sequence[_Column], height: int) -> Any:
    for column in columns:
        column.set_width()
    sheet.freeze_panes(1, 1)
    if height:
        sheet.autofilter(0, 0, height, len(columns) - 1)
    _fit_the_page(sheet)
    return sheet


def _fit_the_page(sheet: Any) -> None:
    """One A4 page across, with the headings on every page."""
    sheet.set_paper(_A4)
    sheet.set_landscape()
    sheet.set_margins(left=0.4, right=0.4, top=0.5, bottom=0.7)
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)
    sheet.set_footer("&L&F, &A&R&P / &N")
