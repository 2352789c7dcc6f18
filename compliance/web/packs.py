"""The shipped rule packs. They never change, so each is loaded once."""

from functools import cache

import compliance
from compliance.api import for_the_page
from compliance.core.errors import ComplianceError, shorten, suggest
from compliance.rulebook.loader import packs
from compliance.rulebook.search import matching_phrase


def pack_named(name: str) -> compliance.Rules:
    """Lets only a shipped pack's id through, since the API would take any other text for a path."""
    if name not in packs():
        cause = f"rules: '{shorten(name)}' is no shipped pack, and no file was sent. {suggest(name, packs())}"
        raise ComplianceError(cause, code="file_not_found")
    return _loaded(name)


@cache
def _loaded(name: str) -> compliance.Rules:
    return compliance.load_rules(name)


def packs_for(product: str) -> dict[str, str]:
    """The title of each pack that is for this kind of product, by its id; of all packs for an empty text."""
    books = {name: for_the_page.book(_loaded(name)) for name in packs()}
    found = {name: book for name, book in books.items() if not product.strip() or matching_phrase(book, product[:200])}
    return dict(sorted(((name, book.title) for name, book in found.items()), key=lambda item: item[1].casefold()))
