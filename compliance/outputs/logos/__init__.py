"""The logo of a letterhead. It is rewritten in a form that every engine draws, or else refused."""

from compliance.core.errors import ComplianceError
from compliance.core.files import MEGABYTE, File

_LARGEST_LOGO = 2 * MEGABYTE


def embedded(logo: File) -> str:
    """A logo as a `data:` address, which is the only kind that a document loads.

    Raises:
        ComplianceError: `invalid_template` if it is no PNG, JPEG or SVG, is damaged or too large, or would not show.
    """
    from compliance.outputs.logos import pixels, vectors
    from compliance.outputs.logos.common import UnusableLogo

    try:
        if logo.size > _LARGEST_LOGO:
            raise UnusableLogo("a logo must be a PNG, JPEG or SVG of 2 MB at most. Save it smaller.")
        content = logo.head(_LARGEST_LOGO)
        return pixels.address_of(content) if pixels.is_picture(content) else vectors.address_of(content)
    except UnusableLogo as error:
        raise ComplianceError(str(error), logo.name, code="invalid_template") from None
