"""A column of cells as typed values. Clean columns take one cast; only odd cells are read one by one."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import polars as pl

from compliance.core.errors import shorten
from compliance.core.language import _
from compliance.inputs import values
from compliance.inputs.grid import NOT_CALCULATED
from compliance.inputs.values import GROUPED_TEXT, Conventions, Refused
from compliance.quantities.fields import Field, bounds
from compliance.quantities.product_row import ANNOTATION, REFUSED

VALUE = ""  # the suffix of the values themselves, beside ANNOTATION and REFUSED
Parts = dict[str, pl.Series]  # the columns that one name is read into, by their suffixes
_DataType = pl.DataType | type[pl.DataType]

_FEW_CELLS = 200
_LONGEST_QUOTE = 40
# Plain ASCII, with single spaces.
_WORDS = r"^[A-Za-z#?][!-~]*(?: [!-~]+)*$"
_TELLING_WORDS = r"(?i)^(?:max|min|up to)|@"
_BOUND = r"^[<>]=? ?[0-9.,]+$"
_DIGITS = r"^-?[0-9]+(?:[.,][0-9]+)?$"


def nulls(length: int, dtype: _DataType = pl.String) -> pl.Series:
    return pl.Series([None], dtype=dtype).new_from_index(0, length)


@dataclass(frozen=True)
class ColumnReader:
    """Reads the cells of one column as values of one field, and words the complaint about those it refuses."""

    heading: str
    field: Field
    factor: float  # from the column's unit to the field's
    conventions: Conventions

    @property
    def _points_may_group(self) -> bool:
        """Whether the decimal sign is a comma, and a point is one only in a workbook's typed numbers."""
        return self.conventions.comma == self.conventions.point == "decimal"

    def read_one(self, text: str) -> tuple[object, str | None]:
        """One cell's value and annotation. Raises `Refused` for a cell that cannot be used."""
        if self.field.kind == "number":
            is_grouped = self._points_may_group and re.match(GROUPED_TEXT, text)
            conventions = self.conventions._replace(point="thousands") if is_grouped else self.conventions
            return values.read_number(text, self.field, self.factor, conventions)
        return values.read_word(text, self.field, self.conventions), None

    def cause(self, text: str) -> str:
        """Why a cell was refused."""
        try:
            self.read_one(text)
        except Refused as refusal:
            return str(refusal)
        return _("is not a number: write one number, or leave the cell empty")

    def complaint(self, text: str, quote: str = "") -> str:
        """Why a cell was refused, with its column, and with its text or else `quote`."""
        quote = quote or shorten(text, _LONGEST_QUOTE)
        return _(
            "column '{column}': '{text}' {cause}", column=shorten(self.heading), text=quote, cause=self.cause(text)
        )

    def examples_for(self, texts: pl.Series) -> pl.Series:
        """For each text that is plainly refused, one that is refused for the same cause; null for the others.

        So `read_one` needs to see one text of each kind, and not a million. All these texts are quoted as they are.
        """
        if self.field.kind != "number" or self.field.money:
            return nulls(len(texts))
        numbers = self._cast(texts)
        if self.factor != 1:
            numbers = (numbers * self.factor).round(12)
        text, number = pl.col("text"), pl.col("number")
        is_word = text.str.contains(_WORDS) & ~text.str.contains(_TELLING_WORDS)
        is_word &= ~text.str.to_lowercase().is_in([*values.EMPTY, *self.field.words, NOT_CALCULATED.lower()])
        is_implausible = text.str.contains(_DIGITS) & ~pl.col("is_plausible") & number.is_finite()
        high = self.field.high if self.field.high is not None else math.inf
        kind = (
            pl.when(text.str.len_bytes() > _LONGEST_QUOTE)
            .then(None)
            .when(is_word)
            .then(0)
            .when(text.str.contains(_BOUND))
            .then(1)
            .when(is_implausible)
            .then(2 + ((number > high) & (number <= 2 * high)).cast(pl.Int32))  # which get no hint
        )
        frame = pl.DataFrame({"text": texts, "number": numbers, "is_plausible": self._are_plausible(numbers)})
        found = frame.select(text, kind=kind)
        return found.select(pl.when(pl.col("kind").is_not_null()).then(text.first().over("kind"))).to_series()

    def read(self, cells: pl.Series) -> Parts:
        """The values, their annotations, and the texts of the cells that were refused."""
        return self._read_numbers(cells) if self.field.kind == "number" else self._read_words(as_text(cells))

    def _read_words(self, texts: pl.Series) -> Parts:
        if self.field.kind == "flag":
            return self._one_by_one(texts, pl.Boolean)
        if self.field.kind != "choice":
            return self._one_by_one(texts, pl.String)
        choices = pl.Enum(self.field.options)
        if "" not in self.field.options:  # the cast would take an empty cell for that choice
            exact = texts.cast(choices, strict=False)
            if exact.null_count() == texts.null_count():
                return _only_values(exact)
        return self._one_by_one(texts, choices)

    def _read_numbers(self, cells: pl.Series) -> Parts:
        """Casts the whole column, and then reads again each filled cell that gave no plausible number."""
        is_typed = cells.dtype.is_integer() or cells.dtype == pl.Float64
        if is_typed:
            numbers = cells.cast(pl.Float64)
        else:
            cells = as_text(cells)
            numbers = self._cast(cells)
        if self.factor != 1:
            numbers = (numbers * self.factor).round(12)
        is_plausible = self._are_plausible(numbers)
        parts = _only_values(numbers)
        if numbers.null_count() == cells.null_count() and is_plausible.all():
            return parts
        odd = (~is_plausible.fill_null(False) & cells.is_not_null()).arg_true()
        # The text of a typed number has a decimal point, whatever the file's other cells have.
        reader = replace(self, conventions=Conventions()) if is_typed else self
        patch = reader._one_by_one(as_text(cells.gather(odd)), pl.Float64)
        return {suffix: part.clone().scatter(odd, patch[suffix]) for suffix, part in parts.items()}

    def _are_plausible(self, numbers: pl.Series) -> pl.Series:
        low, high = bounds(self.field)
        in_range = (numbers >= low) & (numbers <= high)
        return in_range & (numbers == numbers.floor()) if self.field.whole else in_range

    def _one_by_one(self, texts: pl.Series, dtype: _DataType) -> Parts:
        """Reads each distinct text once, in Python."""
        if len(texts) > _FEW_CELLS and (examples := self.examples_for(texts)).count():
            parts = self._each_distinct(examples.fill_null(texts), dtype)
            return parts | {REFUSED: texts.zip_with(parts[REFUSED].is_not_null(), parts[REFUSED])}
        return self._each_distinct(texts, dtype)

    def _each_distinct(self, texts: pl.Series, dtype: _DataType) -> Parts:
        distinct = texts.unique().drop_nulls()
        read: list[object] = []
        annotations: list[str | None] = []
        refused: list[str | None] = []
        for text in distinct:
            try:
                value, annotation = self.read_one(text)
                refused.append(None)
            except Refused:
                value = annotation = None
                refused.append(text)
            read.append(value)
            annotations.append(annotation)
        index = texts.replace_strict(
            distinct, pl.int_range(len(distinct), eager=True), default=None, return_dtype=pl.UInt32
        )
        return {
            VALUE: _for_each_row(read, index, dtype),
            ANNOTATION: _for_each_row(annotations, index, pl.String),
            REFUSED: _for_each_row(refused, index, pl.String),
        }

    def _cast(self, texts: pl.Series) -> pl.Series:
        """The cells that are plain numbers in the file's own convention. The others become null."""
        if self._points_may_group:
            return texts.set(texts.str.contains(GROUPED_TEXT).fill_null(False), None).cast(pl.Float64, strict=False)
        if self.conventions.point == "decimal":
            return texts.cast(pl.Float64, strict=False)
        cell = pl.col("cell")
        plain = cell.str.replace(",", ".", literal=True) if self.conventions.comma == "decimal" else cell
        plain = pl.when(~cell.str.contains(".", literal=True)).then(plain.cast(pl.Float64, strict=False))
        return texts.to_frame("cell").select(plain).to_series()


def _only_values(column: pl.Series) -> Parts:
    nothing = nulls(len(column))
    return {VALUE: column, ANNOTATION: nothing, REFUSED: nothing}


def _for_each_row(results: Sequence[object], index: pl.Series, dtype: _DataType) -> pl.Series:
    """Spreads the results for the distinct texts over the rows. `index` says which text each row has."""
    if all(result is None for result in results):
        return nulls(len(index), dtype)
    return pl.Series(results, dtype=dtype).gather(index)


def as_text(cells: pl.Series) -> pl.Series:
    """The cells as strings, even those of a type that polars cannot cast."""
    if cells.dtype == pl.String:
        return cells
    try:
        return cells.cast(pl.String)
    except pl.exceptions.PolarsError:
        return pl.Series([None if cell is None else str(cell) for cell in cells], dtype=pl.String)
