"""What selects a limit or completes a declaration, where it stands on a page with figures."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from compliance.extraction import owners, surroundings, words
from compliance.extraction.boxes import Box, Page
from compliance.extraction.candidates import Candidate
from compliance.extraction.naming import names_in
from compliance.extraction.numbers import STANDARD, is_a_value_cell, is_only_a_unit
from compliance.uncertainty.emission import POWER_METHODS, PRESSURE_METHODS

# Each is a list of document_words.yaml, and the name that the packs give it. The first that fits a label counts.
_SIZES = {"rated_output": "k?W", "rated_capacity": "k?W", "cutting_width": "[mc]m", "power": "k?W"}
_METHODS = {
    "L_WA": {method.standard for method in POWER_METHODS},
    "L_pA": {method.standard for method in PRESSURE_METHODS},
}
_SIZE = r"(?<![\w.,/-])(\d{1,3}(?:[ .,]\d{3})(?![\d.,])|\d+(?:[.,]\d+)?)"
_LONGEST_CONDITIONS = 200


def facts_on(page: Page, figures: Sequence[Candidate]) -> Iterator[Candidate]:
    for figure in figures:
        if figure.quantity in ("L_WA", "L_WAd", "L_pA", "L_pAd"):
            yield from _standards_of(figure)
            if figure.qualifier and words.says("load", figure.qualifier):
                yield _fact(figure, "operating_conditions", figure.qualifier, figure.qualifier)
    for box in page.boxes:
        yield from _sizes(page, box)
        yield from _conditions(page, box)


def _fact(figure: Candidate, name: str, text: str, qualifier: str | None = None) -> Candidate:
    return replace(
        figure,
        quantity=name,
        value=text,
        unit=None,
        bound=None,
        upper=None,
        distance=None,
        qualifier=qualifier,
        notes=[],
    )


def _standards_of(figure: Candidate) -> Iterator[Candidate]:
    """The nearest basic standard that is one for this level, and the nearest other standard, as its test code."""
    level = (figure.quantity or "")[:4]
    found: dict[str, tuple[str, str]] = {}
    for line in figure.passage.split("\n"):
        for match in STANDARD.finditer(words.plain(line)):
            written = line[match.start() : match.end()].strip()
            number = re.search(r"\d{4,5}(-\d)?", written)
            standard = f"ISO {number[0]}" if number else ""
            if standard in _METHODS[level]:
                found.setdefault(f"{level}.method", (standard, line))
            elif not any(standard in each for each in _METHODS.values()) and standard != "ISO 4871":
                found.setdefault("test_code", (written, line))
    for name, (text, line) in found.items():
        yield replace(_fact(figure, name, text), snippet=line.strip()[:_LONGEST_CONDITIONS])


def _size_named_in(label: str) -> str | None:
    return next((name for name in _SIZES if words.says(name, label)), None)


def _own_row(page: Page, box: Box, row: surroundings.Row) -> str:
    """Two lists may stand side by side in one table. Then only the labels after the first one's value count."""
    labels: list[Box] = []
    for each in page.left_of(box):
        if labels and is_a_value_cell(each.text):
            break
        if each in row.labels:
            labels.insert(0, each)
    has_two_lists = len(labels) < len(row.labels)
    units = [each for each in row.units if not has_two_lists or (labels and each.left > labels[0].left)]
    if has_two_lists:
        units += [each for each in page.right_of(box)[:1] if is_only_a_unit(each.text)]
    return " ".join(each.text for each in (*labels, *units))


def _heading_of(page: Page, box: Box) -> str:
    """The heading of a cell's column, if it names a size and stands beside other headings."""
    if not is_a_value_cell(box.text) or not page.left_of(box):
        return ""
    headings = [each for each in surroundings.column_of(page, box) if not is_a_value_cell(each.text)]
    return next((each.text for each in headings[:2] if _size_named_in(each.text) and page.left_of(each)), "")


def _sizes(page: Page, box: Box) -> Iterator[Candidate]:
    if len(box.text) > 90 or not re.search(r"\d", box.text):
        return
    row = surroundings.row_of(page, box)
    own_label = re.split(r"\d", box.text)[0]
    label = f"{_own_row(page, box, row)} {own_label}"
    heading = "" if _size_named_in(label) else _heading_of(page, box)
    label = heading or label
    name = _size_named_in(label)
    if name is None or names_in(label) or words.says("other_output", label):
        return
    found = re.fullmatch(rf"{_SIZE} ?({_SIZES[name]})?", box.text[len(own_label) :])
    in_the_label = re.search(rf"(?<![A-Za-z])({_SIZES[name]})(?![A-Za-z])", label)
    unit = found and (found[2] or (in_the_label and in_the_label[1]))
    if not found or not unit:
        return
    # Watts come in whole numbers, so 1.400 W is above a thousand.
    digits = (
        re.sub(r"\D", "", found[1])
        if unit in ("W", "mm") and re.search(r"\D\d{3}$", found[1])
        else found[1].replace(" ", "")
    )
    whose = owners.down(page, box) if heading else owners.across(page, box, row)
    snippet = f"{heading or row.text} | {box.text}".strip(" |")
    products: list[str | None] = [name.strip("* ") for name in whose.products]
    for product in products or [None]:
        yield Candidate(
            name,
            float(digits.replace(",", ".")),
            unit,
            page.number,
            box,
            snippet,
            product=product,
            qualifier=", ".join(whose.qualifiers) or None,
            is_unclear=whose.is_unclear,
        )


def _conditions(page: Page, box: Box) -> Iterator[Candidate]:
    label, _colon, text = box.text.partition(":")
    if len(label) > 60 or not words.is_only(label, "operating_conditions", "filler"):
        return
    text = text.strip() or next((each.text for each in (*page.right_of(box)[:1], *page.below(box, 1)[:1])), "")
    if re.search(r"[^\W\d_]{4}", text) and not names_in(text):
        text = text[:_LONGEST_CONDITIONS]
        yield Candidate("operating_conditions", text, None, page.number, box, f"{label}: {text}")
