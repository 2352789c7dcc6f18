"""Wording and number format. English is in the code; each other language is one catalogue file.

A sentence may hold:

| `{x}` | a value; a number with up to 4 decimals. `{x:2}` has exactly 2, `{x:all}` all, `{x:,}` its thousands grouped |
| `{x:capital}` | a text with a capital as its first letter |
| `{n:unit|units}` | the word that goes with the count `n` |
| text in backticks | a name or an expression of the rules. Documents put it into words; elsewhere it stands as typed |
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from functools import cache, lru_cache, partial
from pathlib import Path
from string import Formatter
from types import MappingProxyType
from typing import TYPE_CHECKING, NamedTuple, Protocol, Self

from compliance.core.errors import ComplianceError, suggest
from compliance.core.rounding import PLACES, round_half_up, settle
from compliance.core.shipped import shipped

if TYPE_CHECKING:
    from babel import Locale

_DECIMALS_IN_A_SENTENCE = 4

_QUOTATION_MARKS = {"fr": ("« ", " »"), "de": ("„", "“")}
_PLURAL_CATEGORIES = ("zero", "one", "two", "few", "many", "other")


class Gloss(Protocol):
    """Puts the names of the rules into words."""

    def code(self, code: str) -> str:
        """A name or an expression."""

    def choice(self, name: str, choice: str) -> str:
        """A value of the field `name`, which may be one of its choices. Without a name, of any field."""

    def prose(self, text: str) -> str:
        """A rule file's own sentence, which may mention names."""


_current = ContextVar("language", default="en")
_gloss: ContextVar[Gloss | None] = ContextVar("gloss", default=None)


class Phrase(str):
    """English words that are translated when they are put into a sentence."""


class Sentence(str):
    """A sentence that is made before its language is known, as the reader's are. As a text it is the English.

    `worded` gives it in the current language, and so does putting it into another sentence. Joining it to other text
    in any other way leaves only the English.

    >>> notice = Sentence("assumed: {what}", what="P > 2")
    >>> with speaking("de"):
    ...     print(notice, "/", worded(notice))
    assumed: P > 2 / Annahme: P > 2
    """

    template: str
    values: Mapping[str, object]

    def __new__(cls, template: str, /, **values: object) -> Self:
        with speaking("en"), glossing(None):
            sentence = super().__new__(cls, _(template, **values))
        sentence.template = template
        sentence.values = values
        return sentence

    def __reduce__(self) -> tuple[Callable[[], Self], tuple[()]]:
        """Copies and pickles are made from the template, since the English may hold braces."""
        return partial(type(self), self.template, **self.values), ()


class InLanguages(str):
    """A text that brings its own translations, as a rule file's does. `worded` picks the current one."""

    texts: Mapping[str, str] = MappingProxyType({})

    @classmethod
    def of(cls, written: str, texts: Mapping[str, str]) -> Self:
        text = cls(written)
        text.texts = texts
        return text


def as_code(code: str) -> Sentence:
    """A name or an expression of the rules, to be put into a sentence."""
    return Sentence("`{code}`", code=code)


def joined(parts: Iterable[str], separator: str = ", ") -> Sentence:
    """`separator.join(parts)`, for parts or a separator that are still to be translated."""
    values = {f"part{position}": part for position, part in enumerate(parts)}
    return Sentence("{separator}".join(f"{{{name}}}" for name in values), separator=separator, **values)


def either(parts: Iterable[str]) -> Sentence:
    """The parts with "or" between them."""
    return joined(parts, Sentence(" {word} ", word=Phrase("or")))


def capitalised(text: str) -> Sentence:
    """The text with a capital as its first letter, in whatever language it is worded."""
    return Sentence("{text:capital}", text=text)


def worded(text: str) -> str:
    """A `Sentence`, a `Phrase` or an `InLanguages` in the current language. Any other text stays as it is."""
    if isinstance(text, Sentence):
        return _(text.template, **text.values)
    if isinstance(text, InLanguages):
        return str(text.texts.get(_current.get(), text))
    if not isinstance(text, Phrase):
        return text
    return _(text) if "`" in text else str(_translations(_current.get()).get(text, text))


def languages() -> list[str]:
    """The codes of English and of each catalogue, such as `fr` or `pt-BR`."""
    return ["en", *sorted(path.stem for path in (shipped("templates") / "locales").glob("*.yaml"))]


def current_language() -> str:
    return _current.get()


@contextmanager
def speaking(language: str) -> Iterator[None]:
    """Makes `language` the one in which sentences and numbers are written, for this thread or task."""
    if language != "en" and language not in languages():
        raise ComplianceError(
            f"there is no language '{language}'. {suggest(language, languages())}", code="invalid_option"
        )
    token = _current.set(language)
    try:
        yield
    finally:
        _current.reset(token)


@contextmanager
def glossing(gloss: Gloss | None) -> Iterator[None]:
    """Within the block, sentences have names and expressions in words. With None, as they are typed."""
    token = _gloss.set(gloss)
    try:
        yield
    finally:
        _gloss.reset(token)


def glossed(code: str) -> str:
    """A name or an expression, as sentences now show it."""
    gloss = _gloss.get()
    return gloss.code(code) if gloss else code


def glossed_choice(name: str, choice: str) -> str:
    """A value of the field `name`, as sentences now show it."""
    gloss = _gloss.get()
    return gloss.choice(name, choice) if gloss else choice


def glossed_prose(text: str) -> str:
    """A rule file's own sentence, as it is now shown."""
    gloss = _gloss.get()
    return gloss.prose(text) if gloss else text


class Style(NamedTuple):
    """All that the words of a sentence depend on, and so the key under which they may be kept."""

    language: str = "en"
    is_glossed: bool = False


def current_style() -> Style:
    return Style(_current.get(), _gloss.get() is not None)


def catalogue(language: str) -> dict[str, str]:
    """Each English sentence of the code and of the shipped templates, with its translation."""
    return _read_catalogue(shipped("templates") / "locales" / f"{language}.yaml")


@cache
def _translations(language: str) -> dict[str, str]:
    """The catalogue, and the sentences that only users' copies of earlier templates have."""
    if language == "en":
        return {}
    return _read_catalogue(shipped("templates") / "locales" / "retired" / f"{language}.yaml") | catalogue(language)


def _read_catalogue(path: Path) -> dict[str, str]:
    from compliance.core.yaml_reader import read_yaml

    return dict(read_yaml(path.read_text(encoding="utf-8"), path.name)) if path.is_file() else {}


@cache
def locale_of(language: str) -> "Locale":
    """The conventions for a language's numbers and dates. One that babel does not know takes those of English.

    >>> str(locale_of("pt-BR")), str(locale_of("de-XX")), str(locale_of("qqq"))
    ('pt_BR', 'de', 'en')
    """
    from babel import Locale, UnknownLocaleError

    code = language.replace("-", "_")
    for candidate in (code, code.partition("_")[0]):
        with suppress(UnknownLocaleError, ValueError):
            return Locale.parse(candidate)
    return Locale("en")


@cache
def _decimal_sign(language: str) -> str:
    if language == "en":  # which spares most runs the import of babel
        return "."
    from babel.numbers import get_decimal_symbol

    return get_decimal_symbol(locale_of(language))


def number(value: float, places: int | None = None, at_most: int = PLACES) -> str:
    """`value` with exactly `places` decimals, or else with as few as show it, `at_most` at most."""
    return _digits(value, places, at_most).replace(".", _decimal_sign(_current.get()))


@lru_cache(maxsize=8192)
def _digits(value: float, places: int | None, at_most: int) -> str:
    if abs(value) >= 1e12:
        return f"{value:.6g}"
    decimals = at_most if places is None else places
    rounded = round_half_up(float(value), 10**decimals) + 0.0  # adding zero turns −0 into 0
    text = f"{rounded:.{decimals}f}"
    if places is None and "." in text:
        return text.rstrip("0").rstrip(".")
    return text


def places_apart(places: int, *values: float | None) -> int:
    """The fewest decimals, from `places` up, at which figures that differ also look different."""
    distinct = {settle(value) for value in values if value is not None}
    while places < PLACES and len({round_half_up(value, 10**places) for value in distinct}) < len(distinct):
        places += 1
    return places


@cache
def _pieces(template: str) -> list[tuple[str, str | None, str | None, str | None]]:
    return list(Formatter().parse(template))


def _(template: str, /, **values: object) -> str:
    """A sentence in the current language. The top of this module says what `template` may hold.

    >>> _("{a} and {a:2}", a=0.123456)
    '0.1235 and 0.12'
    >>> _("{n:,} {n:row|rows} without `{name}.u`", n=1200, name="R_w")
    '1,200 rows without R_w.u'
    """
    parts = _translations(_current.get()).get(template, template).split("`")
    texts = [_filled(part, values) for part in parts]
    texts[1::2] = map(glossed, texts[1::2])
    return "".join(texts)


def _filled(template: str, values: Mapping[str, object]) -> str:
    text = []
    for literal, name, spec, _conversion in _pieces(template):
        text.append(literal)
        if name is not None:
            text.append(_shown(values[name], spec or ""))
    return "".join(text)


def _shown(value: object, spec: str) -> str:
    if isinstance(value, str):
        text = worded(value)
        return text[:1].upper() + text[1:] if spec == "capital" else text
    if "|" in spec:
        return _plural(spec.split("|"), value)
    if isinstance(value, int) and spec == ",":
        return grouped(value)
    if isinstance(value, float):
        if not spec:
            return number(value, at_most=_DECIMALS_IN_A_SENTENCE)
        return number(value) if spec == "all" else number(value, int(spec))
    return "?" if value is None else str(value)


def _plural(forms: list[str], count: object) -> str:
    """The form for a count. The forms stand in the order of the language's categories; the last serves for the rest."""
    if not isinstance(count, int | float):
        return forms[-1]
    if _current.get() == "en":
        return forms[0] if count == 1 else forms[-1]
    category_of = locale_of(_current.get()).plural_form
    categories = [each for each in _PLURAL_CATEGORIES if each in category_of.tags]
    return dict(zip(categories, forms, strict=False)).get(category_of(count), forms[-1])


def grouped(count: int) -> str:
    """A whole number with its thousands set apart, as the current language does."""
    if _current.get() == "en":
        return f"{count:,}"
    from babel.numbers import format_decimal

    return format_decimal(count, locale=locale_of(_current.get()))


def in_quotes(text: str) -> str:
    opening, closing = _QUOTATION_MARKS.get(_current.get().partition("-")[0], ("“", "”"))
    return opening + text + closing


def with_unit(text: str, unit: str | None) -> str:
    return f"{text} {unit}" if unit else text
