"""What the readers of all workbook formats share: a list of sheets, and the filling of one sheet's grid."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from compliance.core.language import Sentence
from compliance.inputs.grid import Grid, Merge, Row
from compliance.inputs.workbook.cell_budget import Budget, too_large

MAX_WIDTH = 16_384  # of a sheet in any spreadsheet program


class EncryptedError(Exception):
    """The workbook needs a password."""


class Worksheet(NamedTuple):
    """A sheet as the workbook lists it. Most formats read its cells only when `read` is called."""

    name: str
    hidden: bool
    read: Callable[[], Grid]


def positions_in(ranges: Iterable[range], limit: int) -> frozenset[int]:
    """The positions below `limit` in any of the ranges. Where ranges overlap, each position is visited once."""
    positions: list[int] = []
    reached = 0
    for span in sorted(ranges, key=lambda span: span.start):
        positions.extend(range(max(span.start, reached), min(span.stop, limit)))
        reached = max(reached, span.stop)
    return frozenset(positions)


class GridBuilder:
    """Collects a sheet within the workbook's budget. The grid ends with the last row and column that hold text."""

    def __init__(self, name: str, budget: Budget) -> None:
        self.name = name
        self.budget = budget
        self.rows: list[Row] = []
        self.width = 0
        self.merges: list[Merge] = []
        self.spills: list[Merge] = []  # ranges that repeat their first cell without being merged
        self.hidden_rows: list[range] = []
        self.hidden_columns: list[range] = []
        self.notices: list[str] = []

    def reach(self, height: int, width: int) -> None:
        """Grows the used area, or refuses to before any memory is spent on it."""
        old_height = len(self.rows)
        height = max(height, old_height)
        width = max(width, self.width)
        self.budget.add_area(height - old_height, height * width - old_height * self.width)
        if width > MAX_WIDTH:
            raise too_large(self.budget.file, f"spans more than {MAX_WIDTH:,} columns")
        self.rows.extend([()] * (height - old_height))
        self.width = width

    def put_row(self, index: int, cells: Sequence[str | None], times: int = 1) -> None:
        """Sets a row, or several equal ones. The caller has counted their text, cell by cell."""
        if not cells:
            return
        if index < 0:
            raise ValueError("a row above the first")
        if index == len(self.rows) and times == 1 and len(cells) <= self.width:  # the usual case, at less cost
            self.budget.add_area(1, self.width)
            self.rows.append(tuple(cells))
            return
        self.reach(index + times, len(cells))
        if self.rows[index]:
            raise ValueError("a row is given twice")
        self.rows[index : index + times] = [tuple(cells)] * times

    def notice_conditional_format(self) -> None:
        """Warns, once for the sheet, that a person may see other text than was read."""
        notice = Sentence(
            "the sheet '{name}' has conditional formatting that strikes cells through or changes their "
            "number format; it was not applied",
            name=self.name,
        )
        if notice not in self.notices:
            self.notices.append(notice)

    def finish(self) -> Grid:
        """The grid, with the text of each merged range in all its cells."""
        spills = self._clipped(self.spills)
        merges = self._clipped(self.merges)
        for area in (*spills, *merges):
            self._fill(area)
        return Grid(
            self.rows,
            sheet=self.name,
            merges=merges,
            hidden_rows=positions_in(self.hidden_rows, len(self.rows)),
            hidden_columns=positions_in(self.hidden_columns, self.width),
            notices=self.notices,
        )

    def _clipped(self, areas: Iterable[Merge]) -> list[Merge]:
        """The parts of the ranges that lie in the used area, in reading order and counted against the budget."""
        clipped = []
        for top, left, bottom, right in sorted(areas):
            bottom = min(bottom, len(self.rows) - 1)
            right = min(right, self.width - 1)
            if 0 <= top <= bottom and 0 <= left <= right:
                height = bottom - top + 1
                self.budget.add_merge(height, height * (right - left + 1))
                clipped.append(Merge(top, left, bottom, right))
        return clipped

    def _fill(self, area: Merge) -> None:
        """Copies the text of a range's first cell into its other cells."""
        first_row = self.rows[area.top]
        text = first_row[area.left] if area.left < len(first_row) else None
        filling = (text,) * (area.right - area.left + 1)
        self.budget.add_text(len(text or "") * len(filling) * (area.bottom - area.top + 1))
        before: Row | None = None
        after: Row = ()
        for index in range(area.top, area.bottom + 1):
            row = self.rows[index]
            if row is not before:  # repeated rows are one object, and stay so
                padding = (None,) * (area.left - len(row))
                before = row
                after = (*row[: area.left], *padding, *filling, *row[area.right + 1 :])
            self.rows[index] = after
