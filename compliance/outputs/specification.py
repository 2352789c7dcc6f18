"""What each requirement demands, in words and symbols, as reports state it."""

from collections.abc import Collection, Mapping
from datetime import date
from typing import NamedTuple

from compliance.core.language import _, capitalised, glossed, glossed_prose, number, with_unit, worded
from compliance.rulebook import nodes
from compliance.rulebook.rules import Case, Clause, Requirement, Rulebook, Value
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
            when=_where_it_applies(rules, requirement, on),
            source=rules.translated(requirement.written.source),
            decision=decisions[requirement.id],
        )
    return specified


def _where_it_applies(rules: Rulebook, requirement: Requirement, on: date) -> str | None:
    parts = []
    if requirement.lots:
        parts.append(_("applies only to: {lots}", lots=", ".join(requirement.lots)))
    if requirement.when:
        parts.append(_("applies only where `{when}`", when=requirement.when.text))
    for clause in requirement.exempt:
        if clause.written.in_force(on):
            parts.append(_("exception: {reason}", reason=_exception(rules, clause)))
    return "; ".join(parts) or None


def _exception(rules: Rulebook, clause: Clause) -> str:
    """A pack's reason says where it holds. A user's own may not, so its condition follows."""
    reason = glossed_prose(rules.translated(clause.written.because))
    return reason if clause.written.source or rules.has_a_pack else f"{reason} ({glossed(clause.when.text)})"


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
        lines.append(procedure_in_words(verify, terms))
        if "retest_when" in terms:
            lines.append(
                _("further units are tested only on this condition: {condition}", condition=terms["retest_when"])
            )
        if verify.whole_decibels:
            lines.append(_("the declared level and each result are rounded to a whole decibel"))
        return [worded(capitalised(line)) for line in lines]
    condition = requirement.terms["require"]
    return _by_case(rules, requirement, on) or [words.line(condition.text), *_definitions(rules, condition, on)]


def _definitions(rules: Rulebook, condition: nodes.Node, on: date) -> list[str]:
    """The numbers that a condition names, as far as their tables are short."""
    lines = []
    for name in dict.fromkeys(node.name for node in condition.walk() if isinstance(node, nodes.ValueRef)):
        if rules.values[name].type == "number":
            lines += _with_each_case(rules, f"{glossed(name)} =", rules.values[name], on)
    return lines


def _with_each_case(rules: Rulebook, start: str, value: Value, on: date) -> list[str]:
    cases = [case for case in value.cases if case.written.in_force(on)]
    if len(cases) > _MOST_CASES:
        return []
    lines = [f"{start} {_limit_of(rules, value, case, is_alone=len(cases) == 1)}" for case in cases]
    may_overlap = sum(case.when != nodes.TRUE for case in cases) > 1
    return [*lines, _("(the first line that fits counts)")] if may_overlap else lines


def _by_case(rules: Rulebook, requirement: Requirement, on: date) -> list[str]:
    """`L_WA <= limit` with the limit written out, as in "L_WA ≤ 65 dB, for rated heat output up to 6 kW"."""
    condition = requirement.terms["require"]
    if not isinstance(condition, nodes.Compare):
        return []
    subject, limit = condition.children
    if not isinstance(limit, nodes.ValueRef):
        return []
    start = f"{_subject(rules, requirement, subject)} {_PRINTED_SIGNS.get(condition.sign, condition.sign)}"
    return _with_each_case(rules, start, rules.values[limit.name], on)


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
