"""From a register to its findings, its screening report, and the verification file of one model."""

from typing import NamedTuple

import compliance
from compliance.api import for_the_page
from compliance.api.for_the_page import SORT_KEYS, Finding
from compliance.core.language import Phrase
from compliance.core.verdicts import VERDICTS
from compliance.outputs import form_columns
from compliance.outputs.checked_products import CheckedProduct, ReportedCheck
from compliance.outputs.specification import Specified
from compliance.outputs.words import VERDICT_WORDS
from compliance.web import downloads, own_rules
from compliance.web.controls import Control, control
from compliance.web.downloads import Download
from compliance.web.form import Form
from compliance.web.packs import pack_named, packs_for
from compliance.web.task import Task
from compliance.web.uploads import Kept
from compliance.wording.decisions import RULE_WORDS

PAGE = 50  # findings


class Opened(NamedTuple):
    """One product in detail, with the test results that were entered for it."""

    product: CheckedProduct
    tests: list[Control]
    result: compliance.Result

    @property
    def worst_first(self) -> list[ReportedCheck]:
        return sorted(self.product.worth_showing, key=lambda check: -VERDICTS.index(check["verdict"]))


def _whole_number(text: str) -> int | None:
    return int(text) if text.isdecimal() and len(text) < 10 else None


class Screen(Task):
    route = "screen"
    title = Phrase("Screen products")
    short_title = Phrase("Screening")
    summary = Phrase("Check a register against the law or your own limits, and verify a model with test results.")
    audience = Phrase("For market surveillance")
    decisions = RULE_WORDS
    verdicts = VERDICT_WORDS
    page_size = PAGE

    def __init__(self, form: Form) -> None:
        super().__init__(form)
        self.rules: compliance.Rules | None = None
        self.remarks_on_rules: list[tuple[str, str]] = []
        self.result: compliance.Result | None = None  # as the screen shows it: searched, and filtered
        self.has_data = False
        self.specified: dict[str, Specified] = {}
        self.findings: list[Finding] = []
        self.total = 0
        self.start = 0
        self.opened: Opened | None = None

    def example(self) -> Form:
        return Form({"pack": "eu-813-2013"}, [Kept.example("surveillance/register.csv")])

    @property
    def packs(self) -> dict[str, str]:
        """Those for the kind of product that was typed, and the chosen one in any case."""
        chosen = {self.form["pack"]: self.book.title} if self.form["pack"] and self.rules else {}
        return packs_for(self.form["query"]) | chosen

    @property
    def typed_controls(self) -> list[Control]:
        return [control(self.book, each["name"]) for each in form_columns.columns(self.book)] if self.rules else []

    @property
    def sort(self) -> str:
        return self.form["sort"] if self.form["sort"] in SORT_KEYS else "verdict"

    @property
    def report(self) -> str:
        """The screening report lists the failures. The others are listed by the report on conformity."""
        return "screening" if self.form["only"] in ("", "fail") else "conformity"

    @property
    def has_a_procedure(self) -> bool:
        return any(requirement.written.verify for requirement in self.book.requirements)

    def take_in(self) -> None:
        form = self.form
        if file := form.arrival("rules_file"):
            with self.step("rules"):
                form.fields |= {"rules_text": own_rules.text_of(file), "pack": ""}
        if form.action == "sort":
            descending = form.argument == self.sort and not form["descending"]
            form.fields |= {"sort": form.argument, "descending": "yes" if descending else ""}
        if form.action in ("page", "open"):
            form.fields[form.action] = form.argument
        elif form.action == "sort" or (form.shown and form.shown != self.fingerprint and not form["open"]):
            form.forget("page")

    def work(self) -> None:
        with self.step("rules"):
            self._load_rules()
        if self.rules is None or not self.data():
            return
        form = self.form
        with self.offering_columns():
            everything = self._check()
            only = [form["only"]] if form["only"] in VERDICTS else []
            result = for_the_page.narrowed(everything, only, form["search"].strip())
            matching = for_the_page.run(result)
        self.has_data = True
        self.show_reading(result)
        self.specified = for_the_page.specified(result)
        if matching:
            self.result = result
            self._list_findings(result)
        if (position := _whole_number(form["open"])) is not None:
            with self.step("tests"):
                self._open(everything, position)

    def _load_rules(self) -> None:
        text = self.form["rules_text"]
        if self.form["pack"]:
            self.rules = pack_named(self.form["pack"])
        elif text.strip():
            self.rules = own_rules.as_expressions(text)
            self.remarks_on_rules = own_rules.remarks(self.rules, text)
        if self.rules:
            self.speak_of(for_the_page.book(self.rules))

    def _check(self, tests: dict[str, str] | None = None) -> compliance.Result:
        """Opens the data, and judges nothing yet."""
        assert self.rules is not None
        reading = self.reading()
        reading["set"] = {**(reading.get("set") or {}), **(tests or {})}
        decision = self.form["decision"] or None
        return compliance.check(self.rules, *self.data(), on=self.on, decision=decision, stream=True, **reading)

    def _list_findings(self, result: compliance.Result) -> None:
        self.start = PAGE * (_whole_number(self.form["page"]) or 0)
        order = self.sort, bool(self.form["descending"])
        self.findings, self.total = for_the_page.findings(result, *order, self.start, PAGE)
        if self.start and not self.findings:
            self.start = 0
            self.findings, self.total = for_the_page.findings(result, *order, 0, PAGE)

    def _open(self, everything: compliance.Result, position: int) -> None:
        result = for_the_page.narrowed(everything, number=position)
        product = for_the_page.in_detail(result)
        if product is None:
            self.form.forget("open")
            return
        prefix = f"test:{position}:"
        names = self._open_tests(product)
        self.opened = Opened(product, [control(self.book, name, prefix) for name in names], result)
        if entered := {name: text for name, text in self.form.under(prefix).items() if name in names}:
            result = for_the_page.narrowed(self._check(entered), number=position)
            self.opened = self.opened._replace(product=for_the_page.in_detail(result) or product, result=result)

    def _open_tests(self, product: CheckedProduct) -> list[str]:
        """The units that an authority may test, and that the data have no result for."""
        names: dict[str, None] = {}
        for requirement in self.book.requirements:
            if verify := requirement.written.verify:
                record = product.checks[requirement.id].get("verification")
                tested = {each["unit"] for each in (record and record["results"]) or ()}
                units = enumerate(form_columns.names_of_tests(verify), 1)
                names |= dict.fromkeys(name for unit, name in units if unit not in tested)
        return list(names)

    def make(self, what: str) -> Download | None:
        if what == "rules":
            return own_rules.saved(self.rules) if self.rules else None
        format = "xlsx" if what == "table" else downloads.document_format(self.form)
        if what == "verification":
            result = self.opened.result if self.opened and "tests" not in self.errors else None
        else:
            result = self.result
        if result is None:
            return None
        of_one_product = "verification" if self.has_a_procedure else "conformity"
        kind = of_one_product if what == "verification" else self.report
        lang = downloads.document_language(self.form)
        return Download(
            f"{kind}.{format}", result.render(format, lang=lang, report=kind, **downloads.issuing(self.form))
        )
