"""A product's spectra as the tables and charts of a report."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Literal, NamedTuple

import polars as pl
from markupsafe import Markup

from compliance.acoustics.bands import ALL_OCTAVES
from compliance.core.language import capitalised, current_language, number, worded
from compliance.outputs.charts import spectrum_chart
from compliance.outputs.rows import RatingRow
from compliance.quantities import glossary
from compliance.quantities.quantity import Quantity, Rating
from compliance.rulebook.models import in_language
from compliance.wording.report_form import places_of, sign_of

_Bands = Mapping[int, RatingRow]


class BandCell(NamedTuple):
    value: str
    U: str
    k: str


class SpectrumColumn(NamedTuple):
    symbol: str
    unit: str
    cells: dict[int, BandCell]
    k: str | None  # the one that all its bands have; None where they differ, or come from a budget
    bases: list[str]


class SpectrumTable(NamedTuple):
    """A spectrum, with its octave values if it has any."""

    name: str
    title: str
    bands: list[int]
    columns: list[SpectrumColumn]
    chart: Markup


def reference_curve(rating: Rating, value: float, bands: Iterable[int]) -> dict[int, float]:
    """The reference curve, shifted to the rating of a spectrum that has these bands."""
    in_thirds = any(band not in ALL_OCTAVES for band in bands)
    return {band: pl.select(point).item() for band, point in rating.curve(value, in_thirds).items()}


def spectrum_tables(rated: Mapping[str, RatingRow], quantities: Mapping[str, Quantity]) -> list[SpectrumTable]:
    """A table for each spectrum among one product's ratings, which are by name."""
    spectra: dict[str, dict[int, RatingRow]] = defaultdict(dict)
    for name, row in rated.items():
        owner, dot, band = name.partition(".")
        if dot:
            spectra[owner][int(band)] = row
    octaves = {thirds: name for name in spectra if (thirds := _thirds_of(quantities[name])) in spectra}
    tables = []
    for name in spectra:
        if name not in octaves.values():
            together = {each: spectra[each] for each in (name, octaves.get(name)) if each}
            tables.append(_table(together, rated, quantities))
    return tables


def _thirds_of(quantity: Quantity) -> str | None:
    return quantity.spectrum.octaves_of if quantity.spectrum else None


def _table(
    spectra: Mapping[str, _Bands], rated: Mapping[str, RatingRow], quantities: Mapping[str, Quantity]
) -> SpectrumTable:
    (name, bands), *octaves = spectra.items()
    quantity = quantities[name]
    marks = _by_band(octaves[0][1], "value") if octaves else None
    curve = _curve(spectra, rated, quantities)
    chart = spectrum_chart(
        _by_band(bands, "value"), _by_band(bands, "U"), curve, quantity.field.unit, marks, quantity.symbol
    )
    columns = [_column(quantities[each], own) for each, own in spectra.items()]
    title = worded(capitalised(in_language(dict(glossary.entry(quantity.name).title), current_language())))
    return SpectrumTable(name, title, sorted({band for own in spectra.values() for band in own}), columns, chart)


def _by_band(bands: _Bands, key: Literal["value", "U"]) -> dict[int, float]:
    return {band: figure for band, row in bands.items() if (figure := row[key]) is not None}


def _curve(
    spectra: Mapping[str, _Bands], rated: Mapping[str, RatingRow], quantities: Mapping[str, Quantity]
) -> dict[int, float]:
    for name, row in rated.items():
        rating = quantities[name].rating if name in quantities else None
        if rating and rating.spectrum in spectra and row["value"] is not None:
            return reference_curve(rating, row["value"], spectra[rating.spectrum])
    return {}


def _column(quantity: Quantity, bands: _Bands) -> SpectrumColumn:
    cells = {band: _cell(quantity, row) for band, row in bands.items()}
    factors = {cell.k for cell in cells.values() if cell.k}
    has_budgets = any(map(_rests_on_its_budget, bands.values()))
    shared_k = None if len(factors) > 1 or has_budgets else next(iter(factors), "")
    bases = list(dict.fromkeys(row["basis"] for row in bands.values() if row["basis"]))
    return SpectrumColumn(quantity.symbol, quantity.field.unit, cells, shared_k, bases)


def _rests_on_its_budget(row: RatingRow) -> bool:
    return row["budget"] is not None and math.isclose(row["u"] or 0.0, row["budget"]["u_c"], rel_tol=1e-6)


def _cell(quantity: Quantity, row: RatingRow) -> BandCell:
    places = places_of(quantity, row["U"])
    value = number(row["value"] or 0.0, places).replace("-", "−")
    if row["lower_bound"] and row["upper_bound"]:
        value = f"({value})"  # not valid, as a note says
    elif (sign := sign_of(row["upper_bound"], row["lower_bound"])) != "=":
        value = f"{sign} {value}"
    if row["U"] is None or row["k"] is None:
        return BandCell(value, "", "")
    return BandCell(value, number(row["U"], places), number(row["k"], at_most=2))
