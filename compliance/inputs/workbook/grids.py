"""XLSX, XLSM, XLSB, XLS and ODS: the sheets of a workbook, with their cells as they are shown."""

import zipfile
import zlib
from dataclasses import replace

from compliance.core.errors import ComplianceError, suggest
from compliance.core.files import MEGABYTE, File
from compliance.core.language import Sentence
from compliance.inputs.grid import CHOICES_SHEET, GUIDE_SHEET, PRODUCTS_SHEET, Grid
from compliance.inputs.layout.bid_form import is_bid_form
from compliance.inputs.workbook import ods_cells, xlsx_cells
from compliance.inputs.workbook.cell_budget import Budget, too_large
from compliance.inputs.workbook.sheets import EncryptedError, Worksheet
from compliance.inputs.workbook.zipped_xml import MAX_UNPACKED, Archive


def read_grids(file: File, sheet: str | None) -> list[Grid]:
    """The visible worksheets in their order, or the one that was asked for.

    Args:
        file: A workbook. Its bytes tell the format, whatever its name.
        sheet: A sheet's name in any case, or its number from 1. It may be a hidden one.

    Returns:
        A grid for each sheet, empty ones included. The first one's notices name the hidden sheets that hold cells.

    Raises:
        ComplianceError: The file is damaged, too large or has a password, or there is no such sheet.
    """
    if file.size > MAX_UNPACKED:
        raise too_large(file.name, f"is larger than {MAX_UNPACKED // MEGABYTE} MB")
    content = file.head(file.size)
    try:
        return _chosen_grids(_worksheets(file.name, content), sheet, file.name)
    except EncryptedError:
        cause = "the workbook has a password. Save a copy without one."
        raise ComplianceError(cause, file.name, code="unreadable_file") from None
    except (ComplianceError, KeyboardInterrupt):
        raise
    except BaseException as error:  # a damaged file can make a library panic, which is no Exception
        damaged = isinstance(error, zipfile.BadZipFile | zlib.error)
        cause = "the workbook is damaged" if damaged else "this cannot be read as a workbook"
        remedy = "Open it in a spreadsheet program and save it as XLSX or CSV."
        raise ComplianceError(f"{cause}. {remedy}", file.name, code="unreadable_file") from None


def _worksheets(file: str, content: bytes) -> list[Worksheet]:
    """The sheets, by the reader that the bytes call for. XLS and XLSB import their libraries only when needed."""
    budget = Budget(file)
    if not content.startswith(b"PK"):
        from compliance.inputs.workbook import xls_cells

        return xls_cells.worksheets(content, budget)
    archive = Archive(file, content)
    if ods_cells.is_encrypted(archive):
        raise EncryptedError
    if "content.xml" in archive:
        return ods_cells.worksheets(archive, budget)
    if "xl/workbook.bin" in archive:
        from compliance.inputs.workbook import xlsb_cells

        return xlsb_cells.worksheets(archive, content, budget)
    return xlsx_cells.worksheets(archive, budget)


def _chosen_grids(sheets: list[Worksheet], wanted: str | None, file: str) -> list[Grid]:
    if not sheets:
        raise ValueError("no worksheet")
    if wanted is None:
        sheets = _without_the_aids_of_a_form(sheets)
    chosen = [sheet for sheet in sheets if not sheet.hidden] if wanted is None else [_find(sheets, wanted, file)]
    found = [sheet.read() for sheet in chosen]
    notice = _about_hidden(sheets, chosen)
    if not notice:
        return found
    first, *others = found or [Grid([])]
    return [replace(first, notices=[*first.notices, notice]), *others]


def _without_the_aids_of_a_form(sheets: list[Worksheet]) -> list[Worksheet]:
    """Our own forms end with the hidden lists of their drop-downs, which a guide of three columns may precede."""
    if len(sheets) < 2 or not (sheets[-1].hidden and sheets[-1].name == CHOICES_SHEET):
        return sheets
    if [sheet.name for sheet in sheets[:-1]] == [PRODUCTS_SHEET, GUIDE_SHEET]:
        return sheets[:1] if all(len(row) <= 3 for row in sheets[1].read().rows) else sheets
    return sheets[:-1] if is_bid_form(sheets[0].read()) else sheets


def _about_hidden(sheets: list[Worksheet], chosen: list[Worksheet]) -> str | None:
    """A notice of the hidden sheets that were passed over though they hold cells."""
    passed_over = [sheet for sheet in sheets if sheet.hidden and sheet not in chosen]
    names = [f"'{sheet.name}'" for sheet in passed_over if any(map(any, sheet.read().rows))]
    if not names:
        return None
    return Sentence(
        "did not read the hidden {count:sheet|sheets} {names}; choose one with --sheet",
        count=len(names),
        names=", ".join(names),
    )


def _find(sheets: list[Worksheet], wanted: str, file: str) -> Worksheet:
    """The sheet of this name, or else of this number."""
    for sheet in sheets:
        if sheet.name.casefold() == wanted.casefold():
            return sheet
    if wanted.isdecimal() and 0 < int(wanted) <= len(sheets):
        return sheets[int(wanted) - 1]
    remedy = suggest(wanted, [sheet.name for sheet in sheets])
    raise ComplianceError(f"there is no sheet '{wanted}'. {remedy}", file, code="invalid_option")
