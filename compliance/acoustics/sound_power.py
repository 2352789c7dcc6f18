"""Sound power from an enveloping surface (ISO 3744:2010, ISO 3746:2010), and A-weighting."""

import math
from dataclasses import dataclass

import polars as pl

from compliance.acoustics.bands import ALL_THIRDS, by_band
from compliance.acoustics.curves import energy
from compliance.core.rounding import settle

# ISO 3744, Annex E up to 10 kHz; IEC 61672-1 above.
A_WEIGHTING = by_band(
    ALL_THIRDS,
    "-30.2 -26.2 -22.5 -19.1 -16.1 -13.4 -10.9 -8.6 -6.6 -4.8 -3.2 -1.9 -0.8 0.0 0.6 1.0 1.2 1.3 1.2 1.0 0.5 "
    "-0.1 -1.1 -2.5 -4.3 -6.6 -9.3",
)


@dataclass(frozen=True)
class SurfaceMethod:
    """The limits of one method. A background's distance is how many dB it lies below the measured level."""

    least_background_distance: float  # closer than this, K1 is capped and the result is an upper bound
    negligible_background_distance: float
    largest_K2: float
    hemisphere_positions: tuple[int, int, int]  # on one, two and three reflecting planes
    box_positions: int  # on one plane


SURFACE_METHODS = {
    "ISO 3744": SurfaceMethod(6, 15, 4, (10, 5, 3), 9),
    "ISO 3746": SurfaceMethod(3, 10, 7, (4, 3, 3), 4),
}
WIDEST_RANGE = 10  # dB between the A-weighted levels at the positions, beyond which ISO 3744 asks for more of them


def background_correction(distance: pl.Expr) -> pl.Expr:
    """K1 (ISO 3744, 8.2.3) for a level that lies `distance` dB above the background."""
    return -10 * (1 - energy(-distance)).log10()


def capped_background_correction(distance: pl.Expr, least: pl.Expr, negligible: pl.Expr) -> pl.Expr:
    """K1 within a method's limits: nil far above the background, capped close to it."""
    capped = pl.when(distance < least).then(least).otherwise(distance)
    return pl.when(settle(distance) > negligible).then(0.0).otherwise(background_correction(capped))


def environmental_correction(surface: pl.Expr, absorption_area: pl.Expr) -> pl.Expr:
    """K2 (ISO 3744, Annex A), from the measurement surface and the room's absorption area in m²."""
    return 10 * (1 + 4 * surface / absorption_area).log10()


def room_absorption(volume: pl.Expr, reverberation_time: pl.Expr) -> pl.Expr:
    """A room's equivalent absorption area A in m² (ISO 3744, Annex A)."""
    return 0.16 * volume / reverberation_time


def hemisphere_area(radius: pl.Expr, planes: pl.Expr) -> pl.Expr:
    """S in m² (ISO 3744, 7.2.3): a hemisphere, halved by each further reflecting plane."""
    return 4 * math.pi * radius**2 / pl.lit(2.0).pow(planes)


def box_area(length: pl.Expr, width: pl.Expr, height: pl.Expr, distance: pl.Expr, planes: pl.Expr) -> pl.Expr:
    """S in m² (ISO 3744, 7.2.4); a single wall runs along the length."""
    long_sides = pl.when(planes == 1).then(2).otherwise(1)
    ends = pl.when(planes == 3).then(1).otherwise(2)
    x, y, z = length + ends * distance, width + long_sides * distance, height + distance
    return x * y + long_sides * x * z + ends * y * z


def pressure_at(altitude: pl.Expr) -> pl.Expr:
    """Static pressure in kPa (ISO 3744, Annex G)."""
    return 101.325 * (1 - 2.2560e-5 * altitude) ** 5.2553


def radiation_correction(pressure: pl.Expr, temperature: pl.Expr, zero_celsius: float = 273.15) -> pl.Expr:
    """C2 (ISO 3744, Annex G), from kPa and °C."""
    return -10 * (pressure / 101.325).log10() + 15 * ((zero_celsius + temperature) / 296).log10()


def meteorological_correction(pressure: pl.Expr, temperature: pl.Expr, zero_celsius: float = 273.15) -> pl.Expr:
    """C1 + C2 (ISO 3744, Annex G), which refer a level to 101.325 kPa and 23 °C. ISO 3745 takes 0 °C as 273 K."""
    C1 = -10 * (pressure / 101.325).log10() + 5 * ((zero_celsius + temperature) / 314).log10()
    return C1 + radiation_correction(pressure, temperature, zero_celsius)
