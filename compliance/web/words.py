"""The page's language, and the engine's sentences as the page shows them."""

import hashlib
import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from babel import Locale, UnknownLocaleError
from markupsafe import Markup

from compliance.core.errors import ComplianceError
from compliance.core.language import Phrase, current_language, glossed_prose, grouped, in_quotes, languages, worded
from compliance.outputs import pages
from compliance.outputs.check_pictures import check_picture
from compliance.outputs.demands import capitalised
from compliance.outputs.subscripts import pieces_of
from compliance.outputs.words import word
from compliance.quantities import glossary
from compliance.rulebook.models import in_language

# The control that stands for each of the command's options.
CONTROLS = {
    "map": Phrase("How the columns are read"),
    "set": Phrase("Values to assume"),
    "bands": Phrase("The frequency columns hold"),
    "sheet": Phrase("Sheet of the workbook"),
    "decimal": Phrase("Decimal sign"),
    "encoding": Phrase("Character set"),
    "method": Phrase("Method of measurement"),
    "quantity": Phrase("What was measured"),
}
_OPTION = re.compile(rf"--({'|'.join(CONTROLS)})\b(?: (?:comma|point|\S+=\S+))?")
_LEADS = {
    "unreadable_file": Phrase("A file cannot be read."),
    "too_large": Phrase("This is too large for the page."),
    "invalid_rules": Phrase("The requirements are not understood."),
    "invalid_data": Phrase("The data cannot be used as they are laid out."),
    "no_products": Phrase("Nothing was found in the data to work on."),
    "not_declarable": Phrase("The document cannot be issued yet."),
    "cannot_write": Phrase("The document cannot be made on this computer."),
}
_ANY_OTHER_LEAD = Phrase("An entry cannot be used.")


class Problem(NamedTuple):
    """What the page says of an error. The engine's own `detail` is in English."""

    lead: str
    detail: str = ""


def problem(error: ComplianceError) -> Problem:
    return Problem(worded(_LEADS.get(error.code, _ANY_OTHER_LEAD)), with_controls(glossed_prose(str(error))))


def with_controls(text: str) -> str:
    """A sentence with the page's controls in place of the command's options.

    Example:
        >>> with_controls("say which with --decimal comma or --decimal point")
        'say which with “Decimal sign”'
    """
    text = re.sub(r"(--decimal) comma \S+ --decimal point", r"\1", worded(text))
    text = re.sub(r"--bands \w+(?:, or --bands \w+)*", "--bands", text)
    return _OPTION.sub(lambda option: in_quotes(worded(CONTROLS[option[1]])), text)


def without_subscripts(text: str) -> str:
    """For a place that cannot lower them, such as an entry of a list.

    Example:
        >>> without_subscripts("L_WA and α_w")
        'LWA and αw'
    """
    return "".join(piece for piece, _is_lowered in pieces_of(worded(text)))


def _sentence(text: str) -> Markup:
    text = with_controls(text)
    starts_with_a_file = "." in text.partition(" ")[0].rstrip(".")
    return pages.symbols(text if starts_with_a_file else capitalised(text))


def page_language(chosen: str | None, preferred: Sequence[str]) -> str:
    """The first of these that the page speaks, or else English. `de-AT` counts as `de`."""
    known = languages()
    wanted = (code for each in filter(None, (chosen, *preferred)) for code in (each, each.partition("-")[0].lower()))
    return next((code for code in wanted if code in known), "en")


def language_names() -> dict[str, str]:
    """What each language calls itself. A catalogue whose name babel does not know keeps that name."""
    names = {}
    for code in languages():
        try:
            names[code] = capitalised(Locale.parse(code.replace("-", "_")).get_display_name() or code)
        except (UnknownLocaleError, ValueError):
            names[code] = code
    return names


def said(texts: Mapping[str, str]) -> str:
    """One of the glossary's texts, in the page's language."""
    return in_language(dict(texts), current_language())


def _meaning(name: str) -> str:
    return said(glossary.entry(name).meaning)


def _as_id(name: str) -> str:
    """An element's id for a field's name, which may hold any of the user's text."""
    return "f" + hashlib.sha256(name.encode(errors="replace")).hexdigest()[:10]


FILTERS: dict[str, Callable[..., Any]] = {
    "as_id": _as_id,
    "word": word,
    "symbols": pages.symbols,
    "sentence": _sentence,
    "flat": without_subscripts,
    "worded": worded,
    "capital": capitalised,
    "grouped": grouped,
    "number": pages.shown_number,
    "meaning": _meaning,
}
GLOBALS: dict[str, Any] = {
    "_": pages.translated,
    "language": current_language,
    "language_names": language_names,
    "check_picture": check_picture,
    "controls": CONTROLS,
}
