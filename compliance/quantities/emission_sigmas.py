"""σ_R0 and σ_omc of a noise emission from a laboratory's own data: a round robin, a budget, or repeats."""

import math

import polars as pl

from compliance.acoustics.sound_power import background_correction
from compliance.core.plan import any_of, total
from compliance.core.remarks import basis, group, invalid, missing_u, note, step
from compliance.core.rounding import settle
from compliance.quantities.figure import Figure
from compliance.quantities.product_row import ProductRow
from compliance.quantities.readings import Readings
from compliance.uncertainty.emission import CLOSE_BACKGROUND


def from_round_robin(row: ProductRow, sigma_tot: Figure, sigma_omc: Figure) -> Figure:
    """σ_R0 = √(σ_tot′² − σ_omc′²), unless the circulated source was too unsteady (ISO 5114-1)."""
    unsteady = settle(sigma_omc.value - sigma_tot.value / math.sqrt(2)) > 0
    value = row.bind(pl.when(~unsteady).then((sigma_tot.value**2 - sigma_omc.value**2).sqrt()))
    sigmas = {"tot": sigma_tot.value, "omc": sigma_omc.value}
    return Figure(value, remarks=group(sigma_tot.remarks, sigma_omc.remarks)).saying(
        missing_u(
            "the round robin gives no σ_R0: its source's σ_omc of {omc} dB exceeds σ_tot / √2 for σ_tot = {tot} dB",
            unsteady,
            **sigmas,
        ),
        step("σ_R0 = √({tot}² − {omc}²) = {value:2} dB", value.is_not_null(), value=value, **sigmas),
    )


def from_budget(row: ProductRow, prefix: str) -> Figure:
    """σ_R0 = √Σ(c·u)² over the user's uncorrelated components."""
    squares = []
    remarks = []
    for key in dict.fromkeys(name.removeprefix(prefix + ".").partition(".")[0] for name in row.under(prefix)):
        name = f"{prefix}.{key}"
        cells = {part: row.cell(f"{name}.{part}") for part in ("u", "U", "k", "half_width", "c", "name")}
        used = any_of(map(row.is_filled, row.under(name)))
        lacks_k = row.is_filled(f"{name}.U") & ~row.is_filled(f"{name}.k")
        ways = [cells["u"].value, cells["U"].value / cells["k"].value, cells["half_width"].value / math.sqrt(3)]
        u = pl.when(~lacks_k & ~row.flaw(*row.under(name)).where).then(pl.max_horizontal(ways))
        c = cells["c"].value.fill_null(1.0)
        squares.append(pl.when(used).then((c * u) ** 2).otherwise(0.0))
        label = cells["name"].value.cast(pl.String).fill_null(key)
        remarks += [cell.remarks for cell in cells.values()]
        remarks.append(missing_u("`{name}` needs u, half_width, or U with k", used & u.is_null(), name=name))
        remarks.append(step("{name}: c = {c}, u = {u}", u.is_not_null(), name=label, c=c, u=u))
    return Figure(row.bind(total(squares).sqrt()), remarks=group(*remarks, basis("σ_R0 from the stated budget")))


def from_repeats(row: ProductRow, owner: str) -> Figure:
    """σ_omc: the sample standard deviation of the background-corrected repeats (ISO 5114-1)."""
    repeats = row.readings(f"{owner}.repeats")
    background = row.readings(f"{owner}.background")
    if background.items and repeats.items:
        scatter = _corrected_scatter(row, owner, repeats, background)
    else:
        scatter = Figure(repeats.s)
    s = row.bind(scatter.value.fill_nan(None))
    return Figure(s, "dB", group(repeats.remarks, background.remarks, scatter.remarks)).saying(
        invalid("one repeat gives no σ_omc: `{name}.repeats` needs two or more", repeats.count == 1, name=owner),
        basis("σ_omc from {n} repeats", s.is_not_null(), n=repeats.count),
    )


def _corrected_scatter(row: ProductRow, owner: str, repeats: Readings, background: Readings) -> Figure:
    """The scatter of the repeats, each corrected for its own background level or for one that all share."""
    distances = []
    levels = []
    for index, repeat in repeats.items.items():
        own_background = background.items.get(index, Figure()).value
        noise = pl.when(background.count == 1).then(background.mean).otherwise(own_background)
        distance = row.bind(repeat.value - noise)
        distances.append(distance)
        levels.append(repeat.value - background_correction(distance))
    nearest = row.bind(settle(pl.min_horizontal(distances)))
    paired = (pl.sum_horizontal(distance.is_not_null() for distance in distances) == repeats.count) & (nearest > 0)
    corrected = pl.when(paired & ~repeats.flaw.where).then(pl.concat_list(levels).list.std())
    return Figure(pl.when(background.is_filled).then(corrected).otherwise(repeats.s)).saying(
        invalid(
            "`{name}.background` must be one level, or one for each repeat, and lie below the repeats",
            background.is_filled & ~paired.fill_null(False),
            name=owner,
        ),
        note(
            "the background is within 10 dB of the repeats, so its own variation should be considered too",
            nearest <= CLOSE_BACKGROUND,
        ),
    )
