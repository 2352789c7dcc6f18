"""The names of the rules as people read them: symbols and titles, from the glossary and the rule file."""

from compliance.core.language import _, current_language, glossed, worded
from compliance.quantities import glossary
from compliance.quantities.fields import BY_BAND, Field
from compliance.rulebook.input_model import with_spaces
from compliance.rulebook.models import in_language
from compliance.rulebook.rules import Rulebook


def label(rules: Rulebook, name: str) -> str:
    """How a name stands in a sentence: as its symbol, else as its title, else as it is written."""
    described = rules.values[name].written if name in rules.values else rules.inputs.get(name, (None,))[0]
    if described is not None and (own := described.symbol or rules.translated(described.title)):
        return own
    quantity = rules.quantities.get(name)
    if quantity and quantity.name == name:
        return worded(quantity.symbol)
    if described is None and (name in rules.fields or name in rules.bid_fields) and not name.startswith("sigma"):
        return title_of(rules, name)
    return _untitled(name)


def title_of(rules: Rulebook, name: str) -> str:
    """A name's title in the current language."""
    try:
        title = in_language(dict(rules.entry(name).title), current_language())
    except KeyError:
        title = name
    return _untitled(name) if title == name else title


def _untitled(name: str) -> str:
    """A name that has no words of its own. One that is written like a symbol, as T_mid is, stays one."""
    first, _underscore, _rest = name.partition("_")
    if first == "sigma":
        return name.replace("sigma", "σ")
    return name if len(first) == 1 else with_spaces(name)


def path_in_words(rules: Rulebook, path: str) -> str:
    """A name with what stands under it: bands, attributes and positions in a list.

    Example:
        >>> from compliance.rulebook.loader import built_in_names
        >>> for path in ("alpha_s.500", "L_WA.method", "L_WAd.tests.2", "reverberation.empty.T.500"):
        ...     print(path_in_words(built_in_names(), path))
        α_s (500 Hz)
        measurement method (L_WA)
        verification tests no. 2 (L_WAd)
        reverberation time (empty room, 500 Hz)
    """
    owner, *keys = path.split(".")
    field = rules.fields.get(owner)
    # Raw data are known by their parts, so the group's own name adds nothing.
    is_raw_data = bool(keys) and field is not None and field.kind == "group"
    titles = [] if is_raw_data else [label(rules, owner)]
    bands = []
    for key in keys:
        if key.isdigit() and field is not None and field.bands:
            bands.append(f"{key} Hz")
        elif key.isdigit() and titles:
            titles[-1] = _("{name} no. {number}", name=titles[-1], number=key)
        elif key != BY_BAND:
            titles.append(_part_in_words(key))
        field = _under(field, key)
    *owners, subject = titles or [label(rules, owner)]
    about = ", ".join([*owners, *bands])
    return f"{subject} ({about})" if about else subject


def _under(field: Field | None, key: str) -> Field | None:
    if field is None:
        return None
    return field.band if key.isdigit() and field.bands else field.parts.get(key)


def _part_in_words(key: str) -> str:
    titles = {} if key.startswith("sigma") else glossary.part_titles(key)
    return in_language(dict(titles), current_language()) if titles else _untitled(key)


def budget_input_in_words(name: str) -> str:
    """An input of a laboratory's budget, such as `empty.T`. Call it while names are glossed."""
    return glossed(f"reverberation.{name}")
