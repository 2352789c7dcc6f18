"""All that documents can say of the products: their facts, their ratings and their checks."""

from collections import ChainMap, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial
from typing import Self

import polars as pl

from compliance.core.errors import ComplianceError, suggest
from compliance.core.files import File
from compliance.core.language import current_style
from compliance.engine.checks import Checks
from compliance.engine.facts import Facts
from compliance.engine.job import PRODUCT, Job
from compliance.engine.ratings import Ratings
from compliance.engine.read_back import Row, by_product
from compliance.inputs.questions import Question
from compliance.inputs.table import KEPT, NAME
from compliance.quantities.fields import Field
from compliance.quantities.quantity import Quantity
from compliance.quantities.registry import FIELDS, QUANTITIES
from compliance.rulebook.models import Decision, Export
from compliance.rulebook.rules import Rulebook
from compliance.wording.glosses import with_the_words_of

MAX_DOCUMENTS = 5000


@dataclass(frozen=True)
class Rulebooks:
    """The rules that bear on a document. Any of them may be absent.

    Attributes:
        of_the_template: The packs that products must not fail.
        law: The pack that says what the document must contain.
        of_the_user: The rules that products must pass.
    """

    of_the_template: Sequence[Rulebook]
    law: Rulebook | None
    of_the_user: Rulebook | None

    @classmethod
    def of(cls, of_the_template: Sequence[Rulebook], law: Rulebook | None, of_the_user: Rulebook | None) -> Self:
        """A user who names the template's own rules adds nothing."""
        hashes = {book.files[0].sha256 for book in of_the_template}
        is_repeated = of_the_user is not None and of_the_user.files[0].sha256 in hashes
        return cls(of_the_template, law, None if is_repeated else of_the_user)

    @property
    def packs(self) -> list[Rulebook]:
        """Those that come with the template. The law is first, since the template's facts and needs are the law's."""
        return list(dict.fromkeys(filter(None, (self.law, *self.of_the_template))))

    @property
    def judging(self) -> list[Rulebook]:
        """Those that products are checked against."""
        return list(filter(None, (*self.of_the_template, self.of_the_user)))

    @property
    def books(self) -> list[Rulebook]:
        return [*self.packs, *filter(None, [self.of_the_user])]

    @property
    def fields(self) -> Mapping[str, Field]:
        """Every name that the data may have. Where several books define one, the first wins."""
        return {name: each for book in reversed(self.books) for name, each in book.fields.items()} or FIELDS

    @property
    def quantities(self) -> Mapping[str, Quantity]:
        return {name: each for book in reversed(self.books) for name, each in book.quantities.items()} or QUANTITIES

    @property
    def names(self) -> list[str]:
        """The inputs and quantities that products are checked on."""
        return [name for book in self.judging for name in book.names]

    @property
    def printed_inputs(self) -> list[str]:
        """The facts that the template's packs judge, and that a document may print as they were written."""
        return [name for book in self.packs for name in book.inputs if name not in book.quantities]

    @property
    def exports(self) -> list[Export]:
        return [export for book in self.books for export in book.exports]

    @property
    def files(self) -> list[File]:
        return list(dict.fromkeys(file for book in self.books for file in book.files))


@dataclass(frozen=True)
class Ruling:
    """One rulebook's facts and checks, by product number."""

    rules: Rulebook
    must_pass: bool  # else it is enough not to fail
    facts: Mapping[int, Row]
    checks: Mapping[int, list[Row]]


@dataclass(frozen=True)
class Dossier:
    """The products of one run. Each is known by its number in the job, since ids may repeat."""

    on: date
    fields: Mapping[str, Field]
    quantities: Mapping[str, Quantity]
    facts: Mapping[int, Row]  # with every column of the data, and what the rulebooks work out
    ratings: Mapping[int, list[Row]]
    rulings: Sequence[Ruling]
    law: Rulebook | None
    questions: list[Question]
    warnings: list[str]
    has_citations: bool
    unnamed: Collection[int]  # the products that have only their row's number for a name

    def ratings_by_name(self, number: int) -> dict[str, Row]:
        return {row["quantity"]: row for row in self.ratings[number] if row["quantity"]}

    def groups(self, wanted: Sequence[str], rows: str) -> list[list[int]]:
        """The product numbers of each document: of all, or of those with the `wanted` ids or names.

        The operating modes of one machine have one id, and share a document. `rows` is the template's setting.
        """
        by_id = defaultdict(list)
        for number, facts in self.facts.items():
            by_id[facts["id"]].append(number)
        groups = list(by_id.values())
        if rows == "products":
            groups = [[number] for numbers in groups for number in numbers]
        if wanted:
            groups = self._having(wanted, groups)
        return [[number for numbers in groups for number in numbers]] if rows == "family" else groups

    def _having(self, wanted: Sequence[str], groups: Iterable[list[int]]) -> list[list[int]]:
        chosen = {number for name in wanted for number in self._called(name)}
        return [numbers for numbers in groups if not chosen.isdisjoint(numbers)]

    def _called(self, wanted: str) -> list[int]:
        """The products with this id, or else those with this name."""
        for key in ("id", NAME):
            if numbers := [number for number, facts in self.facts.items() if facts[key] == wanted]:
                return numbers
        names = dict.fromkeys(facts[NAME] for facts in self.facts.values())
        raise ComplianceError(f"there is no product '{wanted}'. {suggest(wanted, names)}", code="invalid_option")


def compile_dossier(job: Job, users_job: Job, rulebooks: Rulebooks, on: date) -> Dossier:
    """Rates the job's products, and checks them against each rulebook.

    `users_job` has the same products as the user's rules read them, which may give a name another meaning than a pack.
    """
    jobs = dict.fromkeys(rulebooks.packs, job) | ({rulebooks.of_the_user: users_job} if rulebooks.of_the_user else {})
    facts_by_book = {book: _facts(own_job, book, on) for book, own_job in jobs.items()}
    facts = _all_facts(list(facts_by_book.values()) or [_facts(job, None, on)])
    ratings = by_product(job.run(partial(Ratings, None, Decision(sided="two"), True)))
    # Each run replaces the tally. That of the ratings is kept, because they read every quantity.
    tally = job.tallies[current_style()]
    warnings = tally.warnings
    rulings = []
    for book in rulebooks.judging:
        decisions = [requirement.decision for requirement in book.requirements]
        with with_the_words_of(book):
            checks = by_product(jobs[book].run(partial(Checks, book, on, decisions, False)))
        rulings.append(Ruling(book, book is rulebooks.of_the_user, facts_by_book[book], checks))
        warnings += [notice.text for notice in jobs[book].tallies[current_style()].notices if notice.kind == "rules"]
    return Dossier(
        on=on,
        fields=rulebooks.fields,
        quantities=rulebooks.quantities,
        facts=facts,
        ratings=ratings,
        rulings=rulings,
        law=rulebooks.law,
        questions=list(dict.fromkeys(tally.questions)),
        warnings=[*warnings, *tally.assumptions],
        has_citations=job.products.has_citations,
        unnamed=_unnamed(job, facts),
    )


def _unnamed(job: Job, facts: Mapping[int, Row]) -> set[int]:
    tables = job.products.tables
    headings = {heading for table in tables for heading, name in table.meanings.items() if name == "id"}
    headings |= {table.name_heading for table in tables if table.name_heading}
    return {
        number
        for number, own in facts.items()
        if own[NAME] == str(number) and not any(own.get(KEPT + heading) for heading in headings)
    }


def _all_facts(by_book: Sequence[Mapping[int, Row]]) -> dict[int, Row]:
    """Each product's facts from all the books. Where several have a name, the first wins."""
    return {number: dict(ChainMap(*(facts[number] for facts in by_book))) for number in by_book[0]}


def _facts(job: Job, rules: Rulebook | None, on: date) -> dict[int, Row]:
    rows = by_product(_few_enough(job.run(partial(Facts, rules, on))))
    return {number: facts for number, (facts,) in rows.items()}


def _few_enough(batches: Iterable[pl.DataFrame]) -> Iterator[pl.DataFrame]:
    """Passes the batches on, and stops before too many products are held in memory."""
    for rows in batches:
        if rows.height and rows[PRODUCT][-1] > MAX_DOCUMENTS:
            raise ComplianceError(f"more than {MAX_DOCUMENTS:,} products. Declare fewer at a time.", code="too_large")
        yield rows
