"""The ways in which a row gives the value of an absorption quantity.

Each public function is the `read` of a `Source` in absorption.py, and returns None if the table has no column for it.
"""

from collections.abc import Mapping, Sequence
from functools import partial

import polars as pl

from compliance.acoustics import absorption as formulas
from compliance.acoustics.bands import thirds_of
from compliance.core.language import _, number
from compliance.core.plan import NEVER, NO_NUMBER, any_of
from compliance.core.remarks import invalid, missing, note, step
from compliance.core.rounding import round_half_up, settle
from compliance.quantities import reverberation
from compliance.quantities.evidence import (
    Bounds,
    Evidence,
    Flaw,
    any_flaw,
    only_bounds,
    read_cell,
    with_remarks,
    worked_out,
)
from compliance.quantities.fields import Field
from compliance.quantities.figure import Figure
from compliance.quantities.quantity import Grades
from compliance.quantities.scope import Scope

POSSIBLE = (-0.2, 1.5)  # the range of an absorption coefficient


def _bands(scope: Scope, spectrum: str, bands: Sequence[int]) -> dict[int, Evidence] | None:
    """The weighed evidence of these bands of a spectrum; None if the table cannot give the spectrum."""
    if scope.has_evidence_of(spectrum) is NEVER:
        return None
    return {band: each.evidence for band, each in scope.related_bands(spectrum, bands).items()}


def from_the_room(scope: Scope) -> Evidence | None:
    """α_s or A_T in one band, from reverberation times (ISO 354)."""
    row = scope.row
    band = scope.band or 0
    if not (room := reverberation.budget_of(scope)):
        return None
    limits = scope.quantity.field.band or Field()
    value = room.figure.value
    is_implausible = row.bind((~value.is_between(limits.low or 0, limits.high or 0)).fill_null(False))
    swapped = invalid(
        "the reverberation times give `{name}` = {value:2}, which is implausible: are the two states swapped?",
        is_implausible,
        name=scope.full,
        value=value,
    )
    figure = room.figure.but(value=row.bind(pl.when(~is_implausible).then(value))).saying(swapped)
    has_band = reverberation.has_band(row, band)
    # Without an area the times are meant for A_T alone.
    is_meant = has_band if scope.quantity.field.unit else has_band & row.is_filled(f"{reverberation.ROOT}.area")
    flaw = any_flaw([reverberation.flaw(row, band), Flaw(is_implausible, swapped)])
    rough = reverberation.without_the_air(row, band, per_area=not scope.quantity.field.unit)
    return Evidence(
        figure,
        reverberation.present(row),
        flaw,
        lambda: Bounds(rough, rough),
        has_inputs=has_band,
        has_raw_data=is_meant,
    )


def share_of_each_object(scope: Scope) -> Evidence | None:
    """A_obj = A_T / n (ISO 354, 8.1.4)."""
    row = scope.row
    count = f"{scope.name}.objects"
    whole = _bands(scope, "A_T", [scope.band or 0])
    if not whole or not row.has_column(count):
        return None
    objects = row.need(count)
    shared = worked_out(
        scope, lambda areas: areas[scope.band or 0] / objects.value, whole, scope.has_evidence_of("A_T")
    )
    return with_remarks(shared, objects.remarks)._replace(flaw=any_flaw([shared.flaw, row.flaw(count)]))


def practical_from_thirds(scope: Scope) -> Evidence | None:
    """α_p in one octave, from α_s in its three thirds (ISO 11654, 4.1)."""
    row = scope.row
    if not (thirds := _bands(scope, "alpha_s", thirds_of(scope.band or 0))):
        return None

    def practical(values: Mapping[int, pl.Expr]) -> pl.Expr:
        return formulas.practical_coefficient(formulas.mean(list(values.values())))

    evidence = worked_out(scope, practical, thirds, scope.has_evidence_of("alpha_s"), POSSIBLE)
    mean = formulas.mean([third.figure.value for third in thirds.values()])
    spectrum = scope.sibling("alpha_s")
    centres_only = row.has_data_under(spectrum) & ~row.in_thirds(spectrum)
    return with_remarks(
        evidence,
        step(
            "`{name}` = {value:2}, from the mean {mean} of its three thirds (ISO 11654, 4.1)",
            mean.is_not_null(),
            name=scope.full,
            value=evidence.figure.value,
            mean=mean,
        ),
        missing("if these are octave values, give them as `alpha_p` (--bands alpha_p)", centres_only),
    )


def practical_as_stated(scope: Scope) -> Evidence | None:
    """α_p from its own cell, rounded and capped as ISO 11654, 4.1 asks."""
    cell = scope.row.cell(scope.full)
    value = scope.row.bind(formulas.practical_coefficient(cell.value))
    rounded = step(
        "`{name}` is given as {given:all} and counts as {value:2} (ISO 11654, 4.1)",
        cell.value != value,
        name=scope.full,
        given=cell.value,
        value=value,
    )
    return read_cell(scope, scope.full, cell.but(value=value).saying(rounded))


def _rated_octaves(scope: Scope) -> dict[int, Evidence] | None:
    return _bands(scope, "alpha_p", list(formulas.REFERENCE_CURVE))


def _weighted(scope: Scope, alpha_p: Mapping[int, pl.Expr]) -> pl.Expr:
    """α_w of these columns, which the rating and the shape share."""
    key = ("alpha_w of", *map(str, alpha_p.values()))
    return scope.row.once(key, lambda: scope.row.bind(formulas.weighted_coefficient(scope.row.bind, alpha_p)))


def weighted_from_octaves(scope: Scope) -> Evidence | None:
    """α_w from α_p (ISO 11654, 4.2)."""
    if not (octaves := _rated_octaves(scope)):
        return None
    evidence = worked_out(scope, partial(_weighted, scope), octaves, scope.has_evidence_of("alpha_p"), POSSIBLE)
    value = evidence.figure.value
    shown = {f"at_{band}": each.figure.value for band, each in octaves.items()}
    return with_remarks(evidence, step(_rating_step, value.is_not_null(), value=value, **shown))


def weighted_from_centres(scope: Scope) -> Evidence | None:
    """α_s at the octave centres alone gives no rating, but a stated one must hold if they are octave values."""
    row = scope.row
    spectrum = scope.sibling("alpha_s")
    cells = {band: row.cell(f"{spectrum}.{band}").value for band in formulas.REFERENCE_CURVE}
    if not row.has_column(scope.name) or not row.has_column(*(f"{spectrum}.{band}" for band in cells)):
        return None
    octaves = {band: formulas.practical_coefficient(value.fill_null(1.0)) for band, value in cells.items()}
    centres_only = row.has_data_under(spectrum) & ~row.in_thirds(spectrum)
    return only_bounds(centres_only, Bounds(at_most=_weighted(scope, octaves)))


def average_of_octaves(scope: Scope) -> Evidence | None:
    """α_p gives no NRC or SAA, being averaged, rounded and capped. But it lies within a step of them."""
    octaves = [scope.row.cell(f"{scope.sibling('alpha_p')}.{band}").value for band in formulas.NRC_BANDS]
    if any(octave is NO_NUMBER for octave in octaves):
        return None
    uncapped = [pl.when(octave < 1).then(octave).otherwise(POSSIBLE[1]) for octave in octaves]
    one_step = pl.lit(0.05)
    bounds = Bounds(at_most=formulas.mean(uncapped))
    return only_bounds(any_of(octave.is_not_null() for octave in octaves), bounds)._replace(
        rounding=(one_step, one_step)
    )


def _rating_step(value: float, **bands: float) -> str:
    shown = " | ".join(number(band, 2) for band in bands.values())
    return _("α_w = {value:2} from α_p = {bands} at 250 to 4000 Hz (ISO 11654, 4.2)", value=value, bands=shown)


def shape_from_octaves(scope: Scope) -> Evidence | None:
    """The shape indicators from α_p (ISO 11654, 4.3)."""
    if not (octaves := _rated_octaves(scope)):
        return None

    def shape(alpha_p: Mapping[int, pl.Expr]) -> pl.Expr:
        return formulas.shape_indicators(alpha_p, _weighted(scope, alpha_p))

    return worked_out(scope, shape, octaves, scope.has_evidence_of("alpha_p"))


def shape_beside_the_rating(scope: Scope) -> Evidence | None:
    """The (MH) of `0.70 (MH)`."""
    row = scope.row
    rating = scope.sibling("alpha_w")
    if not row.has_column(rating):
        return None
    written = row.annotation(rating).str.to_uppercase()
    letters = [pl.when(written.str.contains(letter)).then(pl.lit(letter)).otherwise(pl.lit("")) for letter in "LMH"]
    shape = row.bind(pl.when(written.is_not_null()).then(pl.concat_str(letters)))
    return Evidence(Figure(shape), shape.is_not_null(), assumed=row.is_assumed(rating))


def class_of_its_rating(grades: Grades, scope: Scope) -> Evidence | None:
    """The class in whose range the rating lies."""
    rating = scope.related(grades.rating)
    if not rating or scope.has_evidence_of(grades.rating) is NEVER:
        return None

    def class_of(values: Mapping[str, pl.Expr]) -> pl.Expr:
        value = values[grades.rating]
        return formulas.class_of(round_half_up(value) if grades.reach else value, grades.ranges)

    return worked_out(scope, class_of, {grades.rating: rating.evidence}, rating.evidence.present)


def range_of_its_class(name: str, grades: Grades, scope: Scope) -> Evidence | None:
    """A stated class limits the rating behind it."""
    if not (stated := read_cell(scope, scope.sibling(name))):
        return None
    label = stated.figure.value.cast(pl.String)
    lowest = {key: low for key, (low, _high) in grades.ranges.items()}
    highest = {key: high for key, (_low, high) in grades.ranges.items()}
    ends = [label.replace_strict(table, default=None, return_dtype=pl.Float64) for table in (lowest, highest)]
    return only_bounds(stated.present, Bounds(*ends), stated.flaw)._replace(assumed=stated.assumed)


def astm_average(bands: Sequence[int], per_unit: int, scope: Scope) -> Evidence | None:
    """NRC or SAA from α_s (ASTM C423)."""
    if not (thirds := _bands(scope, "alpha_s", bands)):
        return None

    def average(values: Mapping[int, pl.Expr]) -> pl.Expr:
        return formulas.astm_average(list(values.values()), per_unit)

    evidence = worked_out(scope, average, thirds, scope.has_evidence_of("alpha_s"), POSSIBLE)
    value = evidence.figure.value
    mean = formulas.mean([third.figure.value for third in thirds.values()])
    on_a_doubtful_tie = settle(mean * per_unit) % 1 == 0.5 if scope.base == "SAA" else NEVER
    return with_remarks(
        evidence,
        step(
            "`{name}` = {value:2}, from the mean {mean} of its bands (ASTM C423)",
            value.is_not_null(),
            name=scope.name,
            value=value,
            mean=mean,
        ),
        note("the rounding of this mean rests on an unverified reading of ASTM C423", on_a_doubtful_tie),
    )


def traffic_absorption(scope: Scope) -> Evidence | None:
    """DL_α from α_s (EN 1793-1:2012)."""
    if not (thirds := _bands(scope, "alpha_s", list(formulas.TRAFFIC))):
        return None
    formula = partial(formulas.traffic_absorption, scope.row.bind)
    evidence = worked_out(scope, formula, thirds, scope.has_evidence_of("alpha_s"), POSSIBLE)
    value = evidence.figure.value
    return with_remarks(evidence, step("DL_α = {value:2} dB (EN 1793-1:2012)", value.is_not_null(), value=value))
