"""The rows of a table that are no products: totals, means, notes and footers."""

import math
import re
import statistics
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from functools import cache
from itertools import pairwise

from compliance.inputs.grid import Row
from compliance.inputs.header import PLAIN_NUMBER, cell_at, filled
from compliance.inputs.words import is_word, starts_with, telling_words
from compliance.quantities import glossary

_FOOTNOTE = re.compile(r"(\(?\d{1,2}\)|\[\d{1,2}\]|\*+\)?|[⁰¹²³⁴-⁹]+⁾?\)?|[†‡©])\s*\S")
_FIGURE = re.compile(r"[-+−#=]?[\d.,]|#")
_LONGEST_LABEL = 40
_WORDS_OF_A_SENTENCE = 5
LAST_ROWS = 50  # the footer is looked for in these
_MOST_SUMMARIES = 200


def _energy_sum(levels: Sequence[float]) -> float:
    return 10 * math.log10(sum(10 ** (min(level, 300) / 10) for level in levels) or 1)


def _energy_mean(levels: Sequence[float]) -> float:
    return _energy_sum(levels) - 10 * math.log10(len(levels))


_STATISTICS: dict[str, tuple[Callable[[Sequence[float]], float], ...]] = {
    "total": (math.fsum, _energy_sum),
    "mean": (statistics.fmean, statistics.median, _energy_mean),
    "spread": (statistics.stdev, statistics.pstdev),
    "count": (len,),
    "least": (min,),
    "greatest": (max,),
}
_COULD_BE_A_NAME = ("least", "greatest")  # a product may well be called Max


def summary_kind(label: str) -> str | None:
    """The statistic that a whole label names, such as `Mean value:` or `Average (n = 12)`."""
    if not 1 < len(label) <= _LONGEST_LABEL and label not in ("Ø", "ø"):
        return None
    bare = re.sub(r"\(.*\)", "", label)
    spellings = (bare, " ".join(telling_words(bare)))
    return next((kind for kind in _STATISTICS for text in spellings if text and is_word(kind, text)), None)


def _number(cell: str) -> float | None:
    return float(cell.replace(",", ".")) if PLAIN_NUMBER.fullmatch(cell) else None


def _agreements(
    statistics: Sequence[Callable[[Sequence[float]], float]], row: Row, above: Sequence[Row]
) -> Iterator[bool]:
    """For each figure in the row, whether it is one of these statistics of its column, to the digits that it shows."""
    for column in range(len(row)):
        cell = cell_at(row, column)
        if (shown := _number(cell)) is None:
            continue
        values = [value for each in above if (value := _number(cell_at(each, column))) is not None]
        half_a_digit = 0.5 * 10 ** -len(re.split("[.,]", cell + ".")[1]) + 1e-9
        yield len(values) > 1 and any(abs(statistic(values) - shown) <= half_a_digit for statistic in statistics)


def _adds_up(kind: str, row: Row, above: Sequence[Row]) -> bool:
    return any(_agreements(_STATISTICS[kind], row, above))


def _sums_up_a_group(label: str, row: Row, above: Sequence[Row]) -> bool:
    """Whether a row among the products is a statistic of those above. The less its label says, the more must add up."""
    if kind := summary_kind(label):
        return kind not in _COULD_BE_A_NAME and _adds_up(kind, row, above)
    # "Total lot 1" may be one, but "Total 3000" is a model.
    kind = next((kind for kind in ("total", "mean") if starts_with(kind, label)), None)
    if not kind or not re.match(r"\S+\s+\D", label):
        return False
    agreements = list(_agreements(_STATISTICS[kind][:1], row, above))
    return bool(agreements) and all(agreements)


def _label(row: Row, name_columns: Collection[int]) -> str | None:
    """The one text of a row that otherwise has only figures, and names no product besides."""
    cells = filled(row)
    label = cells[0]
    if label[0].isdigit() or len(label) > _LONGEST_LABEL or len(cells) == 1:
        return None
    if not all(cell == label or _FIGURE.match(cell) or cell in "-–" for cell in cells[1:]):
        return None
    names = {cell_at(row, column) for column in name_columns} - {"", label}
    return None if names or not any(_FIGURE.match(cell) for cell in cells[1:]) else label


def _is_note(row: Row, stands_apart: bool) -> bool:
    """Text under a table. A product without figures is none: it must be named as lacking them."""
    cells = filled(row)
    first = cells[0]
    if _FOOTNOTE.match(first) or (first.endswith(":") and starts_with("note", first)):
        return len(cells) <= 2 or not any(PLAIN_NUMBER.fullmatch(cell) for cell in cells)
    if any(PLAIN_NUMBER.fullmatch(cell) for cell in cells):
        return False
    if is_word("note", first) or (starts_with("note", first) and ":" in first):
        return True
    return stands_apart and (first.endswith(".") or ":" in first or len(first.split()) >= _WORDS_OF_A_SENTENCE)


def set_aside(rows: Mapping[int, Row], name_columns: Collection[int], is_whole: bool = True) -> list[int]:
    """The numbers of the rows that are no products; `rows` has no empty ones.

    At the end of a table, or of a block of rows, the label is enough. Among the products, and for a label that could be a product's name,
    the figures must add up too, which only the whole table can show.
    """
    trailing = _trailing(rows, name_columns, is_whole)
    end = min(trailing, default=math.inf)
    if not is_whole:
        return trailing
    among: list[int] = []
    products: list[Row] = []
    group_start, group_is_summed = 0, False
    for number in (number for number in rows if number < end):
        row = rows[number]
        label = _claimed_label(row, name_columns) if len(among) < _MOST_SUMMARIES else None
        ends_a_block = (
            label and products and number + 1 not in rows and summary_kind(label) not in (None, *_COULD_BE_A_NAME)
        )
        if label and (
            ends_a_block or any(_sums_up_a_group(label, row, above) for above in (products[group_start:], products))
        ):
            among.append(number)
            group_is_summed = True
            continue
        if group_is_summed:
            group_start, group_is_summed = len(products), False
        products.append(row)
    return among + trailing


def _claimed_label(row: Row, name_columns: Collection[int]) -> str | None:
    first = next(cell for cell in row if cell and not cell.isspace())
    return _label(row, name_columns) if _could_be_a_label(first.lstrip().partition(" ")[0]) else None


def _could_be_a_label(first_word: str) -> bool:
    """A quick test, since it is made of every row."""
    return first_word[:3].casefold() in _first_letters()


@cache
def _first_letters() -> frozenset[str]:
    labels = (label for kind in _STATISTICS for label in glossary.words(kind))
    return frozenset(label.partition(" ")[0][:3].casefold() for label in labels)


def _trailing(rows: Mapping[int, Row], name_columns: Collection[int], is_whole: bool) -> list[int]:
    numbers = list(rows)
    last_with_figures = max(
        (n for n in numbers[-LAST_ROWS:] if any(map(PLAIN_NUMBER.fullmatch, filled(rows[n])))), default=0
    )
    after_a_gap = min(
        (n for before, n in pairwise(numbers[-LAST_ROWS - 1 :]) if n > before + 1 and n > last_with_figures),
        default=math.inf,
    )
    found: list[int] = []
    extremes: list[tuple[int, str]] = []
    # The first row is always a product: a table that has nothing else has nothing to sum up.
    for number in reversed(numbers[1:][-LAST_ROWS:]):
        label = _label(rows[number], name_columns)
        kind = summary_kind(label) if label else None
        if not kind and not _is_note(rows[number], stands_apart=number >= after_a_gap):
            break
        found.insert(0, number)
        if kind in _COULD_BE_A_NAME:
            extremes.append((number, kind))
    products = [rows[number] for number in numbers[: len(numbers) - len(found)]]
    names = [number for number, kind in extremes if not (is_whole and _adds_up(kind, rows[number], products))]
    return [number for number in found if number not in names]
