"""A comparison in words: its outcome and its working."""

from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import polars as pl

from compliance.core.language import Phrase, _, glossed, number, places_apart, with_unit
from compliance.core.plan import NO_NUMBER, NO_TEXT, UNKNOWN
from compliance.core.remarks import SILENCE, Remarks, advice, group, step
from compliance.core.rounding import settle
from compliance.rulebook.models import Decision


class ComparisonColumns(NamedTuple):
    """What a row of results shows of one comparison. A column that does not apply to it keeps its default."""

    value: pl.Expr = NO_NUMBER
    unit: pl.Expr = NO_TEXT
    u: pl.Expr = NO_NUMBER
    k: pl.Expr = NO_NUMBER
    U: pl.Expr = NO_NUMBER
    lower: pl.Expr = NO_NUMBER
    upper: pl.Expr = NO_NUMBER
    margin: pl.Expr = NO_NUMBER  # to the nearest acceptance limit; negative outside it
    probability: pl.Expr = NO_NUMBER
    signs: pl.Expr = NO_TEXT  # `<` or `≤` for each limit
    accept_lower: pl.Expr = NO_NUMBER
    accept_upper: pl.Expr = NO_NUMBER
    least_to_pass: pl.Expr = NO_NUMBER  # in the quantity's steps, and with the u that it would have
    most_to_pass: pl.Expr = NO_NUMBER
    meets_limits: pl.Expr = UNKNOWN  # whether a measured value would pass without its guard band


@dataclass(frozen=True)
class ShownComparison:
    """All that the sentences about one comparison are made from."""

    columns: ComparisonColumns
    unit: str
    text: str  # as the rule file has it
    holds: pl.Expr
    is_strict: bool  # a value on a limit does not meet it
    decision: Decision | None  # None where there is no guard band
    guard_band: pl.Expr


def why_it_fails(shown: ShownComparison) -> Remarks:
    value, lower, upper = shown.columns.value, shown.columns.lower, shown.columns.upper
    on_the_limit: Remarks = SILENCE
    if shown.is_strict:
        on_the_limit = advice("on the limit, which does not count as met", (value == upper) | (value == lower))
    return group(
        advice("above the limit", value > upper),
        advice("below the limit", value < lower),
        on_the_limit,
        when=~shown.holds,
    )


def guard_band_steps(shown: ShownComparison, sides: int, source_of_k: str) -> Remarks:
    """The working from u to the guard band."""
    columns = shown.columns
    decision = shown.decision or Decision()
    if decision.width is not None:
        return step("guard band = {width}, as set", width=with_unit(number(decision.width), shown.unit))
    if decision.k is not None:
        about_k = step("k = {k}, as set", k=columns.k)
    else:
        about_k = step(
            "k = {k} for {confidence} %, {sides} ({source})",
            k=columns.k,
            confidence=float(decision.confidence),
            sides=Phrase("one-sided") if sides == 1 else Phrase("two-sided"),
            source=source_of_k,
        )
    return group(
        step("u = {u} {unit}", u=columns.u, unit=shown.unit),
        about_k,
        step("guard band = k × u = {band} {unit}", band=shown.guard_band, unit=shown.unit),
        when=columns.u.is_not_null(),
    )


def comparison_steps(shown: ShownComparison) -> Remarks:
    """The working from the value and its limits to the verdict."""
    columns = shown.columns
    compared = step(
        partial(_compared, shown),
        columns.margin.is_not_null(),
        value=columns.value,
        lower=columns.lower,
        upper=columns.upper,
        accept_lower=columns.accept_lower,
        accept_upper=columns.accept_upper,
    )
    return group(compared, step(_probability, columns.probability.is_not_null(), p=columns.probability))


def percentage(p: float, *apart_from: float) -> str:
    """A probability in per cent, with enough decimals to tell it from `apart_from`. No measurement shows 0 or 100.

    >>> percentage(0.94996, 95), percentage(1.0)
    ('94.996 %', '> 99.9 %')
    """
    if p < 0.001:
        return f"< {number(0.1)} %"
    if not p <= 0.999:
        return f"> {number(99.9)} %"
    return f"{number(100 * p, places_apart(1, 100 * p, *apart_from))} %"


def own_u_note() -> str:
    return _("this pass rests on a smaller u than the standard's, with which it would not pass")


def _probability(p: float) -> str:
    return _("probability of conformity: {p}", p=percentage(p, 95))


def _compared(shown: ShownComparison, value: float, **limits: float | None) -> str:
    """Such as `L_WA <= 80: 79 dB < limit 80 dB, > acceptance limit 77.5 dB`."""
    places = places_apart(2 if shown.unit == "dB" else 3, value, *limits.values())
    has_rejection_limit = shown.decision is not None and shown.decision.rule == "guard_band"

    def amount(figure: float, at_most: int = places) -> str:
        return with_unit(number(figure, at_most=at_most), shown.unit)

    parts = []
    for side in ("lower", "upper"):
        limit, acceptance = limits[side], limits[f"accept_{side}"]
        if limit is None or acceptance is None:
            continue
        parts.append(_("{sign} limit {limit}", sign=_relation(value, limit), limit=amount(limit)))
        if acceptance == limit:
            continue
        parts.append(_("{sign} acceptance limit {limit}", sign=_relation(value, acceptance), limit=amount(acceptance)))
        is_on_the_bad_side = (value > limit) == (side == "upper")
        if has_rejection_limit and is_on_the_bad_side:
            rejection = settle(2 * limit - acceptance)
            apart = amount(rejection, places_apart(places, value, rejection))
            parts.append(_("{sign} rejection limit {limit}", sign=_relation(value, rejection), limit=apart))
    return f"{glossed(shown.text)}: {amount(value)} {', '.join(parts)}"


def _relation(value: float, limit: float) -> str:
    if value == limit:
        return "="
    return "<" if value < limit else ">"
