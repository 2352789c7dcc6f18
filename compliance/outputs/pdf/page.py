"""What a document's HTML gains before it is printed: its font, the paper, and a policy on what it may load."""

import base64
import re

from compliance.outputs.pdf import fonts

_POLICY = "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline' data:; base-uri 'none'"
# These come first, so that a template can override them. The margin is plutoprint's own, which a browser must be told.
# Ligatures are off because plutoprint stores no letters for "ft", and a search for such a word would not find it.
_DEFAULTS = f"""
@page {{ size: A4; margin: 72pt; font-family: "{fonts.FAMILY}"; }}
html {{ font-family: "{fonts.FAMILY}"; print-color-adjust: exact; -webkit-print-color-adjust: exact; }}
* {{ font-variant-ligatures: no-common-ligatures !important; }}
pre, code, kbd, samp, tt, xmp, listing {{ font-family: monospace, "{fonts.FAMILY}"; }}
"""
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]")
_HTTP_EQUIV = re.compile("(?<=http)-(?=equiv)", re.IGNORECASE)
_SVG_ADDRESS = re.compile(r"(?<=data:image/svg\+xml;base64,)(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2,3}={1,2})?")
_SVG_TEXT = re.compile(r"<(?:\w+:)?text\b")


def for_printing(html: str) -> str:
    """The page as an engine gets it. Our head stands before all of it, so it binds any template, however written."""
    html = _CONTROLS.sub(" ", html.lstrip("\ufeff"))  # they mean nothing on paper, and would be drawn as boxes
    # The page's own policy would forbid the font, and its `refresh` could lead a browser to another file. In text the
    # entity is still a hyphen, while in a tag it makes an attribute that means nothing.
    html = _HTTP_EQUIV.sub("&#45;", html)
    head = (
        f'<!DOCTYPE html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
        f"<style>{fonts.faces_for(html)}{_DEFAULTS}</style>"
    )
    return head + _SVG_ADDRESS.sub(_picture_with_font, fonts.as_last_choice(html))


def svg_pictures(html: str) -> list[str]:
    """The source of each SVG that the page holds as a `data:` address."""
    return [_decoded(address) for address in _SVG_ADDRESS.findall(html)]


def _decoded(address: str) -> str:
    return base64.b64decode(address + "==").decode(errors="surrogateescape")


def _picture_with_font(address: re.Match[str]) -> str:
    """A picture, such as the logo, is a document of its own and cannot use the page's fonts."""
    svg = _decoded(address[0])
    if not _SVG_TEXT.search(svg):
        return address[0]
    default = f':root:not([font-family]) {{ font-family: "{fonts.FAMILY}"; }}'
    style = f'<style xmlns="http://www.w3.org/2000/svg">{fonts.faces_for(svg)}{default}</style>'
    content, bracket, last_tag = fonts.as_last_choice(svg).rpartition("</")
    return base64.b64encode((content + style + bracket + last_tag).encode(errors="surrogateescape")).decode()
