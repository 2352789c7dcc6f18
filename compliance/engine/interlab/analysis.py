"""A round robin from its results to its record: exclusions, precision, and then the verdicts on laboratories."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from compliance.core.errors import ComplianceError
from compliance.core.files import File
from compliance.core.language import worded
from compliance.core.verdicts import VERDICTS
from compliance.core.version import __version__
from compliance.engine.interlab.exclusions import cells_that_count, read_exclusions, require_labs
from compliance.engine.interlab.lab_checks import Yardstick, compare_laboratories, verify_laboratory
from compliance.engine.interlab.levels import describe_level, self_check, tabulated
from compliance.engine.interlab.records import (
    Cells,
    Comparison,
    DataFile,
    Exclusion,
    LabVerdict,
    LevelRecord,
    Limits,
    Results,
    StudyRecord,
    Verification,
)
from compliance.engine.interlab.request import Request
from compliance.inputs.round_robin import RoundRobin
from compliance.inputs.studies import has_method
from compliance.wording import interlab as wording


class _Findings(NamedTuple):
    """What follows from one choice of the cells that count."""

    levels: list[LevelRecord]
    limits: Mapping[str, Limits]
    verification: Verification | None
    comparison: Comparison | None

    @property
    def checks(self) -> list[LabVerdict]:
        """The verification and the comparison, as far as they are asked for."""
        return [check for check in (self.verification, self.comparison) if check]


def analyse(round_robin: RoundRobin, request: Request, further_files: Sequence[File]) -> StudyRecord:
    """Evaluates a round robin, in the current language. `further_files` are listed among its inputs.

    Raises:
        ComplianceError: If the request names a laboratory or a level that is not there, or leaves no laboratory.
    """
    results = round_robin.results
    exclusions = read_exclusions(request.exclude, results)
    require_labs(request.judged, results)
    cells = cells_that_count(results, exclusions, request.judged)
    if not cells and not request.judged:
        raise ComplianceError("every laboratory is excluded. Keep at least one.", code="invalid_option")
    found = _evaluate(results, cells, request)
    if found.checks and exclusions:
        everyone = cells_that_count(results, [], request.judged)
        _mark_passes_by_exclusion(found, _evaluate(results, everyone, request))
    assumptions = _assumptions(request)
    for check in found.checks:
        check["message"] = "; ".join([check["message"], *assumptions])
    return StudyRecord(
        format=1,
        verdict=max((check["verdict"] for check in found.checks), key=VERDICTS.index, default=None),
        quantity=request.quantity,
        sigma_omc=request.sigma_omc,
        version=__version__,
        on=request.on.isoformat(),
        data=_data_files(round_robin, further_files),
        assumptions=assumptions,
        warnings=_warnings(round_robin, request, exclusions),
        excluded=exclusions,
        limits=_source_of_limits(request),
        self_check=self_check(cells, found.limits),
        verification=found.verification,
        comparison=found.comparison,
        levels=found.levels,
        method=request.method,
    )


def _evaluate(results: Results, cells: Cells, request: Request) -> _Findings:
    levels = [describe_level(level, own, request.table_shown) for level, own in cells.items()]
    limits = _limits(results, levels, request)
    yardstick = Yardstick(cells, limits, request.limits_from_study, request.level_kind(results))
    verification = verify_laboratory(request.verify, results, yardstick) if request.verify else None
    comparison = compare_laboratories(request.compare, results, yardstick) if request.compare else None
    return _Findings(levels, limits, verification, comparison)


def _limits(results: Results, levels: Sequence[LevelRecord], request: Request) -> dict[str, Limits]:
    """The r and R to judge by at each level: those stated, those of ISO 140-2, or else the study's own."""
    if request.R is not None:
        return dict.fromkeys(results, Limits(request.r, request.R))
    if request.tabulated:
        return {level: tabulated(request.insulation, level) for level in results}
    return {level["level"]: Limits(level["r"], level["R"]) for level in levels}


def _source_of_limits(request: Request) -> str:
    if request.R is not None:
        return wording.stated_limits()
    return "ISO 140-2" if request.tabulated else wording.limits_of_the_study()


def _mark_passes_by_exclusion(found: _Findings, without_exclusions: _Findings) -> None:
    """ISO 5725-2 leaves exclusions to those who run the study, but a pass that needs them must say so."""
    for check, unexcluded in zip(found.checks, without_exclusions.checks, strict=True):
        if check["verdict"] == "pass" and unexcluded["verdict"] != "pass":
            check["message"] += "; " + wording.pass_needs_exclusions(unexcluded["message"])


def _assumptions(request: Request) -> list[str]:
    if request.tabulated and request.in_the_field:
        return [wording.laboratory_limits_assumed(request.quantity)]
    return []


def _warnings(round_robin: RoundRobin, request: Request, exclusions: Sequence[Exclusion]) -> list[str]:
    warnings = list(map(worded, round_robin.warnings))
    for lab in dict.fromkeys(exclusion["lab"] for exclusion in exclusions):
        if lab in request.judged:
            warnings.append(wording.exclusion_without_effect(lab))
    is_emission = any(map(has_method, (request.quantity, *round_robin.results)))
    if is_emission and request.method is None:
        warnings.append(wording.method_not_named())
    return warnings


def _data_files(round_robin: RoundRobin, further_files: Sequence[File]) -> list[DataFile]:
    data = [DataFile(name=source.name, sha256=source.sha256()) for source in round_robin.sources]
    return data + [DataFile(name=file.name, sha256=file.sha256) for file in further_files]
