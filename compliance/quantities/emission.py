"""Noise emission quantities: sound power, and sound pressure at the work station."""

from collections.abc import Callable, Sequence

import polars as pl

from compliance.acoustics.bands import ALL_OCTAVES, ALL_THIRDS
from compliance.acoustics.curves import energy
from compliance.acoustics.sound_power import A_WEIGHTING
from compliance.core.language import Phrase
from compliance.core.plan import NEVER, any_of
from compliance.core.remarks import blank, group, missing, note, step
from compliance.quantities import fields, microphones
from compliance.quantities.emission_u import attributes, with_emission_u
from compliance.quantities.fields import Field
from compliance.quantities.figure import Figure, Option, first, select
from compliance.quantities.sheet import Quantity, Scope
from compliance.quantities.stated import as_stated, worked_out_or_stated
from compliance.uncertainty.emission import POWER_METHODS, PRESSURE_METHODS, Method

_HINT = Phrase("leave the cell empty if nothing was measured, and write a level in bels as 8.4 B")
# No machine is quieter than 12 dB, and below that a figure is most likely a blank or in bels.
POWER_LEVEL = fields.number("dB", 12, 170, open_low=True, weighting="A", power=True, hint=_HINT)
PRESSURE_LEVEL = fields.positive("dB", 160, weighting="A", hint=_HINT)
_SHORT = Phrase("the spectrum does not span the octaves 125 to 8000 Hz, so L_WA from it is only a lower bound")


def _single_level(scope: Scope) -> Option:
    """The stated level, else the mean of several machines. Never that of the repeats, which may be pressure levels."""
    sheet = scope.sheet
    units = sheet.readings(f"{scope.name}.units")
    options = [(sheet.given(scope.name), as_stated(scope))]
    if units.items:
        told = note("{name} is the mean of {n} machines; u leaves out their spread", name=scope.name, n=units.count)
        options.append((units.given, Figure(units.mean, "dB", group(units.remarks, told))))
    if len(options) == 1:
        return options[0]
    return sheet.bind(any_of(when for when, _figure in options)), first(sheet.bind, options, options[0][1])


def _band_power(scope: Scope) -> Figure:
    sheet = scope.sheet
    figure = sheet.need(scope.full).but(unit="dB")
    if microphones.present(sheet, scope.sibling(microphones.ROOT), "L_p") is not NEVER:
        worked_out = microphones.sound_power(sheet, scope.band)
        stated = (sheet.given(scope.full), figure)
        figure = worked_out_or_stated(scope, worked_out, [f"{microphones.ROOT}.L_p"], 0.5, stated)
    return with_emission_u(scope, figure, POWER_METHODS, "L_WA")


def _a_weighted(scope: Scope, spectra: Sequence[str]) -> Figure:
    """L_WA from the bands (ISO 3744, Annex E). A gap leaves it unknown; a short range makes it a lower bound."""
    sheet, bind = scope.sheet, scope.sheet.bind
    offered = sorted({band for name in spectra for band in sheet.bands(name)})
    given = {band: sheet.supplied(*(f"{name}.{band}" for name in spectra)) for band in ALL_THIRDS}
    in_thirds = sheet.in_thirds(*spectra)
    lowest, highest = (
        bind(extreme(pl.when(given[band]).then(band) for band in offered))
        for extreme in (pl.min_horizontal, pl.max_horizontal)
    )
    gaps = {
        band: bind(~given[band] & (lowest < band) & (highest > band) & (in_thirds | (band in ALL_OCTAVES)))
        for band in ALL_THIRDS
    }
    parts = {band: scope.related("L_W", band) for band in offered}
    bands = [select(bind, [(given[band], part)]) for band, part in parts.items()]
    unusable = any_of([*gaps.values(), *(given[band] & part.value.is_null() for band, part in parts.items())])
    summed = pl.sum_horizontal(energy(part.value + A_WEIGHTING[band]) for band, part in parts.items())
    value = bind(pl.when(~unusable & (summed > 0)).then(10 * summed.log10()))
    # The intensity methods end at 6300 Hz by design.
    _given, method = sheet.attribute("method", scope.name, scope.sibling("L_W"), "")
    intensity = method.value.cast(pl.String).str.starts_with("ISO 9614").fill_null(False)
    top_third = pl.when(intensity).then(6300).otherwise(10000)
    top = pl.when(in_thirds).then(top_third).when(intensity).then(4000).otherwise(8000)
    short = bind(value.is_not_null() & ((lowest > pl.when(in_thirds).then(100).otherwise(125)) | (highest < top)))
    return Figure(
        value,
        "dB",
        group(
            *(band.remarks for band in bands),
            *(blank(f"{spectra[0]}.{band}", gap) for band, gap in gaps.items()),
            note(_SHORT, short),
            missing(_SHORT, short),
            step(
                "L_WA = {value:2} dB, the A-weighted sum of the bands {low} to {high} Hz",
                value.is_not_null(),
                value=value,
                low=lowest,
                high=highest,
            ),
        ),
        may_be_lower=bind(any_of(band.may_be_lower for band in bands)),
        may_be_higher=bind(any_of([short, *(band.may_be_higher for band in bands)])),
    )


def _sound_power(scope: Scope) -> Figure:
    sheet = scope.sheet
    is_stated, figure = _single_level(scope)
    room = scope.sibling(microphones.ROOT)
    if (measured := microphones.present(sheet, room, "L_pA")) is not NEVER:
        worked_out = microphones.sound_power(sheet, None)
        figure = worked_out_or_stated(scope, worked_out, [f"{room}.L_pA"], 0.5, (is_stated, figure))
        is_stated = is_stated | measured
    spectra = [scope.sibling("L_W"), f"{room}.L_p"]
    if any(sheet.bands(name) for name in spectra):
        summed = _a_weighted(scope, spectra)
        # Part of a spectrum cannot overrule a stated level that is higher.
        yields = (summed.may_be_higher & ~summed.may_be_lower & (summed.value <= figure.value + 0.5)).fill_null(False)
        summed = first(sheet.bind, [(yields, Figure())], summed)
        figure = worked_out_or_stated(scope, summed, spectra, 0.5, (is_stated, figure))
    return with_emission_u(scope, figure, POWER_METHODS, "L_W")


def _pressure(methods: Sequence[Method]) -> Callable[[Scope], Figure]:
    return lambda scope: with_emission_u(scope, _single_level(scope)[1], methods)


def _measurand(level: Field, *aliases: str) -> Field:
    return level.but(parts={**attributes(level), "units": fields.listed(level)}, aliases=aliases)


_BAND = fields.positive("dB", 180, weighting="", power=True, hint=_HINT)

QUANTITIES = (
    Quantity(
        "L_WA",
        "L_WA",
        _measurand(POWER_LEVEL, "sound power level", "A-weighted sound power level", "measured sound power level"),
        _sound_power,
        ("L_W", microphones.ROOT),
    ),
    Quantity("L_pA", "L_pA", _measurand(PRESSURE_LEVEL, "emission sound pressure level"), _pressure(PRESSURE_METHODS)),
    Quantity("L_pCpeak", "L_pC,peak", _measurand(PRESSURE_LEVEL.but(high=190, weighting="C")), _pressure(())),
    Quantity(
        "L_W",
        "L_W",
        fields.spectrum(ALL_THIRDS, _BAND.but(parts=attributes(_BAND))),
        _band_power,
        (microphones.ROOT,),
        octaves_too=True,
    ),
)
