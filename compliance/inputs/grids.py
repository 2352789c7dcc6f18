"""A grid of cells that is held whole, as a table."""

from collections.abc import Sequence
from itertools import pairwise

from compliance.core.errors import ComplianceError
from compliance.inputs import layout, readings
from compliance.inputs.headings import Vocabulary
from compliance.inputs.layout import Header, Row
from compliance.inputs.raw import RawTable, frame_of


def no_table(file: str) -> ComplianceError:
    return ComplianceError("there is no table in it. Give a row of headings and a row for each product.", file)


def special_layout(rows: Sequence[Row], vocabulary: Vocabulary) -> bool:
    """Whether the rows are something other than products."""
    has_spectra = any(field.bands for field in vocabulary.fields.values())
    return has_spectra and bool(readings.header_row(rows) is not None or layout.bands_run_down(rows, vocabulary))


def from_grid(file: str, rows: Sequence[Row], vocabulary: Vocabulary, separator: str = "") -> RawTable:
    layout.check_width(file, max(map(len, rows), default=0))
    if special_layout(rows, vocabulary):
        if (header_row := readings.header_row(rows)) is not None:
            table = readings.from_readings(file, rows, header_row)
        else:
            header_row, column = layout.bands_run_down(rows, vocabulary) or (0, 0)
            table = layout.transposed(file, rows, header_row, column, vocabulary)
        if separator:
            refuse_surplus(file, rows[header_row:], header_row + 1, len(rows[header_row]), separator)
        table.separator = separator
        return table
    if not (header := layout.find_header(rows, vocabulary)):
        raise no_table(file)
    body = rows[header.first_data :]
    if separator:
        refuse_surplus(file, body, header.first_data + 1, len(header.headings), separator)
    frame = frame_of(body, len(header.headings), range(header.first_data + 1, len(rows) + 1))
    return describe(RawTable.whole(file, header.headings, frame), header, separator)


def describe(table: RawTable, header: Header, separator: str) -> RawTable:
    table.units, table.surroundings, table.notices = header.units, header.surroundings, header.notices
    table.separator = separator
    return table


def refuse_surplus(file: str, rows: Sequence[Row], first: int, width: int, separator: str) -> None:
    """A row with more cells than headings has slipped, and none of its cells can be trusted."""
    for number, row in enumerate(rows, first):
        if len(row) <= width:
            continue
        # An empty surplus is a stray separator, unless a decimal comma may have pushed an empty cell out.
        split = separator == "," and any((a or "")[-1:].isdigit() and (b or "").isdigit() for a, b in pairwise(row))
        if split or any(cell and cell.strip() for cell in row[width:]):
            raise layout.too_wide(file, number, row, width)
