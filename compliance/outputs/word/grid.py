"""Where the cells of an HTML table lie. Word wants every row to fill the same columns."""

from dataclasses import dataclass, field

from compliance.outputs.word.runs import SPACES
from compliance.outputs.word.tree import CELLS, ROW_GROUPS, Element

MOST_COLUMNS = 63  # Word opens no table with more


@dataclass
class Slot:
    """A cell's place in one row."""

    element: Element
    column: int
    columns: int = 1
    rows: int = 1  # counted from this row down
    is_continued: bool = False  # from the row above


@dataclass
class GridRow:
    element: Element
    group: Element
    slots: list[Slot]
    is_header: bool


@dataclass
class Grid:
    rows: list[GridRow] = field(default_factory=list)
    cols: list[Element] = field(default_factory=list)  # the <col> of each column
    above: list[Element | str] = field(default_factory=list)  # the caption, and whatever stands in no cell
    columns: int = 0


def grid_of(table: Element) -> Grid:
    grid = Grid()
    groups = _children(table, ROW_GROUPS, implied="tbody")
    groups.sort(key=lambda group: ("thead", "tbody", "tfoot").index(group.tag))
    for group in groups:
        _add_group(grid, group)
    last_start = max((slot.column for row in grid.rows for slot in row.slots), default=-1)
    if last_start >= 0:
        grid.columns = min(max(last_start + 1, len(grid.cols)), MOST_COLUMNS)
    for row in grid.rows:
        row.slots = _filled(row.slots, grid.columns)
    if len(grid.rows) > 1 and _heads_the_columns(grid.rows[0]):
        grid.rows[0].is_header = True
    return grid


def _children(parent: Element, tags: frozenset[str], implied: str) -> list[Element]:
    """The children with these tags. Whatever stands between them is put into an `implied` one."""
    found = []
    loose: Element | None = None
    for child in parent.shown():
        if isinstance(child, Element) and child.tag in tags:
            found.append(child)
            loose = None
            continue
        if loose is None:
            loose = Element(implied)
            found.append(loose)
        loose.children.append(child)
    return found


def _add_group(grid: Grid, group: Element) -> None:
    rows = []
    for row in _children(group, frozenset(["tr"]), implied="tr"):
        if cells := _cells(grid, row):
            rows.append((row, cells))
    above: list[Slot] = []
    for index, (row, cells) in enumerate(rows):
        above = _placed(cells, above, rows_left=len(rows) - index)
        grid.rows.append(GridRow(row, group, above, is_header=group.tag == "thead"))


def _cells(grid: Grid, row: Element) -> list[Element]:
    """A row's cells. What else it holds goes to the grid."""
    cells = []
    for child in row.shown():
        if isinstance(child, str):
            if child.strip(SPACES):
                grid.above.append(child)
        elif child.tag in CELLS:
            cells.append(child)
        elif child.tag in ("col", "colgroup"):
            for col in [each for each in child.descendants() if each.tag == "col"] or [child]:
                grid.cols += [col] * min(col.integer("span", 1), MOST_COLUMNS)
            grid.above += child.children
        else:
            grid.above.append(child)
    return cells


def _placed(cells: list[Element], above: list[Slot], rows_left: int) -> list[Slot]:
    """The slots of a row: those that reach down from the row `above`, and its own cells between them."""
    slots = [Slot(slot.element, slot.column, slot.columns, slot.rows - 1, True) for slot in above if slot.rows > 1]
    taken = {slot.column + offset for slot in slots for offset in range(slot.columns)}
    column = 0
    for cell in cells:
        while column in taken:
            column += 1
        next_taken = min((each for each in taken if each > column), default=column + MOST_COLUMNS)
        columns = min(cell.integer("colspan", 1) or 1, next_taken - column)
        rows = min(cell.integer("rowspan", 1) or rows_left, rows_left)
        slots.append(Slot(cell, column, columns, rows))
        column += columns
    return sorted(slots, key=lambda slot: slot.column)


def _filled(slots: list[Slot], columns: int) -> list[Slot]:
    """Slots that fill the columns exactly. Cells beyond the last column join the cell in it."""
    filled = []
    column = 0
    for slot in slots:
        if slot.column < columns:
            filled += [Slot(Element("td"), empty) for empty in range(column, slot.column)]
            slot.columns = min(slot.columns, columns - slot.column)
            filled.append(slot)
            column = slot.column + slot.columns
        elif not slot.is_continued:
            filled[-1].element.children.append(slot.element)
    return filled + [Slot(Element("td"), empty) for empty in range(column, columns)]


def _heads_the_columns(row: GridRow) -> bool:
    """Whether a first row is a header although no <thead> says so."""
    return all(slot.element.tag == "th" and slot.element.get("scope") != "row" and slot.rows == 1 for slot in row.slots)
