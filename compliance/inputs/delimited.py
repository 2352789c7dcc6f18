"""Reads CSV and its relatives. A large file is read in pieces, so memory does not grow with it."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

import polars as pl

from compliance.core.errors import ComplianceError, ErrorCode
from compliance.core.files import MEGABYTE, File
from compliance.inputs.grid import Grid
from compliance.inputs.header import HEAD_ROWS, LEAST_SCORE, Header, find_header
from compliance.inputs.headings import Vocabulary
from compliance.inputs.layout import streaming, tables
from compliance.inputs.layout.products_down import refuse_surplus
from compliance.inputs.layout.sheet import Sheet
from compliance.inputs.raw import Options, RawTable, check_padding, check_width, frame_of
from compliance.quantities.product_row import ROW

SEPARATORS = ",;\t|"
HEAD = MEGABYTE // 4  # shows the layout; a file no larger is read whole
PIECE = 4 * MEGABYTE
_MOST_HELD_WHOLE = 16 * MEGABYTE
_MOST_LINES_IN_A_CELL = 1000
_STATED_SEPARATOR = re.compile(r'"?sep=(.)"?[^\w\r\n]*(?=[\r\n])', re.IGNORECASE)  # a first line such as `sep=;`


class _Head(NamedTuple):
    """The first rows of a file, split at one separator."""

    separator: str
    rows: list[list[str]]
    header: Header | None


class _Merit(NamedTuple):
    """How well a separator suits a file. Merits are compared field by field, so the weightiest comes first."""

    has_special_layout: bool = False
    score: float = 0
    rows_fit: bool = False  # none has more cells than the header
    even_rows: int = 0  # how many have exactly as many
    width: int = 0
    is_no_comma: bool = False  # a comma may be a decimal mark


def _records(lines: Iterable[str], separator: str, file: str, first: int = 1) -> Iterator[list[str]]:
    """The cells of each row. `first` is the number of the first row, for messages."""
    number = first
    try:
        for record in csv.reader(lines, delimiter=separator, strict=True, skipinitialspace=separator != "\t"):
            number += 1
            yield record
    except csv.Error as error:
        is_too_long = "limit" in str(error)  # the library has one exception for everything
        cause = "a cell is longer than 128 kB" if is_too_long else "its quotes do not pair up"
        remedy = 'Close the quoted cell, and double each quote inside one ("").'
        code: ErrorCode = "too_large" if is_too_long else "unreadable_file"
        raise ComplianceError(f"row {number} cannot be read: {cause}. {remedy}", file, code=code) from None


def all_rows(file: File, separator: str, encoding: str | None) -> list[list[str]]:
    """The cells of a small file whose separator is known."""
    return list(_records(io.StringIO(file.text(_MOST_HELD_WHOLE, encoding), newline=""), separator, file.name))


def _split_head(text: str, separator: str, vocabulary: Vocabulary) -> _Head:
    try:
        rows = list(islice(csv.reader(io.StringIO(text, newline=""), delimiter=separator), 2 * HEAD_ROWS))
    except csv.Error:
        rows = []
    return _Head(separator, rows, find_header(rows, vocabulary))


def _merit(head: _Head, vocabulary: Vocabulary) -> _Merit:
    separator, rows, header = head
    if not header:
        return _Merit()
    width = len(header.headings)
    rows_fit = not any(any(row[width:]) for row in rows[header.first_data :])
    return _Merit(
        has_special_layout=rows_fit and width > 1 and tables.has_special_layout(rows, vocabulary),
        score=header.score if header.score >= LEAST_SCORE else 0,
        rows_fit=rows_fit,
        # This decides where no heading is known: decimal commas split the rows of figures, but not the header.
        even_rows=sum(len(row) == width for row in rows) if width > 1 else 0,
        width=width,
        is_no_comma=separator != ",",
    )


def _best_split(text: str, vocabulary: Vocabulary) -> _Head:
    """The first rows, split at the separator under which the header means most and the rows fit it."""
    candidates = [separator for separator in SEPARATORS if separator in text[:20_000]]
    if not candidates:
        return _split_head(text, ",", vocabulary)
    if ";" not in candidates:
        candidates.append(";")  # a single column of decimal commas must not be split at them
    heads = (_split_head(text, separator, vocabulary) for separator in candidates)
    return max(heads, key=lambda head: _merit(head, vocabulary))


def _first_text(file: File, encoding: str) -> str:
    """The start of the file, decoded. It is the whole file if that is small."""
    try:
        text = codecs.getincrementaldecoder(encoding)().decode(file.head(HEAD), file.size <= HEAD).lstrip("\ufeff")
    except UnicodeError:
        raise file.undecodable(encoding) from None
    if "\0" in text.rstrip("\0"):
        cause = "this is not text, nor a workbook or Parquet. Save it as CSV or XLSX."
        raise ComplianceError(cause, file.name, code="unreadable_file")
    return text


def read(file: File, options: Options, vocabulary: Vocabulary) -> list[RawTable]:
    """The tables of a text file. A large file that begins as one plain table is streamed; any other is held whole."""
    encoding = file.encoding(options.encoding)
    text = _first_text(file, encoding)
    stated = _STATED_SEPARATOR.match(text)
    start = stated.end() if stated else 0
    if stated and stated[1] not in '"\r':
        head = _split_head(text[start:], stated[1], vocabulary)
    else:
        head = _best_split(text[start:], vocabulary)
    if file.size > HEAD:
        if head.header and not tables.must_be_held_whole(head.rows, head.header, vocabulary):
            return [_streamed(_Body(file, encoding, head.separator, head.header), vocabulary)]
        text = file.text(_MOST_HELD_WHOLE, encoding)
    lines = io.StringIO(text[start:].rstrip("\0\x1a"), newline="")  # old programs pad a file, or mark its end
    grid = Grid(list(_records(lines, head.separator, file.name)), separator=head.separator)
    return tables.tables_in(Sheet(file.name, grid, vocabulary))


def _streamed(body: "_Body", vocabulary: Vocabulary) -> RawTable:
    check_width(body.file.name, body.width)
    sample = next(body.batches(HEAD), None)
    if sample is None:
        sample = frame_of([], body.width, [])
    table = RawTable(body.file.name, body.header.headings, body.batches, sample, separator=body.separator)
    table.progress = body.progress
    streaming.keep_to_products(table, body.header, vocabulary)
    return table


def _next_piece(stream: io.TextIOBase, size: int) -> str:
    """About `size` characters, up to the end of a line that is not inside a quoted cell."""
    text = stream.read(size) + stream.readline()
    if '"' in text and text.count('"') % 2:
        for _line in range(_MOST_LINES_IN_A_CELL):
            more = stream.readline()
            text += more
            if more.count('"') % 2 or not more:
                break
    return text


class _Body:
    """The rows below the header. polars reads them while the quoting is regular; Python's reader takes the rest."""

    def __init__(self, file: File, encoding: str, separator: str, header: Header) -> None:
        self.file = file
        self.encoding = encoding
        self.separator = separator
        self.header = header
        self.width = len(header.headings)
        self._bytes_read = 0
        mark = f"\\x{{{ord(separator):x}}}"
        cell = rf'(?:"(?:[^"]|"")*"|[^"\r\n{mark}]*)'
        self._regular = rf"\A(?:{cell}(?:{mark}|\r?\n))*\z"  # each cell is quoted whole, or has no quote

    def progress(self) -> float:
        """The share of the file that has been read."""
        return self._bytes_read / self.file.size

    def batches(self, size: int = PIECE) -> Iterator[pl.DataFrame]:
        """The rows as frames of text, each from about `size` characters of the file."""
        with self.file.open() as binary, io.TextIOWrapper(binary, self.encoding, newline="") as stream:
            try:
                for _skipped in islice(csv.reader(stream, delimiter=self.separator), self.header.first_data):
                    pass
                row = self.header.first_data + 1
                while text := _next_piece(stream, size):
                    self._bytes_read = binary.tell()
                    if (frame := self._quickly(text)) is None:
                        yield from self._slowly(chain(io.StringIO(text, newline=""), stream), row, size // 40)
                        return
                    yield frame.with_row_index(ROW, row)
                    row += frame.height
            except UnicodeError:
                raise self.file.undecodable(self.encoding) from None

    def _quickly(self, text: str) -> pl.DataFrame | None:
        """A piece as polars reads it, or None if polars might read it otherwise than Python does."""
        text = text if text.endswith("\n") else text + "\n"
        if text.count("\n") * self.width > 4 * len(text) + MEGABYTE:
            return None  # mostly empty lines, each of which would take a whole row
        irregular = '"' in text or ("\r" in text and text.count("\r") != text.count("\r\n"))
        if not self.separator.isascii() or (irregular and not pl.Series([text]).str.contains(self._regular).item()):
            return None
        # polars takes the width from the first line, so a header goes in front.
        header = self.separator.join(map(str, range(self.width))) + "\n"
        try:
            return pl.read_csv((header + text).encode(), separator=self.separator, infer_schema=False)
        except pl.exceptions.PolarsError:
            return None

    def _slowly(self, lines: Iterable[str], row: int, size: int) -> Iterator[pl.DataFrame]:
        """The remaining lines as Python reads them, in frames of `size` rows. `row` is the number of the first."""
        records = _records(lines, self.separator, self.file.name, row)
        while rows := list(islice(records, size)):
            refuse_surplus(self.file.name, rows, row, self.width, self.separator)
            filled = {number: cells for number, cells in enumerate(rows, row) if any(cells)}
            check_padding(self.file.name, list(filled.values()), self.width)
            if filled:
                yield frame_of(list(filled.values()), self.width, list(filled))
            row += len(rows)
