"""From a column's heading, or a key in a product file, to the name it stands for."""

import re
import unicodedata
from collections.abc import Mapping
from typing import NamedTuple

from compliance.acoustics.bands import ALL_THIRDS
from compliance.core.errors import ComplianceError, shorten, suggest
from compliance.quantities import glossary
from compliance.quantities.fields import INDEX, Field, fold
from compliance.quantities.units import Unit, conversion, parse_unit

LOW_BANDS = (6.3, 8, 10, 12.5, 16, 20, 25, 31.5, 40)  # sound level meters have them; no quantity here does
_NOMINAL = {float(band): band for band in (*LOW_BANDS, *ALL_THIRDS)}
_BAND = r"(\d{1,2}[ ,.'’]\d{3}|\d+k\d+|\d+(?:[.,]\d+)?)\s*(k)?\s*(?:hz)?"
_BRACKETED = re.compile(r"(.*?\S)\s*(?:\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\))")
_TRAILING = re.compile(r"(.*?\S)(?:\s+in\s+|\s*[,/]\s*|[\s_]+)((?:db\s*)?\S+)", re.IGNORECASE)


class Target(NamedTuple):
    name: str
    field: Field
    unit: str = ""


class Band(NamedTuple):
    """A heading that is a frequency and nothing else."""

    band: float
    unit: str = ""


def tidy(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text[:300]).replace("\ufeff", "").replace("\u200b", "").split())


def band_of(text: str) -> float | None:
    """The nominal band that `1k`, `1 kHz`, `1 000`, `1k25` or `1000.0` names."""
    if not (found := re.fullmatch(_BAND, text.strip().lower())):
        return None
    digits, kilo = found[1], bool(found[2]) or "k" in found[1]
    if not kilo and re.fullmatch(r"\d{1,2}\D\d{3}", digits):
        return _NOMINAL.get(float(re.sub(r"\D", "", digits)))
    return _NOMINAL.get(round(float(re.sub(r"\D", ".", digits)) * (1000 if kilo else 1), 3))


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
    return splits


class Vocabulary:
    """The names that a job knows, and the user's renamings."""

    def __init__(self, fields: Mapping[str, Field], renamed: Mapping[str, str] | None = None) -> None:
        self.fields = fields
        self.renamed = dict(renamed or {})
        self._folded: dict[str, str] = {}
        for name, field in fields.items():
            if not field.own:
                self._folded |= {fold(spelling): name for spelling in glossary.spellings(name)}
        for name, field in fields.items():
            self._folded |= {fold(alias): name for alias in field.aliases}
        # A rule file's own names come last, and so win.
        self._folded |= {fold(name): name for name in fields}
        self._folded.pop("", None)

    def renaming(self, heading: str) -> str | None:
        """The key of `--map` that means this heading."""
        if heading in self.renamed:
            return heading
        return next((key for key in self.renamed if tidy(key).casefold() == tidy(heading).casefold()), None)

    def resolve(self, heading: str) -> Target | Band | None:
        """None for a column that is not used. A known name with an unknown attribute is refused."""
        if (key := self.renaming(heading)) is None:
            return bare_band(heading) or self._target(tidy(heading))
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

    def _name(self, text: str) -> str | None:
        """Folding drops punctuation, but not the signs that change a heading's meaning."""
        return text if text in self.fields else None if re.search("[%±<>≤≥]", text) else self._folded.get(fold(text))

    def _target(self, text: str) -> Target | None:
        if (
            re.search(r"[\[(]\s*[^\W\d]?\s*[\])]$", text) is None
            and (name := self._name(text))
            and "." not in text[:-1]
        ):
            return Target(name, self.fields[name])
        for stem, unit in _without_unit(text):
            if (parse_unit(unit) or text.endswith("]")) and (target := self._path(stem, strict=False)):
                if parse_unit(unit) not in (None, Unit("frequency")) and (
                    len(unit) > 1 or text[-1] in "])" or conversion(unit, target.field)
                ):
                    return target._replace(unit=unit)
            elif (target := self._path(stem, strict=False)) and target.field.unit and conversion(unit, target.field):
                return target._replace(unit=unit)
        return self._path(text, strict=True)

    def _path(self, text: str, strict: bool) -> Target | None:
        text = re.sub(r"(?<=\d)\.(?=\d+\s*k)|(?<=\d)\.(?=0\b)(?!0\.)", ",", text, flags=re.IGNORECASE)
        head, *steps = text.split(".")
        name = self._name(head)
        if name is None and (found := re.fullmatch(rf"(\D.*?)[\s_\[(@-]*({_BAND})[\])]?", head, re.IGNORECASE)):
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
            band = band_of(step) if field.bands else None
            if step.lower() == "value":
                continue
            if child := field.child(str(band or step)):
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
