"""What a verification found at each of its steps, for the file that an authority keeps."""

from collections.abc import Mapping
from typing import TypedDict

import polars as pl

from compliance.quantities.product_row import ROW


class UnitResult(TypedDict):
    unit: int  # its number in the order of testing, from 1
    value: float | None  # None if its cell cannot be used


class VerificationRecord(TypedDict):
    """Read from the columns that gave the verdict. Whatever a procedure lacks or did not come to is None."""

    declared: float | None
    threshold: float | None
    results: list[UnitResult] | None
    paperwork_holds: bool | None
    unseen: str | None  # the names of the papers' figures that were not given, with spaces between them
    first: float | None  # the first unit's result, as the law determines it
    first_holds: bool | None
    goes_on: bool | None  # to further units
    mean: float | None
    mean_holds: bool | None


_TYPES: dict[str, pl.DataType] = {
    **dict.fromkeys(("declared", "threshold", "first", "mean"), pl.Float64()),
    **dict.fromkeys(("paperwork_holds", "first_holds", "goes_on", "mean_holds"), pl.Boolean()),
    "results": pl.List(pl.Struct({"unit": pl.Int64, "value": pl.Float64})),
    "unseen": pl.String(),
}


def record_column(columns: Mapping[str, pl.Expr]) -> pl.Expr:
    """One column of records, which is empty for a requirement that is no verification."""
    if not columns:
        return pl.lit(None, pl.Struct(_TYPES))
    fields = [columns.get(name, pl.lit(None)).cast(kind).alias(name) for name, kind in _TYPES.items()]
    # The row's number gives the struct the frame's length, even if all else is constant.
    return pl.when(pl.col(ROW).is_not_null()).then(pl.struct(fields))
