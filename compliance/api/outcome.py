"""The ways to take a result away."""

import io
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, BinaryIO, ClassVar, Unpack

import polars as pl

from compliance.api.arguments import Location
from compliance.api.letterheads import Issuing, open_letterhead
from compliance.api.mappings import save_mapping
from compliance.core.errors import ComplianceError, suggest
from compliance.core.files import File
from compliance.core.language import glossing, speaking
from compliance.inputs.raw import Options
from compliance.outputs import tables
from compliance.outputs.files import check_format, format_of, written
from compliance.outputs.formats import DOCUMENT_FORMATS, convert
from compliance.outputs.letterhead import Letterhead
from compliance.outputs.terminal import Screen
from compliance.outputs.words import counted
from compliance.rulebook.rules import Rulebook
from compliance.wording.glosses import in_words


class Outcome(ABC):
    """The result of a command, which can be printed, shown in a notebook, and written in every format.

    A subclass supplies the parts that differ. They start with an underscore, because every other name would be a
    promise to users. The command and the web page reach them through `compliance.api.front_ends`.
    """

    _FORMATS: ClassVar[tuple[str, ...]] = ("csv", "json", "xlsx", "parquet", *DOCUMENT_FORMATS)
    _REPORTS: ClassVar[tuple[str, ...]] = ()  # the kinds, where there are several

    @property
    @abstractmethod
    def assumptions(self) -> list[str]:
        """What was taken for granted."""

    @property
    @abstractmethod
    def warnings(self) -> list[str]:
        """What was noticed in the data."""

    @property
    @abstractmethod
    def _inputs(self) -> list[File]:
        """The files that no output may overwrite."""

    @property
    @abstractmethod
    def _options(self) -> Options:
        """How the data were read."""

    @abstractmethod
    def _batches(self) -> Iterable[pl.DataFrame]:
        """The rows of the table."""

    @abstractmethod
    def _about(self) -> Mapping[str, Any]:
        """What the JSON holds beside the rows."""

    @abstractmethod
    def _lines(self, screen: Screen, explain: bool, everything: bool) -> list[str]:
        """The text: with the working if `explain`, and however long it is if `everything`."""

    @abstractmethod
    def _write_json(self, stream: BinaryIO) -> None: ...

    @abstractmethod
    def _write_workbook(self, stream: BinaryIO) -> None: ...

    @abstractmethod
    def _report(self, letterhead: Letterhead, kind: str | None) -> str:
        """The report as HTML, in the current language. Without a `kind`, it is the one that suits the result."""

    def _gist(self) -> str:
        """A few words for `repr`. They must not take a run of the job to find."""
        return counted(sum(rows.height for rows in self._batches()), "row")

    @property
    def _book(self) -> Rulebook | None:
        """The rules whose words its documents use."""
        return None

    @contextmanager
    def _for_people(self, lang: str) -> Iterator[None]:
        """Within the block, sentences are in that language, with symbols and titles in place of names."""
        with speaking(lang), in_words(self._book):
            yield

    def _check_report(self, report: str | None) -> None:
        if report is not None and report not in self._REPORTS:
            remedy = suggest(report, self._REPORTS) if self._REPORTS else "This result has only one: leave it out."
            raise ComplianceError(f"there is no report '{report}'. {remedy}", code="invalid_option")

    def _emit(
        self,
        stream: BinaryIO,
        format: str,
        lang: str = "en",
        report: str | None = None,
        letterhead: Letterhead | None = None,
    ) -> None:
        """Writes one format to a stream. CSV, JSON and Parquet are never translated, since programs read them."""
        check_format(format, self._FORMATS)
        self._check_report(report)
        if format in DOCUMENT_FORMATS:
            with self._for_people(lang):
                stream.write(convert(self._report(letterhead or Letterhead(), report), format))
        elif format == "xlsx" and lang != "en":
            with self._for_people(lang):
                self._write_workbook(stream)
        else:
            with speaking("en"), glossing(None):
                self._write_table(stream, format)

    def _write_table(self, stream: BinaryIO, format: str) -> None:
        if format == "csv":
            tables.write_csv(self._batches(), stream)
        elif format == "parquet":
            tables.write_parquet(self._batches(), stream, self._about)
        elif format == "json":
            self._write_json(stream)
        else:
            self._write_workbook(stream)

    def render(self, format: str, *, lang: str = "en", report: str | None = None, **issuing: Unpack[Issuing]) -> bytes:
        """Makes a table or a report in memory.

        Args:
            format: "csv", "json", "xlsx" or "parquet" for a table; "html", "pdf", "docx" or "md" for a report.
            lang: As for `write`, and so are `report`, `details`, `issuer`, `reference` and `logo`.

        Returns:
            The bytes of the file. Text is in UTF-8.

        Raises:
            ComplianceError: `invalid_option` for an unknown format or language; `too_large` for more rows than a
                workbook holds; `cannot_write` if this computer cannot make the PDF, or lacks a font for it.

        Example:
            >>> import compliance
            >>> compliance.rate({"alpha_w": 0.7}).render("csv").splitlines()[0]
            b'id,quantity,value,label,unit,u,k,U,basis,text,message'
        """
        buffer = io.BytesIO()
        letterhead, _files = open_letterhead(issuing)
        self._emit(buffer, format, lang, report, letterhead)
        return buffer.getvalue()

    def write(self, path: Location, *, lang: str = "en", report: str | None = None, **issuing: Unpack[Issuing]) -> None:
        """Writes a table or a report: whole or not at all, and never over an input.

        Args:
            path: The file. Its extension names the format: .csv, .json, .xlsx, .parquet, .html, .pdf, .docx or .md.
            lang: The language of a report or a workbook: "en", "fr" or "de". Other tables are always in English.
            report: For the result of `check`: "conformity", "screening" or "verification". By default a register gets
                the screening report, and one model with test results its verification file.
            **issuing: What heads a report. All are optional.
                details: A mapping or a YAML file, with `issuer`, `customer`, `place`, `signatory` and the like.
                issuer: Who issues the report, in place of the one in `details`.
                reference: The report's number. By default it is the date and a checksum of the inputs.
                logo: A PNG, JPEG or SVG, as a path or an open binary file.

        Raises:
            ComplianceError: `invalid_option` for an unknown extension or language; `cannot_write` if the file
                cannot be written or is an input; `too_large` for more rows than a workbook holds.

        Example:
            >>> import compliance, tempfile
            >>> with tempfile.TemporaryDirectory() as folder:
            ...     compliance.rate({"alpha_w": 0.7}).write(f"{folder}/rapport.html", lang="fr")
        """
        format = format_of(path, self._FORMATS)
        letterhead, files = open_letterhead(issuing)
        with written(path, [*self._inputs, *files]) as stream:
            self._emit(stream, format, lang, report, letterhead)

    def write_mapping(self, path: Location) -> None:
        """Saves the options map, bands, sheet, decimal and encoding, to be passed as `mapping=` another time.

        Args:
            path: The YAML file to write. It may replace an earlier mapping, and no other file.

        Raises:
            ComplianceError: `cannot_write` if the file cannot be written, or holds something else.

        Example:
            >>> import compliance, tempfile
            >>> with tempfile.TemporaryDirectory() as folder:
            ...     compliance.rate({"Score": 0.7}, map={"Score": "alpha_w"}).write_mapping(f"{folder}/bids.yaml")
            ...     compliance.rate({"Score": 0.9}, mapping=f"{folder}/bids.yaml").headings
            {'Score': 'alpha_w'}
        """
        save_mapping(self._options, path)

    def __str__(self) -> str:
        """The text that the command prints."""
        return "\n".join(self._lines(Screen(), explain=False, everything=False))

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {self._gist()}>"

    def _repr_html_(self) -> str | None:
        """The table that a notebook shows. On None, it shows the `repr` instead."""
        from compliance.outputs.notebook import html_table

        caption = f"{type(self).__name__}: {self._gist()}"
        return html_table(caption, self._batches(), [*self.assumptions, *self.warnings])
