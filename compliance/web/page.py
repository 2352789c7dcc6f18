"""Everything that one request shows: the rules, how the data were read, the verdicts, or a download."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import NamedTuple

import compliance
from compliance.api import front_ends
from compliance.api.common import Reading, as_date
from compliance.core.errors import ComplianceError, shorten
from compliance.documents.refusals import NO_DECLARATION, UnfitDocumentsError
from compliance.inputs.questions import Question
from compliance.outputs.checked_products import CheckedProduct, ReportedRequirement
from compliance.outputs.digest import Digest
from compliance.web import downloads
from compliance.web.form import MAX_UPLOAD, OWN_RULES, Form, Section
from compliance.web.menus import Menus, column_names, menus

_MAX_LISTED = 300  # columns of a table, and products in a drop-down list


class ColumnRead(NamedTuple):
    """A column of the data, with a few of its cells and what it was read as."""

    heading: str
    sample: str
    meaning: str | None = None


class Verdicts(NamedTuple):
    """What the page shows of a result."""

    questions: list[Question]
    summary: dict[str, int]
    notes: list[str]  # the assumptions, then the other warnings
    digest: Digest
    products: list[CheckedProduct]
    requirements: list[ReportedRequirement]
    choices: list[tuple[str, str]]  # the id and the label of each product that can be picked for a declaration


@dataclass
class Page:
    """What the templates are given. `build_page` fills it as far as the user's entries allow."""

    form: Form
    menus: Menus
    errors: dict[Section, str]
    rules: compliance.Rules | None = None
    beside_lines: dict[int, list[str]] = field(default_factory=dict)  # remarks on the rules, by line
    columns: list[ColumnRead] = field(default_factory=list)
    verdicts: Verdicts | None = None
    download: downloads.Download | None = None
    most_bytes: int = MAX_UPLOAD

    @cached_property
    def names(self) -> list[str]:
        """What a column can be read as."""
        return column_names(self.rules)

    @property
    def needs_mapping(self) -> bool:
        """Whether a check lacks a value while a column goes unused, which may be the one that holds it."""
        if self.verdicts is None or all(column.meaning is not None for column in self.columns):
            return False
        return any(kind.reason in ("missing_value", "missing_uncertainty") for kind in self.verdicts.digest.counts)

    @property
    def reading(self) -> Reading:
        """The options for reading the data, as the controls stand."""
        return self.form.reading(column.heading for column in self.columns)


def build_page(form: Form) -> Page:
    """Does what the form asks for. An error ends the work, and stands next to the part of the page that caused it."""
    page = Page(form, menus(), dict(form.errors))
    try:
        _load_rules(page)
    except ComplianceError as error:
        _show_error_in_rules(page, error)
    if page.rules is None:
        return page
    try:
        result = _check(page, page.rules)
    except ComplianceError as error:
        page.errors["data"] = str(error)
        return page
    if result is not None:
        _prepare_download(page, page.rules, result)
    return page


def _load_rules(page: Page) -> None:
    """Reads the rules, and lints them if they are the user's own."""
    source = page.form.rules()
    if source is None:
        if page.form.action == "check":
            cause = "Pick a rule pack, upload a rule file, or write a requirement."
            raise ComplianceError(cause, code="invalid_option")
        return
    page.rules = compliance.load_rules(source)
    if page.form["pack"]:
        return
    for finding in front_ends.findings(page.rules):
        # A finding in an included pack has no line in the editor.
        line = finding.place.line if finding.place.file == OWN_RULES else None
        page.beside_lines.setdefault(line or 1, []).append(finding.text)


def _show_error_in_rules(page: Page, error: ComplianceError) -> None:
    if error.line and not page.form["pack"]:
        line = min(error.line, len(page.form["rules_text"].splitlines()))
        page.beside_lines[line] = [error.cause]
        page.errors["rules"] = f"Line {line} needs correcting."
    else:
        page.errors["rules"] = str(error)


def _check(page: Page, rules: compliance.Rules) -> compliance.Result | None:
    """Judges the products, if there are any yet, and puts the columns and the verdicts on the page."""
    form = page.form
    if form.data() is None:
        if form.action == "check":
            raise ComplianceError("Choose a file, paste cells, or fill in the form.", code="no_products")
        return None
    page.columns = _columns_in(form, rules)
    on = as_date(form["on"] or None)
    judge = partial(compliance.check, on=on, decision=form["decision"] or None, **page.reading)
    result = judge(rules, form.data())
    page.columns = _with_meanings(page.columns, result)
    filtered = judge(rules, form.data(), only=form["only"]) if form["only"] else result
    page.verdicts = _verdicts(result, front_ends.matrix(filtered))
    return result


def _columns_in(form: Form, rules: compliance.Rules) -> list[ColumnRead]:
    """The columns of the data, even where the check then refuses them, so that they can be corrected."""
    if form.source == "form":
        return []
    sheet = form["sheet"].strip() or None
    try:
        samples = front_ends.sample_cells(rules, form.data(), form.under("map:"), sheet, _MAX_LISTED)
    except ComplianceError:
        return []  # the check says what is wrong
    return [ColumnRead(heading, shorten(" · ".join(map(str, cells)), 40)) for heading, cells in samples.items()]


def _with_meanings(columns: Sequence[ColumnRead], result: compliance.Result) -> list[ColumnRead]:
    meanings = result.headings | dict.fromkeys(front_ends.name_headings(result), "the product's name")
    return [ColumnRead(column.heading, column.sample, meanings.get(column.heading)) for column in columns]


def _verdicts(result: compliance.Result, matrix: front_ends.Matrix) -> Verdicts:
    return Verdicts(
        questions=front_ends.questions(result),
        summary=result.summary,
        notes=result.assumptions + front_ends.remarks(result),
        digest=matrix.digest,
        products=matrix.products,
        requirements=matrix.requirements,
        choices=list(front_ends.product_labels(result, _MAX_LISTED).items()),
    )


def _prepare_download(page: Page, rules: compliance.Rules, result: compliance.Result) -> None:
    """Makes the file that the pressed button asks for, if it asks for one."""
    try:
        if page.form.action == "declare":
            page.download = downloads.declarations(page.form, rules, page.reading)
        elif page.form.action in ("pdf", "xlsx"):
            page.download = downloads.report(page.form, result)
    except UnfitDocumentsError as error:
        page.errors["download"] = _refusal_on_the_page(error)
    except ComplianceError as error:
        page.errors["download"] = str(error)


def _refusal_on_the_page(error: UnfitDocumentsError) -> str:
    """Names the page's controls in place of the command's options. The questions stand above the verdicts already."""
    remedy = "For a watermarked draft, tick the box."
    if error.lacks_fields:
        remedy = "Give what is missing in the data, or in the fields above. " + remedy
    return "\n".join([NO_DECLARATION, *error.grounds, remedy])
