"""What the raw measurements of levels share: their cells, their mean levels, and their conditions of validity."""

import operator
from collections.abc import Callable
from dataclasses import dataclass

import polars as pl

from compliance.acoustics.bands import ALL_OCTAVES
from compliance.acoustics.curves import energy
from compliance.acoustics.sound_power import room_absorption
from compliance.core.language import Phrase
from compliance.core.plan import NEVER, any_of
from compliance.core.remarks import blank, group, invalid, missing, note
from compliance.quantities import fields
from compliance.quantities.evidence import Flaw
from compliance.quantities.fields import Field
from compliance.quantities.figure import Figure, Option, derived, unknown
from compliance.quantities.product_row import ProductRow
from compliance.quantities.readings import Readings

LEVEL = fields.number("dB", 0, 180, open_low=True, weighting="")
BACKGROUND = fields.number("dB", -20, 180, weighting="", datum=False)
LENGTH = fields.positive("m", 100, datum=False)
AREA = fields.positive("m²", 1e6, datum=False)
VOLUME = fields.positive("m³", 1e7, datum=False)
DECAY_TIME = fields.positive("s", 100, datum=False)
CORRECTION = fields.spread("dB", 30)
# The ways to give a room's absorption, which `RawData.absorption` reads.
ROOM = {
    "absorption_area": AREA,
    "volume": VOLUME,
    "reverberation_time": DECAY_TIME,
    "mean_absorption": fields.positive("", 1, datum=False),
    "room_surface": AREA,
}


@dataclass(frozen=True)
class RawData:
    """The cells that stand under one name, such as `microphones`. A `key` is what follows that name and its dot."""

    row: ProductRow
    root: str

    def name(self, key: str) -> str:
        return f"{self.root}.{key}"

    def is_filled(self, key: str) -> pl.Expr:
        return self.row.is_filled(self.name(key))

    def cell(self, key: str) -> Figure:
        return self.row.cell(self.name(key))

    def need(self, key: str) -> Figure:
        return self.row.need(self.name(key))

    def readings(self, key: str) -> Readings:
        return self.row.readings(self.name(key))

    def from_cells(self, formula: Callable[..., pl.Expr], *keys: str) -> Figure:
        """A formula's value from cells that it needs all of."""
        cells = [self.need(key) for key in keys]
        return derived(self.row.bind, formula(*(cell.value for cell in cells)), "", *cells)

    def flaw_in_single_cells(self, field: Field) -> Flaw:
        """Whatever cannot be used among the cells that describe the site. `field` is that of the whole."""
        keys = [key for key, part in field.parts.items() if part.kind != "group" and not part.parts]
        return self.row.flaw(*map(self.name, keys))

    def absorption(self, band: int | None = None) -> list[Option]:
        """Each way to the room's absorption area, the best first. A figure for the band goes before one for all."""
        options = []
        for suffix in [f".{band}", ""] if band else [""]:
            area, time = f"absorption_area{suffix}", f"reverberation_time{suffix}"
            options.append((self.is_filled(area), self.cell(area)))
            options.append((self.is_filled(time), self.from_cells(room_absorption, "volume", time)))
        by_estimate = self.from_cells(operator.mul, "mean_absorption", "room_surface")
        return [*options, (self.is_filled("mean_absorption"), by_estimate)]

    def mean_level(self, key: str, weights: str | None = None) -> Figure:
        """The energy mean of a list of levels. If a product has the list `weights`, each level counts by its own."""
        name = self.name(key)
        return self.row.once(("mean level", name), lambda: self._mean_level(key, weights))

    def _mean_level(self, key: str, weights: str | None) -> Figure:
        levels = self.readings(key)
        if not levels.items:
            return unknown(blank(self.name(key)))
        mean = self.weighted_mean({index: item.value for index, item in levels.items.items()}, weights)
        value = self.row.bind(pl.when(levels.mean.is_not_null()).then(mean.value))
        return Figure(value, "dB", group(levels.remarks, mean.remarks, blank(self.name(key), ~levels.is_filled)))

    def weighted_mean(self, levels: dict[int, pl.Expr], weights: str | None) -> Figure:
        """The energy mean of the known `levels`, which have the keys of `Readings.items`."""
        shares = self.readings(weights) if weights else None
        if weights is None or shares is None or not shares.items:
            return Figure(10 * pl.mean_horizontal(map(energy, levels.values())).log10(), "dB")
        share_of = {
            index: pl.when(shares.is_filled & (index > 0)).then(shares.items.get(index, Figure()).value).otherwise(1.0)
            for index in levels
        }
        unpaired = any_of(levels[index].is_not_null() & share_of[index].is_null() for index in levels)
        energies = pl.sum_horizontal(share_of[index] * energy(level) for index, level in levels.items())
        whole = pl.sum_horizontal(pl.when(level.is_not_null()).then(share_of[index]) for index, level in levels.items())
        value = pl.when(~unpaired).then(10 * (energies / whole).log10())
        lacking = blank(self.name(weights), unpaired, hint=Phrase("give one for each level"))
        return Figure(value, "dB", group(shares.remarks, lacking))

    def lost_positions(self, spectrum: str, band: int, suffix: str = "") -> Flaw:
        """A band whose list ends before that of another band has lost its last positions.

        `suffix` leads from a band to its list, where a band has several.
        """
        row, key = self.row, f"{spectrum}.{band}{suffix}"
        if not self.readings(key).items:
            return Flaw()
        counts = (self.readings(f"{spectrum}.{each}{suffix}").count for each in row.bands(self.name(spectrum)))
        most = row.once((self.name(spectrum), suffix, "positions"), lambda: row.bind(pl.max_horizontal(counts)))
        is_short = row.bind(~self.is_filled(key) & self.readings(key).count.is_between(1, most, closed="left"))
        return Flaw(is_short, missing("`{name}` has fewer positions than another band", is_short, name=self.name(key)))

    def mixed_band_widths(self, *spectra: str) -> Flaw:
        """An octave holds about 5 dB more than a third, so spectra that are set against each other must be alike."""

        def find() -> Flaw:
            in_thirds, in_octaves = [], []
            for key in spectra:
                columns = {band: self.row.under(self.name(f"{key}.{band}")) for band in self.row.bands(self.name(key))}
                filled = {band: any_of(map(self.row.is_filled, names)) for band, names in columns.items()}
                in_thirds.append(any_of(where for band, where in filled.items() if band not in ALL_OCTAVES))
                in_octaves.append(any_of(filled.values()) & ~in_thirds[-1])
            if (has_thirds := any_of(in_thirds)) is NEVER:
                return Flaw()
            where = self.row.bind(has_thirds & any_of(in_octaves))
            names = ", ".join(key for key in spectra if self.row.under(self.name(key)))
            why = Phrase("of {names}, some are in octaves and some in third octaves: give all in the same bands")
            return Flaw(where, invalid(why, where, names=names))

        return self.row.once((self.root, "band widths", spectra), find)

    def outside(self, figure: Figure, when: pl.Expr, why: Phrase, **args: object) -> Figure:
        """Marks a result that is outside the method's conditions. It is shown, but can neither pass nor fail."""
        when = self.row.bind(when.fill_null(False))
        figure = figure.but(may_be_lower=figure.may_be_lower | when, may_be_higher=figure.may_be_higher | when)
        return figure.saying(note(why, when, **args), invalid(why, when, **args))
