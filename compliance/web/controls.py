"""The control for a value of a product, in the words of the glossary and the rules."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import NamedTuple

from compliance.core.language import _, glossed, glossed_choice, number
from compliance.outputs.demands import capitalised
from compliance.quantities import glossary
from compliance.quantities.fields import Field
from compliance.rulebook.rules import Rulebook
from compliance.web.words import said

# The single numbers that a limit can be set on without writing rules.
USUAL_QUANTITIES = (
    *("alpha_w", "NRC", "SAA", "DL_alpha", "L_WA", "L_WAd", "L_pA", "L_pAd", "L_pCpeak"),
    *("R_w", "R_w+C", "R_w+C_tr", "R_prime_w", "R_prime_w+C", "R_prime_w+C_tr", "D_nTw", "D_nTw+C", "D_nTw+C_tr"),
    *("D_nw", "STC", "L_nw", "L_prime_nw", "L_nTw", "Delta_L_w", "IIC"),
)
_LONG_LIST = 12  # of choices, which are then sorted


class Control(NamedTuple):
    name: str  # of the form's field
    label: str
    hint: str = ""  # what the label means
    unit: str = ""
    options: Mapping[str, str] | None = None  # the label of each value, for a list
    lines: int = 1
    is_required: bool = False
    is_lacking: bool = False


def title_with_symbol(rules: Rulebook, name: str) -> str:
    """Such as "Sound power level (L_WA)". A name that the glossary lacks stands as documents have it."""
    with suppress(KeyError):
        entry = rules.entry(name)
        owner, _dot, key = name.partition(".")
        title = capitalised(said(entry.title))
        if key:
            return f"{title} ({glossed(owner)})"
        is_a_symbol = name in rules.quantities and entry.symbol not in title and entry.symbol != name.lower()
        return f"{title} ({entry.symbol})" if is_a_symbol and name == rules.quantities[name].name else title
    return capitalised(glossed(name))


def titles(rules: Rulebook, names: Iterable[str]) -> dict[str, str]:
    return {name: title_with_symbol(rules, name) for name in names}


def _field_of(rules: Rulebook, name: str) -> Field:
    owner, *keys = name.split(".")
    field = rules.fields[owner]
    for key in keys:
        field = (field.child(key) or (key, field))[1]
    return field


def _options(rules: Rulebook, name: str, field: Field) -> dict[str, str] | None:
    owner, _dot, key = name.partition(".")
    if field.kind == "flag":
        return {"yes": _("yes"), "no": _("no")}
    if field.words:
        return {
            word: f"{glossed_choice(name, word)} ({number(size)} {field.unit})" for word, size in field.words.items()
        }
    if field.kind != "choice":
        return None
    options = [option for option in field.options if option]
    if key == "method":
        is_power = (rules.fields[owner].band or rules.fields[owner]).power
        options = [option for option in options if option.startswith("ISO 112") != is_power]
    labelled = {option: capitalised(glossed_choice(name, option)) for option in options}
    is_long = len(labelled) > _LONG_LIST and not key
    return dict(sorted(labelled.items(), key=lambda item: item[1].casefold())) if is_long else labelled


def control(rules: Rulebook, name: str, prefix: str = "value:") -> Control:
    """The control for an input, a quantity, or one of its attributes or bands."""
    field = _field_of(rules, name)
    hint = ""
    with suppress(KeyError):
        hint = said(rules.entry(name).meaning)
    options = _options(rules, name, field)
    return Control(prefix + name, title_with_symbol(rules, name), hint, "" if options else field.unit, options)


def explained(name: str, label: str, term: str, unit: str = "") -> Control:
    """A control whose hint is the glossary's meaning of `term`."""
    return Control(name, label, said(glossary.entry(term).meaning), unit)
