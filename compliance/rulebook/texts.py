"""The texts of a rule file that people are shown, and which of them its translations lack."""

import re
from collections.abc import Iterator
from typing import Any

from compliance.rulebook import models
from compliance.rulebook.input_model import with_spaces
from compliance.rulebook.nodes import Text
from compliance.rulebook.rewriting import as_written
from compliance.rulebook.rules import Rulebook
from compliance.rulebook.translations import normalised

_KEYS_OF_TEXTS = {
    *("title", "meaning", "source", "version", "notes"),
    *("because", "assumption", "unverified", "if_not_met"),
}
_NOT_SHOWN = {"examples", "translations", "set"}


def texts_of(rules: Rulebook) -> list[str]:
    """Each text that the file itself writes, once."""
    written = rules.written
    shown = {key: part for key, part in as_written(written).items() if key not in _NOT_SHOWN}
    found = [*written.covers, *_texts_in(shown), *_text_values(rules)]
    for each in written.inputs.values():
        found += _titles_of_choices(each)
    return list(dict.fromkeys(map(normalised, found)))


def _texts_in(part: Any) -> Iterator[str]:
    if isinstance(part, list):
        for item in part:
            yield from _texts_in(item)
    elif isinstance(part, dict):
        for key, item in part.items():
            if key in _KEYS_OF_TEXTS and isinstance(item, str):
                yield item
            elif key not in ("with", "map", "only_if"):
                yield from _texts_in(item)


def _text_values(rules: Rulebook) -> Iterator[str]:
    for name in rules.written.value_names:
        yield from (case.value.value for case in rules.values[name].cases if isinstance(case.value, Text))


def _titles_of_choices(written: models.Input) -> list[str]:
    return [*map(written.title_of, written.written_out_choices), *map(with_spaces, written.groups)]


def untranslated(rules: Rulebook, language: str) -> list[str]:
    """The file's texts that it lacks in this language. One without a word, such as `ISO 4871, 6.2`, needs none."""
    with_words = [text for text in texts_of(rules) if re.search(r"[^\W\d_][a-zà-ÿ]", text)]
    return [text for text in with_words if language not in rules.translations.entry(text)]


def unused_translations(rules: Rulebook) -> list[str]:
    """The first text of each of the file's own translations that belongs to none of its texts."""
    texts = set(texts_of(rules))
    entries = [list(map(normalised, entry.values())) for entry in rules.written.translations]
    return [entry[0] for entry in entries if texts.isdisjoint(entry)]
