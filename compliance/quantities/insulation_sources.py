"""The ways in which a row gives the value of an insulation quantity.

Each public function is the `read` of a `Source` in insulation.py, and returns None if the table has no column for it. A
*term* is a spectrum adaptation term such as C_tr, and a *sum* is a rating plus a term, such as R_w + C_tr.
"""

from collections.abc import Mapping, Sequence

import polars as pl

from compliance.acoustics import insulation as formulas
from compliance.acoustics.insulation import TERMS
from compliance.core.plan import NEVER, NO_NUMBER, any_of
from compliance.core.remarks import blank, group, invalid, note, step
from compliance.core.rounding import round_down
from compliance.quantities import insulation_ratings
from compliance.quantities import insulation_u as u
from compliance.quantities.evidence import (
    Bounds,
    Evidence,
    Flaw,
    any_flaw,
    either,
    on_its_steps,
    only_bounds,
    read_cell,
    read_stated,
    with_remarks,
    worked_out,
)
from compliance.quantities.fields import Field
from compliance.quantities.figure import Figure, derived, unknown
from compliance.quantities.insulation_ratings import Family, Procedure, Procedures, families_with
from compliance.quantities.quantity import Better
from compliance.quantities.scope import Scope

PLACE_IN_BRACKETS = {"C": 0, "C_tr": 1, "C_I": 0}
LARGEST_TERM = {name: formulas.largest_term(term) if term.sign > 0 else 40 for name, term in TERMS.items()}


def _apply(scope: Scope, spectrum: str, procedure: Procedure, tenths: bool, has_bounds: bool = True) -> Evidence:
    """What one procedure makes of a spectrum. With `has_bounds`, an incomplete spectrum still limits the result."""
    row = scope.row
    bands = {band: each.evidence for band, each in scope.related_bands(spectrum, procedure.bands).items()}
    band = row.quantities[scope.sibling(spectrum)].field.band or Field()
    possible = (band.low or 0.0, band.high or 0.0) if has_bounds else None

    def rate(levels: Mapping[int, pl.Expr]) -> pl.Expr:
        lacks_a_column = any(level is NO_NUMBER for level in levels.values())
        return NO_NUMBER if lacks_a_column else procedure.apply(row, tenths, levels)

    return worked_out(scope, rate, bands, scope.has_evidence_of(spectrum), possible, procedure.rising)


def _rated(scope: Scope, spectrum: str, procedures: Procedures, tenths: bool, term: str = "") -> Evidence:
    """From thirds, or from octaves where a product has only those."""
    thirds = _apply(scope, spectrum, procedures.thirds, tenths)
    if procedures.octaves is None:
        return thirds
    octaves = _apply(scope, spectrum, procedures.octaves, tenths)
    name = scope.sibling(spectrum)
    known = octaves.figure.value.is_not_null()
    octaves = with_remarks(octaves, note("`{name}` is rated from octave bands", known, name=name))
    if term and not TERMS[term].octaves_verified:
        octaves = with_remarks(octaves, note("the octave spectrum for `{term}` is unverified", known, term=term))
    return either(scope, u.in_octaves(scope.row, name), octaves, thirds)


def from_bands(spectrum: str, procedures: Procedures, clause: str, scope: Scope, term: str = "") -> Evidence | None:
    """A single number from its spectrum, with a line of working that cites `clause`."""
    if scope.has_evidence_of(spectrum) is NEVER:
        return None
    evidence = _rated(scope, spectrum, procedures, scope.tenths, term)
    whole = _rated(scope, spectrum, procedures, False, term).figure.value if scope.tenths else evidence.figure.value
    known = whole.is_not_null()
    if scope.quantity.field.unit:
        working = step("`{name}` = {value} dB ({clause})", known, name=scope.name, value=whole, clause=clause)
    else:
        working = step("`{name}` = {value} ({clause})", known, name=scope.name, value=whole, clause=clause)
    in_tenths = step(
        "in steps of 0.1 dB, as used with an uncertainty: {value:1} dB", known, value=evidence.figure.value
    )
    return with_remarks(evidence, working, in_tenths if scope.tenths else group())


def stated_rating(scope: Scope) -> Evidence | None:
    """A whole decibel stands for each tenth up to the next, since the curve is shifted in whole steps."""
    evidence = read_stated(scope)
    if not evidence or not scope.tenths:
        return evidence
    value = evidence.figure.value
    none = pl.lit(0.0)
    rest = pl.when(value == round_down(value)).then(0.9).otherwise(0.0)
    return evidence._replace(rounding=(none, rest) if scope.quantity.better is Better.HIGHER else (rest, none))


def _several_ratings(scope: Scope, term: str) -> pl.Expr:
    """Whether a product has more than one rating that the term could belong to."""
    has_rating = [scope.has_evidence_of(family.rating) for family in families_with(term)]
    possible = [condition for condition in has_rating if condition is not NEVER]
    return scope.row.bind(pl.sum_horizontal(possible) > 1) if len(possible) > 1 else NEVER


def _unless_ambiguous(scope: Scope, term: str, evidence: Evidence | None) -> Evidence | None:
    """The evidence of a term, which is refused where the term could belong to several ratings."""
    several = _several_ratings(scope, term)
    if evidence is None or several is NEVER:
        return evidence
    why = invalid("`{term}` could belong to several ratings: give the sum, such as `R_w+{term}`", term=term)
    return either(
        scope,
        several & evidence.present,
        Evidence(unknown(why), evidence.present, has_inputs=evidence.present),
        evidence,
    )


def _term_in_its_column(scope: Scope, term: str) -> Evidence | None:
    return _unless_ambiguous(scope, term, read_cell(scope, scope.sibling(term)))


def _term_in_brackets(scope: Scope, family: Family, term: str) -> Evidence | None:
    """From a rating written as `52 (−1; −4)`."""
    row = scope.row
    rating = scope.sibling(family.rating)
    if term not in PLACE_IN_BRACKETS or not row.has_column(rating):
        return None
    numbers = row.annotation(rating).str.extract_all(r"[-+]?\d+")
    written = row.bind(numbers.list.get(PLACE_IN_BRACKETS[term], null_on_oob=True).cast(pl.Float64))
    too_high = row.bind((written > LARGEST_TERM[term]).fill_null(False))
    why = invalid("no spectrum gives a `{term}` of {value} dB: check its sign", too_high, term=term, value=written)
    figure = Figure(row.bind(pl.when(~too_high).then(written)), "dB", why)
    return Evidence(figure, written.is_not_null(), Flaw(too_high, why), assumed=row.is_assumed(rating))


def _rating_plus(scope: Scope, family: Family, term: Evidence | None) -> Evidence | None:
    """A sum from the family's rating and this evidence of its term."""
    rating = scope.related(family.rating)
    if term is None or rating is None or scope.has_evidence_of(family.rating) is NEVER:
        return None
    # A term is the difference of two whole decibels, so it is added to the whole rating unless that is stated finer.
    whole, finest = (scope.row.scope(rating.name, tenths=tenths).evidence for tenths in (False, True))
    rated = either(scope, scope.has_evidence_of(family.spectrum), whole, finest)
    parts = {"rating": rated, "term": term}
    with_term = worked_out(scope, lambda values: values["rating"] + values["term"], parts, rated.present & term.present)
    return with_term._replace(figure=on_its_steps(scope, with_term.figure), assumed=term.assumed)


def sum_by_column(family: Family, term: str, scope: Scope) -> Evidence | None:
    """A sum from its rating and a term that has a column of its own."""
    return _rating_plus(scope, family, _term_in_its_column(scope, term))


def sum_by_brackets(family: Family, term: str, scope: Scope) -> Evidence | None:
    """A sum from a rating that is written with its terms, as `52 (−1; −4)`."""
    return _rating_plus(scope, family, _term_in_brackets(scope, family, term))


def sum_without_its_term(family: Family, term: str, scope: Scope) -> Evidence | None:
    """A rating alone gives no sum, but limits it: an airborne term is never more than a few decibels."""
    rating = scope.related(family.rating)
    if not rating or not scope.row.has_column(rating.name):
        return None
    whole = scope.row.scope(rating.name).evidence
    at_most = whole.figure.lowest + LARGEST_TERM[term] if family.sign > 0 else NO_NUMBER
    lacking = unknown(blank(term))
    return Evidence(
        lacking, scope.row.is_filled(rating.name), bounds=lambda: Bounds(at_most=at_most), assumed=whole.assumed
    )


def term_from_bands(scope: Scope) -> Evidence | None:
    """The rating plus the term, less the rating (ISO 717-1, 4.5)."""
    term = scope.base
    found = None
    for family in families_with(term):
        if (present := scope.has_evidence_of(family.spectrum)) is not NEVER:
            evidence = _term_of_one_spectrum(scope, family)
            found = either(scope, present, evidence, found) if found else evidence
    return _unless_ambiguous(scope, term, found)


def _term_of_one_spectrum(scope: Scope, family: Family) -> Evidence:
    with_term = _rated(scope, family.spectrum, insulation_ratings.adapted(TERMS[scope.base]), False, scope.base)
    rating = _rated(scope, family.spectrum, insulation_ratings.weighted(family), False)
    figure = derived(
        scope.row.bind, with_term.figure.value - rating.figure.value, "dB", with_term.figure, rating.figure
    )
    # The difference of two bounds is no bound.
    is_open = scope.row.bind(any_of([figure.may_be_lower, figure.may_be_higher]))
    figure = figure.but(may_be_lower=is_open, may_be_higher=is_open)

    def bounds() -> Bounds:
        whole = pl.coalesce(rating.figure.value, scope.row.cell(scope.sibling(family.rating)).value)
        return Bounds(*(pl.coalesce(with_term.figure.value, end) - whole for end in with_term.bounds()))

    return with_term._replace(figure=figure, bounds=bounds, flaw=any_flaw([with_term.flaw, rating.flaw]))


def term_as_stated(scope: Scope) -> Evidence | None:
    return _term_in_its_column(scope, scope.base)


def term_after_any_rating(scope: Scope) -> Evidence | None:
    """A term from the brackets after whichever rating a product has."""
    found = None
    for family in families_with(scope.base):
        if evidence := _term_in_brackets(scope, family, scope.base):
            found = either(scope, evidence.present, evidence, found) if found else evidence
    return _unless_ambiguous(scope, scope.base, found)


def _stated_difference(scope: Scope, minuend: str, subtrahend: pl.Expr) -> pl.Expr:
    name = scope.sibling(minuend)
    return pl.when(scope.row.is_stated(name)).then(scope.row.cell(name).value - subtrahend)


def _as_bounds(scope: Scope, values: Sequence[pl.Expr]) -> Evidence | None:
    """Evidence that only checks a value: it must agree with each of `values`."""
    if not values:
        return None
    highest = scope.row.bind(pl.max_horizontal(values))
    lowest = scope.row.bind(pl.min_horizontal(values))
    slack = pl.lit(0.9 if scope.tenths else 0.5)  # both figures are rounded
    return only_bounds(highest.is_not_null(), Bounds(highest, lowest))._replace(rounding=(slack, slack))


def term_by_stated_sum(scope: Scope) -> Evidence | None:
    """A stated sum less its stated rating checks the term."""
    row = scope.row
    values = []
    for family in families_with(scope.base):
        sum_name = f"{family.rating}+{scope.base}"
        if row.has_column(scope.sibling(sum_name)):
            values.append(_stated_difference(scope, sum_name, row.cell(scope.sibling(family.rating)).value))
    return _as_bounds(scope, values)


def rating_by_stated_sums(family: Family, scope: Scope) -> Evidence | None:
    """Each stated sum less its stated term checks the rating."""
    values = []
    for term in family.terms:
        sum_name = f"{family.rating}+{term}"
        if not scope.row.has_column(scope.sibling(sum_name)):
            continue
        for evidence in filter(None, (_term_in_its_column(scope, term), _term_in_brackets(scope, family, term))):
            values.append(_stated_difference(scope, sum_name, evidence.figure.value))
    return _as_bounds(scope, values)


def covering_term(scope: Scope) -> Evidence | None:
    """C_I,Δ of a floor covering, from ΔL (ISO 717-2, Annex A)."""
    if scope.has_evidence_of("Delta_L") is NEVER:
        return None
    return _apply(scope, "Delta_L", insulation_ratings.COVERING_TERM, False, has_bounds=False)
