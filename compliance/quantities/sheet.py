"""The columns that a table of products offers, as figures."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

import polars as pl

from compliance.acoustics.bands import ALL_OCTAVES
from compliance.core.plan import NEVER, NO_NUMBER, NO_TEXT, Plan, any_of
from compliance.core.remarks import SILENCE, Remarks, assumption, blank, group, invalid
from compliance.quantities.fields import Field
from compliance.quantities.figure import Figure, Option, first

ROW = "@row"  # where a product stands in its file
# Beside each column `name` the reader puts these.
REFUSED = "!"  # the text of a cell that could not be used
ASSUMED = "?"  # true where the value is an assumption
RIDER = "~"  # the word that stood for the number, or what followed it

Kept = TypeVar("Kept")


@dataclass(frozen=True, eq=False)
class Column:
    """What the reader promises about one column."""

    field: Field
    complaint: Callable[..., str]  # from a refused text to the cause and the remedy
    assumption: Callable[[], str] | None = None


class StudyLevel(NamedTuple):
    """A round robin's result for one quantity or band."""

    study: str
    s_r: float | None
    s_R: float
    sigma_omc: float | None
    method: str | None = None


@dataclass(frozen=True)
class Readings:
    """A list of numbers, or one alone. `mean` and `s` are unknown if any is refused."""

    items: dict[int, Figure]
    given: pl.Expr
    count: pl.Expr
    mean: pl.Expr
    s: pl.Expr
    remarks: Remarks


@dataclass(frozen=True, eq=False)
class Quantity:
    """An entry of the registry."""

    name: str
    symbol: str
    field: Field
    derive: Callable[["Scope"], Figure]
    sources: tuple[str, ...] = ()  # the other names that it can be worked out from
    places: int = 1  # decimals in a report
    octaves_too: bool = False  # a spectrum that comes in thirds or in octaves
    has_tenths: bool = False  # stated in whole decibels, but rated in tenths under a guard band
    grades: tuple[str, Mapping[str, tuple[float, float]]] | None = None  # a class: its quantity, and each range


class Sheet:
    """Builds figures on one plan, each once."""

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
        self.used: dict[str, None] = {}
        self.sought: set[str] = set()
        self.consulted: set[str] = set()  # round robins
        self._memory: dict[Any, Any] = {}

    def once(self, key: Any, make: Callable[[], Kept]) -> Kept:
        if key not in self._memory:
            self._memory[key] = make()
        kept: Kept = self._memory[key]
        return kept

    def has(self, *names: str) -> bool:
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
        return self._by_prefix.get(prefix, [])

    def _column(self, name: str, suffix: str = "") -> pl.Expr:
        self.used[name] = None
        return pl.col(name + suffix)

    def refused(self, name: str) -> pl.Expr:
        return self._column(name, REFUSED).is_not_null() if self.has(name) else NEVER

    def given(self, name: str) -> pl.Expr:
        """Whether the cell holds anything, usable or not."""
        if not self.has(name):
            return NEVER
        return self.once(("given", name), lambda: self.bind(self._column(name).is_not_null() | self.refused(name)))

    def stated(self, name: str) -> pl.Expr:
        """Whether the product itself gives the cell, rather than an assumption."""
        assumed = self.has(name) and self.columns[name].assumption
        return self.given(name) & ~self._column(name, ASSUMED) if assumed else self.given(name)

    def rider(self, name: str) -> pl.Expr:
        field = self.columns[name].field if self.has(name) else None
        return self._column(name, RIDER) if field and (field.words or field.rider) else NO_TEXT

    def _data(self, prefixes: Sequence[str]) -> list[str]:
        return [name for prefix in prefixes for name in self.under(prefix) if self.columns[name].field.datum]

    def supplied(self, *prefixes: str) -> pl.Expr:
        """Whether any value, band or reading stands under these names."""
        return self.once(("supplied", prefixes), lambda: self.bind(any_of(map(self.given, self._data(prefixes)))))

    def spoilt(self, *prefixes: str) -> pl.Expr:
        return self.bind(any_of(map(self.refused, self._data(prefixes))))

    def bands(self, spectrum: str) -> list[int]:
        steps = (name.removeprefix(spectrum + ".").partition(".")[0] for name in self.under(spectrum))
        return sorted({int(step) for step in steps if step.isdigit()})

    def in_thirds(self, *spectra: str) -> pl.Expr:
        """Whether a product's spectrum has any band between the octave centres."""
        between = [f"{name}.{band}" for name in spectra for band in self.bands(name) if band not in ALL_OCTAVES]
        return self.supplied(*between)

    def cell(self, name: str) -> Figure:
        """A cell that may be empty."""
        return self.once(("cell", name), lambda: self._cell(name)) if self.has(name) else Figure()

    def _cell(self, name: str) -> Figure:
        column = self.columns[name]
        remarks = invalid(column.complaint, self.refused(name), text=self._column(name, REFUSED))
        if column.assumption:
            remarks = group(remarks, assumption(column.assumption, self._column(name, ASSUMED)))
        return Figure(self._column(name), column.field.unit, remarks)

    def need(self, name: str, hint: str = "") -> Figure:
        """A cell without which the result is unknown."""
        self.sought.add(name)
        return self.cell(name).saying(blank(name, ~self.given(name), hint))

    def attribute(self, key: str, *owners: str) -> Option:
        """An attribute from the first owner that gives it; "" is the product. What is stated beats what is assumed."""
        names = [name for owner in owners if self.has(name := f"{owner}.{key}" if owner else key)]
        names = [name for name in names if not self.columns[name].field.datum]  # not a rule file's input of that name

        def make() -> Option:
            if len(names) == 1:
                return self.given(names[0]), self.cell(names[0])
            cells = [self.cell(name) for name in names]
            if names and self.columns[names[0]].field.kind == "choice":
                cells = [cell.but(value=cell.value.cast(pl.String)) for cell in cells]
            options = [
                *zip(map(self.stated, names), cells, strict=True),
                *zip(map(self.given, names), cells, strict=True),
            ]
            return self.bind(any_of(map(self.given, names))), first(self.bind, options, Figure())

        return self.once(("attribute", *names), make)

    def is_set(self, key: str, value: str, *owners: str) -> tuple[pl.Expr, Remarks]:
        """Whether a choice attribute has this value: false where empty, unknown where refused."""
        given, figure = self.attribute(key, *owners)
        return (NEVER, SILENCE) if given is NEVER else (self.bind(given & (figure.value == value)), figure.remarks)

    def readings(self, name: str) -> Readings:
        return self.once(("readings", name), lambda: self._readings(name))

    def _readings(self, name: str) -> Readings:
        names = {index: f"{name}.{index}" for index in self.bands(name) if self.has(f"{name}.{index}")}
        if self.has(name):
            names = {0: name, **names}
        items = {index: self.cell(item) for index, item in names.items()}
        if not items:
            return Readings({}, NEVER, pl.lit(0), NO_NUMBER, NO_NUMBER, SILENCE)
        values = self.bind(pl.concat_list([item.value for item in items.values()]))
        sound = ~any_of(map(self.refused, names.values()))
        return Readings(
            items,
            self.bind(any_of(map(self.given, names.values()))),
            self.bind(pl.sum_horizontal(self.given(item).cast(pl.Int32) for item in names.values())),
            self.bind(pl.when(sound).then(values.list.mean())),
            self.bind(pl.when(sound).then(values.list.std()).fill_nan(None)),
            group(*(item.remarks for item in items.values())),
        )

    def quantity(self, name: str, band: int | None = None, tenths: bool = False) -> Figure:
        quantity = self.quantities[name]
        scope = Scope(self, name, band, tenths and quantity.has_tenths)
        return self.once(("quantity", name, band, scope.tenths), lambda: quantity.derive(scope))

    def offers(self, name: str) -> pl.Expr:
        """Whether a product gives the quantity, or anything to work it out from."""
        return self.supplied(*self.offering(name))

    def offering(self, name: str) -> list[str]:
        """The columns that hold the quantity, or anything to work it out from."""
        return self._data([name, *map(Scope(self, name).sibling, self.quantities[name].sources)])

    def offered(self, name: str) -> bool:
        """Whether any product could."""
        return self.offers(name) is not NEVER if name in self.quantities else self.has(name)


@dataclass(frozen=True)
class Scope:
    """A quantity being derived, under its own name or as a further instance such as `L_WA_outlet`."""

    sheet: Sheet
    name: str
    band: int | None = None
    tenths: bool = False

    @property
    def base(self) -> str:
        return self.sheet.quantities[self.name].name

    @property
    def full(self) -> str:
        return self.name if self.band is None else f"{self.name}.{self.band}"

    @property
    def owners(self) -> tuple[str, ...]:
        """Where this figure's own attributes may stand."""
        return (self.name,) if self.band is None else (self.full, self.name)

    @property
    def study(self) -> StudyLevel | None:
        level = self.sheet.studies.get(self.base if self.band is None else f"{self.base}.{self.band}")
        self.sheet.consulted.update([level.study] if level else [])
        return level

    def sibling(self, base: str) -> str:
        """The name of a related quantity: for `L_WAd_indoor`, `L_WA` is `L_WA_indoor` if the rules have one."""
        if self.name == self.base:
            return base
        name = base + self.name.removeprefix(self.base)
        related = self.sheet.quantities.get(name)
        return name if related and related.name == base else f"{self.name}:{base}"  # a name that no column has

    def related(self, base: str, band: int | None = None) -> Figure:
        name = self.sibling(base)
        return self.sheet.quantity(name, band, self.tenths) if name in self.sheet.quantities else Figure()
