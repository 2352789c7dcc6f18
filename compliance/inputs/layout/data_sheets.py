"""Reads a data sheet: the headings run down, and each product is a column."""

from collections.abc import Sequence
from typing import NamedTuple

from compliance.core.language import Sentence
from compliance.inputs.grid import Grid, Row, column_letter
from compliance.inputs.header import cell_at, filled, first_filled_column, is_figure, is_unit, units_in
from compliance.inputs.headings import Vocabulary
from compliance.inputs.layout.sections import VAGUE, meanings_in
from compliance.inputs.raw import BY_COLUMN, RawTable, frame_of
from compliance.inputs.words import is_word, says

_MOST_ROWS = 300


class DataSheetLayout(NamedTuple):
    """Where the parts of a data sheet stand."""

    rows: list[int]  # those with a heading and something beside it
    labels: int  # the column of the headings
    units: int | None  # the column of their units
    products: list[int]  # the columns with figures


def locate(rows: Sequence[Row], vocabulary: Vocabulary) -> DataSheetLayout | None:
    """Where the headings and the products stand, if a needed name has figures to its right."""
    if len(rows) > _MOST_ROWS:
        return None
    body = [index for index, row in enumerate(rows) if len(filled(row)) > 1]
    if not body:
        return None
    labels = min(first_filled_column(rows[index]) for index in body)
    with_figures = [rows[index] for index in body if any(map(is_figure, filled(rows[index][labels + 1 :])))]
    if not meanings_in([(cell_at(row, labels),) for row in with_figures], vocabulary) - VAGUE:
        return None
    return _with_columns_sorted(body, labels, with_figures)


def _with_columns_sorted(body: list[int], labels: int, with_figures: Sequence[Row]) -> DataSheetLayout | None:
    """Tells the products from the units. None if the sheet is a form with several pairs of label and value in a row."""
    units = None
    products = []
    has_further_labels = False
    for column in range(labels + 1, max(map(len, with_figures))):
        cells = filled([cell_at(row, column) for row in with_figures])
        if any(map(is_figure, cells)):
            if has_further_labels:
                return None
            products.append(column)
        elif units is None and any(map(is_unit, units_in(cells))):
            units = column
        elif cells:
            has_further_labels = True
    return DataSheetLayout(body, labels, units, products)


def read(file: str, grid: Grid, layout: DataSheetLayout) -> RawTable:
    """The data sheet, turned so that each product is a row. A column that is headed as a limit is left out."""

    def column(position: int) -> list[str]:
        return [cell_at(grid.rows[index], position) for index in layout.rows]

    limits = [position for position in layout.products if says("limit", column(position)[0])]
    products = [position for position in layout.products if position not in limits]
    headings = _headings(column(layout.labels))
    frame = frame_of(list(map(column, products)), len(headings), list(map(column_letter, products)))
    table = RawTable.whole(file, headings, frame, counted_by=BY_COLUMN)
    if layout.units is not None:
        table.units = _units(column(layout.units))
    table.surroundings = " ".join(cell for row in grid.rows[: layout.rows[0]] for cell in filled(row))
    table.hidden = frozenset(place for place, index in enumerate(layout.rows) if index in grid.hidden_rows)
    table.notices += _notices(grid, products, limits)
    return table


def _headings(labels: Sequence[str]) -> list[str]:
    """A first row that has no label holds the products' names."""
    return [labels[0] or "name", *labels[1:]]


def _units(cells: Row) -> list[str]:
    """The units in their column, without the column's own heading."""
    return ["" if is_word("unit_column", cell) else cell for cell in units_in(cells)]


def _notices(grid: Grid, products: Sequence[int], limits: Sequence[int]) -> list[str]:
    notices: list[str] = [Sentence("the headings run down, so each column is read as a product")]
    if limits:
        notices.append(
            Sentence(
                "these columns are no products, and are skipped: {columns}",
                columns=", ".join(map(column_letter, limits)),
            )
        )
    if hidden := [column_letter(position) for position in products if position in grid.hidden_columns]:
        notices.append(Sentence("hidden, and read like the rest: the columns {columns}", columns=", ".join(hidden)))
    return notices
