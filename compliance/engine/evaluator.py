"""The one evaluator: a rulebook's nodes as polars expressions on a row of products.

A number, a text or a date becomes a `Figure`. A condition is first put into its normal form, and then becomes a
`Judgement`. Nothing is worked out here: both are columns of the row's plan, which later runs on each batch of products.
"""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from typing import NamedTuple

import polars as pl

from compliance.core.plan import ALWAYS, NEVER
from compliance.core.remarks import Remarks, advice, group, no_limit
from compliance.engine import arithmetic, statements
from compliance.engine.class_limits import other_classes, rating_with_limits
from compliance.engine.decision import Comparison
from compliance.engine.explanation import explained
from compliance.engine.input_values import cell_figure, resolution_of
from compliance.engine.judgement import Details, Judgement, choose, combine
from compliance.engine.limits import Limit, Side
from compliance.engine.linear_form import Terms
from compliance.engine.normal_form import NormalForm
from compliance.quantities.figure import Figure, Role, first, select
from compliance.quantities.product_row import ProductRow
from compliance.quantities.scope import Scope
from compliance.quantities.u_sources import Floor
from compliance.rulebook import nodes
from compliance.rulebook.models import Decision
from compliance.rulebook.nodes import TRUE, Node
from compliance.rulebook.rules import Case, Rulebook, Value
from compliance.rulebook.signs import LESS, MIRRORED, NEGATED, STRICT, Sign
from compliance.wording.cases import about_case, unverified

AS_THEY_STAND = Decision(rule="simple")


class ChosenCases(NamedTuple):
    """Each case of a named value after the condition on which a product takes it, and what is said of the search."""

    chosen: list[tuple[pl.Expr, Case]]
    remarks: Remarks


class Evaluator:
    """Compiles nodes for one row. Evaluators of that row share all that they have built.

    Args:
        on: The day for which the rules are read, which decides the cases that are in force.
        floor: Whether the standard's u is a floor under each product's own.
        selects: Whether its conditions select a requirement or a case, rather than judge the product.
    """

    def __init__(
        self, rules: Rulebook, row: ProductRow, on: date, floor: Floor = Floor.NONE, selects: bool = False
    ) -> None:
        self.rules = rules
        self.row = row
        self.on = on
        self.bind = row.bind
        self._floor = floor
        self._selects = selects

    def with_floor(self, floor: Floor) -> "Evaluator":
        """An evaluator of the same row whose figures have the standard's u as a floor."""
        return Evaluator(self.rules, self.row, self.on, floor)

    def selection(self, node: Node) -> Judgement:
        """A `when`. It reads values as they stand, and is unknown wherever the row's figures answer it differently."""
        return Evaluator(self.rules, self.row, self.on, selects=True).condition(node)

    def may_undercut(self, node: Node, decision: Decision) -> bool:
        """Whether a condition could hold only because some u lies below the standard's figure."""
        uses_u = decision.rule != "simple" and decision.width is None
        quantities = dict.fromkeys(each for each in self.rules.reach([node]) if isinstance(each, nodes.QuantityRef))
        for quantity in quantities:
            measurand = self._measurand_behind(quantity, uses_u)
            if measurand and measurand.has_standard_u and measurand.uncertainty.may_undercut:
                return True
        return False

    def _measurand_behind(self, node: nodes.QuantityRef, uses_u: bool) -> Scope | None:
        """The quantity whose u bears on `node`. A declared value that is worked out holds a u under any decision."""
        scope = self.row.scope(node.name, node.band, tenths=uses_u)
        if scope.quantity.declared or (uses_u and scope.quantity.grades):
            is_worked_out = scope.makings and self.row.has_columns_for(scope.makings[0])
            return self.row.scope(scope.makings[0]) if is_worked_out else None
        return scope if uses_u else None

    def figure(self, node: Node, tenths: bool = False) -> Figure:
        """A number, text or date. `tenths` asks for ratings in steps of 0.1 dB."""
        return self.row.once((node, tenths, self._floor), lambda: self._figure(node, tenths))

    def _figure(self, node: Node, tenths: bool) -> Figure:
        match node:
            case nodes.Number() | nodes.Truth() | nodes.Text() | nodes.Day():
                return Figure(pl.lit(node.value))
            case nodes.CellRef():
                return cell_figure(self.row, node, self.rules.fields).but(role=Role.FACT)
            case nodes.QuantityRef(name, band):
                return self.row.quantity(name, band, tenths, self._floor)
            case nodes.ValueRef(name):
                return self._named_figure(self.rules.values[name], tenths)
            case nodes.ByResolution(spectrum, branches):
                thirds, octaves = (self.figure(branch, tenths) for branch in branches)
                in_thirds, about_octaves = resolution_of(self.row, spectrum)
                return first(self.bind, [(in_thirds, thirds)], octaves.saying(about_octaves))
            case nodes.Convert(operand, factor, unit):
                return arithmetic.converted(self.bind, self.figure(operand, tenths), factor, unit)
        assert isinstance(node, nodes.Arithmetic)
        figure = arithmetic.apply(self.bind, node, [self.figure(operand, tenths) for operand in node.operands])
        return figure.but(unit=node.unit)

    def cases(self, value: Value) -> ChosenCases:
        """Where each case is the first that matches. A case that cannot be judged stops the search."""
        return self.row.once(value, lambda: self._cases(value))

    def _cases(self, value: Value) -> ChosenCases:
        cases = [case for case in value.cases if case.written.in_force(self.on)]
        unmatched = no_limit("no case of `{name}` covers this product", name=value.name)
        remarks = [unverified(self.rules, value.written.unverified)]
        if not cases:
            return ChosenCases([(NEVER, value.cases[0])], unmatched)
        if cases[0].when == TRUE:
            return ChosenCases([(ALWAYS, cases[0])], group(*remarks))
        conditions = [self.selection(case.when) for case in cases]
        candidates = (
            pl.when(condition.holds.fill_null(True)).then(index) for index, condition in enumerate(conditions)
        )
        stops_at = self.bind(pl.coalesce(*candidates, pl.lit(len(cases))))
        chosen = []
        for index, (case, condition) in enumerate(zip(cases, conditions, strict=True)):
            stops_here = self.bind(stops_at == index)
            chosen.append((self.bind(stops_here & condition.holds), case))
            remarks.append(group(condition.remarks, when=stops_here))
        return ChosenCases(chosen, group(*remarks, group(unmatched, when=stops_at == len(cases))))

    def _named_figure(self, value: Value, tenths: bool) -> Figure:
        chosen, remarks = self.cases(value)
        options = []
        for when, case in chosen:
            figure = self.figure(case.value, tenths)
            if value.type == "text":
                figure = figure.but(value=figure.value.cast(pl.String))
            options.append((when, figure.saying(about_case(self.rules, value, case, figure.value))))
        figure = select(self.bind, options)
        # A named value is a limit unless it is itself measured or declared.
        role = figure.role if figure.role.is_quantity else Role.LIMIT
        return figure.but(unit=value.unit, remarks=group(remarks, figure.remarks), role=role)

    def condition(self, node: Node, decision: Decision = AS_THEY_STAND, negated: bool = False) -> Judgement:
        """Judges a condition in its normal form, which is the same for conditions that mean the same."""
        normal_form = self.row.once(("normal form", decision), lambda: self._normal_form(decision))
        normal = self.row.once((normal_form, node, negated), lambda: normal_form.of(node, negated))
        return self._judge(normal, decision)

    def _normal_form(self, decision: Decision) -> NormalForm:
        terms = Terms(self.rules, self.on, lambda node: bool(self.figure(node, _needs_tenths(decision)).parts))
        return NormalForm(terms, decision.rule)

    def _judge(self, node: Node, decision: Decision, negated: bool = False) -> Judgement:
        """Negation moves down to the comparisons: failing to prove `L > 85` is no proof of `L <= 85`."""
        key = (node, decision, negated, self._floor, self._selects)
        return self.row.once(key, lambda: self._condition(node, decision, negated))

    def _condition(self, node: Node, decision: Decision, negated: bool) -> Judgement:
        match node:
            case nodes.Not(operand):
                return self._judge(operand, decision, not negated)
            case nodes.Junction():
                return self._junction(node, decision, negated)
            case nodes.ByCase():
                return self._by_case(node, decision, negated)
            case nodes.If():
                return self._if(node, decision, negated)
            case nodes.ValueRef(name):
                return self._named_condition(self.rules.values[name], decision, negated)
            case nodes.ByResolution():
                return self._by_resolution(node, decision, negated)
            case nodes.Compare(is_half=True):
                # Only the normal form makes halves, and it leaves no negation above them.
                return self._compare(node, node.sign, _two_sided(decision))
            case nodes.Compare():
                return self._compare(node, NEGATED[node.sign] if negated else node.sign, decision)
            case nodes.Between():
                return self._between(node, decision, negated)
            case nodes.Graded():
                return self._graded(node, decision, negated)
            case nodes.Given():
                return statements.given(self.row, node, negated, self._selects)
        figures = [self.figure(child) for child in node.children or [node]]
        return statements.statement(self.bind, node, figures, negated, self._selects)

    def _junction(self, node: nodes.Junction, decision: Decision, negated: bool) -> Judgement:
        parts = [self._part(self._judge(part, decision, negated), part, negated) for part in node.parts]
        return combine(self.bind, parts, every=(node.op == "and") != negated)

    def _part(self, judgement: Judgement, node: Node, negated: bool) -> Judgement:
        """One part of an `and` or an `or`. A fact among them says whether the comparisons beside it apply."""
        labelled = _labelled(judgement, node, negated)

        def describe() -> Details:
            return (labelled.as_fact() if self.rules.is_fact(node) else labelled).details

        return replace(labelled, describe=describe)

    def _if(self, node: nodes.If, decision: Decision, negated: bool) -> Judgement:
        holds = self.bind(self.condition(node.condition).holds.fill_null(False))
        then, otherwise = (self._judge(branch, decision, negated) for branch in node.branches)
        return choose(self.bind, [(holds, then), (~holds, otherwise)])

    def _by_resolution(self, node: nodes.ByResolution, decision: Decision, negated: bool) -> Judgement:
        in_thirds, about_octaves = resolution_of(self.row, node.spectrum)
        thirds, octaves = (self._judge(branch, decision, negated) for branch in node.branches)
        return choose(self.bind, [(in_thirds, thirds), (~in_thirds, octaves.saying(about_octaves))])

    def _named_condition(self, value: Value, decision: Decision, negated: bool) -> Judgement:
        chosen, remarks = self.cases(value)
        options = []
        for when, case in chosen:
            judgement = self.condition(case.value, decision, negated)
            options.append((when, judgement.saying(about_case(self.rules, value, case, judgement.holds != negated))))
        return choose(self.bind, options).saying(remarks)

    def _by_case(self, node: nodes.ByCase, decision: Decision, negated: bool) -> Judgement:
        """A condition that is written out for each case of a named value, with all that is said of that case."""
        value = self.rules.values[node.reference.name]
        branch_of = {value.cases[position]: each for position, each in zip(node.positions, node.branches, strict=True)}
        chosen, remarks = self.cases(value)
        options = []
        for when, case in chosen:
            if case not in branch_of:  # an earlier case covers every product
                continue
            if value.type == "truth":
                result = self.condition(case.value, decision, node.negated).holds != node.negated
            else:
                result = self.figure(case.value, _needs_tenths(decision)).value
            judgement = self._judge(branch_of[case], decision, negated)
            options.append((when, judgement.saying(about_case(self.rules, value, case, result))))
        return choose(self.bind, options).saying(remarks)

    def _compare(self, node: nodes.Compare, sign: Sign, decision: Decision) -> Judgement:
        """Compares the node's two sides by `sign`. The side with the higher role is the value, the other its limit."""
        left, right = node.children
        if sign == "!=":
            either = [nodes.Compare(left, strict, right, text=node.text) for strict in STRICT]
            return self._judge(nodes.junction("or", either), decision)
        value, limit = self._figures(node.children, decision)
        if limit.role > value.role:
            left, right = right, left
            value, limit = limit, value
            sign = MIRRORED[sign]
        if sign == "==":
            return self._between(nodes.Between(right, "<=", left, "<=", right, text=node.text), decision)
        limits = (Limit(limit, Side.UPPER if sign in LESS else Side.LOWER, strict=sign in STRICT),)
        return self._against_limits(value, limits, decision, f"{left.text} {sign} {right.text}")

    def _between(self, node: nodes.Between, decision: Decision, negated: bool = False) -> Judgement:
        """An interval is one comparison with two limits, unless it is negated or an end is itself a quantity."""
        low, value, high = self._figures(node.children, decision)
        if negated or low.role.is_quantity or high.role.is_quantity:
            both = nodes.junction("and", node.as_comparisons())
            return self._judge(both, decision if negated else _two_sided(decision), negated)
        limits = (Limit(low, Side.LOWER, node.low_sign in STRICT), Limit(high, Side.UPPER, node.high_sign in STRICT))
        return self._against_limits(value, limits, decision, node.text)

    def _graded(self, node: nodes.Graded, decision: Decision, negated: bool) -> Judgement:
        """A class is judged on the rating behind it. Not to have one of some classes is to have one of the others."""
        grades = self.row.quantities[node.subject.name].grades
        assert grades is not None
        if negated:
            parts = [self.condition(other, decision) for other in other_classes(node, grades)]
            return combine(self.bind, parts, every=False) if parts else Judgement(NEVER)
        rating, limits = rating_with_limits(self.row, node, grades, self._floor)
        return self._against_limits(rating, limits, decision, f"{node.text} ({grades.rating})")

    def _figures(self, sides: Sequence[Node], decision: Decision) -> list[Figure]:
        return [self.figure(side, _needs_tenths(decision)) for side in sides]

    def _against_limits(self, value: Figure, limits: tuple[Limit, ...], decision: Decision, text: str) -> Judgement:
        return explained(Comparison(self.bind, value, limits, decision, text, self._selects))


def _needs_tenths(decision: Decision) -> bool:
    """Wherever uncertainty enters the verdict, ratings are taken in steps of 0.1 dB."""
    return decision.rule != "simple"


def _two_sided(decision: Decision) -> Decision:
    """The decision for one end of an interval."""
    if decision.sided is None and decision.rule != "simple":
        return decision.model_copy(update={"sided": "two"})
    return decision


def _labelled(judgement: Judgement, node: Node, negated: bool) -> Judgement:
    """Makes one of several comparisons name itself where it decides against the product."""
    if isinstance(node, nodes.Not):
        return _labelled(judgement, node.operand, not negated)
    if not isinstance(node, nodes.Compare | nodes.Between | nodes.Graded) or not node.text:
        return judgement

    def describe() -> Details:
        label = advice(
            "decided by `{text}`",
            judgement.holds.not_().fill_null(True),
            text=f"not ({node.text})" if negated else node.text,
        )
        return replace(judgement.details, remarks=group(label, judgement.details.remarks))

    return replace(judgement, describe=describe)
