"""Which spectrum the columns headed by a bare frequency belong to."""

import re
from collections.abc import Collection, Mapping

from compliance.acoustics.bands import ALL_OCTAVES
from compliance.core.errors import ComplianceError, suggest
from compliance.inputs.headings import Vocabulary
from compliance.inputs.raw import RawTable
from compliance.quantities.sheet import Quantity

_PRESSURE = re.compile(r"\b(L[ACZ]?[FS]?(eq|max|min)|L_?p[ACZ]?|SPL|sound (pressure|level meter)|20 ?[uµμ]Pa)\b", re.I)


def spectra_for(names: Collection[str], quantities: Mapping[str, Quantity]) -> list[str]:
    """The spectra that could give these names."""
    found = [source for name in names if name in quantities for source in (name, *_sources(name, quantities))]
    return [name for name in dict.fromkeys(found) if name in quantities and quantities[name].field.bands]


def _sources(name: str, quantities: Mapping[str, Quantity]) -> tuple[str, ...]:
    return quantities[name].sources if quantities[name].name == name else ()


def _span(spectrum: str) -> tuple[int, int]:
    """The octaves that a spectrum's rating needs."""
    return (125, 8000) if spectrum == "L_W" else (250, 4000) if spectrum.lower().startswith("a") else (125, 2000)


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
    if "alpha_p" in fitting and "alpha_s" in fitting:
        if any(band not in ALL_OCTAVES for band in bands):
            fitting.remove("alpha_p")
        elif "alpha_s" not in spectra_for(
            [name for name in wanted if "alpha_p" not in spectra_for([name], quantities)], quantities
        ):
            fitting.remove("alpha_s")
    if len(fitting) > 1:
        fitting = [name for name in fitting if min(bands) <= _span(name)[0] and _span(name)[1] <= max(bands)]
    # A sound level meter's export has bands too, but of sound pressure.
    if min(bands) < 50 or (fitting == ["L_W"] and _PRESSURE.search(" ".join([table.surroundings, *table.headings]))):
        raise ComplianceError(
            "these bands look like a sound level meter's, and sound pressure is none of the rated spectra. If they "
            f"are one after all, say which with --bands ({', '.join(every)}).",
            table.file,
        )
    if len(fitting) != 1:
        cause = f"the columns {min(bands):g} to {max(bands):g} Hz could be {' or '.join(fitting or every)}."
        raise ComplianceError(f"{cause} Say which with --bands NAME.", table.file)
    return fitting[0]
