"""The row that stands for every product of a table while rules are compiled: its cells and quantities, as figures."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, NamedTuple, TypeVar

import polars as pl

from compliance.acoustics.bands import ALL_OCTAVES
from compliance.core.plan import NEVER, NO_TEXT, Plan, any_of
from compliance.core.remarks import SILENCE, Remarks, assumption, blank, group, invalid
from compliance.quantities.evidence import Flaw, any_flaw
from compliance.quantities.fields import Field
from compliance.quantities.figure import Figure, Option, first
from compliance.quantities.measurands import figure_of
from compliance.quantities.quantity import Gate, Quantity, Source
from compliance.quantities.readings import Readings, read_list
from compliance.quantities.scope import Scope
from compliance.quantities.u_sources import Floor

ROW = "@row"  # where a product stands in its file
# Beside each column `name` the reader puts these.
REFUSED = "!"  # the text of a cell that could not be used
ASSUMED = "?"  # true where the value is an assumption
ANNOTATION = "~"  # the word that stood for the number, or what followed it

Kept = TypeVar("Kept")


@dataclass(frozen=True, eq=False)
class Column:
    """What the reader promises about one column."""

    field: Field
    complaint: Callable[..., str]  # from a refused text to the cause and the remedy
    assumption: Callable[[], str] | None = None
    is_heading: bool = False  # every product stands under it, so an empty cell was left empty
    reading: Remarks = SILENCE  # said of each filled cell
    fault: Callable[..., Remarks] = invalid  # what a refused cell is; `missing` while a question about it is open


class StudyLevel(NamedTuple):
    """A round robin's result for one quantity or band."""

    study: str
    s_r: float | None
    s_R: float
    sigma_omc: float | None
    method: str | None = None


class ProductRow:
    """A product's row in the abstract: it knows which columns the table has, but no values.

    A method that returns a bool, such as `has_column`, speaks of the table. One that returns an expression or a figure
    speaks of each product, and returns `NEVER` itself where the table has no column for it, so that callers can leave
    out what cannot occur. Everything is built once, on one plan.

    A cell is *filled* if it holds anything, *refused* if that cannot be used, *assumed* if an option such as --set
    filled it, and *stated* if the product itself did.
    """

    def __init__(
        self,
        columns: Mapping[str, Column],
        quantities: Mapping[str, Quantity],
        studies: Mapping[str, StudyLevel],
    ) -> None:
        self.plan = Plan()
        self.bind = self.plan.add
        self.columns = columns
        self.quantities = quantities
        self.studies = studies
        self.used: dict[str, None] = {}  # the columns that the reader must supply
        self.needed: set[str] = set()  # those of them whose values count, and not only whether they are filled
        self.consulted: set[str] = set()  # the round robins that gave a figure
        self._memory: dict[Hashable, Any] = {}

    def once(self, key: Hashable, make: Callable[[], Kept]) -> Kept:
        """What `make` returns, which is called only the first time that `key` is asked for."""
        if key not in self._memory:
            self._memory[key] = make()
        kept: Kept = self._memory[key]
        return kept

    def add_needs_of(self, other: "ProductRow") -> None:
        """For a program that was compiled on another row with the same columns."""
        self.used |= other.used
        self.needed |= other.needed
        self.consulted |= other.consulted

    def has_column(self, *names: str) -> bool:
        """Whether the table has any of these columns."""
        return any(name in self.columns for name in names)

    @cached_property
    def _by_prefix(self) -> dict[str, list[str]]:
        index: dict[str, list[str]] = {}
        for name in self.columns:
            steps = name.split(".")
            for length in range(1, len(steps) + 1):
                index.setdefault(".".join(steps[:length]), []).append(name)
        return index

    def under(self, prefix: str) -> list[str]:
        """The columns whose dotted name is `prefix` or starts with it: `R.500` and `R.500.u` are under `R`."""
        return self._by_prefix.get(prefix, [])

    def _column(self, name: str, suffix: str = "") -> pl.Expr:
        self.used[name] = None
        return pl.col(name + suffix)

    def is_refused(self, name: str) -> pl.Expr:
        """Whether the cell holds something that cannot be used."""
        return self._column(name, REFUSED).is_not_null() if self.has_column(name) else NEVER

    def is_filled(self, name: str) -> pl.Expr:
        """Whether the cell holds anything, usable or not."""
        if not self.has_column(name):
            return NEVER
        return self.once(("filled", name), lambda: self.bind(self._column(name).is_not_null() | self.is_refused(name)))

    def is_assumed(self, name: str) -> pl.Expr:
        """Whether the cell was empty, and is filled by an assumption."""
        return self._column(name, ASSUMED) if self.has_column(name) and self.columns[name].assumption else NEVER

    def is_stated(self, name: str) -> pl.Expr:
        """Whether the product itself gives the cell, rather than an assumption."""
        assumed = self.is_assumed(name)
        return self.is_filled(name) if assumed is NEVER else self.is_filled(name) & ~assumed

    def annotation(self, name: str) -> pl.Expr:
        """The word that stood for the cell's number, or what followed it, such as the (MH) of 0.70 (MH)."""
        field = self.columns[name].field if self.has_column(name) else None
        return self._column(name, ANNOTATION) if field and (field.words or field.annotation or field.money) else NO_TEXT

    def _data(self, prefixes: Sequence[str]) -> list[str]:
        return [name for prefix in prefixes for name in self.under(prefix) if self.columns[name].field.datum]

    def has_data_under(self, *prefixes: str) -> pl.Expr:
        """Whether any value, band or reading stands under these names."""
        return self.once(("has data", prefixes), lambda: self.bind(any_of(map(self.is_filled, self._data(prefixes)))))

    def flaw(self, *names: str) -> Flaw:
        """Whether any of these cells cannot be used, and why."""
        return any_flaw(self.once(("flaw", name), partial(self._flaw, name)) for name in names if self.has_column(name))

    def _flaw(self, name: str) -> Flaw:
        self.needed.add(name)
        column = self.columns[name]
        refused = self.is_refused(name)
        return Flaw(refused, column.fault(column.complaint, refused, text=self._column(name, REFUSED)))

    def has_attribute_columns(self, *prefixes: str) -> bool:
        """Whether the table has an attribute, such as a u, under any of these names."""
        return any(not self.columns[name].field.datum for prefix in prefixes for name in self.under(prefix))

    def bands(self, spectrum: str) -> list[int]:
        """The bands of a spectrum, or the item numbers of a list, that the table has columns for."""
        steps = (name.removeprefix(spectrum + ".").partition(".")[0] for name in self.under(spectrum))
        return sorted({int(step) for step in steps if step.isdigit()})

    def in_thirds(self, *spectra: str) -> pl.Expr:
        """Whether a product's spectrum has any band between the octave centres."""
        return self.has_data_under(*self._between_octaves(spectra))

    def _between_octaves(self, spectra: Sequence[str]) -> list[str]:
        return [f"{name}.{band}" for name in spectra for band in self.bands(name) if band not in ALL_OCTAVES]

    def octaves_under_thirds(self, *spectra: str) -> pl.Expr:
        """Where a row has only octave centres under third-octave headings, so that the others may be mere blanks."""
        if not any(self.columns[name].is_heading for name in self._data(self._between_octaves(spectra))):
            return NEVER
        return self.bind(self.has_data_under(*spectra) & ~self.in_thirds(*spectra))

    def cell(self, name: str) -> Figure:
        """A cell as a figure. It may be empty, and nothing is said if it is."""
        return self.once(("cell", name), lambda: self._cell(name)) if self.has_column(name) else Figure()

    def _cell(self, name: str) -> Figure:
        column = self.columns[name]
        remarks = group(self.flaw(name).remarks, group(column.reading, when=self._column(name).is_not_null()))
        if column.assumption:
            remarks = group(remarks, assumption(column.assumption, self._column(name, ASSUMED)))
        return Figure(self._column(name), column.field.unit, remarks)

    def need(self, name: str, hint: str = "") -> Figure:
        """A cell as a figure, which is named as missing where it is empty."""
        return self.cell(name).saying(group(blank(name, hint=hint), when=~self.is_filled(name)))

    def attribute_columns(self, key: str, *owners: str) -> list[str]:
        """The columns that hold an attribute of these owners; "" is the product."""
        names = dict.fromkeys(f"{owner}.{key}" if owner else key for owner in owners)
        return [name for name in names if self.has_column(name) and not self.columns[name].field.own]

    def attribute(self, key: str, *owners: str) -> Option:
        """Where any of the owners has an attribute, and its value from the first that has it.

        The owner "" is the product as a whole. A later owner's stated value goes before an earlier one's assumed value.
        """
        names = self.attribute_columns(key, *owners)

        def make() -> Option:
            if len(names) == 1:
                return self.is_filled(names[0]), self.cell(names[0])
            cells = [self.cell(name) for name in names]
            if names and self.columns[names[0]].field.kind == "choice":
                cells = [cell.but(value=cell.value.cast(pl.String)) for cell in cells]
            options = [
                *zip(map(self.is_stated, names), cells, strict=True),
                *zip(map(self.is_filled, names), cells, strict=True),
            ]
            return self.bind(any_of(map(self.is_filled, names))), first(self.bind, options, Figure())

        return self.once(("attribute", *names), make)

    def is_set(self, key: str, value: str, *owners: str) -> tuple[pl.Expr, Remarks]:
        """Whether a choice attribute has this value: false where empty, unknown where refused."""
        is_filled, figure = self.attribute(key, *owners)
        if is_filled is NEVER:
            return NEVER, SILENCE
        return self.bind(is_filled & (figure.value == value)), figure.remarks

    def readings(self, name: str) -> Readings:
        """The list of numbers that stands under `name`."""
        return self.once(("readings", name), lambda: read_list(self, name))

    def scope(self, name: str, band: int | None = None, tenths: bool = False, floor: Floor = Floor.NONE) -> Scope:
        """The scope in which a quantity, or one band of it, is worked out."""
        return Scope(self, name, band, tenths and self.quantities[name].has_tenths, floor)

    def quantity(self, name: str, band: int | None = None, tenths: bool = False, floor: Floor = Floor.NONE) -> Figure:
        """A quantity's value with its rivals and its u. `tenths` asks for a rating in steps of 0.1 dB."""
        scope = self.scope(name, band, tenths, floor)
        return self.once(("quantity", scope), lambda: figure_of(scope))

    def has_evidence_of(self, name: str) -> pl.Expr:
        """Whether a product gives the quantity, or anything to work it out from."""
        names = [name, *self.scope(name).makings]
        gated = self._gated_sources(name)
        if not gated:
            return self.has_data_under(*names)
        behind_gates = {raw for source in gated.values() for raw in source.names}
        ungated = self.has_data_under(*(each for each in names if each not in behind_gates))
        through_gates = (self.gate(spectrum).is_open for spectrum in gated)
        return self.once(("evidence of", name), lambda: self.bind(any_of([ungated, *through_gates])))

    def why_no_evidence_of(self, name: str) -> Remarks:
        """Why raw data that a product has are not meant to give the quantity."""
        return group(*(self.gate(spectrum).why_not for spectrum in self._gated_sources(name)))

    def _gated_sources(self, name: str) -> dict[str, Source]:
        """The quantity and its makings, as far as the table has raw data that reach them through a gate."""
        gated = {}
        for each in (name, *self.scope(name).makings):
            if each in self.quantities:
                sibling = self.scope(each).sibling
                for source in self.quantities[each].sources:
                    if source.gate and any(self.under(sibling(raw)) for raw in source.names):
                        gated[each] = source
        return gated

    def gate(self, name: str) -> Gate:
        """Where raw data that need a gate give this quantity. It is shut if the table has none."""
        source = self._gated_sources(name).get(name)
        if source is None or source.gate is None:
            return Gate(NEVER, SILENCE)
        return self.once(("gate", name), partial(source.gate, self))

    def has_columns_for(self, name: str) -> bool:
        """Whether the table has a column for a name, or for anything to work it out from."""
        return self.has_evidence_of(name) is not NEVER if name in self.quantities else self.has_column(name)
