"""The columns that tell people which product a row of results is about."""

import polars as pl

from compliance.inputs.table import NAME, Table

FILE = "@file"


def own_names(table: Table) -> list[str]:
    """The column of names, where it must be carried along. Elsewhere the ids serve, which saves copying them."""
    return [NAME] if table.has_names else []


def with_name_and_file(rows: pl.DataFrame, table: Table) -> pl.DataFrame:
    """Ends the rows with NAME and FILE. They must hold `id` and the table's `own_names`."""
    names = rows[NAME if table.has_names else "id"].alias(NAME)
    files = pl.Series(FILE, [str(table.raw.file)]).new_from_index(0, rows.height)
    return pl.DataFrame([*(column for column in rows if column.name != NAME), names, files])
