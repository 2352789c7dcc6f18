"""What a person is shown of a result: all of a small one, and the counts and worst findings of a large one."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

import polars as pl

from compliance.engine.job import PRODUCT
from compliance.engine.naming import FILE
from compliance.inputs.table import NAME

Row = dict[str, Any]
_WORST, _FAULTY = 10, 40


def by_product(rows: Iterable[Row]) -> Iterator[list[Row]]:
    """Each product's rows, which stand together."""
    return (list(own) for _product, own in groupby(rows, key=lambda row: row[PRODUCT]))


def product_label(row: Row, several_files: bool) -> str:
    """What people are shown of a product: its name, and its file where there are several."""
    return f"{row[NAME]} ({row[FILE]})" if several_files else str(row[NAME])


@dataclass
class Digest:
    rows: list[Row] = field(default_factory=list)
    total: int = 0
    counts: Counter[tuple[str, str, str | None]] = field(default_factory=Counter)  # requirement, verdict, reason

    @property
    def complete(self) -> bool:
        return len(self.rows) == self.total

    @property
    def products(self) -> list[list[Row]]:
        return list(by_product(self.rows))


def _findings(rows: pl.DataFrame) -> pl.DataFrame:
    """The widest failures, the unusable data, and the least likely to conform."""
    reason = pl.col("reason")
    worst = ["margin", PRODUCT]
    fails = rows.filter(pl.col("verdict") == "fail").bottom_k(_WORST, by=worst).sort(worst, nulls_last=True)
    open_rows = rows.filter(reason.is_not_null())
    close = reason.str.starts_with("conditional")
    invalid = open_rows.filter(reason == "invalid_value").head(_FAULTY)
    lacking = open_rows.filter(~close & (reason != "invalid_value")).head(_FAULTY)
    return pl.concat([fails, invalid, lacking, open_rows.filter(close).bottom_k(_WORST // 2, by=worst).sort(worst)])


def digest(batches: Iterable[pl.DataFrame], limit: int | None) -> Digest:
    """`limit` is the most rows that are shown in full."""
    found, kept = Digest(), list[pl.DataFrame]()
    for rows in batches:
        found.total += rows.height
        for *key, count in rows.group_by("requirement", "verdict", "reason").len().iter_rows():
            found.counts[tuple(key)] += count
        kept.append(rows)
        if limit is not None and found.total > limit:
            kept = [_findings(pl.concat(kept))]
    found.rows = pl.concat(kept).to_dicts()
    return found
