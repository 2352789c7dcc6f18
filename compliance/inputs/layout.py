"""Where a grid of cells has its header, and which way its spectra run."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from compliance.core.errors import ComplianceError
from compliance.inputs.headings import Target, Vocabulary, bare_band, tidy
from compliance.inputs.raw import BY_COLUMN, MAX_COLUMNS, RawTable, frame_of
from compliance.quantities.fields import fold
from compliance.quantities.units import Unit, parse_unit

Row = Sequence[str | None]
HEAD_ROWS = 60  # the header is looked for in these
_FREQUENCY = re.compile(r"(f|freq\w*|fréq\w*|bands?|bande|\w*frequen\w*|octaves?|oktave?|terz\w*|thirds?)?(in)?(hz)?")
_PLAIN_NUMBER = re.compile(r"[-+]?\d+([.,]\d+)?")


@dataclass(frozen=True)
class Header:
    row: int  # counted from 0
    first_data: int
    headings: list[str]
    units: list[str]
    score: float
    surroundings: str

    @property
    def notices(self) -> list[str]:
        above = [f"the header is in row {self.row + 1}; the rows above it were not read"] if self.surroundings else []
        return above + [f"row {self.first_data} was read as a row of units"] * (self.first_data > self.row + 1)


def _filled(row: Row) -> list[str]:
    return [cell.strip() for cell in row if cell and cell.strip()]


def _score(row: Row, vocabulary: Vocabulary) -> float:
    """How much a row looks like a header."""
    cells = _filled(row)[:300]
    bands = [band.band for cell in cells if (band := bare_band(cell))]
    numbers = sum(bool(_PLAIN_NUMBER.fullmatch(cell)) for cell in cells)
    spectrum = len(bands) >= 3 and len(set(bands)) >= max(3, numbers - 1)
    # A lone letter is as likely a class as the name C or R.
    names = sum(1 if len(cell) > 1 else 0.4 for cell in cells if not cell[0].isdigit() and vocabulary.recognises(cell))
    if spectrum:
        return names + len(bands) / 2
    return names / 4 if numbers else names


def _units(row: Row) -> list[str]:
    return [re.sub(r"^[\[(](.*)[\])]$", r"\1", (cell or "").strip()) for cell in row]


def _is_units(row: Row) -> bool:
    cells = _filled(_units(row))
    units = [cell for cell in cells if parse_unit(cell) not in (None, Unit("")) and cell != "B"]
    others = [
        cell for cell in cells if not parse_unit(cell) and not re.fullmatch(r"(?i)(units?|einheit|unités?):?", cell)
    ]
    if not units or any(_PLAIN_NUMBER.fullmatch(cell) for cell in cells):
        return False
    return not others or (not (row[0] or "").strip() and len(others) <= len(units))


def find_header(rows: Sequence[Row], vocabulary: Vocabulary) -> Header | None:
    head = rows[:HEAD_ROWS]
    widths = [len(_filled(row)) for row in head]
    if not any(widths):
        return None
    scores = [
        _score(row, vocabulary) if 2 * width >= max(widths) else 0 for row, width in zip(head, widths, strict=True)
    ]
    index = max(range(len(head)), key=lambda i: (scores[i] >= 1 and scores[i], scores[i] >= 1 and widths[i]))
    if scores[index] < 1:
        index = next(i for i, width in enumerate(widths) if 2 * width > max(widths))
    headings = [(cell or "").strip() for cell in head[index]]
    first_data, units = index + 1, [""] * len(headings)
    if first_data < len(rows) and _is_units(rows[first_data]):
        units = _units(rows[first_data])
        first_data += 1
    above = " ".join(cell for row in head[:index] for cell in _filled(row))
    return Header(index, first_data, headings, units, scores[index], above)


def too_wide(file: str, row: int, cells: Row, width: int) -> ComplianceError:
    return ComplianceError(
        f"row {row} has {len(cells)} cells but the header has {width}. Put quotes round a cell that holds the "
        "separator, such as a number with a decimal comma.",
        file,
    )


def check_width(file: str, width: int) -> None:
    if width > MAX_COLUMNS:
        raise ComplianceError(f"more than {MAX_COLUMNS} columns. Remove those that are not needed.", file)


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _labels_a_band(cell: str, vocabulary: Vocabulary) -> bool:
    if bare_band(cell):
        return True
    try:
        target = vocabulary.resolve(cell)
    except ComplianceError:
        return False
    return isinstance(target, Target) and target.name.rpartition(".")[2].isdigit()


def _says_frequency(cell: str) -> bool:
    return bool(fold(cell) and _FREQUENCY.fullmatch(fold(cell)))


def bands_run_down(rows: Sequence[Row], vocabulary: Vocabulary) -> tuple[int, int] | None:
    """The header's row and the labels' column, if each column is a product and each row a band."""
    head = rows[: 2 * HEAD_ROWS]
    wide = [row for row in head if len(_filled(row)) > 1]
    if not wide:
        return None
    column = min(next(i for i, cell in enumerate(row) if cell and cell.strip()) for row in wide[-3:])
    labels = [(row[column] or "").strip() if column < len(row) else "" for row in head]
    banded = [
        i for i, label in enumerate(labels) if label and len(_filled(head[i])) > 1 and _labels_a_band(label, vocabulary)
    ]
    above = [i for i in range(banded[0] if banded else 0) if _filled(head[i][column + 1 :])]
    if not above:
        return None
    named = [i for i in above if _says_frequency(labels[i])]
    full = max(len(_filled(head[i][column + 1 :])) for i in above)
    header = named[0] if named else next(i for i in above if len(_filled(head[i][column + 1 :])) == full)
    if named:
        return header, column
    if len(banded) < 3 or 2 * len(banded) < sum(map(bool, labels[header + 1 :])):
        return None
    spelled_out = all(re.search(r"[^\d\s.,]", labels[i]) for i in banded)
    others = [vocabulary.resolve(cell) for cell in _filled(head[header][column + 1 :])]
    # Models may be numbered 100, 125 and 160.
    describes_products = any(isinstance(target, Target) and not target.field.bands for target in others)
    has_spectrum = sum(target is not None and not isinstance(target, Target) for target in others) >= 3
    return (header, column) if spelled_out or not (describes_products or has_spectrum) else None


def transposed(file: str, rows: Sequence[Row], header: int, column: int, vocabulary: Vocabulary) -> RawTable:
    width = max(map(len, rows))
    grid = [[(cell or "").strip() for cell in row] + [""] * (width - len(row)) for row in rows[header:]]
    check_width(file, len(grid))
    units = _units(grid.pop(1)) if len(grid) > 1 and _is_units(grid[1]) else [""] * width
    names, body = grid[0], [row for row in grid[1:] if any(row)]
    products = [i for i in range(column + 1, width) if names[i] or any(row[i] for row in body)]
    surroundings = " ".join(cell for row in rows[: header + 1] for cell in _filled(row))
    spectra = _spectra_named(names, products, vocabulary)
    if spectra:
        # The columns are spectra of one product, not products.
        cells = [("id", Path(file).stem)]
        for position, (spectrum, attribute, unit) in spectra.items():
            for row in body:
                band = bare_band(row[column])
                name = f"{spectrum}.{band.band:g}{attribute}" if band else row[column] if not attribute else ""
                unit = unit or units[position]
                if name and row[position] and (name, row[position]) not in cells[1:] * (not band):
                    cells.append((f"{name} [{unit}]" if band and unit else name, row[position]))
        frame = frame_of([[value for _, value in cells]], len(cells), [column_letter(products[0])])
        return RawTable.whole(file, [name for name, _ in cells], frame, counted_by=BY_COLUMN)
    has_id = any(fold(row[column]) == "id" for row in body)
    headings = ["" if has_id else "id", *(row[column] for row in body)]

    def cell(row: list[str], position: int) -> str:
        unit = units[position] if bare_band(row[column]) and parse_unit(units[position]) != Unit("") else ""
        return f"{row[position]} {unit}" if unit and _PLAIN_NUMBER.fullmatch(row[position]) else row[position]

    records = [[names[i], *(cell(row, i) for row in body)] for i in products]
    frame = frame_of(records, len(headings), [column_letter(i) for i in products])
    return RawTable.whole(file, headings, frame, counted_by=BY_COLUMN, surroundings=surroundings)


def _spectra_named(names: list[str], columns: list[int], vocabulary: Vocabulary) -> dict[int, tuple[str, str, str]]:
    """For each column its spectrum, attribute and unit, if all of them are headed like `alpha_s`, `R.u` or `u`."""
    found: dict[int, tuple[str, str, str]] = {}
    last = None
    for position in columns:
        target = vocabulary.resolve(names[position]) if tidy(names[position]) not in ("u", "U", "k") else None
        if last and tidy(names[position]) in ("u", "U", "k"):
            found[position] = (last, "." + tidy(names[position]), "")
            continue
        if not isinstance(target, Target):
            return {}
        last, dot, attribute = target.name.partition(".")
        if not vocabulary.fields[last].bands:
            return {}
        found[position] = (last, dot + attribute, target.unit)
    return found
