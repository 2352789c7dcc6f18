"""The question about an uncertainty that has no unit, in a table whose levels are in bels."""

from collections.abc import Mapping

import polars as pl

from compliance.core.language import Sentence
from compliance.inputs.heading_text import tidy
from compliance.inputs.meaning.bindings import Binding, Bindings, cell_text
from compliance.inputs.questions import Answer, Option, Question
from compliance.quantities.fields import Field
from compliance.quantities.units import conversion

_SAMPLED = 2000  # rows
_ENDS_IN_BELS = r"(?i)\d\s*(b|bels?)\s*(\(a\)|a)?$"
_DECIBELS_IN_A_BEL = 10


def ask_about_bels(found: Bindings) -> None:
    """Beside a level in bels, an uncertainty of 0.3 may be 0.3 B or 0.3 dB. It is unknown until the user says which."""
    sample = found.raw.sample.head(_SAMPLED)
    levels, spreads = _levels_and_spreads(found)
    if not spreads or not any(_is_in_bels(level, sample) for level in levels):
        return
    positions: dict[str, int] = {}
    for spread in spreads:
        if _has_no_unit(spread, sample):
            positions[spread.target.name] = spread.position
            spread.doubts = spread.supplies
            spread.supplies = []
    if positions:
        found.questions.append(_question(found, positions))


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
    return field.low == 0 and not field.weighting and not field.power


def _is_in_bels(binding: Binding, sample: pl.DataFrame) -> bool:
    """Whether the heading says so or, where it has no unit, one of the first cells."""
    target = binding.target
    cells = sample[str(binding.position)]
    if target.unit or cells.dtype != pl.String:
        return conversion(target.unit, target.field) == _DECIBELS_IN_A_BEL
    return bool(cells.head(50).str.contains(_ENDS_IN_BELS).any())


def _has_no_unit(binding: Binding, sample: pl.DataFrame) -> bool:
    """Whether some cell gets a unit neither from its heading, nor from a column beside it, nor from its own text."""
    if binding.target.unit or binding.supplies[0].unit_at is not None:
        return False
    is_a_bare_number = cell_text(binding.position).str.contains(r"\d$")
    return bool(sample.select(is_a_bare_number.any()).item())


def _question(found: Bindings, positions: Mapping[str, int]) -> Question:
    headings = found.raw.headings
    answers = []
    for label, unit in ((Sentence("In bels"), "B"), (Sentence("In decibels"), "dB")):
        options = (Option("map", f"{name} [{unit}]", tidy(headings[at])) for name, at in positions.items())
        answers.append(Answer(label, tuple(options)))
    text = Sentence("The levels are in bels. In which unit is {columns}?", columns=found.quoted(positions.values()))
    return Question(found.raw.file, text, tuple(answers))
