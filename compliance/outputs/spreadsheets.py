"""The worksheets of `check`, `rate` and `award`."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import Any, BinaryIO

import polars as pl

from compliance.core.language import current_language
from compliance.engine.checks import OWN_U
from compliance.outputs.records import Record
from compliance.outputs.rows import CheckRow, by_product, cells, check_rows, product_verdict, rating_rows
from compliance.outputs.table_layout import TableLayout
from compliance.outputs.workbook import Workbook
from compliance.uncertainty.budget_record import BudgetTerm
from compliance.wording.comparisons import own_u_note
from compliance.wording.names import budget_input_in_words

_TERM_KEYS = ("input", "value", "u", "dof", "sensitivity", "contribution", "share")


def write_checks(
    stream: BinaryIO, rows: pl.DataFrame, names: Mapping[str, str], layout: TableLayout, about: Mapping[str, Any]
) -> None:
    """Writes the worksheets Checks, Products (a matrix of products by requirements) and About.

    `names` has what people call each requirement, by its id.
    """
    requirements = list(names)
    book = Workbook()
    book.add_frame("Checks", _named(layout.table(rows), names), layout.kept.values())
    has_notes = rows[OWN_U].any()
    headings = ["id", "verdict", *requirements]
    verdict_columns = range(1, len(headings))
    if has_notes:
        headings.append("note")
    naming = layout.naming(taken=headings)
    matrix = (_matrix_row(checks, requirements, has_notes, naming) for checks in by_product(check_rows(rows)))
    book.add("Products", [*headings, *naming.values()], matrix, verdict_columns)
    book.add_about(_with_named_decisions(about, names))
    book.save(stream)


def _named(checks: pl.DataFrame, names: Mapping[str, str]) -> pl.DataFrame:
    """A translated workbook has each requirement's name in the place of its id, which may be English."""
    if current_language() == "en":
        return checks
    return checks.with_columns(pl.col("requirement").replace(_distinct(names)))


def _distinct(names: Mapping[str, str]) -> dict[str, str]:
    """Requirements that share a name add their ids."""
    counts = Counter(names.values())
    return {key: name if counts[name] == 1 else f"{name} ({key})" for key, name in names.items()}


def _with_named_decisions(about: Mapping[str, Any], names: Mapping[str, str]) -> Mapping[str, Any]:
    if current_language() == "en":
        return about
    distinct = _distinct(names)
    return {**about, "decisions": {distinct[key]: decision for key, decision in about["decisions"].items()}}


def _matrix_row(
    checks: Sequence[CheckRow], requirements: Sequence[str], has_notes: bool, naming: Iterable[str]
) -> list[str | None]:
    first = checks[0]
    verdicts = {check["requirement"]: check["verdict"] for check in checks}
    row = [first["id"], product_verdict(first), *map(verdicts.get, requirements)]
    if has_notes:
        on_own_u = ", ".join(check["requirement"] for check in checks if check["own_u"])
        row.append(f"{on_own_u}: {own_u_note()}" if on_own_u else None)
    return row + cells(first, naming)


def write_ratings(stream: BinaryIO, rows: pl.DataFrame, layout: TableLayout, about: Mapping[str, Any]) -> None:
    """Writes the worksheets Ratings, Budget (if a raw measurement gave one) and About."""
    book = Workbook()
    book.add_frame("Ratings", layout.table(rows), layout.kept.values())
    measured = rows.filter(pl.col("budget").is_not_null())
    if not measured.is_empty():
        naming = layout.naming()
        book.add("Budget", ["id", "quantity", *_TERM_KEYS, *naming.values()], _budget_terms(measured, naming))
    book.add_about(about)
    book.save(stream)


def _budget_terms(measured: pl.DataFrame, naming: Collection[str]) -> Iterator[list[object]]:
    for row in rating_rows([measured]):
        for term in row["budget"]["terms"] if row["budget"] else ():
            yield [row["id"], row["quantity"], _input_of(term), *cells(term, _TERM_KEYS[1:]), *cells(row, naming)]


def _input_of(term: BudgetTerm) -> str:
    return term["input"] if current_language() == "en" else budget_input_in_words(term["input"])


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
    book = Workbook()
    book.add_frame("Bids", bids, bids.columns[len(bids.columns) - len(layout.keep) :])
    book.add("Lots", ["lot", "outcome"], [(lot["lot"], lot["message"]) for lot in lots])
    book.add_frame("Checks", _named(checks, names), layout.kept.values())
    book.add_about(_with_named_decisions(about, names))
    book.save(stream)
