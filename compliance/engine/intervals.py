"""Finds the lower and upper limits that an `and` sets on one measured expression.

Each such comparison is replaced where it stands, so that named conditions keep their remarks. It becomes the interval
(`between`) where both limits are on the same node, and otherwise a `half`: one limit with the two-sided k.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

from compliance.engine.choices import CHOICES, Path, branches, selector, with_branches
from compliance.engine.linear_form import Terms, written_out
from compliance.rulebook.comparisons import MIRRORED
from compliance.rulebook.nodes import Node, make
from compliance.rulebook.operations import add, constant

ONE_LIMIT = ("compare", "half")
# The `data` of an `or` that stands for one end of an interval, as in `a <= max(x, y) <= b`.
END_OF_INTERVAL = "end of interval"
MAX_PARTNERS = 8  # a limit that faces more than these is not paired with each

# Measured parts with their weights, the largest scaled to 1: what must be large for a comparison to hold.
Direction = frozenset[tuple[Node, float]]


@dataclass(frozen=True, eq=False)
class Bound:
    """A comparison as `subject sign limit`, with a measured subject."""

    comparison: Node
    subject: Node
    sign: str
    limit: Node
    path: Path
    direction: Direction  # of the margin by which it holds
    scale: float  # the largest weight in that margin
    sides: tuple[Direction, ...]  # of each side alone, where both are measured

    @property
    def side(self) -> int:
        """+1 where the subject must be large, −1 where it must be small."""
        return 1 if ">" in self.sign else -1

    @property
    def ascending(self) -> str:
        """The sign as it stands in `a <= x <= b`."""
        return self.sign.replace(">", "<")


Bounds = dict[Direction, list[Bound]]


def joined(op: str, parts: list[Node], text: str = "", data: object = None) -> Node:
    """An `and` or an `or` without repetitions."""
    distinct = list(dict.fromkeys(parts))
    return distinct[0] if len(distinct) == 1 else make(op, "truth", *distinct, text=text, data=data)


def _opposite(direction: Direction) -> Direction:
    return frozenset((part, -weight) for part, weight in direction)


def _interval(one: Bound, other: Bound) -> Node:
    lower, upper = (one, other) if one.side > 0 else (other, one)
    text = lower.comparison.text
    if text != upper.comparison.text:
        text = f"{lower.limit.text} {lower.ascending} {one.subject.text} {upper.ascending} {upper.limit.text}"
    signs = (lower.ascending, upper.ascending)
    return make("between", "truth", lower.limit, one.subject, upper.limit, data=signs, text=text)


class Intervals:
    """Pairs the limits in a condition whose negations have been moved down.

    Args:
        both_tails: Whether the decision rule needs both limits in one comparison, and not only the two-sided k.
    """

    def __init__(self, terms: Terms, both_tails: bool) -> None:
        self._terms = terms
        self._both_tails = both_tails

    def marked(self, condition: Node) -> Node:
        """The condition with a `half` for each limit that has an opposite one."""
        return self._conjunction(condition, {}, join=False)

    def paired(self, condition: Node) -> Node:
        """The condition with an interval for each limit that has an opposite one."""
        return self._conjunction(condition, {}, join=True)

    def _conjunction(self, node: Node, path: Path, join: bool) -> Node:
        if node.op in ONE_LIMIT:
            return node
        bounds: Bounds = defaultdict(list)
        for bound in self._bounds(node, path):
            for direction in {bound.direction, *bound.sides}:
                bounds[direction].append(bound)
        return self._rewritten(node, path, bounds, join)

    def _bounds(self, node: Node, path: Path) -> Iterator[Bound]:
        """The limits that must all be met for `node` to hold."""
        if node.op in ONE_LIMIT and self._terms.is_measured(node):
            yield self._bound(node, path)
        elif node.op == "and":
            for part in node.children:
                yield from self._bounds(part, path)
        elif node.op in CHOICES:
            for branch, further in self._ways(node, path):
                yield from self._bounds(branch, further)

    def _ways(self, choice: Node, path: Path) -> list[tuple[Node, Path]]:
        if choice.op == "cases" and self._terms.definition(choice.children[0]):
            return [(branch, path) for branch in branches(choice)]
        return [(branch, {**path, selector(choice): index}) for index, branch in enumerate(branches(choice))]

    def _rewritten(self, node: Node, path: Path, bounds: Bounds, join: bool) -> Node:
        if not self._terms.is_measured(node):
            return node
        if node.op in ONE_LIMIT:
            return self._with_partners(self._bound(node, path), bounds, join)
        if node.op in CHOICES:
            ways = self._ways(node, path)
            return with_branches(node, [self._rewritten(branch, further, bounds, join) for branch, further in ways])
        if node.op == "and" or (node.op == "or" and node.data == END_OF_INTERVAL):
            parts = [self._rewritten(part, path, bounds, join) for part in node.children]
        elif node.op == "or":
            parts = [self._conjunction(part, path, join) for part in node.children]
        else:
            return node
        return joined(node.op, parts, node.text, node.data)

    def _bound(self, comparison: Node, path: Path) -> Bound:
        subject, limit = comparison.children
        sign = comparison.data
        if not self._terms.is_measured(subject):
            subject, sign, limit = limit, MIRRORED[sign], subject
        if subject.op == "sum" and subject.data == (-1,):
            subject, sign, limit = subject.children[0], MIRRORED[sign], add([(-1, limit)])
        side = 1 if ">" in sign else -1
        direction, scale = self._direction((side, subject), (-side, limit))
        sides: tuple[Direction, ...] = ()
        if self._terms.is_measured(limit):
            sides = (self._direction((side, subject))[0], self._direction((-side, limit))[0])
        return Bound(comparison, subject, sign, limit, path, direction, scale, sides)

    def _direction(self, *multiples: tuple[float, Node]) -> tuple[Direction, float]:
        measured, _others = self._terms.split(self._terms.combined(*multiples))
        scale = max(map(abs, measured.values()), default=0.0)
        return frozenset((part, round(weight / scale, 12)) for part, weight in measured.items() if weight), scale

    def _with_partners(self, bound: Bound, bounds: Bounds, join: bool) -> Node:
        directions = [direction for direction in (bound.direction, *bound.sides) if direction]
        opposed = [other for direction in directions for other in bounds.get(_opposite(direction), [])]

        # A band may have an opposite limit in thirds and none in octaves, so each resolution is paired alone.
        spectra = [key for other in opposed for key in other.path if isinstance(key, str) and key not in bound.path]
        if spectra:
            in_each = [replace(bound, path={**bound.path, spectra[0]: index}) for index in (0, 1)]
            thirds, octaves = (self._with_partners(each, bounds, join) for each in in_each)
            return thirds if thirds == octaves else make("by_resolution", "truth", thirds, octaves, data=spectra[0])

        partners = [other for other in opposed if other.path.items() <= bound.path.items()]
        if not partners:
            return bound.comparison
        facing = [other for other in partners if bound.direction and other.direction == _opposite(bound.direction)]
        if not join or not facing or len(facing) > MAX_PARTNERS:
            return replace(bound.comparison, op="half")
        return joined("and", [self._pair(bound, other) for other in facing])

    def _pair(self, bound: Bound, other: Bound) -> Node:
        if bound.subject == other.subject and not bound.sides and not other.sides:
            return _interval(bound, other)
        if self._both_tails:
            return self._interval_of_margin(bound, other)
        return replace(bound.comparison, op="half")

    def _interval_of_margin(self, bound: Bound, other: Bound) -> Node:
        """Restates the opposite limit on this subject. The two margins add up to a width that is not measured."""
        ratio = bound.scale / other.scale
        total = self._terms.combined(
            (bound.side, bound.subject),
            (-bound.side, bound.limit),
            (ratio * other.side, other.subject),
            (-ratio * other.side, other.limit),
        )
        width = self._terms.split(total)[1]
        if bound.sides:
            difference = add([(1, bound.subject), (-1, bound.limit)], unit=bound.subject.unit)
            bound = replace(bound, subject=difference, limit=constant(0))
        far_limit = add([(1, bound.limit), (bound.side, written_out(width))])
        sign = other.ascending if bound.side > 0 else MIRRORED[other.ascending]
        return _interval(bound, replace(other, subject=bound.subject, sign=sign, limit=far_limit))
