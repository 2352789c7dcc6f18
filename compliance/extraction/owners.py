"""Whose a figure is, and in which mode. Where the page does not show it, no product is given."""

import re
from dataclasses import dataclass, field
from itertools import islice

from compliance.extraction import words
from compliance.extraction.boxes import Box, Page
from compliance.extraction.footnotes import MARK
from compliance.extraction.naming import names_in, without_mentions
from compliance.extraction.numbers import is_a_value_cell, is_only_a_unit, without_measures
from compliance.extraction.surroundings import Row, band_of, column_of, is_a_series_of_bands, is_only_a_standard

_LONGEST_NAME = 60
_LONGEST_QUALIFIER = 70
_CODE = re.compile(r"(?<![\w-])(?=[\w./-]*\d)(?=[\w./-]*[A-Z])[A-Z0-9][\w./-]{2,}")
_TEST_POINT = re.compile(r"\b[ABW]-?\d{1,2} ?/? ?[AW]\d\d\b")  # a heat pump's, such as A7/W35
_MEASURE = re.compile(r"(?<![\w-])\d[\d.,x×/ ]*(?:[mc]m|k?W|V|Hz|kg|Ah?)\b|\bIP ?[X\d]\d")
_REFRIGERANT = re.compile(r"R-?(32|290|134a|4\d\d[A-C]|600a|744)")
_OTHER_CODE = re.compile(r"(?:R?E[IW]?|T|FD|RC)[ -]?\d{2,3}")
_NAMES_OF_TERMS = re.compile(r"\( ?c ?[;,/] ?c ?tr ?\)")
_SIDES = ("indoor", "outdoor")


@dataclass
class Owners:
    products: list[str] = field(default_factory=list)
    qualifiers: list[str] = field(default_factory=list)
    is_unclear: bool = False  # it is one of several, and the page does not show which


def has_a_code(text: str) -> bool:
    """Whether a text holds what looks like a model's designation."""
    text = _MEASURE.sub("", _TEST_POINT.sub("", without_measures(text)))
    return not is_a_value_cell(text.strip() or "-") and bool(
        _CODE.search(text) or re.search(r"(?:[A-Z]\w* |[A-Z]{2,} \d[-/])\d{2,}\b(?! ?[%°a-z])", text)
    )


def is_no_model(code: str) -> bool:
    """Whether a code is that of a test point, a refrigerant, a fire resistance or a mounting."""
    return any(each.fullmatch(code) for each in (_TEST_POINT, _REFRIGERANT, _OTHER_CODE))


def is_a_mode(text: str) -> bool:
    return bool(_TEST_POINT.search(text)) or (
        any(words.says(kind, text) for kind in ("mode", *_SIDES))
        and not has_a_code(text)
        and not words.says("cutting_width", text)
    )


def heads_models(text: str) -> bool:
    """Whether a cell says no more than "Model" or the like."""
    return words.is_only(text, "model", "filler", "with_model", *_SIDES)


def side_of(text: str) -> str | None:
    sides = [side for side in _SIDES if words.says(side, text)]
    return sides[0] if len(sides) == 1 else None


def qualifier_in(label: str, is_prose: bool = False) -> str:
    """What a label says beside its quantity. Of a sentence, only the words for a mode are taken.

    >>> qualifier_in("Sound power level LWA indoor (EN 12102), dB(A)"), qualifier_in("Measured sound power level")
    ('indoor', '')
    """
    text = without_mentions(words.without(label, MARK, _NAMES_OF_TERMS), names_in(label))
    kinds = ("declared", "measured", "includes_k", "work_station", "peak", "weighted", "at_best", "bystander")
    text = words.without(without_measures(text), *map(words.pattern, kinds))
    tokens = re.sub(r"[()\[\]:=;*<>≤≥]|(?<!\w)[/,.–—-]+(?!\w)", " ", text).split()
    telling = [position for position, token in enumerate(tokens) if not _is_filler(token)]
    text = " ".join(tokens[telling[0] : telling[-1] + 1]).strip(",.") if telling else ""
    if is_prose or len(text) > _LONGEST_QUALIFIER:
        return modes_in(label)
    return text


def modes_in(sentence: str) -> str:
    """Words for a mode that stand together, as "night mode" does, stay together."""
    plain = words.plain(sentence)
    spans = sorted(found.span() for kind in (*_SIDES, "mode") for found in words.pattern(kind).finditer(plain))
    runs: list[tuple[int, int]] = []
    for start, end in spans:
        if runs and start <= runs[-1][1] + 1:
            runs[-1] = (runs[-1][0], max(end, runs[-1][1]))
        else:
            runs.append((start, end))
    return ", ".join(dict.fromkeys(sentence[start:end] for start, end in runs))


def _is_filler(token: str) -> bool:
    return not re.search(r"[^\W_]{2}|\d", words.without(token, words.pattern("filler")))


def across(page: Page, box: Box, row: Row) -> Owners:
    """For a cell whose row names the quantity: its column's headings name the product and the mode."""
    owners = Owners()
    model_rows: list[tuple[str, list[Box]]] = []  # each with its label
    for heading in column_of(page, box):
        labels = [each for each in page.left_of(heading) if _is_in_the_label_column(each, row)]
        if is_a_series_of_bands(page.row_of(heading)):
            return owners  # the total of a spectrum: its row's other values are no other products'
        if _is_in_the_label_column(heading, row) or is_only_a_standard(heading.text) or is_only_a_unit(heading.text):
            continue
        label = " ".join(each.text for each in reversed(labels))
        if _is_a_model(heading, labels, label) or _heads_a_row_of_codes(page, heading):
            if model_rows and model_rows[-1][1][0].shares_a_row_with(heading):
                model_rows[-1][1].append(heading)
            else:
                model_rows.append((label, [heading]))
        elif model_rows:
            break
        elif _is_a_mode_heading(heading, labels, row, is_the_nearest=not owners.qualifiers):
            owners.qualifiers.insert(0, qualifier_in(heading.text) or heading.text)
    has_headings = bool(owners.qualifiers)
    owners.qualifiers = [each for each in dict.fromkeys(owners.qualifiers[-2:]) if _says_a_mode(each)]
    owners.products = _of_its_side(model_rows, box, side_of(row.text))
    owners.is_unclear = not owners.products and (bool(model_rows) or (row.others > 0 and not has_headings))
    return owners


def _is_in_the_label_column(box: Box, row: Row) -> bool:
    if not row.labels:
        return False
    first, last = row.labels[0], max(row.labels, key=lambda each: each.right)
    return box.left < last.right - box.size / 2 and box.right > first.left + box.size / 2


def _is_a_model(heading: Box, labels: list[Box], label: str) -> bool:
    if len(heading.text) > _LONGEST_NAME or is_a_mode(heading.text) or words.is_only(heading.text, "column_word"):
        return False
    if re.search(r": \S", heading.text):  # an entry of its own, such as "Model: X"
        return False
    if any(heads_models(each.text) for each in labels):
        # After another label, "Type" is that of a part, as in "Refrigerant | Type | R32".
        is_of_a_part = not words.says("main_model", label) and not heads_models(labels[-1].text)
        return not _REFRIGERANT.fullmatch(heading.text) and (not is_of_a_part or side_of(label) is not None)
    has_no_label = (
        not label or words.is_only(label, "column_word", "filler") or words.is_only(label, "technical_data", "filler")
    )
    has_a_side = bool(label) and any(words.is_only(label, side, "filler", "with_model") for side in _SIDES)
    return (has_no_label or has_a_side) and has_a_code(heading.text)


def _heads_a_row_of_codes(page: Page, heading: Box) -> bool:
    """A table's first row may be labelled with the kind of product: "Angle grinder | AG 115 | AG 230"."""
    codes = [each.text for each in (heading, *page.row_of(heading)) if has_a_code(each.text)]
    is_on_top = not any(page.row_of(each) for each in column_of(page, heading)[:1])
    is_a_family = len(codes) > 1 and all(are_of_one_family(codes[0], each) for each in codes)
    return is_on_top and is_a_family and has_a_code(heading.text) and not any(map(is_no_model, codes))


def _is_a_mode_heading(heading: Box, labels: list[Box], row: Row, is_the_nearest: bool) -> bool:
    """Whether a cell above a value tells its column from the others. That of an ordinary row of data does not."""
    if not row.others or len(heading.text) > _LONGEST_QUALIFIER:
        return False
    if any(words.is_only(each.text, "mode_heading", "filler") for each in labels):
        return True
    is_unlabelled = all(words.is_only(each.text, "column_word", "filler") for each in labels)
    if is_a_value_cell(heading.text):
        return False
    return (is_a_mode(heading.text) and len(heading.text.split()) <= 3) or (is_unlabelled and is_the_nearest)


def _says_a_mode(heading: str) -> bool:
    return (
        not any(words.is_only(heading, kind, "filler") for kind in ("column_word", "declared", "measured"))
        and heading != "K"
    )


def _of_its_side(model_rows: list[tuple[str, list[Box]]], box: Box, side: str | None) -> list[str]:
    """A split unit has a row of models for each of its halves."""
    of_this_side = [boxes for label, boxes in model_rows if side and side_of(label) == side]
    without_a_side = [(label, boxes) for label, boxes in model_rows if side_of(label) is None]
    if of_this_side:
        rows = of_this_side[:1]
    elif len({label for label, _boxes in without_a_side}) == 1:
        rows = [boxes for _label, boxes in without_a_side]  # a name that takes several lines
    elif without_a_side:
        rows = [without_a_side[-1][1]]
    else:
        rows = [boxes for _label, boxes in model_rows[:1]] if len(model_rows) == 1 and not side else []
    if not rows:
        return []
    if len(rows[0]) > 1:  # a merged cell is that of all its columns; unruled text between two is nobody's
        names = (
            [each.text for each in sorted(rows[0], key=lambda each: each.left)]
            if box.is_ruled
            else _nearest(rows[0], box)
        )
    else:
        names = [" ".join(boxes[0].text for boxes in reversed(rows))]
    return [name for name in names if re.search(r"\w", name)]


def _nearest(headings: list[Box], box: Box) -> list[str]:
    overlapping = [each.text for each in headings if each.shares_a_column_with(box)]
    return overlapping if len(overlapping) == 1 else []


def down(page: Page, box: Box) -> Owners:
    """For a cell whose column names the quantity: its row's other cells name the product and the mode."""
    owners = Owners()
    cells = [
        each
        for each in reversed(page.left_of(box))
        if each.is_ruled == box.is_ruled and len(each.text) <= _LONGEST_NAME
    ]
    named: list[str] = []
    unheaded: list[str] = []
    for position, cell in enumerate(cells):
        headings = [each.text for each in column_of(page, cell) if not is_a_value_cell(each.text)]
        if band_of(cell.text) and not any(heads_models(each) or _heads_modes(each) for each in headings):
            continue
        if words.is_only(cell.text, "path", "filler"):
            owners.qualifiers.append(cell.text)
            named += _code_in_the_corner(page, cell)
        elif any(map(heads_models, headings)):
            named.append(_with_its_next_line(page, cell))
        elif mode_heading := next(filter(_heads_modes, headings), None):
            owners.qualifiers.append(f"{mode_heading} {cell.text}" if _is_a_bare_number(cell.text) else cell.text)
        elif is_a_mode(cell.text):
            owners.qualifiers.append(cell.text)
        elif position == 0 and names_in(cell.text) and not has_a_code(cell.text):
            owners.qualifiers += filter(None, [qualifier_in(cell.text)])
            return owners  # a spectrum's row, such as "LWA inlet"
        elif position == 0 and not is_a_value_cell(cell.text) and qualifier_in(cell.text):
            unheaded.append(qualifier_in(cell.text))
    codes = [each for each in named if has_a_code(each)]
    owners.products = [
        name for name in (codes or named or list(filter(has_a_code, unheaded)))[:1] if re.search(r"\w", name)
    ]
    if not owners.products:
        owners.qualifiers[:0] = unheaded
    has_other_rows = any(
        is_a_value_cell(each.text) for each in (*page.above(box, 2), *page.below(box, 2)) if not band_of(each.text)
    )
    owners.is_unclear = not owners.products and has_other_rows and (bool(unheaded) or not owners.qualifiers)
    return owners


def _heads_modes(heading: str) -> bool:
    return words.is_only(re.sub(r"\bmm\b", "", heading), "mode_heading", "filler")


def _is_a_bare_number(text: str) -> bool:
    return bool(re.fullmatch(r"[\d.,]+", text))


def _code_in_the_corner(page: Page, cell: Box) -> list[str]:
    """A fan's spectra have its model over "inlet" and "outlet"."""
    above = (each.text for each in column_of(page, cell) if not words.is_only(each.text, "path", "filler"))
    return list(filter(has_a_code, islice(above, 1)))


def _with_its_next_line(page: Page, name: Box) -> str:
    """Without rules, the rest of a long name stands in a line that has no values."""
    for below in [] if name.is_ruled else page.below(name, 0.6)[:1]:
        has_values = any(re.search(r"\d|\b[A-E]$", each.text) for each in page.right_of(below))
        if not has_values and len(below.text.split()) <= 2 and _wraps(page, name, below):
            return f"{name.text} {below.text}"
    return name.text


def _wraps(page: Page, name: Box, below: Box) -> bool:
    """Whether the lower text would not have fitted beside the name."""
    room = next((each.left for each in page.right_of(name)), name.right) - name.right
    return room < below.right - below.left + 2 * name.size


def models_named_on(page: Page) -> list[tuple[Box, str | None]]:
    """Each "Model: X" of a page, from the top down. The name is None where it is not that of one product."""
    found: list[tuple[Box, str | None]] = []
    types: list[tuple[Box, str | None]] = []
    for box in page.boxes:
        label, _colon, rest = box.text.partition(":")
        if len(box.text) > 2 * _LONGEST_NAME:
            continue
        if heads_models(label) and words.says("main_model", label):
            found += _named_by(page, box, rest)
        elif words.is_only(label, "type", "with_model") and not page.left_of(box):
            types += [
                (each, name) for each, name in _named_by(page, box, rest) if name is None or _is_a_long_code(name)
            ]
        elif words.says("technical_data", box.text) and not _is_small_print(page, box):
            rest = words.without(box.text, words.pattern("technical_data"))
            rest = re.sub(r"^[\d. ]+(?= |$)", "", rest).strip(" :–-")
            if has_a_code(rest) and len(rest.split()) <= 4:
                found.append((box, _one_name(" ".join(rest.split()))))
    is_only_a_kind = all(words.says("product", box.text) and name and not has_a_code(name) for box, name in found)
    return types if types and is_only_a_kind else found


def bare_codes_on(page: Page) -> list[Box]:
    """Lines that hold only what looks like a model's designation. Such a one may head the figures of another model."""
    short = (box for box in page.boxes if len(box.text.split()) <= 2 and ":" not in box.text)
    return [
        box
        for box in short
        if has_a_code(box.text)
        and not (page.row_of(box) or names_in(box.text) or is_no_model(box.text) or _is_small_print(page, box))
    ]


def are_of_one_family(one: str, other: str) -> bool:
    """As HP-100 and HP-200 are."""
    return re.sub(r"[\d\W]", "", one)[:2] == re.sub(r"[\d\W]", "", other)[:2]


def _is_small_print(page: Page, box: Box) -> bool:
    """There, the code after "Data sheet" is the document's own number."""
    larger = sum(each.size > box.size + 0.4 for each in page.boxes)
    return larger > len(page.boxes) / 3


def _named_by(page: Page, label: Box, rest: str) -> list[tuple[Box, str | None]]:
    if rest.strip():
        return [(label, _one_name(rest))]
    beside = [each for each in page.right_of(label) if each.is_ruled == label.is_ruled]
    if not beside:
        return []
    is_alone = len(beside) == 1 or (label.text.endswith(":") and not has_a_code(beside[1].text))
    heads_a_column = bool(names_in(beside[0].text)) or is_only_a_unit(beside[0].text)
    return [(label, _one_name(beside[0].text) if is_alone and not heads_a_column else None)]


def _is_a_long_code(name: str) -> bool:
    """A short one after "Type" may be a refrigerant, a plug or a version."""
    return has_a_code(name) and len(name) > 5


def _one_name(text: str) -> str | None:
    name = re.sub(r" \(.*", "", text.strip("* "))
    is_a_list = (
        re.search(r"[,;&·]| / |\b(and|und|et|or|oder|ou)\b", name) or len(_CODE.findall(name.replace("/", " "))) > 2
    )
    is_cut_off = name.endswith(("-", "/"))
    return None if is_a_list or is_cut_off or len(name) > _LONGEST_NAME or not re.search(r"\w", name) else name
