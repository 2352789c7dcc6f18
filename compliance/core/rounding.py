"""Rounding. Ties go up, and binary noise is removed first: 80.2 + 0.9 must equal 81.1."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    import polars as pl

Number = TypeVar("Number", float, "pl.Expr")
PLACES = 9


def settle(x: Number) -> Number:
    """`x` without binary noise, fit to be compared or rounded."""
    return round(x, PLACES) if isinstance(x, int | float) else x.round(PLACES)


def round_down(x: Number, per_unit: float = 1) -> Number:
    """The multiple of 1/`per_unit` at or below `x`."""
    steps = settle(x if per_unit == 1 else x * per_unit)
    whole = float(math.floor(steps)) if isinstance(steps, int | float) else steps.floor()
    return whole if per_unit == 1 else settle(whole / per_unit)


def round_up(x: Number, per_unit: float = 1) -> Number:
    """The multiple of 1/`per_unit` at or above `x`."""
    return -round_down(-x, per_unit)


def round_half_up(x: Number, per_unit: float = 1) -> Number:
    """The nearest multiple of 1/`per_unit` (20 for steps of 0.05); a tie goes to the higher one."""
    return round_down(x + 0.5 / per_unit, per_unit)
