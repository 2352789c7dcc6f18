"""Refusing a PDF that lacks a character of its text."""

import re
import unicodedata
from html import unescape

from compliance.core.errors import ComplianceError
from compliance.outputs.pdf import fonts
from compliance.outputs.pdf.glyphs import glyphs_in
from compliance.outputs.pdf.page import svg_pictures

_MOST_NAMED = 8
_MARKUP = re.compile(r"<!--.*?-->|<(title|style|script)\b.*?</\1\s*>|<[^>]*>", re.IGNORECASE | re.DOTALL)
_INVISIBLE = {"Cc", "Cf", "Zs", "Zl", "Zp"}  # Unicode's categories of controls, marks of direction, and spaces


def refuse_missing_characters(pdf: bytes, html: str) -> None:
    """Raises `ComplianceError` if the PDF has a gap for a character. The HTML serves only to name it."""
    glyphs = glyphs_in(pdf)
    if glyphs.has_gaps:
        # A joined Arabic letter, or a ligature, is stored as a form that decomposes to the letters of the text.
        drawn = glyphs.characters | set(unicodedata.normalize("NFKC", " ".join(glyphs.characters)))
        raise _refusal(
            [letter for letter in _text_of(html) if letter not in drawn and letter not in fonts.characters()]
        )
    if not glyphs.has_text and (letters := _text_of(html)):
        raise _refusal(letters)


def _text_of(html: str) -> list[str]:
    """The visible characters of a page and its pictures, once each and in their order."""
    text = unescape(_MARKUP.sub("", "".join([html, *svg_pictures(html)])))
    return [letter for letter in dict.fromkeys(text) if unicodedata.category(letter) not in _INVISIBLE]


def _refusal(missing: list[str]) -> ComplianceError:
    named = ", ".join(f"{letter} (U+{ord(letter):04X})" for letter in missing[:_MOST_NAMED])
    if len(missing) > _MOST_NAMED:
        named += f" and {len(missing) - _MOST_NAMED} more"
    cause = (
        f"the PDF would lack {named or 'a character of its text'}, for which this computer has no font. "
        "Write HTML or DOCX instead, or install a font that has what is lacking, such as one of the Noto fonts."
    )
    return ComplianceError(cause, code="cannot_write")
