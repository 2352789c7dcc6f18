"""From a spectrum or raw readings to their ratings, and from a series to its risks."""

import re

from markupsafe import Markup

import compliance
from compliance.api import for_the_page
from compliance.core.errors import ComplianceError
from compliance.core.language import Phrase, _, glossed
from compliance.core.shipped import shipped
from compliance.web import downloads, paper
from compliance.web.controls import USUAL_QUANTITIES, Control, control, explained, titles
from compliance.web.downloads import Download
from compliance.web.form import Form
from compliance.web.limits import RELATIONS, Limit, usual_relation
from compliance.web.task import Task
from compliance.web.words import Problem

_OF_MACHINES = ("L_WA", "L_pA")
_BETWEEN_LEVELS = re.compile(r"[\s;]+|,\s+|(?<=\d\.\d),|(?<=\d\.\d\d),")  # a comma may be a decimal sign


def _number(text: str) -> float:
    try:
        return float(text.replace(",", "."))
    except ValueError:
        raise ComplianceError("The target must be a number, such as 0.1.", code="invalid_option") from None


class Rate(Task):
    route = "rate"
    title = Phrase("Rate a measurement")
    short_title = Phrase("Ratings")
    summary = Phrase(
        "Turn a spectrum or raw readings into ratings with their uncertainty, and see the risks of a series."
    )
    audience = Phrase("For laboratories")
    most_checks = 50_000
    about_the_products = (*Task.about_the_products, "name", "risk:sigma_p")
    relations = RELATIONS
    usual_relation = staticmethod(usual_relation)

    def __init__(self, form: Form) -> None:
        super().__init__(form)
        self.ratings: compliance.Ratings | None = None
        self.risks: compliance.Risks | None = None
        self.lacks_an_uncertainty = False
        self.rated: Markup | None = None
        self.risked: Markup | None = None

    def example(self) -> Form:
        pasted = (shipped("examples") / "measurements/spectrum.csv").read_text(encoding="utf-8").replace(",", "\t")
        return Form({"source": "paste", "pasted": pasted, "name": "Mockwall 100", "assume:situation": "A"})

    @property
    def source(self) -> str:
        return super().source if self.form["source"] else "paste"

    @property
    def name_of_pasted(self) -> str:
        """A spectrum that names no product is called after its file."""
        return f"{name.replace('/', '∕')}.txt" if (name := self.form["name"].strip()) else super().name_of_pasted

    @property
    def level(self) -> str:
        """The quantity whose levels are typed in."""
        return self.form["level"] if self.form["level"] in _OF_MACHINES else _OF_MACHINES[0]

    @property
    def typed_controls(self) -> list[Control]:
        units = explained("units", _("Levels of the machines, with spaces between them"), "units", "dB")
        return [
            Control("value:id", _("Name or model of the product")),
            Control("level", _("What was measured"), options=titles(self.book, _OF_MACHINES)),
            units,
            *(control(self.book, f"{self.level}.{key}") for key in ("method", "sigma_omc")),
        ]

    def typed(self) -> dict[str, object]:
        levels = list(filter(None, _BETWEEN_LEVELS.split(self.form["units"].strip())))
        if not levels:
            return {}
        entered = {
            name: text for name, text in self.form.under("value:").items() if name.startswith(("id", self.level))
        }
        return entered | ({self.level: levels[0]} if len(levels) == 1 else {f"{self.level}.units": levels})

    @property
    def assumptions(self) -> list[Control]:
        """What a spectrum or a table of readings often leaves out, and its uncertainty depends on."""
        names = ("L_WA.method", "L_pA.method", "sigma_omc", "situation")
        return [control(self.book, name, "assume:") for name in names]

    @property
    def risk_quantities(self) -> dict[str, str]:
        return titles(self.book, USUAL_QUANTITIES)

    @property
    def limit(self) -> Limit:
        quantity = self.form["risk:quantity"]
        return Limit(quantity, self.form["risk:relation"] or usual_relation(quantity), self.form["risk:number"].strip())

    @property
    def risk_controls(self) -> list[Control]:
        spread = explained("risk:sigma_p", _("Standard deviation of the production"), "sigma_p", self.limit.unit)
        hint = _("The share of all units that may be accepted although they do not conform.")
        return [spread, Control("risk:target", _("Target for the consumer's risk"), hint, "%")]

    def take_in(self) -> None:
        self.form.fields["level"] = self.level

    def work(self) -> None:
        if not self.data():
            return
        with self.offering_columns():
            self.ratings = for_the_page.rate(self.data(), self.on, self.reading())
        self.show_reading(self.ratings)
        if not for_the_page.has_a_rating(self.ratings):
            self.ratings = None
            if not self.questions:
                self.errors["data"] = Problem(_("Nothing can be rated in these data."))
            return
        self.lacks_an_uncertainty = for_the_page.lacks_an_uncertainty(self.ratings)
        self.notes = []  # the report has them
        self.rated = paper.findings(for_the_page.on_screen(self.ratings))
        if self.limit.quantity or self.limit.number:
            with self.step("risk"):
                self._work_out_risks()

    def _work_out_risks(self) -> None:
        limit = self.limit
        if limit.fault:
            return
        reading = self.reading()
        if spread := self.form["risk:sigma_p"].strip():
            reading["set"] = {**(reading.get("set") or {}), "sigma_p": spread}
        target = self.form["risk:target"].strip()
        title = glossed(limit.expression)
        rules = {"title": title, "requirements": [{"id": "limit", "title": title, "require": limit.expression}]}
        self.risks = compliance.risk(
            rules, *self.data(), target=_number(target) if target else None, on=self.on, **reading
        )
        self.risked = paper.findings(for_the_page.on_screen(self.risks))

    def make(self, what: str) -> Download | None:
        outcome, name = (self.risks, "risks") if what == "risks" else (self.ratings, "ratings")
        if outcome is None:
            return None
        format = "xlsx" if what == "table" else downloads.document_format(self.form)
        lang = downloads.document_language(self.form)
        return Download(f"{name}.{format}", outcome.render(format, lang=lang, **downloads.issuing(self.form)))
