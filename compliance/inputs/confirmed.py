"""The table that `extract` writes, once a person has gone through it. Only its confirmed rows are read."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import PureWindowsPath

from compliance.core.errors import ComplianceError, shorten
from compliance.inputs.grid import STRUCK, Grid, Row
from compliance.inputs.values import EMPTY
from compliance.inputs.words import is_word
from compliance.quantities.fields import fold

SHEET = "Figures"
CONFIRMED = "confirmed"
BOUNDS = ("at_most", "at_least", "range")
SIGNS = {"at_most": "≤ ", "at_least": "≥ "}
_COLUMNS = ("file", "page", "product", "quantity", "value", "unit", "bound", "distance", "qualifier", "snippet")
_ALL_COLUMNS = (*_COLUMNS, CONFIRMED, "upper", "pages", "note")
_TICKS = ("x", "✓", "✔", "☑", "1", "ok", CONFIRMED)
_CROSSES = ("0", "☐", "✗", "✘")
_TOP_ROWS = 10


@dataclass(frozen=True)
class ConfirmedFigure:
    """One confirmed row, as its cells have it."""

    row: int
    file: str
    pages: str
    product: str
    quantity: str
    value: str
    unit: str
    bound: str
    upper: str
    distance: str
    qualifier: str
    further: dict[str, str]  # the cells of the user's own columns, by heading

    @property
    def document(self) -> str:
        """The file's name without its folders, whichever system wrote them."""
        return PureWindowsPath(self.file).name


def header_of(rows: Sequence[Row]) -> int | None:
    """The index of the row that heads a table of candidates; None for any other table."""
    for index, row in enumerate(rows[:_TOP_ROWS]):
        headings = {fold(cell or "") for cell in row}
        if {"quantity", "value"} <= headings and (
            "snippet" in headings or {CONFIRMED, "page"} <= headings or {"bound", "page"} <= headings
        ):
            return index
    return None


def has_marks(grid: Grid) -> bool:
    """Whether this is a table of candidates with anything under `confirmed`."""
    top = header_of(grid.rows)
    if top is None:
        return False
    columns = [position for position, cell in enumerate(grid.rows[top]) if fold(cell or "") == CONFIRMED]
    return any(any(row[position : position + 1]) for row in grid.rows[top + 1 :] for position in columns)


def confirmed_in(file: str, rows: Sequence[Row]) -> tuple[list[ConfirmedFigure], int]:
    """The confirmed rows of a table of candidates, and how many others it has."""
    top = header_of(rows) or 0
    headings = [fold(cell or "") if fold(cell or "") in _ALL_COLUMNS else (cell or "").strip() for cell in rows[top]]
    _check_headings(file, headings)
    confirmed = []
    others = 0
    for number, row in enumerate(rows[top + 1 :], top + 2):
        cells = {heading: (cell or "").strip() for heading, cell in zip(headings, row, strict=False) if heading}
        if _is_ticked(file, number, cells.get(CONFIRMED, "")):
            confirmed.append(_figure(file, number, cells))
        elif any(cells.values()):
            others += 1
    return confirmed, others


def _check_headings(file: str, headings: Sequence[str]) -> None:
    """Without `bound` or `distance`, a bound would be taken for a value, and any pressure for a work station's."""
    if CONFIRMED not in headings:
        raise unconfirmed(file)
    for name in ("product", "bound", "distance", "qualifier"):
        if name not in headings:
            raise ComplianceError(
                f"the column '{name}' of the extracted figures is gone. Put it back.", file, code="invalid_data"
            )
    if repeated := [name for name in _ALL_COLUMNS if headings.count(name) > 1]:
        raise ComplianceError(f"the column '{repeated[0]}' stands twice. Keep one.", file, code="invalid_data")


def unconfirmed(file: str) -> ComplianceError:
    cause = (
        "none of these extracted figures is confirmed, so nothing can be judged. In the table that "
        "'compliance extract FILE -o figures.xlsx' writes, put yes under 'confirmed' in each row that is right."
    )
    return ComplianceError(cause, file, code="no_products")


def _is_ticked(file: str, row: int, cell: str) -> bool:
    if STRUCK not in cell and ((is_word("yes", cell) and "?" not in cell) or cell.casefold() in _TICKS):
        return True
    if cell.lower() in EMPTY or is_word("no", cell) or cell in _CROSSES:
        return False
    cause = (
        f"row {row}: '{shorten(cell)}' under 'confirmed' is neither yes nor no. Write one of them, or leave it empty."
    )
    raise ComplianceError(cause, file, code="invalid_data")


def _figure(file: str, row: int, cells: dict[str, str]) -> ConfirmedFigure:
    def error(cause: str) -> ComplianceError:
        return ComplianceError(f"row {row} is confirmed, but {cause}", file, code="invalid_data")

    if not cells.get("quantity"):
        raise error("has no quantity. Say which it is, such as L_WA or L_pA, or take the confirmation back.")
    if not cells.get("value"):
        raise error("has no value. Fill it in, or take the confirmation back.")
    if cells.get("bound", "") not in ("", *BOUNDS):
        raise error(f"its bound '{shorten(cells['bound'])}' is none of {', '.join(BOUNDS)}. Correct it.")
    own = {
        name: cells.get(name, "")
        for name in ("file", "product", "quantity", "value", "unit", "bound", "upper", "distance", "qualifier")
    }
    further = {heading: cell for heading, cell in cells.items() if cell and heading not in _ALL_COLUMNS}
    pages = cells.get("pages") or cells.get("page", "").removesuffix(".0")
    return ConfirmedFigure(row=row, pages=pages, further=further, **own)
