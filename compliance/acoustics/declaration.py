"""Declared noise emission values and their verification (ISO 4871, ISO 7574-4)."""

import math

import polars as pl

from compliance.core.rounding import round_half_up

ONE_SIDED_95 = 1.645
_BATCH_QUANTILE = 1.514  # 6.5 % of a batch may exceed the declared value
SIMPLE_BATCH_FACTOR = 1.5
USUAL_SAMPLE = 3


def single_number(level: pl.Expr, K: pl.Expr) -> pl.Expr:
    """The declared single-number value L_d (ISO 4871, 3.15): the level plus K, rounded once."""
    return round_half_up(level + K)


def dual_number(level: pl.Expr, K: pl.Expr) -> pl.Expr:
    """What a dual-number declaration (ISO 4871, 3.16) is verified against: each part rounded."""
    return round_half_up(level) + round_half_up(K)


def acceptability_constant(sample: pl.Expr) -> pl.Expr:
    """k of single sampling (ISO 7574-4): a batch is verified if its mean is at most L_d − k·σ_M."""
    return _BATCH_QUANTILE - ONE_SIDED_95 / sample.sqrt()


def batch_allowance(sigma_t: pl.Expr, sigma_M: pl.Expr) -> pl.Expr:
    """The K with which a sample of three is accepted 95 times in 100 (follows from ISO 7574-4's plan)."""
    sample = pl.lit(float(USUAL_SAMPLE))
    return acceptability_constant(sample) * sigma_M + ONE_SIDED_95 * sigma_t / sample.sqrt()


def chance_of_verification(declared: pl.Expr, mean: pl.Expr, sigma_M: pl.Expr, deviation: pl.Expr) -> pl.Expr:
    """How often a sample of three verifies a declared value, if the sample's mean has this `deviation` about `mean`."""
    threshold = declared - acceptability_constant(pl.lit(float(USUAL_SAMPLE))) * sigma_M
    return (0.5 * ((mean - threshold) / (deviation * math.sqrt(2))).erfc()).fill_nan(None)


def level_verified_95_times(mean: pl.Expr, sigma_M: pl.Expr, deviation: pl.Expr) -> pl.Expr:
    """The declared value for which `chance_of_verification` is 95 %."""
    return mean + acceptability_constant(pl.lit(float(USUAL_SAMPLE))) * sigma_M + ONE_SIDED_95 * deviation


def deviation_between_laboratories(biases: tuple[pl.Expr, pl.Expr], scatter: pl.Expr, units: pl.Expr) -> pl.Expr:
    """The standard deviation of an authority's mean of three units less a maker's mean of `units` (JCGM 100, 5.1.2).

    Each laboratory has a bias of its own, and each unit's result the `scatter` of production and mounting.
    """
    return (biases[0] ** 2 + biases[1] ** 2 + scatter**2 * (1 / units + 1 / USUAL_SAMPLE)).sqrt()
