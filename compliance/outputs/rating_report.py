"""The report of `rate`: each product's results and charts, and then any budgets as an annex."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from compliance.inputs.questions import Question
from compliance.outputs import reports
from compliance.outputs.letterhead import Letterhead
from compliance.outputs.records import AboutRatings
from compliance.outputs.rows import Budget, RatingRow, budgets_of, by_product, kept_cells, product_label
from compliance.outputs.spectra import SpectrumTable, spectrum_tables
from compliance.outputs.table_layout import TableLayout
from compliance.quantities import reverberation
from compliance.quantities.registry import FIELDS, QUANTITIES
from compliance.wording.names import budget_input_in_words


class BudgetInput(NamedTuple):
    title: str
    unit: str


class Annex(NamedTuple):
    """A product's budgets."""

    symbol: str
    unit: str
    bands: dict[int, Budget]
    inputs: dict[str, BudgetInput]
    contributions: dict[int, dict[str, float]]  # by band and input
    widest: int  # the band with the largest U, whose budget is given in full


class RatedProduct(NamedTuple):
    label: str
    kept: dict[str, str]
    leading: list[RatingRow]  # the results that the report opens with
    singles: list[RatingRow]  # all that are no bands
    spectra: list[SpectrumTable]
    notes: list[str]
    annex: Annex | None


def rating_report(
    rows: Sequence[RatingRow],
    total: int,
    about: AboutRatings,
    layout: TableLayout,
    questions: Sequence[Question],
    letterhead: Letterhead,
) -> str:
    """`rows` may be those of only the first of `total` products."""
    products = [_rated_product(own, layout) for own in by_product(rows)]
    scope = [sorted({row["quantity"] or "" for row in rows}), layout.keep]
    return reports.page("rate", about, letterhead, scope, products=products, total=total, questions=questions)


def _rated_product(rows: Sequence[RatingRow], layout: TableLayout) -> RatedProduct:
    rated = {row["quantity"]: row for row in rows if row["quantity"] and row["text"]}
    singles = {name: row for name, row in rated.items() if name in QUANTITIES}
    leading = [row for name, row in singles.items() if _is_leading(name)] or list(singles.values())[:1]
    return RatedProduct(
        label=product_label(rows[0], layout.several_files),
        kept=kept_cells(rows[0], layout.keep),
        leading=leading,
        singles=[row for row in singles.values() if row["value"] is not None or row["label"]],
        spectra=spectrum_tables(rated, QUANTITIES),
        notes=list(dict.fromkeys(row["message"] for row in rows if row["message"])),
        annex=_annex(budgets_of(rows)),
    )


def _is_leading(name: str) -> bool:
    """Whether this is a headline figure, or the class that follows from one."""
    grades = QUANTITIES[name].grades
    return QUANTITIES[grades.rating if grades else name].headline


def _annex(budgets: Mapping[str, Budget]) -> Annex | None:
    if not budgets:
        return None
    quantity = QUANTITIES[next(iter(budgets)).partition(".")[0]]
    bands = {int(name.partition(".")[2]): budget for name, budget in budgets.items()}
    contributions = {
        band: {term["input"]: term["contribution"] for term in budget["terms"]} for band, budget in bands.items()
    }
    widest = max(bands, key=lambda band: bands[band]["U"])
    inputs = {key: BudgetInput(budget_input_in_words(key), _unit_of(key)) for key in contributions[widest]}
    return Annex(quantity.symbol, quantity.field.unit, bands, inputs, contributions, widest)


def _unit_of(key: str) -> str:
    field = FIELDS[reverberation.ROOT]
    for part in key.split("."):
        field = field.parts[part]
    return (field.band or field).unit
