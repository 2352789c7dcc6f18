"""From a round robin to its report, and to the study that later verdicts can rest on."""

from collections import defaultdict
from typing import NamedTuple

from markupsafe import Markup

import compliance
from compliance.api import for_the_page
from compliance.api.common import FileOptions
from compliance.core.errors import ComplianceError
from compliance.core.language import Phrase, _, glossing, speaking
from compliance.engine.interlab.records import StudyRecord
from compliance.inputs.studies import has_method
from compliance.web import downloads, paper
from compliance.web.controls import Control, control, explained, titles
from compliance.web.downloads import Download
from compliance.web.form import Form
from compliance.web.task import Task
from compliance.web.uploads import Kept

_EXCLUDED = "exclude:"


class Flagged(NamedTuple):
    """A laboratory that a test has marked, and at how many levels."""

    lab: str
    outliers: int
    stragglers: int


def _flagged(found: StudyRecord, labs: list[str]) -> list[Flagged]:
    """The worst first."""
    levels: dict[tuple[str, str], set[str]] = defaultdict(set)
    for level in found["levels"]:
        marks = [(lab, test["flag"]) for test in level["tests"] for lab in test["labs"]]
        marks += [(lab["lab"], flag) for lab in level["labs"] for flag in (lab["h_flag"], lab["k_flag"])]
        for lab, flag in marks:
            if flag:
                levels[lab, flag].add(level["level"])
    flagged = [
        Flagged(lab, len(levels[lab, "outlier"]), len(levels[lab, "straggler"] - levels[lab, "outlier"]))
        for lab in labs
    ]
    return sorted((each for each in flagged if any(each[1:])), key=lambda each: (-each.outliers, -each.stragglers))


class Interlab(Task):
    route = "interlab"
    title = Phrase("Evaluate a round robin")
    short_title = Phrase("Round robin")
    summary = Phrase("See how well laboratories agree, find the outliers, and keep the result for later verdicts.")
    audience = Phrase("For groups of laboratories")
    about_the_products = ("decimal", "sigma_omc")

    def __init__(self, form: Form) -> None:
        super().__init__(form)
        self.study: compliance.Study | None = None
        self.report: Markup | None = None
        self.labs: dict[str, str] = {}
        self.flagged: list[Flagged] = []

    def example(self) -> Form:
        return Form({"quantity": "R"}, [Kept.example("round-robin/results.csv")])

    @property
    def quantity(self) -> str | None:
        return self.form["quantity"] or None

    @property
    def _is_of_a_source(self) -> bool:
        return self.quantity in self.book.quantities and has_method(self.quantity or "")

    @property
    def controls(self) -> list[Control]:
        quantities = self.book.quantities
        names = [name for name, each in quantities.items() if each.spectrum or each.headline]
        measured = titles(self.book, (name for name in names if "u" in quantities[name].field.parts))
        hint = _("It gives the figures their unit, and is needed to use the study for later verdicts.")
        controls = [Control("quantity", _("What was measured"), hint, options=measured)]
        if self._is_of_a_source:
            controls.append(control(self.book, f"{self.quantity}.method")._replace(name="method"))
            controls.append(explained("sigma_omc", _("Scatter of the source that was sent round"), "sigma_omc", "dB"))
        return controls

    @property
    def can_be_saved(self) -> bool:
        """Whether the study says all that a later verdict needs to know of it."""
        return all(self.form[each.name].strip() for each in self.controls)

    @property
    def excluded(self) -> list[str]:
        return [name.removeprefix(_EXCLUDED) for name in self.form.fields if name.startswith(_EXCLUDED)]

    def take_in(self) -> None:
        if self.form.action == "exclude":
            self.form.fields[_EXCLUDED + self.form.argument] = _("flagged by the tests for outliers")

    def _sigma_omc(self) -> float | None:
        text = self.form["sigma_omc"].strip().replace(",", ".")
        try:
            return float(text) if text and self._is_of_a_source else None
        except ValueError:
            raise ComplianceError("The source's scatter must be a number in dB.", code="invalid_option") from None

    def _evaluate(self) -> compliance.Study:
        reading = self.reading()
        options: FileOptions = {"sheet": reading.get("sheet"), "decimal": reading.get("decimal")}
        options["encoding"] = reading.get("encoding")
        # The study's own record is what programs read, so it is made in English.
        with speaking("en"), glossing(None):
            return compliance.interlab(
                *self.data(),
                quantity=self.quantity,
                sigma_omc=self._sigma_omc(),
                method=self.form["method"] or None if self._is_of_a_source else None,
                exclude={lab: self.form[_EXCLUDED + lab].strip() or "–" for lab in self.excluded},
                verify=self.form["verify"] or None,
                on=self.on,
                **options,
            )

    def work(self) -> None:
        if not self.data():
            return
        self.study = self._evaluate()
        found = for_the_page.study_record(self.study)
        self.labs = {lab["lab"]: lab["lab"] for level in found["levels"] for lab in level["labs"]}
        self.flagged = _flagged(found, list(self.labs))
        self.report = paper.findings(for_the_page.on_screen(self.study))

    def make(self, what: str) -> Download | None:
        if self.study is None:
            return None
        format = {"table": "xlsx", "study": "json"}.get(what) or downloads.document_format(self.form)
        lang = downloads.document_language(self.form)
        name = "study" if what == "study" else "round-robin"
        return Download(f"{name}.{format}", self.study.render(format, lang=lang, **downloads.issuing(self.form)))
