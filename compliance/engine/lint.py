"""Finds gaps, dead cases and impossible requirements by running the evaluator on probes around every breakpoint."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import partial
from typing import Literal

import polars as pl

from compliance.core.errors import shorten
from compliance.core.language import number
from compliance.core.plan import ALWAYS, any_of
from compliance.engine.applicability import applicability
from compliance.engine.evaluator import Evaluator
from compliance.engine.probes import Probes, make_probes
from compliance.quantities.quantity import makings
from compliance.quantities.u_sources import Floor
from compliance.rulebook.models import Dated, Decision
from compliance.rulebook.nodes import Junction, Node, ValueRef
from compliance.rulebook.rules import Case, Place, Requirement, Rulebook, Value
from compliance.rulebook.texts import unused_translations

FindingKind = Literal[
    "unused",  # no requirement needs an input or a value, or no text a translation
    "gap",  # a requirement needs a value for some product that none of its cases covers
    "unreachable",  # no product takes a case, or falls under a requirement
    "impossible",  # no product can pass a requirement
    "needs_own_u",  # only a product whose own u is below the standard's can pass a requirement
]


@dataclass(frozen=True)
class Finding:
    """Something in a rule file that its author is unlikely to have meant."""

    kind: FindingKind
    place: Place
    text: str

    def __str__(self) -> str:
        return f"{self.place.file}, line {self.place.line}: {self.text}"


def lint(rules: Rulebook, today: date) -> list[Finding]:
    """The findings in the order of their lines. Of included files, only gaps are told: they cost products a verdict."""
    own_file = rules.files[0].name
    findings = [*_unused_inputs(rules), *_unused_translations(rules), *_about_values(rules, today)]
    for requirement in rules.requirements:
        if requirement.place.file == own_file:
            findings += _about_requirement(rules, requirement, today)
    told = [finding for finding in findings if finding.place.file == own_file or finding.kind == "gap"]
    return sorted(told, key=lambda finding: finding.place.line or 0)


def _unused_inputs(rules: Rulebook) -> Iterator[Finding]:
    names = rules.names_in(rules.nodes)
    needed = set(names)
    for need in rules.declaration.needs if rules.declaration else ():
        needed.update(need.written.fields, need.written.one_of)
    for name in names:
        needed.update(_related(rules, name))
    for name, (_written, place) in rules.inputs.items():
        if name not in needed:
            yield Finding("unused", place, f"unused: no requirement needs the input {name}. Use it or remove it.")


def _unused_translations(rules: Rulebook) -> Iterator[Finding]:
    """A text that was changed without its translation would silently be shown untranslated."""
    for text in unused_translations(rules):
        cause = f"unused: the file has no text '{shorten(text)}' to translate. Correct the translation or remove it."
        yield Finding("unused", Place(rules.files[0].name, rules.translations_line), cause)


def _related(rules: Rulebook, name: str) -> list[str]:
    """The inputs that a quantity can be worked out from."""
    if name not in rules.quantities:
        return []
    quantity = rules.quantities[name]
    related = [*makings(quantity, rules.quantities, checks_too=True), *(each.name for each in quantity.companions)]
    return [source + name.removeprefix(quantity.name) for source in related]


def _about_values(rules: Rulebook, today: date) -> Iterator[Finding]:
    used = rules.values_in(rules.nodes)
    for name, value in rules.values.items():
        if name not in used:
            yield Finding("unused", value.place, f"unused: no requirement needs the value {name}. Use it or remove it.")
        if value.written.cases:
            yield from _about_cases(rules, value, today)


def _nodes_of(requirements: Sequence[Requirement]) -> Iterator[Node]:
    for requirement in requirements:
        yield from requirement.nodes


def _dates(rules: Rulebook, today: date) -> list[date]:
    """A day in each period that the rules tell apart, the latest first."""
    dated: list[Dated] = [requirement.written for requirement in rules.requirements]
    for value in rules.values.values():
        dated += [case.written for case in value.cases]
    changes: set[date] = set()
    for each in dated:
        changes.update(_changes(each))
    if not changes:
        return [today]
    return [*sorted(changes, reverse=True), min(changes) - timedelta(1)]


def _changes(dated: Dated) -> Iterator[date]:
    """The first day on which something is in force, and the first on which it no longer is."""
    if dated.valid_from and dated.valid_from > date.min:
        yield dated.valid_from
    if dated.valid_until and dated.valid_until < date.max:
        yield dated.valid_until + timedelta(1)


@dataclass(frozen=True)
class _Coverage:
    """How the cases of a named value share out the probes of their conditions on one day."""

    on: date
    taken: set[Case]  # by at least one product
    covers_all: bool
    exhaustive: bool


def _about_cases(rules: Rulebook, value: Value, today: date) -> Iterator[Finding]:
    """The first gap between a value's cases, and each case that no product takes in any period."""
    periods = [_coverage(rules, value, on) for on in _dates(rules, today)]
    for period in periods:
        if period.covers_all:
            continue
        if product := _uncovered_product(rules, value, period.on, today):
            text = f"gap: no case of {value.name} covers {product}. Add a case, or narrow the requirement."
            yield Finding("gap", value.place, text)
            break
    if all(period.exhaustive for period in periods):
        yield from _unreachable_cases(value, periods)


def _coverage(rules: Rulebook, value: Value, on: date) -> _Coverage:
    probes = make_probes(rules, [case.when for case in value.cases], on)
    chosen = probes.evaluator.cases(value).chosen
    masks = probes.where([when for when, _case in chosen])
    taken = {case for (_when, case), mask in zip(chosen, masks, strict=True) if mask.any()}
    covers_all = pl.DataFrame(masks).select(pl.any_horizontal(pl.all()).all()).item()
    return _Coverage(on, taken, covers_all, probes.exhaustive)


def _unreachable_cases(value: Value, periods: Sequence[_Coverage]) -> Iterator[Finding]:
    for position, case in enumerate(value.cases, 1):
        if not any(case in period.taken for period in periods):
            text = f"unreachable: case {position} of {value.name} is never the first to match. Remove or move it."
            yield Finding("unreachable", case.place, text)


def _uncovered_product(rules: Rulebook, value: Value, on: date, today: date) -> str:
    """Describes a product that needs the value on that day and matches none of its cases. Empty if there is none."""
    users = [requirement for requirement in rules.requirements if value.name in rules.values_in(requirement.nodes)]
    conditions = [case.when for case in value.cases]
    probes = make_probes(rules, [*conditions, *_gates(rules, users, value.name)], on)
    evaluator = probes.evaluator
    matched = any_of(evaluator.condition(case.when).holds for case in value.cases if case.written.in_force(on))
    (mask,) = probes.where([~matched & _needed_by(evaluator, users, value.name)])
    if not mask.any():
        return ""
    product = probes.example(mask, rules.names_in(conditions))
    return product if on == today else f"{product} on {on}"


def _gates(rules: Rulebook, users: Sequence[Requirement], name: str) -> list[Node]:
    """The conditions that decide whether a product comes to need the value `name` at all."""
    gates: list[Node] = []
    for user in users:
        gates += user.scope
    for other in rules.values.values():
        if name in rules.values_in(other.nodes):
            gates += [case.when for case in other.cases]
    for node in rules.reach(_nodes_of(users)):
        gates += _shortcuts(rules, node, name)
    return gates


def _shortcuts(rules: Rulebook, node: Node, name: str) -> list[Node]:
    """The parts of an `and` or an `or` that can settle it without the value `name`."""
    if not isinstance(node, Junction) or name not in rules.values_in([node]):
        return []
    return [part for part in node.parts if name not in rules.values_in([part])]


def _needed_by(evaluator: Evaluator, users: Sequence[Requirement], name: str) -> pl.Expr:
    """Where a requirement needs the value `name`, either to be judged or to know whether it applies."""
    needed = []
    for user in users:
        if user.written.in_force(evaluator.on):
            applies = applicability(evaluator, user, tested=True).holds
            needed.append(applies & _needs(evaluator, list(user.terms.values()), name))
            needed.append(applies.is_null() & _needs(evaluator, user.scope, name))
    return any_of(needed)


def _needs(evaluator: Evaluator, nodes: Sequence[Node], name: str) -> pl.Expr:
    """Where working out `nodes` calls on the value `name`."""
    callers = (node for node in nodes if name in evaluator.rules.values_in([node]))
    return any_of(
        evaluator.row.once(("needs", node, name), partial(_caller_needs, evaluator, node, name)) for node in callers
    )


def _caller_needs(evaluator: Evaluator, node: Node, name: str) -> pl.Expr:
    """Where a node that depends on the value `name` cannot do without it."""
    if isinstance(node, ValueRef):
        return ALWAYS if node.name == name else _value_needs(evaluator, evaluator.rules.values[node.name], name)
    # An `and` is settled by a part that is false, and an `or` by one that is true.
    is_and = isinstance(node, Junction) and node.op == "and"
    settled = (evaluator.condition(part, negated=is_and).holds for part in _shortcuts(evaluator.rules, node, name))
    return evaluator.bind(_needs(evaluator, node.children, name) & ~any_of(settled).fill_null(False))


def _value_needs(evaluator: Evaluator, value: Value, name: str) -> pl.Expr:
    """Where another value needs the value `name`: in the case that it takes, or to choose a case."""
    chosen = evaluator.cases(value).chosen
    undecided = ~any_of(when for when, _case in chosen).fill_null(False)
    in_its_case = [when & _needs(evaluator, [case.value], name) for when, case in chosen]
    to_choose = undecided & _needs(evaluator, [case.when for _when, case in chosen], name)
    return evaluator.bind(any_of([*in_its_case, to_choose]))


def _about_requirement(rules: Rulebook, requirement: Requirement, today: date) -> Iterator[Finding]:
    """Whether a requirement applies to any product, and whether any can pass it, on a day when it is in force."""
    on = next((day for day in (today, *_dates(rules, today)) if requirement.written.in_force(day)), today)
    probes = make_probes(rules, requirement.scope, on)
    if probes.exhaustive and not probes.holds_for_any(applicability(probes.evaluator, requirement, tested=True).holds):
        text = f"unreachable: {requirement.id} applies to no product. Check its when."
        yield Finding("unreachable", requirement.place, text)
    if "require" not in requirement.terms:
        return
    for part in _parts_and_whole(requirement.terms["require"]):
        if finding := _why_nothing_passes(rules, requirement, part, on):
            yield finding
            return


def _parts_and_whole(condition: Node) -> list[Node]:
    """Each part of an `and` must be passable alone, which keeps a range of bands from multiplying the probes."""
    if isinstance(condition, Junction) and condition.op == "and":
        return [*dict.fromkeys(condition.parts), condition]
    return [condition]


def _why_nothing_passes(rules: Rulebook, requirement: Requirement, part: Node, on: date) -> Finding | None:
    """Tries a part of a requirement on products with the smallest u there could be, and then with the standard's."""
    decision = requirement.decision
    best = make_probes(rules, [part], on, own_u=True)
    # Under guarded rejection a large enough u lets any measurement pass.
    if not best.exhaustive or (decision.rule == "guarded_rejection" and best.measurands):
        return None
    if not best.holds_for_any(best.evaluator.condition(part, decision).holds):
        text = f"impossible: {_nothing_passes(requirement, part)}{_set_guard_band(decision, best)}. Relax the limit."
        return Finding("impossible", requirement.place, text)
    if decision.rule == "simple" or not best.measurands:
        return None
    return _why_nothing_passes_with_standard_u(rules, requirement, part, on)


def _why_nothing_passes_with_standard_u(
    rules: Rulebook, requirement: Requirement, part: Node, on: date
) -> Finding | None:
    probes = make_probes(rules, [part], on)
    outcome = probes.evaluator.with_floor(Floor.REQUIRED).condition(part, requirement.decision)
    if probes.holds_for_any(outcome.holds) or not probes.knows_every_u():
        return None
    cause = _nothing_passes(requirement, part)
    guard_bands = probes.column(outcome.details.columns.U).drop_nulls().sort()
    if len(guard_bands):
        cause += f" under a guard band of {number(guard_bands[0], at_most=3)}"
    remedy = "Relax the limit, or choose another decision rule."
    if requirement.decision.uncertainty == "standard":
        return Finding("impossible", requirement.place, f"impossible: {cause}. {remedy}")
    text = f"with the standard's u, {cause}; only a product's own, smaller u can. {remedy}"
    return Finding("needs_own_u", requirement.place, text)


def _nothing_passes(requirement: Requirement, part: Node) -> str:
    text = part.text or requirement.terms["require"].text
    return f"nothing can pass '{text}'"


def _set_guard_band(decision: Decision, probes: Probes) -> str:
    """Names the guard band if the rule file sets its width, and it bears on these products."""
    return f" under a guard band of {number(decision.width)}" if decision.width and probes.measurands else ""
