"""Footnotes, in which data sheets put the distance and the mode."""

import re

from compliance.extraction.boxes import Box, Page

MARK = re.compile(r"\([1-9]\)|\[[1-9]\]|(?<![\d.,(/])[1-9]\)|\*{1,9}")
# A note's number is often raised no more than its text.
_START = re.compile(rf"({MARK.pattern}|[1-9](?=\.? ?[A-Z][a-z]))[ :.]*(?=[^\W\d_]|\d+ ?m\b)")


def starts_a_note(text: str) -> bool:
    return _START.match(text) is not None


def _key(mark: str) -> str:
    """A raised number has become so many stars."""
    return str(len(mark)) if "*" in mark else mark.strip("()[]")


def notes_to(page: Page, box: Box, marked: str) -> list[str]:
    """For each mark in some words, the text of the next note below the box that has that mark."""
    keys = dict.fromkeys(_key(mark) for mark in MARK.findall(marked))
    if not keys:
        return []
    notes: dict[str, str] = {}
    for each in page.boxes:
        if each.top > box.top:
            beside = page.right_of(each)[:1] if MARK.fullmatch(each.text) and not page.left_of(each) else []
            text = " ".join(part.text for part in (each, *beside))
            if start := _START.match(text):
                notes.setdefault(_key(start[1]), text[start.end() :])
    return [notes[key] for key in keys if key in notes]
