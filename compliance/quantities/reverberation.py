"""A laboratory's raw absorption measurement (ISO 354) and its own budget."""

import math
from collections.abc import Mapping
from functools import partial
from typing import Any, NamedTuple

import polars as pl

from compliance.acoustics.bands import ALL_THIRDS
from compliance.acoustics.reverberation import Run, largest_specimen, sabine_area
from compliance.core.language import Phrase, _
from compliance.core.plan import NEVER, any_of
from compliance.core.remarks import Remarks, basis, blank, group, invalid, missing_u, note, step
from compliance.quantities import fields
from compliance.quantities.evidence import Flaw, any_flaw
from compliance.quantities.fields import Field
from compliance.quantities.figure import Figure
from compliance.quantities.product_row import ROW, ProductRow
from compliance.quantities.quantity import Budget
from compliance.quantities.scope import Scope
from compliance.uncertainty.budget_record import BudgetRecord, budget_type

ROOT = "reverberation"
STATES = ("empty", "specimen")
TIMES = tuple(f"{ROOT}.{state}.T" for state in STATES)
BUDGET_INPUTS = ("volume", "area", *(f"{state}.{part}" for state in STATES for part in Run._fields))
# The components that are stated outright, each with the divisor that makes it a standard uncertainty.
_DIVISORS = {"u": 1.0, "half_width": math.sqrt(3), "resolution": math.sqrt(12), "error": 2.0, "error_U": 2.0}


def _estimated(item: Field) -> Field:
    """A field for an input, which may be a list of readings or have the components of its uncertainty as parts."""
    parts = {name: fields.spread(item.unit) for name in (*_DIVISORS, "U", "s")}
    parts |= {"k": fields.stated_uncertainty("")["k"], "n": fields.number("", 2, 10_000, whole=True, datum=False)}
    return item.but(parts={fields.INDEX: item, "readings": fields.listed(item), **parts})


_STATE = fields.grouped(
    temperature=_estimated(fields.number("°C", -20, 50)),
    humidity=_estimated(fields.number("%", 5, 100, hint=Phrase("humidity is in per cent: 50, not 0.5"))),
    pressure=_estimated(fields.number("kPa", 50, 115)),
    T=fields.spectrum(ALL_THIRDS, _estimated(fields.positive("s", 100)), parts={}),
)
FIELD = fields.grouped(
    volume=_estimated(fields.positive("m³", 5000)),
    area=_estimated(fields.positive("m²", 200)),
    empty=_STATE,
    specimen=_STATE,
)


class _Input(NamedTuple):
    """One input quantity of the budget, such as the volume or a reverberation time."""

    figure: Figure
    components: dict[str, pl.Expr]  # the standard uncertainty of each, which is null where a product lacks it
    dof: pl.Expr  # of the dispersion
    flaw: Flaw


def _input(row: ProductRow, name: str) -> _Input:
    """A number, `{value, u}`, `{value, half_width}`, `{value, U, k}` or readings (JCGM 100, 4.2 and 4.3)."""
    plain = row.readings(name)
    listed = row.readings(f"{name}.readings")
    cells = {part: row.cell(f"{name}.{part}") for part in (*_DIVISORS, "U", "k", "s", "n")}
    count = pl.when(listed.is_filled).then(listed.count).otherwise(plain.count)
    scatter = pl.when(listed.is_filled).then(listed.s).otherwise(plain.s)
    n = pl.coalesce(cells["n"].value, pl.when(count > 1).then(count.cast(pl.Float64)))

    components = {part: cells[part].value / by for part, by in _DIVISORS.items() if row.has_column(f"{name}.{part}")}
    components["certificate"] = cells["U"].value / cells["k"].value
    components["dispersion"] = pl.coalesce(cells["s"].value, scatter) / n.sqrt()

    unusable = _unusable(row, name, count, n)
    value = pl.when(~unusable.where).then(pl.when(plain.is_filled).then(plain.mean).otherwise(listed.mean))
    remarks = group(
        plain.remarks,
        listed.remarks,
        *(cell.remarks for cell in cells.values()),
        blank(name, ~(plain.is_filled | listed.is_filled)),
        unusable.remarks,
    )
    is_flawed = row.bind(any_of([unusable.where, plain.flaw.where, listed.flaw.where]))
    flaw = Flaw(is_flawed, group(remarks, when=is_flawed))
    return _Input(Figure(row.bind(value), remarks=remarks), components, n - 1, flaw)


def _unusable(row: ProductRow, name: str, count: pl.Expr, n: pl.Expr) -> Flaw:
    """Where an input's cells are refused or do not fit together. It has `count` readings, and stands for `n`."""
    alone = (count == 1) & ~row.is_filled(name) & ~row.is_filled(f"{name}.s")
    no_k = row.is_filled(f"{name}.U") & ~row.is_filled(f"{name}.k")
    no_n = row.is_filled(f"{name}.s") & n.is_null()
    twice = row.is_filled(name) & (row.readings(name).count > 1)
    remarks = group(
        blank(f"{name}.k", no_k),
        blank(f"{name}.n", no_n),
        invalid("`{name}` has one reading, which shows no scatter: give two or more, or a value", alone, name=name),
        invalid("`{name}` has both a value and numbered readings: keep one of them", twice, name=name),
    )
    return Flaw(any_of([alone, no_k, no_n, twice, *map(row.is_refused, row.under(name))]), remarks)


def _struct(columns: Mapping[str, pl.Expr]) -> pl.Expr:
    """These columns as one. The row's number keeps a struct of constants as long as the frame."""
    return pl.struct(pl.col(ROW), *(column.alias(name) for name, column in columns.items()))


class _Breaches(NamedTuple):
    """Which of the limits of ISO 354 a measurement breaks."""

    volume: bool
    area: bool
    temperature: bool


def _breaches(volume: float, area: float | None, coldest: float, warmest: float) -> _Breaches:
    return _Breaches(
        volume=volume < 150,
        area=area is not None and not 10 <= area <= largest_specimen(volume),
        temperature=coldest < 15 or warmest > 30,
    )


def _out_of_limits(volume: float, area: float | None, coldest: float, warmest: float) -> str:
    breaches = _breaches(volume, area, coldest, warmest)
    faults = []
    if breaches.volume:
        faults.append(_("the room has {volume} m³, under 150 m³", volume=volume))
    if breaches.area:
        most = largest_specimen(volume)
        faults.append(_("the specimen has {area} m², outside 10 to {most:2} m²", area=area, most=most))
    if breaches.temperature:
        faults.append(_("the air is outside 15 to 30 °C"))
    return _("outside the limits of ISO 354: {faults}", faults=", ".join(faults))


def _validity(row: ProductRow, values: dict[str, pl.Expr]) -> tuple[pl.Expr, Remarks]:
    """Where a measurement breaks the limits of ISO 354, and what there is to say about them."""
    temperatures = [values[f"{state}.temperature"] for state in STATES]
    args = {
        "volume": values["volume"],
        "area": values.get("area", pl.lit(None, pl.Float64)),
        "coldest": pl.min_horizontal(temperatures),
        "warmest": pl.max_horizontal(temperatures),
    }

    def breaks(record: dict[str, Any]) -> bool:
        if record["volume"] is None or record["coldest"] is None:
            return False
        return any(_breaches(*(record[key] for key in args)))

    broken = row.bind(_struct(args).map_elements(breaks, pl.Boolean))
    damp = any_of(~values[f"{state}.humidity"].is_between(30, 90) for state in STATES)
    return broken, group(
        note(_out_of_limits, broken, **args),
        invalid(_out_of_limits, broken, **args),
        note("the humidity is outside the 30 to 90 % that ISO 354 asks for (unverified limit)", damp),
        step("ISO 354: volume, area and temperature are within the standard's limits", ~broken),
    )


def budget_of(scope: Scope) -> Budget | None:
    """The value and the budget of `alpha_s` or `A_T` in one band; None if the table has no reverberation times."""
    row = scope.row
    band = scope.band or 0
    if present(row, scope.sibling(ROOT)) is NEVER:
        return None
    return row.once((ROOT, scope.base, band), lambda: _budget(row, scope.base, band))


def _inputs(row: ProductRow, band: int, with_area: bool) -> dict[str, _Input]:
    """The inputs of one band, by their names in the budget."""
    paths = {"volume": "volume", "area": "area"} if with_area else {"volume": "volume"}
    for state in STATES:
        for part in Run._fields:
            name = f"{state}.{part}"
            paths[name] = f"{name}.{band}" if part == "T" else name
    return {name: row.once((ROOT, path), partial(_input, row, f"{ROOT}.{path}")) for name, path in paths.items()}


def flaw(row: ProductRow, band: int) -> Flaw:
    """Where any input of one band cannot be used."""
    return any_flaw(item.flaw for item in _inputs(row, band, with_area=True).values())


def without_the_air(row: ProductRow, band: int, per_area: bool) -> pl.Expr:
    """A_T or α_s from the times alone, at 20 °C if none is given: too rough to decide, but enough to check a claim."""
    values = {name: item.figure.value for name, item in _inputs(row, band, with_area=True).items()}
    empty, specimen = (Run(values[f"{s}.T"], values[f"{s}.temperature"].fill_null(20.0), None, None) for s in STATES)
    area: pl.Expr = sabine_area(values["volume"], specimen) - sabine_area(values["volume"], empty)
    return area / values["area"] if per_area else area


def has_band(row: ProductRow, band: int) -> pl.Expr:
    """Whether a product has a reverberation time in this band."""
    return row.has_data_under(*(f"{times}.{band}" for times in TIMES))


def _budget(row: ProductRow, quantity: str, band: int) -> Budget:
    inputs = _inputs(row, band, with_area=quantity == "alpha_s")
    values = {name: item.figure.value for name, item in inputs.items()}
    record = row.bind(_budget_record(quantity, band, inputs))
    value, u_c, dof = (row.bind(record.struct.field(key)) for key in ("value", "u_c", "dof"))
    broken, validity = row.once((ROOT, "validity", quantity), lambda: _validity(row, values))
    working = step(
        "`{name}` = {value} by ISO 354:2003, from T = {empty} s empty and {specimen} s with the specimen",
        value.is_not_null(),
        name=f"{quantity}.{band}",
        value=value,
        empty=values["empty.T"],
        specimen=values["specimen.T"],
    )
    remarks = group(*(item.figure.remarks for item in inputs.values()), validity, working)
    figure = Figure(value, remarks=remarks, may_be_lower=broken, may_be_higher=broken)
    return Budget(figure, _usable_u(row, inputs, Figure(u_c, dof=dof)), record)


def _usable_u(row: ProductRow, inputs: Mapping[str, _Input], u_c: Figure) -> Figure:
    """The budget's u, which counts only if both reverberation times have an uncertainty."""
    is_exact = {name: ~any_of(u.is_not_null() for u in item.components.values()) for name, item in inputs.items()}
    no_decays = is_exact["empty.T"] | is_exact["specimen.T"]
    return u_c.but(value=row.bind(pl.when(~no_decays).then(u_c.value))).saying(
        basis("the laboratory's own budget, which leaves out differences between laboratories"),
        missing_u("the budget needs the readings or the u of each reverberation time", no_decays),
        *(
            note("the budget takes `{name}` as exact", exact & ~no_decays, name=name)
            for name, exact in is_exact.items()
        ),
    )


def _budget_record(quantity: str, band: int, inputs: Mapping[str, _Input]) -> pl.Expr:
    """Each product's budget as a struct. GTC works it out in Python, one product at a time."""
    columns = {}
    for name, item in inputs.items():
        columns[name] = item.figure.value
        columns[f"{name}:dof"] = item.dof
        columns |= {f"{name}:{part}": u for part, u in item.components.items()}

    def evaluate(products: pl.Series) -> pl.Series:
        budgets = [_product_budget(quantity, band, inputs, numbers) for numbers in products.to_list()]
        return pl.Series(budgets, dtype=budget_type())

    return _struct(columns).map_batches(evaluate, budget_type(), is_elementwise=True)


def _product_budget(
    quantity: str, band: int, inputs: Mapping[str, _Input], numbers: Mapping[str, Any]
) -> BudgetRecord | None:
    """One product's budget from its `numbers`, which are named as in `_budget_record`; None if an input is unknown."""
    from compliance.uncertainty.budget import Estimate, absorption_budget, has_overflowed

    if any(numbers[name] is None for name in inputs):
        return None
    estimates = {}
    for name, item in inputs.items():
        components = {}
        for part in item.components:
            u = numbers[f"{name}:{part}"]
            if u is not None:
                # Only the scatter of readings is estimated from a sample.
                components[part] = (u, numbers[f"{name}:dof"] if part == "dispersion" else math.inf)
        estimates[name] = Estimate(numbers[name], components)
    budget = absorption_budget(band, estimates)[quantity]
    return None if has_overflowed(budget) else budget


def present(row: ProductRow, root: str = ROOT) -> pl.Expr:
    """Whether a product has reverberation times. A further instance of a quantity has another `root`, and none."""
    return row.has_data_under(*TIMES) if root == ROOT else NEVER
