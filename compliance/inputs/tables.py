"""The second step of reading: the tables in a grid of cells, each with its headings and its rows of products."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise, takewhile

from compliance.core.errors import ComplianceError, shorten
from compliance.inputs import bands_down, readings, summaries
from compliance.inputs.frequencies import Band
from compliance.inputs.grid import Grid, Merge, Row
from compliance.inputs.header import (
    HEAD_ROWS,
    PLAIN_NUMBER,
    Header,
    filled,
    find_header,
    has_figures,
    is_spectrum,
    looks_like_a_level,
    meaning_of,
    score,
)
from compliance.inputs.headings import Target, Vocabulary, band_among_words
from compliance.inputs.raw import RawTable, check_padding, check_width, frame_of
from compliance.inputs.words import is_word

_MOST_TABLES = 200
_MOST_TITLE_ROWS = 4
_NAMED = 6
_CLEARLY_A_HEADER = 1.5


def no_table(file: str) -> ComplianceError:
    return ComplianceError("there is no table in it. Give a row of headings and a row for each product.", file)


def _has_spectra(vocabulary: Vocabulary) -> bool:
    return any(field.bands for field in vocabulary.fields.values())


def has_special_layout(rows: Sequence[Row], vocabulary: Vocabulary) -> bool:
    """Whether the rows are something other than products."""
    return _has_spectra(vocabulary) and (
        readings.header_row(rows) is not None or bool(bands_down.locate(rows, vocabulary))
    )


def must_be_held_whole(head: Sequence[Row], header: Header, vocabulary: Vocabulary) -> bool:
    """Whether the first rows show more than one plain table, which alone can be read piece by piece."""
    above = head[: header.top]
    has_a_table_above = any(starts_a_table(row, vocabulary) for row in above) and any(map(has_figures, above))
    return has_a_table_above or has_special_layout(head, vocabulary)


def tables_in(file: str, grid: Grid, vocabulary: Vocabulary) -> list[RawTable]:
    """Every table that holds products, from the top down."""
    check_width(file, max(map(len, grid.rows), default=0))
    grid, lines = _with_lines_of_text_unmerged(grid)
    if _has_spectra(vocabulary) and (row := readings.header_row(grid.rows)) is not None:
        refuse_surplus(file, grid.rows[row:], row + 1, len(grid.rows[row]), grid.separator)
        found = [readings.from_readings(file, grid.rows, row)]
    elif _has_spectra(vocabulary) and (layout := bands_down.locate(grid.rows, vocabulary)):
        found = list(_with_bands_down(file, grid, layout, vocabulary))
    else:
        found = _with_products_down(file, grid, lines, vocabulary)
    for table in found:
        table.separator, table.sheet = grid.separator, grid.sheet
    return found


def _with_lines_of_text_unmerged(grid: Grid) -> tuple[Grid, set[int]]:
    """A title or a note that is merged across the table is one text, and not a value in every column."""
    rows, lines = list(grid.rows), set()
    first_column = min((merge.left for merge in grid.merges), default=0)
    for merge in grid.merges:
        if merge.left != first_column or merge.right == merge.left:
            continue
        for index in range(merge.top, min(merge.bottom + 1, len(rows))):
            row = rows[index]
            if filled(row) and not filled(row[: merge.left]) and not filled(row[merge.right + 1 :]):
                below = rows[merge.bottom + 1] if merge.bottom + 1 < len(rows) else ()
                heads_a_group = filled(below[: merge.left]) and not has_figures(below)
                if not heads_a_group:
                    rows[index] = row[: merge.left + 1] if index == merge.top else ()
                    lines.add(index)
    return replace(grid, rows=rows, merges=[merge for merge in grid.merges if merge.top not in lines]), lines


def _with_bands_down(file: str, grid: Grid, layout: bands_down.Layout, vocabulary: Vocabulary) -> Iterator[RawTable]:
    start = 0
    for _table in range(_MOST_TABLES):
        following = bands_down.next_table(grid.rows, layout)
        end = len(grid.rows) if following is None else _first_row_of_title(grid.rows, following, layout.header)
        if grid.separator:
            bands = [row if has_figures(row) else () for row in grid.rows[layout.header : end]]
            refuse_surplus(file, bands, layout.header + 1, len(grid.rows[layout.header]), grid.separator)
        yield bands_down.read(file, grid, layout, start, end, vocabulary)
        if following is None:
            return
        start, layout = end, layout._replace(header=following)
    raise _too_many(file)


def _too_many(file: str) -> ComplianceError:
    return ComplianceError(f"more than {_MOST_TABLES} tables stand under one another. Put them under one header.", file)


def starts_a_table(row: Row, vocabulary: Vocabulary) -> bool:
    cells = filled(row)
    if len(cells) < 2:
        return False
    if any(cell[0].isdigit() and PLAIN_NUMBER.fullmatch(cell) for cell in cells):
        # Products may have the figures 50, 63 and 80, but hardly a whole spectrum of bands.
        return "500" in cells and "250" in cells and is_spectrum(cells)
    merit = score([(cell,) for cell in cells], vocabulary)
    has_a_name = any(cell.lower() == "id" or is_word("name", cell) for cell in cells)
    return merit >= _CLEARLY_A_HEADER or (has_a_name and any(map(looks_like_a_level, cells)))


def _first_row_of_title(rows: Sequence[Row], header: int, earliest: int) -> int:
    """Where the text above a further table begins: after the nearest empty row, if no figures come between."""
    for index in range(header - 1, max(earliest, header - _MOST_TITLE_ROWS - 1), -1):
        if not filled(rows[index]):
            above = index - 1
            is_title = above - 1 > earliest and len(filled(rows[above])) == 1 and not filled(rows[above - 1])
            return above if is_title and index == header - 1 else index
        if has_figures(rows[index]):
            break
    return header


def _sections(file: str, rows: Sequence[Row], vocabulary: Vocabulary) -> list[range]:
    """The rows of each table with its title. A new one starts at a header that follows figures."""
    starts = [0]
    header: list[Row] | None = None
    header_row, has_data = 0, False
    for index, row in enumerate(rows):
        if not any(row):
            continue
        if not starts_a_table(row, vocabulary):
            has_data = has_data or has_figures(row)
        elif not has_data or _header_rows(rows, index) != header:  # the same header is only repeated for printing
            follows_a_table = has_data and (header is not None or _has_levels(rows[starts[-1] : index]))
            if follows_a_table or index - starts[-1] >= HEAD_ROWS:
                starts.append(_first_row_of_title(rows, index, header_row))
            header, header_row, has_data = _header_rows(rows, index), index, False
        if len(starts) > _MOST_TABLES:
            raise _too_many(file)
    return [range(start, end) for start, end in pairwise([*starts, len(rows)])]


def _header_rows(rows: Sequence[Row], index: int) -> list[Row]:
    """A row of headings, and those round it that may be part of it."""
    above = [row for row in rows[max(0, index - 1) : index] if len(filled(row)) > 1 and not has_figures(row)]
    below = takewhile(lambda row: filled(row) and not has_figures(row), rows[index + 1 : index + 4])
    return [*above, rows[index], *below]


def _has_levels(rows: Sequence[Row]) -> bool:
    """Whether rows without known headings are a table of levels, and no mere block of labels and values."""
    for row, below in pairwise(rows):
        if not has_figures(row) and has_figures(below) and any(map(looks_like_a_level, filled(row)[1:])):
            return True
    return False


def meanings_in(parts: Sequence[Sequence[str]], vocabulary: Vocabulary) -> set[str]:
    """What a job could use of these headings: its names, and "bands" or "level" for what may be one of them."""
    found = set()
    for each in parts:
        try:
            meaning = meaning_of(each, vocabulary)
        except ComplianceError:
            return {"level"}
        heading = " ".join(each)
        if isinstance(meaning, Target):
            found |= {meaning.name.partition(".")[0]} & (vocabulary.wanted - {"id"})
        elif isinstance(meaning, Band) or ((band := band_among_words(heading)) and band.band in (500, 1000)):
            found.add("bands")
        elif heading and looks_like_a_level(heading):
            found.add("level")
    return found


def _with_products_down(file: str, grid: Grid, lines: set[int], vocabulary: Vocabulary) -> list[RawTable]:
    found: list[tuple[range, Header]] = []
    for section in _sections(file, grid.rows, vocabulary):
        start = section.start
        merges = [
            Merge(m.top - start, m.left, m.bottom - start, m.right) for m in grid.merges if m.top - start < HEAD_ROWS
        ]
        if header := find_header(grid.rows[start : min(section.stop, start + 2 * HEAD_ROWS)], vocabulary, merges):
            found.append((section, replace(header, top=header.top + start, first_data=header.first_data + start)))
    if not found:
        raise no_table(file)
    useful = [each for each in found if meanings_in(each[1].parts, vocabulary)] or [
        max(found, key=lambda each: each[1].score)
    ]
    tables = []
    for section, header in useful:
        # A title over the first table, such as "levels in dB(A)", speaks of them all.
        titles = dict.fromkeys([found[0][1].surroundings, header.surroundings])
        header = replace(header, surroundings=" ".join(titles).strip())
        tables.append(_table(file, grid, header, section, lines))
    if skipped := [section for section, header in found if (section, header) not in useful]:
        spans = ", ".join(f"{section.start + 1} to {section.stop}" for section in skipped[:_NAMED])
        tables[0].notices.append(f"the rows {spans} are not read: their headings name nothing that is needed")
    for table, (_section, header) in zip(tables[1:], useful[1:], strict=True):
        table.notices.append(f"a further table starts in row {header.top + 1}, and is read under its own headings")
    has_rows = [table for table in tables if table.sample.height]
    return has_rows or tables[:1]


def name_columns(header: Header) -> list[int]:
    return [
        index for index, heading in enumerate(header.headings) if heading.lower() == "id" or is_word("name", heading)
    ]


def _table(file: str, grid: Grid, header: Header, section: range, lines: set[int]) -> RawTable:
    width, repeated = len(header.parts), {tuple(row) for row in grid.rows[header.top : header.first_data]}
    if grid.separator:
        refuse_surplus(file, grid.rows[header.first_data : section.stop], header.first_data + 1, width, grid.separator)
    numbered = enumerate(grid.rows[header.first_data : section.stop], header.first_data + 1)
    rows = {number: row for number, row in numbered if any(cell and not cell.isspace() for cell in row)}
    skipped = [number for number, row in rows.items() if number - 1 in lines or tuple(row) in repeated]
    skipped += summaries.set_aside(
        {n: row for n, row in rows.items() if n not in skipped} if skipped else rows, name_columns(header)
    )
    notices = about_skipped({number: rows.pop(number) for number in sorted(skipped)})
    check_padding(file, list(rows.values()), width)
    table = RawTable.whole(file, header.headings, frame_of(list(rows.values()), width, list(rows)))
    describe(table, header, has_title=any(map(filled, grid.rows[section.start : header.top])) and not section.start)
    table.notices += notices
    table.hidden = grid.hidden_columns
    if hidden := [str(number) for number in rows if number - 1 in grid.hidden_rows]:
        table.notices.append(f"hidden, and read like the rest: the rows {_first_few(hidden)}")
    return table


def _first_few(items: Sequence[str]) -> str:
    return ", ".join(items[:_NAMED]) + (f" and {len(items) - _NAMED:,} more" if len(items) > _NAMED else "")


def about_skipped(rows: Mapping[int, Row]) -> list[str]:
    named = [f"{number} ('{shorten(filled(row)[0], 30)}')" for number, row in rows.items()]
    return [f"these rows are totals, notes or headings, and are skipped: {_first_few(named)}"] if named else []


def describe(table: RawTable, header: Header, has_title: bool) -> None:
    table.heading_parts, table.units, table.surroundings = header.parts, header.units, header.surroundings
    if has_title:
        table.notices.append(f"the header is in row {header.top + 1}; the rows above it were not read")
    if header.has_units:
        table.notices.append(f"row {header.first_data} was read as a row of units")


def refuse_surplus(file: str, rows: Sequence[Row], first: int, width: int, separator: str) -> None:
    """In a text file, a row with more cells than headings has slipped, and none of its cells can be trusted."""
    for number, row in enumerate(rows if separator else (), first):
        if len(row) <= width:
            continue
        # An empty surplus is a stray separator, unless a decimal comma may have pushed an empty cell out.
        split = separator == "," and any((a or "")[-1:].isdigit() and (b or "").isdigit() for a, b in pairwise(row))
        if split or any(cell and cell.strip() for cell in row[width:]):
            raise ComplianceError(
                f"row {number} has {len(row)} cells but the header has {width}. Put quotes round a cell that holds "
                "the separator, such as a number with a decimal comma.",
                file,
            )
