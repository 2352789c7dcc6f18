"""Gathers the cells of a workbook or a text file into a record for each insulation test."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path

from compliance.core.errors import ComplianceError, shorten
from compliance.core.language import Sentence
from compliance.inputs.grid import Grid, Row
from compliance.inputs.header import HEAD_ROWS, is_figure
from compliance.inputs.headings import Vocabulary
from compliance.inputs.layout.rooms.cells import Cell
from compliance.inputs.layout.rooms.details import Detail, named
from compliance.inputs.layout.rooms.labels import label_of
from compliance.inputs.layout.rooms.sheets import Reading, Sheet, has_levels, id_of, read_sheet
from compliance.inputs.raw import BY_PRODUCT, RawTable
from compliance.inputs.records import table_of
from compliance.quantities import rooms

_LEVELS = ("L_1", "L_2", "L_i")
_KIND = f"{rooms.ROOT}.kind"
_FEWEST_COLUMNS_OF_A_TEST = 4


def may_be_a_test(rows: Sequence[Row], vocabulary: Vocabulary, name: str = "") -> bool:
    """Whether a sheet's first rows have the levels of a room. It spares reading all of any other table."""
    if rooms.ROOT not in vocabulary.fields or vocabulary.fields[rooms.ROOT].own:
        return False
    try:
        return not read_sheet(name, rows[:HEAD_ROWS], vocabulary).roles.isdisjoint(_LEVELS)
    except ComplianceError:
        return _speaks_of_both_rooms([Grid(rows, name)]) or label_of(name).has_a_role


def tests_in(file: str, grids: Sequence[Grid], vocabulary: Vocabulary) -> RawTable | None:
    """A table with a row for each test; None if these sheets hold none."""
    if not any(may_be_a_test(grid.rows, vocabulary, grid.sheet) for grid in grids):
        return None
    sheets = []
    for grid in grids:
        try:
            sheets.append(read_sheet(grid.sheet, grid.rows, vocabulary))
        except ComplianceError as error:
            if not _speaks_of_both_rooms(grids):
                return None
            raise ComplianceError(Sheet(grid.sheet).place + error.cause, file, code=error.code) from None
    if not _are_a_test(sheets):
        return None
    _settle_source_positions(sheets)
    for sheet in sheets:
        if sheet.refusals:
            raise ComplianceError(sheet.place + sheet.refusals[0], file, code="invalid_data")
    try:
        records = _records(Path(file).stem, sheets, vocabulary)
    except ComplianceError as error:
        raise ComplianceError(error.cause, file, code=error.code) from None
    table = table_of(file, enumerate(records, 1), BY_PRODUCT)
    table.separator = grids[0].separator
    table.notices += [_about_unused(sheet) for sheet in sheets if sheet.unused]
    table.file_notices += dict.fromkeys(text for grid in grids for text in grid.notices)
    return table


def _settle_source_positions(sheets: Sequence[Sheet]) -> None:
    """`Source 2` is a microphone in the source room, unless the receiving room's levels name the source too."""
    if any(reading.label.run for sheet in sheets for reading in sheet.readings if reading.role == "L_2"):
        return
    for sheet in sheets:
        for at, reading in enumerate(sheet.readings):
            if reading.role == "L_1" and reading.label.says_source:
                sheet.readings[at] = reading._replace(label=reading.label._replace(run=""))


def _speaks_of_both_rooms(grids: Sequence[Grid]) -> bool:
    texts = [text for grid in grids for row in ([grid.sheet], *grid.rows[:HEAD_ROWS]) for text in row if text]
    labels = [label_of(text) for text in set(texts) if not is_figure(text)]
    return has_levels({label.measurement or label.room or "" for label in labels if label.is_understood})


def _are_a_test(sheets: Sequence[Sheet]) -> bool:
    """Where the spectrum is worked out already, or anything is unclear, only a stated kind makes it raw data."""
    roles = {role for sheet in sheets for role in sheet.roles}
    details = [detail for sheet in sheets for detail in sheet.details]
    details += [
        named(each, False) for sheet in sheets for first in sheet.readings[:1] for each in first.cell.details.items()
    ]
    if any(name == _KIND and rooms.KIND.choice(text) for name, text in details):
        return not roles.isdisjoint(_LEVELS)
    has_results = any(sheet.results or sheet.unused for sheet in sheets)
    return has_levels(roles) and "T" in roles and not has_results


def _about_unused(sheet: Sheet) -> str:
    labels = ", ".join(f"'{shorten(label)}'" for label in list(sheet.unused)[:10])
    if sheet.name:
        return Sentence("not used in the sheet '{sheet}': {labels}", sheet=sheet.name, labels=labels)
    return Sentence("not used: {labels}", labels=labels)


def _tests_of_their_own(sheets: Sequence[Sheet]) -> list[Sheet]:
    """Where one sheet holds a whole test, each such sheet is meant as one, even if it is incomplete or unreadable."""
    with_readings = [sheet for sheet in sheets if sheet.readings]
    if any(label_of(sheet.name).has_a_role for sheet in with_readings):
        return []
    if not any(has_levels(sheet.roles) and "T" in sheet.roles for sheet in with_readings):
        return []
    found = [
        sheet
        for sheet in sheets
        if sheet.readings or (len(sheet.unused) >= _FEWEST_COLUMNS_OF_A_TEST and not sheet.results)
    ]
    return found if len(found) > 1 else []


def _records(default_id: str, sheets: Sequence[Sheet], vocabulary: Vocabulary) -> list[dict[str, str]]:
    """The sheets are tests of their own, or else the parts of one."""
    apart = _tests_of_their_own(sheets)
    with_readings = apart or [sheet for sheet in sheets if sheet.readings]
    stated_ids = list(dict.fromkeys(text for sheet in sheets for name, text in sheet.details if name == "id"))
    shared_id = stated_ids[0] if len(stated_ids) == 1 else default_id
    tests: dict[str, dict[str, str]] = {}
    for sheet in with_readings:
        own_id = dict(sheet.details).get("id") or (sheet.name if apart else shared_id)
        for name, readings in _by_test(sheet, own_id).items():
            record = tests.setdefault(name, {"id": name})
            _add_readings(record, sheet, readings)
            in_rows = dict.fromkeys(detail for reading in readings for detail in reading.cell.details.items())
            own = [named(detail, label_of(sheet.name).room == "L_1") for detail in in_rows]
            _add_details(record, sheet, [*sheet.details, *own], vocabulary)
        _add_results(tests, sheet, own_id)
    for sheet in sheets:
        if sheet not in with_readings:
            _add_shared(tests, sheet, vocabulary)
    return list(tests.values())


def _add_shared(tests: dict[str, dict[str, str]], sheet: Sheet, vocabulary: Vocabulary) -> None:
    """A sheet without readings speaks of all tests. Of several, it only fills in what a test leaves open."""
    for name, record in tests.items():
        details = [detail for detail in sheet.details if len(tests) == 1 or detail[0] not in record]
        _add_details(record, sheet, details, vocabulary)
        if len(tests) == 1:
            _add_results(tests, sheet, name)
    if len(tests) > 1:
        sheet.unused |= dict.fromkeys(cell.label for _spectrum, cell in sheet.results)


def _by_test(sheet: Sheet, own_id: str) -> dict[str, list[Reading]]:
    has_ids = any(id_of(reading.cell) for reading in sheet.readings)
    tests = defaultdict(list)
    for reading in sheet.readings:
        name = id_of(reading.cell) if has_ids else own_id
        if name is None:
            raise _refusal(sheet, f"row {reading.cell.row}: the id is empty. Give it in every row.")
        tests[name].append(reading)
    return tests or {own_id: []}


def _refusal(sheet: Sheet, cause: str) -> ComplianceError:
    return ComplianceError(sheet.place + cause, code="invalid_data")


def _with_unit(cell: Cell) -> str:
    unit = label_of(cell.label).unit
    return f"{cell.text} {unit}" if unit and cell.text[-1].isdigit() else cell.text


def _numbered(readings: Sequence[Reading]) -> dict[str, str]:
    """The readings of one role by their paths. A mean beside its positions is left out, and so is an empty position."""
    used = {reading.position for reading in readings if reading.cell.text}
    readings = [reading for reading in readings if reading.position in used]
    readings = [reading for reading in readings if not reading.label.is_mean] or readings
    has_runs = readings[0].role not in ("T", "L_B") and any(reading.label.run for reading in readings)
    runs = sorted({reading.label.run for reading in readings}, key=lambda run: (len(run), run))
    positions: dict[str, dict[tuple[str, str, int], int]] = defaultdict(dict)
    paths = {}
    for cell, label, role, position in readings:
        run = f".{int(label.run) if label.run.isdigit() else runs.index(label.run) + 1}" if has_runs else ""
        number = positions[run].setdefault(position, len(positions[run]) + 1)
        if cell.text:
            paths[f"{rooms.ROOT}.{role}.{cell.band}{run}.{number}"] = _with_unit(cell)
    return paths


def _add_readings(record: dict[str, str], sheet: Sheet, readings: Sequence[Reading]) -> None:
    for role in dict.fromkeys(reading.role for reading in readings if reading.cell.text):
        paths = _numbered([reading for reading in readings if reading.role == role])
        earlier = {path: text for path, text in record.items() if path.startswith(f"{rooms.ROOT}.{role}.")}
        if earlier and earlier != paths:
            remedy = "Put all its positions on one sheet, or give each test an id or a workbook of its own."
            raise _refusal(sheet, f"an earlier sheet has other figures for {role}. {remedy}")
        record |= paths


def _add_results(tests: dict[str, dict[str, str]], sheet: Sheet, own_id: str) -> None:
    for spectrum, cell in sheet.results:
        record = tests.get(id_of(cell) or own_id)
        if record is not None and cell.text:
            path, text = f"{spectrum}.{cell.band}", _with_unit(cell)
            if record.setdefault(path, text) != text:
                raise _refusal(sheet, f"row {cell.row}: {path} stands twice. Keep one.")


def _add_details(record: dict[str, str], sheet: Sheet, details: Iterable[Detail], vocabulary: Vocabulary) -> None:
    for name, text in details:
        if name != "id" and record.setdefault(name, text) != text and vocabulary.recognises(name):
            raise _refusal(
                sheet, f"{shorten(name)} is '{shorten(text)}' here but '{shorten(record[name])}' before. Keep one."
            )
