"""A checked expression. Equal nodes mean the same, so the evaluator works each out once."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property
from typing import Any, Literal, NamedTuple

Type = Literal["number", "truth", "text", "date"]


class Precedence(IntEnum):
    """Where two units of one dimension meet, the higher keeps its own."""

    LIMIT = 0
    INPUT = 1
    QUANTITY = 2


class Cases(NamedTuple):
    """The `data` of a `cases` node, whose children are a named value and then a condition for each of these cases."""

    positions: tuple[int, ...]
    negated: bool = False  # the value is a condition, and the children are its negation


@dataclass(frozen=True)
class Node:
    """`op` says what to do with `children`; `data` is what is no expression, such as a name or an operator."""

    op: str
    type: Type
    children: tuple["Node", ...] = ()
    data: Any = None
    text: str = field(default="", compare=False)
    depth: int = field(default=1, compare=False)  # counting the values that it refers to
    options: tuple[str, ...] | None = field(default=None, compare=False)  # the texts that it can be, if known
    unit: str = field(default="", compare=False)  # empty if none is known
    precedence: Precedence = field(default=Precedence.LIMIT, compare=False)
    # It adds a plain number, so it may be an empirical formula such as 87 + P, and stand for a figure in another unit.
    is_empirical: bool = field(default=False, compare=False)

    @cached_property
    def _hash(self) -> int:
        return hash((self.op, self.children, self.data))

    def __hash__(self) -> int:
        return self._hash

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()


def make(op: str, type: Type, *children: Node, data: Any = None, text: str = "", **more: Any) -> Node:
    depth = 1 + max((child.depth for child in children), default=0)
    more.setdefault("precedence", max((child.precedence for child in children), default=Precedence.LIMIT))
    adds_a_number = op == "sum" and any(not child.unit for child in children)
    is_empirical = adds_a_number or any(child.is_empirical for child in children)
    return Node(op, type, children, data, text, depth, is_empirical=is_empirical, **more)


def every(parts: list[Node], text: str = "", op: str = "and") -> Node:
    return parts[0] if len(parts) == 1 else make(op, "truth", *parts, text=text)


TRUE = make("constant", "truth", data=True, text="true")
