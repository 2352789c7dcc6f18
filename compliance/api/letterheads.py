"""The arguments that say who issues a report."""

from collections.abc import Mapping
from typing import IO, Any, TypedDict

from compliance.api.arguments import Location, files_among, opened_file
from compliance.core.errors import suggest
from compliance.core.files import File
from compliance.inputs.details import read_details
from compliance.outputs.letterhead import Letterhead, letterhead_of


class Issuing(TypedDict, total=False):
    """Who issues a report. `Outcome.write` explains each key."""

    details: Location | Mapping[str, Any] | IO[Any] | None
    issuer: str | None
    reference: str | None
    logo: Location | IO[bytes] | None


def open_letterhead(issuing: Issuing) -> tuple[Letterhead, list[File]]:
    """The letterhead, and the files that it was read from."""
    if unknown := [key for key in issuing if key not in Issuing.__annotations__]:
        raise TypeError(f"unexpected argument '{unknown[0]}'. {suggest(unknown[0], Issuing.__annotations__)}")
    details, logo_file = opened_file(issuing.get("details")), opened_file(issuing.get("logo"))
    texts = {} if details is None else read_details(details)
    if issuer := issuing.get("issuer"):
        # The address in the file is that of another issuer.
        texts = {name: text for name, text in texts.items() if not name.lower().startswith("issuer")}
        texts["issuer"] = str(issuer)
    if reference := issuing.get("reference"):
        texts["reference"] = str(reference)
    logo = None
    if logo_file is not None:
        from compliance.outputs.logos import embedded

        logo = embedded(logo_file)
    name = details.name if isinstance(details, File) else None
    return letterhead_of(texts, name, logo), files_among(details, logo_file)
