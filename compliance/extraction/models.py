"""Gives the candidates that no table assigns to the models that their document names."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from compliance.extraction.boxes import Box, Page
from compliance.extraction.candidates import Candidate
from compliance.extraction.owners import are_of_one_family, bare_codes_on

Named = Sequence[tuple[Box, str | None]]  # as `owners.models_named_on` gives them


def give_to_named_models(page: Page, named: Named, candidates: Sequence[Candidate], earlier: str | None) -> str | None:
    """A figure that its table does not assign is that of the model last named above it. Returns the page's last."""
    named = _with_further_models(page, named, earlier)
    for each in candidates:
        if each.product is None and not each.is_unclear:
            above = [(box, name) for box, name in named if box.top <= each.box.top]
            # Models may stand side by side, each over its own figures.
            beside = [(box, name) for box, name in above if box.shares_a_row_with(above[-1][0])]
            own = (
                [name for box, name in beside if box.left <= each.box.right]
                if len(beside) > 1
                else [name for _box, name in beside]
            )
            each.product = (own[-1] if own else None) if above else earlier
            each.is_unclear = each.product is None and bool(above)
    last = [name for box, name in named if box.shares_a_row_with(named[-1][0])]
    return (last[0] if len(set(last)) == 1 else None) if named else earlier


def _with_further_models(page: Page, named: Named, earlier: str | None) -> Named:
    """After "Model: HP-100", a line "HP-200" names the next model. On a later page any other code raises a doubt."""
    named = list(named)
    for box in bare_codes_on(page):
        above = [name for each, name in named if each.top < box.top]
        last = above[-1] if above else earlier
        if last is None or box.text in last or last in box.text:
            continue
        if are_of_one_family(last, box.text):
            named.append((box, box.text))
        elif not above:
            named.append((box, None))
        named.sort(key=lambda each: each[0].top)
    return named


def for_each_product(facts: Sequence[Candidate], figures: Sequence[Candidate]) -> Iterator[Candidate]:
    """Operating conditions that a page states once, outside its table, are offered for each of its products."""
    products = list(dict.fromkeys(each.product for each in figures if each.product))
    conditions = [each for each in facts if each.quantity == "operating_conditions"]
    for fact in facts:
        if conditions == [fact] and products and fact.product is None:
            yield from (replace(fact, product=product, notes=["stated once for the page"]) for product in products)
        else:
            yield fact


def give_to_the_only_model(named: Named, candidates: Sequence[Candidate]) -> None:
    """A document that names one model throughout may do so only after its first figures."""
    names = {name for _box, name in named} | {each.product for each in candidates if each.product}
    if len(names) == 1:
        for each in candidates:
            if not each.is_unclear:
                each.product = next(iter(names))
