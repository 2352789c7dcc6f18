"""The lines that are drawn on a page, and the cells that they enclose."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from compliance.extraction.boxes import Box

_JOINED = 3.5  # points; the dashes of one line are no further apart
_SHORTEST = 6.0


class Rule(NamedTuple):
    """A straight line, across or down."""

    at: float
    start: float
    end: float


class Frame(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float


class Rulings:
    def __init__(self, across: Iterable[Rule] = (), down: Iterable[Rule] = ()) -> None:
        self._across = _joined(across)
        self._down = _joined(down)

    def part(self, left: float, right: float, y: float) -> bool:
        """Whether a line runs down between two places."""
        between = self._down[bisect_left(self._down, (left,)) : bisect_right(self._down, (right,))]
        return any(rule.start <= y <= rule.end for rule in between)

    def frame_of(self, box: Box) -> Frame | None:
        """The cell that a text stands in. An open side of a table is where the lines above and below it end."""
        middle = (box.top + box.bottom) / 2
        top, bottom = _nearest(self._across, middle, box.centre)
        if top is None or bottom is None:
            return None
        left, right = _nearest(self._down, box.centre, middle)
        start, end = max(top.start, bottom.start), min(top.end, bottom.end)
        inner = [rule for rule in (left, right) if rule and start + _JOINED < rule.at < end - _JOINED]
        is_closed = left and right and left.at >= start - _JOINED and right.at <= end + _JOINED
        if not inner and not is_closed:
            return None
        return Frame(max(start, left.at) if left else start, top.at, min(end, right.at) if right else end, bottom.at)


def _nearest(rules: Sequence[Rule], at: float, crossing: float) -> tuple[Rule | None, Rule | None]:
    """The nearest rule on either side of `at` that reaches as far as `crossing`."""
    position = bisect_left(rules, (at,))
    before = (rules[index] for index in range(position - 1, -1, -1))
    after = (rules[index] for index in range(position, len(rules)))
    found = [next((rule for rule in side if rule.start <= crossing <= rule.end), None) for side in (before, after)]
    return found[0], found[1]


def _joined(rules: Iterable[Rule]) -> list[Rule]:
    """Lines are often drawn cell by cell, or dash by dash."""
    joined: list[Rule] = []
    for rule in sorted(Rule(round(each.at), each.start, each.end) for each in rules):
        last = joined[-1] if joined else None
        if last and last.at == rule.at and rule.start - last.end <= _JOINED:
            joined[-1] = last._replace(end=max(last.end, rule.end))
        else:
            joined.append(rule)
    return [rule for rule in joined if rule.end - rule.start >= _SHORTEST]
