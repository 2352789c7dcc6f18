"""The risks of one series against one requirement, under each decision rule and for a target."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from compliance.core.language import _
from compliance.rulebook.models import Decision
from compliance.uncertainty.global_risk import Interval, Process, Shares, guard_band_for, shares

TARGET = "target"  # stands in place of a decision rule's name
_Limits = Mapping[str, float | None]  # "lower" and "upper"
_CURVE = [step / 8 for step in range(-24, 25)]  # guard bands, in u


@dataclass(frozen=True)
class Spread:
    """What the evaluator says of one product's series. A figure is None where `message` says why."""

    mean: float | None
    deviation: float | None
    count: int  # of its units
    is_gamma: bool | None
    u: float | None
    lower: float | None
    upper: float | None
    is_measured: bool  # False where the limit is on the declared level
    acceptance: list[_Limits]  # under each decision rule
    message: str | None
    basis: str | None
    outlook: dict[str, Any] | None = None


class CheckOfSeries(NamedTuple):
    verdict: str
    reason: str | None
    message: str | None
    applies: bool | None
    spread: Spread | None  # None if the requirement is not covered


class Option(NamedTuple):
    """One way to decide, and what follows from it."""

    rule: str
    acceptance: Interval
    shares: Shares


@dataclass(frozen=True)
class Risk:
    """The outcome for one product and requirement. Without `options` there are no risks, and `message` says why."""

    status: str  # "rated", "not_covered", "not_applicable" or "unknown"
    message: str | None = None
    spread: Spread | None = None
    options: Sequence[Option] = field(default_factory=tuple)  # the rule in force first, and the target last
    declaration: dict[str, Any] | None = None

    @property
    def chosen(self) -> Option | None:
        """The target if there is one, or else the rule in force."""
        if not self.options:
            return None
        return self.options[-1] if self.options[-1].rule == TARGET else self.options[0]

    @property
    def record(self) -> dict[str, Any]:
        """As JSON holds it."""
        spread = self.spread
        return {
            **self._figures(self.chosen),
            "status": self.status,
            "mean": spread and spread.mean,
            "sigma_p": spread and spread.deviation,
            "units": spread and spread.count,
            "u": spread and spread.u,
            "basis": spread and spread.basis,
            "lower": spread and spread.lower,
            "upper": spread and spread.upper,
            "rules": list(map(self._figures, self.options)),
            "declaration": self.declaration,
            "message": self.message,
        }

    def _figures(self, option: Option | None) -> dict[str, Any]:
        if option is None or self.spread is None or self.spread.mean is None:
            return dict.fromkeys((*Shares._fields, "acceptance_limit", "rule", "accept_lower", "accept_upper"))
        mean = self.spread.mean
        lower, upper = (round(limit, 9) if math.isfinite(limit) else None for limit in option.acceptance)
        limits = [limit for limit in (upper, lower) if limit is not None]
        nearest = min(limits, key=lambda limit: round(abs(limit - mean), 6), default=None)
        figures = {"acceptance_limit": nearest, "rule": option.rule, "accept_lower": lower, "accept_upper": upper}
        return option.shares._asdict() | figures

    def curve(self) -> list[Shares]:
        """The shares for guard bands from −3u to 3u, which show the trade between the two risks."""
        model = _model(self.spread) if self.spread and self.options else None
        if model is None:
            return []
        process, u, tolerance = model
        return [shares(process, u, tolerance, tolerance.narrowed(step * u)) for step in _CURVE]


def _interval(lower: float | None, upper: float | None) -> Interval:
    return Interval(-math.inf if lower is None else lower, math.inf if upper is None else upper)


def _model(spread: Spread) -> tuple[Process, float, Interval] | None:
    """The process, u and the tolerance, if all are known."""
    if spread.mean is None or not spread.deviation or spread.u is None or spread.is_gamma is None:
        return None
    if spread.is_gamma and spread.mean <= 0:
        return None
    u = max(spread.u, spread.deviation * 1e-12)  # a rule file's own measurand may be exact
    return Process(spread.mean, spread.deviation, spread.is_gamma), u, _interval(spread.lower, spread.upper)


def _options(spread: Spread, decisions: Sequence[Decision], target: float | None) -> list[Option]:
    model = _model(spread)
    if model is None:
        return []
    process, u, tolerance = model
    intervals = [_interval(limits["lower"], limits["upper"]) for limits in spread.acceptance]
    rules: list[str] = [decision.rule for decision in decisions]
    if target is not None:
        guard_band = guard_band_for(target, process, u, tolerance)
        intervals.append(Interval() if guard_band is None else tolerance.narrowed(guard_band))
        rules.append(TARGET)
    return [
        Option(rule, each, shares(process, u, tolerance, each)) for rule, each in zip(rules, intervals, strict=True)
    ]


def _with_gains(outlook: dict[str, Any] | None) -> dict[str, Any] | None:
    if outlook is None:
        return None
    now = outlook["changes"][0]["safe_level"]
    return outlook | {"changes": [each | {"gain": round(now - each["safe_level"], 9)} for each in outlook["changes"]]}


def risks_of(check: CheckOfSeries, decisions: Sequence[Decision], target: float | None) -> Risk:
    """`decisions` are those of `check.spread.acceptance`, and `target` a consumer's risk as a fraction of 1."""
    spread = check.spread
    if check.verdict == "not_applicable":
        return Risk("not_applicable", check.message)
    if spread is None:
        return Risk("not_covered", _("not covered: risks need one measured quantity against fixed limits"))
    if _model(spread) is None:
        return Risk("unknown", spread.message)
    has_all_limits = (spread.lower, spread.upper) != (None, None)
    if (
        not check.applies
        or not has_all_limits
        or check.reason in ("missing_value", "invalid_value", "conflicting_data", "no_limit")
    ):
        return Risk("unknown", check.message)
    declaration = _with_gains(spread.outlook) if spread.upper is not None and not spread.is_gamma else None
    if not spread.is_measured:
        why = _("the risks are not covered, since the limit is on a declared level")
        return Risk("not_covered", "; ".join(filter(None, (why, spread.message))), spread, (), declaration)
    return Risk("rated", spread.message, spread, _options(spread, decisions, target), declaration)
