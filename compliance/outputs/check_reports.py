"""The three reports of `check`: on conformity, on the screening of a register, and on the verification of a model."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import date

from compliance.core.language import glossed
from compliance.inputs.questions import Question
from compliance.outputs import reports
from compliance.outputs.checked_products import CheckedProduct, products_of
from compliance.outputs.digest import CheckKind, Digest
from compliance.outputs.letterhead import Letterhead
from compliance.outputs.records import AboutChecks
from compliance.outputs.screening import Screening
from compliance.outputs.specification import specification
from compliance.outputs.table_layout import TableLayout
from compliance.outputs.verification_steps import Procedure, procedure_of
from compliance.rulebook.rules import Rulebook


@dataclass(frozen=True)
class CheckReports:
    """What the reports share. Each method gives one as HTML."""

    rules: Rulebook
    about: AboutChecks
    layout: TableLayout
    questions: Sequence[Question]
    letterhead: Letterhead
    chosen: Sequence[str]  # the products that the result is limited to

    def conformity(self, found: Digest, only: Sequence[str]) -> str:
        """`only` are the verdicts that the checks were filtered by, which the report must disclose."""
        order = [requirement.id for requirement in self.rules.requirements]

        def place(kind: CheckKind) -> tuple[int, str, str]:
            return order.index(kind.requirement), kind.verdict, kind.reason or ""

        products = products_of(found, self.layout)
        shown = {check["requirement"] for product in products for check in product.worth_showing}
        counted = set() if found.complete else {kind.requirement for kind in found.counts}
        return self._page(
            "check",
            shown | counted,
            only,
            products=products,
            procedures=self._procedures(products),
            complete=found.complete,
            shown=len(found.rows),
            total=found.total,
            counts=[(kind, found.counts[kind]) for kind in sorted(found.counts, key=place)],
            only=only,
        )

    def screening(self, screening: Screening, only: Sequence[str]) -> str:
        """With `only`, it leaves out the undecided checks and the notes on passes, and says so."""
        context = {"screening": screening, "keep": self.layout.keep, "only": only}
        return self._page("screening", screening.applied, only or None, **context)

    def verification(self, found: Digest, makers: Sequence[str]) -> str:
        """`makers` has the manufacturer of each product, or an empty text."""
        products = products_of(found, self.layout)
        shown = {check["requirement"] for product in products for check in product.worth_showing}
        context: dict[str, object] = {"products": products, "makers": makers, "procedures": self._procedures(products)}
        context["untested"] = list(map(self._untested, products))
        return self._page("verification", shown, None, **context)

    def _untested(self, product: CheckedProduct) -> list[str]:
        """The declared levels that were judged on paper, and that no test result verifies."""
        applied = [each for each in self.rules.requirements if product.checks[each.id]["verdict"] != "not_applicable"]
        judged = self.rules.names_in(node for each in applied for node in each.terms.values())
        verified = {each.written.verify.quantity for each in applied if each.written.verify}
        verifiable = dict.fromkeys(
            each.written.verify.quantity for each in self.rules.requirements if each.written.verify
        )
        return [glossed(name) for name in verifiable if name in judged and name not in verified]

    def _procedures(self, products: Sequence[CheckedProduct]) -> list[dict[str, Procedure]]:
        """For each product, the steps of each verification that applies to it."""
        requirements = {requirement.id: requirement for requirement in self.rules.requirements}
        by_product = []
        for product in products:
            is_disputed = any(check["reason"] == "conflicting_data" for check in product.all_checks)
            found = {
                name: procedure_of(self.rules, requirements[name], check, is_disputed)
                for name, check in product.checks.items()
            }
            by_product.append({name: procedure for name, procedure in found.items() if procedure})
        return by_product

    def _page(self, name: str, applied: Collection[str], scope: object, **context: object) -> str:
        rules, about = self.rules, self.about
        return reports.page(
            name,
            about,
            self.letterhead,
            [scope, self.chosen, self.layout.keep],
            source=rules.translated(rules.written.source),
            edition=rules.translated(rules.written.version),
            requirements=specification(rules, about["decisions"], applied, date.fromisoformat(about["on"])),
            questions=self.questions,
            chosen=self.chosen,
            **context,
        )
