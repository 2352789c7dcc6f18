"""A rule file's inputs as fields and quantities beside the built-in ones."""

import keyword
from collections.abc import Iterable
from dataclasses import replace

from compliance.core.errors import ComplianceError, suggest
from compliance.quantities import fields
from compliance.quantities.evidence import STATED
from compliance.quantities.fields import Field, fold
from compliance.quantities.quantity import Quantity
from compliance.quantities.registry import FIELDS, QUANTITIES, SHARED, is_reserved
from compliance.quantities.u_sources import no_table, stated_u
from compliance.rulebook import models
from compliance.rulebook.expressions import RESERVED
from compliance.rulebook.rules import Place


def check_name(name: str, place: Place, may_be_built_in: bool = False) -> None:
    if not (name.isascii() and name.isidentifier()) or keyword.iskeyword(name) or name in RESERVED:
        cause = f"'{name}' cannot be a name. Use letters a to z, digits and _, and no word of the rule language."
    elif is_reserved(name) and name not in SHARED and not may_be_built_in:
        cause = f"'{name}' is a built-in name. Choose another."
    else:
        return
    raise ComplianceError(cause, place.file, place.line)


def give_way(spellings: Iterable[str], fields: dict[str, Field], quantities: dict[str, Quantity]) -> None:
    """Removes each name that became built in after the first release and is spelt like a rule file's own.

    The file may be older than the name, and must keep its verdicts.
    """
    taken = {fold(spelling) for spelling in spellings}
    for name in [name for name, field in FIELDS.items() if fields.get(name) is field and not is_reserved(name)]:
        if fold(name) in taken:
            del fields[name]
            quantities.pop(name, None)


def declare(name: str, written: models.Input, place: Place) -> tuple[Field, Quantity | None]:
    # Listing a built-in quantity may add aliases, but must never turn it into a fact without a guard band.
    only_describes = written.model_fields_set <= {"title", "meaning", "aliases", "unit", "measured", "quantity"}
    repeats_built_in = name in QUANTITIES and only_describes and (is_reserved(name) or written.quantity == name)
    check_name(name, place, repeats_built_in and written.quantity in (None, name))
    aliases = tuple(written.aliases)
    if base := written.quantity or (name if repeats_built_in else None):
        if base not in QUANTITIES:
            raise ComplianceError(f"unknown quantity '{base}'. {suggest(base, QUANTITIES)}", place.file, place.line)
        quantity = QUANTITIES[base]
        if quantity.grades and name != base:
            cause = f"a class is judged on its rating. Declare an instance of {quantity.grades[0]} instead."
            raise ComplianceError(cause, place.file, place.line)
        if written.unit and written.unit.replace("(A)", "") != quantity.field.unit:
            cause = f"{base} has its own unit, which is not '{written.unit}'. Remove unit."
            raise ComplianceError(cause, place.file, place.line)
        field = quantity.field.but(aliases=aliases)
        if name != base:
            # Only the quantity itself has a spectrum to take its bands.
            field = field.but(parts={key: part for key, part in field.parts.items() if key != fields.BY_BAND})
        return field, replace(quantity, field=field)
    if written.choices:
        meanings = [(text, option) for option, others in written.choice_spellings.items() for text in (option, *others)]
        field = fields.choice([], dict(meanings), aliases=aliases, own=True)
        by_folded = {field.fold(text): option for text, option in meanings}
        if clash := next((text for text, option in meanings if by_folded[field.fold(text)] != option), None):
            cause = f"the choice '{clash}' cannot be told from another, as case and spacing are ignored. Rename it."
            raise ComplianceError(cause, place.file, place.line)
        return field, None
    if written.type not in (None, "number"):
        return Field(written.type or "text", aliases=aliases, own=True), None
    unit = written.unit or ""
    field = fields.number(
        unit,
        written.min if written.above is None else written.above,
        written.max if written.below is None else written.below,
        open_low=written.above is not None,
        open_high=written.below is not None,
        aliases=aliases,
        own=True,
    )
    if not written.measured:
        return field, None
    field = field.but(parts=fields.stated_uncertainty(unit))
    return field, Quantity(name, name, field, since=None, sources=(STATED,), u_sources=(stated_u, no_table()), places=2)
