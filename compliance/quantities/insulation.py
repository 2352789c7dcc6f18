"""Sound insulation quantities: spectra, their ratings, adaptation terms, and a rating plus a term."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

import polars as pl

from compliance.acoustics import insulation as formulas
from compliance.acoustics.bands import ALL_THIRDS
from compliance.acoustics.insulation import TERMS, Contour
from compliance.core.language import Phrase
from compliance.core.plan import NEVER, any_of
from compliance.core.remarks import basis, blank, invalid, note, step
from compliance.core.rounding import round_down, round_half_up, round_up, settle
from compliance.quantities import fields
from compliance.quantities.figure import Figure, Option, derived, first, unknown
from compliance.quantities.insulation_u import ATTRIBUTES, bands_have_own_u, octave_bands, specific_u, tabulated_u
from compliance.quantities.sheet import Quantity, Scope
from compliance.quantities.stated import as_stated, no_u, stated_u, worked_out_or_stated
from compliance.uncertainty import insulation as tables
from compliance.uncertainty.coverage import INSULATION

Levels = Mapping[int, pl.Expr]


class Family(NamedTuple):
    rating: str
    symbol: str
    spectrum: str
    spectrum_symbol: str
    kind: str  # airborne, impact or reduction
    aliases: tuple[str, ...] = ()
    spectrum_aliases: tuple[str, ...] = ()

    @property
    def sign(self) -> int:
        return -1 if self.kind == "impact" else 1

    @property
    def terms(self) -> list[str]:
        return [] if self.kind == "reduction" else [name for name, term in TERMS.items() if term.sign == self.sign]

    def contour(self, in_thirds: bool) -> Contour:
        if self.kind == "airborne":
            return formulas.AIRBORNE_THIRDS if in_thirds else formulas.AIRBORNE_OCTAVES
        return formulas.IMPACT_THIRDS if in_thirds else formulas.IMPACT_OCTAVES


FAMILIES = (
    Family("R_w", "R_w", "R", "R", "airborne", (), ("TL",)),
    Family("R_prime_w", "R′_w", "R_prime", "R′", "airborne"),
    Family("D_nw", "D_n,w", "D_n", "D_n", "airborne"),
    Family("D_nTw", "D_nT,w", "D_nT", "D_nT", "airborne"),
    Family("L_nw", "L_n,w", "L_n", "L_n", "impact"),
    Family("L_prime_nw", "L′_n,w", "L_prime_n", "L′_n", "impact"),
    Family("L_nTw", "L′_nT,w", "L_nT", "L′_nT", "impact", ("L_prime_nTw",), ("L_prime_nT",)),
    Family("Delta_L_w", "ΔL_w", "Delta_L", "ΔL", "reduction"),
)


class _Method(NamedTuple):
    """A single number from a spectrum, in whole decibels or in tenths."""

    bands: Sequence[int]
    rate: Callable[[Levels, bool], pl.Expr]


def _owners(scope: Scope, family: Family) -> tuple[str, ...]:
    return tuple(dict.fromkeys((*scope.owners, scope.sibling(family.rating), scope.sibling(family.spectrum))))


def _band(family: Family, scope: Scope) -> Figure:
    sheet, owners = scope.sheet, _owners(scope, family)
    by_situation = {key: row[scope.band] for key, row in tables.BAND_U[family.kind].items() if scope.band in row}
    octaves = no_u(scope.name, Phrase("ISO 12999-1 tabulates third-octave bands only, so state its u"))
    options = [*specific_u(scope, family.kind, owners), (octave_bands(scope), octaves)]
    u = first(sheet.bind, options, tabulated_u(scope, by_situation, owners))
    return sheet.need(scope.full).but(unit="dB").with_u(scope.name, u, INSULATION)


def _weighted(scope: Scope, family: Family, in_thirds: bool) -> _Method:
    contour = family.contour(in_thirds)

    def rate(levels: Levels, tenths: bool) -> pl.Expr:
        key = ("shift", id(contour), *(level.meta.output_name() for level in levels.values()))
        if family.kind == "reduction":
            levels = {band: formulas.REFERENCE_FLOOR[band] - level for band, level in levels.items()}
        shift = scope.sheet.once(key, lambda: formulas.curve_shift(scope.sheet.bind, contour, levels))
        value = formulas.rating(contour, shift, 10 if tenths else 1)
        if family.kind != "reduction":
            return value
        return settle((formulas.REFERENCE_FLOOR_FINE_RATING if tenths else formulas.REFERENCE_FLOOR_RATING) - value)

    return _Method(list(contour.levels), rate)


def _adapted(term: formulas.Term, in_thirds: bool) -> _Method:
    weights = term.thirds if in_thirds else term.octaves
    return _Method(
        list(weights),
        lambda levels, tenths: round_half_up(formulas.adapted_level(term.sign, weights, levels), 10 if tenths else 1),
    )


def _apply(scope: Scope, spectrum: str, method: _Method, tenths: bool, per_decibel: int = 10) -> Figure:
    sheet = scope.sheet
    cells = {
        band: sheet.once(("band", spectrum, band), partial(sheet.need, f"{spectrum}.{band}")) for band in method.bands
    }
    if not all(sheet.has(f"{spectrum}.{band}") for band in cells):
        return unknown(*(cell.remarks for cell in cells.values()), unit="dB")
    levels = {
        band: sheet.once(
            ("level", spectrum, band, per_decibel), partial(sheet.bind, round_half_up(cell.value, per_decibel))
        )
        for band, cell in cells.items()
    }
    return derived(sheet.bind, method.rate(levels, tenths), "dB", *cells.values())


def _from_spectrum(scope: Scope, family: Family, term: str | None, tenths: bool) -> Figure:
    """The rating, or the rating plus `term`, from thirds or from octaves as each product has them."""
    sheet, spectrum = scope.sheet, scope.sibling(family.spectrum)

    def make() -> Figure:
        def rated(in_thirds: bool) -> Figure:
            method = _adapted(TERMS[term], in_thirds) if term else _weighted(scope, family, in_thirds)
            return _apply(scope, spectrum, method, tenths)

        if family.kind == "reduction":
            return rated(True)
        octaves = rated(False)
        known = octaves.value.is_not_null()
        octaves = octaves.saying(note("{name} is rated from octave bands", known, name=spectrum))
        if term and not TERMS[term].octaves_verified:
            octaves = octaves.saying(note("the octave spectrum for {term} is unverified", known, term=term))
        return first(sheet.bind, [(sheet.in_thirds(spectrum), rated(True))], octaves)

    return sheet.once(("rated", spectrum, term, tenths), make)


def _correlated_u(scope: Scope, spectrum: str, method: _Method) -> Figure:
    """Half the difference between the ratings of X + u and X − u (ISO 12999-1, Annex B)."""
    bind = scope.sheet.bind
    bands = {band: scope.sheet.quantity(spectrum, band) for band in method.bands}
    high, low = (
        method.rate({band: bind(figure.value + sign * figure.u) for band, figure in bands.items()}, True)
        for sign in (1, -1)
    )
    u = derived(bind, (high - low).abs() / 2, "dB", *(figure.uncertainty for figure in bands.values()))
    return u.saying(basis("derived from the bands, taken as fully correlated"))


def _uncertain(scope: Scope, family: Family, figure: Figure, row: str | None, method: _Method) -> Figure:
    sheet, owners, spectrum = scope.sheet, _owners(scope, family), scope.sibling(family.spectrum)
    options = specific_u(scope, family.kind, owners)
    by_situation = tables.RATING_U.get(row or "", {})
    if all(sheet.has(f"{spectrum}.{band}") for band in method.bands):
        complete = ~any_of(~sheet.given(f"{spectrum}.{band}") for band in method.bands)
        own = bands_have_own_u(scope, spectrum, method.bands, owners)
        if own is not NEVER or not by_situation:
            options.append((complete & own if by_situation else complete, _correlated_u(scope, spectrum, method)))
    u = first(sheet.bind, options, tabulated_u(scope, by_situation, owners))
    # A rating and its sums share one spectrum, so they move together.
    return figure.with_u(scope.sibling(family.rating), u, INSULATION).but(steps=(10, math.inf))


def _whole_or_tenths(scope: Scope, family: Family, term: str | None, stated: Option) -> Figure:
    sheet, sources = scope.sheet, [scope.sibling(family.spectrum)]
    if sheet.supplied(*sources) is NEVER:
        return stated[1]
    whole = _from_spectrum(scope, family, term, False)
    clause = "ISO 717-1" if family.kind == "airborne" else "ISO 717-2"
    whole = whole.saying(
        step(
            "{name} = {value} dB ({clause})",
            whole.value.is_not_null(),
            name=scope.name,
            value=whole.value,
            clause=clause,
        )
    )
    figure = worked_out_or_stated(scope, whole, sources, 0.99, stated)
    if not scope.tenths:
        return figure
    fine = _from_spectrum(scope, family, term, True).value
    told = step("in steps of 0.1 dB, as used with an uncertainty: {value:1} dB", fine.is_not_null(), value=fine)
    return figure.but(value=sheet.bind(pl.coalesce(fine, figure.value))).saying(told)


def _rating(family: Family, scope: Scope) -> Figure:
    stated = as_stated(scope)
    if not scope.tenths:
        stated = stated.but(value=scope.sheet.bind((round_down if family.sign > 0 else round_up)(stated.value)))
    figure = _whole_or_tenths(scope, family, None, (scope.sheet.given(scope.name), stated))
    return _uncertain(scope, family, figure, family.kind, _weighted(scope, family, True))


def _stated_term(scope: Scope, families: Sequence[Family], term: str) -> Option:
    """A term from its own column, or from a rating written as `52 (−1; −4)`."""
    sheet, name = scope.sheet, scope.sibling(term)
    options: list[Option] = [(sheet.given(name), sheet.cell(name))]
    if (position := {"C": 0, "C_tr": 1, "C_I": 0}.get(term)) is not None:
        for rating in (scope.sibling(family.rating) for family in families):
            if sheet.has(rating):
                terms = sheet.rider(rating).str.extract_all(r"[-+]?\d+")
                value = sheet.bind(terms.list.get(position, null_on_oob=True).cast(pl.Float64))
                options.append((value.is_not_null(), Figure(value, "dB")))
    figure = first(sheet.bind, options, unknown(blank(term), unit="dB"))
    given = any_of(when for when, _figure in options)
    several = _several(scope, term) & (sheet.given(name) if len(families) == 1 else given)
    return given, first(sheet.bind, [(several, _ambiguous(term))], figure)


def _several(scope: Scope, term: str) -> pl.Expr:
    """Whether a product has more than one rating that the term could belong to."""
    names = [(scope.sibling(f.rating), scope.sibling(f.spectrum)) for f in FAMILIES if term in f.terms]
    present = [supplied for pair in names if (supplied := scope.sheet.supplied(*pair)) is not NEVER]
    return pl.sum_horizontal(present) > 1 if len(present) > 1 else NEVER


def _ambiguous(term: str) -> Figure:
    return unknown(invalid("{term} could belong to several ratings: give the sum, such as R_w+{term}", term=term))


def _sum(family: Family, term: str, scope: Scope) -> Figure:
    sheet, rating_name = scope.sheet, scope.sibling(family.rating)
    rating, (has_term, stated_term) = sheet.need(rating_name), _stated_term(scope, [family], term)
    in_parts = derived(sheet.bind, rating.value + stated_term.value, "dB", rating, stated_term)
    stated = first(sheet.bind, [(sheet.given(scope.name), as_stated(scope))], in_parts)
    if not scope.tenths:
        stated = stated.but(value=sheet.bind((round_down if family.sign > 0 else round_up)(stated.value)))
    is_stated = any_of([sheet.given(scope.name), NEVER if has_term is NEVER else sheet.given(rating_name) & has_term])
    figure = _whole_or_tenths(scope, family, term, (is_stated, stated))
    method = _adapted(TERMS[term], True)
    unrounded = method._replace(
        rate=lambda levels, _tenths: formulas.adapted_level(family.sign, TERMS[term].thirds, levels)
    )
    return _uncertain(scope, family, figure, term, unrounded)


def _term(scope: Scope) -> Figure:
    sheet, term = scope.sheet, scope.base
    families = [family for family in FAMILIES if term in family.terms]
    options: list[Option] = [(_several(scope, term), _ambiguous(term))]
    sources = [scope.sibling(family.spectrum) for family in families]
    for family, spectrum in zip(families, sources, strict=True):
        if (present := sheet.supplied(spectrum)) is not NEVER:
            both, rating = (_from_spectrum(scope, family, part, False) for part in (term, None))
            options.append((present, derived(sheet.bind, both.value - rating.value, "dB", both, rating)))
    figure = worked_out_or_stated(
        scope, first(sheet.bind, options, Figure()), sources, 0, _stated_term(scope, families, term)
    )
    lacking = no_u(term, Phrase("ISO 12999-1 gives one for the sum only, so compare the rating plus the term"))
    return figure.with_u(scope.name, first(sheet.bind, stated_u(sheet, scope.name), lacking), INSULATION)


def _covering_term(scope: Scope) -> Figure:
    """C_I,Δ (ISO 717-2, Annex A): the reference floor's C_I less that of the floor with the covering."""
    family, term = FAMILIES[-1], TERMS["C_I"]

    def rate(levels: Levels, _tenths: bool) -> pl.Expr:
        floor = {band: formulas.REFERENCE_FLOOR[band] - level for band, level in levels.items()}
        rating = formulas.REFERENCE_FLOOR_RATING - _weighted(scope, family, True).rate(levels, False)
        return formulas.REFERENCE_FLOOR_TERM - (_adapted(term, True).rate(floor, False) - rating)

    spectrum = scope.sibling(family.spectrum)
    figure = worked_out_or_stated(
        scope, _apply(scope, spectrum, _Method(formulas.RATED_THIRDS, rate), False), [spectrum]
    )
    return figure.with_u(
        scope.name, first(scope.sheet.bind, stated_u(scope.sheet, scope.name), no_u(scope.name)), INSULATION
    )


def _astm(family: Family, contour: Contour, standard: str, scope: Scope) -> Figure:
    sheet, spectrum = scope.sheet, scope.sibling(family.spectrum)

    def rate(levels: Levels, tenths: bool) -> pl.Expr:
        value = formulas.rating(contour, formulas.curve_shift(sheet.bind, contour, levels), 10 if tenths else 1)
        return value if contour.sign > 0 else formulas.IIC_ORIGIN - value

    method = _Method(list(contour.levels), rate)
    found = _apply(scope, spectrum, method, False, per_decibel=1)
    told = step(
        "{name} = {value} ({clause})", found.value.is_not_null(), name=scope.name, value=found.value, clause=standard
    )
    figure = worked_out_or_stated(scope, found.saying(told), [spectrum]).but(unit="")
    return _uncertain(scope, family, figure, None, method)


def _quantities() -> Iterator[Quantity]:
    hint = Phrase("leave the cell empty if nothing was measured")
    level = fields.positive("dB", 130, weighting="", hint=hint, parts=ATTRIBUTES)
    levels = {"airborne": level, "impact": level, "reduction": level.but(low=-20, high=90)}
    term_field = fields.number("dB", -40, 40, parts=fields.stated_uncertainty("dB", 20))
    for family in FAMILIES:
        band = levels[family.kind]
        rating = band.but(aliases=family.aliases, rider=r"\(\s*[-+]?\d{1,2}\s*(?:[;,]\s*[-+]?\d{1,2}\s*)?\)(?:\s*dB)?")
        sources = (family.spectrum,)
        yield Quantity(family.rating, family.symbol, rating, partial(_rating, family), sources, 0, has_tenths=True)
        for term in family.terms:
            name, symbol = f"{family.rating}+{term}", f"{family.symbol} + {_term_symbol(term)}"
            derive = partial(_sum, family, term)
            yield Quantity(name, symbol, level, derive, (family.rating, *sources), 0, has_tenths=True)
    for term in TERMS:
        names = tuple(name for f in FAMILIES if term in f.terms for name in (f.spectrum, f.rating))
        yield Quantity(term, _term_symbol(term), term_field, _term, names, 0)
    yield Quantity("C_I_Delta", "C_I,Δ", term_field, _covering_term, ("Delta_L",), 0)
    rated = fields.positive("", 110, hint=hint, parts=ATTRIBUTES)
    yield Quantity("STC", "STC", rated, partial(_astm, FAMILIES[0], formulas.STC_CONTOUR, "ASTM E413"), ("R",), 0)
    yield Quantity("IIC", "IIC", rated, partial(_astm, FAMILIES[4], formulas.IIC_CONTOUR, "ASTM E989"), ("L_n",), 0)
    for family in FAMILIES:
        band = levels[family.kind]
        field = fields.spectrum(ALL_THIRDS, band, aliases=family.spectrum_aliases)
        yield Quantity(family.spectrum, family.spectrum_symbol, field, partial(_band, family), octaves_too=True)


def _term_symbol(term: str) -> str:
    """`C_tr_50_5000` as C_tr,50–5000."""
    words = term.split("_")[1:]
    index = [word for word in words if not word.isdigit()] + ["–".join(word for word in words if word.isdigit())]
    return "_".join(filter(None, ["C", ",".join(filter(None, index))]))


QUANTITIES = tuple(_quantities())
