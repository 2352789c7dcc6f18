"""Reads a raw measurement that has one reading in each row.

The readings are decays in a reverberation room, levels at microphone positions, or levels at a work station. They are
gathered into one record for each product, under the dotted names that a YAML file would give them.
"""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from compliance.core.errors import ComplianceError, shorten, suggest
from compliance.inputs.grid import Row
from compliance.inputs.header import HEAD_ROWS
from compliance.inputs.heading_text import bare_band
from compliance.inputs.headings import Target, Vocabulary
from compliance.inputs.layout.rooms.details import details_in
from compliance.inputs.raw import BY_ROW, MODE, RawTable
from compliance.inputs.records import table_of
from compliance.quantities import microphones, reverberation, work_station
from compliance.quantities.fields import TEXT, Field, fold

_KEYS = {"id": TEXT, "band": Field("text", aliases=("frequency", "f", "Hz"))}
_STATE = reverberation.FIELD.parts["empty"].parts
_DECAYS = Vocabulary(
    {
        **_KEYS,
        "room": Field("text", aliases=("state",)),
        **{name: reverberation.FIELD.parts[name] for name in ("volume", "area")},
        **_STATE,
    }
)
_POSITIONS = Vocabulary({**_KEYS, "position": TEXT, **microphones.FIELD.parts})
_AT_A_WORK_STATION = Vocabulary(
    {
        "id": TEXT,
        "reading": Field("text", aliases=("period",)),
        **work_station.FIELD.parts,
        "durations": work_station.FIELD.parts["durations"].but(aliases=("duration",)),
    }
)
_IN_BANDS = ("L_p", "L_B", "L_pr")
_OF_EACH_BAND = ("L_Wr", "K2", "absorption_area", "reverberation_time")
_AT_EACH_POSITION = (*_IN_BANDS, "L_pA", "L_BA", "areas")

_OF_THE_TEST = {fold(name): name for name in ("method", "sigma_omc")}
_LATER_COLUMNS = ("humidity", "qualified")  # a stored rule file may have an input of such a name

_Cells = dict[str, str]  # the filled cells of one row, by the names of their columns


class _Column(NamedTuple):
    name: str
    unit: str


@dataclass
class _Product:
    """What the rows have said of one product so far."""

    first_row: int
    record: dict[str, str | list[str]]  # by dotted name; a list holds repeated readings
    positions: dict[str, int] = field(default_factory=dict)  # each label's number, from 1 in the order of the rows

    def set_once(self, name: str, text: str, remedy: str = "Keep one.") -> None:
        """Sets a value that every row must agree on."""
        earlier = self.record.setdefault(name, text)
        if isinstance(earlier, list):
            raise _refusal(f"{name} has both readings and a column of its own. Keep one.")
        if earlier != text:
            raise _refusal(f"{name} is '{shorten(text)}' here but '{shorten(earlier)}' above. {remedy}")

    def add_reading(self, name: str, text: str) -> None:
        """Adds one of several readings of the same thing."""
        readings = self.record.setdefault(name, [])
        if isinstance(readings, str):
            raise _refusal(f"{name} has both readings and a column of its own. Keep one.")
        readings.append(text)

    def join_constant_bands(self) -> None:
        """A room's figure that is the same in each band that has it holds for the other bands too."""
        for name in _OF_EACH_BAND[1:]:
            path = f"{microphones.ROOT}.{name}"
            if len(texts := {str(text) for key, text in self.record.items() if key.startswith(f"{path}.")}) == 1:
                self.record.setdefault(path, texts.pop())

    def join_constant_readings(self) -> None:
        """A climate column that never changes is one value, not many readings that happen to agree."""
        for name, value in self.record.items():
            if isinstance(value, list) and ".T." not in name and len(set(value)) == 1:
                self.record[name] = value[0]


def _refusal(cause: str, file: str | None = None) -> ComplianceError:
    return ComplianceError(cause, file, code="invalid_data")


def _columns(row: Row, vocabulary: Vocabulary) -> list[Target | None]:
    """What each heading stands for, or None where the vocabulary does not know it."""
    found = (vocabulary.resolve(cell) if cell and vocabulary.recognises(cell) else None for cell in row)
    return [target if isinstance(target, Target) else None for target in found]


def _names_in(row: Row, vocabulary: Vocabulary) -> set[str]:
    return {target.name for target in _columns(row, vocabulary) if target}


def _vocabulary_of(row: Row) -> Vocabulary | None:
    """The vocabulary of decays, of positions or of a work station, if the row is the header of such readings."""
    folded = {fold(cell) for cell in row if cell}
    if folded.isdisjoint(("room", "state", "position", "reading", "period")):
        return None
    if {"room", "band", "T"} <= _names_in(row, _DECAYS):
        return _DECAYS
    names = _names_in(row, _AT_A_WORK_STATION)
    has_a_site = not names.isdisjoint(("L_BA", "durations", "K2", "K3", "reverberation_time", "absorption_area"))
    if {"reading", "L_pA"} <= names and has_a_site and "position" not in folded:
        return _AT_A_WORK_STATION
    names = _names_in(row, _POSITIONS)
    has_surface = not names.isdisjoint(("radius", "distance", "surface", "L_BA"))
    has_levels = {"band", "L_p"} <= names or ("L_pA" in names and has_surface)
    return _POSITIONS if "position" in names and has_levels else None


def header_row(rows: Sequence[Row]) -> int | None:
    """The index of the header, if these rows are readings."""
    return next((index for index, row in enumerate(rows[:HEAD_ROWS]) if _vocabulary_of(row)), None)


def from_readings(file: str, rows: Sequence[Row], header: int, of_the_job: Vocabulary) -> RawTable:
    """A table with a row for each product that the readings name. Without an id, the file's name stands for one."""
    vocabulary = _vocabulary_of(rows[header]) or _DECAYS
    add_row = {_DECAYS: _add_decay, _POSITIONS: _add_position, _AT_A_WORK_STATION: _add_reading}[vocabulary]
    columns = _named_columns(file, rows[header], vocabulary)
    facts = _facts(rows[:header], vocabulary, columns)
    has_ids = any(column.name == "id" for column in columns)
    default_id = "" if has_ids else facts.pop("id", Path(file).stem)
    own_inputs = [name for name in _LATER_COLUMNS if name in of_the_job.fields and vocabulary is _POSITIONS]
    products: dict[tuple[str, str | None], _Product] = {}
    for number, cells in _filled_rows(rows, header, columns):
        name = cells.pop("id", default_id)
        if not name:
            raise _refusal(f"row {number}: the id is empty. Give it in every row.", file)
        mode = next((text for heading, text in cells.items() if fold(heading) == MODE), None)
        product = products.setdefault(
            (name, mode if vocabulary is _AT_A_WORK_STATION else None), _Product(number, {"id": name})
        )
        try:
            for each in cells.keys() & own_inputs:
                product.set_once(each, cells[each])
            add_row(product, facts | cells)
        except ComplianceError as error:
            raise ComplianceError(f"row {number}: {error}", file, code=error.code) from None
    return _table_of_products(file, products.values())


def _facts(above: Sequence[Row], vocabulary: Vocabulary, columns: Sequence[_Column]) -> _Cells:
    """What stands beside its label above the table, as the method may, counts as a column that never changes."""
    if vocabulary is _DECAYS:
        return {}
    facts = {}
    for label, text in details_in(above):
        (target,) = _columns((label,), vocabulary)
        if target and target.name not in ("band", "position", "reading", "L_pA", "L_pCpeak", *_IN_BANDS):
            facts[target.name] = _with_unit(text, target.unit)
        elif name := _OF_THE_TEST.get(fold(label)):
            facts[name] = text
    headed = {fold(column.name.rpartition(".")[2]) for column in columns}
    return {name: text for name, text in facts.items() if fold(name) not in headed}


def _with_unit(text: str, unit: str) -> str:
    return f"{text} {unit}" if unit and text[-1].isdigit() else text


def _table_of_products(file: str, products: Collection[_Product]) -> RawTable:
    for product in products:
        product.join_constant_readings()
        product.join_constant_bands()
    return table_of(file, [(product.first_row, product.record) for product in products], BY_ROW)


def _named_columns(file: str, header: Row, vocabulary: Vocabulary) -> list[_Column]:
    """Each column under its known name, or else under its heading. No name may come twice."""
    columns = []
    for target, cell in zip(_columns(header, vocabulary), header, strict=True):
        columns.append(_Column(target.name, target.unit) if target else _Column((cell or "").strip(), unit=""))
    counts = Counter(column.name for column in columns if column.name)
    if twice := [name for name, count in counts.items() if count > 1]:
        raise _refusal(f"two columns are '{shorten(twice[0])}'. Keep one.", file)
    return columns


def _filled_rows(rows: Sequence[Row], header: int, columns: Sequence[_Column]) -> Iterator[tuple[int, _Cells]]:
    """The number and the cells of each row below the header. A bare number gets the unit of its heading."""
    for number, row in enumerate(rows[header + 1 :], header + 2):
        cells = {}
        for (name, unit), cell in zip(columns, row, strict=False):
            text = (cell or "").strip()
            if name and text:
                cells[name] = _with_unit(text, unit)
        if cells:
            yield number, cells


def _take_band(cells: _Cells) -> str:
    """Removes the band from the cells, and gives it as it is written in a dotted name."""
    text = cells.pop("band", "")
    band = bare_band(text)
    if not band:
        raise _refusal(f"'{shorten(text)}' is no band. Write its nominal frequency, such as 500.")
    return f"{band.band:g}"


def _add_decay(product: _Product, cells: _Cells) -> None:
    """Adds a row that gives a reverberation time, or the climate, for one state of the room."""
    state = cells.pop("room", "").lower()
    if state not in reverberation.STATES:
        raise _refusal(f"'{shorten(state)}' is no state of the room. {suggest(state, reverberation.STATES)}")
    root = f"{reverberation.ROOT}.{state}"
    if "T" in cells:
        band = _take_band(cells)
        product.add_reading(f"{root}.T.{band}", cells.pop("T"))
    elif "band" in cells:
        raise _refusal("T is empty. Give the reading, or remove the row.")
    for name, text in cells.items():
        stem = name.partition(".")[0]
        if name in _STATE:
            product.add_reading(f"{root}.{name}", text)
        elif stem in _STATE:  # a dotted heading, such as T.500
            product.set_once(f"{root}.{name}", text)
        elif stem in _DECAYS.fields:
            product.set_once(f"{reverberation.ROOT}.{name}", text)
        else:
            product.set_once(name, text)


def _add_position(product: _Product, cells: _Cells) -> None:
    """Adds a row that gives the levels at one microphone position, in one band or A-weighted."""
    position = product.positions.setdefault(cells.pop("position", ""), len(product.positions) + 1)
    band = "" if cells.keys().isdisjoint(("band", *_IN_BANDS)) else _take_band(cells)
    for name, text in cells.items():
        if name in _IN_BANDS:
            path = f"{microphones.ROOT}.{name}.{band}.{position}"
        elif name in _OF_EACH_BAND and band:
            path = f"{microphones.ROOT}.{name}.{band}"
        elif name in _AT_EACH_POSITION:
            path = f"{microphones.ROOT}.{name}.{position}"
        elif name in _POSITIONS.fields:
            path = f"{microphones.ROOT}.{name}"
        else:
            path = name
        if name == "L_p" and path in product.record:
            raise _refusal(f"this position has the band {band} twice. Keep one.")
        product.set_once(path, text)


def _add_reading(product: _Product, cells: _Cells) -> None:
    """Adds a row that gives one reading at a work station, or one period of a work cycle."""
    label = cells.pop("reading", "")
    if label and label in product.positions:
        raise _refusal(f"the reading '{shorten(label)}' stands twice. Number the readings, or give each product an id.")
    number = product.positions[label or f" {len(product.positions)}"] = len(product.positions) + 1
    for name, text in cells.items():
        part = work_station.FIELD.parts.get(name)
        if part is None:
            product.set_once(name, text, "Head a period's length `duration`, and give each work station its own id.")
        else:
            product.set_once(
                f"{work_station.ROOT}.{name}.{number}" if part.parts else f"{work_station.ROOT}.{name}", text
            )
    if "L_pA" not in cells and "surface_levels" not in cells:
        raise _refusal("L_pA is empty. Give the reading, or remove the row.")
