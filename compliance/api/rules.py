"""`load_rules`, and what an author does with a rule file."""

import io
from collections.abc import Mapping
from datetime import date
from typing import IO, TYPE_CHECKING, Any

from compliance.api.arguments import Location, as_file
from compliance.api.common import rules_record
from compliance.core.errors import ComplianceError, shorten
from compliance.core.language import glossing, speaking
from compliance.inputs.headings import Vocabulary
from compliance.inputs.readers import read_settings
from compliance.outputs import rule_sheet
from compliance.outputs.files import format_of, written
from compliance.outputs.formats import DOCUMENT_FORMATS, convert
from compliance.outputs.terminal import Screen
from compliance.outputs.words import counted
from compliance.rulebook.loader import MAX_SIZE, load
from compliance.rulebook.plain_lines import as_yaml
from compliance.rulebook.rules import Rulebook
from compliance.wording.glosses import in_words

if TYPE_CHECKING:
    from compliance.engine.lint import Finding


FORMATS_OF_A_FORM = ("xlsx", "csv")
FORMATS_OF_A_CLAUSE = DOCUMENT_FORMATS
FORMATS_OF_RULES = ("yaml", "yml")


class Rules:
    """A rule file that has been read and checked. Get one from `load_rules`, and pass it to `check` or `declare`.

    `print` shows the requirements as tables, with the columns that they need.

    Example:
        >>> import compliance
        >>> compliance.load_rules("eu-2000-14")
        <Rules: 'eu-2000-14', 4 requirements>
    """

    def __init__(self, book: Rulebook) -> None:
        """Not for users: call `load_rules`."""
        self._book = book

    @property
    def id(self) -> str:
        """The short name by which results refer to the rules.

        >>> import compliance
        >>> compliance.load_rules("eu-2000-14").id
        'eu-2000-14'
        """
        return self._book.id

    @property
    def title(self) -> str:
        """The title that heads a report.

        >>> import compliance
        >>> compliance.load_rules({"title": "Fans", "requirements": [{"id": "a", "require": "L_WAd <= 85"}]}).title
        'Fans'
        """
        return self._book.title

    @property
    def columns(self) -> list[dict[str, Any]]:
        """The columns that the rules need, each with name, title, kind, unit, accepts, choices and meaning.

        >>> import compliance
        >>> rules = compliance.load_rules({"requirements": [{"id": "a", "require": "L_WAd <= 85"}]})
        >>> [column["name"] for column in rules.columns]
        ['id', 'L_WAd']
        """
        return rule_sheet.columns(self._book)

    def lint(self) -> list[str]:
        """Looks for gaps between cases, unreachable cases, unused names, and requirements that nothing can pass.

        Returns:
            A sentence for each finding, with its file and line. The list is empty for sound rules.

        Example:
            >>> import compliance
            >>> rules = {"inputs": {"mass": {"unit": "kg"}}, "requirements": [{"id": "a", "require": "L_WAd <= 85"}]}
            >>> compliance.load_rules(rules).lint()
            ['rules, line 3: unused: no requirement needs the input mass. Use it or remove it.']
        """
        return [str(finding) for finding in self._findings()]

    def _findings(self) -> list["Finding"]:
        from compliance.engine.lint import lint

        return lint(self._book, date.today())

    def test(self) -> list[str]:
        """Runs the examples in the rule file.

        Returns:
            A sentence for each example that fails. The list is empty if all hold, and if there are none.

        Example:
            >>> import compliance
            >>> compliance.load_rules("eu-666-2013").test()
            []
        """
        from compliance.engine.examples import failures

        return failures(self._book, date.today())

    def write_form(self, path: Location, *, lang: str = "en") -> None:
        """Writes an empty table with the columns that the rules need, for a supplier to fill in.

        A tender's workbook is its bid form, with the limits and a table for each lot.

        Args:
            path: A .csv file, or an .xlsx file, which also has a guide and drop-down lists.
            lang: The language: "en", "fr" or "de".

        Raises:
            ComplianceError: `invalid_option` for another extension or language; `cannot_write` if the file cannot be
                written.

        Example:
            >>> import compliance, tempfile
            >>> with tempfile.TemporaryDirectory() as folder:
            ...     compliance.load_rules("Doors: Rw at least 37 dB").write_form(f"{folder}/bid.xlsx", lang="de")
        """
        format = format_of(path, FORMATS_OF_A_FORM)
        with written(path, self._book.files) as stream:
            stream.write(self._form(format, lang))

    def _form(self, format: str, lang: str) -> bytes:
        from compliance.outputs.forms import write_form

        content = io.BytesIO()
        with speaking(lang), glossing(None):
            write_form(content, format, self._book)
        return content.getvalue()

    def write_clause(self, path: Location, *, lang: str = "en") -> None:
        """Writes the clause for the tender documents: the limits, test standards, decision rule and evidence.

        Args:
            path: An .html, .pdf, .docx or .md file.
            lang: The language: "en", "fr" or "de".

        Raises:
            ComplianceError: As for `write_form`.

        Example:
            >>> import compliance, tempfile
            >>> with tempfile.TemporaryDirectory() as folder:
            ...     compliance.load_rules("Doors: Rw at least 37 dB").write_clause(f"{folder}/clause.md")
        """
        format = format_of(path, FORMATS_OF_A_CLAUSE)
        with written(path, self._book.files) as stream:
            stream.write(self._clause(format, lang))

    def _clause(self, format: str, lang: str) -> bytes:
        from compliance.outputs.award_report import clause_page
        from compliance.outputs.demands import Demands

        with speaking(lang), in_words(self._book):
            about = {"rules": rules_record(self._book), "on": date.today().isoformat(), "data": []}
            return convert(clause_page(Demands(self._book.as_a_tender), about), format)

    def write_yaml(self, path: Location) -> None:
        """Saves the rules as a rule file: plain lines as the YAML that they stand for, and any other as written.

        Args:
            path: A .yaml or .yml file.

        Raises:
            ComplianceError: As for `write_form`.

        Example:
            >>> import compliance, tempfile
            >>> with tempfile.TemporaryDirectory() as folder:
            ...     compliance.load_rules("Doors: Rw at least 37 dB").write_yaml(f"{folder}/tender.yaml")
            ...     compliance.check(f"{folder}/tender.yaml", {"lot": "Doors", "R_w": 39}).verdict
            'pass'
        """
        format_of(path, FORMATS_OF_RULES)
        book = self._book
        text = as_yaml(book.written) if book.is_plain else book.files[0].text(MAX_SIZE)
        with written(path, book.files) as stream:
            stream.write(text.encode())

    def __str__(self) -> str:
        """The text that `compliance rules show` prints."""
        from compliance.outputs import rule_text

        return "\n".join(rule_text.show(Screen(), self._book))

    def __repr__(self) -> str:
        return f"<Rules: {shorten(self.id)!r}, {counted(len(self._book.requirements), 'requirement')}>"


RuleSource = Rules | Location | Mapping[str, Any] | IO[Any]


def load_rules(rules: RuleSource) -> Rules:
    """Reads a rule file and checks it, so that it can be examined, or applied many times.

    Args:
        rules: A rule file's path, a shipped pack's id, an open file, or a mapping with a rule file's content.
            It may also be a .txt file of plain lines, or one such line, as in "Doors: Rw at least 37 dB". `Rules`
            are returned as they are. The command `compliance rules list` names the packs.

    Returns:
        `Rules`, which `check` and `declare` take in place of a path.

    Raises:
        ComplianceError: `file_not_found` if there is no such file or pack; `unreadable_file` if it is not YAML;
            `too_large` if it exceeds a limit; `invalid_rules` if what it says is wrong, with the `line`.

    Example:
        >>> import compliance
        >>> rules = compliance.load_rules({"requirements": [{"id": "quiet", "require": "L_WAd <= 85"}]})
        >>> [compliance.check(rules, {"L_WAd": level}).verdict for level in (85, 86)]
        ['pass', 'fail']
    """
    if isinstance(rules, Rules):
        return rules
    book = load(as_file(rules))
    _check_settings(book)
    return Rules(book)


def _check_settings(book: Rulebook) -> None:
    """Refuses a value under `set` that a cell could not have. Only the reader can tell."""
    for name, value in book.written.settings.items():
        try:
            read_settings({name: value}, Vocabulary(book.fields), option="set")
        except ComplianceError as error:
            raise ComplianceError(error.cause, book.files[0].name, book.settings_line, code="invalid_rules") from None
