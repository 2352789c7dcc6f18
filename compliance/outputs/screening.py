"""What an authority is shown of a register: every failure, and counts of all else."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import polars as pl

from compliance.core.verdicts import Reason, Verdict
from compliance.engine.bids import BIDDER
from compliance.engine.checks import PRODUCT_VERDICT
from compliance.engine.job import PRODUCT
from compliance.inputs.table import MANUFACTURER, NAME
from compliance.outputs.checked_products import ReportedCheck, reported
from compliance.outputs.rows import carried, check_rows, kept_cells, product_label, product_number
from compliance.outputs.table_layout import TableLayout

MOST_FAILURES = 20_000  # some hundreds of pages
_MOST_MANUFACTURERS = 300
_EXAMPLES = 3
_MOST_NOTES = 12


class Failure(NamedTuple):
    manufacturer: str
    label: str
    id: str | None  # where the label is not the id
    kept: dict[str, str]
    check: ReportedCheck


class Maker(NamedTuple):
    """A manufacturer, how many of its products have each verdict, and how many fail each requirement."""

    name: str
    products: Counter[Verdict]
    causes: dict[str, int]


@dataclass
class Undecided:
    """The checks of one requirement that are indeterminate for one reason."""

    count: int = 0
    examples: list[tuple[str, str]] = field(default_factory=list)  # a product, and its message


@dataclass
class Screening:
    """Takes the checks batch by batch. Call `add` for each, and then read the rest."""

    layout: TableLayout
    applied: set[str] = field(default_factory=set)  # the requirements that apply to some product
    causes: Counter[str] = field(default_factory=Counter)  # the failures of each requirement
    undecided: dict[tuple[str, Reason], Undecided] = field(default_factory=dict)
    passes_with_a_note: int = 0  # products
    _failures: list[tuple[int, Failure]] = field(default_factory=list)  # each after its product's number
    _products: dict[str, Counter[Verdict]] = field(default_factory=lambda: defaultdict(Counter))
    _causes: dict[str, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    _spellings: dict[str, str] = field(default_factory=dict)  # the first of each manufacturer's name
    _notes: Counter[str] = field(default_factory=Counter)

    def add(self, rows: pl.DataFrame) -> None:
        names = [column for column in (MANUFACTURER, BIDDER) if column in rows.columns]
        maker = pl.coalesce(names).str.replace_all(r"\s+", " ").str.strip_chars().fill_null("")
        rows = rows.with_columns(maker.alias(MANUFACTURER))
        verdict = pl.col("verdict")
        self.applied |= set(rows.filter(verdict != "not_applicable")["requirement"].unique())
        products = rows.unique(PRODUCT, maintain_order=True)
        for name, own_verdict, count in _counted(products, MANUFACTURER, PRODUCT_VERDICT):
            self._products[self._spelt(name)][own_verdict] += count
        self._add_failures(rows.filter(verdict == "fail"))
        self._add_undecided(rows.filter(verdict == "indeterminate"))
        self._add_notes(rows.filter((pl.col(PRODUCT_VERDICT) == "pass") & (verdict == "pass")))

    def _spelt(self, name: str) -> str:
        """Names that differ only in case are one manufacturer's."""
        return self._spellings.setdefault(name.casefold(), name)

    def _add_failures(self, rows: pl.DataFrame) -> None:
        for name, requirement, count in _counted(rows, MANUFACTURER, "requirement"):
            self.causes[requirement] += count
            self._causes[self._spelt(name)][requirement] += count
        for row in check_rows(rows.head(MOST_FAILURES - len(self._failures))):
            label = product_label(row, self.layout.several_files)
            own_id = None if carried(row, NAME) == row["id"] else row["id"]
            maker = self._spelt(carried(row, MANUFACTURER) or "")
            failure = Failure(maker, label, own_id, kept_cells(row, self.layout.keep), reported(row))
            self._failures.append((product_number(row), failure))

    def _add_undecided(self, rows: pl.DataFrame) -> None:
        for (requirement, reason), alike in rows.group_by("requirement", "reason", maintain_order=True):
            found = self.undecided.setdefault((requirement, reason), Undecided())
            found.count += alike.height
            for row in check_rows(alike.head(_EXAMPLES - len(found.examples))):
                found.examples.append((product_label(row, self.layout.several_files), row["message"] or ""))

    def _add_notes(self, passes: pl.DataFrame) -> None:
        noted = passes.filter(pl.col("message").is_not_null())
        self.passes_with_a_note += noted[PRODUCT].n_unique()
        self._notes += Counter(dict(_counted(noted.unique([PRODUCT, "message"], maintain_order=True), "message")))

    @property
    def failures(self) -> list[Failure]:
        """By manufacturer, and then in the order of the register."""
        in_order = sorted(self._failures, key=lambda each: (each[1].manufacturer.casefold(), each[0]))
        return [failure for _number, failure in in_order]

    @property
    def has_manufacturers(self) -> bool:
        return any(self._products)

    @property
    def makers(self) -> list[Maker]:
        """Those with a failing or an undecided product, from the most failures down."""
        found = [Maker(name, counts, dict(self._causes.get(name, {}))) for name, counts in self._products.items()]
        with_findings = [each for each in found if each.products["fail"] or each.products["indeterminate"]]
        with_findings.sort(key=lambda each: (-each.products["fail"], -each.products["indeterminate"], each.name))
        return with_findings[:_MOST_MANUFACTURERS]

    @property
    def other_makers(self) -> tuple[int, Counter[Verdict]]:
        """How many manufacturers `makers` leaves out, and the verdicts on their products."""
        named = {each.name for each in self.makers}
        others = [counts for name, counts in self._products.items() if name not in named]
        return len(others), sum(others, Counter[Verdict]())

    @property
    def notes(self) -> list[tuple[str, int]]:
        """The commonest notes on products that pass, each with how many have it."""
        return self._notes.most_common(_MOST_NOTES)

    @property
    def further_notes(self) -> int:
        return max(0, len(self._notes) - _MOST_NOTES)


def _counted(rows: pl.DataFrame, *columns: str) -> list[tuple[Any, ...]]:
    """Each combination of values in these columns, followed by its number of rows."""
    return rows.group_by(columns, maintain_order=True).len().rows()
