"""A quantity's weighed value and its uncertainty, joined into the figure that rules compare."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import polars as pl

from compliance.core.plan import NEVER
from compliance.core.remarks import basis, note
from compliance.quantities.figure import Figure, Role, Scale, extremes, first
from compliance.quantities.u_sources import no_u

if TYPE_CHECKING:
    from compliance.quantities.scope import Scope

# Read back from a declaration, in front of a figure's name: how far the value behind the printed one may lie below and
# above it, the least u that it had, and whether it had none.
BELOW, ABOVE, LEAST_U, NO_U = "below", "above", "u", "no_u"


def allowance_column(allowance: str, name: str) -> str:
    """The column that holds `BELOW`, `ABOVE`, `LEAST_U` or `NO_U` for the figure `name`."""
    return f"@{allowance} {name}"


def figure_of(scope: Scope) -> Figure:
    """The figure that rules compare: the weighed value, with its u if the quantity is measured."""
    quantity = scope.quantity
    figure = _with_printing_allowance(scope, scope.evidence.figure)
    if quantity.declared:
        return figure.but(role=Role.DECLARED)
    if not quantity.u_sources:
        return figure
    uncertainty = scope.uncertainty
    u = _no_less_than_at_its_source(scope, uncertainty.u)
    # A rating and its sums share one spectrum, so they move together.
    moves_with = scope.sibling(quantity.moves_with) if quantity.moves_with else scope.name
    figure = figure.with_u(moves_with, u, quantity.coverage).but(u_at=uncertainty.at(), scale=_scale(scope))
    return figure.but(least_u=uncertainty.least())


def _scale(scope: Scope) -> Scale:
    """The range and the steps of the values that the quantity can take."""
    field = scope.quantity.field.band or scope.quantity.field
    steps = scope.quantity.steps
    scale = Scale(None, -math.inf if field.low is None else field.low, math.inf if field.high is None else field.high)
    if steps is None:
        return scale
    return Scale(10 if scope.tenths else steps.per_unit, scale.lowest, min(scale.highest, steps.highest))


def _with_printing_allowance(scope: Scope, figure: Figure) -> Figure:
    """A printed figure is rounded, and must not pass where the figure behind it would not."""
    names = [allowance_column(side, scope.full) for side in (BELOW, ABOVE)]
    if not scope.row.has_column(*names):
        return figure
    below, above = (scope.row.cell(name).value.fill_null(0.0) for name in names)
    rivals = extremes(scope.row.bind, figure.lowest, figure.highest, figure.value - below, figure.value + above)
    remark = note(
        "the declaration gives `{name}` as {value}; before it was printed, it lay from {low} to {high}",
        (below > 0) | (above > 0),
        name=scope.full,
        value=figure.value,
        low=figure.value - below,
        high=figure.value + above,
    )
    return figure.but(rivals=rivals, rival_remarks=remark)


def _no_less_than_at_its_source(scope: Scope, u: Figure) -> Figure:
    """A declaration that is read back is no more certain than the data that it was made from."""
    row = scope.row
    least = allowance_column(LEAST_U, scope.full)
    had_none = row.is_filled(allowance_column(NO_U, scope.full))
    if not row.has_column(least) and had_none is NEVER:
        return u
    at_source = row.cell(least).saying(basis("u of the data behind the declaration"))
    is_larger: pl.Expr = at_source.value > u.value
    return first(row.bind, [(had_none, no_u(scope.full)), (is_larger, at_source)], u)
