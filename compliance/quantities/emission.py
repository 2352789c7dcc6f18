"""Noise emission quantities: sound power, and sound pressure at the work station."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import polars as pl

from compliance.acoustics.bands import ALL_OCTAVES, ALL_THIRDS
from compliance.acoustics.curves import energy
from compliance.acoustics.sound_power import A_WEIGHTING
from compliance.core.language import Phrase
from compliance.core.plan import NEVER, any_of, both, total
from compliance.core.remarks import blank, group, missing, note, step
from compliance.quantities import emission_u, fields, microphones, work_station
from compliance.quantities.evidence import STATED, Bounds, Evidence, any_flaw, read_cell
from compliance.quantities.fields import Field
from compliance.quantities.figure import Figure, extremes
from compliance.quantities.quantity import FIRST_RELEASE, Better, Companion, Quantity, Source, Spectrum
from compliance.quantities.scope import Scope
from compliance.quantities.u_sources import stated_u
from compliance.uncertainty.coverage import EMISSION
from compliance.uncertainty.emission import POWER_METHODS, PRESSURE_METHODS

_HINT = Phrase("leave the cell empty if nothing was measured, and write a level in bels as 8.4 B")
# No machine is quieter than 12 dB, and below that a figure is most likely a blank or in bels.
POWER_LEVEL = fields.number("dB", 12, 170, open_low=True, weighting="A", power=True, hint=_HINT)
PRESSURE_LEVEL = fields.positive("dB", 160, weighting="A", hint=_HINT)
LEVEL_ROUNDING = 0.5  # levels are often stated in whole decibels
_SHORT = Phrase("the spectrum does not span the octaves 125 to 8000 Hz, so L_WA from it is only a lower bound")
_THREE_THIRDS = 10 * math.log10(3)
_MICROPHONE_BANDS = f"{microphones.ROOT}.L_p"
_WEIGHTED_BANDS = f"L_WA.{fields.BY_BAND}"


def _mean_of_units(scope: Scope) -> Evidence | None:
    """The mean of several machines. Never that of the repeats, which may be pressure levels."""
    units = scope.row.readings(f"{scope.name}.units")
    if not units.items:
        return None
    remark = note("`{name}` is the mean of {n} machines; u leaves out their spread", name=scope.name, n=units.count)
    return Evidence(
        Figure(units.mean, "dB", group(units.remarks, remark)), units.is_filled, units.flaw, has_inputs=units.is_filled
    )


def _without_its_weighting(scope: Scope) -> Evidence | None:
    """L_W in one band, from a band that is A-weighted already."""
    name = f"{scope.sibling(_WEIGHTED_BANDS)}.{scope.band}"
    weighting = A_WEIGHTING[scope.band or 0]
    cell = scope.row.cell(name)
    value = scope.row.bind(cell.value - weighting)
    working = step(
        "`{name}` = {weighted} dB(A) − ({weighting}) = {value} dB",
        name=scope.full,
        weighted=cell.value,
        weighting=weighting,
        value=value,
    )
    return read_cell(scope, name, cell.but(value=value).saying(working))


@dataclass(frozen=True, eq=False)
class _PowerSpectrum:
    """The bands of L_W that each product has."""

    scope: Scope  # of L_WA
    names: Sequence[str]  # L_W, and what it can be worked out from
    bands: Mapping[int, Evidence]
    in_thirds: pl.Expr
    lowest: pl.Expr  # the first and the last band that a product has
    highest: pl.Expr

    @property
    def figures(self) -> dict[int, Figure]:
        return {band: evidence.figure for band, evidence in self.bands.items()}

    def has(self, band: int) -> pl.Expr:
        return self.bands[band].has_inputs if band in self.bands else NEVER

    def in_any_band(self, condition: Callable[[Figure], pl.Expr]) -> pl.Expr:
        return any_of(both(self.has(band), condition(figure)) for band, figure in self.figures.items())

    def a_weighted(self, level: Callable[[Evidence], pl.Expr]) -> pl.Expr:
        """The A-weighted sum (ISO 3744, Annex E) of `level` in the bands that a product has; unknown if one is."""
        bind = self.scope.row.bind
        energies = (
            pl.when(self.has(band)).then(energy(level(evidence) + A_WEIGHTING[band])).otherwise(0.0)
            for band, evidence in self.bands.items()
        )
        summed = bind(total(energies))
        return bind(pl.when(summed > 0).then(10 * summed.log10()))

    def gaps(self) -> dict[int, pl.Expr]:
        """Where each band is empty between two that are not."""
        gaps = {}
        for band in ALL_THIRDS:
            is_expected = (self.lowest < band) & (self.highest > band) & (self.in_thirds | (band in ALL_OCTAVES))
            gaps[band] = self.scope.row.bind((is_expected & ~self.has(band)).fill_null(False))
        return gaps

    def is_short(self) -> pl.Expr:
        """Where the bands do not span the octaves from 125 to 8000 Hz."""
        scope = self.scope
        # The intensity methods end at 6300 Hz by design.
        _has_method, method = scope.row.attribute("method", scope.name, scope.sibling("L_W"), "")
        intensity = method.value.cast(pl.String).str.starts_with("ISO 9614").fill_null(False)
        top_third = pl.when(intensity).then(6300).otherwise(10000)
        top = pl.when(self.in_thirds).then(top_third).when(intensity).then(4000).otherwise(8000)
        return (self.lowest > pl.when(self.in_thirds).then(100).otherwise(125)) | (self.highest < top)

    def at_least(self) -> pl.Expr:
        """What the bands that are there add up to, whatever the others hold."""
        silent = pl.lit(-math.inf)
        return self.a_weighted(lambda band: pl.coalesce(band.figure.highest, band.bounds().at_least, silent))

    def proven(self) -> pl.Expr:
        """The sum of the bands that are no mere upper bounds."""
        return self.a_weighted(
            lambda band: pl.when(band.figure.may_be_lower).then(-math.inf).otherwise(band.figure.value)
        )


def _read_spectrum(scope: Scope, L_W: Scope) -> _PowerSpectrum:
    row = scope.row
    names = [L_W.name, *L_W.makings]
    bands = {band: each.evidence for band, each in scope.related_bands("L_W", L_W.bands).items()}
    frequencies = [pl.when(evidence.has_inputs).then(band) for band, evidence in bands.items()]
    return _PowerSpectrum(
        scope,
        names,
        bands,
        in_thirds=row.in_thirds(*names),
        lowest=row.bind(pl.min_horizontal(frequencies)),
        highest=row.bind(pl.max_horizontal(frequencies)),
    )


def _sum_of_bands(scope: Scope) -> Evidence | None:
    """L_WA from L_W."""
    L_W = scope.related("L_W")
    present = scope.has_evidence_of("L_W")
    if not L_W or present is NEVER:
        return None
    spectrum = _read_spectrum(scope, L_W)
    bands = spectrum.bands.values()
    flaw = any_flaw(band.flaw for band in bands)
    return Evidence(
        _with_rival_sums(scope, spectrum, _weighted_sum(spectrum, L_W.name)),
        present,
        flaw._replace(where=scope.row.bind(flaw.where)),
        lambda: Bounds(at_least=spectrum.at_least()),
        has_inputs=present,
        has_raw_data=any_of(band.has_raw_data for band in bands),
        uses_assumption=any_of(band.uses_assumption for band in bands),
    )


def _weighted_sum(spectrum: _PowerSpectrum, name: str) -> Figure:
    """The A-weighted sum of the spectrum `name`. A gap leaves it unknown, and a short range makes it a lower bound."""
    bind = spectrum.scope.row.bind
    gaps = spectrum.gaps()
    summed = spectrum.a_weighted(lambda band: band.figure.value)
    value = bind(pl.when(~any_of(gaps.values())).then(summed))
    short = bind(value.is_not_null() & spectrum.is_short())
    may_be_lower = bind(spectrum.in_any_band(lambda figure: figure.may_be_lower))
    may_be_higher = spectrum.in_any_band(lambda figure: figure.may_be_higher)
    remarks = group(
        *(group(figure.remarks, when=spectrum.has(band)) for band, figure in spectrum.figures.items()),
        *(blank(f"{name}.{band}", gap) for band, gap in gaps.items()),
        note(_SHORT, short),
        missing(_SHORT, short),
        step(
            "L_WA = {value:2} dB, the A-weighted sum of the bands {low} to {high} Hz",
            value.is_not_null(),
            value=value,
            low=spectrum.lowest,
            high=spectrum.highest,
        ),
    )
    return Figure(
        value,
        "dB",
        remarks,
        may_be_lower=may_be_lower,
        may_be_higher=bind(any_of([short, may_be_higher])),
        lower_by=None if may_be_lower is NEVER else bind(value - spectrum.proven()),
    )


def _with_rival_sums(scope: Scope, spectrum: _PowerSpectrum, figure: Figure) -> Figure:
    """The sums of the bands' rivals, and that of a row whose octaves may be thirds with blanks between them."""
    rivals = []
    if any(band.rivals for band in spectrum.figures.values()):
        rivals.append(spectrum.a_weighted(lambda band: band.figure.lowest))
        rivals.append(spectrum.a_weighted(lambda band: band.figure.highest))
    unclear = scope.row.octaves_under_thirds(*spectrum.names)
    if unclear is not NEVER:
        as_thirds = figure.value + _THREE_THIRDS
        rivals.append(pl.when(unclear).then(as_thirds).otherwise(figure.value))
        figure = figure.saying(
            note(
                "the bands are read as octaves, giving {value:1} dB; if they are thirds with blanks between them, "
                "`{name}` is about {thirds:1} dB",
                unclear & figure.value.is_not_null(),
                name=scope.name,
                value=figure.value,
                thirds=as_thirds,
            )
        )
    return figure.but(rivals=extremes(scope.row.bind, figure.value, *rivals)) if rivals else figure


_ONE_OF_THE_POWER_METHODS = "ISO 3741–3747 / ISO 9614"
_ONE_OF_THE_PRESSURE_METHODS = "ISO 11201 / ISO 11202 / ISO 11204"


def _level(name: str, symbol: str, field: Field, kind: emission_u.Kind, **description: Any) -> Quantity:
    """A measured emission level, whose u follows ISO 5114-1."""
    return Quantity(
        name,
        symbol,
        field,
        since=FIRST_RELEASE,
        tolerance=LEVEL_ROUNDING,
        better=Better.LOWER,
        u_sources=(stated_u, partial(emission_u.sources, kind)),
        standard_u=partial(emission_u.reproducibility, kind),
        coverage=EMISSION,
        companions=(Companion(kind.K),) if kind.K else (),
        asks_for=("method", "sigma_omc"),
        standards=(_ONE_OF_THE_POWER_METHODS if (field.band or field).power else _ONE_OF_THE_PRESSURE_METHODS,),
        attribute=partial(emission_u.attribute, kind),
        **description,
    )


def _with_bands(level: Field) -> Field:
    """The level's field, with a part that holds its A-weighted bands."""
    bands = fields.spectrum(ALL_THIRDS, level.but(low=-50, open_low=False, parts={}, hint=""))
    return level.but(parts={**level.parts, fields.BY_BAND: bands})


def _single_field(level: Field) -> Field:
    """The level's field, with its attributes and the list of the levels of several machines."""
    return level.but(parts={**emission_u.attributes(level), "units": fields.listed(level)})


_BAND = fields.positive("dB", 180, weighting="", power=True, hint=_HINT)
_UNITS = Source(Phrase("the mean of its units"), _mean_of_units)
_MICROPHONES = Phrase("the microphones")
_WORK_STATION = Phrase("the readings at the work station")

QUANTITIES = (
    _level(
        "L_WA",
        "L_WA",
        _with_bands(_single_field(POWER_LEVEL)),
        emission_u.Kind(POWER_METHODS, shares_with="L_W", K="K_WA", spectrum="L_W"),
        sources=(
            Source(Phrase("its bands"), _sum_of_bands, ("L_W",)),
            Source(_MICROPHONES, microphones.sound_power, (f"{microphones.ROOT}.L_pA",)),
            STATED,
            _UNITS,
        ),
        headline=True,
    ),
    _level(
        "L_pA",
        "L_pA",
        _single_field(PRESSURE_LEVEL),
        emission_u.Kind(PRESSURE_METHODS, K="K_pA", at_a_work_station=True),
        sources=(Source(_WORK_STATION, work_station.emission_level, (work_station.READINGS,)), STATED, _UNITS),
        headline=True,
    ),
    _level(
        "L_pCpeak",
        "L_pC,peak",
        _single_field(PRESSURE_LEVEL.but(high=190, weighting="C")),
        emission_u.Kind(PRESSURE_METHODS, tabulated=False),
        sources=(Source(_WORK_STATION, work_station.peak_level, (work_station.PEAKS,)), STATED, _UNITS),
        headline=True,
    ),
    _level(
        "L_W",
        "L_W",
        fields.spectrum(ALL_THIRDS, _BAND.but(parts=emission_u.attributes(_BAND))),
        emission_u.Kind(POWER_METHODS, shares_with="L_WA"),
        sources=(
            Source(_MICROPHONES, microphones.sound_power, (_MICROPHONE_BANDS,)),
            STATED,
            Source(Phrase("its A-weighted band"), _without_its_weighting, (_WEIGHTED_BANDS,)),
        ),
        spectrum=Spectrum((125, 8000), octaves_too=True, weighted_as="L_WA", family="sound_power"),
    ),
)
