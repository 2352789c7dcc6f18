"""The cells of XLSB: their values only."""

import io
from collections.abc import Iterator
from functools import partial

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from compliance.inputs.grid import Grid
from compliance.inputs.raw import text_of
from compliance.inputs.workbook.cell_budget import Budget
from compliance.inputs.workbook.sheets import Worksheet
from compliance.inputs.workbook.zipped_xml import Archive

NOTICE = (
    "in XLSB, errors read as empty cells, and merges, hidden cells, strike-through, raised digits and units in "
    "number formats are not seen; save the workbook as XLSX"
)
# Types of record.
_ROW, _SHARED_CELL, _SHARED_STRING = 0, 7, 19
_FILLED_CELLS = range(2, 12)


def worksheets(archive: Archive, content: bytes, budget: Budget) -> list[Worksheet]:
    _count(archive, budget)
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets = []
    for sheet in book.sheets_metadata:
        budget.add_sheet()
        if sheet.typ == SheetTypeEnum.WorkSheet:
            hidden = sheet.visible != SheetVisibleEnum.Visible
            sheets.append(Worksheet(sheet.name, hidden, partial(_read_sheet, book, sheet.name)))
    return sheets


def _read_sheet(book: CalamineWorkbook, name: str) -> Grid:
    rows = book.get_sheet_by_name(name).to_python(skip_empty_area=False)
    return Grid([tuple(map(text_of, row)) for row in rows], sheet=name, notices=[NOTICE])


def _count(archive: Archive, budget: Budget) -> None:
    """The library takes memory for a sheet's whole span at once, so the span is measured first."""
    lengths = []
    if (strings := "xl/sharedStrings.bin") in archive:
        lengths = [len(data) // 2 for kind, data in _records(archive.read(strings)) if kind == _SHARED_STRING]
    for part in archive.parts:
        if "worksheets/" not in part or not part.endswith(".bin") or "binaryindex" in part:
            continue
        row = height = width = 0
        for kind, data in _records(archive.read(part)):
            if kind == _ROW:
                row = int.from_bytes(data[:4], "little")
            elif kind in _FILLED_CELLS:
                height, width = max(height, row + 1), max(width, int.from_bytes(data[:4], "little") + 1)
            if kind == _SHARED_CELL:
                budget.add_text(lengths[int.from_bytes(data[8:12], "little")])
        budget.add_area(height, height * width)


def _records(part: bytes) -> Iterator[tuple[int, bytes]]:
    position = 0
    while position < len(part):
        kind, position = _variable_integer(part, position)
        size, position = _variable_integer(part, position)
        if kind == _ROW and not size:
            raise ValueError("a row without a number")
        yield kind, part[position : position + size]
        position += size


def _variable_integer(part: bytes, position: int) -> tuple[int, int]:
    """Seven bits in each byte, the lowest first. Returns the value and the position after it."""
    value = 0
    for shift in (0, 7, 14, 21):
        byte = part[position]
        value |= (byte & 0x7F) << shift
        position += 1
        if byte < 0x80:
            break
    return value, position
