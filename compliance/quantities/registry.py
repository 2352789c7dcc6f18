"""Every built-in name."""

from compliance.quantities import absorption, declared, emission, emission_u, insulation, insulation_u, microphones
from compliance.quantities.fields import TEXT, Field
from compliance.quantities.sheet import Quantity

QUANTITIES: dict[str, Quantity] = {
    quantity.name: quantity for family in (absorption, emission, declared, insulation) for quantity in family.QUANTITIES
}

# Attributes that may stand alone, for every quantity of the product that takes them.
SHARED: dict[str, Field] = {
    "method": emission_u.METHOD,
    "sigma_R0": emission_u.SIGMA,
    "sigma_omc": emission_u.SIGMA_OMC,
    "sigma_M": declared.SIGMA_M,
    "condition": absorption.CONDITION,
    "situation": insulation_u.SITUATION,
}

FIELDS: dict[str, Field] = {
    "id": TEXT,
    **{name: quantity.field for name, quantity in QUANTITIES.items()},
    "reverberation": absorption.ROOM_FIELD,
    "microphones": microphones.FIELD,
    **SHARED,
}
