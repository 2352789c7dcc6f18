"""What the fonts of a finished PDF show.

For a character that no font has, an engine draws a font's glyph 0: a box, or a blank. Looking for that glyph is exact,
whereas the text that can be extracted differs from the page's wherever letters are joined, reordered or hidden.
"""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pypdf import PdfReader

_UNNAMED = "\ufffd"
_HEX = r"<([0-9a-fA-F]+)>"
_SINGLES = re.compile(r"beginbfchar(.*?)endbfchar", re.DOTALL)
_RANGES = re.compile(r"beginbfrange(.*?)endbfrange", re.DOTALL)
# The choice of a font, or a string with a zero byte in it.
_FONT_OR_ZERO = re.compile(rb"(/[\w-]+) [\d.]+ Tf|<((?:[0-9A-F]{2})*?00[0-9A-F]*)> ?Tj")


@dataclass(frozen=True)
class Glyphs:
    characters: frozenset[str]  # those that have a glyph in the PDF
    has_text: bool
    has_gaps: bool  # glyph 0 stands in for a character


def glyphs_in(pdf: bytes) -> Glyphs:
    """Reads a PDF that plutoprint or a browser has just made."""
    reader = PdfReader(io.BytesIO(pdf))
    fonts: dict[int, Any] = {}
    has_gaps = False
    for drawing in _drawings(reader):
        named = {name: font.get_object() for name, font in _resources(drawing, "/Font").items()}
        fonts.update((id(font), font) for font in named.values())
        has_gaps = has_gaps or _shows_code_0(drawing, named)
    characters: set[str] = set()
    for font in fonts.values():
        texts = _texts_by_code(font)
        characters.update("".join(texts.values()))
        unnamed = [code for code, text in texts.items() if text == _UNNAMED]
        has_gaps = has_gaps or _has_copy_of_glyph_0(font, unnamed)
    return Glyphs(frozenset(characters), bool(fonts), has_gaps)


def _drawings(reader: PdfReader) -> Iterator[Any]:
    """The pages, and the forms and patterns within them, which hold such things as translucent text."""
    waiting: list[Any] = list(reader.pages)
    seen = set()
    while waiting:
        drawing = waiting.pop()
        yield drawing
        for kind in ("/XObject", "/Pattern"):
            for reference in _resources(drawing, kind).values():
                inner = reference.get_object()
                if "/Resources" in inner and id(inner) not in seen:
                    seen.add(id(inner))
                    waiting.append(inner)


def _resources(drawing: Any, kind: str) -> Any:
    resources = drawing["/Resources"]
    return resources[kind].get_object() if kind in resources else {}


def _shows_code_0(drawing: Any, fonts: dict[str, Any]) -> bool:
    """A browser keeps the numbers of a font's glyphs, so the page itself shows the code 0."""
    stream = drawing.get_contents() if drawing.get("/Type") == "/Page" else drawing
    if not fonts or stream is None:
        return False
    digits = 2
    for font, codes in _FONT_OR_ZERO.findall(stream.get_data()):
        if font:
            digits = 4 if fonts[font.decode()]["/Subtype"] == "/Type0" else 2
        elif any(int(codes[start : start + digits], 16) == 0 for start in range(0, len(codes), digits)):
            return True
    return False


def _texts_by_code(font: Any) -> dict[int, str]:
    """The text that each glyph stands for, but for glyph 0."""
    if "/ToUnicode" not in font:
        return {}
    table = font["/ToUnicode"].get_data().decode("latin-1")
    texts = {}
    for code, text in re.findall(rf"{_HEX}\s*{_HEX}", " ".join(_SINGLES.findall(table))):
        texts[int(code, 16)] = _from_hex(text)
    for first, last, text in re.findall(rf"{_HEX}\s*{_HEX}\s*{_HEX}", " ".join(_RANGES.findall(table))):
        for step, code in enumerate(range(int(first, 16), int(last, 16) + 1)):
            texts[code] = _from_hex(f"{int(text, 16) + step:0{len(text)}x}")
    texts.pop(0, None)
    return texts


def _from_hex(text: str) -> str:
    return bytes.fromhex(text).decode("utf-16-be", "ignore")


def _has_copy_of_glyph_0(font: Any, unnamed: list[int]) -> bool:
    """plutoprint gives glyph 0 a new number and no name. A ligature has no name either, so the outline must tell."""
    if not unnamed or "/DescendantFonts" not in font:
        return False
    gap, *others = _outlines(font["/DescendantFonts"][0].get_object()["/FontDescriptor"], [0, *unnamed])
    return gap in others


def _outlines(descriptor: Any, codes: list[int]) -> list[Any]:
    """The strokes and the width of some glyphs of an embedded font."""
    from fontTools.cffLib import CFFFontSet
    from fontTools.pens.recordingPen import RecordingPen
    from fontTools.ttLib import TTFont

    if "/FontFile2" in descriptor:
        true_type = TTFont(io.BytesIO(descriptor["/FontFile2"].get_data()))
        true_type.setGlyphOrder([str(code) for code in range(true_type["maxp"].numGlyphs)])  # it has no names
        names, glyphs = true_type.getGlyphOrder(), true_type.getGlyphSet()
    else:
        compact = CFFFontSet()
        compact.decompile(io.BytesIO(descriptor["/FontFile3"].get_data()), None)
        names, glyphs = compact[0].charset, compact[0].CharStrings
    outlines = []
    for code in codes:
        glyph = glyphs[names[code]]
        pen = RecordingPen()
        glyph.draw(pen)
        outlines.append((pen.value, glyph.width))
    return outlines
