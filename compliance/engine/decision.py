"""The decision rules (JCGM 106; ILAC-G8; ISO 14253-1): one value against one or two limits."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import polars as pl

from compliance.core.language import Phrase
from compliance.core.plan import ALWAYS, NEVER, NO_NUMBER, NO_TEXT, Bind, any_of, both, total
from compliance.core.remarks import Remarks, advice, conflict, faults_only_where, group, invalid
from compliance.core.rounding import settle
from compliance.engine import wording
from compliance.engine.advice import what_would_settle
from compliance.engine.judgement import UNKNOWN, Details, Judgement, no_details
from compliance.quantities.figure import ONE, ZERO, Figure, propagate
from compliance.rulebook.models import Decision
from compliance.uncertainty.coverage import coverage_factor, normal_cdf, normal_density, normal_quantile, student_factor

# How many guard bands inside the limit a value must lie to pass, and outside it to fail.
_OFFSETS = {
    "guard_band": (1, 1),
    "probability": (1, 1),
    "guarded_acceptance": (1, -1),
    "guarded_rejection": (-1, 1),
    "simple": (0, 0),
}
_NEWTON_STEPS = 14


class Limit(NamedTuple):
    figure: Figure
    side: int  # +1 for an upper limit, −1 for a lower one
    strict: bool = False


def _meets(limit: Limit, margin: pl.Expr) -> pl.Expr:
    return margin > 0 if limit.strict else margin >= 0


def expansion(bind: Bind, figure: Figure, decision: Decision, sides: int) -> tuple[pl.Expr, str]:
    """The coverage factor k and its source."""
    if decision.k is not None:
        return pl.lit(decision.k), Phrase("as set")
    k, source = coverage_factor(figure.standards if decision.rule != "probability" else (), decision.confidence, sides)
    if figure.dof is None:
        return pl.lit(k), Phrase(source)
    student = student_factor(figure.dof, decision.confidence, sides)
    return bind(pl.max_horizontal(student, pl.lit(k))), Phrase("Student's t, if larger than the standard's")


@dataclass(frozen=True, eq=False)
class Comparison:
    """`limits` is one limit, or a lower and an upper one that are not themselves measured."""

    bind: Bind
    value: Figure
    limits: tuple[Limit, ...]
    decision: Decision
    text: str
    # A condition that selects a case or a requirement must not be false either while a rival makes it true.
    selects: bool = False

    @cached_property
    def _difference(self) -> Figure:
        """What carries the uncertainty and any bounds: the value, less its limit if that is measured too."""
        limit = self.limits[0].figure
        if not limit.parts and not limit.is_bound:
            return self.value
        return propagate(self.bind, self.value.value - limit.value, "", (self.value, ONE), (limit, -ONE))

    @property
    def _measured(self) -> bool:
        return bool(self._difference.parts)

    @property
    def _guarded(self) -> bool:
        return self._measured and self.decision.rule != "simple"

    @property
    def _sides(self) -> int:
        return {"one": 1, "two": 2, None: len(self.limits)}[self.decision.sided]

    @cached_property
    def _u(self) -> pl.Expr:
        u = self.bind(self._difference.u)
        return self.bind(pl.when(u.is_finite()).then(u)) if self._measured else NO_NUMBER

    @cached_property
    def _k(self) -> tuple[pl.Expr, str]:
        if self.decision.rule != "probability":
            return expansion(self.bind, self._difference, self.decision, self._sides)
        k, source = expansion(self.bind, self._difference, self.decision, 1)
        return (self._both_tails(k) if len(self.limits) == 2 else k), source

    def _both_tails(self, k: pl.Expr) -> pl.Expr:
        """The k at which the two tails together hold 1 − confidence (ISO 14253-1), by Newton's method."""
        width = self.bind((self.limits[1].figure.value - self.limits[0].figure.value) / self._u)
        widest = normal_quantile(self.decision.confidence, 2)
        g = pl.lit(normal_quantile(self.decision.confidence, 1))
        for _ in range(_NEWTON_STEPS):
            shortfall = self.decision.confidence / 100 - normal_cdf(g) + normal_cdf(g - width)
            g = self.bind(g + shortfall / (normal_density(g) - normal_density(g - width)))
        return self.bind(pl.max_horizontal(k, pl.when(width > 2 * widest).then(g).otherwise(widest)))

    @cached_property
    def _band(self) -> pl.Expr:
        if not self._guarded:
            return ZERO
        return pl.lit(self.decision.width) if self.decision.width is not None else self.bind(self._k[0] * self._u)

    @cached_property
    def _gaps(self) -> list[pl.Expr]:
        """How far the value lies on the good side of each limit."""
        y = self.value.value
        return [
            self.bind(limit.figure.value - y if limit.side > 0 else y - limit.figure.value) for limit in self.limits
        ]

    def _margins(self, bands: int) -> list[pl.Expr]:
        return [self.bind(settle(gap - bands * self._band if self._guarded else gap)) for gap in self._gaps]

    @cached_property
    def _acceptance_margins(self) -> list[pl.Expr]:
        return self._margins(_OFFSETS[self.decision.rule][0])

    def _inside(self, margins: list[pl.Expr]) -> list[pl.Expr]:
        return [_meets(limit, margin) for limit, margin in zip(self.limits, margins, strict=True)]

    @cached_property
    def _probability(self) -> pl.Expr:
        """Of conformity (JCGM 106, 7.3 and 7.4)."""
        tails = [normal_cdf(settle(gap) / self._u) for gap in self._gaps]
        normal = tails[0] if len(tails) == 1 else (tails[0] + tails[1] - 1).clip(lower_bound=0.0)
        return self.bind(pl.when(self._u == 0).then(self._leaning.cast(pl.Float64)).otherwise(normal))

    @cached_property
    def _leaning(self) -> pl.Expr:
        return self.bind(pl.all_horizontal(self._inside([settle(gap) for gap in self._gaps])))

    @cached_property
    def _open_ended(self) -> pl.Expr:
        """Where a bound, or an invalid measurement, keeps the value from passing."""
        figure = self._difference
        return any_of(figure.may_be_higher if limit.side > 0 else figure.may_be_lower for limit in self.limits)

    @cached_property
    def _by_its_value(self) -> pl.Expr:
        """True inside every acceptance limit, false outside a rejection limit, and unknown between or without data.

        A value that is only a bound passes, or fails, only in the direction in which it proves something.
        """
        inside = self._inside(self._acceptance_margins)
        if not self._guarded and len(inside) == 1 and not self._difference.is_bound:
            return self.bind(inside[0])
        passes = pl.all_horizontal([*inside, ~self._open_ended])
        return self.bind(pl.when(passes).then(True).when(self._fails()).then(False).otherwise(UNKNOWN))

    def _fails(self) -> pl.Expr:
        accept, reject = _OFFSETS[self.decision.rule]
        figure = self._difference
        margins = self._acceptance_margins if not self._guarded or accept == -reject else self._margins(-reject)
        fails, doubts = [], []
        for limit, margin in zip(self.limits, margins, strict=True):
            may_be_better = figure.may_be_lower if limit.side > 0 else figure.may_be_higher
            doubts.append(may_be_better)
            fails.append(both(~_meets(limit, margin), ALWAYS if may_be_better is NEVER else ~may_be_better))
            if limit.side > 0 and figure.lower_by is not None:
                is_valid = figure.lower_by.is_not_null()
                fails.append(is_valid & ~_meets(limit, settle(margin + figure.lower_by)))
        if self._guarded and self.decision.rule == "probability" and len(self.limits) == 2:
            unlikely = settle(1 - self._probability - self.decision.confidence / 100) >= 0
            fails.append(unlikely & ~any_of(doubts))
        return any_of(fails)

    @property
    def _has_rivals(self) -> bool:
        return any(figure.rivals for figure in (self.value, *(limit.figure for limit in self.limits)))

    def _band_at(self, value: pl.Expr) -> pl.Expr:
        """The guard band that another value would have; null if that cannot be said."""
        if self.value.u_at is None or not self._guarded or self.decision.width is not None:
            return self._band
        has_its_own_k = self.decision.rule == "probability" and len(self.limits) == 2
        if self._difference is not self.value or has_its_own_k:
            return NO_NUMBER
        return self._k[0] * self.value.u_at(value)

    def _rivals_meet(self, worst: bool) -> pl.Expr:
        """Whether the row's worst, or best, rivals pass; unknown where one cannot be read."""
        met = []
        for limit in self.limits:
            upwards = (limit.side > 0) == worst
            value = self.value.highest if upwards else self.value.lowest
            bound = limit.figure.lowest if upwards else limit.figure.highest
            band = _OFFSETS[self.decision.rule][0] * pl.coalesce(self._band_at(value), self._band)
            met.append(_meets(limit, settle(limit.side * (bound - value) - band)))
        return self.bind(pl.all_horizontal(met))

    @cached_property
    def _contested(self) -> pl.Expr:
        """Where the value decides, but another source in the row stands against that."""
        if not self._has_rivals:
            return NEVER
        contested = self._by_its_value & ~self._rivals_meet(worst=True).fill_null(False)
        if self.selects:
            contested = contested | (~self._by_its_value & self._rivals_meet(worst=False).fill_null(True))
        return self.bind(contested.fill_null(False))

    @cached_property
    def _holds(self) -> pl.Expr:
        """The verdict: that of the value, unless a rival contests it. A fail stays a fail."""
        if self._contested is NEVER:
            return self._by_its_value
        return self.bind(pl.when(~self._contested).then(self._by_its_value))

    def _about_the_conflict(self) -> Remarks:
        figures = (self.value, *(limit.figure for limit in self.limits))
        readable = total(end for figure in figures for end in (figure.lowest, figure.highest)).is_not_null()
        told = conflict("the row's figures disagree, and not all of them meet {text}", readable, text=self.text)
        return group(told, *(figure.rival_remarks for figure in figures), when=self._contested)

    def judgement(self) -> Judgement:
        needs_u = self._guarded and self.decision.width is None
        undefined = self._difference.u.is_not_null() & self._u.is_null() if self._measured else NEVER
        about_u = group(
            self._difference.u_remarks,
            invalid("{expression} is not defined for these values", undefined, expression="u"),
        )
        remarks = group(
            *(limit.figure.remarks for limit in self.limits),
            self.value.remarks,
            self._about_the_conflict(),
            faults_only_where(about_u, self.value.value.is_not_null() if needs_u else NEVER),
        )
        return Judgement(self._holds, faults_only_where(remarks, self._holds.is_null()), self._details)

    def _details(self) -> Details:
        unit = self.value.unit or self.limits[0].figure.unit
        accept = _OFFSETS[self.decision.rule][0]
        margins = self._acceptance_margins
        margin = (
            margins[0] if len(margins) == 1 else pl.when(margins[0] < margins[1]).then(margins[0]).otherwise(margins[1])
        )
        columns = no_details().columns | {
            "value": settle(self.value.value),
            "unit": pl.lit(unit) if unit else NO_TEXT,
            "signs": pl.lit("".join("<" if limit.strict else "≤" for limit in self.limits)),
            "margin": pl.when(margins[0].is_not_null()).then(margin) if len(margins) > 1 else margin,
        }
        for limit in self.limits:
            name = "upper" if limit.side > 0 else "lower"
            columns[name] = settle(limit.figure.value)
            columns[f"accept_{name}"] = settle(limit.figure.value - limit.side * accept * self._band)
        if self._measured:
            u = pl.when(self.value.value.is_not_null()).then(self._u)
            k = pl.when(u.is_not_null()).then(self._k[0])
            unsure = any_of([self._difference.may_be_lower, self._difference.may_be_higher, self._contested])
            columns |= {
                "u": u.round(12),
                "k": k,
                "U": (k * u).round(12),
                "probability": pl.when(~unsure).then(self._probability.round(12)),
                "leaning": pl.when(margin.is_not_null()).then(self._leaning),
            }
        columns = {name: self.bind(column) for name, column in columns.items()}
        return Details(columns, *self._remarks(columns, unit))

    def _remarks(self, columns: dict[str, pl.Expr], unit: str) -> tuple[Remarks, Remarks, pl.Expr]:
        """What is said where it decides, what where it is a further part of an `and`, and where it gives advice."""
        shown = wording.Shown(
            columns,
            unit,
            self.text,
            self._holds,
            any(limit.strict for limit in self.limits),
            self.decision if self._guarded else None,
            self._band,
        )
        unmet = advice("{text} is not met either", ~self._holds, text=self.text)
        if not self._guarded:
            return group(wording.outcome(shown), wording.comparison_steps(shown)), unmet, NEVER
        in_band = self._inside_the_guard_band(columns["margin"])
        varies = self.value.u_at is not None and self.decision.width is None
        settling = what_would_settle(
            self.bind, shown, self.value, self._band_at if varies else None, pl.min_horizontal(self._gaps)
        )
        deciding = group(
            wording.outcome(shown),
            group(settling.deciding, when=in_band),
            wording.guard_band_steps(shown, self._sides, self._k[1]),
            wording.comparison_steps(shown),
        )
        return deciding, group(group(settling.besides, when=in_band), group(unmet, when=~in_band)), in_band

    def _inside_the_guard_band(self, margin: pl.Expr) -> pl.Expr:
        """Where only the guard band stands in the way, so that a better value alone would pass."""
        undecided = self._by_its_value.is_null() | (~self._by_its_value & self._leaning)
        obstacles = [self._difference.may_be_lower, self._difference.may_be_higher]
        for limit in self.limits if self._has_rivals else ():
            worst = (
                (self.value.highest, limit.figure.lowest)
                if limit.side > 0
                else (self.value.lowest, limit.figure.highest)
            )
            obstacles.append(((worst[0] != self.value.value) | (worst[1] != limit.figure.value)).fill_null(True))
        return self.bind((undecided & margin.is_not_null() & ~any_of(obstacles)).fill_null(False))
