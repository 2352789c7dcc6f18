"""What every page has: its size, its footer, and the marks of a draft."""

from compliance.outputs.word import colours
from compliance.outputs.word.lengths import MARGINS, PAGE_HEIGHT, PAGE_WIDTH, mm
from compliance.outputs.word.markup import escaped, part, setting, text, w
from compliance.outputs.word.styles import FONT

# Slanted lettering behind the text. By the start of its id, Word's own menu finds it as a watermark.
_WATERMARK = (
    '<v:shapetype id="_x0000_t136" coordsize="21600,21600" o:spt="136" adj="10800" '
    'path="m0,0l21600,0m0,21600l21600,21600e">'
    '<v:path textpathok="t"/><v:textpath on="t" fitshape="t"/><o:lock v:ext="edit" text="t" shapetype="t"/>'
    "</v:shapetype>"
    '<v:shape id="PowerPlusWaterMarkObject1" type="#_x0000_t136" o:allowincell="f" fillcolor="#{colour}" stroked="f" '
    'style="position:absolute;margin-left:0;margin-top:0;width:420pt;height:{height}pt;rotation:328;z-index:-1;'
    "mso-position-horizontal:center;mso-position-horizontal-relative:margin;"
    'mso-position-vertical:center;mso-position-vertical-relative:margin">'
    '<v:fill opacity=".14"/><v:textpath style="font-family:{font};font-size:1pt;font-weight:bold" string="{words}"/>'
    "</v:shape>"
)


def section(header_link: str | None, footer_link: str) -> str:
    header = f'<w:headerReference w:type="default" r:id="{header_link}"/>' if header_link else ""
    footer = f'<w:footerReference w:type="default" r:id="{footer_link}"/>'
    margins = w("pgMar", **MARGINS, header=mm(8), footer=mm(8), gutter=0)
    return w("sectPr", header, footer, w("pgSz", w=PAGE_WIDTH, h=PAGE_HEIGHT), margins)


def draft_header(words: str) -> bytes:
    """The watermark, and its words above each page too, since shaded cells and some viewers hide a watermark."""
    height = min(120, max(20, 560 // len(words)))
    watermark = _WATERMARK.format(colour=colours.RED, height=height, font=FONT, words=escaped(words))
    style = w("pPr", setting("pStyle", "Header"))
    return part("hdr", w("p", style, w("r", w("pict", watermark)), w("r", text(words))))


def footer(running_foot: str) -> bytes:
    left = w("r", text(" ".join(running_foot.split())), w("tab"))
    style = w("pPr", setting("pStyle", "Footer"))
    return part("ftr", w("p", style, left, _field("PAGE"), w("r", text(" / ")), _field("NUMPAGES")))


def _field(name: str) -> str:
    return w("fldSimple", w("r", text("1")), instr=name)
