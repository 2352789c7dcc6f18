"""Reads the bid form of a tender, once it is filled in: a table for each lot, between lines that guide the bidder.

Only the guide is passed over. The headings are read like any others, so a bidder who changes one is not misread.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from compliance.core.errors import ComplianceError, shorten
from compliance.core.language import Sentence
from compliance.inputs.grid import Grid, Row
from compliance.inputs.header import cell_at, filled, has_values, is_figure, padded, score_of_row
from compliance.inputs.layout import products_down, sections
from compliance.inputs.layout.sheet import Sheet
from compliance.inputs.price_terms import words_about_prices, words_about_tax
from compliance.inputs.raw import RawTable
from compliance.inputs.values import EMPTY
from compliance.inputs.words import is_word, starts_with
from compliance.quantities import bids, glossary
from compliance.quantities.fields import fold

FORM_CODE = "compliance B-1"  # in the form's first row, in every language
_TOP_ROWS = 5
_MOST_CELLS_OF_A_FOOTER = 3  # as in Total, 1800, EUR
_ONCE_FOR_ALL = (bids.BIDDER, bids.CURRENCY)
_DITTO_MARKS = ('"', "''", "“", "”", "〃", '-"-')


def is_bid_form(grid: Grid) -> bool:
    return any(FORM_CODE in filled(row) for row in grid.rows[:_TOP_ROWS])


def read(sheet: Sheet) -> list[RawTable]:
    """The table of each lot that has a bid."""
    grid = sheet.grid
    headers = [index for index, row in enumerate(grid.rows) if sections.starts_a_table(row, sheet.vocabulary)]
    rows = _without_its_guide(grid, last_header=max(headers, default=len(grid.rows)))
    _refuse_figures_above(sheet.file, rows[: min(headers, default=len(rows))])
    spans = [range(start, stop) for start, stop in pairwise([*headers, len(rows)])]
    footers = _take_footers(rows, spans)
    once = {name: _sole_text(rows, spans, name) for name in _ONCE_FOR_ALL}
    notices = products_down.about_skipped({index + 1: row for index, row in footers.items()})
    remarks = [" ".join(filled(row)) for row in footers.values() if not has_values(row)]
    for span in spans:
        table = _LotTable(rows[span.start], {index: rows[index] for index in span[1:]}, once)
        notices += table.notices(sheet)
        remarks += table.remarks()
        rows[span.start + 1 : span.stop] = table.bids()
    tables = _tables(replace(sheet, grid=replace(grid, rows=rows, merges=())), spans)
    tables[0].notices += notices
    _add_terms(tables, remarks)
    return tables


def _add_terms(tables: Sequence[RawTable], remarks: Sequence[str]) -> None:
    """Words such as "All prices in GBP" hold for the whole form."""
    terms = [*map(words_about_prices, remarks), *map(words_about_tax, remarks)]
    for table in tables:
        table.surroundings = " ".join(dict.fromkeys([table.surroundings, *terms])).strip()


def _take_footers(rows: list[Row], spans: Sequence[range]) -> dict[int, Row]:
    """The footers by their positions. They are left empty in `rows`."""
    footers = {index: rows[index] for span in spans for index in _footers(rows, span)}
    for index in footers:
        rows[index] = ()
    return footers


def _footers(rows: Sequence[Row], span: range) -> Iterator[int]:
    """The rows of a table that sum it up, or have a label such as `Date` where the form has the lot."""
    lot_at = _column_of(bids.LOT, rows[span.start])
    lots = Counter(cell_at(rows[index], lot_at) for index in span[1:] if lot_at is not None)
    for index in span[1:]:
        cells = filled(rows[index])
        if not 0 < len(cells) <= _MOST_CELLS_OF_A_FOOTER or lots[cells[0]] > 1:
            continue
        is_a_total = starts_with("total", cells[0]) and sum(map(is_figure, cells)) <= 1
        if is_a_total or (cells[0] in lots and starts_with("note", cells[0])):
            yield index


def _tables(sheet: Sheet, spans: Sequence[range]) -> list[RawTable]:
    with_bids = [span for span in spans if any(map(filled, sheet.grid.rows[span.start + 1 : span.stop]))]
    if not with_bids:
        raise ComplianceError("the bid form is empty. Check that it was saved.", sheet.file, code="no_products")
    return [table for span in with_bids for table in products_down.read(sheet, [span])]


def _without_its_guide(grid: Grid, last_header: int) -> list[Row]:
    """The rows, with each line of the guide as an empty one.

    Such a line is merged, unless none is any more. None stands below the last header.
    """
    merged = {merge.top for merge in grid.merges if merge.left == 0 and merge.top == merge.bottom}
    rows: list[Row] = []
    for index, row in enumerate(grid.rows):
        text = cell_at(row, 0)
        is_one_text = set(filled(row)) == {text} and not is_figure(text)
        if is_one_text and index > last_header:
            rows.append((text,))
        else:
            rows.append(() if is_one_text and (index in merged or not merged) else row)
    return rows


def _refuse_figures_above(file: str, rows: Sequence[Row]) -> None:
    for number, row in enumerate(rows, 1):
        if has_values(row):
            cause = f"row {number} has figures, but no headings above it. Move it into the table of its lot."
            raise ComplianceError(cause, file, code="invalid_data")


def _column_of(name: str, header: Row) -> int | None:
    spellings = set(map(fold, glossary.spellings(name)))
    return next((column for column, heading in enumerate(header) if fold(heading or "") in spellings), None)


def _says_nothing(cell: str) -> bool:
    return cell.lower() in EMPTY or cell in _DITTO_MARKS or is_word("ditto", cell)


def _sole_text(rows: Sequence[Row], spans: Sequence[range], name: str) -> str:
    """What the form says under a heading, if it says the same wherever it says anything. Otherwise nothing."""
    cells = []
    for span in spans:
        if (column := _column_of(name, rows[span.start])) is not None:
            cells += [cell_at(rows[index], column) for index in span[1:]]
    texts = {cell for cell in cells if not _says_nothing(cell)}
    return texts.pop() if len(texts) == 1 else ""


class _LotTable:
    """The rows under one header, by their positions in the sheet. `once` is what the form states only once."""

    def __init__(self, header: Row, rows: Mapping[int, Row], once: Mapping[str, str]) -> None:
        self._header = header
        self._rows = {index: padded(row, max(len(row), len(header))) for index, row in rows.items()}
        self._shared = {at: text for name, text in once.items() if (at := _column_of(name, header)) is not None}
        self._lot_at = _column_of(bids.LOT, header)
        self._lots = Counter(self._lot(cells) for cells in self._rows.values())

    def _lot(self, cells: Sequence[str]) -> str:
        return "" if self._lot_at is None else cells[self._lot_at]

    def _entries(self, cells: Sequence[str]) -> list[str]:
        """What a bidder has written into a row. The form has the lot in every row, so one that stands once counts."""
        ignored = {*self._shared, self._lot_at} if self._lots[self._lot(cells)] > 1 else set(self._shared)
        return [cell for at, cell in enumerate(cells) if at not in ignored and cell.lower() not in EMPTY]

    def _is_a_remark(self, cells: Sequence[str]) -> bool:
        """Whether a row has only a text such as "no bid", alone or beside its lot."""
        entries = self._entries(cells)
        is_alone = len(filled(cells)) == 1 or self._lots[self._lot(cells)] > 1
        return is_alone and len(entries) == 1 and not has_values(entries)

    def remarks(self) -> list[str]:
        return [self._entries(cells)[0] for cells in self._rows.values() if self._is_a_remark(cells)]

    def bids(self) -> list[Row]:
        """The rows. One that offers nothing is empty, and a bid has what is stated only once."""
        return [
            () if not self._entries(row) or self._is_a_remark(row) else self._completed(row)
            for row in self._rows.values()
        ]

    def _completed(self, cells: Sequence[str]) -> Row:
        may_be_a_total = self._lot_at is not None and not self._lot(cells) and len(filled(cells)) <= 2
        if may_be_a_total or len(filled(cells)) == 1:
            return cells
        return [
            self._shared[at] if at in self._shared and _says_nothing(cell) else cell for at, cell in enumerate(cells)
        ]

    def notices(self, sheet: Sheet) -> Iterator[str]:
        """Names what a bidder has written outside the form's columns, which may be a reservation."""
        known = [at for at, heading in enumerate(self._header) if score_of_row([heading], sheet.vocabulary)]
        for index, cells in self._rows.items():
            if self._is_a_remark(cells):
                yield Sentence(
                    "row {row} has no price and no figure, and is no bid: '{text}'",
                    row=index + 1,
                    text=shorten(self._entries(cells)[0]),
                )
            elif beside := filled(cells[max(known, default=len(cells)) + 1 :]):
                yield Sentence(
                    "row {row} also says '{text}', which is not judged",
                    row=index + 1,
                    text=shorten(" ".join(beside), 200),
                )
