"""Whatever the user hands over, as raw tables. This is where a file's format is recognised."""

import copy
import hashlib
import os
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

import polars as pl

from compliance.core.errors import ComplianceError
from compliance.core.files import File
from compliance.core.language import Sentence
from compliance.inputs import confirmed, delimited, frames, records
from compliance.inputs.confirmed_products import products_in
from compliance.inputs.grid import Grid, with_currencies
from compliance.inputs.headings import Vocabulary
from compliance.inputs.layout import sheet_choice
from compliance.inputs.raw import Options, RawTable, text_of
from compliance.quantities.product_row import ROW

_WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
_JSON = (".json", ".jsonl", ".ndjson")
_YAML = (".yaml", ".yml")
_ZIP_OR_OLE = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")  # the first bytes of every workbook
_STARTS_LIKE_A_TABLE = r"[^<\n]*[,;\t].*\n"
_STARTS_LIKE_JSON = r'[\[\s]*\{\s*"'
_STARTS_LIKE_YAML = r"(#.*\n\s*)*(---|- |\{|(products|id|format):|\w+: [^,;\t]*\n\s*[\w.]+:)"


@dataclass(frozen=True)
class Source:
    """One file, frame or list of records, and the tables in it."""

    name: str
    tables: list[RawTable]  # several for a workbook's sheets, or for tables one below another
    sha256: Callable[[], str]  # worked out only if a result asks for it
    file: File | None = None


def _read_parquet(file: File) -> RawTable:
    """polars opens a large file by its name, so each of its readings is guarded against a change of the file."""
    with file.unchanged():
        table = frames.read_parquet(file)
    unguarded = table.batches

    def batches() -> Iterator[pl.DataFrame]:
        with file.unchanged():
            yield from unguarded()

    table.batches = batches
    return table


def open_source(data: object, options: Options, vocabulary: Vocabulary) -> Source:
    """Opens a path, a `File`, a polars or pandas frame, a mapping or a list of mappings."""
    if isinstance(data, File):
        return _open_file(data, options, vocabulary)
    if isinstance(data, str | os.PathLike):
        return _open_file(File.at(data), options, vocabulary)
    table = _unless_extracted(_table_in_memory(data, vocabulary), vocabulary)

    def sha256() -> str:
        return hashlib.sha256(repr((table.headings, table.sample.rows())).encode()).hexdigest()

    return Source(table.file, [table], sha256)


def _table_in_memory(data: object, vocabulary: Vocabulary) -> RawTable:
    if isinstance(data, pl.LazyFrame):
        data = data.collect()
    if isinstance(data, pl.DataFrame):
        return frames.from_polars("data", data)
    if hasattr(data, "iloc") and hasattr(data, "columns"):  # pandas, which need not be installed
        # polars would share the caller's memory, which may be written to after the products have been judged.
        return frames.from_pandas("data", copy.deepcopy(data))
    if isinstance(data, Mapping | list | tuple):
        return records.from_document("data", data, vocabulary)
    cause = f"data must be a path, a mapping, a list of mappings or a frame, not {type(data).__name__}."
    raise ComplianceError(cause, code="invalid_option")


def _open_file(file: File, options: Options, vocabulary: Vocabulary) -> Source:
    try:
        tables = _read_file(file, options, vocabulary)
    except ComplianceError as error:
        if error.file:
            raise
        raise ComplianceError(error.cause, file.name, code=error.code) from None
    if guess := file.guessed_encoding:
        notice = Sentence(
            "not UTF-8, so read as {encoding}; if letters look wrong, name another with --encoding", encoding=guess
        )
        tables[0].file_notices.append(notice)
    return Source(file.name, tables, lambda: file.sha256, file)


def _read_file(file: File, options: Options, vocabulary: Vocabulary) -> list[RawTable]:
    """Reads a file in the format that its first bytes show, whatever its name says."""
    head = file.head(2048)
    if not head.strip():
        raise ComplianceError("the file is empty. Check that it was saved.", file.name, code="no_products")
    if head.startswith(_ZIP_OR_OLE) and file.suffix in (".docx", ".doc"):
        raise records.not_confirmed_yet(file.name, "a Word file is not read as data")
    if head.startswith(_ZIP_OR_OLE):
        from compliance.inputs.workbook.grids import read_grids

        grids = read_grids(file, options.sheet)
        if extracted := [grid for grid in grids if confirmed.header_of(grid.rows) is not None]:
            return [products_in(file.name, extracted, vocabulary)]
        if any(vocabulary.fields[name].money for name in vocabulary.wanted if name in vocabulary.fields):
            grids = list(map(with_currencies, grids))
        return sheet_choice.tables_in(file.name, grids, vocabulary)
    if head.startswith(b"PAR1"):
        return [_unless_extracted(_read_parquet(file), vocabulary)]
    if head.startswith(b"%PDF"):
        return [records.read_pdf(file, vocabulary)]
    return _read_text(file, _start_of(head), options, vocabulary)


def _read_text(file: File, start: str, options: Options, vocabulary: Vocabulary) -> list[RawTable]:
    """Reads a text file in the format that its name says, or else in the one that its `start` looks like."""
    if file.suffix in (".parquet", *_WORKBOOKS) and not re.match(_STARTS_LIKE_A_TABLE, start):
        cause = f"this is not a {file.suffix} file, despite its name. Save it as XLSX or CSV."
        raise ComplianceError(cause, file.name, code="unreadable_file")
    goes_by_its_start = file.suffix not in (".csv", ".tsv", *_YAML)
    if file.suffix in _JSON or (goes_by_its_start and re.match(_STARTS_LIKE_JSON, start)):
        return [_unless_extracted(records.read_json(file, options, vocabulary), vocabulary)]
    if file.suffix in _YAML or (goes_by_its_start and re.match(_STARTS_LIKE_YAML, start)):
        return [_unless_extracted(records.read_yaml_products(file, options, vocabulary), vocabulary)]
    if extracted := _candidates_in_text(file, start, options.encoding):
        return [products_in(file.name, [extracted], vocabulary)]
    return delimited.read(file, options, vocabulary)


def _candidates_in_text(file: File, start: str, encoding: str | None) -> Grid | None:
    """The cells of a CSV file that holds extracted figures; None for any other."""
    lines = start.splitlines()
    for separator in delimited.SEPARATORS:
        if confirmed.header_of([line.split(separator) for line in lines]) is not None:
            return Grid(delimited.all_rows(file, separator, encoding), separator=separator)
    return None


def _unless_extracted(table: RawTable, vocabulary: Vocabulary) -> RawTable:
    """Extracted figures may also come as a frame, as records or as Parquet."""
    if confirmed.header_of([table.headings]) is None:
        return table
    cells = pl.concat(list(table.batches())).drop(ROW).iter_rows()
    return products_in(table.file, [Grid([table.headings, *(list(map(text_of, row)) for row in cells)])], vocabulary)


def has_confirmed_rows(file: File) -> bool:
    """Whether a file is a table of extracted figures that somebody has worked on."""
    try:
        head = file.head(2048)
        if head.startswith(_ZIP_OR_OLE):
            from compliance.inputs.workbook.grids import read_grids

            grids = read_grids(file, None)
        else:
            grids = list(filter(None, [_candidates_in_text(file, _start_of(head), None)]))
    except ComplianceError:
        return False
    return any(map(confirmed.has_marks, grids))


def _start_of(head: bytes) -> str:
    return head.replace(b"\0", b"").decode("ascii", "ignore").lstrip()  # good enough for UTF-16 too
