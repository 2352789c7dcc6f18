"""The widths of columns. They are fixed here, so that Word and LibreOffice lay a table out alike."""

import re
import string
from collections.abc import Sequence
from typing import NamedTuple

from compliance.outputs.word.grid import Grid
from compliance.outputs.word.lengths import POINT, length, mm
from compliance.outputs.word.styles import Density
from compliance.outputs.word.tree import Element

_NARROWEST = mm(6)
_LABELS = "34%"  # of a table of `fields`
_LONGEST_WORD = 24  # characters; a longer one may be broken
_LONGEST_LINE = 70
_BETWEEN_WORDS = re.compile(r" |(?<=[a-z]-)")
_BOLD = 1.08
_EMS = {
    **dict.fromkeys(string.ascii_uppercase + "w∞Δ", 0.75),
    **dict.fromkeys("mMW%@✓", 0.92),
    **dict.fromkeys(" .,:;!'/ijlftI", 0.29),
    **dict.fromkeys("r-()", 0.35),
}


class _Need(NamedTuple):
    """The width in which no word is broken, and that in which no line is."""

    least: float
    most: float


def column_widths(table: Element, grid: Grid, width: int, densities: Sequence[Density]) -> tuple[list[int], Density]:
    """The widths, and the first of the densities at which no word or number is broken, or else the last.

    What the table does not state is shared equally in a fixed table, and by content in any other.
    """
    stated = _stated(table, grid, width)
    room = width - sum(filter(None, stated))
    for density in densities:
        needs = _needs(grid, density)
        least = [need.least for own, need in zip(stated, needs, strict=True) if own is None]
        if not least or sum(least) <= room:
            break
    is_fixed = {"fixed", "fields"} & set(table.classes) or table.css.get("table-layout") == "fixed"
    if is_fixed and least:
        needs = [_Need(need.least, max(need.least, room / len(least))) for need in needs]
    return _shared(width, stated, needs), density


def side_by_side(parts: Sequence[Element], width: int) -> list[int]:
    """The widths of `columns`: a figure is as wide as its chart, and the others share the rest equally."""
    stated = []
    for part in parts:
        own = length(part.setting("width"), width)
        if own is None and part.tag == "figure":
            own = min(_widest_picture(part), width * 2 // 3)
        stated.append(own or None)
    return _shared(width, stated, [_Need(mm(20), mm(20))] * len(parts))


def _stated(table: Element, grid: Grid, width: int) -> list[int | None]:
    stated: list[int | None] = [None] * grid.columns
    for slot in grid.rows[0].slots:
        is_a_label = "fields" in table.classes and slot.element.tag == "th" and slot.columns == 1
        if own := length(slot.element.setting("width") or (_LABELS if is_a_label else ""), width):
            stated[slot.column : slot.column + slot.columns] = [own // slot.columns] * slot.columns
    for column, col in enumerate(grid.cols[: grid.columns]):
        stated[column] = length(col.setting("width"), width) or stated[column]
    return stated


def _needs(grid: Grid, density: Density) -> list[_Need]:
    needs = [_Need(_NARROWEST, _NARROWEST)] * grid.columns
    for row in grid.rows:
        for slot in row.slots:
            cell = _need(slot.element, density.font_size * POINT, row.is_header)
            least = (cell.least + 2 * density.side) / slot.columns
            most = (cell.most + 2 * density.side) / slot.columns
            for column in range(slot.column, slot.column + slot.columns):
                needs[column] = _Need(max(needs[column].least, least), max(needs[column].most, most))
    return needs


def _need(cell: Element, em: float, is_header: bool) -> _Need:
    text = cell.text()
    within = list(cell.descendants())
    is_a_verdict = any("verdict" in each.classes for each in within)
    if is_header or is_a_verdict or any(each.tag in ("b", "strong") for each in within):
        em *= _BOLD
    is_one_word = cell.css.get("white-space") == "nowrap" or (is_a_verdict and len(text) <= _LONGEST_WORD)
    words = [text] if is_one_word else _BETWEEN_WORDS.split(text)
    word = max(_ems(word[:_LONGEST_WORD]) for word in words) * em
    line = _ems(text[:_LONGEST_LINE]) * em
    picture = _widest_picture(cell)
    return _Need(max(word, picture), max(word, line, picture))


def _ems(text: str) -> float:
    """About how wide a text is in Arial, and rather more than less."""
    return 0.1 + sum(_EMS.get(character, 0.58 if character < "\u2e80" else 1) for character in text)


def _widest_picture(parent: Element) -> int:
    pictures = [each for each in parent.descendants() if each.tag in ("svg", "img")]
    return max((length(each.setting("width")) or mm(40) for each in pictures), default=0)


def _shared(width: int, stated: Sequence[int | None], needs: Sequence[_Need]) -> list[int]:
    """Widths that add up to `width`."""
    free = [need for own, need in zip(stated, needs, strict=True) if own is None]
    room = width - sum(filter(None, stated))
    least = sum(need.least for need in free)
    most = sum(need.most for need in free)

    def share(need: _Need) -> float:
        if room >= most:
            return need.most * room / most
        if room <= least:
            return need.least
        return need.least + (need.most - need.least) * (room - least) / (most - least)

    wishes = [share(need) if own is None else max(own, 1) for own, need in zip(stated, needs, strict=True)]
    scale = width / sum(wishes)
    return [max(1, round(wish * scale)) for wish in wishes]
