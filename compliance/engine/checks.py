"""Requirements on a table of products: a row of results for each product and requirement."""

from collections import Counter
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cache, lru_cache
from types import MappingProxyType
from typing import NamedTuple

import polars as pl

from compliance.core.language import Style, current_style
from compliance.core.notices import Notice
from compliance.core.plan import ALWAYS, NEVER, Bind, Query, both
from compliance.core.remarks import SILENCE, Remarks, advice, faults_only_where, group, invalid, note
from compliance.core.verdicts import VERDICTS, Reason, Verdict
from compliance.engine.applicability import (
    Contradiction,
    applicability,
    contradiction,
    warnings_of,
    without_empty_passes,
)
from compliance.engine.evaluator import Evaluator
from compliance.engine.job import PRODUCT, Batch
from compliance.engine.judgement import Judgement
from compliance.engine.naming import own_names, with_name_and_file
from compliance.engine.narration import Narrator, interleave
from compliance.engine.verification import verification
from compliance.engine.verification_record import record_column
from compliance.inputs.table import Table
from compliance.quantities.product_row import ROW, Column, ProductRow, StudyLevel
from compliance.quantities.u_sources import Floor
from compliance.rulebook.models import Decision
from compliance.rulebook.rules import Requirement, Rulebook
from compliance.wording.cases import quoted, unverified
from compliance.wording.comparisons import own_u_note
from compliance.wording.notices import about_unused_columns

COLUMNS = (
    *("id", "requirement", "verdict", "reason", "value", "unit", "u", "k", "U"),
    *("lower", "upper", "margin", "probability", "basis", "message"),
)
# Beside `COLUMNS`, for outputs that show more.
PRODUCT_VERDICT = "@verdict"
WORKING = "working"
ASIDES = "asides"  # the notes and assumptions in a message
CASES = "cases"  # which products each limit is for
LACKING = "lacking"  # the names of the empty fields that a verdict waits for
VERIFICATION = "verification"
OWN_U = "own_u"  # true for a pass that the standard's u would not give
ACCEPTANCE = ("accept_lower", "accept_upper", "least_to_pass", "most_to_pass")

# Evaluated a few at a time, so that many requirements do not force small batches, whose overhead would grow with them.
_CHECKS_AT_A_TIME = 8
_CELLS_OF_A_RESULT = 2 * len(COLUMNS)  # since a text takes twice the memory of a number
_FEW_PRODUCTS = 100
_ROWS_IN_A_PIECE = 50_000
_VERDICT_NAMES = pl.Series(VERDICTS)


def _rank(verdict: Verdict) -> int:
    """Verdicts travel as their positions in `VERDICTS`, so that a product's own is the largest of its checks'."""
    return VERDICTS.index(verdict)


class _Outcome(NamedTuple):
    """Whether a requirement is met, supposing that it applies."""

    judgement: Judgement
    rests_on_own_u: pl.Expr = NEVER  # where it is met only with a u below the standard's
    record: Mapping[str, pl.Expr] = MappingProxyType({})  # of a verification


def _outcome(evaluator: Evaluator, requirement: Requirement, decision: Decision) -> _Outcome:
    if verify := requirement.written.verify:
        judgement, record = verification(evaluator, requirement, verify)
        return _Outcome(judgement, record=record)
    node = requirement.terms["require"]
    if decision.uncertainty == "standard":
        return _Outcome(evaluator.with_floor(Floor.REQUIRED).condition(node, decision))
    judgement = evaluator.condition(node, decision)
    if not evaluator.may_undercut(node, decision):
        return _Outcome(judgement)
    by_the_standard = evaluator.with_floor(Floor.WHERE_KNOWN).condition(node, decision)
    rests_on_own_u = judgement.holds & ~by_the_standard.holds.fill_null(False)
    return _Outcome(judgement, evaluator.bind(rests_on_own_u.fill_null(False)))


def _as_a_draft(evaluator: Evaluator, outcome: _Outcome) -> _Outcome:
    """Withholds every pass: nobody has signed a draft, and it may have been made despite a fail."""
    judgement = outcome.judgement
    would_pass = evaluator.bind(judgement.holds.fill_null(False))
    holds = evaluator.bind(pl.when(~would_pass).then(judgement.holds))
    why = invalid("this declaration is a draft, which cannot pass", would_pass)
    return _Outcome(replace(judgement, holds=holds).saying(why), record=outcome.record)


def _despite(bind: Bind, clash: Contradiction, scope: Judgement, outcome: _Outcome) -> tuple[Judgement, _Outcome]:
    """Where facts contradict each other, a product neither passes nor escapes the requirement. A fail stays a fail."""
    judgement = outcome.judgement
    fails = (scope.holds & ~judgement.holds).fill_null(False)
    is_open = bind(clash.found & ~fails)
    applies = bind(pl.when(~is_open | scope.holds).then(scope.holds))
    holds = bind(pl.when(~is_open).then(judgement.holds))
    remarks = group(group(clash.faults, when=is_open), group(clash.notes, when=~is_open))
    return (
        replace(scope, holds=applies).saying(group(remarks, when=applies.is_null())),
        _Outcome(
            replace(judgement, holds=holds).saying(remarks), both(outcome.rests_on_own_u, ~is_open), outcome.record
        ),
    )


def _remarks(rules: Rulebook, requirement: Requirement, scope: Judgement, outcome: _Outcome) -> Remarks:
    """Why the requirement does not apply, or else all that there is to say of its outcome."""
    judgement = outcome.judgement
    if_not_met = rules.translated(requirement.written.if_not_met)
    where_it_applies = group(
        faults_only_where(judgement.remarks, judgement.holds.is_null()),
        advice(quoted, ~judgement.holds, text=if_not_met) if if_not_met else SILENCE,
        judgement.details.remarks,
        note(own_u_note, outcome.rests_on_own_u),
        *(unverified(rules, what) for what in requirement.unverified),
        when=scope.holds,
    )
    return group(faults_only_where(scope.remarks, scope.holds.is_null()), where_it_applies)


def _figures(applies: pl.Expr, outcome: _Outcome, detailed: bool) -> dict[str, pl.Expr]:
    """The columns of a check that are no sentences."""
    holds = outcome.judgement.holds
    figures = {}
    for name, column in outcome.judgement.details.columns._asdict().items():
        if detailed or name not in ACCEPTANCE:
            figures[name] = column if applies is ALWAYS else pl.when(applies).then(column)
    figures["verdict"] = (
        pl.when(~applies)
        .then(_rank("not_applicable"))
        .when(applies & holds)
        .then(_rank("pass"))
        .when(applies & ~holds)
        .then(_rank("fail"))
        .otherwise(_rank("indeterminate"))
        .cast(pl.UInt8)
    )
    figures[OWN_U] = both(outcome.rests_on_own_u, applies).fill_null(False)
    if detailed:
        figures[VERIFICATION] = record_column(outcome.record)
    return figures


@cache
def _reason() -> pl.Expr:
    """Why a check is indeterminate: its most telling fault, or else the side of the limit on which its value lies."""

    def named(reason: Reason) -> pl.Expr:
        return pl.lit(reason)

    meets_limits = pl.col("meets_limits")
    in_the_band = (
        pl.when(meets_limits).then(named("conditional_pass")).when(~meets_limits).then(named("conditional_fail"))
    )
    is_indeterminate = pl.col("verdict") == _rank("indeterminate")
    return pl.when(is_indeterminate).then(pl.coalesce("fault", in_the_band, named("invalid_value")))


def _expected_to_count(name: str, rules: Rulebook) -> bool:
    """Whether someone who gives this column would take a pass to cover it, so that its being unused must be told.

    A pack stands for a whole law, so that is so for any quantity. Rules of one's own are known to ask only what they
    name, so there it is so for their inputs, and for test results.
    """
    root, _dot, part = name.partition(".")
    if part.startswith("tests") or name in rules.inputs:
        return True
    is_a_value = not part or part.partition(".")[0].isdigit()
    return is_a_value and root in rules.quantities and rules.has_a_pack


@dataclass(frozen=True, eq=False)
class _Check:
    """One requirement, compiled. Its columns in an evaluated frame have names that start with `prefix`."""

    id: str
    prefix: str
    figures: dict[str, pl.Expr]
    narrator: Narrator

    @property
    def columns(self) -> dict[str, pl.Expr]:
        return {self.prefix + name: column for name, column in self.figures.items()} | self.narrator.columns

    def ranks(self, frame: pl.DataFrame) -> pl.Series:
        return frame.get_column(self.prefix + "verdict")

    def results(self, frame: pl.DataFrame, table: Table) -> Batch:
        narration = self.narrator.narrate(frame, table)
        figures = {name: frame.get_column(self.prefix + name) for name in self.figures}
        requirement = pl.Series([self.id]).new_from_index(0, frame.height)
        rows = pl.DataFrame({**figures, **narration.columns, "requirement": requirement})
        warnings = [Notice("rules", text) for text in narration.warnings]
        return Batch(rows, narration.assumptions, notices=warnings)


@dataclass(frozen=True)
class _Occasion:
    """All that the compiled rules depend on. Equal occasions can share them."""

    rules: Rulebook
    on: date
    decisions: tuple[Decision, ...]
    detailed: bool
    style: Style
    is_draft: bool
    studies: tuple[tuple[str, StudyLevel], ...]
    layout: Hashable  # what the columns mean
    columns: Mapping[str, Column] = field(compare=False)


class _Compiled:
    """The requirements as queries, in groups. Of earlier products it keeps only the messages that it has worded."""

    def __init__(self, occasion: _Occasion) -> None:
        self.row = ProductRow(occasion.columns, occasion.rules.quantities, dict(occasion.studies))
        self._evaluator = Evaluator(occasion.rules, self.row, occasion.on)
        self._occasion = occasion
        decided = zip(occasion.rules.requirements, occasion.decisions, strict=True)
        checks = [self._compile(*each, prefix=f"{index}:") for index, each in enumerate(decided)]
        self.groups: list[tuple[list[_Check], Query]] = []
        for start in range(0, len(checks), _CHECKS_AT_A_TIME):
            together = checks[start : start + _CHECKS_AT_A_TIME]
            wanted = {name: column for check in together for name, column in check.columns.items()}
            self.groups.append((together, self.row.plan.query({ROW: pl.col(ROW), **wanted})))

    def _compile(self, requirement: Requirement, decision: Decision, prefix: str) -> _Check:
        scope = applicability(self._evaluator, requirement)
        if scope.holds is NEVER:
            outcome = _Outcome(Judgement(ALWAYS))  # so that it asks for none of its columns
        else:
            outcome = _outcome(self._evaluator, requirement, decision)
            scope = without_empty_passes(self._evaluator, requirement, scope, outcome.judgement.holds)
        clash = contradiction(self._evaluator, requirement)
        if clash.found is not NEVER:
            scope, outcome = _despite(self._evaluator.bind, clash, scope, outcome)
        if self._occasion.is_draft:
            outcome = _as_a_draft(self._evaluator, outcome)
        remarks = _remarks(self._evaluator.rules, requirement, scope, outcome)
        detailed = self._occasion.detailed
        narrator = Narrator(group(remarks, warnings_of(self._evaluator, requirement)), prefix, detailed)
        return _Check(requirement.id, prefix, _figures(scope.holds, outcome, detailed), narrator)


# For a few products, compiling takes longer than judging, and a form or a loop asks for the same again and again.
_compiled_lately = lru_cache(maxsize=16)(_Compiled)


class Checks:
    """A rulebook compiled for the columns of one table. Calling it on a batch of products gives their results.

    `decisions` has the decision rule for each requirement. `detailed` adds the acceptance limits and the working.
    """

    def __init__(
        self, rules: Rulebook, on: date, decisions: Sequence[Decision], detailed: bool, row: ProductRow, table: Table
    ) -> None:
        studies = tuple(row.studies.items())
        occasion = _Occasion(
            rules,
            on,
            tuple(decisions),
            detailed,
            current_style(),
            table.raw.is_draft,
            studies,
            table.layout,
            row.columns,
        )
        is_small = table.raw.progress is None and table.raw.sample.height <= _FEW_PRODUCTS
        compiled = _compiled_lately(occasion) if is_small else _Compiled(occasion)
        row.add_needs_of(compiled.row)
        self._groups = compiled.groups
        self._table = table
        self._detailed = detailed
        self.width = max(query.width for _checks, query in self._groups) + _CELLS_OF_A_RESULT * len(decisions)
        unused = [name for name in table.columns if name not in row.used and _expected_to_count(name, rules)]
        self._about_unused_columns = about_unused_columns(table.where, table.filled_headings(unused))

    def __call__(self, products: pl.DataFrame) -> Batch:
        results: list[Batch] = []
        ranks: list[pl.Series] = []
        for checks, evaluate in self._groups:
            frame = evaluate(products)
            results += [check.results(frame, self._table) for check in checks]
            ranks += [check.ranks(frame) for check in checks]
        product_ranks = pl.DataFrame(ranks).max_horizontal()

        counts: Counter[str] = Counter({name: int((product_ranks == _rank(name)).sum()) for name in VERDICTS})
        counts[OWN_U] = sum(int(result.rows[OWN_U].sum()) for result in results)
        assumptions = [text for result in results for text in result.assumptions]
        notices = [*self._about_unused_columns, *(notice for result in results for notice in result.notices)]
        pieces = self._by_product([result.rows for result in results], products, product_ranks)
        return Batch(next(pieces), assumptions, counts, notices, further_rows=pieces)

    def _by_product(
        self, results: Sequence[pl.DataFrame], products: pl.DataFrame, ranks: pl.Series
    ) -> Iterator[pl.DataFrame]:
        """All the checks' rows in pieces, with those of one product together and its own columns beside each."""
        carried = [*self._table.kept, *own_names(self._table)]
        of_the_product = products[["id", PRODUCT, *carried]].hstack([_VERDICT_NAMES[ranks].alias(PRODUCT_VERDICT)])
        details = [*ACCEPTANCE, WORKING, ASIDES, CASES, VERIFICATION, LACKING] if self._detailed else []
        order = [*COLUMNS, *carried, "signs", OWN_U, *details, PRODUCT, PRODUCT_VERDICT]
        whole = [result.hstack(of_the_product) for result in results]
        size = max(1, _ROWS_IN_A_PIECE // len(results)) if len(results) > 1 else products.height
        for start in range(0, products.height, size):
            rows = interleave([each.slice(start, size) for each in whole])
            rows = rows.with_columns(reason=_reason(), verdict=_VERDICT_NAMES[rows["verdict"]])
            yield with_name_and_file(rows[order], self._table)
