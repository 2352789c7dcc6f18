"""Rows as CSV, Parquet and JSON, batch by batch."""

import io
import json
import re
import shutil
import tempfile
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, BinaryIO

import polars as pl

Records = pl.DataFrame | Sequence[object]  # products, as the JSON has them

_INDENTED_PRODUCTS = 200  # a longer JSON result has a line for each product
_PRODUCTS_AT_A_TIME = 2_000  # whose text stays in the processor's cache
_CONTROLS = {code: f"\\u{code:04x}" for code in range(0x7F, 0xA0)}
_ENCODED_CONTROL = re.compile(rb"\xc2[\x80-\x9f]")

_FORMULA = r"^(?:\s*[=+\-@]|[\t\r])"
_NUMBER = r"^[+-]?\d+(?:[.,]\d+)?$"
# Where lists are written with semicolons, a spreadsheet splits a line at these, and not at its commas.
_OTHER_SEPARATOR = r"[;\t]"
_NEEDS_QUOTES = r'[,;"\t\r\n]'
_INNER_FORMULA = r'[;\t\r\n][\s"]*[=+\-@]'
# The same place, unless only a number follows, as in 52 (-1;-4).
_BEFORE_INNER_FORMULA = re.compile(r'(?<=[;\t\r\n])(?=(?:[^\S\t\r\n]|")*[=+\-@])(?! *[+-]\d+(?:[.,]\d+)?\)?(?:;|\Z))')


def _as_text(cells: pl.Series) -> pl.Series:
    """An apostrophe keeps a spreadsheet from running a cell."""
    # Every sign that starts a formula sorts before the letters.
    if str(cells.min()) >= "A":
        return cells
    risky = cells.str.contains(_FORMULA)
    if not risky.any():
        return cells
    return ("'" + cells).zip_with((risky & ~cells.str.contains(_NUMBER)).fill_null(False), cells).alias(cells.name)


def _with_inner_formulas_as_text(cells: pl.Series) -> pl.Series:
    """A spreadsheet that splits at semicolons or tabs sees our quotes in mid-cell, and so does not heed them."""
    risky = cells.filter(cells.str.contains(_INNER_FORMULA))
    risky = risky.filter(risky.str.contains(_OTHER_SEPARATOR)).unique()
    if risky.is_empty():
        return cells
    return cells.replace(risky, [_BEFORE_INNER_FORMULA.sub("'", cell) for cell in risky])


def _quoted(cells: pl.Series) -> pl.Series:
    cells = _with_inner_formulas_as_text(cells)
    if cells.str.contains('"', literal=True).any():
        cells = cells.str.replace_all('"', '""', literal=True)
    return pl.select(pl.concat_str(pl.lit('"'), cells, pl.lit('"'))).to_series()


def _as_csv(cells: pl.Series) -> pl.Series:
    """Text as it stands in the file. polars cannot be told to quote semicolons and tabs, so it is quoted here."""
    # Most columns repeat a few texts, and it is quicker to work on each of those once.
    is_repetitive = cells.gather_every(100).n_unique() < len(cells) / 250
    if not is_repetitive:
        return _each_as_csv(cells)
    texts = cells.unique().drop_nulls()
    written = _each_as_csv(texts)
    if written.equals(texts):
        return cells
    return cells.replace_strict(texts, written, default=None, return_dtype=pl.String)


def _each_as_csv(cells: pl.Series) -> pl.Series:
    cells = _as_text(cells)
    needs_quotes = cells.str.contains(_NEEDS_QUOTES) | (cells == "")
    if not needs_quotes.any():
        return cells
    return _quoted(cells).zip_with(needs_quotes.fill_null(False), cells).alias(cells.name)


def write_csv(batches: Iterable[pl.DataFrame], stream: BinaryIO) -> None:
    """Writes UTF-8 with commas, in which no text runs as a formula when a spreadsheet opens it."""
    for index, rows in enumerate(batches):
        if index == 0:
            stream.write((",".join(_as_csv(pl.Series(rows.columns))) + "\n").encode())
        texts = (column.cast(pl.String) for column in rows if column.dtype in (pl.String, pl.Categorical, pl.Enum))
        rows.with_columns(map(_as_csv, texts)).write_csv(stream, include_header=False, quote_style="never")


def write_parquet(batches: Iterable[pl.DataFrame], stream: BinaryIO, about: Callable[[], Mapping[str, Any]]) -> None:
    """Writes one Parquet file, whose metadata hold `about`. That is known last, so the batches wait on the disk."""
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
    """JSON text that is safe to print on a terminal."""
    text = json.dumps(document, ensure_ascii=False, allow_nan=False, indent=indent)
    # JSON leaves these control characters as they are, and a terminal would obey them.
    return text if text.isascii() and "\x7f" not in text else text.translate(_CONTROLS)


def as_records(products: Records) -> Sequence[object]:
    return products.to_dicts() if isinstance(products, pl.DataFrame) else products


def _json_items(products: Records, is_indented: bool) -> bytes:
    """The items of the list of products, each on a new line, with commas between them."""
    if is_indented or not isinstance(products, pl.DataFrame):
        texts = (dumps(product, 2 if is_indented else None) for product in as_records(products))
        return ",".join(f"\n{text}".replace("\n", "\n    ") for text in texts).encode()
    written = io.BytesIO()
    products.write_ndjson(written)
    lines = b"\n    " + written.getvalue()[:-1].replace(b"\n", b",\n    ")
    if b"\x7f" in lines or (b"\xc2" in lines and _ENCODED_CONTROL.search(lines)):
        return lines.decode().translate(_CONTROLS).encode()
    return lines


def write_json(products: Iterable[Records], stream: BinaryIO, about: Callable[[], Mapping[str, Any]]) -> None:
    """The totals stand first but are known last, so the products wait in a temporary file."""
    with tempfile.SpooledTemporaryFile(16 * 2**20) as spool:
        count = 0
        for batch in products:
            is_indented = count + len(batch) <= _INDENTED_PRODUCTS
            for start in range(0, len(batch), _PRODUCTS_AT_A_TIME):
                spool.write(b"," if count or start else b"")
                spool.write(_json_items(batch[start : start + _PRODUCTS_AT_A_TIME], is_indented))
            count += len(batch)
        stream.write((dumps(about()).removesuffix("\n}") + ',\n  "products": [').encode())
        spool.seek(0)
        shutil.copyfileobj(spool, stream, 2**20)
        stream.write(b"\n  ]\n}\n")
