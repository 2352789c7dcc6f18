"""Runs a compiled program over all the products, batch by batch, and keeps count."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from copy import copy
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import NamedTuple, Protocol

import polars as pl

from compliance.core.errors import ComplianceError, shorten
from compliance.core.language import Style, current_style
from compliance.core.notices import Notice
from compliance.core.threads import side_by_side
from compliance.engine.naming import own_names, with_name_and_file
from compliance.inputs.products import Products
from compliance.inputs.questions import Question
from compliance.inputs.table import Refusals, RefusedCell, Table
from compliance.quantities.product_row import ProductRow, StudyLevel
from compliance.wording.notices import about_an_unused_study, about_duplicate_ids, about_refused_cells

PRODUCT = "@product"  # a product's number in the job, which is unique where its id may not be

_CELLS_IN_A_BATCH = 24_000_000
_FEWEST_ROWS_IN_A_BATCH = 2_000
_MOST_ROWS_IN_A_BATCH = 150_000
_CELLS_NAMED = 10
_CELLS_NAMED_FOR_ONE_CAUSE = 3
_IDS_KEPT = 200_000


@dataclass(frozen=True)
class Batch:
    """What a program makes of some products."""

    rows: pl.DataFrame
    assumptions: list[str]
    counts: Counter[str] = field(default_factory=Counter)
    notices: list[Notice] = field(default_factory=list)
    further_rows: Iterable[pl.DataFrame] = ()  # which are put together only as they are taken, to save memory

    def whole(self) -> "Batch":
        """The same with all its rows in `rows`."""
        return replace(self, rows=pl.concat([self.rows, *self.further_rows]), further_rows=())


class Program(Protocol):
    """Rules or ratings, compiled for the columns of one table."""

    width: int  # how many columns it works with

    def __call__(self, products: pl.DataFrame) -> Batch: ...


@dataclass
class Tally:
    """What a complete run found besides its rows."""

    products: int = 0
    counts: Counter[str] = field(default_factory=Counter)
    assumptions: dict[str, None] = field(default_factory=dict)  # a set that keeps its order
    notices: list[Notice] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)

    @property
    def warnings(self) -> list[str]:
        return [notice.text for notice in self.notices]


Compile = Callable[[ProductRow, Table], Program]
Progress = Callable[[int, float | None], None]  # products done, and the share of the current file


class _Evaluated(NamedTuple):
    """A batch as it comes back from its thread."""

    ids: pl.Series
    id_hashes: pl.Series
    batch: Batch
    refusals: Refusals
    found: set[str]  # the ids and names of the chosen products in it


_most_checks: ContextVar[int | None] = ContextVar("most checks", default=None)


@contextmanager
def at_most(checks: int) -> Iterator[None]:
    """Within the block, a run that gives more rows than this raises `ComplianceError`, with the code `too_large`."""
    token = _most_checks.set(min(checks, _most_checks.get() or checks))
    try:
        yield
    finally:
        _most_checks.reset(token)


class Job:
    """The products of all files, and the round robins that may serve them. Any program can be run over it."""

    def __init__(self, products: Products, studies: Mapping[str, StudyLevel]) -> None:
        self.products = products
        self.studies = studies
        self.ids_repeat = products.has_citations  # as they do for the operating modes of one machine
        self.chosen: Sequence[str] = ()  # the ids or names of the products to judge; without any, all
        self.selection: pl.Expr | None = None  # true for the products to judge, by their ids, names or kept columns
        self.tallies: dict[Style, Tally] = {}
        self.progress: Progress | None = None

    def with_manufacturers(self) -> "Job":
        """The same job, whose rows also carry the column MANUFACTURER. The two share their tallies."""
        job = copy(self)
        job.products = copy(self.products)
        job.products.tables = [table.with_manufacturers() for table in self.products.tables]
        return job

    def run(self, compile: Compile) -> Iterator[pl.DataFrame]:
        """The result rows in order. The tally is kept once they have all been taken."""
        count = _Count()
        for table in self.products.tables:
            yield from self._run_table(table, compile, count)

        count.refuse_unknown(self.chosen)
        tally = count.tally
        tally.notices += [Notice("reading", text) for text in self.products.warnings]
        tally.notices += about_refused_cells(count.refusals)
        if not self.ids_repeat:
            tally.notices += count.duplicates.notices()
        unused = {level.study for level in self.studies.values()} - count.studies_consulted
        tally.notices += map(about_an_unused_study, sorted(unused))
        self.tallies[current_style()] = tally

    def _run_table(self, table: Table, compile: Compile, count: "_Count") -> Iterator[pl.DataFrame]:
        row = ProductRow(table.columns, self.products.quantities, self.studies)
        program = compile(row, table)
        count.begin_table(table, row)
        before = count.products_read
        for height, evaluated in _evaluate(table, row, program, before + 1, self.chosen, self.selection):
            count.products_read += height
            if evaluated is None:
                continue
            count.add(evaluated)
            if self.progress:
                self.progress(count.tally.products, table.raw.progress() if table.raw.progress else None)
            for rows in chain([evaluated.batch.rows], evaluated.batch.further_rows):
                count.add_rows(rows.height)
                yield rows
        if count.products_read == before:
            cause = "there are no products in it. Give at least one, below the headings."
            raise ComplianceError(cause, table.raw.file, code="no_products")
        count.end_table(table, row)


def _evaluate(
    table: Table,
    row: ProductRow,
    program: Program,
    first_product: int,
    chosen: Sequence[str],
    selection: pl.Expr | None,
) -> Iterator[tuple[int, _Evaluated | None]]:
    """Reads and evaluates a table in batches, a few at once. The wider the program, the shorter a batch.

    Each batch gives its number of rows, and what was made of its `chosen` products: None, if it has none of them.
    """
    used = list(row.used)
    width = program.width + 3 * len(used)  # a column is read as its values, its annotations and its refused texts
    size = max(_FEWEST_ROWS_IN_A_BATCH, min(_MOST_ROWS_IN_A_BATCH, _CELLS_IN_A_BATCH // width))

    def numbered_batches() -> Iterator[tuple[pl.DataFrame, int]]:
        first = first_product
        for raw in table.batches(size):
            yield raw, first
            first += raw.height

    def work(numbered: tuple[pl.DataFrame, int]) -> tuple[int, _Evaluated | None]:
        raw, first = numbered
        products, refusals = table.read(raw, used, row.needed, first)
        products = products.with_row_index(PRODUCT, first)
        found: set[str] = set()
        if chosen or selection is not None:
            labels = products.select("id", *own_names(table))
            if selection is None:
                is_chosen = labels.select(pl.any_horizontal(pl.all().is_in(chosen))).to_series()
            else:
                is_chosen = with_name_and_file(products, table).select(selection.fill_null(False)).to_series()
            if not is_chosen.any():
                return raw.height, None
            products = products.filter(is_chosen)
            found = {label for column in labels.filter(is_chosen) for label in column}
            # What is wrong with the cells of other products does not belong in this result.
            _products, refusals = table.read(raw.filter(is_chosen), used, row.needed, first)
        return raw.height, _Evaluated(products["id"], products["id"].hash(), program(products), refusals, found)

    return side_by_side(work, numbered_batches())


class _Count:
    """A tally while it is being made."""

    def __init__(self) -> None:
        self.tally = Tally()
        self.products_read = 0
        self.rows = 0
        self.found: set[str] = set()
        self.refusals = Refusals()
        self.duplicates = _Duplicates()
        self.studies_consulted: set[str] = set()

    def begin_table(self, table: Table, row: ProductRow) -> None:
        self.tally.assumptions |= dict.fromkeys(table.assumptions)
        self.tally.questions += [each for each in table.questions if each not in self.tally.questions]
        self.studies_consulted |= row.consulted

    def add_rows(self, count: int) -> None:
        self.rows += count
        if (most := _most_checks.get()) is not None and self.rows > most:
            raise ComplianceError(f"more than {most:,} checks. Give fewer products at a time.", code="too_large")

    def add(self, evaluated: _Evaluated) -> None:
        self.tally.products += len(evaluated.ids)
        self.found |= evaluated.found
        self.tally.counts += evaluated.batch.counts
        self.tally.assumptions |= dict.fromkeys(evaluated.batch.assumptions)
        self._note(evaluated.batch.notices)
        self.refusals.counts += evaluated.refusals.counts
        self.refusals.unneeded += evaluated.refusals.unneeded
        self.refusals.examples = _a_few_of_each(self.refusals.examples + evaluated.refusals.examples)
        self.duplicates.add(evaluated.ids, evaluated.id_hashes)

    def refuse_unknown(self, chosen: Sequence[str]) -> None:
        if unknown := [name for name in chosen if name not in self.found]:
            cause = f"there is no product '{shorten(unknown[0])}'. Give its id or its name exactly as the data have it."
            raise ComplianceError(cause, code="invalid_option")

    def end_table(self, table: Table, row: ProductRow) -> None:
        """A table's notices are complete only once it has been read."""
        self._note(Notice("reading", text) for text in table.notices(row.used))

    def _note(self, notices: Iterable[Notice]) -> None:
        """Adds each notice once, though several batches or sheets may give it."""
        for notice in notices:
            if notice not in self.tally.notices:
                self.tally.notices.append(notice)


class _Duplicates:
    """Finds repeated ids among millions by their hashes; only the early ones are kept to be named."""

    def __init__(self) -> None:
        self._hashes: list[pl.Series] = []
        self._early_ids: list[pl.Series] = []

    def add(self, ids: pl.Series, hashes: pl.Series) -> None:
        self._hashes.append(hashes)
        if sum(map(len, self._early_ids)) < _IDS_KEPT:
            self._early_ids.append(ids)

    def notices(self) -> list[Notice]:
        if not self._hashes:  # a selection may leave no product
            return []
        hashes = pl.concat(self._hashes).sort()
        repeated = hashes[1:].filter(hashes[1:] == hashes[:-1])
        if repeated.is_empty():
            return []
        ids = pl.concat(self._early_ids)
        examples = ids.filter(ids.hash().is_in(repeated.implode())).unique(maintain_order=True)
        return [about_duplicate_ids(examples.to_list(), repeated.n_unique(), len(repeated))]


def _a_few_of_each(examples: list[RefusedCell]) -> list[RefusedCell]:
    """No complaint twice, and only a few with the same cause."""
    kept: list[RefusedCell] = []
    for cell in examples:
        alike = [each for each in kept if each.cause == cell.cause]
        if len(alike) < _CELLS_NAMED_FOR_ONE_CAUSE and all(each.complaint != cell.complaint for each in alike):
            kept.append(cell)
    return kept[:_CELLS_NAMED]
