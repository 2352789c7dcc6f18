"""Sorts the cells of one sheet into readings, finished results, details, and what cannot be placed."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from compliance.core.errors import shorten
from compliance.inputs.grid import Row
from compliance.inputs.heading_text import split_off_unit, tidy
from compliance.inputs.headings import Vocabulary
from compliance.inputs.layout.rooms.cells import BandTable, Cell, band_tables
from compliance.inputs.layout.rooms.details import Detail, details_in, named
from compliance.inputs.layout.rooms.labels import Label, label_of, role_of
from compliance.inputs.words import says


class Reading(NamedTuple):
    cell: Cell
    label: Label
    role: str  # the name under `rooms`
    position: tuple[str, str, int]  # its table's run, its label, and how often that came before in this band


@dataclass
class Sheet:
    """What one sheet holds."""

    name: str
    readings: list[Reading] = field(default_factory=list)
    results: list[tuple[str, Cell]] = field(default_factory=list)  # bands of a spectrum that is worked out already
    refusals: list[str] = field(default_factory=list)  # why it cannot be read, if it is part of a test
    unused: dict[str, None] = field(default_factory=dict)
    details: list[Detail] = field(default_factory=list)

    @property
    def roles(self) -> set[str]:
        return _roles(self.readings)

    @property
    def place(self) -> str:
        return f"sheet '{shorten(self.name)}': " if self.name else ""


def _roles(readings: Sequence[Reading]) -> set[str]:
    return {reading.role for reading in readings if reading.cell.text}


def has_levels(roles: set[str]) -> bool:
    """Whether these are enough for an airborne or an impact test."""
    return {"L_1", "L_2"} <= roles or "L_i" in roles


def id_of(cell: Cell) -> str | None:
    return next((text for label, text in cell.details.items() if named((label, text), False)[0] == "id"), None)


def read_sheet(name: str, rows: Sequence[Row], vocabulary: Vocabulary) -> Sheet:
    sheet = Sheet(name)
    taken: set[int] = set()
    earlier_tables: list[list[Reading]] = []
    for table in band_tables(rows):
        taken.update(table.rows)
        readings = _read_table(sheet, table, vocabulary)
        if any(_repeats(earlier, readings) for earlier in earlier_tables):
            sheet.refusals.append(
                f"row {readings[0].cell.row}: these readings stand in an earlier table too. Give each test a sheet of "
                "its own, or each table a title such as 'Loudspeaker position 2'."
            )
        earlier_tables.append(readings)
        sheet.readings += readings
    around = details_in([row for index, row in enumerate(rows) if index not in taken])
    sheet.details = [named(detail, label_of(name).room == "L_1") for detail in around]
    return sheet


def _repeats(earlier: Sequence[Reading], later: Sequence[Reading]) -> bool:
    """Whether a later table is another test or another try, and does not merely go on with further positions."""
    are_whole = all(has_levels(roles) and len(roles) > 1 for roles in map(_roles, (earlier, later)))

    def places(readings: Sequence[Reading]) -> set[tuple[object, ...]]:
        return {
            (id_of(cell), role, cell.band, label.run, None if are_whole else position)
            for cell, label, role, position in readings
            if cell.text and not label.is_mean
        }

    return not places(earlier).isdisjoint(places(later))


def _read_table(sheet: Sheet, table: BandTable, vocabulary: Vocabulary) -> list[Reading]:
    """The table's readings. Its other cells go to the sheet."""
    title = label_of(table.title)
    readings = []
    seen: Counter[tuple[str, str, str | None]] = Counter()
    for cell in table.cells:
        label = label_of(cell.label)
        role = role_of(label, [title, label_of(sheet.name)])
        if role and label.is_understood:
            if title.run and not label.run:
                label = label._replace(run=title.run, says_source=title.says_source)
            place = (cell.label, cell.band, id_of(cell))
            readings.append(Reading(cell, label, role, (title.run, cell.label, seen[place])))
            seen[place] += 1
        else:
            _set_aside(sheet, cell, role, vocabulary)
    return readings


def _set_aside(sheet: Sheet, cell: Cell, role: str | None, vocabulary: Vocabulary) -> None:
    """Sorts a cell that is no reading. Leaving out one that may be a position would change the mean."""
    label, text = label_of(cell.label), shorten(cell.label)
    spectrum = None if label.is_understood else vocabulary.name_of(split_off_unit(tidy(cell.label))[0])
    if spectrum and vocabulary.fields[spectrum].bands:
        sheet.results.append((spectrum, cell))
    elif role and not any(says(kind, cell.label) for kind in ("spread", "least", "greatest", "corrected")):
        sheet.refusals.append(
            f"'{text}' may be a position or something else. Call it 'Position 1' or the like, or remove it."
        )
    elif cell.text:
        sheet.unused[cell.label] = None
        if role is None and label.is_understood and any(map(str.isdigit, cell.label)):
            sheet.refusals.append(
                f"'{text}' is a position, but in which room? Put it beside the other positions of that room."
            )
