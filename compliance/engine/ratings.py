"""Every quantity that the data give, with its uncertainty, in a row for each product and quantity."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import polars as pl

from compliance.core.messages import RemarkReader, sentence
from compliance.core.plan import NEVER, NO_NUMBER, NO_TEXT, any_of
from compliance.core.remarks import Remarks, faults_only_where, group, step
from compliance.core.rounding import round_half_up, settle
from compliance.engine.guard_band import expansion
from compliance.engine.job import PRODUCT, Batch
from compliance.engine.naming import own_names, with_name_and_file
from compliance.engine.narration import Narrator, interleave
from compliance.inputs.table import Table
from compliance.quantities.figure import Figure
from compliance.quantities.product_row import ROW, ProductRow
from compliance.quantities.quantity import Better, Quantity
from compliance.quantities.scope import Scope
from compliance.rulebook.models import Decision
from compliance.uncertainty.budget_record import budget_type
from compliance.wording import report_form

COLUMNS = ("id", "quantity", "value", "label", "unit", "u", "k", "U", "basis", "text", "message")
# Further columns, for reports and declarations.
DETAILS = (
    "tenths",  # a rating in steps of 0.1 dB
    "budget",  # the laboratory's own budget, to be read with `budget_as_dict`
    "faulty",  # the input is wrong, rather than merely absent
    "unsafe",  # the result is not valid, or only a bound beyond which the true value may be worse
    "disputed",  # another source in the row gives a worse result
    "lowest",  # with `highest`, the span of all that the row says of it
    "highest",
    "upper_bound",  # the true value may be lower still
    "lower_bound",  # it may be higher
)

# A budget is a list of one struct. Most rows have none, and a null list is far smaller than a null struct.
_BUDGET_TYPE = pl.List(budget_type("k", "U"))
_NO_BUDGET = pl.lit(None, _BUDGET_TYPE)
# The types of the columns that are empty for an unrated product, where they are not text.
_TYPES = {
    **dict.fromkeys(("value", "u", "k", "U", "tenths", "lowest", "highest"), pl.Float64()),
    **dict.fromkeys(("working", "notes"), pl.List(pl.String)),
    "budget": _BUDGET_TYPE,
}


def budget_as_dict(cell: list[dict[str, Any]]) -> dict[str, Any]:
    """A filled cell of the column `budget` as users receive it: a `BudgetRecord`, with k and U for both editions."""
    (budget,) = cell
    terms = []
    for term in budget["terms"]:
        components = {name: u for name, u in term["components"].items() if u is not None}
        terms.append(term | {"components": components})
    return budget | {"terms": terms}


def _scopes(row: ProductRow, names: Sequence[str] | None) -> Iterator[Scope]:
    """The quantities to rate, and of a spectrum each band: those named, or else all that the table can give."""
    for name in names or row.quantities:
        if row.quantities[name].spectrum:
            yield from (row.scope(name, band) for band in row.scope(name).bands)
        elif names or row.has_columns_for(name):
            yield row.scope(name)


@dataclass(frozen=True, eq=False)
class _Rating:
    """One quantity or band, compiled: the columns to evaluate, and the means to put them into words."""

    name: str
    unit: str | None
    results: dict[str, pl.Expr]
    narrator: Narrator  # gives the message and the basis
    statement: RemarkReader  # gives the result as a report states it

    @property
    def columns(self) -> dict[str, pl.Expr]:
        """All that must be evaluated before `rows` is called."""
        results = {f"{self.name}:{key}": column for key, column in self.results.items()}
        return results | self.narrator.columns | self.statement.columns

    def rows(self, frame: pl.DataFrame, table: Table) -> Batch:
        """A row for each product of the evaluated `frame`."""
        results = {key: frame.get_column(f"{self.name}:{key}") for key in self.results}
        messages, assumptions, _warnings = self.narrator.narrate(frame, table)
        text = self.statement.read(frame).column(sentence)
        is_invalid = (pl.col("fault") == "invalid_value") & ~pl.col("unsafe")
        is_unfinished = pl.col("has_raw_data") & ~pl.col("known")
        rows = pl.DataFrame({**results, **messages, "text": text}).with_columns(
            quantity=pl.lit(self.name),
            unit=pl.lit(self.unit, pl.String),
            faulty=(is_invalid | is_unfinished).fill_null(False),
        )
        return Batch(rows, assumptions)


def _compile(scope: Scope, coverage: Decision, asked: bool, detailed: bool) -> _Rating:
    """Compiles one quantity or band. `asked` says that the user named it, and `detailed` adds the working."""
    row, name = scope.row, scope.full
    figure = row.quantity(scope.name, scope.band)
    known = figure.value.is_not_null()
    k = _coverage_factor(row, figure, coverage)
    u = row.bind(pl.when(known).then(figure.u)) if figure.parts else NO_NUMBER
    k = row.bind(pl.when(u.is_not_null()).then(k))
    values = _value_columns(scope, figure)
    results = {
        **values,
        "u": u.round(12),
        "k": k,
        "U": (k * u).round(12),
        "budget": _budget_column(scope, coverage),
        "known": known,
        "unsafe": figure.may_be_higher if scope.quantity.better is Better.LOWER else figure.may_be_lower,
        "lower_bound": figure.may_be_higher,
        "upper_bound": figure.may_be_lower,
        "disputed": _is_disputed(scope.quantity, figure),
        "has_raw_data": scope.evidence.has_raw_data,
        "shown": _is_shown(scope, known, asked),
    }
    remarks = group(faults_only_where(figure.remarks, ~known), group(figure.u_remarks, when=known))
    return _Rating(
        name,
        scope.quantity.field.unit or None,
        results,
        Narrator(remarks, name + ":", detailed),
        RemarkReader(_statement(scope, figure, values["tenths"], u, k), ["step"], name + ":t"),
    )


def _coverage_factor(row: ProductRow, figure: Figure, coverage: Decision) -> pl.Expr:
    k, _source = expansion(row.bind, figure, coverage, 1 if coverage.sided == "one" else 2)
    return k


def _value_columns(scope: Scope, figure: Figure) -> dict[str, pl.Expr]:
    """The value as a number or as a label, and for a number its finest form and the span of its rivals."""
    if scope.quantity.is_label:
        numbers = dict.fromkeys(("value", "tenths", "lowest", "highest"), NO_NUMBER)
        return {**numbers, "label": figure.value.cast(pl.String)}
    finest = scope.row.quantity(scope.name, scope.band, tenths=True)
    return {
        "value": settle(figure.value),
        "tenths": finest.value if scope.quantity.has_tenths else NO_NUMBER,
        "lowest": settle(finest.lowest),
        "highest": settle(finest.highest),
        "label": NO_TEXT,
    }


def _is_shown(scope: Scope, known: pl.Expr, asked: bool) -> pl.Expr:
    """Where a product gets a row: it has the value, or the user would want to know why it has not."""
    row = scope.row
    reasons = [known, row.is_filled(scope.full), scope.evidence.has_raw_data]
    if scope.quantity.headline:
        reasons.append(row.has_evidence_of(scope.name))
    return pl.lit(True) if asked and not scope.band else any_of(reasons)


def _is_disputed(quantity: Quantity, figure: Figure) -> pl.Expr:
    """Where another source in the row gives a worse value, another label, or cannot be read."""
    if not figure.rivals:
        return NEVER
    if quantity.grades:
        return NEVER  # a class is disputed through its rating, which tells the better from the worse
    known = figure.value.is_not_null()
    if quantity.is_label:
        return any_of(known & rival.ne_missing(figure.value) for rival in figure.rivals)
    worst = figure.lowest if quantity.better is Better.HIGHER else figure.highest
    return known & worst.ne_missing(figure.value)


def _statement(scope: Scope, figure: Figure, tenths: pl.Expr, u: pl.Expr, k: pl.Expr) -> Remarks:
    """The result as a report states it, rounded to the quantity's decimals."""
    quantity = scope.quantity
    per_unit = 10 ** max(1, quantity.places)
    # Rounding here lets many rows share one sentence. Where U needs more decimals, the sentence rounds.
    needs_more = (round_half_up(k * u, per_unit) == 0) | quantity.may_be_small

    def rounded(figure: pl.Expr) -> pl.Expr:
        return pl.when(needs_more).then(figure).otherwise(round_half_up(figure, per_unit))

    return step(
        partial(report_form.statement, quantity, scope.band),
        figure.value.is_not_null(),
        value=figure.value.cast(pl.String) if quantity.is_label else rounded(figure.value),
        tenths=tenths,
        U=rounded(k * u),
        k=round_half_up(k, 100),
        at_most=figure.may_be_lower,
        at_least=figure.may_be_higher,
        **{each.name: each.printed(scope) for each in quantity.companions if each.printed},
    )


def _budget_column(scope: Scope, coverage: Decision) -> pl.Expr:
    """The laboratory's budget, with k and U for each edition from its effective degrees of freedom."""
    row, read_budget = scope.row, scope.quantity.budget
    budget = read_budget(scope) if read_budget else None
    if budget is None:
        return _NO_BUDGET

    def k_and_U(result: pl.Expr) -> dict[str, pl.Expr]:
        k = _coverage_factor(row, Figure(dof=row.bind(result.struct.field("dof"))), coverage)
        return {"k": k, "U": k * result.struct.field("u_c")}

    older = budget.record.struct.field("edition_1985")
    older = older.struct.with_fields(**k_and_U(older))
    expanded = budget.record.struct.with_fields(edition_1985=older, **k_and_U(budget.record))
    return pl.when(budget.figure.value.is_not_null()).then(pl.concat_list(expanded))


class Ratings:
    """The quantities compiled for the columns of one table. Calling it rates a batch of that table's products.

    Args:
        names: The quantities to rate; without any, all that the table can give.
        coverage: The confidence, or the k, with which u is expanded to U.
        detailed: Whether rows have their working and their notes.
    """

    def __init__(
        self, names: Sequence[str] | None, coverage: Decision, detailed: bool, row: ProductRow, table: Table
    ) -> None:
        self._table = table
        self._ratings = [_compile(scope, coverage, bool(names), detailed) for scope in _scopes(row, names)]
        wanted = {name: column for rating in self._ratings for name, column in rating.columns.items()}
        self._evaluate = row.plan.query({ROW: pl.col(ROW), **wanted})
        self._carried = [*table.kept, *own_names(table)]
        explanation = ["working", "notes"] if detailed else []
        self._order = [*COLUMNS, *self._carried, *DETAILS, *explanation, PRODUCT]
        self.width = self._evaluate.width

    def __call__(self, products: pl.DataFrame) -> Batch:
        shared = products.select("id", PRODUCT, *self._carried)
        frame = self._evaluate(products)
        results = [rating.rows(frame, self._table) for rating in self._ratings]
        parts = [result.rows.hstack(shared) for result in results]
        assumptions = [text for result in results for text in result.assumptions]
        rows = self._shown_rows(parts) if parts else None
        if rows is None or rows[PRODUCT].n_unique() < products.height:
            rows = self._with_unrated(rows, shared.hstack(products[[ROW]]))
        return Batch(with_name_and_file(rows, self._table), assumptions, Counter(sound=_count_sound(rows)))

    def _shown_rows(self, parts: Sequence[pl.DataFrame]) -> pl.DataFrame:
        """The rows of all quantities that are to be shown, with those of one product together."""
        # A nested column is slow to reorder even if it is empty, so an empty one is added afterwards.
        has_budgets = any(rating.results["budget"] is not _NO_BUDGET for rating in self._ratings)
        columns = [name for name in self._order if has_budgets or name != "budget"]
        rows = interleave([part[[*columns, "shown"]] for part in parts]).filter("shown")
        if not has_budgets:
            rows = rows.with_columns(budget=_NO_BUDGET)
        return rows[self._order]

    def _with_unrated(self, rows: pl.DataFrame | None, shared: pl.DataFrame) -> pl.DataFrame:
        """Adds a row for each product that has none, so that no product goes unmentioned."""
        absent = shared if rows is None else shared.filter(~pl.col(PRODUCT).is_in(rows[PRODUCT].implode()))
        message = pl.concat_str(self._table.place(), pl.lit(": " + report_form.nothing_to_rate()))
        marks = dict.fromkeys(("faulty", "unsafe", "disputed", "upper_bound", "lower_bound"), False)
        absent = absent.with_columns(message=message, **marks)
        empty = {name: pl.lit(None, _TYPES.get(name, pl.String)) for name in self._order if name not in absent.columns}
        absent = absent.with_columns(**empty)[self._order]
        return absent if rows is None else pl.concat([rows, absent]).sort(PRODUCT, maintain_order=True)


def _count_sound(rows: pl.DataFrame) -> int:
    """How many products have a result, and no faulty input."""
    rated = _products_with(rows, pl.col("value").is_not_null() | pl.col("label").is_not_null())
    faulty = _products_with(rows, pl.col("faulty"))
    return len(rated.filter(~rated.is_in(faulty.implode())))


def _products_with(rows: pl.DataFrame, condition: pl.Expr) -> pl.Series:
    """The products that have a row where `condition` holds."""
    return rows.select(pl.col(PRODUCT).filter(condition).unique()).to_series()
