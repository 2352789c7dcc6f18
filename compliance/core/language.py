"""Wording and number format. English is in the code; each other language is one catalogue file."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, lru_cache
from string import Formatter

from compliance.core.errors import ComplianceError, suggest
from compliance.core.rounding import PLACES, round_half_up, settle
from compliance.core.shipped import shipped

_current = ContextVar("language", default="en")


class Phrase(str):
    """English words that are translated when they are put into a sentence."""


def languages() -> list[str]:
    return ["en", *sorted(path.stem for path in (shipped("templates") / "locales").glob("*.yaml"))]


def current_language() -> str:
    return _current.get()


@contextmanager
def speaking(language: str) -> Iterator[None]:
    if language != "en" and language not in languages():
        raise ComplianceError(f"there is no language '{language}'. {suggest(language, languages())}")
    token = _current.set(language)
    try:
        yield
    finally:
        _current.reset(token)


@cache
def catalogue(language: str) -> dict[str, str]:
    if language == "en":
        return {}
    from compliance.core.yaml_reader import read_yaml

    path = shipped("templates") / "locales" / f"{language}.yaml"
    return dict(read_yaml(path.read_text(encoding="utf-8"), path.name))


@cache
def _decimal_sign(language: str) -> str:
    if language == "en":
        return "."
    from babel.numbers import get_decimal_symbol

    return get_decimal_symbol(language)


def number(value: float, places: int | None = None, at_most: int = PLACES) -> str:
    """`value` with exactly `places` decimals, or else with as few as show it, `at_most` at most."""
    return _digits(value, places, at_most).replace(".", _decimal_sign(_current.get()))


@lru_cache(maxsize=8192)
def _digits(value: float, places: int | None, at_most: int) -> str:
    digits = at_most if places is None else places
    if abs(value) >= 1e12:
        text = f"{value:.6g}"
    else:
        text = f"{round_half_up(float(value), 10**digits) + 0.0:.{digits}f}"
        if places is None and "." in text:
            text = text.rstrip("0").rstrip(".")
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
    """A sentence in the current language. `{x}` shows up to 4 decimals, `{x:2}` exactly 2, `{x:all}` all."""
    words = catalogue(_current.get())
    text = []
    for literal, name, spec, _conversion in _pieces(words.get(template, template)):
        text.append(literal)
        if name is None:
            continue
        value = values[name]
        if isinstance(value, float):
            places = int(spec) if spec and spec != "all" else None
            text.append(number(value, places, PLACES if spec else 4))
        elif isinstance(value, Phrase):
            text.append(words.get(value, value))
        else:
            text.append("?" if value is None else str(value))
    return "".join(text)


def with_unit(text: str, unit: str | None) -> str:
    return f"{text} {unit}" if unit else text
