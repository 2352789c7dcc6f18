"""What stands round the tables of an insulation test: the kind of test, the sizes, the building element and so on."""

import re
from collections.abc import Iterator, Sequence

from compliance.inputs.grid import Row
from compliance.inputs.header import filled, is_figure, is_unit
from compliance.inputs.heading_text import split_off_unit, tidy
from compliance.inputs.layout.rooms.labels import are_known, label_of
from compliance.inputs.words import is_word, says, words_of
from compliance.quantities import rooms
from compliance.quantities.fields import fold

Detail = tuple[str, str]  # a label, and what stands beside it

_IN_ONE_CELL = re.compile(r"([^:=]{1,60})[:=]\s*(\S.*)", re.DOTALL)
_SINGLE_CELLS = {fold(key): key for key, part in rooms.FIELD.parts.items() if not part.bands}


def _key(label: str, in_the_source_room: bool = False) -> str | None:
    """The name under `rooms` that a label stands for, if any."""
    stem = split_off_unit(tidy(label).rstrip(": "))[0].removeprefix(f"{rooms.ROOT}.")
    if says("volume", stem) and are_known(list(words_of(stem)), "volume"):
        room = label_of(stem).room
        return "source_volume" if room == "L_1" or (in_the_source_room and room is None) else "volume"
    if is_word("common_area", stem):
        return "area"
    return _SINGLE_CELLS.get(fold(stem))


def is_a_detail(heading: str) -> bool:
    return fold(heading) == "id" or _key(heading) is not None


def named(detail: Detail, in_the_source_room: bool) -> Detail:
    """The detail under the name that a product file would give it."""
    label, text = detail
    if fold(label) == "id":
        return "id", text
    if key := _key(label, in_the_source_room):
        unit = split_off_unit(tidy(label).rstrip(": "))[1]
        return f"{rooms.ROOT}.{key}", f"{text} {unit}" if unit and is_figure(text) else text
    if is_word("kind_of_test", label) and (kind := rooms.KIND.choice(text)):
        return f"{rooms.ROOT}.kind", kind
    return label.rstrip(": "), text


def details_in(rows: Sequence[Row]) -> Iterator[Detail]:
    """Labels with their values beside them, or one row of labels over one row of values."""
    lines = [row for row in rows if filled(row)]
    if len(lines) == 2 and len(filled(lines[0])) > 2 and not any(map(is_figure, filled(lines[0]))):
        pairs = zip(*lines, strict=False)
        yield from ((label.strip(), text.strip()) for label, text in pairs if label and text and text.strip())
        return
    for row in lines:
        yield from _in_a_row(row)


def _in_a_row(row: Row) -> Iterator[Detail]:
    cells = filled(row)
    cells = [cell for index, cell in enumerate(cells) if index == 0 or cell != cells[index - 1]]  # merged ones repeat
    while cells:
        label = cells.pop(0)
        if together := _IN_ONE_CELL.fullmatch(label):
            yield together[1].strip(), together[2].strip()
        elif cells and not is_figure(label):
            text = cells.pop(0)
            yield label, f"{text} {cells.pop(0)}" if cells and is_figure(text) and is_unit(cells[0]) else text
