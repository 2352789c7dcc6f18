"""What a Word document is made of. Lengths are in twips."""

from dataclasses import dataclass, field
from typing import Literal

from compliance.outputs.word.look import Look


@dataclass
class Run:
    """Text of one look. A line feed in it is a line break."""

    text: str
    look: Look


@dataclass(frozen=True)
class Picture:
    content: bytes
    kind: Literal["png", "jpeg"]
    width: int
    height: int
    description: str


@dataclass(frozen=True, eq=False)
class Listing:
    """One list. Each counts by itself, so no two are equal."""

    format: str  # Word's name for its markers, such as "bullet" or "decimal"
    level: int = 0
    start: int = 1


@dataclass
class Paragraph:
    style: str
    content: list[Run | Picture] = field(default_factory=list)
    align: str | None = None
    listing: Listing | None = None  # the list of which it starts an item
    indent: int = 0
    before: int | None = None  # the space above, if it is not the style's
    after: int | None = None
    keeps_with_next: bool = False
    starts_a_page: bool = False
    has_rule: bool = False  # the line below a letterhead


@dataclass
class Cell:
    blocks: list["Block"]
    width: int
    columns: int = 1
    merge: Literal["restart", "continue"] | None = None  # for a cell that spans rows: in its first, and below
    fill: str | None = None
    vertical: str | None = None


@dataclass
class Row:
    cells: list[Cell]
    is_header: bool = False
    may_split: bool = False


@dataclass
class Table:
    style: str
    widths: list[int]
    rows: list[Row]
    indent: int = 0
    before: int = 0
    after: int = 0
    keeps_with_next: bool = False


class PageBreak:
    """Stands before the block that starts a page, until `paging` gives that block the break."""


Block = Paragraph | Table
