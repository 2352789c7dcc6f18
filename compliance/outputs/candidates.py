"""The candidates of `extract` as records, as a table, as lines and as the workbook in which they are confirmed."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, BinaryIO

import polars as pl

from compliance.core.language import number, with_unit
from compliance.extraction.candidates import Candidate, Findings
from compliance.inputs.confirmed import BOUNDS, CONFIRMED, SHEET, SIGNS
from compliance.outputs.terminal import Screen
from compliance.outputs.words import counted
from compliance.outputs.workbook import ColumnStyle, Workbook
from compliance.outputs.workbook_numbers import reader_of
from compliance.outputs.workbook_words import about_rows
from compliance.quantities.registry import QUANTITIES

_SCHEMA: dict[str, type[pl.DataType]] = {
    "file": pl.String,
    "page": pl.Int64,
    **dict.fromkeys(("product", "quantity", "value", "unit", "bound"), pl.String),
    "distance": pl.Float64,
    **dict.fromkeys(("qualifier", "snippet", CONFIRMED), pl.String),
    "upper": pl.Float64,
    **dict.fromkeys(("pages", "note"), pl.String),
}
_SPARE_ROWS = 200  # with lists, for figures that are typed in
_POINTS_OF_A_LINE = 15
_LETTERS_OF_A_LINE = 38  # of a snippet, which must be read whole
_GUIDE = (
    "Hold each row against its page, and write yes under 'confirmed' if it is right. Only those rows are ever used.",
    "Correct any cell. You may add rows, and columns such as lot, bidder and price.",
    "An empty 'quantity' means that the document does not say whether the level is power (L_WA) or pressure (L_pA).",
    "A row with a 'bound' stays a bound, and cannot pass. A row with a 'distance' is no level at a work station.",
    "Rows with one 'product' are one product. Rows with different 'qualifier' are its operating modes.",
    "Then give this file to check, award, rate or declare.",
)


def record(file: str, found: Candidate) -> dict[str, Any]:
    """A candidate as the JSON has it."""
    return {
        "file": file,
        "page": found.page,
        "product": found.product,
        "quantity": found.quantity,
        "value": found.value,
        "unit": found.unit,
        "bound": found.bound,
        "distance": found.distance,
        "qualifier": found.qualifier,
        "snippet": found.snippet,
        "upper": found.upper,
        "pages": [found.page, *found.further_pages],
        "note": "; ".join(found.notes) or None,
    }


def _as_text(value: float | str) -> str:
    return value if isinstance(value, str) else number(value)


def table(findings: Sequence[Findings]) -> pl.DataFrame:
    """Each file's figures, and then its facts. `value` is text, since a class and a standard are values too."""
    rows = []
    for each in findings:
        for found in (*each.figures, *each.facts):
            row = record(each.file, found)
            pages = ", ".join(map(str, row["pages"])) if found.further_pages else None
            rows.append(row | {"value": _as_text(found.value), "pages": pages, CONFIRMED: None})
    return pl.DataFrame([[row[name] for name in _SCHEMA] for row in rows], _SCHEMA, orient="row")


def closing_line(findings: Sequence[Findings]) -> str:
    figures = counted(sum(len(each.figures) for each in findings), "figure")
    facts = counted(sum(len(each.facts) for each in findings), "fact")
    unread = sum(each.is_unread for each in findings)
    line = f"{figures} and {facts} in {counted(len(findings), 'file')}, none confirmed"
    return f"{line}; {counted(unread, 'file')} could not be read" if unread else line


def as_lines(screen: Screen, findings: Sequence[Findings]) -> Iterator[str]:
    for each in findings:
        if found := [*each.figures, *each.facts]:
            yield from screen.paragraph(each.file)
            rows = [
                (_pages(one), one.product or "", one.quantity or "?", _shown(one), one.qualifier or "") for one in found
            ]
            yield from screen.table(("page", "product", "quantity", "value", "qualifier"), rows)
            yield ""
    yield closing_line(findings)
    if any(each.figures for each in findings):
        yield from screen.paragraph("To confirm them, add -o figures.xlsx, and tick the right rows in that workbook.")


def _pages(found: Candidate) -> str:
    return ", ".join(map(str, (found.page, *found.further_pages)))


def _shown(found: Candidate) -> str:
    text = SIGNS.get(found.bound or "", "") + _as_text(found.value)
    if found.upper is not None:
        text += f" to {number(found.upper)}"
    text = with_unit(text, found.unit)
    return text if found.distance is None else f"{text} at {number(found.distance)} m"


def write_workbook(stream: BinaryIO, rows: pl.DataFrame, about: Mapping[str, Any]) -> None:
    """Writes the worksheets Figures and About. The column to tick is yellow."""
    book = Workbook()
    numbers = reader_of(pl.Series(["0.5"]))  # the values were written with a decimal point
    styles = [ColumnStyle(reader=numbers if name == "value" else None) for name in rows.columns]
    sheet = book.add(SHEET, rows.columns, rows.iter_rows(), styles)
    to_tick = book.format({"bg_color": "#fff6c9", "border": 1, "border_color": "#c9b868", "valign": "top"})
    for line, (is_ticked, *texts) in enumerate(rows.select(CONFIRMED, "snippet", "note").fill_null("").iter_rows(), 1):
        sheet.write(line, rows.columns.index(CONFIRMED), "yes" if is_ticked else None, to_tick)
        sheet.set_row(line, _POINTS_OF_A_LINE * (1 + max(map(len, texts)) // _LETTERS_OF_A_LINE))
    book.add("About", ["item", "value"], about_rows({"how to confirm": list(_GUIDE), **about}))
    lines = range(1, rows.height + _SPARE_ROWS)
    single_numbers = [name for name, quantity in QUANTITIES.items() if not quantity.spectrum and "+" not in name]
    for name, options in {CONFIRMED: ["yes", "no"], "bound": list(BOUNDS), "quantity": single_numbers}.items():
        book.add_drop_down(sheet, lines, rows.columns.index(name), options, is_closed=name == "bound")
    book.save(stream)
