"""Renders documents, and holds each to the figures that it prints.

A reader sees rounded figures only, and these may fail a requirement that the data pass. Only the template knows what
it prints. So each document is rendered, what it printed is read back and checked, and if that changes a check, it is
rendered again.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, NotRequired, TypedDict

import jinja2

from compliance.core.errors import shorten
from compliance.core.language import _, current_language, current_style
from compliance.documents.contents import duties
from compliance.documents.dossier import Dossier, Ruling
from compliance.engine import read_back
from compliance.engine.naming import FILE
from compliance.engine.read_back import Allowance, ReadBack, Row
from compliance.inputs.raw import SOURCE
from compliance.inputs.table import KEPT, NAME
from compliance.outputs import pages, templates
from compliance.outputs.declarations import Duties, Ledger, Printed, Product, ProductData, hold_to_duties, labelled
from compliance.outputs.rule_sheet import decision_of
from compliance.outputs.shown import shown_check
from compliance.outputs.specification import requirement_name
from compliance.outputs.words import word
from compliance.wording.glosses import with_the_words_of

_ReadRatings = Mapping[int, Mapping[str, Row]]  # what follows from the printed figures, by product and quantity


@dataclass(frozen=True)
class Stationery:
    """What all the documents of one run share."""

    template: templates.Template
    set_texts: Mapping[str, str]  # the text fields among `set`, for products that leave them empty
    details: Mapping[str, str]  # text fields for whatever is still empty
    logo: str | None  # as a `data:` address
    draft: bool
    digests: Sequence[Mapping[str, str]]  # the name and the hash of each input, for the footer


class Attachment(TypedDict):
    """The JSON in a PDF, by which it can be checked as data. Each list has an item for each operating mode."""

    format: int
    draft: NotRequired[bool]
    products: list[dict[str, Any]]
    allowances: NotRequired[list[dict[str, Allowance]]]


@dataclass(frozen=True)
class Document:
    """A rendered document. Its ledger says whether it is fit to sign."""

    facts: Row  # of its product, or of the first of its operating modes
    html: str
    attachment: Attachment
    ledger: Ledger
    numbers: Sequence[int]  # of its products
    language: str

    @property
    def name(self) -> str:
        """The product's name, as people are shown it."""
        return str(self.facts[NAME])

    @property
    def file(self) -> str:
        """The file that the product comes from."""
        return str(self.facts[FILE])


class _Page(NamedTuple):
    """One rendering of a document."""

    html: str
    printed: dict[int, Printed]  # by product number
    ledger: Ledger


def issue(dossier: Dossier, groups: Sequence[Sequence[int]], stationery: Stationery) -> list[Document]:
    """A document for each group of product numbers."""
    sandbox = pages.environment({templates.OWN: stationery.template.source})
    proofs = list(map(_Renderer(sandbox, stationery, dossier).render, groups))
    printed = {number: each.figures for proof in proofs for number, each in proof.printed.items()}

    reader = ReadBack(dossier.fields, dossier.quantities)
    read = dict(zip(printed, reader.ratings(list(printed.values())), strict=True))
    rulings = [_as_printed(ruling, dossier, printed, read) for ruling in dossier.rulings]
    changed = _with_other_checks(dossier.rulings, rulings)

    renderer = _Renderer(sandbox, stationery, replace(dossier, rulings=rulings))
    documents = []
    for numbers, proof in zip(groups, proofs, strict=True):
        page = proof if changed.isdisjoint(numbers) else renderer.render(numbers)
        attachment = _attachment(page, dossier, read, stationery.draft)
        documents.append(
            Document(dossier.facts[numbers[0]], page.html, attachment, page.ledger, numbers, current_language())
        )
    return documents


def _as_printed(ruling: Ruling, dossier: Dossier, printed: Mapping[int, Row], read: _ReadRatings) -> Ruling:
    """The ruling on the printed products, with the checks of their printed figures wherever those count."""
    records = [
        read_back.completed(figures, read[number], dossier.ratings_by_name(number), ruling.facts[number], ruling.rules)
        for number, figures in printed.items()
    ]
    reader = ReadBack(ruling.rules.fields, ruling.rules.quantities)
    checks = {}
    with with_the_words_of(ruling.rules):
        read_checks = reader.checks(ruling.rules, dossier.on, records)
    for number, of_the_page in zip(printed, read_checks, strict=True):
        checks[number] = list(map(read_back.as_printed, ruling.checks[number], of_the_page))
    return replace(ruling, checks=checks)


def _with_other_checks(before: Sequence[Ruling], after: Sequence[Ruling]) -> set[int]:
    """The products for which reading back has changed a check."""
    changed: set[int] = set()
    for old, new in zip(before, after, strict=True):
        changed.update(number for number, checks in new.checks.items() if checks != old.checks[number])
    return changed


def _attachment(page: _Page, dossier: Dossier, read: _ReadRatings, draft: bool) -> Attachment:
    allowances = [
        read_back.allowances(read[number], dossier.ratings_by_name(number), printed.places, dossier.quantities)
        for number, printed in page.printed.items()
    ]
    products = [printed.figures for printed in page.printed.values()]
    attachment = Attachment(format=1, draft=True, products=products)
    if not draft:
        del attachment["draft"]
    if any(allowances):
        attachment["allowances"] = allowances
    return attachment


class _Renderer:
    """Runs the template on the products of a dossier."""

    def __init__(self, sandbox: jinja2.Environment, stationery: Stationery, dossier: Dossier) -> None:
        self._sandbox = sandbox
        self._stationery = stationery
        self._dossier = dossier
        self._decisions = [_decisions_in_words(ruling) for ruling in dossier.rulings]

    def render(self, numbers: Sequence[int]) -> _Page:
        """The page for one product, or for the operating modes of one machine."""
        ledger = Ledger()
        printed = {number: Printed({"id": self._dossier.facts[number]["id"]}) for number in numbers}
        products = [self._product(number, ledger, printed[number]) for number in numbers]
        context = {
            "product": products[0],
            "modes": products,
            "machines": _by_name(products),
            "on": self._dossier.on.isoformat(),
            "draft": self._stationery.draft,
            "logo": self._stationery.logo,
            "files": self._stationery.digests,
            "sources": self._sources(numbers),
            # These are functions, because the ledger fills while the template runs.
            "notes": lambda: list(ledger.notes),
            "objections": lambda: list(ledger.refusals),
        }
        template = self._stationery.template
        html = pages.render(self._sandbox, template.name, template.file.name, context)
        for number, product in zip(numbers, products, strict=True):
            hold_to_duties(product, self._duties(number), self._dossier.quantities)
        return _Page(html, printed, ledger)

    def _sources(self, numbers: Sequence[int]) -> list[str]:
        """Where confirmed figures stand in the documents that they were taken from."""
        if not self._dossier.has_citations:
            return []
        return list(dict.fromkeys(filter(None, (self._dossier.facts[number].get(KEPT + SOURCE) for number in numbers))))

    def _duties(self, number: int) -> Duties:
        return duties(self._dossier.law, self._dossier.facts[number], self._dossier.on)

    def _product(self, number: int, ledger: Ledger, printed: Printed) -> Product:
        """The template's view of a product. What its checks have against it goes into the ledger."""
        dossier = self._dossier
        facts = dossier.facts[number]
        label = f"'{shorten(facts[NAME])}'" if self._stationery.template.settings.rows == "family" else ""
        checks = []
        for ruling, decisions in zip(dossier.rulings, self._decisions, strict=True):
            shown = [_for_display(row, ruling, decisions) for row in ruling.checks[number]]
            ledger.refusals |= dict.fromkeys(labelled(label, text) for text in _objections(shown, ruling.must_pass))
            checks += shown
        texts = [_own_texts(facts), self._stationery.set_texts, self._stationery.details]
        data = ProductData(facts, texts, dossier.ratings[number], checks, self._duties(number), label)
        ledger.refusals |= dict.fromkeys(data.duties.refusals)
        return Product(data, dossier.quantities, ledger, printed)


def _by_name(products: Sequence[Product]) -> list[list[Product]]:
    """The operating modes of each machine."""
    machines: dict[str, list[Product]] = {}
    for product in products:
        machines.setdefault(product.name, []).append(product)
    return list(machines.values())


def _decisions_in_words(ruling: Ruling) -> dict[str, str]:
    return {each.id: decision_of(each, each.decision, ruling.rules) for each in ruling.rules.requirements}


def _for_display(check: Row, ruling: Ruling, decisions: Mapping[str, str]) -> Row:
    """A check with its figures as text, its decision rule in words, and the title of its rules."""
    requirement = next(each for each in ruling.rules.requirements if each.id == check["requirement"])
    return check | {
        "shown": shown_check(check),
        "decision": decisions[check["requirement"]],
        "rules": ruling.rules.title,
        "name": requirement_name(ruling.rules, requirement),
    }


def _own_texts(facts: Row) -> dict[str, str]:
    """The filled cells of a product's row, by heading."""
    return {key.removeprefix(KEPT): text for key, text in facts.items() if key.startswith(KEPT) and text}


def _objections(checks: Sequence[Row], must_pass: bool) -> list[str]:
    """What one rulebook's checks have against issuing a product's document."""
    if must_pass and all(check["verdict"] == "not_applicable" for check in checks):
        return [_("no requirement applies to it, so it does not pass")]
    return [_objection(check) for check in checks if check["verdict"] in ("fail", "indeterminate")]


def _objection(check: Row) -> str:
    verdict = word(check["verdict"])
    if check.get("as_printed"):
        verdict = _("{verdict} on the figures as printed, {result}", verdict=verdict, result=check["shown"].result)
    objection = f"{check['name'] if current_style().is_glossed else check['requirement']}: {verdict}"
    return f"{objection} ({check['message']})" if check["message"] else objection
