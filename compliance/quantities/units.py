"""Units as people write them, and the factors between them."""

import re
import unicodedata
from typing import NamedTuple

from compliance.quantities.fields import Field


class Unit(NamedTuple):
    dimension: str
    factor: float = 1.0
    weighting: str | None = None


_SCALES: dict[str, dict[str, float]] = {
    "power": {"mW": 1e-3, "W": 1, "kW": 1e3, "MW": 1e6, "watt": 1, "watts": 1},
    "length": {"mm": 1e-3, "cm": 1e-2, "m": 1, "in": 0.0254, "inch": 0.0254, "ft": 0.3048},
    "mass": {"g": 1e-3, "kg": 1, "t": 1e3, "lb": 0.45359237, "lbs": 0.45359237},
    "time": {"ms": 1e-3, "s": 1, "sec": 1, "min": 60},
    "area": {"cm2": 1e-4, "m2": 1, "ft2": 0.09290304},
    "volume": {"m3": 1},
    "pressure": {"Pa": 1, "hPa": 100, "mbar": 100, "kPa": 1e3},
    "frequency": {"Hz": 1, "kHz": 1e3},
    # Known so that they are refused, not converted: horsepower and the others have no single factor.
    **{name: {name: 1.0} for name in ("°C", "°F", "%", "hp", "PS", "kVA", "kWh", "sone")},
}
_UNITS = {name: Unit(dimension, factor) for dimension, scale in _SCALES.items() for name, factor in scale.items()}
_ANY_CASE = {name.lower(): unit for name, unit in _UNITS.items() if name.lower() != "mw"}
_LEVEL = re.compile(r"(db|b|bels?)(?:\(([acz]|lin)\)|([acz]))?(?:,?(?:re|/|\(re)\.?(1pw|20[uμ]pa)\)?|(spl))?")
_NONE = ("-", "1", "")


def parse_unit(text: str) -> Unit | None:
    text = re.sub(r"[\s^]+", "", unicodedata.normalize("NFKC", text))
    if text in _NONE:
        return Unit("")
    if level := _LEVEL.fullmatch(text.lower()):
        weighting = (level[2] or level[3] or "").upper() or None
        dimension = "pressure level" if level[5] or (level[4] or "").endswith("pa") else "level"
        return Unit(dimension, 1 if level[1] == "db" else 10, "" if weighting in ("Z", "LIN") else weighting)
    return _UNITS.get(text) or _ANY_CASE.get(text.lower())


def conversion(written: str, field: Field) -> float | None:
    """The factor from a written unit to the field's, or None if it does not fit."""
    unit, wanted = parse_unit(written), parse_unit(field.unit)
    if "".join(written.split()) == "".join(field.unit.split()) or unit == Unit(""):
        return 1.0
    if not unit or not wanted:
        return None
    if unit.dimension == "pressure level" and not field.power:
        unit = unit._replace(dimension="level")
    weighting = wanted.weighting if field.weighting is None else field.weighting
    if unit.dimension != wanted.dimension or (None not in (weighting, unit.weighting) and weighting != unit.weighting):
        return None
    return unit.factor / wanted.factor
