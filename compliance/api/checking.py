"""`check`, and its result."""

import warnings
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from functools import cached_property, partial
from typing import BinaryIO, Unpack

import polars as pl

from compliance.api.common import (
    Data,
    Reading,
    as_date,
    as_list,
    open_job,
    overruled,
    rules_record,
    with_settings_of,
)
from compliance.api.product_outcome import ProductOutcome
from compliance.api.rules import RuleSource, load_rules
from compliance.core.errors import ComplianceError, suggest
from compliance.core.files import File
from compliance.core.language import _, glossed_choice, worded
from compliance.core.verdicts import VERDICTS, Verdict
from compliance.engine.bids import BidChecks
from compliance.engine.checks import COLUMNS, OWN_U, Checks
from compliance.engine.job import Compile, Job
from compliance.inputs.table import MANUFACTURER
from compliance.outputs import rule_sheet, spreadsheets, text
from compliance.outputs.digest import Digest, digest
from compliance.outputs.letterhead import Letterhead
from compliance.outputs.records import AboutChecks, checked_products
from compliance.outputs.rows import carried
from compliance.outputs.specification import requirement_names
from compliance.outputs.table_layout import TableLayout
from compliance.outputs.terminal import Screen
from compliance.outputs.words import VERDICT_WORDS, closing_line
from compliance.outputs.workbook import gather
from compliance.quantities import bids
from compliance.rulebook.lots import doubts_about
from compliance.rulebook.rules import Rulebook

_ROWS_ON_A_TERMINAL = 500
_ROWS_IN_A_REPORT = 600
_ROWS_WITH_WORKING = 20 * _ROWS_IN_A_REPORT
_ROWS_WITH_CASES = 250_000  # of a screening, whose failures then say which limit is theirs
_CHOSEN_FOR_A_FILE = 50


class Result(ProductOutcome):
    """The verdicts on some products. Get one from `check`.

    Test `passed` or `verdict`, never the result itself, which is always true. `frame` and `to_dict` give every check,
    `print` and `explain` give text, and `write` and `render` make tables and reports.

    A data file of more than 16 MB is not held in memory. `explain`, a report and a streamed result read it again,
    and raise `ComplianceError` with the code `unreadable_file` if it has changed.

    Example:
        >>> import compliance
        >>> compliance.check("eu-2000-14", {"equipment": "excavator", "power": 90, "L_WAd": 102})
        <Result: fail (1 product: 0 pass, 1 fail, 0 indeterminate, 0 not applicable)>
    """

    _COLUMNS = COLUMNS
    _REPORTS = ("conformity", "screening", "verification")

    def __init__(
        self, rules: Rulebook, job: Job, studies: list[File], on: date, rule: str | None, only: Sequence[str]
    ) -> None:
        """Not for users: call `check`."""
        if unknown := [verdict for verdict in only if verdict not in VERDICTS]:
            cause = f"'{unknown[0]}' is no verdict. {suggest(unknown[0], VERDICTS)}"
            raise ComplianceError(cause, code="invalid_option")
        super().__init__(job, studies, on)
        self._rules = rules
        self._only = only
        self._chosen_rule = rule
        self._narrowed_to: list[str] = []  # how the products were selected, in sentences that every output shows
        self._lists_failures_only = False  # in its screening report
        self._decisions = [overruled(requirement.decision, rule) for requirement in rules.requirements]

    @property
    def verdict(self) -> Verdict:
        """The verdict on all the products together.

        It is "fail" if any product fails; else "indeterminate" if any is; else "pass" if any passes; else
        "not_applicable".

        >>> import compliance
        >>> compliance.check("eu-2000-14", {"equipment": "excavator", "power": 90}).verdict
        'indeterminate'
        """
        return next(verdict for verdict in reversed(VERDICTS) if self._tally.counts[verdict])

    @property
    def passed(self) -> bool:
        """Whether `verdict` is "pass". It is False if a product is indeterminate, and if no requirement applied.

        >>> import compliance
        >>> rules = {"requirements": [{"id": "quiet", "require": "L_WAd <= 85"}]}
        >>> compliance.check(rules, {"L_WAd": 84}).passed
        True
        >>> compliance.check(rules, {"L_WAd": "unknown"}).passed
        False
        """
        return self.verdict == "pass"

    @property
    def summary(self) -> dict[str, int]:
        """How many products have each verdict, whatever `only` has left out.

        >>> import compliance
        >>> rules = {"requirements": [{"id": "quiet", "require": "L_WAd <= 85"}]}
        >>> compliance.check(rules, [{"L_WAd": 84}, {"L_WAd": 86}]).summary
        {'pass': 1, 'fail': 1, 'indeterminate': 0, 'not_applicable': 0}
        """
        return {verdict: self._tally.counts[verdict] for verdict in VERDICT_WORDS}

    @property
    def assumptions(self) -> list[str]:
        """What the verdicts take for granted, such as values from `set` or a decision rule chosen by the caller.

        >>> import compliance
        >>> rules = {"requirements": [{"id": "quiet", "require": "L_WA <= 85"}]}
        >>> compliance.check(rules, {"L_WA": 84}, decision="simple").assumptions
        ["the decision rule simple was chosen in place of the rule file's"]
        """
        assumptions = [*map(worded, self._narrowed_to), *super().assumptions]
        if not self._chosen_rule:
            return assumptions
        return [
            _(
                "the decision rule {rule} was chosen in place of the rule file's",
                rule=glossed_choice("decision", self._chosen_rule),
            ),
            *assumptions,
        ]

    def __bool__(self) -> bool:
        """Always True, which programs rely on. It warns, since `if check(...):` reads as if it tested for a pass."""
        warnings.warn(
            "a Result is always true, even if a product fails. Test result.passed, or write 'result is not None'.",
            UserWarning,
            stacklevel=2,
        )
        return True

    def _gist_of_the_run(self) -> str:
        return f"{self.verdict} ({closing_line(self.summary)})"

    @property
    def _remarks(self) -> list[str]:
        """What was noticed in the lots and the data, and how many passes rest on a smaller u than the standard's."""
        remarks = [*doubts_about(self._rules.lots if self._rules.is_tender else []), *super()._remarks]
        count = self._tally.counts[OWN_U]
        if not count:
            return remarks
        return [*remarks, _("passes that the standard's u would not give: {count}", count=count)]

    @property
    def _inputs(self) -> list[File]:
        return [*self._rules.files, *super()._inputs]

    @property
    def _decisions_in_words(self) -> dict[str, str]:
        """The decision rule that each requirement is judged by."""
        return {
            requirement.id: rule_sheet.decision_of(requirement, decision, self._rules)
            for requirement, decision in zip(self._rules.requirements, self._decisions, strict=True)
        }

    def _program(self, detailed: bool) -> Compile:
        if self._rules.is_tender:
            return partial(BidChecks, self._rules, self._on, self._decisions, detailed, None)
        return partial(Checks, self._rules, self._on, self._decisions, detailed)

    @cached_property
    def _layout(self) -> TableLayout:
        has_bidders = any(bids.BIDDER in table.columns for table in self._job.products.tables)
        return replace(super()._layout, has_bidders=self._rules.is_tender and has_bidders)

    def _rows(self, detailed: bool = False) -> Iterator[pl.DataFrame]:
        batches = super()._rows(detailed)
        if not self._only:
            return batches
        return (rows.filter(pl.col("verdict").is_in(self._only)) for rows in batches)

    def _about(self, hashes: bool = True) -> AboutChecks:
        return {
            "format": 1,
            "verdict": self.verdict,
            "summary": self.summary,
            "rules": rules_record(self._rules),
            "decisions": self._decisions_in_words,
            **self._provenance(hashes),
        }

    def _products(self, rows: pl.DataFrame) -> pl.DataFrame:
        return checked_products(rows, self._layout.kept)

    def _lines(self, screen: Screen, explain: bool, everything: bool) -> list[str]:
        found = digest(self._rows(explain), None if everything else _ROWS_ON_A_TERMINAL)
        lines = text.checks(screen, self._rules, found, self._about(hashes=False), self._layout)
        return self._after_the_questions(screen, lines)

    def _write_workbook(self, stream: BinaryIO) -> None:
        rows = gather(self._rows())
        spreadsheets.write_checks(
            stream, rows, requirement_names(self._rules), self._layout, self._about_for_a_workbook()
        )

    def _digest(self) -> Digest:
        """The checks that a report shows. They have their working, unless it would be slow to find for so many."""
        is_small = self._count_checks() <= _ROWS_WITH_WORKING
        return digest(self._rows(detailed=is_small), _ROWS_IN_A_REPORT)

    @property
    def _book(self) -> Rulebook:
        return self._rules

    def _report(self, letterhead: Letterhead, kind: str | None) -> str:
        from compliance.outputs.check_reports import CheckReports
        from compliance.outputs.screening import Screening

        kind = kind or self._fitting_report()
        chosen = self._job.chosen or self._narrowed_to
        reports = CheckReports(self._rules, self._about(), self._layout, self._questions, letterhead, chosen)
        if kind == "conformity":
            return reports.conformity(self._digest(), self._only)
        # These two are about all checks, whatever `only` keeps.
        job = self._job.with_manufacturers()
        if kind == "verification":
            found = self._one_model(job)
            return reports.verification(found, [carried(checks[0], MANUFACTURER) or "" for checks in found.products])
        screening = Screening(self._layout)
        for rows in job.run(self._program(detailed=self._count_checks() <= _ROWS_WITH_CASES)):
            screening.add(rows)
        return reports.screening(screening, self._only if self._lists_failures_only else ())

    def _count_checks(self) -> int:
        return self._tally.products * len(self._decisions)

    def _fitting_report(self) -> str:
        if self._count_checks() > _ROWS_IN_A_REPORT and self._tally.products > 1:
            return "screening" if not self._only or "fail" in self._only else "conformity"
        if self._tally.products > 1 or self._only:
            return "conformity"
        verifications = [requirement.id for requirement in self._rules.requirements if requirement.written.verify]
        is_verified = pl.col("requirement").is_in(verifications) & (pl.col("verdict") != "not_applicable")
        return "verification" if verifications and pl.concat(self._rows()).filter(is_verified).height else "conformity"

    def _one_model(self, job: Job) -> Digest:
        """All checks of the one product, or of the few that were chosen."""
        if self._tally.products > (_CHOSEN_FOR_A_FILE if self._job.chosen else 1):
            cause = f"a verification file is for one model, and there are {self._tally.products:,}. Name one with --id."
            raise ComplianceError(cause, code="invalid_option")
        return digest(job.run(self._program(detailed=True)), None)


def check(
    rules: RuleSource,
    *data: Data,
    on: date | str | None = None,
    decision: str | None = None,
    only: str | Sequence[str] | None = None,
    stream: bool = False,
    ids: str | Sequence[str] | None = None,
    **reading: Unpack[Reading],
) -> Result:
    """Judges products against rules, allowing for the uncertainty of each measurement.

    Args:
        rules: A rule file's path, a shipped pack's id such as "eu-2000-14", an open file, a mapping, or `Rules`.
            It may also be a .txt file of plain lines, or one such line, as in "Rw at least 37 dB".
        *data: The products. Each is a path, an open file, a mapping (one product), a list of mappings, or a polars
            or pandas frame.
        on: The date on which the rules are applied, as a date or as "2026-01-31". Today by default.
        decision: A decision rule in place of every requirement's own: "guard_band", "guarded_acceptance",
            "guarded_rejection", "simple" or "probability".
        only: Keeps only the checks with this verdict, or with these. `verdict` and `summary` still count all.
        stream: Judges nothing until it is asked for, and keeps no rows, so that `write` needs little memory whatever
            the size of the data. An error in the rows is then raised by the member that first needs them.
        ids: Judges only the products with this id or name, or with these. All by default.
        **reading: How to read the data. All are optional, and are the command's options of the same names.
            map: Headings and the names to read them as, such as {"Noise": "L_WA"}. The name "" ignores a column.
            sheet: The sheet of a workbook, by its name or by its number as a text, such as "2".
            decimal: "comma" or "point", which settles numbers such as 1,250.
            encoding: The code page of a text file that is not Unicode, such as "cp1252".
            mapping: A path or an open file that `write_mapping` made. The other options win over it.
            set: Values for what a product leaves empty, such as {"L_WA.sigma_omc": 2}. They count as assumptions.
            bands: The spectrum in columns that are headed by a bare frequency, such as "alpha_s".
            keep: The headings of columns to carry through to the result.
            study: The path of a round robin's JSON result, or several, to be used in place of the standards' tables.

    Returns:
        A `Result`, with a check for each product and requirement. A value that is missing or cannot be used raises
        nothing: its check is indeterminate, with a reason.

    Raises:
        ComplianceError: The job cannot be run. Its `code` is `file_not_found`, `unreadable_file` or `too_large` for
            a file; `invalid_rules` or `invalid_data` for what a file says; `no_products` for empty data; or
            `invalid_option` for an argument.
        TypeError: A keyword is none of the above.

    Example:
        >>> import compliance
        >>> rules = {"requirements": [{"id": "quiet", "require": "L_WA <= 85"}]}
        >>> bids = [{"id": "fan", "Noise": 80}, {"id": "saw", "Noise": 91}]
        >>> result = compliance.check(rules, bids, map={"Noise": "L_WA"}, set={"L_WA.u": 1.5})
        >>> result.verdict, result.passed
        ('fail', False)
        >>> result.frame.select("id", "verdict", "value", "upper").rows()
        [('fan', 'pass', 80.0, 85.0), ('saw', 'fail', 91.0, 85.0)]
    """
    book = load_rules(rules)._book
    job, studies = open_job(
        data, with_settings_of(book, reading), book.fields, book.quantities, book.names, book.exports
    )
    job.chosen = [str(name) for name in as_list(ids)]
    result = Result(book, job, studies, as_date(on), decision, as_list(only))
    if not stream:
        result._hold()
    return result
