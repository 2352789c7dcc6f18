"""Lifts `min`, `max`, `abs` and the cases of named values out of measured arithmetic.

`max(x, y) + 3` becomes `max(x + 3, y + 3)`, so that each alternative can be judged with its own uncertainty.
First-order arithmetic cannot do that: the largest value may have a small u, and a near rival a large one.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from compliance.engine.linear_form import Terms
from compliance.rulebook.nodes import Cases, Node, every, make
from compliance.rulebook.operations import Term, add, binary, constant, function
from compliance.rulebook.units import dimension, scaled

# The largest of 21 thirds or 7 octaves, less the smallest, is the most that is lifted.
MAX_ALTERNATIVES = 800
MAX_FORK_DEPTH = 30
ROUNDINGS = ("round", "floor", "ceil")


@dataclass(frozen=True, eq=False)
class Fork:
    """A number that is one of several alternatives."""

    branches: tuple["Tree", ...]

    @cached_property
    def size(self) -> int:
        return sum(map(_size, self.branches))

    @cached_property
    def depth(self) -> int:
        return 1 + max(map(_depth, self.branches))


@dataclass(frozen=True, eq=False)
class Extreme(Fork):
    """The largest or the smallest of the branches."""

    largest: bool
    mirrored: bool = False  # the branches are e and −e, so a limit on both is an interval


@dataclass(frozen=True, eq=False)
class Choice(Fork):
    """The branch that a product takes at `choice`, one of the nodes of `engine.choices`."""

    choice: Node


Tree = Node | Fork


@dataclass(frozen=True)
class Slope:
    """How an operation follows one operand: it rises where `sign` times `factor` is positive, and falls elsewhere."""

    sign: int = 1
    factor: Node | None = None
    undefined_at: str | None = None  # "<" or "<=": the slope does not hold for an operand that compares so with 0


def _size(tree: Tree) -> int:
    return tree.size if isinstance(tree, Fork) else 1


def _depth(tree: Tree) -> int:
    return tree.depth if isinstance(tree, Fork) else 0


def _has_extreme(tree: Tree) -> bool:
    return isinstance(tree, Extreme) or (isinstance(tree, Fork) and any(map(_has_extreme, tree.branches)))


def _alternatives(tree: Tree) -> Iterator[Node]:
    if isinstance(tree, Node):
        yield tree
    else:
        for branch in tree.branches:
            yield from _alternatives(branch)


def can_combine(trees: Sequence[Tree]) -> bool:
    """Whether every combination of the trees' alternatives can be written out."""
    return math.prod(map(_size, trees)) <= MAX_ALTERNATIVES and sum(map(_depth, trees)) <= MAX_FORK_DEPTH


def _graft(tree: Tree, grow: Callable[[Node], Tree], falling: bool = False) -> Tree:
    """Applies `grow` to each alternative. Where that is a falling function, the largest becomes the smallest."""
    if isinstance(tree, Node):
        return grow(tree)
    grown = tuple(_graft(branch, grow, falling) for branch in tree.branches)
    if isinstance(tree, Extreme) and falling:
        return replace(tree, branches=grown, largest=not tree.largest)
    return replace(tree, branches=grown)


def _against_zero(node: Node, sign: str) -> Node:
    return make("compare", "truth", node, constant(0), data=sign, text=f"{node.text} {sign} 0")


def _either(condition: Node, then: Tree, otherwise: Tree) -> Choice:
    return Choice((then, otherwise), make("if", "truth", condition))


class Lifter:
    """Turns a number's node into a tree of alternatives. What cannot be lifted stays a node.

    Args:
        undoes_rounding: Whether rounding behind a name must be brought into view.
    """

    def __init__(self, terms: Terms, undoes_rounding: bool) -> None:
        self._terms = terms
        self._undoes_rounding = undoes_rounding
        self._lifted: dict[Node, Tree] = {}

    def lift(self, node: Node) -> Tree:
        if node.op == "quantity" or not self._terms.is_measured(node):
            return node
        if node not in self._lifted:
            self._lifted[node] = self._lift(node)
        tree = self._lifted[node]
        return tree if isinstance(tree, Fork) and can_combine([tree]) else node

    def _lift(self, node: Node) -> Tree:
        if node.op == "value":
            return self._named(node)
        operands = tuple(self.lift(child) for child in node.children)
        match node.op:
            case "min" | "max":
                return Extreme(operands, largest=node.op == "max")
            case "abs":
                negative = _graft(operands[0], lambda each: add([(-1, each)], unit=each.unit), falling=True)
                return Extreme((operands[0], negative), largest=True, mirrored=True)
            case "by_resolution":
                return Choice(operands, node)
        return self._operation(node, operands)

    def _named(self, reference: Node) -> Tree:
        """A name is opened where its expression would be treated otherwise inline."""
        cases = self._terms.cases(reference)
        trees = [self.lift(case.value) for case in cases.values()]
        if len(trees) == 1 and isinstance(trees[0], Node) and not self._hides_something(trees[0]):
            return reference

        def with_unit(each: Node) -> Node:
            if reference.unit and dimension(each.unit) != dimension(reference.unit):
                return scaled(each, 1.0, reference.unit)
            return each

        choice = make("cases", "truth", reference, data=Cases(tuple(cases)))
        return Choice(tuple(_graft(tree, with_unit) for tree in trees), choice)

    def _hides_something(self, node: Node) -> bool:
        """Whether a sum holds a rounding to undo, or one half of a rating with its adaptation term."""
        for part in self._terms.weights(node):
            if part.op in ROUNDINGS and self._undoes_rounding and self._terms.is_measured(part):
                return True
            if part.op == "quantity" and part.data[0] in self._ratings_and_terms:
                return True
        return False

    @cached_property
    def _ratings_and_terms(self) -> set[str]:
        return {half for name in self._terms.rules.quantities if "+" in name for half in name.split("+")}

    def _operation(self, node: Node, operands: Sequence[Tree]) -> Tree:
        forks: list[tuple[int, Fork, Slope]] = []
        for position, operand in enumerate(operands):
            if isinstance(operand, Fork):
                slope = self._slope(node, position) if _has_extreme(operand) else Slope()
                if slope:
                    forks.append((position, operand, slope))
        if not forks or not can_combine([fork for _position, fork, _slope in forks]):
            return node
        return self._through(node, node.children, forks)

    def _through(self, node: Node, operands: Sequence[Node], forks: Sequence[tuple[int, Fork, Slope]]) -> Tree:
        """Lifts the first of `forks` through the operation, and the others below each of its alternatives."""
        if not forks:
            return self._applied(node, operands)
        position, fork, slope = forks[0]

        def grow(alternative: Node) -> Tree:
            return self._through(node, [*operands[:position], alternative, *operands[position + 1 :]], forks[1:])

        falling = slope.sign < 0
        if slope.factor is None:
            tree = _graft(fork, grow, falling)
        elif slope.factor.op == "constant":
            tree = _graft(fork, grow, falling != (slope.factor.data < 0))
        else:
            is_negative = _against_zero(slope.factor, "<")
            tree = _either(is_negative, _graft(fork, grow, not falling), _graft(fork, grow, falling))
        if slope.undefined_at is None:
            return tree
        outside = [_against_zero(each, slope.undefined_at) for each in dict.fromkeys(_alternatives(fork))]
        return _either(every(outside, op="or"), node, tree)

    def _slope(self, node: Node, position: int) -> Slope | None:
        """None where the direction is unknown."""
        match node.op:
            case "sum":
                return Slope(node.data[position])
            case "mean" | "convert" | "round" | "floor" | "ceil":
                return Slope()
            case "log10":
                return Slope(undefined_at="<=")
            case "sqrt":
                return Slope(undefined_at="<")
        other = node.children[1 - position]
        if self._terms.is_measured(other):
            return None
        match node.op, position:
            case ("*", _) | ("/", 0):
                return Slope(factor=other)
            case "/", 1:
                return Slope(-1, other, undefined_at="<=")
            case "**", 0:
                return Slope(factor=other, undefined_at="<=")
            case "**", 1 if other.op == "constant" and other.data > 0:
                return Slope(1 if other.data >= 1 else -1)
        return None

    def _applied(self, node: Node, operands: Sequence[Node]) -> Node:
        """The operation of `node` on other operands."""
        match node.op:
            case "sum":
                terms: list[Term] = []
                for sign, operand in zip(node.data, operands, strict=True):
                    terms += _terms_of(sign, operand)
                return add(terms, self._terms.rules.quantities, node.unit)
            case "convert":
                return scaled(operands[0], *node.data)
            case "*" | "/" | "**":
                return binary(node.op, *operands)
        return function(node.op, *operands, data=node.data)


def _terms_of(sign: int, node: Node) -> list[Term]:
    """A sum within a sum is taken apart, so that a rating in one meets its adaptation term in the other."""
    if node.op != "sum":
        return [(sign, node)]
    return [(sign * inner, child) for inner, child in zip(node.data, node.children, strict=True)]
