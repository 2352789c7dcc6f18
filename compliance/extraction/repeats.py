"""A manual says the same in each of its languages. It becomes one candidate, and where they differ, that is said."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations

from compliance.core.language import number
from compliance.extraction.candidates import Candidate
from compliance.extraction.words import plain

_Passage = tuple[int, str | None]  # a page, and a language on it


def merged(candidates: Iterable[Candidate]) -> list[Candidate]:
    """The first of each that is repeated, with the pages of the others."""
    kept: dict[tuple[object, ...], list[tuple[Candidate, set[_Passage]]]] = defaultdict(list)
    in_order = []
    for each in candidates:
        is_free_text = each.quantity == "operating_conditions"
        alike = kept[
            each.product, each.quantity, None if is_free_text else each.value, each.upper, each.bound, each.distance
        ]
        same = (pair for pair in alike if _is_worded_alike(pair[0], each))
        translated = (pair for pair in alike if _is_a_translation(each, pair[1]))
        first, passages = next(same, None) or next(translated, None) or (each, set())
        if first is each:
            alike.append((each, passages))
            in_order.append(each)
        elif each.page != first.page and each.page not in first.further_pages:
            first.further_pages.append(each.page)
        first.notes += [note for note in each.notes if note not in first.notes]
        passages.add((each.page, each.language))
    return in_order


def _is_worded_alike(one: Candidate, other: Candidate) -> bool:
    has_its_mode = plain(one.qualifier or "") == plain(other.qualifier or "")
    # Unnamed columns may have the same figure, and are as many products all the same.
    is_another_column = one.is_unclear and one.page == other.page and one.box is not other.box
    return has_its_mode and one.value == other.value and not is_another_column


def _is_a_translation(candidate: Candidate, passages: set[_Passage]) -> bool:
    """Modes have other words in another language, so figures are paired in their order."""
    return candidate.language is not None and all(
        language not in (None, candidate.language) for _page, language in passages
    )


def disagreements(figures: Sequence[Candidate]) -> Iterator[str]:
    """Notes on the figures, before they are merged, where two languages give other values for one product."""
    by_subject: dict[tuple[str | None, str | None], dict[str, list[Candidate]]] = defaultdict(lambda: defaultdict(list))
    for each in figures:
        if each.language and not each.is_unclear:
            by_subject[each.product, each.quantity][each.language].append(each)
    for (product, quantity), by_language in by_subject.items():
        odd = _at_odds(list(by_language.values()))
        if odd:
            pages: dict[str, list[int]] = defaultdict(list)
            for each in odd:
                pages[each.value if isinstance(each.value, str) else number(each.value)].append(each.page)
            listed = "; ".join(
                f"{value} on page {', '.join(map(str, sorted(set(own))))}" for value, own in pages.items()
            )
            for each in odd:
                each.notes.append(f"the languages disagree: {listed}")
            whose = f" of {product}" if product else ""
            yield f"the languages disagree on {quantity or 'the noise level'}{whose}: {listed}"


def _at_odds(languages: Sequence[Sequence[Candidate]]) -> list[Candidate]:
    """The figures that some language lacks, where it has another in their place."""
    odd: dict[Candidate, None] = {}
    for one, other in combinations(languages, 2):
        only_in_one = [each for each in one if each.value not in {figure.value for figure in other}]
        only_in_other = [each for each in other if each.value not in {figure.value for figure in one}]
        if only_in_one and only_in_other:
            odd |= dict.fromkeys([*only_in_one, *only_in_other])
    return list(odd)
