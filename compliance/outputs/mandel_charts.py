"""The charts of Mandel's h and k, as inline SVG."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from markupsafe import Markup

from compliance.core.language import number
from compliance.engine.interlab.records import LevelRecord
from compliance.outputs.svg import (
    BLUE,
    INK,
    PALE,
    RED,
    Area,
    Scale,
    box,
    image,
    line,
    round_ticks,
    scale,
    text,
)
from compliance.wording.interlab import name_of_test

Mandel = Literal["h", "k"]

_MANDEL = Area(left=34, right=614, top=16, bottom=175)


class _Bar(NamedTuple):
    """Mandel's h or k of one laboratory at one level."""

    lab: str
    level: int  # its position among the levels
    value: float


def mandel_chart(levels: Sequence[LevelRecord], key: Mandel) -> Markup:
    """Mandel's h or k: a group of bars for each laboratory, one bar for each level."""
    bars = _bars(levels, key)
    if not bars:
        return Markup("")
    labs = list(dict.fromkeys(lab["lab"] for level in levels for lab in level["labs"]))
    indicators = _usual_indicators(levels, key)
    top = max(indicators[1], *(abs(bar.value) for bar in bars))
    ticks = round_ticks(-top if key == "h" else 0, top)
    y = scale(ticks[0], ticks[-1], _MANDEL.bottom, _MANDEL.top)
    slot = (_MANDEL.right - _MANDEL.left) / len(labs)  # the width for one laboratory
    bar_width = 0.76 * slot / len(levels)

    shapes = [text(4, 10, key, "start")]
    for tick in ticks:
        shapes += [_across(y(tick), PALE), text(_MANDEL.left - 5, y(tick) + 4, number(tick).replace("-", "−"), "end")]
    for bar in bars:
        left = _MANDEL.left + slot * (labs.index(bar.lab) + 0.12) + bar_width * bar.level
        shapes.append(box(left, y(0), left + 0.8 * bar_width, y(bar.value), BLUE))
    shapes += _indicator_lines(indicators, y, is_signed=key == "h")
    shapes += _lab_labels(labs, slot)
    shapes.append(_across(y(0)))
    return image(646, 196, name_of_test(f"Mandel {key}"), shapes)


def _bars(levels: Sequence[LevelRecord], key: Mandel) -> list[_Bar]:
    bars = []
    for position, level in enumerate(levels):
        for lab in level["labs"]:
            value = lab[key]
            if value is not None:
                bars.append(_Bar(lab["lab"], position, value))
    return bars


def _usual_indicators(levels: Sequence[LevelRecord], key: Mandel) -> list[float]:
    """The indicators at 5 % and 1 %. They vary with the number of laboratories, so the most usual pair is drawn."""
    by_level = (level["h_critical"] if key == "h" else level["k_critical"] for level in levels)
    pairs = list(filter(None, by_level))
    return max(pairs, key=pairs.count)


def _across(y: float, colour: str = INK, dash: str = "") -> str:
    return line(_MANDEL.left, y, _MANDEL.right, y, colour, 1, dash)


def _indicator_lines(indicators: Sequence[float], y: Scale, is_signed: bool) -> list[str]:
    # The labels are moved apart, since the two lines may lie close together.
    styles = (("5 %", "3 3", 9), ("1 %", "9 3", -1))
    shapes = []
    for indicator, (label, dash, shift) in zip(indicators, styles, strict=True):
        shapes.append(_across(y(indicator), RED, dash))
        if is_signed:
            shapes.append(_across(y(-indicator), RED, dash))
        shapes.append(text(_MANDEL.right + 4, y(indicator) + shift, label, "start"))
    return shapes


def _lab_labels(labs: Sequence[str], slot: float) -> list[str]:
    """Each laboratory's name below its bars, or its number where the name does not fit."""
    characters = max(1, int(slot / 6.5))
    shapes = []
    for index, lab in enumerate(labs):
        label = lab if len(lab) <= characters else f"#{index + 1}"
        shapes.append(text(_MANDEL.left + slot * (index + 0.5), 190, label))
    return shapes
