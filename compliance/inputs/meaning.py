"""The third step of reading: what each column of a table means."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import polars as pl

from compliance.core.errors import ComplianceError
from compliance.inputs import doubts, spectra
from compliance.inputs.bindings import Bindings, Supply, cell_text, is_filled
from compliance.inputs.frequencies import Band
from compliance.inputs.header import PLAIN_NUMBER, meaning_of
from compliance.inputs.headings import Target, Vocabulary, band_among_words
from compliance.inputs.raw import Options, RawTable
from compliance.inputs.words import is_word, rank_as, says
from compliance.quantities.fields import spread
from compliance.quantities.quantity import Quantity
from compliance.quantities.units import Unit, parse_unit
from compliance.rulebook.models import Export

_SAMPLED = 5000
_MOSTLY = 0.6


@dataclass(frozen=True)
class Needs:
    """What a job knows and asks for."""

    vocabulary: Vocabulary
    quantities: Mapping[str, Quantity]
    wanted: Sequence[str]
    exports: Sequence[Export] = ()


def bind_columns(raw: RawTable, options: Options, needs: Needs) -> Bindings:
    found = Bindings(raw)
    exported = _exported_names(found, needs.exports)
    bands = _bind_headings(found, needs.vocabulary, exported, options)
    spectra.bind_spectra(found, bands, options.bands, needs.wanted, needs.quantities, needs.vocabulary)
    assumed = {needs.vocabulary.named(name, "--set").name for name in options.set}
    doubts.ask_about_columns(found, needs.vocabulary, needs.quantities, needs.wanted, assumed)
    doubts.ask_about_bels(found)
    return found


def _exported_names(found: Bindings, exports: Sequence[Export]) -> Mapping[str, str]:
    """The headings of the first export that the table is one of."""
    raw = found.raw
    recognised = [each for each in exports if any(heading in raw.headings for heading in each.recognised_by)]
    for export in recognised:
        if _misfit(raw, export) is None and any(heading in raw.headings for heading in export.map):
            unverified = f" (unverified: {export.unverified})" if export.unverified else ""
            found.assumptions.append(f"{raw.file}: read as an export of {export.title}{unverified}")
            return export.map
    for export in recognised[:1]:
        if misfit := _misfit(raw, export):
            found.notices.append(f"not read as an export of {export.title}, since {misfit}. Remove those products")
    return {}


def _misfit(raw: RawTable, export: Export) -> str | None:
    for heading, allowed in export.only_if.items():
        if heading in raw.headings:
            values = raw.sample.select(cell_text(raw.headings.index(heading))).to_series().drop_nulls()
            for other in values.filter(~values.is_in([*allowed, ""])).head(1):
                return f"it has the {heading} '{other[:40]}'"
    return None


def _bind_headings(
    found: Bindings, vocabulary: Vocabulary, exported: Mapping[str, str], options: Options
) -> dict[int, Band]:
    """Binds the columns that say what they are. Returns those that only have a frequency among their words."""
    raw, bands = found.raw, {}
    keys = [vocabulary.renaming(heading) for heading in raw.headings]
    # What was typed for this run comes first, then a saved mapping, then the headings themselves.
    ranks = [2 if key is None else 1 if key in options.saved else 0 for key in keys]
    for position in sorted(range(len(keys)), key=ranks.__getitem__):
        heading = raw.headings[position]
        is_exported = keys[position] is None and heading in exported
        if keys[position] is not None or is_exported:
            found.settled.add(position)
        if heading in raw.allowances:
            found.bind(Target(heading, spread()), Supply(position))
            continue
        target = vocabulary.named(exported[heading], "exports") if is_exported else _target(found, position, vocabulary)
        if isinstance(target, Band):
            bands[position] = target
        elif target and target.field.kind != "group":
            earlier = found.of.get(target.name)
            if earlier and ranks[earlier.supplies[0].position] < ranks[position]:
                found.notices.append(f"column {found.quoted([position])} is not used: --map gives {target.name}")
                found.settled.add(position)
            else:
                unit_at = unit_column_at(raw, position + 1) if target.field.unit and not target.unit else None
                found.bind(target, Supply(position, unit_at=unit_at), highest_counts=is_exported)
    return dict(sorted(bands.items()))


def _target(found: Bindings, position: int, vocabulary: Vocabulary) -> Target | Band | None:
    raw = found.raw
    heading, is_renamed = raw.headings[position], position in found.settled
    try:
        target = meaning_of(raw.heading_parts[position] if raw.heading_parts else (heading,), vocabulary)
    except ComplianceError as error:
        raise (error if is_renamed else found.refuse(position, error.cause)) from None
    if target is None and not is_renamed:
        target = band_among_words(heading)
    unit = raw.units[position] if position < len(raw.units) else ""
    if target and unit and (parse_unit(unit) or (isinstance(target, Target) and target.field.unit)):
        is_of_the_band = (parse_unit(unit) or Unit("")).dimension == "frequency"
        return target if is_of_the_band and isinstance(target, Band) else target._replace(unit=unit)
    return target


def unit_column_at(raw: RawTable, position: int) -> int | None:
    """The position, if that column has each row's unit. "Unit" may also head the names of machines."""
    if position >= len(raw.headings) or not is_word("unit_column", raw.headings[position]):
        return None
    return position if spectra.holds_units(raw, position) else None


def name_column(found: Bindings) -> int | None:
    """The column that names the products, where there are no ids: by its heading, or else the first one of texts."""
    if "id" in found.of:
        return None
    raw, sample = found.raw, found.raw.sample.head(_SAMPLED)
    candidates = [position for position in found.unread() if not says("level", raw.headings[position])][:200]
    ranks = {position: rank_as("name", raw.headings[position]) for position in candidates}
    headed = sorted((position for position in candidates if ranks[position] is not None), key=lambda at: ranks[at] or 0)
    for position in headed:
        if sample.select(is_filled(position).sum()).item() >= _MOSTLY * sample.height:
            return position
    return next((position for position in candidates[:2] if _has_distinct_texts(sample, position)), None)


def _has_distinct_texts(sample: pl.DataFrame, position: int) -> bool:
    texts = sample.filter(is_filled(position)).select(cell_text(position)).to_series()
    are_numbers = texts.str.contains(f"^{PLAIN_NUMBER.pattern}$")
    return sample.height > 1 and texts.filter(~are_numbers).n_unique() >= 0.9 * sample.height
