"""The words that name a value's quantity, and what else they say."""

import re
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import Protocol

from compliance.extraction import owners, words
from compliance.extraction.naming import ABSORPTION, NOISE, OTHER, K, names_in, subjects_of, without_mentions
from compliance.extraction.numbers import (
    without_measures,
)
from compliance.extraction.owners import qualifier_in
from compliance.quantities.registry import QUANTITIES

_TAIL = re.compile(r"( ?\([^()]*\))|.*?(?=[,;(]|\)|\.?$| / | (?:and|und|et|or|oder|ou) )")
_SPECTRUM_OF = {"R_w": "R", "alpha_w": ABSORPTION, "L_nw": "L_n", "D_nTw": "D_nT"}


class Source(Enum):
    INLINE = auto()  # in the value's own sentence or cell
    ROW = auto()
    COLUMN = auto()
    PASSAGE = auto()  # a heading above


@dataclass(frozen=True)
class Label:
    text: str
    source: Source
    headings: str = ""  # further words that stand over the value
    caption: str = ""
    band: int | None = None
    is_in_octaves: bool = False
    runs_down: bool = False  # of a spectrum

    @property
    def shown(self) -> str:
        return " | ".join(filter(None, [self.text, self.headings, f"{self.band} Hz" if self.band else ""]))


def without_its_mode(label: str) -> str:
    """What a row's label leaves to the row below it: the quantity."""
    mentions = names_in(label)
    return label[mentions[0].start : mentions[-1].end]


def ends_with_its_name(before: str) -> bool:
    """Whether a bare number follows its name with nothing between them but a unit, a sign or a few small words."""
    rest = without_measures(before[names_in(before)[-1].end :])
    if re.search(r"[:=] ?(?:[<>≤≥~] ?)?$", before) and len(rest.split()) <= 4:
        return True
    rest = re.sub(r"\(C ?[;,] ?C ?tr\)", "", rest)
    return not re.search(
        r"[^\W_]", words.without(rest, *map(words.pattern, ("at_most", "at_least", "about", "filler")))
    )


def own_clause(before: str) -> str:
    """The end of the words before a number. After "LpA and LWA were measured: LWA =" only the last name counts."""
    mentions = names_in(before)
    for mark in reversed(list(re.finditer(r"[;:.,] |(?<= [A-E] )\(", before))):
        if words.says("includes_k", before[mark.end() :]):
            continue
        later = [each for each in mentions if each.start >= mark.end()]
        earlier = subjects_of(before[: mark.end()])
        if (
            later
            and earlier
            and earlier != subjects_of(before[mark.end() :])
            and (len(earlier) > 1 or later[-1].name != NOISE)
        ):
            return before[mark.end() :]
    return before


def name_at_the_start(after: str) -> str:
    """A name that follows its number, as in "99 dB(A) sound power" or "0.90 αw"."""
    mentions = names_in(after)
    if mentions and not re.search(r"[\w,;.]", words.without(after[: mentions[0].start], words.pattern("filler"))):
        return after[: mentions[0].end]
    return ""


def tail_of(after: str, is_last: bool) -> str:
    """The words after a number that are still its own: "(night)", or "measured" in "94 dB measured, 98 dB"."""
    found = _TAIL.match(after)
    is_ended = found is not None and (is_last or found.end() < len(after) or bool(found[1]))
    if not found or not is_ended:
        return ""
    return found[1] or ("" if names_in(found[0]) else found[0])


def bracket_at_the_start(after: str) -> str:
    found = re.match(r" ?\(([^)]*)\)?", after)
    return found[1] if found else ""


def for_a_further_number(earlier: Label, before: str) -> Label:
    """ "LWA idle 80 dB, loaded 90 dB": the second number has the first one's name, and its own mode."""
    return replace(earlier, text=f"{without_its_mode(earlier.text)} {before}")


class _HasNeighbours(Protocol):
    @property
    def before(self) -> str: ...

    @property
    def after(self) -> str: ...


def parts_of(label: Label, count: int, spot: _HasNeighbours) -> list[str]:
    """For values such as 42/36/29, the words for each, if the label lists as many. Otherwise they are empty.

    The label of "99 (3)" may be "LWA (K)".
    """
    if count == 1:
        paired = re.fullmatch(
            r"(.*?)\(([^()]*)\)[^()]*", without_measures(label.text).replace("()", "").replace("( )", "")
        )
        if (
            paired
            and label.source is not Source.INLINE
            and (subjects_of(paired[2]) in ([K], ["K_WA"], ["K_pA"]) or spot.before.strip() == "(")
        ):
            return [paired[2] if spot.before.strip() == "(" else paired[1]]
        return [""]
    for text in (label.text, label.headings, bracket_at_the_start(spot.after)):
        for listed in [*re.findall(r"\(([^()]*/[^()]*)\)", text), re.sub(r"\(\s*\)", "", without_measures(text))]:
            parts = [part.strip() for part in listed.split("/")]
            if len(parts) == count:
                return parts
    return [""] * count


def qualifier_of(label: Label, part: str, is_prose: bool) -> str:
    """What the label says of the mode. Of a list, only this value's part counts."""
    if label.band or label.text == "absorption class":
        return ""
    text = label.text
    if part:
        text = (
            re.sub(r"\([^()]*/[^()]*\)", " ", text)
            if re.search(r"\([^()]*/[^()]*\)", text)
            else ("" if "/" in text else text)
        )
    is_a_sentence = (is_prose and label.source is Source.INLINE) or label.source is Source.PASSAGE
    headings = label.headings if label.source is Source.COLUMN and "/" not in label.headings else ""
    found = [
        qualifier_in(words.without(text, words.pattern("at_most")) if is_a_bound(text) else text, is_a_sentence),
        qualifier_in(part),
        qualifier_in(headings),
    ]
    return ", ".join(dict.fromkeys(filter(None, found)))


def is_a_bound(text: str) -> bool:
    return any(not text[found.end() :].strip(" :=") for found in words.pattern("at_most").finditer(words.plain(text)))


def qualifier_beside(before: str, after: str, label: Label) -> str:
    """What the value's own cell adds: "night: 45 dB", "45 dB (night)", or "up to 1.00 with mineral wool"."""
    bracket = bracket_at_the_start(after)
    if (
        bracket
        and ")" in after
        and "/" not in bracket
        and (owners.is_a_mode(bracket) or words.says("mounting", bracket) or _is_an_aside(bracket))
    ):
        return qualifier_in(bracket)
    if owners.is_no_model(bracket):
        return bracket
    if label.source is not Source.INLINE and owners.is_a_mode(before):
        return qualifier_in(before)
    trailing = re.match(r" ([^,;.()]{3,60})(?:[.,;)]|$)", after)
    if (
        trailing
        and not names_in(trailing[1])
        and (words.pattern("mounting").match(words.plain(trailing[1])) or owners.is_a_mode(trailing[1]))
    ):
        return qualifier_in(trailing[1], is_prose=len(trailing[1].split()) > 6)
    return ""


def _is_an_aside(bracket: str) -> bool:
    """A few plain words, such as "door leaf only"."""
    return bool(re.fullmatch(r"[^\W\d_]{3,}( [^\W\d_]+){0,3}", bracket)) and not names_in(bracket)


def models_in(before: str, after: str) -> list[str]:
    """A model that the value's own sentence names, as in "the XT-200 has a sound power level of"."""
    text = without_mentions(without_measures(before), names_in(before))
    bracket = bracket_at_the_start(after)
    codes = re.findall(
        r"(?<![\w-])(?:[A-Z]{2,}[ -]?\d{2,}[\w-]*|[A-Z][A-Za-z]*-?\d{2,}[\w-]*)",
        f"{text} {without_measures(bracket)}",
    )
    if len(set(codes)) != 1 or owners.is_no_model(bracket) or owners.is_no_model(codes[0]):
        return []
    return [code for code in codes if owners.has_a_code(code)]


def band_name(names: list[str], label: Label) -> str | None:
    """The name of one band of a spectrum, such as alpha_p.500."""
    name = names[0] if len(names) == 1 else None
    if name is None and re.search(r"\bR\b", label.text):
        name = "R"
    name = _SPECTRUM_OF.get(name or "", name)
    if name == ABSORPTION:
        name = "alpha_p" if label.is_in_octaves else "alpha_s"
    if name == "L_WA" and not re.search(r"(?i)dB ?\(?A|LWA|A-", f"{label.text} {label.caption}"):
        name = "L_W"
    is_a_spectrum = name in QUANTITIES and (QUANTITIES[name].spectrum or name == "L_WA")
    return f"{name}.{label.band}" if is_a_spectrum and name != OTHER else None
