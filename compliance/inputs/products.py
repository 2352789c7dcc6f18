"""The products of one job, from all its files."""

import os
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from compliance.core.errors import ComplianceError, shorten, suggest
from compliance.core.files import File
from compliance.core.language import Sentence
from compliance.inputs.heading_text import tidy
from compliance.inputs.headings import Vocabulary
from compliance.inputs.meaning.needs import Needs
from compliance.inputs.raw import MODE, SOURCE, Options
from compliance.inputs.sources import Source, open_source
from compliance.inputs.table import Table, open_table
from compliance.quantities.fields import Field
from compliance.quantities.quantity import Quantity, makings
from compliance.rulebook.models import Export


class Products:
    """The tables of all the data that a job was given, ready to be read batch by batch.

    The arguments after `options` are those of `Needs`. `fields` has every name that the job knows.

    Attributes:
        sources: One for each file, frame or list of records.
        tables: Those of all the sources, in order.
        has_citations: Whether any are confirmed figures from documents.
        warnings: What concerns the data as a whole. Each table has its own notices too.
    """

    def __init__(
        self,
        data: Sequence[object],
        options: Options,
        fields: Mapping[str, Field],
        quantities: Mapping[str, Quantity],
        wanted: Sequence[str],
        exports: Sequence[Export] = (),
    ) -> None:
        if options.decimal not in (None, "comma", "point"):
            raise ComplianceError(f"decimal is 'comma' or 'point', not '{options.decimal}'.", code="invalid_option")
        items = _one_for_each_source(data)
        self.options = options
        self.quantities = quantities
        self._names = list(map(_name_of, items))
        readings = self._readings(fields, useful_names(wanted, quantities))
        self.sources = [open_source(item, *reading) for item, reading in zip(items, readings, strict=True)]
        self.has_citations = any(raw.citations for source in self.sources for raw in source.tables)
        if self.has_citations:  # results must say where each confirmed figure stands
            self.options = replace(options, keep=list(dict.fromkeys([*options.keep, MODE, SOURCE])))
            readings = [(replace(own, keep=self.options.keep), vocabulary) for own, vocabulary in readings]
        is_one_of_several = len(items) > 1
        shared = _shared_headings(self.sources)
        self.tables: list[Table] = []
        for name, source, (own_options, vocabulary) in zip(self._names, self.sources, readings, strict=True):
            needs = Needs(vocabulary, quantities, wanted, exports, name if is_one_of_several else None, shared)
            self.tables += [open_table(raw, own_options, needs, is_one_of_several) for raw in source.tables]
        self.warnings = self._check_mapped_columns()
        self._check_kept_columns()

    def _readings(self, fields: Mapping[str, Field], wanted: Collection[str]) -> list[tuple[Options, Vocabulary]]:
        """How each source is read. All are read alike, but for a --map or a --set that names its file."""
        for_all = self._options_for(None)
        common = (for_all, Vocabulary(fields, for_all.map, wanted))
        own = map(self._options_for, self._names)
        return [common if each == for_all else (each, Vocabulary(fields, each.map, wanted)) for each in own]

    def _split(self, key: str) -> tuple[str | None, str]:
        """The file that a key of --map or --set names, as in `b.csv:Total`, and the rest of the key."""
        file = next((name for name in self._names if name and key.startswith(name + ":")), None)
        return file, key if file is None else key.removeprefix(file + ":").strip()

    def _keys_for(self, file: str | None, keys: Collection[str]) -> dict[str, str]:
        """The keys for all files, and those that name this one, which win. Each is under itself without the file."""
        found: dict[str, str] = {}
        for scope in (None, file):
            found |= {self._split(key)[1]: key for key in keys if self._split(key)[0] == scope}
        return found

    def _options_for(self, file: str | None) -> Options:
        keys = self._keys_for(file, self.options.map)
        renamed = {heading: self.options.map[key] for heading, key in keys.items()}
        saved = frozenset(heading for heading, key in keys.items() if key in self.options.saved)
        filled = {name: self.options.set[key] for name, key in self._keys_for(file, self.options.set).items()}
        return replace(self.options, map=renamed, saved=saved, set=filled)

    @property
    def _files(self) -> str:
        return ", ".join(source.name for source in self.sources)

    @property
    def _headings(self) -> list[str]:
        return [heading for table in self.tables for heading in table.raw.headings if heading]

    def _check_mapped_columns(self) -> list[str]:
        """A column that --map names must be there. One of a saved mapping may have gone since, which is a warning."""
        matched: set[tuple[str | None, str | None]] = set()
        for name, source in zip(self._names, self.sources, strict=True):
            renamings = Vocabulary({}, self._options_for(name).map)
            keys = {renamings.renaming(heading) for raw in source.tables for heading in raw.headings if heading}
            matched |= {(file, key) for key in keys for file in (None, name)}
        warnings: list[str] = []
        for heading in self.options.map:
            if self._split(heading) in matched:
                continue
            if heading not in self.options.saved:
                raise self._no_such_column("--map", heading)
            warnings.append(
                Sentence(
                    "{files}: there is no column '{column}', which the saved mapping names",
                    files=self._files,
                    column=shorten(heading),
                )
            )
        return warnings

    def _check_kept_columns(self) -> None:
        for heading in self.options.keep:
            if not any(table.has_heading(heading) for table in self.tables):
                raise self._no_such_column("--keep", heading)

    def _no_such_column(self, option: str, heading: str) -> ComplianceError:
        cause = f"{option}: there is no column '{heading}'. {suggest(heading, self._headings)}"
        return ComplianceError(cause, self._files, code="invalid_option")

    def digests(self) -> list[dict[str, str]]:
        """The name and SHA-256 of each source, by which a result shows what it was made from."""
        return [{"name": source.name, "sha256": source.sha256()} for source in self.sources]


def useful_names(wanted: Collection[str], quantities: Mapping[str, Quantity]) -> set[str]:
    """The wanted names, and all that they can be worked out from or checked against."""
    names = {name.partition(".")[0] for name in wanted}
    for name in names & quantities.keys():
        suffix = name.removeprefix(quantities[name].name)
        names |= {
            source.partition(".")[0] + suffix for source in makings(quantities[name], quantities, checks_too=True)
        }
    return names


def _one_for_each_source(data: Sequence[object]) -> list[object]:
    """The data with each list of paths unpacked. Any other list holds records, and is one source."""
    items: list[object] = []
    for each in data:
        if isinstance(each, list | tuple) and each and all(map(_is_a_path, each)):
            items += each
        else:
            items.append(each)
    if not items:
        raise ComplianceError("there are no data. Name at least one file of products.", code="no_products")
    return items


def _name_of(item: object) -> str | None:
    """A file's name, as it was given. Data in memory have none."""
    if isinstance(item, File):
        return item.name
    return os.fspath(item) if isinstance(item, str | os.PathLike) else None


def _shared_headings(sources: Sequence[Source]) -> set[str]:
    """The headings of files that stand in another source too."""
    if len(sources) == 1 or not all(source.file for source in sources):
        return set()
    files_with: Counter[str] = Counter()
    for source in sources:
        files_with.update({tidy(heading).casefold() for raw in source.tables for heading in raw.headings})
    return {heading for heading, count in files_with.items() if count > 1}


def _is_a_path(item: object) -> bool:
    return isinstance(item, str) or hasattr(item, "__fspath__")
