"""A laboratory's own uncertainty budget for ISO 354, by JCGM 100 (the GUM)."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from GTC import reporting, ureal

from compliance.acoustics.reverberation import Run, power_attenuation, sabine_area


@dataclass(frozen=True)
class Estimate:
    """An input's value, and the independent components of its uncertainty with their degrees of freedom."""

    value: float
    components: Mapping[str, tuple[float, float]]

    @property
    def u(self) -> float:
        return math.hypot(*(u for u, _dof in self.components.values()))

    @property
    def dof(self) -> float:
        """Welch-Satterthwaite (JCGM 100, G.4.1)."""
        spread = sum(u**4 / dof for u, dof in self.components.values())
        return max(1.0, self.u**4 / spread) if spread else math.inf


def _finite(number: float) -> float | None:
    return number if math.isfinite(number) and number < 1e9 else None


def absorption_budget(band: int, inputs: Mapping[str, Estimate]) -> dict[str, Any]:
    """A_T and, where the area is given, α_s in one band, with every input's sensitivity and contribution.

    Inputs are independent. The 1985 edition has no term for the absorption of air.
    """
    x = {name: ureal(estimate.value, estimate.u, estimate.dof) for name, estimate in inputs.items()}
    empty, specimen = (Run(*(x[f"{state}.{part}"] for part in Run._fields)) for state in ("empty", "specimen"))
    air = power_attenuation(band, specimen) - power_attenuation(band, empty)
    without_air = sabine_area(x["volume"], specimen) - sabine_area(x["volume"], empty)
    area = without_air - 4 * x["volume"] * air

    def budget(result: Any, result_1985: Any) -> dict[str, Any]:
        terms: list[dict[str, Any]] = []
        for name, estimate in inputs.items():
            sensitivity = float(reporting.sensitivity(result, x[name])) if estimate.u else None
            contribution = abs((sensitivity or 0) * estimate.u)
            terms.append(
                {
                    "input": name,
                    "value": estimate.value,
                    "u": estimate.u,
                    "dof": _finite(estimate.dof),
                    "components": {part: u for part, (u, _dof) in estimate.components.items()},
                    "sensitivity": sensitivity,
                    "contribution": contribution,
                    "share": (contribution / result.u) ** 2 if result.u else 0.0,
                }
            )
        terms.sort(key=lambda term: -term["contribution"])
        return {
            "value": result.x,
            "u_c": result.u,
            "dof": _finite(result.df),
            "dominant": terms[0]["input"] if result.u else None,
            "terms": terms,
            "m2_minus_m1": air.x,
            "edition_1985": {"value": result_1985.x, "u_c": result_1985.u, "dof": _finite(result_1985.df)},
        }

    budgets = {"A_T": budget(area, without_air)}
    if "area" in x:
        budgets["alpha_s"] = budget(area / x["area"], without_air / x["area"])
    return budgets
