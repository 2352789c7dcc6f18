"""`rate`, and its result."""

from collections.abc import Sequence
from datetime import date
from functools import partial
from typing import BinaryIO, Unpack

import polars as pl

from compliance.api.common import Data, Reading, as_date, as_decision, as_list, open_job
from compliance.api.product_outcome import ProductOutcome
from compliance.core.errors import ComplianceError, suggest
from compliance.core.files import File
from compliance.core.language import Phrase, _, as_code
from compliance.engine import ratings
from compliance.engine.job import PRODUCT, Compile, Job
from compliance.outputs import spreadsheets, text
from compliance.outputs.letterhead import Letterhead
from compliance.outputs.questions import as_lines
from compliance.outputs.records import AboutRatings, Coverage, Record, rated_products
from compliance.outputs.rows import RatingRow, rating_rows
from compliance.outputs.terminal import Screen
from compliance.outputs.words import counted
from compliance.outputs.workbook import gather
from compliance.quantities.registry import FIELDS, QUANTITIES
from compliance.rulebook.models import Decision

_PRODUCTS_SHOWN = 60
_UNRATED_NAMED = 5
_CAUSES_NAMED = 3


class Ratings(ProductOutcome):
    """The quantities of some products, each with its uncertainty. Get them from `rate`.

    `frame` and `to_dict` give every quantity, `print` and `explain` give text, and `write` and `render` make tables
    and reports.

    A data file of more than 16 MB is not held in memory. `explain` and a report in another language read it again,
    and raise `ComplianceError` with the code `unreadable_file` if it has changed.

    Example:
        >>> import compliance
        >>> compliance.rate([{"alpha_w": 0.7}, {"alpha_w": 0.9}], quantities="alpha_w")
        <Ratings: 2 products, 2 values>
    """

    _COLUMNS = ratings.COLUMNS

    def __init__(self, job: Job, further_files: list[File], on: date, names: list[str], coverage: Decision) -> None:
        """Not for users: call `rate`."""
        super().__init__(job, further_files, on)
        self._names = names
        self._coverage = coverage

    def _gist_of_the_run(self) -> str:
        values = sum(rows["text"].count() for rows in self._rows())
        return f"{counted(self._tally.products, 'product')}, {counted(values, 'value')}"

    def _refuse_if_nothing_is_rated(self) -> None:
        """Raises, with the first few causes, unless some product is rated without a fault."""
        if self._tally.counts["sound"]:
            return
        rows = pl.concat(self._rows())
        has_faults = rows["faulty"].any()
        telling = rows.filter("faulty") if has_faults else rows
        causes = telling["message"].drop_nulls().unique(maintain_order=True).head(_CAUSES_NAMED)
        lines = ["nothing can be rated.", *as_lines(self._questions), *causes]
        if not has_faults:
            lines.append("Give a quantity such as alpha_w, L_WA or R_w, a spectrum, or a raw measurement.")
        files = dict.fromkeys(table.raw.file for table in self._job.products.tables)
        raise ComplianceError("\n".join(lines), ", ".join(files), code="invalid_data" if has_faults else "no_products")

    @property
    def _remarks(self) -> list[str]:
        """What was noticed in the data, and the first few quantities that could not be rated."""
        unrated = pl.concat(rows.filter(pl.col("text").is_null())[["quantity", "message"]] for rows in self._rows())
        remarks = super()._remarks
        for name, message in unrated.head(_UNRATED_NAMED).iter_rows():
            remarks.append(
                _("{name} is not rated: {why}", name=as_code(name) if name else Phrase("a product"), why=message)
            )
        if unrated.height > _UNRATED_NAMED:
            remarks.append(_("{count:,} more {count:is|are} not rated", count=unrated.height - _UNRATED_NAMED))
        return remarks

    def _program(self, detailed: bool) -> Compile:
        return partial(ratings.Ratings, self._names, self._coverage, detailed)

    def _about(self) -> AboutRatings:
        coverage = Coverage(confidence=self._coverage.confidence, sided=self._coverage.sided, k=self._coverage.k)
        return {"format": 1, "coverage": coverage, **self._provenance(hashes=True)}

    def _products(self, rows: pl.DataFrame) -> list[Record]:
        return rated_products(rows, self._layout.kept)

    def _shown_rows(self, detailed: bool, everything: bool) -> list[RatingRow]:
        """The rows of the first products, which are as many as a person will read, or else of all."""
        batches = self._rows(detailed)
        if everything:
            return rating_rows(batches)
        return rating_rows(rows.filter(pl.col(PRODUCT) <= _PRODUCTS_SHOWN) for rows in batches)

    def _lines(self, screen: Screen, explain: bool, everything: bool) -> list[str]:
        rows = self._shown_rows(explain, everything)
        lines = text.ratings(screen, rows, self.assumptions, self._layout.several_files)
        if self._tally.products > _PRODUCTS_SHOWN and not everything:
            lines += text.products_left_out(_PRODUCTS_SHOWN, self._tally.products)
        return self._after_the_questions(screen, lines)

    def _write_workbook(self, stream: BinaryIO) -> None:
        spreadsheets.write_ratings(stream, gather(self._rows()), self._layout, self._about_for_a_workbook())

    def _report(self, letterhead: Letterhead, kind: str | None) -> str:
        from compliance.outputs.rating_report import rating_report

        rows = self._shown_rows(detailed=False, everything=False)
        return rating_report(rows, self._tally.products, self._about(), self._layout, self._questions, letterhead)


def _quantity_names(quantities: str | Sequence[str] | None) -> list[str]:
    names = list(dict.fromkeys(as_list(quantities)))
    if unknown := [name for name in names if name not in QUANTITIES]:
        cause = f"unknown quantity '{unknown[0]}'. {suggest(unknown[0], QUANTITIES)}"
        raise ComplianceError(cause, code="invalid_option")
    return names


def rate(
    *data: Data,
    quantities: str | Sequence[str] | None = None,
    confidence: float = 95,
    sided: str = "two",
    k: float | None = None,
    on: date | str | None = None,
    **reading: Unpack[Reading],
) -> Ratings:
    """Works out every quantity that the data give, each with its uncertainties u and U and the basis for them.

    Args:
        *data: The products. Each is a path, an open file, a mapping (one product), a list of mappings, or a polars
            or pandas frame.
        quantities: Rates only this quantity, or these, such as "alpha_w" or ["R_w", "C_tr"].
        confidence: The level of confidence of U, in per cent.
        sided: "two" for an interval about the value, or "one" for a bound on one side of it.
        k: A coverage factor of your own, in place of the one that `confidence` and `sided` give.
        on: The date that a report carries, as a date or as "2026-01-31". Today by default.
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
        `Ratings`, with a row for each product and quantity. A quantity that cannot be rated has a message that says
        why, and is among the `warnings`.

    Raises:
        ComplianceError: The job cannot be run. Its `code` is `file_not_found`, `unreadable_file` or `too_large` for
            a file; `invalid_data` if the layout cannot be used, or no product is rated without a fault;
            `no_products` if the data hold nothing to rate; or `invalid_option` for an argument.
        TypeError: A keyword is none of the above.

    Example:
        >>> import compliance
        >>> tile = {"id": "tile", "alpha_p": {250: 0.35, 500: 0.70, 1000: 0.95, 2000: 1.00, 4000: 0.95}}
        >>> compliance.rate(tile, quantities="alpha_w").frame["text"][0]
        'α_w = 0.65 (MH) ± 0.07 (k = 2)'
    """
    coverage = as_decision({"confidence": confidence, "sided": sided, "k": k})
    result = rate_what_can_be(data, _quantity_names(quantities), coverage, as_date(on), reading)
    result._refuse_if_nothing_is_rated()
    return result


def rate_what_can_be(data: Sequence[Data], names: list[str], coverage: Decision, on: date, reading: Reading) -> Ratings:
    """As `rate`, but it gives a result even if that has only questions and faults."""
    job, further_files = open_job(data, reading, FIELDS, QUANTITIES, names or list(QUANTITIES))
    result = Ratings(job, further_files, on, names, coverage)
    result._hold()
    return result
