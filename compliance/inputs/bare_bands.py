"""Which spectrum the columns headed by a bare frequency belong to."""

import re
from collections.abc import Collection, Mapping

from compliance.acoustics.bands import ALL_OCTAVES
from compliance.core.errors import ComplianceError, suggest
from compliance.inputs.headings import Vocabulary
from compliance.inputs.raw import RawTable
from compliance.quantities.quantity import Quantity, makings

_PRESSURE = re.compile(r"\b(L[ACZ]?[FS]?(eq|max|min)|L_?p[ACZ]?|SPL|sound (pressure|level meter)|20 ?[uµμ]Pa)\b", re.I)


def spectra_for(names: Collection[str], quantities: Mapping[str, Quantity]) -> list[str]:
    """The spectra that could give these names."""
    found = [source for name in names if name in quantities for source in (name, *_sources(name, quantities))]
    return [name for name in dict.fromkeys(found) if name in quantities and quantities[name].field.bands]


def _sources(name: str, quantities: Mapping[str, Quantity]) -> list[str]:
    return makings(quantities[name], quantities) if quantities[name].name == name else []


def octave_forms(quantities: Mapping[str, Quantity]) -> dict[str, str]:
    """Each spectrum that is the octave form of another, and that other: α_p and α_s."""
    spectra = {name: quantity.spectrum for name, quantity in quantities.items() if quantity.name == name}
    return {name: spectrum.octaves_of for name, spectrum in spectra.items() if spectrum and spectrum.octaves_of}


def _spans_its_rating(quantity: Quantity, bands: Collection[float]) -> bool:
    low, high = quantity.spectrum.rated_octaves if quantity.spectrum else (0, 0)
    return min(bands) <= low and high <= max(bands)


def _is_sound_power(quantity: Quantity) -> bool:
    return quantity.field.band is not None and quantity.field.band.power


def choose(
    table: RawTable,
    bands: Collection[float],
    stated: str | None,
    wanted: Collection[str],
    quantities: Mapping[str, Quantity],
    vocabulary: Vocabulary,
) -> str | None:
    """None where the job needs no spectrum."""
    if stated:
        name = getattr(vocabulary.resolve(stated), "name", "")
        if name not in quantities or not quantities[name].field.bands:
            raise ComplianceError(
                f"--bands: '{stated}' is no spectrum. {suggest(stated, spectra_for(quantities, quantities))}"
            )
        return name
    every = spectra_for(wanted, quantities)
    if not every:
        return None
    fitting = list(every)
    for octaves, thirds in octave_forms(quantities).items():
        if octaves not in fitting or thirds not in fitting:
            continue
        not_from_octaves = [name for name in wanted if octaves not in spectra_for([name], quantities)]
        if any(band not in ALL_OCTAVES for band in bands):
            fitting.remove(octaves)
        elif thirds not in spectra_for(not_from_octaves, quantities):
            fitting.remove(thirds)
    if len(fitting) > 1:
        fitting = [name for name in fitting if _spans_its_rating(quantities[name], bands)]
    # A sound level meter's export has bands too, but of sound pressure.
    only_power = len(fitting) == 1 and _is_sound_power(quantities[fitting[0]])
    if min(bands) < 50 or (only_power and _PRESSURE.search(" ".join([table.surroundings, *table.headings]))):
        raise ComplianceError(
            "these bands look like a sound level meter's, and sound pressure is none of the rated spectra. If they "
            f"are one after all, say which with --bands ({', '.join(every)}).",
            table.file,
        )
    if len(fitting) != 1:
        cause = f"the columns {min(bands):g} to {max(bands):g} Hz could be {' or '.join(fitting or every)}."
        raise ComplianceError(f"{cause} Say which with --bands NAME.", table.file)
    return fitting[0]
