"""The uncertainty of sound insulation: ISO 12999-1 by situation, or r and R as in ISO 140-2."""

from collections.abc import Mapping, Sequence

import polars as pl

from compliance.core.language import Phrase
from compliance.core.plan import ALWAYS, NEVER, any_of
from compliance.core.remarks import basis, group, invalid, missing_u, step
from compliance.quantities import fields
from compliance.quantities.figure import Figure, Option, first, unknown
from compliance.quantities.sheet import Scope
from compliance.quantities.stated import no_u, stated_u
from compliance.uncertainty import insulation as tables
from compliance.uncertainty.coverage import INSULATION, coverage_factor
from compliance.uncertainty.precision import LIMIT_FACTOR, confidence_interval

SITUATION = fields.choice("ABC", {f"situation {name}": name for name in "ABC"}, datum=False)
ATTRIBUTES = {
    **fields.stated_uncertainty("dB", 20),
    "situation": SITUATION,
    "precision": fields.choice(["ISO 12999-1", "ISO 140-2"], fold=fields.fold, datum=False),
    "r": fields.spread("dB", 40),
    "R": fields.spread("dB", 40),
    "n": fields.count(),  # results in each laboratory
    "p": fields.count(),  # laboratories, or independent teams
}


def _counted(scope: Scope, key: str, owners: Sequence[str]) -> Figure:
    given, figure = scope.sheet.attribute(key, *owners)
    return first(scope.sheet.bind, [(given, figure)], Figure(pl.lit(1.0)))


def _from_limits(scope: Scope, r: Figure, R: Figure, owners: Sequence[str]) -> Figure:
    """The u for which the standard's k gives ISO 140-2's 95 % interval."""
    n, p = _counted(scope, "n", owners), _counted(scope, "p", owners)
    # r matters only for a mean within one laboratory.
    within = pl.when(n.value == 1).then(0.0).otherwise(r.value)
    swapped = (r.value > R.value).fill_null(False)
    half_width = scope.sheet.bind(pl.when(~swapped).then(confidence_interval(within, R.value, n.value, p.value)))
    u = half_width / coverage_factor([INSULATION], 95, 2)[0]
    return Figure(scope.sheet.bind(u), remarks=group(r.remarks, R.remarks, n.remarks, p.remarks)).saying(
        invalid("r cannot exceed R: check that they are not swapped", swapped),
        missing_u("a mean of several results needs {name}.r too", within.is_null(), name=scope.name),
        step(
            "{name}: u = {width:3} dB / 1.96, from the 95 % interval for R = {R:2} dB, n = {n} and p = {p}",
            half_width.is_not_null(),
            name=scope.full,
            width=half_width,
            R=R.value,
            n=n.value,
            p=p.value,
        ),
    )


def specific_u(scope: Scope, kind: str, owners: Sequence[str]) -> list[Option]:
    """A stated u, stated r and R, a round robin, or ISO 140-2's tables where a contract cites them."""
    sheet = scope.sheet
    options = stated_u(sheet, *scope.owners)
    has_R, R = sheet.attribute("R", *scope.owners)
    if has_R is not NEVER:
        figure = _from_limits(scope, sheet.attribute("r", *scope.owners)[1], R, owners)
        options.append((has_R, figure.saying(basis("stated r and R (ISO 140-2)"))))
    if level := scope.study:
        r, R = (Figure(pl.lit(s and LIMIT_FACTOR * s, pl.Float64)) for s in (level.s_r, level.s_R))
        told = basis("{sigma} of the round robin {study}", sigma="r, R", study=level.study)
        options.append((ALWAYS, _from_limits(scope, r, R, owners).saying(told)))
    cited, about_precision = sheet.is_set("precision", "ISO 140-2", *owners)
    if cited is not NEVER:
        options.append((cited.is_null(), unknown(about_precision)))
        if scope.band in tables.REPRODUCIBILITY[kind]:
            r, R = (Figure(pl.lit(table[kind][scope.band])) for table in (tables.REPEATABILITY, tables.REPRODUCIBILITY))
            told = basis("ISO 140-2, tabulated r and R for laboratories")
            options.append((cited & ~octave_bands(scope), _from_limits(scope, r, R, owners).saying(told)))
    return options


def octave_bands(scope: Scope) -> pl.Expr:
    """Whether a band is one of an octave spectrum, for which the third-octave tables do not hold."""
    spectrum = scope.sheet.bands(scope.name)
    several = pl.sum_horizontal([pl.lit(0), *(scope.sheet.given(f"{scope.name}.{band}") for band in spectrum)]) > 1
    return scope.sheet.once(
        ("octaves", scope.name), lambda: scope.sheet.bind(several & ~scope.sheet.in_thirds(scope.name))
    )


def tabulated_u(scope: Scope, by_situation: Mapping[str, float], owners: Sequence[str]) -> Figure:
    """ISO 12999-1's u for the stated situation; p independent measurements divide it by √p (clause 8)."""
    sheet = scope.sheet
    if not by_situation:
        return no_u(scope.full, Phrase("ISO 12999-1 has no value for it, so state its u"))
    given, situation = sheet.attribute("situation", *owners, "")
    name, teams = situation.value.cast(pl.String), _counted(scope, "p", owners)
    table = sheet.bind(pl.coalesce(pl.when(name == key).then(sigma) for key, sigma in by_situation.items()))
    figure = Figure(sheet.bind(table / teams.value.sqrt()), remarks=group(situation.remarks, teams.remarks)).saying(
        missing_u("no uncertainty for {name}: give its situation (A, B or C), or its u", ~given, name=scope.name),
        missing_u(
            "ISO 12999-1 has no u for {name} in situation {situation}: state its u",
            name.is_not_null() & table.is_null(),
            name=scope.full,
            situation=name,
        ),
        basis("ISO 12999-1, situation {situation}", table.is_not_null(), situation=name),
        basis("{p} independent measurements", teams.value > 1, p=teams.value),
    )
    cited, _remarks = sheet.is_set("precision", "ISO 140-2", *owners)
    lacking = no_u(scope.full, Phrase("ISO 140-2's tables need a third-octave spectrum; otherwise state r and R"))
    return first(sheet.bind, [(cited, lacking)], figure)


def bands_have_own_u(scope: Scope, spectrum: str, bands: Sequence[int], owners: Sequence[str]) -> pl.Expr:
    """Whether a spectrum's uncertainties come from somewhere other than ISO 12999-1's table."""
    sheet = scope.sheet
    base = sheet.quantities[spectrum].name if spectrum in sheet.quantities else spectrum
    if all(f"{base}.{band}" in sheet.studies for band in bands):
        return ALWAYS
    stated = [name for name in sheet.under(spectrum) if name.rpartition(".")[2] in ("u", "U", "R") and "." in name]
    return any_of([*map(sheet.given, stated), sheet.is_set("precision", "ISO 140-2", *owners)[0]])
