"""An authority's tests against a declared value: ISO 4871, and the two stages of ecodesign law.

Each procedure brings its own allowance, so no guard band is added.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import polars as pl

from compliance.acoustics.declaration import acceptability_constant
from compliance.core.language import _, current_style
from compliance.core.plan import ALWAYS, UNKNOWN, Bind, any_of, total
from compliance.core.remarks import Remarks, advice, basis, blank, group, invalid, missing, more_tests, note, step
from compliance.core.rounding import round_half_up, settle
from compliance.engine.decision import Comparison
from compliance.engine.evaluator import AS_THEY_STAND, Evaluator
from compliance.engine.explanation import explained
from compliance.engine.judgement import Details, Judgement, choose, combine
from compliance.engine.limits import Limit, Side
from compliance.quantities.figure import Figure, derived
from compliance.quantities.product_row import ProductRow
from compliance.quantities.readings import Readings
from compliance.rulebook.models import Verify
from compliance.rulebook.nodes import Given, Junction, Node, Not
from compliance.rulebook.rules import Requirement


class Verification(NamedTuple):
    """The verdict of a procedure, and the columns of its `VerificationRecord`."""

    judgement: Judgement
    record: dict[str, pl.Expr]


def verification(evaluator: Evaluator, requirement: Requirement, verify: Verify) -> Verification:
    """Whether the tests, and the paperwork if the requirement asks for any, bear out the declared value."""
    procedure = {"single": _single, "batch": _batch, "two_stage": _two_stage}[verify.procedure]
    claim = _Claim(evaluator, requirement, verify)
    tests, stages = procedure(claim)
    record = {"declared": claim.declared.value, **claim.results, **stages}
    if "paperwork" not in requirement.terms:
        return Verification(tests, record)
    condition = requirement.terms["paperwork"]
    papers = evaluator.condition(condition)
    unseen = _unseen_papers(evaluator, condition)
    names_unseen = [pl.when(is_unseen).then(pl.lit(name)) for name, is_unseen in unseen.items()]
    record["paperwork_holds"] = papers.holds
    if names_unseen:
        record["unseen"] = pl.concat_str(names_unseen, separator=" ", ignore_nulls=True)
    return Verification(_after_the_paperwork(evaluator.bind, papers, unseen, tests), record)


def _unseen_papers(evaluator: Evaluator, condition: Node) -> dict[str, pl.Expr]:
    """Each figure that the paperwork can do without, as in `not given(x) or …`, and where a product lacks it."""
    alternatives = (
        each for each in evaluator.rules.reach([condition]) if isinstance(each, Junction) and each.op == "or"
    )
    unseen = {}
    for junction in alternatives:
        for part in junction.parts:
            if isinstance(part, Not) and isinstance(part.operand, Given):
                unseen[part.operand.path] = evaluator.bind(evaluator.selection(part).holds.fill_null(False))
    return unseen


def _after_the_paperwork(bind: Bind, papers: Judgement, unseen: Mapping[str, pl.Expr], tests: Judgement) -> Judgement:
    """Both must hold. Where the paperwork fails, nothing is said of the tests."""
    is_final = bind(papers.holds.not_().fill_null(False))
    is_incomplete = any_of(unseen.values())
    papers = papers.saying(
        advice("the paperwork fails, which is final", is_final),
        step("paperwork: in order", papers.holds & ~is_incomplete),
        step("paperwork: no fault in the figures that were given", papers.holds & is_incomplete),
        *(step("not seen, and so not checked: `{name}`", where, name=name) for name, where in unseen.items()),
    )
    together = combine(bind, [papers, tests], every=True)
    shown = choose(bind, [(is_final, papers), (~is_final, tests)])
    remarks = group(group(papers.remarks, when=is_final), group(together.remarks, when=~is_final))
    return Judgement(together.holds, remarks, lambda: shown.details)


@dataclass(frozen=True, eq=False)
class _Claim:
    """A declared value and the results of its tests, which every procedure works from."""

    evaluator: Evaluator
    requirement: Requirement
    verify: Verify

    @property
    def row(self) -> ProductRow:
        return self.evaluator.row

    @property
    def bind(self) -> Bind:
        return self.evaluator.bind

    @property
    def tests_name(self) -> str:
        return f"{self.verify.quantity}.tests"

    @cached_property
    def tests(self) -> Readings:
        return self.row.readings(self.tests_name)

    @property
    def results(self) -> dict[str, pl.Expr]:
        """The record's numbered results. An empty cell is left out, and an unusable one is null."""
        if not self.tests.items:
            return {}
        filled = []
        for number, item in self.tests.items.items():
            is_filled = self.row.is_filled(f"{self.tests_name}.{number}" if number else self.tests_name)
            filled.append(pl.when(is_filled).then(pl.struct(unit=pl.lit(number or 1, pl.Int64), value=item.value)))
        return {"results": pl.concat_list(filled).list.drop_nulls()}

    def as_determined(self, level: pl.Expr) -> pl.Expr:
        """A level as the law defines it: rounded, if that is in whole decibels."""
        return self.bind(round_half_up(level)) if self.verify.whole_decibels else level

    @cached_property
    def mean(self) -> pl.Expr:
        """The mean of all the results; unknown if any is unusable, or the list has a hole."""
        if not self.verify.whole_decibels or not self.tests.items:
            return self.tests.mean
        results = [self.as_determined(item.value) for item in self.tests.items.values()]
        return self.bind(pl.when(self.tests.mean.is_not_null()).then(pl.mean_horizontal(results)))

    @cached_property
    def declared(self) -> Figure:
        declared = self._as_the_maker_states_it(self.evaluator.figure(self.requirement.terms["quantity"]))
        if not self.verify.whole_decibels:
            return declared
        rounded = declared.but(
            value=self.as_determined(declared.value), rivals=tuple(map(self.as_determined, declared.rivals))
        )
        return rounded.saying(step("the declared level and each result are rounded to a whole decibel"))

    def _as_the_maker_states_it(self, declared: Figure) -> Figure:
        """A level that is only worked out from a measurement is nobody's claim, and would widen the threshold.

        ISO 4871 also lets a maker declare the measured level and its K. The acts that ask for paperwork do not.
        """
        name = self.verify.quantity
        if not self.verify.paperwork or name not in self.row.quantities or not self.row.quantities[name].declared:
            return declared
        is_unclaimed = self.bind(~self.row.is_filled(name) & declared.value.is_not_null())
        why = missing(
            "`{name}` is not stated, and a level worked out from a measurement cannot be verified",
            is_unclaimed,
            name=name,
        )
        return declared.but(value=self.bind(pl.when(~is_unclaimed).then(declared.value))).saying(why)

    def threshold(self, offset: pl.Expr, cause: Figure) -> Figure:
        """The declared value plus an offset that comes from `cause`, and so for each rival of the declared value."""
        threshold = derived(self.bind, self.declared.value + offset, "dB", self.declared, cause)
        rivals = tuple(self.bind(rival + offset) for rival in self.declared.rivals)
        return threshold.but(rivals=rivals, rival_remarks=self.declared.rival_remarks)

    def at_most(self, value: pl.Expr, threshold: Figure, text: str, *remarks: Remarks) -> Judgement:
        """Whether a test result, or a mean of several, stays within a threshold."""
        result = Figure(self.bind(value), "dB", group(*remarks))
        return explained(Comparison(self.bind, result, (Limit(threshold, Side.UPPER),), AS_THEY_STAND, text))


def _single(claim: _Claim) -> Verification:
    """One machine may not exceed the declared value (ISO 4871, 6.2)."""
    name = claim.tests_name
    several = claim.tests.count > 1
    result = claim.bind(pl.when(~several).then(claim.mean))
    verified = claim.at_most(
        result,
        claim.declared,
        f"{name} <= {claim.verify.quantity}",
        claim.tests.remarks,
        invalid(
            "this procedure takes one result, but `{name}` has more: verify them as a batch (iso-4871-batch)",
            several,
            name=name,
        ),
        basis("ISO 4871, one machine"),
    )
    return Verification(verified, {"threshold": claim.declared.value, "first": result, "first_holds": verified.holds})


def _batch(claim: _Claim) -> Verification:
    """A sample's mean may not exceed the declared value less k × σ_M (ISO 4871, 6.3; ISO 7574-4, single sampling)."""
    tests, declared, bind = claim.tests, claim.declared, claim.bind
    sigma_M = claim.evaluator.figure(claim.requirement.terms["sigma_M"])
    k = bind(acceptability_constant(tests.count.cast(pl.Float64).clip(lower_bound=1.0)))
    threshold = claim.threshold(-k * sigma_M.value, sigma_M)
    working = step(
        "threshold = {declared} − k × σ_M = {declared} − {k:3} × {sigma} = {value:2} dB, for {n} {n:machine|machines}",
        threshold.value.is_not_null(),
        declared=declared.value,
        k=k,
        sigma=sigma_M.value,
        value=threshold.value,
        n=tests.count,
    )
    verified = claim.at_most(
        claim.mean,
        threshold.saying(working),
        f"mean({claim.tests_name})",
        tests.remarks,
        basis("ISO 4871, batch"),
        note("unverified: {what}", what="k = 1.514 − 1.645/√n (ISO 7574-4)"),
    )
    # For one machine k is negative, which would let a result above the declared value verify it.
    exceeds = bind((verified.holds & (settle(claim.mean - declared.value) > 0)).fill_null(False))
    more = more_tests("one result above the declared value verifies nothing: test more machines", exceeds)
    verified = replace(verified, holds=bind(pl.when(~exceeds).then(verified.holds))).saying(more)
    return Verification(verified, {"threshold": threshold.value, "mean": claim.mean, "mean_holds": verified.holds})


def _two_stage(claim: _Claim) -> Verification:
    """One unit is tested. If it exceeds the declared value plus the tolerance, the mean of further units decides."""
    row, bind = claim.row, claim.bind
    threshold = _with_the_tolerance(claim)
    first_result = _first_result(claim)
    first_unit = claim.at_most(first_result.value, threshold, f"{claim.tests_name}.1", first_result.remarks)

    wanted = claim.verify.further_units or 0
    names = [f"{claim.tests_name}.{number}" for number in range(2, wanted + 2)]
    count = pl.sum_horizontal(row.is_filled(name).cast(pl.Int32) for name in names)
    has_surplus = claim.tests.count > count + 1
    mean = _mean_of_further_units(claim, names, has_surplus, first_result)
    further_units = claim.at_most(mean.value, threshold, _mean_of(names[0], wanted + 1), mean.remarks)

    # Where `retest_when` is false, the first unit is final.
    retest_when = claim.requirement.terms.get("retest_when")
    retest = claim.evaluator.condition(retest_when) if retest_when else Judgement(ALWAYS)
    goes_on = bind(first_unit.holds.not_().fill_null(False) & retest.holds.fill_null(True))
    lacks_results = (count < wanted) & ~has_surplus & ~any_of(map(row.is_refused, names))
    is_waiting = bind(goes_on & (retest.holds.is_null() | lacks_results))
    more = more_tests("the first unit exceeds the threshold: test {n} more", count < wanted, n=wanted - count)
    pending = Judgement(
        UNKNOWN, group(first_unit.remarks, retest.remarks, more), lambda: Details(first_unit.details.columns)
    )
    is_retested = bind(goes_on & ~is_waiting)
    record = {
        "threshold": threshold.value,
        "first": first_result.value,
        "first_holds": first_unit.holds,
        "goes_on": goes_on,
        "mean": pl.when(is_retested).then(mean.value),
        "mean_holds": pl.when(is_retested).then(further_units.holds),
    }
    return Verification(
        choose(bind, [(~goes_on, first_unit), (is_waiting, pending), (is_retested, further_units)]), record
    )


def _with_the_tolerance(claim: _Claim) -> Figure:
    tolerance = claim.evaluator.figure(claim.requirement.terms["tolerance"])
    threshold = claim.threshold(tolerance.value, tolerance)
    working = step(
        "threshold = declared {declared} + tolerance {tolerance} = {value} dB",
        threshold.value.is_not_null(),
        declared=claim.declared.value,
        tolerance=tolerance.value,
        value=threshold.value,
    )
    return threshold.saying(working, basis("verification tolerance, no other allowance"))


def _first_result(claim: _Claim) -> Figure:
    """The first unit's result, which is the first of the list, or a single value that stands in the list's place."""
    row, name = claim.row, claim.tests_name
    single, numbered = row.cell(name), row.cell(f"{name}.1")
    is_single = row.is_filled(name) & (claim.tests.count == 1)
    is_both = row.is_filled(name) & ~is_single
    remarks = group(
        single.remarks,
        numbered.remarks,
        blank(f"{name}.1", ~is_single & ~row.is_filled(f"{name}.1")),
        invalid("`{name}` has both a value and numbered readings: keep one of them", is_both, name=name),
    )
    result = pl.when(is_single).then(single.value).when(~is_both).then(numbered.value)
    return Figure(claim.as_determined(result), "dB", remarks)


def _mean_of_further_units(claim: _Claim, names: list[str], has_surplus: pl.Expr, first_result: Figure) -> Figure:
    cells = [claim.row.cell(name) for name in names]
    remarks = group(
        *(cell.remarks for cell in cells),
        invalid(
            "this procedure takes one result and then {n} more, but `{name}` has others",
            has_surplus,
            n=len(names),
            name=claim.tests_name,
        ),
        step(
            "the first unit, at {first} dB, exceeds the threshold and is left out of the mean", first=first_result.value
        ),
    )
    mean = total(claim.as_determined(cell.value) for cell in cells) / len(names)
    return Figure(pl.when(~has_surplus).then(mean), "dB", remarks)


def _mean_of(first: str, last: int) -> str:
    """How the working names the mean of the further units."""
    if current_style().is_glossed:
        return _("mean of the units 2 to {last}", last=last)
    return f"mean({first} … {last})"
