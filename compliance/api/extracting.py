"""`extract`, and its result."""

import io
import os
from collections.abc import Callable, Sequence
from functools import partial
from typing import IO, Any, BinaryIO

import polars as pl

from compliance.api.arguments import Location, opened_file
from compliance.core.errors import ComplianceError
from compliance.core.files import File
from compliance.core.version import __version__
from compliance.extraction.candidates import Findings
from compliance.extraction.search import search
from compliance.inputs.sources import has_confirmed_rows
from compliance.outputs import candidates, tables
from compliance.outputs.files import check_format, format_of, written
from compliance.outputs.terminal import Screen

FORMATS = ("xlsx", "csv", "json")
Progress = Callable[[int, float], None]  # the files that are done, and the share of the current one


class Extraction:
    """The figures that were found in some documents. Get one from `extract`.

    They are candidates. `write` makes the table in which a person confirms them. Only confirmed rows are judged.

    Example:
        >>> import compliance, io
        >>> compliance.extract(io.StringIO("Sound power level: 62 dB(A)"))
        <Extraction: 1 figure and 0 facts in 1 file, none confirmed>
    """

    def __init__(self, findings: Sequence[Findings], files: Sequence[File]) -> None:
        """Not for users: call `extract`."""
        self._findings = findings
        self._files = files

    @property
    def frame(self) -> pl.DataFrame:
        """The rows that the command writes as a table, as a polars frame: the figures, and the facts beside them.

        Fill its column `confirmed`, and it can be given to `check` like a file.

        >>> import compliance, io, polars
        >>> found = compliance.extract(io.StringIO("Guaranteed sound power level: 96 dB(A)")).frame
        >>> compliance.check("LWAd <= 95", found.with_columns(confirmed=polars.lit("yes"))).verdict
        'fail'
        """
        return candidates.table(self._findings)

    @property
    def warnings(self) -> list[str]:
        """What could not be read, such as a scan or a damaged file, and where a document contradicts itself.

        >>> import compliance, io
        >>> compliance.extract(io.StringIO("Weight: 4 kg")).warnings
        ['data: no figure was found in its text. One in a picture or a chart would not be seen']
        """
        return [f"{each.file}: {text}" for each in self._findings for text in each.warnings]

    def to_dict(self) -> dict[str, Any]:
        """Gives the whole result as plain mappings, lists, texts and numbers.

        Returns:
            What the command prints as JSON: `figures`, `facts` with the same keys, and the `status` of each of `data`.

        Example:
            >>> import compliance, io
            >>> (figure,) = compliance.extract(io.StringIO("Sound pressure at 10 m: < 36 dB(A)")).to_dict()["figures"]
            >>> figure["quantity"], figure["value"], figure["bound"], figure["distance"]
            ('L_pA', 36.0, 'at_most', 10.0)
        """
        figures = [candidates.record(each.file, found) for each in self._findings for found in each.figures]
        facts = [candidates.record(each.file, found) for each in self._findings for found in each.facts]
        return {"format": 1, "figures": figures, "facts": facts, **self._about()}

    def render(self, format: str) -> bytes:
        """Makes the table in memory.

        Args:
            format: "xlsx", "csv" or "json".

        Returns:
            The bytes of the file. Text is in UTF-8.

        Raises:
            ComplianceError: `invalid_option` for any other format.

        Example:
            >>> import compliance, io
            >>> compliance.extract(io.StringIO("Rw = 38 dB")).render("csv").splitlines()[1]
            b'data,1,,R_w,38,dB,,,,Rw = 38 dB,,,,'
        """
        buffer = io.BytesIO()
        self._emit(buffer, format)
        return buffer.getvalue()

    def write(self, path: Location) -> None:
        """Writes the table: whole or not at all, and never over an input or over rows that have been confirmed.

        Args:
            path: An .xlsx, .csv or .json file.

        Raises:
            ComplianceError: `invalid_option` for any other extension; `cannot_write` if the file cannot be written,
                is an input, or holds confirmed rows.

        Example:
            >>> import compliance, io, tempfile
            >>> with tempfile.TemporaryDirectory() as folder:
            ...     compliance.extract(io.StringIO("Rw = 38 dB")).write(f"{folder}/figures.xlsx")
        """
        format = format_of(path, FORMATS)
        refuse_to_lose_confirmations(path)
        with written(path, self._files) as stream:
            self._emit(stream, format)

    def _about(self) -> dict[str, Any]:
        hashes = {file.name: file.sha256 for file in self._files}
        data = [
            {"name": each.file, "sha256": hashes.get(each.file), "status": each.status, "pages": each.page_count}
            for each in self._findings
        ]
        return {"version": __version__, "data": data, "warnings": self.warnings}

    def _emit(self, stream: BinaryIO, format: str) -> None:
        check_format(format, FORMATS)
        if format == "xlsx":
            candidates.write_workbook(stream, self.frame, self._about())
        elif format == "csv":
            tables.write_csv([self.frame], stream)
        else:
            stream.write(f"{tables.dumps(self.to_dict())}\n".encode())

    def _lines(self, screen: Screen) -> list[str]:
        return list(candidates.as_lines(screen, self._findings))

    def __str__(self) -> str:
        """The text that the command prints."""
        return "\n".join(self._lines(Screen()))

    def __repr__(self) -> str:
        return f"<Extraction: {candidates.closing_line(self._findings)}>"


def refuse_to_lose_confirmations(path: Location) -> None:
    """Running the command again must not wipe out a person's work."""
    if os.path.isfile(path) and has_confirmed_rows(File.at(path)):
        cause = "it holds rows that have been confirmed, which would be lost. Choose another name, or delete it."
        raise ComplianceError(cause, os.fspath(path), code="cannot_write")


def extract(*documents: Location | IO[Any]) -> Extraction:
    """Finds acoustic figures in data sheets, manuals and certificates, each with its page and its words.

    Nothing is judged. A person confirms the candidates in the table that `Extraction.write` makes, and gives that
    table to `check`, `award`, `rate` or `declare`.

    Args:
        *documents: PDF, DOCX or plain text files, as paths or open files.

    Returns:
        An `Extraction`. A scan, or a file that cannot be read, is among its `warnings` and does not stop the others.

    Raises:
        ComplianceError: If no file can be opened at all: `file_not_found`, `unreadable_file` or `too_large`. Also
            `invalid_option` for an argument that is no file.

    Example:
        >>> import compliance, io
        >>> manual = io.StringIO("Model: Demosaw 300\\nSound power level LWA = 99 dB(A), K = 3 dB")
        >>> compliance.extract(manual).frame.select("product", "quantity", "value").rows()
        [('Demosaw 300', 'L_WA', '99'), ('Demosaw 300', 'K_WA', '3')]
    """
    return with_progress(documents, lambda _done, _share: None)


def with_progress(documents: Sequence[Location | IO[Any]], progress: Progress) -> Extraction:
    if not documents or not all(isinstance(each, str | os.PathLike) or hasattr(each, "read") for each in documents):
        raise ComplianceError("extract needs documents, as paths or open files.", code="invalid_option")
    findings = []
    files = []
    errors = []
    for done, document in enumerate(documents):
        try:
            files.append(opened_file(document))
            findings.append(search(files[-1], partial(progress, done)))
        except ComplianceError as error:
            errors.append(error)
            findings.append(Findings(error.file or "data", "unreadable", None, [], [], [error.cause]))
    if len(errors) == len(documents):
        if len(errors) == 1:
            raise errors[0]
        raise ComplianceError("\n".join(["no file could be read.", *map(str, errors)]), code=errors[0].code)
    return Extraction(findings, files)
