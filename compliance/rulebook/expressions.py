"""Checks an expression against the allowed forms and the known names, and gives its nodes."""

import ast
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise

from compliance.acoustics.bands import ALL_OCTAVES
from compliance.core.errors import shorten, suggest
from compliance.quantities.fields import Field, fold
from compliance.quantities.quantity import Quantity
from compliance.rulebook import comparisons
from compliance.rulebook.nodes import Node, Precedence, Type, every, make
from compliance.rulebook.operations import add_in_one_unit, binary, bracketed, function
from compliance.rulebook.syntax import ExpressionError, parse

MAX_DEPTH = 60
MAX_NODES = 5000  # after bands are written out
_ONE_ARGUMENT = ("log10", "lg", "sqrt", "abs", "floor", "ceil")
_REDUCING = ("min", "max", "mean")
FUNCTIONS = (*_ONE_ARGUMENT, *_REDUCING, "round", "given")
_TRUTHS = {"true": True, "false": False}
RESERVED = (*FUNCTIONS, *_TRUTHS)
_TYPES: dict[str, Type] = {"number": "number", "flag": "truth", "date": "date", "text": "text", "choice": "text"}
_DESCRIBED = {"number": "a number", "truth": "a condition", "text": "a text", "date": "a date"}
_OPERATORS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}


@dataclass(frozen=True)
class Bands:
    """An expression for each band of a range. Products whose `spectrum` is in octaves have only those."""

    nodes: Mapping[int, Node]
    spectrum: str | None


Operand = Node | Bands


@dataclass(frozen=True)
class Names:
    fields: Mapping[str, Field]
    quantities: Mapping[str, Quantity]
    values: Collection[str]
    value: Callable[[str], Node]
    cases: Callable[[str], list[Node]]  # what a named value is in each of its cases


def compile_expression(text: str, names: Names, expected: Type | None = None) -> Node:
    node = _Reader(names).single(parse(text), 0, expected)
    if sum(1 for _ in zip(node.walk(), range(MAX_NODES + 1), strict=False)) > MAX_NODES:
        raise ExpressionError(f"more than {MAX_NODES} terms once its bands are written out. Split it.")
    return replace(node, text=" ".join(text.split()))


def _each(build: Callable[..., Node], *operands: Operand) -> Operand:
    ranges = [operand for operand in operands if isinstance(operand, Bands)]
    if not ranges:
        return build(*operands)
    if any(list(other.nodes) != list(ranges[0].nodes) for other in ranges):
        raise ExpressionError("the band ranges differ. Give both the same bands.")
    nodes = {
        band: build(*(operand.nodes[band] if isinstance(operand, Bands) else operand for operand in operands))
        for band in ranges[0].nodes
    }
    return Bands(nodes, next((other.spectrum for other in ranges if other.spectrum), None))


def _over_bands(operand: Operand, reduce: Callable[[list[Node]], Node]) -> Node:
    if isinstance(operand, Node):
        return reduce([operand])
    in_thirds = reduce(list(operand.nodes.values()))
    octaves = [node for band, node in operand.nodes.items() if band in ALL_OCTAVES]
    if not operand.spectrum or len(octaves) in (0, len(operand.nodes)):
        return in_thirds
    either = make("by_resolution", in_thirds.type, in_thirds, reduce(octaves), data=operand.spectrum)
    return replace(either, text=in_thirds.text, unit=in_thirds.unit)


class _Reader:
    def __init__(self, names: Names) -> None:
        self.names = names

    def single(self, tree: ast.expr, depth: int, expected: Type | None) -> Node:
        node = self.read(tree, depth, expected)
        if isinstance(node, Bands):
            raise ExpressionError("a range of bands is no single number. Compare it, or take its min, max or mean.")
        return node

    def read(self, tree: ast.expr, depth: int, expected: Type | None = None) -> Operand:
        too_deep = ExpressionError(f"nested more than {MAX_DEPTH} deep, counting the values it uses. Simplify it.")
        if depth > MAX_DEPTH:
            raise too_deep
        result = self._dispatch(tree, depth + 1)
        node = next(iter(result.nodes.values())) if isinstance(result, Bands) else result
        if node.depth > MAX_DEPTH:
            raise too_deep
        if expected and node.type != expected:
            remedy = "Compare it with something." if expected == "truth" else "Check the name."
            found = _DESCRIBED[node.type]
            raise ExpressionError(f"'{shorten(node.text)}' is {found}, but {_DESCRIBED[expected]} is needed. {remedy}")
        return result

    def _dispatch(self, tree: ast.expr, depth: int) -> Operand:
        match tree:
            case ast.Constant(bool(value)):
                return make("constant", "truth", data=value, text=str(value).lower())
            case ast.Constant(int(value) | float(value)) if abs(value) < 1e15:
                return make("constant", "number", data=float(value), text=str(value))
            case ast.Constant(str(value)):
                return make("constant", "text", data=value, text=f'"{value}"', options=(value,))
            case ast.Name() | ast.Attribute():
                return self._name(self._path(tree))
            case ast.Subscript(ast.Name(name), index):
                return self._bands(name, index)
            case ast.UnaryOp(ast.Not(), operand):
                inner = self.single(operand, depth, "truth")
                return make("not", "truth", inner, text=f"not ({inner.text})")
            case ast.UnaryOp(ast.USub() | ast.UAdd()) | ast.BinOp(op=ast.Add() | ast.Sub()):
                signs, trees = zip(*_terms(tree), strict=True)
                terms = [self.read(term, depth, "number") for term in trees]
                return _each(partial(self._sum, signs), *terms)
            case ast.BinOp(left, ast.Mult() | ast.Div() | ast.Pow() as operator, right):
                sign = {ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}[type(operator)]
                return _each(partial(binary, sign), *(self.read(side, depth, "number") for side in (left, right)))
            case ast.BoolOp(operator, parts):
                word = "and" if isinstance(operator, ast.And) else "or"
                nodes = [self.single(part, depth, "truth") for part in parts]
                return every(nodes, f" {word} ".join(map(bracketed, nodes)), word)
            case ast.Compare():
                return self._compare(tree, depth)
            case ast.Call(ast.Name(name), arguments, []):
                return self._call(name, arguments, depth)
        raise ExpressionError(
            "this is not part of the rule language. Use numbers, names, + - * / ^, comparisons, and, or, not, in, "
            f"and {', '.join(FUNCTIONS)}."
        )

    def _path(self, tree: ast.expr) -> str:
        steps = []
        while isinstance(tree, ast.Attribute):
            steps.append(tree.attr)
            tree = tree.value
        if not isinstance(tree, ast.Name):
            raise ExpressionError("only a name has attributes, such as L_WA.method. Remove the dot.")
        return ".".join([tree.id, *reversed(steps)])

    def _field(self, path: str) -> Field:
        name, *steps = path.split(".")
        field = self.names.fields.get(name)
        if field is None or name == "id":
            known = [*(key for key in self.names.fields if "+" not in key and key != "id"), *self.names.values]
            alike = [key for key in known if fold(key) == fold(name)]
            remedy = suggest(name, alike or known)
            remedy = remedy if remedy.startswith("Did") else "Declare it under inputs, or put a text in quotes."
            raise ExpressionError(f"unknown name '{name}'. {remedy}")
        for step in steps:
            if step not in field.parts:
                raise ExpressionError(f"{name} has no attribute '{step}'. {suggest(step, field.parts)}")
            field = field.parts[step]
        return field

    def _name(self, path: str) -> Node:
        if path in _TRUTHS:
            return make("constant", "truth", data=_TRUTHS[path], text=path)
        if path in self.names.values:
            return self.names.value(path)
        field = self._field(path)
        if field.kind == "group":
            raise ExpressionError(f"{path} is no single value. Name a band, such as {path}[500] or {path}[250:4000].")
        options = tuple(field.options) if field.kind == "choice" else None
        if path in self.names.quantities:
            node = make("quantity", _TYPES[field.kind], data=(path, None), precedence=Precedence.QUANTITY)
        else:
            node = make("cell", _TYPES[field.kind], data=path, precedence=Precedence.INPUT)
        return replace(node, text=path, options=options, unit=field.unit)

    def _bands(self, name: str, index: ast.expr) -> Operand:
        bands = () if name in self.names.values else self._field(name).bands
        if not bands:
            raise ExpressionError(f"{name} has no bands. Remove the brackets.")

        def band(tree: ast.expr | None) -> int:
            if isinstance(tree, ast.Constant) and isinstance(tree.value, int) and tree.value in bands:
                return tree.value
            raise ExpressionError(f"the bands of {name} are {', '.join(map(str, bands))}. Name one, or first:last.")

        def at(band: int) -> Node:
            node = make("quantity", "number", data=(name, band), text=f"{name}[{band}]")
            return replace(node, unit=self._field(name).unit, precedence=Precedence.QUANTITY)

        if not isinstance(index, ast.Slice):
            return at(band(index))
        low, high = band(index.lower), band(index.upper)
        if low > high or index.step:
            raise ExpressionError(f"write a range from the lower band to the higher: {name}[{high}:{low}].")
        spectrum = name if self.names.quantities[name].octaves_too else None
        return Bands({band: at(band) for band in bands if low <= band <= high}, spectrum)

    def _sum(self, signs: Sequence[int], *nodes: Node) -> Node:
        return add_in_one_unit(list(zip(signs, nodes, strict=True)), self.names.quantities)

    def _call(self, name: str, arguments: list[ast.expr], depth: int) -> Operand:
        if name not in FUNCTIONS:
            remedy = "Write log10 or lg." if name == "log" else suggest(name, FUNCTIONS)
            raise ExpressionError(f"unknown function '{name}'. {remedy}")
        if name == "given" and len(arguments) == 1:
            return self._given(arguments[0])
        operands = [self.read(argument, depth, "number") for argument in arguments]
        call = partial(function, name)
        if name in _REDUCING and len(operands) == 1:
            return _over_bands(operands[0], lambda nodes: call(*nodes))
        if name in _REDUCING and operands:
            if name == "mean" and any(isinstance(operand, Bands) for operand in operands):
                raise ExpressionError("mean takes one range of bands, or single numbers. List the bands.")
            return call(*(_over_bands(o, lambda nodes: call(*nodes)) if isinstance(o, Bands) else o for o in operands))
        match name, operands:
            case "round", [operand, Node("constant", data=places)] if places in range(7):
                return _each(lambda node: call(node, data=int(places)), operand)
            case _, [operand] if name != "given":
                return _each(call, operand)
        takes = "a number and, if wanted, 0 to 6 decimals" if name == "round" else "one argument"
        raise ExpressionError(f"{name} takes {'one or more numbers' if name in _REDUCING else takes}.")

    def _given(self, tree: ast.expr) -> Node:
        if isinstance(tree, ast.Subscript):
            name, band = self.single(tree, 0, "number").data
            return make("given", "truth", data=f"{name}.{band}", text=f"given({name}[{band}])")
        path = self._path(tree) if isinstance(tree, ast.Name | ast.Attribute) else None
        if path is None or path in self.names.values:
            raise ExpressionError("given takes the name of an input or a quantity, such as given(L_WA).")
        self._field(path)
        return make("given", "truth", data=path, text=f"given({path})")

    def _compare(self, tree: ast.Compare, depth: int) -> Node:
        if any(isinstance(operator, ast.In | ast.NotIn) for operator in tree.ops):
            return self._membership(tree, depth)
        if any(type(operator) not in _OPERATORS for operator in tree.ops):
            raise ExpressionError("'is' is not part of the rule language. Write == or given(name).")
        signs = [_OPERATORS[type(operator)] for operator in tree.ops]

        def chain(*nodes: Node) -> Node:
            if len(nodes) == 3 and (interval := comparisons.interval(signs, nodes)):
                return interval
            pairs = [
                comparisons.compare(self.names, sign, *pair) for sign, pair in zip(signs, pairwise(nodes), strict=True)
            ]
            return every(pairs, " and ".join(pair.text for pair in pairs))

        operands = [self.read(side, depth) for side in (tree.left, *tree.comparators)]
        return _over_bands(_each(chain, *operands), lambda nodes: every(nodes, ast.unparse(tree)))

    def _membership(self, tree: ast.Compare, depth: int) -> Node:
        left, container = self.single(tree.left, depth, None), tree.comparators[0]
        text = ast.unparse(tree)
        if len(tree.ops) == 1 and isinstance(container, ast.List | ast.Tuple | ast.Set) and container.elts:
            node = comparisons.member(self.names, left, [self.single(item, depth, None) for item in container.elts])
        elif len(tree.ops) == 1 and isinstance(container, ast.Name) and left.op == "constant" and left.type == "text":
            node = make("contains", "truth", self.single(container, depth, "text"), data=left.data)
        else:
            raise ExpressionError('in needs a list in square brackets, such as kind in ["fan", "pump"].')
        node = replace(node, text=text.replace(" not in ", " in "))
        return make("not", "truth", node, text=text) if isinstance(tree.ops[0], ast.NotIn) else node


def _terms(tree: ast.expr) -> list[tuple[int, ast.expr]]:
    terms, pending = [], [(1, tree)]
    while pending:
        match pending.pop():
            case sign, ast.BinOp(left, ast.Add() | ast.Sub() as operator, right):
                pending += [(sign if isinstance(operator, ast.Add) else -sign, right), (sign, left)]
            case sign, ast.UnaryOp(ast.UAdd() | ast.USub() as unary, operand):
                pending.append((sign if isinstance(unary, ast.UAdd) else -sign, operand))
            case term:
                terms.append(term)
    return terms
