"""The columns that tell people which product a row of results is about."""

import polars as pl

from compliance.inputs.table import NAME, Table

FILE = "@file"


def own_names(table: Table) -> list[str]:
    """The column of names, where it must be carried along. Elsewhere the ids serve, which saves copying them."""
    return [NAME] if table.has_names else []


def with_name_and_file(rows: pl.DataFrame, table: Table) -> pl.DataFrame:
    """Ends the rows with NAME and FILE. They must hold `id` and the table's `own_names`."""
    names = pl.col(NAME if table.has_names else "id")
    return rows.select(pl.exclude(NAME), names.alias(NAME), pl.lit(table.raw.file, pl.String).alias(FILE))
