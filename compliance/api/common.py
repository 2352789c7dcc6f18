"""What the commands share: their arguments, and the ways to take a result away."""

import io
import os
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime
from typing import IO, Any, BinaryIO, ClassVar, TypedDict

import polars as pl

from compliance.api.mappings import save_mapping
from compliance.core.errors import ComplianceError, suggest
from compliance.core.files import File
from compliance.core.language import speaking
from compliance.engine.job import Job
from compliance.inputs.headings import Vocabulary
from compliance.inputs.products import Products
from compliance.inputs.raw import Options
from compliance.inputs.saved_mapping import SavedMapping, read_mapping
from compliance.outputs import tables
from compliance.outputs.files import check_format, format_of, written
from compliance.outputs.formats import DOCUMENT_FORMATS, convert
from compliance.outputs.records import RulesRecord
from compliance.outputs.terminal import Screen
from compliance.outputs.words import counted
from compliance.quantities.fields import Field
from compliance.quantities.product_row import StudyLevel
from compliance.quantities.quantity import Quantity
from compliance.rulebook.models import Decision, Export
from compliance.rulebook.problems import validate
from compliance.rulebook.rules import Rulebook

Location = str | os.PathLike[str]
Data = Any  # a path, an open binary file, a mapping, a list of mappings, or a polars or pandas frame


class FileOptions(TypedDict, total=False):
    """How to read any table, be it of products or of a round robin. `check` explains each key."""

    map: Mapping[str, str] | None
    sheet: str | None
    decimal: str | None
    encoding: str | None
    mapping: Location | IO[Any] | None


class Reading(FileOptions, total=False):
    """How to read products; the keys are the commands' options."""

    set: Mapping[str, object] | None
    bands: str | None
    keep: Sequence[str] | None
    study: Location | Sequence[Location] | None


def as_file(source: Any) -> Any:
    """An open file as bytes with a name. It has no folder, so it can refer to no other file."""
    if not hasattr(source, "read") or hasattr(source, "columns"):
        return source
    content = source.read()
    return File(str(getattr(source, "name", "data")), content.encode() if isinstance(content, str) else content)


def as_date(on: date | str | None) -> date:
    """The date that the argument `on` stands for: today, if it is None."""
    if isinstance(on, date):
        return on.date() if isinstance(on, datetime) else on
    try:
        return date.today() if on is None else date.fromisoformat(on)
    except (TypeError, ValueError):
        raise ComplianceError(f"'{on}' is no date. Write it as 2026-01-31.", code="invalid_option") from None


def as_list(value: Any) -> list[Any]:
    """An argument that takes none, one or several values, as a list."""
    if value is None:
        return []
    return list(value) if isinstance(value, list | tuple | set) else [value]


def as_decision(arguments: Mapping[str, object]) -> Decision:
    """A decision rule or a coverage from a caller's arguments, so that a mistake is not laid to the rule file."""
    return validate(Decision, arguments, None, code="invalid_option")


def with_mapping(reading: Mapping[str, Any]) -> dict[str, Any]:
    """Adds what the file under `mapping` holds, and leaves it there as a `SavedMapping`, so that it is read once."""
    source = reading.get("mapping")
    if source is None or isinstance(source, SavedMapping):
        return dict(reading)
    file = File.at(source) if isinstance(source, str | os.PathLike) else as_file(source)
    if not isinstance(file, File):
        cause = "mapping must be a path or an open file. Give headings and their names as map."
        raise ComplianceError(cause, code="invalid_option")
    saved = read_mapping(file, reading)
    return {**reading, **saved.settings, "map": {**saved.map, **(reading.get("map") or {})}, "mapping": saved}


def with_settings_of(rules: Rulebook | None, reading: Mapping[str, Any]) -> dict[str, Any]:
    """Adds what the rules have under `set`. The caller's own values come later, and so win."""
    if rules is None or not rules.written.settings:
        return dict(reading)
    return {**reading, "set": {**rules.written.settings, **(reading.get("set") or {})}}


def options_of(reading: Mapping[str, Any], known: Iterable[str]) -> Options:
    """The reader's options, from keyword arguments that have been through `with_mapping` and must all be `known`."""
    if unknown := [key for key in reading if key not in known]:
        raise TypeError(f"unexpected argument '{unknown[0]}'. {suggest(unknown[0], known)}")
    given = {key: value for key, value in reading.items() if value is not None and key != "study"}
    if saved := given.pop("mapping", None):
        given["saved"] = frozenset(saved.map)
    given["keep"] = list(dict.fromkeys(as_list(given.get("keep"))))
    return Options(**given)


def _read_studies(files: Sequence[File]) -> dict[str, StudyLevel]:
    """The precision that round robins found, by quantity. No two may cover the same one."""
    if not files:
        return {}
    from compliance.inputs.studies import read_study

    studies: dict[str, StudyLevel] = {}
    for file in files:
        levels = read_study(file)
        if repeated := [name for name in levels if name in studies]:
            cause = f"an earlier round robin covers {repeated[0]} too. Name only one."
            raise ComplianceError(cause, file.name, code="invalid_option")
        studies |= levels
    return studies


def open_job(
    data: Sequence[Data],
    reading: Mapping[str, Any],
    fields: Mapping[str, Field],
    quantities: Mapping[str, Quantity],
    wanted: Sequence[str],
    exports: Sequence[Export] = (),
) -> tuple[Job, list[File]]:
    """Opens the data and reads their headings, for a job that will ask for the names in `wanted`.

    Returns the job, and the further files that it draws on: round robins, and a saved mapping.
    """
    reading = with_mapping(reading)
    options = options_of(reading, Reading.__annotations__)
    files = [File.at(location) for location in as_list(reading.get("study"))]
    studies = _read_studies(files)
    if saved := reading.get("mapping"):
        saved.check_names(Vocabulary(fields, options.map))
        files.append(saved.file)
    products = Products([as_file(item) for item in data], options, fields, quantities, wanted, exports)
    return Job(products, studies), files


def digests(files: Iterable[File]) -> list[dict[str, str]]:
    """The name and the SHA-256 of each file, as a result lists them."""
    return [{"name": file.name, "sha256": file.sha256} for file in files]


def rules_record(rules: Rulebook) -> RulesRecord:
    own, *included = rules.files
    return {"id": rules.id, "title": rules.title, "name": own.name, "sha256": own.sha256, "included": digests(included)}


def has_several_files(job: Job) -> bool:
    """Whether a product's file tells it from others."""
    return len({table.raw.file for table in job.products.tables}) > 1


class Outcome(ABC):
    """The result of a command, which can be printed, shown in a notebook, and written in every format.

    A subclass supplies the parts that differ. They start with an underscore, because every other name would be a
    promise to users. The command and the web page reach them through `compliance.api.front_ends`.
    """

    _FORMATS: ClassVar[tuple[str, ...]] = ("csv", "json", "xlsx", "parquet", *DOCUMENT_FORMATS)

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
    def _report(self) -> str:
        """The report as HTML, in the current language."""

    def _gist(self) -> str:
        """A few words for `repr`. They must not take a run of the job to find."""
        return counted(sum(rows.height for rows in self._batches()), "row")

    def _emit(self, stream: BinaryIO, format: str, lang: str = "en") -> None:
        """Writes one format to a stream. Only documents are translated, since programs read the rest."""
        check_format(format, self._FORMATS)
        with speaking(lang if format in DOCUMENT_FORMATS else "en"):
            if format == "csv":
                tables.write_csv(self._batches(), stream)
            elif format == "parquet":
                tables.write_parquet(self._batches(), stream, self._about)
            elif format == "json":
                self._write_json(stream)
            elif format == "xlsx":
                self._write_workbook(stream)
            else:
                stream.write(convert(self._report(), format))

    def render(self, format: str, *, lang: str = "en") -> bytes:
        """Makes a table or a report in memory.

        Args:
            format: "csv", "json", "xlsx" or "parquet" for a table; "html", "pdf" or "md" for a report.
            lang: The language of a report: "en", "fr" or "de". Tables are always in English.

        Returns:
            The bytes of the file. Text is in UTF-8.

        Raises:
            ComplianceError: `invalid_option` for an unknown format or language; `too_large` for more rows than a
                workbook holds.

        Example:
            >>> import compliance
            >>> compliance.rate({"alpha_w": 0.7}).render("csv").splitlines()[0]
            b'id,quantity,value,label,unit,u,k,U,basis,text,message'
        """
        buffer = io.BytesIO()
        self._emit(buffer, format, lang)
        return buffer.getvalue()

    def write(self, path: Location, *, lang: str = "en") -> None:
        """Writes a table or a report: whole or not at all, and never over an input.

        Args:
            path: The file. Its extension names the format: .csv, .json, .xlsx, .parquet, .html, .pdf or .md.
            lang: The language of a report: "en", "fr" or "de". Tables are always in English.

        Raises:
            ComplianceError: `invalid_option` for an unknown extension or language; `cannot_write` if the file
                cannot be written or is an input; `too_large` for more rows than a workbook holds.

        Example:
            >>> import compliance, tempfile
            >>> with tempfile.TemporaryDirectory() as folder:
            ...     compliance.rate({"alpha_w": 0.7}).write(f"{folder}/rapport.html", lang="fr")
        """
        format = format_of(path, self._FORMATS)
        with written(path, self._inputs) as stream:
            self._emit(stream, format, lang)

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
