"""The emission sound pressure level from readings at a work station (ISO 11201, ISO 11202, ISO 11204).

The grade of accuracy is a result here: it follows from the room and the background, and then selects σ_R0.
"""

from typing import NamedTuple

import polars as pl

from compliance.acoustics import work_station as formulas
from compliance.acoustics.sound_power import (
    background_correction,
    capped_background_correction,
    environmental_correction,
)
from compliance.core.language import Phrase
from compliance.core.plan import NEVER, NO_TEXT, any_of
from compliance.core.remarks import Remarks, assumption, basis, blank, group, invalid, missing, more_tests, note, step
from compliance.core.rounding import settle
from compliance.quantities import fields, raw_data
from compliance.quantities.emission_methods import NamedMethod, named_methods
from compliance.quantities.evidence import Bounds, Evidence, Flaw, any_flaw
from compliance.quantities.figure import Figure, derived, extremes, first, unknown
from compliance.quantities.raw_data import BACKGROUND, LEVEL, RawData
from compliance.quantities.scope import Scope
from compliance.quantities.u_sources import Origin, USource
from compliance.uncertainty.emission import PRESSURE_METHODS

ROOT = "work_station"
READINGS = f"{ROOT}.L_pA"
PEAKS = f"{ROOT}.L_pCpeak"

FIELD = fields.grouped(
    L_pA=fields.listed(LEVEL.but(weighting="A")),
    L_pCpeak=fields.listed(LEVEL.but(weighting="C", high=190)),
    L_BA=fields.listed(BACKGROUND.but(weighting="A")),
    durations=fields.listed(fields.positive("s", 1e6, datum=False)),
    distance=raw_data.LENGTH,
    surface_levels=fields.listed(LEVEL.but(weighting="A", datum=False)),
    directivity=fields.number("dB", -40, 40, datum=False),
    surface=raw_data.AREA,
    K2=raw_data.CORRECTION,
    K3=raw_data.CORRECTION,
    **raw_data.ROOM,
)

_OWNERS = ("L_pA", "")  # where the method may stand
_FREE_FIELD = "ISO 11201"
_STATED_TO = 0.5  # dB; a stated K3 that differs by more than this is no rounding of the one worked out
_UPPER_BOUND = Phrase("the background is too close or not given, so the level is only an upper bound")
_TOO_LIVE = Phrase("the room adds {K:2} dB, over the 2 dB of ISO 11201 (unverified): follow ISO 11202 or ISO 11204")
_TOO_LARGE = Phrase("K3 = {K3:2} dB exceeds the 7 dB that `{method}` allows")


class _Station(NamedTuple):
    """All that follows from the readings."""

    level: Figure
    standard: pl.Expr  # the method, without its grade
    grade: pl.Expr  # null where there is no level


def _data(scope: Scope) -> RawData | None:
    """None if the table has no readings, or the scope is that of a further instance."""
    return RawData(scope.row, ROOT) if scope.sibling(ROOT) == ROOT and scope.row.under(ROOT) else None


def _station(scope: Scope, data: RawData) -> _Station:
    return scope.row.once(ROOT, lambda: _read_station(scope, data))


def _method(scope: Scope) -> Figure:
    """The product's method for its pressure level, with the grade that it states, if any."""
    methods = named_methods(scope, PRESSURE_METHODS, _OWNERS)
    options = [(method.stated & method.fits, method.name) for method in methods]
    options += [(method.assumed & method.fits, method.name) for method in methods]
    why = missing("the readings at a work station need `L_pA.method`: ISO 11201, ISO 11202 or ISO 11204")
    return first(scope.row.bind, options, Figure(NO_TEXT, remarks=group(*(each.name.remarks for each in methods), why)))


def _room(data: RawData) -> Figure:
    lacking = unknown(blank(f"{ROOT}.absorption_area | reverberation_time | mean_absorption"))
    return first(data.row.bind, data.absorption(), lacking)


def _K2(data: RawData) -> Figure:
    """The room's correction for a surface round the machine."""
    surface, room = data.need("surface"), _room(data)
    from_room = derived(data.row.bind, environmental_correction(surface.value, room.value), "dB", surface, room)
    options = [(data.is_filled("K2"), data.cell("K2")), (data.is_filled("surface"), from_room)]
    return first(data.row.bind, options, unknown(blank(f"{ROOT}.K2 | surface")))


def _near_a_source(data: RawData) -> Figure:
    """K3 by method A.1 of ISO 11202."""
    distance, room = data.need("distance"), _room(data)
    K3 = derived(data.row.bind, formulas.near_a_dominant_source(distance.value, room.value), "dB", distance, room)
    return K3.saying(
        step(
            "K3 = 10 lg(1 + 4 × 2π × {distance}² / {absorption:2}) = {K3:2} dB, for one small dominant source "
            "(ISO 11202, A.1)",
            K3.value.is_not_null(),
            distance=distance.value,
            absorption=room.value,
            K3=K3.value,
        )
    )


def _by_directivity(data: RawData, measured: Figure) -> Figure:
    """K3 by method A.2 of ISO 11202, and by ISO 11204."""
    bind = data.row.bind
    around = data.mean_level("surface_levels")
    from_levels = derived(bind, measured.value - around.value, "dB", around).saying(
        step("the mean level round the machine is {level:2} dB", around.value.is_not_null(), level=around.value),
        note("the directivity is taken as the work station's level less the mean round the machine (unverified)"),
    )
    D = first(bind, [(data.readings("surface_levels").is_filled, from_levels)], data.cell("directivity"))
    K2 = _K2(data)
    z = bind(formulas.direct_share(K2.value, D.value))
    K3 = derived(bind, formulas.from_direct_share(z), "dB", K2, D)
    working = Phrase("K3 = {K3:2} dB, for z = {z:3} from K2 = {K2:2} dB and a directivity of {D:2} dB")
    return K3.saying(step(working, K3.value.is_not_null(), K3=K3.value, z=z, K2=K2.value, D=D.value))


def _in_a_free_field(data: RawData) -> Figure:
    """ISO 11201 has no K3, and so needs a room that adds next to nothing."""
    added = data.row.bind(pl.max_horizontal(_K2(data).value, _near_a_source(data).value, data.cell("K3").value))
    unchecked = assumption("the work station is taken to be in a free field, as ISO 11201 requires", added.is_null())
    has_part_of_a_room = any_of(where for where, _figure in data.absorption()) & added.is_null()
    lacking = group(_room(data).remarks, blank(f"{ROOT}.K2 | surface | distance", _room(data).value.is_not_null()))
    K3 = first(data.row.bind, [(has_part_of_a_room, unknown(lacking))], Figure(pl.lit(0.0), "dB", unchecked))
    return data.outside(K3, settle(added) > formulas.LARGEST_K2_IN_A_FREE_FIELD, _TOO_LIVE, K=added)


def _K3(data: RawData, standard: pl.Expr, measured: Figure) -> Figure:
    """The local environmental correction, by the best route that the method has and the product gives."""
    has_directivity = data.readings("surface_levels").is_filled | data.is_filled("directivity")
    stated = data.cell("K3")
    options = [
        (standard == _FREE_FIELD, _in_a_free_field(data)),
        (has_directivity, _by_directivity(data, measured)),
        ((standard == "ISO 11202") & data.is_filled("distance"), _near_a_source(data)),
        (data.is_filled("K3"), stated.saying(step("K3 = {K3} dB, as stated", K3=stated.value))),
        (standard == "ISO 11202", unknown(blank(f"{ROOT}.distance | surface_levels | directivity | K3"))),
        (standard == "ISO 11204", unknown(blank(f"{ROOT}.surface_levels | directivity | K3"))),
    ]
    K3 = first(data.row.bind, options, unknown())
    return data.outside(K3, settle(K3.value) > formulas.LARGEST_K3, _TOO_LARGE, K3=K3.value, method=standard)


def _grade(data: RawData, method: Figure, standard: pl.Expr, K3: pl.Expr, distance: pl.Expr) -> Figure:
    """The grade that the measurement earns, or a worse one that the product states, as for a meter of class 2."""
    stated = method.value.str.extract(r"grade (\d)").cast(pl.Int64)
    is_hemi_anechoic, _remarks = data.row.is_set("room", "hemi-anechoic", "L_pA")
    adds_nothing = pl.max_horizontal(_K2(data).value, _near_a_source(data).value, data.cell("K3").value, 0.0) == 0
    is_precise = ((stated == 1) | is_hemi_anechoic) & adds_nothing & (distance >= formulas.LEAST_BACKGROUND_DISTANCE[1])
    in_a_free_field = pl.when(is_precise).then(1).otherwise(2)
    by_K3 = pl.when(settle(K3) <= formulas.LARGEST_K3_OF_GRADE_2).then(2).otherwise(3)
    earned = data.row.bind(pl.when(standard == _FREE_FIELD).then(in_a_free_field).otherwise(by_K3))
    grade = data.row.bind(pl.when(K3.is_not_null()).then(pl.max_horizontal(stated, earned)))
    return Figure(grade).saying(
        step("the measurement earns grade {grade}", grade == earned, grade=grade),
        note(
            "grade {stated} is stated, but the readings earn only grade {grade}",
            stated < grade,
            stated=stated,
            grade=grade,
        ),
    )


def _background(data: RawData) -> Figure:
    """The mean background. Where each period of a work cycle has its own, it counts by the period's duration."""
    plain = data.mean_level("L_BA")
    levels, durations = data.readings("L_BA"), data.readings("durations")
    if not levels.items or not durations.items:
        return plain
    by_duration = data.weighted_mean({index: item.value for index, item in levels.items.items()}, "durations")
    is_by_period = plain.value.is_not_null() & (levels.count == durations.count)
    return plain.but(value=data.row.bind(pl.when(is_by_period).then(by_duration.value).otherwise(plain.value)))


def _read_station(scope: Scope, data: RawData) -> _Station:
    """L_pA = L′_pA − K1 − K3 (ISO 11202, 8)."""
    bind = scope.row.bind
    method = _method(scope)
    standard = bind(method.value.str.head(len(_FREE_FIELD)))
    measured = data.mean_level("L_pA", "durations")
    has_background, background = data.readings("L_BA").is_filled, _background(data)
    distance = bind(settle(measured.value - background.value))
    K3 = _K3(data, standard, measured)
    grade = _grade(data, method, standard, K3.value, distance)
    least = bind(grade.value.replace_strict(formulas.LEAST_BACKGROUND_DISTANCE, default=None, return_dtype=pl.Float64))
    K1 = capped_background_correction(distance, least, pl.lit(formulas.NEGLIGIBLE_BACKGROUND_DISTANCE))
    K1 = bind(pl.when(has_background).then(K1).otherwise(0.0))
    level = derived(
        bind, pl.when(standard.is_not_null()).then(measured.value - K1 - K3.value), "dB", method, measured, K3
    )
    known = level.value.is_not_null()
    is_bound = bind((known & (~has_background | (distance < least))).fill_null(False))
    is_held = bind((known & (settle(K3.value) == formulas.LARGEST_K3)).fill_null(False))
    level = level.but(may_be_lower=level.may_be_lower | is_bound | is_held).saying(
        group(background.remarks, when=has_background),
        note("K3 is held at 7 dB, though the room may add more, so the level is only an upper bound", is_held),
        step(
            "K1 = {K1:2} dB, for a mean background of {background:2} dB",
            known & has_background,
            K1=K1,
            background=background.value,
        ),
        note(_UPPER_BOUND, is_bound),
        more_tests(_UPPER_BOUND, is_bound),
        step(
            "`L_pA` = {level:2} − K1 {K1:2} − K3 {K3:2} = {value:2} dB (`{method}`)",
            known,
            level=measured.value,
            K1=K1,
            K3=K3.value,
            value=level.value,
            method=standard,
        ),
        group(grade.remarks, when=known),
    )
    return _Station(_against_a_stated_K3(data, level, K3.value), standard, bind(pl.when(known).then(grade.value)))


def _against_a_stated_K3(data: RawData, level: Figure, K3: pl.Expr) -> Figure:
    """Where the room gives another K3 than the one stated, the level that follows from the latter is a rival."""
    if data.is_filled("K3") is NEVER:
        return level
    stated = data.cell("K3").value
    differs = data.row.bind((settle(stated - K3).abs() > _STATED_TO).fill_null(False))
    rival = pl.when(differs).then(level.value + K3 - stated).otherwise(level.value)
    remark = note("K3 is stated as {stated} dB, but {K3:2} dB follows from the method", differs, stated=stated, K3=K3)
    return level.but(rivals=extremes(data.row.bind, level.value, rival)).saying(remark)


def _flaw(data: RawData) -> Flaw:
    """Whatever cannot be used among the lists and the room. A period of a work cycle may also have lost its level."""
    readings, durations = data.readings("L_pA"), data.readings("durations")
    is_unpaired = data.row.bind(durations.is_filled & (durations.count != readings.count))
    why = invalid("`{name}` needs one duration for each reading", is_unpaired, name=data.name("durations"))
    flaws = [data.readings(key).flaw for key in ("L_pA", "L_BA", "durations", "surface_levels")]
    flaw = any_flaw([*flaws, data.flaw_in_single_cells(FIELD), Flaw(is_unpaired, why)])
    return Flaw(data.row.bind(readings.is_filled & flaw.where), group(flaw.remarks, when=readings.is_filled))


def emission_level(scope: Scope) -> Evidence | None:
    """L_pA from the readings."""
    data = _data(scope)
    if data is None or not data.readings("L_pA").items:
        return None
    bind, present = scope.row.bind, data.readings("L_pA").is_filled
    flaw = _flaw(data)
    level = _station(scope, data).level
    figure = level.but(value=bind(pl.when(~flaw.where).then(level.value))).saying(flaw.remarks)

    def bounds() -> Bounds:
        """Without the method or the room, the corrections still lie between none and their largest."""
        measured = data.mean_level("L_pA", "durations").value
        largest_K1 = background_correction(pl.lit(min(formulas.LEAST_BACKGROUND_DISTANCE.values())))
        return Bounds(bind(measured - largest_K1 - formulas.LARGEST_K3), measured)

    return Evidence(figure, present, flaw, bounds, has_inputs=present, has_raw_data=present)


def peak_level(scope: Scope) -> Evidence | None:
    """L_pC,peak: the highest reading, which takes no correction (ISO 11202, 8)."""
    data = _data(scope)
    if data is None or not (peaks := data.readings("L_pCpeak")).items:
        return None
    highest = scope.row.bind(pl.max_horizontal(item.value for item in peaks.items.values()))
    value = scope.row.bind(pl.when(~peaks.flaw.where).then(highest))
    working = step("`L_pCpeak` = {value} dB, the highest reading, uncorrected", value.is_not_null(), value=value)
    figure = Figure(value, "dB", group(peaks.remarks, working))
    return Evidence(
        figure, peaks.is_filled, peaks.flaw, lambda: Bounds(at_least=highest), peaks.is_filled, peaks.is_filled
    )


def with_earned_grade(scope: Scope, method: NamedMethod) -> NamedMethod:
    """The method with the grade that follows from the readings, in place of none or of a better one."""
    data = _data(scope)
    if data is None or not data.readings("L_pA").items:
        return method
    _level, standard, grade = _station(scope, data)
    name = method.name.value
    is_followed = grade.is_not_null() & (name.str.head(len(_FREE_FIELD)) == standard)
    worst = pl.max_horizontal(grade, name.str.extract(r"grade (\d)").cast(pl.Int64))
    graded = pl.when(is_followed).then(pl.format("{} grade {}", standard, worst)).otherwise(name)
    return method._replace(name=method.name.but(value=scope.row.bind(graded)))


def scatter(scope: Scope) -> list[USource]:
    """Repeated readings show part of σ_omc, which is then no less. The periods of a work cycle show nothing."""
    data = _data(scope)
    if data is None or len((readings := data.readings("L_pA")).items) < 2:
        return []
    are_repeats = scope.row.bind(readings.s.is_not_null() & ~data.readings("durations").is_filled)
    why: Remarks = basis("σ_omc from the scatter of {n} readings", n=readings.count)
    return [USource(Origin.FLOOR, are_repeats, Figure(readings.s, "dB", why))]
