"""The results of a round robin, from a long or a wide table."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import polars as pl

from compliance.core.errors import ComplianceError, shorten
from compliance.inputs.columns import ColumnReader, as_text, find_conventions
from compliance.inputs.headings import Band, Target, Vocabulary, bare_band
from compliance.inputs.raw import Options, RawTable
from compliance.inputs.sources import Source, open_source
from compliance.quantities.fields import Field
from compliance.quantities.sheet import REFUSED, ROW
from compliance.quantities.units import conversion

ONE_LEVEL = "all"


@dataclass
class RoundRobin:
    results: dict[str, dict[str, list[float]]] = field(default_factory=dict)  # by level, then by laboratory
    sources: list[Source] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def level_name(text: str) -> str:
    band = bare_band(text)
    return f"{band.band:g}" if band and band.band >= 50 else text.strip()


def read_round_robin(data: Sequence[Any], options: Options, value: Field) -> RoundRobin:
    names = {
        "lab": Field("text", aliases=("laboratory", "labor", "laboratoire", "participant")),
        "level": Field("text", aliases=("band", "frequency", "f", "Hz", "material")),
        "value": value.but(parts={}, aliases=("result",)),
        "replicate": Field("text", aliases=("test", "run", "repeat", "no", "note", "comment", "date")),
    }
    vocabulary = Vocabulary(names, options.map)
    study = RoundRobin()
    for item in data:
        study.sources.append(source := open_source(item, options, vocabulary))
        study.warnings += [f"{source.table.file}: {notice}" for notice in source.table.notices]
        _add(study, source.table, vocabulary, options)
    if not study.results:
        raise ComplianceError("there are no results. Give the columns lab, level (or band) and value.")
    if all(level.isdigit() for level in study.results):
        study.results = dict(sorted(study.results.items(), key=lambda item: int(item[0][:18])))
    return study


def _add(study: RoundRobin, table: RawTable, vocabulary: Vocabulary, options: Options) -> None:
    targets = [vocabulary.resolve(heading) for heading in table.headings]
    keys = [
        target.name if isinstance(target, Target) else level_name(h)
        for target, h in zip(targets, table.headings, strict=True)
    ]
    if twice := next((key for key in keys if key not in ("", "replicate") and keys.count(key) > 1), None):
        raise ComplianceError(f"two columns are '{shorten(twice)}'. Keep one, and put replicates in rows.", table.file)
    if "lab" not in keys and ("level" not in keys or "value" in keys):
        raise ComplianceError('there is no column lab. Add it, or rename one with --map "Heading=lab".', table.file)
    ignored = [options.map.get(vocabulary.renaming(heading) or "") == "" for heading in table.headings]
    # Without a value column, the other columns are levels, laboratories or replicates: whichever is not given.
    others = [i for i, key in enumerate(keys) if key not in ("", "lab", "level", "replicate") and not ignored[i]]
    columns = [keys.index("value")] if "value" in keys else others
    frame = pl.concat(list(table.batches()) or [table.sample])
    cells = [frame[str(position)] for position in columns]
    conventions = find_conventions(cells, [], options.decimal, not table.separator, table.separator)
    labels = {key: as_text(frame[str(keys.index(key))]).str.strip_chars() for key in ("lab", "level") if key in keys}
    empty = 0
    for position, column in zip(columns, cells, strict=True):
        target, wanted = targets[position], vocabulary.fields["value"]
        unit = target.unit if isinstance(target, Target | Band) else ""
        reader = ColumnReader(table.headings[position], wanted, (unit and conversion(unit, wanted)) or 1.0, conventions)
        parts = reader.read(column)
        for index, (number, refused) in enumerate(zip(parts[""], parts[REFUSED], strict=True)):
            place = f"{table.counted_by} {frame[ROW][index]}"
            lab = labels["lab"][index] if "lab" in labels else keys[position]
            level = labels["level"][index] if "level" in labels else ONE_LEVEL if "value" in keys else keys[position]
            if refused is not None:
                remedy = (
                    "" if "value" in keys else f' To leave the column out, add --map "{table.headings[position]}=".'
                )
                raise ComplianceError(f"{place}, {reader.complaint(refused)}.{remedy}", table.file)
            if number is None:
                empty += bool(lab and level)
            elif not lab or not level:
                raise ComplianceError(
                    f"{place} has a result but no {'level' if lab else 'lab'}. Fill it in.", table.file
                )
            else:
                study.results.setdefault(level_name(level), {}).setdefault(lab, []).append(number)
    if empty:
        study.warnings.append(f"{table.file}: {empty} empty cell(s) hold no result")
