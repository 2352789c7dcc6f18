"""The colours of templates/shared/style.css, as Word writes them."""

from PIL import ImageColor

INK = "1C2530"
BLUE = "1F4E79"
MUTED = "4A535E"
FAINT = "555E69"
RULE = "CCD3DB"
RED = "8A1C14"
HEAD_FILL = "EAEFF4"
QUESTION_EDGE = "9A6A00"
QUESTION_FILL = "FDF6E0"

# By class: the colour of its text, and that of a cell's background.
TEXTS = {"pass": "14532D", "fail": RED, "indeterminate": "634200", "not_applicable": FAINT, "missing": RED}
FILLS = {"pass": "E6F3E8", "fail": "FBE4E1", "indeterminate": "FDF2D3"}


def colour(css: str) -> str | None:
    """A colour of CSS, or None if it is none.

    Example:
        >>> colour("darkgreen"), colour("#f00"), colour("inherit")
        ('006400', 'FF0000', None)
    """
    try:
        channels = ImageColor.getrgb(css)[:3]
    except ValueError:
        return None
    return "".join(f"{min(channel, 255):02X}" for channel in channels)
