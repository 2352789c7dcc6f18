"""The bytes of an SVG as a tree, whatever its encoding, and without the dangers of XML's entities."""

import codecs
import re
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from compliance.core.files import MEGABYTE
from compliance.outputs.logos.common import UnusableLogo

NO_PICTURE = "a logo must be a PNG, JPEG or SVG, and this is none of them. Save it as one."
_MOST_FROM_ENTITIES = 2 * MEGABYTE
_DECLARED_ENCODING = re.compile(rb"""\s*<\?xml[^>]*encoding=["']([\w.-]+)""")


def tree_of(content: bytes) -> Element:
    """Names keep their prefixes, as in `xlink:href`. Comments and the doctype are dropped, and entities written out."""
    text = _decoded(content).lstrip("\ufeff \t\r\n")
    if not re.match(r"<.*?\bsvg\b", text, re.DOTALL):
        raise UnusableLogo(NO_PICTURE)
    builder = TreeBuilder()
    parser = expat.ParserCreate()
    parser.StartElementHandler = builder.start
    parser.EndElementHandler = builder.end
    parser.CharacterDataHandler = builder.data
    parser.EntityDeclHandler = _EntityLimit(text).declare
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        raise UnusableLogo(f"the logo's SVG is damaged or cut short ({error}). Save it again.") from None
    return builder.close()


def _decoded(content: bytes) -> str:
    declared = _DECLARED_ENCODING.match(content)
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif b"\0" in content[:2]:
        encoding = "utf-16-be" if content[0] == 0 else "utf-16-le"
    elif declared and not declared[1].lower().startswith(b"utf"):
        encoding = declared[1].decode()
    else:
        encoding = "utf-8"
    try:
        return content.decode(encoding)
    except (UnicodeError, LookupError):
        raise UnusableLogo(NO_PICTURE) from None


class _EntityLimit:
    """Illustrator names its namespaces by entities, so plain ones are allowed, up to a total length."""

    def __init__(self, text: str) -> None:
        self._references = text.count("&")

    def declare(self, _name: str, is_parameter: bool, value: str | None, *_source: str | None) -> None:
        if is_parameter or value is None or "&" in value or len(value) * self._references > _MOST_FROM_ENTITIES:
            raise UnusableLogo(
                "the logo's SVG has XML entities that are nested, too long, or in another file. "
                "Save it as a plain SVG, or as a PNG."
            )
