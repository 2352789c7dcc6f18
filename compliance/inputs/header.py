"""Finds the header of a table, which may take up to three rows, and the heading of each column.

Each row near the top gets a score for how much of it the vocabulary knows. The best row is the header, together with
any rows beside it that raise the score. The tests of cells and rows that this takes serve the whole of `layout` too.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from compliance.core.errors import ComplianceError
from compliance.inputs.frequencies import NOMINAL, Band
from compliance.inputs.grid import NOT_CALCULATED, STRUCK, Merge, Row
from compliance.inputs.heading_text import band_among_words, bare_band, split_off_unit, tidy
from compliance.inputs.headings import Target, Vocabulary
from compliance.inputs.words import is_word, says
from compliance.quantities.units import Unit, parse_unit

HEAD_ROWS = 60  # the header is looked for in these
LEAST_SCORE = 1  # a lower score says nothing about whether a row is a header
_MOST_ROWS = 3  # of one header
_MOST_SCORED = 300  # cells of one row
_FEWEST_BANDS = 3
PLAIN_NUMBER = re.compile(r"[-+]?\d+([.,]\d+)?")
# Such as `4¹`, `<58`, `58 dB(A)` and `0,70 (MH)`.
_MARKED_NUMBER = re.compile(r"[<>≤≥~±]?\s*[-+−]?\d+([.,]\d+)?\s*(dB\w?|B|k?W)?\s*(\(.{1,12}\))?[⁰¹²³⁴-⁹⁾*†)]*")


@dataclass(frozen=True)
class Header:
    """The rows of a table's header, and what they say about each column."""

    top: int  # its first row, counted from 0
    first_data: int  # the first row below it and its units
    parts: list[tuple[str, ...]]  # of each heading, from the top down
    units: list[str]
    has_units: bool  # in a row of their own
    score: float  # see `score`
    surroundings: str  # the text above it

    @property
    def headings(self) -> list[str]:
        return [joined(parts) for parts in self.parts]

    @property
    def name_columns(self) -> list[int]:
        """The columns that hold the products' names or ids."""
        return [index for index, heading in enumerate(self.headings) if names_products(heading)]


class _Candidate(NamedTuple):
    """Adjacent rows that may be the header."""

    top: int
    bottom: int  # included
    parts: list[tuple[str, ...]]
    score: float
    is_complete: bool  # it cuts through no merged range, and leaves no row of headings below it


def joined(parts: Sequence[str]) -> str:
    return " ".join(parts)


def filled(row: Row) -> list[str]:
    """The texts of the cells that are not blank, without the space round them."""
    return [cell.strip() for cell in row if cell and cell.strip()]


def cell_at(row: Row, column: int) -> str:
    """The text of a cell, without the space round it. It is empty past the end of the row."""
    return (row[column] or "").strip() if column < len(row) else ""


def first_filled_column(row: Row) -> int:
    """Where a row begins. The row must not be blank."""
    return next(column for column, cell in enumerate(row) if cell and cell.strip())


def text_of_rows(rows: Sequence[Row]) -> str:
    """All that these rows say, as one line. A text that a merged range repeats along a row is given once."""
    return " ".join(cell for row in rows for cell in dict.fromkeys(filled(row)))


def has_figures(row: Row) -> bool:
    """Whether a row has plain numbers that are not just the bands of a heading."""
    numbers = [cell for cell in filled(row) if PLAIN_NUMBER.fullmatch(cell)]
    return bool(numbers) and not is_spectrum(filled(row))


def is_figure(cell: str) -> bool:
    """Whether a cell stands for a number, even one that cannot be used as it is.

    >>> is_figure("<58 dB(A)"), is_figure("Model 58")
    (True, False)
    """
    return cell == NOT_CALCULATED or bool(_MARKED_NUMBER.fullmatch(cell.replace(STRUCK, "")))


def has_values(row: Row) -> bool:
    """Like `has_figures`, but a number with a unit, a bound or a footnote mark counts too."""
    cells = filled(row)
    return any(map(is_figure, cells)) and not is_spectrum(cells)


def names_products(heading: str) -> bool:
    """Whether this heading stands over the products' names or ids."""
    return heading.lower() == "id" or is_word("name", heading)


def is_spectrum(cells: Sequence[str]) -> bool:
    """Whether the numbers among these cells are bands. A few may have odd labels."""
    cells = cells[:_MOST_SCORED]
    if len([cell for cell in cells if not cell[:1].isalpha()]) < _FEWEST_BANDS:
        return False  # a quick test, since it is made of every row
    bands = [band.band for cell in cells if (band := bare_band(cell))]
    numbers = [float(cell.replace(",", ".")) for cell in cells if PLAIN_NUMBER.fullmatch(cell)]
    if len(set(bands)) < _FEWEST_BANDS:
        return False
    rises_far = numbers == sorted(set(numbers)) and max(bands) >= 8 * min(bands)
    return len(bands) >= len(numbers) - 1 or rises_far


def meaning_of(parts: Sequence[str], vocabulary: Vocabulary) -> Target | Band | None:
    """What a heading stands for, given its parts from the top down.

    The whole heading is tried first, and then its lower parts, since a word over several columns may only group them.
    """
    for start in range(len(parts)):
        heading = joined(parts[start:])
        if start and not bare_band(parts[-1]) and changes_the_meaning(parts[start - 1]):
            return None
        found = vocabulary.resolve(heading)
        if isinstance(found, Band):
            return found._replace(about=joined(parts[:start]))
        if found or vocabulary.renaming(heading) is not None:
            return found
        if band := _band_under_words(heading, parts[-1]):
            return band
    return None


def _band_under_words(heading: str, lowest_part: str) -> Band | None:
    """The band of a heading such as `Absorption` over `500`."""
    band = band_among_words(heading)
    return band if band and band.about and bare_band(lowest_part) else None


def changes_the_meaning(words: str) -> bool:
    """Whether words above a heading make it something other than the product's own figure."""
    return any(says(kind, words) for kind in ("limit", "quiet_mode", "other_spectrum"))


def _recognised(parts: Sequence[str], vocabulary: Vocabulary) -> str | None:
    """A key that is equal for headings that mean the same, or None if the vocabulary does not know the heading."""
    heading = joined(parts)
    if not heading or PLAIN_NUMBER.fullmatch(heading):
        return None
    try:
        found = meaning_of(parts, vocabulary)
        if not found and len(parts) > 1:
            # A heading under "Limit" is not read, but shows as well as any that these rows are the header.
            found = vocabulary.resolve(parts[-1])
    except ComplianceError:
        return heading
    if isinstance(found, Target):
        return found.name
    return heading if vocabulary.renaming(heading) is not None else None


def score(columns: Sequence[Sequence[str]], vocabulary: Vocabulary) -> float:
    """How much these headings, each given by its parts, look like a header.

    A known name counts 1, and a band counts a half. Among numbers that are no bands, the names count only a quarter,
    since such a row is most likely a product.
    """
    columns = [parts for parts in columns if parts][:_MOST_SCORED]
    names = _score_of_names(columns, vocabulary)
    if _has_numbers_besides_bands(columns):
        return names / 4
    return names + _score_of_bands(columns)


def _score_of_names(columns: Sequence[Sequence[str]], vocabulary: Vocabulary) -> float:
    weights: dict[str, float] = {}
    for parts in columns:
        if meaning := _recognised(parts, vocabulary):
            # A lone letter is as likely a class as the name C or R.
            weights[meaning] = 1 if len(joined(parts)) > 1 else 0.4
    has_product_names = any(is_word("name", parts[-1]) for parts in columns)
    return sum(weights.values()) + (0.5 if has_product_names else 0.0)


def _score_of_bands(columns: Sequence[Sequence[str]]) -> float:
    found = (band_among_words(joined(parts)) for parts in columns)
    bands = {band for band in found if band and band.band in NOMINAL}
    # A product may have one number in its name, its code and a remark.
    return len(bands) / 2 if len({band.band for band in bands}) >= _FEWEST_BANDS else 0


def _has_numbers_besides_bands(columns: Sequence[Sequence[str]]) -> bool:
    has_numbers = any(PLAIN_NUMBER.fullmatch(cell) for parts in columns for cell in parts)
    return has_numbers and not is_spectrum([parts[-1] for parts in columns])


def score_of_row(row: Row, vocabulary: Vocabulary) -> float:
    """How much this row alone looks like a header."""
    return score([(cell,) for cell in filled(row)], vocabulary)


def units_in(row: Row) -> list[str]:
    """The cells without the brackets that units are written in.

    >>> units_in(["[dB]", None, "(kW)"])
    ['dB', '', 'kW']
    """
    return [re.sub(r"^[\[(](.*)[\])]$", r"\1", (cell or "").strip()) for cell in row]


def is_unit(text: str) -> bool:
    """Whether the text is a known unit. The dash that stands for no unit is not."""
    return parse_unit(text) not in (None, Unit(""))


def _units_under(row: Row, above: Row) -> list[str]:
    """A cell that only repeats the heading above it, as one of a merged range does, counts as empty."""
    return ["" if cell == cell_at(above, column) else cell for column, cell in enumerate(units_in(row))]


def is_row_of_units(row: Row, above: Row = ()) -> bool:
    """Whether a row gives the units of the headings above it. It may have a few other words, but not at its start."""
    own = _units_under(row, above)
    cells = filled(own)
    units = [cell for cell in cells if is_unit(cell) and cell != "B"]  # B is as likely a class as the bel
    if not units or any(map(PLAIN_NUMBER.fullmatch, cells)):
        return False
    others = [cell for cell in cells if not _fits_a_row_of_units(cell)]
    return not others or (not own[0] and len(others) <= len(units))


def _fits_a_row_of_units(cell: str) -> bool:
    return bool(parse_unit(cell)) or is_word("unit_column", cell.removesuffix("s"))


def _has_units_below(rows: Sequence[Row], index: int) -> bool:
    return index + 1 < len(rows) and is_row_of_units(rows[index + 1], rows[index])


def find_header(rows: Sequence[Row], vocabulary: Vocabulary, merges: Sequence[Merge] = ()) -> Header | None:
    """The header of the table that these rows begin with, or None if they are blank."""
    head = rows[:HEAD_ROWS]
    if not any(map(filled, head)):
        return None
    spans = _spans(rows, _likeliest_row(head, vocabulary))
    candidates = [_candidate(rows, top, bottom, vocabulary, merges) for top, bottom in spans]
    # A header takes more than one row only if they mean more together, or if one alone is not complete.
    best = max(candidates, key=lambda each: (each.is_complete, each.score, each.top - each.bottom))
    has_units = _has_units_below(rows, best.bottom)
    return Header(
        top=best.top,
        first_data=best.bottom + (2 if has_units else 1),
        parts=best.parts,
        units=_units_under(rows[best.bottom + 1], rows[best.bottom]) if has_units else [],
        has_units=has_units,
        score=best.score,
        surroundings=text_of_rows(head[: best.top]),
    )


def _likeliest_row(head: Sequence[Row], vocabulary: Vocabulary) -> int:
    """Of the wide rows, the one with the best score, or the first if none has a score to speak of."""
    widths = [len(filled(row)) for row in head]
    widest = max(widths)
    scores = {index: score_of_row(row, vocabulary) for index, row in enumerate(head) if 2 * widths[index] >= widest}
    best = max(scores, key=lambda index: (scores[index], widths[index]))
    if scores[best] >= LEAST_SCORE:
        return best
    return next(index for index, width in enumerate(widths) if 2 * width > widest)


def _candidate(
    rows: Sequence[Row], top: int, bottom: int, vocabulary: Vocabulary, merges: Sequence[Merge]
) -> _Candidate:
    parts = _stacked(rows[top : bottom + 1])
    first_data = bottom + (2 if _has_units_below(rows, bottom) else 1)
    cuts_a_merge = any(merge.top < edge <= merge.bottom for merge in merges for edge in (top, first_data))
    is_complete = not cuts_a_merge and not _divides_the_headings(rows, bottom + 1)
    return _Candidate(top, bottom, parts, score(parts, vocabulary), is_complete)


def _divides_the_headings(rows: Sequence[Row], index: int) -> bool:
    """Whether a row names no product and has words over columns of figures, as `Cooling` and `Heating` under `LWA`."""
    if index + 1 >= len(rows) or not _can_be_headings(rows, index, is_below=True):
        return False
    over_figures = {cell_at(rows[index], at) for at, cell in enumerate(rows[index + 1]) if is_figure(cell or "")}
    return sum(bool(re.match(r"[^\W\d]{2}", cell)) for cell in over_figures) > 1 and not has_values(rows[index])


def _spans(rows: Sequence[Row], row: int) -> Iterator[tuple[int, int]]:
    """The top and the bottom of each run of rows that includes `row` and could be a header."""
    yield row, row
    for top in range(max(0, row - _MOST_ROWS + 1), row + 1):
        for bottom in range(row, min(top + _MOST_ROWS, len(rows) - 1)):
            others = [index for index in range(top, bottom + 1) if index != row]
            if others and all(_can_be_headings(rows, index, is_below=index > row) for index in others):
                yield top, bottom


def _can_be_headings(rows: Sequence[Row], index: int, is_below: bool) -> bool:
    """Whether a row above or below the header's main row could be a part of the header."""
    row = rows[index]
    if not filled(row) or has_figures(row):
        return False
    if not is_below:
        is_a_title = len(filled(row)) == 1 and bool(cell_at(row, 0))
        return not is_a_title
    # A product has its name at the start of its row, where a further row of headings has nothing new.
    above = rows[index - 1]
    first = first_filled_column(above)
    name = cell_at(row, first)
    is_product = name not in ("", cell_at(above, first)) and not names_products(name)
    return not is_product and not is_row_of_units(row, above)


def _stacked(rows: Sequence[Row]) -> list[tuple[str, ...]]:
    """Each column's cells from the top down. A word over a group of columns counts for each of them.

    >>> _stacked([["Model", "LWA", None], [None, "Cooling", "Heating"]])
    [('Model',), ('LWA', 'Cooling'), ('LWA', 'Heating')]
    """
    width = max(map(len, rows))
    grid = [padded(row, width) for row in rows]
    for level in reversed(range(len(grid) - 1)):
        _spread_over_groups(grid, level)
    return [tuple(dict.fromkeys(filled(column))) for column in zip(*grid, strict=True)]


def padded(row: Row, width: int) -> list[str]:
    """The row as exactly `width` texts."""
    return [cell_at(row, column) for column in range(width)]


def _spread_over_groups(grid: list[list[str]], level: int) -> None:
    """Copies each word of one row into the empty cells to its right, as far as the headings below it run on."""
    upper = grid[level]
    lower = grid[level + 1]
    for column in range(1, len(upper)):
        starts_a_group_above = any(row[column] and row[column] != row[column - 1] for row in grid[:level])
        if not upper[column] and lower[column] and lower[column - 1] and not starts_a_group_above:
            upper[column] = upper[column - 1]


def looks_like_a_level(heading: str) -> bool:
    """Whether a heading that has no meaning yet speaks of sound, or is in decibels."""
    unit = parse_unit(split_off_unit(tidy(heading))[1])
    return bool(unit and unit.dimension.endswith("level")) or says("level", heading)
