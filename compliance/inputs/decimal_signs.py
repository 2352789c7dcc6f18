"""Whether `1,250` is 1.25 or 1250, by what the other cells of its column and its file show."""

from collections.abc import Iterable
from typing import NamedTuple

import polars as pl

from compliance.inputs.columns import as_text
from compliance.inputs.values import AMBIGUOUS, GROUPED_TEXT, Conventions, day_order

_DECIMAL_TEXT = r"^\s*[-+−]?(?:\d+\.\d?0|0\.\d*0)(?:[^\d.,]|$)"  # such as 0.50, whose point cannot group thousands
_FEW_CELLS = 10  # which Python looks through sooner than polars does


class OwnConventions(NamedTuple):
    """The conventions of one column, with an example of any cell that the user should hear about."""

    conventions: Conventions
    borrowed: str | None = None  # a cell that counts as a thousand only because of other columns
    unclear: str | None = None  # a cell that nothing settles


class _DecimalSigns(NamedTuple):
    """Whether some cell clearly has a decimal comma, and whether some clearly has a decimal point."""

    comma: bool
    point: bool


def find_conventions(
    numbers: Iterable[pl.Series], dates: Iterable[pl.Series], stated: str | None, separator: str
) -> Conventions:
    """What a file's unambiguous cells say about its ambiguous ones.

    Args:
        numbers: The columns that hold numbers.
        dates: The columns that hold dates.
        stated: What --decimal says: "comma", "point" or nothing.
        separator: That of a text file. It is empty for a workbook or YAML, whose numbers are typed. They have a
            point whatever their author's habit, so there a point says nothing.
    """
    day_first = day_order(text for column in dates for text in as_text(column).drop_nulls().unique())
    if stated == "comma":
        return Conventions("decimal", "thousands" if separator else "decimal", day_first)
    if stated:
        return Conventions("thousands", "decimal", day_first)
    signs = _decimal_signs(numbers)
    conventions = _of_text_file(signs, separator) if separator else _of_typed_file(signs)
    return conventions._replace(day_first=day_first)


def _of_text_file(signs: _DecimalSigns, separator: str) -> Conventions:
    if signs.comma and signs.point:
        return Conventions(comma=None, point=None)
    if signs.comma:
        return Conventions(comma="decimal", point="thousands")
    if signs.point:
        return Conventions(comma="thousands", point="decimal")
    # Commas part the cells only where the decimal sign is a point.
    return Conventions(comma=None, point="decimal" if separator == "," else None)


def _of_typed_file(signs: _DecimalSigns) -> Conventions:
    if signs.comma:
        return Conventions(comma="decimal", point="decimal" if signs.point else None)
    return Conventions(comma=None, point="decimal")


def conventions_of(column: pl.Series, of_file: Conventions, separator: str) -> OwnConventions:
    """The conventions of one column of numbers.

    What makes `1,500` a thousand should come from its own column. The rest of the file can only suggest it.
    """
    if column.dtype != pl.String or ("thousands" not in (of_file.comma, of_file.point) and _is_short(column)):
        return OwnConventions(of_file)
    if not separator and (grouped := _grouped_text(column)):
        return OwnConventions(of_file._replace(point=None), unclear=grouped)
    ambiguous = column.str.extract(rf"^\s*[-+−]?({AMBIGUOUS})(?:[^\d.,]|$)").drop_nulls()
    if ambiguous.is_empty() and "thousands" not in (of_file.comma, of_file.point):
        return OwnConventions(of_file)
    signs = _decimal_signs([column])
    if separator and signs.comma != signs.point:
        return OwnConventions(_of_text_file(signs, separator)._replace(day_first=of_file.day_first))
    return _borrowed_from_file(ambiguous, of_file, separator)


def _is_short(column: pl.Series) -> bool:
    """A quick test for a few cells: none is as long as `1.250`, the shortest that can be read in two ways."""
    return len(column) < _FEW_CELLS and all(len(text or "") < len("1.250") for text in column)


def _borrowed_from_file(ambiguous: pl.Series, of_file: Conventions, separator: str) -> OwnConventions:
    """The conventions of a column whose own cells settle nothing.

    A sign keeps its meaning of thousands only if a cell is at hand to tell the user about.
    """
    with_comma = _first_with(",", ambiguous)
    with_point = _first_with(".", ambiguous)
    own = of_file
    borrowed = None
    if own.comma == "thousands":
        # Semicolons are the sign of a country with decimal commas, whatever another column has.
        borrowed = None if separator == ";" else with_comma
        if not borrowed:
            own = own._replace(comma=None)
    if own.point == "thousands":
        borrowed = with_point
        if not borrowed:
            own = own._replace(point=None)
    if own.comma is None and with_comma:
        return OwnConventions(own, borrowed, unclear=with_comma)
    return OwnConventions(own, borrowed, unclear=with_point if own.point is None else None)


def _first_with(sign: str, texts: pl.Series) -> str | None:
    return next(iter(texts.filter(texts.str.contains(sign, literal=True))), None)


def _are_a_few_whole_numbers(column: pl.Series) -> bool:
    return len(column) < _FEW_CELLS and all(text is None or text.isdigit() for text in column)


def _decimal_signs(columns: Iterable[pl.Series]) -> _DecimalSigns:
    texts = [column for column in columns if column.dtype == pl.String and not _are_a_few_whole_numbers(column)]
    if not texts:
        return _DecimalSigns(comma=False, point=False)
    digits = pl.concat(texts).drop_nulls().unique().str.extract(r"^\s*[-+−]?([\d.,]*[.,]\d+)(?:[^\d.,]|$)")
    clear = digits.filter(~digits.str.contains(f"^(?:{AMBIGUOUS})$"))
    return _DecimalSigns(clear.str.contains(r"^[\d.]*,\d+$").any(), clear.str.contains(r"^[\d,]*\.\d+$").any())


def _grouped_text(column: pl.Series) -> str | None:
    """A text such as `1.250` among typed numbers, unless another text such as `0.50` shows a decimal point."""
    grouped = column.str.extract(GROUPED_TEXT).drop_nulls()
    return None if grouped.is_empty() or column.str.contains(_DECIMAL_TEXT).any() else str(grouped[0])
