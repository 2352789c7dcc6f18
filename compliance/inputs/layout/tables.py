"""Tells which layout a sheet has, and hands it to the reader of that layout."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from compliance.inputs.grid import Row
from compliance.inputs.header import PLAIN_NUMBER, Header, filled, has_figures, has_values
from compliance.inputs.headings import Vocabulary
from compliance.inputs.layout import (
    band_search,
    bands_down,
    bid_form,
    data_sheets,
    neighbours,
    products_down,
    readings,
    sections,
    summaries,
)
from compliance.inputs.layout.band_search import BandLayout
from compliance.inputs.layout.products_down import refuse_surplus
from compliance.inputs.layout.rooms import gathering
from compliance.inputs.layout.sheet import Sheet, with_lines_of_text_unmerged
from compliance.inputs.raw import RawTable, check_width


def _has_spectra(vocabulary: Vocabulary) -> bool:
    """Whether the job knows any quantity in bands. If not, only tables with a product in each row are looked for."""
    return any(field.bands for field in vocabulary.fields.values())


def has_special_layout(rows: Sequence[Row], vocabulary: Vocabulary) -> bool:
    """Whether the rows are readings or bands, and not products."""
    if not _has_spectra(vocabulary):
        return False
    are_readings = readings.header_row(rows) is not None or gathering.may_be_a_test(rows, vocabulary)
    return are_readings or bool(band_search.locate(rows, vocabulary))


def must_be_held_whole(head: Sequence[Row], header: Header, vocabulary: Vocabulary) -> bool:
    """Whether the first rows show anything but one plain table, which alone can be read piece by piece."""
    above = head[: header.top]
    has_a_table_above = any(sections.starts_a_table(row, vocabulary) for row in above) and any(map(has_figures, above))
    return has_a_table_above or has_special_layout(head, vocabulary)


def tables_in(sheet: Sheet) -> list[RawTable]:
    """Every table that holds products, from the top down."""
    check_width(sheet.file, max(map(len, sheet.grid.rows), default=0))
    if bid_form.is_bid_form(sheet.grid):
        found = bid_form.read(sheet)
    else:
        found = _read_by_layout(with_lines_of_text_unmerged(sheet))
    for table in found:
        table.separator = sheet.grid.separator
        table.sheet = sheet.grid.sheet
    return found


def _read_by_layout(sheet: Sheet) -> list[RawTable]:
    rows = sheet.grid.rows
    if _has_spectra(sheet.vocabulary):
        if sheet.grid.separator and (tests := gathering.tests_in(sheet.file, [sheet.grid], sheet.vocabulary)):
            return [tests]
        if (header := readings.header_row(rows)) is not None:
            refuse_surplus(sheet.file, rows[header:], header + 1, len(rows[header]), sheet.grid.separator)
            return [readings.from_readings(sheet.file, rows, header, sheet.vocabulary)]
        if bands := neighbours.locate_bands(rows, sheet.vocabulary):
            return _with_bands_and_products(sheet, bands)
    if data_sheet := data_sheet_in(sheet):
        return [data_sheets.read(sheet.file, sheet.grid, data_sheet)]
    return products_down.read(sheet)


def data_sheet_in(sheet: Sheet) -> data_sheets.DataSheetLayout | None:
    """The layout of a data sheet, if this is one. Headings run down only where none that are needed run across."""
    if not _has_spectra(sheet.vocabulary):
        return None
    layout = data_sheets.locate(sheet.grid.rows, sheet.vocabulary)
    if not layout:
        return None
    for _rows, header in sheet.all_sections:
        # A heading with figures to its right is a data sheet's own.
        across = header.parts[layout.labels + 1 :] if has_values(sheet.grid.rows[header.top]) else header.parts
        # A data sheet's row of lots has only texts, and so looks like a header.
        needed = sections.meanings_in(across, sheet.vocabulary) - {sections.SOME_LEVEL}
        if needed and not all(map(sheet.vocabulary.is_of_a_bid, needed)):
            return None
    return layout


def _with_bands_down(sheet: Sheet, layout: BandLayout) -> Iterator[RawTable]:
    """The table of bands at `layout`, and each further one under it."""
    rows = sheet.grid.rows
    start = 0
    for _table in range(sections.MOST_TABLES):
        following = band_search.next_table(rows, layout)
        end = len(rows) if following is None else sections.first_row_of_title(rows, following, layout.header)
        if sheet.grid.separator:
            bands = [row if has_figures(row) else () for row in rows[layout.header : end]]
            refuse_surplus(sheet.file, bands, layout.header + 1, len(rows[layout.header]), sheet.grid.separator)
        table = bands_down.read(sheet, layout, range(start, end))
        table.surroundings = " ".join([table.surroundings, *_notes_on_figures(rows[layout.header + 1 : end])])
        table.marginal_notes = _texts_in(rows[layout.header + 1 : end])
        yield table
        if following is None:
            return
        start = end
        layout = layout._replace(header=following)
    raise sections.too_many(sheet.file)


def _texts_in(rows: Sequence[Row]) -> list[str]:
    return list(dict.fromkeys(cell for row in rows for cell in filled(row) if not PLAIN_NUMBER.fullmatch(cell)))


def _notes_on_figures(rows: Sequence[Row]) -> list[str]:
    """The texts that stand alone in their rows and say what the figures are, such as `All values in dB(A)`."""
    texts = [cells[0] for cells in map(filled, rows) if len(cells) == 1]
    return list(filter(summaries.speaks_of_the_figures, texts))


def _with_bands_and_products(sheet: Sheet, layout: BandLayout) -> list[RawTable]:
    """The tables of a sheet where bands run down. Each kind is read as if the rows of the other kind were empty."""
    neighbours.refuse_products_beside_bands(sheet, layout)
    spans = neighbours.products_round_bands(sheet.grid.rows, layout, sheet.vocabulary)
    if not spans:
        return list(_with_bands_down(sheet, layout))
    taken = {index for span in spans for index in span}
    rest = [() if index in taken else row for index, row in enumerate(sheet.grid.rows)]
    layout_of_rest = neighbours.locate_bands(rest, sheet.vocabulary)
    if not layout_of_rest:
        return products_down.read(sheet)
    bands = list(_with_bands_down(replace(sheet, grid=replace(sheet.grid, rows=rest)), layout_of_rest))
    products = products_down.read(sheet, spans)
    return products + bands if spans[0].start < layout_of_rest.header else bands + products
