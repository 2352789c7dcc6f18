"""The uncertainty of a noise emission by ISO 5114-1: σ_tot = √(σ_R0² + σ_omc²).

σ_R0 is the reproducibility of the method, and σ_omc the scatter that comes from the machine's operating and mounting
conditions. Each has sources of its own, among which `decide` chooses as it does for u.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import polars as pl

from compliance.acoustics.curves import energy
from compliance.acoustics.sound_power import A_WEIGHTING
from compliance.core.language import Phrase, _, glossed_choice
from compliance.core.plan import ALWAYS, NEVER, any_of, both, total
from compliance.core.remarks import basis, group, missing_u, note, step
from compliance.quantities import emission_sigmas as sigmas
from compliance.quantities import fields, work_station
from compliance.quantities.emission_methods import (
    METHOD,
    VARIANTS,
    NamedMethod,
    is_measured_by,
    named_methods,
    sigma_R0_of,
)
from compliance.quantities.fields import Field
from compliance.quantities.figure import EmissionTerms, Figure, first, unknown
from compliance.quantities.product_row import StudyLevel
from compliance.quantities.scope import Scope
from compliance.quantities.u_sources import (
    Floor,
    Origin,
    Uncertainty,
    USource,
    carried_over,
    decide,
    from_cell,
    largest,
    stated_u,
)
from compliance.uncertainty.coverage import EMISSION, coverage_factor
from compliance.uncertainty.emission import TYPICAL_SIGMA_OMC, Method


class Kind(NamedTuple):
    """What sets one level's uncertainty apart from another's."""

    methods: Sequence[Method]
    shares_with: str | None = None  # the quantity that has the same method and operating conditions
    K: str | None = None  # its declared uncertainty
    spectrum: str | None = None  # the bands that it is the sum of
    tabulated: bool = True  # whether its methods have a σ_R0 for it
    at_a_work_station: bool = False  # its readings there decide its grade, and show some of its σ_omc


SIGMA = fields.spread("dB", 20)
SIGMA_OMC = SIGMA.but(words=TYPICAL_SIGMA_OMC)
_COMPONENT = fields.grouped(
    name=fields.TEXT, c=fields.number(datum=False), half_width=fields.spread(), **fields.stated_uncertainty("")
)


def attributes(level: Field) -> dict[str, Field]:
    """The parts that may stand under a level and describe its uncertainty."""
    return {
        **fields.stated_uncertainty("dB", 20),
        **fields.series("dB", 20),
        **VARIANTS,
        "method": METHOD,
        "sigma_R0": SIGMA,
        "sigma_omc": SIGMA_OMC,
        "repeats": fields.listed(level.but(low=0, power=False, datum=False)),
        "background": fields.listed(level.but(low=-20, power=False, datum=False)),
        "round_robin": fields.grouped(sigma_tot=SIGMA, sigma_omc=SIGMA),
        "budget": Field("group", parts={fields.ANY_NAME: _COMPONENT}),
    }


def _owners(kind: Kind, scope: Scope) -> tuple[str, ...]:
    """Where the method and the operating conditions may stand, the nearest first."""
    if kind.shares_with:
        return (*scope.owners, scope.sibling(kind.shares_with), "")
    return (*scope.owners, "")


def _methods(kind: Kind, scope: Scope) -> list[NamedMethod]:
    def read() -> list[NamedMethod]:
        methods = named_methods(scope, kind.methods, _owners(kind, scope))
        return [work_station.with_earned_grade(scope, each) for each in methods] if kind.at_a_work_station else methods

    return scope.row.once(("methods", scope.name, scope.band), read)


def _sigma_omc(kind: Kind, scope: Scope) -> Uncertainty:
    """The largest of the stated or typical values and the scatter of the repeats."""

    def candidates() -> Iterator[USource]:
        row = scope.row
        owners = _owners(kind, scope)
        for name in row.attribute_columns("sigma_omc", *owners):
            word = row.annotation(name)
            remark = group(basis("σ_omc as stated", word.is_null()), basis(_typical, word.is_not_null(), word=word))
            yield from from_cell(row, name, row.cell(name).saying(remark))
        for owner in filter(None, owners):
            repeats = row.readings(f"{owner}.repeats")
            if repeats.items:
                yield USource(Origin.OWN, repeats.is_filled, sigmas.from_repeats(row, owner))
        if kind.at_a_work_station:
            yield from work_station.scatter(scope)
        lacking = Phrase(
            "no σ_omc: give `{name}.sigma_omc` (in dB, or steady, variable or extreme) or `{name}.repeats`"
        )
        yield USource(Origin.TABLE, ALWAYS, unknown(missing_u(lacking, name=scope.name)))

    return scope.row.once(("sigma_omc", scope.name, scope.band), lambda: decide(scope.row.bind, candidates()))


def _own_sigma_R0(scope: Scope) -> Iterator[USource]:
    """As stated, from the product's round robin, and from its budget."""
    row = scope.row
    # A σ_R0 that stands alone is that of the A-weighted level, not of its bands.
    owners = scope.owners if scope.band else (*scope.owners, "")
    for name in row.attribute_columns("sigma_R0", *owners):
        yield from from_cell(row, name, row.cell(name).saying(basis("σ_R0 as stated")))
    for owner in scope.owners:
        found = {}
        robin = f"{owner}.round_robin"
        if row.under(robin):
            figure = sigmas.from_round_robin(row, row.need(f"{robin}.sigma_tot"), row.need(f"{robin}.sigma_omc"))
            found[robin] = figure.saying(basis("σ_R0 from the stated round robin"))
        budget = f"{owner}.budget"
        if row.under(budget):
            found[budget] = sigmas.from_budget(row, budget)
        for prefix, figure in found.items():
            yield USource(Origin.OWN, any_of(map(row.is_stated, row.under(prefix))), figure)
            yield USource(Origin.ASSUMED, any_of(map(row.is_assumed, row.under(prefix))), figure)


def _tabulated_methods(kind: Kind, scope: Scope) -> list[NamedMethod]:
    """The methods that a product names, if their table holds for this kind of level."""
    return _methods(kind, scope) if kind.tabulated else []


def _tabulated_sigma_R0(kind: Kind, scope: Scope) -> Iterator[USource]:
    """σ_R0 of each method that is named, or that of a round robin in its place."""
    study = scope.study
    conditions = []
    for method in _tabulated_methods(kind, scope):
        sigma = sigma_R0_of(scope, kind.methods, method.name)
        if study:
            sigma = _study_or_table(scope, study, method, sigma)
        yield USource(Origin.SELECTED, method.stated, sigma, is_standard=not study)
        yield USource(Origin.ASSUMED, method.assumed, sigma, is_standard=not study)
        conditions += [method.stated, method.assumed]
    has_method = any_of(conditions)
    if study and not (study.method and kind.tabulated):
        yield USource(Origin.ASSUMED, ALWAYS if has_method is NEVER else ~has_method, _of_study(scope, study))
    if kind.tabulated:
        lacking = missing_u(
            "no uncertainty for `{name}`: give `{name}.method`, `{name}.sigma_R0` or `{name}.u`", name=scope.name
        )
    else:
        lacking = missing_u("no uncertainty for `{name}`: {hint}", name=scope.name, hint=_NO_TABLE)
    yield USource(Origin.TABLE, ALWAYS, unknown(lacking), is_standard=True)


_NO_TABLE = Phrase("no table covers it, so state its u or its `sigma_R0`")


def _of_study(scope: Scope, study: StudyLevel) -> Figure:
    """σ_R0 from a round robin that was given with --study."""
    figure = sigmas.from_round_robin(scope.row, Figure(pl.lit(study.s_R)), Figure(pl.lit(study.sigma_omc or 0.0)))
    return figure.saying(basis("{sigma} of the round robin {study}", sigma="σ_R0", study=study.study))


def _study_or_table(scope: Scope, study: StudyLevel, method: NamedMethod, table: Figure) -> Figure:
    """A round robin serves only products of its own method. One that names none can only raise σ_R0."""
    studied = _of_study(scope, study)
    if study.method:
        serves = is_measured_by(method.name.value, study.method)
        unused = note(
            "the round robin {study} is of `{method}`, and is not used", study=study.study, method=study.method
        )
    else:
        serves = studied.value > table.value
        unused = note("the round robin {study} names no method, so it cannot lower σ_R0", study=study.study)
    return first(scope.row.bind, [(serves, studied.saying(method.name.remarks))], table.saying(unused))


def _sigma_tot(kind: Kind, scope: Scope, sigma_R0: Figure, sigma_omc: Figure) -> Figure:
    """σ_tot from its two terms, which it keeps for advice on how to reduce it."""
    sigma_tot = scope.row.bind((sigma_R0.value**2 + sigma_omc.value**2).sqrt())
    known = sigma_tot.is_not_null()
    working = step(
        "σ_tot = √(σ_R0² + σ_omc²) = √({R0}² + {omc}²) = {tot:3} dB",
        known,
        R0=sigma_R0.value,
        omc=sigma_omc.value,
        tot=sigma_tot,
    )
    terms = EmissionTerms(sigma_R0.value, sigma_omc.value, kind.methods if kind.tabulated else (), scope.band)
    return Figure(
        sigma_tot, remarks=group(basis(EMISSION, known), sigma_R0.remarks, sigma_omc.remarks, working), emission=terms
    )


def sources(kind: Kind, scope: Scope) -> Iterator[USource]:
    """Every source of a level's u but a stated u or U."""
    yield from _from_its_terms(kind, scope)
    yield from _method_beside_assumed_u(kind, scope)
    yield from _from_its_bands(kind, scope)
    yield from _from_declared_K(kind, scope)


def _from_its_terms(kind: Kind, scope: Scope) -> Iterator[USource]:
    """σ_tot ranks as its σ_R0 does, and is an assumption if either term is. Each term of its own is a floor."""
    bind = scope.row.bind
    sigma_R0 = decide(bind, [*_own_sigma_R0(scope), *_tabulated_sigma_R0(kind, scope)])
    sigma_omc = _sigma_omc(kind, scope)
    sigma_tot = _sigma_tot(kind, scope, sigma_R0.u, sigma_omc.u)
    own_R0 = sigma_R0.comes_from(Origin.OWN)
    selected_R0 = sigma_R0.comes_from(Origin.SELECTED)
    own_omc = sigma_omc.comes_from(Origin.OWN)
    shown_omc = sigma_omc.comes_from(Origin.FLOOR)
    is_standard = not sigma_R0.may_undercut
    known = sigma_tot.value.is_not_null()
    assumed = any_of([sigma_R0.comes_from(Origin.ASSUMED), sigma_omc.comes_from(Origin.ASSUMED)])
    yield USource(Origin.OWN, both(own_R0, own_omc), sigma_tot, carries_over=True)
    yield USource(Origin.SELECTED, both(both(selected_R0, own_omc), known), sigma_tot, is_standard=is_standard)
    yield USource(Origin.ASSUMED, both(assumed, known), sigma_tot, is_standard=is_standard)
    yield USource(Origin.TABLE, ALWAYS, sigma_tot, is_standard=is_standard)
    yield USource(Origin.FLOOR, own_R0, sigma_R0.u.saying(basis("σ_R0 alone")), carries_over=True)
    yield USource(Origin.FLOOR, own_omc, sigma_omc.u.saying(basis("σ_omc alone")), carries_over=True)
    if shown_omc is not NEVER:
        floors = [source for source in sigma_omc.counted if source.origin is Origin.FLOOR]
        yield USource(Origin.FLOOR, shown_omc, largest(bind, floors), carries_over=True)


def _method_beside_assumed_u(kind: Kind, scope: Scope) -> Iterator[USource]:
    """An assumed u fills a gap, but is no way round the σ_R0 of the method that a product states."""
    has_assumed_u = any_of(source.where for source in stated_u(scope) if source.origin is Origin.ASSUMED)
    if has_assumed_u is NEVER:
        return
    for method in _tabulated_methods(kind, scope):
        least = sigma_R0_of(scope, kind.methods, method.name, cautious=True)
        counts = method.stated & (least.value.is_not_null() | ~method.fits)
        yield USource(Origin.ASSUMED, has_assumed_u & counts, least)


def _from_its_bands(kind: Kind, scope: Scope) -> Iterator[USource]:
    """The u given for the bands reaches their sum: each by its share of the energy, fully correlated."""
    spectrum = scope.related(kind.spectrum) if kind.spectrum else None
    if not spectrum or not spectrum.bands or not scope.row.has_attribute_columns(spectrum.name):
        return
    bind = scope.row.bind
    shares, weighted, remarks, with_u, without_u = [], [], [], [], []
    for band, each in scope.related_bands(spectrum.base, spectrum.bands).items():
        level = each.evidence.figure.value
        floor = carried_over(bind, [each.uncertainty])
        shares.append(bind(energy(level + A_WEIGHTING[band]).fill_null(0.0)))
        counts = bind(floor.where & level.is_not_null())
        weighted.append(pl.when(counts).then(shares[-1] * floor.u.value).otherwise(0.0))
        remarks.append(group(floor.u.remarks, when=counts))
        with_u.append(counts)
        without_u.append(level.is_not_null() & ~each.uncertainty.comes_from(Origin.OWN))
    value = bind((total(weighted) / total(shares)).fill_nan(None))
    u = Figure(value, remarks=group(basis("derived from the bands, taken as fully correlated"), *remarks))
    yield USource(Origin.FLOOR, bind(any_of(with_u)), u, carries_over=True)
    yield USource(Origin.LAST_RESORT, bind(any_of(with_u) & ~any_of(without_u)), u)


def _from_declared_K(kind: Kind, scope: Scope) -> Iterator[USource]:
    """Where nothing else gives u, K is the one-sided 95 % guard band. It binds its maker, so it needs no method."""
    row = scope.row
    name = scope.sibling(kind.K) if kind.K else ""
    K = row.cell(name)
    k, _standard = coverage_factor([EMISSION], 95, 1)
    u = K.but(value=row.bind(K.value / k)).saying(
        basis("the stated K as the guard band"), step("u = K / {k} = {K} / {k}", K=K.value, k=k)
    )
    yield from from_cell(row, name, u, Origin.LAST_RESORT)
    if scope.floor is Floor.WHERE_KNOWN:
        # A method that cannot be read might have any σ_R0.
        unreadable_method = any_of(method.stated & method.name.value.is_null() for method in _methods(kind, scope))
        yield USource(Origin.FLOOR, both(unreadable_method, ~row.is_filled(name)), Figure())
    if scope.floor is Floor.REQUIRED:
        has_method = any_of(method.fits & (method.stated | method.assumed) for method in _methods(kind, scope))
        lacking = missing_u("the rules ask for the standard's uncertainty: give `{name}.method`", name=scope.name)
        unreadable = group(*(method.name.remarks for method in _methods(kind, scope)))
        yield USource(
            Origin.FLOOR, ~has_method, first(row.bind, [(row.is_filled(name), u)], unknown(lacking, unreadable))
        )


def reproducibility(kind: Kind, scope: Scope) -> USource | None:
    """σ_tot with the table's σ_R0 for the method, and the largest of its variants if the product names none."""
    bind = scope.row.bind
    methods = _tabulated_methods(kind, scope)
    if not methods:
        return None
    tabulated = [sigma_R0_of(scope, kind.methods, method.name, cautious=True) for method in methods]
    named = [
        USource(Origin.FLOOR, (method.stated | method.assumed) & sigma.value.is_not_null(), sigma)
        for method, sigma in zip(methods, tabulated, strict=True)
    ]
    sigma_omc = _sigma_omc(kind, scope).u
    sigma_omc = first(bind, [(sigma_omc.value.is_not_null(), sigma_omc)], Figure(pl.lit(0.0)))
    return USource(Origin.FLOOR, ALWAYS, _sigma_tot(kind, scope, largest(bind, named), sigma_omc), is_standard=True)


def attribute(kind: Kind, scope: Scope, key: str) -> Figure | None:
    """The method as a rule sees it: with its variant, wherever the product names it."""
    methods = _methods(kind, scope) if key == "method" else []
    if not methods:
        return None
    options = [(method.stated, method.name) for method in methods]
    options += [(method.assumed, method.name) for method in methods]
    name = first(scope.row.bind, options, scope.row.need(f"{scope.name}.method").but(value=pl.lit(None, pl.String)))
    others = [pl.when(method.stated).then(method.name.value).otherwise(name.value) for method in methods[1:]]
    disagreements = [
        note("the method is given both as `{one}` and as `{other}`", other != name.value, one=name.value, other=other)
        for other in others
    ]
    return name.but(rivals=tuple(others)).saying(*disagreements)


def _typical(word: str) -> str:
    return _("typical σ_omc ({word})", word=glossed_choice("sigma_omc", word))
