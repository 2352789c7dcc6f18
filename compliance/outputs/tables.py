"""Rows as CSV, Parquet and JSON, batch by batch."""

import json
import shutil
import tempfile
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any, BinaryIO

import polars as pl

_FORMULA = r"^(?:\s*[=+\-@]|[\t\r])"
_NUMBER = r"^[+-]?\d+(?:[.,]\d+)?$"


def _as_text(cells: pl.Series) -> pl.Series:
    """An apostrophe keeps a spreadsheet from running a cell."""
    # Every sign that starts a formula sorts before the letters.
    if str(cells.min()) >= "A" or not (risky := cells.str.contains(_FORMULA)).any():
        return cells
    return ("'" + cells).zip_with((risky & ~cells.str.contains(_NUMBER)).fill_null(False), cells).alias(cells.name)


def write_csv(batches: Iterable[pl.DataFrame], stream: BinaryIO) -> None:
    for index, rows in enumerate(batches):
        rows = rows.with_columns(_as_text(column) for column in rows if column.dtype == pl.String)
        if not index:
            rows.columns = _as_text(pl.Series(rows.columns)).to_list()
        rows.write_csv(stream, include_header=not index)


def write_parquet(batches: Iterable[pl.DataFrame], stream: BinaryIO, about: Callable[[], Mapping[str, Any]]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        parts = []
        for index, rows in enumerate(batches):
            parts.append(Path(folder) / f"{index}.parquet")
            rows.write_parquet(parts[-1], compression="lz4", statistics=False)
        whole = Path(folder) / "whole.parquet"
        pl.scan_parquet(parts, glob=False).sink_parquet(whole, metadata={"compliance": json.dumps(about())})
        with whole.open("rb") as finished:
            shutil.copyfileobj(finished, stream)


def dumps(document: Any, indent: int | None = 2) -> str:
    text = json.dumps(document, ensure_ascii=False, allow_nan=False, indent=indent)
    # JSON leaves these control characters as they are, and a terminal would obey them.
    return text if text.isascii() and "\x7f" not in text else text.translate(_CONTROLS)


_CONTROLS = {code: f"\\u{code:04x}" for code in range(0x7F, 0xA0)}


def write_json(
    products: Iterable[list[dict[str, Any]]], stream: BinaryIO, about: Callable[[], Mapping[str, Any]]
) -> None:
    """The totals stand first but are known last, so the products wait in a temporary file."""
    with tempfile.SpooledTemporaryFile(16 * 2**20) as spool:
        count = 0
        for batch in products:
            indent = 2 if count + len(batch) <= 200 else None
            for product in batch:
                text = "\n" + dumps(product, indent)
                spool.write((("," if count else "") + text.replace("\n", "\n    ")).encode())
                count += 1
        stream.write((dumps(about()).removesuffix("\n}") + ',\n  "products": [').encode())
        spool.seek(0)
        shutil.copyfileobj(spool, stream)
        stream.write(b"\n  ]\n}\n")
