"""An insulation spectrum from the levels in two rooms (ISO 10140, ISO 16283).

A band's levels are one list of positions, or a list for each position of the loudspeaker or the tapping machine. Each
such list is a *run*. A single list is the run 0.
"""

from collections.abc import Callable, Mapping
from functools import partial
from typing import NamedTuple

import polars as pl

from compliance.acoustics import room_levels as formulas
from compliance.acoustics.bands import ALL_THIRDS
from compliance.acoustics.sound_power import room_absorption
from compliance.core.language import Phrase
from compliance.core.plan import NEVER, any_of, both
from compliance.core.remarks import SILENCE, Remarks, assumption, blank, group, invalid, missing, more_tests, note, step
from compliance.quantities import fields, raw_data
from compliance.quantities.evidence import Bounds, Evidence, Flaw, any_flaw
from compliance.quantities.fields import INDEX, Field
from compliance.quantities.figure import Figure, derived, first, unknown
from compliance.quantities.product_row import ProductRow
from compliance.quantities.quantity import Gate, Source
from compliance.quantities.raw_data import BACKGROUND, LEVEL, RawData
from compliance.quantities.scope import Scope

ROOT = "rooms"


def _in_runs(level: Field) -> Field:
    return fields.spectrum(ALL_THIRDS, level.but(parts={INDEX: fields.listed(level)}), parts={})


def _fold_kind(text: str) -> str:
    """`BS EN ISO 16283-1:2014` is as good as `field`."""
    folded = fields.fold(text)
    return next((standard for standard in ("16283", "10140") if f"iso{standard}" in folded), folded)


KIND = fields.choice(
    ["laboratory", "field"], {"ISO 10140": "laboratory", "ISO 16283": "field"}, fold=_fold_kind, datum=False
)
_CORNERS = _in_runs(LEVEL.but(datum=False))
FIELD = fields.grouped(
    kind=KIND,
    volume=raw_data.VOLUME,
    source_volume=raw_data.VOLUME,
    area=raw_data.AREA,
    facade=fields.choice(formulas.FACADE_CORRECTION, datum=False),
    T=fields.spectrum(ALL_THIRDS, fields.listed(fields.positive("s", 30, datum=False)), parts={}),
    L_1=_in_runs(LEVEL),
    L_2=_in_runs(LEVEL),
    L_i=_in_runs(LEVEL),
    L_B=fields.spectrum(ALL_THIRDS, fields.listed(BACKGROUND), parts={}),
    L_1_corners=_CORNERS,
    L_2_corners=_CORNERS,
    L_i_corners=_CORNERS,
)

_AT_THE_LIMIT = Phrase(
    "at {bands} Hz the background is too close or not given, so the insulation is at least as good as shown "
    "(limit of measurement)"
)


def _ratio(numerator: Figure | float, denominator: Figure | float, data: RawData) -> Figure:
    figures = [each if isinstance(each, Figure) else Figure(pl.lit(each)) for each in (numerator, denominator)]
    return derived(data.row.bind, 10 * (figures[0].value / figures[1].value).log10(), "dB", *figures)


def _by_area(data: RawData, band: int) -> Figure:
    """10 lg(S/A), less the correction for a level that is taken on a façade."""
    term = _ratio(data.need("area"), _absorption(data, band), data)
    source = data.cell("facade").value.cast(pl.String)
    on_a_facade = source.replace_strict(formulas.FACADE_CORRECTION, default=0.0, return_dtype=pl.Float64)
    return term.but(value=data.row.bind(term.value - on_a_facade)).saying(
        step("the term for the room is {value} dB less on a façade", on_a_facade > 0, value=on_a_facade)
    )


class _Result(NamedTuple):
    """How one spectrum follows from the levels: as their difference, or the impact level, plus a term for the room."""

    kind: str
    is_impact: bool
    term: Callable[[RawData, int], Figure]
    formula: str  # of the term, for the working
    needs: tuple[str, ...] = ()  # without these cells, a field test is not meant to give it

    @property
    def levels(self) -> tuple[str, ...]:
        return ("L_i",) if self.is_impact else ("L_1", "L_2")


def _by_absorption(data: RawData, band: int) -> Figure:
    return _ratio(_absorption(data, band), formulas.REFERENCE_AREA, data)


_RESULTS = {
    "R": _Result("laboratory", False, _by_area, "10 lg(S/A)"),
    "R_prime": _Result("field", False, _by_area, "10 lg(S/A)", ("area", "volume")),
    "D_n": _Result(
        "field",
        False,
        lambda data, band: _ratio(formulas.REFERENCE_AREA, _absorption(data, band), data),
        "10 lg(A0/A)",
        ("volume",),
    ),
    "D_nT": _Result(
        "field", False, lambda data, band: _ratio(_decay(data, band), formulas.REFERENCE_TIME, data), "10 lg(T/T0)"
    ),
    "L_n": _Result("laboratory", True, _by_absorption, "10 lg(A/A0)"),
    "L_prime_n": _Result("field", True, _by_absorption, "10 lg(A/A0)", ("volume",)),
    "L_nT": _Result(
        "field", True, lambda data, band: _ratio(formulas.REFERENCE_TIME, _decay(data, band), data), "10 lg(T0/T)"
    ),
}


def sources(spectrum: str) -> tuple[Source, ...]:
    """The rooms as a source of this spectrum, if they can give it."""
    if spectrum not in _RESULTS:
        return ()
    result = _RESULTS[spectrum]
    names = tuple(f"{ROOT}.{key}" for key in result.levels)
    return (Source(Phrase("the levels in the rooms"), partial(_band, result), names, gate=partial(_gate, spectrum)),)


def _kind(data: RawData) -> pl.Expr:
    return data.cell("kind").value.cast(pl.String)


def _gate(spectrum: str, row: ProductRow) -> Gate:
    """A test gives the spectra of its own kind only, and a façade's only R′. An unknown kind rules nothing out."""
    result, data = _RESULTS[spectrum], RawData(row, ROOT)
    has_levels = row.has_data_under(*map(data.name, result.levels))
    is_of_another_kind = (_kind(data) != result.kind).fill_null(False)
    is_not_for_a_facade = NEVER if result.is_impact or spectrum == "R_prime" else data.is_filled("facade")
    lacks = {key: ~data.is_filled(key) for key in result.needs}
    is_other = row.bind(is_of_another_kind | is_not_for_a_facade)
    why_not = group(
        missing("this kind of test gives no `{name}`: see `rooms.kind` and `rooms.facade`", is_other, name=spectrum),
        *(blank(data.name(key), ~is_other & where) for key, where in lacks.items()),
        when=has_levels,
    )
    return Gate(row.bind(both(has_levels, ~is_other & ~any_of(lacks.values()))), why_not)


def situation(scope: Scope, spectrum: str) -> tuple[pl.Expr, Figure]:
    """Where the rooms give a spectrum, and the situation of ISO 12999-1 that follows. That covers no façade."""
    row = scope.row
    is_open = row.gate(scope.sibling(spectrum)).is_open if scope.related(spectrum) else NEVER
    if is_open is NEVER:
        return NEVER, Figure()
    data = RawData(row, ROOT)
    where = is_open & _kind(data).is_not_null() & ~data.is_filled("facade")
    return row.bind(where), Figure(pl.lit("A" if _RESULTS[spectrum].kind == "laboratory" else "B"))


def _is_small(data: RawData, key: str, band: int) -> pl.Expr:
    """Where the low-frequency procedure holds for the room of the levels `key`. It is unknown without the volume."""
    if band not in formulas.LOW_BANDS:
        return NEVER
    if key == "L_1":  # its volume is seldom given, so its corners show that it is small
        has_corners = any_of(map(data.row.is_filled, data.row.under(data.name("L_1_corners"))))
        is_small = pl.coalesce(formulas.is_small(data.cell("source_volume").value), has_corners)
    else:
        is_small = formulas.is_small(data.cell("volume").value)
    return data.row.bind((_kind(data) == "field") & is_small)


def _decay(data: RawData, band: int) -> Figure:
    """The mean reverberation time. In the low bands of a small room, that of the 63 Hz octave serves."""

    def of(band: int) -> Figure:
        decays = data.readings(f"T.{band}")
        return Figure(decays.mean, "s", group(decays.remarks, blank(data.name(f"T.{band}"), ~decays.is_filled)))

    in_the_octave = of(63).saying(
        step("in this small room, T at 63 Hz is taken as that of the octave from 50 to 80 Hz")
    )
    options = [(_is_small(data, "L_2", band), in_the_octave)]
    return data.row.once((ROOT, "T", band), lambda: first(data.row.bind, options, of(band)))


def _absorption(data: RawData, band: int) -> Figure:
    volume, decay = data.need("volume"), _decay(data, band)
    return derived(data.row.bind, room_absorption(volume.value, decay.value), "m²", volume, decay)


def _runs(data: RawData, key: str, band: int) -> dict[int, tuple[pl.Expr, str]]:
    """Each run that the table has columns for: where a product has it, and the key of its list."""
    row, name = data.row, data.name(f"{key}.{band}")
    nested = [column for column in row.under(name) if column.count(".") > name.count(".") + 1]
    is_nested = row.bind(any_of(map(row.is_filled, nested)))
    runs = {0: (data.readings(f"{key}.{band}").is_filled & ~is_nested, f"{key}.{band}")}
    for run in row.bands(name) if nested else ():
        runs[run] = (data.readings(f"{key}.{band}.{run}").is_filled & is_nested, f"{key}.{band}.{run}")
    return {run: (row.bind(where), list_key) for run, (where, list_key) in runs.items()}


def _less_background(data: RawData, level: Figure, band: int) -> Figure:
    """A level in the receiving room, corrected. At the limit of measurement it is an upper bound."""
    bind = data.row.bind
    has_background, background = data.readings(f"L_B.{band}").is_filled, data.mean_level(f"L_B.{band}")
    distance = bind(level.value - background.value)
    negligible = _kind(data).replace_strict(
        formulas.NEGLIGIBLE_BACKGROUND_DISTANCE, default=None, return_dtype=pl.Float64
    )
    correction = pl.when(has_background).then(formulas.correction_for_background(distance, negligible)).otherwise(0.0)
    is_bound = bind((~has_background | formulas.is_at_the_limit(distance)).fill_null(False))
    figure = level.but(value=bind(level.value - correction), may_be_lower=is_bound)
    return figure.saying(group(background.remarks, when=has_background))


def _loudest_corner(data: RawData, key: str, band: int, run: int) -> Figure:
    """That of the run, or else of all runs. A single level is taken as the highest of the corners."""
    options = []
    for each, (where, list_key) in sorted(_runs(data, f"{key}_corners", band).items(), reverse=True):
        corners = data.readings(list_key)
        if each in (run, 0) and corners.items:
            too_few = corners.count.is_between(2, formulas.FEWEST_CORNERS, closed="left")
            highest = pl.max_horizontal(item.value for item in corners.items.values())
            why = missing("`{name}` needs four corners, or only the highest", too_few, name=data.name(list_key))
            value = data.row.bind(pl.when(~too_few & ~corners.flaw.where).then(highest))
            options.append((where, Figure(value, "dB", group(corners.remarks, why))))
    hint = Phrase("a room under 25 m³ needs its corners at 50 to 80 Hz")
    return first(data.row.bind, options, unknown(blank(data.name(f"{key}_corners.{band}"), hint=hint)))


def _level(data: RawData, key: str, band: int, run: int, list_key: str) -> Figure:
    """A room's level in one run, with its corners if it is small. The receiving room's is corrected."""
    bind = data.row.bind

    def corrected(level: Figure) -> Figure:
        return level if key == "L_1" else _less_background(data, level, band)

    level = corrected(data.mean_level(list_key))
    is_small = _is_small(data, key, band)
    if is_small is NEVER:
        return level
    corner = corrected(_loudest_corner(data, key, band, run))
    low = derived(bind, formulas.with_corners(level.value, corner.value), "dB", level, corner)
    working = Phrase("with its loudest corner of {corner:2} dB, the small room's {level:2} dB count as {low:2} dB")
    low = low.saying(step(working, low.value.is_not_null(), corner=corner.value, level=level.value, low=low.value))
    options = [(is_small, low), (is_small.is_null(), unknown(data.need("volume").remarks))]
    if key == "L_1":
        is_assumed = (_kind(data) == "field") & ~data.is_filled("source_volume")
        level = level.saying(assumption("the source room is taken to have 25 m³ or more", is_assumed))
    return first(bind, options, level)


def _of_one_run(data: RawData, band: int, run: int, lists: Mapping[str, tuple[pl.Expr, str]]) -> Figure:
    """The impact level, or the level difference. It is unknown if one of the two rooms lacks the run."""
    levels = {key: _level(data, key, band, run, list_key) for key, (_where, list_key) in lists.items()}
    if "L_i" in levels:
        return levels["L_i"]
    source, receiving = levels["L_1"], levels["L_2"]
    in_both = lists["L_1"][0] & lists["L_2"][0]
    value = data.row.bind(pl.when(in_both).then(source.value - receiving.value))
    working = step(
        "at {band} Hz, source room {source:2} − receiving room {receiving:2} = {value:2} dB, "
        "after the correction for the background",
        value.is_not_null(),
        band=band,
        source=source.value,
        receiving=receiving.value,
        value=value,
    )
    return Figure(value, "dB", group(source.remarks, receiving.remarks, working), may_be_higher=receiving.may_be_lower)


def _measured(data: RawData, result: _Result, band: int) -> Evidence:
    """The level difference or the impact level of all runs together, which several spectra share."""
    return data.row.once((ROOT, result.levels, band), lambda: _of_all_runs(data, result, band))


def _of_all_runs(data: RawData, result: _Result, band: int) -> Evidence:
    bind = data.row.bind
    runs = {key: _runs(data, key, band) for key in result.levels}
    figures, flaws, presence = [], [], []
    for run in sorted({run for of_a_room in runs.values() for run in of_a_room}):
        lists = {key: runs[key].get(run, (NEVER, f"{key}.{band}.{run}")) for key in result.levels}
        presence.append(bind(any_of(where for where, _key in lists.values())))
        figures.append(_of_one_run(data, band, run, lists))
        flaws += [_flaw_in_a_list(data, key, band, run, where) for key, (where, _key) in lists.items()]
    pairs = list(zip(presence, figures, strict=True))
    values = [pl.when(where).then(figure.value) for where, figure in pairs]
    mean = formulas.energy_mean(values) if result.is_impact else formulas.mean_difference(values)
    is_incomplete = any_of(where & figure.value.is_null() for where, figure in pairs)
    flaw = any_flaw([*flaws, _lost_runs(data, result, band)])
    present = bind(any_of(presence))
    figure = Figure(
        bind(pl.when(~is_incomplete & ~flaw.where).then(mean)),
        "dB",
        group(*(group(figure.remarks, when=where) for where, figure in pairs), flaw.remarks),
        may_be_lower=bind(any_of(both(where, figure.may_be_lower) for where, figure in pairs)),
        may_be_higher=bind(any_of(both(where, figure.may_be_higher) for where, figure in pairs)),
    )
    has_runs = any_of(presence[1:])
    figure = figure.saying(
        group(*(blank(data.name(f"{key}.{band}")) for key in result.levels), when=~present),
        invalid("give both rooms one list, or both a list for each loudspeaker position", both(presence[0], has_runs)),
        note("the results for the source's positions are averaged by energy (unverified)", has_runs),
    )
    return Evidence(figure, present, flaw)


def _flaw_in_a_list(data: RawData, key: str, band: int, run: int, where: pl.Expr) -> Flaw:
    suffix = f".{run}" if run else ""
    flaw = any_flaw([data.readings(f"{key}.{band}{suffix}").flaw, data.lost_positions(key, band, suffix)])
    return Flaw(both(where, flaw.where), group(flaw.remarks, when=where))


def _lost_runs(data: RawData, result: _Result, band: int) -> Flaw:
    """A band that lacks a run which another band has. Its mean would leave out what may be the worst position."""
    row, key = data.row, result.levels[-1]

    def count(band: int) -> pl.Expr:
        runs = [where for run, (where, _key) in _runs(data, key, band).items() if run]
        return row.bind(pl.sum_horizontal(runs)) if runs else pl.lit(0)

    counts = row.once((ROOT, "runs", key), lambda: {each: count(each) for each in row.bands(data.name(key))})
    if band not in counts or all(each.meta.is_literal() for each in counts.values()):
        return Flaw()
    has_levels = row.has_data_under(data.name(f"{key}.{band}"))
    is_short = row.bind(has_levels & (counts[band] < pl.max_horizontal(counts.values())))
    return Flaw(
        is_short, missing("`{name}` has fewer positions than another band", is_short, name=data.name(f"{key}.{band}"))
    )


def _about_few_readings(data: RawData, result: _Result) -> Remarks:
    """A reading may be the mean of a moving microphone or of several decays, so too few make no result invalid."""
    row = data.row

    def most(key: str) -> pl.Expr:
        by_band = [row.under(data.name(f"{key}.{band}")) for band in row.bands(data.name(key))]
        return pl.max_horizontal(pl.lit(0), *(pl.sum_horizontal(map(row.is_filled, columns)) for columns in by_band))

    usual = formulas.USUAL_TAPPING_POSITIONS if result.is_impact else formulas.USUAL_POSITIONS
    are_few = any_of([*(most(key) < usual for key in result.levels), most("T") < formulas.USUAL_DECAYS])
    return note(
        "the standard asks for at least {positions} levels and {decays} decays in each band (unverified); "
        "there are fewer, which are taken as means of that many",
        row.bind(are_few),
        positions=usual,
        decays=formulas.USUAL_DECAYS,
    )


def _about_the_limit(data: RawData, result: _Result) -> Remarks:
    """One sentence for all the bands that are only bounds."""
    marks = []
    for band in data.row.bands(data.name(result.levels[-1])):
        figure = _measured(data, result, band).figure
        marks.append(pl.when(any_of([figure.may_be_lower, figure.may_be_higher])).then(pl.lit(str(band))))
    if not marks:
        return SILENCE
    bands = data.row.bind(pl.concat_str(marks, separator=", ", ignore_nulls=True))
    return group(note(_AT_THE_LIMIT, bands=bands), more_tests(_AT_THE_LIMIT, bands=bands))


def _swapped(data: RawData, key: str) -> Flaw:
    """A room is not quieter with the source on, so a background that mostly exceeds the levels is mislabelled."""
    exceeds = []
    for band in data.row.bands(data.name("L_B")):
        levels = [data.mean_level(name).value for _where, name in _runs(data, key, band).values()]
        exceeds.append(data.mean_level(f"L_B.{band}").value > pl.max_horizontal(levels))
    if len(exceeds) < 2:
        return Flaw()
    where = data.row.bind((pl.mean_horizontal(each.cast(pl.Float64) for each in exceeds) > 0.5).fill_null(False))
    why = Phrase("the background exceeds `{name}` in most bands: see whether the two were swapped")
    return Flaw(where, invalid(why, where, name=data.name(key)))


def _band(result: _Result, scope: Scope) -> Evidence | None:
    """One band of a spectrum (ISO 10140-2, 3; ISO 10140-3, 3; ISO 16283-1, 3; ISO 16283-2, 3)."""
    row, band = scope.row, scope.band
    is_open = row.gate(scope.name).is_open
    if band is None or is_open is NEVER:
        return None
    data = RawData(row, ROOT)
    measured = _measured(data, result, band)
    has_levels = row.bind(is_open & measured.present)
    flaw = any_flaw([measured.flaw, data.flaw_in_single_cells(FIELD), data.mixed_band_widths(*result.levels, "L_B")])
    flaw = any_flaw([flaw, row.once((ROOT, "swapped", result.levels), lambda: _swapped(data, result.levels[-1]))])
    flaw = any_flaw([flaw, *(data.readings(f"{key}.{band}").flaw for key in ("T", "L_B"))])
    flaw = Flaw(row.bind(has_levels & flaw.where), group(flaw.remarks, when=has_levels))
    term, kind = result.term(data, band), data.need("kind")
    is_sound = has_levels & ~flaw.where & kind.value.is_not_null()
    figure = derived(
        row.bind, pl.when(is_sound).then(measured.figure.value + term.value), "dB", kind, measured.figure, term
    )
    known = figure.value.is_not_null()
    is_bound = row.bind(known & any_of([figure.may_be_lower, figure.may_be_higher]))
    figure = figure.but(**{"may_be_lower" if result.is_impact else "may_be_higher": is_bound}).saying(
        flaw.remarks,
        step(
            "`{name}` = {level:2} + {formula} {term:2} = {value:2} dB",
            known,
            name=scope.full,
            level=measured.figure.value,
            formula=result.formula,
            term=term.value,
            value=figure.value,
        ),
        group(row.once((ROOT, "limit", result.levels), lambda: _about_the_limit(data, result)), when=is_bound),
        group(row.once((ROOT, "few", result.levels), lambda: _about_few_readings(data, result)), when=known),
    )

    def bounds() -> Bounds:
        """Without the kind, the background's correction is not known, but it lies within 1.3 dB."""
        levels = [data.mean_level(f"{key}.{band}").value for key in result.levels]
        uncorrected = row.bind(pl.when(has_levels).then(levels[0] - sum(levels[1:]) + term.value))
        if result.is_impact:
            return Bounds(at_least=uncorrected - formulas.LARGEST_CORRECTION)
        return Bounds(at_most=uncorrected + formulas.LARGEST_CORRECTION)

    return Evidence(figure, is_open, flaw, bounds, has_inputs=has_levels, has_raw_data=has_levels)
