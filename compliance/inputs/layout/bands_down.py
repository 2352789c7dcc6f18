"""Reads a table whose bands run down, as on a laboratory's form.

Its columns are either products, or the spectra of one product. The ratings that the form states round the bands are
taken out first, so that what is left is a plain table, and are then given to the products that they rate.
"""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from compliance.core.errors import shorten
from compliance.core.language import Sentence, joined
from compliance.inputs.frequencies import frequency_of
from compliance.inputs.grid import Grid, Place, Row, column_letter
from compliance.inputs.header import PLAIN_NUMBER, cell_at, text_of_rows
from compliance.inputs.heading_text import bare_band, tidy
from compliance.inputs.headings import Vocabulary
from compliance.inputs.layout.band_columns import under_one_column
from compliance.inputs.layout.band_search import BandLayout, labels_a_band, next_table
from compliance.inputs.layout.column_summaries import worked_out
from compliance.inputs.layout.form_ratings import Ratings, assign
from compliance.inputs.layout.printed_ratings import Form, Statement, read_form
from compliance.inputs.layout.rating_labels import as_heading
from compliance.inputs.layout.sheet import Sheet
from compliance.inputs.layout.value_columns import Column, Spectrum, columns_of, headings_of, spectra_in
from compliance.inputs.raw import BY_COLUMN, RawTable, check_padding, check_width, frame_of
from compliance.inputs.words import words_of
from compliance.quantities.fields import BY_BAND, fold

_MOST_NAMED = 8  # rows or columns in one notice


class _Line(NamedTuple):
    """A row under the headings. Its label is a band, or the name of something else that the products have."""

    position: int
    label: str
    row: Row

    @property
    def frequency(self) -> float | None:
        return frequency_of(tidy(self.label))


class _Body(NamedTuple):
    """The table without the ratings round it."""

    lines: list[_Line]
    columns: list[Column]
    summaries: list[Column]  # further columns, which are worked out from those


class _Entry(NamedTuple):
    """One cell of the turned table."""

    heading: str
    value: str


def read(sheet: Sheet, layout: BandLayout, section: range) -> RawTable:
    """The table in the rows of `section`, turned so that each product is a row."""
    check_width(sheet.file, section.stop - layout.header)
    rows = sheet.grid.rows[: section.stop]
    form = _form_round_bands(sheet, layout, section)
    body = _body(sheet, _without(rows, form.taken), layout)
    title = text_of_rows(rows[section.start : layout.header])
    if spectra := spectra_in(body.columns, sheet.vocabulary):
        columns = list(spectra)
        table = _one_product(sheet, spectra, body.lines, form.statements)
        table.surroundings = title
        unread = [column for column in body.columns if column not in spectra]
    else:
        columns = body.columns
        table = _products(sheet.file, columns, body.lines, form.statements)
        table.surroundings = f"{title} {' '.join(column.heading for column in columns)}"
        unread = []
    table.notices += _about_unread(unread + body.summaries)
    # A folded table gets further lines, which are no rows of the sheet.
    read_rows = {line.position for line in body.lines if line.position < section.stop}
    table.notices += _about_hidden(sheet.grid, columns, read_rows | form.rows_of_values)
    return table


def _form_round_bands(sheet: Sheet, layout: BandLayout, section: range) -> Form:
    rows = sheet.grid.rows
    span = _rows_of_form(rows, layout, section, sheet.vocabulary)
    return read_form(rows, span, _cells_of_bands(rows[: section.stop], layout, sheet.vocabulary), sheet.vocabulary)


def _rows_of_form(rows: Sequence[Row], layout: BandLayout, section: range, vocabulary: Vocabulary) -> range:
    """The rows whose ratings belong to this table.

    Where a sheet's ratings follow their bands, one between two tables is the upper one's, though it looks like a title.
    """
    if len(section) == len(rows):
        return section
    bands = [index for index, row in enumerate(rows) if bare_band(cell_at(row, layout.labels))]
    if not bands:
        return section
    before = read_form(rows, range(bands[0]), (), vocabulary)
    after = read_form(rows, range(bands[-1] + 1, len(rows)), (), vocabulary)
    if before.statements or not after.statements:
        return section
    return range(layout.header, next_table(rows, layout) or len(rows))


def _cells_of_bands(rows: Sequence[Row], layout: BandLayout, vocabulary: Vocabulary) -> set[Place]:
    """The bands' labels and values with their headings, as against the text that stands round them."""
    bands = _rows_of_bands(rows, layout, vocabulary)
    columns = {layout.labels} | _columns_of_numbers([rows[index] for index in bands], layout.labels)
    headings = [layout.header]
    for index in range(layout.header + 1, min(bands, default=0)):
        if not any(PLAIN_NUMBER.match(cell_at(rows[index], column)) for column in columns):
            headings.append(index)
    return {(index, column) for index in (*headings, *bands) for column in columns}


def _rows_of_bands(rows: Sequence[Row], layout: BandLayout, vocabulary: Vocabulary) -> list[int]:
    below = range(layout.header + 1, len(rows))
    bands = [index for index in below if labels_a_band(cell_at(rows[index], layout.labels), vocabulary)]
    # Under the label `Rw`, a 50 is a rating and no band. So a band needs another next to it.
    return [index for index in bands if index - 1 in bands or index + 1 in bands] or bands


def _columns_of_numbers(rows: Sequence[Row], first: int) -> set[int]:
    """The columns from `first` on that have a number in most of these rows."""
    counts: Counter[int] = Counter()
    for row in rows:
        counts.update(column for column in range(first, len(row)) if PLAIN_NUMBER.match(cell_at(row, column)))
    return {column for column, count in counts.items() if 2 * count > len(rows)}


def _without(rows: Sequence[Row], places: set[Place]) -> list[Row]:
    """The rows with these cells emptied."""
    left = list(rows)
    for index in {index for index, _column in places if index < len(rows)}:
        left[index] = [None if (index, column) in places else cell for column, cell in enumerate(rows[index])]
    return left


def _body(sheet: Sheet, rows: Sequence[Row], layout: BandLayout) -> _Body:
    rows = under_one_column(rows, layout.header, layout.labels)
    headings = headings_of(rows, layout)
    columns = columns_of(rows, layout, headings)
    lines = []
    for index in range(headings.first_data, len(rows)):
        if label := cell_at(rows[index], layout.labels):
            lines.append(_Line(index, label, rows[index]))
    check_padding(sheet.file, [line.row for line in lines], len(columns))
    summaries = _summaries(columns, lines, sheet.vocabulary)
    return _Body(lines, [column for column in columns if column not in summaries], summaries)


def _summaries(columns: Sequence[Column], lines: Sequence[_Line], vocabulary: Vocabulary) -> list[Column]:
    """The columns that are a mean, a total or a spread of the others."""
    bands = [line for line in lines if line.frequency is not None or labels_a_band(line.label, vocabulary)]
    cells = [_cells_in(column, bands) for column in columns]
    return [columns[index] for index in worked_out([column.heading for column in columns], cells)]


def _cells_in(column: Column, lines: Sequence[_Line]) -> list[str]:
    return [cell_at(line.row, column.position) for line in lines]


def _about_unread(columns: Sequence[Column]) -> list[str]:
    names = [f"'{shorten(column.heading)}'" for column in columns if column.heading]
    return (
        [
            Sentence(
                "the bands run down, and these columns are not read: {columns}", columns=", ".join(names[:_MOST_NAMED])
            )
        ]
        if names
        else []
    )


def _about_hidden(grid: Grid, columns: Sequence[Column], rows: set[int]) -> list[str]:
    hidden = [
        Sentence("column {column}", column=column_letter(each.position))
        for each in columns
        if each.position in grid.hidden_columns
    ]
    hidden += [Sentence("row {row}", row=index + 1) for index in sorted(rows & grid.hidden_rows)]
    return [Sentence("hidden, and read like the rest: {places}", places=joined(hidden[:_MOST_NAMED]))] if hidden else []


def _has_id(headings: Iterable[str]) -> bool:
    return any(fold(heading) == "id" for heading in headings)


def _one_product(
    sheet: Sheet, spectra: dict[Column, Spectrum], lines: Sequence[_Line], statements: Sequence[Statement]
) -> RawTable:
    """A table of one row, with a column for each spectrum's value in each band. The file's name stands for an id."""
    name = Path(sheet.file).stem
    position = next(iter(spectra)).position
    ratings = assign(statements, {position: name}, [each.name for each in spectra.values()])
    entries = []
    for line in lines:
        entries += _entries_of(line, spectra, sheet.vocabulary)
    entries += _coverage_factors(spectra.values())
    for heading, values in ratings.values.items():
        entries += [_Entry(heading, value) for value in values.values()]
    if not _has_id(entry.heading for entry in entries):
        entries.insert(0, _Entry("id", name))
    frame = frame_of([[entry.value for entry in entries]], len(entries), [column_letter(position)])
    table = RawTable.whole(sheet.file, [entry.heading for entry in entries], frame, counted_by=BY_COLUMN)
    table.notices += [*ratings.notices, *_about_uncertainties(spectra)]
    return table


def _about_uncertainties(spectra: dict[Column, Spectrum]) -> Iterator[str]:
    """Names each column that counts as u though its heading has no such symbol."""
    for column, each in spectra.items():
        if each.attribute == ".u" and "u" not in words_of(column.heading):
            yield Sentence(
                "'{column}' is read as the standard uncertainty of `{name}`",
                column=shorten(column.heading),
                name=each.name,
            )


def _coverage_factors(spectra: Iterable[Spectrum]) -> list[_Entry]:
    return [_Entry(f"{each.name}.k", each.k) for each in spectra if each.k]


def _entries_of(line: _Line, spectra: dict[Column, Spectrum], vocabulary: Vocabulary) -> list[_Entry]:
    frequency = line.frequency
    if frequency is None:
        values = [cell_at(line.row, column.position) for column, each in spectra.items() if not each.attribute]
        return _beside_the_bands(line.label, values, vocabulary)
    entries = []
    for column, spectrum in spectra.items():
        if value := cell_at(line.row, column.position):
            entries.append(_Entry(_heading_of_band(spectrum, frequency, vocabulary), value))
    return entries


def _heading_of_band(spectrum: Spectrum, frequency: float, vocabulary: Vocabulary) -> str:
    """A name with a dot must have a nominal band. Any other frequency follows a space, and is judged among the rest."""
    name, attribute, unit, _k = spectrum
    field = vocabulary.fields[name]
    is_nominal = frequency in field.parts.get(BY_BAND, field).bands
    heading = f"{name}.{frequency:g}{attribute}" if is_nominal else f"{name} {frequency:g} Hz{attribute}"
    return f"{heading} [{unit}]" if unit else heading


def _beside_the_bands(label: str, values: Sequence[str], vocabulary: Vocabulary) -> list[_Entry]:
    """What a row says that is no band: a label and its value, or both in one cell, as in `Rw = 54 dB`."""
    name, _sign, value = label.partition("=")
    if value.strip() and vocabulary.recognises(as_heading(name)):
        return [_Entry(as_heading(name), value.strip())]
    return [_Entry(as_heading(label), value) for value in dict.fromkeys(filter(None, values)) if value != label]


def _products(
    file: str, columns: Sequence[Column], lines: Sequence[_Line], statements: Sequence[Statement]
) -> RawTable:
    """A table with a row for each column. A unit that all share goes into the headings, any other into the cells."""
    ratings = assign(statements, {column.position: column.heading for column in columns}, ())
    shared_unit = _shared_unit(columns)
    headings = [_heading_of_line(line, shared_unit) for line in lines]
    headings += ratings.values
    lacking_a_unit = {line.position for line in lines if not shared_unit and line.frequency is not None}
    records = [_record(column, lines, lacking_a_unit, ratings) for column in columns]
    frame = frame_of(records, len(headings) + 1, [column_letter(column.position) for column in columns])
    table = RawTable.whole(file, ["" if _has_id(headings) else "id", *headings], frame, counted_by=BY_COLUMN)
    table.notices += ratings.notices
    return table


def _heading_of_line(line: _Line, shared_unit: str) -> str:
    if shared_unit and line.frequency is not None:
        return f"{line.label} [{shared_unit}]"
    return as_heading(line.label)


def _shared_unit(columns: Sequence[Column]) -> str:
    units = {column.unit for column in columns}
    return units.pop() if len(units) == 1 else ""


def _record(column: Column, lines: Sequence[_Line], lacking_a_unit: Collection[int], ratings: Ratings) -> list[str]:
    """One product's name, cells and ratings. A number in a line that is `lacking_a_unit` gets the column's."""
    record = [column.heading]
    for line in lines:
        cell = cell_at(line.row, column.position)
        if column.unit and line.position in lacking_a_unit and PLAIN_NUMBER.fullmatch(cell):
            cell = f"{cell} {column.unit}"
        record.append(cell)
    return record + [values.get(column.position, "") for values in ratings.values.values()]
