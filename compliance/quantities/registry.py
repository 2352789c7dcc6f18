"""Every built-in name: the quantities, the raw measurements, and the attributes that may stand alone.

Each family module lists its own `QUANTITIES`, so a new quantity of an existing family needs no change here.
"""

from compliance.quantities import (
    absorption,
    declared,
    emission,
    emission_methods,
    emission_u,
    insulation,
    insulation_u,
    microphones,
    rooms,
    work_station,
)
from compliance.quantities.fields import TEXT, Field, series
from compliance.quantities.quantity import FIRST_RELEASE, Quantity

QUANTITIES: dict[str, Quantity] = {
    quantity.name: quantity for family in (absorption, emission, declared, insulation) for quantity in family.QUANTITIES
}

# Attributes that may stand alone, for every quantity of the product that takes them.
SHARED: dict[str, Field] = {
    "method": emission_methods.METHOD,
    "sigma_R0": emission_u.SIGMA,
    "sigma_omc": emission_u.SIGMA_OMC,
    "sigma_M": declared.SIGMA_M,
    "condition": absorption.CONDITION,
    "situation": insulation_u.SITUATION,
    "sigma_p": series("")["sigma_p"],
}

FIELDS: dict[str, Field] = {
    "id": TEXT,
    **{name: quantity.field for name, quantity in QUANTITIES.items()},
    "reverberation": absorption.ROOM_FIELD,
    "microphones": microphones.FIELD,
    "work_station": work_station.FIELD,
    "rooms": rooms.FIELD,
    **SHARED,
}

_OTHER_NAMES_SINCE = dict.fromkeys(
    ("id", "reverberation", "microphones", "method", "sigma_R0", "sigma_omc", "sigma_M", "condition", "situation"),
    FIRST_RELEASE,
)


def is_reserved(name: str) -> bool:
    """Whether no rule file can have had the name for its own. Any later name yields to a rule file's."""
    since = QUANTITIES[name].since if name in QUANTITIES else _OTHER_NAMES_SINCE.get(name)
    return since == FIRST_RELEASE
