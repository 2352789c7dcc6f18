"""Sound power in a reverberation room (ISO 3741) and in a free-field room (ISO 3745).

Both correct each position for the background before they take the mean, which ISO 3744 does the other way round.
"""

import math
from typing import NamedTuple

import polars as pl

from compliance.acoustics import precision_rooms as formulas
from compliance.acoustics.bands import midband
from compliance.acoustics.reverberation import air_attenuation
from compliance.acoustics.sound_power import background_correction, meteorological_correction, radiation_correction
from compliance.core.language import Phrase
from compliance.core.plan import NEVER, NO_NUMBER, any_of
from compliance.core.remarks import assumption, blank, group, invalid, missing, note, step
from compliance.core.rounding import settle
from compliance.quantities.figure import Figure, Option, derived, extremes, first, unknown
from compliance.quantities.microphones.enveloping_surface import TOO_FEW
from compliance.quantities.microphones.site import Site

_OUT_OF_RANGE = Phrase("ISO 3741 covers 100 Hz to 10 kHz only: leave out the band {band} Hz")
_TOO_SMALL = Phrase("at {band} Hz, ISO 3741 needs a room of {least} m³, or one that is qualified for it: {how}")
_TOO_DEAD = Phrase("at {band} Hz, ISO 3741 needs T above V/S = {least:2} s, or a room that is qualified: {how}")
_TONAL = Phrase(
    "at {band} Hz the positions deviate by {s:2} dB, over the 1.5 dB of ISO 3741, so tones are likely; "
    "that needs more positions or a qualification for tones: {how}"
)
_HOW = Phrase("say so under `microphones.qualified`")
_WEAK_REFERENCE = Phrase("the reference source is not clear of the background, so the sound power may be too low")
_TOO_NEAR = Phrase("ISO 3745 needs a radius of 1 m, and of twice the size of the source (unverified)")
_SPARSE = Phrase("{n} microphone positions are fewer than the {fewest} that ISO 3745 needs here (unverified)")
_NO_FREE_FIELD = Phrase("ISO 3745 is for a free field, with no K2 and no wall: follow ISO 3744 for this site")
_METHODS_AGREE_TO = 3.0  # dB, the largest σ_R0 of a band by ISO 3741


def options(site: Site, band: int | None) -> list[Option]:
    """Where each of the two methods is followed, with the level that it gives."""
    if band is None:
        why = invalid("`{method}` needs the levels by band, under `microphones.L_p`", method=site.method)
        return [(site.method.is_in(["ISO 3741", "ISO 3745"]), unknown(why))]
    return [
        (site.method == "ISO 3741", _in_a_reverberation_room(site, band)),
        (site.method == "ISO 3745", _in_a_free_field(site, band)),
    ]


def at_least(site: Site, band: int | None) -> pl.Expr:
    """What the levels in a reverberation room prove where its climate is not given: the main terms alone."""
    data = site.data
    if band is None or not data.row.under(data.name("volume")) + data.row.under(data.name("L_Wr")):
        return NO_NUMBER
    fastest = formulas.speed_of_sound(pl.lit(60.0))
    absorption = formulas.absorption_area(data.cell("volume").value, _decay_time(site, band).value, fastest)
    by_comparison = data.cell(f"L_Wr.{band}").value - data.mean_level(f"L_pr.{band}").value
    room = pl.coalesce(by_comparison, 10 * absorption.log10() - 6)
    largest_K1 = background_correction(pl.lit(formulas.least_background_distance(band)))
    return pl.when(site.method == "ISO 3741").then(data.mean_level(f"L_p.{band}", "areas").value - largest_K1 + room)


class _Corrected(NamedTuple):
    """The levels of one band, each corrected for the background."""

    mean: Figure
    K1: pl.Expr  # by how much the mean has fallen
    is_held: pl.Expr  # K1 is held at some position


def _corrected(site: Site, spectrum: str, band: int) -> _Corrected:
    return site.data.row.once(("corrected", spectrum, band), lambda: _correct(site, spectrum, band))


def _correct(site: Site, spectrum: str, band: int) -> _Corrected:
    """Each position has a background of its own, or one serves for all."""
    data, bind = site.data, site.data.row.bind
    key = f"{spectrum}.{band}"
    levels, background = data.readings(key), data.readings(f"L_B.{band}")
    measured = data.mean_level(key, "areas")
    if not levels.items or not background.items:
        return _Corrected(measured, pl.lit(0.0), NEVER)
    is_shared = (background.count == 1) | data.is_filled(key)
    shared = data.mean_level(f"L_B.{band}", "areas").value
    corrected, distances = {}, []
    for position, level in levels.items.items():
        own = background.items.get(position, Figure()).value
        distances.append(bind(level.value - pl.when(is_shared).then(shared).otherwise(own)))
        corrected[position] = level.value - formulas.position_correction(distances[-1], band).fill_null(0.0)
    is_unpaired = bind(levels.is_filled & background.is_filled & ~is_shared & (background.count != levels.count))
    mean = data.weighted_mean(corrected, "areas").value
    value = bind(pl.when(measured.value.is_not_null() & ~is_unpaired).then(mean))
    unpaired = missing("`{name}` needs one level, or one for each position", is_unpaired, name=data.name(f"L_B.{band}"))
    is_held = settle(pl.min_horizontal(distances)) < formulas.least_background_distance(band)
    figure = Figure(value, "dB", group(measured.remarks, background.remarks, unpaired))
    return _Corrected(figure, measured.value - value, bind(is_held.fill_null(False)))


def _lacking(site: Site, *keys: str) -> Figure | None:
    """Names what a method needs, if the table has no column for some of it. That spares building the rest."""
    data = site.data
    has_pressure = data.row.has_column(data.name("pressure"), data.name("altitude"))
    if has_pressure and all(data.row.under(data.name(key)) for key in ("temperature", *keys)):
        return None
    needs = [blank(data.name(key), ~any_of(map(data.row.is_filled, data.row.under(data.name(key))))) for key in keys]
    return unknown(*needs, site.temperature.remarks, site.pressure.remarks)


def _with_its_background(site: Site, figure: Figure, band: int) -> Figure:
    lacks_it = ~site.data.readings(f"L_B.{band}").is_filled
    figure = site.as_upper_bound(figure, lacks_it | _corrected(site, "L_p", band).is_held)
    return figure.saying(site.about_a_stated_mean(f"L_p.{band}"))


def _decay_time(site: Site, band: int) -> Figure:
    """T in the band. One time for the whole room serves only a product that has no other band."""
    data = site.data
    has_band = (data.readings(f"L_p.{each}").is_filled for each in data.row.bands(data.name("L_p")))
    is_alone = data.row.once("one band alone", lambda: data.row.bind(pl.sum_horizontal(has_band) == 1))
    key = f"reverberation_time.{band}"
    serves = is_alone & data.is_filled("reverberation_time") & ~data.is_filled(key)
    return first(data.row.bind, [(serves, data.cell("reverberation_time"))], data.need(key))


def _in_a_reverberation_room(site: Site, band: int) -> Figure:
    data, row = site.data, site.data.row
    reference = [*row.under(data.name("L_Wr")), *row.under(data.name("L_pr"))]
    has_reference = row.once("has a reference source", lambda: row.bind(any_of(map(row.is_filled, reference))))
    direct = _lacking(site, "volume", "room_surface", "reverberation_time") or _direct(site, band)
    if has_reference is NEVER:
        return direct
    compared = _lacking(site, "L_Wr", "L_pr") or _against_the_direct_method(site, _by_comparison(site, band), direct)
    return first(row.bind, [(has_reference, compared)], direct)


def _against_the_direct_method(site: Site, compared: Figure, direct: Figure) -> Figure:
    """Where the readings serve both methods and the two results lie far apart, the direct one is a rival."""
    bind = site.data.row.bind
    differs = bind(((direct.value - compared.value).abs() > _METHODS_AGREE_TO).fill_null(False))
    rival = pl.when(differs).then(direct.value).otherwise(compared.value)
    remark = note("the direct method and the comparison differ by over 3 dB: check the reference source", differs)
    return compared.but(rivals=extremes(bind, compared.value, rival)).saying(remark)


def _direct(site: Site, band: int) -> Figure:
    """L_W = L_p + 10 lg A + 4.34 A/S + 10 lg(1 + S·c / 8·V·f) + C1 + C2 − 6 (ISO 3741, 9.1.4)."""
    data, bind = site.data, site.data.row.bind
    level, K1, _is_held = _corrected(site, "L_p", band)
    volume, walls, time = data.need("volume"), data.need("room_surface"), _decay_time(site, band)
    c = bind(formulas.speed_of_sound(site.temperature.value))
    absorption = bind(formulas.absorption_area(volume.value, time.value, c))
    terms = {
        "room": 10 * absorption.log10(),
        "air": formulas.air_term(absorption, walls.value),
        "boundary": formulas.boundary_term(walls.value, volume.value, c, band),
        "weather": meteorological_correction(site.pressure.value, site.temperature.value),
    }
    value = level.value + sum(terms.values()) - 6
    figure = derived(bind, value, "dB", level, volume, walls, time, site.temperature, site.pressure)
    working = step(
        "`{name}` = {level:2} − K1 {K1:2} + 10 lg A {room:2} + air {air:2} + walls {boundary:2} + weather {weather:2} "
        "− 6 = {value:2} dB (ISO 3741, direct)",
        figure.value.is_not_null(),
        name=f"L_W.{band}",
        level=level.value + K1,
        K1=K1,
        value=figure.value,
        **terms,
    )
    return _within_iso_3741(site, figure.saying(working), band)


def _by_comparison(site: Site, band: int) -> Figure:
    """L_W = L_Wr + L_p − L_pr + C2 (ISO 3741, 9.1.5)."""
    data, bind = site.data, site.data.row.bind
    machine, reference = _corrected(site, "L_p", band), _corrected(site, "L_pr", band)
    power = data.need(f"L_Wr.{band}")
    C2 = radiation_correction(site.pressure.value, site.temperature.value)
    positions, own_positions = data.readings(f"L_p.{band}").count, data.readings(f"L_pr.{band}").count
    is_unpaired = bind((positions > 1) & (own_positions > 1) & (positions != own_positions))
    value = pl.when(~is_unpaired).then(power.value + machine.mean.value - reference.mean.value + C2)
    figure = derived(bind, value, "dB", power, machine.mean, reference.mean, site.temperature, site.pressure).saying(
        missing("`{name}` needs one level, or one for each position", is_unpaired, name=data.name(f"L_pr.{band}"))
    )
    known = figure.value.is_not_null()
    figure = figure.saying(
        step(
            "`{name}` = reference {power:2} + {level:2} − {reference:2} + weather {weather:2} = {value:2} dB, "
            "from levels that are corrected for the background (ISO 3741, comparison)",
            known,
            name=f"L_W.{band}",
            power=power.value,
            level=machine.mean.value,
            reference=reference.mean.value,
            weather=C2,
            value=figure.value,
        ),
        note(
            "the room is not checked against ISO 3741: that takes its volume, its surface and its reverberation times",
            known
            & (data.cell("volume").value + data.cell("room_surface").value + _decay_time(site, band).value).is_null(),
        ),
    )
    # A background that is not given raises the quieter of the two sources more.
    may_be_masked = ~data.readings(f"L_B.{band}").is_filled & (reference.mean.value < machine.mean.value)
    figure = data.outside(figure, known & (reference.is_held | may_be_masked), _WEAK_REFERENCE)
    return _within_iso_3741(site, figure, band)


def _within_iso_3741(site: Site, figure: Figure, band: int) -> Figure:
    """Holds a band to the conditions on the room and the positions. A qualification replaces some of them."""
    data = site.data
    known = figure.value.is_not_null()
    levels, volume = data.readings(f"L_p.{band}"), data.cell("volume").value
    figure = _with_its_background(site, figure, band)
    if band not in formulas.REVERBERATION_BANDS:
        return data.outside(figure, known, _OUT_OF_RANGE, band=band)
    qualified = data.cell("qualified")
    is_qualified = data.is_filled("qualified")
    least_time = volume / data.cell("room_surface").value
    is_dead = (band < formulas.LIVE_BELOW) & (settle(_decay_time(site, band).value - least_time) <= 0)
    is_tonal = (settle(levels.s) > formulas.LARGEST_DEVIATION) & qualified.value.cast(pl.String).ne_missing("tones")
    is_sparse = ~data.is_filled(f"L_p.{band}") & (levels.count < formulas.FEWEST_ROOM_POSITIONS)
    least = formulas.least_volume(band)
    figure = data.outside(
        figure, known & ~is_qualified & (volume < least), _TOO_SMALL, band=band, least=least, how=_HOW
    )
    figure = data.outside(figure, known & ~is_qualified & is_dead, _TOO_DEAD, band=band, least=least_time, how=_HOW)
    figure = data.outside(figure, known & is_tonal, _TONAL, band=band, s=levels.s, how=_HOW)
    fewest = formulas.FEWEST_ROOM_POSITIONS
    figure = data.outside(figure, known & is_sparse, TOO_FEW, n=levels.count, fewest=fewest, method="ISO 3741")
    return figure.saying(
        qualified.remarks,
        assumption("the reverberation room is taken to be qualified, as stated", known & is_qualified),
    )


def _sphere(site: Site) -> Figure:
    """S in m²: a sphere in an anechoic room, and half of one over a reflecting floor."""
    data = site.data
    radius = data.need("radius")
    name = site.variant.value
    halves = pl.when(name == "ISO 3745 anechoic").then(2).when(name == "ISO 3745 hemi-anechoic").then(1)
    surface = derived(data.row.bind, halves * 2 * math.pi * radius.value**2, "", radius, site.variant)
    surface = surface.saying(missing("ISO 3745 needs `L_WA.room`: anechoic or hemi-anechoic", name == "ISO 3745"))
    # Without a floor, the source's centre is the middle of its box.
    size = pl.when(halves == 1).then(site.source_size).otherwise(_half_diagonal(site))
    is_too_near = (radius.value < 1) | (settle(radius.value - 2 * size) < 0)
    has_a_room = any_of(data.row.cell(name).value > 0 for name in data.row.under(data.name("K2")))
    planes = data.cell("planes").value
    has_walls = (planes > 1) | ((planes == 1) & (halves == 2))
    surface = data.outside(site.against_a_stated_area(surface), is_too_near, _TOO_NEAR)
    return data.outside(surface, has_a_room | has_walls, _NO_FREE_FIELD)


def _half_diagonal(site: Site) -> pl.Expr:
    length, width, height = (site.data.cell(key).value for key in ("length", "width", "height"))
    return (length**2 + width**2 + height**2).sqrt() / 2


def _in_a_free_field(site: Site, band: int) -> Figure:
    """L_W = L_p + 10 lg S + C1 + C2 + C3 (ISO 3745, 9.5)."""
    data, bind = site.data, site.data.row.bind
    if lacking := _lacking(site, "radius", "humidity"):
        return lacking
    level, K1, _is_held = _corrected(site, "L_p", band)
    surface = data.row.once("sphere", lambda: _sphere(site))
    humidity, temperature, pressure = data.need("humidity"), site.temperature, site.pressure
    attenuation = bind(air_attenuation(midband(band), temperature.value, humidity.value, pressure.value))
    terms = {
        "area": 10 * surface.value.log10(),
        "weather": meteorological_correction(pressure.value, temperature.value, zero_celsius=273),
        "air": formulas.air_absorption_correction(attenuation, data.cell("radius").value),
    }
    figure = derived(bind, level.value + sum(terms.values()), "dB", level, surface, temperature, pressure, humidity)
    known = figure.value.is_not_null()
    working = step(
        "`{name}` = {level:2} − K1 {K1:2} + 10 lg S {area:2} + weather {weather:2} + air {air:2} = {value:2} dB "
        "(ISO 3745)",
        known,
        name=f"L_W.{band}",
        level=level.value + K1,
        K1=K1,
        value=figure.value,
        **terms,
    )
    levels = data.readings(f"L_p.{band}")
    values = [item.value for item in levels.items.values()] or [NO_NUMBER]
    is_wide = settle(pl.max_horizontal(values) - pl.min_horizontal(values)) >= levels.count / 2
    fewest = bind(
        pl.when(is_wide).then(formulas.POSITIONS_FOR_A_WIDE_RANGE).otherwise(formulas.FEWEST_SPHERE_POSITIONS)
    )
    is_sparse = known & ~data.is_filled(f"L_p.{band}") & (levels.count < fewest)
    figure = _with_its_background(site, figure.saying(working), band)
    return data.outside(figure, is_sparse, _SPARSE, n=levels.count, fewest=fewest)
