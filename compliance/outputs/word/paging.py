"""What stays on one page, what starts one, and the space around tables."""

import math
from collections.abc import Sequence

from compliance.outputs.word.blocks import Block, Cell, PageBreak, Paragraph, Picture, Row, Run, Table
from compliance.outputs.word.lengths import POINT, TEXT_HEIGHT

# Rough, and on the large side: they only tell what certainly fits on a page.
_LINE = 13 * POINT
_SPACING = 6 * POINT  # between paragraphs, or between rows
_CHARACTER = 5 * POINT
_FITS_A_PAGE = 0.85 * TEXT_HEIGHT


def row_of(cells: list[Cell], is_header: bool = False) -> Row:
    """A row that does not split, unless it may be taller than a page: Word would cut its end off."""
    return Row(cells, is_header, may_split=_tallest(cells) > _FITS_A_PAGE)


def _tallest(cells: Sequence[Cell]) -> int:
    return max(sum(_height(block, cell.width) for block in cell.blocks) for cell in cells)


def _height(block: Block, width: int) -> int:
    if isinstance(block, Table):
        return sum(_tallest(row.cells) for row in block.rows)
    runs = [piece for piece in block.content if isinstance(piece, Run)]
    scale = max((run.look.size or 9 for run in runs), default=9) / 9
    lines = "".join(run.text for run in runs).split("\n")
    count = sum(math.ceil(len(line) * _CHARACTER * scale / width) or 1 for line in lines)
    pictures = sum(piece.height for piece in block.content if isinstance(piece, Picture))
    return round(count * _LINE * scale) + pictures + _SPACING


def keep_together(items: Sequence[Block | PageBreak], width: int) -> None:
    """Keeps blocks on one page, if they fit on one."""
    blocks = [item for item in items if not isinstance(item, PageBreak)]
    if not blocks or sum(_height(block, width) for block in blocks) > TEXT_HEIGHT:
        return
    *leading, last = blocks
    for block in leading:
        keep_with_next(block)
    if isinstance(last, Table):
        keep_rows_with_next(last.rows[:-1])


def keep_with_next(block: Block) -> None:
    block.keeps_with_next = True
    if isinstance(block, Table):
        keep_rows_with_next(block.rows)


def keep_rows_with_next(rows: Sequence[Row]) -> None:
    """Word has no such setting for a row: it goes by the row's paragraphs."""
    for row in rows:
        for cell in row.cells:
            for block in cell.blocks:
                keep_with_next(block)


def finished(items: Sequence[Block | PageBreak]) -> list[Block]:
    """The blocks of the body or of a cell, with the paragraphs that Word needs around tables.

    Only a paragraph can start a page or end a cell, and two tables with none between them become one.
    """
    blocks: list[Block] = []
    starts_a_page = False
    for item in items:
        if isinstance(item, PageBreak):
            starts_a_page = bool(blocks)
            continue
        last = blocks[-1] if blocks else None
        if isinstance(item, Paragraph):
            item.starts_a_page = starts_a_page
        elif starts_a_page:
            blocks.append(Paragraph("Gap", starts_a_page=True, keeps_with_next=True))
        elif isinstance(last, Table):
            blocks.append(Paragraph("Gap", after=max(last.after, item.before), keeps_with_next=last.keeps_with_next))
        elif last and item.before:
            last.after = max(last.after or 0, item.before)
        blocks.append(item)
        starts_a_page = False
    if blocks and isinstance(blocks[-1], Table):
        blocks.append(Paragraph("Gap"))
    return blocks
