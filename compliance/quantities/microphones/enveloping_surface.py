"""Sound power from the levels on a surface round the machine (ISO 3744, ISO 3746)."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import polars as pl

from compliance.acoustics import sound_power as formulas
from compliance.acoustics.curves import energy
from compliance.core.language import Phrase
from compliance.core.plan import NO_NUMBER, any_of
from compliance.core.remarks import SILENCE, Remarks, assumption, blank, group, note, step
from compliance.core.rounding import settle
from compliance.quantities.figure import Figure, derived, first, unknown
from compliance.quantities.microphones.site import ROOT, Site

_METHODS = formulas.SURFACE_METHODS
_WRONG_SURFACE = Phrase("the measurement surface is too close to the source, or its radius is outside 1 to 16 m")
_TOO_LIVE = Phrase("K2 = {K2:3} dB exceeds the {most} dB that `{method}` allows")
TOO_FEW = Phrase("{n} microphone positions are fewer than the {fewest} that `{method}` needs")


def _limit(site: Site, read: Callable[[formulas.SurfaceMethod], pl.Expr | float]) -> pl.Expr:
    """One of the limits of each product's method."""
    return pl.coalesce(pl.when(site.method == name).then(read(limits)) for name, limits in _METHODS.items())


class _Envelope(NamedTuple):
    """What all bands share."""

    planes: pl.Expr  # how many reflecting planes there are
    surface: Figure  # S in m²
    weather: Figure  # C1 + C2


def _envelope(site: Site) -> _Envelope:
    def read() -> _Envelope:
        stated = site.data.cell("planes")
        planes = site.data.row.bind(pl.when(site.data.is_filled("planes")).then(stated.value).otherwise(1.0))
        return _Envelope(planes, _surface(site, planes).saying(stated.remarks), _weather(site))

    return site.data.row.once((ROOT, "envelope"), read)


def _surface(site: Site, planes: pl.Expr) -> Figure:
    """The area of the measurement surface: a hemisphere, a box, or as stated."""
    data = site.data
    box = data.from_cells(partial(formulas.box_area, planes=planes), "length", "width", "height", "distance")
    options = [
        (data.is_filled("radius"), data.from_cells(partial(formulas.hemisphere_area, planes=planes), "radius")),
        (data.is_filled("distance"), box),
        (data.is_filled("surface"), data.cell("surface")),
    ]
    surface = first(data.row.bind, options, unknown(blank(f"{ROOT}.radius | distance | surface")))
    radius = data.cell("radius").value
    is_too_near = settle(radius - 2 * site.source_size) < 0
    wrong_radius = (site.method == "ISO 3744") & (~radius.is_between(1, 16) | is_too_near)
    wrong = wrong_radius.fill_null(False) | (~data.is_filled("radius") & (data.cell("distance").value < 0.25))
    working = step(
        "S = {area:2} m² over {planes} reflecting {planes:plane|planes}",
        surface.value.is_not_null(),
        area=surface.value,
        planes=planes,
    )
    return data.outside(site.against_a_stated_area(surface), wrong, _WRONG_SURFACE).saying(working)


def _environment(site: Site, band: int | None) -> Figure:
    """K2 as stated, or from the room's absorption. A figure for the band goes before one for all bands."""
    data = site.data
    is_by_band = any(data.row.has_column(data.name(f"{key}.{band}")) for key in _BY_BAND)
    own_band = band if is_by_band else None
    return data.row.once((ROOT, "K2", own_band), lambda: _K2(site, own_band))


_BY_BAND = ("K2", "absorption_area", "reverberation_time")


def _K2(site: Site, band: int | None) -> Figure:
    data, bind = site.data, site.data.row.bind
    names = f"{ROOT}.K2 | absorption_area | reverberation_time | mean_absorption"
    has_bands = any(data.row.bands(data.name(key)) for key in _BY_BAND)
    lacking = blank(names, hint=Phrase("give it for every band of the levels, or once for all")) if has_bands else None
    room = first(bind, data.absorption(band), unknown(lacking or blank(names)))
    from_room = derived(bind, formulas.environmental_correction(_envelope(site).surface.value, room.value), "", room)
    stated = [f"K2.{band}", "K2"] if band else ["K2"]
    K2 = first(bind, [(data.is_filled(key), data.cell(key)) for key in stated], from_room)
    most = _limit(site, lambda limits: float(limits.largest_K2))
    return data.outside(K2, settle(K2.value - most) > 0, _TOO_LIVE, K2=K2.value, most=most, method=site.method)


def _weather(site: Site) -> Figure:
    """The meteorological correction. Incomplete weather data count as none, unless they show that it is needed."""
    data, pressure, temperature = site.data, site.pressure, site.temperature
    value = formulas.meteorological_correction(pressure.value, temperature.value)
    complete = data.is_filled("temperature") & (data.is_filled("pressure") | data.is_filled("altitude"))
    required = (temperature.value < 10) | (pressure.value < formulas.pressure_at(pl.lit(500.0)))
    refused = any_of(data.row.is_refused(data.name(key)) for key in ("temperature", "pressure", "altitude"))
    uncorrected = assumption("no meteorological correction: the site is assumed below 500 m and above 10 °C")
    return first(
        data.row.bind,
        [(complete | required | refused, derived(data.row.bind, value, "", pressure, temperature))],
        Figure(pl.lit(0.0), remarks=uncorrected),
    )


def _fewest_positions(site: Site) -> pl.Expr:
    """How many positions the method needs. A box beside a wall has no confirmed figure, so the hemisphere's serves."""
    planes = _envelope(site).planes

    def fewest(limits: formulas.SurfaceMethod) -> pl.Expr:
        by_planes = [pl.when(planes == n).then(least) for n, least in enumerate(limits.hemisphere_positions, 1)]
        free_box = ~site.data.is_filled("radius") & (planes == 1)
        return pl.when(free_box).then(limits.box_positions).otherwise(pl.coalesce(by_planes))

    return _limit(site, fewest)


def _weighted_at_each_position(site: Site, by_band: bool) -> list[pl.Expr]:
    """The A-weighted level at each numbered position, as measured or as the sum of its bands."""
    data = site.data
    if not by_band:
        return [item.value for position, item in data.readings("L_pA").items.items() if position]
    energies: dict[int, list[pl.Expr]] = {}
    for band in data.row.bands(data.name("L_p")):
        for position, item in data.readings(f"L_p.{band}").items.items():
            if position:
                energies.setdefault(position, []).append(energy(item.value + formulas.A_WEIGHTING[band]))
    sums = [data.row.bind(pl.sum_horizontal(bands)) for bands in energies.values()]
    return [pl.when(summed > 0).then(10 * summed.log10()) for summed in sums]


def _about_the_range(site: Site, by_band: bool) -> Remarks:
    """ISO 3744 asks for more positions where the A-weighted levels differ by more decibels than there are positions."""
    bind = site.data.row.bind
    levels = list(map(bind, _weighted_at_each_position(site, by_band)))
    if not levels:
        return SILENCE
    span = bind(settle(pl.max_horizontal(levels) - pl.min_horizontal(levels)))
    count = pl.sum_horizontal(level.is_not_null() for level in levels)
    return note(
        "the A-weighted levels range over {span:1} dB between the positions, so ISO 3744 asks for more positions",
        bind((site.method == "ISO 3744") & (span > formulas.WIDEST_RANGE) & (span > count)),
        span=span,
    )


def at_least(site: Site, levels: str, band: int | None) -> pl.Expr:
    """What the levels prove where the method, the room or the weather is not given: K1 and K2 at their largest."""
    least_distance = min(method.least_background_distance for method in _METHODS.values())
    largest_K1 = formulas.background_correction(pl.lit(least_distance))
    K2 = pl.coalesce(_environment(site, band).value, pl.lit(max(method.largest_K2 for method in _METHODS.values())))
    return site.data.mean_level(levels, "areas").value - largest_K1 - K2 + 10 * _envelope(site).surface.value.log10()


def sound_power(site: Site, levels: str, background: str, band: int | None) -> Figure:
    """L_W = L_p − K1 − K2 + 10 lg S + C1 + C2 (ISO 3744, 8.2), in one band or A-weighted."""
    data, row = site.data, site.data.row
    _planes, surface, weather = _envelope(site)
    K2 = _environment(site, band)
    level = data.mean_level(levels, "areas")
    has_background = data.readings(background).is_filled
    noise = data.mean_level(background, "areas")
    least = _limit(site, lambda limits: float(limits.least_background_distance))
    distance = row.bind(settle(level.value - noise.value))
    negligible = _limit(site, lambda limits: float(limits.negligible_background_distance))
    K1 = formulas.capped_background_correction(distance, least, negligible)
    K1 = row.bind(pl.when(least.is_null()).then(NO_NUMBER).when(has_background).then(K1).otherwise(0.0))
    value = level.value - K1 - K2.value + 10 * surface.value.log10() + weather.value
    figure = derived(row.bind, value, "dB", level, surface, K2, weather)
    known = figure.value.is_not_null()
    figure = figure.saying(group(noise.remarks, when=has_background))
    figure = site.as_upper_bound(figure, ~has_background | (distance < least)).saying(
        step(
            "`{name}` = {level:2} − K1 {K1:2} − K2 {K2:2} + 10 lg S {area:2} + weather {weather:2} = {value:2} dB",
            known,
            name=f"L_W.{band}" if band else "L_WA",
            level=level.value,
            K1=K1,
            K2=K2.value,
            area=10 * surface.value.log10(),
            weather=weather.value,
            value=figure.value,
        ),
        site.about_a_stated_mean(levels),
        row.once((ROOT, "range", bool(band)), lambda: _about_the_range(site, bool(band))),
    )
    count = data.readings(levels).count
    fewest = _fewest_positions(site)
    too_few = known & ~data.is_filled(levels) & (count < fewest)
    return data.outside(figure, too_few, TOO_FEW, n=count, fewest=fewest, method=site.method)
