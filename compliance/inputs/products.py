"""The products of one job, from all its files."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from compliance.core.errors import ComplianceError, suggest
from compliance.inputs.headings import Vocabulary
from compliance.inputs.raw import Options
from compliance.inputs.sources import open_source
from compliance.inputs.table import Table
from compliance.quantities.fields import Field
from compliance.quantities.quantity import Quantity


class Products:
    def __init__(
        self,
        data: Sequence[Any],
        options: Options,
        fields: Mapping[str, Field],
        quantities: Mapping[str, Quantity],
        wanted: Collection[str],
    ) -> None:
        """`wanted` are the names that the job will ask for."""
        if options.decimal not in (None, "comma", "point"):
            raise ComplianceError(f"decimal is 'comma' or 'point', not '{options.decimal}'.")
        data = [item for each in data for item in (each if _list_of_files(each) else [each])]
        if not data:
            raise ComplianceError("there are no data. Name at least one file of products.")
        vocabulary = Vocabulary(fields, options.map)
        self.options, self.quantities, self.wanted = options, quantities, wanted
        self.sources = [open_source(item, options, vocabulary) for item in data]
        self.tables = [
            Table(source.table, options, vocabulary, quantities, wanted, len(data) > 1) for source in self.sources
        ]
        headings = [heading for table in self.tables for heading in table.raw.headings if heading]
        renamed = {vocabulary.renaming(heading) for heading in headings}
        absent = [("--map", heading) for heading in options.map if heading not in renamed]
        absent += [
            ("--keep", name) for name in options.keep if not any(table.has_heading(name) for table in self.tables)
        ]
        for option, heading in absent:
            cause = f"{option}: there is no column '{heading}'. {suggest(heading, headings)}"
            raise ComplianceError(cause, ", ".join(table.raw.file for table in self.tables))

    def digests(self) -> list[dict[str, str]]:
        return [{"name": source.table.file, "sha256": source.sha256()} for source in self.sources]


def _list_of_files(data: Any) -> bool:
    return (
        isinstance(data, list | tuple)
        and bool(data)
        and all(isinstance(i, str) or hasattr(i, "__fspath__") for i in data)
    )
