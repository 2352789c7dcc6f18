"""The registry entries of sound absorption.

absorption_sources.py reads their values, and absorption_u.py lists the sources of their uncertainty.
"""

from collections.abc import Sequence
from functools import partial
from typing import Any

import polars as pl

from compliance.acoustics import absorption as formulas
from compliance.acoustics.bands import ALL_OCTAVES, ALL_THIRDS
from compliance.core.language import Phrase
from compliance.core.remarks import basis
from compliance.quantities import absorption_sources as read
from compliance.quantities import absorption_u as u
from compliance.quantities import fields, reverberation
from compliance.quantities.evidence import (
    STATED,
    stated_source,
)
from compliance.quantities.fields import Field
from compliance.quantities.quantity import FIRST_RELEASE, Companion, Grades, Quantity, Rating, Source, Spectrum, Steps
from compliance.quantities.scope import Scope
from compliance.quantities.u_sources import stated_u
from compliance.uncertainty import absorption as tables
from compliance.uncertainty.coverage import ABSORPTION

CONDITION = fields.choice(["reproducibility", "repeatability"], datum=False)
_SHAPES = {shape: shape for shape in ("L", "M", "H", "LM", "LH", "MH", "LMH")} | {"none": ""}
_BANDS = Phrase("its bands")


def _shifted_curve(alpha_w: float, _in_thirds: bool) -> dict[int, pl.Expr]:
    return {band: formulas.shifted_curve(pl.lit(alpha_w), band) for band in formulas.REFERENCE_CURVE}


def _printed_shape(scope: Scope) -> pl.Expr:
    shape = scope.related("shape")
    return shape.evidence.figure.value if shape else pl.lit(None, pl.String)


def _measured_field(unit: str, low: float, high: float, **more: object) -> Field:
    """A measured value with the attributes that describe its uncertainty. Without a unit it is a coefficient."""
    largest = 1.0 if not unit else 20.0
    parts = fields.stated_uncertainty(unit, largest) | fields.series(unit, largest) | {"condition": CONDITION}
    parts |= {key: fields.spread(unit, largest) for key in u.SPECIFIC}
    hint = "" if unit else Phrase("a coefficient is a ratio such as 0.85, not a percentage")
    return fields.number(unit, low, high, parts=parts, hint=hint, **more)


def _spectrum_field(bands: tuple[int, ...], band: Field, **parts: Field) -> Field:
    return fields.spectrum(bands, band, parts={**band.parts, **parts})


def _measurand(name: str, symbol: str, field: Field, *more_u: u.ReadU, **description: Any) -> Quantity:
    """A measured quantity. Its u is stated, or from a comparison of laboratories, or from `more_u`."""
    u_sources = (stated_u, u.between_laboratories, *more_u)
    description.setdefault("standards", ("ISO 354",))
    return Quantity(name, symbol, field, since=FIRST_RELEASE, u_sources=u_sources, coverage=ABSORPTION, **description)


def _astm_rating(name: str, bands: Sequence[int], per_unit: int) -> Quantity:
    """NRC or SAA: the mean of α_s over `bands`, in steps of 1/`per_unit`."""
    return _measurand(
        name,
        name,
        _measured_field("", 0, 1.5),
        u.mean_of_bands(bands),
        standard_u=u.mean_reproducibility(bands),
        sources=(
            Source(_BANDS, partial(read.astm_average, bands, per_unit), ("alpha_s",)),
            STATED,
            Source(Phrase("its octaves"), read.average_of_octaves, ("alpha_p",), gives_value=False),
        ),
        tolerance=0.5 / per_unit,
        standards=("ASTM C423",),
        places=2,
    )


def _classes(name: str, symbol: str, field: Field, grades: Grades) -> Quantity:
    """A class, which follows from its rating or else is stated."""
    from_rating = Source(Phrase("its rating"), partial(read.class_of_its_rating, grades), (grades.rating,))
    return Quantity(name, symbol, field, since=FIRST_RELEASE, sources=(from_rating, STATED), grades=grades)


def _class_as_a_check(name: str, grades: Grades) -> Source:
    """A source by which the stated class `name` checks the rating behind it."""
    return Source(
        Phrase("its stated class"), partial(read.range_of_its_class, name, grades), (name,), gives_value=False
    )


_COEFFICIENT = _measured_field("", *read.POSSIBLE)
_AREA = _measured_field("m²", -2, 300)
_CLASS = fields.choice(
    formulas.CLASSES,
    {f"class {name}": name for name in "ABCDE"} | dict.fromkeys(("unclassified", "NC"), "not classified"),
)
ROOM_FIELD = reverberation.FIELD.but(
    parts={**reverberation.FIELD.parts, "basis": fields.choice(["standard", "budget"], datum=False)}
)
_CLASSES = Grades("alpha_w", formulas.CLASSES)
_CATEGORIES = Grades("DL_alpha", formulas.CATEGORIES, reach=0.5)  # read from the whole decibel
_ROOM = Source(Phrase("the reverberation times"), read.from_the_room, reverberation.TIMES)
_RATED = (250, 4000)

QUANTITIES = (
    _measurand(
        "alpha_w",
        "α_w",
        _measured_field("", 0, 1, annotation=r"\(?[LMH](?:[ ,]*[LMH]){0,2}\)?"),
        u.of_its_octaves,
        u.table(tables.ALPHA_W),
        standard_u=u.reproducibility(tables.ALPHA_W),
        sources=(
            Source(_BANDS, read.weighted_from_octaves, ("alpha_p",)),
            STATED,
            _class_as_a_check("absorption_class", _CLASSES),
            Source(Phrase("its octave centres"), read.weighted_from_centres, ("alpha_s",), gives_value=False),
        ),
        steps=Steps(20, highest=1.0),
        standards=("ISO 354", "ISO 11654"),
        places=2,
        companions=(Companion("shape", _printed_shape),),
        headline=True,
        rating=Rating("alpha_p", _shifted_curve),
    ),
    Quantity(
        "shape",
        Phrase("shape"),
        Field("choice", choices=_SHAPES, fold=fields.fold),
        since=FIRST_RELEASE,
        sources=(
            Source(_BANDS, read.shape_from_octaves, ("alpha_p",)),
            STATED,
            Source(Phrase("the brackets after its rating"), read.shape_beside_the_rating, ("alpha_w",)),
        ),
    ),
    _classes("absorption_class", Phrase("class"), _CLASS, _CLASSES),
    _astm_rating("NRC", formulas.NRC_BANDS, 20),
    _astm_rating("SAA", formulas.SAA_BANDS, 100),
    _measurand(
        "DL_alpha",
        "DL_α,NRD",
        _measured_field("dB", 0, 20),
        u.of_the_absorbed_share,
        u.table(tables.DL_ALPHA),
        standard_u=u.reproducibility(tables.DL_ALPHA),
        sources=(
            Source(_BANDS, read.traffic_absorption, ("alpha_s",)),
            STATED,
            _class_as_a_check("DL_alpha_category", _CATEGORIES),
        ),
        tolerance=0.5,
        standards=("EN 1793-1",),
    ),
    _classes("DL_alpha_category", Phrase("category (EN 1793-1:2012)"), fields.choice(formulas.CATEGORIES), _CATEGORIES),
    _measurand(
        "alpha_p",
        "α_p",
        _spectrum_field(ALL_OCTAVES, _COEFFICIENT),
        u.of_its_thirds,
        u.table(tables.ALPHA_P),
        standard_u=u.reproducibility(tables.ALPHA_P),
        sources=(
            Source(Phrase("its thirds"), read.practical_from_thirds, ("alpha_s",)),
            stated_source(read.practical_as_stated),
        ),
        steps=Steps(20, highest=1.0),
        standards=("ISO 354", "ISO 11654"),
        places=2,
        spectrum=Spectrum(_RATED, octaves_of="alpha_s", family="absorption"),
    ),
    _measurand(
        "alpha_s",
        "α_s",
        _spectrum_field(ALL_THIRDS, _COEFFICIENT),
        u.own_budget(tables.ALPHA_S),
        u.table(tables.ALPHA_S),
        standard_u=u.reproducibility(tables.ALPHA_S),
        budget=reverberation.budget_of,
        sources=(_ROOM, STATED),
        tolerance=0.005,
        places=2,
        spectrum=Spectrum(_RATED, family="absorption"),
    ),
    _measurand(
        "A_T",
        "A_T",
        _spectrum_field(ALL_THIRDS, _AREA),
        u.own_budget(tables.AREA),
        u.table(tables.AREA),
        standard_u=u.reproducibility(tables.AREA),
        budget=reverberation.budget_of,
        sources=(_ROOM, STATED),
        tolerance=0.05,
        spectrum=Spectrum(_RATED, octaves_too=True, family="absorption_area"),
    ),
    _measurand(
        "A_obj",
        "A_obj",
        _spectrum_field(ALL_THIRDS, _AREA, objects=fields.count()),
        u.shared_among_objects,
        u.table(tables.AREA),
        standard_u=u.reproducibility(tables.AREA),
        sources=(Source(Phrase("the area of all objects"), read.share_of_each_object, ("A_T",)), STATED),
        tolerance=0.05,
        may_be_small=True,
        spectrum=Spectrum(_RATED, octaves_too=True, family="absorption_area"),
    ),
    _measurand(
        "alpha_obj",
        "α_obj",
        _spectrum_field(ALL_THIRDS, _measured_field("", -0.2, 4)),
        u.table(tables.ALPHA_S, basis("the formula for α_s, as there is none for α_obj")),
        standard_u=u.reproducibility(tables.ALPHA_S),
        sources=(STATED,),
        places=2,
        spectrum=Spectrum(_RATED, octaves_too=True),
    ),
)
