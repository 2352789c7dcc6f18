"""Finds the tables of bands in a sheet, whichever way the bands run, and gives their cells one by one."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from compliance.core.errors import ComplianceError, shorten
from compliance.inputs.grid import Row
from compliance.inputs.header import cell_at, filled, is_figure, is_row_of_units
from compliance.inputs.heading_text import bare_band, split_off_unit, tidy
from compliance.inputs.layout.rooms.details import is_a_detail
from compliance.inputs.layout.rooms.labels import label_of
from compliance.inputs.words import is_word

_FEWEST_BANDS_ACROSS = 3
_MOST_POSITIONS = 40  # a column of larger numbers holds levels


class Cell(NamedTuple):
    """One figure, with all that its column and its row say of it."""

    label: str
    band: str
    text: str
    row: int  # as a spreadsheet counts
    details: dict[str, str]  # what further columns of its row say of the test


class BandTable(NamedTuple):
    rows: range  # with its title and its header
    title: str
    cells: list[Cell]


def _band(text: str | None) -> str | None:
    band = bare_band(text) if text else None
    return f"{band.band:g}" if band else None


def _frequency_column(rows: Sequence[Row], index: int) -> int | None:
    """The column of bands, if this row is the header of a table in which they run down."""
    for column, cell in enumerate(rows[index]):
        if cell and not cell[0].isdigit() and is_word("frequency", split_off_unit(tidy(cell))[0]):
            below = [cell_at(row, column) for row in rows[index + 1 : index + 3]]
            is_merged_downwards = below[:1] == [cell.strip()]
            if any(map(_band, below)) and not is_merged_downwards:
                return column
    return None


def _band_columns(row: Row) -> dict[int, str]:
    """The band of each column, if this row is the header of a table in which the bands run across."""
    bands = {column: band for column, cell in enumerate(row) if (band := _band(cell))}
    figures = sum(map(is_figure, filled(row)))
    ascend = all(float(low) < float(high) for low, high in pairwise(bands.values()))
    return bands if len(bands) >= max(_FEWEST_BANDS_ACROSS, figures) and ascend else {}


def _title(rows: Sequence[Row], header: int) -> tuple[int, str]:
    """The row and the text of a title such as "Background" just above a header; else the header's row and none."""
    for index in range(header - 1, max(-1, header - 3), -1):
        if texts := set(filled(rows[index])):
            text = texts.pop()
            is_a_title = not texts and ":" not in text[:-1] and (label_of(text).has_a_role or label_of(text).run)
            return (index, text) if is_a_title else (header, "")
    return header, ""


def _describes(heading: str, cells: Sequence[str]) -> bool:
    """Whether a column tells the rows apart, by room or by position, and holds no levels."""
    is_such_a_word = any(is_word(kind, heading) for kind in ("position", "loudspeaker", "room_column"))
    return is_such_a_word and all(
        not is_figure(cell) or (cell.isdigit() and int(cell) <= _MOST_POSITIONS) for cell in cells
    )


def _described(heading: str, cell: str) -> str:
    """`2` under `Speaker` is `Speaker 2`."""
    return f"{heading} {cell}" if cell.isdigit() or (len(cell) == 1 and not label_of(cell).has_a_role) else cell


def _headings(rows: Sequence[Row], header: int, frequency: int) -> tuple[int, list[str]]:
    """The first row of the header, and each column's heading. A row above may name groups of columns."""
    headings = [(cell or "").strip() for cell in rows[header]]
    above = [cell_at(rows[header - 1], column) for column in range(len(headings))] if header else []
    groups = {cell for cell in above[frequency + 1 :] if cell}
    if not groups or not all(label_of(cell).has_a_role or label_of(cell).run for cell in groups):
        return header, headings
    group = ""
    for column in range(frequency + 1, len(headings)):
        group = above[column] or group
        if headings[column] != group and (headings[column] or above[column]):
            headings[column] = f"{group} {headings[column]}".strip()
    return header - 1, headings


def _down(rows: Sequence[Row], header: int, frequency: int) -> BandTable:
    top, headings = _headings(rows, header, frequency)
    start = header + 1
    if not _band(cell_at(rows[start], frequency)):
        if is_row_of_units(rows[start]):
            headings = [_with_unit(heading, cell_at(rows[start], column)) for column, heading in enumerate(headings)]
        else:
            headings = [f"{heading} {cell_at(rows[start], column)}".strip() for column, heading in enumerate(headings)]
        start += 1
    end = _end_of_bands(rows, start, frequency)
    body = [(index + 1, rows[index]) for index in range(start, end) if filled(rows[index])]
    bands = [cell_at(row, frequency) for _number, row in body]
    width = len(headings)
    for number, row in body:
        _refuse_surplus(row, number, width)
    columns = {
        column: [cell_at(row, column) for _number, row in body] for column in range(width) if column != frequency
    }
    repeat = len(set(bands)) < len(bands)
    details = [column for column, cells in columns.items() if _holds_details(headings[column], cells, repeat)]
    others = [column for column in columns if column not in details]
    describing = [column for column in others if repeat and _describes(headings[column], filled(columns[column]))]
    cells = []
    for number, row in body:
        about = [_described(headings[column], cell_at(row, column)) for column in describing]
        own = {headings[column]: cell_at(row, column) for column in details if cell_at(row, column)}
        band = _band(cell_at(row, frequency)) or ""
        for column in others:
            if column not in describing and any(columns[column]):
                label = " ".join([*about, headings[column] or "?"])
                cells.append(Cell(label, band, cell_at(row, column), number, own))
    first, title = _title(rows, top)
    _refuse_bands_below(rows, end, frequency)
    return BandTable(range(first, end), title, cells)


def _next_header(rows: Sequence[Row], start: int) -> int:
    """Where the next table begins, or else the sheet ends."""
    below = range(start, len(rows))
    return next((at for at in below if _frequency_column(rows, at) is not None or _band_columns(rows[at])), len(rows))


def _refuse_bands_below(rows: Sequence[Row], end: int, frequency: int) -> None:
    """Bands that go on below a line of text would be lost, since they have no header."""
    for index in range(end, _next_header(rows, end)):
        if _band(cell_at(rows[index], frequency)) and sum(map(is_figure, filled(rows[index]))) > 1:
            cause = f"row {index + 1}: these bands have no header. Repeat the header above them."
            raise ComplianceError(cause, code="invalid_data")


def _refuse_surplus(row: Row, number: int, width: int) -> None:
    if surplus := filled(row[width:]):
        remedy = "Give its column a heading, or put quotes round a number with a decimal comma."
        raise ComplianceError(f"row {number}: '{shorten(surplus[0])}' has no heading. {remedy}", code="invalid_data")


def _with_unit(heading: str, unit: str) -> str:
    return f"{heading} [{unit.strip('[]()')}]" if unit else heading


def _end_of_bands(rows: Sequence[Row], start: int, frequency: int) -> int:
    """Where the table ends. A row among the bands that has no band would lose its readings, and is refused."""
    end = start
    for index in range(start, len(rows)):
        if _band(cell_at(rows[index], frequency)):
            end = index + 1
        elif filled(rows[index]):
            following = cell_at(rows[index + 1], frequency) if index + 1 < len(rows) else ""
            if _band(following) and _frequency_column(rows, index) is None and any(map(is_figure, filled(rows[index]))):
                text = shorten(cell_at(rows[index], frequency))
                cause = f"row {index + 1}: '{text}' is no band. Write its nominal frequency, such as 500."
                raise ComplianceError(cause, code="invalid_data")
            break
    return end


def _holds_details(heading: str, cells: Sequence[str], bands_repeat: bool) -> bool:
    """Whether a column speaks of the test as a whole, as its id, its volume or the building element do."""
    label = label_of(heading)
    if is_a_detail(heading):
        return True
    if not heading or label.has_a_role or label.run or label.is_understood or _describes(heading, filled(cells)):
        return False
    return not any(map(is_figure, filled(cells))) or (bands_repeat and len(set(filled(cells))) == 1)


def _blocks(rows: Sequence[Row], header: int, bands: dict[int, str]) -> Iterator[range]:
    """The runs of rows with readings below a header. Blank rows and lines of text part them."""

    def figures(index: int) -> int:
        return sum(is_figure(cell_at(rows[index], column)) for column in bands)

    index, end = header + 1, _next_header(rows, header + 1)
    while index < end:
        start = index
        # Further down, one figure or two are those of a fact such as the volume.
        if figures(start) >= (1 if start == header + 1 else _FEWEST_BANDS_ACROSS):
            while index < end and figures(index):
                index += 1
            yield range(start, index)
        index += 1


def _cells_across(rows: Sequence[Row], header: int, bands: dict[int, str], block: range) -> list[Cell]:
    headings = {column: (cell or "").strip() for column, cell in enumerate(rows[header]) if column not in bands}
    details = [column for column, heading in headings.items() if is_a_detail(heading)]
    naming = [column for column in headings if column < min(bands) and column not in details]
    cells = []
    for index in block:
        row = rows[index]
        _refuse_surplus(row, index + 1, len(rows[header]))
        named = [(headings[column], cell_at(row, column)) for column in naming if cell_at(row, column)]
        label = " ".join(_described(heading, cell) if _describes(heading, []) else cell for heading, cell in named)
        own = {headings[column]: cell_at(row, column) for column in details if cell_at(row, column)}
        cells += [Cell(label, band, cell_at(row, column), index + 1, own) for column, band in bands.items()]
    return cells


def _across(rows: Sequence[Row], header: int, bands: dict[int, str]) -> list[BandTable]:
    """A table for each block below the header. A block keeps the title of the one above, unless it has its own."""
    first, title = _title(rows, header)
    corner = " ".join(cell for cell in filled(rows[header][: min(bands)]) if not is_a_detail(cell))
    title = title or (corner if label_of(corner).has_a_role else "")
    tables = [BandTable(range(first, header + 1), title, [])]
    of_the_room = title
    for block in _blocks(rows, header, bands):
        top, own = _title(rows, block.start)
        if label_of(own).has_a_role:
            title = of_the_room = own
        elif own:
            title = f"{own} {of_the_room}"
        tables.append(BandTable(range(top, block.stop), title, _cells_across(rows, header, bands, block)))
    return tables


def band_tables(rows: Sequence[Row]) -> Iterator[BandTable]:
    """Each table of bands in these rows, from the top down."""
    index = 0
    while index < len(rows):
        if (frequency := _frequency_column(rows, index)) is not None and not _band_columns(rows[index]):
            tables = [_down(rows, index, frequency)]
        elif bands := _band_columns(rows[index]):
            tables = _across(rows, index, bands)
        else:
            index += 1
            continue
        yield from tables
        index = max(index + 1, tables[-1].rows.stop)
