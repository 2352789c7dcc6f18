"""The entries of the page's drop-down lists."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from babel import Locale, UnknownLocaleError

import compliance
from compliance.core.language import languages
from compliance.outputs import templates
from compliance.quantities.registry import QUANTITIES
from compliance.rulebook.loader import packs
from compliance.wording.decisions import RULE_WORDS


class Menus(NamedTuple):
    """The lists that do not depend on what the user has entered. A mapping gives the label for each value."""

    packs: Mapping[str, str]
    decisions: Mapping[str, str]
    languages: Mapping[str, str]
    templates: list[str]
    spectra: list[str]


def menus() -> Menus:
    return Menus(
        packs=_pack_titles(),
        decisions=RULE_WORDS,
        languages={code: language_name(code) for code in languages()},
        templates=templates.names(),
        spectra=[name for name, quantity in QUANTITIES.items() if quantity.field.bands],
    )


@cache
def _pack_titles() -> dict[str, str]:
    return {name: compliance.load_rules(name).title for name in packs()}


def language_name(code: str) -> str:
    """What a language calls itself. A catalogue may have any name, so one that babel does not know stays as it is.

    >>> language_name("pt-BR"), language_name("house style")
    ('português (Brasil)', 'house style')
    """
    try:
        return Locale.parse(code.replace("-", "_")).get_display_name() or code
    except (UnknownLocaleError, ValueError):
        return code


def column_names(rules: compliance.Rules | None) -> list[str]:
    """What a column can be read as: what the rules need, the uncertainties of that, then the other usual names."""
    needed = [column["name"] for column in rules.columns] if rules else []
    names = list(needed)
    for name in needed:
        names += _uncertainty_names(name)
    # A name with a 0 is that of an extended range of bands, such as C_50_3150, which few tables have.
    names += [name for name, quantity in QUANTITIES.items() if not quantity.field.bands and "0" not in name]
    return list(dict.fromkeys(names))


def _uncertainty_names(name: str) -> list[str]:
    parts = QUANTITIES[name].field.parts if name in QUANTITIES else {}
    return [f"{name}.{key}" for key in ("u", "U", "k") if key in parts]
