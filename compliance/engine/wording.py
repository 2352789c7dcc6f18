"""A comparison in words: its outcome and its working."""

from dataclasses import dataclass
from functools import partial

import polars as pl

from compliance.core.language import Phrase, _, number, places_apart, with_unit
from compliance.core.remarks import Remarks, advice, group, step
from compliance.core.rounding import settle
from compliance.rulebook.models import Decision


@dataclass(frozen=True)
class Shown:
    columns: dict[str, pl.Expr]
    unit: str
    text: str
    holds: pl.Expr
    strict: bool
    decision: Decision | None  # None where there is no guard band
    band: pl.Expr

    @property
    def per_unit(self) -> int:
        """The resolution of advice."""
        return 100 if self.unit == "dB" else 1000


def outcome(shown: Shown) -> Remarks:
    value, lower, upper = (shown.columns[name] for name in ("value", "lower", "upper"))
    fails = ~shown.holds
    return group(
        advice("above the limit", value > upper),
        advice("below the limit", value < lower),
        advice("on the limit, which does not count as met", (value == upper) | (value == lower))
        if shown.strict
        else group(),
        when=fails,
    )


def guard_band_steps(shown: Shown, sides: int, source: str) -> Remarks:
    columns, decision = shown.columns, shown.decision or Decision()
    if decision.width is not None:
        return step("guard band = {width}, as set", width=with_unit(number(decision.width), shown.unit))
    known = columns["u"].is_not_null()
    return group(
        step("u = {u} {unit}", u=columns["u"], unit=shown.unit),
        step("k = {k}, as set", k=columns["k"])
        if decision.k is not None
        else step(
            "k = {k} for {confidence} %, {sides} ({source})",
            k=columns["k"],
            confidence=float(decision.confidence),
            sides=Phrase("one-sided") if sides == 1 else Phrase("two-sided"),
            source=source,
        ),
        step("guard band = k × u = {band} {unit}", band=shown.band, unit=shown.unit),
        when=known,
    )


def comparison_steps(shown: Shown) -> Remarks:
    columns = shown.columns
    figures = {name: columns[name] for name in ("value", "lower", "upper", "accept_lower", "accept_upper")}
    return group(
        step(partial(_compared, shown), columns["margin"].is_not_null(), **figures),
        step(_probability, columns["probability"].is_not_null(), p=columns["probability"]),
    )


def percentage(p: float, *apart_from: float) -> str:
    """Never 0 or 100, which no measurement shows."""
    if not 0.001 <= p <= 0.999:
        return f"< {number(0.1)} %" if p < 0.5 else f"> {number(99.9)} %"
    return f"{number(100 * p, places_apart(1, 100 * p, *apart_from))} %"


def _probability(p: float) -> str:
    return _("probability of conformity: {p}", p=percentage(p, 95))


def _compared(shown: Shown, value: float, **limits: float | None) -> str:
    places = places_apart(2 if shown.unit == "dB" else 3, value, *limits.values())

    def amount(figure: float) -> str:
        return with_unit(number(figure, at_most=places), shown.unit)

    def relation(figure: float) -> str:
        return "<" if value < figure else ">" if value > figure else "="

    parts = []
    for side in ("lower", "upper"):
        limit, acceptance = limits[side], limits[f"accept_{side}"]
        if limit is None or acceptance is None:
            continue
        parts.append(_("{sign} limit {limit}", sign=relation(limit), limit=amount(limit)))
        if acceptance != limit:
            parts.append(_("{sign} acceptance limit {limit}", sign=relation(acceptance), limit=amount(acceptance)))
            rejection = settle(2 * limit - acceptance)
            if shown.decision and shown.decision.rule == "guard_band" and (value > limit) == (side == "upper"):
                apart = with_unit(number(rejection, at_most=places_apart(places, value, rejection)), shown.unit)
                parts.append(_("{sign} rejection limit {limit}", sign=relation(rejection), limit=apart))
    return f"{shown.text}: {amount(value)} {', '.join(parts)}"
