"""Gives each rating that a form states to the product that it rates."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from compliance.core.errors import shorten
from compliance.core.language import Sentence
from compliance.inputs.grid import Place, column_letter
from compliance.inputs.layout.printed_ratings import Statement
from compliance.inputs.layout.rating_labels import can_be_checked
from compliance.quantities.fields import fold

_MOST_NAMED = 8  # cells or products in one notice

_Placed = tuple[int | None, Statement]  # with the column of the product that it rates, if any


@dataclass
class Ratings:
    """The products' stated ratings, and notices of the statements that could not be used."""

    values: dict[str, dict[int, str]] = field(default_factory=dict)  # by heading, then by the product's column
    notices: list[str] = field(default_factory=list)


def assign(statements: Sequence[Statement], products: Mapping[int, str], spectra: Collection[str]) -> Ratings:
    """The ratings of each product.

    Args:
        statements: What the form states.
        products: Each product's name, by its column.
        spectra: The names of the spectra in the table, or nothing if they are not known yet.
    """
    by_name: dict[str, dict[int, list[Statement]]] = {}
    unplaced = []
    for product, each in _placed(statements, products):
        # "Background LpA = 30" is not the product's. Further words are let pass only if the bands give the rating too.
        if product is not None and (each.rating.is_exact or can_be_checked(each.rating, spectra)):
            by_name.setdefault(each.rating.name, {}).setdefault(product, []).append(each)
        else:
            unplaced.append(each)
    ratings = Ratings()
    for name, by_product in by_name.items():
        _add(ratings, name, by_product)
    if unplaced:
        ratings.notices.append(_about_unplaced(unplaced))
    return ratings


def _placed(statements: Sequence[Statement], products: Mapping[int, str]) -> Iterator[_Placed]:
    """The values of one label are placed together: by their products' names if any has one, or else by column."""
    by_label: dict[tuple[Place, str], list[Statement]] = {}
    for each in statements:
        by_label.setdefault((each.label_at, each.rating.name), []).append(each)
    for of_label in by_label.values():
        place = _by_owner if any(each.owner for each in of_label) else _by_column
        yield from place(of_label, products)


def _by_owner(statements: Sequence[Statement], products: Mapping[int, str]) -> list[_Placed]:
    columns = {fold(name): column for column, name in products.items()}
    return [(columns.get(fold(each.owner)), each) for each in statements]


def _by_column(statements: Sequence[Statement], products: Mapping[int, str]) -> list[_Placed]:
    underneath = [each for each in statements if each.value_at[1] in products]
    if underneath:
        return [(each.value_at[1], each) for each in underneath]
    if len(products) == 1:
        # Further figures after a label are its terms, as in `Rw (C; Ctr) | 47 | -2 | -6`.
        return [(min(products), statements[0])]
    return [(None, each) for each in statements]


def _add(ratings: Ratings, name: str, by_product: Mapping[int, Sequence[Statement]]) -> None:
    """Adds one rating, with a single value for each product."""
    every = [each for own in by_product.values() for each in own]
    # Labels may differ in their units, and then each value keeps its own.
    heading = every[0].rating.heading if len({each.rating.unit for each in every}) == 1 else name
    for product, own in by_product.items():
        values = [_with_unit(each) if heading == name else each.value for each in own]
        value = _one_value(values)
        if value is None:
            # This is no number, so that whatever depends on it is indeterminate.
            value = " / ".join(dict.fromkeys(values))
            ratings.notices.append(
                Sentence(
                    "the cells {cells} differ in `{name}`: '{text}'. Keep the right one",
                    cells=_cells(own),
                    name=name,
                    text=shorten(value),
                )
            )
        ratings.values.setdefault(heading, {})[product] = value


def _with_unit(statement: Statement) -> str:
    unit = statement.rating.unit
    lacks_its_unit = unit not in ("", "-") and statement.value[-1].isdigit()
    return f"{statement.value} {unit}" if lacks_its_unit else statement.value


def _one_value(values: Sequence[str]) -> str | None:
    """The fullest of values that say the same, or None if they differ.

    >>> _one_value(["47", "47 (-2; -6) dB"]), _one_value(["47", "48"])
    ('47 (-2; -6) dB', None)
    """
    fullest = max(values, key=lambda value: (len(_numbers(value)), len(value)))
    agree = all(_numbers(fullest)[: len(numbers) or None] == numbers for numbers in map(_numbers, values))
    return fullest if agree else None


def _numbers(value: str) -> list[float]:
    texts = re.findall(r"-?\d+(?:\.\d+)?", re.sub("[−–]", "-", value).replace(",", "."))
    return [float(text) for text in texts]


def _about_unplaced(statements: Sequence[Statement]) -> str:
    owners = list(dict.fromkeys(f"'{shorten(each.owner)}'" for each in statements if each.owner))
    cause = Sentence("they may rate something else")
    if owners:
        cause = Sentence("they rate {others}, and not these bands", others=", ".join(owners[:_MOST_NAMED]))
    return Sentence("the cells {cells} are not read: {cause}", cells=_cells(statements), cause=cause)


def _cells(statements: Sequence[Statement]) -> str:
    """Where the values stand, such as `B4, C4`."""
    places = list(dict.fromkeys(each.value_at for each in statements))
    return ", ".join(f"{column_letter(column)}{index + 1}" for index, column in places[:_MOST_NAMED])
