"""The uncertainty of a noise emission by ISO 5114-1: σ_tot = √(σ_R0² + σ_omc²)."""

import math
import re
from collections.abc import Sequence

import polars as pl

from compliance.acoustics.sound_power import background_correction
from compliance.core.language import Phrase, _
from compliance.core.plan import ALWAYS, NEVER, any_of, total
from compliance.core.remarks import basis, group, invalid, missing_u, note, step
from compliance.core.rounding import settle
from compliance.quantities import fields
from compliance.quantities.fields import Field
from compliance.quantities.figure import EmissionTerms, Figure, Option, first, unknown
from compliance.quantities.sheet import Scope, Sheet
from compliance.quantities.stated import stated_u
from compliance.uncertainty.coverage import EMISSION
from compliance.uncertainty.emission import (
    CLOSE_BACKGROUND,
    POWER_METHODS,
    PRESSURE_METHODS,
    TYPICAL_SIGMA_OMC,
    VARIANT_WORDS,
    Method,
)

_ALL_METHODS = (*POWER_METHODS, *PRESSURE_METHODS)


def _fold_method(text: str) -> str:
    """`DIN EN ISO 3744:2011-02` and `iso3744` are one method."""
    text = re.sub(r"^\s*(?:[a-z]{2,5}[\s_-]+)*?(?:(?:en)?[\s_-]*iso)?[\s_-]*(?=\d)", "", text.lower()[:100])
    return fields.fold(re.sub(r"[:\s(]\s*(?:19|20)\d\d(?:-\d\d)?\)?|[+/]\s*a(?:md)?\s*\d", "", text))


METHOD = fields.choice(
    [name for method in _ALL_METHODS for name in (method.standard, method.name)], fold=_fold_method, datum=False
)
SIGMA = fields.spread("dB", 20)
SIGMA_OMC = SIGMA.but(words=TYPICAL_SIGMA_OMC)
_VARIANTS = {
    "room": fields.choice(["anechoic", "hemi-anechoic"], {"semi-anechoic": "hemi-anechoic"}, datum=False),
    "tones": fields.choice(["yes", "no"], {"true": "yes", "false": "no"}, datum=False),
    "grade": fields.choice("123", datum=False),
}
_COMPONENT = fields.grouped(
    name=fields.TEXT, c=fields.number(datum=False), half_width=fields.spread(), **fields.stated_uncertainty("")
)


def attributes(level: Field) -> dict[str, Field]:
    return {
        **fields.stated_uncertainty("dB", 20),
        **_VARIANTS,
        "method": METHOD,
        "sigma_R0": SIGMA,
        "sigma_omc": SIGMA_OMC,
        "repeats": fields.listed(level.but(low=0, power=False, datum=False)),
        "background": fields.listed(level.but(low=-20, power=False, datum=False)),
        "round_robin": fields.grouped(sigma_tot=SIGMA, sigma_omc=SIGMA),
        "budget": Field("group", parts={fields.ANY_NAME: _COMPONENT}),
    }


def _from_round_robin(sheet: Sheet, sigma_tot: Figure, sigma_omc: Figure) -> Figure:
    """σ_R0 = √(σ_tot′² − σ_omc′²), unless the circulated source was too unsteady (ISO 5114-1)."""
    unsteady = settle(sigma_omc.value - sigma_tot.value / math.sqrt(2)) > 0
    value = sheet.bind(pl.when(~unsteady).then((sigma_tot.value**2 - sigma_omc.value**2).sqrt()))
    both = {"tot": sigma_tot.value, "omc": sigma_omc.value}
    return Figure(value, remarks=group(sigma_tot.remarks, sigma_omc.remarks)).saying(
        missing_u(
            "the round robin gives no σ_R0: its source's σ_omc of {omc} dB exceeds σ_tot / √2 for σ_tot = {tot} dB",
            unsteady,
            **both,
        ),
        step("σ_R0 = √({tot}² − {omc}²) = {value:2} dB", value.is_not_null(), value=value, **both),
    )


def _from_budget(sheet: Sheet, prefix: str) -> Figure:
    """σ_R0 = √Σ(c·u)² over the user's uncorrelated components."""
    squares, remarks = [], []
    for key in dict.fromkeys(name.removeprefix(prefix + ".").partition(".")[0] for name in sheet.under(prefix)):
        name = f"{prefix}.{key}"
        cells = {part: sheet.cell(f"{name}.{part}") for part in ("u", "U", "k", "half_width", "c", "name")}
        used = any_of(map(sheet.given, sheet.under(name)))
        stated = [cells["u"].value, cells["U"].value / cells["k"].value, cells["half_width"].value / math.sqrt(3)]
        u = pl.when(~any_of(map(sheet.refused, sheet.under(name)))).then(pl.max_horizontal(stated))
        c = cells["c"].value.fill_null(1.0)
        squares.append(pl.when(used).then((c * u) ** 2).otherwise(0.0))
        label = cells["name"].value.cast(pl.String).fill_null(key)
        remarks += [cell.remarks for cell in cells.values()]
        remarks.append(missing_u("{name} needs u, half_width, or U with k", used & u.is_null(), name=name))
        remarks.append(step("{name}: c = {c}, u = {u}", u.is_not_null(), name=label, c=c, u=u))
    return Figure(sheet.bind(total(squares).sqrt()), remarks=group(*remarks, basis("σ_R0 from the stated budget")))


def _lookup(name: pl.Expr, table: dict[str, float]) -> pl.Expr:
    return name.replace_strict(table, default=None, return_dtype=pl.Float64) if table else pl.lit(None, pl.Float64)


def _from_table(scope: Scope, methods: Sequence[Method], owners: Sequence[str]) -> Option:
    sheet, band = scope.sheet, scope.band
    given, method = sheet.attribute("method", *owners)
    if given is NEVER:
        return NEVER, Figure()
    name, remarks = method.value, [method.remarks]
    for key in _VARIANTS:
        has_variant, variant = sheet.attribute(key, *owners)
        if has_variant is not NEVER:
            open_to = [row.standard for row in methods if row.variant and row.variant[0] == key]
            words = {value: text for (owner, value), text in VARIANT_WORDS.items() if owner == key}
            suffix = variant.value.cast(pl.String).replace(words)
            name = name.cast(pl.String)
            named = {row.name: row.variant[1] for row in methods if row.variant and row.variant[0] == key}
            clash = sheet.bind(
                name.replace_strict(named, default=None, return_dtype=pl.String) != variant.value.cast(pl.String)
            )
            remarks.append(
                invalid("{method} contradicts {fact}: keep one", clash, method=name, fact=f"{scope.name}.{key}")
            )
            is_open = name.is_in(open_to) & suffix.is_not_null()
            name = sheet.bind(pl.when(is_open).then(name + " " + suffix).when(~clash.fill_null(False)).then(name))
            remarks.append(variant.remarks)
    table: dict[str, float] = {}
    for standard in dict.fromkeys(row.standard for row in methods):
        rows = {row.name: row.bands.get(band) if band else row.weighted for row in methods if row.standard == standard}
        # The standard's name alone will do where all its rows agree.
        rows |= {standard: next(iter(rows.values()))} if len(set(rows.values())) == 1 else {}
        table |= {key: sigma for key, sigma in rows.items() if sigma is not None}
    value = sheet.bind(_lookup(name, table))
    doubtful = [row.name for row in methods if row.unverified or band in row.unverified_bands]

    def why_not(method: str) -> str:
        rows = [row for row in methods if method in (row.standard, row.name)]
        variants = [row.variant for row in rows if row.variant and row.name in table]
        if method not in [row.name for row in rows] and variants:
            fact, values = f"{scope.name}.{variants[0][0]}", " | ".join(value for _key, value in variants)
            return _("σ_R0 of {method} depends on {fact}: give it ({values})", method=method, fact=fact, values=values)
        return _("{method} has no σ_R0 for {name}: check the method, or state sigma_R0", method=method, name=scope.full)

    known = value.is_not_null()
    return given, Figure(value, remarks=group(*remarks)).saying(
        missing_u(why_not, name.is_not_null() & ~known, method=name),
        basis("σ_R0 of {method}", known, method=name),
        note("σ_R0 of {method} is unverified", name.is_in(doubtful) if doubtful else NEVER, method=name),
    )


def _sigma_R0(scope: Scope, methods: Sequence[Method], owners: Sequence[str]) -> Figure:
    sheet = scope.sheet
    given, stated = sheet.attribute("sigma_R0", *scope.owners, *([] if scope.band else [""]))
    options: list[Option] = [(given, stated.saying(basis("σ_R0 as stated")))]
    for owner in scope.owners:
        if names := sheet.under(robin := f"{owner}.round_robin"):
            figure = _from_round_robin(sheet, sheet.need(f"{robin}.sigma_tot"), sheet.need(f"{robin}.sigma_omc"))
            options.append((any_of(map(sheet.given, names)), figure.saying(basis("σ_R0 from the stated round robin"))))
        if names := sheet.under(f"{owner}.budget"):
            options.append((any_of(map(sheet.given, names)), _from_budget(sheet, f"{owner}.budget")))
    if level := scope.study:
        figure = _from_round_robin(sheet, Figure(pl.lit(level.s_R)), Figure(pl.lit(level.sigma_omc or 0.0)))
        options.append(
            (ALWAYS, figure.saying(basis("{sigma} of the round robin {study}", sigma="σ_R0", study=level.study)))
        )
    if methods:
        options.append(_from_table(scope, methods, owners))
        lacking = Phrase("no uncertainty for {name}: give {name}.method, {name}.sigma_R0 or {name}.u")
        return first(sheet.bind, options, unknown(missing_u(lacking, name=scope.name)))
    return first(
        sheet.bind, options, unknown(missing_u("no uncertainty for {name}: {hint}", name=scope.name, hint=_NO_TABLE))
    )


_NO_TABLE = Phrase("no table covers it, so state its u or its sigma_R0")


def _from_repeats(sheet: Sheet, owner: str) -> Figure:
    """σ_omc: the sample standard deviation of the background-corrected repeats (ISO 5114-1)."""
    repeats, background = sheet.readings(f"{owner}.repeats"), sheet.readings(f"{owner}.background")
    s, remarks = repeats.s, [repeats.remarks, background.remarks]
    if background.items and repeats.items:
        one = background.count == 1
        distances = [
            sheet.bind(
                item.value - pl.when(one).then(background.mean).otherwise(background.items.get(i, Figure()).value)
            )
            for i, item in repeats.items.items()
        ]
        nearest = sheet.bind(settle(pl.min_horizontal(distances)))
        levels = pl.concat_list(
            [item.value - background_correction(d) for item, d in zip(repeats.items.values(), distances, strict=True)]
        )
        paired = (pl.sum_horizontal(d.is_not_null() for d in distances) == repeats.count) & (nearest > 0)
        s = pl.when(~background.given).then(s).when(paired).then(levels.list.std())
        remarks += [
            invalid(
                "{name}.background must be one level, or one for each repeat, and lie below the repeats",
                background.given & ~paired.fill_null(False),
                name=owner,
            ),
            note(
                "the background is within 10 dB of the repeats, so its own variation should be considered too",
                nearest <= CLOSE_BACKGROUND,
            ),
        ]
    s = sheet.bind(s.fill_nan(None))
    return Figure(s, "dB", group(*remarks)).saying(
        invalid("one repeat gives no σ_omc: {name}.repeats needs two or more", repeats.count == 1, name=owner),
        basis("σ_omc from {n} repeats", s.is_not_null(), n=repeats.count),
    )


def _sigma_omc(scope: Scope, owners: Sequence[str]) -> Figure:
    sheet = scope.sheet
    names = [name for owner in owners if sheet.has(name := f"{owner}.sigma_omc" if owner else "sigma_omc")]
    cells = {
        name: sheet.cell(name).saying(
            basis("σ_omc as stated", sheet.rider(name).is_null()),
            basis("typical σ_omc ({word})", sheet.rider(name).is_not_null(), word=sheet.rider(name)),
        )
        for name in names
    }
    options: list[Option] = [(sheet.stated(name), cell) for name, cell in cells.items()]
    for owner in scope.owners:
        if (repeats := sheet.readings(f"{owner}.repeats")).items:
            options.append((repeats.given, _from_repeats(sheet, owner)))
    options += [(sheet.given(name), cell) for name, cell in cells.items() if sheet.columns[name].assumption]
    lacking = Phrase("no σ_omc: give {name}.sigma_omc (in dB, or steady, variable or extreme) or {name}.repeats")
    return first(sheet.bind, options, unknown(missing_u(lacking, name=scope.name)))


def with_emission_u(scope: Scope, figure: Figure, methods: Sequence[Method], *siblings: str) -> Figure:
    """`siblings` share the method and the operating conditions, as L_WA does with its spectrum."""
    sheet = scope.sheet
    owners = (*scope.owners, *map(scope.sibling, siblings), "")
    sigma_R0, sigma_omc = _sigma_R0(scope, methods, owners), _sigma_omc(scope, owners)
    sigma_tot = sheet.bind((sigma_R0.value**2 + sigma_omc.value**2).sqrt())
    known = sigma_tot.is_not_null()
    u = Figure(
        sigma_tot,
        remarks=group(
            basis(EMISSION, known),
            sigma_R0.remarks,
            sigma_omc.remarks,
            step(
                "σ_tot = √(σ_R0² + σ_omc²) = √({R0}² + {omc}²) = {tot:3} dB",
                known,
                R0=sigma_R0.value,
                omc=sigma_omc.value,
                tot=sigma_tot,
            ),
        ),
        emission=EmissionTerms(sigma_R0.value, sigma_omc.value, methods, scope.band),
    )
    return figure.with_u(scope.name, first(sheet.bind, stated_u(sheet, *scope.owners), u), EMISSION)
