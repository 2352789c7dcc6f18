"""Sound power in a reverberation room (ISO 3741:2010) and in a free-field room (ISO 3745:2012)."""

import polars as pl

from compliance.acoustics.bands import thirds
from compliance.acoustics.sound_power import background_correction
from compliance.core.rounding import settle

NEGLIGIBLE_BACKGROUND_DISTANCE = 15  # dB; K1 is nil from here on, and not only above as in ISO 3744

REVERBERATION_BANDS = thirds(100, 10000)
FEWEST_ROOM_POSITIONS = 6
LARGEST_DEVIATION = 1.5  # dB, over the positions
LIVE_BELOW = 6300  # Hz; in lower bands T must exceed V/S
_LEAST_VOLUMES = {100: 200, 125: 150, 160: 100}  # m³, by band
_LEAST_VOLUME_ABOVE = 70

# These two are not confirmed by any source that could be read.
FEWEST_SPHERE_POSITIONS = 20
POSITIONS_FOR_A_WIDE_RANGE = 40


def least_background_distance(band: int) -> int:
    """How many dB the background must lie below each position's level. Closer, the band is an upper bound."""
    return 10 if 250 <= band <= 5000 else 6


def position_correction(distance: pl.Expr, band: int) -> pl.Expr:
    """K1 of one position (ISO 3741, 9.1.2; ISO 3745, 9.4.2), held at its value for the least distance."""
    held = distance.clip(lower_bound=least_background_distance(band))
    return pl.when(settle(distance) >= NEGLIGIBLE_BACKGROUND_DISTANCE).then(0.0).otherwise(background_correction(held))


def least_volume(band: int) -> int:
    """The smallest room in m³ that serves for a band without a qualification of its own (ISO 3741, 5.2)."""
    return _LEAST_VOLUMES.get(band, _LEAST_VOLUME_ABOVE)


def speed_of_sound(temperature: pl.Expr) -> pl.Expr:
    """c in m/s (ISO 3741, 9.1.4), from °C."""
    return 20.05 * (273 + temperature).sqrt()


def absorption_area(volume: pl.Expr, reverberation_time: pl.Expr, c: pl.Expr) -> pl.Expr:
    """A in m² (ISO 3741, 9.1.4)."""
    return 55.26 * volume / (c * reverberation_time)


def air_term(absorption: pl.Expr, room_surface: pl.Expr) -> pl.Expr:
    """4.34·A/S in dB (ISO 3741, 9.1.4), which allows for the absorption of the air."""
    return 4.34 * absorption / room_surface


def boundary_term(room_surface: pl.Expr, volume: pl.Expr, c: pl.Expr, band: int) -> pl.Expr:
    """10 lg(1 + S·c / 8·V·f) in dB (ISO 3741, 9.1.4): the energy near the walls, which the microphones miss."""
    return 10 * (1 + room_surface * c / (8 * volume * band)).log10()


def air_absorption_correction(attenuation: pl.Expr, radius: pl.Expr) -> pl.Expr:
    """C3 in dB (ISO 3745, 9.5), from the air's attenuation in dB/m and the radius in m."""
    on_the_way = attenuation * radius
    return on_the_way * (1.0053 - 0.0012 * on_the_way) ** 1.6
