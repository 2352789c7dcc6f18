"""The labels in a workbook's cells. In English they are the keys of the JSON; other languages have words for them."""

from collections.abc import Iterator, Mapping

from compliance.core.language import Phrase, current_language, glossed, worded
from compliance.outputs.words import REASON_WORDS, VERDICT_WORDS
from compliance.wording.interlab import TESTS

_FLAGS = {"outlier": Phrase("outlier"), "straggler": Phrase("straggler")}
_LABELS = {"not classified": Phrase("not classified")}
_SIDES = {"one": Phrase("one-sided"), "two": Phrase("two-sided")}
_BY_HEADING: dict[str, Mapping[str, str]] = {
    "verdict": VERDICT_WORDS,
    "reason": REASON_WORDS,
    "label": _LABELS,
    "test": TESTS,
    "sided": _SIDES,
    **dict.fromkeys(("flag", "h_flag", "k_flag"), _FLAGS),
}
_ITEMS = {
    "format": Phrase("format of the result"),
    "verdict": Phrase("Verdict"),
    "summary": Phrase("Summary"),
    "rules": Phrase("rules"),
    "id": Phrase("identifier"),
    "title": Phrase("title"),
    "name": Phrase("file"),
    "sha256": "SHA-256",
    "included": Phrase("included"),
    "decisions": Phrase("Decision rule"),
    "version": Phrase("version of the program"),
    "on": Phrase("Date of issue"),
    "data": Phrase("data"),
    "assumptions": Phrase("assumption"),
    "warnings": Phrase("warning"),
    "questions": Phrase("question"),
    "coverage": Phrase("coverage"),
    "confidence": Phrase("Confidence"),
    "sided": Phrase("sides"),
    "decided": Phrase("every lot is decided"),
    "rank": Phrase("ranked by"),
    "quantity": Phrase("Quantity"),
    "method": Phrase("Method of measurement"),
    "sigma_omc": "σ_omc",
    "limits": Phrase("source of r and R"),
    "excluded": Phrase("Excluded by the user"),
    "lab": Phrase("Laboratory"),
    "labs": Phrase("Laboratory"),
    "level": Phrase("Level"),
    "levels": Phrase("by level"),
    "reason": Phrase("Reason"),
    "message": Phrase("Finding"),
    "self_check": Phrase("check of the study itself"),
    "verification": Phrase("verification of a laboratory"),
    "comparison": Phrase("comparison of two laboratories"),
    "comparisons": Phrase("number of differences"),
    "allowed": Phrase("allowed"),
    "exceeded": Phrase("Exceeded"),
    "share": Phrase("share"),
    "difference": Phrase("Difference"),
    "critical_difference": Phrase("Critical difference"),
    "s_limit": "m·r",
    "s_exceeded": "s > m·r",
    **VERDICT_WORDS,
}
_NAMING_THE_RULES = ("rank", "quantity", "method")
_KEYS = {key: words for table in _BY_HEADING.values() for key, words in table.items()}


def _is_english() -> bool:
    return current_language() == "en"


def keys_under(heading: str) -> list[str]:
    """The keys that may stand under one of a result's headings, and are to be translated."""
    return [] if _is_english() else list(_BY_HEADING.get(heading, ()))


def translated_key(key: str) -> str:
    return key if _is_english() else worded(_KEYS[key])


def about_rows(about: Mapping[str, object]) -> Iterator[tuple[str, object]]:
    """Each plain value within `about`, labelled with the keys that lead to it.

    >>> list(about_rows({"rules": {"id": "a"}, "warnings": ["x", "y"]}))
    [('rules id', 'a'), ('warnings', 'x'), ('warnings', 'y')]
    """
    for keys, value in _flattened((), about):
        if _is_english():
            yield " ".join(keys), value
        else:
            yield _label(keys), _in_words(keys[-1], value)


def _label(keys: tuple[str, ...]) -> str:
    if keys[0] == "decisions":  # the second key is a requirement's own
        return f"{worded(_ITEMS['decisions'])}: {keys[1]}"
    label = ": ".join(worded(_ITEMS.get(key, key)) for key in keys)
    return label[0].upper() + label[1:] if label[0].isascii() else label


def _in_words(key: str, value: object) -> object:
    if not isinstance(value, str):
        return value
    if key in _NAMING_THE_RULES:
        return glossed(value)
    return translated_key(value) if value in keys_under(key) else value


def _flattened(keys: tuple[str, ...], value: object) -> Iterator[tuple[tuple[str, ...], object]]:
    if isinstance(value, Mapping):
        for key, item in value.items():
            yield from _flattened((*keys, key), item)
    elif isinstance(value, list):
        for item in value:
            yield from _flattened(keys, item)
    else:
        yield keys, value
