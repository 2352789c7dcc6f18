"""From a PDF's single letters to pieces of lines, with subscripts in their place and without footnote marks."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from compliance.extraction.boxes import Box
from compliance.extraction.rulings import Rulings

# All in sizes of the type.
_SPACE = 0.16
_COLUMN_GAP = 0.95
_GAP_BETWEEN_NUMBERS = 0.55  # the columns of a spectrum may stand close
_SAME_BASELINE = 0.22
_SUBSCRIPT_DROP = 0.6
_RAISED = 0.2
_RAISED_DIGITS = re.compile(r"⁻?[⁰¹²³⁴-⁹⁽⁾]+\)?")
_SMALL = 0.88
ASCENT, DESCENT = 0.8, 0.2


class Letter(NamedTuple):
    text: str
    left: float
    right: float
    baseline: float
    size: float
    follows_a_space: bool = False


@dataclass
class _Piece:
    """A piece of a line while it grows."""

    text: str
    left: float
    right: float
    baseline: float
    size: float


def pieces_of_lines(letters: Iterable[Letter], rulings: Rulings) -> list[Box]:
    """Words that stand close together on one line, and between which no rule runs."""
    finished: list[_Piece] = []
    growing: list[_Piece] = []
    for word in sorted(_words(letters, rulings), key=lambda each: each.left):
        finished += [piece for piece in growing if _is_out_of_reach(piece, word)]
        growing = [piece for piece in growing if not _is_out_of_reach(piece, word)]
        near = (piece for piece in growing if abs(piece.baseline - word.baseline) < piece.size + word.size)
        fitting = [piece for piece in near if _continues(piece, word, rulings)]
        if fitting:
            _extend(min(fitting, key=lambda piece: abs(piece.baseline - word.baseline)), word)
        else:
            growing.append(word)
    return [_as_a_box(piece) for piece in (*finished, *growing) if piece.text.strip()]


def _words(letters: Iterable[Letter], rulings: Rulings) -> list[_Piece]:
    words: list[_Piece] = []
    for _line, own in groupby(sorted(letters, key=_line_of), key=_line_of):
        words += _words_of_a_line(sorted(own, key=lambda letter: letter.left), rulings)
    return words


def _line_of(letter: Letter) -> tuple[float, float]:
    return round(letter.baseline, 1), round(letter.size, 1)


def _words_of_a_line(letters: Sequence[Letter], rulings: Rulings) -> list[_Piece]:
    words: list[_Piece] = []
    previous: Letter | None = None
    for letter in letters:
        if previous and _is_printed_again(previous, letter):
            continue
        if previous and _is_in_one_word(previous, letter, rulings):
            words[-1].text += letter.text
            words[-1].right = letter.right
        else:
            lead = " " if letter.follows_a_space else ""
            words.append(_Piece(lead + letter.text, letter.left, letter.right, letter.baseline, letter.size))
        previous = letter
    return words


def _is_printed_again(previous: Letter, letter: Letter) -> bool:
    """Some programs make bold type so. The letters of a ligature share a place too, and are kept."""
    return letter.text == previous.text and letter.text not in "ft" and letter.left - previous.left < 0.1 * letter.size


def _is_in_one_word(previous: Letter, letter: Letter, rulings: Rulings) -> bool:
    if letter.follows_a_space or letter.left - previous.right >= _SPACE * letter.size:
        return False
    return not rulings.part(previous.right - 0.1, letter.left + 0.1, letter.baseline - letter.size / 3)


def _is_out_of_reach(piece: _Piece, word: _Piece) -> bool:
    return word.left - piece.right > 4 * piece.size


def _continues(piece: _Piece, word: _Piece, rulings: Rulings) -> bool:
    size = max(piece.size, word.size)
    gap = word.left - piece.right
    are_numbers = re.search(r"(?<![^\s])[\d.,]+$", piece.text) and re.fullmatch(r" ?[\d.,]+", word.text)
    if not -0.4 * size < gap < (_GAP_BETWEEN_NUMBERS if are_numbers else _COLUMN_GAP) * size:
        return False
    is_smaller = min(piece.size, word.size) < _SMALL * size
    tolerance = _SUBSCRIPT_DROP if is_smaller and gap < 0.5 * size else _SAME_BASELINE
    if abs(word.baseline - piece.baseline) > tolerance * size:
        return False
    return not rulings.part(piece.right - 0.3, word.left + 0.3, piece.baseline - size / 3)


def _extend(piece: _Piece, word: _Piece) -> None:
    text = word.text.strip()
    is_small = word.size < _SMALL * piece.size
    if is_small and piece.baseline - word.baseline > _RAISED * piece.size:
        piece.text += raised(piece.text, text)
    else:
        is_a_subscript = is_small and word.baseline > piece.baseline
        gap = (word.left - piece.right) / piece.size
        has_a_space = gap >= 2 * _SPACE if is_a_subscript else gap >= _SPACE or word.text[0] == " "
        piece.text += " " + text if has_a_space else text
    if word.size > piece.size:
        piece.baseline, piece.size = word.baseline, word.size
    piece.right = max(piece.right, word.right)


def raised(before: str, text: str) -> str:
    """A power of a unit stays one, and a prime stays. Footnote n becomes n stars, or 85¹ would be 851."""
    if text in ("2", "3") and re.search(r"(?<![a-zA-Z])[cm]?[ms]$", before):
        return "²" if text == "2" else "³"
    if re.fullmatch(r"['′’]|\*+", text):
        return text
    if re.search(r"(?<![a-zA-Z\d])(?:10|min|[sh])$", before) or not re.fullmatch(r"(\(?[1-9][), ]*)+", text):
        return ""
    stars = " ".join("*" * int(digit) for digit in re.findall("[1-9]", text))
    return f" {stars}" if before.endswith("*") else stars


def _as_a_box(piece: _Piece) -> Box:
    top, bottom = piece.baseline - ASCENT * piece.size, piece.baseline + DESCENT * piece.size
    return Box(tidied(piece.text), piece.left, top, piece.right, bottom, piece.size)


def tidied(text: str) -> str:
    """With plain letters and single spaces. Raised digits are footnote marks, unless they are the power of a unit."""
    text = re.sub(r"[\u00ad\u200b\ufeff®™]", "", text)
    text = _RAISED_DIGITS.sub(
        lambda found: raised(text[: found.start()], unicodedata.normalize("NFKC", found[0])), text
    )
    parts = re.split("([²³])", text)
    parts[::2] = [unicodedata.normalize("NFKC", part) for part in parts[::2]]
    return " ".join(re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", "".join(parts)).split())
