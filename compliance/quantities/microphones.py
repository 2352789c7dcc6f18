"""Sound power from the levels at microphones on an enveloping surface (ISO 3744, ISO 3746)."""

import operator
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import polars as pl

from compliance.acoustics import sound_power as formulas
from compliance.acoustics.bands import ALL_THIRDS
from compliance.acoustics.curves import energy
from compliance.core.language import Phrase
from compliance.core.plan import NEVER, NO_NUMBER, any_of
from compliance.core.remarks import Remarks, assumption, blank, group, invalid, missing, more_tests, note, step
from compliance.core.rounding import settle
from compliance.quantities import fields
from compliance.quantities.evidence import Bounds, Evidence, Flaw, any_flaw
from compliance.quantities.figure import Figure, derived, first, unknown
from compliance.quantities.product_row import ProductRow
from compliance.quantities.scope import Scope

ROOT = "microphones"
_METHODS = formulas.SURFACE_METHODS
_WRONG_SURFACE = Phrase("the measurement surface is too close to the source, or its radius is outside 1 to 16 m")
_TOO_LIVE = Phrase("K2 = {K2:3} dB exceeds the {most} dB that `{method}` allows")
_TOO_FEW = Phrase("{n} microphone positions are fewer than the {fewest} that `{method}` needs")
_UPPER_BOUND = Phrase("the background is too close or not given, so the sound power is only an upper bound")

_LEVEL = fields.number("dB", -20, 180, weighting="")
_LENGTH = fields.positive("m", 100, datum=False)
_AREA = fields.positive("m²", 1e6, datum=False)

FIELD = fields.grouped(
    L_p=fields.spectrum(ALL_THIRDS, fields.listed(_LEVEL.but(low=0, open_low=True)), parts={}),
    L_B=fields.spectrum(ALL_THIRDS, fields.listed(_LEVEL.but(datum=False)), parts={}),
    L_pA=fields.listed(_LEVEL.but(low=0, open_low=True, weighting="A")),
    L_BA=fields.listed(_LEVEL.but(weighting="A", datum=False)),
    areas=fields.listed(_AREA),
    **dict.fromkeys(("radius", "length", "width", "height", "distance"), _LENGTH),
    **dict.fromkeys(("surface", "absorption_area", "room_surface"), _AREA),
    planes=fields.count(3),
    K2=fields.spread("dB", 30),
    volume=fields.positive("m³", 1e7, datum=False),
    reverberation_time=fields.positive("s", 100, datum=False),
    mean_absorption=fields.positive("", 1, datum=False),
    temperature=fields.number("°C", -40, 60, datum=False),
    pressure=fields.number("kPa", 50, 115, datum=False),
    altitude=fields.number("m", -500, 5500, datum=False),
)


def _outside(row: ProductRow, figure: Figure, when: pl.Expr, why: Phrase, **args: pl.Expr) -> Figure:
    """Marks a result that is outside the method's conditions. It is shown, but can neither pass nor fail."""
    when = row.bind(when.fill_null(False))
    figure = figure.but(may_be_lower=figure.may_be_lower | when, may_be_higher=figure.may_be_higher | when)
    return figure.saying(note(why, when, **args), invalid(why, when, **args))


def _is_filled(row: ProductRow, key: str) -> pl.Expr:
    return row.is_filled(f"{ROOT}.{key}")


def _cell(row: ProductRow, key: str) -> Figure:
    return row.cell(f"{ROOT}.{key}")


def _from_cells(row: ProductRow, formula: Callable[..., pl.Expr], *keys: str) -> Figure:
    """A formula's value from cells that it needs all of."""
    cells = [row.need(f"{ROOT}.{key}") for key in keys]
    return derived(row.bind, formula(*(cell.value for cell in cells)), "", *cells)


def _limit(method: pl.Expr, read: Callable[[formulas.SurfaceMethod], pl.Expr | float]) -> pl.Expr:
    """One of the limits of each product's method."""
    return pl.coalesce(pl.when(method == name).then(read(limits)) for name, limits in _METHODS.items())


class _Site(NamedTuple):
    """What all bands share: the method, the surface and the corrections."""

    row: ProductRow
    method: pl.Expr  # the standard, without its variant
    planes: pl.Expr  # how many reflecting planes there are
    surface: Figure  # S in m²
    weather: Figure  # C1 + C2
    K2: Figure
    remarks: Remarks


def _read_site(row: ProductRow) -> _Site:
    has_method, named = row.attribute("method", "L_WA", "L_W", "")
    method = row.bind(named.value.cast(pl.String).str.head(len("ISO 3744")))
    planes = row.bind(pl.when(_is_filled(row, "planes")).then(_cell(row, "planes").value).otherwise(1.0))
    surface = _surface(row, method, planes)
    remarks = group(
        named.remarks,
        _cell(row, "planes").remarks,
        blank("L_WA.method", ~has_method),
        invalid("microphone levels are read by ISO 3744 or ISO 3746 only", ~method.is_in(list(_METHODS))),
    )
    return _Site(row, method, planes, surface, _weather(row), _environment(row, method, surface), remarks)


def _surface(row: ProductRow, method: pl.Expr, planes: pl.Expr) -> Figure:
    """The area of the measurement surface: a hemisphere, a box, or as stated."""
    box = ("length", "width", "height", "distance")
    options = [
        (_is_filled(row, "radius"), _from_cells(row, partial(formulas.hemisphere_area, planes=planes), "radius")),
        (_is_filled(row, "distance"), _from_cells(row, partial(formulas.box_area, planes=planes), *box)),
        (_is_filled(row, "surface"), _cell(row, "surface")),
    ]
    surface = first(row.bind, options, unknown(blank(f"{ROOT}.radius | distance | surface")))
    length, width, height, distance = (_cell(row, key).value for key in box)
    radius = _cell(row, "radius").value
    source_size = ((length / 2) ** 2 + (width / 2) ** 2 + height**2).sqrt()
    wrong_radius = (method == "ISO 3744") & (~radius.is_between(1, 16) | (settle(radius - 2 * source_size) < 0))
    wrong = wrong_radius.fill_null(False) | (~_is_filled(row, "radius") & (distance < 0.25))
    working = step(
        "S = {area:2} m² over {planes} reflecting {planes:plane|planes}",
        surface.value.is_not_null(),
        area=surface.value,
        planes=planes,
    )
    return _outside(row, surface, wrong, _WRONG_SURFACE).saying(working)


def _environment(row: ProductRow, method: pl.Expr, surface: Figure) -> Figure:
    """K2 as stated, or from the room's absorption."""
    by_decay = _from_cells(row, formulas.room_absorption, "volume", "reverberation_time")
    by_estimate = _from_cells(row, operator.mul, "mean_absorption", "room_surface")
    options = [
        (_is_filled(row, "absorption_area"), _cell(row, "absorption_area")),
        (_is_filled(row, "reverberation_time"), by_decay),
        (_is_filled(row, "mean_absorption"), by_estimate),
    ]
    lacking = unknown(blank(f"{ROOT}.K2 | absorption_area | reverberation_time | mean_absorption"))
    room = first(row.bind, options, lacking)
    from_room = derived(row.bind, formulas.environmental_correction(surface.value, room.value), "", room)
    K2 = first(row.bind, [(_is_filled(row, "K2"), _cell(row, "K2"))], from_room)
    most = _limit(method, lambda limits: float(limits.largest_K2))
    return _outside(row, K2, settle(K2.value - most) > 0, _TOO_LIVE, K2=K2.value, most=most, method=method)


def _weather(row: ProductRow) -> Figure:
    """The meteorological correction. Incomplete weather data count as none, unless they show that it is needed."""
    has_pressure = _is_filled(row, "pressure")
    has_altitude = _is_filled(row, "altitude")
    at_altitude = _from_cells(row, formulas.pressure_at, "altitude")
    lacking = unknown(blank(f"{ROOT}.pressure | altitude"))
    pressure = first(row.bind, [(has_pressure, _cell(row, "pressure")), (has_altitude, at_altitude)], lacking)
    temperature = row.need(f"{ROOT}.temperature")
    value = formulas.meteorological_correction(pressure.value, temperature.value)
    complete = _is_filled(row, "temperature") & (has_pressure | has_altitude)
    required = (temperature.value < 10) | (pressure.value < formulas.pressure_at(pl.lit(500.0)))
    refused = any_of(row.is_refused(f"{ROOT}.{key}") for key in ("temperature", "pressure", "altitude"))
    uncorrected = assumption("no meteorological correction: the site is assumed below 500 m and above 10 °C")
    return first(
        row.bind,
        [(complete | required | refused, derived(row.bind, value, "", pressure, temperature))],
        Figure(pl.lit(0.0), remarks=uncorrected),
    )


def _mean_level(row: ProductRow, name: str) -> Figure:
    """The energy mean over the positions, weighted by their areas where those are given."""
    levels = row.readings(name)
    areas = row.readings(f"{ROOT}.areas")
    if not levels.items:
        return unknown(blank(name))
    weights = {
        index: pl.when(areas.is_filled & (index > 0)).then(areas.items.get(index, Figure()).value).otherwise(1.0)
        for index in levels.items
    }
    present = {index: item.value.is_not_null() for index, item in levels.items.items()}
    unpaired = any_of(present[index] & weights[index].is_null() for index in weights)
    energies = pl.sum_horizontal(weights[index] * energy(item.value) for index, item in levels.items.items())
    area = pl.sum_horizontal(pl.when(present[index]).then(weights[index]) for index in weights)
    value = pl.when(levels.mean.is_not_null() & ~unpaired).then(10 * (energies / area).log10())
    remarks = group(levels.remarks, areas.remarks, blank(name, ~levels.is_filled), blank(f"{ROOT}.areas", unpaired))
    return Figure(row.bind(value), "dB", remarks)


def _lost_positions(row: ProductRow, name: str) -> Flaw:
    """A band whose list ends before that of another band has lost its last positions."""
    counts = (row.readings(f"{ROOT}.L_p.{band}").count for band in row.bands(f"{ROOT}.L_p"))
    most = row.once((ROOT, "positions"), lambda: row.bind(pl.max_horizontal(counts)))
    is_short = row.bind(~row.is_filled(name) & row.readings(name).count.is_between(1, most, closed="left"))
    return Flaw(is_short, missing("`{name}` has fewer positions than another band", is_short, name=name))


def _fewest_positions(site: _Site) -> pl.Expr:
    """How many positions the method needs. A box beside a wall has no confirmed figure, so the hemisphere's serves."""

    def fewest(limits: formulas.SurfaceMethod) -> pl.Expr:
        by_planes = [pl.when(site.planes == n).then(least) for n, least in enumerate(limits.hemisphere_positions, 1)]
        free_box = ~_is_filled(site.row, "radius") & (site.planes == 1)
        return pl.when(free_box).then(limits.box_positions).otherwise(pl.coalesce(by_planes))

    return _limit(site.method, fewest)


def sound_power(scope: Scope) -> Evidence | None:
    """L_W in one band, or L_WA, from the microphones."""
    row, band = scope.row, scope.band
    if scope.sibling(ROOT) != ROOT:  # the microphones belong to no further instance
        return None
    present = row.has_data_under(f"{ROOT}.L_p" if band else f"{ROOT}.L_pA")
    if present is NEVER:
        return None
    site = row.once(ROOT, lambda: _read_site(row))
    name = f"{ROOT}.L_p.{band}" if band else f"{ROOT}.L_pA"
    background = f"{ROOT}.L_B.{band}" if band else f"{ROOT}.L_BA"
    has_levels = row.readings(name).is_filled
    flaw = _flaw(row, name, background, band)
    flaw = Flaw(row.bind(has_levels & flaw.where), group(flaw.remarks, when=has_levels))
    figure = _sound_power(site, name, background, band)
    figure = figure.but(value=row.bind(pl.when(~flaw.where).then(figure.value))).saying(flaw.remarks)
    return Evidence(
        figure, present, flaw, lambda: _at_least(site, name), has_inputs=has_levels, has_raw_data=has_levels
    )


def _flaw(row: ProductRow, name: str, background: str, band: int | None) -> Flaw:
    """Whatever cannot be used among the levels, the background, the areas and the cells that describe the site."""
    flaws = [row.readings(each).flaw for each in (name, background, f"{ROOT}.areas")]
    single_cells = [f"{ROOT}.{key}" for key, part in FIELD.parts.items() if part.kind == "number" and not part.parts]
    flaws.append(row.flaw(*single_cells))
    if band is not None:
        flaws.append(_lost_positions(row, name))
    return any_flaw(flaws)


def _at_least(site: _Site, name: str) -> Bounds:
    """What the levels prove where the method, the room or the weather is not given: K1 and K2 at their largest."""
    largest_K1 = formulas.background_correction(
        pl.lit(min(method.least_background_distance for method in _METHODS.values()))
    )
    K2 = pl.coalesce(site.K2.value, pl.lit(max(method.largest_K2 for method in _METHODS.values())))
    level = _mean_level(site.row, name).value - largest_K1 - K2 + 10 * site.surface.value.log10()
    return Bounds(at_least=site.row.bind(level))


def _sound_power(site: _Site, name: str, background_name: str, band: int | None) -> Figure:
    """L_W = L_p − K1 − K2 + 10 lg S + C1 + C2 (ISO 3744, 8.2), in one band or A-weighted."""
    row = site.row
    level = _mean_level(row, name)
    has_background = row.readings(background_name).is_filled
    background = _mean_level(row, background_name)
    least = _limit(site.method, lambda limits: float(limits.least_background_distance))
    distance = row.bind(settle(level.value - background.value))
    negligible = _limit(site.method, lambda limits: float(limits.negligible_background_distance))
    K1 = formulas.capped_background_correction(distance, least, negligible)
    K1 = row.bind(pl.when(least.is_null()).then(NO_NUMBER).when(has_background).then(K1).otherwise(0.0))
    value = level.value - K1 - site.K2.value + 10 * site.surface.value.log10() + site.weather.value
    figure = derived(row.bind, value, "dB", level, site.surface, site.K2, site.weather)
    known = figure.value.is_not_null()
    bound = row.bind(known & (~has_background | (distance < least)).fill_null(False))
    figure = figure.but(may_be_lower=figure.may_be_lower | bound).saying(
        site.remarks,
        group(background.remarks, when=has_background),
        note(_UPPER_BOUND, bound),
        more_tests(_UPPER_BOUND, bound),
        step(
            "`{name}` = {level:2} − K1 {K1:2} − K2 {K2:2} + 10 lg S {area:2} + weather {weather:2} = {value:2} dB",
            known,
            name=f"L_W.{band}" if band else "L_WA",
            level=level.value,
            K1=K1,
            K2=site.K2.value,
            area=10 * site.surface.value.log10(),
            weather=site.weather.value,
            value=figure.value,
        ),
        note("the level is given as a surface mean, so the number of positions is not checked", row.is_filled(name)),
    )
    count = row.readings(name).count
    fewest = _fewest_positions(site)
    too_few = known & ~row.is_filled(name) & (count < fewest)
    return _outside(row, figure, too_few, _TOO_FEW, n=count, fewest=fewest, method=site.method)
