"""The global risks of a production run that is tested unit by unit (JCGM 106:2012, 9.5).

They hold for a stable process, and for errors of measurement that are normal, unbiased and independent between units.
"""

import math
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import optimize, special

_Numbers = NDArray[np.float64]

_WIDEST_SCORE = 8.0  # beyond this many standard deviations lie 6 in 10¹⁶
_SCORES = np.linspace(-_WIDEST_SCORE, _WIDEST_SCORE, 17)
_ROUND_A_LIMIT = np.array([-8.0, -4, -2, 0, 2, 4, 8])  # in u; the chance of acceptance changes only here
_NODES_PER_PIECE = 16


class Interval(NamedTuple):
    lower: float = -math.inf
    upper: float = math.inf

    def narrowed(self, guard_band: float) -> "Interval":
        """With each limit moved inwards, or outwards for a negative guard band."""
        return Interval(self.lower + guard_band, self.upper - guard_band)


@dataclass(frozen=True)
class Process:
    """The distribution of the true values: normal, or gamma with the same mean and standard deviation."""

    mean: float
    deviation: float
    is_gamma: bool = False

    @property
    def _shape(self) -> float:
        return (self.mean / self.deviation) ** 2

    def score(self, values: _Numbers) -> _Numbers:
        """The standard normal value that as large a share of the process lies below."""
        if not self.is_gamma:
            return (values - self.mean) / self.deviation
        return np.asarray(special.ndtri(special.gammainc(self._shape, np.maximum(values, 0) * self._shape / self.mean)))

    def value(self, scores: _Numbers) -> _Numbers:
        """The inverse of `score`."""
        if not self.is_gamma:
            return self.mean + self.deviation * scores
        return np.asarray(special.gammainccinv(self._shape, special.ndtr(-scores)) * self.mean / self._shape)


class Shares(NamedTuple):
    """Fractions of the whole production."""

    conforming: float
    accepted: float
    consumer_risk: float  # accepted, though it does not conform
    producer_risk: float  # not accepted, though it conforms


@cache
def _gauss_legendre() -> tuple[_Numbers, _Numbers]:
    nodes, weights = np.polynomial.legendre.leggauss(_NODES_PER_PIECE)
    return nodes.astype(np.float64), weights.astype(np.float64)


def shares(process: Process, u: float, tolerance: Interval, acceptance: Interval) -> Shares:
    """The integrals of JCGM 106, 9.5.2, for a measurement with the standard uncertainty `u`.

    They are taken in pieces that end at the limits, so that each piece is smooth however small u is.

    Example:
        The resistors of JCGM 106, 9.5.3:

        >>> found = shares(Process(1500, 0.12), 0.04, Interval(1499.8, 1500.2), Interval(1499.82, 1500.18))
        >>> [round(share, 2) for share in found]
        [0.9, 0.85, 0.01, 0.07]
    """
    marks = np.concatenate([tolerance, *(limit + u * _ROUND_A_LIMIT for limit in acceptance)])
    edges = np.unique(np.concatenate([_SCORES, np.clip(process.score(marks), -_WIDEST_SCORE, _WIDEST_SCORE)]))
    nodes, weights = _gauss_legendre()
    middles, halves = (edges[1:, None] + edges[:-1, None]) / 2, np.diff(edges)[:, None] / 2
    scores = middles + halves * nodes
    portions = halves * weights * np.exp(-(scores**2) / 2) / math.sqrt(2 * math.pi)
    values = process.value(scores)
    chance = np.maximum(
        special.ndtr((acceptance.upper - values) / u) - special.ndtr((acceptance.lower - values) / u), 0
    )
    conforms = (values >= tolerance.lower) & (values <= tolerance.upper)
    parts = (conforms, chance, chance * ~conforms, (1 - chance) * conforms)
    return Shares(*(min(1.0, round(float(np.sum(portions * part)), 12)) for part in parts))


def guard_band_for(target: float, process: Process, u: float, tolerance: Interval) -> float | None:
    """The guard band that holds the consumer's risk to `target` (JCGM 106, 9.5.4).

    It is negative where the acceptance limit may lie beyond the limit, and None where every unit may be accepted.
    """

    def excess(guard_band: float) -> float:
        return shares(process, u, tolerance, tolerance.narrowed(guard_band)).consumer_risk - target

    ends = process.value(np.array([-_WIDEST_SCORE, _WIDEST_SCORE]))
    farthest = max(abs(end - limit) for end in ends for limit in tolerance if math.isfinite(limit)) + 10 * u
    if excess(-farthest) <= 0:
        return None
    return float(optimize.brentq(excess, -farthest, 10 * u, xtol=u * 1e-9))
