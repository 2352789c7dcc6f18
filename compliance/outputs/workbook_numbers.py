"""The number formats of a workbook, and the numbers among the texts of a kept column."""

import re
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import polars as pl

from compliance.core.language import number

_COUNTS = ("rank", "dof")
_AMOUNTS = ("price", "score")
_RISKS = ("conforming", "accepted", "consumer_risk", "producer_risk", "chance")
_SMALL = ("sensitivity", "contribution")
_MOST_DIGITS = 11  # a longer run is a code, such as an EAN, and Excel would show it with an exponent
_PLAIN = re.compile(r"-?(?:0|[1-9]\d*)(?:(?P<sign>[.,])(?P<decimals>\d+))?", re.ASCII)
_MAY_BE_GROUPED = re.compile(r"-?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)  # 1,250 may be above a thousand


class Number(NamedTuple):
    value: float
    pattern: str  # the format that shows it as it was written


CellReader = Callable[[str], Number | None]


def number_format(heading: str) -> str:
    """Excel's format for the decimal numbers under one of a result's headings. The cells keep all their digits."""
    if heading == "margin":
        return "+0.0###;-0.0###;0.0"
    if heading == "probability":  # no measurement shows 0 or 100
        return f'[>0.999]"> {number(99.9)}%";[<0.001]"< {number(0.1)}%";0.0#%'
    if heading == "share":
        return "0.0%"
    if heading in _RISKS:
        return "0.0##%"
    if heading in _AMOUNTS:
        return "#,##0.00##"
    if heading in _SMALL:
        return "0.00000"
    return "0" if heading in _COUNTS else "0.0###"


def reader_of(cells: pl.Series) -> CellReader:
    """Finds the numbers of a kept column. Whatever might be a code, or might mean two numbers, stays text.

    >>> read = reader_of(pl.Series(["5,50", "12", "n/a"]))
    >>> read("5,50"), read("n/a"), reader_of(pl.Series(["007", "12"]))("12"), reader_of(pl.Series(["1,250"]))("1,250")
    (Number(value=5.5, pattern='0.00'), None, None, None)
    """
    texts = cells.drop_nulls().str.strip_chars().unique()
    are_codes = texts.str.contains(rf"^(?:0\d+|\d{{{_MOST_DIGITS + 1},}})$").any()
    found = (_PLAIN.fullmatch(text) for text in texts if not _MAY_BE_GROUPED.fullmatch(text))
    signs = {each["sign"] for each in found if each and each["sign"]}
    return partial(_number, signs.pop() if len(signs) == 1 else None) if not are_codes else _no_number


def _no_number(_text: str) -> None:
    return None


def _number(decimal_sign: str | None, text: str) -> Number | None:
    found = _PLAIN.fullmatch(text.strip())
    if found is None or found["sign"] not in (None, decimal_sign) or len(found[0]) > _MOST_DIGITS + 5:
        return None
    decimals = found["decimals"] or ""
    return Number(float(found[0].replace(",", ".")), "0." + "0" * len(decimals) if decimals else "0")
