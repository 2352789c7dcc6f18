"""Recognises a table as the export of a register, whose headings a rule file lists with their meanings."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import polars as pl

from compliance.core.language import Sentence
from compliance.inputs.meaning.bindings import Bindings, cell_text
from compliance.inputs.raw import RawTable
from compliance.rulebook.models import Export


class ExportedNames(NamedTuple):
    """What an export's headings mean, and in which rows."""

    names: Mapping[str, str]  # by heading; an empty name leaves the column out
    rows: pl.Expr | None = None  # None is all of them


def exported_names(found: Bindings, exports: Sequence[Export]) -> ExportedNames:
    """The names of the first export that fits some of the table's products.

    A register uses the same headings for other kinds of product, and means other things by them. So the names hold
    only in the rows of the right kind, and the columns are left out if there is no such row.
    """
    raw = found.raw
    recognised = [export for export in exports if _has_its_headings(raw, export)]
    if not recognised:
        return ExportedNames({})
    for export in recognised:
        rows = _rows_of_its_kind(raw, export)
        others = 0 if rows is None else raw.sample.select((~rows).sum()).item()
        if others == raw.sample.height:
            continue
        if others:
            found.notices.append(
                Sentence(
                    "{count:,} {count:product is|products are} of another kind than {kind}, "
                    "and {count:gives|give} no figures",
                    count=others,
                    kind=export.title,
                )
            )
        assumption = Sentence("{file}: read as an export of {kind}", file=raw.file, kind=export.title)
        if export.unverified:
            assumption = Sentence("{text} (unverified: {what})", text=assumption, what=export.unverified)
        found.assumptions.append(assumption)
        return ExportedNames(export.map, rows)
    first = recognised[0]
    found.notices.append(
        Sentence("the products are of another kind than {kind}, so their figures are not read", kind=first.title)
    )
    return ExportedNames(dict.fromkeys(first.map, ""))


def _has_its_headings(raw: RawTable, export: Export) -> bool:
    is_recognised = any(heading in raw.headings for heading in export.recognised_by)
    return is_recognised and not export.map.keys().isdisjoint(raw.headings)


def _rows_of_its_kind(raw: RawTable, export: Export) -> pl.Expr | None:
    """The rows that meet the export's `only_if`, as an empty cell does. None if the table has no such column."""
    conditions = [
        cell_text(raw.headings.index(heading)).fill_null("").is_in([*allowed, ""])
        for heading, allowed in export.only_if.items()
        if heading in raw.headings
    ]
    return pl.all_horizontal(conditions) if conditions else None
