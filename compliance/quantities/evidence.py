"""What one source in a row says of a quantity, and the two usual kinds of source: stated, and worked out."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from functools import cache
from typing import TYPE_CHECKING, NamedTuple, TypeVar

import polars as pl

from compliance.core.language import Phrase
from compliance.core.plan import NEVER, NO_NUMBER, any_of
from compliance.core.remarks import SILENCE, Remarks, group, note, step
from compliance.core.rounding import settle
from compliance.quantities.figure import Figure, derived, extremes, select
from compliance.quantities.quantity import Source

if TYPE_CHECKING:
    from compliance.quantities.scope import Scope

Key = TypeVar("Key")
Formula = Callable[[Mapping[Key, pl.Expr]], pl.Expr]


class Flaw(NamedTuple):
    """Cells that cannot be used, or a hole in a list. Nobody knows whether such a source agrees with the others."""

    where: pl.Expr = NEVER
    remarks: Remarks = SILENCE


def any_flaw(flaws: Iterable[Flaw]) -> Flaw:
    """One flaw that holds wherever any of these does."""
    flaws = list(flaws)
    return Flaw(any_of(flaw.where for flaw in flaws), group(*(flaw.remarks for flaw in flaws)))


class Bounds(NamedTuple):
    """What data that give no value still prove."""

    at_least: pl.Expr = NO_NUMBER
    at_most: pl.Expr = NO_NUMBER


class Evidence(NamedTuple):
    """What one source says of a quantity, or all of them once they are weighed. Each condition is per product."""

    figure: Figure  # its value is null where the source gives none
    present: pl.Expr  # the row has something of this source, even if too little for a value
    flaw: Flaw = Flaw()
    bounds: Callable[[], Bounds] = Bounds  # built on demand, since most tables have only one source
    has_inputs: pl.Expr = NEVER  # the row has bands or readings that are meant for this very figure
    has_raw_data: pl.Expr = NEVER  # the row has a raw measurement of it
    assumed: pl.Expr = NEVER  # the value is an assumption
    uses_assumption: pl.Expr = NEVER  # the value is, or is worked out from, an assumption
    # How far below and above a rounded value the unrounded one can lie, if not by the quantity's tolerance.
    rounding: tuple[pl.Expr, pl.Expr] | None = None


def read_cell(scope: Scope, name: str, figure: Figure | None = None) -> Evidence | None:
    """A cell as evidence; `figure` is what it counts as, if not what it says."""
    row = scope.row
    if not row.has_column(name):
        return None
    is_filled = row.is_filled(name)
    assumed = row.is_assumed(name)
    has_inputs = NEVER if scope.band is None else is_filled
    return Evidence(
        figure or row.cell(name),
        is_filled,
        row.flaw(name),
        has_inputs=has_inputs,
        assumed=assumed,
        uses_assumption=assumed,
    )


def read_stated(scope: Scope) -> Evidence | None:
    """The quantity's own cell. A rating off its steps counts as the next step on the safe side."""
    row, quantity, name = scope.row, scope.quantity, scope.full
    if not row.has_column(name):
        return None
    cell = row.cell(name)
    if quantity.is_label:
        return read_cell(scope, name, cell.but(value=cell.value.cast(pl.String)))
    if scope.band is None:
        cell = cell.saying(
            step("`{name}` = {value:all}, as stated", cell.value.is_not_null(), name=name, value=cell.value)
        )
    return read_cell(scope, name, on_its_steps(scope, cell))


def on_its_steps(scope: Scope, figure: Figure) -> Figure:
    """The figure rounded to the safe side, if the quantity comes in steps, with a note where that moves it."""
    steps = scope.quantity.steps
    if steps is None or scope.tenths:
        return figure
    value = scope.row.bind(scope.quantity.better.round_safely(figure.value, steps.per_unit))
    moved = note(
        "`{name}` comes in steps of {step}, so the stated {given:all} counts as {value}",
        settle(figure.value - value) != 0,
        name=scope.full,
        step=1 / steps.per_unit,
        given=figure.value,
        value=value,
    )
    return figure.but(value=value).saying(moved)


def stated_source(read: Callable[[Scope], Evidence | None]) -> Source:
    """The source that is a quantity's own cell, as `read` understands it."""
    return Source(Phrase("its stated value"), read, is_stated=True)


STATED = stated_source(read_stated)


def worked_out(
    scope: Scope,
    formula: Formula[Key],
    inputs: Mapping[Key, Evidence],
    present: pl.Expr,
    possible: tuple[float, float] | None = None,
    rising: bool = True,
) -> Evidence:
    """Evidence for a value that a formula gives from other evidence, such as a rating from its bands.

    Args:
        formula: Takes the inputs' values by their keys. It must rise with every input, or fall with every one, so
            that the inputs' rivals and bounds carry over to the result.
        present: Where a product has any of the inputs.
        possible: The range of an input. With it, missing inputs still leave bounds: the values that would result if
            each were as low, or as high, as it can be.
        rising: False if the formula falls with its inputs.
    """
    bind = scope.row.bind
    figure = _apply_formula(scope, formula, {key: evidence.figure for key, evidence in inputs.items()})
    if not rising:
        figure = figure.but(may_be_lower=figure.may_be_higher, may_be_higher=figure.may_be_lower)

    @cache
    def bounds() -> Bounds:
        if possible is None:
            return Bounds()
        low, high = (pl.lit(float(end)) for end in possible)
        least = {key: bind(pl.coalesce(e.figure.highest, e.bounds().at_least, low)) for key, e in inputs.items()}
        most = {key: bind(pl.coalesce(e.figure.lowest, e.bounds().at_most, high)) for key, e in inputs.items()}
        ends = [bind(pl.when(present).then(formula(each))) for each in (least, most)]
        return Bounds(*ends) if rising else Bounds(*reversed(ends))

    flaw = any_flaw(evidence.flaw for evidence in inputs.values())
    return Evidence(
        figure,
        present,
        flaw._replace(where=bind(flaw.where)),
        bounds,
        has_inputs=bind(any_of(evidence.has_inputs for evidence in inputs.values())),
        uses_assumption=bind(any_of(evidence.uses_assumption for evidence in inputs.values())),
    )


def _apply_formula(scope: Scope, formula: Formula[Key], figures: Mapping[Key, Figure]) -> Figure:
    """The formula's value. Its rivals are what the formula gives for the inputs' lowest and highest rivals."""
    bind = scope.row.bind
    value = formula({key: each.value for key, each in figures.items()})
    figure = derived(bind, value, scope.quantity.field.unit, *figures.values())
    if not any(each.rivals for each in figures.values()):
        return figure
    lowest = bind(formula({key: each.lowest for key, each in figures.items()}))
    highest = bind(formula({key: each.highest for key, each in figures.items()}))
    if scope.quantity.is_label:
        return figure.but(rivals=(lowest, highest))
    return figure.but(rivals=extremes(bind, figure.value, lowest, highest))


def either(scope: Scope, condition: pl.Expr, one: Evidence, other: Evidence) -> Evidence:
    """`one` for the products where the condition holds, and `other` for the rest."""
    bind = scope.row.bind
    if condition is NEVER:
        return other
    holds = bind(condition.fill_null(False))

    def chosen(first: pl.Expr, second: pl.Expr) -> pl.Expr:
        return first if first is second else bind(pl.when(holds).then(first).otherwise(second))

    complaints = group(group(one.flaw.remarks, when=holds), group(other.flaw.remarks, when=~holds))
    return Evidence(
        select(bind, [(holds, one.figure), (bind(~holds), other.figure)]),
        chosen(one.present, other.present),
        Flaw(chosen(one.flaw.where, other.flaw.where), complaints),
        cache(lambda: Bounds(*map(chosen, one.bounds(), other.bounds()))),
        has_inputs=chosen(one.has_inputs, other.has_inputs),
        has_raw_data=chosen(one.has_raw_data, other.has_raw_data),
        assumed=chosen(one.assumed, other.assumed),
        uses_assumption=chosen(one.uses_assumption, other.uses_assumption),
    )


def with_remarks(evidence: Evidence, *remarks: Remarks) -> Evidence:
    """The evidence, with more to say about its figure."""
    return evidence._replace(figure=evidence.figure.saying(*remarks))


def only_bounds(present: pl.Expr, bounds: Bounds, flaw: Flaw | None = None) -> Evidence:
    """Evidence that gives no value, and only limits it."""
    return Evidence(Figure(), present, flaw or Flaw(), lambda: bounds)
