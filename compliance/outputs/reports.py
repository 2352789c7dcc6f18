"""The reports of `check`, `rate` and `interlab`, as HTML."""

from collections.abc import Mapping, Sequence
from typing import Any

from compliance.engine.checks import OWN_U, PRODUCT_VERDICT, WORKING
from compliance.inputs.questions import Question
from compliance.outputs import pages, rule_sheet, text
from compliance.outputs.digest import Digest, Row, by_product, product_label
from compliance.outputs.figures import figures_of
from compliance.rulebook.rules import Rulebook


def _page(name: str, about: Mapping[str, Any], **context: Any) -> str:
    files = [about["rules"], *about["rules"]["included"]] if "rules" in about else []
    context |= {"about": about, "on": about["on"], "files": [*files, *about["data"]]}
    return pages.render(pages.environment({}), f"reports/{name}.html", name, context)


def products_of(found: Digest, several_files: bool) -> list[Row]:
    return [
        {
            "label": product_label(rows[0], several_files),
            "verdict": rows[0][PRODUCT_VERDICT],
            OWN_U: rows[0][PRODUCT_VERDICT] == "pass" and any(row[OWN_U] for row in rows),
            "checks": {row["requirement"]: {WORKING: None, **row, "shown": figures_of(row)} for row in rows},
        }
        for rows in found.products
    ]


def requirements_of(rules: Rulebook, about: Mapping[str, Any]) -> list[Row]:
    return [
        {
            "id": each.id,
            "title": each.written.title,
            "statement": rule_sheet.statement(each),
            "when": each.when and each.when.text,
            "source": each.written.source,
            "decision": about["decisions"][each.id],
            "is_verification": bool(each.written.verify),
        }
        for each in rules.requirements
    ]


def check_report(
    rules: Rulebook,
    found: Digest,
    about: Mapping[str, Any],
    only: Sequence[str],
    several_files: bool,
    questions: Sequence[Question],
) -> str:
    order = [requirement.id for requirement in rules.requirements]
    counts = sorted(found.counts.items(), key=lambda item: (order.index(item[0][0]), item[0][1], item[0][2] or ""))
    return _page(
        "check",
        about,
        source=rules.written.source,
        edition=rules.written.version,
        requirements=requirements_of(rules, about),
        products=products_of(found, several_files),
        has_own_u=any(row[OWN_U] for row in found.rows),
        complete=found.complete,
        shown=len(found.rows),
        total=found.total,
        counts=counts,
        only=only,
        questions=questions,
    )


def rating_report(
    rows: Sequence[Row], total: int, about: Mapping[str, Any], several_files: bool, questions: Sequence[Question]
) -> str:
    products = []
    for own in by_product(rows):
        notes = dict.fromkeys(row["message"] for row in own if row["message"])
        products.append(
            {
                "label": product_label(own[0], several_files),
                "rows": [r for r in own if r["text"]],
                "notes": notes,
                "budgets": text.budgets_of(own),
            }
        )
    return _page("rate", about, products=products, total=total, questions=questions)


def study_report(found: Mapping[str, Any]) -> str:
    flagged = [(level["level"], *finding) for level in found["levels"] for finding in text.flags(level)]
    labs = list(dict.fromkeys(lab["lab"] for level in found["levels"] for lab in level["labs"]))
    return _page("interlab", found, flagged=flagged, labs=labs)
