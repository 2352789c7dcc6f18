"""From a tender's requirements to its ranking, its report and its letters."""

from collections.abc import Sequence
from typing import NamedTuple

import compliance
from compliance.api import for_the_page, front_ends
from compliance.core.errors import ComplianceError
from compliance.core.language import Phrase, _
from compliance.core.shipped import shipped
from compliance.outputs import clause
from compliance.outputs.award_report import ReportedLot
from compliance.outputs.demands import Demand, Demands
from compliance.web import downloads, own_rules
from compliance.web.controls import USUAL_QUANTITIES, titles
from compliance.web.downloads import Download
from compliance.web.form import Form
from compliance.web.limits import RELATIONS, Limit, usual_relation
from compliance.web.task import Task
from compliance.web.uploads import Kept, Upload
from compliance.web.words import Problem

_MOST_ROWS = 60
_PARTS = ("lot", *Limit._fields)


class Row(NamedTuple):
    """One requirement, as its controls have it."""

    lot: str
    limit: Limit

    @property
    def is_empty(self) -> bool:
        return not (self.lot or self.limit.quantity or self.limit.number)

    @property
    def line(self) -> str:
        return f"{self.lot}: {self.limit.expression}" if self.lot else self.limit.expression

    @property
    def fault(self) -> str | None:
        if self.is_empty or self.limit.fault:
            return None if self.is_empty else self.limit.fault
        # A name such as "#1" or "All lots" would be read as something else, and the limit would miss its bids.
        try:
            lots = [each.lots for each in for_the_page.book(own_rules.as_plain_lines(self.line)).requirements]
        except ComplianceError:
            lots = []
        is_as_meant = [list(each) for each in lots] == [[self.lot] if self.lot else []]
        return None if is_as_meant else _("Give the lot a plain name, such as Doors, or leave it empty for all lots.")


def _as_lines(title: str, rows: Sequence[Row]) -> str:
    title = " ".join(title.split()).replace(" #", " №") or _("Tender")
    return "".join(f"{line}\n" for line in [f"Title: {title}", *(row.line for row in rows if not row.is_empty)])


class Tender(Task):
    route = "tender"
    title = Phrase("Run a tender")
    short_title = Phrase("Tender")
    summary = Phrase("Set the limits, take the clause and the bid form, and rank the bids.")
    audience = Phrase("For buyers")
    adds_files = True
    most_checks = 50_000
    relations = RELATIONS
    usual_relation = staticmethod(usual_relation)

    def __init__(self, form: Form) -> None:
        super().__init__(form)
        self.rules: compliance.Rules | None = None
        self.demands: dict[int, Demand] = {}  # by row, or else by their position in the text
        self.faults: dict[int, str] = {}
        self.warnings: list[str] = []
        self.award: compliance.Award | None = None
        self.lots: list[ReportedLot] = []
        self.how_bids_are_judged: list[str] = []

    def example(self) -> Form:
        form = Form({}, [Kept.example(f"school/{name}.xlsx") for name in ("demo", "faux", "mock")])
        form.arrivals["rules_file"] = [Upload("tender.txt", (shipped("examples") / "school/tender.txt").read_bytes())]
        return form

    @property
    def quantities(self) -> dict[str, str]:
        return titles(self.book, (name for name in USUAL_QUANTITIES if name in self.book.quantities))

    @property
    def has_scores(self) -> bool:
        """Whether the bids are ranked by anything but their price."""
        return clause.score_in_words(self.book) is not None

    @property
    def is_text(self) -> bool:
        """Whether the rules are written out, and not put together from rows."""
        return self.form["editor"] == "text"

    @property
    def rows(self) -> list[Row]:
        count = int(self.form["rows"]) if self.form["rows"].isdecimal() and len(self.form["rows"]) < 4 else 1
        rows = []
        for at in range(min(max(count, 1), _MOST_ROWS)):
            lot, quantity, relation, number = (" ".join(self.form[f"row:{at}:{part}"].split()) for part in _PARTS)
            rows.append(Row(lot, Limit(quantity, relation or usual_relation(quantity), number)))
        return rows

    def _set_rows(self, rows: Sequence[Row]) -> None:
        self.form.forget("row:")
        self.form.fields["rows"] = str(len(rows))
        for at, row in enumerate(rows):
            self.form.fields |= {
                f"row:{at}:{part}": text for part, text in zip(_PARTS, (row.lot, *row.limit), strict=True)
            }

    def take_a_namesake(self, earlier: Kept, later: Kept) -> None:
        self.form.fields[f"namesake:{later.key}"] = earlier.key

    @property
    def namesakes(self) -> list[tuple[Kept, Kept]]:
        """Files that may be a bid and its correction, or two bidders' copies of the form. Only the user can say."""
        files = {file.key: file for file in self.form.files}
        pairs = self.form.under("namesake:").items()
        return [(files[earlier], files[later]) for later, earlier in pairs if {earlier, later} <= files.keys()]

    def take_in(self) -> None:
        form, rows = self.form, self.rows
        if form.action == "add":
            rows.append(Row("", Limit("", "", "")))
        elif form.action == "drop":
            rows = [row for at, row in enumerate(rows) if str(at) != form.argument]
        self._set_rows(rows[:_MOST_ROWS])
        with self.step("rules"):
            if file := form.arrival("rules_file"):
                form.fields |= {"rules_text": own_rules.text_of(file), "editor": "text"}
                self._as_rows_if_they_fit()
            elif form.action == "as_text" and not any(row.fault for row in rows):
                form.fields |= {"rules_text": _as_lines(form["title"], rows), "editor": "text"}
            elif form.action == "as_rows" and not self._as_rows_if_they_fit():
                self.errors["editor"] = Problem(_("These rules say more than rows can hold, so they stay as text."))

    def _as_rows_if_they_fit(self) -> bool:
        text = self.form["rules_text"]
        if text.strip():
            book = for_the_page.book(own_rules.as_plain_lines(text))
            written = book.written.requirements
            limits = [Limit.from_expression(each.require or "") for each in written]
            if not book.is_plain or book.written.settings or None in limits or len(limits) > _MOST_ROWS:
                return False
            lots = ["".join(each.lots) for each in book.requirements]
            self._set_rows([Row(lot, limit) for lot, limit in zip(lots, limits, strict=True) if limit])
            self.form.fields["title"] = book.title
        self.form.forget("rules_text", "editor")
        return True

    def work(self) -> None:
        with self.step("rules"):
            self._load_rules()
        if self.rules is None or not self.data() or self.namesakes:
            return
        with self.offering_columns():
            self.award = compliance.award(self.rules, *self.data(), on=self.on, **self.reading())
        self.show_reading(self.award)
        self.lots = for_the_page.lots(self.award)

    def _load_rules(self) -> None:
        rows = {at: row for at, row in enumerate(self.rows) if not row.is_empty}
        if self.is_text:
            text = self.form["rules_text"]
        else:
            self.faults = {at: fault for at, row in rows.items() if (fault := row.fault)}
            rows = {at: row for at, row in rows.items() if at not in self.faults}
            text = _as_lines(self.form["title"], list(rows.values())) if rows else ""
        if not text.strip():
            return
        rules = own_rules.as_plain_lines(text)
        self.speak_of(for_the_page.book(rules).as_a_tender)
        demands = Demands(self.book)
        places = range(len(self.book.requirements)) if self.is_text else rows
        self.demands = dict(zip(places, map(demands.of, self.book.requirements), strict=True))
        self.warnings = front_ends.warnings_before_a_tender(rules) if self.is_text else []
        self.how_bids_are_judged = [*clause.decision_rules(demands), clause.how_bids_are_ranked(self.book)]
        # A tender without one of its rows would pass bids that the row was meant to stop.
        self.rules = None if self.faults else rules

    def make(self, what: str) -> Download | None:
        format, lang = downloads.document_format(self.form), downloads.document_language(self.form)
        if self.rules is None:
            return None
        if what == "rules":
            return own_rules.saved(self.rules)
        if what == "clause":
            return Download(f"clause.{format}", for_the_page.clause(self.rules, format, lang))
        if what == "form":
            return Download("bid-form.xlsx", for_the_page.bid_form(self.rules, lang))
        if self.award is None:
            return None
        if what == "letters":
            letters = for_the_page.letters(self.award, format, lang, downloads.issuing(self.form))
            return downloads.one_file("letters.zip", letters)
        format = "xlsx" if what == "table" else format
        return Download(f"evaluation.{format}", self.award.render(format, lang=lang, **downloads.issuing(self.form)))
