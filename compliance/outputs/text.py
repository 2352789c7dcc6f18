"""Checks, ratings and round robins as the lines of a terminal."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from compliance.core.language import number
from compliance.inputs.raw import SOURCE
from compliance.inputs.table import KEPT, NAME
from compliance.outputs import rule_sheet
from compliance.outputs.digest import Digest
from compliance.outputs.records import AboutChecks
from compliance.outputs.rows import (
    Budget,
    CheckRow,
    RatingRow,
    budgets_of,
    by_product,
    carried,
    cells,
    citation,
    product_label,
    product_number,
)
from compliance.outputs.shown import shown_check
from compliance.outputs.table_layout import TableLayout
from compliance.outputs.terminal import Screen, printable
from compliance.outputs.words import closing_line, word
from compliance.rulebook.rules import Requirement, Rulebook

_CHECK_HEADINGS = ("product", "requirement", "verdict", "value ± U", "limit", "margin", "P(conform)")
_FOR_ALL = "For all, add --all or -o FILE."


def _tree(lines: Sequence[str]) -> list[str]:
    """Lines as the branches of the row above them."""
    return [("└ " if index == len(lines) else "├ ") + line for index, line in enumerate(lines, 1)]


def _indented(indent: str, lines: Iterable[str]) -> list[str]:
    return [indent + line for line in lines]


def _paragraphs(screen: Screen, texts: Iterable[str]) -> list[str]:
    lines = []
    for text in texts:
        lines += screen.paragraph(text)
    return lines


def _significant(value: float | None, digits: int = 4) -> str:
    """A number to so many significant digits. A large one is written out in full."""
    if value is None:
        return ""
    return f"{value:.{digits}g}" if abs(value) < 10**digits else f"{value:.0f}"


def _numbers(record: Mapping[str, Any], keys: Iterable[str], digits: int = 4) -> list[str]:
    return [_significant(record.get(key), digits) for key in keys]


def checks(screen: Screen, rules: Rulebook, found: Digest, about: AboutChecks, layout: TableLayout) -> list[str]:
    """The text of `check`: what was judged and how, the table of checks, and the count of products."""
    title = f"{about['rules']['title']}, judged on {about['on']}"
    lines = _paragraphs(screen, [title, _decision_rules(about["decisions"].values()), *about["assumptions"]])
    if not found.complete:
        lines += ["", *_counts_table(screen, rules, found), ""]
        lines += screen.paragraph(f"The worst findings, {len(found.rows)} of {found.total:,} checks. {_FOR_ALL}")
    rows = _without_clutter(found) if found.complete and len(rules.requirements) > 1 else found.rows
    preambles = {each.id: _preamble(each, about["decisions"][each.id]) for each in rules.requirements}
    below = [_below_a_check(row, preambles[row["requirement"]], about["assumptions"]) for row in rows]
    if layout.has_citations:
        last_rows = {product_number(row): position for position, row in enumerate(rows)}
        for position in last_rows.values():
            below[position] += citation(rows[position])
    return [*lines, "", *_checks_table(screen, rows, below, layout), "", closing_line(about["summary"])]


def _decision_rules(decisions: Iterable[str]) -> str:
    distinct = list(dict.fromkeys(decisions))
    label = "decision rule" if len(distinct) == 1 else "decision rules"
    return f"{label}: {'; '.join(distinct)}"


def _counts_table(screen: Screen, rules: Rulebook, found: Digest) -> list[str]:
    """How many checks there are of each kind: in the order of the requirements, and then the commonest first."""
    order = {requirement.id: index for index, requirement in enumerate(rules.requirements)}
    kinds = sorted(found.counts, key=lambda kind: (order[kind.requirement], -found.counts[kind]))
    rows = [(kind.requirement, word(kind.verdict), word(kind.reason), f"{found.counts[kind]:,}") for kind in kinds]
    return screen.table(("requirement", "verdict", "reason", "checks"), rows)


def _without_clutter(found: Digest) -> list[CheckRow]:
    """Leaves out the requirements that do not apply to a product, unless none does."""
    shown = []
    for own in found.products:
        applying = [row for row in own if row["verdict"] != "not_applicable"]
        shown += applying or own
    return shown


def _preamble(requirement: Requirement, decision: str) -> list[str]:
    """The lines with which the working of a requirement begins."""
    statement = rule_sheet.statement(requirement)
    if requirement.written.source:
        statement += f" ({requirement.written.source})"
    return [statement, f"decision rule: {decision}"]


def _below_a_check(row: CheckRow, preamble: Sequence[str], said_above: Sequence[str]) -> list[str]:
    """The reason and the message, after the working if the row has it."""
    message = ": ".join(filter(None, (word(row["reason"]), row["message"])))
    lines = [message] if message else []
    if "working" in row:
        basis = [f"basis: {row['basis']}"] if row["basis"] else []
        lines = _tree([*preamble, *basis, *(row["working"] or ()), *lines])
    return [line for line in lines if line not in said_above]


def _checks_table(
    screen: Screen, rows: Sequence[CheckRow], below: Sequence[Sequence[str]], layout: TableLayout
) -> list[str]:
    further = [*layout.kept, *(column for column in layout.naming(layout.kept.values()) if column != NAME)]
    if layout.has_citations:  # it is too long for a column
        further.remove(KEPT + SOURCE)
    headings = (*_CHECK_HEADINGS, *(printable(column.lstrip("@")) for column in further))
    table = [
        (carried(row, NAME), row["requirement"], word(row["verdict"]), *shown_check(row), *cells(row, further))
        for row in rows
    ]
    return screen.table(headings, table, below)


def ratings(screen: Screen, rows: Sequence[RatingRow], assumptions: Sequence[str], several_files: bool) -> list[str]:
    """The text of `rate`: the assumptions, and a block for each product."""
    blocks: list[str] = []
    for own in by_product(rows):
        if blocks:
            blocks.append("")
        blocks.append(printable(product_label(own[0], several_files)))
        blocks += _indented("  ", _paragraphs(screen, citation(own[0])))
        blocks += _indented("  ", _quantities_table(screen, own))
        blocks += _budgets(screen, budgets_of(own), with_terms="working" in own[0])
    return _paragraphs(screen, assumptions) + blocks


def products_left_out(shown: int, total: int) -> list[str]:
    """The lines that close a text of `rate` which stops short."""
    return ["", f"The first {shown} of {total:,} products. {_FOR_ALL}"]


def _quantities_table(screen: Screen, rows: Sequence[RatingRow]) -> list[str]:
    table = []
    below = []
    said: set[str] = set()
    for row in rows:
        result = row["text"] or f"{row['quantity'] or ''} not rated".strip()
        table.append((result, _significant(row["u"], 3), row["basis"]))
        # Each remark is made once, since most of a spectrum's hold for every band.
        remarks = [*(row.get("working") or ()), row["message"]]
        fresh = [text for text in remarks if text and text not in said]
        said.update(fresh)
        below.append(_tree(fresh) if "working" in row else fresh)
    return screen.table(("result", "u", "basis"), table, below)


def _budgets(screen: Screen, budgets: Mapping[str, Budget], with_terms: bool) -> list[str]:
    if not budgets:
        return []
    lines = ["", "  The laboratory's own budget, by both editions of ISO 354"]
    lines += _indented("    ", _editions_table(screen, budgets))
    if with_terms:
        for name, budget in budgets.items():
            lines += ["", f"  Budget of {name}", *_indented("    ", _terms_table(screen, budget))]
    return lines


def _editions_table(screen: Screen, budgets: Mapping[str, Budget]) -> list[str]:
    rows = [
        (
            name,
            *_numbers(budget, ("value", "u_c", "dof", "k", "U"), 3),
            budget["dominant"],
            *_numbers(budget["edition_1985"], ("value", "u_c", "U"), 3),
            _significant(budget["m2_minus_m1"], 2),
        )
        for name, budget in budgets.items()
    ]
    return screen.table(("band", "2003", "u_c", "dof", "k", "U", "dominant", "1985", "u_c", "U", "m2 − m1"), rows)


def _terms_table(screen: Screen, budget: Budget) -> list[str]:
    keys = ("value", "u", "dof", "sensitivity", "contribution")
    rows = [(term["input"], *_numbers(term, keys), f"{term['share']:.1%}") for term in budget["terms"]]
    return screen.table(("input", *keys, "share"), rows)


class Flag(NamedTuple):
    """A straggler or an outlier in a round robin."""

    test: str
    labs: str
    statistic: float
    flag: str


def flags(level: Mapping[str, Any]) -> list[Flag]:
    """What the tests for outliers have flagged at one level, and then what Mandel's h and k have."""
    found = [Flag(test["test"], ", ".join(test["labs"]), test["statistic"], test["flag"]) for test in level["tests"]]
    for key in ("h", "k"):
        found += [Flag(f"Mandel {key}", lab["lab"], lab[key], lab[f"{key}_flag"]) for lab in level["labs"]]
    return [each for each in found if each.flag]


def study(screen: Screen, found: Mapping[str, Any]) -> list[str]:
    """The text of `interlab`, from what `Study.to_dict` gives."""
    levels = found["levels"]
    lines = [*_precision_table(screen, levels), *_flagged(screen, levels)]
    if levels:
        lines.append("")
    lines += _conditions(screen, found)
    lines += _self_checks(found["self_check"])
    for judged in (found["verification"], found["comparison"]):
        if judged:
            lines += ["", *_verdict_on_laboratories(screen, judged, found["limits"])]
    return lines


def _precision_table(screen: Screen, levels: Sequence[Mapping[str, Any]]) -> list[str]:
    own = ("mean", "s_r", "s_L", "s_R", "r", "R")
    keys = (*own, "r_tabulated", "R_tabulated")
    rows = [(level["level"], level["p"], level["n"], *_numbers(level, keys)) for level in levels]
    headings = ("level", "p", "results", *own, "r ISO 140-2", "R ISO 140-2")
    return screen.table(headings, rows, [level["notes"] for level in levels])


def _flagged(screen: Screen, levels: Sequence[Mapping[str, Any]]) -> list[str]:
    rows = []
    for level in levels:
        rows += [
            (level["level"], each.test, each.labs, _significant(each.statistic, 3), each.flag) for each in flags(level)
        ]
    if not rows:
        return []
    table = screen.table(("level", "test", "lab", "statistic", "flag"), rows)
    return ["", "Flagged, and kept unless you --exclude them:", *table]


def _conditions(screen: Screen, found: Mapping[str, Any]) -> list[str]:
    """What a study's precision rests on: the method, the assumptions, the exclusions and the design."""
    lines = [f"method of measurement: {found['method']}"] if found["method"] else []
    lines += _paragraphs(screen, found["assumptions"])
    for exclusion in found["excluded"]:
        where = f" at {exclusion['level']}" if exclusion["level"] else ""
        lines += screen.paragraph(f"excluded: laboratory {exclusion['lab']}{where}: {exclusion['reason']}")
    if found["levels"]:
        is_met = all(level["design_met"] for level in found["levels"])
        lines.append(f"ISO 140-2's design (p ≥ 8, n ≥ 5, p·(n − 1) ≥ 35) is {'met' if is_met else 'not met'}")
    return lines


def _self_checks(by_limit: Mapping[str, Mapping[str, Any]]) -> list[str]:
    """How often the study's own results differ by more than r, and by more than R."""
    lines = []
    for name, check in by_limit.items():
        if check["comparisons"]:
            share = number(100 * check["share"], 1)
            counts = f"{check['exceeded']} of {check['comparisons']} differences exceed it ({share} %)"
            lines.append(f"check of {name}: {counts}; about {check['allowed']} may")
    return lines


def _verdict_on_laboratories(screen: Screen, judged: Mapping[str, Any], source_of_limits: str) -> list[str]:
    """The verification of one laboratory, or the comparison of two."""
    rows = []
    for level in judged["levels"]:
        mark = "exceeded" if level["exceeded"] or level.get("s_exceeded") else ""
        rows.append((level["level"], *_numbers(level, ("s", "s_limit", "difference", "critical_difference")), mark))
    who = f"laboratory {judged['lab']}" if "lab" in judged else "laboratories " + " and ".join(judged["labs"])
    verdict = f"{who}: {judged['verdict']} ({judged['message']}; r and R: {source_of_limits})"
    return screen.table(("level", "s", "m·r", "difference", "critical difference", ""), rows) + screen.paragraph(
        verdict
    )
