"""XLSX, XLS and ODS."""

import io
import re
import zipfile
import zlib
from xml.parsers import expat

from compliance.core.errors import ComplianceError, suggest
from compliance.core.files import MEGABYTE, File
from compliance.inputs import grids, layout
from compliance.inputs.headings import Vocabulary
from compliance.inputs.raw import MAX_CELLS, Options, RawTable, text_of

MAX_UNPACKED = 200 * MEGABYTE
_FILLED_CELL = re.compile(rb' r=["\']([A-Z]{1,3})(\d+)["\'][^>/]*>')
# The library reads these as empty, which would make a failed formula look like a blank.
_HIDDEN_ERRORS = (
    (re.compile(rb' t="e"'), b' t="str"'),
    (
        re.compile(rb'(<c r="\w+"(?: s="\d+")?)(?: t="n")?><f[^>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>'),
        rb'\1 t="str"><v>#NOT CALCULATED</v></c>',
    ),
    (re.compile(rb'(?: office:string-value="")? calcext:value-type="error"'), b""),  # leaves the error's text
)


def _too_large(file: str, what: str) -> ComplianceError:
    return ComplianceError(f"the workbook {what}. Save the sheet as CSV, which has no such limit.", file)


def _xlsx_extent(xml: bytes) -> int:
    """The cells that a sheet spans, or enough of them to refuse it. Its end is the likeliest place to show that."""
    width = height = 0
    for start in reversed(range(0, len(xml), MEGABYTE)):
        cells = _FILLED_CELL.findall(xml, start, start + MEGABYTE + 1000)
        for letters in {column for column, _row in cells}:
            width = max(width, sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters))))
        height = max([height, *(int(row[:9]) for row in {row for _column, row in cells})])
        if width * height > MAX_CELLS:
            break
    return width * height


def _ods_extent(xml: bytes) -> int:
    rows = columns = height = width = largest = 0

    def element(name: str, attributes: dict[str, str]) -> None:
        nonlocal rows, columns, height, width, largest
        if name == "table:table":
            rows = height = width = 0
        elif name == "table:table-row":
            rows, columns = rows + int(attributes.get("table:number-rows-repeated", 1)), 0
        elif name.endswith("table-cell"):
            columns += int(attributes.get("table:number-columns-repeated", 1))
            if "office:value-type" in attributes:
                height, width = rows, max(width, columns)
                largest = max(largest, height * width)

    parser = expat.ParserCreate()
    parser.StartElementHandler = element
    parser.Parse(xml, True)
    return largest


def _vetted(file: File, content: bytes) -> bytes:
    """The archive, once it is known to fit in memory, with its error cells made visible."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED:
            raise _too_large(file.name, f"unpacks to more than {MAX_UNPACKED // MEGABYTE} MB")
        repacked = io.BytesIO()
        with zipfile.ZipFile(repacked, "w") as copy:
            for name in dict.fromkeys(archive.namelist()):
                part = archive.read(name)
                if "worksheets/" in name or name == "content.xml":
                    if (_ods_extent if name == "content.xml" else _xlsx_extent)(part) > MAX_CELLS:
                        raise _too_large(file.name, f"has a sheet that spans more than {MAX_CELLS:,} cells")
                    for pattern, replacement in _HIDDEN_ERRORS:
                        part = pattern.sub(replacement, part)
                copy.writestr(name, part)
    return repacked.getvalue()


def _sheets(file: File, wanted: str | None) -> dict[str, list[list[str | None]]]:
    from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

    if file.size > MAX_UNPACKED:
        raise _too_large(file.name, f"is larger than {MAX_UNPACKED // MEGABYTE} MB")
    content = file.head(MAX_UNPACKED)
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(_vetted(file, content) if content[:2] == b"PK" else content))
        sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        names = [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]
        if wanted is not None:
            every = [sheet.name for sheet in sheets]
            names = [name for name in every if name.casefold() == wanted.casefold()]
            names = names or ([every[int(wanted) - 1]] if wanted.isdecimal() and 0 < int(wanted) <= len(every) else [])
            if not names:
                raise ComplianceError(f"there is no sheet '{wanted}'. {suggest(wanted, every)}", file.name)
        return {
            name: [list(map(text_of, row)) for row in book.get_sheet_by_name(name).to_python(skip_empty_area=False)]
            for name in names
        }
    except PasswordError:
        raise ComplianceError("the workbook has a password. Save a copy without one.", file.name) from None
    except (ComplianceError, KeyboardInterrupt):
        raise
    except BaseException as error:  # a damaged file can make the library panic, which is no Exception
        damaged = isinstance(error, zipfile.BadZipFile | zlib.error)
        cause = "the workbook is damaged" if damaged else "this cannot be read as a workbook"
        raise ComplianceError(
            f"{cause}. Open it in a spreadsheet program and save it as XLSX or CSV.", file.name
        ) from None


def read(file: File, options: Options, vocabulary: Vocabulary) -> RawTable:
    sheets = _sheets(file, options.sheet)
    scores = {
        name: max(header.score, 3 * grids.special_layout(rows, vocabulary)) * (len(rows) > header.first_data)
        for name, rows in sheets.items()
        if (header := layout.find_header(rows, vocabulary))
    }
    if not scores:
        raise grids.no_table(file.name)
    name = max(scores, key=lambda name: scores[name])
    table = grids.from_grid(file.name, sheets[name], vocabulary)
    binary = file.head(2) != b"PK" or file.suffix == ".xlsb"
    if binary and any(column.has_nulls() for column in table.sample):
        table.notices.append("in this format a formula's error reads as an empty cell; save as XLSX to tell them apart")
    if others := [f"'{other}'" for other in scores if other != name]:
        table.notices.append(f"read the sheet '{name}', not {', '.join(others)}; choose another with --sheet")
    return table
