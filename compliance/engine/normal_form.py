"""Rewrites a condition on measured values, so that rules that mean the same are judged the same.

1. Negation moves down, and every comparison is split into comparisons with one limit.
2. Limits that face one another are marked, since their alternatives take the two-sided k as well.
3. `min`, `max` and `abs` become `and` and `or` (see `lifting`), and under a guard band rounding moves into the limit.
4. Limits that face one another are joined into intervals (see `intervals`).

Facts and declared values are left as they are written. Nothing is worked out here: the evaluator judges the result.
"""

from dataclasses import replace

from compliance.core.rounding import round_down, round_up, settle
from compliance.engine.choices import CHOICES, Path, branches, selector, with_branches
from compliance.engine.intervals import END_OF_INTERVAL, ONE_LIMIT, Intervals, joined
from compliance.engine.lifting import ROUNDINGS, Choice, Extreme, Lifter, Tree, can_combine
from compliance.engine.linear_form import Terms, written_out
from compliance.rulebook.comparisons import MIRRORED, NEGATED
from compliance.rulebook.models import RuleName
from compliance.rulebook.nodes import Cases, Node, make
from compliance.rulebook.operations import add, binary, constant, function

MAX_COMPARISONS = 2500  # in one condition, once it is written out


class NormalForm:
    """The rewriting for one decision rule."""

    def __init__(self, terms: Terms, rule: RuleName) -> None:
        self._terms = terms
        self._undoes_rounding = rule != "simple"
        self._lifter = Lifter(terms, self._undoes_rounding)
        self._intervals = Intervals(terms, both_tails=rule == "probability")
        self._opened: dict[tuple[Node, bool], Node] = {}
        self._sizes: dict[Node, int] = {}

    def of(self, condition: Node, negated: bool = False) -> Node:
        """A condition that means the same as `condition`, or as its negation."""
        positive = self._positive(condition, negated)
        if not self._terms.is_measured(positive):
            return positive
        marked = self._intervals.marked(positive)
        expanded = self._expanded(marked)
        return self._intervals.paired(expanded if self._size(expanded) <= MAX_COMPARISONS else marked)

    def _size(self, condition: Node) -> int:
        if condition.op not in ("and", "or", *CHOICES):
            return 1
        if condition not in self._sizes:
            self._sizes[condition] = sum(map(self._size, condition.children))
        return self._sizes[condition]

    def _positive(self, node: Node, negated: bool) -> Node:
        """`node` or its negation, with no `not` above a measured comparison."""
        if not self._terms.is_measured(node):
            return _as_written(node, negated)
        text = f"not ({node.text})" if negated else node.text
        match node.op:
            case "not":
                return self._positive(node.children[0], not negated)
            case "and" | "or":
                op = "and" if (node.op == "and") != negated else "or"
                return joined(op, [self._positive(part, negated) for part in node.children], text)
            case "by_resolution":
                return with_branches(node, [self._positive(branch, negated) for branch in node.children])
            case "value":
                return self._named(node, negated)
            case "compare":
                return _with_one_limit(node, NEGATED[node.data] if negated else node.data, text)
            case "between":
                ends = zip(node.data, (node.children[:2], node.children[1:]), strict=True)
                halves = [make("compare", "truth", *pair, data=sign, text=node.text) for sign, pair in ends]
                return self._positive(joined("and", halves, node.text), negated)
        return _as_written(node, negated)

    def _named(self, reference: Node, negated: bool) -> Node:
        """A named condition as a choice between its cases. One that is too large to write out is judged alone."""
        if (reference, negated) not in self._opened:
            cases = self._terms.cases(reference)
            conditions = [self._positive(case.value, negated) for case in cases.values()]
            opened = make("cases", "truth", reference, *conditions, data=Cases(tuple(cases), negated))
            is_small = self._size(opened) <= MAX_COMPARISONS // 10
            self._opened[reference, negated] = opened if is_small else _as_written(reference, negated)
        return self._opened[reference, negated]

    def _expanded(self, node: Node) -> Node:
        if not self._terms.is_measured(node):
            return node
        if node.op in ("and", "or"):
            return joined(node.op, [self._expanded(part) for part in node.children], node.text)
        if node.op in CHOICES:
            return with_branches(node, [self._expanded(branch) for branch in branches(node)])
        if node.op not in ONE_LIMIT:
            return node
        left, right = (self._lifter.lift(side) for side in node.children)
        is_plain = isinstance(left, Node) and isinstance(right, Node)
        if is_plain or not can_combine([left, right]):
            return self._unrounded(node)
        return self._each_alternative(left, right, node.op, node.data, {})

    def _each_alternative(self, left: Tree, right: Tree, op: str, sign: str, path: Path) -> Node:
        """`left sign right` as comparisons of the alternatives; `op` is one of `ONE_LIMIT`."""
        if isinstance(left, Node) and isinstance(right, Node):
            return self._unrounded(_comparison(op, left, sign, right))
        fork = right if isinstance(left, Node) else left

        def on(branch: Tree, op: str, path: Path) -> Node:
            sides = (branch, right) if fork is left else (left, branch)
            return self._each_alternative(*sides, op, sign, path)

        if isinstance(fork, Choice):
            key = selector(fork.choice)
            if key in path:
                return on(fork.branches[path[key]], op, path)
            conditions = [on(branch, op, {**path, key: index}) for index, branch in enumerate(fork.branches)]
            return with_branches(fork.choice, conditions)

        assert isinstance(fork, Extreme)
        must_be_small = ("<" in sign) == (fork is left)
        if fork.largest == must_be_small:
            return joined("and", [on(branch, "half" if fork.mirrored else op, path) for branch in fork.branches])
        kind = END_OF_INTERVAL if op == "half" else None
        return joined("or", [on(branch, op, path) for branch in fork.branches], data=kind)

    def _unrounded(self, comparison: Node) -> Node:
        """`round(x) + 3 <= 88` as `x < 85.5`. The rounded value must be all that is measured in the comparison."""
        if not self._undoes_rounding:
            return comparison
        left, right = comparison.children
        measured, others = self._terms.split(self._terms.combined((1, left), (-1, right)))
        if len(measured) != 1:
            return comparison
        ((rounded, weight),) = measured.items()
        if rounded.op not in ROUNDINGS or weight == 0:
            return comparison
        limit = written_out({part: -other / weight for part, other in others.items()})
        sign = comparison.data if weight > 0 else MIRRORED[comparison.data]
        return self._unrounded(_comparison(comparison.op, rounded.children[0], *_before_rounding(rounded, sign, limit)))


def _as_written(node: Node, negated: bool) -> Node:
    return make("not", "truth", node, text=f"not ({node.text})") if negated else node


def _comparison(op: str, left: Node, sign: str, right: Node) -> Node:
    return make(op, "truth", left, right, data=sign, text=f"{left.text} {sign} {right.text}")


def _with_one_limit(comparison: Node, sign: str, text: str) -> Node:
    if sign == "==":
        return joined("and", [replace(comparison, data=each, text=text) for each in (">=", "<=")], text)
    if sign == "!=":
        return joined("or", [replace(comparison, data=each, text=text) for each in ("<", ">")], text)
    return replace(comparison, data=sign, text=text)


def _before_rounding(rounded: Node, sign: str, limit: Node) -> tuple[str, Node]:
    """The sign and the limit that the argument of `rounded` meets exactly where `rounded sign limit` holds."""
    per_unit = 10 ** (rounded.data or 0)
    # How far above a step the values end that are rounded to it, in steps.
    reach = {"round": 0.5, "floor": 1.0, "ceil": 0.0}[rounded.op]
    if sign in ("<=", ">"):
        edge = _on_a_step(limit, "floor", per_unit, reach)
    else:
        edge = _on_a_step(limit, "ceil", per_unit, reach - 1)
    # A value on the edge goes down under `ceil`, and up otherwise.
    below, above = ("<=", ">") if rounded.op == "ceil" else ("<", ">=")
    return (below if "<" in sign else above), edge


def _on_a_step(limit: Node, rounding: str, per_unit: int, offset: float) -> Node:
    """`limit` moved to a multiple of 1/`per_unit` by `rounding`, and then by `offset` such steps."""
    if limit.op == "constant" and abs(limit.data) < 1e15:
        move = round_down if rounding == "floor" else round_up
        return constant(settle(move(limit.data, per_unit) + offset / per_unit))
    if per_unit == 1:
        step = function(rounding, limit)
    else:
        step = binary("/", function(rounding, binary("*", limit, constant(per_unit))), constant(per_unit))
    if offset == 0:
        return step
    return add([(1, step), (1 if offset > 0 else -1, constant(abs(offset) / per_unit))])
