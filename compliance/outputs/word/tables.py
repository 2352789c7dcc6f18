"""An HTML table as one of Word's."""

from collections.abc import Callable
from dataclasses import replace

from compliance.outputs.word import colours, paging
from compliance.outputs.word.blocks import Block, Cell, Paragraph, Table
from compliance.outputs.word.grid import Grid, GridRow, Slot
from compliance.outputs.word.lengths import length, mm
from compliance.outputs.word.look import Look, look_of
from compliance.outputs.word.styles import DENSITIES, Density
from compliance.outputs.word.tree import Element
from compliance.outputs.word.widths import column_widths

Filler = Callable[[Element, Look, int], list[Block]]  # gives an element's content, in a look and a width

_VERTICAL = {"top": "top", "middle": "center", "bottom": "bottom"}


def table_of(element: Element, grid: Grid, look: Look, room: int, fill: Filler) -> Table:
    width = min(length(element.setting("width"), room) or room, room)
    widths, density = column_widths(element, grid, width, _densities(element, look))
    look = replace(look, style=density.text_style, align=None)
    rows = []
    for row in grid.rows:
        row_look = look_of(row.element, look_of(row.group, look))
        cells = []
        for slot in row.slots:
            cell = _empty_cell(slot, row, sum(widths[slot.column : slot.column + slot.columns]))
            if not slot.is_continued:
                cell_look = look_of(slot.element, _look_in(element, row, slot, row_look))
                cell.blocks = fill(slot.element, cell_look, cell.width - 2 * density.side)
            cell.blocks = cell.blocks or [Paragraph(density.text_style)]
            cells.append(cell)
        rows.append(paging.row_of(cells, row.is_header))
    paging.keep_rows_with_next([row for row in rows[:-1] if row.is_header])
    return Table(density.table_style, widths, rows, before=mm(1.5), after=mm(1.5))


def _densities(table: Element, look: Look) -> list[Density]:
    """The density that the table asks for or inherits, and the closer ones that it may fall back on."""
    regular, dense, compact = DENSITIES.values()
    if "compact" in table.classes or look.style == compact.text_style:
        return [compact]
    if "dense" in table.classes or "small" in table.classes or look.style == dense.text_style:
        return [dense, compact]
    return [regular, dense, compact]


def _empty_cell(slot: Slot, row: GridRow, width: int) -> Cell:
    cell = Cell([], width, slot.columns)
    if slot.is_continued:
        cell.merge = "continue"
    elif slot.rows > 1:
        cell.merge = "restart"
    if row.is_header:  # the table's style reaches only the first row of a header
        cell.fill = colours.HEAD_FILL
        cell.vertical = "bottom"
    for name in slot.element.classes:
        cell.fill = colours.FILLS.get(name, cell.fill)
    for element in (row.element, slot.element):
        if background := element.css.get("background-color") or element.css.get("background"):
            cell.fill = colours.colour(background)
        cell.vertical = _VERTICAL.get(element.css.get("vertical-align", ""), cell.vertical)
    return cell


def _look_in(table: Element, row: GridRow, slot: Slot, look: Look) -> Look:
    """What the style sheet gives a cell for its place in the table."""
    is_data = slot.element.tag == "td"
    if row.is_header and not is_data:
        look = replace(look, bold=True)
    if "figures" in table.classes and (is_data or (row.is_header and slot.column > 0)):
        look = replace(look, align="right")
    if "fields" in table.classes:
        look = replace(look, white_space="pre-line") if is_data else replace(look, colour=colours.MUTED)
    return look
