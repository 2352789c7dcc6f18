"""What the results of `check` and `rate` share: rows that the engine makes from products."""

from abc import abstractmethod
from collections.abc import Iterator
from datetime import date
from functools import cached_property
from typing import Any, BinaryIO, ClassVar

import polars as pl

from compliance.api.common import digests, has_several_files
from compliance.api.outcome import Outcome
from compliance.core.files import File
from compliance.core.language import Style, current_style, worded
from compliance.core.version import __version__
from compliance.engine.job import Compile, Job, Tally
from compliance.inputs.questions import Question
from compliance.inputs.raw import Options
from compliance.outputs import tables
from compliance.outputs.questions import as_lines, as_record
from compliance.outputs.records import Provenance, Record
from compliance.outputs.table_layout import TableLayout
from compliance.outputs.terminal import Screen


class ProductOutcome(Outcome):
    """A job and the ways to take its rows away.

    The job runs whenever rows are needed, unless `_hold` has kept them. The kept rows are in one language and lack the
    working, so an explanation or another language takes a further run.
    """

    _COLUMNS: ClassVar[tuple[str, ...]]

    def __init__(self, job: Job, further_files: list[File], on: date) -> None:
        self._job = job
        self._further_files = further_files
        self._on = on
        self._held: dict[Style, list[pl.DataFrame]] = {}

    @property
    def frame(self) -> pl.DataFrame:
        """The rows that the command writes as CSV, as a polars frame.

        `check` gives a row for each product and requirement: id, requirement, verdict, reason, value, unit, u, k, U,
        lower, upper, margin, probability, basis and message. `rate` gives one for each product and quantity: id,
        quantity, value, label, unit, u, k, U, basis, text and message. Kept columns follow, and then name and file
        where they tell products apart.

        >>> import compliance
        >>> compliance.rate({"alpha_w": 0.7}, quantities="alpha_w").frame.select("quantity", "value", "U").rows()
        [('alpha_w', 0.7, 0.07)]
        """
        return pl.concat(self._batches())

    def to_dict(self) -> dict[str, Any]:
        """Gives the whole result as plain mappings, lists, texts and numbers.

        Returns:
            What the command prints as JSON. `products` has the rows, and `data` each input's name and SHA-256.

        Example:
            >>> import compliance
            >>> (product,) = compliance.rate({"id": "tile", "alpha_w": 0.7}).to_dict()["products"]
            >>> product["id"], product["quantities"]["absorption_class"]["value"]
            ('tile', 'C')
        """
        products: list[object] = []
        for rows in self._rows():
            products += tables.as_records(self._products(rows))
        return {**self._about(), "products": products}

    def explain(self) -> str:
        """Shows how every result was reached.

        Returns:
            The text that the command prints with --explain and --all.

        Raises:
            ComplianceError: `unreadable_file` if a large data file has changed since it was first read.

        Example:
            >>> import compliance
            >>> "ISO 12999-2" in compliance.rate({"alpha_w": 0.7}).explain()
            True
        """
        return "\n".join(self._lines(Screen(), explain=True, everything=True))

    @property
    def questions(self) -> list[dict[str, Any]]:
        """What the reader could not be sure of. A value in question counts as unknown until it is answered.

        Each question has a `file`, a `text` and `answers`. An answer has a `label`, and the command's `options` that
        give it: ["--map", "Noise=L_WA"] is map={"Noise": "L_WA"} in Python.

        >>> import compliance
        >>> rules = {"requirements": [{"id": "quiet", "require": "L_WA <= 85"}]}
        >>> (question,) = compliance.check(rules, {"Noise [dB(A)]": 80}).questions
        >>> question["answers"][0]["options"]
        ['--map', 'Noise [dB(A)]=L_WA']
        """
        return [dict(as_record(question)) for question in self._questions]

    @property
    def warnings(self) -> list[str]:
        """The questions as text, then what else was noticed, such as unusable cells and duplicate ids.

        >>> import compliance
        >>> compliance.rate([{"id": "a", "alpha_w": 0.7}, {"id": "a", "alpha_w": 0.8}]).warnings
        ["duplicate ids ('a'): 1 product repeats an earlier id; every row is kept"]
        """
        return [*map(str, self._questions), *self._remarks]

    @property
    def assumptions(self) -> list[str]:
        """What the result takes for granted, such as values from `set`.

        >>> import compliance
        >>> compliance.rate({"L_WA": 80}, set={"L_WA.u": 1.5}).assumptions
        ['assumed: L_WA.u = 1.5']
        """
        return list(map(worded, self._tally.assumptions))

    @property
    def headings(self) -> dict[str, str | None]:
        """Each heading of the data, and the name it was read as; None if it is not used.

        >>> import compliance
        >>> compliance.rate({"Rw (dB)": 52, "Colour": "red"}).headings
        {'Rw (dB)': 'R_w', 'Colour': None}
        """
        meanings: dict[str, str | None] = {}
        for table in self._job.products.tables:
            meanings |= table.meanings
        return meanings

    @abstractmethod
    def _program(self, detailed: bool) -> Compile:
        """What the job runs on each table. A detailed run adds the working."""

    @abstractmethod
    def _products(self, rows: pl.DataFrame) -> pl.DataFrame | list[Record]:
        """A batch of rows as the products of the JSON."""

    @abstractmethod
    def _gist_of_the_run(self) -> str:
        """A few words for `repr`, once the job has been run."""

    def _gist(self) -> str:
        has_run = current_style() in self._job.tallies
        return self._gist_of_the_run() if has_run else "streamed, not yet run"

    def _repr_html_(self) -> str | None:
        # Merely looking at a streamed result must not start what may be a long job.
        return super()._repr_html_() if self._held else None

    def _hold(self) -> None:
        """Runs the job, and keeps its rows."""
        self._held[current_style()] = list(self._job.run(self._program(False)))

    def _rows(self, detailed: bool = False) -> Iterator[pl.DataFrame]:
        """The engine's rows in batches, in the current language."""
        if detailed or current_style() not in self._held:
            return self._job.run(self._program(detailed))
        return iter(self._held[current_style()])

    @property
    def _tally(self) -> Tally:
        """The counts and remarks of a complete run. Ask for it after the rows, or the job is run twice."""
        if current_style() not in self._job.tallies:
            for _rows in self._job.run(self._program(False)):
                pass
        return self._job.tallies[current_style()]

    @property
    def _questions(self) -> list[Question]:
        """Each question once, though several sheets of a file may raise it."""
        return [question.worded() for question in dict.fromkeys(self._tally.questions)]

    @property
    def _remarks(self) -> list[str]:
        """The warnings without the questions, for an output that shows those in a place of their own."""
        return list(map(worded, self._tally.warnings))

    @property
    def _options(self) -> Options:
        return self._job.products.options

    @property
    def _inputs(self) -> list[File]:
        return [*self._further_files, *(source.file for source in self._job.products.sources if source.file)]

    @cached_property
    def _layout(self) -> TableLayout:
        has_names = any(table.has_names for table in self._job.products.tables)
        several_files, has_citations = has_several_files(self._job), self._job.products.has_citations
        return TableLayout(self._COLUMNS, self._options.keep, has_names, several_files, has_citations=has_citations)

    def _batches(self) -> Iterator[pl.DataFrame]:
        return map(self._layout.table, self._rows())

    def _provenance(self, hashes: bool) -> Provenance:
        """`hashes` is False for an output that does not show them, since hashing a large frame is slow."""
        data = [*self._job.products.digests(), *digests(self._further_files)] if hashes else []
        return {
            "version": __version__,
            "on": self._on.isoformat(),
            "data": data,
            "assumptions": self.assumptions,
            "warnings": self._remarks,
            "questions": [as_record(question) for question in self._questions],
        }

    def _about_for_a_workbook(self) -> dict[str, Any]:
        """As `_about`, but with each answer to a question in one cell, as it is typed."""
        return {**self._about(), "questions": [line.strip() for line in as_lines(self._questions)]}

    def _after_the_questions(self, screen: Screen, lines: list[str]) -> list[str]:
        return [*as_lines(self._questions, screen), "", *lines] if self._questions else lines

    def _write_json(self, stream: BinaryIO) -> None:
        tables.write_json(map(self._products, self._rows()), stream, self._about)
