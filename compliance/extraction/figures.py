"""The figures of one page: each number, with the quantity that the nearest words give it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from compliance.extraction import labels, naming, owners, words
from compliance.extraction.around import Around
from compliance.extraction.boxes import Box, Page
from compliance.extraction.candidates import Candidate
from compliance.extraction.labels import Label, Source
from compliance.extraction.naming import ABSORPTION, NOISE, OTHER, K, names_in, subjects_of
from compliance.extraction.numbers import Number, Unit, bound_of, distance_in, numbers_in, unit_in
from compliance.quantities.fields import plausible
from compliance.quantities.registry import QUANTITIES

INDICATIVE = "indicative"
_LONGEST_SNIPPET = 240
_WORDS_OF_A_CELL = 10
_BYSTANDER = 1.0  # m; it only has to mark the level as none at a work station
_LARGEST_K = 10.0
_LOUDEST_IN_BELS = 14.0
_SENTENCE_END = re.compile(r"(?:(?<=[^\W\d_]{4})|(?<=\(A\)| dB))[.!?] +(?=[A-ZÀ-Þ])|(?<=\d)\. +(?=[A-ZÀ-Þ][a-z])")
_TERMS = re.compile(r" ?\( ?([-−–+]?\d{1,2}) ?[;,/] ?([-−–+]?\d{1,2}) ?\)")
_KINDS_OF_LEVEL = ("declared", "measured")
_LEVELS = (*naming.UNCERTAINTY_OF, "L_pCpeak", NOISE)


def figures_on(page: Page) -> list[Candidate]:
    """An uncertainty whose level is not named has the quantity `K`, until `uncertainties` gives it to one."""
    found: list[Candidate] = []
    for box in page.boxes:
        cell = _Cell(page, box)
        for start, sentence in _sentences(box.text):
            found += cell.figures_in(sentence, start)
        found += cell.classes()
    if any(naming.includes_k(box.text) and not numbers_in(box.text) and not page.row_of(box) for box in page.boxes):
        _take_as_declared(found)
    return found


def _take_as_declared(figures: list[Candidate]) -> None:
    """For a page that says in a sentence of its own that its levels include K."""
    for measured, declared in naming.DECLARED.items():
        if all(each.quantity != declared for each in figures):
            for each in (each for each in figures if each.quantity == measured):
                each.quantity = declared
                each.notes.append("the page says that its levels include K: check that this one does")


def _sentences(text: str) -> Iterator[tuple[int, str]]:
    start = 0
    for end in _SENTENCE_END.finditer(text):
        yield start, text[start : end.start() + 1]
        start = end.end()
    yield start, text[start:]


@dataclass(frozen=True)
class _Spot:
    """A number in its sentence."""

    number: Number
    sentence: str
    offset: int  # of the sentence in its box
    before: str  # back to the number before it
    after: str  # up to the next
    tail: str = ""  # the start of `after` that is this number's own, and no part of the next one's `before`


class _Cell:
    """Reads one box. What stands round it is looked up once, and only if a number needs it."""

    def __init__(self, page: Page, box: Box) -> None:
        self._page = page
        self._box = box
        self._around = Around(page, box)

    def figures_in(self, sentence: str, offset: int) -> Iterator[Candidate]:
        numbers = self._numbers(sentence)
        earlier: Label | None = None
        start = 0
        for position, number in enumerate(numbers):
            end = numbers[position + 1].start if position + 1 < len(numbers) else len(sentence)
            after = sentence[number.end : end]
            tail = labels.tail_of(after, is_last=end == len(sentence))
            spot = _Spot(number, sentence, offset, sentence[start : number.start], after, tail)
            start = number.end + len(tail)
            label = self._label_of(spot, earlier, is_last=end == len(sentence))
            if label is None:
                continue
            if not self._is_no_claim(spot, label):
                yield from self._candidates(spot, label)
            if subjects_of(label.text) not in ([K], ["K_WA"], ["K_pA"]):
                earlier = label

    def _numbers(self, sentence: str) -> list[Number]:
        """Without those that are part of a symbol or of the adaptation terms, or that only count something."""
        taken = [(each.start, each.end) for each in names_in(sentence)] if re.search(r"\d", sentence) else []
        taken += [found.span() for found in _TERMS.finditer(sentence)]
        numbers = [each for each in numbers_in(sentence) if not any(start <= each.start < end for start, end in taken)]
        return [
            each
            for each in numbers
            if each.unit
            or not words.pattern("counted").search(words.plain(sentence[: each.start]).rstrip()[-12:] + "#")
        ]

    def _label_of(self, spot: _Spot, earlier: Label | None, is_last: bool) -> Label | None:
        """The nearest words that name a quantity."""
        number, before = spot.number, spot.before
        if re.fullmatch(r" ?\(?(±|\+/-|\+-) ?", before) and earlier:
            return replace(earlier, text="K", source=Source.INLINE) if subjects_of(earlier.text)[0] in _LEVELS else None
        if names_in(before) and (number.unit or labels.ends_with_its_name(before)):
            return self._around.completed(Label(labels.own_clause(before), Source.INLINE))
        if is_last and (trailing := labels.name_at_the_start(spot.after)):
            return Label(trailing, Source.INLINE)
        if (
            earlier
            and earlier.source is not Source.ROW
            and (number.unit or _has_a_bound(spot) or _goes_on_a_list(spot))
        ):
            return labels.for_a_further_number(earlier, before)
        is_a_cell = len(self._box.text.split()) <= _WORDS_OF_A_CELL
        leads = not re.search(
            r"[^\W\d_]{2}", words.without(before, *map(words.pattern, ("at_most", "at_least", "about")))
        )
        if earlier is not None:
            return earlier if number.unit or _has_a_bound(spot) or before.strip() == "(" else None
        if is_a_cell and (leads or number.unit) and (label := self._around.label(has_a_unit=number.unit is not None)):
            return label
        if number.unit and spot.offset and names_in(self._box.text[: spot.offset]) and owners.is_a_mode(before):
            return Label(self._box.text[: spot.offset], Source.PASSAGE)
        return None

    def _is_no_claim(self, spot: _Spot, label: Label) -> bool:
        """Whether the number is a limit, a warning's threshold, a difference or the like, and none of the product's."""
        is_prose = len(spot.sentence.split()) > _WORDS_OF_A_CELL
        own = f"{label.text} {label.headings} {spot.before} {spot.after[:25] if not is_prose else ''}"
        if words.says("no_claim", own):
            return True
        is_a_threshold = bound_of(spot.number, spot.before, spot.after) == "at_least" or not any(
            each.is_a_symbol for each in names_in(spot.before)
        )
        if words.says("warning", spot.sentence) and is_a_threshold and not re.search(r"[:=] ?$", spot.before):
            return True
        return bool(words.pattern("difference").match(words.plain(spot.after).strip())) or bool(
            re.search(r"(?i)\b(by|um) $", spot.before)
        )

    def _candidates(self, spot: _Spot, label: Label) -> Iterator[Candidate]:
        unit = spot.number.unit or unit_in(f"{spot.before} {label.text} {label.headings}") or self._around.unit(label)
        if spot.number.unit is None and self._around.is_foreign(label):
            return
        parts = labels.parts_of(label, len(spot.number.values), spot)
        for index, (value, part) in enumerate(zip(spot.number.values, parts, strict=True)):
            name = _quantity(label, part, spot)
            if name == K and not unit and self._around.follows_another_quantity(spot.offset + spot.number.start):
                continue
            figure = None if value is None or name is None else _figure(name, value, unit, label)
            if figure is None:
                continue
            quantity, value, unit_text = figure
            candidate = self._candidate(spot, label, quantity, value, unit_text)
            candidate.position += index
            if spot.number.upper is not None:
                candidate.upper = spot.number.upper * (unit.factor if unit else 1)
            if name == "several":
                candidate.notes.append("the label names several quantities: say which this is")
            for each in self._for_its_owners(candidate, spot, label, part):
                yield each
                yield from _terms(each, spot)

    def _candidate(
        self, spot: _Spot, label: Label, quantity: str | None, value: float | str, unit: str | None
    ) -> Candidate:
        near = f"{spot.before} {spot.after} {label.text} {label.headings}"
        is_pressure = quantity in ("L_pA", "L_pAd", None)
        footnotes = self._footnotes(spot, label)
        distance = None
        if is_pressure:
            distance = distance_in(near) or distance_in(" ".join(footnotes)) or self._around.distance(label)
        is_inline = label.source is Source.INLINE
        own = spot.sentence[max(0, spot.number.start - 150) : spot.number.end + 60]
        snippet = " | ".join(filter(None, ["" if is_inline else label.shown, own]))
        bound = bound_of(spot.number, spot.before, spot.after)
        if len(spot.number.values) > 1 and re.search(r"/ ?\w+\.?\W*$", spot.before):  # "min/max" heads a list
            bound = None
        elif bound is None and not is_inline and len(spot.number.values) == 1:
            bound = bound_of(spot.number, label.text, "")
        languages = (each.language for each in names_in(f"{label.text} {self._around.passage}"))
        return Candidate(
            quantity,
            value,
            unit,
            self._page.number,
            self._box,
            snippet[-_LONGEST_SNIPPET:],
            position=spot.offset + spot.number.start,
            bound=bound,
            distance=distance,
            left=self._around.left,
            language=next(filter(None, languages), None),
            passage=f"{label.text} {spot.sentence} \n {self._around.passage}",
            notes=[f"footnote: {text[:_LONGEST_SNIPPET]}" for text in footnotes],
        )

    def _footnotes(self, spot: _Spot, label: Label) -> list[str]:
        return self._around.footnotes(f"{label.text} {label.headings} {spot.after[:8]}")

    def _for_its_owners(self, candidate: Candidate, spot: _Spot, label: Label, part: str) -> Iterator[Candidate]:
        found = self._around.owners(label)
        is_prose = len(spot.sentence.split()) > _WORDS_OF_A_CELL
        own = [
            labels.qualifier_of(label, part, is_prose),
            labels.qualifier_beside(spot.before, spot.tail or spot.after, label),
        ]
        qualifiers = [*own[:1], *found.qualifiers, *own[1:]]
        if not any(qualifiers):
            qualifiers = list(map(owners.modes_in, self._footnotes(spot, label)))
        candidate.qualifier = ", ".join(dict.fromkeys(filter(None, qualifiers))) or None
        in_the_text = labels.models_in(spot.before if label.source is Source.INLINE else "", spot.after)
        is_pressure = candidate.quantity in ("L_pA", "L_pAd") and candidate.distance is None
        if is_pressure and self._around.is_of_a_bystander(f"{label.shown} {candidate.qualifier}"):
            candidate.distance = _BYSTANDER
            candidate.notes.append("at the bystander position, which is taken to be 1 m away")
        if words.says("indicative", f"{label.shown} {label.caption}"):
            candidate.notes.append(INDICATIVE)
        products: list[str | None] = [*(found.products or in_the_text[:1])]
        for product in products or [None]:
            yield replace(
                candidate,
                product=product and product.strip("* "),
                is_unclear=found.is_unclear,
                is_in_a_list=bool(found.products),
                notes=list(candidate.notes),
            )

    def classes(self) -> Iterator[Candidate]:
        """Absorption classes, which are letters. A fire class has other words round it."""
        for found in re.finditer(r"(?<![\w(/+-])([A-E])(?: ?(/|-|–|to|bis|à) ?([A-E]))?(?![\w+)'-])", self._box.text):
            before, after = self._box.text[: found.start()], self._box.text[found.end() :]
            label = self._around.class_label(before, after)
            if label is None:
                continue
            spot = _Spot(Number((None,), found.start(), found.end(), None), self._box.text, 0, before, after)
            for letter in (found[1], found[3]) if found[2] == "/" else (found[1],):
                candidate = self._candidate(spot, label, "absorption_class", letter, None)
                candidate.bound = (
                    "range"
                    if found[2] and found[2] != "/"
                    else bound_of(spot.number, words.without(before, words.pattern("class")), "")
                )
                if found[2] == "/":
                    candidate.notes.append("one of several classes that are given together")
                yield from self._for_its_owners(candidate, replace(spot, before="", after=""), label, "")


def _has_a_bound(spot: _Spot) -> bool:
    return bound_of(spot.number, spot.before, "") in ("at_most", "at_least")


def _goes_on_a_list(spot: _Spot) -> bool:
    """As 0.55 does in "αw 0.90 (E200) / 0.55 (E50)"."""
    return spot.before.strip() in ("/", ",", ";") and spot.tail.endswith(")")


def _is_no_overall_level(label: Label, spot: _Spot) -> bool:
    """Whether a level is unweighted, per metre, or that of one band. 50 Hz and 60 Hz are the mains."""
    own = f"{label.text if label.source is not Source.INLINE else spot.before} {spot.tail}"
    is_of_a_band = len(re.findall(r"(?:\b(?!50|60)\d{2}|\d{3}|\d ?k) ?Hz", own)) == 1
    is_per_metre = words.says("per_metre", own) or bool(re.match(r" ?/ ?m\b", spot.after))
    return is_of_a_band or is_per_metre or words.says("unweighted", own)


def _quantity(label: Label, part: str, spot: _Spot) -> str | None:
    """The name for one value. It is "several" where the label has more than one, and the value is not paired."""
    names = subjects_of(part) if part else []
    if len(names) != 1 or names[0] in (NOISE, ABSORPTION):
        names = subjects_of(label.text)
    if label.band:
        return labels.band_name(names, label)
    if not names or names == [OTHER] or (OTHER in names and len(names) > 1 and not part):
        return None
    if set(names) == {"K_WA", "K_pA"}:
        return K
    if names == [NOISE] and re.search(r"\b1 ?pW", label.text):
        names = ["L_WA"]
    if len(names) > 1:
        return "several" if set(names) <= set(_LEVELS) else None
    if names[0] in _LEVELS and _is_no_overall_level(label, spot):
        return None
    trailing_word = spot.tail if any(words.is_only(spot.tail, kind, "filler") for kind in _KINDS_OF_LEVEL) else ""
    for own in (part, trailing_word):
        if any(words.says(kind, own) for kind in _KINDS_OF_LEVEL):
            return naming.as_declared(names[0], own)
    bracket = spot.tail if spot.tail.endswith(")") or naming.includes_k(spot.tail) else ""
    return naming.as_declared(names[0], f"{label.text} {label.headings} {spot.before} {bracket}")


def _figure(name: str, value: float, unit: Unit | None, label: Label) -> tuple[str | None, float, str | None] | None:
    """The quantity, the value and its unit; None if the number cannot be such a figure."""
    value = round(value * (unit.factor if unit else 1), 6)
    if name in (NOISE, "several"):
        return (None, value, "dB") if unit and plausible(value, QUANTITIES["L_WA"].field) else None
    if name == K:
        return (K, value, "dB") if (unit or label.source is Source.INLINE) and 0 < value <= _LARGEST_K else None
    owner, dot, _band = name.partition(".")
    quantity = QUANTITIES.get(owner)
    if (
        quantity is None
        or quantity.field.kind == "choice"
        or (bool(quantity.spectrum) != bool(dot) and owner != "L_WA")
    ):
        return None
    field = quantity.field.band or quantity.field
    if (unit and field.unit != "dB" and owner not in ("STC", "IIC")) or not plausible(value, field):
        return None
    if name in _LEVELS and not dot:
        if name != "L_pCpeak" and unit and unit.weighting in ("c", "z"):
            return None
        has_a_symbol = any(each.is_a_symbol for each in names_in(label.text))
        if value <= _LOUDEST_IN_BELS or not (unit or has_a_symbol or label.source is not Source.INLINE):
            return None
    return name, value, field.unit or None


def _terms(rating: Candidate, spot: _Spot) -> Iterator[Candidate]:
    """The sums that follow from "38 (−1; −4)". A term alone would not say whose it is."""
    found = _TERMS.match(spot.sentence, spot.number.end)
    if found and isinstance(rating.value, float):
        for term, text in zip(("C", "C_tr"), found.groups(), strict=True):
            if f"{rating.quantity}+{term}" in QUANTITIES:
                value = rating.value + int(re.sub("[−–]", "-", text))
                yield replace(
                    rating,
                    quantity=f"{rating.quantity}+{term}",
                    value=value,
                    notes=[*rating.notes, f"the rating plus its term {term}"],
                )
