"""What may stand under a name in a product file."""

import math
import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any, Literal

INDEX, ANY_NAME = "#", "*"  # keys of `Field.parts`: the items of a list; names that the user chooses
BY_BAND = "bands"  # the part of a single value that holds its spectrum: L_WA.500 is L_WA.bands.500

LARGEST = 1e15  # of any number

Kind = Literal["number", "text", "choice", "flag", "date", "group"]

_SPELLED_OUT = str.maketrans({"α": "alpha", "σ": "sigma", "δ": "delta", "∆": "delta", **dict.fromkeys("'′’", "prime")})


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """A name without its case, spacing and punctuation: `L_WA`, `Lwa` and `L wA` are one."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", text).lower().translate(_SPELLED_OUT))


def fold_choice(text: str) -> str:
    """As `fold`, but signs and decimal points tell choices apart: A and A+, 1.5 and 15."""
    text = unicodedata.normalize("NFKC", text).casefold().strip()
    return re.sub(r"[\s_]+|(?<=\w)-(?=[^\W\d])|(?<=[^\W\d])-(?=\w)", "", text)


def _spaced_words(text: str) -> str:
    """The words of a text in lower case, each between spaces, so that `in` finds whole words only.

    An abbreviation such as B.V. is one word.
    """
    words = re.findall(r"[^\W\d_](?:\.[^\W\d_]\b)+|[^\W_]+", unicodedata.normalize("NFKC", text).casefold())
    return f" {' '.join(words)} "


@dataclass(frozen=True, eq=False)
class Field:
    """What a cell under one name may hold: its kind, unit and range, and the parts that may stand under it."""

    kind: Kind = "number"
    unit: str = ""
    low: float | None = None
    high: float | None = None
    open_low: bool = False  # `low` itself is out of range
    open_high: bool = False
    whole: bool = False
    weighting: str | None = None  # of a level: "A", "C", "" for none; None accepts any
    power: bool = False  # a sound power level, for which no sound pressure level may stand
    hint: str = ""  # said of a value out of range
    choices: Mapping[str, str] = field(default_factory=dict)  # each spelling, and the choice it means
    fold: Callable[[str], str] = fold_choice  # removes what does not tell two spellings apart
    words: Mapping[str, float] = field(default_factory=dict)  # names for numbers
    annotation: str | None = None  # pattern of what may follow the number, such as the (MH) of 0.70 (MH)
    aliases: tuple[str, ...] = ()  # further headings that a rule file gives for it
    parts: Mapping[str, "Field"] = field(default_factory=dict)  # what may follow its name and a dot
    bands: tuple[int, ...] = ()
    band: "Field | None" = None  # of a spectrum: what each of its `bands` may hold
    datum: bool = True  # False for what only describes a value, such as its u
    own: bool = False  # a rule file's own input, whatever a built-in name of the same spelling means
    variants: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # the choices that are kinds of a choice
    mentions: Mapping[str, str] = field(default_factory=dict)  # words by which a longer text names a choice
    groups: Mapping[str, Sequence[str]] = field(default_factory=dict)  # choices that a rule can name together
    explain: Callable[[str], str | None] | None = None  # says why a text is no choice, where that is a known mistake
    money: bool = False  # an amount, whose currency may stand beside it and becomes its annotation

    def but(self, **changes: Any) -> "Field":
        """A copy with some fields changed."""
        return replace(self, **changes)

    @cached_property
    def options(self) -> list[str]:
        """The choices, each once and without their further spellings."""
        return list(dict.fromkeys(self.choices.values()))

    @cached_property
    def _folded(self) -> dict[str, str]:
        return {self.fold(spelling): meaning for spelling, meaning in self.choices.items()}

    def choice(self, text: str) -> str | None:
        """The choice that a text means, or None."""
        return self.choices.get(text, self._folded.get(self.fold(text)))

    def mentioned_in(self, text: str) -> list[str]:
        """The choices that a longer text mentions in whole words.

        Example:
            >>> annex = choice(["five", "six"], mentions={"V": "five", "VI": "six"})
            >>> annex.mentioned_in("Annex VI, by Example B.V."), annex.mentioned_in("Annex V or VI")
            (['six'], ['five', 'six'])
        """
        words = _spaced_words(text)
        found = (option for mention, option in self.mentions.items() if _spaced_words(mention) in words)
        return list(dict.fromkeys(found))

    def child(self, key: str) -> "Part | None":
        """The part that one step of a dotted name means, with its proper name; None if there is none.

        Example:
            >>> level = number("dB", parts=stated_uncertainty("dB") | {"sigma_omc": spread("dB")})
            >>> level.child("σomc")[0], level.child("U")[0], level.child("K")
            ('sigma_omc', 'U', None)
        """
        is_number = key.isascii() and key.isdigit() and len(key) < 6
        if is_number and (numbered := self._numbered_part(int(key))):
            return numbered
        if name := self._part_name(key):
            return name, self.parts[name]
        if ANY_NAME in self.parts and fold(key):
            return key, self.parts[ANY_NAME]
        return None

    def _numbered_part(self, number: int) -> "Part | None":
        """A band of this spectrum, a band of the spectrum behind this single value, or an item of this list."""
        if self.band and number in self.bands:
            return str(number), self.band
        if BY_BAND in self.parts and (band := self.parts[BY_BAND].child(str(number))):
            name, band_field = band
            return f"{BY_BAND}.{name}", band_field
        if INDEX in self.parts:
            return str(number), self.parts[INDEX]
        return None

    def _part_name(self, key: str) -> str | None:
        """The name of the part that `key` spells. Case matters only where it must, as between u and U."""
        if key in self.parts and key not in (INDEX, ANY_NAME):
            return key
        spelled = key.replace("σ", "sigma_").replace("__", "_")
        if spelled in self.parts and spelled != key:
            return spelled
        if key == "K" or not fold(key):  # K is ISO 4871's uncertainty, never a coverage factor
            return None
        alike = [name for name in self.parts if fold(name) == fold(key)]
        return alike[0] if len(alike) == 1 else None


Part = tuple[str, Field]  # its proper name, and what it may hold


def bounds(field: Field) -> tuple[float, float]:
    """The plausible range, both ends included."""
    low = -LARGEST if field.low is None else field.low
    high = LARGEST if field.high is None else field.high
    return (
        math.nextafter(low, math.inf) if field.open_low else low,
        math.nextafter(high, -math.inf) if field.open_high else high,
    )


def plausible(value: float, field: Field) -> bool:
    low, high = bounds(field)
    return low <= value <= high and (not field.whole or value.is_integer())


def number(unit: str = "", low: float | None = None, high: float | None = None, **more: Any) -> Field:
    """A number from `low` to `high`. `more` sets further fields of `Field`."""
    return Field("number", unit, low, high, **more)


def positive(unit: str, high: float | None = None, **more: Any) -> Field:
    """A number above zero."""
    return number(unit, 0, high, open_low=True, **more)


def spread(unit: str = "", high: float | None = None, **more: Any) -> Field:
    """An uncertainty or a standard deviation."""
    return number(unit, 0, high, datum=False, **more)


def count(high: float = 10_000) -> Field:
    """A whole number of things, which describes a value and is none itself."""
    return number("", 1, high, whole=True, datum=False)


def choice(options: Iterable[str], spellings: Mapping[str, str] | None = None, **more: Any) -> Field:
    """One of `options`. `spellings` maps further texts to the option that each means."""
    return Field("choice", choices={**{option: option for option in options}, **(spellings or {})}, **more)


def listed(item: Field) -> Field:
    """One number, or a list of them."""
    return item.but(parts={INDEX: item.but(parts={})})


def grouped(**parts: Field) -> Field:
    """A name that has no value of its own, only parts."""
    return Field("group", parts=parts)


def spectrum(bands: tuple[int, ...], band: Field, **more: Any) -> Field:
    """A value of the field `band` in each of `bands`. Its attributes may stand on a band or on the whole."""
    return Field("group", band.unit, bands=bands, band=band, **{"parts": band.parts, **more})


def stated_uncertainty(unit: str, high: float | None = None) -> dict[str, Field]:
    """The parts u, U and k of a measured value. `high` is the largest plausible u."""
    return {"u": spread(unit, high), "U": spread(unit, high and 4 * high), "k": number("", 1, 15, datum=False)}


def series(unit: str, high: float | None = None) -> dict[str, Field]:
    """The parts that make a measured value the mean of a production series."""
    return {
        "sigma_p": positive(unit, high, datum=False),
        "distribution": choice(["normal", "gamma"], datum=False),
    }


TEXT = Field("text", datum=False)
