"""A quantity in the form that its standard asks of a report."""

from compliance.core.language import Phrase, _, number, with_unit
from compliance.quantities.quantity import Quantity


def nothing_to_rate() -> str:
    return _("there is nothing to rate")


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
    """`α_w = 0.70 (MH) ± 0.07 (k = 2)` (ISO 12999-2, clause 8); `R_w (C; C_tr) = 30 (−2; −3) dB` (ISO 717-1, 5.2)."""
    symbol, unit = quantity.symbol + (f"({band} Hz)" if band else ""), quantity.field.unit
    if isinstance(value, str):
        return f"{_('{word}', word=quantity.symbol)}: {_(value) if value == _UNCLASSIFIED else value or '–'}"
    # A label stands in brackets after the value; numbers are named after the symbol too.
    shape = "".join(each for each in companions.values() if isinstance(each, str))
    terms = {name: each for name, each in companions.items() if not isinstance(each, str)}
    sign = "=" if bool(at_most) == bool(at_least) else "≤" if at_most else "≥"

    def shown(figure: float, places: int | None) -> str:
        return number(figure, places).replace("-", "−")

    def expanded(figure: float, places: int) -> str:
        text = shown(figure, places) + (f" ({shape})" if shape else "")
        if U is None or k is None:
            return f"{symbol} {sign} {with_unit(text, unit)}"
        text = f"{text} ± {number(U, places)}"
        return f"{symbol} {sign} {f'({text}) {unit}' if unit else text} (k = {number(k)})"

    if quantity.places:
        text = expanded(value, quantity.places)
    else:
        known = [shown(term, None) for term in terms.values() if term is not None]
        complete = terms and len(known) == len(terms)
        names, values = (f" ({'; '.join(terms)})", f" ({'; '.join(known)})") if complete else ("", "")
        text = f"{symbol}{names} {sign} {with_unit(shown(value, None) + values, unit)}"
        if U is not None:
            text += "; " + expanded(value if tenths is None else tenths, 1)
    return f"{text} [{_('not valid')}]" if at_most and at_least else text


_UNCLASSIFIED = Phrase("not classified")
