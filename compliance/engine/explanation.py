"""A comparison's verdict together with why: the columns that a result shows, its faults, its advice and its working."""

from functools import partial

import polars as pl

from compliance.core.plan import NEVER, NO_TEXT, any_of, total
from compliance.core.remarks import Remarks, advice, conflict, faults_only_where, group, invalid
from compliance.core.rounding import settle
from compliance.engine.advice import what_would_settle
from compliance.engine.decision import Comparison
from compliance.engine.judgement import Details, Judgement
from compliance.wording.comparisons import (
    ComparisonColumns,
    ShownComparison,
    comparison_steps,
    guard_band_steps,
    why_it_fails,
)

_PLACES_SHOWN = 12  # of u, U and the probability, which hides binary noise


def explained(comparison: Comparison) -> Judgement:
    """The comparison's verdict, with the faults that leave it unknown. Its details are built only if they are shown."""
    remarks = group(
        *(limit.figure.remarks for limit in comparison.limits),
        comparison.value.remarks,
        _about_the_conflict(comparison),
        _about_u(comparison),
    )
    holds = comparison.holds
    return Judgement(holds, faults_only_where(remarks, holds.is_null()), partial(_details, comparison))


def _about_the_conflict(comparison: Comparison) -> Remarks:
    """Names the figures that disagree. One that cannot be read has a fault of its own."""
    figures = comparison.figures
    all_readable = total(end for figure in figures for end in (figure.lowest, figure.highest)).is_not_null()
    disagree = conflict(
        "the row's figures disagree, and not all of them meet `{text}`", all_readable, text=comparison.text
    )
    return group(disagree, *(figure.rival_remarks for figure in figures), when=comparison.is_contested)


def _about_u(comparison: Comparison) -> Remarks:
    """Where u comes from. That it is lacking is a fault only where there is a value, and the verdict needs u."""
    band = comparison.guard_band
    is_undefined = band.uncertain.u.is_not_null() & band.u.is_null() if band.is_measured else NEVER
    remarks = group(
        band.uncertain.u_remarks,
        invalid("`{expression}` is not defined for these values", is_undefined, expression="u"),
    )
    return faults_only_where(remarks, comparison.value.value.is_not_null() if band.needs_u else NEVER)


def _details(comparison: Comparison) -> Details:
    band = comparison.guard_band
    unit = comparison.value.unit or comparison.limits[0].figure.unit
    columns = _columns(comparison, unit)
    shown = ShownComparison(
        columns,
        unit,
        comparison.text,
        comparison.holds,
        is_strict=any(limit.strict for limit in comparison.limits),
        decision=comparison.decision if band.applies else None,
        guard_band=band.width,
    )
    not_met = advice("`{text}` is not met either", ~comparison.holds, text=comparison.text)
    if not band.applies:
        return Details(columns, group(why_it_fails(shown), comparison_steps(shown)), besides=not_met)

    in_band = _only_the_guard_band_hinders(comparison, columns.margin)
    band_at = band.width_at if band.depends_on_the_value else None
    settling = what_would_settle(comparison.bind, shown, comparison.value, band_at, pl.min_horizontal(comparison.gaps))
    remarks = group(
        why_it_fails(shown),
        group(settling.deciding, when=in_band),
        guard_band_steps(shown, band.sides, band.coverage.source),
        comparison_steps(shown),
    )
    besides = group(group(settling.besides, when=in_band), group(not_met, when=~in_band))
    columns = columns._replace(least_to_pass=settling.least, most_to_pass=settling.most)
    return Details(columns, remarks, besides, advises=in_band)


def _columns(comparison: Comparison, unit: str) -> ComparisonColumns:
    columns = ComparisonColumns(
        value=settle(comparison.value.value),
        unit=pl.lit(unit) if unit else NO_TEXT,
        signs=pl.lit("".join("<" if limit.strict else "≤" for limit in comparison.limits)),
        margin=_smallest(comparison.acceptance_margins),
    )
    for limit in comparison.limits:
        bound = settle(limit.figure.value)
        if limit.is_upper:
            columns = columns._replace(upper=bound, accept_upper=comparison.acceptance_limit(limit))
        else:
            columns = columns._replace(lower=bound, accept_lower=comparison.acceptance_limit(limit))
    if comparison.guard_band.is_measured:
        columns = _with_uncertainty(comparison, columns)
    return ComparisonColumns(*map(comparison.bind, columns))


def _smallest(margins: list[pl.Expr]) -> pl.Expr:
    """The smaller of two margins, which is unknown if either is."""
    if len(margins) == 1:
        return margins[0]
    lower, upper = margins
    return pl.when(lower < upper).then(lower).when(lower >= upper).then(upper)


def _with_uncertainty(comparison: Comparison, columns: ComparisonColumns) -> ComparisonColumns:
    band = comparison.guard_band
    u = pl.when(comparison.value.value.is_not_null()).then(band.u)
    k = pl.when(u.is_not_null()).then(band.coverage.k)
    # A probability would mislead for a value that is only a bound, or that the row itself contradicts.
    is_unsure = any_of([band.uncertain.may_be_lower, band.uncertain.may_be_higher, comparison.is_contested])
    return columns._replace(
        u=u.round(_PLACES_SHOWN),
        k=k,
        U=(k * u).round(_PLACES_SHOWN),
        probability=pl.when(~is_unsure).then(comparison.probability.round(_PLACES_SHOWN)),
        meets_limits=pl.when(columns.margin.is_not_null()).then(comparison.meets_limits),
    )


def _only_the_guard_band_hinders(comparison: Comparison, margin: pl.Expr) -> pl.Expr:
    """Where a better value, or a smaller u, would be enough to pass, so that advice can be given."""
    by_its_value = comparison.by_its_value
    is_inside_the_band = by_its_value.is_null() | (~by_its_value & comparison.meets_limits)
    uncertain = comparison.guard_band.uncertain
    other_obstacles = [uncertain.may_be_lower, uncertain.may_be_higher]
    if comparison.has_rivals:
        for limit in comparison.limits:
            value, bound = limit.worst_reading(comparison.value)
            has_a_worse_rival = (value != comparison.value.value) | (bound != limit.figure.value)
            other_obstacles.append(has_a_worse_rival.fill_null(True))
    return comparison.bind((is_inside_the_band & margin.is_not_null() & ~any_of(other_obstacles)).fill_null(False))
