"""Gives each K to the levels beside it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from compliance.extraction import words
from compliance.extraction.candidates import Candidate
from compliance.extraction.naming import UNCERTAINTY_OF, K

_REACH = 20  # lines


def with_their_levels(figures: Sequence[Candidate]) -> Iterator[Candidate]:
    """The figures of one page, where each `K` has become K_WA, K_pA or both. A K without a level is dropped."""
    for figure in figures:
        if figure.quantity != K:
            yield figure
            continue
        levels = _levels_of(figure, figures) or _levels_of_the_page(figure, figures)
        for name in dict.fromkeys(UNCERTAINTY_OF[level.quantity or ""] for level in levels):
            own = [level for level in levels if UNCERTAINTY_OF[level.quantity or ""] == name]
            yield from _for_these_levels(figure, name, own, figures)


def _for_these_levels(
    k: Candidate, name: str, own: Sequence[Candidate], figures: Sequence[Candidate]
) -> Iterator[Candidate]:
    """A K that is for only some modes of a level takes those modes."""
    for product in dict.fromkeys(level.product for level in own):
        covered = [level for level in own if level.product == product]
        alike = [each for each in figures if each.quantity == covered[0].quantity and each.product == product]
        modes = [level.qualifier for level in covered] if len(alike) > len(covered) else [None]
        for mode in dict.fromkeys(modes):
            yield replace(
                k, quantity=name, product=product, qualifier=mode, is_unclear=covered[0].is_unclear, notes=list(k.notes)
            )


def _place(figure: Candidate) -> tuple[int, float, int]:
    """In the order of reading."""
    return round(figure.box.top / figure.box.size), figure.box.left, figure.position


def _is_near(k: Candidate, other: Candidate) -> bool:
    is_in_its_passage = other.left <= k.box.right and k.left <= other.box.right
    is_close = abs(other.box.top - k.box.top) < _REACH * k.box.size and (
        is_in_its_passage or other.box.shares_a_row_with(k.box)
    )
    return is_close and (k.product is None or other.product in (None, k.product))


def _levels_of(k: Candidate, figures: Sequence[Candidate]) -> list[Candidate]:
    """Those since the K before it; or, for a K that comes first, those up to the next."""
    near = [each for each in figures if (each.quantity == K or each.quantity in UNCERTAINTY_OF) and _is_near(k, each)]
    in_its_row = [each for each in near if each.box is k.box or each.box.shares_a_row_with(k.box)]
    if any(each.quantity != K and each.box is not k.box for each in in_its_row) or _ends_a_short_line(k, in_its_row):
        near = in_its_row
    elif any(each is not k and each.quantity == K and each.box is not k.box for each in in_its_row):
        near = [each for each in near if each.box.shares_a_column_with(k.box)]
    near.sort(key=_place)
    position = near.index(k)
    return _up_to_a_k(near[:position][::-1])[::-1] or _up_to_a_k(near[position + 1 :])


def _levels_of_the_page(k: Candidate, figures: Sequence[Candidate]) -> list[Candidate]:
    """A passage may break from one column of text to the next. Only a page's sole K, said in words, reaches so far."""
    is_sole = not any(each is not k and each.quantity in (K, *UNCERTAINTY_OF.values()) for each in figures)
    levels = [each for each in figures if each.quantity in UNCERTAINTY_OF]
    if not is_sole or not words.says("uncertainty", k.snippet) or len({each.product for each in levels}) > 1:
        return []
    k.notes.append("it does not stand beside the levels: check that it is theirs")
    return levels


def _ends_a_short_line(k: Candidate, in_its_row: Sequence[Candidate]) -> bool:
    """As in "LpA 88 dB, K = 3 dB"."""
    return any(each.quantity != K and each.position < k.position for each in in_its_row)


def _up_to_a_k(figures: Sequence[Candidate]) -> list[Candidate]:
    levels = []
    for figure in figures:
        if figure.quantity == K:
            break
        levels.append(figure)
    return levels
