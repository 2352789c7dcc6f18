"""From other people's documents to figures that a person has confirmed, and on into another task."""

import base64
import io
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

import polars as pl

import compliance
from compliance.api import for_the_page
from compliance.core.language import Phrase, worded
from compliance.extraction.candidates import Candidate
from compliance.extraction.pictures import pictures
from compliance.inputs.confirmed import CONFIRMED
from compliance.outputs import candidates, tables
from compliance.quantities import bids
from compliance.web.controls import USUAL_QUANTITIES, title_with_symbol, titles
from compliance.web.downloads import TEXTS, Download
from compliance.web.form import Form
from compliance.web.task import Task
from compliance.web.uploads import Kept, Upload

PAGE = 30  # candidates
_EDITED = ("product", "quantity", "value", "unit", "bound", "qualifier")
_OF_A_BID = (bids.BIDDER, bids.LOT, bids.PRICE)
_NO_BOUND = "exact"
_BOUNDS = {_NO_BOUND: "=", "at_most": "≤", "at_least": "≥", "range": Phrase("from … to")}


class Shown(NamedTuple):
    """A candidate with its place. Its controls' names begin with `prefix`."""

    prefix: str
    file: Kept
    found: Candidate
    row: dict[str, object]  # as the table of candidates has it
    picture: str = ""  # a PNG in base 64


class Extract(Task):
    route = "extract"
    title = Phrase("Take figures from documents")
    short_title = Phrase("Documents")
    summary = Phrase("Find the acoustic figures in data sheets and manuals, confirm them, and carry them into a task.")
    audience = Phrase("For everyone")
    adds_files = True
    bounds = _BOUNDS
    page_size = PAGE
    next_tasks = ("tender", "declare", "screen", "rate")

    def __init__(self, form: Form) -> None:
        super().__init__(form)
        self.extraction: compliance.Extraction | None = None
        self.candidates: list[Shown] = []
        self.shown: list[Shown] = []
        self.start = 0

    def example(self) -> Form:
        return Form({}, [Kept.example("manual/data-sheet.pdf")])

    def take_in(self) -> None:
        if self.form.action == "page":
            self.form.fields["page"] = self.form.argument

    def _search(self) -> None:
        files = self.form.in_role("data")
        if not files:
            return
        self.extraction = compliance.extract(*(file.open() for file in files))
        rows = self.extraction.frame.iter_rows(named=True)
        for file, findings in zip(files, for_the_page.extracted(self.extraction), strict=True):
            for position, found in enumerate((*findings.figures, *findings.facts)):
                self.candidates.append(Shown(f"figure:{file.key}:{position}:", file, found, next(rows)))

    def work(self) -> None:
        self._search()
        page = self.form["page"]
        self.start = PAGE * int(page) if page.isdecimal() and len(page) < 6 else 0
        self.start = self.start if self.start < len(self.candidates) else 0
        self.shown = list(_with_pictures(self.candidates[self.start : self.start + PAGE]))
        self.notes = self.extraction.warnings if self.extraction else []

    def text(self, each: Shown, column: str) -> str:
        """What the user has made of a cell, which may be nothing, or else what was found."""
        name = each.prefix + column
        if name not in self.form.fields and each.prefix + "seen" not in self.form.fields:
            return str(each.row[column] or (_NO_BOUND if column == "bound" else ""))
        return self.form[name].strip()

    def fill(self, each: Shown) -> str:
        """Puts what was found into the candidate's controls, the first time that they are shown."""
        self.form.fields |= {each.prefix + column: self.text(each, column) for column in _EDITED}
        self.form.fields[each.prefix + "seen"] = "yes"
        return ""

    def quantities(self, each: Shown) -> dict[str, str]:
        names = [name for name in (*USUAL_QUANTITIES, "K_WA", "K_pA") if "+" not in name]
        found = each.found.quantity
        return titles(self.book, names) | ({found: self._title(found)} if found and found not in names else {})

    def _title(self, name: str) -> str:
        return worded(TEXTS[name]) if name in TEXTS else title_with_symbol(self.book, name)

    @property
    def confirmed(self) -> list[Shown]:
        return [each for each in self.candidates if self.form[each.prefix + CONFIRMED]]

    @property
    def unfinished(self) -> list[Shown]:
        """Those that are confirmed without saying what they are."""
        return [each for each in self.confirmed if not self.text(each, "quantity") or not self.text(each, "value")]

    def product_of(self, each: Shown) -> str:
        return self.text(each, "product") or each.file.name

    @property
    def bids(self) -> dict[str, str]:
        """The start of the names of the controls for each confirmed product's bid, and that product."""
        return {f"bid:{each.file.key}:{self.product_of(each)}:": self.product_of(each) for each in self.confirmed}

    def _table(self) -> pl.DataFrame:
        """Every candidate, as corrected and confirmed. A bid's terms stand in further columns."""
        assert self.extraction is not None
        rows = []
        for each in self.candidates:
            row = each.row | {column: self.text(each, column) or None for column in _EDITED}
            row["bound"] = None if row["bound"] == _NO_BOUND else row["bound"]
            row["upper"] = row["upper"] if row["bound"] == "range" else None
            row[CONFIRMED] = "yes" if self.form[each.prefix + CONFIRMED] else None
            bid = self.form.under(f"bid:{each.file.key}:{self.product_of(each)}:")
            rows.append(row | {name: bid.get(name) for name in _OF_A_BID})
        table = pl.DataFrame(rows, {**self.extraction.frame.schema, **dict.fromkeys(_OF_A_BID, pl.String)})
        return table.drop(name for name in _OF_A_BID if table[name].is_null().all())

    def make(self, what: str) -> Download | None:
        if self.extraction is None or not self.candidates:
            return None
        content = io.BytesIO()
        if what == "csv":
            tables.write_csv([self._table()], content)
            return Download("figures.csv", content.getvalue())
        candidates.write_workbook(content, self._table(), for_the_page.about_extraction(self.extraction))
        return Download("figures.xlsx", content.getvalue())

    def carried(self) -> Form:
        """The form of another task, at which the confirmed figures arrive as a file."""
        with self.step("data"):
            self._search()
        made = self.make("table")
        return Form({}, arrivals={"data_file": [Upload(made.name, made.content)] if made else []})


def _with_pictures(some: Sequence[Shown]) -> Iterator[Shown]:
    """Only a PDF has pages to show. Of other documents, the words round the figure must do."""
    for file, of_the_file in groupby(some, key=lambda each: each.file):
        own = list(of_the_file)
        if file.content[:1024].find(b"%PDF") < 0:
            yield from own
            continue
        made = pictures(file.content, file.name, [each.found for each in own])
        yield from (each._replace(picture=base64.b64encode(png).decode()) for each, png in zip(own, made, strict=True))
