"""polars and pandas frames, and Parquet."""

from collections.abc import Iterator
from typing import Any

import polars as pl

from compliance.core.errors import ComplianceError
from compliance.core.files import File
from compliance.inputs.layout import check_width
from compliance.inputs.raw import RawTable, text_of
from compliance.quantities.sheet import ROW

_BATCH = 250_000


def _flat(column: pl.Series, name: str) -> Iterator[tuple[str, pl.Series]]:
    if isinstance(column.dtype, pl.Struct):
        for part in column.struct.unnest():
            yield from _flat(part, name if part.name == "value" else f"{name}.{part.name}")
    elif isinstance(column.dtype, pl.List | pl.Array):
        items = column.arr.to_list() if isinstance(column.dtype, pl.Array) else column
        longest = int(items.list.len().max() or 0)  # type: ignore[arg-type]
        check_width(name, longest)
        for index in range(longest):
            yield from _flat(items.list.get(index, null_on_oob=True), f"{name}.{index + 1}")
    else:
        yield name, column


def _numbered(columns: list[pl.Series], first: int) -> pl.DataFrame:
    return pl.DataFrame({str(index): column for index, column in enumerate(columns)}).with_row_index(ROW, first)


def from_polars(name: str, frame: pl.DataFrame) -> RawTable:
    flat = [pair for column in frame for pair in _flat(column, column.name)]
    return RawTable.whole(name, [heading for heading, _ in flat], _numbered([column for _, column in flat], 1))


def from_pandas(name: str, frame: Any) -> RawTable:
    """Column by column, which needs no pyarrow. In pandas, NaN means empty."""
    frame = frame.reset_index() if frame.index.name and frame.index.name not in frame.columns else frame
    columns = []
    for _heading, column in frame.items():
        if type(column.dtype).__module__.startswith("numpy") and column.dtype.kind in "fiu":
            columns.append(pl.Series(column.to_numpy(), nan_to_null=True))
        else:
            cells = (None if empty else text_of(cell) for cell, empty in zip(column, column.isna(), strict=True))
            columns.append(pl.Series(list(cells), dtype=pl.String))
    return RawTable.whole(name, [str(heading) for heading in frame.columns], _numbered(columns, 1))


def read_parquet(file: File) -> RawTable:
    def collect(query: Any) -> pl.DataFrame:
        try:
            frame: pl.DataFrame = query(
                pl.scan_parquet(file.name if file.content is None else file.content, glob=False)
            ).collect()
        except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError):
            raise ComplianceError("the Parquet file is damaged. Write it again.", file.name) from None
        return frame

    head = collect(lambda scan: scan.head(10_000))
    if any(dtype.is_nested() for dtype in head.dtypes):
        return from_polars(file.name, collect(lambda scan: scan))
    height, done = collect(lambda scan: scan.select(pl.len())).item(), 0

    def batches() -> Iterator[pl.DataFrame]:
        nonlocal done
        for done in range(0, height, _BATCH):
            yield _numbered(collect(lambda scan, start=done: scan.slice(start, _BATCH)).get_columns(), done + 1)

    return RawTable(file.name, head.columns, batches, _numbered(head.get_columns(), 1), progress=lambda: done / height)
