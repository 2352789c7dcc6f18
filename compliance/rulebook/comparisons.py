"""What a comparison means for each type: numbers, texts, dates, conditions and classes."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from datetime import date
from typing import Protocol

from compliance.core.errors import shorten, suggest
from compliance.quantities.fields import Field, fold_choice
from compliance.quantities.quantity import Quantity
from compliance.rulebook.nodes import Cases, Node, Precedence, every, make
from compliance.rulebook.syntax import ExpressionError
from compliance.rulebook.units import comparable

MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
NEGATED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


class Known(Protocol):
    @property
    def fields(self) -> Mapping[str, Field]: ...
    @property
    def quantities(self) -> Mapping[str, Quantity]: ...
    @property
    def cases(self) -> Callable[[str], list[Node]]: ...


def interval(signs: Sequence[str], nodes: Sequence[Node]) -> Node | None:
    """`80 <= L_WA <= 90` is one comparison with two limits."""
    text = f"{nodes[0].text} {signs[0]} {nodes[1].text} {signs[1]} {nodes[2].text}"
    if {sign[0] for sign in signs} == {">"}:
        signs, nodes = [MIRRORED[sign] for sign in reversed(signs)], nodes[::-1]
    if {sign[0] for sign in signs} != {"<"} or any(node.type != "number" for node in nodes):
        return None
    low, middle, high = nodes
    beside_low, low = comparable(middle, low)
    beside_high, high = comparable(middle, high)
    if beside_low != middle or beside_high != middle:
        return None  # an end keeps its own unit, so these are two comparisons
    return make("between", "truth", low, middle, high, data=tuple(signs), text=text)


def compare(known: Known, sign: str, left: Node, right: Node) -> Node:
    text = f"{left.text} {sign} {right.text}"
    if left.type != "number" and (left.op == "constant" or _is_class(known, right)):
        left, right, sign = right, left, MIRRORED[sign]
    if left.op == "value" and _is_class(known, left):
        return _for_each_case(known, left, lambda each: _compare(known, sign, each, right, text), text)
    return _compare(known, sign, left, right, text)


def _compare(known: Known, sign: str, left: Node, right: Node, text: str) -> Node:
    if left.type == "date" and right.op == "constant":
        right = _date(right)
    if left.type != right.type:
        hint = "Put a text in quotes, and a number without." if "truth" not in (left.type, right.type) else ""
        raise ExpressionError(
            f"'{shorten(text)}' compares a {left.type} with a {right.type}. {hint or 'Use true or false.'}"
        )
    if left.type == "number":
        return make("compare", "truth", *comparable(left, right), data=sign, text=text)
    if left.type == "date":
        return make("compare_dates", "truth", left, right, data=sign, text=text)
    if sign == "!=":
        return make("not", "truth", _compare(known, "==", left, right, f"{left.text} == {right.text}"), text=text)
    if _grades(known, left):
        return replace(_graded(known, sign, left, right), text=text)
    if sign != "==":
        raise ExpressionError(f"'{shorten(left.text)}' has no order. Use ==, != or in.")
    if left.type == "truth":
        both, neither = [left, right], [make("not", "truth", side, text=f"not {side.text}") for side in (left, right)]
        if right.op == "constant":
            return left if right.data else neither[0]
        return every([every(both), every(neither)], text, "or")
    if right.op == "constant":
        return make("one_of", "truth", left, data=(_option(known, left, right.data),), text=text)
    return make("same", "truth", left, right, text=text)


def member(known: Known, left: Node, items: list[Node]) -> Node:
    if left.type != "text" or any(item.op != "constant" or item.type != "text" for item in items):
        return every([compare(known, "==", left, item) for item in items], op="or")
    if left.op == "value" and _is_class(known, left):
        return _for_each_case(known, left, lambda each: _among(known, each, items), left.text)
    return _among(known, left, items)


def _among(known: Known, left: Node, items: list[Node]) -> Node:
    options = tuple(_option(known, left, item.data) for item in items)
    if not (grades := _grades(known, left)):
        return make("one_of", "truth", left, data=options)
    # Neighbouring classes form one range, with no guard band between them.
    runs: list[list[int]] = []
    for index in sorted({grades.index(option) for option in options}):
        if runs and runs[-1][1] == index - 1:
            runs[-1][1] = index
        else:
            runs.append([index, index])
    return every([_range(left, low, high) for low, high in runs], op="or")


def _is_class(known: Known, node: Node) -> bool:
    """Whether this is a class, or a name that stands for one in any of its cases."""
    if node.op == "value" and node.type == "text" and node.precedence == Precedence.QUANTITY:
        return any(_is_class(known, each) for each in dict.fromkeys(known.cases(node.data)))
    return bool(_grades(known, node))


def _for_each_case(known: Known, name: Node, condition: Callable[[Node], Node], text: str) -> Node:
    """A condition on a named class is that on the class itself, so that it is judged on the rating."""
    conditions = []
    for each in known.cases(name.data):
        if not _is_class(known, each):
            conditions.append(condition(name))
        elif each.op == "value":
            conditions.append(_for_each_case(known, each, condition, text))
        else:
            conditions.append(condition(each))
    return make("cases", "truth", name, *conditions, data=Cases(tuple(range(len(conditions)))), text=text)


def _date(node: Node) -> Node:
    try:
        return make("constant", "date", data=date.fromisoformat(str(node.data)).isoformat(), text=node.text)
    except ValueError:
        raise ExpressionError(f'{node.text} is no date. Write it in quotes, as "2026-01-31".') from None


def _grades(known: Known, node: Node) -> list[str]:
    """A class's names from worst to best; empty for anything else."""
    grades = known.quantities[node.data[0]].grades if node.op == "quantity" else None
    return list(grades[1]) if grades else []


def _option(known: Known, node: Node, text: str) -> str:
    if node.options is None:
        return text
    name, *steps = node.text.split(".")
    field = known.fields.get(name)
    for step in steps:
        field = field and field.parts[step]
    found = field.choice(text) if field else None
    if found is None:
        found = next((option for option in node.options if fold_choice(option) == fold_choice(text)), None)
    if found is None:
        raise ExpressionError(f"{node.text} is never '{shorten(text)}'. {suggest(text, node.options)}")
    return found


def _range(node: Node, low: int, high: int) -> Node:
    return make("graded", "truth", node, data=(low, high), text=node.text)


def _graded(known: Known, sign: str, left: Node, right: Node) -> Node:
    if right.op != "constant":
        if right.options is None or _is_class(known, right):
            raise ExpressionError(f"compare {left.text} with a class in quotes, or with an input that lists classes.")
        alternatives = [
            every([make("one_of", "truth", right, data=(option,), text=f"{right.text} == {option}"), graded])
            for option in right.options
            for graded in [_graded(known, sign, left, make("constant", "text", data=option))]
        ]
        return every(alternatives, op="or")
    grades = _grades(known, left)
    index, best = grades.index(_option(known, left, right.data)), len(grades) - 1
    low, high = {
        "==": (index, index),
        ">=": (index, best),
        ">": (index + 1, best),
        "<=": (0, index),
        "<": (0, index - 1),
    }[sign]
    if low > high:
        raise ExpressionError(f"no class is {sign} '{right.data}'. Write {sign}= instead.")
    return _range(left, low, high)
