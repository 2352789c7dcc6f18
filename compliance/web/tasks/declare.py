"""From a kind of product to its declaration, with only the fields that the document needs."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from markupsafe import Markup

import compliance
from compliance.api import for_the_page, front_ends
from compliance.api.common import Reading
from compliance.api.declaring import file_names
from compliance.core.errors import ComplianceError
from compliance.core.language import Phrase, _, current_language, glossed, languages, worded
from compliance.core.shipped import shipped
from compliance.outputs.declarations import Ledger
from compliance.outputs.pages import symbols
from compliance.quantities.fields import fold
from compliance.web import downloads, paper
from compliance.web.controls import Control, control
from compliance.web.downloads import DETAIL, TEXTS, Download
from compliance.web.form import Form
from compliance.web.packs import pack_named, packs_for
from compliance.web.task import Task
from compliance.web.uploads import Upload

_MOST_DOCUMENTS = 100
_POWER = ("L_WA", "L_WA.method", "L_WA.sigma_omc", "K_WA")
_PRESSURE = ("L_pA", "L_pA.method", "L_pA.sigma_omc", "K_pA")
_PEAK = ("L_pCpeak", "L_pCpeak.u")


class _Template(NamedTuple):
    """A shipped template, and the figures that can be typed in for it."""

    title: Phrase
    figures: Sequence[str]  # always shown
    further: Sequence[Sequence[str]] = ()  # each group is shown once the document needs its first, or any is filled
    law: str = ""  # the pack whose inputs it depends on


_TEMPLATES = {
    "eu-outdoor": _Template(Phrase("EC declaration of conformity"), (*_POWER[:3], "L_WAd"), law="eu-2000-14"),
    "machinery": _Template(Phrase("Noise information for a machine's instructions"), _PRESSURE, (_POWER, _PEAK)),
    "iso-4871-single": _Template(
        Phrase("Noise declaration in one number (ISO 4871)"), (*_POWER, "L_WAd"), (_PRESSURE,)
    ),
    "iso-4871-dual": _Template(Phrase("Noise declaration in two numbers (ISO 4871)"), _POWER, (_PRESSURE, _PEAK)),
    "iso-4871-family": _Template(Phrase("Noise declaration for a range of machines (ISO 4871)"), _POWER, (_PRESSURE,)),
    "absorption": _Template(Phrase("Data sheet for sound absorption"), ("alpha_w",)),
    "insulation": _Template(
        Phrase("Data sheet for sound insulation"),
        ("situation",),
        (("R_w",), ("R_prime_w",), ("D_nTw",), ("C",), ("C_tr",), ("L_nw",), ("L_nTw",)),
    ),
}
# The documents that a law asks for itself. They apply it, so it is not applied again.
_PRESCRIBED = {"eu-2000-14": "eu-outdoor", "eu-2006-42": "machinery", "eu-2023-1230": "machinery"}
# Otherwise, the document that prints a quantity which the law limits.
_PRINTING = {"L_WAd": "iso-4871-single", "alpha_w": "absorption", "R_w": "insulation", "D_nTw": "insulation"}
_OF_THE_COMPANY = ("manufacturer", "keeper", "notified_body", "place", "signatory")


class Offer(NamedTuple):
    """A document to choose. Without a `value`, none of the shipped ones serves this law."""

    value: str  # the template, and after a space the pack that the product must pass
    document: str
    law: str


def _offer_for(pack: str, title: str) -> Offer:
    if pack in _PRESCRIBED:
        return Offer(_PRESCRIBED[pack], worded(_TEMPLATES[_PRESCRIBED[pack]].title), title)
    names = for_the_page.book(pack_named(pack)).names
    template = next((template for name, template in _PRINTING.items() if name in names), None)
    return Offer(f"{template} {pack}", worded(_TEMPLATES[template].title), title) if template else Offer("", "", title)


def as_download(made: Sequence[compliance.Declaration], template: str, format: str) -> Download:
    """One document, or several in an archive."""
    if len(made) > _MOST_DOCUMENTS:
        cause = f"More than {_MOST_DOCUMENTS} documents. Pick one product, or use the compliance command."
        raise ComplianceError(cause, code="too_large")
    paths = file_names(made, f"{template}.{format}")
    files = {path.name: each.render(format) for each, path in zip(made, paths, strict=True)}
    return downloads.one_file(f"{template}.zip", files)


class Declare(Task):
    route = "declare"
    title = Phrase("Make a declaration")
    short_title = Phrase("Declaration")
    summary = Phrase("Find the law for your product, fill in what it asks for, and take the document to sign.")
    audience = Phrase("For manufacturers")
    most_checks = 20_000
    about_the_products = (*Task.about_the_products, *(DETAIL + name for name in downloads.OF_A_PRODUCT))

    def __init__(self, form: Form) -> None:
        super().__init__(form)
        self.of_the_product: list[Control] = []
        self.of_the_company: list[Control] = []
        self.optional: list[Control] = []
        self.preview: Markup | None = None
        self.lacking: list[str] = []  # in words
        self.objections: list[str] = []
        self.products: dict[str, str] = {}
        self._takes_values = False

    def example(self) -> Form:
        product = {"id": "Demomow 46", "equipment": "lawnmower", "cutting_width": "46", "L_WA": "93.2", "L_WAd": "96"}
        product |= {"L_WA.method": "ISO 3744", "L_WA.sigma_omc": "steady", "procedure": "annex_VI"}
        fields = {f"value:{name}": text for name, text in product.items()}
        fields |= {
            "query": _("lawn mowers"),
            "document": "eu-outdoor",
            f"{DETAIL}description": _("Fictional lawnmower"),
        }
        company = Upload("company.yaml", (shipped("examples") / "declarations/company.yaml").read_bytes())
        return Form(fields, arrivals={"details_file": [company]})

    def counts(self, name: str) -> bool:
        """A declaration prints its details, so they are part of what the preview shows."""
        return name.startswith(DETAIL) or (super().counts(name) and not name.startswith("in:"))

    @property
    def source(self) -> str:
        return "file" if self.form["source"] == "file" else "form"

    @property
    def offers(self) -> list[Offer]:
        """The laws for the kind of product that was typed."""
        found = packs_for(self.form["query"]) if self.form["query"].strip() else {}
        offers = {offer.value or offer.law: offer for offer in map(_offer_for, found, found.values())}
        if self._pack and self.form["document"] not in offers:
            offers[self.form["document"]] = _offer_for(self._pack, packs_for("")[self._pack])
        return list(offers.values())

    @property
    def other_offers(self) -> list[Offer]:
        taken = {offer.value for offer in self.offers}
        return [Offer(name, worded(each.title), "") for name, each in _TEMPLATES.items() if name not in taken]

    @property
    def template(self) -> str:
        name = self.form["document"].partition(" ")[0]
        return name if name in _TEMPLATES else ""

    @property
    def _pack(self) -> str:
        pack = self.form["document"].partition(" ")[2]
        return pack if pack in packs_for("") else ""

    @property
    def is_fit(self) -> bool:
        return self.preview is not None and not self.lacking and not self.objections

    def _names(self) -> list[str]:
        """All that can be typed in for this document. What was typed for another one stays out of it."""
        template = _TEMPLATES[self.template]
        figures = [*template.figures, *(name for group in template.further for name in group)]
        return list(dict.fromkeys(["id", *(name for name in self.book.inputs if name in self.book.names), *figures]))

    def typed(self) -> dict[str, object]:
        if not self.template:
            return {}
        entered = self.form.under("value:")
        return {"id": "…"} | {name: entered[name] for name in self._names() if name in entered}

    def reading(self) -> Reading:
        return super().reading() if self.source == "file" else {}

    def _declare(self, lang: Sequence[str], draft: bool, ids: str | None) -> list[compliance.Declaration]:
        rules = pack_named(self._pack) if self._pack else None
        return compliance.declare(
            *self.data(),
            template=self.template,
            rules=rules,
            details=self.form.under(DETAIL),
            logo=downloads.issuing(self.form)["logo"],
            lang=lang,
            draft=draft,
            ids=ids,
            on=self.on,
            **self.reading(),
        )

    def work(self) -> None:
        if not self.template:
            return
        law = self._pack or _TEMPLATES[self.template].law
        if law:
            self.speak_of(for_the_page.book(pack_named(law)))
        ledger, waiting_for = Ledger(), set()
        try:
            if self.data():
                if law:
                    checked = compliance.check(pack_named(law), *self.data(), stream=True, on=self.on, **self.reading())
                    # A field can stand in for what one product lacks, but several would all get the one value.
                    self._takes_values = sum(checked.summary.values()) == 1
                    waiting_for = for_the_page.lacking(checked) if self._takes_values else set()
                ledger = self._make_the_preview(waiting_for)
        finally:
            self._lay_out_controls(ledger, waiting_for)

    def _make_the_preview(self, waiting_for: set[str]) -> Ledger:
        """Returns what the documents need. The preview is of the chosen product, or of the first that is not fit."""
        drafts = self._declare([current_language()], draft=True, ids=None)
        self.products = {each.id: for_the_page.name_of(each) for each in drafts}
        if self.form["product"] not in self.products:
            self.form.forget("product")
        drafts = [each for each in drafts if self.form["product"] in ("", each.id)]
        shown = next((each for each in drafts if for_the_page.ledger(each).problems), drafts[0])
        ledger = for_the_page.ledger(shown)
        page = shown.html
        for name in ledger.lacking:  # the draft marks each gap with its name in the files
            page = re.sub(rf"(?<=[ >]){re.escape(name)}(?=(</\w+>)?\])", symbols(self._in_words(name)), page)
        self.preview = paper.whole(page)
        self.questions = [question.worded() for question in front_ends.questions(shown)]
        self.notes = [*for_the_page.notes_on(shown), *self._about_the_allowance()]
        lacking = [*sorted(waiting_for), *ledger.lacking]
        if self.source == "form" and not self.form["value:id"].strip():
            lacking.insert(0, "id")
        self.lacking = list(dict.fromkeys(map(self._in_words, lacking)))
        self.objections = [] if waiting_for else list(ledger.refusals)
        self.objections += filter(None, ledger.lacking.values())
        return ledger

    def _about_the_allowance(self) -> list[str]:
        """A law may accept a declared level that an authority's test would then be likely to exceed."""
        typed = self.typed()
        if self.source != "form" or not {"L_WA", "L_WAd"} <= typed.keys():
            return []
        stated = {"L_WAd": typed.pop("L_WAd")}
        try:
            declared, advised = compliance.rate([stated, typed], quantities="L_WAd").frame["value"]
        except (ComplianceError, ValueError):
            return []
        if declared is None or advised is None or declared >= advised:
            return []
        why = Phrase("The declared level leaves too little room for the uncertainty. ISO 4871 would give {level} dB.")
        return [_(why, level=advised)]

    def _in_words(self, name: str) -> str:
        if name in TEXTS:
            return worded(TEXTS[name])
        return self._control(name).label if name in self._names() else glossed(name)

    def _control(self, name: str) -> Control:
        return Control("value:id", _("Name or model of the product")) if name == "id" else control(self.book, name)

    def _lay_out_controls(self, ledger: Ledger, waiting_for: set[str]) -> None:
        for each, is_needed in (*self._value_controls(ledger, waiting_for), *self._text_controls(ledger)):
            is_of_the_company = each.name.removeprefix(DETAIL).startswith(_OF_THE_COMPANY)
            needed = self.of_the_company if is_of_the_company else self.of_the_product
            (needed if is_needed else self.optional).append(each)

    def _value_controls(self, ledger: Ledger, waiting_for: set[str]) -> Iterator[tuple[Control, bool]]:
        if self.source != "form":
            assumed = self.form.under("assume:")
            lacking = {*ledger.lacking, *waiting_for} if self._takes_values else set()
            for name in self._names()[1:]:
                if name in lacking or name in assumed:
                    yield (
                        control(self.book, name, "assume:")._replace(is_required=True, is_lacking=name in lacking),
                        True,
                    )
            return
        template, entered = _TEMPLATES[self.template], self.form.under("value:")
        wanted = {"id", *ledger.required, *ledger.lacking, *waiting_for}
        shown = {*template.figures, *entered, *wanted}
        for group in template.further:
            shown |= set(group) if not shown.isdisjoint(group) else set()
        for name in self._names():
            is_lacking = name in ledger.lacking or name in waiting_for or (name == "id" and name not in entered)
            is_required = is_lacking or (name in entered and name in {*wanted, *self.book.inputs})
            yield self._control(name)._replace(is_required=is_required, is_lacking=is_lacking), name in shown

    def _text_controls(self, ledger: Ledger) -> Iterator[tuple[Control, bool]]:
        for name in TEXTS:
            if fold(name) in ledger.asked:
                is_required = name in ledger.required
                each = downloads.text_control(name)._replace(is_required=is_required, is_lacking=name in ledger.lacking)
                yield each, is_required

    def make(self, what: str) -> Download | None:
        if self.preview is None or (what != "draft" and not self.is_fit):
            return None
        chosen = [code for code in languages() if self.form[f"in:{code}"]] or [current_language()]
        made = self._declare(chosen, draft=what == "draft", ids=self.form["product"] or None)
        return as_download(made, self.template, downloads.document_format(self.form))
