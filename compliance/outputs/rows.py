"""The rows of a result, once they have left their frame to be shown or written one by one.

Beside the keys of its type, a row has the columns that travel with its product. Their names start with "@", so that
no user's heading can clash with them, and `carried` reads them.
"""

from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby
from operator import itemgetter
from typing import Any, NotRequired, TypedDict, TypeVar, cast

import polars as pl

from compliance.core.verdicts import Reason, Verdict
from compliance.engine.bids import BIDDER
from compliance.engine.checks import PRODUCT_VERDICT
from compliance.engine.job import PRODUCT
from compliance.engine.naming import FILE
from compliance.engine.ratings import budget_as_dict
from compliance.engine.verification_record import VerificationRecord
from compliance.inputs.raw import MODE, SOURCE
from compliance.inputs.table import KEPT, NAME
from compliance.uncertainty.budget_record import BudgetTerm, Result

Row = dict[str, Any]  # of any frame, such as a product's facts, whose keys depend on the rules
AnyRow = TypeVar("AnyRow", bound=Mapping[str, Any])


class CheckRow(TypedDict):
    """One product judged against one requirement. The manual explains the keys from `id` to `message`."""

    id: str
    requirement: str
    verdict: Verdict
    reason: Reason | None
    value: float | None
    unit: str | None
    u: float | None
    k: float | None
    U: float | None
    lower: float | None
    upper: float | None
    margin: float | None
    probability: float | None
    basis: str | None
    message: str | None
    signs: str | None  # of the comparisons with the lower and the upper limit
    own_u: bool  # true for a pass that the standard's u would not give
    # Only a detailed run gives the rest.
    accept_lower: NotRequired[float | None]
    accept_upper: NotRequired[float | None]
    least_to_pass: NotRequired[float | None]
    most_to_pass: NotRequired[float | None]
    asides: NotRequired[list[str] | None]
    cases: NotRequired[list[str] | None]
    lacking: NotRequired[list[str] | None]
    verification: NotRequired[VerificationRecord | None]
    working: NotRequired[list[str] | None]


class Estimate(Result):
    """A measured value with its combined and its expanded uncertainty."""

    k: float
    U: float


class Budget(Estimate):
    """A laboratory's own budget for one band by ISO 354:2003, with the result by the 1985 edition beside it."""

    terms: list[BudgetTerm]
    dominant: str | None
    edition_1985: Estimate
    m2_minus_m1: float


class RatingRow(TypedDict):
    """One quantity of one product. Without a `text` it could not be rated, and `message` says why."""

    id: str
    quantity: str | None
    value: float | None
    label: str | None
    unit: str | None
    u: float | None
    k: float | None
    U: float | None
    basis: str | None
    text: str | None
    message: str | None
    tenths: float | None
    budget: Budget | None
    lower_bound: bool  # the true value may be higher
    upper_bound: bool  # it may be lower; a result that may be either is not valid
    working: NotRequired[list[str] | None]


def check_rows(frame: pl.DataFrame) -> Iterator[CheckRow]:
    return cast(Iterator[CheckRow], frame.iter_rows(named=True))


def rating_rows(batches: Iterable[pl.DataFrame]) -> list[RatingRow]:
    """The rows of all the batches, with their budgets unpacked."""
    return [with_its_budget(row) for batch in batches for row in batch.iter_rows(named=True)]


def with_its_budget(row: Row) -> RatingRow:
    """A row of a frame of ratings, with its budget unpacked."""
    return cast(RatingRow, row | {"budget": budget_as_dict(row["budget"])} if row["budget"] else row)


def by_product(rows: Iterable[AnyRow]) -> Iterator[list[AnyRow]]:
    """Each product's rows, which stand together."""
    return (list(own) for _product, own in groupby(rows, key=itemgetter(PRODUCT)))


def carried(row: Mapping[str, Any], column: str) -> str | None:
    """A text that travels with the row's product: its name, its file, or the cell of a kept column."""
    text: str | None = row[column]
    return text


def cells(record: Mapping[str, Any], keys: Iterable[str]) -> list[Any]:
    """The values under `keys`, as the cells of a table."""
    return [record[key] for key in keys]


def kept_cells(row: Mapping[str, Any], keep: Iterable[str]) -> dict[str, str]:
    """The product's cell under each heading that the user keeps. A blank one is empty."""
    return {heading: row[KEPT + heading] or "" for heading in keep}


def citation(row: Mapping[str, Any]) -> list[str]:
    """The line that says where a product's confirmed figures stand, if it has any."""
    return [f"{SOURCE}: {row[KEPT + SOURCE]}"] if row.get(KEPT + SOURCE) else []


def product_verdict(row: Mapping[str, Any]) -> Verdict:
    """The verdict on the row's product as a whole, which counts the checks that a filter has left out."""
    verdict: Verdict = row[PRODUCT_VERDICT]
    return verdict


def product_number(row: Mapping[str, Any]) -> int:
    number: int = row[PRODUCT]
    return number


def product_label(row: Mapping[str, Any], several_files: bool) -> str:
    """What people are shown of a product: its name, with its bidder, or else its file where there are several."""
    name = str(row[NAME])
    if row.get(KEPT + SOURCE) and row.get(KEPT + MODE):  # confirmed figures have a row for each mode
        name += f", {row[KEPT + MODE]}"
    if row.get(BIDDER):
        return f"{name} ({row[BIDDER]})"
    return f"{name} ({row[FILE]})" if several_files else name


def budgets_of(rows: Iterable[RatingRow]) -> dict[str, Budget]:
    """One product's budgets: those of α_s, or where there is no area, those of A_T."""
    budgets = {row["quantity"]: row["budget"] for row in rows if row["quantity"] and row["budget"]}
    return {name: budget for name, budget in budgets.items() if name.startswith("alpha")} or budgets
