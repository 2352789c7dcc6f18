"""A production series: the levels of several `units`, or a mean with its standard deviation `sigma_p`."""

from typing import NamedTuple

import polars as pl

from compliance.core.plan import any_of
from compliance.core.remarks import Remarks, group
from compliance.quantities.scope import Scope


class Series(NamedTuple):
    is_given: pl.Expr
    mean: pl.Expr
    spread: pl.Expr  # the larger of the units' standard deviation and `sigma_p`; unknown if either cannot be read
    units: pl.Expr  # how many were measured, which may be none
    is_gamma: pl.Expr
    remarks: Remarks


def series_of(scope: Scope) -> Series:
    """What each product says of the series behind this quantity."""
    return scope.row.once(("series", scope.full, scope.tenths), lambda: _read(scope))


def _read(scope: Scope) -> Series:
    row = scope.row
    units = row.readings(f"{scope.full}.units")
    has_sigma_p, sigma_p = row.attribute("sigma_p", *scope.owners, "")
    is_gamma, about_distribution = row.is_set("distribution", "gamma", *scope.owners)
    is_readable = ~units.flaw.where & ~(has_sigma_p & sigma_p.value.is_null())
    return Series(
        is_given=row.bind(any_of([units.is_filled, has_sigma_p])),
        mean=row.bind(pl.when(units.is_filled).then(units.mean).otherwise(scope.evidence.figure.value)),
        spread=row.bind(pl.when(is_readable).then(pl.max_horizontal(units.s, sigma_p.value))),
        units=units.count,
        is_gamma=is_gamma,
        remarks=group(units.remarks, sigma_p.remarks, about_distribution),
    )
