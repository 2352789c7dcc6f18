"""A check as a small picture: its value and U against its limits, on a labelled scale."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from markupsafe import Markup

from compliance.core.language import _, number, with_unit
from compliance.outputs.shown import shown_check
from compliance.outputs.svg import (
    AMBER,
    BLUE,
    GREY,
    INK,
    Scale,
    box,
    dot,
    image,
    line,
    round_ticks,
    scale,
    text,
)

_PICTURE_WIDTH = 230
_AXIS = 41
_TICK_STEPS = 5
_ROOM_FOR_A_TICK = 14  # at either edge


class _Limit(NamedTuple):
    """A limit of a check."""

    side: int  # on which values fail: -1 below it, 1 above it
    value: float
    guard_band: float  # how far its acceptance limit lies from it


def check_picture(row: Mapping[str, Any]) -> Markup:
    """Value ± U against the limit (a solid line, hatched on its far side) and the guard band (between dashes)."""
    value = row["value"]
    U = row["U"] or 0.0
    limits = _limits(row)
    if value is None or not limits:
        return Markup("")
    low, high = _range_shown(value, U, limits)
    x = scale(low, high, 0, _PICTURE_WIDTH)
    shown = shown_check(row)
    shapes = []
    for limit in limits:
        shapes += _limit_shapes(limit, x)
    between_the_limits = sum(x(limit.value) for limit in limits) / len(limits)
    shapes += [
        *_axis(low, high, x, row["unit"]),
        *_error_bar(value, U, x),
        _label_within_the_picture(x(value), 10, shown.result),
        _label_within_the_picture(between_the_limits, 69, _("Limit") + " " + shown.limit),
    ]
    return image(_PICTURE_WIDTH, 73, f"{shown.result}; {shown.limit}", shapes, "picture")


def _limits(row: Mapping[str, Any]) -> list[_Limit]:
    limits = []
    for side, name in ((-1, "lower"), (1, "upper")):
        if row[name] is not None:
            acceptance = row.get(f"accept_{name}")
            limits.append(_Limit(side, row[name], 0.0 if acceptance is None else abs(acceptance - row[name])))
    return limits


def _range_shown(value: float, U: float, limits: Sequence[_Limit]) -> tuple[float, float]:
    """The ends of a scale that shows the value ± U and every guard band, with a margin."""
    drawn = [value - U, value + U]
    for limit in limits:
        drawn += [limit.value - limit.guard_band, limit.value + limit.guard_band]
    span = (max(drawn) - min(drawn)) or abs(value) / 10 or 1
    # A miss by a hair must not look like a wide one, so the scale spans at least a twentieth of the value.
    margin = max(0.2 * span, (abs(value) / 20 - span) / 2)
    return min(drawn) - margin, max(drawn) + margin


def _axis(low: float, high: float, x: Scale, unit: str | None) -> list[str]:
    """The scale, whose last number has the unit."""
    ticks = round_ticks(low, high, _TICK_STEPS)
    ticks = [tick for tick in ticks if _ROOM_FOR_A_TICK <= x(tick) <= _PICTURE_WIDTH - _ROOM_FOR_A_TICK]
    shapes = [line(0, _AXIS, _PICTURE_WIDTH, _AXIS, GREY, 0.8)]
    for tick in ticks:
        label = with_unit(number(tick).replace("-", "−"), unit if tick == ticks[-1] else None)
        shapes += [line(x(tick), _AXIS, x(tick), _AXIS + 3, GREY, 0.8), _label_within_the_picture(x(tick), 54, label)]
    return shapes


def _limit_shapes(limit: _Limit, x: Scale) -> list[str]:
    shapes = []
    if limit.guard_band:
        edges = (x(limit.value - limit.guard_band), x(limit.value + limit.guard_band))
        shapes.append(box(edges[0], 16, edges[1], _AXIS, AMBER))
        shapes += [line(edge, 16, edge, _AXIS, GREY, 1, "2 2") for edge in edges]
    at = x(limit.value)
    hatching = [line(at, top + 4, at + 6 * limit.side, top, INK, 0.8) for top in range(13, 38, 4)]
    return [*shapes, *hatching, line(at, 13, at, _AXIS, INK, 1.8)]


def _error_bar(value: float, U: float, x: Scale) -> list[str]:
    ends = (x(value - U), x(value + U))
    caps = [line(end, 22, end, 32, BLUE, 1.5) for end in ends]
    return [line(ends[0], 27, ends[1], 27, BLUE, 2), *caps, dot(x(value), 27, 3.6)]


def _label_within_the_picture(centre: float, y: float, label: str) -> str:
    half_width = 3.1 * len(label)
    return text(min(max(centre, half_width), _PICTURE_WIDTH - half_width), y, label)
