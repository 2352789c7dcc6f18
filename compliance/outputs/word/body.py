"""Paragraphs and tables as Word's XML. It is written in one pass, since python-docx searches a table for each cell."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import lru_cache

from compliance.outputs.word import colours
from compliance.outputs.word.blocks import Block, Cell, Paragraph, Picture, Row, Run, Table
from compliance.outputs.word.look import Look
from compliance.outputs.word.markup import border, escaped, flag, font, group, setting, shading, text, w
from compliance.outputs.word.numbering import Numbering
from compliance.outputs.word.styles import CODE_FONT, SMALL

_EMU_PER_TWIP = 635
_DRAWING = (
    '<wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent cx="{width}" cy="{height}"/>'
    '<wp:docPr id="{number}" name="Picture {number}" descr="{description}"/>'
    '<wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>'
    '<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>'
    '<pic:nvPicPr><pic:cNvPr id="{number}" name="Picture {number}"/><pic:cNvPicPr/></pic:nvPicPr>'
    '<pic:blipFill><a:blip r:embed="{link}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
    '<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="{width}" cy="{height}"/></a:xfrm>'
    '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>'
    "</pic:pic></a:graphicData></a:graphic></wp:inline>"
)


class BodyWriter:
    """`link_to` stores a picture in the package, and gives the name by which the body refers to it."""

    def __init__(self, numbering: Numbering, link_to: Callable[[Picture], str]) -> None:
        self._numbering = numbering
        self._link_to = link_to
        self._pictures = 0

    def blocks(self, blocks: Sequence[Block]) -> str:
        return "".join(self._table(block) if isinstance(block, Table) else self._paragraph(block) for block in blocks)

    def _paragraph(self, paragraph: Paragraph) -> str:
        has_spacing = paragraph.before is not None or paragraph.after is not None
        layout = group(
            "pPr",
            "" if paragraph.style == "Normal" else setting("pStyle", paragraph.style),
            flag("keepNext", paragraph.keeps_with_next),
            flag("pageBreakBefore", paragraph.starts_a_page),
            self._marker(paragraph),
            w("pBdr", border("bottom", 1.5, colours.BLUE, 6)) if paragraph.has_rule else "",
            w("spacing", before=paragraph.before, after=paragraph.after) if has_spacing else "",
            w("ind", left=paragraph.indent) if paragraph.indent and not paragraph.listing else "",
            setting("jc", paragraph.align),
        )
        return w("p", layout, *map(self._run, paragraph.content))

    def _marker(self, paragraph: Paragraph) -> str:
        listing = paragraph.listing
        if listing is None:
            return ""
        return w("numPr", setting("ilvl", listing.level), setting("numId", self._numbering.number_of(listing)))

    def _run(self, piece: Run | Picture) -> str:
        if isinstance(piece, Run):
            return w("r", _letters(piece.look), text(piece.text))
        self._pictures += 1
        drawing = _DRAWING.format(
            width=piece.width * _EMU_PER_TWIP,
            height=piece.height * _EMU_PER_TWIP,
            number=self._pictures,
            description=escaped(piece.description),
            link=self._link_to(piece),
        )
        return w("r", w("drawing", drawing))

    def _table(self, table: Table) -> str:
        has_header = table.rows[0].is_header
        layout = w(
            "tblPr",
            setting("tblStyle", table.style),
            w("tblW", w=sum(table.widths), type="dxa"),
            w("tblInd", w=table.indent, type="dxa") if table.indent else "",
            w("tblLayout", type="fixed"),
            w("tblLook", val="0620" if has_header else "0600", firstRow=int(has_header), noHBand=1, noVBand=1),
        )
        grid = w("tblGrid", *(w("gridCol", w=width) for width in table.widths))
        return w("tbl", layout, grid, *map(self._row, table.rows))

    def _row(self, row: Row) -> str:
        layout = group("trPr", flag("cantSplit", not row.may_split), flag("tblHeader", row.is_header))
        return w("tr", layout, *(self._cell(cell, row.is_header) for cell in row.cells))

    def _cell(self, cell: Cell, is_header: bool) -> str:
        layout = w(
            "tcPr",
            w("tcW", w=cell.width, type="dxa"),
            setting("gridSpan", cell.columns if cell.columns > 1 else None),
            setting("vMerge", cell.merge),
            w("tcBorders", border("bottom", 0.75, colours.BLUE)) if is_header else "",
            shading(cell.fill),
            setting("vAlign", cell.vertical),
        )
        return w("tc", layout, self.blocks(cell.blocks))


@lru_cache(maxsize=256)
def _letters(look: Look) -> str:
    # Within a table LibreOffice ignores a character style's font, size and colour, so they are repeated.
    if look.text_style == "SmallPrint":
        look = replace(look, size=look.size or SMALL, colour=look.colour or colours.MUTED)
    return group(
        "rPr",
        setting("rStyle", look.text_style),
        font(CODE_FONT) if look.text_style == "Code" else "",
        setting("b", None if look.bold is None else int(look.bold)),
        flag("i", look.italic),
        flag("strike", look.struck),
        setting("color", look.colour),
        setting("sz", None if look.size is None else round(2 * look.size)),
        setting("u", "single" if look.underlined else None),
        setting("vertAlign", look.shift),
    )
