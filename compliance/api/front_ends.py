"""What the command and the web page need beyond the public API.

Every ordinary member of `Result`, `Rules` and the like is a promise to users, so whatever only a front end needs is
private there. This module is the front ends' one way to it, and they touch no private member themselves.
"""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO, NamedTuple

from compliance.api.letterheads import Issuing, open_letterhead
from compliance.api.outcome import Outcome
from compliance.api.product_outcome import ProductOutcome
from compliance.api.rules import FORMATS_OF_A_CLAUSE, FORMATS_OF_A_FORM, FORMATS_OF_RULES, Rules
from compliance.core.errors import ComplianceError
from compliance.core.language import speaking
from compliance.engine.job import Progress
from compliance.inputs.questions import Question
from compliance.outputs.files import format_of, refuse_inputs
from compliance.outputs.formats import DOCUMENT_FORMATS
from compliance.outputs.terminal import Screen
from compliance.rulebook.loader import MAX_SIZE, load, packs
from compliance.rulebook.lots import doubts_about
from compliance.rulebook.search import matching_phrase

if TYPE_CHECKING:
    from compliance.api.awarding import Award
    from compliance.api.declaring import Declaration
    from compliance.api.extracting import Extraction
    from compliance.api.risks import Risks
    from compliance.engine.lint import Finding


def check_outputs(
    outcome: Outcome, paths: Sequence[str], languages: Iterable[str], report: str | None, issuing: Issuing
) -> None:
    """Refuses what is wrong with the options for the outputs, so that it is found before the first file is written."""
    for language in languages:
        with speaking(language):
            pass
    formats = [format_of(path, outcome._FORMATS) for path in paths]
    if report and not set(formats) & set(DOCUMENT_FORMATS):
        raise ComplianceError("--report needs a document to write. Add -o report.pdf.", code="invalid_option")
    _letterhead, files = open_letterhead(issuing)
    for path in paths:
        refuse_inputs(Path(path), files)


def write_to_stream(outcome: Outcome, stream: BinaryIO, format: str) -> None:
    """As `render`, but batch by batch."""
    outcome._emit(stream, format)


def text_lines(outcome: Outcome, screen: Screen, explain: bool, everything: bool) -> list[str]:
    """The text for a screen: with the working if `explain`, and however long it is if `everything`."""
    return outcome._lines(screen, explain, everything)


def gist(outcome: Outcome) -> str:
    """The outcome in one line."""
    return outcome._gist()


def lines_of_an_extraction(found: "Extraction", screen: Screen) -> list[str]:
    return found._lines(screen)


def gist_of_an_extraction(found: "Extraction") -> str:
    from compliance.outputs.candidates import closing_line

    return closing_line(found._findings)


def is_wholly_read(found: "Extraction") -> bool:
    """Whether no file is a scan, or could not be opened."""
    return not any(each.is_unread for each in found._findings)


def has_all_its_figures(risks: "Risks") -> bool:
    """Whether each series has risks or a level to declare, and no check lacks data."""
    return risks._is_complete


def report_progress(outcome: ProductOutcome, progress: Progress) -> None:
    """Has `progress` called after each batch of any later run of the job."""
    outcome._job.progress = progress


def questions(outcome: "ProductOutcome | Award | Declaration") -> list[Question]:
    """The reader's questions, with the options of their answers as data."""
    return outcome._questions


def remarks(outcome: "ProductOutcome | Award") -> list[str]:
    """The warnings without the questions."""
    return outcome._remarks


def remarks_on_reading(outcome: ProductOutcome) -> list[str]:
    """Those of the remarks that are about the files and their cells, and not about the results."""
    return outcome._tally.warnings


def remarks_on_declarations(declarations: Sequence["Declaration"]) -> list[str]:
    """The warnings of all the declarations of one run, each once and without the questions."""
    asked = set(map(str, questions(declarations[0])))
    warnings = []
    for declaration in declarations:
        warnings += declaration.warnings
    return [text for text in dict.fromkeys(warnings) if text not in asked]


def findings(rules: Rules) -> list["Finding"]:
    """What `Rules.lint` finds, with each file and line as data."""
    return rules._findings()


def rule_sheet_lines(rules: Rules, screen: Screen, lang: str) -> list[str]:
    """The rules in words and symbols, laid out for a screen."""
    from compliance.outputs import rule_text

    with speaking(lang):
        return rule_text.show(screen, rules._book)


def write_from_rules(rules: Rules, paths: Sequence[str], lang: str) -> None:
    """Writes the form, the clause or the rule file that each path's extension asks for."""
    known = (*FORMATS_OF_A_FORM, *FORMATS_OF_A_CLAUSE, *FORMATS_OF_RULES)
    with speaking(lang):
        formats = [format_of(path, known) for path in paths]
    for path, format in zip(paths, formats, strict=True):
        if format in FORMATS_OF_A_FORM:
            rules.write_form(path, lang=lang)
        elif format in FORMATS_OF_A_CLAUSE:
            rules.write_clause(path, lang=lang)
        else:
            rules.write_yaml(path)


def about_letters(result: "Award", written: Sequence[Path]) -> list[str]:
    """What to look into before the letters that were just written go out."""
    from compliance.documents.letters import earlier_letters

    unnamed = dict.fromkeys(bid.file for lot in result._lots() for bid in lot.bids if bid.is_named_by_its_file)
    return [
        *(f"{file} names no bidder, so it gets one letter; check that it is one bidder's" for file in unnamed),
        *(f"{path} is from an earlier run; do not send it with the others" for path in earlier_letters(written)),
    ]


def warnings_before_a_tender(rules: Rules) -> list[str]:
    """What a buyer should know before the tender goes out. There is nothing for other rules."""
    from compliance.outputs.bid_columns import about_choices_of_uncertainty

    book = rules._book
    if not book.is_tender:
        return []
    impossible = [str(finding) for finding in rules._findings() if finding.kind == "impossible"]
    return [*impossible, *doubts_about(book.lots), *about_choices_of_uncertainty(book)]


class FoundPack(NamedTuple):
    id: str
    title: str
    phrase: str | None  # by which the query found it


def find_packs(query: str, lang: str) -> list[FoundPack]:
    """The shipped packs that are for a kind of product, or all of them for an empty query."""
    found = []
    with speaking(lang):
        for name in packs():
            book = load(name)
            phrase = matching_phrase(book, query)
            if phrase or not query.strip():
                found.append(FoundPack(name, book.title, phrase))
    return found


def are_plain_lines(rules: Rules) -> bool:
    return rules._book.is_plain


def source_text(rules: Rules) -> str:
    """The rule file as its author wrote it."""
    return rules._book.files[0].text(MAX_SIZE)


def count_examples(rules: Rules) -> int:
    return len(rules._book.written.examples)
