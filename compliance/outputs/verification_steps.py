"""A verification step by step: what the law asks, what was found, and where it says so."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from compliance.core.language import _, glossed, number, places_apart
from compliance.core.rounding import settle
from compliance.core.verdicts import Verdict
from compliance.engine.verification_record import UnitResult, VerificationRecord
from compliance.outputs.rows import CheckRow
from compliance.rulebook.models import Verify
from compliance.rulebook.rules import Requirement, Rulebook


class Step(NamedTuple):
    title: str
    findings: list[str]
    verdict: Verdict | None  # None for a step that decides nothing
    source: str


class Procedure(NamedTuple):
    """One verification of one product."""

    results: list[tuple[int, str]]  # each unit's number, and its result as it was given
    steps: list[Step]


def procedure_of(rules: Rulebook, requirement: Requirement, check: CheckRow, is_disputed: bool) -> Procedure | None:
    """None unless the check is a verification that applies. `is_disputed` says that the product's figures conflict."""
    verify, record = requirement.written.verify, check.get("verification")
    if verify is None or record is None or check["verdict"] == "not_applicable":
        return None
    steps = _Steps(verify, record, rules.translated(requirement.written.source), is_disputed)
    return Procedure([(each["unit"], _result(each)) for each in record["results"] or ()], list(steps.in_order()))


def _result(result: UnitResult) -> str:
    return _("cannot be used") if result["value"] is None else f"{number(result['value'])} dB"


def _verdict(holds: bool | None) -> Verdict:
    if holds is None:
        return "indeterminate"
    return "pass" if holds else "fail"


class _Steps:
    def __init__(self, verify: Verify, record: VerificationRecord, source: str, is_disputed: bool) -> None:
        self._is_disputed = is_disputed
        self._verify = verify
        self._record = record
        self._source = source
        figures = (record["declared"], record["threshold"], record["first"], record["mean"])
        self._places = places_apart(2, *figures)

    def in_order(self) -> Iterator[Step]:
        if self._verify.paperwork:
            yield self._paperwork()
            if self._record["paperwork_holds"] is False:
                return
        yield self._threshold()
        if self._verify.procedure == "batch":
            yield self._sample()
            return
        yield self._first_unit()
        if self._verify.procedure == "two_stage":
            yield self._further_units()

    def _cited(self, points: Sequence[str]) -> str:
        if not points:
            return self._source
        return _("{source}, {n:point|points} {points}", source=self._source, n=len(points), points=", ".join(points))

    def _level(self, value: float | None) -> str:
        return _("unknown") if value is None else f"{number(value, at_most=self._places)} dB"

    def _paperwork(self) -> Step:
        holds = self._record["paperwork_holds"]
        if holds and self._is_disputed:
            holds = None
        unseen = [glossed(name) for name in (self._record["unseen"] or "").split()]
        if holds is None:
            finding = _("The paperwork cannot be judged on the figures that were given.")
        elif not holds:
            finding = _("The paperwork fails, which is final. Test results cannot change that.")
        elif unseen:
            finding = _("No fault was found in the figures that were given.")
        else:
            finding = _("The paperwork is in order.")
        findings = [finding]
        if unseen:
            findings.append(_("Not seen, and so not checked: {names}.", names="; ".join(unseen)))
        # Papers that were not all seen are not said to pass.
        verdict = None if holds and unseen else _verdict(holds)
        return Step(_("Paperwork"), findings, verdict, self._cited(self._verify.points.paperwork))

    def _threshold(self) -> Step:
        declared, threshold = self._record["declared"], self._record["threshold"]
        findings = [_("Declared level: {level}.", level=self._level(declared))]
        if declared is not None and threshold is not None and self._verify.procedure != "single":
            levels = {"allowance": self._level(abs(threshold - declared)), "threshold": self._level(threshold)}
            if threshold > declared and self._verify.procedure == "batch":
                findings.append(_("One result above the declared level verifies nothing."))
            elif threshold >= declared:
                findings.append(_("With the tolerance of {allowance}, the threshold is {threshold}.", **levels))
            else:
                findings.append(
                    _("Less the allowance of {allowance} for the sample, the threshold is {threshold}.", **levels)
                )
        if self._verify.whole_decibels:
            findings.append(_("The declared level and each result are rounded to a whole decibel."))
        return Step(_("Threshold"), findings, None, self._source)

    def _compared(self, value: float | None, holds: bool | None) -> str:
        threshold = self._record["threshold"]
        levels = {"value": self._level(value), "threshold": self._level(threshold)}
        if value is None or threshold is None:
            return _("A figure is missing, or cannot be used.")
        if holds is None:
            return _(
                "{value} cannot be judged against the threshold of {threshold}, for the reason given above.", **levels
            )
        if settle(value - threshold) > 0:
            return _("{value} exceeds the threshold of {threshold}.", **levels)
        return _("{value} does not exceed the threshold of {threshold}.", **levels)

    def _first_unit(self) -> Step:
        findings = [self._compared(self._record["first"], self._record["first_holds"])]
        verdict: Verdict | None = _verdict(self._record["first_holds"])
        if self._record["goes_on"]:
            findings.append(_("This does not decide yet."))
            verdict = None
        return Step(_("Test of one unit"), findings, verdict, self._cited(self._verify.points.first_unit))

    def _further_units(self) -> Step:
        count = self._verify.further_units
        title = _("Mean of {n} further {n:unit|units}", n=count)
        source = self._cited(self._verify.points.further_units)
        if self._record["first_holds"] is None:
            return Step(title, [_("This step is not reached.")], None, source)
        if not self._record["goes_on"] and not self._record["first_holds"]:
            return Step(
                title, [_("The condition for testing further units is not met, so the first decides.")], None, source
            )
        if not self._record["goes_on"]:
            return Step(title, [_("The first unit decides, so no further result counts.")], None, source)
        if (lacking := 1 + (count or 0) - len(self._record["results"] or ())) > 0:
            return Step(title, [_("{n} more {n:unit|units} must be tested.", n=lacking)], "indeterminate", source)
        if lacking < 0:
            return Step(title, [_("There are more results than the procedure takes.")], "indeterminate", source)
        findings = [
            self._compared(self._record["mean"], self._record["mean_holds"]),
            _("The first unit is left out of the mean."),
        ]
        return Step(title, findings, _verdict(self._record["mean_holds"]), source)

    def _sample(self) -> Step:
        title = _("Mean of {n} {n:unit|units}", n=len(self._record["results"] or ()))
        return Step(
            title,
            [self._compared(self._record["mean"], self._record["mean_holds"])],
            _verdict(self._record["mean_holds"]),
            self._source,
        )
