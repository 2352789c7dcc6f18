"""`load_rules`, and what an author does with a rule file."""

from collections.abc import Mapping
from datetime import date
from typing import IO, Any

import polars as pl

from compliance.api.common import Location, as_file
from compliance.outputs import rule_sheet, tables
from compliance.outputs.files import format_of, written
from compliance.outputs.terminal import Screen
from compliance.outputs.workbook import Workbook
from compliance.rulebook.loader import load
from compliance.rulebook.rules import Rulebook


class Rules:
    """A rule file that has been read and checked. Get one from `load_rules`."""

    def __init__(self, book: Rulebook) -> None:
        self._book = book

    @property
    def id(self) -> str:
        return self._book.id

    @property
    def title(self) -> str:
        return self._book.title

    @property
    def columns(self) -> list[dict[str, Any]]:
        """The columns that the rules need, each with name, title, kind, unit, accepts and choices."""
        return rule_sheet.columns(self._book)

    def lint(self) -> list[str]:
        """Gaps between cases, unreachable cases, unused names, and requirements that nothing can pass."""
        from compliance.engine.lint import lint

        return [str(finding) for finding in lint(self._book, date.today())]

    def test(self) -> list[str]:
        """Runs the file's examples, and returns those that fail."""
        from compliance.engine.examples import failures

        return failures(self._book, date.today())

    def write_form(self, path: Location) -> None:
        """Writes an empty table with the columns that the rules need, as .xlsx or .csv."""
        format, columns = format_of(path, ("xlsx", "csv")), self.columns
        headings = [column["name"] + (f" [{column['unit']}]" if column["unit"] else "") for column in columns]
        with written(path, self._book.files) as stream:
            if format == "csv":
                tables.write_csv([pl.DataFrame(schema=dict.fromkeys(headings, pl.String))], stream)
                return
            guide = [(c["name"], c["title"], ", ".join(c["choices"]) or c["accepts"]) for c in columns]
            book = Workbook()
            book.add_form(
                headings,
                {index: column["choices"] for index, column in enumerate(columns) if column["choices"]},
                pl.DataFrame(guide, schema=["column", "meaning", "accepts"], orient="row"),
            )
            book.save(stream)

    def __str__(self) -> str:
        return "\n".join(rule_sheet.show(Screen(), self._book))


RuleSource = Rules | Location | Mapping[str, Any] | IO[Any]


def load_rules(rules: RuleSource) -> Rules:
    """Reads a rule file: a path, a shipped pack's id, an open file or a mapping."""
    return rules if isinstance(rules, Rules) else Rules(load(as_file(rules)))
