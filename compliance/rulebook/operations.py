"""The nodes of arithmetic, each with its text and its unit."""

from collections.abc import Container, Sequence
from dataclasses import replace

from compliance.rulebook.nodes import Node, make
from compliance.rulebook.units import in_one_unit

Term = tuple[int, Node]  # +1 or −1, and what is added or taken away


def constant(value: float) -> Node:
    return make("constant", "number", data=float(value), text=f"{value:.12g}")


def bracketed(node: Node) -> str:
    if node.op == "convert":
        return bracketed(node.children[0])
    return f"({node.text})" if node.op in ("sum", "and", "or", "/") else node.text


def binary(sign: str, left: Node, right: Node) -> Node:
    """A product, a quotient or a power. It has no known unit, since a factor may be a conversion."""
    return make(sign, "number", left, right, text=f"{bracketed(left)} {sign} {bracketed(right)}")


def function(name: str, *arguments: Node, data: object = None) -> Node:
    """A call of `name`; `data` is the decimals of `round`."""
    text = f"{name}({', '.join(argument.text for argument in arguments)})"
    alike, unit = in_one_unit(arguments)
    if name in ("lg", "log10", "sqrt"):
        unit = ""
    return make("log10" if name == "lg" else name, "number", *alike, data=data, text=text, unit=unit)


def add_in_one_unit(terms: Sequence[Term], quantities: Container[str]) -> Node:
    """A sum as it is written in a rule, where the terms may be in different units."""
    signs, nodes = zip(*terms, strict=True)
    alike, unit = in_one_unit(nodes)
    return add(list(zip(signs, alike, strict=True)), quantities, unit)


def add(terms: Sequence[Term], quantities: Container[str] = (), unit: str = "") -> Node:
    """A sum. A rating and its adaptation term become one of `quantities`, for which the standard gives u."""
    text = " ".join(f"{'+' if sign > 0 else '-'} {bracketed(node)}" for sign, node in terms).removeprefix("+ ")
    signs, nodes = zip(*_with_adapted_ratings(terms, quantities), strict=True)
    if len(nodes) == 1 and nodes[0].op == "constant":
        return make("constant", "number", data=signs[0] * nodes[0].data, text=text.replace(" ", ""))
    if signs == (1,):
        alone: Node = nodes[0]
        return replace(alone, text=text)
    return make("sum", "number", *nodes, data=signs, text=text, unit=unit)


def _with_adapted_ratings(terms: Sequence[Term], quantities: Container[str]) -> list[Term]:
    joined = list(terms)
    named = {node.data[0]: (sign, node) for sign, node in terms if node.op == "quantity"}
    for name, rating in named.items():
        for other, term in named.items():
            both = f"{name}+{other}"
            if both in quantities and rating[0] == term[0] and rating in joined and term in joined:
                joined.remove(term)
                joined[joined.index(rating)] = (rating[0], replace(rating[1], data=(both, None), text=both))
    return joined
