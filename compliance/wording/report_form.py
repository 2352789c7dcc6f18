"""A quantity in the form that its standard asks of a report."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from compliance.core.language import Phrase, _, number, with_unit
from compliance.core.rounding import PLACES, round_half_up
from compliance.quantities.quantity import Quantity

_UNCLASSIFIED = Phrase("not classified")


def nothing_to_rate() -> str:
    """The message for a product that gives no quantity at all."""
    return _("there is nothing to rate")


def places_of(quantity: Quantity, U: float | None) -> int:
    """The decimals of a value and its U. They are the standard's, unless those would show too little of U.

    U then keeps two significant digits (JCGM 100, 7.2.6).

    >>> from compliance.quantities.registry import QUANTITIES
    >>> alpha_s, A_obj = QUANTITIES["alpha_s"], QUANTITIES["A_obj"]
    >>> places_of(alpha_s, 0.07), places_of(alpha_s, 0.0042), places_of(A_obj, 0.13)
    (2, 4, 2)
    """
    places = max(1, quantity.places)
    if not U or (round_half_up(U, 10**places) and not quantity.may_be_small):
        return places
    return min(PLACES, max(places, 1 - math.floor(math.log10(U))))


def statement(
    quantity: Quantity,
    band: int | None,
    value: float | str,
    tenths: float | None,
    U: float | None,
    k: float | None,
    at_most: bool | None,
    at_least: bool | None,
    **companions: str | float | None,
) -> str:
    """One result as a report states it (ISO 12999-2, clause 8; ISO 717-1, 5.2).

    Args:
        quantity: What is stated.
        band: The band in Hz, for one value of a spectrum.
        value: A number, or a label such as a class.
        tenths: The same rating in steps of 0.1 dB, which is the one that U belongs to.
        U: The expanded uncertainty, if it is known.
        k: Its coverage factor.
        at_most: Whether the true value may be lower.
        at_least: Whether the true value may be higher. A result that may be either is not valid.
        **companions: What is printed with the value: a shape indicator, or adaptation terms by name.

    Example:
        >>> from compliance.quantities.registry import QUANTITIES
        >>> statement(QUANTITIES["alpha_w"], None, 0.7, None, 0.07, 2, False, False, shape="MH")
        'α_w = 0.70 (MH) ± 0.07 (k = 2)'
        >>> statement(QUANTITIES["R_w"], None, 30, None, None, None, False, False, C=-2, C_tr=-3)
        'R_w (C; C_tr) = 30 (−2; −3) dB'
    """
    if isinstance(value, str):
        return _label(quantity, value)
    form = _Form(
        symbol=quantity.symbol + (f"({band} Hz)" if band else ""),
        sign=sign_of(bool(at_most), bool(at_least)),
        unit=quantity.field.unit,
        companions=companions,
    )
    if quantity.places:
        text = form.with_uncertainty(value, places_of(quantity, U), U, k)
    else:
        text = form.with_terms(value)
        if U is not None:
            text += "; " + form.with_uncertainty(value if tenths is None else tenths, places_of(quantity, U), U, k)
    if at_most and at_least:
        return f"{text} [{_('not valid')}]"
    return text


def _label(quantity: Quantity, label: str) -> str:
    shown = _(label) if label == _UNCLASSIFIED else label
    return f"{_('{word}', word=quantity.symbol)}: {shown or '–'}"


def sign_of(at_most: bool, at_least: bool) -> str:
    """What stands between a symbol and a value that may be only a bound."""
    if at_most == at_least:
        return "="
    return "≤" if at_most else "≥"


def _digits(value: float, places: int | None = None) -> str:
    return number(value, places).replace("-", "−")


@dataclass(frozen=True)
class _Form:
    """What stands around the number in a statement."""

    symbol: str
    sign: str
    unit: str
    companions: Mapping[str, str | float | None]

    def with_uncertainty(self, value: float, places: int, U: float | None, k: float | None) -> str:
        """The value ± U, where U is known. A label, such as the shape indicator, follows the value in brackets."""
        text = _digits(value, places)
        if label := "".join(each for each in self.companions.values() if isinstance(each, str)):
            text += f" ({label})"
        if U is None or k is None:
            return f"{self.symbol} {self.sign} {with_unit(text, self.unit)}"
        text = f"{text} ± {number(U, places)}"
        if self.unit:
            text = f"({text}) {self.unit}"
        return f"{self.symbol} {self.sign} {text} (k = {number(k)})"

    def with_terms(self, value: float) -> str:
        """A rating in whole numbers. Its adaptation terms follow in brackets, but only if all of them are known."""
        terms = {name: each for name, each in self.companions.items() if not isinstance(each, str)}
        known = [_digits(term) for term in terms.values() if term is not None]
        symbol = self.symbol
        text = _digits(value)
        if terms and len(known) == len(terms):
            symbol += f" ({'; '.join(terms)})"
            text += f" ({'; '.join(known)})"
        return f"{symbol} {self.sign} {with_unit(text, self.unit)}"
