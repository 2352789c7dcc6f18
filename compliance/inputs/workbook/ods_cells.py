"""The cells of ODS."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from datetime import datetime, timedelta
from xml.etree.ElementTree import Element

from compliance.inputs.grid import NOT_CALCULATED, Merge
from compliance.inputs.raw import text_of
from compliance.inputs.workbook.cell_budget import Budget
from compliance.inputs.workbook.cell_styles import CellStyle
from compliance.inputs.workbook.ods_styles import Styles
from compliance.inputs.workbook.rich_text import Font, Run
from compliance.inputs.workbook.sheets import GridBuilder, Worksheet
from compliance.inputs.workbook.zipped_xml import Archive, Parents, attributes, is_true, local

_STYLE_LISTS = frozenset(("styles", "automatic-styles"))
_ROW_GROUPS = ("table-rows", "table-header-rows", "table-row-group")
_COLUMN_GROUPS = ("table-columns", "table-header-columns", "table-column-group")
_CONTAINERS = frozenset(("body", "spreadsheet", "table", *_STYLE_LISTS, *_ROW_GROUPS, *_COLUMN_GROUPS))
_NUMBERS = ("float", "percentage", "currency")
_OTHER_VALUES = ("string-value", "date-value", "time-value", "boolean-value")
_SPREADSHEET_PROGRAM = re.compile("office|excel|gnumeric|calligra|google", re.I)
_ERROR = re.compile(r"#[A-Z]|Err:\d")
_DURATION = re.compile(r"PT(\d+)H(\d+)M([\d.]+)S")
_MAX_SPACES = 100  # in a row; more add nothing to the meaning


def is_encrypted(archive: Archive) -> bool:
    manifest = "META-INF/manifest.xml"
    if manifest not in archive:
        return False
    return any(local(child.tag) == "encryption-data" for _parents, part in archive.elements(manifest) for child in part)


def worksheets(archive: Archive, budget: Budget) -> list[Worksheet]:
    """All sheets lie in one part, so all are read at once."""
    styles = Styles()
    if "styles.xml" in archive:
        for parents, element in archive.elements("styles.xml", _STYLE_LISTS):
            if local(parents[-1].tag) in _STYLE_LISTS:
                styles.add(element)
    calculated = _was_calculated(archive)
    sheets = []
    reader = None
    for parents, element in archive.elements("content.xml", _CONTAINERS):
        tag = local(element.tag)
        if local(parents[-1].tag) in _STYLE_LISTS:
            styles.add(element)
        elif tag in ("table", "table-row", "table-column"):
            if not any(local(parent.tag) == "spreadsheet" for parent in parents):
                raise ValueError("a table in a document of another kind")
            reader = reader or _SheetReader(styles, budget, calculated)
            if tag == "table-row":
                reader.take_rows(element, parents)
            elif tag == "table-column":
                reader.take_columns(element, parents)
            else:
                sheets.append(reader.finish(element))
                reader = None
    return sheets


def _was_calculated(archive: Archive) -> bool:
    """Not if the file names its writer, and that is a library."""
    if "meta.xml" in archive:
        for _parents, element in archive.elements("meta.xml", {"meta"}):
            if local(element.tag) == "generator":
                return bool(_SPREADSHEET_PROGRAM.search(element.text or ""))
    return True


def _count(values: dict[str, str], name: str) -> int:
    return max(int(values[name]), 1) if name in values else 1


class _SheetReader:
    def __init__(self, styles: Styles, budget: Budget, calculated: bool) -> None:
        budget.add_sheet()
        self.styles = styles
        self.budget = budget
        self.calculated = calculated
        self.grid = GridBuilder("", budget)
        self.next_row = 0
        self.column_ends: list[int] = []
        self.column_styles: list[str] = []
        self.used_styles: set[str] = set()
        self.merges: list[tuple[range, range, int, int]] = []  # where they start, their height and their width

    def take_columns(self, element: Element, parents: Parents) -> None:
        values = attributes(element)
        start = self.column_ends[-1] if self.column_ends else 0
        columns = range(start, start + _count(values, "number-columns-repeated"))
        self.column_ends.append(columns.stop)
        self.column_styles.append(values.get("default-cell-style-name", ""))
        if self._is_hidden("table-column", values, parents):
            self.grid.hidden_columns.append(columns)

    def take_rows(self, element: Element, parents: Parents) -> None:
        row_values = attributes(element)
        times = _count(row_values, "number-rows-repeated")
        rows = range(self.next_row, self.next_row + times)
        self.next_row = rows.stop
        if self._is_hidden("table-row", row_values, parents):
            self.grid.hidden_rows.append(rows)

        texts: list[str | None] = []
        columns = range(0)
        for cell in element:
            if local(cell.tag) not in ("table-cell", "covered-table-cell"):
                continue
            values = attributes(cell)
            columns = range(columns.stop, columns.stop + _count(values, "number-columns-repeated"))
            height, width = _count(values, "number-rows-spanned"), _count(values, "number-columns-spanned")
            if height * width > 1 and local(cell.tag) == "table-cell":
                self.merges.append((rows, columns, height, width))
            if not (len(cell) or "value-type" in values or "formula" in values):
                continue
            own_style = values.get("style-name") or row_values.get("default-cell-style-name")
            for alike, style in [(columns, own_style)] if own_style else self._by_column_style(columns):
                if not (text := self._text(cell, values, self.styles.of_cell(style))):
                    break
                self.used_styles.add(style)
                if alike.stop > self.grid.width:
                    self.grid.reach(rows.stop, alike.stop)
                self.budget.add_text(len(text) * len(alike) * times)
                texts += [None] * (alike.start - len(texts)) + [text] * len(alike)
        self.grid.put_row(rows.start, texts, times)

    def finish(self, table: Element) -> Worksheet:
        values = attributes(table)
        self.grid.name = values.get("name") or f"Sheet{self.budget.sheets}"
        for rows, columns, height, width in self.merges:
            tops = range(rows.start, min(rows.stop, len(self.grid.rows)), height)
            lefts = range(columns.start, min(columns.stop, self.grid.width), width)
            if tops and lefts:
                self.budget.add_repeated_merges(len(tops) * len(lefts) - 1)
                self.grid.merges += [Merge(y, x, y + height - 1, x + width - 1) for y in tops for x in lefts]
        if any(self.styles.may_change(style) for style in self.used_styles):
            self.grid.notice_conditional_format()
        grid = self.grid.finish()
        hidden = self.styles.properties("table", values.get("style-name", "")).get("display") == "false"
        return Worksheet(grid.sheet, hidden, lambda: grid)

    def _is_hidden(self, family: str, values: dict[str, str], parents: Parents) -> bool:
        groups = (parent for parent in parents if local(parent.tag).endswith("-group"))
        return (
            values.get("visibility", "visible") != "visible"
            or self.styles.has_no_size(family, values.get("style-name", ""))
            or any(attributes(group).get("display") == "false" for group in groups)
        )

    def _by_column_style(self, columns: range) -> Iterator[tuple[range, str]]:
        """The columns in stretches that share a style."""
        start = columns.start
        for index in range(bisect_right(self.column_ends, start), len(self.column_ends)):
            stop = min(self.column_ends[index], columns.stop)
            yield range(start, stop), self.column_styles[index]
            if stop == columns.stop:
                return
            start = stop
        yield range(start, columns.stop), ""

    def _text(self, cell: Element, values: dict[str, str], style: CellStyle) -> str:
        kind = values.get("value-type")
        paragraphs = [child for child in cell if local(child.tag) in ("p", "h")]
        if kind in _NUMBERS and "value" in values and "formula" not in values:
            return style.show_number(float(values["value"]))

        runs = list(self._paragraph_runs(paragraphs, style.font))
        printed = "".join(run.text for run in runs)
        if kind == "error" or ("formula" in values and _ERROR.match(printed)):
            return printed or "#ERROR"
        if "formula" in values and not self._has_result(values, printed, bool(paragraphs)):
            return NOT_CALCULATED
        if kind in _NUMBERS and values.get("value"):
            return style.show_number(float(values["value"]))
        if kind == "boolean" and "boolean-value" in values:
            return style.show_flag(is_true(values["boolean-value"].lower()))
        if kind in ("date", "time") and f"{kind}-value" in values:
            return style.in_font(_moment(values[f"{kind}-value"]))
        if (stored := values.get("string-value")) and stored != printed:
            return style.show_text(stored)
        return style.show_runs(runs)

    def _has_result(self, values: dict[str, str], printed: str, has_paragraph: bool) -> bool:
        """A spreadsheet program prints each result, even an empty one. A library leaves nothing, or 0."""
        if values.get("value"):
            is_zero_or_empty = float(values["value"]) == 0
        else:
            is_zero_or_empty = not printed and not any(values.get(name) for name in _OTHER_VALUES)
        was_printed = has_paragraph or "string-value" in values
        return not is_zero_or_empty or (self.calculated and was_printed)

    def _paragraph_runs(self, paragraphs: list[Element], font: Font) -> Iterator[Run]:
        for index, paragraph in enumerate(paragraphs):
            if index:
                yield Run("\n", font)
            yield from self._runs(paragraph, "paragraph", font)

    def _runs(self, element: Element, family: str, font: Font) -> Iterator[Run]:
        if name := attributes(element).get("style-name"):
            font = self.styles.font(family, name, font)
        yield Run(element.text or "", font)
        for child in element:
            match local(child.tag):
                case "s":
                    yield Run(" " * min(_count(attributes(child), "c"), _MAX_SPACES), font)
                case "tab":
                    yield Run("\t", font)
                case "line-break":
                    yield Run("\n", font)
                case "annotation" | "note" | "ruby-text" | "frame":
                    pass
                case _:
                    yield from self._runs(child, "text", font)
            yield Run(child.tail or "", font)


def _moment(stored: str) -> str:
    """A date, or a time of day, as the other formats give it."""
    try:
        if found := _DURATION.fullmatch(stored):
            elapsed = timedelta(hours=int(found[1]), minutes=int(found[2]), seconds=float(found[3]))
            return str(elapsed if elapsed.days else (datetime.min + elapsed).time())
        return text_of(datetime.fromisoformat(stored)) or ""
    except (ValueError, OverflowError):
        return stored
