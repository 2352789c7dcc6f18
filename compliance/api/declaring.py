"""`declare`, which makes a document for each product, and its result."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from html import escape
from pathlib import Path
from typing import IO, Any, NamedTuple, Unpack

from compliance.api.arguments import Location, as_file, files_among, opened_file
from compliance.api.common import (
    Data,
    Reading,
    as_date,
    as_list,
    digests,
    has_several_files,
    open_job,
    options_of,
    with_mapping,
    with_settings_of,
)
from compliance.api.mappings import save_mapping
from compliance.api.rules import RuleSource, load_rules
from compliance.core.files import File
from compliance.core.language import speaking
from compliance.documents import files
from compliance.documents.contents import law_on
from compliance.documents.dossier import Dossier, Rulebooks, compile_dossier
from compliance.documents.issuing import Attachment, Document, Stationery, issue
from compliance.documents.refusals import refuse_unfit, refuse_unused_texts
from compliance.engine.job import Job
from compliance.inputs.details import read_details, split_texts
from compliance.inputs.questions import Question
from compliance.inputs.raw import Options
from compliance.outputs import logos, templates
from compliance.outputs.declarations import labelled
from compliance.outputs.rows import product_label
from compliance.quantities.registry import QUANTITIES
from compliance.wording.glosses import in_words


@dataclass(frozen=True, repr=False)
class Declaration:
    """One product's document. Get them from `declare`. In a notebook it shows as the page itself.

    Attributes:
        id: The product's id.
        html: The document, as a page that needs no other file.
        warnings: The reader's questions, then what was noticed in the data and assumed about them. A draft adds what
            keeps it from being issued.

    Example:
        >>> import compliance
        >>> (sheet,) = compliance.declare({"id": "tile"}, template="absorption", draft=True)
        >>> sheet
        <Declaration of 'tile': absorption, draft, 1 warning>
        >>> sheet.warnings
        ['tile: missing alpha_w']
    """

    id: str
    html: str
    warnings: list[str]
    _document: Document
    _template: str
    _inputs: list[File]
    _questions: list[Question]
    _options: Options
    _notes: list[str]  # on the data, without the questions

    def __repr__(self) -> str:
        facts = [self._template]
        if self._figures.get("draft"):
            facts.append("draft")
        if self.warnings:
            facts.append("1 warning" if len(self.warnings) == 1 else f"{len(self.warnings)} warnings")
        return f"<Declaration of {self._document.name!r}: {', '.join(facts)}>"

    def _repr_html_(self) -> str:
        """The page in a frame of its own, so that its style sheet does not reach the notebook."""
        style = "width: 100%; height: 50em; border: 1px solid #dde3ea; background: white"
        title = escape(self._document.name)
        return f'<iframe sandbox title="{title}" style="{style}" srcdoc="{escape(self.html)}"></iframe>'

    @property
    def lang(self) -> str:
        """The language of the document.

        Returns:
            Its code, such as "fr".

        Example:
            >>> import compliance
            >>> sheets = compliance.declare({"id": "tile", "alpha_w": 0.9}, template="absorption", lang=["fr", "de"])
            >>> [sheet.lang for sheet in sheets]
            ['fr', 'de']
        """
        return self._document.language

    @property
    def _figures(self) -> Attachment:
        return self._document.attachment

    def render(self, format: str) -> bytes:
        """The document as the content of a file.

        Args:
            format: "html", "pdf", "docx" or "md". A PDF has the printed figures attached, which `check` reads.

        Returns:
            The file's bytes. HTML and Markdown are in UTF-8.

        Raises:
            ComplianceError: With the code `invalid_option`, for any other format.

        Example:
            >>> import compliance
            >>> (sheet,) = compliance.declare({"id": "tile", "alpha_w": 0.9}, template="absorption")
            >>> sheet.render("md").decode().splitlines()[0]
            '# Sound absorption'
        """
        return files.render(self._document, format)

    def write(self, path: Location) -> None:
        """Writes the document to a file: whole or not at all, and never over an input.

        Args:
            path: Where to write. Its extension gives the format: .html, .pdf, .docx or .md.

        Raises:
            ComplianceError: With the code `invalid_option` for any other extension, and `cannot_write` if the file
                cannot be written or is one of the inputs.

        Example:
            >>> import compliance, os, tempfile
            >>> (sheet,) = compliance.declare({"id": "tile", "alpha_w": 0.9}, template="absorption")
            >>> with tempfile.TemporaryDirectory() as folder:
            ...     sheet.write(f"{folder}/tile.html")
            ...     os.listdir(folder)
            ['tile.html']
        """
        write_all([self], path)

    def write_mapping(self, path: Location) -> None:
        """Saves how the data were read, for `mapping=` in a later call: map, bands, sheet, decimal and encoding.

        Args:
            path: The YAML file to write. Of existing files, only an earlier mapping is overwritten.

        Raises:
            ComplianceError: With the code `cannot_write`, if the file cannot be written or holds something else.

        Example:
            >>> import compliance, tempfile
            >>> product = {"id": "tile", "Result": 0.9}
            >>> (sheet,) = compliance.declare(product, template="absorption", map={"Result": "alpha_w"})
            >>> with tempfile.TemporaryDirectory() as folder:
            ...     sheet.write_mapping(f"{folder}/lab.yaml")
            ...     compliance.declare(product, template="absorption", mapping=f"{folder}/lab.yaml")
            [<Declaration of 'tile': absorption>]
        """
        save_mapping(self._options, path)


def file_names(declarations: Sequence[Declaration], location: Location) -> list[Path]:
    """The paths that `write_all` gives these declarations."""
    return files.file_names([each._document for each in declarations], location)


def write_all(declarations: Sequence[Declaration], location: Location) -> list[Path]:
    """Writes all the declarations of one `declare`, or none. Several add their product's name to `location`."""
    return files.write_all([each._document for each in declarations], location, declarations[0]._inputs)


def declare(
    *data: Data,
    template: Location,
    rules: RuleSource | None = None,
    details: Location | Mapping[str, Any] | IO[Any] | None = None,
    logo: Location | IO[bytes] | None = None,
    lang: str | Sequence[str] = "en",
    draft: bool = False,
    ids: str | Sequence[str] | None = None,
    on: date | str | None = None,
    **reading: Unpack[Reading],
) -> list[Declaration]:
    """Makes a declaration or a data sheet for each product.

    Unless `draft` is set, no document is made if any lacks a required field or does not pass its rules. The rules are
    applied to the data, and again to the rounded figures that the document prints.

    Args:
        *data: The products: paths, open binary files, mappings, lists of mappings, or polars or pandas frames.
        template: The path of a Jinja template, or a shipped one: "absorption", "insulation", "iso-4871-single",
            "iso-4871-dual", "iso-4871-family", "machinery" or "eu-outdoor".
        rules: Rules that each product must pass, as `load_rules` takes or returns them. A template may also have
            rules of its own, which always apply.
        details: Texts for the fields that products leave empty, such as {"manufacturer": {"name": "Acme"}}. A mapping,
            or a YAML file as a path or an open file.
        logo: A PNG, JPEG or SVG of 2 MB at most for the letterhead, as a path or an open binary file.
        lang: The language of the documents: "en", "fr" or "de". With several, each product gets a document in each.
        draft: Whether to make watermarked drafts. These are made despite missing fields and failed rules.
        ids: The products to declare, by id or else by name. All by default.
        on: The date to judge on and to print, as a date or as "2026-01-31". Today by default.
        **reading: How to read the data, where the reader does not find out by itself.
            map: The name to read each heading as, such as {"Result": "alpha_w"}. It may be a text field's.
            set: Values and texts for the products that leave them empty, such as {"method": "ISO 3744"}.
            bands: The spectrum in columns that are headed by a bare frequency, such as "alpha_s".
            sheet: The worksheet to read, by name or number.
            decimal: "comma" or "point", to settle numbers such as 1,250.
            encoding: The encoding of a text file, such as "cp1252".
            mapping: A file that `write_mapping` saved, as a path or an open file. The other options overrule it.
            study: The path of a round robin's saved result, or several, to use in place of the standards' tables.
            keep: Columns to carry through. It adds nothing here, since a template can print every column.

    Returns:
        A `Declaration` for each product. The templates for noise emission, except "eu-outdoor", take rows with one id
        as the operating modes of one machine, and give them one document. "iso-4871-family" makes one for all rows.

    Raises:
        ComplianceError: With the code `not_declarable` if a product lacks a field or does not pass, naming all that
            is wrong; `invalid_template` if the template or the logo cannot be used; `invalid_option` if an argument
            is wrong or names a product that is not there; `invalid_rules`, `invalid_data` or `no_products` if the
            rules or the data cannot be used; `file_not_found` or `unreadable_file` if a file cannot be read; and
            `too_large` for more than 5,000 products.
        TypeError: If a reading option is unknown.

    Example:
        >>> import compliance
        >>> tile = {"id": "tile", "alpha_w": 0.9}
        >>> (sheet,) = compliance.declare(tile, template="absorption", details={"laboratory": "Acme Acoustics"})
        >>> "α_w = 0.90 ± 0.07 (k = 2)" in sheet.html
        True
        >>> rules = {"format": 1, "requirements": [{"id": "absorbs", "require": "alpha_w >= 1.0"}]}
        >>> try:
        ...     compliance.declare(tile, template="absorption", rules=rules)
        ... except compliance.ComplianceError as error:
        ...     print(error.code)
        not_declarable
    """
    languages = list(dict.fromkeys(as_list(lang))) or ["en"]
    with speaking(languages[0]):
        chosen = templates.load(template)
        day = as_date(on)
        rulebooks = _rulebooks(chosen, rules, day)
        details_source = opened_file(details)
        texts = {} if details is None else read_details(details_source)
        sources, options = [as_file(item) for item in data], with_mapping(reading)  # a stream can be read only once
        opened = _open(sources, options, chosen, rulebooks, texts)
        for_the_user = opened
        if rulebooks.packs and rulebooks.of_the_user:
            for_the_user = _open(sources, options, chosen, Rulebooks((), None, rulebooks.of_the_user), texts)
    logo_file = opened_file(logo)
    stationery = Stationery(
        template=chosen,
        set_texts=opened.set_texts,
        details=texts,
        logo=None if logo is None else logos.embedded(logo_file),
        draft=draft,
        digests=_footer_digests(rulebooks, opened, chosen, details_source),
    )
    inputs = [*rulebooks.files, *opened.files, chosen.file, *files_among(details_source, logo_file)]
    run = _Run(opened, for_the_user.job, rulebooks, stationery, day, as_list(ids), inputs)
    return [declaration for language in languages for declaration in run.declarations(language)]


@dataclass(frozen=True)
class _Run:
    """One call of `declare`, with all its files read."""

    opened: "_OpenedData"
    users_job: Job
    rulebooks: Rulebooks
    stationery: Stationery
    on: date
    ids: Sequence[str]
    inputs: list[File]

    def _issue(self) -> tuple[Dossier, list[Document]]:
        dossier = compile_dossier(self.opened.job, self.users_job, self.rulebooks, self.on)
        groups = dossier.groups(self.ids, self.stationery.template.settings.rows)
        return dossier, issue(dossier, groups, self.stationery)

    def declarations(self, language: str) -> list[Declaration]:
        with speaking(language):
            with in_words(next(iter(self.rulebooks.books), None)):
                dossier, documents = self._issue()
            # The user who must mend something needs the names of the columns, which a document has in words.
            as_typed = self._issue()[1] if any(document.ledger.problems for document in documents) else documents
        texts = [name for name in self.opened.set_texts if name not in self.rulebooks.printed_inputs]
        refuse_unused_texts(texts, documents)
        several_files = has_several_files(self.opened.job)
        is_a_family = self.stationery.template.settings.rows == "family"
        if not self.stationery.draft:
            refuse_unfit(as_typed, dossier.questions, several_files, is_a_family)
        return [
            Declaration(
                id=document.facts["id"],
                html=document.html,
                warnings=_warnings(typed, dossier, several_files, is_a_family),
                _document=document,
                _template=Path(self.stationery.template.file.name).name,
                _inputs=self.inputs,
                _questions=dossier.questions,
                _options=self.opened.options,
                _notes=dossier.warnings,
            )
            for document, typed in zip(documents, as_typed, strict=True)
        ]


class _OpenedData(NamedTuple):
    """The data, ready to be read."""

    job: Job
    options: Options  # as the user gave them, text fields included
    set_texts: dict[str, str]
    further_files: list[File]  # round robins, and a saved mapping

    @property
    def files(self) -> list[File]:
        return [*self.further_files, *files_among(*(source.file for source in self.job.products.sources))]


def _open(
    data: Sequence[Data],
    reading: Mapping[str, Any],
    template: templates.Template,
    rulebooks: Rulebooks,
    details: Mapping[str, str],
) -> _OpenedData:
    """Opens the data with every column kept, since a template may print any of them as a text field."""
    options = options_of(reading, Reading.__annotations__)
    reading = with_settings_of(rulebooks.of_the_user, reading)
    without_texts, set_texts, renamed_texts = split_texts(reading, rulebooks.fields, rulebooks.printed_inputs, details)
    wanted = [*(template.settings.quantities or QUANTITIES), *rulebooks.names]
    job, further = open_job(data, without_texts, rulebooks.fields, rulebooks.quantities, wanted, rulebooks.exports)
    job.ids_repeat |= template.settings.rows != "products"
    for table in job.products.tables:
        table.keep_everything(renamed_texts, rulebooks.printed_inputs)
    return _OpenedData(job, options, set_texts, further)


def _rulebooks(template: templates.Template, of_the_user: RuleSource | None, on: date) -> Rulebooks:
    settings = template.settings
    named = {name: load_rules(name)._book for name in dict.fromkeys([*settings.rules, *settings.declaration])}
    law = law_on(on, [named[name] for name in settings.declaration])
    own = None if of_the_user is None else load_rules(of_the_user)._book
    return Rulebooks.of([named[name] for name in settings.rules], law, own)


def _footer_digests(
    rulebooks: Rulebooks, opened: _OpenedData, template: templates.Template, details: object
) -> list[dict[str, str]]:
    """The hashes of all that a document's words depend on. The version stands for a shipped template."""
    own_template = [template.file] if template.name == templates.OWN else []
    further = [*opened.further_files, *own_template, *files_among(details)]
    return [*digests(rulebooks.files), *opened.job.products.digests(), *digests(further)]


def _warnings(document: Document, dossier: Dossier, several_files: bool, is_a_family: bool) -> list[str]:
    product = "" if is_a_family else product_label(document.facts, several_files)
    problems = [labelled(product, problem) for problem in document.ledger.problems]
    unnamed = [
        f"product {number} has no name, so the document calls it by its row's number. Give it one in a column 'id'"
        for number in document.numbers
        if number in dossier.unnamed
    ]
    return [*map(str, dossier.questions), *map(str, dossier.warnings), *unnamed, *problems]
