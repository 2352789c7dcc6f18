"""The rows of a worksheet as XML (ECMA-376, 18.3.1), made from a frame column by column.

XlsxWriter makes the workbook and its styles, but takes several microseconds for each cell. So the rows of a frame are
made here, and put into its file afterwards. No writer that works by columns gives each cell a style of its own.
"""

import io
import re
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import IO, NamedTuple

import polars as pl

from compliance.core.threads import side_by_side

_LONGEST_TEXT = 32_767  # that a cell holds
_ROWS_AT_A_TIME = 10_000
_UNFIT_FOR_XML = (*range(0x09), *range(0x0B, 0x20), 0xFFFE, 0xFFFF)
_ESCAPES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"} | {chr(code): f"_x{code:04X}_" for code in _UNFIT_FOR_XML}
_FIRST_ROW_OF_DATA = re.compile(rb'<row r="2".*?</row>', re.DOTALL)
_DIMENSION = re.compile(rb'<dimension ref="[^"]*"/>')
_LARGEST_PLAIN_ENTRY = 2**29  # bytes of a frame, whose XML is then sure to need no ZIP64


class Cells(NamedTuple):
    """The cells of one column. A cell with a `number` is one, and any other is text: never a formula or a link."""

    letters: str
    text: pl.Series | None
    number: pl.Series | None  # or else true and false
    style: pl.Series  # each cell's position among the sheet's formats


class Body(NamedTuple):
    """What stands below a worksheet's header. `styles` has the workbook's index of each of the sheet's formats."""

    columns: Sequence[Cells]
    styles: Sequence[int]

    @property
    def height(self) -> int:
        return len(self.columns[0].style)

    @property
    def size(self) -> float:
        texts = sum(each.text.str.len_bytes().cast(pl.Int64).sum() for each in self.columns if each.text is not None)
        return float(texts) + 20 * self.height * len(self.columns)


def _escaped(texts: pl.Series) -> pl.Series:
    texts = texts.str.slice(0, _LONGEST_TEXT)
    if texts.str.contains("_x", literal=True).any():  # a text that looks like an escape is itself escaped
        texts = texts.str.replace_all(r"_(x[0-9A-Fa-f]{4})", "_x005F_${1}")
    return texts.str.replace_many(_ESCAPES)


def _cell_xml(cells: Cells, styles: pl.Series, start: int, lines: pl.Series) -> pl.Expr:
    """Null for an empty cell."""

    def part(column: pl.Series) -> pl.Series:
        return column.slice(start, len(lines))

    opening: list[pl.Expr | pl.Series] = [
        pl.lit(f'<c r="{cells.letters}'),
        lines,
        pl.lit('" s="'),
        styles.gather(part(cells.style)),
    ]
    kinds = []
    if cells.number is not None:
        is_flag = cells.number.dtype == pl.Boolean
        values = part(cells.number).cast(pl.UInt8) if is_flag else part(cells.number)
        middle = '" t="b"><v>' if is_flag else '"><v>'
        kinds.append(pl.concat_str(*opening, pl.lit(middle), values.cast(pl.String), pl.lit("</v></c>")))
    if cells.text is not None:
        middle = '" t="inlineStr"><is><t xml:space="preserve">'
        kinds.append(pl.concat_str(*opening, pl.lit(middle), _escaped(part(cells.text)), pl.lit("</t></is></c>")))
    return pl.coalesce(kinds).alias(cells.letters)


def _rows_xml(body: Body, start: int) -> bytes:
    lines = pl.int_range(start + 2, min(start + _ROWS_AT_A_TIME, body.height) + 2, eager=True).cast(pl.String)
    styles = pl.Series(body.styles).cast(pl.String)
    cells = [_cell_xml(column, styles, start, lines) for column in body.columns]
    rows = pl.concat_str(pl.lit('<row r="'), lines, pl.lit('">'), *cells, pl.lit("</row>"), ignore_nulls=True)
    written = io.BytesIO()
    pl.select(rows).write_csv(written, include_header=False, quote_style="never")
    return written.getvalue()


def _sheet_xml(skeleton: bytes, body: Body) -> Iterator[bytes]:
    before, after = _FIRST_ROW_OF_DATA.split(skeleton, maxsplit=1)
    yield _DIMENSION.sub(f'<dimension ref="A1:{body.columns[-1].letters}{body.height + 1}"/>'.encode(), before)
    yield from side_by_side(partial(_rows_xml, body), range(0, body.height, _ROWS_AT_A_TIME))
    yield after


def with_bodies(workbook: IO[bytes], bodies: Mapping[int, Body]) -> io.BytesIO:
    """The workbook, with a body in place of the second row of some worksheets. They are numbered from 1."""
    parts = {f"xl/worksheets/sheet{number}.xml": body for number, body in bodies.items()}
    filled = io.BytesIO()
    with zipfile.ZipFile(workbook) as old, zipfile.ZipFile(filled, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as new:
        for name in old.namelist():
            body = parts.get(name)
            with new.open(name, "w", force_zip64=body is not None and body.size > _LARGEST_PLAIN_ENTRY) as part:
                part.writelines([old.read(name)] if body is None else _sheet_xml(old.read(name), body))
    return filled
