"""The worksheets of `check`, `rate` and `award`."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import Any, BinaryIO

import polars as pl

from compliance.engine.checks import OWN_U, PRODUCT_VERDICT
from compliance.engine.job import PRODUCT
from compliance.outputs.records import Record
from compliance.outputs.result_book import ResultBook
from compliance.outputs.rows import cells, rating_rows
from compliance.outputs.table_layout import TableLayout
from compliance.wording.comparisons import own_u_note

_TERM_KEYS = ("input", "value", "u", "dof", "sensitivity", "contribution", "share")


def write_checks(
    stream: BinaryIO, rows: pl.DataFrame, names: Mapping[str, str], layout: TableLayout, about: Mapping[str, Any]
) -> None:
    """Writes the worksheets Checks, Products (a matrix of products by requirements) and About.

    `names` has what people call each requirement, by its id.
    """
    requirements = list(names)
    book = ResultBook(names)
    book.add_frame("Checks", layout.table(rows), layout.kept.values())
    has_notes = rows[OWN_U].any()
    headings = ["id", "verdict", *requirements]
    verdict_columns = range(2, len(headings))
    if has_notes:
        headings.append("note")
    naming = layout.naming(taken=headings)

    book.add("Products", [*headings, *naming.values()], _matrix(rows, requirements, has_notes, naming), verdict_columns)
    book.save(stream, about)


def _matrix(rows: pl.DataFrame, requirements: Sequence[str], has_notes: bool, naming: Iterable[str]) -> pl.DataFrame:
    """A row for each product. A check that a filter has left out is an empty cell."""
    starts_a_product = rows[PRODUCT].is_first_distinct()
    products = rows.filter(starts_a_product)
    line = starts_a_product.cum_sum() - 1
    checks = rows.select("requirement", "verdict", OWN_U, line=line)
    by_requirement = checks.partition_by("requirement", as_dict=True)

    def spread(some: pl.DataFrame, column: str) -> pl.Series:
        return products["id"].clear(products.height).scatter(some["line"], some[column])

    columns = [products["id"], products[PRODUCT_VERDICT]]
    columns += [spread(by_requirement.get((name,), checks.clear()), "verdict") for name in requirements]
    if has_notes:
        note = pl.col("requirement").str.join(", ") + f": {own_u_note()}"
        columns.append(spread(checks.filter(OWN_U).group_by("line", maintain_order=True).agg(note=note), "note"))
    columns += [products[name] for name in naming]
    return pl.DataFrame([column.alias(str(position)) for position, column in enumerate(columns)])


def write_ratings(stream: BinaryIO, rows: pl.DataFrame, layout: TableLayout, about: Mapping[str, Any]) -> None:
    """Writes the worksheets Ratings, Budget (if a raw measurement gave one) and About."""
    book = ResultBook()
    book.add_frame("Ratings", layout.table(rows), layout.kept.values())
    measured = rows.filter(pl.col("budget").is_not_null())
    if not measured.is_empty():
        naming = layout.naming()
        book.add("Budget", ["id", "quantity", *_TERM_KEYS, *naming.values()], lambda: _budget_terms(measured, naming))
    book.save(stream, about)


def _budget_terms(measured: pl.DataFrame, naming: Collection[str]) -> Iterator[list[object]]:
    for row in rating_rows([measured]):
        for term in row["budget"]["terms"] if row["budget"] else ():
            yield [row["id"], row["quantity"], *cells(term, _TERM_KEYS), *cells(row, naming)]


def write_award(
    stream: BinaryIO,
    lots: Sequence[Record],
    bids: pl.DataFrame,
    checks: pl.DataFrame,
    names: Mapping[str, str],
    layout: TableLayout,
    about: Mapping[str, Any],
) -> None:
    """Writes the worksheets Bids, Lots, Checks and About."""
    book = ResultBook(names)
    book.add_frame("Bids", bids, bids.columns[len(bids.columns) - len(layout.keep) :])
    book.add("Lots", ["lot", "outcome"], lambda: [(lot["lot"], lot["message"]) for lot in lots])
    book.add_frame("Checks", checks, layout.kept.values())
    book.save(stream, about)
