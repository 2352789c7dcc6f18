"""Declared noise emission values (ISO 4871). They hold their uncertainty already, and get no guard band."""

from collections.abc import Callable

import polars as pl

from compliance.acoustics import declaration as formulas
from compliance.core.plan import NEVER
from compliance.core.remarks import Remarks, basis, blank, group, missing, note, step
from compliance.core.rounding import round_half_up
from compliance.quantities import fields
from compliance.quantities.emission import POWER_LEVEL, PRESSURE_LEVEL
from compliance.quantities.fields import Field
from compliance.quantities.figure import Figure, derived, first
from compliance.quantities.sheet import Quantity, Scope
from compliance.quantities.stated import as_stated
from compliance.uncertainty.coverage import normal_cdf, student_factor

SIGMA_M = fields.positive("dB", 10, datum=False)


def _batch_spread(scope: Scope, level: Figure, name: str) -> pl.Expr:
    """σ_t, from the measurement and the production."""
    return scope.sheet.bind((level.u**2 + scope.sheet.readings(f"{name}.units").s ** 2).sqrt())


def _sigma_M(scope: Scope, *owners: str) -> tuple[pl.Expr, Figure]:
    sheet = scope.sheet
    given, figure = sheet.attribute("sigma_M", *owners)
    return given | sheet.given("sigma_M"), first(sheet.bind, [(given, figure)], sheet.cell("sigma_M"))


def _allowance(measured: str) -> Callable[[Scope], Figure]:
    def derive(scope: Scope) -> Figure:
        sheet, name = scope.sheet, scope.sibling(measured)
        stated = as_stated(scope).but(rank=2)
        if name not in sheet.quantities or (offered := sheet.offers(name)) is NEVER:
            return stated
        level, units = sheet.quantity(name), sheet.readings(f"{name}.units")
        one = Figure(sheet.bind(formulas.ONE_SIDED_95 * level.u), "dB", level.u_remarks)
        one = one.saying(
            step(
                "{name} = 1.645 × σ_tot = {K:2} dB, for one machine (ISO 4871, Annex A)",
                one.value.is_not_null(),
                name=scope.name,
                K=one.value,
            )
        )
        options = [(sheet.given(scope.name), stated), (~offered, stated)]
        if units.items:
            options.append((units.given, _for_a_batch(scope, level, name)))
        figure = first(sheet.bind, options, one)
        computed = ~sheet.given(scope.name) & figure.value.is_not_null()
        return figure.saying(step("Directive 2000/14/EC prescribes no formula for K", computed))

    return derive


def _for_a_batch(scope: Scope, level: Figure, name: str) -> Figure:
    sheet = scope.sheet
    units, sigma_t = sheet.readings(f"{name}.units"), _batch_spread(scope, level, name)
    has_sigma_M, sigma_M = _sigma_M(scope, scope.name)
    student, about_formula = sheet.is_set("formula", "student", scope.name)
    known = sigma_t.is_not_null()

    def form(value: pl.Expr, formula: str, *inputs: Figure) -> Figure:
        figure = derived(sheet.bind, pl.when(student.is_not_null()).then(value), "dB", *inputs)
        told = note(
            "{name} = {formula} = {K:2} dB, an unverified formula for a batch",
            figure.value.is_not_null(),
            name=scope.name,
            formula=formula,
            K=figure.value,
        )
        return figure.saying(told)

    options = [(has_sigma_M, form(formulas.batch_allowance(sigma_t, sigma_M.value), "0.564·σ_M + 0.950·σ_t", sigma_M))]
    if student is not NEVER:
        t = student_factor((units.count - 1).cast(pl.Float64), 95, 1)
        options.insert(0, (student, form(t * sigma_t, "t(95 %, n − 1)·σ_t")))
    figure = first(sheet.bind, options, form(formulas.SIMPLE_BATCH_FACTOR * sigma_t, "1.5·σ_t"))
    spread = step(
        "σ_t = √({u:3}² + {s:3}²) = {total:3} dB, from the measurement and {n} machines",
        known,
        u=level.u,
        s=units.s,
        total=sigma_t,
        n=units.count,
    )
    alone = missing(
        "one machine shows no production spread: {name}.units needs two or more", units.count == 1, name=name
    )
    return figure.but(remarks=group(level.u_remarks, units.remarks, about_formula, alone, spread, figure.remarks))


def _declared(measured: str, allowance: str) -> Callable[[Scope], Figure]:
    def derive(scope: Scope) -> Figure:
        sheet, name = scope.sheet, scope.sibling(measured)
        is_stated = sheet.given(scope.name)
        figure = as_stated(scope)
        if name in sheet.quantities and (offered := sheet.offers(name)) is not NEVER:
            level = sheet.quantity(name)
            figure = figure.saying(
                note(
                    "the declared {declared} dB is below the measured {level:1} dB",
                    figure.value < round_half_up(level.value),
                    declared=figure.value,
                    level=level.value,
                )
            )
            if scope.sibling(allowance) in sheet.quantities:
                worked_out = _from_level(scope, level, scope.related(allowance))
                figure = first(sheet.bind, [(offered & ~is_stated, worked_out)], figure)
            figure = figure.saying(_chance_of_acceptance(scope, figure, level, name, scope.sibling(allowance)))
        return figure.but(rank=2).saying(basis("declared value, no guard band", figure.value.is_not_null()))

    return derive


def _from_level(scope: Scope, level: Figure, K: Figure) -> Figure:
    sheet = scope.sheet
    dual, about_form = sheet.is_set("form", "dual", scope.name)
    single = formulas.single_number(level.value, K.value)
    value = pl.when(dual).then(formulas.dual_number(level.value, K.value)).when(~dual).then(single)
    figure = derived(sheet.bind, value, "dB", level, K)
    terms = {"name": scope.name, "L": level.value, "K": K.value, "value": figure.value}
    known = figure.value.is_not_null()
    return figure.saying(
        about_form,
        blank(scope.name, ~known),
        note("{name} is worked out as round({L:2} + {K:2}) = {value} dB (ISO 4871)", known & ~dual, **terms),
        note("{name} is worked out as round({L:2}) + round({K:2}) = {value} dB (ISO 4871)", known & dual, **terms),
    )


def _chance_of_acceptance(scope: Scope, declared: Figure, level: Figure, name: str, allowance: str) -> Remarks:
    """How often an authority's sample of three would verify the declared value (ISO 7574-4's plan)."""
    sheet = scope.sheet
    units = sheet.readings(f"{name}.units")
    if not units.items:
        return group()
    sigma_t, sample = _batch_spread(scope, level, name), pl.lit(float(formulas.USUAL_SAMPLE))
    sigma_M = pl.coalesce(_sigma_M(scope, allowance)[1].value, sigma_t)
    threshold = declared.value - formulas.acceptability_constant(sample) * sigma_M
    chance = sheet.bind((100 * normal_cdf((threshold - units.mean) * sample.sqrt() / sigma_t)).fill_nan(None))
    return note(
        "a test of three machines would accept {name} with a chance of {chance:1} %, "
        "for σ_M = {sigma:2} dB (unverified)",
        chance.is_not_null(),
        name=scope.name,
        chance=chance.clip(upper_bound=99.9),
        sigma=sigma_M,
    )


def _declared_field(level: Field, *aliases: str) -> Field:
    parts = {"tests": fields.listed(level), "form": fields.choice(["single", "dual"], datum=False)}
    return level.but(parts=parts, aliases=aliases)


_K = fields.number("dB", 0, 15, parts={"formula": fields.choice(["batch", "student"], datum=False), "sigma_M": SIGMA_M})
_FROM_POWER = ("L_WA", "L_W", "microphones")

QUANTITIES = (
    Quantity("K_WA", "K_WA", _K, _allowance("L_WA"), _FROM_POWER),
    Quantity(
        "L_WAd",
        "L_WAd",
        _declared_field(POWER_LEVEL, "guaranteed sound power level", "declared sound power level", "LWA guaranteed"),
        _declared("L_WA", "K_WA"),
        _FROM_POWER,
        0,
    ),
    Quantity("K_pA", "K_pA", _K, _allowance("L_pA"), ("L_pA",)),
    Quantity("L_pAd", "L_pAd", _declared_field(PRESSURE_LEVEL), _declared("L_pA", "K_pA"), ("L_pA",), 0),
)
