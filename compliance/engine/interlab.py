"""A round robin's precision, its consistency, and the checks that ISO 140-2 builds on it."""

from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import Any

from compliance.core.errors import ComplianceError, suggest
from compliance.core.language import _
from compliance.core.rounding import settle
from compliance.inputs.round_robin import level_name
from compliance.uncertainty import insulation as tables
from compliance.uncertainty import outliers
from compliance.uncertainty.precision import LIMIT_FACTOR, Cell, critical_difference, precision

Record = dict[str, Any]
Results = Mapping[str, Mapping[str, Sequence[float]]]
Levels = dict[str, list[Cell]]
FEWEST_LABS, FEWEST_RESULTS, _FEWEST_DEGREES_OF_FREEDOM = 8, 5, 35  # ISO 140-2's design of a study


def cells_of(results: Results, excluded: Mapping[str, str], apart: Sequence[str]) -> tuple[Levels, list[Record]]:
    """The cells that count. Only the user excludes, as `lab` or `lab@level`, and only with a reason."""
    labs = list(dict.fromkeys(lab for cells in results.values() for lab in cells))
    exclusions = []
    for key, reason in excluded.items():
        lab, at, level = (key, "", "") if key in labs else key.rpartition("@") if "@" in key else (key, "", "")
        exclusions.append({"lab": lab, "level": level_name(level) if at else None, "reason": reason.strip()})
        if not reason.strip():
            raise ComplianceError(f'excluding {key} needs a reason. Write --exclude "{key}=the reason".')
        if at and lab in labs and lab not in results.get(level_name(level), ()):
            raise ComplianceError(f"laboratory {lab} has no level '{level}'. {suggest(level, results)}")
    for lab in (*(str(exclusion["lab"]) for exclusion in exclusions), *apart):
        if lab not in labs:
            raise ComplianceError(f"there is no laboratory '{lab}'. {suggest(lab, labs)}")
    out = {(exclusion["lab"], exclusion["level"]) for exclusion in exclusions} | {(lab, None) for lab in apart}
    levels = {
        level: [
            Cell(lab, tuple(values)) for lab, values in cells.items() if out.isdisjoint({(lab, None), (lab, level)})
        ]
        for level, cells in results.items()
    }
    return {level: cells for level, cells in levels.items() if cells}, exclusions


def tabulated(kind: str | None, level: str) -> tuple[float | None, float | None]:
    """ISO 140-2's r and R."""
    band = int(level) if level.isdecimal() else 0
    return (tables.REPEATABILITY[kind].get(band), tables.REPRODUCIBILITY[kind].get(band)) if kind else (None, None)


def describe_level(level: str, cells: list[Cell], kind: str | None) -> Record:
    found = precision(cells)
    r, R = (None if s is None else LIMIT_FACTOR * s for s in (found.s_r, found.s_R))
    h, k = outliers.mandel_h(cells, found.mean), outliers.mandel_k(cells)
    by_lab = {(finding.test, finding.labs[0]): finding for finding in (*h, *k)}
    labs = []
    for cell in cells:
        record: Record = {"lab": cell.lab, "n": cell.n, "mean": cell.mean, "s": cell.s}
        for test, sign in (("h", 1 if cell.mean >= found.mean else -1), ("k", 1)):
            finding = by_lab.get((test, cell.lab))
            record |= {test: finding and sign * finding.statistic, f"{test}_flag": finding and finding.flag}
        labs.append(record)
    tests = [
        {"test": f.test, "labs": list(f.labs), "statistic": f.statistic, "critical": list(f.critical), "flag": f.flag}
        for f in (*outliers.cochran(cells), *outliers.grubbs(cells))
    ]
    counts = [cell.n for cell in cells]
    table_r, table_R = tabulated(kind, level)
    return {
        "level": level,
        "p": len(cells),
        "n": sum(counts),
        "mean": found.mean,
        "s_r": found.s_r,
        "s_L": found.s_L,
        "s_R": found.s_R,
        "r": r,
        "R": R,
        "r_tabulated": table_r,
        "R_tabulated": table_R,
        "design_met": _meets_design(counts),
        "h_critical": list(h[0].critical) if h else None,
        "k_critical": list(k[0].critical) if k else None,
        "labs": labs,
        "tests": tests,
        "notes": _notes(cells, found.s_r, bool(h), bool(k)),
    }


def _meets_design(counts: Sequence[int]) -> bool:
    """ISO 140-2: p ≥ 8, n ≥ 5 and p·(n − 1) ≥ 35, for each laboratory's number of results."""
    p = len(counts)
    return p >= FEWEST_LABS and min(counts) >= FEWEST_RESULTS and sum(counts) - p >= _FEWEST_DEGREES_OF_FREEDOM


def _notes(cells: list[Cell], s_r: float | None, has_h: bool, has_k: bool) -> list[str]:
    notes = []
    if len(cells) < 2:
        notes.append(_("one laboratory gives no s_L, s_R or R"))
    if s_r is None:
        notes.append(_("single results give no s_r, s_L or r, and no Mandel's k or Cochran's test"))
    elif not has_k and len(cells) > 1:
        notes.append(_("Mandel's k and Cochran's test need two laboratories with replicates, not all identical"))
    if not has_h:
        notes.append(_("Mandel's h and Grubbs' test need three laboratories whose means differ"))
    return notes


def self_check(levels: Levels, limits: Mapping[str, tuple[float | None, float | None]]) -> Record:
    """ISO 140-2's check of r and R on the study's own data: about 5 % of differences at most may exceed them."""
    beyond: dict[str, list[bool]] = {"r": [], "R": []}
    for level, cells in levels.items():
        r, R = limits[level]
        if r is not None:
            beyond["r"] += [settle(abs(a - b) - r) > 0 for cell in cells for a, b in combinations(cell.values, 2)]
        if R is not None:
            means = [(cell.mean, cell.n) for cell in cells]
            beyond["R"] += [
                settle(abs(a - b) - critical_difference(r or 0.0, R, n_a, n_b)) > 0
                for (a, n_a), (b, n_b) in combinations(means, 2)
            ]
    return {
        name: {
            "comparisons": len(flags),
            "exceeded": sum(flags),
            "allowed": round(0.05 * len(flags) + 1e-9),
            "share": sum(flags) / len(flags) if flags else None,
        }
        for name, flags in beyond.items()
    }
