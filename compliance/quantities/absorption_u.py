"""The uncertainty of sound absorption by ISO 12999-2, and what takes precedence over its tables."""

from collections.abc import Sequence

import polars as pl

from compliance.core.language import Phrase
from compliance.core.plan import NEVER
from compliance.core.remarks import Remarks, basis, group, step
from compliance.quantities import reverberation
from compliance.quantities.figure import Figure, Option, derived, first, unknown
from compliance.quantities.sheet import Scope
from compliance.quantities.stated import no_u, stated_u
from compliance.uncertainty import absorption as tables
from compliance.uncertainty.coverage import ABSORPTION

SPECIFIC = {"sigma_r": "σ_r", "sigma_R": "σ_R"}
_ROOM = reverberation.ROOT


def sources_of(scope: Scope) -> list[str]:
    return [scope.sibling(name) for name in scope.sheet.quantities[scope.name].sources]


def with_absorption_u(scope: Scope, figure: Figure, table: Figure, specific: Sequence[Option] = ()) -> Figure:
    """A stated u first, then inter-laboratory data for this specimen, then `specific`, then the table."""
    sheet = scope.sheet
    repeatability, about_condition = _repeatability(scope)
    options = stated_u(sheet, *scope.owners)
    for key, applies in (("sigma_r", repeatability), ("sigma_R", ~repeatability)):
        given, sigma = sheet.attribute(key, *scope.owners)
        if given is not NEVER:
            options.append(
                (given & applies, sigma.saying(basis("stated inter-laboratory {sigma}", sigma=SPECIFIC[key])))
            )
    if level := scope.study:
        for key, applies, value in (("sigma_r", repeatability, level.s_r), ("sigma_R", ~repeatability, level.s_R)):
            if value is not None:
                told = basis("{sigma} of the round robin {study}", sigma=SPECIFIC[key], study=level.study)
                options.append((applies, Figure(pl.lit(value), remarks=told)))
    if (measured := reverberation.present(sheet, scope.sibling(_ROOM))) is not NEVER:
        chosen, about_basis = sheet.is_set("basis", "budget", _ROOM)
        options.append((measured & chosen.is_null(), unknown(about_basis)))
    u = first(sheet.bind, [*options, *specific], table)
    return figure.with_u(scope.name, u.saying(about_condition), ABSORPTION)


def _repeatability(scope: Scope) -> tuple[pl.Expr, Remarks]:
    return scope.sheet.is_set("condition", "repeatability", *scope.owners, *sources_of(scope), "")


def tabulated_u(scope: Scope, line: tables.Line | None, value: pl.Expr) -> Figure:
    if line is None:
        return no_u(scope.full, Phrase("ISO 12999-2 has no value for this band, so state its u"))
    repeatability, _remarks = _repeatability(scope)
    # A coefficient slightly below zero is no more certain than one of zero.
    sigma_R = line.m * value.clip(lower_bound=0.0) + line.n if line.m else pl.lit(line.n)
    either = pl.when(repeatability).then(line.repeatability * sigma_R).when(~repeatability).then(sigma_R)
    u = sigma_R if repeatability is NEVER else either
    return Figure(scope.sheet.bind(u)).saying(
        basis("ISO 12999-2, reproducibility", ~repeatability),
        basis("ISO 12999-2, repeatability", repeatability),
        step("σ_R = {m} × {name} + {n}", value.is_not_null(), m=float(line.m), n=float(line.n), name=scope.full)
        if line.m
        else group(),
    )


def from_bands(scope: Scope, bands: Sequence[Figure], value: pl.Expr) -> Figure:
    u = derived(scope.sheet.bind, value, "", *(band.uncertainty for band in bands))
    return u.saying(basis("derived from the bands, taken as fully correlated"))


def no_less_than_bands(scope: Scope, table: Figure, bands: Sequence[tuple[str, int]]) -> Figure:
    """A rating is no more certain than its laboratory says that its bands are."""
    sheet = scope.sheet
    owners = [(f"{scope.sibling(spectrum)}.{band}", scope.sibling(spectrum)) for spectrum, band in bands]
    stated = [(when, u) for each in owners for when, u in stated_u(sheet, *each) if when is not NEVER]
    if not stated:
        return table
    largest = sheet.bind(pl.max_horizontal(pl.when(when).then(u.value) for when, u in stated))
    unusable = [(when & u.value.is_null(), u) for when, u in stated]
    wider = Figure(largest, remarks=basis("the largest u stated for its bands"))
    return first(sheet.bind, [*unusable, (largest > table.value, wider)], table)


def budget_chosen(scope: Scope) -> pl.Expr:
    if (present := reverberation.present(scope.sheet, scope.sibling(_ROOM))) is NEVER:
        return NEVER
    chosen, _remarks = scope.sheet.is_set("basis", "budget", _ROOM)
    return NEVER if chosen is NEVER else chosen & present


def own_band_data(scope: Scope, spectrum: str, bands: Sequence[int]) -> pl.Expr:
    """Whether the bands' uncertainties come from the budget or a round robin, and so displace the rating's table."""
    if all(f"{spectrum}.{band}" in scope.sheet.studies for band in bands):
        return scope.sheet.offers(spectrum) if scope.name == scope.base else NEVER
    return budget_chosen(scope)
