"""Requirements on production series: each check, with what its risks and its declaration are worked out from."""

from collections.abc import Mapping, Sequence
from datetime import date

import polars as pl

from compliance.core.language import Phrase
from compliance.core.plan import any_of
from compliance.core.remarks import blank, group, missing, note
from compliance.core.rounding import round_down
from compliance.engine.applicability import applicability
from compliance.engine.checks import Checks
from compliance.engine.evaluator import Evaluator
from compliance.engine.job import Batch
from compliance.engine.narration import Narrator
from compliance.engine.risks import CheckOfSeries, Spread, risks_of
from compliance.inputs.table import Table
from compliance.quantities.outlook import declared_level_of, outlook
from compliance.quantities.product_row import ROW, ProductRow
from compliance.quantities.scope import Scope
from compliance.quantities.series import series_of
from compliance.quantities.u_sources import Floor
from compliance.rulebook import nodes
from compliance.rulebook.models import Decision
from compliance.rulebook.rules import Requirement, Rulebook

RISK = "@risk"  # the column that holds each check's `Risk`
_FIGURES = ("conforming", "accepted", "consumer_risk", "producer_risk", "acceptance_limit")
_DECLARED = {"declared": "level", "chance": "chance"}
COLUMNS = ("id", "requirement", *_FIGURES, "mean", "sigma_p", "u", "unit", "lower", "upper", *_DECLARED, "message")


def _subject(rules: Rulebook, condition: nodes.Node | None) -> nodes.QuantityRef | None:
    """The one quantity that a condition holds against fixed limits; None for any other condition."""
    match condition:
        case nodes.Compare(sign="<" | "<=" | ">" | ">=") | nodes.Between():
            sides = [side for side in condition.children if not rules.is_fact(side)]
            is_a_limit = isinstance(condition, nodes.Between) and sides != [condition.middle]
            return sides[0] if len(sides) == 1 and isinstance(sides[0], nodes.QuantityRef) and not is_a_limit else None
        case nodes.Junction(op="and", parts=(nodes.Compare() as one, nodes.Compare() as other)):
            subject, second = _subject(rules, one), _subject(rules, other)
            if subject and second and (subject.name, subject.band) == (second.name, second.band):
                return subject if _is_upper_limit(one, subject) != _is_upper_limit(other, second) else None
    return None


def _is_upper_limit(comparison: nodes.Compare, subject: nodes.Node) -> bool:
    return (comparison.sign in ("<", "<=")) == (comparison.left is subject)


class _OfOneRequirement:
    """The columns that one requirement's risks follow from. `decisions` has the rule in force first."""

    def __init__(self, evaluator: Evaluator, requirement: Requirement, decisions: Sequence[Decision], at: int) -> None:
        self.decisions = decisions
        self._prefix = f"series {at}:"
        self._figures: dict[str, pl.Expr] = {}
        self._narrator: Narrator | None = None
        condition = requirement.terms.get("require")
        subject = _subject(evaluator.rules, condition)
        if condition is None or subject is None:
            return
        in_force = decisions[0]
        floor = Floor.REQUIRED if in_force.uncertainty == "standard" else Floor.NONE
        scope = evaluator.row.scope(subject.name, subject.band, tenths=True, floor=floor)
        level = scope.related(scope.quantity.declares) if scope.quantity.declares else scope
        if level is not None and level.quantity.u_sources:
            self._compile(evaluator.with_floor(floor), condition, scope, level)

    def _compile(self, evaluator: Evaluator, condition: nodes.Node, scope: Scope, level: Scope) -> None:
        series = series_of(level)
        figure = evaluator.row.quantity(level.name, level.band, level.tenths, level.floor)
        compared = [evaluator.condition(condition, decision).details.columns for decision in self.decisions]
        shown = compared[0]
        is_disputed = (figure.lowest != figure.highest).fill_null(True) & figure.value.is_not_null()
        is_bound = any_of([figure.may_be_lower, figure.may_be_higher]).fill_null(False)
        self._figures = {
            "mean": pl.when(~is_disputed & ~is_bound).then(series.mean),
            "deviation": series.spread,
            "count": series.units,
            "is_gamma": series.is_gamma,
            "u": figure.u,
            "lower": shown.lower,
            "upper": shown.upper,
            "is_measured": pl.lit(scope is level),
            "acceptance": pl.concat_list(
                pl.struct(lower=each.accept_lower, upper=each.accept_upper) for each in compared
            ),
        }
        declared = declared_level_of(scope)
        highest = pl.when(shown.signs == "<").then(-round_down(-shown.upper) - 1).otherwise(round_down(shown.upper))
        if declared is not None and (found := outlook(declared, highest)) is not None:
            self._figures["outlook"] = found
        has_units = "units" in level.quantity.field.parts
        remarks = group(
            series.remarks,
            figure.remarks,
            group(figure.u_remarks, when=figure.value.is_not_null()),
            blank(
                f"{level.full}.units | sigma_p" if has_units else f"{level.full}.sigma_p",
                ~series.is_given,
                hint=Phrase("a series stands in one row"),
            ),
            missing(
                "the units show no spread: give more of them, or `{name}.sigma_p`",
                (series.units > 0) & (series.spread.fill_null(0.0) == 0) & series.mean.is_not_null(),
                name=level.full,
            ),
            missing("the row's figures disagree, so the mean of the series is not known", is_disputed),
            missing("a bound, or a result that is not valid, gives no risks", is_bound),
            missing("a gamma distribution needs a mean above 0", series.is_gamma & (series.mean <= 0)),
            note(
                "the steps in which `{name}` comes are left out",
                pl.lit(level.quantity.steps is not None),
                name=level.full,
            ),
            note("u is taken as it is at the mean", pl.lit(figure.u_at is not None)),
        )
        self._narrator = Narrator(remarks, self._prefix, detailed=False)

    @property
    def columns(self) -> dict[str, pl.Expr]:
        figures = {self._prefix + name: column for name, column in self._figures.items()}
        return figures | (self._narrator.columns if self._narrator else {})

    def spreads(self, frame: pl.DataFrame, table: Table) -> list[Spread | None]:
        """For each product; None if the requirement is not covered."""
        if self._narrator is None:
            return [None] * frame.height
        narration = self._narrator.narrate(frame, table).columns
        figures = frame.select(pl.col(self._prefix + name).alias(name) for name in self._figures)
        # What makes a result a bound is both a note and a fault.
        message = narration["message"].str.split("; ").list.unique(maintain_order=True).list.join("; ")
        rows = figures.with_columns(message=message, basis=narration["basis"])
        return [Spread(**row) for row in rows.iter_rows(named=True)]


class SeriesChecks:
    """A rulebook compiled for one table. Calling it on a batch of products gives a row for each of their checks.

    Args:
        decisions: For each requirement, the decision rule in force and then those to compare it with.
        target: The consumer's risk to find an acceptance limit for, as a fraction of 1.
    """

    def __init__(
        self,
        rules: Rulebook,
        on: date,
        decisions: Sequence[Sequence[Decision]],
        target: float | None,
        row: ProductRow,
        table: Table,
    ) -> None:
        self._table = table
        self._target = target
        self._checks = Checks(rules, on, [each[0] for each in decisions], False, row, table)
        evaluator = Evaluator(rules, row, on)
        self._requirements = [
            _OfOneRequirement(evaluator, requirement, own, at)
            for at, (requirement, own) in enumerate(zip(rules.requirements, decisions, strict=True))
        ]
        wanted = {name: column for each in self._requirements for name, column in each.columns.items()}
        scopes = {f"applies {at}": applicability(evaluator, each).holds for at, each in enumerate(rules.requirements)}
        self._evaluate = row.plan.query({ROW: pl.col(ROW), **wanted, **scopes})
        self.width = self._checks.width + self._evaluate.width

    def __call__(self, products: pl.DataFrame) -> Batch:
        checked = self._checks(products).whole()
        frame = self._evaluate(products)
        spreads = [each.spreads(frame, self._table) for each in self._requirements]
        risks = []
        checks = checked.rows.select("verdict", "reason", "message").iter_rows()
        for position, (verdict, reason, message) in enumerate(checks):
            product, at = divmod(position, len(self._requirements))
            found = CheckOfSeries(verdict, reason, message, frame[f"applies {at}"][product], spreads[at][product])
            risks.append(risks_of(found, self._requirements[at].decisions, self._target))
        rows = checked.rows.with_columns(
            *_flat([risk.record for risk in risks]), pl.Series(RISK, risks, dtype=pl.Object)
        )
        return Batch(rows, checked.assumptions, checked.counts, checked.notices)


def _flat(records: Sequence[Mapping[str, object]]) -> list[pl.Series]:
    """The columns of the table, in place of those that the checks have under the same names."""
    numbers = (*_FIGURES, "mean", "sigma_p", "u", "lower", "upper")
    columns = [pl.Series(name, [record[name] for record in records], dtype=pl.Float64) for name in numbers]
    for name, key in _DECLARED.items():
        declarations = [record["declaration"] for record in records]
        cells = [each[key] if isinstance(each, Mapping) else None for each in declarations]
        columns.append(pl.Series(name, cells, dtype=pl.Float64))
    return [*columns, pl.Series("message", [record["message"] for record in records], dtype=pl.String)]
