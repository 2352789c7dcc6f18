"""A table as a file format gives it, before its headings and cells mean anything."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime, time

import polars as pl

from compliance.core.errors import ComplianceError, shorten
from compliance.core.language import Phrase, Sentence
from compliance.inputs.grid import Row
from compliance.inputs.values import EMPTY
from compliance.quantities.product_row import ROW

# What a product's place is counted in.
BY_ROW = Phrase("row")
BY_LINE = Phrase("line")
BY_COLUMN = Phrase("column")
BY_PRODUCT = Phrase("product")
MODE, SOURCE = "mode", "source"  # the headings that a table of confirmed figures adds to its products
MAX_COLUMNS = 5000
MAX_CELLS = 10_000_000  # of a table that must be held whole
_MOST_TEXTS = 500  # of one column, that are looked at
_MAX_PADDING = 3_000_000  # empty cells that are added to fill short rows


@dataclass(frozen=True)
class Options:
    """How to read the data. Each field but `saved` is the command's option of the same name."""

    map: Mapping[str, str] = field(default_factory=dict)
    set: Mapping[str, object] = field(default_factory=dict)
    bands: str | None = None
    sheet: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    keep: Sequence[str] = ()
    saved: frozenset[str] = frozenset()  # the keys of `map` that come from a saved mapping, and may be absent


@dataclass
class RawTable:
    """Headings, and one row of cells for each product.

    `batches` gives all the rows, and may read the file as it goes. `sample` is the first rows, or all of a small
    table; the meaning of the columns is worked out from it alone.
    """

    file: str
    headings: list[str]
    # Frames whose columns are named by position, "0", "1", …, with ROW beside them.
    batches: Callable[[], Iterator[pl.DataFrame]]
    sample: pl.DataFrame
    counted_by: Phrase = BY_ROW
    units: Sequence[str] = ()  # from a row below the header
    heading_lines: Sequence[int | None] = ()
    separator: str = ""  # empty where numbers are typed, and so have a decimal point
    spellings_vary: bool = False  # products are separate records, so one name may come under several headings
    surroundings: str = ""  # the text above the header
    marginal_notes: Sequence[str] = ()  # the texts beside and under bands that run down
    skipped: Sequence[Row] = ()  # its totals and notes
    heading_parts: Sequence[Sequence[str]] = ()  # of headings that stand in several rows, from the top down
    sheet: str = ""  # its name, in a workbook
    is_one_of_several_sheets: bool = False
    hidden: frozenset[int] = frozenset()  # the positions of the headings that are hidden
    notices: list[str] = field(default_factory=list)
    file_notices: list[str] = field(default_factory=list)  # about its whole file
    allowances: frozenset[str] = frozenset()  # the headings that say how a declaration's figures were rounded
    citations: Sequence[str] = ()  # of confirmed figures: the cells under SOURCE, as sentences that can be translated
    in_several_modes: Sequence[str] = ()  # of confirmed figures: the products that have a row for each mode
    is_draft: bool = False  # of a declaration
    progress: Callable[[], float] | None = None  # the share read so far

    @property
    def sheet_prefix(self) -> str:
        """What stands in front of a message to say which sheet it is about, if there are several."""
        return Sentence("sheet '{name}': ", name=shorten(self.sheet)) if self.is_one_of_several_sheets else ""

    def unit_below(self, position: int) -> str:
        """What the row of units has for a column; empty if there is no such row."""
        return self.units[position] if position < len(self.units) else ""

    def texts_in(self, position: int) -> list[str]:
        """The first different texts of a column, without blanks and dashes."""
        cells = self.sample[str(position)].cast(pl.String).str.strip_chars().drop_nulls().unique(maintain_order=True)
        return [cell for cell in cells.head(_MOST_TEXTS) if cell.lower() not in EMPTY]

    def in_any_row(self, condition: pl.Expr) -> bool:
        """Whether the condition holds for some row of the sample."""
        return bool(self.sample.select(condition.any()).item())

    @classmethod
    def whole(cls, file: str, headings: list[str], frame: pl.DataFrame, **more: object) -> "RawTable":
        """A table that is held in one frame. `more` are any further fields."""
        return cls(file, headings, lambda: iter([frame]), frame, **more)  # type: ignore[arg-type]


def text_of(cell: object) -> str | None:
    """A typed cell as the text that stands for it."""
    match cell:
        case None | "":
            return None
        case str():
            return cell
        case bool():
            return str(cell).lower()
        case float() if cell.is_integer() and abs(cell) < 1e15:
            return str(int(cell))
        case datetime() if cell.time() == time():
            return cell.date().isoformat()
    return str(cell)


def frame_of(rows: Sequence[Sequence[str | None]], width: int, places: Sequence[int] | Sequence[str]) -> pl.DataFrame:
    """Rows of texts as a frame for a `RawTable`. Short rows are filled up, and `places` says where each row stands."""
    columns = {}
    for index in range(width):
        cells = [(row[index] or None) if index < len(row) else None for row in rows]
        columns[str(index)] = pl.Series(cells, dtype=pl.String)
    return pl.DataFrame({**columns, ROW: pl.Series(places, dtype=None if places else pl.Int64)})


def check_width(file: str, width: int) -> None:
    if width > MAX_COLUMNS:
        cause = f"more than {MAX_COLUMNS} columns. Remove those that are not needed."
        raise ComplianceError(cause, file, code="too_large")


def check_padding(file: str, rows: Sequence[Sequence[str | None]], width: int) -> None:
    """Refuses many short rows under a wide header. They take little room in a file, and much in a table."""
    if len(rows) * width - sum(map(len, rows)) > _MAX_PADDING:
        cause = f"its rows are far shorter than its {width:,} columns. Remove the columns that are not needed."
        raise ComplianceError(cause, file, code="too_large")
