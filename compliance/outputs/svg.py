"""The shapes and scales that charts are drawn with. Each shape is a piece of SVG; y runs downwards."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from markupsafe import Markup, escape

from compliance.outputs.subscripts import pieces_of

INK = "#1c2530"
BLUE = "#1f4e79"
GREY = "#8a939e"
PALE = "#dde3ea"
RED = "#a3281e"
AMBER = "#f6dfa0"

Point = tuple[float, float]
Scale = Callable[[float], float]  # from a value to a coordinate


class Area(NamedTuple):
    """The edges of the area in which a chart's data are drawn."""

    left: float
    right: float
    top: float
    bottom: float


def image(width: float, height: float, label: str, shapes: Sequence[str], kind: str = "chart") -> Markup:
    """The whole picture. `label` is what a screen reader says of it, and `kind` its class in the style sheet."""
    head = f'<svg class="{kind}" viewBox="0 0 {width:g} {height:g}" width="{width:g}" height="{height:g}"'
    return Markup(f'{head} role="img" aria-label="{escape(label)}" font-size="11">{"".join(shapes)}</svg>')


def line(x1: float, y1: float, x2: float, y2: float, colour: str = INK, width: float = 1, dash: str = "") -> str:
    style = f'stroke="{colour}" stroke-width="{width}"' + (f' stroke-dasharray="{dash}"' if dash else "")
    return f'<line x1="{x1:.1f}" y1="{y1:.1f}" x2="{x2:.1f}" y2="{y2:.1f}" {style}/>'


def box(x1: float, y1: float, x2: float, y2: float, fill: str) -> str:
    """A rectangle between any two opposite corners."""
    size = f'width="{abs(x2 - x1):.1f}" height="{abs(y2 - y1):.1f}"'
    return f'<rect x="{min(x1, x2):.1f}" y="{min(y1, y2):.1f}" {size} fill="{fill}"/>'


def dot(x: float, y: float, radius: float = 2.6, fill: str = BLUE) -> str:
    return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius}" fill="{fill}" stroke="{BLUE}" stroke-width="1.2"/>'


def text(x: float, y: float, words: str, anchor: str = "middle") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{INK}">{escape(words)}</text>'


def symbol_text(x: float, y: float, words: str, anchor: str = "middle") -> str:
    """As `text`, with the subscripts of symbols lowered. It is not for a user's own words."""
    spans = []
    shift = 0
    for piece, is_lowered in pieces_of(words):
        wanted = 3 if is_lowered else 0
        size = ' font-size="8"' if is_lowered else ""
        spans.append(f'<tspan dy="{wanted - shift}"{size}>{escape(piece)}</tspan>')
        shift = wanted
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{INK}">{"".join(spans)}</text>'


def path(points: Sequence[Point], style: str, shape: str = "polyline") -> str:
    """A line through the points, or with the shape "polygon" the area within them."""
    coordinates = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    return f'<{shape} points="{coordinates}" {style}/>'


def scale(low: float, high: float, start: float, end: float) -> Scale:
    """The linear scale that puts the value `low` at the coordinate `start`, and `high` at `end`."""
    return lambda value: start + (value - low) / ((high - low) or 1) * (end - start)


def round_ticks(low: float, high: float, steps: int = 7) -> list[float]:
    """Round values that span a range in about so many steps or fewer.

    Example:
        >>> round_ticks(23, 61)
        [20, 30, 40, 50, 60, 70]
    """
    rough = ((high - low) or 1) / steps
    power = 10 ** math.floor(math.log10(rough))
    step = next(factor * power for factor in (1, 2, 5, 10) if factor * power >= rough)
    first = math.floor(low / step + 1e-9)
    last = math.ceil(high / step - 1e-9)
    return [index * step for index in range(first, last + 1)]
