"""What speaks against ranking a table's prices as they stand."""

import re
from collections.abc import Iterator

import polars as pl

from compliance.core.errors import shorten
from compliance.core.language import Sentence
from compliance.inputs.header import cell_at, filled
from compliance.inputs.heading_text import split_off_unit, tidy
from compliance.inputs.meaning.bindings import Bindings, cell_text
from compliance.inputs.price_terms import (
    A_DATE,
    MOST_COLUMNS,
    is_an_amount,
    largest_amount,
    names_a_unit_of_sale,
    rough_amount,
    stated_taxes,
    words_about_prices,
)
from compliance.inputs.words import is_word, says, starts_with

_WITH_TAX_AND_DELIVERY = 1.5  # a total may be this many times the sum of its prices


def further_prices(found: Bindings, headed: list[int]) -> list[int]:
    """The unread columns that are headed like a price or a total, and have a figure that could be another one."""
    price = rough_amount(cell_text(headed[0])) if headed else pl.lit(0)
    further = []
    for position in found.unread()[:MOST_COLUMNS]:
        heading = found.raw.headings[position]
        amount = rough_amount(cell_text(position))
        if says("price", heading):
            could_be_one = amount.is_not_null() & ~cell_text(position).str.contains(A_DATE)
        elif not split_off_unit(tidy(heading))[1] and says("sum_of_money", heading):
            # "Total thickness" or "U-value" is told from a sum of money by being less than the price.
            could_be_one = amount >= price
        else:
            continue
        is_another = cell_text(position).ne_missing(cell_text(headed[0])) if headed else True
        if found.raw.in_any_row(could_be_one & is_another):
            further.append(position)
    return further


def doubts_about(found: Bindings, position: int) -> Iterator[str]:
    """Each reason, as a sentence, why this column may not hold the price of a whole lot on one set of terms."""
    raw = found.raw
    unread = found.unread()[:MOST_COLUMNS]
    for text in (raw.headings[position], raw.unit_below(position), words_about_prices(raw.surroundings)):
        if names_a_unit_of_sale(text):
            yield Sentence("The words '{words}' may speak of one unit.", words=shorten(text))
    for other in _columns_about_units(found, unread):
        yield Sentence("By column {column}, the price may be for one unit.", column=found.quoted([other]))
    if _has_a_larger_total(found, position):
        yield Sentence("The total below the table is far more than its prices.")
    if len(stated_taxes(raw, position, unread)) > 1:
        yield Sentence("The prices are said to be with tax in one place, and without in another.")
    yield from _doubts_by_column(found, unread)


def _doubts_by_column(found: Bindings, unread: list[int]) -> Iterator[str]:
    for position in unread:
        cells = found.raw.texts_in(position)
        words, _unit = split_off_unit(tidy(found.raw.headings[position]))
        if is_word("changes_a_price", words) and any(map(is_an_amount, cells)):
            yield Sentence("Column {column} may add to the price, or take from it.", column=found.quoted([position]))
        if any(says("withdrawn", cell) for cell in cells):
            yield Sentence(
                "By column {column}, an offer may be withdrawn; if so, remove its row.", column=found.quoted([position])
            )


def _columns_about_units(found: Bindings, unread: list[int]) -> Iterator[int]:
    """Those that have a number of units other than one, or say what a unit is, as `m²` does."""
    counts = [position for position in unread if starts_with("ordered", found.raw.headings[position])]
    for position in unread:
        cell = cell_text(position)
        if position in counts:
            if found.raw.in_any_row(cell.str.contains(r"^\d") & (rough_amount(cell) > 1)):
                yield position
        elif _names_units(found, position, has_counts=bool(counts)):
            yield position


def _names_units(found: Bindings, position: int, has_counts: bool) -> bool:
    """Whether a column's texts name a unit of sale. "Piece" says nothing more where the pieces are counted."""
    heading = found.raw.headings[position]
    cells = found.raw.texts_in(position)
    if is_word("unit_column", heading) or is_word("sales_unit_column", heading) or says("price", heading):
        return any(names_a_unit_of_sale(cell) or (is_word("piece", cell) and not has_counts) for cell in cells)
    return any(names_a_unit_of_sale(words_about_prices(cell)) for cell in cells)


def _has_a_larger_total(found: Bindings, position: int) -> bool:
    totals = [cell_at(row, position) for row in found.raw.skipped if starts_with("total", filled(row)[0])]
    figures = [total for total in totals if re.search(r"\d", total)]
    if not figures:
        return False
    least = largest_amount(figures) / _WITH_TAX_AND_DELIVERY
    return found.raw.in_any_row(rough_amount(cell_text(position)).sum().is_between(1, least, closed="left"))
