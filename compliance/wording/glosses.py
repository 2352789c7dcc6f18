"""Puts the names and expressions within sentences into words, as documents have them."""

import re
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from functools import lru_cache
from itertools import chain

from compliance.core.language import Phrase, current_language, current_style, either, glossing, in_quotes, worded
from compliance.quantities import glossary
from compliance.rulebook.loader import built_in_names
from compliance.rulebook.models import in_language
from compliance.rulebook.rules import Rulebook
from compliance.rulebook.syntax import ExpressionError, parse
from compliance.wording.decisions import RULE_WORDS
from compliance.wording.expressions import InWords
from compliance.wording.names import path_in_words

_PATH = r"[^\W\d][\w+]*(?:\.[\w+]+)*"
_SEVERAL_BANDS = re.compile(rf"({_PATH}\.)(\d+)((?:, \d+)+)")  # as in R.100, 125, 160
_ALTERNATIVES = " | "  # as in microphones.radius | distance
_CLASS_BY_ITS_RATING = re.compile(r"(.+) \((\w+)\)")  # as in absorption_class >= "B" (alpha_w)
_TRUTHS = {"true": Phrase("yes"), "false": Phrase("no"), "yes": Phrase("yes"), "no": Phrase("no")}
_REMEMBERED = 4096


@contextmanager
def in_words(rules: Rulebook | None = None) -> Iterator[None]:
    """Within the block, sentences have symbols and titles in place of names. Without rules, the built-in ones serve."""
    with glossing(_Words(rules or built_in_names())):
        yield


@contextmanager
def with_the_words_of(rules: Rulebook) -> Iterator[None]:
    """As `in_words`, but only where names are being put into words already."""
    with in_words(rules) if current_style().is_glossed else nullcontext():
        yield


class _Words:
    """The gloss of one rulebook, for one language."""

    def __init__(self, rules: Rulebook) -> None:
        self._rules = rules
        self._expressions = InWords(rules)
        self._remembered = lru_cache(_REMEMBERED)(self._code)

    def code(self, code: str) -> str:
        return self._remembered(code)

    def _code(self, code: str) -> str:
        if method := _built_in_choice("method", code):
            return method
        if re.fullmatch(_PATH, code) and ("+" not in code or code.partition(".")[0] in self._rules.fields):
            return path_in_words(self._rules, code)
        if several := _SEVERAL_BANDS.fullmatch(code):
            stem, first, further = several.groups()
            return path_in_words(self._rules, stem + first).replace(first, first + further, 1)
        if _ALTERNATIVES in code:
            first, *others = code.split(_ALTERNATIVES)
            owner = first.rpartition(".")[0]
            return worded(either(map(self._code, [first, *(f"{owner}.{other}" for other in others)])))
        return self._expression(code)

    def _expression(self, code: str) -> str:
        by_rating = _CLASS_BY_ITS_RATING.fullmatch(code)
        if by_rating and by_rating[2] in self._rules.quantities and by_rating[1] != "not":
            return f"{self._expression(by_rating[1])} ({self._code(by_rating[2])})"
        try:
            parse(code)
        except ExpressionError:
            # The engine has put it together from parts, so it is no expression of the rule language.
            return self.prose(code).replace("<=", "≤").replace(">=", "≥")
        return self._expressions.line(code)

    def prose(self, text: str) -> str:
        def in_words(found: re.Match[str]) -> str:
            owner = found[0].partition(".")[0]
            is_a_name = "_" in owner and (owner in self._rules.fields or owner in self._rules.values)
            return self._code(found[0]) if is_a_name else found[0]

        return re.sub(_PATH, in_words, text)

    def choice(self, name: str, choice: str) -> str:
        if name == "decision" and choice in RULE_WORDS:
            return in_quotes(worded(RULE_WORDS[choice]))
        name = name or self._owner_of(choice)
        field = self._rules.fields.get(name)
        if name in self._rules.inputs and field is not None and field.kind == "choice":
            return self._rules.choice_title(name, field.choices.get(field.fold(choice), choice))
        if choice in _TRUTHS:
            return worded(_TRUTHS[choice])
        return _built_in_choice(name.rpartition(".")[2], choice) or self._rules.translated(choice)

    def _owner_of(self, choice: str) -> str:
        """The first input that has this choice, or else the first built-in name."""
        inputs = (name for name in self._rules.inputs if choice in self._rules.fields[name].choices)
        built_in = (key for key in glossary.keys_with_choices() if _built_in_choice(key, choice))
        return next(chain(inputs, built_in), "")


def _built_in_choice(key: str, choice: str) -> str | None:
    try:
        return in_language(dict(glossary.entry(f"{key}.{choice}").title), current_language())
    except KeyError:
        return None
