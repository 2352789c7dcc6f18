"""The sources of u for sound absorption: ISO 12999-2's tables, and what a product may give in their place."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

import polars as pl

from compliance.acoustics import absorption as formulas
from compliance.acoustics.bands import thirds_of
from compliance.core.language import Phrase
from compliance.core.plan import ALWAYS, NEVER, any_of, both, total
from compliance.core.remarks import Remarks, basis, group, note, step
from compliance.quantities import reverberation
from compliance.quantities.figure import Figure, derived, unknown
from compliance.quantities.scope import Scope
from compliance.quantities.u_sources import Floor, Origin, USource, carried_over, from_cell, no_u, with_basis
from compliance.uncertainty import absorption as tables

SPECIFIC = {"sigma_r": "σ_r", "sigma_R": "σ_R"}  # the attributes for a specimen's own precision, and their symbols
_ROOM = reverberation.ROOT
_NO_BAND = Phrase("ISO 12999-2 has no value for this band, so state its u")

Lines = tables.Line | Mapping[int, tables.Line]
ReadU = Callable[[Scope], Iterable[USource]]


def _condition_owners(scope: Scope) -> tuple[str, ...]:
    """Where `condition` may stand: on the figure, on what it is worked out from, or on the product."""
    return (*scope.owners, *scope.makings, "")


def _repeatability(scope: Scope) -> tuple[pl.Expr, Remarks]:
    """Whether the product is judged under repeatability conditions; unknown if that cannot be read."""
    return scope.row.is_set("condition", "repeatability", *_condition_owners(scope))


def _line(scope: Scope, lines: Lines) -> tables.Line | None:
    return lines if isinstance(lines, tables.Line) else lines.get(scope.band or 0)


def _objects(scope: Scope) -> tuple[pl.Expr, Remarks]:
    """Among how many objects an area's uncertainty is shared."""
    if "objects" not in scope.quantity.field.parts:
        return pl.lit(1.0), group()
    has_count, objects = scope.row.attribute("objects", scope.name)
    one = note("the number of objects tested is not given, so u is that of one, the largest", ~has_count)
    return pl.when(has_count).then(objects.value).otherwise(1.0), group(objects.remarks, one)


def _tabulated(scope: Scope, line: tables.Line, repeatability: pl.Expr) -> USource:
    """σ_R = m·value + n, or its share σ_r (ISO 12999-2, clauses 5 to 7)."""
    value = scope.evidence.figure.value
    objects, about_objects = _objects(scope)

    def at(value: pl.Expr) -> pl.Expr:
        # A coefficient slightly below zero is no more certain than one of zero.
        sigma_R = line.m * value.clip(lower_bound=0.0) + line.n / objects if line.m else pl.lit(line.n)
        if repeatability is NEVER:
            return sigma_R
        return pl.when(repeatability).then(line.repeatability * sigma_R).when(~repeatability).then(sigma_R)

    formula = step(
        "σ_R = {m} × `{name}` + {n}", value.is_not_null(), m=float(line.m), n=line.n / objects, name=scope.full
    )
    u = Figure(scope.row.bind(at(value))).saying(
        basis("ISO 12999-2, reproducibility", ~repeatability),
        basis("ISO 12999-2, repeatability", repeatability),
        formula if line.m else group(),
        about_objects,
    )
    return USource(Origin.TABLE, ALWAYS, u, at if line.m else None, is_standard=repeatability is NEVER)


def table(lines: Lines, *remarks: Remarks) -> ReadU:
    """Makes the source that is ISO 12999-2's table, for the conditions that a product names."""

    def read(scope: Scope) -> Iterator[USource]:
        if (line := _line(scope, lines)) is None:
            yield USource(Origin.TABLE, ALWAYS, no_u(scope.full, _NO_BAND), is_standard=True)
            return
        repeatability, about_condition = _repeatability(scope)
        source = _tabulated(scope, line, repeatability)
        source = source._replace(u=source.u.saying(about_condition, *remarks))
        conditions = scope.row.attribute_columns("condition", *_condition_owners(scope))
        if not scope.study:
            yield source._replace(origin=Origin.SELECTED, where=any_of(map(scope.row.is_stated, conditions)))
        yield source
        if repeatability is not NEVER:
            yield USource(Origin.FLOOR, repeatability.is_null(), unknown(about_condition))

    return read


def reproducibility(lines: Lines) -> Callable[[Scope], USource | None]:
    """Makes a quantity's `standard_u`: the table's σ_R, whatever conditions a product names."""

    def read(scope: Scope) -> USource | None:
        line = _line(scope, lines)
        return line and _tabulated(scope, line, NEVER)

    return read


def between_laboratories(scope: Scope) -> Iterator[USource]:
    """σ_R or σ_r for this specimen, stated or from a round robin (ISO 12999-2, clause 4)."""
    repeatability, _remarks = _repeatability(scope)
    within = NEVER if repeatability is NEVER else scope.row.bind(repeatability.fill_null(False))
    between = ALWAYS if within is NEVER else ~within
    yield from _stated_sigmas(scope, within, between)
    if level := scope.study:
        for key, applies, value in (("sigma_r", within, level.s_r), ("sigma_R", between, level.s_R)):
            if value is not None:
                remark = basis("{sigma} of the round robin {study}", sigma=SPECIFIC[key], study=level.study)
                yield USource(Origin.ASSUMED, applies, Figure(pl.lit(value), remarks=remark))


def _stated_sigmas(scope: Scope, within: pl.Expr, between: pl.Expr) -> Iterator[USource]:
    """σ_r for products that are judged `within` one laboratory, and σ_R for the others. Each may be a floor too."""
    row = scope.row
    has_sigma_r, _sigma_r = row.attribute("sigma_r", *scope.owners)
    # σ_R is never below σ_r; and where it is all that is known of this specimen, it must serve.
    sigma_R_is_floor = both(within, ~has_sigma_r) if scope.floor is Floor.NONE else within
    for owner in scope.owners:
        for key, applies, is_floor in (("sigma_r", within, between), ("sigma_R", between, sigma_R_is_floor)):
            u = row.cell(f"{owner}.{key}").saying(basis("stated inter-laboratory {sigma}", sigma=SPECIFIC[key]))
            for source in from_cell(row, f"{owner}.{key}", u):
                yield source._replace(where=both(source.where, applies))
                yield source._replace(origin=Origin.FLOOR, where=both(source.where, is_floor))


def _budget_is_chosen(scope: Scope) -> tuple[pl.Expr, list[USource]]:
    """Where the laboratory's budget takes the table's place, and the fault if that choice cannot be read."""
    measured = reverberation.present(scope.row, scope.sibling(_ROOM))
    chosen, about_basis = scope.row.is_set("basis", "budget", _ROOM)
    if measured is NEVER or chosen is NEVER:
        return NEVER, []
    unreadable = USource(Origin.FLOOR, measured & chosen.is_null(), unknown(about_basis))
    return scope.row.bind(measured & chosen.fill_null(False)), [unreadable]


def own_budget(lines: Lines) -> ReadU:
    """The ISO 354 budget leaves out the differences between laboratories, so unless chosen it can only raise u."""

    def read(scope: Scope) -> Iterator[USource]:
        if not (budget := reverberation.budget_of(scope)):
            return
        chosen, faults = _budget_is_chosen(scope)
        yield from faults
        yield USource(Origin.OWN, chosen, budget.u)
        if standard := reproducibility(lines)(scope):
            exceeds = scope.row.bind((budget.u.value > standard.u.value).fill_null(False))
            yield USource(Origin.FLOOR, exceeds & ~chosen, budget.u, carries_over=True)

    return read


def shared_among_objects(scope: Scope) -> Iterator[USource]:
    """What a product gives as the u of A_T, divided by the number of objects."""
    whole = scope.related("A_T", scope.band)
    if not whole or not scope.row.has_column(f"{scope.name}.objects"):
        return
    has_count, objects = scope.row.attribute("objects", scope.name)
    for source in whole.uncertainty.counted:
        if source.origin not in (Origin.TABLE, Origin.SELECTED) and not source.is_standard:
            u = source.u.but(value=scope.row.bind(source.u.value / objects.value)).saying(objects.remarks)
            yield source._replace(where=both(source.where, has_count), u=u, at=None)


def _bands_may_have_own_u(scope: Scope, spectrum: str) -> bool:
    """Whether anything but the table could give the u of a spectrum's bands."""
    related = scope.related(spectrum)
    if related is None:
        return False
    return scope.row.has_attribute_columns(related.name, *related.makings) or bool(scope.row.studies)


def from_bands(scope: Scope, bands: Iterable[Figure], value: pl.Expr) -> Figure:
    """A u of `value` that is worked out from the u of `bands`, and keeps their remarks."""
    u = derived(scope.row.bind, value, "", *bands)
    return u.saying(basis("derived from the bands, taken as fully correlated"))


def _of_its_bands(
    scope: Scope, spectrum: str, bands: Sequence[int], combine: Callable[[list[pl.Expr]], pl.Expr]
) -> Iterator[USource]:
    """A rating is no more certain than its bands are said to be. A budget or a round robin of them gives its u."""
    if not _bands_may_have_own_u(scope, spectrum):
        return
    bind = scope.row.bind
    related = scope.related_bands(spectrum, bands).values()
    uncertainties = [band.uncertainty for band in related]
    yield with_basis(carried_over(bind, uncertainties), basis("the largest u given for its bands"))
    chosen, faults = _budget_is_chosen(scope)
    yield from faults
    studied = all(_is_studied(band) for band in related)
    if chosen is not NEVER or studied:
        u = from_bands(scope, (each.u for each in uncertainties), combine([each.u.value for each in uncertainties]))
        complete = bind(total(band.evidence.figure.value for band in related).is_not_null())
        yield USource(Origin.OWN, both(chosen, complete), u)
        yield USource(Origin.ASSUMED, complete if studied else NEVER, u)


def _is_studied(band: Scope) -> bool:
    """Whether a round robin covers the band, or each of its thirds."""
    if band.study:
        return True
    spectrum = band.quantity.spectrum
    if not spectrum or not spectrum.octaves_of:
        return False
    thirds = band.related_bands(spectrum.octaves_of, thirds_of(band.band or 0))
    return bool(thirds) and all(third.study for third in thirds.values())


def of_its_thirds(scope: Scope) -> Iterator[USource]:
    """The u of α_p, as the mean of that of its thirds."""
    return _of_its_bands(scope, "alpha_s", thirds_of(scope.band or 0), formulas.mean)


def of_its_octaves(scope: Scope) -> Iterator[USource]:
    """The u of α_w, as the largest of its octaves': the curve moves no further than the band that moves most."""

    def greatest(values: list[pl.Expr]) -> pl.Expr:
        return pl.when(total(values).is_not_null()).then(pl.max_horizontal(values))

    return _of_its_bands(scope, "alpha_p", list(formulas.REFERENCE_CURVE), greatest)


def _mean_of(scope: Scope, sources: Sequence[USource], bands: Sequence[int]) -> USource:
    """The u of a mean of fully correlated bands. It grows with the mean as that of the steepest band does."""
    u = from_bands(scope, (source.u for source in sources), formulas.mean([source.u.value for source in sources]))
    slope = max(tables.ALPHA_S[band].m for band in bands)
    value = scope.evidence.figure.value
    return USource(Origin.TABLE, ALWAYS, u, lambda other: u.value + slope * (other - value).clip(lower_bound=0.0))


def mean_of_bands(bands: Sequence[int]) -> ReadU:
    """Makes the source of u for NRC or SAA, which ISO 12999-2 does not cover: the mean u of `bands`."""

    def read(scope: Scope) -> Iterator[USource]:
        lacking = no_u(scope.name)
        related = scope.related_bands("alpha_s", bands).values()
        if scope.has_evidence_of("alpha_s") is NEVER:
            yield USource(Origin.TABLE, ALWAYS, lacking, is_standard=True)
        else:
            complete = scope.row.bind(total(band.evidence.figure.value for band in related).is_not_null())
            mean = _mean_of(scope, [USource(Origin.TABLE, ALWAYS, band.uncertainty.u) for band in related], bands)
            yield mean._replace(where=complete)
            yield USource(Origin.TABLE, ~complete, lacking)
        if _bands_may_have_own_u(scope, "alpha_s"):
            floors = [carried_over(scope.row.bind, [band.uncertainty]) for band in related]
            floor = _mean_of(scope, [_or_zero(scope, each) for each in floors], bands)
            yield USource(Origin.FLOOR, any_of(each.where for each in floors), floor.u)

    return read


def mean_reproducibility(bands: Sequence[int]) -> Callable[[Scope], USource | None]:
    """Makes the `standard_u` of NRC or SAA: the mean σ_R of `bands`."""

    def read(scope: Scope) -> USource | None:
        if scope.has_evidence_of("alpha_s") is NEVER:
            return None
        related = scope.related_bands("alpha_s", bands)
        return _mean_of(scope, [_tabulated(each, tables.ALPHA_S[band], NEVER) for band, each in related.items()], bands)

    return read


def _or_zero(scope: Scope, source: USource) -> USource:
    """The source with a u of zero for the products that do not have it."""
    value = scope.row.bind(pl.when(source.where).then(source.u.value).otherwise(0.0))
    return source._replace(u=source.u.but(value=value))


def of_the_absorbed_share(scope: Scope) -> Iterator[USource]:
    """DL_α's u is no less than its fall when every band falls by the u that the product gives for it."""
    if not _bands_may_have_own_u(scope, "alpha_s"):
        return
    bind = scope.row.bind
    related = scope.related_bands("alpha_s", formulas.TRAFFIC)
    floors = {band: carried_over(bind, [each.uncertainty]) for band, each in related.items()}
    band_u = {band: _or_zero(scope, floor).u for band, floor in floors.items()}
    share = bind(formulas.absorbed_share({band: u.value for band, u in band_u.items()}))

    def at(rating: pl.Expr) -> pl.Expr:
        return formulas.fall_of_traffic_absorption(rating, share)

    u = from_bands(scope, band_u.values(), at(scope.evidence.figure.value))
    yield USource(Origin.FLOOR, bind(any_of(floor.where for floor in floors.values())), u, at)
