"""The words by which documents speak of acoustics, as patterns that find them in running text."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

from compliance.core.yaml_reader import read_yaml

_SHORTEST_STEM = 7  # a shorter word counts only where it stands alone, not inside a compound
_WHOLE_WORDS = ("model", "main_model", "filler", "column_word", "with_model", "mode_heading")
_PLAIN = {"’": "'", "′": "'", "´": "'", "‘": "'", "ł": "l", "ø": "o", "∆": "δ", "ı": "i", "−": "-", "‐": "-", "‑": "-"}


@cache
def _plain_letter(letter: str) -> str:
    lower = letter.lower()[0]
    return _PLAIN.get(lower) or (lower if lower in "²³" else unicodedata.normalize("NFD", lower)[0])


@lru_cache(maxsize=4096)
def plain(text: str) -> str:
    """In lower case and without accents, letter for letter, so that a place in it is that place in the text."""
    return text.lower() if text.isascii() else "".join(map(_plain_letter, text))


@cache
def _lists() -> Mapping[str, Any]:
    path = files("compliance.quantities") / "document_words.yaml"
    lists: Mapping[str, Any] = read_yaml(path.read_text(encoding="utf-8"), path.name)
    return lists


def by_language(kind: str) -> Mapping[str, Sequence[str]]:
    """The words of a kind that is listed for each language."""
    listed: Mapping[str, Sequence[str]] = _lists()[kind]
    return listed


def pattern_of(phrases: Iterable[str], has_stems: bool = True) -> re.Pattern[str]:
    """Finds any of the phrases in a `plain` text, the longest first."""
    alternatives = []
    for phrase in sorted(set(map(plain, phrases)), key=lambda each: (-len(each), each)):
        words = r"[\s-]*".join(map(re.escape, re.split(r"[\s-]+", phrase)))
        is_a_stem = has_stems and len(phrase) >= _SHORTEST_STEM
        alternatives.append(words + "[a-zß]*" if is_a_stem else rf"(?<![a-zß]){words}(?![a-zß])")
    return re.compile("|".join(alternatives))


@cache
def pattern(kind: str) -> re.Pattern[str]:
    listed = _lists()[kind]
    phrases = [phrase for own in listed.values() for phrase in own] if isinstance(listed, Mapping) else listed
    return pattern_of(map(str, phrases), has_stems=kind not in _WHOLE_WORDS)


def says(kind: str, text: str) -> bool:
    return pattern(kind).search(plain(text)) is not None


def without(text: str, *patterns: re.Pattern[str]) -> str:
    """The text with spaces in the place of what the patterns find in its `plain` form."""
    for each in patterns:
        for found in each.finditer(plain(text)):
            text = text[: found.start()] + " " * len(found[0]) + text[found.end() :]
    return text


def is_only(text: str, *kinds: str) -> bool:
    """Whether a text has words of the first kind, and none but those of these kinds."""
    return says(kinds[0], text) and not re.search(r"[^\W\d_]{2}", without(text, *map(pattern, kinds)))


def language_of(text: str) -> str | None:
    """The language that has the most of its common words in a text."""
    present = re.findall(r"[a-zß]+", plain(text))
    counts = {code: sum(word in own for word in present) for code, own in by_language("common").items()}
    best = max(counts, key=counts.__getitem__)
    return best if counts[best] >= 3 else None
