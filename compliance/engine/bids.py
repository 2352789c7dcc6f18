"""The checks of a tender, with whose bid each row is and, for an award, what it costs."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

import polars as pl

from compliance.core.plan import NO_NUMBER, NO_TEXT
from compliance.core.remarks import SILENCE, Remarks, faults_only_where, group
from compliance.engine.checks import Checks
from compliance.engine.evaluator import Evaluator
from compliance.engine.job import Batch
from compliance.engine.narration import Narrator
from compliance.inputs.price_terms import PriceTerms
from compliance.inputs.table import Table
from compliance.quantities import bids
from compliance.quantities.product_row import REFUSED, ROW, ProductRow
from compliance.rulebook.models import Decision
from compliance.rulebook.nodes import Node
from compliance.rulebook.rules import Rulebook

# The columns that travel with each product. Only an award has those after the first.
BIDDER = "@bidder"
LOT = "@lot"
REPORT = "@report"
LACKS_REPORT = "@lacks report"  # its table asks for one, and the cell is empty
PRICE = "@price"
UNREADABLE_BIDDER = "@unreadable bidder"
UNREADABLE_PRICE = "@unreadable price"
CURRENCY_BESIDE_PRICE = "@currency beside price"  # in its cell, its heading or the table's title
CURRENCY_STATED = "@currency stated"
CURRENCY_MENTIONED = "@currency mentioned"  # round its table, in words that do not speak of prices
CURRENCY_ASSUMED = "@currency assumed"
TAX = "@tax"  # net or gross, by its heading or the words round its table
SCORE = "@score"
ABOUT_SCORE = "@about score"
PLACE = "@place"
HAS_QUESTIONS = "@has questions"


class BidChecks:
    """`Checks`, with further columns for each product. `rank` is None where only the bidder is wanted."""

    def __init__(
        self,
        rules: Rulebook,
        on: date,
        decisions: Sequence[Decision],
        detailed: bool,
        rank: Node | None,
        row: ProductRow,
        table: Table,
    ) -> None:
        columns = {BIDDER: _text(row, bids.BIDDER)}
        self._about_score = None
        if rank is not None:
            score, remarks = _score(Evaluator(rules, row, on), rank)
            terms = table.price_terms(bids.PRICE)
            self._about_score = Narrator(group(remarks, _about_currency(row, terms)), "@", detailed=False)
            columns |= _terms(row, table, terms) | {SCORE: score, PLACE: table.place()}
        self._names = list(columns)
        narrated = self._about_score.columns if self._about_score else {}
        self._evaluate = row.plan.query({ROW: pl.col(ROW), **columns, **narrated})
        self._table = table
        self._checks = Checks(rules, on, decisions, detailed, row, table)
        self.width = self._checks.width + self._evaluate.width

    def __call__(self, products: pl.DataFrame) -> Batch:
        batch = self._checks(products).whole()
        evaluated = self._evaluate(products)
        of_each = evaluated.select(self._names)
        if self._about_score:
            narration = self._about_score.narrate(evaluated, self._table)
            of_each = of_each.with_columns(narration.columns["message"].alias(ABOUT_SCORE))
            batch = replace(batch, assumptions=[*batch.assumptions, *narration.assumptions])
        checks_of_each = batch.rows.height // products.height
        product_of_row = pl.int_range(batch.rows.height, eager=True) // checks_of_each
        return replace(batch, rows=batch.rows.hstack(of_each[product_of_row]))


def _text(row: ProductRow, name: str) -> pl.Expr:
    return row.cell(name).value.cast(pl.String) if row.has_column(name) else NO_TEXT


def _score(evaluator: Evaluator, rank: Node) -> tuple[pl.Expr, Remarks]:
    """The worst score that the row allows, which is unknown where it could be worse still; and why it is unknown."""
    figure = evaluator.figure(rank)
    score = evaluator.bind(pl.when(~figure.may_be_higher.fill_null(False)).then(figure.highest))
    return score, faults_only_where(group(figure.remarks, figure.rival_remarks), score.is_null())


def _terms(row: ProductRow, table: Table, terms: PriceTerms) -> dict[str, pl.Expr]:
    """What a bid says beside its figures."""
    has_price = row.has_column(bids.PRICE) and row.columns[bids.PRICE].field.kind == "number"
    currency = _text(row, bids.CURRENCY)
    return {
        HAS_QUESTIONS: pl.lit(bool(table.questions)),
        UNREADABLE_BIDDER: pl.col(bids.BIDDER + REFUSED) if row.has_column(bids.BIDDER) else NO_TEXT,
        LOT: _text(row, bids.LOT),
        REPORT: _text(row, bids.REPORT),
        LACKS_REPORT: ~row.is_filled(bids.REPORT) if row.has_column(bids.REPORT) else pl.lit(False),
        PRICE: row.cell(bids.PRICE).value if has_price else NO_NUMBER,
        UNREADABLE_PRICE: pl.col(bids.PRICE + REFUSED) if has_price else NO_TEXT,
        CURRENCY_BESIDE_PRICE: _currency_beside_price(row, terms),
        CURRENCY_STATED: pl.when(row.is_stated(bids.CURRENCY)).then(currency),
        CURRENCY_MENTIONED: pl.lit(terms.mentioned_currency, pl.String),
        CURRENCY_ASSUMED: pl.when(row.is_assumed(bids.CURRENCY)).then(currency),
        TAX: pl.lit(terms.tax, pl.String),
    }


def _currency_beside_price(row: ProductRow, terms: PriceTerms) -> pl.Expr:
    return pl.coalesce(row.annotation(bids.PRICE), pl.lit(terms.currency, pl.String))


def _about_currency(row: ProductRow, terms: PriceTerms) -> Remarks:
    """The assumption of a currency, for the prices that have none of their own."""
    if not row.has_column(bids.PRICE) or terms.mentioned_currency:
        return SILENCE
    counts = row.is_filled(bids.PRICE) & _currency_beside_price(row, terms).is_null()
    return group(row.cell(bids.CURRENCY).remarks, when=counts)
