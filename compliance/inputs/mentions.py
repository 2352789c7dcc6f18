"""Which spectra a heading or a title speaks of."""

import re
from collections.abc import Collection, Mapping
from functools import cached_property

from compliance.inputs.headings import Vocabulary
from compliance.inputs.words import longest_said, says, telling_words
from compliance.quantities.fields import fold
from compliance.quantities.quantity import Quantity, makings

_METER = re.compile(r"\b(L[ACZ]?[FS]?(eq|max|min)|L_?p[ACZ]?|SPL|sound (pressure|level meter)|20 ?[uµμ]Pa)\b", re.I)
_DISTANCE = re.compile(r"(?:\b(?:at|in|à|a|bei)|@)\s*\d+(?:[.,]\d+)?\s?m\b|\b\d+\s?m (?:distance|Abstand)", re.I)
_LONGEST_SYMBOL = 4  # in words, as in L prime nT w
_SHORT_SYMBOL = 2  # in letters. DN is a pipe's width, too


def spectra_for(names: Collection[str], quantities: Mapping[str, Quantity]) -> list[str]:
    """The spectra that could give these names."""
    found = [source for name in names if name in quantities for source in (name, *_sources(name, quantities))]
    return [name for name in dict.fromkeys(found) if name in quantities and quantities[name].field.bands]


def _sources(name: str, quantities: Mapping[str, Quantity]) -> list[str]:
    return makings(quantities[name], quantities) if quantities[name].name == name else []


def is_a_meters(text: str) -> bool:
    """Whether the text has the symbols of a sound level meter."""
    return bool(_METER.search(text))


def is_at_a_distance(text: str) -> bool:
    """Only sound pressure depends on one."""
    return bool(_DISTANCE.search(text))


def is_of_pressure(text: str) -> bool:
    return is_a_meters(text) or says("pressure", text) or is_at_a_distance(text)


def takes_anything(wanted: Collection[str], quantities: Mapping[str, Quantity]) -> bool:
    """Whether a job rates whatever it finds."""
    built_in = {name for name, each in quantities.items() if each.name == name and not each.field.own}
    return built_in <= set(wanted)


class Mentions:
    def __init__(self, vocabulary: Vocabulary, quantities: Mapping[str, Quantity]) -> None:
        self._vocabulary, self._quantities = vocabulary, quantities

    @cached_property
    def _phrases(self) -> dict[str, str]:
        spelled = ((name, text) for name in self._quantities for text in self._vocabulary.spellings(name))
        return {" ".join(telling_words(text)): name for name, text in spelled}

    def in_heading(self, text: str) -> list[str]:
        """The words of a heading are about its own column, so a letter is enough."""
        name = self._vocabulary.name_of(text)
        if name is not None and name in self._quantities and self._quantities[name].field.bands:
            return [name]
        return self.in_text(text, short_symbols=True)

    def in_text(self, text: str, short_symbols: bool) -> list[str]:
        """By their own names, by those of their ratings, or else by words such as "absorption"."""
        words = telling_words(text)
        spaced = f" {' '.join(words)} "
        found = {phrase: name for phrase, name in self._phrases.items() if f" {phrase} " in spaced}
        symbols = {fold(name): name for name in self._quantities if len(fold(name)) > 1}
        for start in range(len(words)):
            for end in range(start + 1, min(start + _LONGEST_SYMBOL, len(words)) + 1):
                symbol = "".join(words[start:end])
                if symbol in symbols and (short_symbols or len(symbol) > _SHORT_SYMBOL):
                    found[" ".join(words[start:end])] = symbols[symbol]
        # "Apparent sound reduction index" does not speak of the sound reduction index.
        longest = [name for phrase, name in found.items() if not any(phrase in each != phrase for each in found)]
        return spectra_for(longest, self._quantities) or self._by_family(text)

    def _by_family(self, text: str) -> list[str]:
        spectra = {name: each.spectrum for name, each in self._quantities.items() if each.name == name}
        found = {name: longest_said(each.family, text) for name, each in spectra.items() if each and each.family}
        # An absorption area is no absorption coefficient.
        return [name for name, length in found.items() if 0 < length == max(found.values())]
