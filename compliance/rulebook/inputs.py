"""A rule file's inputs as fields and quantities beside the built-in ones."""

import keyword
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from compliance.core.errors import suggest
from compliance.quantities import fields
from compliance.quantities.evidence import STATED
from compliance.quantities.fields import Field, fold
from compliance.quantities.quantity import Quantity
from compliance.quantities.registry import FIELDS, QUANTITIES, SHARED, is_reserved
from compliance.quantities.u_sources import no_table, stated_u
from compliance.rulebook import models
from compliance.rulebook.expressions import RESERVED
from compliance.rulebook.rules import Place

# The keys that an input may have without making a built-in quantity of its name into something else.
_DESCRIBING_KEYS = {"title", "meaning", "symbol", "aliases", "groups", "unit", "measured", "quantity"}


class Declaration(NamedTuple):
    """What an input adds to the rules: the field that reads it, and a quantity unless it is a plain fact."""

    field: Field
    quantity: Quantity | None = None


def check_name(name: str, place: Place, may_be_built_in: bool = False) -> None:
    """Refuses a name for an input or a value that an expression could not use, or that is taken."""
    if not (name.isascii() and name.isidentifier()) or keyword.iskeyword(name) or name in RESERVED:
        raise place.error(
            f"'{name}' cannot be a name. Use letters a to z, digits and _, and no word of the rule language."
        )
    if is_reserved(name) and name not in SHARED and not may_be_built_in:
        raise place.error(f"'{name}' is a built-in name. Choose another.")


def give_way(spellings: Iterable[str], fields: dict[str, Field], quantities: dict[str, Quantity]) -> None:
    """Removes each name that became built in after the first release and is spelt like a rule file's own.

    The file may be older than the name, and must keep its verdicts.
    """
    taken = {fold(spelling) for spelling in spellings}
    for name, built_in in FIELDS.items():
        if fields.get(name) is built_in and not is_reserved(name) and fold(name) in taken:
            del fields[name]
            quantities.pop(name, None)


def declare(name: str, written: models.Input, place: Place) -> Declaration:
    """Checks an input, and gives its field and its quantity."""
    repeats_built_in = _repeats_built_in(name, written)
    check_name(name, place, may_be_built_in=repeats_built_in and written.quantity in (None, name))
    if written.quantity or repeats_built_in:
        return _instance(name, written, place)
    if written.choices:
        return Declaration(_choice(written, place))
    if written.type and written.type != "number":
        return Declaration(Field(written.type, aliases=tuple(written.aliases), own=True))
    if written.measured:
        return _measurand(name, written)
    return Declaration(_number(written))


def _repeats_built_in(name: str, written: models.Input) -> bool:
    """Whether the input only lists a built-in quantity.

    That may add aliases, but it must never turn the quantity into a fact without a guard band.
    """
    only_describes = written.model_fields_set <= _DESCRIBING_KEYS
    return name in QUANTITIES and only_describes and (is_reserved(name) or written.quantity == name)


def _instance(name: str, written: models.Input, place: Place) -> Declaration:
    """A built-in quantity, under its own name or as a further instance such as `L_WA_outlet`."""
    base = written.quantity or name
    if base not in QUANTITIES:
        raise place.error(f"unknown quantity '{base}'. {suggest(base, QUANTITIES)}")
    quantity = QUANTITIES[base]
    if quantity.grades and name != base:
        raise place.error(f"a class is judged on its rating. Declare an instance of {quantity.grades.rating} instead.")
    if written.unit and written.unit.replace("(A)", "") != quantity.field.unit:
        raise place.error(f"{base} has its own unit, which is not '{written.unit}'. Remove unit.")
    field = quantity.field.but(aliases=tuple(written.aliases))
    if name != base:
        # Only the quantity itself has a spectrum to take its bands.
        field = field.but(parts={key: part for key, part in field.parts.items() if key != fields.BY_BAND})
    return Declaration(field, replace(quantity, field=field))


def _choice(written: models.Input, place: Place) -> Field:
    meanings = []
    mentions: dict[str, str] = {}
    for option, choice in written.written_out_choices.items():
        meanings += [(spelling, option) for spelling in (option, *choice.aliases)]
        mentions |= dict.fromkeys(choice.mentions, option)
    field = fields.choice(
        [], dict(meanings), aliases=tuple(written.aliases), own=True, mentions=mentions, groups=written.groups
    )
    by_folded = {field.fold(spelling): option for spelling, option in meanings}
    if clashes := [spelling for spelling, option in meanings if by_folded[field.fold(spelling)] != option]:
        raise place.error(
            f"the choice '{clashes[0]}' cannot be told from another, as case and spacing are ignored. Rename it."
        )
    return field


def _number(written: models.Input) -> Field:
    return fields.number(
        written.unit or "",
        written.min if written.above is None else written.above,
        written.max if written.below is None else written.below,
        open_low=written.above is not None,
        open_high=written.below is not None,
        aliases=tuple(written.aliases),
        own=True,
    )


def _measurand(name: str, written: models.Input) -> Declaration:
    """A measured number that no standard covers, so that each product must state its u."""
    unit = written.unit or ""
    field = _number(written).but(parts=fields.stated_uncertainty(unit) | fields.series(unit))
    quantity = Quantity(name, name, field, since=None, sources=(STATED,), u_sources=(stated_u, no_table()), places=2)
    return Declaration(field, quantity)
