"""Charts as inline SVG. Shapes, dashes and labels carry the meaning; colour only repeats it."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from markupsafe import Markup, escape

from compliance.acoustics.bands import ALL_OCTAVES
from compliance.core.language import _, number
from compliance.outputs.figures import figures_of

INK, BLUE, GREY, PALE, RED, AMBER = "#1c2530", "#1f4e79", "#8a939e", "#dde3ea", "#a3281e", "#f6dfa0"
Points = Mapping[int, float]


def _svg(width: float, height: float, label: str, parts: Sequence[str], kind: str = "chart") -> Markup:
    head = f'<svg class="{kind}" viewBox="0 0 {width:g} {height:g}" width="{width:g}" height="{height:g}"'
    return Markup(f'{head} role="img" aria-label="{escape(label)}" font-size="11">{"".join(parts)}</svg>')


def _line(x1: float, y1: float, x2: float, y2: float, colour: str = INK, width: float = 1, dash: str = "") -> str:
    style = f'stroke="{colour}" stroke-width="{width}"' + (f' stroke-dasharray="{dash}"' if dash else "")
    return f'<line x1="{x1:.1f}" y1="{y1:.1f}" x2="{x2:.1f}" y2="{y2:.1f}" {style}/>'


def _box(x1: float, y1: float, x2: float, y2: float, fill: str) -> str:
    size = f'width="{abs(x2 - x1):.1f}" height="{abs(y2 - y1):.1f}"'
    return f'<rect x="{min(x1, x2):.1f}" y="{min(y1, y2):.1f}" {size} fill="{fill}"/>'


def _dot(x: float, y: float, radius: float = 2.6, fill: str = BLUE) -> str:
    return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius}" fill="{fill}" stroke="{BLUE}" stroke-width="1.2"/>'


def _text(x: float, y: float, text: str, anchor: str = "middle") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{INK}">{escape(text)}</text>'


def _path(points: Sequence[tuple[float, float]], style: str, shape: str = "polyline") -> str:
    return f'<{shape} points="{" ".join(f"{x:.1f},{y:.1f}" for x, y in points)}" {style}/>'


def _scale(low: float, high: float, start: float, end: float) -> Callable[[float], float]:
    return lambda value: start + (value - low) / ((high - low) or 1) * (end - start)


def _ticks(low: float, high: float) -> list[float]:
    rough = ((high - low) or 1) / 7
    power = 10 ** math.floor(math.log10(rough))
    step = next(factor * power for factor in (1, 2, 5, 10) if factor * power >= rough)
    return [index * step for index in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]


def spectrum_chart(values: Points, U: Points, curve: Points, unit: str = "", marks: Points | None = None) -> Markup:
    """A spectrum with its uncertainty band and the shifted reference curve. `marks` are octave values beside thirds."""
    marks = marks or {}
    every = [
        *(v + side * U.get(band, 0) for band, v in values.items() for side in (-1, 1)),
        *curve.values(),
        *marks.values(),
    ]
    ticks = _ticks(min(every), max(every)) if unit else _ticks(min(0, *every), max(1, *every))
    bands = sorted({*values, *curve, *marks})
    along = _scale(math.log(bands[0]) - 0.15, math.log(bands[-1]) + 0.15, 42, 392)
    y, parts = _scale(ticks[0], ticks[-1], 290, 20), [_text(4, 11, unit or "α", "start")]

    def at(points: Points, side: int = 0) -> list[tuple[float, float]]:
        return [(along(math.log(band)), y(points[band] + side * U.get(band, 0))) for band in sorted(points)]

    for tick in ticks:
        parts += [
            _line(42, y(tick), 392, y(tick), PALE),
            _text(36, y(tick) + 4, number(tick, None if unit else 1), "end"),
        ]
    for band in (band for band in ALL_OCTAVES if bands[0] <= band <= bands[-1]):
        x = along(math.log(band))
        parts += [_line(x, 20, x, 290, PALE), _text(x, 305, str(band))]
    banded = {band: value for band, value in values.items() if band in U}
    shade, dashes = (
        f'fill="{BLUE}" fill-opacity="0.16"',
        f'fill="none" stroke="{RED}" stroke-width="1.6" stroke-dasharray="6 4"',
    )
    parts += [_path(at(banded, 1) + at(banded, -1)[::-1], shade, "polygon"), _path(at(curve), dashes)]
    parts += [
        _path(at(values), f'fill="none" stroke="{BLUE}" stroke-width="1.8"'),
        *(_dot(*point) for point in at(values)),
    ]
    parts += [_dot(*point, 4.2, "#fff") for point in at(marks)]
    parts += [_line(42, 290, 392, 290), _line(42, 20, 42, 290), _text(217, 321, _("Frequency in Hz"))]
    legend: list[tuple[Callable[[float], str], str]] = [
        (lambda row: _line(42, row, 66, row, BLUE, 1.8) + _dot(54, row), _("Measured"))
    ]
    legend += [(lambda row: _box(42, row - 5, 66, row + 5, "#dbe3ea"), _("Expanded uncertainty"))] * bool(banded)
    legend += [(lambda row: _dot(54, row, 4.2, "#fff"), _("Practical coefficient"))] * bool(marks)
    legend += [(lambda row: _line(42, row, 66, row, RED, 1.6, "6 4"), _("Shifted reference curve"))] * bool(curve)
    for index, (draw, label) in enumerate(legend):
        parts += [draw(338 + 15 * index), _text(73, 342 + 15 * index, label, "start")]
    return _svg(400, 335 + 15 * len(legend), _("The spectrum, as in the table"), parts)


def _limits(row: Mapping[str, Any]) -> Iterator[tuple[int, float, float]]:
    """Each limit's side, its place, and how far its acceptance limit lies from it."""
    for side, name in ((-1, "lower"), (1, "upper")):
        if row[name] is not None:
            acceptance = row.get(f"accept_{name}")
            yield side, row[name], 0.0 if acceptance is None else abs(acceptance - row[name])


def check_picture(row: Mapping[str, Any]) -> Markup:
    """Value ± U against the limit (a solid line, hatched on its far side) and the guard band (between dashes)."""
    value, U, limits = row["value"], row["U"] or 0.0, list(_limits(row))
    if value is None or not limits:
        return Markup("")
    marks = [value - U, value + U, *(limit + side * band for _side, limit, band in limits for side in (-1, 1))]
    pad = 0.16 * ((max(marks) - min(marks)) or abs(value) / 10 or 1)
    x, shown, parts = _scale(min(marks) - pad, max(marks) + pad, 0, 230), figures_of(row), []
    for side, limit, band in limits:
        if band:
            parts.append(_box(x(limit - band), 16, x(limit + band), 38, AMBER))
            parts += [_line(x(limit + end), 16, x(limit + end), 38, GREY, 1, "2 2") for end in (-band, band)]
        parts += [_line(x(limit), top + 4, x(limit) + 6 * side, top, INK, 0.8) for top in range(13, 38, 4)]
        parts.append(_line(x(limit), 13, x(limit), 41, INK, 1.8))
    parts.append(_line(0, 38, 230, 38, GREY, 0.6))
    parts += [
        _line(x(value - U), 27, x(value + U), 27, BLUE, 2),
        *(_line(x(value + end), 22, x(value + end), 32, BLUE, 1.5) for end in (-U, U)),
    ]
    parts.append(_dot(x(value), 27, 3.6))

    def label(centre: float, line: float, text: str) -> str:
        half = 3.1 * len(text)
        return _text(min(max(centre, half), 230 - half), line, text)

    middle = sum(x(limit) for _side, limit, _band in limits) / len(limits)
    parts += [label(x(value), 10, shown.result), label(middle, 53, shown.limit)]
    return _svg(230, 57, f"{shown.result}; {shown.limit}", parts, "picture")


def bar_chart(terms: Sequence[Mapping[str, Any]]) -> Markup:
    """A budget's terms by their share of the variance."""
    bars, parts = {term["input"]: term["share"] for term in terms}, []
    for index, (name, share) in enumerate(bars.items()):
        top = 4 + 16 * index
        parts += [_text(128, top + 9, name, "end"), _box(134, top, 134 + max(0.6, 130 * share), top + 11, BLUE)]
        parts.append(_text(139 + 130 * share, top + 9, f"{number(100 * share, 1)} %", "start"))
    return _svg(320, 6 + 16 * len(bars), _("Each input's share of the variance"), parts)


def mandel_chart(levels: Sequence[Mapping[str, Any]], key: str) -> Markup:
    """Mandel's h or k: a group of bars for each laboratory, one bar for each level."""
    labs = list(dict.fromkeys(lab["lab"] for level in levels for lab in level["labs"]))
    bars = [
        (labs.index(lab["lab"]), i, lab[key])
        for i, level in enumerate(levels)
        for lab in level["labs"]
        if lab[key] is not None
    ]
    if not bars:
        return Markup("")
    # The indicators vary with the number of laboratories; the most usual pair is drawn.
    pairs = [tuple(level[f"{key}_critical"]) for level in levels if level[f"{key}_critical"]]
    critical = max(pairs, key=pairs.count)
    top = max(critical[1], *(abs(value) for _lab, _level, value in bars))
    ticks = _ticks(-top if key == "h" else 0, top)
    y, slot = _scale(ticks[0], ticks[-1], 175, 16), 580 / len(labs)
    parts = [_text(4, 10, key, "start")]
    for tick in ticks:
        parts += [_line(34, y(tick), 614, y(tick), PALE), _text(29, y(tick) + 4, number(tick), "end")]
    width = 0.76 * slot / len(levels)
    for lab, level, value in bars:
        left = 34 + slot * (lab + 0.12) + width * level
        parts.append(_box(left, y(0), left + 0.8 * width, y(value), BLUE))
    for limit, dash, label in zip(critical, ("3 3", "9 3"), ("5 %", "1 %"), strict=True):
        parts += [
            _line(34, y(side * limit), 614, y(side * limit), RED, 1, dash) for side in ((1, -1) if key == "h" else (1,))
        ]
        parts.append(_text(618, y(limit) + (9 if label == "5 %" else -1), label, "start"))
    room = max(1, int(slot / 6.5))
    parts += [_text(34 + slot * (i + 0.5), 190, lab if len(lab) <= room else f"#{i + 1}") for i, lab in enumerate(labs)]
    return _svg(646, 196, f"Mandel {key}", [*parts, _line(34, y(0), 614, y(0))])
