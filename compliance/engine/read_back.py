"""A declaration as its reader gets it: only the figures that it prints, and those rounded.

The rules are applied to these figures too, and the attachment says how far rounding moved each of them. Throughout,
`source` holds the ratings of the product's own data, and `read` those that follow from the printed figures alone.
"""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from datetime import date
from functools import partial
from typing import Any

import polars as pl

from compliance.core.errors import ComplianceError
from compliance.core.rounding import round_up, settle
from compliance.core.verdicts import VERDICTS
from compliance.engine.checks import OWN_U, Checks
from compliance.engine.job import PRODUCT, Compile, Job
from compliance.engine.ratings import Ratings
from compliance.inputs.headings import Target, Vocabulary
from compliance.inputs.products import Products
from compliance.inputs.raw import Options
from compliance.inputs.table import KEPT
from compliance.quantities.fields import Field
from compliance.quantities.measurands import ABOVE, BELOW, LEAST_U, NO_U
from compliance.quantities.quantity import Quantity
from compliance.rulebook.models import Decision
from compliance.rulebook.rules import Rulebook
from compliance.wording.comparisons import own_u_note

Row = dict[str, Any]  # of the results of `Checks`, `Ratings` or `Facts`, by column
Record = Mapping[str, Any]  # a product as data, by heading
Allowance = dict[str, float]  # for one quantity, under the keys BELOW, ABOVE, NO_U and LEAST_U

_LARGEST_LEVEL = 130.0  # dB; what a lower bound of sound insulation may stand for

# The reasons of a check that had all the figures that it needs.
_DECIDED_BY_FIGURES = (None, "conditional_pass", "conditional_fail", "conflicting_data")


def by_product(batches: Iterable[pl.DataFrame]) -> dict[int, list[Row]]:
    """Each product's rows, under its number in the job."""
    found = defaultdict(list)
    for rows in batches:
        for row in rows.iter_rows(named=True):
            found[row[PRODUCT]].append(row)
    return found


class ReadBack:
    """Reads the printed figures of many products at once."""

    def __init__(self, fields: Mapping[str, Field], quantities: Mapping[str, Quantity]) -> None:
        self._fields = fields
        self._quantities = quantities
        self._vocabulary = Vocabulary(fields)

    def _is_data(self, name: str) -> bool:
        """A template may attach anything, but only what the rules could know is read."""
        try:
            return isinstance(self._vocabulary.resolve(name), Target)
        except ComplianceError:
            return False

    def _run(self, records: Sequence[Record], compile: Compile) -> list[list[Row]]:
        """The result rows of each record, in order."""
        names = set(filter(self._is_data, set().union(*records)))
        data = [_only(names, record) for record in records]
        job = Job(Products([data], Options(), self._fields, self._quantities, ()), {})
        return list(by_product(job.run(compile)).values())

    def ratings(self, printed: Sequence[Record]) -> list[dict[str, Row]]:
        """Every quantity that follows from what is printed."""
        found = self._run(printed, partial(Ratings, None, Decision(sided="two"), False))
        return [_with_a_value(rows) for rows in found]

    def checks(self, rules: Rulebook, on: date, records: Sequence[Record]) -> list[list[Row]]:
        """The checks of each record, which `completed` has made."""
        decisions = [requirement.decision for requirement in rules.requirements]
        return self._run(records, partial(Checks, rules, on, decisions, False))


def _only(names: Collection[str], record: Record) -> Record:
    return {name: value for name, value in record.items() if name in names}


def _with_a_value(ratings: Iterable[Row]) -> dict[str, Row]:
    return {row["quantity"]: row for row in ratings if row["value"] is not None}


def completed(
    printed: Record, read: Mapping[str, Row], source: Mapping[str, Row], facts: Record, rules: Rulebook
) -> Record:
    """The printed figures, with what the rules need and the page leaves out."""
    methods = [name for name in facts if name.endswith("method") and not name.startswith(KEPT)]
    record = {name: facts[name] for name in (*rules.inputs, *methods) if name in facts}
    record |= _unprinted_figures(read, source, rules.names)
    known = {name: value for name, value in record.items() if value is not None}
    return known | dict(printed)


def _unprinted_figures(read: Mapping[str, Row], source: Mapping[str, Row], needed: Collection[str]) -> Record:
    """Each value and each u of the needed quantities that the data give and the page does not."""
    figures = {}
    for name, row in source.items():
        if name.partition(".")[0] not in needed or row["value"] is None:
            continue
        if name not in read:
            figures[name] = _finest(row)
        page_gives_u = name in read and read[name]["u"] is not None
        if row["u"] is not None and not page_gives_u:
            figures[f"{name}.u"] = row["u"]
    return figures


def as_printed(source: Row, printed: Row) -> Row:
    """The check to show, out of that of the data and that of the printed figures.

    Rounding can make a verdict worse, and never better. A pass shows the printed figures, so that the page agrees
    with itself.
    """
    is_decided = printed["value"] is not None and printed["reason"] in _DECIDED_BY_FIGURES
    if not is_decided or VERDICTS.index(printed["verdict"]) < VERDICTS.index(source["verdict"]):
        return source
    if printed["verdict"] != source["verdict"]:
        return printed | {"as_printed": True}
    if printed["verdict"] != "pass" or printed["value"] == source["value"]:
        return source
    if source[OWN_U] and not printed[OWN_U]:
        return printed | {OWN_U: True, "message": "; ".join(filter(None, (printed["message"], own_u_note())))}
    return printed


def _finest(row: Row) -> float:
    """A rating in tenths of a decibel, where it has them; else its value."""
    value: float = row["value"] if row["tenths"] is None else row["tenths"]
    return value


def allowances(
    read: Mapping[str, Row], source: Mapping[str, Row], places: Mapping[str, int], quantities: Mapping[str, Quantity]
) -> dict[str, Allowance]:
    """What a reader must allow for, so that no printed figure passes where the data behind it do not.

    `places` has the decimals to which figures were printed. A quantity that needs no allowance is left out.
    """
    found = {}
    for name, row in read.items():
        behind = source.get(name)
        if behind is None or behind["value"] is None:
            continue
        decimals = places.get(name, quantities[name.partition(".")[0]].places)
        if allowance := _for_the_value(_finest(row), behind, decimals) | _for_the_uncertainty(row, behind):
            found[name] = allowance
    return found


def _for_the_value(printed: float, behind: Row, places: int) -> Allowance:
    """How far below and above the printed value the data reach.

    Distances are given in halves of the last printed digit, and so tell little more than the page does.
    """
    halves = 2 * 10**places
    lowest = 0.0 if behind["upper_bound"] else behind["lowest"]
    highest = _LARGEST_LEVEL if behind["lower_bound"] else behind["highest"]
    allowance = {}
    if lowest is not None and settle(printed - lowest) > 0:
        allowance[BELOW] = round_up(printed - lowest, halves)
    if highest is not None and settle(highest - printed) > 0:
        allowance[ABOVE] = round_up(highest - printed, halves)
    return allowance


def _for_the_uncertainty(read: Row, behind: Row) -> Allowance:
    """Keeps a reader from finding an uncertainty where the data have none, or a smaller one than they have."""
    if read["U"] is None:
        return {}
    if behind["U"] is None:
        return {NO_U: 1.0}
    if settle(behind["U"] - read["U"]) > 0:
        return {LEAST_U: _up_to_two_digits(behind["U"] / read["k"])}
    return {}


def _up_to_two_digits(u: float) -> float:
    """Rounds upwards, to two significant digits.

    Example:
        >>> _up_to_two_digits(0.0351)
        0.036
    """
    return round_up(u, 10 ** (1 - math.floor(math.log10(u))))
