"""Conditions that need no decision rule: on texts, labels, dates and flags, and on whether a value is given."""

import operator
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import polars as pl

from compliance.core.language import _, glossed_choice
from compliance.core.plan import NEVER, Bind, any_of
from compliance.core.remarks import Remarks, advice, conflict, faults_only_where, group, missing
from compliance.engine.judgement import Details, Judgement
from compliance.quantities.figure import Figure
from compliance.quantities.product_row import ProductRow
from compliance.quantities.registry import SHARED
from compliance.rulebook.nodes import CellRef, CompareDates, Constant, Contains, Given, Node, OneOf, Same
from compliance.rulebook.signs import Sign

_ORDER: dict[Sign, Callable[[pl.Expr, pl.Expr], pl.Expr]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


def statement(bind: Bind, node: Node, figures: Sequence[Figure], negated: bool, selects: bool) -> Judgement:
    """Judges a test on texts or dates, or a flag.

    Args:
        figures: Those of the node's operands, or of the node itself if it is a flag.
        selects: The condition selects a requirement or a case. Figures that disagree then leave it unknown whichever
            way it comes out, whereas otherwise they only prevent a pass.
    """

    def test(values: Sequence[pl.Expr]) -> pl.Expr:
        return bind(~_is_true(node, values) if negated else _is_true(node, values))

    values = [figure.value for figure in figures]
    holds = test(values)
    # A label read off an invalid measurement says nothing.
    invalid = any_of(figure.may_be_lower & figure.may_be_higher for figure in figures if figure.is_bound)
    contested = any_of(test(others).ne_missing(holds) for others in _with_each_rival(figures))
    if contested is not NEVER:
        counts = holds.is_not_null() if selects else holds
        contested = bind((contested & counts).fill_null(False))
    unknown = any_of([invalid, contested])
    if unknown is not NEVER:
        holds = bind(pl.when(~unknown).then(holds))

    text = _text(node, negated)
    disagree = conflict("the row's figures disagree, and not all of them meet `{text}`", contested, text=text)
    remarks = group(*(figure.remarks for figure in figures), disagree, _about_variants(node, values))
    return _judgement(holds, text, remarks, *_values_found(node, values))


def _text(node: Node, negated: bool) -> str:
    return f"not ({node.text})" if negated else node.text


def _with_each_rival(figures: Sequence[Figure]) -> list[list[pl.Expr]]:
    """The figures' values, once for each rival, with that rival in the place of its figure's value."""
    values = [figure.value for figure in figures]
    alternatives = []
    for index, figure in enumerate(figures):
        alternatives += [[*values[:index], rival, *values[index + 1 :]] for rival in figure.rivals]
    return alternatives


def _about_variants(node: Node, values: Sequence[pl.Expr]) -> Remarks:
    """The fault where a method is stated, but the answer depends on which of its variants it was."""
    is_unsure = NEVER
    if _variants(node):
        is_unsure = values[0].is_not_null() & values[-1].is_not_null() & _is_true(node, values).is_null()
    return missing("`{method}` has variants: say which it was", is_unsure, method=values[0])


def _values_found(node: Node, values: Sequence[pl.Expr]) -> list[Remarks]:
    """What each operand was, other than a constant."""
    return [
        advice(_found, name=child.text, value=value.cast(pl.String))
        for child, value in zip(node.children, values, strict=False)
        if not isinstance(child, Constant)
    ]


def _found(name: str, value: str | None) -> str:
    return _("`{name}` is {value}", name=name, value=None if value is None else glossed_choice(name, value))


def _judgement(holds: pl.Expr, text: str, remarks: Remarks, *found: Remarks) -> Judgement:
    """A judgement that shows no numbers. Where it fails, it names its `text` and what was `found`."""

    def describe() -> Details:
        not_met = group(advice("not met: `{text}`", text=text), *found, when=~holds)
        return Details(remarks=not_met, besides=not_met)

    return Judgement(holds, faults_only_where(remarks, holds.is_null()), describe)


def _is_true(node: Node, values: Sequence[pl.Expr]) -> pl.Expr:
    """Where the node holds for these values of its operands."""
    match node:
        case OneOf():
            return _is_one_of(node, values[0])
        case Same():
            return _is_same(node, *map(_lower_case, values))
        case Contains(part=part):
            return _lower_case(values[0]).str.contains(part.lower(), literal=True)
        case CompareDates(sign=sign):
            left, right = (value.cast(pl.String) for value in values)
            return _ORDER[sign](left, right)
    return values[0]


def _lower_case(value: pl.Expr) -> pl.Expr:
    return value.cast(pl.String).str.to_lowercase()


def _is_one_of(node: OneOf, value: pl.Expr) -> pl.Expr:
    """Known options were brought to one spelling when they were read. Free text is compared without its case."""
    if variants := _variants(node):
        return _is_one_of_these_methods(value.cast(pl.String), node.texts, variants)
    if node.subject.options is None:
        return _lower_case(value).is_in([text.lower() for text in node.texts])
    option = value if isinstance(node.subject, CellRef) else value.cast(pl.String)
    return option.is_in(list(node.texts))


def _is_same(node: Same, one: pl.Expr, other: pl.Expr) -> pl.Expr:
    """Where two texts in lower case are the same. So are a method and its variant, whose name extends its own."""
    if _variants(node):
        return (one == other) | one.str.starts_with(other + " ") | other.str.starts_with(one + " ")
    return one == other


def _variants(node: Node) -> Mapping[str, tuple[str, ...]]:
    """Each method that has variants, if the node speaks of a method."""
    field = SHARED["method"]
    is_method = any(child.options and set(child.options) >= set(field.options) for child in node.children)
    return field.variants if is_method else {}


def _is_one_of_these_methods(name: pl.Expr, wanted: Sequence[str], variants: Mapping[str, tuple[str, ...]]) -> pl.Expr:
    """A variant of a method is that method. A method alone may or may not be one of its variants."""
    names = set(wanted)
    for method in wanted:
        names.update(variants.get(method, ()))
    names |= {method for method, kinds in variants.items() if names.issuperset(kinds)}
    unsure = [method for method, kinds in variants.items() if method not in names and names.intersection(kinds)]
    is_wanted = name.is_in(sorted(names))
    return pl.when(~name.is_in(unsure)).then(is_wanted) if unsure else is_wanted


class _Presence(NamedTuple):
    """What a product has under a name."""

    usable: pl.Expr  # where it has a usable value
    begun: pl.Expr  # where it has something, which need not give a value
    remarks: Remarks  # what is wrong with that


def given(row: ProductRow, node: Given, negated: bool, selects: bool) -> Judgement:
    """True exactly where there is a usable value, stated or worked out, and false where there is nothing.

    What is there but gives no value, such as an unusable cell or part of a spectrum, is not given, and not absent.
    """
    usable, begun, remarks = _presence(row, node.path)
    is_open = NEVER if begun is NEVER else row.bind((begun & ~usable).fill_null(False))
    if negated and not selects:
        holds = ~any_of([usable, is_open])
    else:
        holds = ~usable if negated else usable
        if is_open is not NEVER:
            holds = pl.when(~is_open).then(holds)
    return _judgement(row.bind(holds), _text(node, negated), group(remarks, when=is_open))


def _presence(row: ProductRow, path: str) -> _Presence:
    name, _dot, part = path.partition(".")
    is_attribute = bool(part) and not part.isdigit()
    if name not in row.quantities or is_attribute:
        return _presence_of_cells(row, path, part)
    if part:
        return _presence_of_quantity(row, name, [int(part)])
    if row.quantities[name].spectrum:
        return _presence_of_quantity(row, name, row.scope(name).bands)
    return _presence_of_quantity(row, name, [None])


def _presence_of_cells(row: ProductRow, path: str, attribute: str) -> _Presence:
    """For an input or an attribute. A shared attribute may also stand alone for the whole product."""
    columns = list(row.under(path))
    if attribute in SHARED:
        columns += row.attribute_columns(attribute, "")
    cells = [row.cell(column) for column in columns]
    usable = any_of(cell.value.is_not_null() for cell in cells)
    return _Presence(usable, any_of(map(row.is_refused, columns)), group(*(cell.remarks for cell in cells)))


def _presence_of_quantity(row: ProductRow, name: str, bands: Sequence[int | None]) -> _Presence:
    """For a quantity in any of these bands, where None stands for its single value."""
    usable_in = []
    begun_in = []
    remarks = []
    for band in bands:
        evidence = row.scope(name, band).evidence
        if evidence.present is NEVER:
            continue
        figure = evidence.figure
        usable = figure.value.is_not_null()
        if figure.is_bound:
            usable = usable & ~(figure.may_be_lower & figure.may_be_higher).fill_null(False)
        begun = any_of([evidence.has_inputs, evidence.flaw.where])
        usable_in.append(usable)
        begun_in.append(begun)
        remarks.append(group(figure.remarks, evidence.flaw.remarks, when=begun))
    return _Presence(any_of(usable_in), any_of(begun_in), group(*remarks))
