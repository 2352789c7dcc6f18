"""The outcome of a condition for each product, and how outcomes combine in three-valued logic."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import polars as pl

from compliance.core.plan import NO_NUMBER, NO_TEXT, Bind
from compliance.core.remarks import SILENCE, Remarks, faults_only_where, group
from compliance.quantities.figure import pick

UNKNOWN = pl.lit(None, pl.Boolean)


@dataclass(frozen=True, eq=False)
class Details:
    """The comparison that a result shows."""

    columns: dict[str, pl.Expr]
    remarks: Remarks = SILENCE  # said only of the deciding comparison


def no_details() -> Details:
    numbers = ("value", "u", "k", "U", "lower", "upper", "margin", "probability", "accept_lower", "accept_upper")
    # `leaning` says on which side of the limit a value inside the guard band lies; `signs` are the limits' own.
    return Details({**dict.fromkeys(numbers, NO_NUMBER), "unit": NO_TEXT, "leaning": UNKNOWN, "signs": NO_TEXT})


@dataclass(frozen=True, eq=False)
class Judgement:
    holds: pl.Expr  # true, false, or null where it cannot be said
    remarks: Remarks = SILENCE
    # Most conditions only select a case, so details are built on demand.
    describe: Callable[[], Details] = no_details

    @cached_property
    def details(self) -> Details:
        return self.describe()

    def saying(self, *remarks: Remarks) -> "Judgement":
        return replace(self, remarks=group(self.remarks, *remarks), describe=lambda: self.details)


def _show(bind: Bind, options: Sequence[tuple[pl.Expr, Judgement]]) -> Details:
    columns = {
        name: pick(bind, [(when, judgement.details.columns[name]) for when, judgement in options])
        for name in no_details().columns
    }
    return Details(columns, group(*(group(judgement.details.remarks, when=when) for when, judgement in options)))


def choose(bind: Bind, options: Sequence[tuple[pl.Expr, Judgement]]) -> Judgement:
    """The judgement whose condition holds; unknown where none does. The conditions exclude one another."""
    return Judgement(
        pick(bind, [(when, judgement.holds) for when, judgement in options]),
        group(*(group(judgement.remarks, when=when) for when, judgement in options)),
        lambda: _show(bind, options),
    )


def _standing(judgement: Judgement, without_figures: float) -> pl.Expr:
    """Orders outcomes from worst to best: by kind, and within a kind by margin."""
    columns = judgement.details.columns
    decided = pl.when(judgement.holds).then(4.0).when(~judgement.holds).then(0.0)
    kind = decided.when(columns["leaning"]).then(3.0).when(~columns["leaning"]).then(2.0).otherwise(1.0)
    margin = columns["margin"]
    return kind + (0.4 * margin / (1 + margin.abs())).fill_null(without_figures)


def combine(bind: Bind, parts: Sequence[Judgement], every: bool) -> Judgement:
    """`and` shows its worst comparison, `or` its best."""
    if len(parts) == 1:
        return parts[0]
    holds = bind((pl.all_horizontal if every else pl.any_horizontal)(part.holds for part in parts))

    def describe() -> Details:
        sign = 1 if every else -1
        standings = [sign * _standing(part, sign * 0.45) for part in parts]
        deciding = bind(pl.concat_list(standings).list.arg_min())
        return _show(bind, [(bind(deciding == index), part) for index, part in enumerate(parts)])

    return Judgement(holds, faults_only_where(group(*(part.remarks for part in parts)), holds.is_null()), describe)
