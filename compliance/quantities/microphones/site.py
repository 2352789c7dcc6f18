"""What may stand under `microphones`, and what all its methods and bands share."""

from typing import NamedTuple

import polars as pl

from compliance.acoustics import sound_power as formulas
from compliance.acoustics.bands import ALL_THIRDS
from compliance.core.language import Phrase
from compliance.core.remarks import Remarks, blank, group, invalid, more_tests, note
from compliance.quantities import fields, raw_data
from compliance.quantities.emission_methods import with_its_variant
from compliance.quantities.fields import Field
from compliance.quantities.figure import Figure, first, unknown
from compliance.quantities.product_row import ProductRow
from compliance.quantities.raw_data import AREA, BACKGROUND, LENGTH, LEVEL, RawData
from compliance.uncertainty.emission import POWER_METHODS

ROOT = "microphones"
_STANDARDS = ("ISO 3741", "ISO 3744", "ISO 3745", "ISO 3746")
_OWNERS = ("L_WA", "L_W", "")  # where the method may stand
_UPPER_BOUND = Phrase("the background is too close or not given, so the sound power is only an upper bound")
_OTHER_AREA = Phrase("the surface is stated as {stated} m², but its dimensions give {area:1} m²")
_STATED_TO = 0.5  # dB; a stated area that differs by more than this is no rounding of the one worked out


def _also_by_band(single: Field) -> Field:
    """One number for all bands, or one for each."""
    return single.but(bands=ALL_THIRDS, band=single)


FIELD = fields.grouped(
    L_p=fields.spectrum(ALL_THIRDS, fields.listed(LEVEL), parts={}),
    L_B=fields.spectrum(ALL_THIRDS, fields.listed(BACKGROUND), parts={}),
    L_pA=fields.listed(LEVEL.but(weighting="A")),
    L_BA=fields.listed(BACKGROUND.but(weighting="A")),
    areas=fields.listed(AREA),
    **dict.fromkeys(("radius", "length", "width", "height", "distance"), LENGTH),
    surface=AREA,
    planes=fields.count(3),
    K2=_also_by_band(raw_data.CORRECTION),
    **raw_data.ROOM | {key: _also_by_band(raw_data.ROOM[key]) for key in ("absorption_area", "reverberation_time")},
    temperature=fields.number("°C", -40, 60, datum=False),
    pressure=fields.number("kPa", 50, 115, datum=False),
    altitude=fields.number("m", -500, 5500, datum=False),
    humidity=fields.number("%", 1, 100, datum=False),
    # The reference source of ISO 3741: its known power, and its levels at the same positions.
    L_Wr=fields.spectrum(ALL_THIRDS, LEVEL.but(power=True, datum=False), parts={}),
    L_pr=fields.spectrum(ALL_THIRDS, fields.listed(LEVEL.but(datum=False)), parts={}),
    qualified=fields.choice(["broadband", "tones"], datum=False),
)


class Site(NamedTuple):
    """What all methods and bands share."""

    data: RawData
    method: pl.Expr  # the standard, without its variant
    variant: Figure  # the method's whole name, such as ISO 3745 anechoic
    pressure: Figure  # in kPa
    temperature: Figure
    remarks: Remarks

    @property
    def source_size(self) -> pl.Expr:
        """The characteristic dimension d0 of a source on a plane, in m; unknown unless its box is given."""
        length, width, height = (self.data.cell(key).value for key in ("length", "width", "height"))
        return ((length / 2) ** 2 + (width / 2) ** 2 + height**2).sqrt()

    def as_upper_bound(self, figure: Figure, where: pl.Expr) -> Figure:
        """Marks a level that the background may have raised by more than its correction."""
        bound = self.data.row.bind((figure.value.is_not_null() & where).fill_null(False))
        figure = figure.but(may_be_lower=figure.may_be_lower | bound)
        return figure.saying(note(_UPPER_BOUND, bound), more_tests(_UPPER_BOUND, bound))

    def against_a_stated_area(self, surface: Figure) -> Figure:
        """A stated `surface` must be the one that follows from the radius or the box."""
        stated = self.data.cell("surface").value
        differs = (10 * (stated / surface.value).log10()).abs() > _STATED_TO
        return self.data.outside(surface, differs, _OTHER_AREA, stated=stated, area=surface.value)

    def about_a_stated_mean(self, levels: str) -> Remarks:
        is_a_mean = self.data.is_filled(levels)
        return note("the level is given as a surface mean, so the number of positions is not checked", is_a_mean)


def read_site(row: ProductRow) -> Site:
    data = RawData(row, ROOT)
    has_method, named = row.attribute("method", *_OWNERS)
    method = row.bind(named.value.cast(pl.String).str.head(len("ISO 3744")))
    remarks = group(
        named.remarks,
        blank("L_WA.method", ~has_method),
        invalid(
            "microphone levels are read by ISO 3741, 3744, 3745 or 3746 only; "
            "give those of a work station under `work_station`",
            ~method.is_in(_STANDARDS),
        ),
    )
    at_altitude = data.from_cells(formulas.pressure_at, "altitude")
    options = [(data.is_filled("pressure"), data.cell("pressure")), (data.is_filled("altitude"), at_altitude)]
    pressure = first(row.bind, options, unknown(blank(f"{ROOT}.pressure | altitude")))
    variant = with_its_variant(row.scope("L_WA"), POWER_METHODS, named, _OWNERS)
    return Site(data, method, variant, pressure, data.need("temperature"), remarks)
