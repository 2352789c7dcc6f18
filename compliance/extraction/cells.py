"""Joins pieces of lines into the cells and paragraphs that a reader sees."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations

from compliance.extraction.boxes import Box, Page
from compliance.extraction.footnotes import starts_a_note
from compliance.extraction.naming import names_in
from compliance.extraction.numbers import is_a_value_cell, is_only_a_unit
from compliance.extraction.rulings import Frame, Rulings

_MOST_LINES_IN_A_CELL = 6
_TALLEST_CELL = 14  # in sizes of its type
_LINE_GAP = 0.75
_ENTRY = re.compile(r"[^:=]{1,45}[:=] ?\S")
_WORDS_OF_A_FULL_LINE = 4


def page_of(number: int, pieces: Sequence[Box], rulings: Rulings) -> Page:
    by_frame: dict[Frame | None, list[Box]] = defaultdict(list)
    for piece in sorted(pieces, key=lambda each: (each.top, each.left)):
        by_frame[rulings.frame_of(piece)].append(piece)
    loose = by_frame.pop(None, [])
    cells = []
    for frame, lines in by_frame.items():
        assert frame is not None
        if _is_a_cell(frame, lines):
            cells.append((frame, lines))
        else:
            loose += lines
    return Page(number, [*ruled_boxes(cells), *paragraphs(loose)])


def _is_a_cell(frame: Frame, lines: Sequence[Box]) -> bool:
    """A frame round a whole table or a note is none."""
    if len(lines) > _MOST_LINES_IN_A_CELL or frame.bottom - frame.top > _TALLEST_CELL * lines[0].size:
        return False
    return not any(one.shares_a_row_with(other) for one, other in combinations(lines, 2))


def ruled_boxes(cells: Sequence[tuple[Frame, Sequence[Box]]]) -> Iterator[Box]:
    """A box for each cell. Where a cell holds a value on each line, its row is really several."""
    stacked = {(frame.top, frame.bottom, len(lines)) for frame, lines in cells if _holds_several_values(lines)}
    for frame, lines in cells:
        if (frame.top, frame.bottom, len(lines)) in stacked or _has_a_figure_on_each(lines):
            yield from (replace(line, left=frame.left, right=frame.right, is_ruled=True) for line in lines)
        else:
            yield Box(run_on([line.text for line in lines]), *frame, size=lines[0].size, is_ruled=True)


def _holds_several_values(lines: Sequence[Box]) -> bool:
    return sum(is_a_value_cell(line.text) and not line.text.endswith("/") for line in lines) > 1


def _has_a_figure_on_each(lines: Sequence[Box]) -> bool:
    return len(lines) > 1 and all(re.search(r"\d ?dB", line.text) for line in lines)


def run_on(lines: Sequence[str]) -> str:
    """Lines as one text, with the words that were broken made whole.

    >>> run_on(["Schallleistungs-", "pegel 42/36/", "29 dB(A)"])
    'Schallleistungspegel 42/36/29 dB(A)'
    """
    text = lines[0]
    for line in lines[1:]:
        if re.search(r"[^\W\d][-‐]$", text) and line[:1].islower():
            text = text[:-1] + line
        else:
            text += line if text.endswith(("/", "-")) else " " + line
    return text


def paragraphs(lines: Sequence[Box]) -> list[Box]:
    """Joins each line to the one above it where it carries on the same sentence or label."""
    page = Page(0, lines)
    paragraph_of: dict[Box, list[Box]] = {}
    found = []
    for line in page.boxes:
        above = next(iter(page.above(line, _LINE_GAP)), None)
        own = paragraph_of.get(above) if above else None
        if above and own and own[-1] is above and _carries_on(page, own, line):
            own.append(line)
        else:
            own = [line]
            found.append(own)
        paragraph_of[line] = own
    return [_as_one(own) for own in found]


def _carries_on(page: Page, paragraph: Sequence[Box], line: Box) -> bool:
    above = paragraph[-1]
    is_aligned = abs(line.left - above.left) < 2.5 * line.size or abs(line.centre - above.centre) < line.size
    if not is_aligned or abs(line.size - above.size) > 0.12 * line.size or is_a_value_cell(above.text):
        return False
    if _heads_a_row(page, line, paragraph) or is_only_a_unit(line.text):
        return False
    if _is_an_entry_of_its_own(above.text, line.text) or starts_a_note(line.text):
        return False
    starts_anew = not (line.text[0].islower() or line.text[0] == "(")
    if line.text[0].isupper() and _had_room_for_more(above, line):
        return False
    if any(_heads_a_row(page, each, ()) for each in paragraph) or len(above.text.split()) < _WORDS_OF_A_FULL_LINE:
        return not starts_anew and not re.search(r"\d ?dB", line.text)
    if re.search(r"[.!?]$|dB ?(\(A\)|A)?$", above.text):
        return not starts_anew and not names_in(line.text)
    is_unfinished = re.search(r"(?<!\S)[a-zà-ÿ']+$|[,=‐-]$", above.text) and not above.text.endswith(":")
    return not starts_anew or bool(is_unfinished) or bool(re.match(r"[\d.,]+ ?dB", line.text))


def _had_room_for_more(above: Box, line: Box) -> bool:
    """Whether the next line's first word would have fitted, so that the line was ended on purpose."""
    first_word = (line.right - line.left) * (len(line.text.split()[0]) + 1) / len(line.text)
    return line.right - above.right > first_word


def _is_an_entry_of_its_own(above: str, line: str) -> bool:
    """As "αw = 0.95" is under "Model: X", though it starts with a small letter."""
    if not _ENTRY.match(above) or above.endswith((",", "=", ":", "-")):
        return False
    ends_in_a_small_word = re.search(r"(?<=\D )[a-zà-ÿ']{1,5}$", above)
    starts_anew = line[0].isupper() or any(each.start == 0 for each in names_in(line))
    return bool(_ENTRY.match(line)) or (starts_anew and not ends_in_a_small_word)


def _heads_a_row(page: Page, line: Box, paragraph: Sequence[Box]) -> bool:
    """Whether a value stands beside this line, and not as much beside the line above."""
    beside = [each for each in page.right_of(line)[:2] if is_a_value_cell(each.text) or is_only_a_unit(each.text)]
    return any(not any(each.shares_a_row_with(other) for other in paragraph) for each in beside)


def _as_one(lines: Sequence[Box]) -> Box:
    left, right = min(line.left for line in lines), max(line.right for line in lines)
    return Box(run_on([line.text for line in lines]), left, lines[0].top, right, lines[-1].bottom, lines[0].size)
