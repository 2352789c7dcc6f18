"""Conditions of which each product takes one branch.

| op | first child | branches |
|---|---|---|
| `by_resolution` | | for a spectrum in thirds, and in octaves |
| `cases` | a named value | for each of its cases |
| `if` | a condition, read as it stands | where it holds, and everywhere else |
"""

from collections.abc import Hashable, Mapping, Sequence

from compliance.rulebook.nodes import Node, make

CHOICES = ("by_resolution", "cases", "if")

# The branch taken at each choice on the way to a node.
Path = Mapping[Hashable, int]


def _heads(choice: Node) -> tuple[Node, ...]:
    return () if choice.op == "by_resolution" else choice.children[:1]


def selector(choice: Node) -> Hashable:
    """What decides the branch. Choices with one selector send a product the same way."""
    return choice.data if choice.op == "by_resolution" else choice.children[0]


def branches(choice: Node) -> tuple[Node, ...]:
    return choice.children[len(_heads(choice)) :]


def with_branches(choice: Node, conditions: Sequence[Node]) -> Node:
    """The same choice, between other conditions."""
    return make(choice.op, "truth", *_heads(choice), *conditions, data=choice.data, text=choice.text)
