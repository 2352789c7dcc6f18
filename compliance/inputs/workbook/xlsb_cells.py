"""Reads the cells of XLSB, through the library calamine, which gives only their values."""

import io
from collections.abc import Iterator
from functools import partial

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from compliance.core.language import Sentence
from compliance.inputs.grid import Grid
from compliance.inputs.raw import text_of
from compliance.inputs.workbook.cell_budget import Budget
from compliance.inputs.workbook.sheets import Worksheet
from compliance.inputs.workbook.zipped_xml import Archive

NOTICE = Sentence(
    "in XLSB, errors read as empty cells, and merges, hidden cells, strike-through, raised digits and units in "
    "number formats are not seen; save the workbook as XLSX"
)
# Types of record.
_ROW = 0
_SHARED_CELL = 7
_SHARED_STRING = 19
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
    """Counts the sheets against the budget first, since the library takes memory for a whole sheet's span at once."""
    strings = "xl/sharedStrings.bin"
    lengths = []
    if strings in archive:
        lengths = [len(data) // 2 for kind, data in _records(archive.read(strings)) if kind == _SHARED_STRING]
    for part in archive.parts:
        if "worksheets/" in part and part.endswith(".bin") and "binaryindex" not in part:
            _count_sheet(archive.read(part), lengths, budget)


def _count_sheet(part: bytes, string_lengths: list[int], budget: Budget) -> None:
    row = height = width = 0
    for kind, data in _records(part):
        if kind == _ROW:
            row = int.from_bytes(data[:4], "little")
        elif kind in _FILLED_CELLS:
            column = int.from_bytes(data[:4], "little")
            height = max(height, row + 1)
            width = max(width, column + 1)
        if kind == _SHARED_CELL:
            budget.add_text(string_lengths[int.from_bytes(data[8:12], "little")])
    budget.add_area(height, height * width)


def _records(part: bytes) -> Iterator[tuple[int, bytes]]:
    """The type and the data of each record in a part."""
    position = 0
    while position < len(part):
        kind, position = _variable_integer(part, position)
        size, position = _variable_integer(part, position)
        if kind == _ROW and not size:
            raise ValueError("a row without a number")
        yield kind, part[position : position + size]
        position += size


def _variable_integer(part: bytes, position: int) -> tuple[int, int]:
    """A number that is stored as seven bits in each byte, the lowest first, and the position after it."""
    value = 0
    for shift in (0, 7, 14, 21):
        byte = part[position]
        value |= (byte & 0x7F) << shift
        position += 1
        if byte < 0x80:
            break
    return value, position
