"""Weighs all that a row says of one quantity. The best source gives the value; any that disagrees is its rival.

A row may state α_w = 0.80 beside bands that give 0.70. The bands are the better source, so 0.70 counts, and 0.80 is its
rival. A rival changes no value and no fail. It only keeps a comparison from passing, unless it would pass too.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

import polars as pl

from compliance.core.language import _, number
from compliance.core.plan import NEVER, NO_NUMBER, NO_TEXT, any_of
from compliance.core.remarks import Remarks, blank, group, note
from compliance.core.rounding import settle
from compliance.quantities.evidence import Bounds, Evidence, any_flaw
from compliance.quantities.figure import Figure, Option, exclusive, pick, select
from compliance.quantities.quantity import Better, Source

if TYPE_CHECKING:
    from compliance.quantities.scope import Scope


class _Candidate(NamedTuple):
    """A source that the table has columns for, and what it says."""

    source: Source
    evidence: Evidence
    chosen: pl.Expr = NEVER  # the products whose value it gives


def weigh(scope: Scope) -> Evidence:
    """The quantity's value for each product, with its rivals, and what its sources together prove."""
    candidates = _read_sources(scope)
    no_value = _no_value(scope)
    if not any(each.source.gives_value for each in candidates):
        return Evidence(no_value, NEVER, bounds=lambda: _tightest(scope, candidates))
    candidates, has_no_source = _choose(scope, candidates)
    suppliers = [each for each in candidates if each.source.gives_value]
    figure = _chosen_figure(scope, suppliers, (has_no_source, no_value))
    if len(candidates) > 1:
        with_rivals = _with_label_rivals if scope.quantity.is_label else _with_rivals
        figure = with_rivals(scope, figure, candidates)
        figure = figure.saying(_unchecked(scope, figure, suppliers))

    def in_any(read: Callable[[Evidence], pl.Expr]) -> pl.Expr:
        return scope.row.bind(any_of(read(each.evidence) for each in suppliers))

    def in_chosen(read: Callable[[Evidence], pl.Expr]) -> pl.Expr:
        possible = [each for each in suppliers if read(each.evidence) is not NEVER]
        return scope.row.bind(any_of(each.chosen & read(each.evidence) for each in possible))

    return Evidence(
        figure.but(unit=no_value.unit),
        in_any(lambda evidence: evidence.present),
        any_flaw(each.evidence.flaw for each in suppliers),
        cache(lambda: _tightest(scope, candidates)),
        has_inputs=in_any(lambda evidence: evidence.has_inputs),
        has_raw_data=in_any(lambda evidence: evidence.has_raw_data),
        assumed=in_chosen(lambda evidence: evidence.assumed),
        uses_assumption=in_chosen(lambda evidence: evidence.uses_assumption),
    )


def _read_sources(scope: Scope) -> list[_Candidate]:
    candidates = []
    for source in scope.quantity.sources:
        evidence = source.read(scope)
        if evidence and evidence.present is not NEVER:
            candidates.append(_Candidate(source, evidence))
    return candidates


def _chosen_figure(scope: Scope, suppliers: Sequence[_Candidate], fallback: Option) -> Figure:
    """Each product's figure from the source that was chosen for it; `fallback` is for those without a source."""
    options = [*((each.chosen, each.evidence.figure) for each in suppliers), fallback]
    if len(suppliers) > 1:
        return select(scope.row.bind, options)
    # The value is null where the only source is absent, so only the remarks need choosing.
    remarks = group(*(group(figure.remarks, when=when) for when, figure in options))
    return suppliers[0].evidence.figure.but(remarks=remarks)


def _no_value(scope: Scope) -> Figure:
    """The figure of a product that has no source, which names the cell to fill."""
    quantity = scope.quantity
    hint = quantity.grades.rating if quantity.grades else ""
    remarks = group(blank(scope.full, hint=hint), scope.row.why_no_evidence_of(scope.name))
    return Figure(NO_TEXT if quantity.is_label else NO_NUMBER, quantity.field.unit, remarks)


def _choose(scope: Scope, candidates: Sequence[_Candidate]) -> tuple[list[_Candidate], pl.Expr]:
    """Marks the products whose value each source gives. Also returns where a product has no source at all."""
    bind = scope.row.bind
    suppliers = {index: each.evidence for index, each in enumerate(candidates) if each.source.gives_value}
    claims = _claims(scope, suppliers)
    wins, has_no_source = exclusive(bind, [condition for _index, condition in claims])
    won: dict[int, list[pl.Expr]] = defaultdict(list)
    for (index, _condition), win in zip(claims, wins, strict=True):
        won[index].append(win)
    return [each._replace(chosen=bind(any_of(won[index]))) for index, each in enumerate(candidates)], has_no_source


def _claims(scope: Scope, suppliers: Mapping[int, Evidence]) -> list[tuple[int, pl.Expr]]:
    """The conditions under which each source gives the value, in the order in which they are tried.

    There are three rounds, each from the best source down. First come the sources that decide and need not give way,
    then those that gave way, and last those that are merely incomplete, which can say what is missing.
    """
    last_round = [(index, evidence.present) for index, evidence in suppliers.items()]
    if len(suppliers) == 1:
        return last_round
    second_round = [(index, _decides(evidence)) for index, evidence in suppliers.items()]
    first_round = []
    for index, decides in second_round:
        later = [evidence.figure.value for other, evidence in suppliers.items() if other > index]
        gives_way = _gives_way(scope, suppliers[index], later)
        first_round.append((index, decides if gives_way is NEVER else decides & ~gives_way))
    return first_round + second_round + last_round


def _decides(evidence: Evidence) -> pl.Expr:
    """Where a source settles the matter: by a value, or by a flaw, which leaves the value unknown."""
    return evidence.present & any_of([evidence.figure.value.is_not_null(), evidence.flaw.where])


def _gives_way(scope: Scope, evidence: Evidence, later: Sequence[pl.Expr]) -> pl.Expr:
    """Where a source lets a lesser one go first, because it rests on an assumption or may be worse still."""
    figure, quantity = evidence.figure, scope.quantity
    if not later or quantity.is_label:
        return evidence.uses_assumption
    excess = settle(figure.value - pl.coalesce(later))
    assumed = evidence.uses_assumption
    if quantity.declared and assumed is not NEVER:
        # A maker may always declare more than the data ask for.
        assumed = assumed & (excess < -quantity.tolerance).fill_null(False)
    # Part of a spectrum cannot overrule a level that is at least as high.
    is_outdone = NEVER
    if figure.may_be_higher is not NEVER and quantity.better is Better.LOWER:
        is_outdone = (_is_lower_bound(figure) & (excess <= quantity.tolerance)).fill_null(False)
    return any_of([assumed, is_outdone])


def _is_lower_bound(figure: Figure) -> pl.Expr:
    return figure.may_be_higher & ~figure.may_be_lower


def _asserted_range(scope: Scope, evidence: Evidence) -> Bounds:
    """What a source claims the value to be at least, and at most. An assumption claims nothing."""
    figure = evidence.figure
    bounds = evidence.bounds()
    at_most = figure.lowest if figure.may_be_higher is NEVER else pl.when(~_is_lower_bound(figure)).then(figure.lowest)
    ends = pl.coalesce(figure.highest, bounds.at_least), pl.coalesce(at_most, bounds.at_most)
    counts = evidence.present & ~evidence.assumed
    return Bounds(*(scope.row.bind(pl.when(counts).then(end)) for end in ends))


def _tightest(scope: Scope, candidates: Sequence[_Candidate]) -> Bounds:
    """The narrowest bounds that the sources prove together."""
    ranges = [_asserted_range(scope, each.evidence) for each in candidates if each.source.checks_value]
    if not ranges:
        return Bounds()
    return Bounds(
        scope.row.bind(pl.max_horizontal(each.at_least for each in ranges)),
        scope.row.bind(pl.min_horizontal(each.at_most for each in ranges)),
    )


def _rounding(scope: Scope, evidence: Evidence) -> tuple[pl.Expr, pl.Expr]:
    """How far below and above a source's value the unrounded one may lie."""
    tolerance = pl.lit(scope.quantity.tolerance)
    return evidence.rounding or (tolerance, tolerance)


def _with_rivals(scope: Scope, figure: Figure, candidates: Sequence[_Candidate]) -> Figure:
    """Adds the lowest and highest values that disagree by more than rounding; null where a source has a flaw."""
    bind, value = scope.row.bind, figure.value
    below, above = _rounding_of_chosen(scope, candidates)
    checking = [each for each in candidates if each.source.checks_value]
    lows = [figure.lowest]
    highs = [figure.highest]
    remarks = []
    for source, evidence, chosen in checking:
        at_least, at_most = _asserted_range(scope, evidence)
        own_below, own_above = _rounding(scope, evidence)
        is_lower = bind(~chosen & (settle(value - at_most) > pl.max_horizontal(below, own_above)))
        is_higher = bind(~chosen & (settle(at_least - value) > pl.max_horizontal(above, own_below)))
        lows.append(pl.when(is_lower).then(at_most))
        highs.append(pl.when(is_higher).then(at_least))
        is_bound = evidence.figure.value.is_null() | _is_lower_bound(evidence.figure)
        for differs, other in ((is_lower, at_most), (is_higher, at_least)):
            terms = {"value": value.round(2), "other": other.round(2), "is_bound": is_bound}
            remarks.append(note(_disagreement, differs, name=scope.full, source=source, **terms))
    flaw = any_flaw(each.evidence.flaw for each in checking)
    all_known = bind(~flaw.where & figure.lowest.is_not_null() & figure.highest.is_not_null())
    lowest = bind(pl.when(all_known).then(pl.min_horizontal(lows)))
    highest = bind(pl.when(all_known).then(pl.max_horizontal(highs)))
    return figure.but(rivals=(lowest, highest)).saying(*remarks, flaw.remarks)


def _rounding_of_chosen(scope: Scope, candidates: Sequence[_Candidate]) -> tuple[pl.Expr, pl.Expr]:
    roundings = [(each.chosen, _rounding(scope, each.evidence)) for each in candidates if each.source.gives_value]
    below = pick(scope.row.bind, [(chosen, down) for chosen, (down, _up) in roundings])
    above = pick(scope.row.bind, [(chosen, up) for chosen, (_down, up) in roundings])
    return below, above


def _with_label_rivals(scope: Scope, figure: Figure, candidates: Sequence[_Candidate]) -> Figure:
    """Adds each source's label as a rival, since labels have no lowest and highest."""
    rivals = list(figure.rivals)
    remarks = []
    for source, evidence, _chosen in (each for each in candidates if each.source.checks_value):
        other = evidence.figure.value
        differs = scope.row.bind((evidence.present & ~evidence.assumed & (other != figure.value)).fill_null(False))
        label = pl.when(differs).then(other).otherwise(figure.value)
        rivals.append(scope.row.bind(pl.when(~evidence.flaw.where).then(label)))
        terms = {"value": figure.value, "other": other, "is_bound": False}
        remarks += [note(_disagreement, differs, name=scope.full, source=source, **terms), evidence.flaw.remarks]
    return figure.but(rivals=tuple(rivals)).saying(*remarks)


def _as_text(value: float | str) -> str:
    return number(value) if isinstance(value, float) else value or "–"


def _disagreement(name: str, source: Source, value: float | str, other: float | str, is_bound: bool) -> str:
    shown = _as_text(other)
    found = _as_text(value)
    if source.is_stated:
        return _(
            "`{name}` is stated as {stated}, but the measured data give {found}, which counts",
            name=name,
            stated=shown,
            found=found,
        )
    if is_bound and isinstance(other, float) and isinstance(value, float):
        shown = _("at most {limit}", limit=shown) if other < value else _("at least {limit}", limit=shown)
    return _(
        "`{name}` counts as {value}, but is {other} by {source}",
        name=name,
        value=found,
        other=shown,
        source=source.description,
    )


def _unchecked(scope: Scope, figure: Figure, suppliers: Sequence[_Candidate]) -> Remarks:
    """A note for where the stated value serves because a better source is there, but incomplete."""
    for position, each in enumerate(suppliers):
        if each.source.is_stated and position > 0:
            has_better = any_of(better.evidence.present for better in suppliers[:position])
            serves = each.chosen & has_better & figure.value.is_not_null()
            return note("`{name}` is taken as stated: the data to check it are incomplete", serves, name=scope.full)
    return group()
