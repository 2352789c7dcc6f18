"""What would settle a comparison that lies inside its guard band. Whatever is suggested does pass."""

import math
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import polars as pl

from compliance.core.language import _, number, with_unit
from compliance.core.plan import ALWAYS, NO_NUMBER, Bind
from compliance.core.remarks import Remarks, advice, group
from compliance.core.rounding import round_down, round_up, settle
from compliance.engine.wording import Shown
from compliance.quantities.figure import EmissionTerms, Figure, Scale

_NEWTON_STEPS = 6
_NUDGE = 1e-8  # takes a value off a limit that does not count as met
_SMALL_STEP = 1e-6

BandAt = Callable[[pl.Expr], pl.Expr]  # the guard band that a value would have


class Advice(NamedTuple):
    deciding: Remarks  # said of the comparison that a result shows
    besides: Remarks  # said of it where it is a further undecided part of an `and`


def what_would_settle(bind: Bind, shown: Shown, value: Figure, band_at: BandAt | None, gap: pl.Expr) -> Advice:
    """The value that would pass and the largest u that would, each rounded to the safe side.

    `band_at` is given where u depends on the value. `gap` is how far the value lies inside its nearest limit.
    """
    scale = value.scale or Scale()
    ends = {
        "least": _first_to_pass(bind, shown, "lower", scale.per_unit or shown.per_unit, band_at),
        "most": _first_to_pass(bind, shown, "upper", scale.per_unit or shown.per_unit, band_at),
    }
    limits = sum(shown.columns[side] is not NO_NUMBER for side in ("lower", "upper"))
    words = partial(_would_pass, shown.unit, scale, limits)
    largest_u = _largest_u(shown, gap)
    can_count = (largest_u >= value.least_u).fill_null(True) if value.least_u is not None else ALWAYS
    deciding = group(
        advice(partial(_inside_the_band, words), **ends),
        advice(
            "this value would pass with u ≤ {u}{unit}",
            largest_u.is_not_null() & can_count,
            u=largest_u,
            unit=f" {shown.unit}".rstrip(),
        ),
        _by_method(value.emission, largest_u) if value.emission else group(),
    )
    return Advice(deciding, advice(partial(_undecided_too, shown.text, words), **ends))


def _first_to_pass(bind: Bind, shown: Shown, side: str, per_unit: int, band_at: BandAt | None) -> pl.Expr:
    """The nearest value that passes one limit with the u that it would have; null if none is found."""
    limit, acceptance = shown.columns[side], shown.columns[f"accept_{side}"]
    if limit is NO_NUMBER:
        return NO_NUMBER
    inward, round_inward = (1, round_up) if side == "lower" else (-1, round_down)
    nudge = _NUDGE if shown.strict else 0.0
    if band_at is None:
        return round_inward(acceptance + inward * nudge, per_unit)

    def margin(value: pl.Expr) -> pl.Expr:
        return bind(inward * (value - limit) - band_at(value))

    found = limit
    for _step in range(_NEWTON_STEPS):
        here = margin(found)
        slope = (margin(bind(found + _SMALL_STEP)) - here) / _SMALL_STEP
        found = bind(pl.when(inward * slope > 0).then(found - here / slope))
    found = bind(round_inward(found.round(7) + inward * nudge, per_unit))
    return bind(pl.when(settle(margin(found)) >= nudge / 10).then(found))


def _largest_u(shown: Shown, gap: pl.Expr) -> pl.Expr:
    if shown.decision is not None and shown.decision.width is not None:
        return NO_NUMBER
    largest = round_down((gap - (_NUDGE if shown.strict else 0.0)) / shown.columns["k"], shown.per_unit)
    return pl.when(largest > 0).then(largest)


def _would_pass(unit: str, scale: Scale, limits: int, least: float | None, most: float | None) -> str:
    def amount(value: float) -> str:
        return with_unit(number(value, None if unit or settle(value * 100) % 1 else 2), unit)

    if sum(end is not None for end in (least, most)) < limits:
        return ""
    if max(scale.lowest, -math.inf if least is None else least) > min(
        scale.highest, math.inf if most is None else most
    ):
        return _("no value can pass at this uncertainty")
    if least is not None and most is not None:
        return _("a value from {least} to {most} would pass", least=amount(least), most=amount(most))
    if least is not None:
        return _("{least} or more would pass", least=amount(least))
    return _("{most} or less would pass", most=amount(most or 0.0))


def _inside_the_band(words: Callable[..., str], **ends: float | None) -> str:
    settles = words(**ends)
    return _("inside the guard band; {settles}", settles=settles) if settles else _("inside the guard band")


def _undecided_too(text: str, words: Callable[..., str], **ends: float | None) -> str:
    settles = words(**ends)
    undecided = _("{text} is inside its guard band too", text=text)
    return f"{undecided}: {settles}" if settles else undecided


def _by_method(terms: EmissionTerms, largest_u: pl.Expr) -> Remarks:
    sigmas = {"sigma_R0": terms.sigma_R0.round(2), "sigma_omc": round_up(terms.sigma_omc, 100)}
    return advice(partial(_better_method, terms), terms.sigma_R0.is_not_null(), largest_u=largest_u, **sigmas)


def _better_method(terms: EmissionTerms, largest_u: float | None, sigma_R0: float, sigma_omc: float) -> str:
    enough = [
        method.name if method.variant and method.variant[0] != "room" else method.standard
        for method in terms.methods
        if (sigma := method.bands.get(terms.band) if terms.band else method.weighted) is not None
        and largest_u is not None
        and math.hypot(sigma, sigma_omc) <= largest_u
    ]
    if enough:
        return _("a more accurate method could settle it: {methods}", methods=", ".join(dict.fromkeys(enough)))
    if sigma_omc > sigma_R0:
        return _("σ_omc dominates: steady the operating and mounting conditions before changing the method")
    return _("no more accurate method would make this value pass") if terms.methods else ""
