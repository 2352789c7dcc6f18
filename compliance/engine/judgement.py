"""The outcome of a condition for each product, and how outcomes combine in three-valued logic."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import polars as pl

from compliance.core.plan import ALWAYS, NEVER, NO_NUMBER, NO_TEXT, Bind, any_of, both
from compliance.core.remarks import SILENCE, Remarks, faults_only_where, group
from compliance.quantities.figure import pick

UNKNOWN = pl.lit(None, pl.Boolean)
_BEYOND_ANY_STANDING = 10.0


@dataclass(frozen=True, eq=False)
class Details:
    """The comparison that a result shows."""

    columns: dict[str, pl.Expr]
    remarks: Remarks = SILENCE  # said only of the deciding comparison
    besides: Remarks = SILENCE  # said where it is a further part of an `and` that does not hold
    advises: pl.Expr = field(default_factory=lambda: NEVER)  # where `remarks` say what would pass
    # False where a fact rules the condition out, as `kind == "desk"` does in `kind == "desk" and L_WA <= 50`.
    applies: pl.Expr = field(default_factory=lambda: ALWAYS)
    is_fact: pl.Expr = field(default_factory=lambda: NEVER)  # what is shown is a fact, and no quantity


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

    def as_fact(self) -> "Judgement":
        """This judgement as one of a fact, which says whether the comparisons beside it apply."""
        return replace(self, describe=lambda: replace(self.details, applies=self.holds, is_fact=ALWAYS))


def _show(bind: Bind, options: Sequence[tuple[pl.Expr, Judgement]]) -> Details:
    columns = {
        name: pick(bind, [(when, judgement.details.columns[name]) for when, judgement in options])
        for name in no_details().columns
    }
    remarks = group(*(group(judgement.details.remarks, when=when) for when, judgement in options))
    shown = [(when, judgement.details) for when, judgement in options]
    ruled_out = any_of(when & ~details.applies for when, details in shown if details.applies is not ALWAYS)
    is_fact = any_of(when & details.is_fact for when, details in shown if details.is_fact is not NEVER)
    return Details(
        columns,
        remarks,
        besides=group(*(group(details.besides, when=when) for when, details in shown)),
        advises=bind(any_of(both(when, details.advises) for when, details in shown)),
        applies=ALWAYS if ruled_out is NEVER else bind(~ruled_out),
        is_fact=bind(is_fact),
    )


def _with_the_other_parts(shown: Details, parts: Sequence[tuple[pl.Expr, Judgement]], undecided: pl.Expr) -> Details:
    """Mending one part of an `and` settles nothing while others stand in the way, so each of those is named too."""
    others = group(*(group(part.details.besides, when=~is_shown) for is_shown, part in parts))
    remarks = group(shown.remarks, group(others, when=any_of([undecided, shown.advises])))
    return replace(shown, remarks=remarks, besides=group(*(part.details.besides for _is_shown, part in parts)))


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


def _claim_in_and(part: Judgement) -> pl.Expr:
    """The part with the lowest is shown: the worst, but a fact that holds only if there is nothing else."""
    standing = _standing(part, 0.45)
    if part.details.is_fact is NEVER:
        return standing
    return standing + pl.when(part.details.is_fact & part.holds).then(_BEYOND_ANY_STANDING).otherwise(0.0)


def _claim_in_or(part: Judgement) -> pl.Expr:
    """The part with the lowest is shown: the best, but one that does not apply only if none does."""
    standing = -_standing(part, -0.45)
    if part.details.applies is ALWAYS:
        return standing
    return standing + pl.when(~part.details.applies).then(_BEYOND_ANY_STANDING).otherwise(0.0)


def combine(bind: Bind, parts: Sequence[Judgement], every: bool) -> Judgement:
    """`and` shows its worst comparison, and `or` the best of those that apply."""
    if len(parts) == 1:
        return parts[0]
    join = pl.all_horizontal if every else pl.any_horizontal
    holds = bind(join(part.holds for part in parts))

    def describe() -> Details:
        claims = [_claim_in_and(part) if every else _claim_in_or(part) for part in parts]
        deciding = bind(pl.concat_list(claims).list.arg_min())
        options = [(bind(deciding == index), part) for index, part in enumerate(parts)]
        shown = _show(bind, options)
        if every:
            shown = _with_the_other_parts(shown, options, holds.is_null())
        if shown.applies is ALWAYS:
            return shown
        return replace(shown, applies=bind(join(part.details.applies for part in parts)))

    return Judgement(holds, faults_only_where(group(*(part.remarks for part in parts)), holds.is_null()), describe)
