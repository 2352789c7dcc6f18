"""A rule's expression in words and symbols, for a reader who knows the law and not the rule language."""

import ast
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass

from compliance.core.language import Phrase, _, current_language, in_quotes, number, with_unit
from compliance.rulebook.input_model import with_spaces
from compliance.rulebook.models import in_language
from compliance.rulebook.rules import Rulebook
from compliance.rulebook.syntax import parse
from compliance.wording.names import label, path_in_words, title_of

_SIGNS: dict[type[ast.cmpop], str] = {
    ast.Lt: "<",
    ast.LtE: "≤",
    ast.Gt: ">",
    ast.GtE: "≥",
    ast.Eq: "=",
    ast.NotEq: "≠",
}
# Each operator's sign, and how tightly it binds.
_OPERATORS: dict[type[ast.operator], tuple[str, int]] = {
    ast.Add: (" + ", 1),
    ast.Sub: (" − ", 1),
    ast.Mult: (" × ", 2),
    ast.Div: (" / ", 2),
    ast.Pow: ("^", 4),
}
_ENDS = {
    "<": Phrase("below {limit}"),
    "≤": Phrase("up to {limit}"),
    ">": Phrase("above {limit}"),
    "≥": Phrase("from {limit}"),
}
_BINDING_OF_A_SIGN = 3
_BINDING_OF_A_NAME = 5
_NARROWEST = 24


def wrapped(text: str, width: int, hanging: str = "") -> list[str]:
    """A text in lines of at most `width`. Names and formulas are not broken."""
    width = max(width, _NARROWEST)
    return textwrap.wrap(text, width, subsequent_indent=hanging, break_long_words=False, break_on_hyphens=False)


@dataclass
class _Stated(ast.expr):
    """`given(flag) and flag`, or `given(flag) and not flag`."""

    flag: str
    is_denied: bool


class InWords:
    """Words the expressions of one rulebook, in the current language.

    Example:
        >>> from compliance.rulebook.loader import load
        >>> inputs = {"power": {"unit": "kW", "symbol": "P"}, "kind": {"title": "the kind", "choices": ["roof_fan"]}}
        >>> rules = load({"inputs": inputs, "requirements": [{"id": "a", "require": "power > 1"}]})
        >>> InWords(rules).line('kind == "roof_fan" and 2 < power <= 10')
        'the kind is “roof fan” and 2 kW < P ≤ 10 kW'
        >>> InWords(rules).line("L_WAd <= 80 + 11 * lg(power)")
        'L_WAd ≤ 80 + 11 lg P'
    """

    def __init__(self, rules: Rulebook) -> None:
        self._rules = rules

    def line(self, expression: str) -> str:
        return self._words(parse(expression))

    def case(self, expression: str) -> str:
        """A condition that selects a case. A range of an input reads as in a table: "for mass above 15 kg"."""
        tree = parse(expression)
        is_an_and = isinstance(tree, ast.BoolOp) and isinstance(tree.op, ast.And)
        parts = self._parts(tree) if isinstance(tree, ast.BoolOp) and is_an_and else [tree]
        in_words = self._part if len(parts) > 1 else self._words
        ranges = list(map(self._range, parts))
        listed = ", ".join(own or in_words(part) for own, part in zip(ranges, parts, strict=True))
        # Other conditions are whole clauses, which "for" cannot introduce.
        return _("for {products}", products=listed) if all(ranges) else _("case: {condition}", condition=listed)

    def _range(self, tree: ast.expr) -> str | None:
        match tree:
            case ast.Compare(ast.Name() as subject, [sign], [ast.Constant(int() | float()) as end]):
                ends = [(_SIGNS.get(type(sign), ""), end)]
            case ast.Compare(
                ast.Constant() as low,
                [ast.Lt() | ast.LtE() as first, last],
                [ast.Name() as subject, ast.Constant() as high],
            ):
                ends = [(">" if isinstance(first, ast.Lt) else "≥", low), (_SIGNS.get(type(last), ""), high)]
            case _:
                return None
        if subject.id in self._rules.quantities or any(sign not in _ENDS for sign, _end in ends):
            return None
        unit = self._unit(subject)
        worded_ends = (_(_ENDS[sign], limit=self._side(end, unit)) for sign, end in ends)
        return " ".join([title_of(self._rules, subject.id), f" {_('and')} ".join(worded_ends)])

    def lines(self, expression: str, width: int) -> list[str]:
        """As `line`, but a long condition is laid out as a list of its parts."""
        return self._outline(parse(expression), width)

    def first_part_and_rest(self, expression: str) -> tuple[str, str]:
        """An `and` as two expressions, so that rows of a table which begin alike can stand under one heading."""
        tree = parse(expression)
        if not (isinstance(tree, ast.BoolOp) and isinstance(tree.op, ast.And)):
            return ast.unparse(tree), ""
        first, *rest = tree.values
        return ast.unparse(first), ast.unparse(ast.BoolOp(tree.op, rest))

    def _outline(self, tree: ast.expr, width: int) -> list[str]:
        text = self._words(tree)
        if len(text) <= width or not isinstance(tree, ast.BoolOp) or len(self._parts(tree)) == 1:
            return wrapped(text, width)
        lines = [_("all of these:") if isinstance(tree.op, ast.And) else _("any of these:")]
        for part in self._parts(tree):
            first, *further = self._outline(part, width - 2)
            lines += [f"- {first}", *(f"  {line}" for line in further)]
        return lines

    def _words(self, tree: ast.expr) -> str:
        match tree:
            case ast.BoolOp(operator):
                joint = _("and") if isinstance(operator, ast.And) else _("or")
                return f" {joint} ".join(map(self._part, self._parts(tree)))
            case _Stated(flag, is_denied):
                title = label(self._rules, flag)
                return (
                    _("it is denied that {fact}", fact=title)
                    if is_denied
                    else _("it is stated that {fact}", fact=title)
                )
            case ast.UnaryOp(ast.Not(), operand):
                return self._negated(operand)
            case ast.Compare():
                return self._comparison(tree)
            case ast.Call(ast.Name("given"), [name]):
                if self._is_a_flag(name):
                    return _("it is stated whether {fact}", fact=self._words(name))
                return _("{name} is given", name=self._words(name))
        return self._term(tree)

    def _is_a_flag(self, tree: ast.expr) -> bool:
        field = self._rules.fields.get(ast.unparse(tree))
        return field is not None and field.kind == "flag"

    def _parts(self, tree: ast.BoolOp) -> list[ast.expr]:
        """The parts of an `and` or an `or`. In an `and`, a flag is one part with the `given` that guards it."""
        if isinstance(tree.op, ast.Or):
            return tree.values
        parts: list[ast.expr] = []
        for part in tree.values:
            is_denied = isinstance(part, ast.UnaryOp)
            flag = part.operand if isinstance(part, ast.UnaryOp) else part
            follows_its_guard = (
                parts and not isinstance(parts[-1], _Stated) and ast.unparse(parts[-1]) == f"given({ast.unparse(flag)})"
            )
            if follows_its_guard and self._is_a_flag(flag):
                parts[-1] = _Stated(ast.unparse(flag), is_denied)
            else:
                parts.append(part)
        return parts

    def _part(self, tree: ast.expr) -> str:
        needs_brackets = isinstance(tree, ast.BoolOp) and len(self._parts(tree)) > 1
        return f"({self._words(tree)})" if needs_brackets else self._words(tree)

    def _negated(self, tree: ast.expr) -> str:
        if isinstance(tree, ast.Call) and ast.unparse(tree.func) == "given":
            if self._is_a_flag(tree.args[0]):
                return _("it is not stated whether {fact}", fact=self._words(tree.args[0]))
            return _("{name} is not given", name=self._words(tree.args[0]))
        return _("not ({condition})", condition=self._words(tree))

    def _comparison(self, tree: ast.Compare) -> str:
        match tree:
            case ast.Compare(left, [ast.In() | ast.NotIn() as operator], [among]):
                return self._membership(left, among, isinstance(operator, ast.In))
            case ast.Compare(ast.Name(name), [ast.GtE()], [ast.Constant(str(grade))]) if self._is_a_class(name):
                title = in_language(dict(self._rules.entry(name).title), current_language())
                return _("{name} {grade} or better", name=title, grade=grade)
            case ast.Compare(left, [ast.Eq()], [ast.Constant(str()) as choice]):
                return _("{name} is {value}", name=self._words(left), value=self._choice(left, choice))
            case ast.Compare(left, [ast.NotEq()], [ast.Constant(str()) as choice]):
                return _("{name} is not {value}", name=self._words(left), value=self._choice(left, choice))
        sides = [tree.left, *tree.comparators]
        unit = next(filter(None, map(self._unit, sides)), "")
        text = self._side(tree.left, unit)
        for sign, side in zip(tree.ops, tree.comparators, strict=True):
            text += f" {_SIGNS[type(sign)]} {self._side(side, unit)}"
        return text

    def _is_a_class(self, name: str) -> bool:
        return name in self._rules.quantities and self._rules.quantities[name].grades is not None

    def _side(self, tree: ast.expr, unit: str) -> str:
        """One side of a comparison. A plain number is in the unit of what it is compared with."""
        is_a_number = isinstance(tree, ast.Constant) and isinstance(tree.value, int | float)
        if isinstance(tree, ast.Compare | ast.BoolOp) or (
            isinstance(tree, ast.UnaryOp) and isinstance(tree.op, ast.Not)
        ):
            return f"({self._words(tree)})"
        return with_unit(self._words(tree), unit if is_a_number and unit not in ("1", "-") else "")

    def _unit(self, tree: ast.expr) -> str:
        match tree:
            case ast.Name(name) if name in self._rules.values:
                return self._rules.values[name].unit
            case ast.Name(name) | ast.Subscript(ast.Name(name)) if name in self._rules.fields:
                return self._rules.fields[name].unit
            case ast.Call(ast.Name("round" | "min" | "max" | "mean"), [first, *_others]):
                return self._unit(first)
            case ast.BinOp(ast.Name(rating), ast.Add(), ast.Name(term)) if f"{rating}+{term}" in self._rules.fields:
                return self._rules.fields[rating].unit
        return ""

    def _membership(self, left: ast.expr, among: ast.expr, is_in: bool) -> str:
        name = self._words(left)
        if isinstance(among, ast.List | ast.Tuple | ast.Set):
            choices = ", ".join(self._choice(left, item) for item in among.elts)
            if is_in:
                return _("{name} is one of {choices}", name=name, choices=choices)
            return _("{name} is none of {choices}", name=name, choices=choices)
        if isinstance(left, ast.Constant):
            contains = _("{name} contains {text}", name=self._words(among), text=name)
            return contains if is_in else _("not ({condition})", condition=contains)
        group = in_quotes(self._rules.translated(with_spaces(ast.unparse(among))))
        if is_in:
            return _("{name} is in the group {group}", name=name, group=group)
        return _("{name} is not in the group {group}", name=name, group=group)

    def _choice(self, of: ast.expr, item: ast.expr) -> str:
        if isinstance(item, ast.Constant) and isinstance(item.value, str):
            return in_quotes(self._rules.choice_title(ast.unparse(of), item.value))
        return self._words(item)

    def _term(self, tree: ast.expr) -> str:
        """Whatever is no condition made of others: a name, a constant or a formula."""
        match tree:
            case ast.Constant(value):
                return self._constant(value)
            case ast.Name("true" | "false" as truth):
                return self._constant(truth == "true")
            case ast.Name(name):
                return label(self._rules, name)
            case ast.Attribute():
                return path_in_words(self._rules, ast.unparse(tree))
            case ast.Subscript(owner, bands):
                return f"{self._term(owner)} ({ast.unparse(bands).replace(':', '–')} Hz)"
            case ast.UnaryOp(operator, operand):
                return ("−" if isinstance(operator, ast.USub) else "+") + self._operand(operand, _BINDING_OF_A_SIGN)
            case ast.BinOp():
                return self._operation(tree)
            case ast.Call(ast.Name(name), arguments):
                return self._function(name, arguments)
        return ast.unparse(tree)

    def _constant(self, value: object) -> str:
        if isinstance(value, bool):
            return _("yes") if value else _("no")
        if isinstance(value, int | float):
            return number(value)
        return in_quotes(self._rules.translated(str(value)))

    def _operation(self, tree: ast.BinOp) -> str:
        sign, binding = _OPERATORS[type(tree.op)]
        is_a_power = isinstance(tree.op, ast.Pow)
        left = self._operand(tree.left, binding + 1 if is_a_power else binding)
        if isinstance(tree.op, ast.Mult | ast.Div) and _ends_in_lg(tree.left):
            left = f"({self._words(tree.left)})"  # or the rest would seem to be part of the logarithm
        right = self._operand(tree.right, binding + 1)
        is_a_multiple_of_lg = (
            isinstance(tree.op, ast.Mult) and isinstance(tree.left, ast.Constant) and _is_lg(tree.right)
        )
        return f"{left} {right}" if is_a_multiple_of_lg else f"{left}{sign}{right}"

    def _operand(self, tree: ast.expr, binding: int) -> str:
        """An operand, in brackets if it binds less tightly than `binding`."""
        own = _BINDING_OF_A_NAME
        if isinstance(tree, ast.BinOp):
            own = _OPERATORS[type(tree.op)][1]
        elif isinstance(tree, ast.UnaryOp) or _is_lg(tree):
            own = _BINDING_OF_A_SIGN
        return self._words(tree) if own >= binding else f"({self._words(tree)})"

    def _function(self, name: str, arguments: Sequence[ast.expr]) -> str:
        if name in ("lg", "log10"):
            return f"lg {self._operand(arguments[0], _BINDING_OF_A_NAME)}"
        # The comma may be the decimal sign.
        listed = "; ".join(map(self._words, arguments))
        return f"{_function_name(name)}({listed})"


def _is_lg(tree: ast.expr) -> bool:
    return isinstance(tree, ast.Call) and ast.unparse(tree.func) in ("lg", "log10")


def _ends_in_lg(tree: ast.expr) -> bool:
    return _ends_in_lg(tree.right) if isinstance(tree, ast.BinOp) else _is_lg(tree)


def _function_name(name: str) -> str:
    in_words = {"round": _("rounded"), "floor": _("rounded down"), "ceil": _("rounded up"), "mean": _("mean")}
    return "√" if name == "sqrt" else in_words.get(name, name)
