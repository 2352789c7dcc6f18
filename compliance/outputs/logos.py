"""The logo of a letterhead."""

import base64

from compliance.core.errors import ComplianceError
from compliance.core.files import MEGABYTE, File

_LARGEST_LOGO = 2 * MEGABYTE
# The first bytes of each kind of picture, and its media type.
_PICTURES = {
    b"\x89PNG": "image/png",
    b"\xff\xd8\xff": "image/jpeg",
    b"<svg": "image/svg+xml",
    b"<?xml": "image/svg+xml",
}


def embedded(logo: File) -> str:
    """A logo as a `data:` address, which is the only kind that a document loads."""
    content = logo.head(_LARGEST_LOGO)
    start = content.lstrip(b"\xef\xbb\xbf \r\n")  # an SVG may open with a byte order mark, or blank lines
    kind = next((kind for signature, kind in _PICTURES.items() if start.startswith(signature)), None)
    if kind is None or logo.size > _LARGEST_LOGO:
        cause = "a logo must be a PNG, JPEG or SVG of 2 MB at most. Save it as one."
        raise ComplianceError(cause, logo.name, code="invalid_template")
    return f"data:{kind};base64,{base64.b64encode(content).decode()}"
