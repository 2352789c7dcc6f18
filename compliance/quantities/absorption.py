"""Sound absorption quantities."""

from collections.abc import Callable, Sequence

import polars as pl

from compliance.acoustics import absorption as formulas
from compliance.acoustics.bands import ALL_OCTAVES, ALL_THIRDS, thirds, thirds_of
from compliance.core.language import Phrase, _, number
from compliance.core.plan import NEVER, NO_TEXT, any_of, total
from compliance.core.remarks import basis, invalid, missing, note, step
from compliance.core.rounding import round_down, round_half_up, settle
from compliance.quantities import fields, reverberation
from compliance.quantities.absorption_u import (
    SPECIFIC,
    budget_chosen,
    from_bands,
    no_less_than_bands,
    own_band_data,
    sources_of,
    tabulated_u,
    with_absorption_u,
)
from compliance.quantities.fields import Field
from compliance.quantities.figure import Figure, derived, first
from compliance.quantities.sheet import Quantity, Scope
from compliance.quantities.stated import as_stated, no_u, worked_out_or_stated
from compliance.uncertainty import absorption as tables

CONDITION = fields.choice(["reproducibility", "repeatability"], datum=False)
_ROOM = reverberation.ROOT
_FROM_THIRDS = ("alpha_s", _ROOM)
_FROM_OCTAVES = ("alpha_p", *_FROM_THIRDS)
_SHAPES = {shape: shape for shape in ("L", "M", "H", "LM", "LH", "MH", "LMH")} | {"none": ""}


def _measured_band(scope: Scope) -> Figure:
    """α_s or A_T in one band."""
    sheet, band = scope.sheet, scope.band or 0
    figure, specific = sheet.need(scope.full), []
    if reverberation.present(sheet, scope.sibling(_ROOM)) is not NEVER:
        room = reverberation.measured(sheet, scope.base, band)
        limits = sheet.quantities[scope.name].field.band or Field()
        odd = ~room.figure.value.is_between(limits.low or 0, limits.high or 0)
        remedy = Phrase(
            "the reverberation times give {name} = {value:2}, which is implausible: are the two states swapped?"
        )
        worked_out = room.figure.but(value=sheet.bind(pl.when(~odd).then(room.figure.value))).saying(
            invalid(remedy, odd, name=scope.full, value=room.figure.value)
        )
        tolerance = 0.005 if scope.base == "alpha_s" else 0.05
        figure = worked_out_or_stated(scope, worked_out, [_ROOM], tolerance, (sheet.given(scope.full), figure))
        specific = [(budget_chosen(scope), room.u)]
    line = (tables.ALPHA_S if scope.base == "alpha_s" else tables.AREA).get(band)
    figure = figure.but(unit=sheet.quantities[scope.name].field.unit)
    return with_absorption_u(scope, figure, tabulated_u(scope, line, figure.value), specific)


def _object_area(scope: Scope) -> Figure:
    """A_obj = A_T / n (ISO 354, 8.1.4), with the uncertainty of A_T shared among the n objects."""
    sheet = scope.sheet
    has_count, objects = sheet.attribute("objects", scope.name)
    whole = scope.related("A_T", scope.band)
    needed = sheet.need(f"{scope.name}.objects")
    shared = derived(sheet.bind, whole.value / needed.value, "m²", whole, needed)
    sources = sources_of(scope) if has_count is not NEVER else []
    figure = worked_out_or_stated(scope, shared, sources, 0.05)
    n = pl.when(has_count).then(objects.value).otherwise(1.0)
    table = tabulated_u(scope, tables.AREA.get(scope.band or 0), figure.value * n)
    table = table.but(value=sheet.bind(table.value / n)).saying(
        objects.remarks,
        note("the number of objects tested is not given, so u is that of one, the largest", ~has_count),
    )
    return with_absorption_u(scope, figure, table)


def _object_coefficient(scope: Scope) -> Figure:
    figure = as_stated(scope)
    table = tabulated_u(scope, tables.ALPHA_S.get(scope.band or 0), figure.value)
    return with_absorption_u(scope, figure, table.saying(basis("the formula for α_s, as there is none for α_obj")))


def _practical(scope: Scope) -> Figure:
    sheet, band = scope.sheet, scope.band or 0
    cell = sheet.need(scope.full)
    stated = cell.but(value=sheet.bind(formulas.practical_coefficient(cell.value)))
    stated = stated.saying(
        step(
            "{name} is given as {given:all} and counts as {value:2} (ISO 11654, 4.1)",
            cell.value != stated.value,
            name=scope.full,
            given=cell.value,
            value=stated.value,
        )
    )
    figure, specific = stated, []
    if sheet.supplied(*sources_of(scope)) is not NEVER:
        parts = [scope.related("alpha_s", third) for third in thirds_of(band)]
        mean = sheet.bind(formulas.mean([part.value for part in parts]))
        worked_out = derived(sheet.bind, formulas.practical_coefficient(mean), "", *parts)
        centres_only = sheet.supplied(scope.sibling("alpha_s")) & ~sheet.in_thirds(scope.sibling("alpha_s"))
        worked_out = worked_out.saying(
            step(
                "{name} = {value:2}, from the mean {mean} of its three thirds (ISO 11654, 4.1)",
                mean.is_not_null(),
                name=scope.full,
                value=worked_out.value,
                mean=mean,
            ),
            missing("if these are octave values, give them as alpha_p (--bands alpha_p)", centres_only),
        )
        figure = worked_out_or_stated(scope, worked_out, sources_of(scope), 0, (sheet.given(scope.full), stated))
        if (own := own_band_data(scope, "alpha_s", thirds_of(band))) is not NEVER:
            specific = [(own, from_bands(scope, parts, formulas.mean([part.u for part in parts])))]
    table = tabulated_u(scope, tables.ALPHA_P.get(band), figure.value)
    table = no_less_than_bands(scope, table, [("alpha_s", third) for third in thirds_of(band)])
    return with_absorption_u(scope, figure, table, specific).but(steps=(20, 1.0))


def _rated_octaves(scope: Scope) -> dict[int, Figure]:
    return {band: scope.related("alpha_p", band) for band in formulas.REFERENCE_CURVE}


def _rating_from_spectrum(scope: Scope) -> Figure:
    def make() -> Figure:
        bands = _rated_octaves(scope)
        values = {band: figure.value for band, figure in bands.items()}
        figure = derived(scope.sheet.bind, formulas.weighted_coefficient(scope.sheet.bind, values), "", *bands.values())
        shown = {f"at_{band}": value for band, value in values.items()}
        return figure.saying(step(_rating_step, figure.value.is_not_null(), value=figure.value, **shown))

    return scope.sheet.once(("alpha_w from", scope.sibling("alpha_p")), make)


def _rating_step(value: float, **bands: float) -> str:
    shown = " | ".join(number(band, 2) for band in bands.values())
    return _("α_w = {value:2} from α_p = {bands} at 250 to 4000 Hz (ISO 11654, 4.2)", value=value, bands=shown)


def _weighted(scope: Scope) -> Figure:
    sheet = scope.sheet
    cell = as_stated(scope)
    stated = cell.but(value=sheet.bind(round_down(cell.value, 20))).saying(
        note(
            "α_w comes in steps of 0.05, so the stated {given:all} counts as {value:2}",
            settle(cell.value - round_down(cell.value, 20)) != 0,
            given=cell.value,
            value=round_down(cell.value, 20),
        )
    )
    figure, specific = stated, []
    if sheet.supplied(*sources_of(scope)) is not NEVER:
        worked_out = _rating_from_spectrum(scope)
        figure = worked_out_or_stated(scope, worked_out, sources_of(scope), 0, (sheet.given(scope.name), stated))
        rated = list(formulas.REFERENCE_CURVE)
        in_thirds = [third for band in rated for third in thirds_of(band)]
        own = any_of([own_band_data(scope, "alpha_p", rated), own_band_data(scope, "alpha_s", in_thirds)])
        if own is not NEVER:
            # The curve moves no further than the band that moves most.
            octaves = list(_rated_octaves(scope).values())
            largest = pl.when(total(b.u for b in octaves).is_not_null()).then(pl.max_horizontal(b.u for b in octaves))
            specific = [(own & worked_out.value.is_not_null(), from_bands(scope, octaves, largest))]
    bands = [*(("alpha_p", band) for band in formulas.REFERENCE_CURVE), *(("alpha_s", b) for b in thirds(200, 5000))]
    table = no_less_than_bands(scope, tabulated_u(scope, tables.ALPHA_W, figure.value), bands)
    return with_absorption_u(scope, figure, table, specific).but(steps=(20, 1.0))


def _shape(scope: Scope) -> Figure:
    sheet = scope.sheet
    rider = sheet.rider(scope.sibling("alpha_w")).str.to_uppercase().str.replace_all("[^LMH]", "")
    cell = sheet.cell(scope.name)
    value = pl.coalesce(cell.value.cast(pl.String), rider)
    is_stated = sheet.given(scope.name) | rider.is_not_null()
    stated = first(sheet.bind, [(is_stated, cell.but(value=value))], sheet.need(scope.name).but(value=NO_TEXT))
    if sheet.supplied(*sources_of(scope)) is NEVER:
        return stated
    rating = _rating_from_spectrum(scope)
    values = {band: figure.value for band, figure in _rated_octaves(scope).items()}
    worked_out = derived(sheet.bind, formulas.shape_indicators(values, rating.value), "", rating)
    return worked_out_or_stated(scope, worked_out, sources_of(scope), 0, (is_stated, stated))


def _class(scope: Scope) -> Figure:
    sheet = scope.sheet
    name, classes = sheet.quantities[scope.name].grades or ("", {})
    rating = scope.related(name)
    whole = round_half_up(rating.value) if name == "DL_alpha" else rating.value
    worked_out = derived(sheet.bind, formulas.class_of(whole, classes), "", rating)
    stated = sheet.need(scope.name, name)
    stated = stated.but(value=stated.value.cast(pl.String))
    return worked_out_or_stated(scope, worked_out, sources_of(scope), 0, (sheet.given(scope.name), stated))


def _astm(bands: Sequence[int], per_unit: int) -> Callable[[Scope], Figure]:
    def derive(scope: Scope) -> Figure:
        sheet = scope.sheet
        figure, table = as_stated(scope), no_u(scope.name)
        if (has_bands := sheet.supplied(*sources_of(scope))) is not NEVER:
            parts = [scope.related("alpha_s", band) for band in bands]
            values = [part.value for part in parts]
            worked_out = derived(sheet.bind, formulas.astm_average(values, per_unit), "", *parts)
            known = worked_out.value.is_not_null()
            worked_out = worked_out.saying(
                step(
                    "{name} = {value:2}, from the mean {mean} of its bands (ASTM C423)",
                    known,
                    name=scope.name,
                    value=worked_out.value,
                    mean=formulas.mean(values),
                ),
                note(
                    "the rounding of this mean rests on an unverified reading of ASTM C423",
                    _on_a_tie(values, per_unit) if scope.base == "SAA" else NEVER,
                ),
            )
            figure = worked_out_or_stated(scope, worked_out, sources_of(scope))
            derived_u = from_bands(scope, parts, formulas.mean([part.u for part in parts]))
            table = first(sheet.bind, [(has_bands & known, derived_u)], table)
        return with_absorption_u(scope, figure, table)

    return derive


def _on_a_tie(values: Sequence[pl.Expr], per_unit: int) -> pl.Expr:
    return settle(formulas.mean(values) * per_unit) % 1 == 0.5


def _traffic(scope: Scope) -> Figure:
    sheet = scope.sheet
    figure = as_stated(scope)
    if sheet.supplied(*sources_of(scope)) is not NEVER:
        parts = {band: scope.related("alpha_s", band) for band in formulas.TRAFFIC}
        value = formulas.traffic_absorption(sheet.bind, {band: part.value for band, part in parts.items()})
        worked_out = derived(sheet.bind, value, "dB", *parts.values())
        told = step("DL_α = {value:2} dB (EN 1793-1:2012)", worked_out.value.is_not_null(), value=worked_out.value)
        figure = worked_out_or_stated(scope, worked_out.saying(told), sources_of(scope), 0.5)
    return with_absorption_u(scope, figure, tabulated_u(scope, tables.DL_ALPHA, figure.value))


def _measurand(unit: str, low: float, high: float, **more: object) -> Field:
    largest = 1.0 if not unit else 20.0
    parts = fields.stated_uncertainty(unit, largest) | {"condition": CONDITION}
    parts |= {key: fields.spread(unit, largest) for key in SPECIFIC}
    hint = "" if unit else Phrase("a coefficient is a ratio such as 0.85, not a percentage")
    return fields.number(unit, low, high, parts=parts, hint=hint, **more)


def _spectrum(bands: tuple[int, ...], band: Field, **parts: Field) -> Field:
    return fields.spectrum(bands, band, parts={**band.parts, **parts})


_COEFFICIENT = _measurand("", -0.2, 1.5)
_AREA = _measurand("m²", -2, 300)
_CLASS = fields.choice(
    formulas.CLASSES,
    {f"class {name}": name for name in "ABCDE"} | dict.fromkeys(("unclassified", "NC"), "not classified"),
)
ROOM_FIELD = reverberation.FIELD.but(
    parts={**reverberation.FIELD.parts, "basis": fields.choice(["standard", "budget"], datum=False)}
)

QUANTITIES = (
    Quantity(
        "alpha_w",
        "α_w",
        _measurand(
            "", 0, 1, rider=r"\(?[LMH](?:[ ,]*[LMH]){0,2}\)?", aliases=("aw", "weighted absorption coefficient")
        ),
        _weighted,
        _FROM_OCTAVES,
        2,
    ),
    Quantity("shape", Phrase("shape"), Field("choice", choices=_SHAPES, fold=fields.fold), _shape, _FROM_OCTAVES),
    Quantity(
        "absorption_class",
        Phrase("class"),
        _CLASS,
        _class,
        ("alpha_w", *_FROM_OCTAVES),
        grades=("alpha_w", formulas.CLASSES),
    ),
    Quantity("NRC", "NRC", _measurand("", 0, 1.5), _astm(formulas.NRC_BANDS, 20), _FROM_THIRDS, 2),
    Quantity("SAA", "SAA", _measurand("", 0, 1.5), _astm(formulas.SAA_BANDS, 100), _FROM_THIRDS, 2),
    Quantity("DL_alpha", "DL_α,NRD", _measurand("dB", 0, 20, aliases=("DL_alpha_NRD",)), _traffic, _FROM_THIRDS),
    Quantity(
        "DL_alpha_category",
        Phrase("category (EN 1793-1:2012)"),
        fields.choice(formulas.CATEGORIES),
        _class,
        ("DL_alpha", *_FROM_THIRDS),
        grades=("DL_alpha", formulas.CATEGORIES),
    ),
    Quantity("alpha_p", "α_p", _spectrum(ALL_OCTAVES, _COEFFICIENT), _practical, _FROM_THIRDS, 2),
    Quantity("alpha_s", "α_s", _spectrum(ALL_THIRDS, _COEFFICIENT), _measured_band, (_ROOM,), 2),
    Quantity("A_T", "A_T", _spectrum(ALL_THIRDS, _AREA), _measured_band, (_ROOM,), octaves_too=True),
    Quantity(
        "A_obj",
        "A_obj",
        _spectrum(ALL_THIRDS, _AREA, objects=fields.count()),
        _object_area,
        ("A_T", _ROOM),
        octaves_too=True,
    ),
    Quantity(
        "alpha_obj",
        "α_obj",
        _spectrum(ALL_THIRDS, _measurand("", -0.2, 4)),
        _object_coefficient,
        (),
        2,
        octaves_too=True,
    ),
)
