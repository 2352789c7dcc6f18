"""A document as it is searched, and which of its pages are worth the search."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from compliance.extraction import words
from compliance.extraction.boxes import Page
from compliance.extraction.naming import names_in

Progress = Callable[[float], None]  # the share of one file that has been read
_DECIBELS = re.compile(r"d ?B|\bbels?\b|\bB ?\(A\)", re.IGNORECASE)
_RATINGS = re.compile(r"α|\b(NRC|SAA|STC|IIC|aw|R\s*w)\b|a[bs]sor[bp]", re.IGNORECASE)


@dataclass
class Document:
    """`pages` are only those that were laid out. The lists hold page numbers."""

    file: str
    page_count: int
    pages: list[Page] = field(default_factory=list)
    scanned: list[int] = field(default_factory=list)  # with no text that can be read
    damaged: list[int] = field(default_factory=list)


def is_promising(text: str) -> bool:
    """Whether a page's plain text may hold a figure. Nearly all pages of a manual fail this quick test."""
    if _DECIBELS.search(text) or _RATINGS.search(text):
        return bool(re.search(r"dB|bel|α", text)) or bool(names_in(" ".join(text.split())))
    return bool(re.search(r"L\s*[wWpP]\s*\(?A", text))


def names_a_model(text: str) -> bool:
    """Whether a page may say whose figures those of the next pages are."""
    return words.says("model", text) or words.says("technical_data", text)
