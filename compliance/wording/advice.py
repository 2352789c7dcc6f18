"""The sentences that say what would settle a comparison inside its guard band."""

import math
from dataclasses import dataclass

from compliance.core.language import _, number, with_unit
from compliance.core.rounding import settle
from compliance.quantities.figure import EmissionTerms, Scale
from compliance.uncertainty.emission import Method


@dataclass(frozen=True)
class PassingValues:
    """Words the values that would pass one comparison. `least` and `most` are None where no such value was found."""

    text: str
    unit: str
    scale: Scale
    limit_count: int

    def inside_the_band(self, least: float | None, most: float | None) -> str:
        """For the comparison that a result shows."""
        if settles := self._would_pass(least, most):
            return _("inside the guard band; {settles}", settles=settles)
        return _("inside the guard band")

    def undecided_too(self, least: float | None, most: float | None) -> str:
        """For a further part of an `and`."""
        undecided = _("`{text}` is inside its guard band too", text=self.text)
        settles = self._would_pass(least, most)
        return f"{undecided}: {settles}" if settles else undecided

    def _would_pass(self, least: float | None, most: float | None) -> str:
        found = [end for end in (least, most) if end is not None]
        if len(found) < self.limit_count:
            return ""
        if not self._leave_room(least, most):
            return _("no value can pass at this uncertainty")
        if least is None:
            return _("{most} or less would pass", most=self._amount(most or 0.0))
        if most is None:
            return _("{least} or more would pass", least=self._amount(least))
        return _("a value from {least} to {most} would pass", least=self._amount(least), most=self._amount(most))

    def _leave_room(self, least: float | None, most: float | None) -> bool:
        """Whether the quantity can take any value between the two."""
        lowest = self.scale.lowest if least is None else max(self.scale.lowest, least)
        highest = self.scale.highest if most is None else min(self.scale.highest, most)
        return lowest <= highest

    def _amount(self, value: float) -> str:
        """A coefficient is written with two decimals, as 0.90, unless it needs more."""
        is_in_hundredths = settle(value * 100) % 1 == 0
        places = 2 if is_in_hundredths and not self.unit else None
        return with_unit(number(value, places), self.unit)


def better_method(terms: EmissionTerms, largest_u: float | None, sigma_R0: float, sigma_omc: float) -> str:
    """Which methods of measurement would bring u down to `largest_u`, or else why none would."""
    if largest_u is not None and (methods := _accurate_enough(terms, sigma_omc, largest_u)):
        return _("a more accurate method could settle it: {methods}", methods=", ".join(methods))
    if sigma_omc > sigma_R0:
        return _("σ_omc dominates: steady the operating and mounting conditions before changing the method")
    return _("no more accurate method would make this value pass") if terms.methods else ""


def _accurate_enough(terms: EmissionTerms, sigma_omc: float, largest_u: float) -> list[str]:
    names = []
    for method in terms.methods:
        sigma_R0 = method.bands.get(terms.band) if terms.band else method.weighted
        if sigma_R0 is not None and math.hypot(sigma_R0, sigma_omc) <= largest_u:
            names.append(_method_name(method))
    return list(dict.fromkeys(names))


def _method_name(method: Method) -> str:
    """With its grade, which the laboratory can choose, but without its kind of room."""
    return method.name if method.variant and method.variant[0] != "room" else method.standard
