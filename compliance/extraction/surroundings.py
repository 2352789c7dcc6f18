"""What stands round a value: the label of its row, the headings of its column, and the heading of its passage."""

import re
from dataclasses import dataclass, field, replace
from itertools import pairwise, takewhile

from compliance.acoustics.bands import ALL_THIRDS
from compliance.extraction import words
from compliance.extraction.boxes import Box, Page
from compliance.extraction.naming import names_in
from compliance.extraction.numbers import STANDARD, is_a_foreign_unit, is_a_value_cell, is_only_a_unit, numbers_in

_LONGEST_LABEL = 14  # words
_MOST_LABELS = 4
_TALLEST_TABLE = 160  # lines
_GAP_THAT_ENDS_A_TABLE = 3.2  # lines
_GAP_IN_A_RULED_TABLE = 5.0  # an empty cell makes no box
_LINES_UNDER_A_HEADING = 9
_FEWEST_BANDS = 4


@dataclass
class Row:
    """What stands beside a cell."""

    labels: list[Box] = field(default_factory=list)  # from the left, up to the one that names a quantity
    units: list[Box] = field(default_factory=list)
    others: int = 0  # further values
    is_named: bool = False
    is_foreign: bool = False  # its unit is no decibel

    @property
    def text(self) -> str:
        return " ".join(box.text for box in (*self.labels, *self.units))


def is_short(box: Box) -> bool:
    return len(box.text.split()) <= _LONGEST_LABEL


def row_of(page: Page, box: Box) -> Row:
    row = Row()
    for each in _same_table(page.left_of(box), box):
        if is_only_a_unit(each.text):
            row.units.append(each)
        elif is_a_value_cell(each.text) or _is_a_value_with_its_name(each, box):
            row.others += 1
        elif (
            row.is_named
            and not (each.is_ruled or each.shares_a_column_with(row.labels[0]) or _is_a_symbol(row.labels[0]))
        ) or (not is_short(each) and not (each.is_ruled or names_in(each.text))):
            break
        elif len(row.labels) < _MOST_LABELS or names_in(each.text):
            row.labels.insert(0, each)
            row.is_named = row.is_named or bool(names_in(each.text))
    for each in _same_table(page.right_of(box), box):
        if not is_a_value_cell(each.text) and not _is_a_value_with_its_name(each, box):
            if is_only_a_unit(each.text) and not row.units:
                row.units.append(each)
            break
        row.others += 1
    if row.labels and not row.is_named and (merged := _merged_label(page, row.labels[0])):
        row.labels.insert(0, merged)
        row.is_named = True
    row.labels.sort(key=lambda each: (round(each.left / box.size / 3), each.top))
    row.is_foreign = bool(row.units) and is_a_foreign_unit(row.units[0].text)
    return row


def _merged_label(page: Page, mode: Box) -> Box | None:
    """Without rules, one label may stand in front of the rows of several modes, at their top or in their middle."""
    if mode.is_ruled or not _is_a_mode(mode):
        return None
    above = list(takewhile(_is_a_mode, page.above(mode, 12)))
    run = [*reversed(above), mode, *takewhile(_is_a_mode, page.below(mode, 12))]
    groups: list[list[Box]] = []
    for each in run:
        if each.text == run[0].text:  # the modes start anew under each label
            groups.append([])
        groups[-1].append(each)
    own = next(group for group in groups if mode in group)
    labels = page.left_of(replace(mode, left=min(each.left for each in own), top=own[0].top, bottom=own[-1].bottom))
    return labels[0] if len(labels) == 1 and names_in(labels[0].text) else None


def _is_a_mode(box: Box) -> bool:
    return len(box.text.split()) <= 3 and any(words.says(kind, box.text) for kind in ("mode", "indoor", "outdoor"))


def _is_a_symbol(box: Box) -> bool:
    """A symbol may have a column of its own, after that of the words."""
    return len(box.text) <= 8


def _is_a_value_with_its_name(other: Box, box: Box) -> bool:
    """As "LWA 90 dB" is beside "LWA 92 dB"."""
    return (
        any(number.unit for number in numbers_in(other.text))
        and len(other.text.split()) <= 5
        and bool(names_in(box.text))
    )


def _same_table(boxes: list[Box], box: Box) -> list[Box]:
    """A ruled cell belongs with the ruled cells that touch it. Text outside the rules is another column of the page."""
    if not box.is_ruled or not any(each.is_ruled for each in boxes):
        return boxes
    touching = []
    left, right = box.left, box.right
    for each in (each for each in boxes if each.is_ruled):
        is_beside = max(left - each.right, each.left - right) < box.size
        if is_beside or (each.top, each.bottom) == (box.top, box.bottom):  # an empty cell may lie between
            touching.append(each)
            left, right = min(left, each.left), max(right, each.right)
    return touching


def column_of(page: Page, box: Box) -> list[Box]:
    """The boxes above a cell, from the nearest up to the top of its table."""
    column = []
    last = box
    above = page.above(_widened(page, box), _TALLEST_TABLE)
    right_above = [each for each in above if each.shares_a_column_with(box)]
    for each in above:
        if each not in right_above and any(each.shares_a_row_with(other) for other in right_above):
            continue
        gap = (last.top - each.bottom) / box.size
        if gap > (_GAP_IN_A_RULED_TABLE if each.is_ruled else _GAP_THAT_ENDS_A_TABLE) and not _has_rows_between(
            page, each, last
        ):
            break
        if not is_short(each) and not each.is_ruled:
            break
        if last.is_ruled and each.is_ruled and _is_another_table(page, each, last):
            break
        column.append(each)
        last = each if each.top < last.top else last
    return column


def _widened(page: Page, box: Box) -> Box:
    """A short value need not lie under any letter of its heading, so it takes a share of the room beside it."""
    if box.is_ruled:
        return box
    left = next((each.right for each in page.left_of(box)), box.left - 9 * box.size)
    right = next((each.left for each in page.right_of(box)), box.right + 9 * box.size)
    reach = 2.5 * box.size
    return replace(
        box, left=box.left - min(reach, (box.left - left) / 4), right=box.right + min(reach, (right - box.right) / 4)
    )


def _has_rows_between(page: Page, upper: Box, lower: Box) -> bool:
    """Whether the table goes on beside a gap in one of its columns."""
    labels = page.left_of(lower)
    if not labels:
        return False
    edge = labels[-1].top
    for each in page.above(labels[-1], (edge - upper.bottom) / lower.size):
        if (edge - each.bottom) / lower.size > _GAP_THAT_ENDS_A_TABLE or not is_short(each):
            return False
        edge = each.top
    return (edge - upper.bottom) / lower.size <= _GAP_THAT_ENDS_A_TABLE


def _is_another_table(page: Page, upper: Box, lower: Box) -> bool:
    """Two ruled tables are apart if no cell of any column lies between them."""
    if lower.top - upper.bottom < 0.8 * lower.size:
        return False
    between = replace(lower, top=upper.bottom + 2, bottom=lower.top - 2)
    return not any(each.is_ruled for each in page.row_of(between))


def passage_above(page: Page, box: Box, row: Row) -> list[Box]:
    """The lines that lead up to a value, the nearest first."""
    first = row.labels[-1] if row.labels and not row.is_named else (row.labels or [box])[0]
    line = replace(box, left=min(first.left, box.left), top=min(first.top, box.top), is_ruled=False)
    passage = []
    edge = line.top
    for each in page.above(line, _LINES_UNDER_A_HEADING * 1.3):
        if (edge - each.bottom) / box.size > 2.6:
            break
        passage.append(each)
        edge = min(edge, each.top)
    return passage


def band_of(text: str) -> int | None:
    """The band that a cell names, as 500, 1 kHz and 1.000 Hz do."""
    found = re.fullmatch(r"(\d+(?:[.,]\d{1,2})?) ?k(?:hz)?|(\d{1,2}[.,' ]?\d{3}|\d{2,3})(?: ?hz)?", words.plain(text))
    if not found:
        return None
    band = round(float(found[1].replace(",", ".")) * 1000) if found[1] else int(re.sub(r"\D", "", found[2]))
    return band if band in ALL_THIRDS else None


def is_a_series_of_bands(boxes: list[Box]) -> bool:
    """Whether several of the boxes, in their order, name bands that rise by octaves or by thirds."""
    positions = [ALL_THIRDS.index(band) for box in boxes if (band := band_of(box.text))]
    steps = [later - earlier for earlier, later in pairwise(positions)]
    return max(steps.count(1), steps.count(3)) >= _FEWEST_BANDS - 1


def is_only_a_standard(text: str) -> bool:
    return bool(STANDARD.search(words.plain(text))) and not re.search(r"\w{4}", words.without(text, STANDARD))
