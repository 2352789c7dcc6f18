"""A raw table with its meaning: which column is which name, and each batch as typed, checked columns."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial

import polars as pl

from compliance.acoustics.bands import ALL_OCTAVES
from compliance.core.errors import ComplianceError, nearest, shorten
from compliance.core.language import _
from compliance.core.remarks import SILENCE, note
from compliance.inputs import bare_bands
from compliance.inputs.columns import ColumnReader, as_text, find_conventions, nulls
from compliance.inputs.headings import Band, Target, Vocabulary, tidy
from compliance.inputs.questions import Question
from compliance.inputs.raw import Options, RawTable, text_of
from compliance.inputs.values import EMPTY, Conventions, Refused, unit_misfit
from compliance.quantities.fields import fold, spread
from compliance.quantities.quantity import Quantity
from compliance.quantities.sheet import ASSUMED, REFUSED, RIDER, ROW, Column
from compliance.quantities.units import conversion, parse_unit

KEPT = "@@"  # in front of a column that is only carried through
NAME = "@name"  # what people are shown of a product: its id, or else the column that names the products
_NAMED_CELLS = 10


@dataclass
class Refusals:
    """The cells of one batch that could not be used: how many in each column, and the first few."""

    counts: Counter[str] = field(default_factory=Counter)
    examples: list[str] = field(default_factory=list)


@dataclass
class _Bound:
    target: Target
    positions: list[int]


class Table:
    def __init__(
        self,
        raw: RawTable,
        options: Options,
        vocabulary: Vocabulary,
        quantities: Mapping[str, Quantity],
        wanted: Collection[str],
        name_file: bool = False,
    ) -> None:
        self.raw, self._options, self._vocabulary, self._name_file = raw, options, vocabulary, name_file
        self.notices = list(raw.notices)
        self.assumptions: list[str] = []
        self.questions: list[Question] = []
        self.has_names = False
        self._bound: dict[str, _Bound] = {}
        self._bare: dict[int, Band] = {}
        self._mixed_rows = False
        self._bind_headings()
        if self._bare:
            self._bind_bands(quantities, wanted)
        self._conventions = self._find_conventions()
        self._readers = {name: self._reader(bound) for name, bound in self._bound.items()}
        self._filled = dict(self._setting(name, value) for name, value in options.set.items())
        self.columns = {name: self._column(name) for name in {**self._readers, **self._filled} if name != "id"}
        self._kept = {heading: self._position(heading) for heading in options.keep}

    @property
    def kept(self) -> list[str]:
        return [KEPT + heading for heading in self._kept]

    @property
    def meanings(self) -> dict[str, str | None]:
        """Each heading, and the name it was read as."""
        names = {position: name for name, bound in reversed(self._bound.items()) for position in bound.positions}
        shown = (each for each in enumerate(self.raw.headings) if each[1] and each[1] not in self.raw.allowances)
        return {heading: names.get(position) for position, heading in shown}

    def _refuse(self, position: int, cause: str) -> ComplianceError:
        lines = self.raw.heading_lines
        column = "" if lines else f"column '{shorten(self.raw.headings[position])}': "
        return ComplianceError(column + cause, self.raw.file, lines[position] if lines else None)

    def _bind_headings(self) -> None:
        headings = self.raw.headings
        renamed = [self._vocabulary.renaming(heading) is not None for heading in headings]
        for position in sorted(range(len(headings)), key=lambda position: not renamed[position]):
            if headings[position] in self.raw.allowances:
                self._bind(position, Target(headings[position], spread()))
                continue
            try:
                target = self._vocabulary.resolve(headings[position])
            except ComplianceError as error:
                raise (error if renamed[position] else self._refuse(position, error.cause)) from None
            unit = self.raw.units[position] if position < len(self.raw.units) else ""
            if target and unit and (parse_unit(unit) or (isinstance(target, Target) and target.field.unit)):
                target = target._replace(unit=unit)
            if isinstance(target, Band):
                self._bare[position] = target
            elif target and target.field.kind != "group":
                earlier = self._bound.get(target.name)
                if earlier and renamed[earlier.positions[0]] and not renamed[position]:
                    self.notices.append(
                        f"column '{shorten(headings[position])}' is not used: --map gives {target.name}"
                    )
                else:
                    self._bind(position, target)

    def _bind(self, position: int, target: Target) -> None:
        bound = self._bound.setdefault(target.name, _Bound(target, []))
        for other in bound.positions:
            both = (self.raw.sample[str(position)].is_not_null() & self.raw.sample[str(other)].is_not_null()).any()
            if both or not self.raw.spellings_vary or target.unit != bound.target.unit:
                cause = f"{target.name} is given twice, here and as '{shorten(self.raw.headings[other])}'. Keep one."
                raise self._refuse(position, cause)
        bound.positions.append(position)

    def _bind_bands(self, quantities: Mapping[str, Quantity], wanted: Collection[str]) -> None:
        bands = [band.band for band in self._bare.values()]
        stated = self._options.bands
        if not (spectrum := bare_bands.choose(self.raw, bands, stated, wanted, quantities, self._vocabulary)):
            return
        # Registers mix third-octave rows with octave rows, and the rating treats the two differently.
        self._mixed_rows = any(band not in ALL_OCTAVES for band in bands) and (
            spectrum == "alpha_p"
            or (spectrum == "alpha_s" and not stated and "alpha_p" in bare_bands.spectra_for(wanted, quantities))
        )
        for name in ("alpha_s", "alpha_p") if self._mixed_rows else (spectrum,):
            spectrum_field = quantities[name].field
            for position, band in self._bare.items():
                if spectrum_field.band and band.band in spectrum_field.bands:
                    self._bind(position, Target(f"{name}.{band.band:g}", spectrum_field.band, band.unit))
        span = f"{self.raw.file}: the columns {min(bands):g} to {max(bands):g} Hz were read as"
        if self._mixed_rows:
            self.assumptions.append(
                f"{span} alpha_s in rows with third octaves, and as alpha_p in rows with octaves only"
            )
        elif not stated:
            self.assumptions.append(f"{span} {spectrum}")

    def _find_conventions(self) -> Conventions:
        def cells(kind: str) -> list[pl.Series]:
            bound = (bound for bound in self._bound.values() if bound.target.field.kind == kind)
            return [self.raw.sample[str(position)].head(5000) for each in bound for position in each.positions]

        separator = self.raw.separator
        return find_conventions(cells("number"), cells("date"), self._options.decimal, not separator, separator)

    def _reader(self, bound: _Bound) -> ColumnReader:
        target, position = bound.target, bound.positions[0]
        unit = target.unit if target.field.kind == "number" else ""
        factor = conversion(unit, target.field) if unit else 1.0
        if factor is None:
            hint = f" ({target.field.hint})" if unit == "%" and target.field.hint else ""
            raise self._refuse(position, f"{target.name} {unit_misfit(unit, target.field)}{hint}. Correct the column.")
        return ColumnReader(self.raw.headings[position], target.field, factor, self._conventions)

    def _setting(self, name: str, value: object) -> tuple[str, tuple[ColumnReader, str]]:
        target, text = self._vocabulary.named(name, "--set"), text_of(value) or ""
        text = f"{text} {target.unit}".strip()
        reader = ColumnReader(name, target.field, 1.0, Conventions())
        try:
            if target.name == "id" or reader.read_one(text)[0] is None:
                raise Refused("cannot fill it: give a value, and ids in the data")
        except Refused as refusal:
            raise ComplianceError(f"--set {name}: '{shorten(text)}' {refusal}.") from None
        return target.name, (reader, text)

    def _column(self, name: str) -> Column:
        reader = self._readers.get(name) or self._filled[name][0]
        assumed = partial(_assumed, name, self._filled[name][1]) if name in self._filled else None
        is_heading = name in self._bound and not self.raw.spellings_vary
        in_octaves = self._mixed_rows and name.startswith("alpha_p") and self._is_bare(name)
        reading = note("the row has octave centres only, so its bands are read as octaves") if in_octaves else SILENCE
        return Column(reader.field, reader.complaint, assumed, is_heading, reading)

    def _is_bare(self, name: str) -> bool:
        return name in self._bound and self._bound[name].positions[0] in self._bare

    def _position(self, heading: str) -> int | None:
        for same in (str, lambda text: fold(tidy(text))):
            for position, other in enumerate(self.raw.headings):
                if same(other) == same(heading):
                    return position
        return None

    def keep_everything(self, renamed: Mapping[str, str]) -> None:
        """Carries every column through, some under new names."""
        names = Vocabulary({}, renamed)
        self._kept = {
            renamed.get(names.renaming(heading) or "", heading): position
            for position, heading in enumerate(self.raw.headings)
        }

    def has_heading(self, heading: str) -> bool:
        return self._position(heading) is not None

    def place(self) -> pl.Expr:
        """Where a product stands, in words."""
        word = (f"{self.raw.file}, " if self._name_file else "") + _("{word}", word=self.raw.counted_by)
        return pl.concat_str(pl.lit(word + " "), pl.col(ROW).cast(pl.String))

    def hints(self, sought: Iterable[str]) -> Iterator[str]:
        """Unused columns that may have been meant for something that is needed."""
        unused = [heading for heading, name in self.meanings.items() if name is None]
        unused = [heading for heading in unused if self._vocabulary.renaming(heading) is None]
        for heading in unused:
            if fold(heading) in ("u", "k", "uncertainty"):
                key = heading if len(heading) == 1 else "u"
                yield f"column '{heading}' is not used: name its quantity, as in L_WA.{key}"
        for name in sought:
            if any(column == name or column.startswith(name + ".") for column in self.columns):
                continue
            aliases = self._vocabulary.fields[name].aliases if name in self._vocabulary.fields else ()
            spellings = [fold(text) for text in (name, *aliases)]
            near = (
                h
                for h in unused
                if any(len(s) > 2 and s in fold(h) for s in spellings) or nearest(fold(h), spellings, 0.66)
            )
            for heading in list(near)[:3]:
                remedy = f'If that is it, add --map "{tidy(heading)}={name}"'
                yield f"there is no {name}, and column '{shorten(heading)}' is not used. {remedy}"

    def batches(self, size: int) -> Iterator[pl.DataFrame]:
        """Raw batches of at most `size` rows, without the rows that are wholly empty."""
        for batch in self.raw.batches():
            cells = [column for column in batch if column.name != ROW]
            # A record with nothing in it is still a product; one full column shows that no row is empty.
            if not self.raw.spellings_vary and not any(map(_is_full, cells[:5])):
                batch = batch.filter(pl.any_horizontal(False, *(~_blank(column) for column in cells)))
            pieces = -(-batch.height // size) or 1
            yield from batch.iter_slices(-(-batch.height // pieces) or 1)

    def _cells(self, batch: pl.DataFrame, name: str) -> pl.Series:
        positions = [str(position) for position in self._bound[name].positions]
        return (
            batch.get_column(positions[0]) if len(positions) == 1 else batch.select(pl.coalesce(positions)).to_series()
        )

    def ids(self, batch: pl.DataFrame, first: int) -> pl.Series:
        """As typed; where there is none, the product's number."""
        ids = as_text(self._cells(batch, "id")).str.strip_chars() if "id" in self._bound else nulls(batch.height)
        empty = (ids == "").fill_null(True)
        if not empty.any():
            return ids
        return pl.int_range(first, first + batch.height, eager=True).cast(pl.String).zip_with(empty, ids)

    def read(self, batch: pl.DataFrame, used: Iterable[str], first: int) -> tuple[pl.DataFrame, Refusals]:
        """The columns that `Column` promises, for the names in `used`. `first` is the first product's number."""
        columns = {ROW: batch.get_column(ROW), "id": self.ids(batch, first)}
        columns[NAME] = columns["id"]
        for heading, position in self._kept.items():
            columns[KEPT + heading] = (
                nulls(batch.height) if position is None else as_text(batch.get_column(str(position)))
            )
        in_thirds = self._rows_in_thirds(batch) if self._mixed_rows else None
        refusals, examples = Refusals(), []
        for name in used:
            reader = self._readers.get(name) or self._filled[name][0]
            cells = self._cells(batch, name) if name in self._bound else nulls(batch.height)
            if in_thirds is not None and self._is_bare(name):
                cells = cells.zip_with(in_thirds == name.startswith("alpha_s"), nulls(batch.height, cells.dtype))
            parts = reader.read(cells)
            if name in self._filled:
                filler, text = self._filled[name]
                empty, filling = parts[""].is_null() & parts[REFUSED].is_null(), filler.read(pl.Series([text]))
                parts |= {
                    key: filling[key].new_from_index(0, batch.height).zip_with(empty, parts[key]) for key in ("", RIDER)
                }
                parts[ASSUMED] = empty
            columns |= {name + suffix: part for suffix, part in parts.items()}
            if count := batch.height - parts[REFUSED].null_count():
                refusals.counts[reader.heading] += count
                for index in parts[REFUSED].is_not_null().arg_true().head(_NAMED_CELLS):
                    place = f"{self.raw.file}, {self.raw.counted_by} {columns[ROW][index]}"
                    examples.append((index, f"{place}, {reader.complaint(parts[REFUSED][index])}"))
        refusals.examples = [text for _index, text in sorted(examples)]
        return pl.DataFrame(columns), refusals

    def _rows_in_thirds(self, batch: pl.DataFrame) -> pl.Series:
        between = [
            position
            for position, band in self._bare.items()
            if band.band not in ALL_OCTAVES and 200 <= band.band <= 5000
        ]
        texts = (as_text(batch.get_column(str(position))).str.strip_chars().str.to_lowercase() for position in between)
        filled = [~text.is_in(list(EMPTY)).fill_null(True) for text in texts]
        return batch.with_columns(pl.any_horizontal(False, *filled).alias("@")).get_column("@")


def _is_full(column: pl.Series) -> bool:
    """Blanks sort first, so the least text shows whether there is one."""
    return not column.has_nulls() and (column.dtype != pl.String or str(column.min())[:1] > " ")


def _blank(column: pl.Series) -> pl.Series:
    return (
        column.is_null() | (column.str.strip_chars() == "").fill_null(True)
        if column.dtype == pl.String
        else column.is_null()
    )


def _assumed(name: str, text: str) -> str:
    return _("assumed: {what}", what=f"{name} = {text}")
