"""The one exception that users see."""

import difflib
from collections.abc import Iterable


class ComplianceError(Exception):
    """Input that cannot be used. The message names the file, the place, the cause and the remedy."""

    def __init__(self, cause: str, file: str | None = None, line: int | None = None) -> None:
        place = ", ".join(part for part in (file, line and f"line {line}") if part)
        super().__init__(f"{place}: {cause}" if place else cause)
        self.cause = cause
        self.file = file
        self.line = line


def nearest(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The known name that `word` is most likely a slip for."""
    by_lower = {name.lower(): name for name in known}
    found = difflib.get_close_matches(word[:80].lower(), by_lower, n=1, cutoff=cutoff)
    return by_lower[found[0]] if found else None


def suggest(word: str, known: Iterable[str]) -> str:
    """The remedy for an unknown name: the nearest one, or else the choice."""
    names = list(known)
    if match := nearest(word, names):
        return f"Did you mean '{match}'?"
    if not names:
        return "Remove it."
    return f"Use one of: {', '.join(names[:14])}{', …' if len(names) > 14 else '.'}"


def shorten(text: str, width: int = 60) -> str:
    """A user's text, cut to fit in a message."""
    text = " ".join(text[: width * 4].split())
    return text if len(text) <= width else text[: width - 1] + "…"
