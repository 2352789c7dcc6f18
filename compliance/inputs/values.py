"""One cell's text as a number, a choice, a flag or a date, or the reason why it is none."""

import re
import textwrap
import unicodedata
from collections.abc import Iterable
from datetime import date
from typing import Literal, NamedTuple

from compliance.core.errors import nearest
from compliance.core.language import _, glossed_choice, number, with_unit
from compliance.inputs.grid import NOT_CALCULATED, STRUCK
from compliance.inputs.words import says
from compliance.quantities.currencies import split_off_currency
from compliance.quantities.fields import LARGEST, Field, plausible
from compliance.quantities.units import conversion, parse_unit

EMPTY = frozenset(("", "-", "--", "–", "—", "n/a", "na", "n.a.", "n. a.", "k.a.", "null", "none", "n.d."))
_FLAGS = {
    **dict.fromkeys(("true", "yes", "y", "1", "x", "ja", "wahr", "oui", "vrai"), True),
    **dict.fromkeys(("false", "no", "n", "0", "nein", "falsch", "non", "faux"), False),
}
_NUMBER = re.compile(
    r"([-+]?)\s?(\d{1,3}(?:[ ']\d{3})+(?:[.,]\d+)?(?!\d)|[.,]?\d[\d.,]*)(e[-+]?\d{1,3})?\s*(.*)", re.I | re.A
)
# `1,250` may be 1.25 or 1250.
AMBIGUOUS = r"[1-9]\d{0,2}[.,]\d{3}"
# A number in a workbook never ends in a zero after its point. So this is text, and may well mean a thousand.
GROUPED_TEXT = r"^\s*[-+−]?([1-9]\d{0,2}\.\d\d0)(?:[^\d.,]|$)"
_POWER_OF_A_UNIT = re.compile(r"(?:(?<=m)|(?<=ft))[²³]|(?<=[^\W\d])[₀-₉]+")
_LONGEST_CELL = 200  # characters that are looked at
_MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]

Meaning = Literal["decimal", "thousands"] | None  # of a comma or a point in a number


class Conventions(NamedTuple):
    """What the rest of a file, or the user, says about ambiguous cells. None means that nothing settles it."""

    comma: Meaning = None
    point: Meaning = "decimal"
    day_first: bool | None = None


class Refused(Exception):
    """A cell cannot be used. The message completes "The cell …" with the cause and the remedy."""


def clean(text: str) -> str:
    """The text with plain letters, minus signs and apostrophes, and without invisible characters."""
    text = unicodedata.normalize("NFKC", text).replace("\u200b", "").replace("\ufeff", "").strip()
    return re.sub(r"[−–‐‑](?=\s?[.,]?\d)", "-", text).replace("’", "'")


def _check_marks(text: str) -> None:
    """Refuses a mark that a person sees round a value, and that `clean` would lose or take for a digit."""
    if text == NOT_CALCULATED:
        raise Refused(_("is a formula without a result: open the workbook, and save it again"))
    if text.isascii():
        return
    if STRUCK in text:
        raise Refused(_("is struck through: remove it, or the line through it"))
    outside_units = _POWER_OF_A_UNIT.sub("", text)
    if any(not each.isdecimal() and unicodedata.normalize("NFKC", each)[0].isdigit() for each in outside_units):
        raise Refused(_("has a raised or special digit, such as a footnote mark: remove it"))


def _digits(text: str, conventions: Conventions) -> str:
    """A number's digits with a decimal point, and without thousands separators."""
    text = text.replace(" ", "").replace("'", "")
    marks = re.findall("[.,]", text)
    if re.fullmatch(AMBIGUOUS, text):
        meaning = conventions.comma if marks == [","] else conventions.point
        if meaning is None:
            raise Refused(
                _(
                    "may mean {small} or {large}: say which with --decimal comma or --decimal point",
                    small=float(text.replace(",", ".")),
                    large=re.sub(r"\D", "", text),
                )
            )
        return text.replace(marks[0], "." if meaning == "decimal" else "")
    if len(marks) <= 1:
        return text.replace(",", ".")
    if not (found := re.fullmatch(r"([1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?", text)):
        raise _not_a_number()
    return f"{found[1].replace(found[2], '')}.{found[3] or 0}"


def _not_a_number() -> Refused:
    return Refused(_("is not a number: write one number, or leave the cell empty"))


def read_number(text: str, field: Field, factor: float, conventions: Conventions) -> tuple[float | None, str | None]:
    """The value in the field's unit, and its annotation: the word for it, what followed it, or its currency.

    `factor` converts from the column's unit. A unit in the cell takes its place.

    >>> read_number("6,6 B", Field(unit="dB"), 1.0, Conventions())
    (66.0, None)

    Raises:
        Refused: if the cell is neither empty nor one plausible number.
    """
    _check_marks(text[:_LONGEST_CELL])
    text = clean(text[:_LONGEST_CELL])
    if text.lower() in EMPTY:
        return None, None
    if text.lower() in field.words:
        return field.words[text.lower()], text.lower()
    currency = None
    if field.money:
        text, currency = split_off_currency(text)
    sign, digits, exponent, rest = _match_number(text, field).groups("")
    is_annotation = bool(rest and field.annotation and re.fullmatch(field.annotation, rest, re.IGNORECASE))
    if rest and not is_annotation:
        factor = _factor_from(rest, field)
    if exponent:
        conventions = Conventions("decimal")  # nobody groups thousands in front of an exponent
    value = _converted(float(sign + _digits(digits, conventions) + exponent), factor, field)
    return value, rest if is_annotation else currency


def _match_number(text: str, field: Field) -> re.Match[str]:
    """The cell as its sign, digits, exponent and the rest."""
    if re.search(r" @ [\d.,]+ m$", text):
        raise Refused(_("is a level at a distance, and none at a work station"))
    if re.match(r"[<>≤≥]|(max|min|up to)\b", text, re.IGNORECASE):
        raise Refused(_("is a bound, not a measured value: give the value itself"))
    if not field.datum:
        text = text.removeprefix("±").strip()  # as an uncertainty is often written
    if found := _NUMBER.fullmatch(text):
        return found
    if field.words:
        raise Refused(_("is neither a number nor one of: {choices}", choices=_listed(field.words)))
    raise _not_a_number()


def _factor_from(unit: str, field: Field) -> float:
    """The factor from the unit that follows a number in its cell."""
    if unit in ("-", "1"):  # they mean "no unit" in a heading, but after a number they are a slip
        raise _not_a_number()
    factor = conversion(unit, field)
    if factor is not None:
        return factor
    if parse_unit(unit):
        raise Refused(unit_misfit(unit, field))
    raise _not_a_number()


def _converted(value: float, factor: float, field: Field) -> float:
    """The value in the field's unit, if it is plausible there."""
    if factor != 1:
        value = round(value * factor, 12)  # without the binary noise of the product
    if not plausible(value, field):
        raise Refused(_implausible(value, field))
    return value


def unit_misfit(unit: str, field: Field) -> str:
    """Why a unit that does not convert to the field's is wrong."""
    if not field.unit:
        return _("has the unit {unit}, but a plain number is needed", unit=unit)
    wanted = field.unit
    if field.weighting is not None:
        wanted += f"({field.weighting or 'Z'})"
    if field.power:
        wanted += " re 1 pW"
    return _("is in {unit}, which does not convert to {wanted}", unit=unit, wanted=wanted)


def describe_range(field: Field) -> str:
    """The plausible range in words, such as "at least 0, at most 150 dB"."""
    parts = [_("a whole number")] if field.whole else []
    if field.low is not None:
        low = with_unit(number(field.low), field.unit if field.high is None else "")
        parts.append(_("above {limit}", limit=low) if field.open_low else _("at least {limit}", limit=low))
    if field.high is not None:
        high = with_unit(number(field.high), field.unit)
        parts.append(_("below {limit}", limit=high) if field.open_high else _("at most {limit}", limit=high))
    return ", ".join(parts)


def _implausible(value: float, field: Field) -> str:
    text = _("is implausible: it must be {range}", range=describe_range(field) or f"< {LARGEST:g}")
    # A hint is about a slip of unit or scale, which would put the value much further out than this.
    is_just_above = field.high is not None and field.high < value <= 2 * field.high
    return f"{text} ({_('{hint}', hint=field.hint)})" if field.hint and not is_just_above else text


def read_word(text: str, field: Field, conventions: Conventions) -> str | bool | None:
    """The value of a cell that holds no number: a text, a choice, a flag or an ISO date. None if it is empty.

    Raises:
        Refused: if the cell is not of the field's kind.
    """
    if field.kind == "text":
        return _text(text)
    if text not in field.choices:
        _check_marks(text[:_LONGEST_CELL])
    text = clean(text[:_LONGEST_CELL])
    # A choice comes before emptiness, because "none" may be one.
    if field.kind == "choice" and (choice := _choice(text, field)) is not None:
        return choice
    if text.lower() in EMPTY:
        return None
    if field.kind == "date":
        return _date(text, conventions.day_first)
    if field.kind == "flag":
        return _flag(text)
    raise _not_a_choice(text, field)


def _text(text: str) -> str | None:
    if STRUCK in text or text == NOT_CALCULATED:
        _check_marks(text)
    return None if text.strip().lower() in EMPTY else text.strip()


def _choice(text: str, field: Field) -> str | None:
    if text in ("", "-", "--"):
        return None
    found = field.choice(text)
    if found is None:
        found = field.choice(text.removesuffix(".0"))  # a workbook or a frame may hold the choice 2 as 2.0
    return _mentioned_choice(text, field) if found is None else found


def _mentioned_choice(text: str, field: Field) -> str | None:
    """The choice that a longer text names. A text that may say the opposite, as "not Annex VI" does, is refused."""
    mentioned = field.mentioned_in(text)
    if not mentioned:
        return None
    if len(mentioned) > 1:
        raise Refused(_("may mean any of {choices}; write only the one that applies", choices=_listed(mentioned)))
    if says("negation", re.sub(r"(?i)\bno\.?\s*\d", "", text)):  # No. 0123 is a number
        raise Refused(_("may deny what it names; write only the choice that applies"))
    return mentioned[0]


def _not_a_choice(text: str, field: Field) -> Refused:
    if field.explain and (cause := field.explain(text)):
        return Refused(cause)
    if len(field.options) > 8 and (match := nearest(text, field.choices)):
        return Refused(_("is not a known choice; the nearest is {choice}", choice=_listed([match])))
    choices = textwrap.shorten(_listed(filter(None, field.options)), 160, placeholder=" …")
    return Refused(_("is not one of: {choices}", choices=choices))


def _flag(text: str) -> bool:
    flag = _FLAGS.get(text.lower().removesuffix(".0"))
    if flag is None:
        raise Refused(_("is not one of: {choices}", choices=_listed(["yes", "no"])))
    return flag


def _date(text: str, day_first: bool | None) -> str:
    """The date as 2026-01-31. A time of day after it is dropped."""
    text = re.sub(r"[T ]\d{1,2}:\d\d.*", "", text)
    try:
        return _parse_date(text, day_first).isoformat()
    except (ValueError, OverflowError):
        raise Refused(_("is not a date: write it as 2026-01-31")) from None


def _parse_date(text: str, day_first: bool | None) -> date:
    """Reads 2026-01-31, 31.01.2026, 1/31/2026 and 31 Jan 2026. Anything else is a ValueError."""
    numbers = [int(part) for part in re.findall(r"\d+", text, re.ASCII)]
    if re.fullmatch(r"\d{4}([-/.])\d\d?\1\d\d?", text, re.ASCII):
        return date(*numbers)
    if re.fullmatch(r"\d\d?([-/.]) ?\d\d?\1 ?\d{4}", text, re.ASCII):
        first, second, year = numbers
        if "." in text or _is_day_first(first, second, day_first):
            return date(year, second, first)
        return date(year, first, second)
    month = _month_named_in(text)
    if month and len(numbers) == 2 and min(numbers) < 32 and max(numbers) > 999:
        return date(max(numbers), month, min(numbers))
    raise ValueError(text)


def _month_named_in(text: str) -> int | None:
    return next((month for month, name in enumerate(_MONTHS, 1) if name in text.lower()), None)


def _is_day_first(first: int, second: int, in_other_cells: bool | None) -> bool:
    """Whether the first of a date's two numbers is the day: by their sizes, or else by the file's other dates."""
    if first > 12 or first == second:
        return True
    if second > 12:
        return False
    if in_other_cells is None:
        raise Refused(_("may put the day or the month first: write it as 2026-01-31"))
    return in_other_cells


def day_order(texts: Iterable[str]) -> bool | None:
    """Whether a file's dates put the day first, if some of them show it and none disagrees."""
    dates = [re.match(r"\s*(\d\d?)[-/](\d\d?)[-/]\d{4}", text) for text in texts]
    day_first = any(int(found[1]) > 12 for found in dates if found)
    month_first = any(int(found[2]) > 12 for found in dates if found)
    return day_first if day_first != month_first else None


def _listed(choices: Iterable[str]) -> str:
    """A field does not know its own name, so a document looks for these choices under every name."""
    return ", ".join(glossed_choice("", choice) for choice in choices)
