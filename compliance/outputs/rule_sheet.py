"""A rulebook for people: what each requirement demands, how it is decided, and the columns that it needs."""

from typing import Any

from compliance.core.language import _
from compliance.outputs import form_columns
from compliance.rulebook.models import Decision
from compliance.rulebook.rules import Requirement, Rulebook
from compliance.wording.decisions import describe_decision


def columns(rules: Rulebook) -> list[dict[str, Any]]:
    """The columns of the rules' form, as the plain dictionaries that users get."""
    return [dict(column) for column in form_columns.columns(rules)]


def statement(requirement: Requirement) -> str:
    """What a requirement demands, in the rule file's own expressions."""
    verify = requirement.written.verify
    if not verify:
        return requirement.terms["require"].text
    terms = [f"{key} {node.text}" for key, node in requirement.terms.items() if key != "quantity"]
    return "; ".join([f"verify {verify.quantity} ({verify.procedure})", *terms])


def decision_of(requirement: Requirement, decision: Decision, rules: Rulebook) -> str:
    """In words, how uncertainty enters a requirement's verdict. `decision` counts only where something is measured."""
    if requirement.written.verify:
        return _("the verification procedure, without a guard band")
    names = [name for name in rules.names_in(requirement.terms.values()) if name in rules.quantities]
    if not any(rules.quantities[name].u_sources or rules.quantities[name].grades for name in names):
        return _("declared values and facts are compared as they stand")
    return describe_decision(decision)
