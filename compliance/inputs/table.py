"""The last step of reading: each batch of a table as typed, checked columns."""

import math
from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from itertools import compress
from typing import NamedTuple

import polars as pl

from compliance.core.errors import shorten
from compliance.core.language import Sentence, _, glossed, glossed_choice, joined, worded
from compliance.core.remarks import Quoting, invalid, missing
from compliance.inputs.columns import VALUE, ColumnReader, Parts, as_text, nulls
from compliance.inputs.heading_text import tidy
from compliance.inputs.headings import Vocabulary
from compliance.inputs.meaning.bindings import Bindings, Supply, cell_text, is_filled
from compliance.inputs.meaning.interpret import bind_columns, name_column
from compliance.inputs.meaning.needs import Needs
from compliance.inputs.price_terms import PriceTerms, terms_of
from compliance.inputs.questions import Question
from compliance.inputs.raw import SOURCE, Options, RawTable
from compliance.inputs.readers import Setting, column_readers, read_settings
from compliance.inputs.words import rank_as
from compliance.quantities.fields import fold
from compliance.quantities.product_row import ANNOTATION, ASSUMED, REFUSED, ROW, Column

KEPT = "@@"  # in front of a column that is only carried through
MANUFACTURER = KEPT + "@manufacturer"
NAME = "@name"  # what people are shown of a product: its id, or else the column that names the products
_NAMED_CELLS = 10  # the refused cells of one column and batch that are kept as examples


class RefusedCell(NamedTuple):
    """A cell that could not be used, in words."""

    place: str
    complaint: str  # with the column and the cell's text
    cause: str  # without them, so that cells with the same fault can be grouped


@dataclass
class Refusals:
    """The cells of one batch that could not be used: how many under each heading, and the first few."""

    counts: Counter[str] = field(default_factory=Counter)
    examples: list[RefusedCell] = field(default_factory=list)
    unneeded: Counter[str] = field(default_factory=Counter)  # in columns whose values no rule needs


def open_table(raw: RawTable, options: Options, needs: Needs, names_its_file: bool = False) -> "Table":
    """Works out what a raw table's columns mean to a job, and how their cells are to be read.

    `names_its_file` puts the file's name into each product's place, as a job with several files needs.
    """
    found = bind_columns(raw, options, needs)
    return Table(
        raw,
        found,
        readers=column_readers(found, options.decimal, needs.vocabulary.wanted),
        settings=read_settings(options.set, needs.vocabulary),
        name_at=name_column(found),
        kept_at={heading: _position_of(heading, raw) for heading in options.keep},
        names_its_file=names_its_file,
    )


@dataclass(eq=False, repr=False)
class Table:
    """A table whose columns have their meaning. `batches` gives its raw rows, and `read` types and checks them."""

    raw: RawTable
    found: Bindings
    readers: Mapping[str, ColumnReader]  # for each name in `found`
    settings: Mapping[str, Setting]  # for each name that --set fills
    name_at: int | None  # the column that names the products, where they have no ids
    kept_at: Mapping[str, int | None]  # the columns that are carried through; None if this table lacks one
    names_its_file: bool

    @property
    def assumptions(self) -> list[str]:
        return self.found.assumptions

    @property
    def questions(self) -> list[Question]:
        return self.found.questions

    @cached_property
    def columns(self) -> dict[str, Column]:
        """What `read` promises about each name that the table or --set gives."""
        return {name: self._column(name) for name in {**self.readers, **self.settings} if name != "id"}

    @property
    def layout(self) -> Hashable:
        """All that `columns` is made of. It is equal for two tables only if the same rules compile alike for both."""
        bindings = tuple(
            (name, bool(each.supplies), tuple(map(_stand_in, each.doubts)), each.reading)
            for name, each in self.found.of.items()
        )
        readers, settings = tuple(self.readers.items()), tuple(self.settings.items())
        return tuple(self.raw.headings), self.raw.spellings_vary, bindings, readers, settings

    @property
    def kept(self) -> list[str]:
        """The names under which `read` gives the columns that are only carried through."""
        return [KEPT + heading for heading in self.kept_at]

    @property
    def meanings(self) -> dict[str, str | None]:
        """Each heading, and the name it was read as."""
        names = self.found.names
        return {
            heading: names.get(position)
            for position, heading in enumerate(self.raw.headings)
            if heading and heading not in self.raw.allowances
        }

    @property
    def has_names(self) -> bool:
        """Whether `read` gives the column NAME."""
        return self.name_at is not None

    @property
    def name_heading(self) -> str | None:
        return None if self.name_at is None else self.raw.headings[self.name_at]

    def notices(self, used: Iterable[str]) -> list[str]:
        """What people should know of the reading. A large table's are complete only once it has been read."""
        notices = [*self.raw.notices, *self.found.notices]
        bindings = [self.found.of[name] for name in used if name in self.found.of]
        positions = {supply.position for binding in bindings for supply in binding.supplies}
        if hidden := sorted(positions & self.raw.hidden):
            notices.append(
                Sentence("hidden, and read like the rest: the columns {columns}", columns=self.found.quoted(hidden[:8]))
            )
        of_file: list[str] = [joined([self.raw.file, text], ": ") for text in self.raw.file_notices]
        return of_file + [joined([self.where, text], ": ") for text in notices]

    def filled_headings(self, names: Iterable[str]) -> list[str]:
        """The headings of the columns that give these names, except those that are known to be empty."""
        bindings = [self.found.of[name] for name in names if name in self.found.of]
        positions = sorted({supply.position for binding in bindings for supply in binding.supplies})
        is_held_whole = self.raw.progress is None
        if positions and is_held_whole:
            is_used = self.raw.sample.select(is_filled(position).any() for position in positions).row(0)
            positions = list(compress(positions, is_used))
        return [self.raw.headings[position] for position in positions]

    @property
    def _sheet(self) -> str:
        """The sheet's name, if it is needed to tell this table from others in its file."""
        return self.raw.sheet if self.raw.is_one_of_several_sheets else ""

    @property
    def where(self) -> str:
        """The file, and the sheet if it has several, as a message names them."""
        return (
            joined([self.raw.file, Sentence("sheet '{name}'", name=shorten(self._sheet))])
            if self._sheet
            else self.raw.file
        )

    def _reader(self, name: str) -> ColumnReader:
        return self.readers.get(name) or self.settings[name].reader

    def _column(self, name: str) -> Column:
        reader = self._reader(name)
        assumed = partial(_assumed, name, self.settings[name].text) if name in self.settings else None
        binding = self.found.of.get(name)
        if binding is None:
            return Column(reader.field, reader.complaint, assumed)
        doubts = {_stand_in(doubt): doubt for doubt in binding.doubts}
        complaint = _Complaint(reader, name, doubts, self.raw.headings)
        is_heading = bool(binding.supplies) and not self.raw.spellings_vary
        fault = invalid if binding.supplies else missing
        return Column(reader.field, complaint, assumed, is_heading, binding.reading, fault)

    def price_terms(self, name: str) -> PriceTerms:
        """What the heading of an amount, and the words round its table, say of it."""
        binding = self.found.of.get(name)
        if binding is None or not binding.supplies:
            return PriceTerms()
        return terms_of(self.raw, binding.position, binding.target.unit, self.found.unread())

    def keep_everything(self, renamed: Mapping[str, str], inputs: Collection[str]) -> None:
        """Carries every column through. Some get new names, and so do those that give one of the `inputs`."""
        names = Vocabulary({}, renamed)
        self.kept_at = {
            renamed.get(names.renaming(heading) or "", heading): position
            for position, heading in enumerate(self.raw.headings)
        }
        self.kept_at |= {name: position for position, name in self.found.names.items() if name in inputs}

    def with_manufacturers(self) -> "Table":
        """The same table, from which `read` also gives the column MANUFACTURER. It is empty if no heading fits."""
        ranks = {position: rank_as("manufacturer", self.raw.headings[position]) for position in self.found.unread()}
        fitting = {position: rank for position, rank in ranks.items() if rank is not None}
        position = min(fitting, key=fitting.__getitem__, default=None)
        return replace(self, kept_at={**self.kept_at, MANUFACTURER.removeprefix(KEPT): position})

    def has_heading(self, heading: str) -> bool:
        return _position_of(heading, self.raw) is not None

    def place(self) -> pl.Expr:
        """Where a product stands, in words such as "sheet 'Fans', row 7"."""
        steps = []
        if self.names_its_file:
            steps.append(self.raw.file)
        if self._sheet:
            steps.append(_("sheet '{name}'", name=shorten(self._sheet)))
        steps.append(_("{word}", word=self.raw.counted_by))
        return pl.concat_str(pl.lit(", ".join(steps) + " "), pl.col(ROW).cast(pl.String))

    def batches(self, size: int) -> Iterator[pl.DataFrame]:
        """Raw batches of at most `size` rows, without the rows that are wholly empty."""
        for batch in self.raw.batches():
            if not self.raw.spellings_vary:  # a record with nothing in it is still a product
                batch = _without_empty_rows(batch)
            yield from _even_slices(batch, size)

    def read(
        self, batch: pl.DataFrame, used: Iterable[str], needed: Collection[str], first: int
    ) -> tuple[pl.DataFrame, Refusals]:
        """Reads a raw batch into the columns that `Column` promises, and says which cells it refused.

        Args:
            batch: One of `batches`.
            used: The names to read.
            needed: Those whose values a rule needs. Refused cells of the others are only counted.
            first: The number of the batch's first product.
        """
        cells = _Cells(batch)
        columns = self._labels(cells, first)
        refusals = Refusals()
        examples: list[tuple[int, RefusedCell]] = []
        for name in used:
            reader = self._reader(name)
            parts = self._values(cells, name)
            if count := batch.height - parts[REFUSED].null_count():
                if name in needed:
                    refusals.counts[reader.heading] += count
                    examples += self._examples(reader, parts[REFUSED], columns[ROW])
                else:
                    refusals.unneeded[reader.heading] += count
            columns |= {name + suffix: part for suffix, part in self._with_gaps_filled(parts, batch, name).items()}
        refusals.examples = [cell for _index, cell in sorted(examples)]
        return pl.DataFrame(columns), refusals

    def _labels(self, cells: "_Cells", first: int) -> dict[str, pl.Series]:
        """The columns that are shown but not judged: each product's place, id and name, and those that are kept."""
        batch = cells.batch
        supplies = self.found.of["id"].supplies if "id" in self.found.of else []
        numbers = pl.int_range(first, first + batch.height, eager=True)
        columns = {ROW: batch.get_column(ROW), "id": _or_else(as_text(cells.first_filled(supplies)), numbers)}
        if self.name_at is not None:
            columns[NAME] = _or_else(cells.texts(self.name_at), columns["id"])
        for heading, position in self.kept_at.items():
            columns[KEPT + heading] = nulls(batch.height) if position is None else cells.texts(position)
        if self.raw.citations and KEPT + SOURCE in columns:
            in_words = {str(each): worded(each) for each in self.raw.citations}
            columns[KEPT + SOURCE] = columns[KEPT + SOURCE].replace(in_words)
        return columns

    def _values(self, cells: "_Cells", name: str) -> Parts:
        """What the table's own cells give for the name."""
        reader = self._reader(name)
        binding = self.found.of.get(name)
        if binding is None:
            return reader.read(nulls(cells.batch.height))
        if binding.highest_counts and len(binding.supplies) > 1:
            return _highest([reader.read(cells.of(supply)) for supply in binding.supplies])
        return reader.read(cells.first_filled(binding.supplies))

    def _examples(self, reader: ColumnReader, refused: pl.Series, places: pl.Series) -> list[tuple[int, RefusedCell]]:
        """The first refused cells of a column, each with its index in the batch."""
        examples = []
        for index in refused.is_not_null().arg_true().head(_NAMED_CELLS):
            place = _("{file}, {word} {place}", file=self.where, word=self.raw.counted_by, place=places[index])
            text = refused[index]
            examples.append((index, RefusedCell(place, reader.complaint(text), reader.cause(text))))
        return examples

    def _with_gaps_filled(self, parts: Parts, batch: pl.DataFrame, name: str) -> Parts:
        """Marks the empty cells that are in doubt, and then fills the other empty ones from --set."""
        if binding := self.found.of.get(name):
            for doubt in binding.doubts:
                parts = _with_doubt(parts, batch, doubt)
        if setting := self.settings.get(name):
            parts = _with_setting(parts, setting)
        return parts


class _Cells:
    """The raw cells of one batch, as each supply gives them."""

    def __init__(self, batch: pl.DataFrame) -> None:
        self.batch = batch
        # All the bands of a spectrum share one expression for their rows, so it is evaluated once.
        self._selected: dict[int, pl.Series] = {}

    def texts(self, position: int) -> pl.Series:
        return as_text(self.batch.get_column(str(position)))

    def of(self, supply: Supply) -> pl.Series:
        """The supply's cells with each row's unit, and null in the rows that it is not for."""
        cells = self.batch.get_column(str(supply.position))
        if supply.unit_at is not None:
            cell = cell_text(supply.position)
            lacks_its_unit = cell.str.contains(r"\d$") & is_filled(supply.unit_at)
            with_unit = pl.when(lacks_its_unit).then(cell + " " + cell_text(supply.unit_at)).otherwise(cell)
            cells = self.batch.select(with_unit).to_series()
        if supply.rows is None:
            return cells
        return cells.zip_with(self._rows(supply.rows), nulls(self.batch.height, cells.dtype))

    def _rows(self, condition: pl.Expr) -> pl.Series:
        if id(condition) not in self._selected:
            self._selected[id(condition)] = self.batch.with_columns(condition.alias("@")).get_column("@")
        return self._selected[id(condition)]

    def first_filled(self, supplies: list[Supply]) -> pl.Series:
        """In each row, the cell of the first supply that has one."""
        columns = [self.of(supply) for supply in supplies] or [nulls(self.batch.height)]
        return columns[0] if len(columns) == 1 else pl.select(pl.coalesce(columns)).to_series()


def _highest(columns: list[Parts]) -> Parts:
    """The highest value in each row. It is unknown if any cell is refused, since that one may be the highest."""
    refused = pl.select(pl.coalesce(parts[REFUSED] for parts in columns)).to_series()
    values = (parts[VALUE].alias(str(index)) for index, parts in enumerate(columns))
    highest = pl.select(pl.when(refused.is_null()).then(pl.max_horizontal(values))).to_series()
    return {VALUE: highest, ANNOTATION: nulls(len(refused)), REFUSED: refused}


def _stand_in(doubt: Supply) -> str:
    """What takes the place of a refused text where a column is in doubt.

    It is only a key to look the doubt up by. The null character keeps it apart from the texts of real cells.
    """
    return f"\0{doubt.position} {doubt.doubted_for}"


def _with_doubt(parts: Parts, batch: pl.DataFrame, doubt: Supply) -> Parts:
    """An empty cell is unknown, and not absent, where a column that may be its own is filled."""
    is_in_doubt = pl.lit(parts[VALUE]).is_null() & is_filled(doubt.position)
    if doubt.rows is not None:
        is_in_doubt &= doubt.rows
    stand_in = pl.when(is_in_doubt).then(pl.lit(_stand_in(doubt)))
    return parts | {REFUSED: batch.select(pl.coalesce(pl.lit(parts[REFUSED]), stand_in)).to_series()}


def _with_setting(parts: Parts, setting: Setting) -> Parts:
    """Fills the empty cells, and marks them as assumed. A refused cell is not empty."""
    is_empty = parts[VALUE].is_null() & parts[REFUSED].is_null()
    filling = setting.reader.read(pl.Series([setting.text]))
    filled = {
        suffix: filling[suffix].new_from_index(0, len(is_empty)).zip_with(is_empty, parts[suffix])
        for suffix in (VALUE, ANNOTATION)
    }
    return parts | filled | {ASSUMED: is_empty}


def _position_of(heading: str, raw: RawTable) -> int | None:
    """The column that has exactly this heading, or else one that differs only in case and punctuation."""
    if heading in raw.headings:
        return raw.headings.index(heading)
    folded = fold(tidy(heading))
    return next((position for position, other in enumerate(raw.headings) if fold(tidy(other)) == folded), None)


def _or_else(texts: pl.Series, others: pl.Series) -> pl.Series:
    """The texts, with `others` in the place of those that are blank."""
    texts = texts.str.strip_chars()
    empty = (texts == "").fill_null(True)
    return others.cast(pl.String).zip_with(empty, texts) if empty.any() else texts


def _without_empty_rows(batch: pl.DataFrame) -> pl.DataFrame:
    columns = [column for column in batch if column.name != ROW]
    if any(map(_is_full, columns[:5])):  # one full column shows cheaply that no row is empty
        return batch
    return batch.filter(pl.any_horizontal(False, *(~_is_blank(column) for column in columns)))


def _is_full(column: pl.Series) -> bool:
    """Whether no cell is blank. Blanks sort first, so the least text shows whether there is one."""
    return not column.has_nulls() and (column.dtype != pl.String or str(column.min())[:1] > " ")


def _is_blank(column: pl.Series) -> pl.Series:
    if column.dtype != pl.String:
        return column.is_null()
    return (column.str.strip_chars() == "").fill_null(True)


def _even_slices(batch: pl.DataFrame, most_rows: int) -> Iterator[pl.DataFrame]:
    """As few slices as possible, all of about the same height."""
    count = math.ceil(batch.height / most_rows) or 1
    return batch.iter_slices(math.ceil(batch.height / count) or 1)


@dataclass(frozen=True, eq=False)
class _Complaint(Quoting):
    """Why a name has no value in a row. Each of the `doubts` is under its stand-in."""

    reader: ColumnReader
    name: str
    doubts: Mapping[str, Supply]
    headings: Sequence[str]

    def stand_ins(self, texts: pl.Series, mark: str) -> pl.Series:
        return (f"\0\0{mark}" + self.reader.examples_for(texts)).fill_null(texts)

    def __call__(self, text: str) -> str:
        if text.startswith("\0\0"):
            return self.reader.complaint(text[3:], quote=text[2:3])
        if text not in self.doubts:
            return self.reader.complaint(text)
        owner, doubt = self.name.partition(".")[0], self.doubts[text]
        if doubt.doubted_for:
            words = shorten(doubt.doubted_for)
            return _("the uncertainty of `{name}` is unknown until '{words}' is settled", name=owner, words=words)
        column = shorten(self.headings[doubt.position])
        return _("`{name}` is unknown until it is clear what column '{column}' is", name=owner, column=column)


def _assumed(name: str, text: str) -> str:
    if ".tests" in name:  # an authority's own result is no guess
        return _("added to the data: {what}", what=f"{glossed(name)} = {text}")
    return _("assumed: {what}", what=f"{glossed(name)} = {glossed_choice(name, text)}")
