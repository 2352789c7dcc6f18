"""`declare`."""

import os
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from datetime import date
from functools import partial
from pathlib import Path
from typing import IO, Any, NamedTuple, Unpack

import polars as pl

from compliance.api.checking import Result
from compliance.api.common import (
    Data,
    Location,
    Reading,
    as_date,
    as_file,
    as_list,
    digests,
    has_several_files,
    open_job,
    options_of,
    with_mapping,
)
from compliance.api.mappings import save_mapping
from compliance.api.rules import RuleSource, load_rules
from compliance.core.errors import ComplianceError, shorten, suggest
from compliance.core.files import File
from compliance.core.language import _, speaking
from compliance.engine import read_back
from compliance.engine.facts import Facts
from compliance.engine.job import PRODUCT
from compliance.engine.naming import FILE
from compliance.engine.ratings import Ratings
from compliance.engine.read_back import by_product
from compliance.inputs.details import read_details, split_texts
from compliance.inputs.questions import Question
from compliance.inputs.raw import Options
from compliance.inputs.table import KEPT, NAME
from compliance.outputs import pages, templates
from compliance.outputs.declarations import Ledger, Product
from compliance.outputs.digest import Row, product_label
from compliance.outputs.figures import figures_of, word
from compliance.outputs.files import check_format, format_of, written
from compliance.outputs.questions import as_lines
from compliance.quantities.fields import fold
from compliance.quantities.registry import FIELDS, QUANTITIES
from compliance.rulebook.models import Decision
from compliance.rulebook.rules import Rulebook

_FORMATS = ("html", "pdf", "md")
MAX_DOCUMENTS = 5000


@dataclass(frozen=True)
class Declaration:
    """One product's document."""

    id: str
    html: str = field(repr=False)
    warnings: list[str] = field(repr=False)
    _figures: dict[str, Any] = field(repr=False)
    _inputs: list[File] = field(repr=False)
    _name: str = field(repr=False)
    _file: str = field(repr=False)
    _questions: list[Question] = field(repr=False)
    _options: Options = field(repr=False)

    def render(self, format: str) -> bytes:
        """As html, pdf or md. The PDF has the printed figures attached."""
        check_format(format, _FORMATS)
        return pages.convert(self.html, format, self._figures)

    def write(self, path: Location) -> None:
        """Writes the format that the extension names: whole or not at all, and never over an input."""
        write_all([self], path)

    def write_mapping(self, path: Location) -> None:
        """Saves map, bands, sheet, decimal and encoding for `mapping=`. Only an earlier mapping is overwritten."""
        save_mapping(self._options, path)


def _for_a_file_name(text: str) -> str:
    return re.sub(r"[\W_]+", "-", text).strip("-")[:50]


def file_names(declarations: Sequence[Declaration], location: Location) -> list[Path]:
    """Several documents add their product's name, and its file's where several files have a product of that name."""
    path = Path(location)
    if len(declarations) == 1:
        return [path]
    files_by_name = defaultdict(set)
    for declaration in declarations:
        files_by_name[declaration._name].add(declaration._file)
    names: dict[str, Path] = {}
    for declaration in declarations:
        stem = _for_a_file_name(declaration._name) or "product"
        if len(files_by_name[declaration._name]) > 1:
            stem += "-" + _for_a_file_name(Path(declaration._file).stem)
        name = next(
            n
            for count in range(1, len(names) + 2)
            if (n := f"{stem}-{count}" if count > 1 else stem).casefold() not in names
        )
        names[name.casefold()] = path.with_name(f"{path.stem}-{name}{path.suffix}")
    return list(names.values())


def write_all(declarations: Sequence[Declaration], location: Location) -> list[Path]:
    """None takes its final name until all are complete."""
    format, paths = format_of(location, _FORMATS), file_names(declarations, location)
    with ExitStack() as stack:
        for declaration, path in zip(declarations, paths, strict=True):
            # Closed at once, so that thousands are not open together; renamed when the stack unwinds.
            with stack.enter_context(written(path, declaration._inputs)) as stream:
                stream.write(declaration.render(format))
    return paths


def _few_enough(batches: Iterable[pl.DataFrame]) -> Iterator[pl.DataFrame]:
    for rows in batches:
        if rows.height and rows[PRODUCT][-1] > MAX_DOCUMENTS:
            raise ComplianceError(f"more than {MAX_DOCUMENTS:,} products. Declare fewer at a time.")
        yield rows


def _objection(row: Row) -> str:
    verdict = word(row["verdict"])
    if row.get("as_printed"):
        verdict = _("{verdict} on the figures as printed, {result}", verdict=verdict, result=row["shown"].result)
    return f"{row['requirement']}: {verdict}" + (f" ({row['message']})" if row["message"] else "")


def _objections(checks: Sequence[Row], must_pass: bool) -> list[str]:
    found = [_objection(row) for row in checks if row["verdict"] in ("fail", "indeterminate")]
    unproven = must_pass and all(row["verdict"] == "not_applicable" for row in checks)
    return found + ["no requirement applies to it, so it does not pass"] * unproven


@dataclass
class _Ruling:
    """One rule file's checks and facts, by product number."""

    rules: Rulebook
    must_pass: bool  # else it is enough not to fail
    decisions: Mapping[str, str]
    facts: dict[int, list[Row]]
    checks: dict[int, list[Row]]

    def shown(self, number: int) -> list[Row]:
        return [
            row | {"shown": figures_of(row), "decision": self.decisions[row["requirement"]], "rules": self.rules.title}
            for row in self.checks[number]
        ]


class _Page(NamedTuple):
    numbers: list[int]
    html: str
    products: list[Product]
    ledger: Ledger


class _Issuer:
    def __init__(
        self, template: templates.Template, rules: RuleSource | None, data: Sequence[Data], reading: Reading, on: date
    ) -> None:
        self.template, self.on = template, on
        books = [load_rules(each)._book for each in (template.settings.rules, rules) if each is not None]
        books = list({book.files[0].sha256: book for book in books}.values())
        own = books[0] if template.settings.rules else None
        fields = {name: each for book in reversed(books) for name, each in book.fields.items()} or FIELDS
        self.quantities = {
            name: each for book in reversed(books) for name, each in book.quantities.items()
        } or QUANTITIES
        completed = with_mapping(reading)
        self.options = options_of(completed, Reading.__annotations__)
        reading, self.set_texts, renamed = split_texts(completed, fields)
        wanted = [*(template.settings.quantities or QUANTITIES), *(name for book in books for name in book.names)]
        exports = [export for book in books for export in book.exports]
        job, studies = open_job(data, reading, fields, self.quantities, wanted, exports)
        self.several_files = has_several_files(job)
        job.ids_repeat = template.settings.rows == "modes"
        for table in job.products.tables:
            table.keep_everything(renamed)
        self.facts = by_product(_few_enough(job.run(partial(Facts, books[0] if books else None, on))))
        self.ratings = by_product(job.run(partial(Ratings, None, Decision(sided="two"), True)))
        (tally,) = job.tallies.values()
        self.questions = list(dict.fromkeys(tally.questions))
        self.warnings = [*tally.warnings, *tally.assumptions]
        self.read_back = read_back.ReadBack(fields, self.quantities)
        self.rulings = []
        for book in books:
            facts = self.facts if book is books[0] else by_product(job.run(partial(Facts, book, on)))
            result = Result(book, job, studies, on, None, [])
            checks = by_product(result._rows())
            self.rulings.append(_Ruling(book, book is not own, result._about(hashes=False)["decisions"], facts, checks))
        ruling = list(dict.fromkeys(file for book in books for file in book.files))
        self.inputs = [
            *ruling,
            *studies,
            template.file,
            *filter(None, (source.file for source in job.products.sources)),
        ]
        own_template = [template.file] * (template.name == templates.OWN)
        self.files = [*digests(ruling), *job.products.digests(), *digests([*studies, *own_template])]
        self.sandbox = pages.environment({templates.OWN: template.source})

    def _rows_called(self, wanted: str) -> list[int]:
        """The rows with this id, or else those with this name."""
        for key in ("id", NAME):
            if numbers := [number for number, (facts,) in self.facts.items() if facts[key] == wanted]:
                return numbers
        names = dict.fromkeys(facts[NAME] for (facts,) in self.facts.values())
        raise ComplianceError(f"there is no product '{wanted}'. {suggest(wanted, names)}")

    def groups(self, ids: Sequence[str]) -> list[list[int]]:
        """The rows of each document."""
        by_id = defaultdict(list)
        for number, (facts,) in self.facts.items():
            by_id[facts["id"]].append(number)
        groups = list(by_id.values())
        if self.template.settings.rows != "modes":
            groups = [[number] for numbers in groups for number in numbers]
        if not ids:
            return groups
        chosen = {number for wanted in ids for number in self._rows_called(wanted)}
        return [numbers for numbers in groups if not chosen.isdisjoint(numbers)]

    def called(self, declaration: Declaration) -> str:
        """A product as a refusal names it."""
        name = f"'{shorten(declaration._name)}'"
        return f"{name} ({declaration._file})" if self.several_files else name

    def issue(
        self, groups: list[list[int]], shared: Mapping[str, str], context: Mapping[str, Any]
    ) -> list[tuple[Declaration, Ledger]]:
        """Renders each document, judges what it prints, and renders it again if that changes a check."""
        first = [self._render(numbers, shared, context) for numbers in groups]
        printed = {
            n: product._printed for page in first for n, product in zip(page.numbers, page.products, strict=True)
        }
        read = dict(zip(printed, self.read_back.ratings(list(printed.values())), strict=True))
        changed = {number for ruling in self.rulings for number in self._judge_as_printed(ruling, printed, read)}
        final = [
            page if changed.isdisjoint(page.numbers) else self._render(page.numbers, shared, context) for page in first
        ]
        return [(self._declaration(page, read, context["draft"]), page.ledger) for page in final]

    def _source(self, number: int) -> dict[str, Row]:
        return {row["quantity"]: row for row in self.ratings[number] if row["quantity"]}

    def _judge_as_printed(
        self, ruling: _Ruling, printed: Mapping[int, Row], read: Mapping[int, Mapping[str, Row]]
    ) -> Iterator[int]:
        """Puts the checks of the printed figures in place, and gives the products for which they differ."""
        records = [
            read_back.completed(
                printed[number], read[number], self._source(number), ruling.facts[number][0], ruling.rules
            )
            for number in printed
        ]
        for number, rows in zip(printed, self.read_back.checks(ruling.rules, self.on, records), strict=True):
            checks = list(map(read_back.as_printed, ruling.checks[number], rows))
            if checks != ruling.checks[number]:
                ruling.checks[number] = checks
                yield number

    def _render(self, numbers: list[int], shared: Mapping[str, str], context: Mapping[str, Any]) -> _Page:
        ledger, products = Ledger(), list[Product]()
        for number in numbers:
            (facts,) = self.facts[number]
            own = {key.removeprefix(KEPT): text for key, text in facts.items() if key.startswith(KEPT) and text}
            checks = []
            for ruling in self.rulings:
                checks += (shown := ruling.shown(number))
                ledger.refusals |= dict.fromkeys(_objections(shown, ruling.must_pass))
            products.append(
                Product(facts, [own, self.set_texts, shared], self.ratings[number], checks, self.quantities, ledger)
            )
        context = {
            **context,
            "product": products[0],
            "modes": products,
            "on": self.on.isoformat(),
            "files": self.files,
            "notes": lambda: list(ledger.notes),
            "objections": lambda: list(ledger.refusals),
        }
        return _Page(
            numbers, pages.render(self.sandbox, self.template.name, self.template.file.name, context), products, ledger
        )

    def _declaration(self, page: _Page, read: Mapping[int, Mapping[str, Row]], draft: bool) -> Declaration:
        allowances = [
            read_back.allowances(read[number], self._source(number), product._places, self.quantities)
            for number, product in zip(page.numbers, page.products, strict=True)
        ]
        figures = {
            "format": 1,
            **({"draft": True} if draft else {}),
            "products": [product._printed for product in page.products],
            **({"allowances": allowances} if any(allowances) else {}),
        }
        (facts,) = self.facts[page.numbers[0]]
        problems = [f"{product_label(facts, self.several_files)}: {problem}" for problem in _problems(page.ledger)]
        return Declaration(
            id=facts["id"],
            html=page.html,
            warnings=[*map(str, self.questions), *self.warnings, *problems],
            _figures=figures,
            _inputs=self.inputs,
            _name=facts[NAME],
            _file=facts[FILE],
            _questions=self.questions,
            _options=self.options,
        )


def _problems(ledger: Ledger) -> list[str]:
    return [f"missing {', '.join(ledger.missing)}"] * bool(ledger.missing) + list(ledger.refusals)


def declare(
    *data: Data,
    template: Location,
    rules: RuleSource | None = None,
    details: Location | Mapping[str, Any] | IO[Any] | None = None,
    logo: Location | IO[bytes] | None = None,
    lang: str = "en",
    draft: bool = False,
    ids: str | Sequence[str] | None = None,
    on: date | str | None = None,
    **reading: Unpack[Reading],
) -> list[Declaration]:
    """Makes a document for each product, from a shipped template's name or a template file.

    `ids` picks products by id, or else by name.
    `details` fills the text fields that products leave empty. Unless `draft`, it raises `ComplianceError` with
    everything that is missing, or if a product does not pass `rules`.
    """
    with speaking(lang):
        issuer = _Issuer(templates.load(template), rules, data, reading, as_date(on))
        named = [File.at(each) if isinstance(each, str | os.PathLike) else as_file(each) for each in (details, logo)]
        issuer.inputs += [file for file in named if isinstance(file, File)]
        issuer.files += digests(file for file in named[:1] if isinstance(file, File))
        shared = read_details(named[0]) if details is not None else {}
        context = {"draft": draft, "logo": templates.embedded(named[1]) if logo is not None else None}
        issued = issuer.issue(issuer.groups(as_list(ids)), shared, context)
    asked = {name for _declaration, ledger in issued for name in ledger.asked}
    for name in (name for name in issuer.set_texts if fold(name) not in asked):
        raise ComplianceError(
            f"--set: '{name}' is no quantity, attribute or input, and no field that the document prints."
        )
    refused = [f"{issuer.called(each)}: {'; '.join(found)}" for each, ledger in issued if (found := _problems(ledger))]
    if refused and not draft:
        more = [f"… and {len(refused) - 20} more products"] * (len(refused) > 20)
        lacking = any(ledger.missing for _declaration, ledger in issued)
        remedy = "Give what is missing in the data, with --details FILE or with --set. " * lacking
        remedy += "For a watermarked draft, add --draft."
        lines = ["no declaration was made.", *as_lines(issuer.questions), *refused[:20], *more, remedy]
        raise ComplianceError("\n".join(lines))
    return [declaration for declaration, _ledger in issued]
