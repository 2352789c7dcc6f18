"""The local environmental correction K3 of an emission sound pressure level (ISO 11202:2010, ISO 11204:2010)."""

import math

import polars as pl

from compliance.acoustics.curves import energy
from compliance.acoustics.sound_power import environmental_correction

LARGEST_K3 = 7.0
LARGEST_K3_OF_GRADE_2 = 4.0
NEGLIGIBLE_BACKGROUND_DISTANCE = 15.0
LEAST_BACKGROUND_DISTANCE = {1: 10.0, 2: 6.0, 3: 3.0}  # dB, by grade; that of grade 1 is unverified
LARGEST_K2_IN_A_FREE_FIELD = 2.0  # of ISO 11201; unverified
_LEAST_RATIO = 0.2


def near_a_dominant_source(distance: pl.Expr, absorption_area: pl.Expr) -> pl.Expr:
    """K3 by method A.1 of ISO 11202, for one small source at `distance` metres from the work station."""
    return environmental_correction(2 * math.pi * distance**2, absorption_area)


def direct_share(K2: pl.Expr, directivity: pl.Expr) -> pl.Expr:
    """z (ISO 11202, A.2; ISO 11204, A.1). It is negative where the work station is screened from the machine."""
    return 1 - (1 - energy(-K2)) * energy(-directivity)


def from_direct_share(z: pl.Expr) -> pl.Expr:
    """K3 from z (ISO 11202, A.2; ISO 11204, A.1): −10 lg z, within 0 and 7 dB."""
    return pl.when(z <= _LEAST_RATIO).then(LARGEST_K3).when(z >= 1).then(0.0).otherwise(-10 * z.log10())
