"""The uncertainty of sound insulation: ISO 12999-1 by situation, or r and R as in ISO 140-2."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import polars as pl

from compliance.acoustics.bands import ALL_OCTAVES
from compliance.core.language import Phrase
from compliance.core.plan import ALWAYS, NEVER, any_of, both
from compliance.core.remarks import basis, group, invalid, missing_u, note, step
from compliance.quantities import fields, rooms
from compliance.quantities.figure import Figure, derived, first, unknown
from compliance.quantities.insulation_ratings import Family, Procedure, Procedures
from compliance.quantities.product_row import ProductRow
from compliance.quantities.scope import Scope
from compliance.quantities.u_sources import (
    Floor,
    Origin,
    Uncertainty,
    USource,
    carried_over,
    from_cell,
    no_u,
    stated_u,
    with_basis,
)
from compliance.uncertainty import insulation as tables
from compliance.uncertainty.coverage import INSULATION, coverage_factor
from compliance.uncertainty.precision import LIMIT_FACTOR, confidence_interval

SITUATION = fields.choice("ABC", {f"situation {name}": name for name in "ABC"}, datum=False)
ATTRIBUTES = {
    **fields.stated_uncertainty("dB", 20),
    **fields.series("dB", 20),
    "situation": SITUATION,
    "precision": fields.choice(["ISO 12999-1", "ISO 140-2"], fold=fields.fold, datum=False),
    "r": fields.spread("dB", 40),
    "R": fields.spread("dB", 40),
    "n": fields.count(),  # results in each laboratory
    "p": fields.count(),  # laboratories, or independent teams
}


class SingleNumber(NamedTuple):
    """A rating, or a rating plus a term."""

    family: Family
    procedures: Procedures
    table_row: str | None  # its key in `tables.RATING_U`; None if ISO 12999-1 has no u for it
    parts: tuple[str, ...] = ()  # the rating and the term, if it is a sum


def _owners(scope: Scope, family: Family) -> tuple[str, ...]:
    """Where attributes such as the situation may stand: on the figure, on its rating, or on its spectrum."""
    return tuple(dict.fromkeys((*scope.owners, scope.sibling(family.rating), scope.sibling(family.spectrum))))


def in_octaves(row: ProductRow, spectrum: str) -> pl.Expr:
    """Whether a product has several bands, and all at octave centres. The third-octave tables then do not hold."""

    if spectrum not in row.quantities:  # a further instance of a rating may have no spectrum
        return NEVER

    def make() -> pl.Expr:
        has_band = {band: row.scope(spectrum, band).evidence.has_inputs for band in row.scope(spectrum).bands}
        in_thirds = any_of(where for band, where in has_band.items() if band not in ALL_OCTAVES)
        return row.bind((pl.sum_horizontal([pl.lit(0), *has_band.values()]) > 1) & ~in_thirds)

    return row.once(("octaves", spectrum), make)


def _count_or_one(scope: Scope, key: str, owners: Sequence[str]) -> Figure:
    """The number of results n or of laboratories p, which is one unless a product says otherwise."""
    is_filled, figure = scope.row.attribute(key, *owners)
    return first(scope.row.bind, [(is_filled, figure)], Figure(pl.lit(1.0)))


def _from_limits(scope: Scope, r: Figure, R: Figure, owners: Sequence[str]) -> Figure:
    """The u for which the standard's k gives ISO 140-2's 95 % interval."""
    n = _count_or_one(scope, "n", owners)
    p = _count_or_one(scope, "p", owners)
    # r matters only for a mean within one laboratory.
    within = pl.when(n.value == 1).then(0.0).otherwise(r.value)
    swapped = (r.value > R.value).fill_null(False)
    half_width = scope.row.bind(pl.when(~swapped).then(confidence_interval(within, R.value, n.value, p.value)))
    u = half_width / coverage_factor([INSULATION], 95, 2)[0]
    return Figure(scope.row.bind(u), remarks=group(r.remarks, R.remarks, n.remarks, p.remarks)).saying(
        invalid("r cannot exceed R: check that they are not swapped", swapped),
        missing_u("a mean of several results needs `{name}.r` too", within.is_null(), name=scope.name),
        step(
            "`{name}`: u = {width:3} dB / 1.96, from the 95 % interval for R = {R:2} dB, n = {n} and p = {p}",
            half_width.is_not_null(),
            name=scope.full,
            width=half_width,
            R=R.value,
            n=n.value,
            p=p.value,
        ),
    )


def _stated_limits(scope: Scope, owners: Sequence[str]) -> Iterator[USource]:
    """r and R as stated, or from a round robin. R is never below r, so r alone is a floor."""
    row = scope.row
    r = row.attribute("r", *scope.owners)[1]
    for owner in scope.owners:
        name = f"{owner}.R"
        if row.has_column(name):
            u = _from_limits(scope, r, row.cell(name), owners)
            yield from from_cell(row, name, u.saying(basis("stated r and R (ISO 140-2)")))
        name = f"{owner}.r"
        if row.has_column(name):
            u = _from_limits(scope, row.cell(name), row.cell(name), owners)
            yield from from_cell(row, name, u.saying(basis("stated r (ISO 140-2)")), Origin.FLOOR)
    if level := scope.study:
        r, R = (Figure(pl.lit(s and LIMIT_FACTOR * s, pl.Float64)) for s in (level.s_r, level.s_R))
        remark = basis("{sigma} of the round robin {study}", sigma="r, R", study=level.study)
        yield USource(Origin.ASSUMED, ALWAYS, _from_limits(scope, r, R, owners).saying(remark))


def _cites_iso_140(scope: Scope, owners: Sequence[str]) -> tuple[pl.Expr, list[USource]]:
    """Where a contract cites ISO 140-2's tables, and the fault if that cannot be read."""
    cited, about_precision = scope.row.is_set("precision", "ISO 140-2", *owners)
    if cited is NEVER:
        return NEVER, []
    return scope.row.bind(cited.fill_null(False)), [USource(Origin.FLOOR, cited.is_null(), unknown(about_precision))]


def _of_situation(scope: Scope, by_situation: Mapping[str, float], situation: Figure, owners: Sequence[str]) -> Figure:
    """ISO 12999-1's u; p independent measurements divide it by √p (clause 8)."""
    bind = scope.row.bind
    name = situation.value.cast(pl.String)
    teams = _count_or_one(scope, "p", owners)
    table = bind(pl.coalesce(pl.when(name == key).then(sigma) for key, sigma in by_situation.items()))
    return Figure(bind(table / teams.value.sqrt()), remarks=group(situation.remarks, teams.remarks)).saying(
        missing_u(
            "ISO 12999-1 has no u for `{name}` in situation {situation}: state its u",
            name.is_not_null() & table.is_null(),
            name=scope.full,
            situation=name,
        ),
        basis("ISO 12999-1, situation {situation}", table.is_not_null(), situation=name),
        basis("{p} independent measurements", teams.value > 1, p=teams.value),
    )


def _tabulated(
    scope: Scope, family: Family, by_situation: Mapping[str, float], applies: pl.Expr, studied: bool
) -> Iterator[USource]:
    """ISO 12999-1's u for each situation that a product names, on the rows where the table `applies`."""
    row = scope.row
    owners = _owners(scope, family)
    if not by_situation:
        yield USource(
            Origin.TABLE, applies, no_u(scope.full, Phrase("ISO 12999-1 has no value for it, so state its u"))
        )
        return
    # A round robin is data for the case at hand, which ISO 12999-1 puts before its own table.
    situation_columns = [] if studied else row.attribute_columns("situation", *owners, "")
    for name in situation_columns:
        u = _of_situation(scope, by_situation, row.cell(name), owners)
        is_usable_or_refused = u.value.is_not_null() | row.is_refused(name)
        yield USource(Origin.SELECTED, both(applies, row.is_stated(name)) & is_usable_or_refused, u)
        yield USource(Origin.ASSUMED, both(both(applies, row.is_assumed(name)), is_usable_or_refused), u)
    is_from_rooms, of_the_rooms = rooms.situation(scope, family.spectrum)
    has_situation, situation = row.attribute("situation", *owners, "")
    if is_from_rooms is not NEVER:
        is_unstated = is_from_rooms & ~any_of(map(row.is_stated, row.attribute_columns("situation", *owners, "")))
        if not studied:
            yield USource(
                Origin.SELECTED, applies & is_unstated, _of_situation(scope, by_situation, of_the_rooms, owners)
            )
        situation = first(row.bind, [(is_unstated, of_the_rooms)], situation.but(value=situation.value.cast(pl.String)))
        has_situation = has_situation | is_from_rooms
    lacking = missing_u(
        "no uncertainty for `{name}`: give its situation (A, B or C), or its u", ~has_situation, name=scope.name
    )
    u = _of_situation(scope, by_situation, situation, owners).saying(lacking)
    if scope.floor is Floor.REQUIRED and _usual_situation(family) in by_situation:
        u = first(row.bind, [(~has_situation, _reproducibility(family, by_situation).u)], u)
    yield USource(Origin.TABLE, applies, u)


def _usual_situation(family: Family) -> str:
    return "B" if family.in_the_field else "A"


def _reproducibility(family: Family, by_situation: Mapping[str, float]) -> USource:
    """Situation A for a laboratory and B in the field; B too where the table has no A, which could be no less."""
    situation = _usual_situation(family) if _usual_situation(family) in by_situation else "B"
    u = Figure(
        pl.lit(by_situation[situation]), remarks=basis("ISO 12999-1, situation {situation}", situation=situation)
    )
    return USource(Origin.FLOOR, ALWAYS, u, is_standard=True)


def _band_table(scope: Scope, family: Family) -> dict[str, float]:
    """ISO 12999-1's u of this band, for each situation that has one."""
    return {key: by_band[scope.band] for key, by_band in tables.BAND_U[family.kind].items() if scope.band in by_band}


def of_a_band(family: Family, scope: Scope) -> Iterator[USource]:
    """Every source of a band's u, other than a stated u or U."""
    owners = _owners(scope, family)
    octaves = in_octaves(scope.row, scope.name)
    cited, faults = _cites_iso_140(scope, owners)
    yield from _stated_limits(scope, owners)
    yield from faults
    if cited is not NEVER and scope.band in tables.REPRODUCIBILITY[family.kind] and not scope.study:
        yield USource(Origin.SELECTED, cited & ~octaves, _of_iso_140(scope, family))
    yield from _tabulated(scope, family, _band_table(scope, family), ~octaves & ~cited, bool(scope.study))
    only_thirds = no_u(scope.name, Phrase("ISO 12999-1 tabulates third-octave bands only, so state its u"))
    yield USource(Origin.TABLE, octaves, only_thirds)
    yield USource(Origin.TABLE, both(cited, ~octaves), no_u(scope.full, _NEEDS_THIRDS))


_NEEDS_THIRDS = Phrase("ISO 140-2's tables need a third-octave spectrum; otherwise state r and R")


def _of_iso_140(scope: Scope, family: Family) -> Figure:
    """A band's u from the r and R that ISO 140-2 tabulates."""
    r, R = (
        Figure(pl.lit(table[family.kind][scope.band or 0])) for table in (tables.REPEATABILITY, tables.REPRODUCIBILITY)
    )
    u = _from_limits(scope, r, R, _owners(scope, family)).saying(basis("ISO 140-2, tabulated r and R for laboratories"))
    misfit = note(
        "ISO 140-2's r and R are those of laboratories, but `{name}` is measured in the field", name=scope.name
    )
    return u.saying(misfit) if family.in_the_field else u


def reproducibility_of_a_band(family: Family, scope: Scope) -> USource | None:
    """The standard's figure for a band, which is unknown for a spectrum in octaves."""
    if not (by_situation := _band_table(scope, family)):
        return None
    standard = _reproducibility(family, by_situation)
    in_thirds = ~in_octaves(scope.row, scope.name)
    return standard._replace(u=standard.u.but(value=scope.row.bind(pl.when(in_thirds).then(standard.u.value))))


def _correlated(scope: Scope, procedure: Procedure, bands: Mapping[int, Scope], u: Mapping[int, Figure]) -> Figure:
    """Half the difference between the ratings of X + u and X − u (ISO 12999-1, Annex B)."""
    row = scope.row

    def rated(sign: int) -> pl.Expr:
        levels = {band: row.bind(each.evidence.figure.value + sign * u[band].value) for band, each in bands.items()}
        return procedure.unrounded(levels) if procedure.unrounded else procedure.rate(row, levels, True)

    half = row.bind((rated(1) - rated(-1)).abs() / 2)
    # Steps of 0.1 dB must not round a small u away.
    value = pl.when(half == 0).then(pl.min_horizontal(each.value for each in u.values())).otherwise(half)
    return derived(row.bind, value, "dB", *u.values()).saying(
        basis("derived from the bands, taken as fully correlated")
    )


def _procedures_at_hand(number: SingleNumber, scope: Scope) -> Iterator[tuple[pl.Expr, Procedure, dict[int, Scope]]]:
    """Each procedure for which the table has all the bands, with the rows that it rates."""
    row = scope.row
    spectrum = scope.sibling(number.family.spectrum)
    if spectrum not in row.quantities:
        return
    octaves = in_octaves(row, spectrum)
    for applies, procedure in ((~octaves, number.procedures.thirds), (octaves, number.procedures.octaves)):
        if procedure and set(procedure.bands) <= set(row.scope(spectrum).bands):
            bands = scope.related_bands(number.family.spectrum, procedure.bands)
            complete = ~any_of(~band.evidence.has_inputs for band in bands.values())
            yield row.bind(applies & complete), procedure, bands


def _from_its_bands(number: SingleNumber, scope: Scope, cited: pl.Expr) -> Iterator[USource]:
    """Where the bands' u is not simply ISO 12999-1's, the single number's follows from it, and ranks as it does."""
    follows_own_u = []
    for rated, procedure, bands in _procedures_at_hand(number, scope):
        uncertainties = {band: each.uncertainty for band, each in bands.items()}
        u = _correlated(scope, procedure, bands, {band: each.u for band, each in uncertainties.items()})
        known = scope.row.bind(rated & u.value.is_not_null())
        own, assumed = _own_and_assumed(list(uncertainties.values()))
        yield USource(Origin.OWN, both(own, known), u, carries_over=True)
        if all(band.study for band in bands.values()):
            yield USource(Origin.ASSUMED, known, u)
        else:
            yield USource(Origin.SELECTED, both(cited, known), u)
            yield USource(Origin.ASSUMED, both(assumed, known), u)
        if not number.table_row:
            yield USource(Origin.TABLE, rated, u)
        follows_own_u.append(both(own, known))
    yield from _least_certain_band(number, scope, unless=any_of(follows_own_u))


def _own_and_assumed(bands: Sequence[Uncertainty]) -> tuple[pl.Expr, pl.Expr]:
    """Where any band has a u of the product's own, and where any has an assumed one that carries over."""
    own = any_of(band.comes_from(Origin.OWN) for band in bands)
    sources = [source for band in bands for source in band.counted]
    assumed = any_of(source.where for source in sources if source.origin is Origin.ASSUMED and source.carries_over)
    return own, assumed


def _least_certain_band(number: SingleNumber, scope: Scope, unless: pl.Expr) -> Iterator[USource]:
    """With bands or their u missing, the single number is no more certain than the least certain band."""
    spectrum = scope.related(number.family.spectrum)
    if not spectrum or not scope.row.has_attribute_columns(spectrum.name):
        return
    bands = scope.related_bands(spectrum.base, number.procedures.thirds.bands).values()
    floor = carried_over(scope.row.bind, (band.uncertainty for band in bands))
    yield with_basis(floor._replace(where=both(floor.where, ~unless)), basis("the largest u given for its bands"))


def _of_its_parts(number: SingleNumber, scope: Scope, owners: Sequence[str]) -> Iterator[USource]:
    """A sum is no more certain than its rating or its term is said to be."""
    for part in filter(None, map(scope.related, number.parts)):
        if not scope.row.has_attribute_columns(part.name):
            continue
        why = basis("no less than the u of `{name}`", name=part.name)
        # Its bands count for the sum directly, so only what is said of the part itself counts here.
        for source in (*stated_u(part), *_stated_limits(part, owners)):
            if source.carries_over:
                yield with_basis(source._replace(origin=Origin.FLOOR), why)


def _bands_replace_table(number: SingleNumber, scope: Scope, studied_bands: bool) -> pl.Expr:
    """Where u follows from the bands, since ISO 12999-1 has no row for the number or a round robin covers them."""
    rated = any_of(rated for rated, _procedure, _bands in _procedures_at_hand(number, scope))
    if not number.table_row:
        return rated
    if not studied_bands:
        return NEVER
    return both(rated, ~in_octaves(scope.row, scope.sibling(number.family.spectrum)))


def of_a_single_number(number: SingleNumber, scope: Scope) -> Iterator[USource]:
    """Every source of the u of a rating or a sum, other than a stated u or U."""
    row, family = scope.row, number.family
    owners = _owners(scope, family)
    cited, faults = _cites_iso_140(scope, owners)
    yield from _stated_limits(scope, owners)
    yield from faults
    studied_bands = all(f"{family.spectrum}.{band}" in row.studies for band in number.procedures.thirds.bands)
    bands_have_attributes = row.has_attribute_columns(scope.sibling(family.spectrum))
    if bands_have_attributes or cited is not NEVER or studied_bands or not number.table_row:
        yield from _from_its_bands(number, scope, cited)
    yield from _of_its_parts(number, scope, owners)
    table_applies = ~cited & ~_bands_replace_table(number, scope, studied_bands)
    by_situation = tables.RATING_U.get(number.table_row or "", {})
    yield from _tabulated(scope, family, by_situation, table_applies, bool(scope.study))
    yield USource(Origin.TABLE, cited, no_u(scope.full, _NEEDS_THIRDS))


def reproducibility_of_a_single_number(number: SingleNumber, scope: Scope) -> USource | None:
    """The standard's figure for a single number: from its table, or else from that of the bands."""
    if by_situation := tables.RATING_U.get(number.table_row or ""):
        return _reproducibility(number.family, by_situation)
    for rated, procedure, bands in _procedures_at_hand(number, scope):
        standards = {band: reproducibility_of_a_band(number.family, each) for band, each in bands.items()}
        u = _correlated(scope, procedure, bands, {band: each.u for band, each in standards.items() if each})
        return USource(
            Origin.FLOOR, ALWAYS, u.but(value=scope.row.bind(pl.when(rated).then(u.value))), is_standard=True
        )
    return None
