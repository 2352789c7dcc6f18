"""Verdicts on laboratories (ISO 140-2): a further one against a study, or two against each other."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from compliance.acoustics.insulation import RATED_THIRDS
from compliance.core.language import _
from compliance.core.rounding import settle
from compliance.engine.interlab import FEWEST_LABS, FEWEST_RESULTS, Levels, Record, Results
from compliance.uncertainty.precision import (
    Cell,
    critical_difference,
    critical_difference_from_study,
    factor_m,
    precision,
)

Limits = Mapping[str, tuple[float | None, float | None]]  # r and R by level
_INSULATION_BANDS = tuple(str(band) for band in RATED_THIRDS)
_BANDS_PER_EXCEEDANCE = 16


class LevelKind(Enum):
    """What the levels of a round robin are."""

    INSULATION_BANDS = auto()
    OTHER_BANDS = auto()
    SINGLE_FIGURES = auto()


@dataclass(frozen=True)
class Yardstick:
    """What a laboratory is judged by: the other laboratories' results, and r and R."""

    study: Levels
    limits: Limits
    limits_from_study: bool
    level_kind: LevelKind

    def has_enough_labs(self, level: str) -> bool:
        """ISO 140-2 asks for a study of 8 laboratories with 5 results each.

        Its further condition p·(n − 1) ≥ 35 decides no verdict: the standard's own example, 8 with 5 each, has 32.
        """
        complete = [cell for cell in self.study.get(level, ()) if cell.n >= FEWEST_RESULTS]
        return len(complete) >= FEWEST_LABS

    def has_sound_limits(self, level: str) -> bool:
        """Whether r and R are given from outside, or come from a study that is large enough."""
        return not self.limits_from_study or self.has_enough_labs(level)


class _Lack(NamedTuple):
    """Something without which there is no pass."""

    reason: str
    message: str


def verify_laboratory(lab: str, results: Results, yardstick: Yardstick) -> Record:
    """ISO 140-2's test of a further laboratory against a study.

    Its s must be within m·r in all 16 bands, and its mean within the critical difference in all but one. A pass needs
    all the evidence that the standard asks for. A fail needs only the levels that show it.
    """
    rows = []
    for level, values in results.items():
        if lab in values or level in yardstick.study:
            rows.append(_against_study(level, Cell(lab, tuple(values.get(lab, ()))), yardstick))
    lacks = [
        *_missing_results(row["level"] for row in rows if not row["n"]),
        *_missing_bands(rows, yardstick.level_kind),
        *_missing_study(rows, yardstick),
        *_missing_limits(rows),
        *_too_few_labs(rows, yardstick),
        *_missing_factor_m(rows),
    ]
    unsteady = [row["level"] for row in rows if row["s_exceeded"] and yardstick.has_sound_limits(row["level"])]
    failure = _("the scatter exceeds m·r at {levels}", levels=", ".join(unsteady)) if unsteady else None
    conclusive = [row for row in rows if yardstick.has_enough_labs(row["level"])]
    return {"lab": lab, **_verdict(rows, conclusive, yardstick.level_kind, lacks, failure)}


def compare_laboratories(labs: tuple[str, str], results: Results, yardstick: Yardstick) -> Record:
    """Whether two laboratories' means are within ISO 140-2's critical difference.

    A spectrum is judged as in `verify_laboratory`. Data that hold one band alone are a dispute over that one figure,
    which the critical difference settles.
    """
    rows = []
    for level, values in results.items():
        a, b = (Cell(lab, tuple(values.get(lab, ()))) for lab in labs)
        if a.n or b.n:
            rows.append(_between(level, a, b, yardstick.limits))
    level_kind = LevelKind.SINGLE_FIGURES if len(results) == 1 else yardstick.level_kind
    lacks = [
        *_missing_results(row["level"] for row in rows if row["difference"] is None),
        *_missing_limits(rows),
        *_missing_bands(rows, level_kind),
    ]
    if yardstick.limits_from_study:
        lacks += _too_few_labs(rows, yardstick)
    conclusive = [row for row in rows if yardstick.has_sound_limits(row["level"])]
    comparison = {"labs": list(labs), **_verdict(rows, conclusive, level_kind, lacks)}
    if level_kind is not yardstick.level_kind:
        comparison["message"] += "; " + _("only {level} is compared, not the spectrum", level=rows[0]["level"])
    return comparison


def _exceeds(value: float | None, limit: float | None) -> bool | None:
    return None if value is None or limit is None else settle(abs(value) - limit) > 0


def _against_study(level: str, own: Cell, yardstick: Yardstick) -> Record:
    others = yardstick.study.get(level, [])
    r, R = yardstick.limits.get(level, (None, None))
    m = factor_m(own.n)
    s_limit = None if m is None or r is None else m * r
    difference = limit = None
    if own.n and others:
        difference = own.mean - precision(others).mean
        if r is not None and R is not None:
            limit = critical_difference_from_study(r, R, own.n, [cell.n for cell in others])
    return {
        "level": level,
        "n": own.n,
        "s": own.s,
        "m": m,
        "s_limit": s_limit,
        "s_exceeded": _exceeds(own.s, s_limit),
        "difference": difference,
        "critical_difference": limit,
        "exceeded": _exceeds(difference, limit),
    }


def _between(level: str, a: Cell, b: Cell, limits: Limits) -> Record:
    r, R = limits.get(level, (None, None))
    difference = limit = None
    if a.n and b.n:
        difference = a.mean - b.mean
        single_results = a.n == b.n == 1
        if R is not None and (r is not None or single_results):
            limit = critical_difference(r or 0, R, a.n, b.n)
    return {
        "level": level,
        "difference": difference,
        "critical_difference": limit,
        "exceeded": _exceeds(difference, limit),
    }


def _missing_results(levels: Iterable[str]) -> list[_Lack]:
    if absent := ", ".join(levels):
        return [_Lack("missing_value", _("results are missing at {levels}", levels=absent))]
    return []


def _missing_bands(rows: Sequence[Record], level_kind: LevelKind) -> list[_Lack]:
    present = {row["level"] for row in rows}
    absent = ", ".join(band for band in _INSULATION_BANDS if band not in present)
    if absent and level_kind is LevelKind.INSULATION_BANDS:
        message = _("ISO 140-2 needs the 16 bands from 100 to 3150 Hz: {levels} missing", levels=absent)
        return [_Lack("missing_value", message)]
    return []


def _missing_study(rows: Sequence[Record], yardstick: Yardstick) -> list[_Lack]:
    if not yardstick.study:
        return [_Lack("missing_value", _("there is no study to compare with"))]
    if alone := ", ".join(row["level"] for row in rows if row["level"] not in yardstick.study):
        return [_Lack("missing_value", _("the study has no results to compare with at {levels}", levels=alone))]
    return []


def _missing_limits(rows: Sequence[Record]) -> list[_Lack]:
    compared = [row for row in rows if row["difference"] is not None]
    if unknown := ", ".join(row["level"] for row in compared if row["critical_difference"] is None):
        return [_Lack("missing_uncertainty", _("r and R are not known at {levels}: state them", levels=unknown))]
    return []


def _too_few_labs(rows: Sequence[Record], yardstick: Yardstick) -> list[_Lack]:
    studied = [row["level"] for row in rows if row["level"] in yardstick.study]
    if small := ", ".join(level for level in studied if not yardstick.has_enough_labs(level)):
        message = _("ISO 140-2 needs 8 other laboratories with 5 results each: too few at {levels}", levels=small)
        return [_Lack("more_tests_needed", message)]
    return []


def _missing_factor_m(rows: Sequence[Record]) -> list[_Lack]:
    if counts := [row["n"] for row in rows if row["n"] and row["m"] is None]:
        reason = "more_tests_needed" if min(counts) < FEWEST_RESULTS else "no_limit"
        return [_Lack(reason, _("the factor m is given for 5 to 14 tests only"))]
    return []


def _allowed(levels: int, level_kind: LevelKind) -> int:
    """How often the critical difference may be exceeded: in one band of 16 (ISO 140-2)."""
    if level_kind is LevelKind.INSULATION_BANDS:
        return 1
    return levels // _BANDS_PER_EXCEEDANCE


def _verdict(
    rows: list[Record],
    conclusive: Sequence[Record],
    level_kind: LevelKind,
    lacks: Sequence[_Lack],
    failure: str | None = None,
) -> Record:
    """A fail that the `conclusive` rows show comes first, then whatever is lacking, and only then a pass."""
    exceeded = sum(row["exceeded"] is True for row in rows)
    shown = sum(row["exceeded"] is True for row in conclusive)
    allowed = _allowed(len(rows), level_kind)
    counted = _(
        "the critical difference is exceeded at {exceeded} of {levels} level(s); {allowed} allowed",
        exceeded=exceeded,
        levels=len(rows),
        allowed=allowed,
    )
    # One band beyond the critical difference may be the one in 16 that a whole spectrum is allowed.
    within_chance = level_kind is LevelKind.OTHER_BANDS and shown == 1
    if failure or (shown > allowed and not within_chance):
        verdict, reason, message = "fail", None, failure or counted
    elif lacks:
        verdict, reason, message = "indeterminate", lacks[0].reason, "; ".join(lack.message for lack in lacks)
    elif exceeded > allowed:
        verdict, reason = "indeterminate", "more_tests_needed"
        message = _("the critical difference is exceeded in one band, which decides nothing with fewer than 16")
    else:
        verdict, reason, message = "pass", None, counted
    return {
        "verdict": verdict,
        "reason": reason,
        "message": message,
        "exceeded": exceeded,
        "allowed": allowed,
        "levels": rows,
    }
