"""What only the web page needs beyond the public API. As in `front_ends`, it reaches what is private in the results.

Whatever has words is given in the current language.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import polars as pl

from compliance.api.arguments import as_file
from compliance.api.awarding import Award
from compliance.api.checking import Result
from compliance.api.common import Data, Reading, as_date
from compliance.api.declaring import Declaration
from compliance.api.extracting import Extraction
from compliance.api.letterheads import Issuing, open_letterhead
from compliance.api.outcome import Outcome
from compliance.api.product_outcome import ProductOutcome
from compliance.api.rating import Ratings, rate_what_can_be
from compliance.api.rules import Rules
from compliance.api.studies import Study
from compliance.core.language import Sentence
from compliance.core.verdicts import VERDICTS
from compliance.documents.letters import letter_names
from compliance.engine.checks import LACKING, PRODUCT_VERDICT
from compliance.engine.interlab.records import StudyRecord
from compliance.engine.job import PRODUCT
from compliance.extraction.candidates import Findings
from compliance.inputs.headings import Vocabulary
from compliance.inputs.products import useful_names
from compliance.inputs.raw import Options, RawTable
from compliance.inputs.sources import open_source
from compliance.inputs.table import MANUFACTURER, NAME
from compliance.outputs.award_report import ReportedLot, reported_lot
from compliance.outputs.checked_products import CheckedProduct, ReportedCheck, checked_product, reported
from compliance.outputs.declarations import Ledger
from compliance.outputs.formats import convert
from compliance.outputs.letterhead import Letterhead
from compliance.outputs.rows import carried, check_rows, product_label, product_number, product_verdict
from compliance.outputs.specification import Specified, specification
from compliance.rulebook.models import Decision
from compliance.rulebook.rules import Rulebook

_SAMPLE_CELLS = 3
SORT_KEYS = ("verdict", "product", "requirement", "margin")


def book(rules: Rules) -> Rulebook:
    return rules._book


def clause(rules: Rules, format: str, lang: str) -> bytes:
    return rules._clause(format, lang)


def bid_form(rules: Rules, lang: str) -> bytes:
    """With the columns of a bid, even for rules that say nothing of an award."""
    return Rules(rules._book.as_a_tender)._form("xlsx", lang)


def on_screen(outcome: Outcome) -> str:
    """The findings of the outcome's report as HTML, without its letterhead, its questions and its signature."""
    return outcome._report(Letterhead(is_for_the_screen=True), None)


def sample_cells(rules: Rulebook, data: Data, options: Options, limit: int) -> dict[str, list[object]]:
    """The first `limit` headings of each table, with a few cells of each. It works on data that `check` refuses."""
    vocabulary = Vocabulary(rules.fields, options.map, useful_names(rules.names, rules.quantities))
    return _samples(open_source(as_file(data), options, vocabulary).tables, limit)


def _samples(tables: Sequence[RawTable], limit: int) -> dict[str, list[object]]:
    samples: dict[str, list[object]] = {}
    for table in tables:
        for position, heading in enumerate(table.headings[:limit]):
            if heading and heading not in samples:
                samples[heading] = table.sample[str(position)].drop_nulls().head(_SAMPLE_CELLS).to_list()
    return samples


class ColumnsRead(NamedTuple):
    samples: dict[str, list[object]]  # by heading
    meanings: dict[str, str | None]
    naming: list[str]  # the headings of the columns that give the products their names


def columns_read(outcome: ProductOutcome | Award, limit: int) -> ColumnsRead:
    products = outcome._checked if isinstance(outcome, Award) else outcome
    tables = products._job.products.tables
    naming = [table.name_heading for table in tables if table.name_heading]
    return ColumnsRead(_samples([table.raw for table in tables], limit), products.headings, naming)


def lots(award: Award) -> list[ReportedLot]:
    return [reported_lot(award._demands, lot, award._findings(), {}) for lot in award._lots()]


def letters(award: Award, format: str, lang: str, issuing: Issuing) -> dict[str, bytes]:
    """Each bidder's letter, by the name of its file."""
    made = award._letters(lang, open_letterhead(issuing)[0])
    return {name: convert(letter.html, format) for name, letter in zip(letter_names(made, format), made, strict=True)}


def narrowed(result: Result, only: Sequence[str] = (), search: str = "", number: int | None = None) -> Result:
    """A result that has not been run yet, for the same data: of some verdicts, and of some products or one.

    `search` is looked for in each product's id, name and manufacturer. Its reports say how they were narrowed.
    """
    job = result._job.with_manufacturers()
    job.tallies = {}
    narrow = Result(result._rules, job, result._further_files, result._on, result._chosen_rule, only)
    narrow._lists_failures_only = True
    if number is not None:
        job.selection = pl.col(PRODUCT) == number
        narrow._narrowed_to = [Sentence("only the product at position {number} of the data is judged", number=number)]
    elif search:
        labels = pl.col("id", NAME, MANUFACTURER).cast(pl.String).str.to_lowercase()
        job.selection = pl.any_horizontal(labels.str.contains(search.lower(), literal=True))
        words = Sentence("only products whose name or manufacturer contains '{text}' are judged", text=search)
        narrow._narrowed_to = [words]
    return narrow


def run(result: Result) -> int:
    """Judges the products and keeps their rows. Returns how many there are."""
    result._hold()
    return result._tally.products


class Finding(NamedTuple):
    """One check in the list of all."""

    number: int  # of its product, in the data
    product: str
    manufacturer: str | None
    product_verdict: str
    check: ReportedCheck


def findings(result: Result, sort: str, descending: bool, start: int, count: int) -> tuple[list[Finding], int]:
    """Some of the checks in this order, and how many there are. What does not apply is left out, if it can be."""
    rows = pl.concat(result._rows())
    if not result._only:
        rows = rows.filter((pl.col("verdict") != "not_applicable") | (pl.col(PRODUCT_VERDICT) == "not_applicable"))
    requirements = [requirement.id for requirement in result._rules.requirements]
    orders = {
        "verdict": [pl.col("verdict").cast(pl.Enum(VERDICTS[::-1])), pl.col("margin")],
        "product": [pl.col(NAME).str.to_lowercase()],
        "requirement": [pl.col("requirement").cast(pl.Enum(requirements))],
        "margin": [pl.col("margin")],
    }
    chosen = rows.sort(orders[sort], descending=descending, nulls_last=True, maintain_order=True).slice(start, count)
    several_files = result._layout.several_files
    return [
        Finding(
            product_number(row),
            product_label(row, several_files),
            carried(row, MANUFACTURER),
            product_verdict(row),
            reported(row),
        )
        for row in check_rows(chosen)
    ], rows.height


def in_detail(result: Result) -> CheckedProduct | None:
    """The one product of a narrowed result, with the working of its checks."""
    rows = [row for batch in result._rows(detailed=True) for row in check_rows(batch)]
    return checked_product(rows, result._layout) if rows else None


def specified(result: Result) -> dict[str, Specified]:
    """Every requirement in words, by its id."""
    ids = [requirement.id for requirement in result._rules.requirements]
    return specification(result._rules, result._decisions_in_words, ids, result._on)


def lacking(result: Result) -> set[str]:
    """The empty fields that the verdicts wait for."""
    names = (rows[LACKING].explode().drop_nulls() for rows in result._rows(detailed=True))
    return {name for some in names for name in some}


def ledger(declaration: Declaration) -> Ledger:
    """What the document needs, and what stands against issuing it."""
    return declaration._document.ledger


def name_of(declaration: Declaration) -> str:
    return declaration._document.name


def notes_on(declaration: Declaration) -> list[str]:
    """What was noticed in the data, and assumed about them."""
    return declaration._notes


def rate(data: Sequence[Data], on: str, reading: Reading) -> Ratings:
    """Data that give no rating raise nothing, since the page can ask their questions."""
    return rate_what_can_be(data, [], Decision(sided="two"), as_date(on), reading)


def has_a_rating(ratings: Ratings) -> bool:
    return any(rows["text"].count() for rows in ratings._rows())


def lacks_an_uncertainty(ratings: Ratings) -> bool:
    return not any(rows["u"].count() for rows in ratings._rows())


def about_extraction(found: Extraction) -> Mapping[str, object]:
    return found._about()


def study_record(study: Study) -> StudyRecord:
    return study._analyse_again()


def extracted(found: Extraction) -> Sequence[Findings]:
    return found._findings
