"""Verdicts on laboratories (ISO 140-2): a further one against a study, or two against each other."""

from collections.abc import Mapping

from compliance.core.language import _
from compliance.core.rounding import settle
from compliance.engine.interlab import Levels, Record, Results
from compliance.uncertainty.precision import (
    Cell,
    critical_difference,
    critical_difference_from_study,
    factor_m,
    precision,
)

Limits = Mapping[str, tuple[float | None, float | None]]  # r and R by level
_BANDS_PER_EXCEEDANCE = 16


def _exceeds(value: float | None, limit: float | None) -> bool | None:
    return None if value is None or limit is None else settle(abs(value) - limit) > 0


def _verdict(rows: list[Record], failed: str | None, undecided: tuple[str, str] | None) -> Record:
    exceeded, allowed = sum(row["exceeded"] is True for row in rows), len(rows) // _BANDS_PER_EXCEEDANCE
    counted = _(
        "the critical difference is exceeded at {exceeded} of {levels} level(s); {allowed} allowed",
        exceeded=exceeded,
        levels=len(rows),
        allowed=allowed,
    )
    if failed or exceeded > allowed:
        verdict, reason, message = "fail", None, failed or counted
    elif undecided:
        verdict, (reason, message) = "indeterminate", undecided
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


def _gap(rows: list[Record]) -> tuple[str, str] | None:
    if absent := [row["level"] for row in rows if row["difference"] is None]:
        return "missing_value", _("results are missing at {levels}", levels=", ".join(absent))
    if absent := [row["level"] for row in rows if row["critical_difference"] is None]:
        return "missing_uncertainty", _("r and R are not known at {levels}: state them", levels=", ".join(absent))
    return None if rows else ("missing_value", _("there is no study to compare with"))


def verify_laboratory(lab: str, results: Results, study: Levels, limits: Limits) -> Record:
    """First its repeatability against m·r at every level, then its mean against the study's."""
    rows = []
    for level, cells in study.items():
        own = Cell(lab, tuple(results[level].get(lab, ())))
        r, R = limits[level]
        m = factor_m(own.n)
        s_limit = None if m is None or r is None else m * r
        difference = own.mean - precision(cells).mean if own.n else None
        known = own.n and r is not None and R is not None
        limit = critical_difference_from_study(r or 0, R or 0, own.n, [cell.n for cell in cells]) if known else None
        rows.append(
            {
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
        )
    unsteady = [str(row["level"]) for row in rows if row["s_exceeded"]]
    failed = _("the scatter exceeds m·r at {levels}", levels=", ".join(unsteady)) if unsteady else None
    undecided = _gap(rows)
    if not undecided and any(row["m"] is None for row in rows):
        few = any(len(results[level][lab]) < 5 for level in study)
        undecided = "more_tests_needed" if few else "no_limit", _("the factor m is given for 5 to 14 tests only")
    return {"lab": lab, **_verdict(rows, failed, undecided)}


def compare_laboratories(labs: tuple[str, str], results: Results, limits: Limits) -> Record:
    rows = []
    for level, cells in results.items():
        a, b = (Cell(lab, tuple(cells.get(lab, ()))) for lab in labs)
        if not (a.n or b.n):
            continue
        r, R = limits.get(level, (None, None))
        difference = a.mean - b.mean if a.n and b.n else None
        known = difference is not None and R is not None and (r is not None or a.n == b.n == 1)
        limit = critical_difference(r or 0, R or 0, a.n, b.n) if known else None
        rows.append(
            {
                "level": level,
                "difference": difference,
                "critical_difference": limit,
                "exceeded": _exceeds(difference, limit),
            }
        )
    return {"labs": list(labs), **_verdict(rows, None, _gap(rows))}
