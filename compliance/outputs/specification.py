"""What each requirement demands, in words and symbols, as reports state it."""

from collections.abc import Collection, Mapping
from datetime import date
from typing import NamedTuple

from compliance.core.language import _, capitalised, glossed, glossed_prose, number, with_unit, worded
from compliance.rulebook import nodes
from compliance.rulebook.rules import Case, Requirement, Rulebook, Value
from compliance.wording.cases import case_in_words
from compliance.wording.expressions import InWords
from compliance.wording.procedures import procedure_in_words

_MOST_CASES = 8  # of a longer table, each result gives its own row
_PRINTED_SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}


class Specified(NamedTuple):
    """One requirement, as a report lists it."""

    id: str
    number: int  # by which the report's tables refer to it
    name: str
    demands: list[str]
    when: str | None
    source: str
    decision: str


def requirement_name(rules: Rulebook, requirement: Requirement) -> str:
    """What people are shown of a requirement: its title, else the id that its author gave it, else what it demands."""
    if title := rules.translated(requirement.written.title):
        return glossed_prose(title)
    if rules.is_plain:
        return " – ".join([*requirement.lots, InWords(rules).line(requirement.terms["require"].text)])
    return requirement.id


def requirement_names(rules: Rulebook) -> dict[str, str]:
    """The name of each requirement, by its id."""
    return {requirement.id: requirement_name(rules, requirement) for requirement in rules.requirements}


def specification(
    rules: Rulebook, decisions: Mapping[str, str], applied: Collection[str], on: date
) -> dict[str, Specified]:
    """The requirements with the `applied` ids, by id. `decisions` has the decision rule of each, in words."""
    specified = {}
    for position, requirement in enumerate((each for each in rules.requirements if each.id in applied), 1):
        specified[requirement.id] = Specified(
            id=requirement.id,
            number=position,
            name=requirement_name(rules, requirement),
            demands=_demands(rules, requirement, on),
            when=_where_it_applies(rules, requirement),
            source=rules.translated(requirement.written.source),
            decision=decisions[requirement.id],
        )
    return specified


def _where_it_applies(rules: Rulebook, requirement: Requirement) -> str | None:
    parts = []
    if requirement.lots:
        parts.append(_("applies only to: {lots}", lots=", ".join(requirement.lots)))
    if requirement.when:
        parts.append(_("applies only where `{when}`", when=requirement.when.text))
    return "; ".join(parts) or None


def _demands(rules: Rulebook, requirement: Requirement, on: date) -> list[str]:
    """One line, or one for each row of a short table of limits."""
    words = InWords(rules)
    if verify := requirement.written.verify:
        terms = {key: words.line(node.text) for key, node in requirement.terms.items() if key != "paperwork"}
        lines = (
            [_("the paperwork is checked first, and a fault in it is final")]
            if "paperwork" in requirement.terms
            else []
        )
        return [worded(capitalised(line)) for line in (*lines, procedure_in_words(verify, terms))]
    condition = requirement.terms["require"]
    return _by_case(rules, requirement, on) or [words.line(condition.text)]


def _by_case(rules: Rulebook, requirement: Requirement, on: date) -> list[str]:
    """`L_WA <= limit` with the limit written out, as in "L_WA ≤ 65 dB, for rated heat output up to 6 kW"."""
    condition = requirement.terms["require"]
    if not isinstance(condition, nodes.Compare):
        return []
    subject, limit = condition.children
    if not isinstance(limit, nodes.ValueRef):
        return []
    value = rules.values[limit.name]
    cases = [case for case in value.cases if case.written.in_force(on)]
    if len(cases) > _MOST_CASES:
        return []
    start = f"{_subject(rules, requirement, subject)} {_PRINTED_SIGNS.get(condition.sign, condition.sign)}"
    return [f"{start} {_limit_of(rules, value, case, is_alone=len(cases) == 1)}" for case in cases]


def _subject(rules: Rulebook, requirement: Requirement, subject: nodes.Node) -> str:
    """A further instance of a quantity, such as the level outdoors, has that quantity's symbol.

    The requirement's title then says which it is.
    """
    quantity = rules.quantities.get(subject.text)
    is_an_instance = quantity is not None and quantity.name != subject.text
    if quantity and is_an_instance and requirement.written.title and not rules.inputs[subject.text][0].symbol:
        return quantity.symbol
    return glossed(subject.text)


def _limit_of(rules: Rulebook, value: Value, case: Case, is_alone: bool) -> str:
    limit = (
        with_unit(number(case.value.value), value.unit)
        if isinstance(case.value, nodes.Number)
        else glossed(case.value.text)
    )
    if case.when != nodes.TRUE:
        return f"{limit}, {case_in_words(rules, value, case, with_source=False)}"
    return limit if is_alone else f"{limit}, {_('otherwise')}"
