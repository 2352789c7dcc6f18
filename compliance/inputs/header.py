"""Where a table has its header, which may take two or three rows, and what each column is headed."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from compliance.core.errors import ComplianceError
from compliance.inputs.frequencies import NOMINAL, Band
from compliance.inputs.grid import NOT_CALCULATED, STRUCK, Merge, Row
from compliance.inputs.headings import Target, Vocabulary, band_among_words, bare_band, split_off_unit, tidy
from compliance.inputs.words import is_word, says
from compliance.quantities.units import Unit, parse_unit

HEAD_ROWS = 60  # the header is looked for in these
_MOST_ROWS = 3
_MOST_SCORED = 300
PLAIN_NUMBER = re.compile(r"[-+]?\d+([.,]\d+)?")
# Such as `4¹`, `<58`, `58 dB(A)` and `0,70 (MH)`.
_MARKED_NUMBER = re.compile(r"[<>≤≥~]?\s*[-+−]?\d+([.,]\d+)?\s*(dB\w?|B|k?W)?\s*(\(.{1,12}\))?[⁰¹²³⁴-⁹⁾*†)]*")


@dataclass(frozen=True)
class Header:
    top: int  # its first row, counted from 0
    first_data: int
    parts: list[tuple[str, ...]]  # of each heading, from the top down
    units: list[str]
    has_units: bool  # in a row of their own
    score: float
    surroundings: str  # the text above it

    @property
    def headings(self) -> list[str]:
        return [joined(parts) for parts in self.parts]


def joined(parts: Sequence[str]) -> str:
    return " ".join(parts)


def filled(row: Row) -> list[str]:
    return [cell.strip() for cell in row if cell and cell.strip()]


def cell_at(row: Row, column: int) -> str:
    return (row[column] or "").strip() if column < len(row) else ""


def has_figures(row: Row) -> bool:
    """Whether a row has numbers that are not just the bands of a heading."""
    numbers = [cell for cell in filled(row) if PLAIN_NUMBER.fullmatch(cell)]
    return bool(numbers) and not is_spectrum(filled(row))


def is_figure(cell: str) -> bool:
    """Whether a cell stands for a number, even one that cannot be used as it is."""
    return cell == NOT_CALCULATED or bool(_MARKED_NUMBER.fullmatch(cell.replace(STRUCK, "")))


def has_values(row: Row) -> bool:
    """Whether a row has figures, with marks or without."""
    cells = filled(row)
    return any(map(is_figure, cells)) and not is_spectrum(cells)


def names_products(heading: str) -> bool:
    return heading.lower() == "id" or is_word("name", heading)


def is_spectrum(cells: Sequence[str]) -> bool:
    """Whether the numbers among these cells are bands. A few may have odd labels."""
    cells = cells[:_MOST_SCORED]
    bands = [band.band for cell in cells if (band := bare_band(cell))]
    numbers = [float(cell.replace(",", ".")) for cell in cells if PLAIN_NUMBER.fullmatch(cell)]
    if len(set(bands)) < 3:
        return False
    rises_far = numbers == sorted(set(numbers)) and max(bands) >= 8 * min(bands)
    return len(bands) >= len(numbers) - 1 or rises_far


def meaning_of(parts: Sequence[str], vocabulary: Vocabulary) -> Target | Band | None:
    """That of a heading as a whole, or else of its lower rows: a word over several columns may only group them."""
    for start in range(len(parts)):
        heading = joined(parts[start:])
        if start and not bare_band(parts[-1]) and changes_the_meaning(parts[start - 1]):
            return None
        if (found := vocabulary.resolve(heading)) or vocabulary.renaming(heading) is not None:
            return found._replace(about=joined(parts[:start])) if isinstance(found, Band) else found
        if (band := band_among_words(heading)) and band.about and bare_band(parts[-1]):
            return band
    return None


def changes_the_meaning(words: str) -> bool:
    """Whether words above a heading make it something other than the product's own figure."""
    return any(says(kind, words) for kind in ("limit", "quiet_mode", "other_spectrum"))


def _recognised(parts: Sequence[str], vocabulary: Vocabulary) -> object:
    """What a heading stands for, as something that is equal for headings that mean the same."""
    heading = joined(parts)
    if not heading or PLAIN_NUMBER.fullmatch(heading):
        return None
    try:
        # A heading under "Limit" is not read, but shows as well as any that these rows are the header.
        found = meaning_of(parts, vocabulary) or (vocabulary.resolve(parts[-1]) if len(parts) > 1 else None)
    except ComplianceError:
        return heading
    if isinstance(found, Target):
        return found.name
    return heading if vocabulary.renaming(heading) is not None else None


def score(columns: Sequence[Sequence[str]], vocabulary: Vocabulary) -> float:
    """How much these headings look like a header: 1 for each name, and a half for each band."""
    columns = [parts for parts in columns if parts][:_MOST_SCORED]
    lowest = [parts[-1] for parts in columns]
    meanings = {_recognised(parts, vocabulary): len(joined(parts)) > 1 for parts in columns}
    # A lone letter is as likely a class as the name C or R.
    names = sum(1 if is_word_ else 0.4 for meaning, is_word_ in meanings.items() if meaning)
    names += 0.5 * any(is_word("name", cell) for cell in lowest)
    bands = {band for parts in columns if (band := band_among_words(joined(parts))) and band.band in NOMINAL}
    has_numbers = any(PLAIN_NUMBER.fullmatch(cell) for parts in columns for cell in parts)
    if has_numbers and not is_spectrum(lowest):
        return names / 4
    return names + (len(bands) / 2 if len(bands) >= 3 else 0)


def _score_of_row(row: Row, vocabulary: Vocabulary) -> float:
    return score([(cell,) for cell in filled(row)], vocabulary)


def units_in(row: Row) -> list[str]:
    return [re.sub(r"^[\[(](.*)[\])]$", r"\1", (cell or "").strip()) for cell in row]


def is_row_of_units(row: Row, above: Row = ()) -> bool:
    """A cell that only repeats the heading above it, as one of a merged range does, counts as empty."""
    own = ["" if cell == cell_at(above, column) else cell for column, cell in enumerate(units_in(row))]
    cells = filled(own)
    units = [cell for cell in cells if parse_unit(cell) not in (None, Unit("")) and cell != "B"]
    if not units or any(PLAIN_NUMBER.fullmatch(cell) for cell in cells):
        return False
    others = [cell for cell in cells if not parse_unit(cell) and not is_word("unit_column", cell.removesuffix("s"))]
    return not others or (not own[0] and len(others) <= len(units))


def find_header(rows: Sequence[Row], vocabulary: Vocabulary, merges: Sequence[Merge] = ()) -> Header | None:
    """The row that looks most like a header, with those beside it that make it mean more."""
    head = rows[:HEAD_ROWS]
    widths = [len(filled(row)) for row in head]
    if not any(widths):
        return None
    scores = [
        _score_of_row(row, vocabulary) if 2 * width >= max(widths) else 0
        for row, width in zip(head, widths, strict=True)
    ]
    best = max(range(len(head)), key=lambda index: (scores[index], widths[index]) if scores[index] >= 1 else (0, 0))
    if scores[best] < 1:
        best = next(index for index, width in enumerate(widths) if 2 * width > max(widths))
    top, bottom, parts, merit = _best_span(rows, best, vocabulary, merges)
    has_units = bottom + 1 < len(rows) and is_row_of_units(rows[bottom + 1], rows[bottom])
    units = units_in(rows[bottom + 1]) if has_units else []
    units = ["" if unit == cell_at(rows[bottom], column) else unit for column, unit in enumerate(units)]
    above = " ".join(cell for row in head[:top] for cell in dict.fromkeys(filled(row)))
    return Header(top, bottom + 1 + has_units, parts, units, has_units, merit, above)


def _best_span(
    rows: Sequence[Row], row: int, vocabulary: Vocabulary, merges: Sequence[Merge]
) -> tuple[int, int, list[tuple[str, ...]], float]:
    """The rows of the header round `row`. It takes more than one only if they mean more, or a merge joins them."""
    candidates = []
    for top, bottom in _spans(rows, row):
        parts = _stacked(rows[top : bottom + 1])
        has_units = bottom + 1 < len(rows) and is_row_of_units(rows[bottom + 1], rows[bottom])
        is_cut = any(merge.top < edge <= merge.bottom for merge in merges for edge in (top, bottom + 1 + has_units))
        is_cut = is_cut or _divides_the_headings(rows, bottom + 1)
        candidates.append((not is_cut, score(parts, vocabulary), top - bottom, top, bottom, parts))
    _whole, merit, _height, top, bottom, parts = max(candidates, key=lambda candidate: candidate[:3])
    return top, bottom, parts, merit


def _divides_the_headings(rows: Sequence[Row], index: int) -> bool:
    """Whether a row names no product and has words over columns of figures, as `Cooling` and `Heating` under `LWA`."""
    if index + 1 >= len(rows) or not _can_be_headings(rows, index, is_below=True):
        return False
    over_figures = {cell_at(rows[index], at) for at, cell in enumerate(rows[index + 1]) if is_figure(cell or "")}
    return sum(bool(re.match(r"[^\W\d]{2}", cell)) for cell in over_figures) > 1 and not has_values(rows[index])


def _spans(rows: Sequence[Row], row: int) -> Iterator[tuple[int, int]]:
    yield row, row
    for top in range(max(0, row - _MOST_ROWS + 1), row + 1):
        for bottom in range(row, min(top + _MOST_ROWS, len(rows) - 1)):
            others = [index for index in range(top, bottom + 1) if index != row]
            if others and all(_can_be_headings(rows, index, is_below=index > row) for index in others):
                yield top, bottom


def _can_be_headings(rows: Sequence[Row], index: int, is_below: bool) -> bool:
    row = rows[index]
    if not filled(row) or has_figures(row):
        return False
    if is_below:
        # A product has its name at the start of its row, where a further row of headings has nothing new.
        first = next(column for column, cell in enumerate(rows[index - 1]) if cell and cell.strip())
        is_product = cell_at(row, first) not in ("", cell_at(rows[index - 1], first)) and not names_products(
            cell_at(row, first)
        )
        return not is_product and not is_row_of_units(row, rows[index - 1])
    # A lone text at the start of a row is a title.
    return len(filled(row)) > 1 or not cell_at(row, 0)


def _stacked(rows: Sequence[Row]) -> list[tuple[str, ...]]:
    """Each column's cells from the top down. A word over a group of columns counts for each of them."""
    width = max(map(len, rows))
    grid = [[cell_at(row, column) for column in range(width)] for row in rows]
    for level in reversed(range(len(grid) - 1)):
        upper, lower = grid[level], grid[level + 1]
        for column in range(1, width):
            starts_a_group_above = any(row[column] and row[column] != row[column - 1] for row in grid[:level])
            if not upper[column] and lower[column] and lower[column - 1] and not starts_a_group_above:
                upper[column] = upper[column - 1]
    return [tuple(dict.fromkeys(row[column] for row in grid if row[column])) for column in range(width)]


def looks_like_a_level(heading: str) -> bool:
    """Whether a heading that has no meaning yet speaks of sound, or is in decibels."""
    unit = parse_unit(split_off_unit(tidy(heading))[1])
    return bool(unit and unit.dimension.endswith("level")) or says("level", heading)
