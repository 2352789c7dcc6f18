"""From the elements of a page to paragraphs and tables."""

from dataclasses import replace

from compliance.outputs.word import layouts, paging
from compliance.outputs.word.blocks import Block, Listing, PageBreak, Paragraph, Table
from compliance.outputs.word.grid import grid_of
from compliance.outputs.word.lengths import LIST_INDENT, TEXT_HEIGHT, TEXT_WIDTH, length, mm
from compliance.outputs.word.look import Look, look_of
from compliance.outputs.word.pictures import picture_of
from compliance.outputs.word.runs import Runs
from compliance.outputs.word.tables import Filler, table_of
from compliance.outputs.word.tree import BLOCKS, LISTS, Element

_DEEPEST_TABLE = 6  # tables within more than these become paragraphs
_DEEPEST_LEVEL = 8  # of Word's lists, from 0
_LOGO = (mm(50), mm(16))  # its greatest width and height
_NUMBER_FORMATS = {"a": "lowerLetter", "A": "upperLetter", "i": "lowerRoman", "I": "upperRoman"}
_NEW_PAGE = ("page", "always")
# Classes that have their meaning only within another, and the styles that they then stand for.
_STYLES_WITHIN = {("rating", "main"): "Rating", ("signature", "line"): "SignatureLine"}


def blocks_of(body: Element) -> list[Block]:
    flow = _Flow(TEXT_WIDTH, within=())
    return flow.content_of(body, Look()) or [Paragraph("Normal")]


class _Flow:
    """Fills the body, or one cell. `within` names the boxes, columns and tables around it."""

    def __init__(self, width: int, within: tuple[str, ...]) -> None:
        self._width = max(width, mm(2))
        self._within = within
        self._items: list[Block | PageBreak] = []
        self._runs = Runs()
        self._lists: list[Listing] = []
        self._indent = 0

    @property
    def _room(self) -> int:
        return self._width - self._indent

    def content_of(self, element: Element, look: Look) -> list[Block]:
        self._add_children(element, look)
        self._end_paragraph()
        return paging.finished(self._items)

    def _filler(self, kind: str) -> Filler:
        return lambda element, look, width: _Flow(width, (*self._within, kind)).content_of(element, look)

    def _end_paragraph(self) -> None:
        runs = self._runs
        if runs.content:
            self._items.append(Paragraph(runs.look.style, runs.finished(), runs.look.align, indent=self._indent))
        self._runs = Runs()

    def _blocks_since(self, start: int) -> list[Block]:
        self._end_paragraph()
        return [item for item in self._items[start:] if not isinstance(item, PageBreak)]

    def _add_children(self, element: Element, look: Look) -> None:
        for child in element.shown():
            if isinstance(child, str):
                self._runs.add_text(child, look)
            elif "watermark" in child.classes:
                continue  # it stands in the page's header
            elif child.tag in BLOCKS:
                self._add_block(child, look_of(child, look))
            else:
                self._add_inline(child, look_of(child, look))

    def _add_inline(self, element: Element, look: Look) -> None:
        if element.tag == "br":
            self._runs.add_break(look)
        elif element.tag == "input":
            self._runs.add_text(_shown_in(element), look)
        elif element.tag not in ("img", "svg"):
            self._add_children(element, look)
        elif picture := picture_of(element, self._room, TEXT_HEIGHT - mm(20)):
            self._runs.add(picture, look)
        else:
            self._runs.add_text(element.get("alt"), look)

    def _add_block(self, element: Element, look: Look) -> None:
        self._end_paragraph()
        if "new-page" in element.classes or _breaks(element, "before") in _NEW_PAGE:
            self._items.append(PageBreak())
        for (outer, name), style in _STYLES_WITHIN.items():
            if outer in self._within and name in element.classes:
                look = replace(look, style=style)
        start = len(self._items)
        self._add_content(element, look)
        blocks = self._blocks_since(start)
        if blocks:
            _set_margins(element, blocks[0], blocks[-1])
        if (
            "together" in element.classes
            or element.tag in ("figure", "footer")
            or _breaks(element, "inside") == "avoid"
        ):
            paging.keep_together(blocks, self._width)
        if _breaks(element, "after") in _NEW_PAGE:
            self._items.append(PageBreak())

    def _add_content(self, element: Element, look: Look) -> None:
        if len(self._within) < _DEEPEST_TABLE and self._add_as_a_table(element, look):
            return
        if element.tag in LISTS:
            self._add_list(element, look)
        elif element.tag == "li":
            self._add_item(element, look)
        elif element.tag in ("blockquote", "dd"):
            self._add_indented(element, look)
        elif element.tag == "header":
            self._add_header(element, look)
        elif element.tag == "hr":
            self._items.append(Paragraph("Rule"))
        elif look.style == "SignatureLine" and not element.text():
            self._add_children(element, look)
            self._runs.add_break(look)  # the line is there to be signed on, with or without words
        else:
            self._add_children(element, look)

    def _add_as_a_table(self, element: Element, look: Look) -> bool:
        """Adds an element that is a table in Word, and tells whether it is one."""
        if element.tag == "table":
            grid = grid_of(element)
            start = len(self._items)
            self._add_children(Element("div", children=grid.above), look)
            for caption in self._blocks_since(start):
                caption.keeps_with_next = True
            if grid.columns:
                self._add_table(table_of(element, grid, look, self._room, self._filler("table")))
            return True
        for kind in element.classes:
            if kind in layouts.BOXES:
                self._add_table(layouts.box(element, kind, look, self._room, self._filler(kind)))
                return True
            if kind in layouts.GUTTERS and 0 < len(layouts.parts_of(element)) <= layouts.MOST_PARTS:
                if kind == "signature":
                    self._keep_the_last_lines_with_next()
                self._add_table(layouts.columns(element, kind, look, self._room, self._filler(kind)))
                return True
        return False

    def _add_table(self, table: Table) -> None:
        table.indent = self._indent
        self._items.append(table)

    def _keep_the_last_lines_with_next(self) -> None:
        """Nobody should sign a page that has nothing else on it."""
        last = self._items[-1] if self._items else None
        if isinstance(last, Paragraph | Table):
            last.keeps_with_next = True
        if isinstance(last, Table):
            paging.keep_rows_with_next(last.rows[-1:])

    def _add_header(self, element: Element, look: Look) -> None:
        logos = []
        text = Element("div")
        for child in element.shown():
            is_a_picture = isinstance(child, Element) and child.tag in ("img", "svg")
            if isinstance(child, Element) and is_a_picture and (logo := picture_of(child, *_LOGO)):
                logos.append(logo)
            else:
                text.children.append(child)
        if logos:
            blocks = self._filler("header")(text, look, self._room - _LOGO[0])
            self._add_table(layouts.letterhead(blocks, logos, self._room))
            return
        start = len(self._items)
        self._add_children(text, look)
        for last in self._blocks_since(start)[-1:]:
            last.after = mm(4)
            if isinstance(last, Paragraph):
                last.has_rule = True

    def _add_list(self, element: Element, look: Look) -> None:
        format = _NUMBER_FORMATS.get(element.get("type"), "decimal") if element.tag == "ol" else "bullet"
        level = min(len(self._lists), _DEEPEST_LEVEL)
        self._lists.append(Listing(format, level, element.integer("start", 1)))
        self._add_children(element, look)
        self._lists.pop()

    def _add_item(self, element: Element, look: Look) -> None:
        listing = self._lists[-1] if self._lists else Listing("bullet")
        start = len(self._items)
        self._add_indented(element, look)
        first = self._items[start] if len(self._items) > start else None
        if not isinstance(first, Paragraph) or first.listing:
            first = Paragraph(look.style)  # to carry the marker
            self._items.insert(start, first)
        first.listing = listing
        if first.style == "Normal":
            first.style = "ListBullet" if listing.format == "bullet" else "ListNumber"
        elif first.style == "SmallText":
            first.style = "ListSmall"

    def _add_indented(self, element: Element, look: Look) -> None:
        outer = self._indent
        self._indent = min(outer + LIST_INDENT, self._width // 2)
        self._add_children(element, look)
        self._end_paragraph()
        self._indent = outer


def _breaks(element: Element, where: str) -> str | None:
    """What the element's `style` says of a page break before, inside or after it."""
    return element.css.get(f"break-{where}") or element.css.get(f"page-break-{where}")


def _set_margins(element: Element, first: Block, last: Block) -> None:
    """Takes the space above and below from the element's `style`."""
    sides = element.css.get("margin", "").split() or [""]
    top = length(element.css.get("margin-top", sides[0]))
    bottom = length(element.css.get("margin-bottom", sides[2] if len(sides) > 2 else sides[0]))
    if top is not None:
        first.before = min(top, TEXT_HEIGHT)
    if bottom is not None:
        last.after = min(bottom, TEXT_HEIGHT)


def _shown_in(field: Element) -> str:
    """What an <input> shows."""
    kind = field.get("type").lower()
    if kind in ("checkbox", "radio"):
        return "☒" if "checked" in field.attributes else "☐"
    return "" if kind in ("hidden", "password") else field.get("value")
