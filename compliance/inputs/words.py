"""A heading or a title as its words, to be compared with the glossary's."""

import re
import unicodedata
from functools import cache, lru_cache

from compliance.quantities import glossary

_SPELLED_OUT = str.maketrans({"α": " alpha ", "σ": " sigma ", "δ": " delta ", "∆": " delta ", "ø": " mean "})
_PRIME = re.compile(r"(?<=\b[RL])['′’]")
_SUBSCRIPT = re.compile(r"(?<![^\W_])L[_ ](?=[WwPp][,_]?[AaCcZz]?d?(?![^\W_]))")  # L_WA is one word
_CAMEL_HUMP = re.compile(r"(?<=[a-z]{3})(?=[A-Z][a-z])")
_WORD = re.compile(r"[^\W_]+")
_SHORTEST_STEM = 5  # a shorter word is found only where it stands alone, not inside a compound


@lru_cache(maxsize=8192)
def words_of(text: str) -> tuple[str, ...]:
    """In lower case, and without accents or punctuation."""
    text = _PRIME.sub(" prime ", _SUBSCRIPT.sub("L", text[:2000]))
    text = _CAMEL_HUMP.sub(" ", text).casefold().translate(_SPELLED_OUT)
    letters = (each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each))
    return tuple(_WORD.findall("".join(letters)))


@cache
def _fillers() -> frozenset[str]:
    return frozenset(word for phrase in glossary.words("filler") for word in words_of(phrase))


def telling_words(text: str) -> tuple[str, ...]:
    """Without those that say nothing of a quantity, such as `of` and `octave`."""
    return tuple(_sides().get(word, word) for word in words_of(text) if word not in _fillers())


@cache
def _sides() -> dict[str, str]:
    """One word for each side, so that "outdoors measured" is "measured outdoor"."""
    return {phrase[0]: side for side in ("indoor", "outdoor") for phrase in _phrases(side) if len(phrase) == 1}


def key_of(text: str) -> frozenset[str]:
    """What is the same for headings that differ only in their word order and their fillers."""
    return frozenset(telling_words(text))


@cache
def _phrases(kind: str) -> tuple[tuple[str, ...], ...]:
    return tuple(filter(None, map(words_of, glossary.words(kind))))


@cache
def _ranks(kind: str) -> dict[str, int]:
    return {"".join(phrase): rank for rank, phrase in reversed(list(enumerate(_phrases(kind))))}


def rank_as(kind: str, text: str) -> int | None:
    """Where the whole text stands in one of the glossary's lists of words; None if it is not there."""
    return _ranks(kind).get("".join(words_of(text)))


def is_word(kind: str, text: str) -> bool:
    return rank_as(kind, text) is not None


def starts_with(kind: str, text: str) -> bool:
    words = words_of(text)
    return any(words[: len(phrase)] == phrase for phrase in _phrases(kind))


def longest_said(kind: str, text: str) -> int:
    """The length of the longest of the glossary's words of this kind in the text, alone or in a compound; or 0."""
    spaced = f" {' '.join(words_of(text))} "
    phrases = map(" ".join, _phrases(kind))
    said = (
        phrase for phrase in phrases if f" {phrase} " in spaced or (len(phrase) >= _SHORTEST_STEM and phrase in spaced)
    )
    return max(map(len, said), default=0)


def says(kind: str, text: str) -> bool:
    return longest_said(kind, text) > 0


def without(kind: str, text: str) -> str:
    """The text without the single words of this kind."""
    return " ".join(re.sub(r"[^\W\d_]+", lambda word: "" if is_word(kind, word[0]) else word[0], text).split())
