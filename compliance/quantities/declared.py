"""Declared noise emission values (ISO 4871). They hold their uncertainty already, and get no guard band.

Throughout, `measured` names the measured level, such as L_WA, and `allowance` the K that is added to it, such as K_WA.
"""

import math
from collections.abc import Mapping
from functools import partial

import polars as pl

from compliance.acoustics import declaration as formulas
from compliance.core.language import Phrase
from compliance.core.plan import NEVER, NO_NUMBER
from compliance.core.remarks import Remarks, basis, blank, group, missing, note, step
from compliance.quantities import fields
from compliance.quantities.emission import LEVEL_ROUNDING, POWER_LEVEL, PRESSURE_LEVEL
from compliance.quantities.evidence import (
    STATED,
    Bounds,
    Evidence,
    Flaw,
    any_flaw,
    only_bounds,
    read_stated,
    stated_source,
    with_remarks,
    worked_out,
)
from compliance.quantities.fields import Field
from compliance.quantities.figure import Figure, derived, first
from compliance.quantities.quantity import FIRST_RELEASE, Better, Quantity, Source
from compliance.quantities.scope import Scope
from compliance.quantities.series import series_of
from compliance.quantities.u_sources import carried_over
from compliance.uncertainty.coverage import student_factor

SIGMA_M = fields.positive("dB", 10, datum=False)


def _measured(scope: Scope, level: str) -> Scope | None:
    """The measured level behind a declared value, if any product gives it."""
    return None if scope.has_evidence_of(level) is NEVER else scope.related(level)


def _batch_spread(level: Scope, u: Figure) -> pl.Expr:
    """σ_t, from the measurement and the production."""
    return level.row.bind((u.value**2 + series_of(level).spread ** 2).sqrt())


def _sigma_M(scope: Scope, *owners: str) -> tuple[pl.Expr, Figure]:
    """Where a product gives the reference standard deviation σ_M, on an owner or alone, and its value."""
    row = scope.row
    has_own, figure = row.attribute("sigma_M", *owners)
    return has_own | row.is_filled("sigma_M"), first(row.bind, [(has_own, figure)], row.cell("sigma_M"))


def _allowance(scope: Scope, level: Scope, u: Figure) -> Figure:
    """K for one machine, or for a batch where the product has `units` or `sigma_p`."""
    row = scope.row
    units = scope.row.readings(f"{level.name}.units")
    K = row.bind(formulas.ONE_SIDED_95 * u.value)
    working = step(
        "`{name}` = 1.645 × σ_tot = {K:2} dB, for one machine (ISO 4871, Annex A)",
        K.is_not_null(),
        name=scope.name,
        K=K,
    )
    one = Figure(K, "dB", group(u.remarks, working))
    is_a_series = series_of(level).is_given
    if is_a_series is NEVER:
        return one
    batch = _for_a_batch(scope, level, u)
    # One machine that stands for a series never needs less than it would alone.
    counts = units.is_filled | (is_a_series & (batch.value > K).fill_null(True))
    return first(row.bind, [(counts, batch)], one)


def _K_from_u(measured: str, scope: Scope) -> Evidence | None:
    """K as it follows from the measured level's u."""
    if not (level := _measured(scope, measured)):
        return None
    present = scope.has_evidence_of(measured)
    K = _allowance(scope, level, level.uncertainty.u)
    K = K.but(value=scope.row.bind(pl.when(present).then(K.value)))
    return Evidence(K.saying(step("Directive 2000/14/EC prescribes no formula for K", K.value.is_not_null())), present)


def _K_from_own_u(measured: str, scope: Scope) -> Evidence | None:
    """A stated K may be smaller than the standard's tables give, but not than the product's own figures do."""
    if not (level := _measured(scope, measured)):
        return None
    own = carried_over(scope.row.bind, [level.uncertainty])
    has_units = scope.row.readings(f"{level.name}.units").is_filled
    if (own.where is NEVER and has_units is NEVER) or not scope.row.has_column(scope.name):
        return None
    K = _allowance(scope, level, Figure(own.u.value.fill_null(0.0)))
    return only_bounds(scope.row.is_filled(scope.name) & (own.where | has_units), Bounds(at_least=K.value))


def _for_a_batch(scope: Scope, level: Scope, u: Figure) -> Figure:
    """K for a batch: by Student's t if the product asks for that, else with σ_M if it gives one, else 1.5·σ_t."""
    row, name = scope.row, level.name
    units = row.readings(f"{name}.units")
    series = series_of(level)
    sigma_t = _batch_spread(level, u)
    has_sigma_M, sigma_M = _sigma_M(scope, scope.name)
    student, about_formula = row.is_set("formula", "student", scope.name)
    known = sigma_t.is_not_null()

    def form(value: pl.Expr, formula: str, *inputs: Figure) -> Figure:
        figure = derived(row.bind, pl.when(student.is_not_null()).then(value), "dB", *inputs)
        unverified = note(
            "`{name}` = {formula} = {K:2} dB, an unverified formula for a batch",
            figure.value.is_not_null(),
            name=scope.name,
            formula=formula,
            K=figure.value,
        )
        return figure.saying(unverified)

    options = [(has_sigma_M, form(formulas.batch_allowance(sigma_t, sigma_M.value), "0.564·σ_M + 0.950·σ_t", sigma_M))]
    if student is not NEVER:
        t = student_factor((units.count - 1).cast(pl.Float64), 95, 1)
        options.insert(0, (student & units.is_filled, form(t * sigma_t, "t(95 %, n − 1)·σ_t")))
    figure = first(row.bind, options, form(formulas.SIMPLE_BATCH_FACTOR * sigma_t, "1.5·σ_t"))
    terms = {"u": u.value, "s": series.spread, "total": sigma_t}
    spread = step(
        "σ_t = √({u:3}² + {s:3}²) = {total:3} dB, from the measurement and {n} machines",
        known & (series.spread == units.s),
        n=units.count,
        **terms,
    )
    stated = step(
        "σ_t = √({u:3}² + {s:3}²) = {total:3} dB, from the measurement and the stated σ_p",
        known & series.spread.ne_missing(units.s),
        **terms,
    )
    alone = missing(
        "one machine shows no production spread: `{name}.units` needs two or more",
        (units.count == 1) & ~known,
        name=name,
    )
    return figure.but(remarks=group(u.remarks, series.remarks, about_formula, alone, spread, stated, figure.remarks))


def _as_declared(measured: str, scope: Scope) -> Evidence | None:
    """The declared value from its own cell."""
    stated = read_stated(scope)
    return stated and _with_basis(measured, scope, stated)


def _with_basis(measured: str, scope: Scope, evidence: Evidence) -> Evidence:
    """Adds that a declared value gets no guard band, and how likely a test is to accept it."""
    declared = evidence.figure
    level = _measured(scope, measured)
    chance = _chance_of_acceptance(scope, declared, level) if level else group()
    return with_remarks(evidence, chance, basis("declared value, no guard band", declared.value.is_not_null()))


def _level_plus_K(measured: str, allowance: str, scope: Scope) -> Evidence | None:
    """The single-number value, or what a dual-number declaration is verified against (ISO 4871, 3.15 and 3.16)."""
    level = _measured(scope, measured)
    K = scope.related(allowance)
    if not level or not K:
        return None
    dual, about_form = scope.row.is_set("form", "dual", scope.name)

    def declared(parts: Mapping[str, pl.Expr]) -> pl.Expr:
        pair = parts["L"], parts["K"]
        return pl.when(dual).then(formulas.dual_number(*pair)).when(~dual).then(formulas.single_number(*pair))

    parts = {"L": level.evidence, "K": K.evidence}
    evidence = worked_out(scope, declared, parts, scope.has_evidence_of(measured))
    value = evidence.figure.value
    terms = {"name": scope.name, "value": value, **{key: part.figure.value for key, part in parts.items()}}
    known = value.is_not_null()
    evidence = with_remarks(
        evidence,
        about_form,
        blank(scope.name, ~known),
        note("`{name}` is worked out as round({L:2} + {K:2}) = {value} dB (ISO 4871)", known & ~dual, **terms),
        note("`{name}` is worked out as round({L:2}) + round({K:2}) = {value} dB (ISO 4871)", known & dual, **terms),
    )
    return _with_basis(measured, scope, evidence)


def _covers_the_level(measured: str, allowance: str, scope: Scope) -> Evidence | None:
    """A maker may declare more than it measured, but never less than the level plus any K that it states."""
    row = scope.row
    level = _measured(scope, measured)
    if not level or not row.has_column(scope.name):
        return None
    evidence = level.evidence
    K = scope.sibling(allowance)
    highest = pl.coalesce(evidence.figure.highest, evidence.bounds().at_least)
    weighed_K = scope.related(allowance)
    stated_K = pl.when(row.is_stated(K)).then(weighed_K.evidence.figure.highest if weighed_K else NO_NUMBER)
    dual = row.is_set("form", "dual", scope.name)[0]
    with_K = (
        pl.when(dual).then(formulas.dual_number(highest, stated_K)).otherwise(formulas.single_number(highest, stated_K))
    )
    has_both = row.is_filled(scope.name) & evidence.present & ~evidence.assumed
    flaw = any_flaw([evidence.flaw, row.flaw(K)])
    flaw = Flaw(row.bind(has_both & flaw.where), group(flaw.remarks, when=has_both))
    return only_bounds(has_both, Bounds(at_least=pl.coalesce(with_K, highest)), flaw)


def reference_deviation(declared: Scope, level: Scope) -> pl.Expr:
    """σ_M as the product gives it, or else the series' own σ_t."""
    allowance = declared.sibling(level.quantity.companions[0].name)
    return pl.coalesce(_sigma_M(declared, allowance)[1].value, _batch_spread(level, level.uncertainty.u))


def chance_by_the_plan(declared: Scope, level: Scope, value: pl.Expr) -> pl.Expr:
    """How often an authority's sample of three would verify a declared `value` (ISO 7574-4's plan)."""
    deviation = _batch_spread(level, level.uncertainty.u) / math.sqrt(formulas.USUAL_SAMPLE)
    sigma_M = reference_deviation(declared, level)
    return declared.row.bind(formulas.chance_of_verification(value, series_of(level).mean, sigma_M, deviation))


def _chance_of_acceptance(scope: Scope, declared: Figure, level: Scope) -> Remarks:
    if series_of(level).is_given is NEVER:
        return group()
    chance = chance_by_the_plan(scope, level, declared.value)
    return note(
        "a test of three machines would accept `{name}` with a chance of {chance:1} %, "
        "for σ_M = {sigma:2} dB (unverified)",
        chance.is_not_null(),
        name=scope.name,
        chance=(100 * chance).clip(upper_bound=99.9),
        sigma=reference_deviation(scope, level),
    )


def _declared_field(level: Field) -> Field:
    parts = {"tests": fields.listed(level), "form": fields.choice(["single", "dual"], datum=False)}
    return level.but(parts=parts)


_K = fields.number("dB", 0, 15, parts={"formula": fields.choice(["batch", "student"], datum=False), "sigma_M": SIGMA_M})
_declared = partial(
    Quantity, since=FIRST_RELEASE, standards=("ISO 4871",), declared=True, tolerance=LEVEL_ROUNDING, better=Better.LOWER
)


def _uncertainty_K(name: str, measured: str) -> Quantity:
    """The registry entry of a declared uncertainty K."""
    sources = (
        STATED,
        Source(Phrase("the uncertainty of its level"), partial(_K_from_u, measured), (measured,), checks_value=False),
        Source(Phrase("the uncertainty given for its level"), partial(_K_from_own_u, measured), gives_value=False),
    )
    return _declared(name, name, _K, sources=sources)


def _declared_level(name: str, field: Field, measured: str, allowance: str) -> Quantity:
    """The registry entry of a declared level."""
    description = Phrase("the measured level and any stated K")
    sources = (
        stated_source(partial(_as_declared, measured)),
        Source(description, partial(_level_plus_K, measured, allowance), (measured,), checks_value=False),
        Source(description, partial(_covers_the_level, measured, allowance), (measured, allowance), gives_value=False),
    )
    return _declared(name, name, field, sources=sources, declares=measured, places=0, printed_safely=True)


QUANTITIES = (
    _uncertainty_K("K_WA", "L_WA"),
    _declared_level("L_WAd", _declared_field(POWER_LEVEL), "L_WA", "K_WA"),
    _uncertainty_K("K_pA", "L_pA"),
    _declared_level("L_pAd", _declared_field(PRESSURE_LEVEL), "L_pA", "K_pA"),
)
