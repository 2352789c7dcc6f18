"""The results of a round robin, from a long or a wide table.

A long table has the columns lab, level and value. A wide one has a column for each level, or one for each laboratory.
A level is what all the laboratories measured alike: a band, a specimen or a quantity. Means and standard deviations
among the results are recognised and left out.
"""

import statistics
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

import polars as pl

from compliance.core.errors import ComplianceError, shorten
from compliance.core.language import Sentence, joined
from compliance.inputs.columns import VALUE, ColumnReader, as_text
from compliance.inputs.decimal_signs import find_conventions
from compliance.inputs.heading_text import bare_band
from compliance.inputs.headings import Target, Vocabulary
from compliance.inputs.layout.column_summaries import are_alike, statistic_named
from compliance.inputs.raw import Options, RawTable
from compliance.inputs.sources import Source, open_source
from compliance.inputs.values import Conventions
from compliance.inputs.words import is_word
from compliance.quantities.fields import Field
from compliance.quantities.product_row import REFUSED, ROW
from compliance.quantities.units import conversion

ONE_LEVEL = "all"  # the level of a table that names none

_ByLevel = dict[str, list[float]]  # the results of one laboratory


@dataclass
class RoundRobin:
    """The results from all of a round robin's files."""

    results: dict[str, dict[str, list[float]]] = field(default_factory=dict)  # by level, then by laboratory
    sources: list[Source] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


class _Layout(NamedTuple):
    """Where a table has what. In a wide table, the headings of the results are whichever of lab and level it lacks."""

    lab_at: int | None
    level_at: int | None
    values: dict[int, str]  # each column of results, and the level or laboratory that heads it
    is_long: bool
    summaries: list[int]  # the columns of means and the like
    replicates: list[int]  # the columns that number the results, and may say `Mean` instead


class _Cell(NamedTuple):
    """One cell in a column of results, with the labels of its row and column."""

    place: str
    lab: str | None
    level: str | None
    value: float | None
    statistic: str | None  # the label, if that of its level or replicate says that this is no result


def level_name(text: str) -> str:
    """A level's label, with each band in one spelling. Numbers below 50 are specimens, and no bands.

    >>> level_name("1 kHz"), level_name(" Tile A ")
    ('1000', 'Tile A')
    """
    band = bare_band(text)
    return f"{band.band:g}" if band and band.band >= 50 else text.strip()


def read_round_robin(data: Sequence[object], options: Options, value: Field) -> RoundRobin:
    """Reads the results from all the data. `value` is the field of one result, with its unit and plausible range."""
    names = {
        "lab": Field("text", aliases=("laboratory", "labor", "laboratoire", "participant")),
        "level": Field("text", aliases=("band", "frequency", "f", "Hz", "material")),
        "value": value.but(parts={}, aliases=("result",)),
        "replicate": Field("text", aliases=("test", "run", "repeat", "no", "note", "comment", "date")),
    }
    vocabulary = Vocabulary(names, options.map)
    study = RoundRobin()
    for item in data:
        source = open_source(item, options, vocabulary)
        study.sources.append(source)
        for table in source.tables:
            study.warnings += [joined([table.file, text], ": ") for text in table.file_notices]
            notices = _add_table(study, table, vocabulary, options)
            study.warnings += [
                joined([table.file, ": ", table.sheet_prefix, text], "") for text in (*table.notices, *notices)
            ]
    if not study.results:
        cause = "there are no results. Give the columns lab, level (or band) and value."
        raise ComplianceError(cause, code="no_products")
    if all(level.isdigit() for level in study.results):
        study.results = dict(sorted(study.results.items(), key=lambda item: int(item[0][:18])))
    return study


def _add_table(study: RoundRobin, table: RawTable, vocabulary: Vocabulary, options: Options) -> list[str]:
    """Adds the table's results to the study. Returns notices of what it left out."""
    layout = _layout(table, vocabulary)
    cells = list(_cells(table, layout, vocabulary, options))
    real_labs = _labs_named_like_statistics(cells)
    skipped = dict.fromkeys(table.headings[position] for position in layout.summaries)
    empty = 0
    for cell in cells:
        if summary := _summary_label(cell, real_labs):
            skipped[summary] = None
        elif cell.value is not None:
            lab, level = _lab_and_level(cell, table.file)
            study.results.setdefault(level_name(level), {}).setdefault(lab, []).append(cell.value)
        elif cell.lab and cell.level:
            empty += 1
    notices: list[str] = (
        [Sentence("{count} empty {count:cell holds|cells hold} no result", count=empty)] if empty else []
    )
    if skipped:
        labels = ", ".join(f"'{shorten(label)}'" for label in skipped)
        notices.append(Sentence("these are worked out from the results, and are skipped: {labels}", labels=labels))
    return notices


def _lab_and_level(result: _Cell, file: str) -> tuple[str, str]:
    if not result.lab or not result.level:
        cause = f"{result.place} has a result but no {'level' if result.lab else 'lab'}. Fill it in."
        raise ComplianceError(cause, file, code="invalid_data")
    return result.lab, result.level


def _summary_label(cell: _Cell, real_labs: Collection[str] = ()) -> str | None:
    """The label that marks the cell as worked out from the results, if it has one. Those in `real_labs` do not."""
    if cell.statistic:
        return cell.statistic
    return cell.lab if cell.lab and cell.lab not in real_labs and _is_a_summary(cell.lab) else None


@lru_cache(maxsize=4096)
def _is_a_summary(label: str) -> bool:
    """Whether the label names a statistic. Laboratories are often lettered, so N and S are two of those."""
    return statistic_named(label) is not None and not (len(label) == 1 and label.isascii() and label.isupper())


def _labs_named_like_statistics(cells: Sequence[_Cell]) -> set[str]:
    """The laboratories with a code such as SD or MW, or the letter s. Only their values show that they are real."""
    results = _by_lab(cells)
    certain = {lab: own for lab, own in results.items() if not _is_a_summary(lab)}
    are_lettered = all(len(lab) == 1 and lab.islower() for lab in certain)
    doubtful = (lab for lab in results if lab not in certain and _could_be_a_code(lab, are_lettered))
    return {lab for lab in doubtful if _are_results(lab, results[lab], list(certain.values()))}


def _by_lab(cells: Sequence[_Cell]) -> dict[str, _ByLevel]:
    results: dict[str, _ByLevel] = {}
    for cell in cells:
        if cell.lab and cell.level and cell.value is not None and not cell.statistic:
            results.setdefault(cell.lab, {}).setdefault(cell.level, []).append(cell.value)
    return results


def _could_be_a_code(label: str, others_are_lettered: bool) -> bool:
    """Whether the label is up to three capitals, or one letter among laboratories that have small letters."""
    is_a_letter = others_are_lettered and len(label) == 1
    return label.isascii() and label.isalpha() and (is_a_letter or (label.isupper() and len(label) <= 3))


def _are_results(label: str, own: _ByLevel, labs: Sequence[_ByLevel]) -> bool:
    """Whether the values under a statistic's label look like one more laboratory's, and not like that statistic."""
    kind = statistic_named(label)
    if kind in ("spread", "count"):
        alike = [are_alike(values, list(chain(*_at(level, labs)))) for level, values in own.items()]
        return 2 * sum(alike) > len(alike)
    # A mean is like the results too. But it has no replicates, unless each laboratory has its own.
    return kind == "mean" and any(
        len(values) > 1 and not all(_is_a_mean(value, _at(level, labs)) for value in values)
        for level, values in own.items()
    )


def _at(level: str, labs: Sequence[_ByLevel]) -> list[list[float]]:
    """The results of each laboratory that has some at this level."""
    return [lab[level] for lab in labs if level in lab]


def _is_a_mean(value: float, labs: Sequence[Sequence[float]]) -> bool:
    """Whether the value is the mean of some laboratory's results, to the digits that it is written with."""
    half_a_digit = 0.5 * 10 ** -len(f"{value:g}".partition(".")[2]) + 1e-9
    return any(abs(statistics.fmean(lab) - value) <= half_a_digit for lab in labs)


def _layout(table: RawTable, vocabulary: Vocabulary) -> _Layout:
    columns, replicates = _columns_by_key(table, vocabulary)
    lab_at = columns.pop("lab", None)
    level_at = columns.pop("level", None)
    value_at = columns.pop("value", None)
    labs_may_be_headings = level_at is not None and value_at is None
    if lab_at is None and not labs_may_be_headings:
        cause = 'there is no column lab. Add it, or rename one with --map "Heading=lab".'
        raise ComplianceError(cause, table.file, code="invalid_data")
    if value_at is not None:
        return _Layout(lab_at, level_at, {value_at: ONE_LEVEL}, is_long=True, summaries=[], replicates=replicates)
    # Headings that are laboratories are judged later, with their values.
    summaries = [position for key, position in columns.items() if lab_at is not None and _is_a_summary(key)]
    values = {position: key for key, position in columns.items() if position not in summaries}
    return _Layout(lab_at, level_at, values, is_long=False, summaries=summaries, replicates=replicates)


def _columns_by_key(table: RawTable, vocabulary: Vocabulary) -> tuple[dict[str, int], list[int]]:
    """Each column's position under its name or label, and apart from them the columns that number the replicates."""
    columns: dict[str, int] = {}
    replicates = []
    for position, heading in enumerate(table.headings):
        target = vocabulary.resolve(heading)
        is_left_out = target is None and vocabulary.renaming(heading) is not None
        key = target.name if isinstance(target, Target) else level_name(heading)
        if key == "replicate":
            if not is_word("note", heading):
                replicates.append(position)
        elif key and not is_left_out:
            if key in columns:
                cause = f"two columns are '{shorten(key)}'. Keep one, and put replicates in rows."
                raise ComplianceError(cause, table.file, code="invalid_data")
            columns[key] = position
    return columns, replicates


def _cells(table: RawTable, layout: _Layout, vocabulary: Vocabulary, options: Options) -> Iterator[_Cell]:
    """Every cell of the columns of results. One that cannot be read is refused, unless it is a summary's."""
    frame = pl.concat(list(table.batches()) or [table.sample])
    columns = {position: frame[str(position)] for position in layout.values}
    conventions = find_conventions(columns.values(), [], options.decimal, table.separator)
    places = [f"{table.sheet_prefix}{table.counted_by} {row}" for row in frame[ROW]]
    numbering = [_labels(frame, position, "") for position in layout.replicates]
    for position, column in columns.items():
        reader = _reader(table.headings[position], vocabulary, conventions)
        parts = reader.read(column)
        labs = _labels(frame, layout.lab_at, layout.values[position])
        levels = _labels(frame, layout.level_at, layout.values[position])
        rows = zip(places, labs, levels, parts[VALUE], parts[REFUSED], *numbering, strict=True)
        for place, lab, level, value, refused, *replicates in rows:
            cell = _Cell(place, lab, level, value, _first_summary([level, *replicates]))
            if refused is not None and not _summary_label(cell):
                remedy = "" if layout.is_long else f' To leave the column out, add --map "{reader.heading}=".'
                cause = f"{place}, {reader.complaint(refused)}.{remedy}"
                raise ComplianceError(cause, table.file, code="invalid_data")
            yield cell


def _first_summary(labels: Sequence[str | None]) -> str | None:
    return next((label for label in labels if label and _is_a_summary(label)), None)


def _labels(frame: pl.DataFrame, position: int | None, otherwise: str) -> list[str | None]:
    """Each row's label from this column, or the same one for all rows if there is no such column."""
    if position is None:
        return [otherwise] * frame.height
    return as_text(frame[str(position)]).str.strip_chars().to_list()


def _reader(heading: str, vocabulary: Vocabulary, conventions: Conventions) -> ColumnReader:
    """The reader of a column of results, which converts them from the unit in its heading if that fits."""
    wanted = vocabulary.fields["value"]
    target = vocabulary.resolve(heading)
    factor = conversion(target.unit, wanted) if target and target.unit else None
    return ColumnReader(heading, wanted, factor or 1.0, conventions)
