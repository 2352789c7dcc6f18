"""Which sheets of a workbook hold the products."""

from collections.abc import Sequence
from typing import NamedTuple

from compliance.inputs import tables
from compliance.inputs.grid import Grid
from compliance.inputs.header import find_header
from compliance.inputs.headings import Vocabulary
from compliance.inputs.raw import RawTable
from compliance.inputs.words import says
from compliance.quantities.fields import fold

_SPECIAL_LAYOUT = 3  # the score of a sheet with readings, or with bands that run down
_VAGUE = {"bands", "level"}


class _Sheet(NamedTuple):
    grid: Grid
    headings: frozenset[str]
    meanings: set[str]
    score: float

    @property
    def names(self) -> set[str]:
        """What it clearly has of the names that are needed."""
        return self.meanings - _VAGUE

    @property
    def merit(self) -> tuple[bool, int, bool, float]:
        is_raw = says("pressure", self.grid.sheet) or says("other_spectrum", self.grid.sheet)
        return bool(self.names) or not is_raw, len(self.names), bool(self.meanings), self.score


def _survey(grid: Grid, vocabulary: Vocabulary) -> _Sheet | None:
    if not (header := find_header(grid.rows, vocabulary, grid.merges)):
        return None
    meanings, score = tables.meanings_in(header.parts, vocabulary), header.score
    if tables.has_special_layout(grid.rows, vocabulary):
        meanings, score = meanings | {"bands"}, max(score, _SPECIAL_LAYOUT)
    if len(grid.rows) <= header.first_data:
        meanings, score = set(), 0
    return _Sheet(grid, frozenset(map(fold, header.headings)) - {""}, meanings, score)


def _belongs_with(sheet: _Sheet, best: _Sheet) -> bool:
    """A sheet that is left out may hold a product that fails, so each is read that gives what is needed."""
    if not sheet.meanings:
        return False
    return bool(sheet.names) or (sheet.headings == best.headings and sheet.merit[0] == best.merit[0])


def tables_in(file: str, grids: Sequence[Grid], vocabulary: Vocabulary) -> list[RawTable]:
    """The tables of the sheet that has most of what is needed, and of those like it."""
    sheets = [sheet for grid in grids if (sheet := _survey(grid, vocabulary))]
    if not sheets:
        raise tables.no_table(file)
    best = max(sheets, key=lambda sheet: sheet.merit)
    read = [sheet.grid for sheet in sheets if sheet is best or _belongs_with(sheet, best)]
    found = [table for grid in read for table in tables.tables_in(file, grid, vocabulary)]
    found = [table for table in found if table.sample.height] or found[:1]
    for table in found:
        table.is_one_of_several_sheets = len(read) > 1
    names = ", ".join(f"'{grid.sheet}'" for grid in read)
    if others := ", ".join(f"'{sheet.grid.sheet}'" for sheet in sheets if not any(sheet.grid is grid for grid in read)):
        found[0].file_notices.append(
            f"read the sheet{'s' * (len(read) > 1)} {names}, not {others}; choose another with --sheet"
        )
    elif len(read) > 1:
        found[0].file_notices.append(f"read the sheets {names}; choose one with --sheet")
    found[0].file_notices += dict.fromkeys(text for grid in grids for text in grid.notices)
    return found
