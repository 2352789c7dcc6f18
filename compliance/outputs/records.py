"""The results of `check` and `rate` as plain mappings: what `to_dict` returns and JSON holds.

The order of the keys is the order in the output.
"""

from collections.abc import Mapping, Sequence
from typing import Any, TypedDict

import polars as pl

from compliance.core.verdicts import Verdict
from compliance.engine.bids import BIDDER
from compliance.engine.checks import COLUMNS, PRODUCT_VERDICT
from compliance.engine.job import PRODUCT
from compliance.engine.naming import FILE
from compliance.inputs.table import NAME
from compliance.outputs.questions import QuestionRecord
from compliance.outputs.rows import RatingRow, by_product, carried, rating_rows

Record = dict[str, Any]


class Provenance(TypedDict):
    """What a result rests on."""

    version: str
    on: str
    data: list[dict[str, str]]  # each file's name and SHA-256
    assumptions: list[str]
    warnings: list[str]
    questions: list[QuestionRecord]


class RulesRecord(TypedDict):
    """The rule file that was applied, and the files that it includes."""

    id: str
    title: str
    name: str
    sha256: str
    included: list[dict[str, str]]


class AboutChecks(Provenance):
    """All that the result of `check` holds beside its products."""

    format: int
    verdict: Verdict
    summary: dict[str, int]
    rules: RulesRecord
    decisions: dict[str, str]  # each requirement's decision rule, in words


class Coverage(TypedDict):
    """What turns u into U."""

    confidence: float
    sided: str | None
    k: float | None


class AboutRatings(Provenance):
    """All that the result of `rate` holds beside its products."""

    format: int
    coverage: Coverage


def checked_products(rows: pl.DataFrame, kept: Mapping[str, str]) -> pl.DataFrame:
    """A record for each product, with its checks. `kept` gives each kept column's name in the output."""
    columns = [pl.col("id").first(), pl.col(PRODUCT_VERDICT).first().alias("verdict")]
    if kept:
        columns.append(pl.struct(pl.col(column).alias(name) for column, name in kept.items()).first().alias("kept"))
    columns.append(pl.struct(COLUMNS).alias("checks"))
    names = {NAME: "name", FILE: "file"} | ({BIDDER: "bidder"} if BIDDER in rows else {})
    columns += [pl.col(column).first().alias(name) for column, name in names.items()]
    return rows.set_sorted(PRODUCT).group_by(PRODUCT, maintain_order=True).agg(columns).drop(PRODUCT)


def rated_products(rows: pl.DataFrame, kept: Mapping[str, str]) -> list[Record]:
    """A record for each product, with the quantities that were rated and those that could not be."""
    products = []
    for own in by_product(rating_rows([rows])):
        first = own[0]
        quantities = {row["quantity"]: _quantity(row) for row in own if row["text"]}
        unrated = [_picked(row, ("quantity", "message")) for row in own if not row["text"]]
        products.append(named_product(first, kept, quantities=quantities, unrated=unrated))
    return products


def named_product(row: Mapping[str, Any], kept: Mapping[str, str], **results: object) -> Record:
    """The record of the product that a row belongs to: its results, amid all that tells it from others."""
    return {"id": row["id"], **_kept(row, kept), **results, **_name(row)}


def _quantity(row: RatingRow) -> Record:
    value = row["label"] if row["value"] is None else row["value"]
    record = {"value": value, **_picked(row, ("unit", "u", "k", "U", "basis", "text", "message"))}
    if row["tenths"] is not None:
        record["tenths"] = row["tenths"]
    if row["budget"] is not None:
        record["budget"] = row["budget"]
    return record


def _picked(row: Mapping[str, Any], keys: Sequence[str]) -> Record:
    return {key: row[key] for key in keys}


def _kept(row: Mapping[str, Any], kept: Mapping[str, str]) -> Record:
    if not kept:
        return {}
    return {"kept": {name: carried(row, column) for column, name in kept.items()}}


def _name(row: Mapping[str, Any]) -> Record:
    record = {"name": row[NAME], "file": row[FILE]}
    return record | {"bidder": row[BIDDER]} if BIDDER in row else record
