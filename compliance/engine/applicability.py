"""Whether a requirement applies to a product: its lots, dates, exemptions and `when`, and any tests it verifies."""

from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

import polars as pl

from compliance.core.plan import ALWAYS, NEVER, any_of
from compliance.core.remarks import Remarks, advice, conflict, group, note, warning
from compliance.engine.evaluator import Evaluator
from compliance.engine.judgement import Judgement, combine
from compliance.rulebook.rules import Clause, Requirement
from compliance.wording.cases import about_clause


def applicability(evaluator: Evaluator, requirement: Requirement, tested: bool = False) -> Judgement:
    """Whether a requirement applies, and if not, why. `tested` supposes that a verification has its results."""
    otherwise = _apart_from_its_lots(evaluator, requirement, tested)
    if requirement.in_its_lots is None:
        return otherwise
    # The lot is asked first, so that no exemption or `when` lets off a product whose lot is unknown.
    in_lot = evaluator.selection(requirement.in_its_lots)
    elsewhere = advice("applies only to: {lots}", ~in_lot.holds, lots=", ".join(requirement.lots))
    holds = evaluator.bind(pl.when(in_lot.holds).then(otherwise.holds).when(~in_lot.holds).then(False))
    return Judgement(holds, group(in_lot.remarks, elsewhere, group(otherwise.remarks, when=in_lot.holds)))


def _apart_from_its_lots(evaluator: Evaluator, requirement: Requirement, tested: bool) -> Judgement:
    written = requirement.written
    if not written.in_force(evaluator.on):
        return Judgement(NEVER, _not_in_force(requirement, evaluator.on))
    conditions = _conditions(evaluator, requirement)
    if written.verify and not tested:
        name = f"{written.verify.quantity}.tests"
        has_tests = evaluator.row.readings(name).is_filled
        is_tested = Judgement(has_tests, advice("there are no test results in `{name}`", ~has_tests, name=name))
        if has_tests is NEVER:
            return is_tested
        conditions = [is_tested, *(Judgement(each.holds, group(each.remarks, when=has_tests)) for each in conditions)]
    return combine(evaluator.bind, conditions, every=True) if conditions else Judgement(ALWAYS)


def _not_in_force(requirement: Requirement, on: date) -> Remarks:
    written = requirement.written
    if written.valid_from and on < written.valid_from:
        return advice("applies from {date}", date=written.valid_from)
    return advice("applied until {date}", date=written.valid_until)


def _conditions(evaluator: Evaluator, requirement: Requirement) -> list[Judgement]:
    """That no exemption holds, and that `when` does. Only the first that rules a product out gives its reason."""
    conditions = []
    not_yet_exempt = ALWAYS
    for clause in _in_force(requirement.exempt, requirement, evaluator.on):
        exempt = evaluator.selection(clause.when)
        is_covered = evaluator.bind(~exempt.holds)
        reason = about_clause(evaluator.rules, clause, advice, not_yet_exempt & ~is_covered)
        conditions.append(Judgement(is_covered, group(exempt.remarks, reason)))
        not_yet_exempt = evaluator.bind(not_yet_exempt & is_covered.fill_null(True))
    if requirement.when:
        when = evaluator.selection(requirement.when)
        reason = advice("applies only where `{when}`", not_yet_exempt & ~when.holds, when=requirement.when.text)
        conditions.append(when.saying(reason))
    return conditions


def _in_force(clauses: Iterable[Clause], requirement: Requirement, on: date) -> list[Clause]:
    """Those of a requirement's clauses that count on that day. None does while the requirement itself does not."""
    return [clause for clause in clauses if clause.written.in_force(on) and requirement.written.in_force(on)]


class Contradiction(NamedTuple):
    """Where a product's facts contradict each other, or one of them is unknown so that they might."""

    found: pl.Expr  # never null
    faults: Remarks  # for a check that this leaves indeterminate
    notes: Remarks  # for one that fails all the same


def contradiction(evaluator: Evaluator, requirement: Requirement) -> Contradiction:
    found = []
    faults = []
    notes = []
    for clause in _in_force(requirement.conflicts, requirement, evaluator.on):
        clash = evaluator.selection(clause.when)
        if clash.holds is NEVER:
            continue
        found.append(clash.holds.fill_null(True))
        faults.append(about_clause(evaluator.rules, clause, conflict, clash.holds))
        faults.append(group(clash.remarks, when=clash.holds.is_null()))
        notes.append(about_clause(evaluator.rules, clause, note, clash.holds))
    return Contradiction(evaluator.bind(any_of(found)), group(*faults), group(*notes))


def without_empty_passes(evaluator: Evaluator, requirement: Requirement, scope: Judgement, met: pl.Expr) -> Judgement:
    """The scope without the products that meet the requirement where its `no_pass` says that this proves nothing."""
    for clause in _in_force(requirement.no_pass, requirement, evaluator.on):
        condition = evaluator.selection(clause.when)
        would_pass = evaluator.bind((scope.holds & met).fill_null(False))
        is_empty = evaluator.bind(would_pass & condition.holds)  # unknown where the condition is, and then no pass
        reason = about_clause(evaluator.rules, clause, advice, is_empty)
        remarks = group(scope.remarks, group(condition.remarks, when=is_empty.is_null()), reason)
        scope = Judgement(evaluator.bind(scope.holds & ~is_empty), remarks)
    return scope


def warnings_of(evaluator: Evaluator, requirement: Requirement) -> Remarks:
    """The requirement's warnings, each where its condition is known to hold, whether or not the requirement applies."""
    clauses = _in_force(requirement.warnings, requirement, evaluator.on)
    return group(
        *(about_clause(evaluator.rules, each, warning, evaluator.selection(each.when).holds) for each in clauses)
    )
