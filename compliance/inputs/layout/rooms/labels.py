"""What a label in an insulation test says: of which room it speaks, and of which position of the source."""

import re
from functools import lru_cache
from typing import NamedTuple

from compliance.inputs.heading_text import split_off_unit, tidy
from compliance.inputs.words import is_word, says, words_of

_OF_A_ROOM = {"L_1": ("source_room", "sending"), "L_2": ("receiving_room", "receiving")}
# These say more than the room does: the background and the decays are the receiving room's too.
_OF_A_MEASUREMENT = {"T": "decay_time", "L_B": "background_level", "L_i": "tapping"}
_KNOWN = (*_OF_A_ROOM["L_1"], *_OF_A_ROOM["L_2"], *_OF_A_MEASUREMENT.values(), "corner", "position", "filler", "mean")
_LONGEST_PHRASE = 4  # in words
_SUBSCRIPT = re.compile(r"(?<![^\W_])([LB])[_ ,]?([12iB])(?![^\W_])")  # L_1 and L 1 are L1
_MICROPHONE = re.compile(r"m\d", re.IGNORECASE)  # M2 is no square metre here


class Label(NamedTuple):
    room: str | None = None  # L_1 or L_2
    measurement: str | None = None  # T, L_B or L_i
    is_corner: bool = False
    is_mean: bool = False
    run: str = ""  # the position of the loudspeaker or the tapping machine
    says_source: bool = False  # "Source 2" is a run, or else a position in the source room
    is_understood: bool = True  # it has no word that might change what it means
    unit: str = ""

    @property
    def has_a_role(self) -> bool:
        return bool(self.room or self.measurement)


def _words(text: str) -> list[str]:
    """The words, with a number parted from its letters unless the two are a symbol, as L1 and T20 are."""
    words: list[str] = []
    for word in words_of(_SUBSCRIPT.sub(r"\1\2", text)):
        is_symbol = any(is_word(kind, word) for kind in _KNOWN)
        words += [word] if is_symbol else re.findall(r"\d+|\D+", word)
    return words


def _without_its_run(words: list[str]) -> tuple[list[str], list[str]]:
    """The words that name a position of the source, such as `speaker 2`, and the others."""
    for end, word in enumerate(words):
        if word.isdigit() or (len(word) == 1 and word in "abcd"):
            for start in range(max(0, end - 2), end):
                if is_word("loudspeaker", " ".join(words[start:end])):
                    return words[start : end + 1], words[:start] + words[end + 1 :]
    return [], words


def are_known(words: list[str], *further_kinds: str) -> bool:
    """Whether the words are all numbers, or phrases of the glossary for rooms and positions."""
    if not words:
        return True
    for end in range(min(_LONGEST_PHRASE, len(words)), 0, -1):
        phrase = " ".join(words[:end])
        if phrase.isdigit() or any(is_word(kind, phrase) for kind in (*_KNOWN, *further_kinds)):
            return are_known(words[end:], *further_kinds)
    return False


@lru_cache(maxsize=4096)
def label_of(text: str) -> Label:
    """Reads a heading, a row's label or a title.

    Example:
        >>> label = label_of("L2, speaker 1, pos. 3 [dB]")
        >>> label.room, label.run, label.unit, label.is_understood
        ('L_2', '1', 'dB', True)
    """
    stem, unit = split_off_unit(re.sub(r"\(s\)", "[s]", tidy(text)))
    if _MICROPHONE.fullmatch(unit):
        stem, unit = f"{stem} {unit}", ""
    run, words = _without_its_run(_words(stem)[:20])
    rest = " ".join(words)
    rooms = [room for room, kinds in _OF_A_ROOM.items() if any(says(kind, rest) for kind in kinds)]
    return Label(
        room=rooms[0] if len(rooms) == 1 else None,
        measurement=next((name for name, kind in _OF_A_MEASUREMENT.items() if says(kind, rest)), None),
        is_corner=says("corner", rest),
        is_mean=says("mean", rest),
        run=run[-1] if run else "",
        says_source=bool(run) and is_word("sending", run[0]),
        is_understood=len(rooms) < 2 and are_known(words),
        unit=unit,
    )


def role_of(label: Label, titles: list[Label]) -> str | None:
    """The name under `rooms` for a label below these titles, the nearest first. "" is for what no result needs."""
    labels = [label, *titles]
    room = next((each.room for each in labels if each.room), None)
    measurement = next((each.measurement for each in labels if each.measurement), None)
    if room is None and measurement is None:
        return "L_1" if label.says_source else None
    if measurement and room == "L_1" and measurement != "L_i":
        return ""
    role = "L_1" if label.room == "L_1" else measurement or room
    if any(each.is_corner for each in labels):
        return "" if role in ("T", "L_B") else f"{role}_corners"
    return role
