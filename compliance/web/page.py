"""Everything that one request shows: the rules, how the data were read, the verdicts, or a download."""

import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from typing import Any, NamedTuple

import polars as pl
from babel import Locale

import compliance
from compliance.api.common import as_date, as_file
from compliance.api.declaring import file_names
from compliance.core.errors import ComplianceError, shorten
from compliance.core.language import languages
from compliance.inputs.headings import Vocabulary
from compliance.inputs.products import useful_names
from compliance.inputs.raw import Options
from compliance.inputs.sources import open_source
from compliance.outputs import reports, templates
from compliance.outputs.digest import product_label
from compliance.outputs.figures import RULE_WORDS
from compliance.outputs.questions import as_lines
from compliance.quantities.registry import QUANTITIES
from compliance.rulebook.loader import packs
from compliance.web.form import IGNORE, MAX_UPLOAD, Form

_MAX_LISTED = 300
_MAX_DECLARATIONS = 100


class ColumnRead(NamedTuple):
    heading: str
    sample: str
    meaning: str | None


def in_page_words(message: str) -> str:
    """The page's controls, in place of the command's options."""
    message = message.replace("with --details FILE or with --set", "or in the fields above")
    return message.replace("add --draft", "tick the box")


@cache
def _pack_titles() -> dict[str, str]:
    return {name: compliance.load_rules(name).title for name in packs()}


class Page:
    def __init__(self, form: Form) -> None:
        self.form, self.errors = form, dict(form.errors)
        self.packs, self.templates = _pack_titles(), templates.names()
        self.languages = {code: Locale.parse(code).get_display_name(code) for code in languages()}
        self.spectra = [name for name, quantity in QUANTITIES.items() if quantity.field.bands]
        self.most_bytes = MAX_UPLOAD
        self.decisions = RULE_WORDS
        self.rules: compliance.Rules | None = None
        self.result: compliance.Result | None = None
        self.beside_lines: dict[int, list[str]] = {}
        self.columns: list[ColumnRead] = []
        self.download: tuple[str, bytes] | None = None
        self._load_rules()
        with self._next_to("data"):
            self._check()
        if self.result and form.action in ("pdf", "xlsx", "declare"):
            with self._next_to("download"):
                self.download = self._declarations() if form.action == "declare" else self._report(self.result)

    @property
    def names(self) -> list[str]:
        """What a column can be read as: what the rules need, then the other usual names."""
        needed = [column["name"] for column in self.rules.columns] if self.rules else []
        spread = [
            f"{name}.{key}"
            for name in needed
            if name in QUANTITIES
            for key in "uUk"
            if key in QUANTITIES[name].field.parts
        ]
        single = [name for name, quantity in QUANTITIES.items() if not quantity.field.bands and "0" not in name]
        return list(dict.fromkeys([*needed, *spread, *single]))

    @property
    def needs_mapping(self) -> bool:
        unused = any(column.meaning is None for column in self.columns)
        return bool(self.result and unused and any("missing" in (reason or "") for *_key, reason in self.digest.counts))

    def _without_questions(self, message: str) -> str:
        """A refusal repeats the questions, which stand above the verdicts with their buttons."""
        for question in self.result._questions if self.result else []:
            message = message.replace("\n".join(["", *as_lines([question])]), "")
        return message

    @contextmanager
    def _next_to(self, field: str) -> Iterator[None]:
        try:
            yield
        except ComplianceError as error:
            self.errors[field] = in_page_words(self._without_questions(str(error)))
            if field == "rules" and error.line and not self.form["pack"]:
                last = len(self.form["rules_text"].splitlines())
                self.beside_lines[min(error.line, last)] = [error.cause]
                self.errors[field] = f"Line {min(error.line, last)} needs correcting."

    def _load_rules(self) -> None:
        with self._next_to("rules"):
            if (source := self.form.rules()) is None:
                if self.form.action == "check":
                    raise ComplianceError("Pick a rule pack, upload a rule file, or write a requirement.")
                return
            self.rules = compliance.load_rules(source)
            for finding in [] if self.form["pack"] else self.rules.lint():
                line, _colon, text = finding.removeprefix("rules.yaml, line ").partition(": ")
                self.beside_lines.setdefault(int(line) if line.isdigit() else 1, []).append(text)

    def _reading(self) -> Any:
        entered = {column.heading: self.form[self.form.control_for(column.heading)].strip() for column in self.columns}
        chosen = {heading: name for heading, name in entered.items() if name}
        return {
            "map": {heading: "" if name == IGNORE else name for heading, name in chosen.items()},
            "set": self.form.settings(),
            **{key: self.form[key].strip() or None for key in ("bands", "sheet", "decimal")},
        }

    def _check(self) -> None:
        if not self.rules:
            return
        if self.form.data() is None:
            if self.form.action == "check":
                raise ComplianceError("Choose a file, paste cells, or fill in the form.")
            return
        self._peek(self.rules)
        arguments = {
            "on": as_date(self.form["on"] or None),
            "decision": self.form["decision"] or None,
            **self._reading(),
        }
        self.result = result = compliance.check(self.rules, self.form.data(), **arguments)
        tables = result._job.products.tables
        names = {table.name_heading: "the product's name" for table in tables if table.name_heading}
        meanings = {**result.headings, **names}
        self.columns = [column._replace(meaning=meanings.get(column.heading)) for column in self.columns]
        shown = (
            compliance.check(self.rules, self.form.data(), only=self.form["only"], **arguments)
            if self.form["only"]
            else result
        )
        listed = pl.concat(result._rows()).unique("id", keep="first", maintain_order=True).head(_MAX_LISTED)
        self.choices = [(row["id"], product_label(row, result._several_files)) for row in listed.to_dicts()]
        self.digest = shown._digest()
        self.products = reports.products_of(self.digest, result._several_files)
        self.requirements = reports.requirements_of(self.rules._book, result._about(hashes=False))

    def _peek(self, rules: compliance.Rules) -> None:
        """The headings, even where the check then refuses them, so that they can be corrected."""
        if self.form.source == "form":
            return
        book = rules._book
        vocabulary = Vocabulary(book.fields, self.form.under("map:"), useful_names(book.names, book.quantities))
        with suppress(ComplianceError):
            options = Options(sheet=self.form["sheet"].strip() or None)
            examples: dict[str, str] = {}
            for table in open_source(as_file(self.form.data()), options, vocabulary).tables:
                for position, heading in enumerate(table.headings[:_MAX_LISTED]):
                    cells = table.sample[str(position)].drop_nulls().head(3)
                    examples.setdefault(heading, shorten(" · ".join(map(str, cells)), 40))
            self.columns = [ColumnRead(heading, cells, None) for heading, cells in examples.items() if heading]

    def _report(self, result: compliance.Result) -> tuple[str, bytes]:
        return f"report.{self.form.action}", result.render(self.form.action, lang=self.form["lang"] or "en")

    def _declarations(self) -> tuple[str, bytes]:
        if (template := self.form["template"]) not in self.templates:
            raise ComplianceError("Pick one of the listed documents. The page takes no templates of your own.")
        declarations = compliance.declare(
            self.form.data(),
            template=template,
            rules=self.rules,
            details=self.form.under("detail:"),
            lang=self.form["lang"] or "en",
            draft=bool(self.form["draft"]),
            ids=self.form["product"] or None,
            on=self.form["on"] or None,
            **self._reading(),
        )
        if len(declarations) == 1:
            return f"{template}.pdf", declarations[0].render("pdf")
        if len(declarations) > _MAX_DECLARATIONS:
            raise ComplianceError(
                f"More than {_MAX_DECLARATIONS} documents. Pick one product, or use the compliance command."
            )
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w") as archive:
            for declaration, path in zip(declarations, file_names(declarations, f"{template}.pdf"), strict=True):
                archive.writestr(path.name, declaration.render("pdf"))
        return f"{template}.zip", packed.getvalue()
