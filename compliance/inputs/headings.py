"""From a column's heading, or a key in a product file, to the name it stands for."""

import re
import unicodedata
from collections.abc import Collection, Mapping
from functools import cached_property, lru_cache
from typing import NamedTuple

from compliance.core.errors import ComplianceError, shorten, suggest
from compliance.inputs.frequencies import BAND, Band, band_of, split_off_frequency
from compliance.inputs.grid import STRUCK
from compliance.inputs.words import key_of, telling_words
from compliance.quantities import glossary
from compliance.quantities.fields import BY_BAND, INDEX, Field, fold
from compliance.quantities.units import Unit, conversion, parse_unit

# Raised digits and the like at the end of a heading. The ² of m² is no footnote.
_FOOTNOTE_MARK = re.compile(
    r"\s*(?:(?<!\bm)(?<!\bcm)(?<!\bft)⁽?[⁰¹²³⁴-⁹]+[⁾)]?|\*+\)?|[†‡]|(?<=\s)\d\))(?=\s*$|\s*[\[(])"
)
_ANY_BRACKETS = re.compile(r"\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)")
_ODD_PRIME = re.compile(r"(?<=\b[RL])[´`‘]")
_LATE_PRIME = re.compile(r"\b([RL])(_?(?:w|nT?,?w?))['′’´`](?![^\W_])")  # Rw' is R'w
_SIGNS = re.compile("[%±<>≤≥]")
_LONGEST_SYMBOL = 4  # in words, as in L prime nT w
_BRACKETED = re.compile(r"(.*?\S)\s*(?:\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\))")
_TRAILING = re.compile(r"(.*?\S)(?:\s+in\s+|\s*[,/]\s*|[\s_]+)((?:db\s*)?\S+)", re.IGNORECASE)


class Target(NamedTuple):
    name: str
    field: Field
    unit: str = ""


@lru_cache(maxsize=8192)
def tidy(text: str) -> str:
    """Without footnote marks, odd spaces and special forms of letters."""
    text = _FOOTNOTE_MARK.sub("", text[:300]) if not text.isalnum() or not text.isascii() else text[:300]
    text = _LATE_PRIME.sub(r"\1'\2", _ODD_PRIME.sub("'", text))
    return " ".join(unicodedata.normalize("NFKC", text).replace("\ufeff", "").replace("\u200b", "").split())


@lru_cache(maxsize=8192)
def bare_band(heading: str) -> Band | None:
    text = tidy(heading)
    if not text[:1].isdigit():
        return None
    if band := band_of(text):
        return Band(band)
    for stem, unit in _without_unit(text):
        if (band := band_of(stem)) and parse_unit(unit):
            return Band(band, "" if unit.lower() == "hz" else unit)
    return None


def _without_unit(text: str) -> list[tuple[str, str]]:
    splits = []
    if found := _BRACKETED.fullmatch(text):
        splits.append((found[1], found[2] or found[3] or ""))
    if found := _TRAILING.fullmatch(text):
        splits.append((found[1], found[2]))
    if "_" in text:
        splits.append(text.rpartition("_")[::2])
    # Unless it is in square brackets, "min" is the least value, and no minute.
    return [(stem, unit) for stem, unit in splits if unit.lower() != "min" or text.endswith("]")]


def split_off_unit(text: str) -> tuple[str, str]:
    """A heading's words, and the unit that stands in brackets anywhere in it or at its end."""
    for found in _ANY_BRACKETS.finditer(text):
        inside = (found[1] or found[2] or "").removeprefix("in ").strip()
        if len(inside) > 1 and parse_unit(inside) and found[0].lower() != "(min)":
            return " ".join(f"{text[: found.start()]} {text[found.end() :]}".split()), inside
    if parse_unit(text) and text.lower().startswith("db"):
        return "", text
    for stem, unit in _without_unit(text):
        # One letter is a unit only in brackets: `rating_w` is not in watts.
        if unit and parse_unit(unit) and (len(unit) > 1 or text[-1] in "])") and not stem.lower().endswith("db"):
            return stem, unit
    return text, ""


@lru_cache(maxsize=8192)
def band_among_words(heading: str) -> Band | None:
    """A heading that holds a frequency. Only its neighbours can show whether that is a band."""
    text = tidy(heading)
    if STRUCK in heading or not any(character.isdigit() for character in text):
        return None
    stem, unit = split_off_unit(text)
    if parse_unit(unit) and (parse_unit(unit) or Unit("")).dimension == "frequency":
        stem, unit = f"{stem} {unit}", ""
    if not (found := split_off_frequency(stem)):
        return None
    about, inner_unit = (found[1], "") if unit else split_off_unit(found[1])
    return Band(found[0], unit or inner_unit, about)


class Vocabulary:
    """The names that a job knows, and the user's renamings."""

    def __init__(
        self,
        fields: Mapping[str, Field],
        renamed: Mapping[str, str] | None = None,
        wanted: Collection[str] | None = None,
    ) -> None:
        """`wanted` are the names that the job could use; by default all."""
        self.fields = fields
        self.renamed = dict(renamed or {})
        self.wanted = frozenset(fields if wanted is None else wanted)
        self._folded: dict[str, str] = {}
        for name, field in fields.items():
            self._folded |= {fold(alias): name for alias in field.aliases}
        # A rule file's own names come last, and so win.
        self._folded |= {fold(name): name for name in fields}
        self._folded.pop("", None)
        self._targets: dict[str, Target | None] = {}

    def spellings(self, name: str) -> tuple[str, ...]:
        """The other ways to write a name: the glossary's, and a rule file's."""
        field = self.fields[name]
        return (*(() if field.own else glossary.spellings(name)), *field.aliases)

    @cached_property
    def _spelled(self) -> dict[str, str]:
        return {fold(text): name for name in self.fields for text in self.spellings(name) if fold(text)}

    @cached_property
    def by_words(self) -> dict[frozenset[str], str]:
        """Each spelling as its telling words. A rule file's come last, and so win."""
        found = {key_of(text): name for name in self.fields for text in self.spellings(name)}
        return found | {key_of(name): name for name in self.fields if len(key_of(name)) > 1 and self.fields[name].own}

    def renaming(self, heading: str) -> str | None:
        """The key of `--map` that means this heading."""
        if heading in self.renamed:
            return heading
        return next((key for key in self.renamed if tidy(key).casefold() == tidy(heading).casefold()), None)

    def resolve(self, heading: str) -> Target | Band | None:
        """None for a column that is not used. A known name with an unknown attribute is refused."""
        if (key := self.renaming(heading)) is None:
            return None if STRUCK in heading else bare_band(heading) or self._target(tidy(heading))
        if not self.renamed[key]:
            return None
        if band := bare_band(self.renamed[key]):
            return band
        target = self.named(self.renamed[key], "--map")
        if target.unit or target.field.kind != "number":
            return target
        text = tidy(heading)
        for _stem, unit in _without_unit(text):
            # `rating_w` is not in watts, but `Power [kg]` must not be taken for kilowatts.
            known = parse_unit(unit) and (text.endswith(("]", ")")) or len(unit) > 1) and target.field.unit
            if known or unit == "%" or conversion(unit, target.field):
                return target._replace(unit=unit)
            if text.endswith(f"[{unit}]") and target.field.unit:
                own = target.field.unit
                remedy = f'If the column is in {own}, write --map "{text}={target.name} [{own}]".'
                raise ComplianceError(f"--map: the unit '{unit}' is not known. {remedy}")
        return target

    def named(self, name: str, option: str) -> Target:
        target = self._target(tidy(name))
        if target is None or target.field.kind == "group":
            remedy = f"Name a band or a part of {name}." if target else suggest(name, self.fields)
            raise ComplianceError(f"{option}: '{shorten(name)}' is no quantity, attribute or input. {remedy}")
        return target

    def recognises(self, heading: str) -> bool:
        try:
            return self.renaming(heading) is not None or self._target(tidy(heading)) is not None
        except ComplianceError:
            return True

    def name_of(self, text: str) -> str | None:
        """The name that a text without a unit stands for, in any of its spellings."""
        return self._name(text) or self._in_other_words(text)

    def _name(self, text: str) -> str | None:
        """Folding drops punctuation, but not the signs that change a heading's meaning."""
        if text in self.fields:
            return text
        return None if _SIGNS.search(text) else self._folded.get(fold(text)) or self._spelled.get(fold(text))

    def _of_words(self, words: tuple[str, ...]) -> str | None:
        return self._folded.get("".join(words)) or self.by_words.get(frozenset(words)) if words else None

    def _in_other_words(self, text: str) -> str | None:
        """Whatever the order of the words, and with the symbol beside them: `indoor sound power level LWA`."""
        if _SIGNS.search(text) or len(words := telling_words(text)) > 12:
            return None
        name = self._of_words(words)
        if name and len(name) > 1:
            return name
        for start in range(len(words)):
            for end in range(start + 1, min(start + _LONGEST_SYMBOL, len(words)) + 1):
                symbol = self._folded.get("".join(words[start:end]))
                described = symbol and self.by_words.get(frozenset(words[:start] + words[end:]))
                # One may be the more exact: `sound reduction index Rw`, `guaranteed sound power level LWA`.
                if symbol and described:
                    shorter, longer = sorted((symbol, described), key=len)
                    if fold(longer).startswith(fold(shorter)):
                        return longer
        return name

    def _target(self, text: str) -> Target | None:
        if text not in self._targets:
            if len(self._targets) > 10_000:
                self._targets.clear()
            self._targets[text] = self._as_written(text) or self._as_described(text)
        return self._targets[text]

    def _as_written(self, text: str) -> Target | None:
        """A name or one of its spellings, with its attribute, band and unit."""
        ends_in_a_letter = re.search(r"[\[(]\s*[^\W\d]?\s*[\])]$", text)
        if not ends_in_a_letter and "." not in text[:-1] and (name := self._name(text)):
            return Target(name, self.fields[name])
        for stem, unit in _without_unit(text):
            if not (target := self._path(stem, strict=False)):
                continue
            fits = conversion(unit, target.field)
            # In `alpha_p (4 kHz)` and `R [Hz]`, hertz is no unit of the value.
            is_a_unit = parse_unit(unit) not in (None, Unit("frequency")) and (
                len(unit) > 1 or text[-1] in "])" or fits
            )
            if is_a_unit or (fits and target.field.unit):
                return target._replace(unit=unit)
        return self._path(text, strict=True)

    def _as_described(self, text: str) -> Target | None:
        stem, unit = split_off_unit(text)
        if any(word.isdigit() for word in telling_words(stem)) and band_among_words(text):
            return None
        if name := self._in_other_words(stem):
            return Target(name, self.fields[name], unit)
        return self._attribute_in_words(stem, unit)

    def _attribute_in_words(self, text: str, unit: str) -> Target | None:
        """Such as `LWA standard uncertainty` and `Messverfahren LWA`."""
        words = telling_words(text)
        for split in range(1, min(len(words), 8)):
            for owner, rest in ((words[:split], words[split:]), (words[split:], words[:split])):
                if (name := self._of_words(owner)) and len(name) > 1:
                    for key, part in self.fields[name].parts.items():
                        if frozenset(rest) in map(key_of, glossary.attribute_spellings(key)):
                            return Target(f"{name}.{key}", part, unit)
        return None

    def _path(self, text: str, strict: bool) -> Target | None:
        text = re.sub(
            r"(?<=\d)\.(?=\d+\s*k)|(?<=\.31)\.(?=5\b)|(?<=\d)\.(?=0\b)(?!0\.)", ",", text, flags=re.IGNORECASE
        )
        head, *steps = text.split(".")
        name = self._name(head)
        if name is None and (found := re.fullmatch(rf"(\D.*?)[\s_\[(@-]*({BAND})[\])]?", head, re.IGNORECASE)):
            name, steps = self._name(found[1]), [found[2], *steps]
            if name is None or band_of(found[2]) not in self.fields[name].bands:
                return None
        elif name is None and " " in head and (name := self._name(head.rpartition(" ")[0])):
            steps = [head.rpartition(" ")[2], *steps]
            if not fold(steps[0]) or steps[0].isdigit() or self.fields[name].child(steps[0]) is None:
                return None
        if name is None:
            return None
        field = self.fields[name]
        for step in filter(None, map(str.strip, steps)):
            band = band_of(step) if field.bands or BY_BAND in field.parts else None
            if step.lower() == "value":
                continue
            if child := field.child(f"{band:g}" if band else step):
                name, field = f"{name}.{child[0]}", child[1]
            elif not strict or (not field.parts and not field.bands and " " in text):
                return None
            else:
                raise ComplianceError(_unknown_part(name, field, step))
        return Target(name, field)


def _unknown_part(name: str, field: Field, step: str) -> str:
    if field.bands and step[:1].isdigit():
        bands = f"{field.bands[0]}, {field.bands[1]}, … {field.bands[-1]}"
        return f"{name} has no band '{shorten(step)}'. Label each value with its band in Hz: {bands}."
    if step.isdigit():
        return f"{name} takes one value, not a list. Put further results under repeats, units or tests."
    return f"{name} has no attribute '{shorten(step)}'. {suggest(step, (key for key in field.parts if key != INDEX))}"
