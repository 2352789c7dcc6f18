"""The words for everything that is built in, from glossary.yaml, which is read when it is first needed."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from importlib.resources import files
from types import MappingProxyType
from typing import TypedDict

from compliance.core.yaml_reader import read_yaml
from compliance.quantities import bids
from compliance.quantities.fields import Field
from compliance.quantities.registry import FIELDS, QUANTITIES, SHARED

LANGUAGES = ("en", "fr", "de")

_ENLARGED_TERM = re.compile(r"(?P<term>C|C_tr|C_I)_(?P<low>\d+)_(?P<high>\d+)")
_ANY_CHOICE = "*"

_Written = Mapping[str, Sequence[str]]  # for each language: the title, the meaning, and then further spellings


class _Glossary(TypedDict):
    """The sections of glossary.yaml."""

    names: Mapping[str, _Written]
    bids: Mapping[str, _Written]
    patterns: Mapping[str, _Written]
    attributes: Mapping[str, _Written]
    choices: Mapping[str, Mapping[str, _Written]]
    verdicts: Mapping[str, _Written]
    reasons: Mapping[str, _Written]
    parts: Mapping[str, Mapping[str, str]]
    variants: Mapping[str, Mapping[str, str]]
    words: Mapping[str, Sequence[str]]


@dataclass(frozen=True)
class Entry:
    """What one name is called and what it means. `title` and `meaning` hold each of `LANGUAGES`."""

    name: str
    symbol: str
    unit: str
    title: Mapping[str, str]
    meaning: Mapping[str, str]
    spellings: tuple[str, ...]  # beside the titles, in all languages


@cache
def entry(name: str) -> Entry:
    """The entry of a quantity, an attribute, a bid's field, a verdict, a reason or a choice.

    Args:
        name: Such as `L_WA`, `u`, `pass` or `no_limit`. An attribute may follow its quantity, which gives it its unit
            and tells `R_w.R` from the spectrum `R`. A choice follows what it is a choice of: `sigma_omc.steady`.

    Raises:
        KeyError: If nothing built in has that name.

    Example:
        >>> entry("R_w").title["de"], entry("R_w").unit
        ('bewertetes Schalldämm-Maß', 'dB')
        >>> entry("form.dual").title["en"]
        'dual-number'
    """
    glossary = _glossary()
    if written := _written_name(name):
        symbol = QUANTITIES[name].symbol if name in QUANTITIES else name
        return _entry(name, symbol, FIELDS[name].unit, written)
    if name in bids.FIELDS:
        return _entry(name, name, "", glossary["bids"][name])
    if name in glossary["attributes"]:
        unit = SHARED[name].unit if name in SHARED else ""
        return _entry(name, name.replace("sigma", "σ"), unit, glossary["attributes"][name])
    for section in (glossary["verdicts"], glossary["reasons"]):
        if name in section:
            return _entry(name, "", "", section[name])
    return _dotted_entry(name)


def _dotted_entry(name: str) -> Entry:
    """The entry of a quantity's attribute, such as `R_w.R`, or of a choice, such as `form.dual`."""
    glossary = _glossary()
    owner, _, key = name.partition(".")
    if owner in FIELDS and key in FIELDS[owner].parts and key in glossary["attributes"]:
        return _entry(name, key.replace("sigma", "σ"), FIELDS[owner].parts[key].unit, glossary["attributes"][key])
    if key in _choices(owner):
        return replace(_choices(owner)[key], name=name)
    raise KeyError(name)


def part_titles(key: str) -> Mapping[str, str]:
    """The titles of something that stands under a name, by language; empty if the glossary has none.

    Example:
        >>> part_titles("humidity")["de"], part_titles("k")["en"]
        ('relative Luftfeuchte', 'coverage factor')
    """
    written = _glossary()["attributes"].get(key)
    return _entry(key, key, "", written).title if written else _glossary()["parts"].get(key, {})


def spellings(name: str) -> tuple[str, ...]:
    """The headings that mean a quantity, a bid's field, or an attribute that may stand alone; none for any other name.

    Example:
        >>> "Schallleistungspegel" in spellings("L_WA")
        True
    """
    has_headings = name in bids.FIELDS or (name in FIELDS and name != "id")
    return _titles_and_spellings(entry(name)) if has_headings else ()


def attribute_spellings(key: str) -> tuple[str, ...]:
    """The words that mean an attribute, beside the name of its quantity; none for an unknown key.

    Example:
        >>> attribute_spellings("k")
        ('coverage factor', "facteur d'élargissement", 'Erweiterungsfaktor')
    """
    written = _glossary()["attributes"].get(key)
    return _titles_and_spellings(_entry(key, key, "", written)) if written else ()


def choice_spellings(key: str) -> dict[str, str]:
    """Each spelling of a choice of the attribute or quantity `key`, and the choice that it means.

    Example:
        >>> choice_spellings("absorption_class")["Klasse A"]
        'A'
    """
    return {spelling: choice for choice, each in _choices(key).items() for spelling in _titles_and_spellings(each)}


def keys_with_choices() -> list[str]:
    """The attributes and quantities whose choices have words."""
    return list(_glossary()["choices"])


def words(kind: str) -> tuple[str, ...]:
    """Words of one kind in all languages, such as the labels of a row of totals. glossary.yaml lists the kinds.

    Raises:
        KeyError: If there is no such kind.

    Example:
        >>> "Summe" in words("total")
        True
    """
    return tuple(_glossary()["words"][kind])


@cache
def _glossary() -> _Glossary:
    path = files("compliance.quantities") / "glossary.yaml"
    glossary: _Glossary = read_yaml(path.read_text(encoding="utf-8"), path.name)
    return glossary


def _entry(name: str, symbol: str, unit: str, written: _Written) -> Entry:
    title = {language: written[language][0] for language in LANGUAGES}
    meaning = {language: written[language][1] for language in LANGUAGES}
    further = tuple(spelling for language in LANGUAGES for spelling in written[language][2:])
    return Entry(name, symbol, unit, MappingProxyType(title), MappingProxyType(meaning), further)


def _titles_and_spellings(found: Entry) -> tuple[str, ...]:
    return tuple(dict.fromkeys([*found.title.values(), *found.spellings]))


def _written_name(name: str) -> _Written | None:
    """The words of a quantity or of raw data. Those of a sum and of an enlarged term are put together."""
    names = _glossary()["names"]
    if name in names:
        return names[name]
    if name not in QUANTITIES:
        return None
    rating, plus, term = name.partition("+")
    if plus:
        composed = _composed("sum", names[rating], term=QUANTITIES[term].symbol)
        # A rating's other symbol, such as L'_nT,w, is one in its sums too.
        symbols = [f"{spelling}+{term}" for spelling in names[rating]["en"][2:] if " " not in spelling]
        return {**composed, "en": [*composed["en"], *symbols]}
    if enlarged := _ENLARGED_TERM.fullmatch(name):
        return _composed("enlarged", names[enlarged["term"]], **enlarged.groupdict())
    return None


def _composed(pattern: str, base: _Written, **parts: str) -> _Written:
    """Words made by one of the glossary's patterns from the title of `base`."""
    return {
        language: [text.format(title=base[language][0], **parts) for text in texts]
        for language, texts in _glossary()["patterns"][pattern].items()
    }


def _choices(key: str) -> dict[str, Entry]:
    """The entry of each choice that the registry allows for an attribute or a quantity."""
    written = _glossary()["choices"].get(key)
    if written is None:
        return {}
    field = _field_of(key)
    entries = {}
    for choice in (*field.options, *field.words):
        by_language = written.get(choice) or written[_ANY_CHOICE]
        filled = {
            language: [text.format(choice=_with_its_variant(choice, language)) for text in by_language[language]]
            for language in LANGUAGES
        }
        entries[choice] = _entry(choice, "", "", filled)
    return entries


def _with_its_variant(choice: str, language: str) -> str:
    """A choice in one language. Only a method with a variant differs.

    >>> _with_its_variant("ISO 3747 grade 2", "de")
    'ISO 3747 Klasse 2'
    """
    for english, translations in _glossary()["variants"].items():
        choice = choice.replace(f" {english}", f" {translations.get(language, english)}")
    return choice


def _field_of(key: str) -> Field:
    if key in FIELDS:
        return FIELDS[key]
    return next(field.parts[key] for field in FIELDS.values() if key in field.parts)
