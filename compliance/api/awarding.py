"""`award`, and its result."""

from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, BinaryIO, Unpack

import polars as pl

from compliance.api.arguments import Location
from compliance.api.checking import Result
from compliance.api.common import Data, Reading, as_date, open_job, with_settings_of
from compliance.api.letterheads import Issuing, open_letterhead
from compliance.api.outcome import Outcome
from compliance.api.rules import RuleSource, load_rules
from compliance.core.files import File
from compliance.core.language import Style, _, current_style
from compliance.engine.awarding import Lot, doubts, lots_of
from compliance.engine.bids import BidChecks
from compliance.engine.job import Compile, Job
from compliance.engine.offers import bids_in
from compliance.engine.parts import in_parts
from compliance.inputs.confirmed_products import refuse_modes_as_bids
from compliance.inputs.questions import Question
from compliance.inputs.raw import Options
from compliance.outputs import awards, clause, spreadsheets, tables
from compliance.outputs.demands import Demands
from compliance.outputs.findings import Findings, checks_by_bid
from compliance.outputs.letterhead import Letterhead
from compliance.outputs.records import Record
from compliance.outputs.rows import check_rows, citation, kept_cells, product_number
from compliance.outputs.specification import requirement_names
from compliance.outputs.terminal import Screen
from compliance.outputs.workbook import gather
from compliance.rulebook.rules import Rulebook

if TYPE_CHECKING:
    from compliance.documents.letters import Letter


class _Checked(Result):
    """The checks behind an award, whose rows have each bid's terms and score too."""

    def _program(self, detailed: bool) -> Compile:
        return partial(BidChecks, self._rules, self._on, self._decisions, detailed, self._rules.rank)


class Award(Outcome):
    """The ranking of a tender's bids, lot by lot. Get one from `award`.

    `decided` says whether every lot can be awarded. `to_dict` and `frame` give the ranks, `write` and `render` make
    tables and the evaluation report, and `write_letters` the letters to the bidders.

    Example:
        >>> import compliance
        >>> compliance.award("Rw at least 37 dB", {"R_w": 40, "price": 800})
        <Award: 1 lot: 1 decided, 0 open, 0 without a best bid>
    """

    def __init__(self, rules: Rulebook, job: Job, further_files: list[File], on: date) -> None:
        """Not for users: call `award`."""
        self._rules = rules
        self._checked = _Checked(rules, job, further_files, on, None, ())
        self._checked._hold()
        self._demands = Demands(rules)
        self._lots_by_style: dict[Style, list[Lot]] = {}
        self._findings_by_style: dict[Style, Findings] = {}

    def _lots(self) -> list[Lot]:
        """In the current language, since a bid keeps the words for its place and for what its score lacks."""
        if current_style() not in self._lots_by_style:
            found = bids_in(self._checked._rows(), self._rules)
            self._lots_by_style[current_style()] = lots_of(found, self._rules.lots, self._rules.ranks_by_money)
        return self._lots_by_style[current_style()]

    @property
    def decided(self) -> bool:
        """Whether every lot has a best bid, and no indeterminate bid could equal or beat it.

        >>> import compliance
        >>> compliance.award("Rw >= 37", [{"R_w": 40, "price": 800}, {"R_w": 38, "price": 700}]).decided
        False
        """
        return all(lot.is_decided for lot in self._lots())

    @property
    def frame(self) -> pl.DataFrame:
        """The rows that the command writes as CSV, as a polars frame: one for each bid, lot by lot.

        The columns are lot, id, name, bidder, verdict, score, rank, open, price, currency, report, file and message,
        and then the kept ones.

        >>> import compliance
        >>> bids = [{"id": "a", "R_w": 40, "price": 800}, {"id": "b", "R_w": 41, "price": 700}]
        >>> compliance.award("Rw >= 37", bids).frame.select("id", "rank").rows()
        [('b', 1), ('a', 2)]
        """
        return awards.table(self._lot_records(), list(self._checked._layout.kept.values()))

    def to_dict(self) -> dict[str, Any]:
        """Gives the whole award as plain mappings, lists, texts and numbers.

        Returns:
            What the command prints as JSON. Each of `lots` has `lot`, the ids of its `best` and its `open` bids, and
            its `bids`.

        Example:
            >>> import compliance
            >>> bids = [{"id": "a", "R_w": 40, "price": 800}, {"id": "b", "R_w": 38, "price": 700}]
            >>> (lot,) = compliance.award("Rw >= 37", bids).to_dict()["lots"]
            >>> lot["best"], lot["open"]
            (['a'], ['b'])
        """
        return {"format": 1, "lots": self._lot_records(), **self._about()}

    def write_letters(
        self, folder: Location, *, format: str = "pdf", lang: str = "en", **issuing: Unpack[Issuing]
    ) -> list[Path]:
        """Writes a letter to each bidder: what fails or is undecided, by how much, and what to send.

        A letter shows nothing of any other bidder, and no rank.

        Args:
            folder: Where the letters go. It is made if need be.
            format: "pdf", "docx", "html" or "md".
            lang: The language: "en", "fr" or "de".
            **issuing: `details`, `issuer`, `reference` and `logo`, as for `write`.

        Returns:
            The files, each named after its bidder.

        Raises:
            ComplianceError: `invalid_option` for an unknown format or language; `cannot_write` if a file cannot be
                written.

        Example:
            >>> import compliance, tempfile
            >>> result = compliance.award("Rw >= 37", {"bidder": "Mock Doors", "R_w": 38, "price": 700})
            >>> with tempfile.TemporaryDirectory() as folder:
            ...     [path.name for path in result.write_letters(folder, format="html")]
            ['letter-Mock-Doors.html']
        """
        from compliance.documents.letters import write_letters

        letterhead, files = open_letterhead(issuing)
        return write_letters(self._letters(lang, letterhead), folder, format, [*self._inputs, *files])

    def _letters(self, lang: str, letterhead: Letterhead) -> list["Letter"]:
        from compliance.documents.letters import letters

        with self._for_people(lang):
            return letters(self._demands, self._lots(), self._findings(), self._checked._on.isoformat(), letterhead)

    @property
    def assumptions(self) -> list[str]:
        """What the verdicts and the ranks take for granted, such as values from `set`.

        >>> import compliance
        >>> compliance.award("Rw >= 37", {"R_w": 40, "price": 800}, set={"currency": "EUR"}).assumptions
        ['assumed: currency = EUR']
        """
        return self._checked.assumptions

    @property
    def questions(self) -> list[dict[str, Any]]:
        """What the reader could not be sure of, as `Result.questions` has it.

        >>> import compliance
        >>> (question,) = compliance.award("Rw >= 37", {"R_w": 40, "Unit price": 800}).questions
        >>> question["answers"][0]["options"]
        ['--map', 'Unit price=price']
        """
        return self._checked.questions

    @property
    def warnings(self) -> list[str]:
        """The questions as text, then what else was noticed in the bids.

        >>> import compliance
        >>> compliance.award("Rw >= 37", [{"id": "a", "bidder": "Mock", "R_w": 40, "price": 8}] * 2).warnings
        ['a (Mock) is offered 2 times for one lot; each counts as a bid of its own']
        """
        return [*map(str, self._questions), *self._remarks]

    @property
    def _questions(self) -> list[Question]:
        return self._checked._questions

    @property
    def _remarks(self) -> list[str]:
        lots = self._lots()
        scores_by_measurement = self._rules.rank is not None and not self._rules.is_fact(self._rules.rank)
        remarks = [*self._checked._remarks, *self._about_copies(), *doubts(lots, scores_by_measurement)]
        return list(dict.fromkeys([*remarks, *self._findings().doubts(lots)]))

    def _about_copies(self) -> Iterator[str]:
        first_with: dict[str, File] = {}
        for source in self._checked._job.products.sources:
            if source.file and (first := first_with.setdefault(source.file.sha256, source.file)) is not source.file:
                yield _("{one} and {other} have the same content, and both count", one=first.name, other=source.name)

    @property
    def _inputs(self) -> list[File]:
        return self._checked._inputs

    @property
    def _options(self) -> Options:
        return self._checked._options

    def _gist(self) -> str:
        return awards.closing_line(self._lots())

    def _findings(self) -> Findings:
        """From a further run, in which each part of a requirement is judged alone."""
        if current_style() not in self._findings_by_style:
            rules, origins = in_parts(self._rules)
            job = Job(self._checked._job.products, self._checked._job.studies)
            rows = _Checked(rules, job, [], self._checked._on, None, ())._rows(detailed=True)
            self._findings_by_style[current_style()] = Findings(self._demands, checks_by_bid(rows), origins)
        return self._findings_by_style[current_style()]

    def _lot_records(self) -> list[Record]:
        products = [product for rows in self._checked._rows() for product in self._checked._products(rows).to_dicts()]
        further: dict[int, Record] = {}
        for number, product in enumerate(products, 1):
            further[number] = {key: product[key] for key in ("checks", "kept") if key in product}
        return [awards.lot_record(lot, further) for lot in self._lots()]

    def _batches(self) -> Iterable[pl.DataFrame]:
        return [self.frame]

    def _about(self) -> Mapping[str, Any]:
        about = {key: item for key, item in self._checked._about().items() if key != "verdict"}
        rank = self._rules.rank.text if self._rules.rank else None
        return {"format": 1, "decided": self.decided, "rank": rank, **about, "warnings": self._remarks}

    def _lines(self, screen: Screen, explain: bool, everything: bool) -> list[str]:
        title = f"{self._rules.title}, judged on {self._checked._on}"
        heading = [title, clause.how_bids_are_ranked(self._rules), *self.assumptions]
        lines = [line for text in heading for line in screen.paragraph(text)]
        has_scores = clause.score_in_words(self._rules) is not None
        batches = self._checked._rows() if self._checked._layout.has_citations else ()
        citations = {product_number(row): citation(row) for rows in batches for row in check_rows(rows)}
        lines += awards.as_lines(screen, self._lots(), self._findings(), citations, has_scores, everything)
        if explain:
            return [*self._checked._lines(screen, explain, everything), "", *lines]
        return self._checked._after_the_questions(screen, lines)

    def _write_json(self, stream: BinaryIO) -> None:
        stream.write(f"{tables.dumps(self.to_dict())}\n".encode())

    def _write_workbook(self, stream: BinaryIO) -> None:
        lots = self._lot_records()
        about = {**self._about(), "questions": self._checked._about_for_a_workbook()["questions"]}
        checks, names = gather(self._checked._batches()), requirement_names(self._rules)
        spreadsheets.write_award(stream, lots, self.frame, checks, names, self._checked._layout, about)

    @property
    def _book(self) -> Rulebook:
        return self._rules

    def _report(self, letterhead: Letterhead, kind: str | None) -> str:
        from compliance.outputs.award_report import award_report

        keep = self._options.keep
        kept = {
            product_number(row): kept_cells(row, keep) for rows in self._checked._rows() for row in check_rows(rows)
        }
        return award_report(
            self._demands, self._lots(), self._findings(), self._about(), self._questions, letterhead, kept
        )


def award(rules: RuleSource, *data: Data, on: date | str | None = None, **reading: Unpack[Reading]) -> Award:
    """Judges all the bids of a tender, and ranks those that pass in each lot.

    Args:
        rules: The tender: plain lines in a .txt file, one such line, or rules in any form that `check` takes. The
            lowest price wins, unless their `award` says otherwise.
        *data: The bids, in any form that `check` takes. Each product may have a `lot`, a `bidder`, a `price`, a
            `currency` and a `report`. Without a bidder, the name of its file serves.
        on: The date on which the rules are applied, as a date or as "2026-01-31". Today by default.
        **reading: How to read the data, as for `check`.

    Returns:
        An `Award`. A bid without a usable price has no rank, and nor has any bid of a lot whose passes are priced in
        different currencies.

    Raises:
        ComplianceError: As for `check`.
        TypeError: A keyword is not known.

    Example:
        >>> import compliance
        >>> bids = [
        ...     {"id": "oak", "bidder": "Mock Doors", "lot": "Doors", "R_w": 40, "price": 800},
        ...     {"id": "pine", "bidder": "Faux Doors", "lot": "Doors", "R_w": 33, "price": 500},
        ... ]
        >>> result = compliance.award("Doors: Rw at least 37 dB", bids)
        >>> result.frame.select("bidder", "verdict", "rank").rows()
        [('Mock Doors', 'pass', 1), ('Faux Doors', 'fail', None)]
    """
    book = load_rules(rules)._book.as_a_tender
    book.check_its_rank()
    wanted = [*book.names, *book.names_in(filter(None, [book.rank]))]
    options = with_settings_of(book, reading)
    job, further_files = open_job(data, options, book.fields, book.quantities, wanted, book.exports)
    refuse_modes_as_bids(table.raw for table in job.products.tables)
    job.ids_repeat = True  # bidders number their products alike
    return Award(book, job, further_files, as_date(on))
