"""Reads the usual layout: a header, and a product in each row. Several such tables may stand under one another."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice, pairwise

from compliance.core.errors import ComplianceError, shorten
from compliance.core.language import Sentence, joined
from compliance.inputs.grid import Row, column_letter
from compliance.inputs.header import Header, cell_at, filled, has_values, is_figure
from compliance.inputs.headings import Vocabulary
from compliance.inputs.layout import neighbours, sections, summaries
from compliance.inputs.layout.sheet import Section, Sheet
from compliance.inputs.raw import RawTable, check_padding, frame_of
from compliance.quantities import bids

_MOST_NAMED = 6  # rows or columns in one notice
_LABORATORY_CODE = re.compile("[A-Z]{2,3}")


def no_table(file: str) -> ComplianceError:
    cause = "there is no table in it. Give a row of headings and a row for each product."
    return ComplianceError(cause, file, code="no_products")


def read(sheet: Sheet, spans: Sequence[range] | None = None) -> list[RawTable]:
    """The tables in these runs of rows, or in the whole sheet. If none has a product, the first is given empty."""
    neighbours.refuse_tables_side_by_side(sheet)
    found = sheet.all_sections if spans is None else [each for span in spans for each in sheet.sections_in(span)]
    if not found:
        raise no_table(sheet.file)
    useful = _useful(found, sheet.vocabulary)
    tables = _under_their_titles(sheet, useful, title=found[0].header.surroundings)
    tables[0].notices += _about_unread(found, useful)
    for table, section in zip(tables[1:], useful[1:], strict=True):
        row = section.header.top + 1
        table.notices.append(
            Sentence("a further table starts in row {row}, and is read under its own headings", row=row)
        )
    return [table for table in tables if table.sample.height] or tables[:1]


def _useful(found: Sequence[Section], vocabulary: Vocabulary) -> list[Section]:
    """The tables whose headings name something that is needed, or else the one with the likeliest header."""
    useful = [section for section in found if sections.meanings_in(section.header.parts, vocabulary)]
    return useful or [max(found, key=lambda section: section.header.score)]


def _about_unread(found: Sequence[Section], useful: Sequence[Section]) -> list[str]:
    unread = [section.rows for section in found if section not in useful]
    if not unread:
        return []
    places = joined(
        Sentence("{first} to {last}", first=rows.start + 1, last=rows.stop) for rows in unread[:_MOST_NAMED]
    )
    return [Sentence("the rows {rows} are not read: their headings name nothing that is needed", rows=places)]


def _under_their_titles(sheet: Sheet, found: Sequence[Section], title: str) -> list[RawTable]:
    """The tables, each with its title and the notes of all that stand under that title."""
    tables = []
    notes: dict[str, list[str]] = {}
    for rows, header in found:
        if header.surroundings != title:
            title = sections.title_of(header.surroundings, title)
        table, own_notes = _table(sheet, Section(rows, replace(header, surroundings=title)))
        tables.append(table)
        notes.setdefault(title, []).extend(own_notes)
    for table in tables:
        table.surroundings = " ".join(dict.fromkeys([table.surroundings, *notes[table.surroundings]])).strip()
    return tables


def _table(sheet: Sheet, section: Section) -> tuple[RawTable, list[str]]:
    """One table, and the texts of its notes."""
    header = section.header
    width = len(header.parts)
    products = _rows_below_header(sheet, section)
    header_rows = {tuple(row) for row in sheet.grid.rows[header.top : header.first_data]}
    skipped = _decoration(products, header_rows, sheet.lines_of_text)
    skipped |= _summaries_and_notes(products, skipped, header, sheet.vocabulary)
    others = {number: products.pop(number) for number in sorted(skipped)}

    check_padding(sheet.file, list(products.values()), width)
    table = RawTable.whole(sheet.file, header.headings, frame_of(list(products.values()), width, list(products)))
    is_first = section.rows.start == 0
    describe(table, header, has_title=is_first and any(map(filled, sheet.grid.rows[: header.top])))
    table.hidden = sheet.grid.hidden_columns
    table.skipped = list(others.values())
    table.notices += about_skipped(others)
    table.notices += _about_unheaded(header, products.values())
    table.notices += _about_hidden(products, sheet.grid.hidden_rows)
    notes = [" ".join(filled(row)) for row in others.values() if tuple(row) not in header_rows and not has_values(row)]
    return table, notes


def _rows_below_header(sheet: Sheet, section: Section) -> dict[int, Row]:
    """The rows that are not blank, by their numbers."""
    first = section.header.first_data
    rows = sheet.grid.rows[first : section.rows.stop]
    refuse_surplus(sheet.file, rows, first + 1, len(section.header.parts), sheet.grid.separator)
    numbered = enumerate(rows, first + 1)
    return {number: row for number, row in numbered if any(cell and not cell.isspace() for cell in row)}


def _decoration(rows: Mapping[int, Row], header_rows: Collection[Row], lines_of_text: Collection[int]) -> set[int]:
    """The numbers of the rows that are merged lines of text, repeat the header, or only count the columns."""
    found = {number for number, row in rows.items() if number - 1 in lines_of_text or tuple(row) in header_rows}
    if len(rows) > 1:
        first, second = islice(rows, 2)
        if summaries.numbers_the_columns(rows[first], rows[second]):
            found.add(first)
    return found


def _summaries_and_notes(
    rows: Mapping[int, Row], skipped: set[int], header: Header, vocabulary: Vocabulary
) -> set[int]:
    """The numbers of the totals, means and notes among the rows that are not skipped yet."""
    if skipped:
        rows = {number: row for number, row in rows.items() if number not in skipped}
    found = summaries.set_aside(rows, header.name_columns)
    if _is_round_robin(vocabulary):
        # A laboratory may be coded SD. The reader of a round robin tells that from a statistic by its figures.
        return {number for number in found if not _LABORATORY_CODE.fullmatch(filled(rows[number])[0])}
    return {*found, *_notes_below_bids(rows, header)} if vocabulary.is_of_a_bid(bids.LOT) else set(found)


def _notes_below_bids(rows: Mapping[int, Row], header: Header) -> Iterator[int]:
    """The last rows, where each is one text under a heading such as `Lot`. A bid has more than that."""
    for number in reversed(list(rows)):
        cells = filled(rows[number])
        is_a_name = not header.name_columns or any(cell_at(rows[number], at) for at in header.name_columns)
        if len(cells) > 1 or is_a_name or has_values(cells) or len(rows) == 1:
            return
        yield number


def _is_round_robin(vocabulary: Vocabulary) -> bool:
    """Whether the job is a round robin. Nothing here is told the job, so it is known by the two names that it wants."""
    return "lab" in vocabulary.wanted and "replicate" in vocabulary.wanted


def _about_hidden(numbers: Collection[int], hidden_rows: Collection[int]) -> list[str]:
    hidden = [str(number) for number in numbers if number - 1 in hidden_rows]
    return [Sentence("hidden, and read like the rest: the rows {rows}", rows=_first_few(hidden))] if hidden else []


def _about_unheaded(header: Header, rows: Collection[Row]) -> list[str]:
    """A notice of the figures that have no heading. Those to the left of all headings only count the rows."""
    headed = [column for column, parts in enumerate(header.parts) if parts]
    columns = range(min(headed, default=0), max(map(len, rows), default=0))
    letters = []
    for column in sorted(set(columns) - set(headed)):
        if any(is_figure(cell_at(row, column)) for row in rows):
            letters.append(column_letter(column))
    if not letters:
        return []
    return [
        Sentence(
            "figures under no heading are not read: column {columns}. Give them a heading", columns=_first_few(letters)
        )
    ]


def _first_few(items: Sequence[str]) -> str:
    text = ", ".join(items[:_MOST_NAMED])
    more = len(items) - _MOST_NAMED
    return Sentence("{names} and {count:,} more", names=text, count=more) if more > 0 else text


def about_skipped(rows: Mapping[int, Row]) -> list[str]:
    """A notice that names these rows by number and first cell, or none if there are no rows."""
    named = [f"{number} ('{shorten(filled(row)[0], 30)}')" for number, row in rows.items()]
    return (
        [Sentence("these rows are totals, notes or headings, and are skipped: {rows}", rows=_first_few(named))]
        if named
        else []
    )


def describe(table: RawTable, header: Header, has_title: bool) -> None:
    """Gives the table what its header says beyond the headings, with notices of the rows that were not data."""
    table.heading_parts = header.parts
    table.units = header.units
    table.surroundings = header.surroundings
    if has_title:
        table.notices.append(
            Sentence("the header is in row {row}; the rows above it were not read", row=header.top + 1)
        )
    if header.has_units:
        table.notices.append(Sentence("row {row} was read as a row of units", row=header.first_data))


def refuse_surplus(file: str, rows: Sequence[Row], first: int, width: int, separator: str) -> None:
    """Refuses a row of a text file that has more cells than headings: it has slipped, and no cell can be trusted.

    `first` is the number of the first row. A workbook has no separator, and its cells cannot slip.
    """
    if not separator:
        return
    for number, row in enumerate(rows, first):
        if len(row) <= width:
            continue
        # An empty surplus is a stray separator, unless a decimal comma may have pushed an empty cell out.
        if filled(row[width:]) or (separator == "," and _may_have_split_a_number(row)):
            raise ComplianceError(
                f"row {number} has {len(row)} cells but the header has {width}. Put quotes round a cell that holds "
                "the separator, such as a number with a decimal comma.",
                file,
                code="invalid_data",
            )


def _may_have_split_a_number(row: Row) -> bool:
    return any((left or "")[-1:].isdigit() and (right or "").isdigit() for left, right in pairwise(row))
