"""Sound insulation from the levels in two rooms: in the laboratory (ISO 10140) and in the field (ISO 16283)."""

from collections.abc import Sequence

import polars as pl

from compliance.acoustics.curves import energy
from compliance.acoustics.sound_power import background_correction
from compliance.core.rounding import round_half_up, settle

REFERENCE_TIME = 0.5  # T0 in s
REFERENCE_AREA = 10.0  # A0 in m²
NEGLIGIBLE_BACKGROUND_DISTANCE = {"laboratory": 15.0, "field": 10.0}  # dB
FACADE_CORRECTION = {"loudspeaker": 1.5, "traffic": 3.0}  # dB (ISO 16283-3, 3.12 and 3.13)
LOW_BANDS = (50, 63, 80)
FEWEST_CORNERS = 4
# These three are not confirmed by any source that could be read.
USUAL_POSITIONS = 10  # five microphone positions for each of two loudspeaker positions
USUAL_TAPPING_POSITIONS = 4
USUAL_DECAYS = 6
_LIMIT_OF_MEASUREMENT = 6.0
LARGEST_CORRECTION = 1.3  # dB, at the limit of measurement
_SMALL_ROOM = 25  # m³


def is_at_the_limit(distance: pl.Expr) -> pl.Expr:
    """Whether a level `distance` dB above the background is at the limit of measurement."""
    return settle(distance) <= _LIMIT_OF_MEASUREMENT


def correction_for_background(distance: pl.Expr, negligible: pl.Expr) -> pl.Expr:
    """What is taken off the receiving room's level, in dB (ISO 10140-4, 4.3; ISO 16283-1, 9.2)."""
    return (
        pl.when(settle(distance) >= negligible)
        .then(0.0)
        .when(is_at_the_limit(distance))
        .then(LARGEST_CORRECTION)
        .otherwise(background_correction(distance))
    )


def is_small(volume: pl.Expr) -> pl.Expr:
    """Whether a room needs the low-frequency procedure (ISO 16283-1, 8.1): under 25 m³, once rounded."""
    return round_half_up(volume) < _SMALL_ROOM


def with_corners(level: pl.Expr, corner: pl.Expr) -> pl.Expr:
    """The low-frequency level of a small room (ISO 16283-1, 8.5), from its mean and its loudest corner."""
    return 10 * ((energy(corner) + 2 * energy(level)) / 3).log10()


def energy_mean(levels: Sequence[pl.Expr]) -> pl.Expr:
    """The energy mean of those levels that are known."""
    return 10 * pl.mean_horizontal(energy(level) for level in levels).log10()


def mean_difference(differences: Sequence[pl.Expr]) -> pl.Expr:
    """The level difference for several loudspeaker positions (ISO 16283-1, 6): the mean of what is transmitted."""
    return -energy_mean([-difference for difference in differences])
