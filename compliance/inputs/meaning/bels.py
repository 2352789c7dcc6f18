"""The question about an uncertainty that has no unit, in a table whose levels are in bels."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial

import polars as pl

from compliance.core.language import Sentence
from compliance.inputs.heading_text import tidy
from compliance.inputs.meaning.bindings import Binding, Bindings, cell_text
from compliance.inputs.questions import Answer, Option, Question
from compliance.quantities.fields import Field
from compliance.quantities.product_row import ROW
from compliance.quantities.units import conversion

_BELS = r"(?:b|bels?)\s*(?:\(a\)|a)?(?:\s*re\b.*)?\s*$"
_DECIBELS_IN_A_BEL = 10
_LARGEST_SPREAD = 30  # dB


def ask_about_bels(found: Bindings) -> None:
    """Beside a level in bels, an uncertainty of 0.3 may be 0.3 B or 0.3 dB. It is unknown until the user says which."""
    raw = found.raw
    levels, spreads = _levels_and_spreads(found)
    spreads = [spread for spread in spreads if not spread.target.unit and spread.supplies[0].unit_at is None]
    if not spreads:
        return
    if not any(_is_headed_in_bels(level) or _rows_in_bels(level, raw.sample).any() for level in levels):
        if raw.progress:
            raw.batches = partial(_refusing_bels, found, raw.batches, levels, spreads)
        return
    positions: dict[str, int] = {}
    for spread in spreads:
        if raw.progress or _bare_numbers(spread, raw.sample).any():
            positions[spread.target.name] = spread.position
            spread.doubts = spread.supplies
            spread.supplies = []
    if positions:
        found.questions.append(_question(found, positions))


def _refusing_bels(
    found: Bindings, batches: Callable[[], Iterator[pl.DataFrame]], levels: list[Binding], spreads: list[Binding]
) -> Iterator[pl.DataFrame]:
    """A large file is read piece by piece, so bels far down in it come too late to be asked about."""
    for batch in batches():
        for level in levels:
            in_bels = batch.filter(_rows_in_bels(level, batch))
            for spread in spreads if in_bels.height else ():
                if rows := in_bels.filter(_bare_numbers(spread, in_bels))[ROW].head(1).to_list():
                    cause = f"row {rows[0]} has its level in bels. Give this column's unit in its heading, as [dB]."
                    raise found.column_error(spread.position, cause)
        yield batch


def _levels_and_spreads(found: Bindings) -> tuple[list[Binding], list[Binding]]:
    """The given values that are kept in decibels: the levels, and apart from them the uncertainties."""
    levels: list[Binding] = []
    spreads: list[Binding] = []
    for binding in found.of.values():
        if not binding.supplies or binding.target.field.unit != "dB":
            continue
        if _is_a_spread(binding.target.field):
            spreads.append(binding)
        else:
            levels.append(binding)
    return levels, spreads


def _is_a_spread(field: Field) -> bool:
    is_small = field.high is not None and field.high <= _LARGEST_SPREAD
    return field.low == 0 and is_small and not field.weighting and not field.power


def _is_headed_in_bels(level: Binding) -> bool:
    return conversion(level.target.unit, level.target.field) == _DECIBELS_IN_A_BEL


def _rows_in_bels(level: Binding, rows: pl.DataFrame) -> pl.Series:
    """Where the level's own cell says so, or the column of units beside it."""
    found = pl.Series([False]).new_from_index(0, rows.height)
    for supply in level.supplies:
        for position, start in ((supply.position, r"\d"), (supply.unit_at, r"^[\[(]?")):
            if position is not None and rows[str(position)].dtype == pl.String:
                found |= rows[str(position)].str.contains(rf"(?i){start}\s*{_BELS}")
    return found


def _bare_numbers(spread: Binding, rows: pl.DataFrame) -> pl.Series:
    """Where an uncertainty has no unit in its own cell."""
    return rows.select(
        pl.any_horizontal(cell_text(each.position).str.contains(r"\d$") for each in spread.supplies)
    ).to_series()


def _question(found: Bindings, positions: Mapping[str, int]) -> Question:
    headings = found.raw.headings
    answers = []
    for label, unit in ((Sentence("In bels"), "B"), (Sentence("In decibels"), "dB")):
        options = (Option("map", f"{name} [{unit}]", tidy(headings[at])) for name, at in positions.items())
        answers.append(Answer(label, tuple(options)))
    text = Sentence("The levels are in bels. In which unit is {columns}?", columns=found.quoted(positions.values()))
    return Question(found.raw.file, text, tuple(answers))
