"""The trade between the consumer's and the producer's risk, as inline SVG."""

from collections import defaultdict

from markupsafe import Markup

from compliance.core.language import _, number
from compliance.engine.risks import Risk
from compliance.outputs.svg import BLUE, PALE, RED, Area, Point, dot, image, line, path, round_ticks, scale, text
from compliance.uncertainty.global_risk import Shares

_AREA = Area(left=50, right=500, top=24, bottom=200)
_SMALLEST_AXIS = 0.001  # per cent


def risk_chart(risk: Risk) -> Markup:
    """A curve for all guard bands, on which each option is marked by its number in the table."""
    curve = risk.curve()
    everything = [*curve, *(option.shares for option in risk.options)]
    across = round_ticks(0, max(_SMALLEST_AXIS, *(100 * each.consumer_risk for each in everything)))
    up = round_ticks(0, max(_SMALLEST_AXIS, *(100 * each.producer_risk for each in everything)), 5)
    x = scale(0, across[-1], _AREA.left, _AREA.right)
    y = scale(0, up[-1], _AREA.bottom, _AREA.top)

    def point(shares: Shares) -> Point:
        return x(100 * shares.consumer_risk), y(100 * shares.producer_risk)

    shapes = []
    for tick in across:
        shapes += [
            line(x(tick), _AREA.top, x(tick), _AREA.bottom, PALE),
            text(x(tick), _AREA.bottom + 14, number(tick)),
        ]
    for tick in up:
        shapes.append(line(_AREA.left, y(tick), _AREA.right, y(tick), PALE))
        shapes.append(text(_AREA.left - 6, y(tick) + 4, number(tick), "end"))
    shapes += [
        line(_AREA.left, _AREA.bottom, _AREA.right, _AREA.bottom),
        line(_AREA.left, _AREA.top, _AREA.left, _AREA.bottom),
        path(list(map(point, curve)), f'fill="none" stroke="{BLUE}" stroke-width="1.8"'),
        text((_AREA.left + _AREA.right) / 2, _AREA.bottom + 30, _("Consumer's risk in %")),
        text(_AREA.left - 30, _AREA.top - 10, _("Producer's risk in %"), "start"),
    ]
    # Options that would overprint each other share one label.
    labels: dict[Point, list[str]] = defaultdict(list)
    for position, option in enumerate(risk.options, 1):
        at = point(option.shares)
        shapes.append(dot(*at, radius=4, fill=RED if option is risk.chosen else "#fff"))
        near = next((other for other in labels if abs(other[0] - at[0]) < 22 and abs(other[1] - at[1]) < 10), at)
        labels[near].append(str(position))
    shapes += [text(left + 7, top - 6, ", ".join(numbers), "start") for (left, top), numbers in labels.items()]
    return image(540, 236, _("A wider guard band lowers the consumer's risk and raises the producer's."), shapes)
