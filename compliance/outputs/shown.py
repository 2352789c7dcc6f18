"""A check's numbers as text, with enough digits that they never contradict its verdict."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from compliance.core.language import number, with_unit
from compliance.core.rounding import PLACES, round_half_up, settle
from compliance.wording.comparisons import percentage


class ShownCheck(NamedTuple):
    """The numbers of one check as they are printed. A text is empty where the check has no such number."""

    result: str
    limit: str
    margin: str
    probability: str


def shown_check(row: Mapping[str, Any]) -> ShownCheck:
    """Words the numbers of a `CheckRow`, in the current language.

    A value that fails by a hair gets the decimals that show it:

    >>> row = {"value": 85.004, "unit": "dB", "u": None, "U": None, "lower": None, "upper": 85.0, "signs": None}
    >>> shown_check({**row, "margin": -0.004, "probability": None})
    ShownCheck(result='85.004 dB', limit='≤ 85 dB', margin='-0.004', probability='')
    """
    places = _places_needed(row, least=2 if row["unit"] == "dB" else 3)
    digits = _Digits(places, may_be_coefficient=not row["unit"] and row["u"] is not None)
    probability = "" if row["probability"] is None else percentage(row["probability"], 95)
    return ShownCheck(_result(row, digits), _limits(row, digits), _margin(row["margin"], places), probability)


@dataclass(frozen=True)
class _Digits:
    """How the value, U and the limits of one check are written."""

    places: int  # the most decimals
    may_be_coefficient: bool

    def of(self, value: float) -> str:
        """A coefficient keeps both its decimals, as in 0.80."""
        is_coefficient = self.may_be_coefficient and abs(value) <= 1.5 and settle(value * 100) % 1 == 0
        return number(value, 2 if is_coefficient else None, self.places)


def _places_needed(row: Mapping[str, Any], least: int) -> int:
    """The fewest decimals at which a reader's own sums, value ± U against each limit, come out as the engine's."""
    limits = [row[key] for key in ("lower", "upper") if row[key] is not None]
    exact = [row["value"] or 0.0, row["U"] or 0.0, *limits]
    true_sides = _sides(*exact)
    for places in range(least, PLACES):
        rounded = [round_half_up(each, 10**places) for each in exact]
        has_vanished = any(shown == 0 != figure for shown, figure in zip(rounded, exact, strict=True))
        if _sides(*rounded) == true_sides and not has_vanished:
            return places
    return PLACES


def _sides(value: float, U: float, *limits: float) -> list[int]:
    """Whether each limit lies above (1), on (0) or below (−1) the value and each end of its interval."""
    sides = []
    for limit in limits:
        for shift in (-U, 0, U):
            gap = settle(limit - value + shift)
            sides.append((gap > 0) - (gap < 0))
    return sides


def _result(row: Mapping[str, Any], digits: _Digits) -> str:
    if row["value"] is None:
        return ""
    text = digits.of(row["value"])
    if row["U"]:
        text += f" ± {digits.of(row['U'])}"
    return with_unit(text, row["unit"])


def _limits(row: Mapping[str, Any], digits: _Digits) -> str:
    signs = row["signs"] or "≤≤"  # as they stand in "lower ≤ value ≤ upper"
    ends = []
    if row["lower"] is not None:
        sign = ">" if signs[0] == "<" else "≥"
        ends.append(f"{sign} {digits.of(row['lower'])}")
    if row["upper"] is not None:
        ends.append(f"{signs[-1]} {digits.of(row['upper'])}")
    return with_unit(", ".join(ends), row["unit"]) if ends else ""


def _margin(margin: float | None, places: int) -> str:
    """With its sign, and with more decimals where it would otherwise look like zero."""
    if margin is None:
        return ""
    while margin and places < PLACES and not round_half_up(margin, 10**places):
        places += 1
    sign = "+" if margin > 0 else ""
    return sign + number(margin, at_most=places)
