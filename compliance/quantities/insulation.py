"""The registry entries of sound insulation: spectra, their ratings, adaptation terms, and a rating plus a term.

insulation_sources.py reads their values, and insulation_u.py lists the sources of their uncertainty. To add a single
number of a spectrum, put its formula in acoustics/insulation.py and yield a `_further_rating` from `_quantities`.
"""

from collections.abc import Iterator
from functools import partial
from typing import Any

import polars as pl

from compliance.acoustics import insulation as formulas
from compliance.acoustics.bands import ALL_THIRDS
from compliance.acoustics.insulation import TERMS, Contour
from compliance.core.language import Phrase
from compliance.core.plan import NO_NUMBER
from compliance.quantities import fields, insulation_ratings, rooms
from compliance.quantities import insulation_sources as read
from compliance.quantities import insulation_u as u
from compliance.quantities.evidence import (
    STATED,
    stated_source,
)
from compliance.quantities.fields import Field
from compliance.quantities.insulation_ratings import FAMILIES, Family, Procedures, families_with
from compliance.quantities.quantity import FIRST_RELEASE, Better, Companion, Quantity, Rating, Source, Spectrum, Steps
from compliance.quantities.scope import Scope
from compliance.quantities.u_sources import no_table, stated_u
from compliance.uncertainty.coverage import INSULATION

_BY_RATING = {family.rating: family for family in FAMILIES}
_BANDS = Phrase("its bands")
_WHOLE_DECIBELS = Steps(1, has_tenths=True)


def _printed_term(family: Family, term: str, scope: Scope) -> pl.Expr:
    """The term as a statement of the rating shows it: the sum less the rating."""
    both = scope.related(f"{family.rating}+{term}")
    return both.evidence.figure.value - scope.evidence.figure.value if both else NO_NUMBER


def _shifted_curve(family: Family, rating: float, in_thirds: bool) -> dict[int, pl.Expr]:
    if family.kind == "reduction":
        return {}
    contour = family.contour(in_thirds)
    return {band: contour.at(pl.lit(rating), band) for band in contour.levels}


_HINT = Phrase("leave the cell empty if nothing was measured")
_LEVEL = fields.positive("dB", 130, weighting="", hint=_HINT, parts=u.ATTRIBUTES)
_LEVELS = {"airborne": _LEVEL, "impact": _LEVEL, "reduction": _LEVEL.but(low=-20, high=90)}
_TERMS_IN_BRACKETS = r"\(\s*[-+]?\d{1,2}\s*(?:[;,]\s*[-+]?\d{1,2}\s*)?\)(?:\s*dB)?"
_TERM = fields.number("dB", -40, 40, parts=fields.stated_uncertainty("dB", 20))
_insulation = partial(Quantity, since=FIRST_RELEASE, coverage=INSULATION, places=0)


def _single_number(name: str, symbol: str, field: Field, number: u.SingleNumber, **description: Any) -> Quantity:
    """A rating or a sum. It is fully correlated with the family's rating, since both come from one spectrum."""
    family = number.family
    return _insulation(
        name,
        symbol,
        field,
        u_sources=(stated_u, partial(u.of_a_single_number, number)),
        standard_u=partial(u.reproducibility_of_a_single_number, number),
        moves_with=family.rating,
        asks_for=("situation",),
        **{"better": Better(family.sign), "standards": (_test_standard(family), _standard(family)), **description},
    )


def _test_standard(family: Family) -> str:
    if family.in_the_field:
        return "ISO 16283-1" if family.kind == "airborne" else "ISO 16283-2"
    return "ISO 10140-2" if family.kind == "airborne" else "ISO 10140-3"


def _standard(family: Family) -> str:
    return "ISO 717-1" if family.kind == "airborne" else "ISO 717-2"


def _rating(family: Family) -> Quantity:
    """The family's weighted rating, such as R_w."""
    procedures = insulation_ratings.weighted(family)
    printed_terms = [term for term in family.terms if term in read.PLACE_IN_BRACKETS]
    return _single_number(
        family.rating,
        family.symbol,
        _LEVELS[family.kind].but(annotation=_TERMS_IN_BRACKETS),
        u.SingleNumber(family, procedures, family.kind),
        sources=(
            Source(
                _BANDS, partial(read.from_bands, family.spectrum, procedures, _standard(family)), (family.spectrum,)
            ),
            stated_source(read.stated_rating),
            Source(
                Phrase("a stated sum less its term"), partial(read.rating_by_stated_sums, family), gives_value=False
            ),
        ),
        steps=_WHOLE_DECIBELS,
        companions=tuple(Companion(term, partial(_printed_term, family, term)) for term in printed_terms),
        headline=True,
        rating=Rating(
            family.spectrum, partial(_shifted_curve, family), family.kind, tuple(family.terms), family.in_the_field
        ),
    )


def _sum(family: Family, term: str) -> Quantity:
    """A rating plus an adaptation term, such as R_w + C_tr."""
    procedures = insulation_ratings.adapted(TERMS[term])
    parts = Phrase("its rating plus its term")
    from_bands = partial(read.from_bands, family.spectrum, procedures, _standard(family), term=term)
    return _single_number(
        f"{family.rating}+{term}",
        f"{family.symbol} + {_term_symbol(term)}",
        _LEVEL,
        u.SingleNumber(family, procedures, term, parts=(family.rating, term)),
        sources=(
            Source(_BANDS, from_bands, (family.spectrum,)),
            STATED,
            Source(parts, partial(read.sum_by_column, family, term), (family.rating,)),
            Source(parts, partial(read.sum_by_brackets, family, term), (family.rating,)),
            Source(Phrase("its rating"), partial(read.sum_without_its_term, family, term), (family.rating,)),
        ),
        tolerance=0.5,
        steps=_WHOLE_DECIBELS,
    )


def _term(term: str) -> Quantity:
    """An adaptation term alone, such as C_tr."""
    families = families_with(term)
    hint = Phrase("no spectrum gives more, so check its sign")
    return _insulation(
        term,
        _term_symbol(term),
        _TERM.but(high=read.LARGEST_TERM[term], hint=hint),
        sources=(
            Source(_BANDS, read.term_from_bands, tuple(family.spectrum for family in families)),
            stated_source(read.term_as_stated),
            Source(
                Phrase("the brackets after its rating"), read.term_after_any_rating, tuple(f.rating for f in families)
            ),
            Source(Phrase("a stated sum less its rating"), read.term_by_stated_sum, gives_value=False),
        ),
        better=Better(TERMS[term].sign),
        u_sources=(
            stated_u,
            no_table(Phrase("ISO 12999-1 gives one for the sum only, so compare the rating plus the term")),
        ),
    )


def _further_rating(
    name: str, symbol: str, field: Field, family: Family, procedures: Procedures, standard: str, **description: Any
) -> Quantity:
    """A single number outside ISO 717, which is stated or follows from the family's spectrum by `procedures`.

    ISO 12999-1 has no table for it, so its u follows from that of the bands. By default higher is better, and it is
    stated in whole decibels but judged in tenths under a guard band, so that rounding up cannot help it to pass.

    Args:
        procedures: For a formula on third octaves, `Procedures(insulation_ratings.by_formula(bands, formula))`.
        standard: What the working cites.
        description: Further attributes of the `Quantity`. A name that the first release lacks needs its `since`.
    """
    from_bands = Source(_BANDS, partial(read.from_bands, family.spectrum, procedures, standard), (family.spectrum,))
    defaults = {"sources": (from_bands, STATED), "better": Better.HIGHER, "steps": _WHOLE_DECIBELS}
    description.setdefault("standards", (standard,))
    return _single_number(name, symbol, field, u.SingleNumber(family, procedures, None), **defaults | description)


def _astm_rating(name: str, family: Family, contour: Contour, test: str, standard: str) -> Quantity:
    field = fields.positive("", 110, hint=_HINT, parts=u.ATTRIBUTES)
    procedures = insulation_ratings.astm(contour)
    return _further_rating(name, name, field, family, procedures, standard, steps=Steps(1), standards=(test, standard))


# The kind of words in the glossary that speak of a spectrum without naming it.
_GLOSSARY_WORDS = {
    "D_n": "level_difference",
    "D_nT": "level_difference",
    "L_n": "impact",
    "L_prime_n": "impact",
    "L_nT": "impact",
}


def _spectrum(family: Family) -> Quantity:
    return _insulation(
        family.spectrum,
        family.spectrum_symbol,
        fields.spectrum(ALL_THIRDS, _LEVELS[family.kind]),
        sources=(*rooms.sources(family.spectrum), STATED),
        better=Better(family.sign),
        places=1,
        u_sources=(stated_u, partial(u.of_a_band, family)),
        standard_u=partial(u.reproducibility_of_a_band, family),
        asks_for=("situation",),
        standards=(_test_standard(family),),
        spectrum=Spectrum((125, 2000), octaves_too=True, family=_GLOSSARY_WORDS.get(family.spectrum)),
    )


def _term_symbol(term: str) -> str:
    """How documents print an adaptation term.

    Example:
        >>> _term_symbol("C_tr_50_5000"), _term_symbol("C")
        ('C_tr,50–5000', 'C')
    """
    words = term.split("_")[1:]
    subscripts = [word for word in words if not word.isdigit()]
    if frequencies := [word for word in words if word.isdigit()]:
        subscripts.append("–".join(frequencies))
    return "C_" + ",".join(subscripts) if subscripts else "C"


def _quantities() -> Iterator[Quantity]:
    for family in FAMILIES:
        yield _rating(family)
        yield from (_sum(family, term) for term in family.terms)
    yield from map(_term, TERMS)
    covering = (Source(_BANDS, read.covering_term, ("Delta_L",)), STATED)
    yield _insulation("C_I_Delta", "C_I,Δ", _TERM, sources=covering, u_sources=(stated_u, no_table()))
    yield _astm_rating("STC", _BY_RATING["R_w"], formulas.STC_CONTOUR, "ASTM E90", "ASTM E413")
    yield _astm_rating("IIC", _BY_RATING["L_nw"], formulas.IIC_CONTOUR, "ASTM E492", "ASTM E989")
    yield from map(_spectrum, FAMILIES)


QUANTITIES = tuple(_quantities())
