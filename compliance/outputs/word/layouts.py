"""Boxes, and blocks side by side. In Word each is a table of one row."""

from collections.abc import Sequence

from compliance.outputs.word import paging
from compliance.outputs.word.blocks import Block, Cell, Paragraph, Picture, Table
from compliance.outputs.word.lengths import mm
from compliance.outputs.word.look import Look
from compliance.outputs.word.runs import SPACES
from compliance.outputs.word.styles import BOX_PADDING
from compliance.outputs.word.tables import Filler
from compliance.outputs.word.tree import Element
from compliance.outputs.word.widths import side_by_side

BOXES = {"rating": "RatingBox", "questions": "QuestionsBox"}
GUTTERS = {"columns": mm(6), "signature": mm(10)}
MOST_PARTS = 6  # more than these stand one below the other
_EDGE = mm(0.9)  # by which the thick left edge moves a box to the right


def parts_of(element: Element) -> list[Element]:
    """The children that stand side by side."""
    parts = []
    for child in element.shown():
        if isinstance(child, Element):
            parts.append(child)
        elif child.strip(SPACES):
            parts.append(Element("div", children=[child]))
    return parts


def _cell(blocks: list[Block], width: int, vertical: str | None = None) -> Cell:
    return Cell(blocks or [Paragraph("Gap")], width, vertical=vertical)


def _table(style: str, cells: list[Cell], margin: int) -> Table:
    return Table(style, [cell.width for cell in cells], [paging.row_of(cells)], before=margin, after=margin)


def box(element: Element, kind: str, look: Look, width: int, fill: Filler) -> Table:
    width -= _EDGE
    blocks = fill(element, look, width - 2 * BOX_PADDING)
    for block in blocks:
        if isinstance(block, Paragraph) and block.style != "Gap":
            block.before = mm(0.8)
            block.after = mm(0.8)
    return _table(BOXES[kind], [_cell(blocks, max(width, mm(2)))], mm(3))


def columns(element: Element, kind: str, look: Look, width: int, fill: Filler) -> Table:
    parts = parts_of(element)
    gutter = min(GUTTERS[kind], width // (3 * len(parts)))
    widths = side_by_side(parts, width - gutter * (len(parts) - 1))
    cells: list[Cell] = []
    for part, part_width in zip(parts, widths, strict=True):
        if cells:
            cells.append(_cell([], gutter))
        cells.append(_cell(fill(Element("div", children=[part]), look, part_width), part_width))
    return _table("Layout", cells, mm(4 if kind == "signature" else 1.5))


def letterhead(text: list[Block], logos: Sequence[Picture], width: int) -> Table:
    """The title on the left, and the logo on the right."""
    logo_width = max(logo.width for logo in logos) + mm(8)
    pictures: list[Block] = [Paragraph("Normal", [logo], align="right", before=0, after=0) for logo in logos]
    cells = [_cell(text, max(width - logo_width, mm(20)), "bottom"), _cell(pictures, logo_width, "bottom")]
    table = _table("Letterhead", cells, 0)
    table.after = mm(4)
    return table
