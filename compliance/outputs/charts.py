"""Charts of spectra and budgets as inline SVG. Shapes, dashes and labels carry the meaning; colour only repeats it."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from markupsafe import Markup

from compliance.acoustics.bands import ALL_OCTAVES
from compliance.core.language import _, number
from compliance.outputs.svg import (
    BLUE,
    PALE,
    RED,
    Area,
    Point,
    Scale,
    box,
    dot,
    image,
    line,
    path,
    round_ticks,
    scale,
    symbol_text,
    text,
)
from compliance.wording.names import budget_input_in_words

ByBand = Mapping[int, float]


_SPECTRUM = Area(left=42, right=392, top=20, bottom=290)

_UNCERTAINTY_STYLE = f'fill="{BLUE}" fill-opacity="0.16"'
_CURVE_STYLE = f'fill="none" stroke="{RED}" stroke-width="1.6" stroke-dasharray="6 4"'
_MEASURED_STYLE = f'fill="none" stroke="{BLUE}" stroke-width="1.8"'


def spectrum_chart(
    values: ByBand, U: ByBand, curve: ByBand, unit: str = "", marks: ByBand | None = None, symbol: str = ""
) -> Markup:
    """A spectrum with its uncertainty band and the shifted reference curve.

    `marks` are octave values beside thirds. Without a unit the values are coefficients, and the axis spans 0 to 1.
    """
    marks = marks or {}
    ticks = _value_ticks(values, U, [*curve.values(), *marks.values()], unit)
    bands = sorted({*values, *curve, *marks})
    x = _frequency_scale(bands)
    y = scale(ticks[0], ticks[-1], _SPECTRUM.bottom, _SPECTRUM.top)

    def points(series: ByBand, times_U: int = 0) -> list[Point]:
        return [(x(band), y(series[band] + times_U * U.get(band, 0))) for band in sorted(series)]

    with_U = {band: value for band, value in values.items() if band in U}
    legend = _legend_entries(has_U=bool(with_U), has_marks=bool(marks), has_curve=bool(curve))
    shapes = [
        *_value_grid(ticks, y, unit, symbol),
        *_octave_grid(bands, x),
        path(points(with_U, 1) + points(with_U, -1)[::-1], _UNCERTAINTY_STYLE, "polygon"),
        path(points(curve), _CURVE_STYLE),
        path(points(values), _MEASURED_STYLE),
        *(dot(*point) for point in points(values)),
        *(_ring(*point) for point in points(marks)),
        line(_SPECTRUM.left, _SPECTRUM.bottom, _SPECTRUM.right, _SPECTRUM.bottom),
        line(_SPECTRUM.left, _SPECTRUM.top, _SPECTRUM.left, _SPECTRUM.bottom),
        text(217, 321, _("Frequency in Hz")),
    ]
    for index, entry in enumerate(legend):
        height = 338 + 15 * index
        shapes += [entry.draw(height), text(73, height + 4, entry.label, "start")]
    return image(400, 335 + 15 * len(legend), _("The spectrum, as in the table"), shapes)


def _ring(x: float, y: float) -> str:
    return dot(x, y, 4.2, "#fff")


def _value_ticks(values: ByBand, U: ByBand, further: Sequence[float], unit: str) -> list[float]:
    """Ticks that span each value ± U, and whatever further is drawn."""
    drawn = list(further)
    for band, value in values.items():
        drawn += [value - U.get(band, 0), value + U.get(band, 0)]
    if not unit:
        return round_ticks(min(0, *drawn), max(1, *drawn))
    return round_ticks(min(drawn), max(drawn))


def _frequency_scale(bands: Sequence[int]) -> Scale:
    """Logarithmic, with a margin beyond the first and the last band."""
    along = scale(math.log(bands[0]) - 0.15, math.log(bands[-1]) + 0.15, _SPECTRUM.left, _SPECTRUM.right)
    return lambda band: along(math.log(band))


def _value_grid(ticks: Sequence[float], y: Scale, unit: str, symbol: str) -> list[str]:
    shapes = [symbol_text(4, 11, ", ".join(filter(None, (symbol, unit))) or "α", "start")]
    for tick in ticks:
        shapes.append(line(_SPECTRUM.left, y(tick), _SPECTRUM.right, y(tick), PALE))
        shapes.append(text(_SPECTRUM.left - 6, y(tick) + 4, number(tick, None if unit else 1).replace("-", "−"), "end"))
    return shapes


def _octave_grid(bands: Sequence[int], x: Scale) -> list[str]:
    shapes = []
    for band in ALL_OCTAVES:
        if bands[0] <= band <= bands[-1]:
            shapes.append(line(x(band), _SPECTRUM.top, x(band), _SPECTRUM.bottom, PALE))
            shapes.append(text(x(band), _SPECTRUM.bottom + 15, str(band)))
    return shapes


class _LegendEntry(NamedTuple):
    """A label, and how to draw its sample at a given height."""

    label: str
    draw: Callable[[float], str]


def _legend_entries(has_U: bool, has_marks: bool, has_curve: bool) -> list[_LegendEntry]:
    entries = [_LegendEntry(_("Measured"), lambda y: line(42, y, 66, y, BLUE, 1.8) + dot(54, y))]
    if has_U:
        entries.append(_LegendEntry(_("Expanded uncertainty"), lambda y: box(42, y - 5, 66, y + 5, "#dbe3ea")))
    if has_marks:
        entries.append(_LegendEntry(_("Practical coefficient"), lambda y: _ring(54, y)))
    if has_curve:
        entries.append(_LegendEntry(_("Shifted reference curve"), lambda y: line(42, y, 66, y, RED, 1.6, "6 4")))
    return entries


def bar_chart(terms: Sequence[Mapping[str, Any]]) -> Markup:
    """A budget's terms by their share of the variance."""
    shares = {budget_input_in_words(term["input"]): term["share"] for term in terms}
    shapes = []
    for index, (name, share) in enumerate(shares.items()):
        top = 4 + 16 * index
        length = 200 * share
        shapes += [
            text(268, top + 9, name, "end"),
            box(274, top, 274 + max(0.6, length), top + 11, BLUE),
            text(279 + length, top + 9, f"{number(100 * share, 1)} %", "start"),
        ]
    return image(520, 6 + 16 * len(shares), _("Each input's share of the variance"), shapes)
