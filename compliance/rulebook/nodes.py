"""A checked expression. Equal nodes mean the same, so the evaluator works each out once."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

Type = Literal["number", "truth", "text", "date"]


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
    return Node(op, type, children, data, text, 1 + max((child.depth for child in children), default=0), **more)


def every(parts: list[Node], text: str = "", op: str = "and") -> Node:
    return parts[0] if len(parts) == 1 else make(op, "truth", *parts, text=text)


TRUE = make("constant", "truth", data=True, text="true")
