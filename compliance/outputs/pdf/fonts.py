"""The font that is installed with the package, so that a PDF needs none from the system."""

import base64
import re
from functools import cache
from pathlib import Path

from fontpkg_source_sans_3 import ROOT

FAMILY = "Source Sans 3"
UPRIGHT: Path = ROOT / "files" / "SourceSans3[wght].ttf"
ITALIC: Path = ROOT / "files" / "SourceSans3-Italic[wght].ttf"

_ASKS_FOR_ITALICS = re.compile(r"<(?:i|em|var|cite|dfn|address)[\s>]|italic|oblique", re.IGNORECASE)
_STYLE_SHEET = re.compile(r"(<style\b[^>]*>)(.*?)(?=</style)", re.IGNORECASE | re.DOTALL)
_TAG_WITH_A_FONT = re.compile(r"<[a-z][^<>]*?font[^<>]*>", re.IGNORECASE)
_ATTRIBUTE = re.compile(r"""(\s(style|font-family)\s*=\s*)("[^"]*"|'[^']*'|[^\s>]+)""", re.IGNORECASE)
# Comments and a template's own @font-face, whose family is one name and no list, are matched only to be passed over.
_DECLARATION = re.compile(
    r"/\*(?s:.*?)\*/|@font-face\s*\{[^}]*\}|"
    r"""(?<![\w-])(font(?:-family)?\s*:)((?:"[^"]*"|'[^']*'|&#?\w+;|[^;{}!"'])+)""",
    re.IGNORECASE,
)
_INHERITED = {"inherit", "unset", "revert", ""}


def faces_for(markup: str) -> str:
    """The @font-face rules that a page or an SVG needs."""
    upright = _faces(UPRIGHT, "normal")
    return upright + _faces(ITALIC, "italic") if _ASKS_FOR_ITALICS.search(markup) else upright


@cache
def _faces(file: Path, style: str) -> str:
    # One rule for each weight: given a range of weights, plutoprint draws bold text as regular.
    source = f"url(data:font/ttf;base64,{base64.b64encode(file.read_bytes()).decode()})"
    return "".join(
        f'@font-face {{ font-family: "{FAMILY}"; font-style: {style}; font-weight: {weight}; src: {source}; }}'
        for weight in (400, 700)
    )


@cache
def characters() -> frozenset[str]:
    """The characters that the font has."""
    from fontTools.ttLib import TTFont

    with TTFont(UPRIGHT) as font:
        return frozenset(map(chr, font.getBestCmap()))


def as_last_choice(markup: str) -> str:
    """Ends each list of font families with ours. plutoprint leaves text out if it finds no family of its list.

    Example:
        >>> as_last_choice('<p style="font: 9pt Arial; color: red">font: Arial</p>')
        '<p style="font: 9pt Arial, \\'Source Sans 3\\'; color: red">font: Arial</p>'
    """
    markup = _STYLE_SHEET.sub(lambda sheet: sheet[1] + _in_declarations(sheet[2], '"'), markup)
    return _TAG_WITH_A_FONT.sub(lambda tag: _ATTRIBUTE.sub(_in_attribute, tag[0]), markup)


def _in_attribute(attribute: re.Match[str]) -> str:
    start, name, value = attribute.groups()
    outer, inner = ("'", '"') if value.startswith("'") else ('"', "'")
    value = value.strip(outer)
    extended = _in_declarations(value, inner) if name.lower() == "style" else _extended(value, inner)
    return f"{start}{outer}{extended}{outer}"


def _in_declarations(css: str, quote: str) -> str:
    return _DECLARATION.sub(lambda found: found[1] + _extended(found[2], quote) if found[1] else found[0], css)


def _extended(families: str, quote: str) -> str:
    keyword = families.strip().lower()
    if keyword in _INHERITED:
        return families
    ours = f"{quote}{FAMILY}{quote}"
    return ours if keyword == "initial" else f"{families}, {ours}"
