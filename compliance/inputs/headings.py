"""From a column's heading, or a key in a product file, to the name it stands for."""

import re
from collections.abc import Collection, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from compliance.core.errors import ComplianceError, ErrorCode, shorten, suggest
from compliance.inputs.frequencies import BAND, Band, band_of
from compliance.inputs.grid import STRUCK
from compliance.inputs.heading_text import (
    band_among_words,
    bare_band,
    is_set_as_a_unit,
    possible_units,
    split_off_unit,
    tidy,
)
from compliance.inputs.words import key_of, symbol_spans, telling_words
from compliance.quantities import bids, glossary
from compliance.quantities.currencies import currency_of
from compliance.quantities.fields import BY_BAND, INDEX, Field, fold
from compliance.quantities.units import Unit, conversion, parse_unit

_SIGNS = re.compile(r"[%±<>≤≥]|\+/-")
# The points of 1.25k, 31.5 and 500.0, which do not part the steps of a path.
_POINT_IN_A_BAND = re.compile(r"(?<=\d)\.(?=\d+\s*k)|(?<=\.31)\.(?=5\b)|(?<=\d)\.(?=0\b)(?!0\.)", re.IGNORECASE)
_UNCERTAINTY_OF = re.compile(r"([uU])(?:_?c)?(?: ?\((.+)\)|[ _](..+))")  # u(Rw), as the GUM writes it, or u_Rw
_MOST_WORDS = 12  # in a heading that describes a name
_MOST_CACHED = 10_000


class Target(NamedTuple):
    """What a heading stands for: a name such as `L_WA.u`, its field, and the unit that the heading gives."""

    name: str
    field: Field
    unit: str = ""


class Vocabulary:
    """The names that a job knows, and the user's renamings. `resolve` says what a heading stands for.

    Attributes:
        fields: What may stand under each name.
        renamed: The name that --map gives to a heading. An empty name leaves the column out.
        wanted: The names that the job could use; by default all.
    """

    def __init__(
        self,
        fields: Mapping[str, Field],
        renamed: Mapping[str, str] | None = None,
        wanted: Collection[str] | None = None,
    ) -> None:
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
        return field.aliases if field.own else (*glossary.spellings(name), *field.aliases)

    @cached_property
    def _spelled(self) -> dict[str, str]:
        return {fold(text): name for name in self.fields for text in self.spellings(name) if fold(text)}

    @cached_property
    def _by_words(self) -> dict[frozenset[str], str]:
        """Each spelling as its telling words. A rule file's come last, and so win."""
        found = {key_of(text): name for name in self.fields for text in self.spellings(name)}
        return found | {key_of(name): name for name in self.fields if len(key_of(name)) > 1 and self.fields[name].own}

    def is_of_a_bid(self, name: str) -> bool:
        """Whether the job knows this as one of a bid's terms, and not as a rule file's own name."""
        return name in bids.FIELDS and name in self.fields and not self.fields[name].own

    def renaming(self, heading: str) -> str | None:
        """The key of `--map` that means this heading."""
        if heading in self.renamed:
            return heading
        return next((key for key in self.renamed if tidy(key).casefold() == tidy(heading).casefold()), None)

    def resolve(self, heading: str, option: str = "--map") -> Target | Band | None:
        """What a heading stands for, or None for a column that is not used.

        `option` opens the message about a wrong renaming. It is empty where a file and a line show the place.

        Raises:
            ComplianceError: for a known name with an unknown attribute, and for a renaming that cannot be followed.
        """
        key = self.renaming(heading)
        if key is None:
            return None if STRUCK in heading else bare_band(heading) or self._target(tidy(heading))
        name = self.renamed[key]
        if not name:
            return None
        if band := bare_band(name):
            return band
        target = self.named(name, option)
        if target.unit or target.field.kind != "number":
            return target
        return _with_unit_of_heading(target, tidy(heading), option)

    def named(self, name: str, option: str, code: ErrorCode = "invalid_option") -> Target:
        """The single value that a name in an option stands for. Any other name is refused, with this `code`."""
        try:
            target = self._target(tidy(name))
        except ComplianceError as error:
            raise ComplianceError(error.cause, code=code) from None
        if target is None or target.field.kind == "group":
            remedy = f"Name a band or a part of {name}." if target else suggest(name, self.fields)
            raise _option_error(option, f"'{shorten(name)}' is no quantity, attribute or input. {remedy}", code)
        return target

    def recognises(self, heading: str) -> bool:
        """Whether the heading is renamed or has a known name in it, even one with a wrong attribute."""
        try:
            return self.renaming(heading) is not None or self._target(tidy(heading)) is not None
        except ComplianceError:
            return True

    def name_of(self, text: str) -> str | None:
        """The name that a text without a unit stands for, in any of its spellings."""
        return self._name(text) or self._in_other_words(text)

    def _name(self, text: str) -> str | None:
        """The name that the text spells, whatever its case and punctuation. Signs such as % change its meaning."""
        if text in self.fields:
            return text
        if _SIGNS.search(text):
            return None
        return self._folded.get(fold(text)) or self._spelled.get(fold(text))

    def _of_words(self, words: tuple[str, ...]) -> str | None:
        if not words:
            return None
        return self._folded.get("".join(words)) or self._by_words.get(frozenset(words))

    def _in_other_words(self, text: str) -> str | None:
        """The name that the text has the words of, in whatever order."""
        if _SIGNS.search(text):
            return None
        words = telling_words(text)
        if len(words) > _MOST_WORDS:
            return None
        name = self._of_words(words)
        if name and len(name) > 1:
            return name
        return self._symbol_beside_words(words) or name

    def _symbol_beside_words(self, words: tuple[str, ...]) -> str | None:
        """The name in a heading that has both its symbol and its description: `indoor sound power level LWA`."""
        for start, end in symbol_spans(words):
            symbol = self._folded.get("".join(words[start:end]))
            described = symbol and self._by_words.get(frozenset(words[:start] + words[end:]))
            # One may be the more exact: `sound reduction index Rw`, `guaranteed sound power level LWA`.
            if symbol and described:
                shorter, longer = sorted((symbol, described), key=len)
                if fold(longer).startswith(fold(shorter)):
                    return longer
        return None

    def _target(self, text: str) -> Target | None:
        if text not in self._targets:
            if len(self._targets) > _MOST_CACHED:
                self._targets.clear()
            self._targets[text] = self._as_written(text) or self._as_described(text)
        return self._targets[text]

    def _as_written(self, text: str) -> Target | None:
        """Reads the text as a name or one of its spellings, with its attribute, band and unit."""
        # Folding would join the letter of `L_W (A)` to the name, and would lose the point of a path.
        ends_in_a_letter = re.search(r"[\[(]\s*[^\W\d]?\s*[\])]$", text)
        if not ends_in_a_letter and "." not in text[:-1] and (name := self._name(text)):
            return Target(name, self.fields[name])
        for stem, unit in possible_units(text):
            target = self._path(stem, strict=False)
            if target and _is_unit_of_the_value(unit, text, target.field):
                return target._replace(unit=unit)
        return self._path(text, strict=True)

    def _as_described(self, text: str) -> Target | None:
        """Reads the text as words that describe a name or one of its attributes."""
        stem, unit = split_off_unit(text)
        if any(word.isdigit() for word in telling_words(stem)) and band_among_words(text):
            return None
        if name := self._in_other_words(stem):
            return Target(name, self.fields[name], unit)
        return self._attribute_in_words(stem, unit)

    def _attribute_in_words(self, text: str, unit: str) -> Target | None:
        """Reads a name with words for an attribute after or before it, as in `LWA standard uncertainty`."""
        words = telling_words(text)
        for split in range(1, min(len(words), 8)):
            for owner, rest in ((words[:split], words[split:]), (words[split:], words[:split])):
                name = self._of_words(owner)
                if not name or len(name) < 2:
                    continue
                for key, part in self.fields[name].parts.items():
                    if frozenset(rest) in map(key_of, glossary.attribute_spellings(key)):
                        return Target(f"{name}.{key}", part, unit)
        return None

    def _path(self, text: str, strict: bool) -> Target | None:
        """Reads a path such as `L_W.500.u`. If `strict`, a step that the name does not have is refused."""
        text = _POINT_IN_A_BAND.sub(",", text)
        head, *steps = text.split(".")
        if not (start := self._start_of_path(head)):
            return None
        name, first_steps = start
        target = Target(name, self.fields[name])
        for step in _real_steps([*first_steps, *steps]):
            if inner := _step_into(target, step):
                target = inner
                continue
            # A text with spaces, under a name that has no parts, is a sentence rather than a wrong path.
            is_prose = not target.field.parts and not target.field.bands and " " in text
            if not strict or is_prose:
                return None
            raise ComplianceError(_unknown_part(target.name, target.field, step), code="invalid_data")
        return target

    def _start_of_path(self, head: str) -> tuple[str, list[str]] | None:
        """The name before a path's first point, and any step that is joined to it, as in `L_W 500` and `L_WA u`."""
        if (name := self._name(head)) is not None:
            return name, []
        if found := re.fullmatch(rf"(\D.*?)[\s_\[(@-]*({BAND})[\])]?", head, re.IGNORECASE):
            name = self._name(found[1])
            if name is None or band_of(found[2]) not in self.fields[name].bands:
                return None
            return name, [found[2]]
        if found := _UNCERTAINTY_OF.fullmatch(head):
            stem, step = found[2] or found[3], found[1]
        else:
            stem, _space, step = head.rpartition(" ")
        name = self._name(stem) if stem else None
        if not name or not fold(step) or step.isdigit() or self.fields[name].child(step) is None:
            return None
        return name, [step]


def _real_steps(steps: Sequence[str]) -> list[str]:
    """The steps that lead somewhere: `L_WA.value` is `L_WA`."""
    return [step for step in map(str.strip, steps) if step and step.lower() != "value"]


def _step_into(target: Target, step: str) -> Target | None:
    """The band or attribute of the target that the step names."""
    field = target.field
    band = band_of(step) if field.bands or BY_BAND in field.parts else None
    child = field.child(f"{band:g}" if band else step)
    return Target(f"{target.name}.{child[0]}", child[1]) if child else None


def _is_unit_of_the_value(unit: str, text: str, field: Field) -> bool:
    """Whether the end of a heading is its unit, even a wrong one. In `R [Hz]`, hertz is no unit of the value."""
    if field.money:
        return currency_of(unit) is not None
    fits = bool(conversion(unit, field))
    if fits and field.unit:
        return True
    return parse_unit(unit) not in (None, Unit("frequency")) and (fits or is_set_as_a_unit(unit, text))


def _with_unit_of_heading(target: Target, heading: str, option: str) -> Target:
    """A renamed column keeps its heading's unit, so that `Power [kg]` is not taken for kilowatts."""
    own = target.field.unit
    for _stem, unit in possible_units(heading):
        is_known = parse_unit(unit) and is_set_as_a_unit(unit, heading)
        if (is_known and own) or unit == "%" or conversion(unit, target.field):
            return target._replace(unit=unit)
        if heading.endswith(f"[{unit}]") and own:
            remedy = f'If the column is in {own}, write --map "{heading}={target.name} [{own}]".'
            raise _option_error(option, f"the unit '{unit}' is not known. {remedy}", "invalid_option")
    return target


def _option_error(option: str, cause: str, code: ErrorCode) -> ComplianceError:
    return ComplianceError(f"{option}: {cause}" if option else cause, code=code)


def _unknown_part(name: str, field: Field, step: str) -> str:
    if field.bands and step[:1].isdigit():
        bands = f"{field.bands[0]}, {field.bands[1]}, … {field.bands[-1]}"
        return f"{name} has no band '{shorten(step)}'. Label each value with its band in Hz: {bands}."
    if step.isdigit():
        return f"{name} takes one value, not a list. Put further results under repeats, units or tests."
    return f"{name} has no attribute '{shorten(step)}'. {suggest(step, (key for key in field.parts if key != INDEX))}"
