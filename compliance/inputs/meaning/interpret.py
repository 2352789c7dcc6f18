"""Works out what each column of a table means, from the plainest evidence to the weakest."""

from contextlib import suppress
from enum import IntEnum
from itertools import chain

import polars as pl

from compliance.core.errors import ComplianceError
from compliance.core.language import Sentence
from compliance.inputs.frequencies import Band
from compliance.inputs.header import PLAIN_NUMBER, meaning_of
from compliance.inputs.heading_text import band_among_words, dimension_of, is_a_weighted, split_off_unit, tidy
from compliance.inputs.headings import Target
from compliance.inputs.meaning.bels import ask_about_bels
from compliance.inputs.meaning.bindings import Binding, Bindings, Supply, cell_text, is_filled
from compliance.inputs.meaning.doubts import ask_about_columns
from compliance.inputs.meaning.exports import ExportedNames, exported_names
from compliance.inputs.meaning.needs import Needs
from compliance.inputs.meaning.prices import bind_prices
from compliance.inputs.meaning.row_kinds import holds_units
from compliance.inputs.meaning.spectra import bind_spectra
from compliance.inputs.meaning.uncertainties import ask_about_uncertainties
from compliance.inputs.raw import Options, RawTable
from compliance.inputs.words import is_word, rank_as, says, without
from compliance.quantities import bids, glossary
from compliance.quantities.fields import fold, spread
from compliance.quantities.registry import is_reserved
from compliance.quantities.units import conversion, parse_unit

_SAMPLED = 5000  # rows
_MOST_NAME_COLUMNS = 200  # that are looked at
_MOSTLY_FILLED = 0.6
_MOSTLY_DISTINCT = 0.9


def bind_columns(raw: RawTable, options: Options, needs: Needs) -> Bindings:
    """The meaning of each column, with the assumptions that were made and the questions that are left open.

    The order matters: each step sees only the columns that the earlier ones have left unread.
    """
    found = Bindings(raw)
    exported = exported_names(found, needs.exports)
    bands = _bind_headings(found, needs, exported, options)
    bind_spectra(found, needs, bands, options.bands)
    _bind_totals(found, needs)
    _bind_duties(found, needs)
    assumed = {needs.vocabulary.named(name, "--set").name for name in options.set}
    bind_prices(found, needs, assumed)
    ask_about_uncertainties(found, needs, assumed)
    ask_about_columns(found, needs, assumed)
    ask_about_bels(found)
    return found


class _NamedBy(IntEnum):
    """Who gave a column its name. Where two columns claim one name, the lower of these wins."""

    MAP_OPTION = 0
    SAVED_MAPPING = 1
    HEADING = 2


def _named_by(raw: RawTable, needs: Needs, options: Options) -> list[_NamedBy]:
    """Who named each column."""
    found = []
    for key in map(needs.vocabulary.renaming, raw.headings):
        if key is None:
            found.append(_NamedBy.HEADING)
        else:
            found.append(_NamedBy.SAVED_MAPPING if key in options.saved else _NamedBy.MAP_OPTION)
    return found


def _bind_headings(found: Bindings, needs: Needs, exported: ExportedNames, options: Options) -> dict[int, Band]:
    """Binds the columns that say what they are. Returns those that only have a frequency among their words."""
    raw = found.raw
    bands: dict[int, Band] = {}
    named_by = _named_by(raw, needs, options)
    for position in sorted(range(len(named_by)), key=named_by.__getitem__):
        heading = raw.headings[position]
        is_renamed = named_by[position] is not _NamedBy.HEADING
        export = exported if not is_renamed and heading in exported.names else None
        if is_renamed or export:
            found.settled.add(position)
        if heading in raw.allowances:
            found.bind(Target(heading, spread()), Supply(position))
            continue
        meaning = _exported_target(export.names[heading], needs) if export else _meaning(found, position, needs)
        if isinstance(meaning, Band):
            bands[position] = meaning
        elif meaning is not None:
            _bind_value(found, position, meaning, named_by, export)
    return dict(sorted(bands.items()))


def _exported_target(name: str, needs: Needs) -> Target | None:
    return needs.vocabulary.named(name, "exports", code="invalid_rules") if name else None


def _bind_value(
    found: Bindings, position: int, target: Target, named_by: list[_NamedBy], export: ExportedNames | None
) -> None:
    """Binds a column of single values, unless the user has mapped another column to its name.

    `export` is given if the name comes from one. A register may have several columns for it; the highest counts.
    """
    if target.field.kind == "group":
        return
    earlier = found.of.get(target.name)
    if earlier and named_by[earlier.position] < named_by[position]:
        found.notices.append(
            Sentence(
                "column {column} is not used: --map gives `{name}`", column=found.quoted([position]), name=target.name
            )
        )
        found.settled.add(position)
        return
    if earlier and named_by[position] is _NamedBy.HEADING and _is_a_second_term_of_a_bid(found, target):
        _keep_the_plainer_heading(found, earlier, position)
        return
    unit_at = _unit_column_beside(found.raw, position, target)
    if export is None:
        found.bind(target, Supply(position, unit_at=unit_at))
    else:
        found.bind(target, Supply(position, export.rows, unit_at), highest_counts=True)


def _is_a_second_term_of_a_bid(found: Bindings, target: Target) -> bool:
    """A table may well have both a supplier and a vendor, or two prices. That is no ground to refuse it."""
    is_a_term = target.name in (bids.BIDDER, bids.PRICE, bids.REPORT) and not target.field.own
    return is_a_term and not found.raw.spellings_vary


def _keep_the_plainer_heading(found: Bindings, earlier: Binding, position: int) -> None:
    """`Bidder` goes before `Contractor`, and that before `Supplier`. A second price stays unread, to be asked about."""
    if earlier.target.field.money:
        return
    name = earlier.target.name
    kept, dropped = sorted((earlier.position, position), key=lambda each: _vagueness(found.raw.headings[each], name))
    earlier.supplies[0] = Supply(kept)
    if name == bids.BIDDER and _vagueness(found.raw.headings[kept], name):
        found.notices.append(
            Sentence(
                "the bidder is taken from {one}, and not from {other}",
                one=found.quoted([kept]),
                other=found.quoted([dropped]),
            )
        )


def _vagueness(heading: str, name: str) -> int:
    if fold(heading) in map(fold, glossary.entry(name).title.values()):
        return 0
    return 2 if is_word("may_be_the_maker", heading) else 1


def _unit_column_beside(raw: RawTable, position: int, target: Target) -> int | None:
    """The next column, if it has each row's unit. Its cells must show that: "Unit" may also head machines' names."""
    lacks_its_unit = target.field.unit and not target.unit
    beside = position + 1
    if not lacks_its_unit or beside >= len(raw.headings) or not is_word("unit_column", raw.headings[beside]):
        return None
    return beside if holds_units(raw, beside, target.field.unit) else None


def _meaning(found: Bindings, position: int, needs: Needs) -> Target | Band | None:
    """What a column's heading stands for, with the unit from the row below the header."""
    raw = found.raw
    heading = raw.headings[position]
    is_renamed = position in found.settled
    try:
        meaning = meaning_of(raw.heading_parts[position] if raw.heading_parts else (heading,), needs.vocabulary)
    except ComplianceError as error:
        if is_renamed:
            raise  # the fault is in --map, and not in the file
        if _is_the_files_own_group(raw, heading, needs):
            return None
        raise found.column_error(position, error.cause) from None
    unit_below = raw.unit_below(position)
    if not is_renamed and _names_no_single_value(meaning):
        meaning = band_among_words(heading) or _weighted_level(heading, unit_below, needs) or meaning
    return None if meaning is None else _with_unit_below(meaning, unit_below)


def _is_the_files_own_group(raw: RawTable, heading: str, needs: Needs) -> bool:
    """Whether a heading such as `rooms.1` stands under a name that became built in later, and no readings do."""
    vocabulary = needs.vocabulary
    root = vocabulary.name_of(heading.partition(".")[0])
    if root is None or is_reserved(root) or vocabulary.fields[root].own:
        return False
    for other in raw.headings:
        with suppress(ComplianceError):
            target = vocabulary.resolve(other)
            if isinstance(target, Target) and target.name.startswith(f"{root}.") and target.field.datum:
                return False
    return True


def _names_no_single_value(meaning: Target | Band | None) -> bool:
    """Whether a heading is unknown, or names a whole spectrum, which one column cannot hold."""
    return meaning is None or (
        isinstance(meaning, Target) and meaning.field.kind == "group" and bool(meaning.field.bands)
    )


def _with_unit_below(meaning: Target | Band, unit: str) -> Target | Band:
    """A value that has a unit takes even an unknown one, so that it is refused. A band's `Hz` is not its values'."""
    if not unit:
        return meaning
    if isinstance(meaning, Band):
        is_its_unit = parse_unit(unit) is not None and dimension_of(unit) != "frequency"
    else:
        is_its_unit = parse_unit(unit) is not None or bool(meaning.field.unit)
    return meaning._replace(unit=unit) if is_its_unit else meaning


def _weighted_level(heading: str, unit_below: str, needs: Needs) -> Target | None:
    """A single "Sound power" or "Lw" is the A-weighted level if it is in dB(A)."""
    words, unit = split_off_unit(tidy(heading))
    if not is_a_weighted(unit or unit_below):
        return None
    for name, quantity in needs.quantities.items():
        spectrum = quantity.spectrum
        if not spectrum or not spectrum.weighted_as or quantity.name != name:
            continue
        if fold(words) == fold(name) or (spectrum.family and is_word(spectrum.family, words)):
            return Target(spectrum.weighted_as, needs.vocabulary.fields[spectrum.weighted_as], unit)
    return None


def _bind_totals(found: Bindings, needs: Needs) -> None:
    """Beside bands of sound power, "Total dB(A)" is their stated level. It exposes bands that were misread."""
    for name, quantity in needs.quantities.items():
        level = quantity.spectrum.weighted_as if quantity.spectrum and quantity.name == name else None
        if level and level not in found.of and (found.gives(name) or found.gives(level)):
            _bind_first_total(found, level, needs)


def _bind_first_total(found: Bindings, level: str, needs: Needs) -> None:
    for position in found.unread():
        words, unit = split_off_unit(tidy(found.raw.headings[position]))
        if is_word("total", words) and is_a_weighted(unit):
            found.bind(Target(level, needs.vocabulary.fields[level], unit), Supply(position))
            return


def _bind_duties(found: Bindings, needs: Needs) -> None:
    """A machine may have one level for heating and one for cooling. A limit holds for both, so the higher counts."""
    for position in found.unread():
        target = _level_of_a_duty(found.raw.headings[position], needs)
        if target is None:
            continue
        if earlier := found.of.get(target.name):
            if not _takes_another_duty(found, earlier, target):
                continue
            earlier.highest_counts = True
            columns = found.quoted([*(supply.position for supply in earlier.supplies), position])
            found.assumptions.append(
                Sentence(
                    "{file}: `{name}` is the highest of {columns}",
                    file=found.raw.file,
                    name=target.name,
                    columns=columns,
                )
            )
        found.bind(target, Supply(position), highest_counts=True)


def _level_of_a_duty(heading: str, needs: Needs) -> Target | None:
    """The weighted level that a heading such as "LWA heating" names beside its duty."""
    words, unit = split_off_unit(tidy(heading))
    if not says("duty", words):
        return None
    name = needs.vocabulary.name_of(without("duty", words))
    if name is None or name not in needs.quantities or not needs.vocabulary.fields[name].weighting:
        return None
    return Target(name, needs.vocabulary.fields[name], unit)


def _takes_another_duty(found: Bindings, earlier: Binding, target: Target) -> bool:
    """Not if the user has mapped a column that is for all duties, nor if the two columns differ in their units."""
    if earlier.position in found.settled and not says("duty", found.raw.headings[earlier.position]):
        return False
    return conversion(target.unit, target.field) == conversion(earlier.target.unit, target.field)


def name_column(found: Bindings) -> int | None:
    """The column that names the products where there are no ids: by its heading, or else an early one of texts."""
    if "id" in found.of:
        return None
    raw = found.raw
    sample = raw.sample.head(_SAMPLED)
    unread = [position for position in found.unread() if not says("level", raw.headings[position])]
    candidates = unread[:_MOST_NAME_COLUMNS]
    names_in = {at: sample.select(is_filled(at).sum()).item() for at in _headed_as_names(raw, candidates)}
    mostly_filled = (position for position, count in names_in.items() if count >= _MOSTLY_FILLED * sample.height)
    distinct = (position for position in candidates[:2] if _has_distinct_texts(sample, position))
    partly_filled = (position for position, count in names_in.items() if count)
    return next(chain(mostly_filled, distinct, partly_filled), None)


def _headed_as_names(raw: RawTable, positions: list[int]) -> list[int]:
    """Those of the columns that are headed "Model", "Product" or the like, in the glossary's order of preference."""
    ranks: dict[int, int] = {}
    for position in positions:
        rank = rank_as("name", raw.headings[position])
        if rank is not None:
            ranks[position] = rank
    return sorted(ranks, key=ranks.__getitem__)


def _has_distinct_texts(sample: pl.DataFrame, position: int) -> bool:
    texts = sample.filter(is_filled(position)).select(cell_text(position)).to_series()
    are_numbers = texts.str.contains(f"^{PLAIN_NUMBER.pattern}$")
    return sample.height > 1 and texts.filter(~are_numbers).n_unique() >= _MOSTLY_DISTINCT * sample.height
