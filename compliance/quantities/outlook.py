"""What a maker can declare for a series, how likely an authority is to verify it, and what would improve that.

The authority's test is that of ISO 4871 on three units. Its plan takes the series' mean as known, and each result's
error as independent. The *cautious* figures do not: σ_R0 is mostly a laboratory's bias, which no number of units
averages out, and both the maker's laboratory and the authority's have one.
"""

from typing import NamedTuple

import polars as pl

from compliance.acoustics import declaration as formulas
from compliance.core.plan import NO_NUMBER, NO_TEXT
from compliance.quantities.declared import chance_by_the_plan, reference_deviation
from compliance.quantities.figure import Figure
from compliance.quantities.scope import Scope
from compliance.quantities.series import series_of
from compliance.uncertainty.emission import TYPICAL_SIGMA_OMC

CHANGES = ("none", "method", "mounting", "units", "all")
_FEWEST_FURTHER_UNITS = 5


class _Effort(NamedTuple):
    """How the maker measures."""

    method: pl.Expr  # its name, where it is another than now
    sigma_R0: pl.Expr
    sigma_omc: pl.Expr
    units: pl.Expr


def declared_level_of(scope: Scope) -> Scope | None:
    """The scope of the declared level that covers this measured one, or this one itself if it is declared."""
    if scope.quantity.declares:
        return scope
    bases = (each.name for each in scope.row.quantities.values() if each.declares == scope.base)
    return next(filter(None, map(scope.related, bases)), None) if scope.band is None else None


def _efforts(u: Figure, count: pl.Expr) -> dict[str, tuple[pl.Expr, _Effort]]:
    """Each change, with the products for which it is one. A u that is only stated counts as a bias altogether."""
    terms = u.emission
    sigma_R0, sigma_omc = (terms.sigma_R0, terms.sigma_omc) if terms else (NO_NUMBER, NO_NUMBER)
    now = _Effort(NO_TEXT, pl.coalesce(sigma_R0, u.value), sigma_omc.fill_null(0.0), count.clip(lower_bound=1))
    methods = {method.name: method.weighted for method in (terms.methods if terms else ()) if method.weighted}
    best = min(methods, key=methods.__getitem__, default=None)
    has_a_better_method = (sigma_R0 > (methods[best] if best else NO_NUMBER)).fill_null(False)
    better = _Effort(
        pl.when(has_a_better_method).then(pl.lit(best, pl.String)),
        pl.when(has_a_better_method).then(pl.lit(methods.get(best or ""), pl.Float64)).otherwise(now.sigma_R0),
        now.sigma_omc.clip(upper_bound=TYPICAL_SIGMA_OMC["steady"]),
        (2 * now.units).clip(lower_bound=_FEWEST_FURTHER_UNITS),
    )
    is_unsteady = better.sigma_omc < now.sigma_omc
    return {
        "none": (pl.lit(True), now),
        "method": (has_a_better_method, now._replace(method=better.method, sigma_R0=better.sigma_R0)),
        "mounting": (is_unsteady, now._replace(sigma_omc=better.sigma_omc)),
        "units": (pl.lit(True), now._replace(units=better.units)),
        "all": (has_a_better_method | is_unsteady, better),
    }


def outlook(declared: Scope, limit: pl.Expr) -> pl.Expr | None:
    """A struct for each product; None if the level that `declared` covers is not known to the rules.

    It has the level that `declare` would print, the highest whole level within `limit`, the plan's chance for each,
    and a list of `changes` with the cautious figures.
    """
    level = declared.related(declared.quantity.declares or "")
    if level is None:
        return None
    bind = declared.row.bind
    series, u = series_of(level), level.uncertainty.u
    sigma_M = reference_deviation(declared, level)
    to_declare = declared.evidence.figure.value
    efforts = _efforts(u, series.units)
    changes = []
    for change, (applies, effort) in efforts.items():
        # The authority keeps to the method of today, but a steadier machine is steadier for it too.
        biases = (effort.sigma_R0, efforts["none"][1].sigma_R0)
        scatter = (effort.sigma_omc**2 + series.spread**2).sqrt()
        deviation = bind(formulas.deviation_between_laboratories(biases, scatter, effort.units))
        figures = pl.struct(
            change=pl.lit(change),
            method=effort.method,
            sigma_R0=effort.sigma_R0,
            sigma_omc=effort.sigma_omc,
            units=effort.units.cast(pl.Int64),
            safe_level=formulas.level_verified_95_times(series.mean, sigma_M, deviation),
            chance=formulas.chance_of_verification(to_declare, series.mean, sigma_M, deviation),
            chance_at_limit=formulas.chance_of_verification(limit, series.mean, sigma_M, deviation),
        )
        changes.append(pl.when(applies).then(figures))
    chance = chance_by_the_plan(declared, level, to_declare)
    whole = pl.struct(
        quantity=pl.lit(declared.name),
        level=to_declare,
        is_stated=declared.row.is_filled(declared.name),
        chance=chance,
        limit=limit,
        chance_at_limit=chance_by_the_plan(declared, level, limit),
        sigma_M=sigma_M,
        changes=pl.concat_list(changes).list.drop_nulls(),
    )
    return pl.when(chance.is_not_null()).then(whole)
