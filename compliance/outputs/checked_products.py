"""Products with their checks, as reports and the web page show them."""

from collections.abc import Sequence
from typing import NamedTuple

from compliance.core.verdicts import Verdict
from compliance.outputs.digest import Digest
from compliance.outputs.rows import CheckRow, kept_cells, product_label, product_verdict
from compliance.outputs.shown import ShownCheck, shown_check
from compliance.outputs.table_layout import TableLayout


class ReportedCheck(CheckRow):
    """A check, with its numbers as they are printed."""

    shown: ShownCheck
    has_note: bool


class CheckedProduct(NamedTuple):
    label: str
    verdict: Verdict
    own_u: bool  # it passes, but would not with the standard's u
    has_note: bool  # it passes, and one of its passes has a note
    kept: dict[str, str]  # by heading
    checks: dict[str, ReportedCheck]  # by requirement

    @property
    def all_checks(self) -> list[ReportedCheck]:
        return list(self.checks.values())

    @property
    def worth_showing(self) -> list[ReportedCheck]:
        """The checks that apply. If none does, all of them, which say why."""
        return [check for check in self.all_checks if check["verdict"] != "not_applicable"] or self.all_checks


def products_of(found: Digest, layout: TableLayout) -> list[CheckedProduct]:
    """The products whose checks are shown."""
    return [checked_product(checks, layout) for checks in found.products]


def checked_product(checks: Sequence[CheckRow], layout: TableLayout) -> CheckedProduct:
    verdict = product_verdict(checks[0])
    return CheckedProduct(
        label=product_label(checks[0], layout.several_files),
        verdict=verdict,
        own_u=verdict == "pass" and any(check["own_u"] for check in checks),
        has_note=verdict == "pass" and any(map(has_note, checks)),
        kept=kept_cells(checks[0], layout.keep),
        checks={check["requirement"]: reported(check) for check in checks},
    )


def has_note(check: CheckRow) -> bool:
    """Whether this is a pass with something to know about it, such as an assumption, or papers that were not seen."""
    record = check.get("verification")
    return check["verdict"] == "pass" and bool(check["message"] or (record and record["unseen"]))


def reported(check: CheckRow) -> ReportedCheck:
    # A template may ask for these even where the run was not detailed.
    return {
        **check,
        "working": check.get("working"),
        "cases": _cases(check),
        "shown": shown_check(check),
        "has_note": has_note(check),
    }


def _cases(check: CheckRow) -> list[str] | None:
    """Which products the limit is for. The threshold of a test is no such limit."""
    record = check.get("verification")
    return None if record and record["paperwork_holds"] is not False else check.get("cases")
