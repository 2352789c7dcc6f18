"""`risk`, and its result."""

from collections.abc import Iterator
from datetime import date
from functools import partial
from itertools import islice
from typing import BinaryIO, Unpack

import polars as pl

from compliance.api.common import Data, Reading, as_date, open_job, overruled, rules_record, with_settings_of
from compliance.api.product_outcome import ProductOutcome
from compliance.api.rules import RuleSource, load_rules
from compliance.core.errors import ComplianceError
from compliance.core.files import File
from compliance.core.language import _
from compliance.engine import series
from compliance.engine.job import PRODUCT, Compile, Job, at_most
from compliance.outputs import reports, risks
from compliance.outputs.letterhead import Letterhead
from compliance.outputs.records import Record, named_product
from compliance.outputs.result_book import ResultBook
from compliance.outputs.risk_chart import risk_chart
from compliance.outputs.rows import by_product
from compliance.outputs.specification import requirement_names
from compliance.outputs.terminal import Screen
from compliance.outputs.words import counted
from compliance.rulebook.models import Decision
from compliance.rulebook.rules import Rulebook

_OTHER_RULES = ("simple", "guarded_acceptance", "guarded_rejection", "probability")
_MOST_CHECKS = 50_000
_CHECKS_SHOWN = 60


class Risks(ProductOutcome):
    """The risks of some production series, and what can be declared for them. Get them from `risk`.

    `frame` and `to_dict` give the figures, `print` gives text, and `write` and `render` make tables and a report with
    a chart for each series.

    Example:
        >>> import compliance
        >>> compliance.risk("L_WA <= 85 dB", {"L_WA": 82, "sigma_p": 1.5, "method": "ISO 3744", "sigma_omc": 0.5})
        <Risks: 1 product, 1 with figures>
    """

    _COLUMNS = series.COLUMNS

    def __init__(
        self, rules: Rulebook, job: Job, further_files: list[File], on: date, rule: str | None, target: float | None
    ) -> None:
        """Not for users: call `risk`."""
        super().__init__(job, further_files, on)
        self._rules = rules
        self._target = target
        self._decisions = [_with_the_others(overruled(each.decision, rule)) for each in rules.requirements]

    def _program(self, detailed: bool) -> Compile:
        target = None if self._target is None else self._target / 100
        return partial(series.SeriesChecks, self._rules, self._on, self._decisions, target)

    @property
    def _with_figures(self) -> int:
        """How many products have risks, or a level to declare, for some requirement."""
        has_figures = pl.col("conforming").is_not_null() | pl.col("declared").is_not_null()
        return sum(rows.select(pl.col(PRODUCT).filter(has_figures).n_unique()).item() for rows in self._rows())

    @property
    def _is_complete(self) -> bool:
        lacks_data = any(risk.status == "unknown" for rows in self._rows() for risk in rows[series.RISK])
        return self._with_figures == self._tally.products and not lacks_data

    def _gist_of_the_run(self) -> str:
        return f"{counted(self._tally.products, 'product')}, {self._with_figures:,} with figures"

    @property
    def _inputs(self) -> list[File]:
        return [*self._rules.files, *super()._inputs]

    @property
    def _book(self) -> Rulebook:
        return self._rules

    def _about(self) -> Record:
        target = None if self._target is None else self._target / 100
        about = {"format": 1, "target": target, "rules": rules_record(self._rules), "notes": risks.how_to_read()}
        return {**about, **self._provenance(hashes=True)}

    def _products(self, rows: pl.DataFrame) -> list[Record]:
        products = []
        for own in by_product(rows.iter_rows(named=True)):
            checks = [
                {"requirement": row["requirement"], **row[series.RISK].record, "unit": row["unit"]} for row in own
            ]
            products.append(named_product(own[0], self._layout.kept, checks=checks))
        return products

    def _shown(self) -> Iterator[risks.ShownRisk]:
        return risks.shown_risks(self._rows(), requirement_names(self._rules), self._layout.several_files)

    def _first_shown(self, everything: bool = False) -> tuple[list[risks.ShownRisk], list[str]]:
        """As many checks as a person will read, and a line that says so if there are more."""
        shown = list(islice(self._shown(), None if everything else _CHECKS_SHOWN + 1))
        if everything or len(shown) <= _CHECKS_SHOWN:
            return shown, []
        return shown[:-1], [_("Only the first {n} checks are shown; the table output has them all.", n=_CHECKS_SHOWN)]

    def _lines(self, screen: Screen, explain: bool, everything: bool) -> list[str]:
        shown, left_out = self._first_shown(everything)
        heading = [line for text in (self._rules.title, *self.assumptions) for line in screen.paragraph(text)]
        return self._after_the_questions(screen, [*heading, "", *risks.as_lines(screen, shown), *left_out])

    def _write_workbook(self, stream: BinaryIO) -> None:
        book = ResultBook(requirement_names(self._rules))
        book.add_frame("Risks", self.frame, self._layout.kept.values())
        book.save(stream, self._about_for_a_workbook())

    def _report(self, letterhead: Letterhead, kind: str | None) -> str:
        shown, left_out = self._first_shown()
        context = {"risks": shown, "left_out": left_out, "risk_chart": risk_chart, "questions": self._questions}
        return reports.page("risk", self._about(), letterhead, [each[0].rule for each in self._decisions], **context)


def _with_the_others(in_force: Decision) -> list[Decision]:
    """The rule in force, and then the others. `guard_band` accepts just what guarded acceptance does."""
    same = "guarded_acceptance" if in_force.rule == "guard_band" else in_force.rule
    return [in_force, *(overruled(in_force, rule) for rule in _OTHER_RULES if rule != same)]


def risk(
    rules: RuleSource,
    *data: Data,
    target: float | None = None,
    on: date | str | None = None,
    decision: str | None = None,
    **reading: Unpack[Reading],
) -> Risks:
    """Works out how much of a production series conforms, and how often testing it unit by unit would decide wrongly.

    For a noise emission it also says what can be declared, and how likely an authority is to verify that.

    Args:
        rules: As for `check`. Only a requirement that holds one measured quantity against fixed limits has risks.
        *data: The series, in any form that `check` takes. Each has `units`, or a value with `sigma_p`.
        target: A consumer's risk in per cent. The figures of each check are then those of the acceptance limit that
            meets it, and no longer those of the rule in force.
        on: The date on which the rules are applied, as a date or as "2026-01-31". Today by default.
        decision: A decision rule in place of every requirement's own, as for `check`.
        **reading: How to read the data, as for `check`.

    Returns:
        `Risks`, with a row for each product and requirement. Shares are fractions of 1. Where there are none, the
        message says why.

    Raises:
        ComplianceError: As for `check`; `too_large` for more than 50,000 checks.
        TypeError: A keyword is not known.

    Example:
        >>> import compliance
        >>> series = {"L_WA": 82, "sigma_p": 1.5, "method": "ISO 3744", "sigma_omc": 0.5}
        >>> (check,) = compliance.risk("L_WA <= 85 dB", series, target=0.1).frame.to_dicts()
        >>> round(check["conforming"], 3), round(check["acceptance_limit"], 2), round(check["producer_risk"], 2)
        (0.977, 82.75, 0.34)
    """
    if target is not None and (
        isinstance(target, bool) or not isinstance(target, int | float) or not 1e-6 <= target < 100
    ):
        cause = "the target is a consumer's risk in per cent, from 0.000001 to below 100. Give one such as 0.1."
        raise ComplianceError(cause, code="invalid_option")
    book = load_rules(rules)._book
    options = with_settings_of(book, reading)
    job, further_files = open_job(data, options, book.fields, book.quantities, book.names, book.exports)
    result = Risks(book, job, further_files, as_date(on), decision, target)
    with at_most(_MOST_CHECKS):
        result._hold()
    return result
