"""Chooses the sheets of a workbook that hold the products."""

from collections.abc import Sequence
from typing import NamedTuple

from compliance.core.language import Sentence
from compliance.inputs.grid import Grid
from compliance.inputs.header import cell_at, find_header, names_products
from compliance.inputs.headings import Vocabulary
from compliance.inputs.layout import bid_form, products_down, sections, tables
from compliance.inputs.layout.rooms import gathering
from compliance.inputs.layout.sections import SOME_BANDS, SOME_LEVEL, VAGUE
from compliance.inputs.layout.sheet import Sheet
from compliance.inputs.raw import RawTable
from compliance.inputs.words import says
from compliance.quantities.fields import fold

_SPECIAL_LAYOUT = 3  # the score of a sheet with readings, or with bands that run down


class _Survey(NamedTuple):
    """What a sheet's headers show, before it is read."""

    sheet: Sheet
    headings: frozenset[str]
    meanings: set[str]  # see `sections.meanings_in`
    score: float
    has_named_levels: bool  # a column of names, and one that may be a level that is needed

    @property
    def title(self) -> str:
        """The name on the sheet's tab."""
        return self.sheet.grid.sheet

    @property
    def names(self) -> set[str]:
        """The needed names that it clearly has."""
        return self.meanings - VAGUE

    @property
    def may_hold_results(self) -> bool:
        """A sheet called `Sound pressure` or `Background` holds raw data, unless it has a needed name."""
        return bool(self.names) or not (says("pressure", self.title) or says("other_spectrum", self.title))

    @property
    def merit(self) -> tuple[bool, int, bool, float]:
        return self.may_hold_results, len(self.names), bool(self.meanings), self.score


def tables_in(file: str, grids: Sequence[Grid], vocabulary: Vocabulary) -> list[RawTable]:
    """The tables of the sheet that has most of what is needed, and of the sheets that belong with it."""
    if tests := gathering.tests_in(file, grids, vocabulary):
        return [tests]
    surveys = []
    for grid in grids:
        if survey := _survey(Sheet(file, grid, vocabulary), is_alone=len(grids) == 1):
            surveys.append(survey)
    if not surveys:
        raise products_down.no_table(file)
    chosen = _chosen(surveys)
    found = _tables_of(chosen)
    found[0].file_notices += _about_choice(chosen, surveys)
    found[0].file_notices += dict.fromkeys(text for grid in grids for text in grid.notices)
    return found


def _survey(sheet: Sheet, is_alone: bool) -> _Survey | None:
    """None for a blank sheet. One that is alone in its workbook is read in any case, so it is not searched through."""
    grid = sheet.grid
    if bid_form.is_bid_form(grid):
        return _Survey(sheet, frozenset(), set(sheet.vocabulary.wanted), _SPECIAL_LAYOUT, has_named_levels=True)
    header = find_header(grid.rows, sheet.vocabulary, grid.merges)
    if not header:
        return None
    meanings = sections.meanings_in(header.parts, sheet.vocabulary)
    score = header.score
    has_named_levels = False
    if not is_alone:
        further_meanings, has_named_levels = _survey_all_tables(sheet)
        meanings |= further_meanings
    if tables.has_special_layout(grid.rows, sheet.vocabulary):
        meanings.add(SOME_BANDS)
        score = max(score, _SPECIAL_LAYOUT)
    if len(grid.rows) <= header.first_data:
        meanings = set()
        score = 0
    if not is_alone and (data_sheet := tables.data_sheet_in(sheet)):
        has_named_levels = any(names_products(cell_at(grid.rows[row], data_sheet.labels)) for row in data_sheet.rows)
        meanings.add(SOME_LEVEL)
    return _Survey(sheet, frozenset(map(fold, header.headings)) - {""}, meanings, score, has_named_levels)


def _survey_all_tables(sheet: Sheet) -> tuple[set[str], bool]:
    """The meanings of all headers, and whether one has both names and levels.

    The table that matters may stand under another, or under a long cover text.
    """
    meanings: set[str] = set()
    has_named_levels = False
    for rows, header in sheet.all_sections:
        if header.first_data < rows.stop:
            own = sections.meanings_in(header.parts, sheet.vocabulary)
            meanings |= own
            if SOME_LEVEL in own and header.name_columns:
                has_named_levels = True
    return meanings, has_named_levels


def _chosen(surveys: list[_Survey]) -> list[_Survey]:
    candidates = _without_limits(surveys)
    best = max(candidates, key=lambda survey: survey.merit)
    return [survey for survey in candidates if survey is best or _belongs_with(survey, best)]


def _without_limits(surveys: list[_Survey]) -> list[_Survey]:
    """Leaves out the sheets of limits, if any other will do. They have the data's headings, and figures that pass."""
    others = [survey for survey in surveys if not says("limit", survey.title)]
    return others if any(survey.meanings for survey in others) else surveys


def _belongs_with(survey: _Survey, best: _Survey) -> bool:
    """A sheet that is left out may hold a product that fails, so each is read that gives what is needed."""
    if not survey.meanings:
        return False
    if survey.names or (survey.has_named_levels and survey.may_hold_results):
        return True
    return survey.headings == best.headings and survey.may_hold_results == best.may_hold_results


def _tables_of(chosen: Sequence[_Survey]) -> list[RawTable]:
    """The tables that have products, or else the first."""
    found = [table for survey in chosen for table in tables.tables_in(survey.sheet)]
    for table in found:
        table.is_one_of_several_sheets = len(chosen) > 1
    return [table for table in found if table.sample.height] or found[:1]


def _about_choice(chosen: Sequence[_Survey], surveys: Sequence[_Survey]) -> list[str]:
    names = ", ".join(f"'{survey.title}'" for survey in chosen)
    read = {id(survey) for survey in chosen}
    others = ", ".join(f"'{survey.title}'" for survey in surveys if id(survey) not in read)
    if others:
        return [
            Sentence(
                "read the {count:sheet|sheets} {names}, not {others}; choose another with --sheet",
                count=len(chosen),
                names=names,
                others=others,
            )
        ]
    if len(chosen) > 1:
        return [Sentence("read the sheets {names}; choose one with --sheet", names=names)]
    return []
