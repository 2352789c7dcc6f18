"""Shifting a reference curve, and summing levels: the two tools of every single-number rating."""

import math
from collections.abc import Iterable, Sequence

import polars as pl

from compliance.core.plan import Bind, total


def largest_shift(bind: Bind, headroom: Sequence[pl.Expr], allowance: float) -> pl.Expr:
    """The largest s for which Σ max(0, s − headroom) ≤ `allowance`; round it down to the standard's step.

    The sum is greatest over the j tightest bands, so s is the least of (allowance + their headroom) / j.
    """
    ordered = bind(pl.concat_arr([*headroom]).arr.sort())
    running = pl.lit(float(allowance))
    candidates = []
    for count in range(1, len(headroom) + 1):
        running = bind(running + ordered.arr.get(count - 1))
        candidates.append(running / count)
    return bind(pl.when(running.is_not_null()).then(pl.min_horizontal(candidates)))


def energy(level: pl.Expr) -> pl.Expr:
    return (level * (math.log(10) / 10)).exp()


def level_sum(levels: Iterable[pl.Expr]) -> pl.Expr:
    """10 lg Σ 10^(L/10); unknown if a level is."""
    return 10 * total(map(energy, levels)).log10()
