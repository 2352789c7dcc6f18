"""The columns of a bid's price and currency, where their headings do not settle them."""

import re
from collections.abc import Collection

from compliance.core.language import Sentence, joined
from compliance.inputs.headings import Target
from compliance.inputs.meaning.bindings import Bindings, Supply
from compliance.inputs.meaning.needs import Needs
from compliance.inputs.meaning.price_doubts import doubts_about, further_prices
from compliance.inputs.price_terms import MOST_COLUMNS, tax_in
from compliance.inputs.questions import Answer, Question
from compliance.inputs.words import without
from compliance.quantities import bids
from compliance.quantities.currencies import currency_of

_MOST_ANSWERS = 4
_WORDS_OF_TAX = ("tax", "tax_excluded", "tax_included", "net", "gross")  # kinds of words


def bind_prices(found: Bindings, needs: Needs, assumed: Collection[str]) -> None:
    """Asks which column is the price, unless just one can be; and reads a column of currencies by its cells."""
    field = needs.vocabulary.fields.get(bids.PRICE)
    if field is None or not field.money or bids.PRICE not in needs.wanted:
        return
    _bind_currencies(found, needs)
    if bids.PRICE not in found.of:
        _bind_net_or_gross_price(found, needs)
    headed = [supply.position for supply in found.of[bids.PRICE].supplies] if bids.PRICE in found.of else []
    others = further_prices(found, headed)
    is_chosen = not found.settled.isdisjoint(headed) if headed else bids.PRICE in assumed
    if not is_chosen:
        _ask_if_in_doubt(found, needs, headed, others)
    elif others:
        found.notices.append(
            Sentence("not used, though they look like prices: the columns {columns}", columns=found.quoted(others))
        )


def _bind_currencies(found: Bindings, needs: Needs) -> None:
    if bids.CURRENCY in found.of or bids.CURRENCY not in needs.vocabulary.fields:
        return
    unheaded = [position for position, heading in enumerate(found.raw.headings) if not heading]
    for position in [*found.unread(), *unheaded][:MOST_COLUMNS]:
        cells = found.raw.texts_in(position)
        if cells and all(map(currency_of, cells)):
            found.bind(Target(bids.CURRENCY, needs.vocabulary.fields[bids.CURRENCY]), Supply(position))
            return


def _bind_net_or_gross_price(found: Bindings, needs: Needs) -> None:
    """Binds the first column that is headed as a price with its terms of tax, such as "Prix HT"."""
    for position in found.unread()[:MOST_COLUMNS]:
        heading = found.raw.headings[position]
        meaning = needs.vocabulary.resolve(_without_tax(heading)) if tax_in(heading) else None
        if isinstance(meaning, Target) and meaning.name == bids.PRICE:
            found.bind(meaning, Supply(position))
            return


def _without_tax(heading: str) -> str:
    """The heading without its words of tax and the rate.

    >>> _without_tax("Price (excl. 19 % VAT) [EUR]")
    'Price [EUR]'
    """
    for kind in _WORDS_OF_TAX:
        heading = without(kind, heading)
    heading = re.sub(r"[\d.,]+\s*%|\.", "", heading)
    return " ".join(re.sub(r"\(\s*\)|\[\s*\]", "", heading).split())


def _ask_if_in_doubt(found: Bindings, needs: Needs, headed: list[int], others: list[int]) -> None:
    """A unit price must not be ranked against totals, so the price is unknown until the user has chosen."""
    positions = [*headed, *others]
    doubts = [doubt for position in positions[:1] for doubt in doubts_about(found, position)]
    if not others and not doubts:
        return
    found.of.pop(bids.PRICE, None)
    answers = []
    for position in positions:
        found.doubt(Target(bids.PRICE, needs.vocabulary.fields[bids.PRICE]), Supply(position))
        answers.append(
            Answer(
                Sentence("If {column} is", column=found.quoted([position])),
                (needs.map_option(found.raw, position, bids.PRICE),),
            )
        )
    found.settled.update(positions)
    text = Sentence(
        "Which column is the price to rank by? It must be on the same terms as the other bids' prices. "
        "If none is, put such a price into the file."
    )
    found.questions.append(Question(found.raw.file, joined([*doubts, text], " "), tuple(answers[:_MOST_ANSWERS])))
