"""A column of cells as typed values. Clean columns take one cast; only odd cells are read one by one."""

from collections.abc import Iterable
from dataclasses import dataclass

import polars as pl

from compliance.core.errors import shorten
from compliance.core.language import _
from compliance.inputs import values
from compliance.inputs.values import Conventions, Meaning, Refused
from compliance.quantities.fields import Field
from compliance.quantities.sheet import REFUSED, RIDER


def nulls(length: int, dtype: pl.DataType | type[pl.DataType] = pl.String) -> pl.Series:
    return pl.Series([None], dtype=dtype).new_from_index(0, length)


@dataclass(frozen=True)
class ColumnReader:
    heading: str
    field: Field
    factor: float
    conventions: Conventions

    def read_one(self, text: str) -> tuple[object, str | None]:
        if self.field.kind == "number":
            return values.read_number(text, self.field, self.factor, self.conventions)
        return values.read_word(text, self.field, self.conventions), None

    def complaint(self, text: str) -> str:
        try:
            self.read_one(text)
            cause = _("is not a number: write one number, or leave the cell empty")
        except Refused as refusal:
            cause = str(refusal)
        return _(
            "column '{column}': '{text}' {cause}", column=shorten(self.heading), text=shorten(text, 40), cause=cause
        )

    def _one_by_one(self, texts: pl.Series, dtype: pl.DataType | type[pl.DataType]) -> dict[str, pl.Series]:
        distinct = texts.unique().drop_nulls()
        read: list[tuple[object, str | None, str | None]] = []
        for text in distinct:
            try:
                read.append((*self.read_one(text), None))
            except Refused:
                read.append((None, None, text))
        index = texts.replace_strict(
            distinct, pl.int_range(len(distinct), eager=True), default=None, return_dtype=pl.UInt32
        )
        parts = zip(("", RIDER, REFUSED), (dtype, pl.String, pl.String), strict=True)
        return {
            suffix: pl.Series(cells, dtype=kind).gather(index)
            if any(c is not None for c in cells)
            else nulls(len(texts), kind)
            for position, (suffix, kind) in enumerate(parts)
            for cells in [[row[position] for row in read]]
        }

    def read(self, cells: pl.Series) -> dict[str, pl.Series]:
        """The values under "", and under their suffixes the riders and the texts that were refused."""
        if self.field.kind != "number":
            dtype = {"choice": pl.Enum(self.field.options), "flag": pl.Boolean()}.get(self.field.kind, pl.String())
            texts = as_text(cells)
            if self.field.kind == "choice" and "" not in self.field.options:  # an empty cell is never a choice
                exact = texts.cast(dtype, strict=False)
                if exact.null_count() == texts.null_count():
                    return {"": exact, RIDER: nulls(len(cells)), REFUSED: nulls(len(cells))}
            return self._one_by_one(texts, dtype)
        typed = cells.dtype.is_integer() or cells.dtype == pl.Float64
        cells = cells if typed else as_text(cells)
        value = cells.cast(pl.Float64) if typed else self._cast(cells)
        value = value if self.factor == 1 else (value * self.factor).round(12)
        low, high = values.bounds(self.field)
        sound = (value >= low) & (value <= high)
        sound = sound & (value == value.floor()) if self.field.whole else sound
        nothing = nulls(len(cells))
        if value.null_count() == cells.null_count() and sound.all():
            return {"": value, RIDER: nothing, REFUSED: nothing}
        odd = (~sound.fill_null(False) & cells.is_not_null()).arg_true()
        reader = ColumnReader(self.heading, self.field, self.factor, Conventions()) if typed else self
        patch = reader._one_by_one(as_text(cells.gather(odd)), pl.Float64)
        return {suffix: (nothing if suffix else value).clone().scatter(odd, part) for suffix, part in patch.items()}

    def _cast(self, texts: pl.Series) -> pl.Series:
        """The cells that are plain numbers in the file's own convention."""
        if self.conventions.point == "decimal":
            return texts.cast(pl.Float64, strict=False)
        cell = pl.col("cell")
        plain = cell.str.replace(",", ".", literal=True) if self.conventions.comma == "decimal" else cell
        plain = pl.when(~cell.str.contains(".", literal=True)).then(plain.cast(pl.Float64, strict=False))
        return texts.to_frame("cell").select(plain).to_series()


def as_text(cells: pl.Series) -> pl.Series:
    if cells.dtype == pl.String:
        return cells
    try:
        return cells.cast(pl.String)
    except pl.exceptions.PolarsError:
        return pl.Series([None if cell is None else str(cell) for cell in cells], dtype=pl.String)


def find_conventions(
    numbers: Iterable[pl.Series], dates: Iterable[pl.Series], stated: str | None, points_are_typed: bool, separator: str
) -> Conventions:
    """What a file's unambiguous cells say about its ambiguous ones.

    A workbook or YAML holds numbers with a point whatever its author's habit, so there a point says nothing.
    """
    day_first = values.day_order(text for column in dates for text in as_text(column).drop_nulls().unique())
    if stated:
        groups_with_points = stated == "comma" and not points_are_typed
        meaning: Meaning = "decimal" if stated == "comma" else "thousands"
        return Conventions(meaning, "thousands" if groups_with_points else "decimal", day_first)
    texts = [column for column in numbers if column.dtype == pl.String]
    comma = point = False
    if texts:
        digits = pl.concat(texts).drop_nulls().unique().str.extract(r"^\s*[-+−]?([\d.,]*[.,]\d+)(?:[^\d.,]|$)")
        digits = digits.filter(~digits.str.contains(f"^(?:{values.AMBIGUOUS})$"))
        comma = digits.str.contains(r"^[\d.]*,\d+$").any()
        point = digits.str.contains(r"^[\d,]*\.\d+$").any()
    if not comma:
        usual = point or points_are_typed or separator == ","
        return Conventions(
            "thousands" if point and not points_are_typed else None, "decimal" if usual else None, day_first
        )
    if points_are_typed:
        return Conventions("decimal", None if not point else "decimal", day_first)
    return Conventions(None, None, day_first) if point else Conventions("decimal", "thousands", day_first)
