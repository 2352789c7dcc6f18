"""Checks, ratings and round robins as terminal text."""

from collections.abc import Mapping, Sequence
from typing import Any

from compliance.core.language import number
from compliance.engine.checks import WORKING
from compliance.engine.naming import FILE
from compliance.inputs.table import NAME
from compliance.outputs.digest import Digest, Row, by_product, product_label
from compliance.outputs.figures import closing_line, figures_of, word
from compliance.outputs.terminal import Screen, printable


def _tree(lines: Sequence[str]) -> list[str]:
    return [("└ " if index == len(lines) else "├ ") + line for index, line in enumerate(lines, 1)]


def _under(row: Row, preamble: Sequence[str]) -> list[str]:
    message = ": ".join(filter(None, (word(row.get("reason")), row["message"])))
    if WORKING not in row:
        return [message] if message else []
    basis = [f"basis: {row['basis']}"] if row["basis"] else []
    return _tree([*preamble, *basis, *(row[WORKING] or ()), *([message] if message else [])])


def checks(
    screen: Screen,
    found: Digest,
    about: Mapping[str, Any],
    stated: Mapping[str, list[str]],
    kept: Sequence[str],
    several_files: bool,
) -> list[str]:
    """`stated` has, for each requirement, its text and source and then its decision rule."""
    rules = list(dict.fromkeys(lines[-1] for lines in stated.values()))
    lines = screen.paragraph(f"{about['rules']['title']}, judged on {about['on']}")
    lines += screen.paragraph(
        rules[0] if len(rules) == 1 else "decision rules: " + "; ".join(r.partition(": ")[2] for r in rules)
    )
    for assumption in about["assumptions"]:
        lines += screen.paragraph(assumption)
    if not found.complete:
        order = {name: index for index, name in enumerate(stated)}
        counts = sorted(found.counts.items(), key=lambda item: (order[item[0][0]], -item[1]))
        rows = [(name, word(verdict), word(reason), f"{count:,}") for (name, verdict, reason), count in counts]
        lines += ["", *screen.table(("requirement", "verdict", "reason", "checks"), rows)]
        lines += [
            "",
            *screen.paragraph(
                f"The worst findings, {len(found.rows)} of {found.total:,} checks. For all, add --all or -o FILE."
            ),
        ]
    shown = found.rows
    if found.complete and len(stated) > 1:
        # Where something does apply to a product, what does not is only clutter.
        shown = [
            row for rows in found.products for row in [r for r in rows if r["verdict"] != "not_applicable"] or rows
        ]
    carried = [*kept, FILE] if several_files else kept
    table = [
        (row[NAME], row["requirement"], word(row["verdict"]), *figures_of(row), *(row[name] for name in carried))
        for row in shown
    ]
    headings = (
        "product",
        "requirement",
        "verdict",
        "value ± U",
        "limit",
        "margin",
        "P(conform)",
        *(printable(name.lstrip("@")) for name in carried),
    )
    below = [
        [line for line in _under(row, stated[row["requirement"]]) if line not in about["assumptions"]] for row in shown
    ]
    return [*lines, "", *screen.table(headings, table, below), "", closing_line(about["summary"])]


def _figure(value: float | None, digits: int = 4) -> str:
    return "" if value is None else f"{value:.{digits}g}" if abs(value) < 10**digits else f"{value:.0f}"


def _budget(screen: Screen, name: str, budget: Mapping[str, Any]) -> list[str]:
    rows = [
        (
            term["input"],
            *(_figure(term[key]) for key in ("value", "u", "dof", "sensitivity", "contribution")),
            f"{term['share']:.1%}",
        )
        for term in budget["terms"]
    ]
    table = screen.table(("input", "value", "u", "dof", "sensitivity", "contribution", "share"), rows)
    return ["", f"  Budget of {name}", *("    " + line for line in table)]


def budgets_of(rows: Sequence[Row]) -> dict[str, Any]:
    """One product's budgets: those of α_s, or where there is no area, those of A_T."""
    budgets = {row["quantity"]: row["budget"] for row in rows if row["budget"]}
    return {name: budget for name, budget in budgets.items() if name.startswith("alpha")} or budgets


def ratings(screen: Screen, rows: Sequence[Row], several_files: bool) -> list[str]:
    lines: list[str] = []
    for own in by_product(rows):
        table = [
            (row["text"] or f"{row['quantity'] or ''} not rated".strip(), _figure(row["u"], 3), row["basis"])
            for row in own
        ]
        seen: set[str] = set()
        below = []
        for row in own:
            # Each remark once: most of a spectrum's hold for every band.
            fresh = [text for text in (*(row.get(WORKING) or ()), row["message"]) if text and text not in seen]
            seen.update(fresh)
            below.append(_tree(fresh) if WORKING in row else fresh)
        lines += [
            printable(product_label(own[0], several_files)),
            *("  " + line for line in screen.table(("result", "u", "basis"), table, below)),
        ]
        if budgets := budgets_of(own):
            editions = [
                (
                    name,
                    *(_figure(budget[key], 3) for key in ("value", "u_c", "dof", "k", "U")),
                    budget["dominant"],
                    *(_figure(budget["edition_1985"][key], 3) for key in ("value", "u_c", "U")),
                    _figure(budget["m2_minus_m1"], 2),
                )
                for name, budget in budgets.items()
            ]
            headings = ("band", "2003", "u_c", "dof", "k", "U", "dominant", "1985", "u_c", "U", "m2 − m1")
            lines += ["", "  The laboratory's own budget, by both editions of ISO 354"]
            lines += ["    " + line for line in screen.table(headings, editions)]
        if WORKING in own[0]:
            lines += [line for name, budget in budgets.items() for line in _budget(screen, name, budget)]
        lines.append("")
    return lines[:-1]


def flags(level: Mapping[str, Any]) -> list[tuple[str, str, float, str]]:
    """A level's stragglers and outliers: the test, the laboratories, the statistic and the flag."""
    mandel = [(f"Mandel {key}", lab["lab"], lab[key], lab[f"{key}_flag"]) for key in "hk" for lab in level["labs"]]
    tests = [(test["test"], ", ".join(test["labs"]), test["statistic"], test["flag"]) for test in level["tests"]]
    return [finding for finding in (*tests, *mandel) if finding[3]]


def study(screen: Screen, found: Mapping[str, Any]) -> list[str]:
    levels = found["levels"]
    keys = ("mean", "s_r", "s_L", "s_R", "r", "R", "r_tabulated", "R_tabulated")
    rows = [(level["level"], level["p"], level["n"], *(_figure(level[key]) for key in keys)) for level in levels]
    headings = ("level", "p", "results", *keys[:6], "r ISO 140-2", "R ISO 140-2")
    lines = screen.table(headings, rows, [level["notes"] for level in levels])
    flagged = [
        (level["level"], test, labs, _figure(value, 3), flag)
        for level in levels
        for test, labs, value, flag in flags(level)
    ]
    if flagged:
        lines += [
            "",
            "Flagged, and kept unless you --exclude them:",
            *screen.table(("level", "test", "lab", "statistic", "flag"), flagged),
        ]
    lines += [""] * bool(levels)
    if found["method"]:
        lines.append(f"method of measurement: {found['method']}")
    for assumption in found["assumptions"]:
        lines += screen.paragraph(assumption)
    for exclusion in found["excluded"]:
        where = f" at {exclusion['level']}" if exclusion["level"] else ""
        lines += screen.paragraph(f"excluded: laboratory {exclusion['lab']}{where}: {exclusion['reason']}")
    if levels:
        met = all(level["design_met"] for level in levels)
        lines.append(f"ISO 140-2's design (p ≥ 8, n ≥ 5, p·(n − 1) ≥ 35) is {'met' if met else 'not met'}")
    for name, check in found["self_check"].items():
        if check["comparisons"]:
            share = number(100 * check["share"], 1)
            counts = f"{check['exceeded']} of {check['comparisons']} differences exceed it ({share} %)"
            lines.append(f"check of {name}: {counts}; about {check['allowed']} may")
    for check in filter(None, (found["verification"], found["comparison"])):
        keys_shown = ("s", "s_limit", "difference", "critical_difference")
        table = [
            (
                row["level"],
                *(_figure(row.get(key)) for key in keys_shown),
                "exceeded" * bool(row["exceeded"] or row.get("s_exceeded")),
            )
            for row in check["levels"]
        ]
        who = f"laboratory {check['lab']}" if "lab" in check else "laboratories " + " and ".join(check["labs"])
        lines += ["", *screen.table(("level", "s", "m·r", "difference", "critical difference", ""), table)]
        lines += screen.paragraph(f"{who}: {check['verdict']} ({check['message']}; r and R: {found['limits']})")
    return lines
