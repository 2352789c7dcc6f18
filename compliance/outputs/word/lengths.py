"""Lengths. All are in twips, Word's twentieths of a point."""

import re

POINT = 20
PIXEL = 15
MM = 1440 / 25.4

_UNITS = {"": PIXEL, "px": PIXEL, "pt": POINT, "pc": 12 * POINT, "mm": MM, "cm": 10 * MM, "in": 1440, "em": 9 * POINT}
_LENGTH = re.compile(r"([0-9]{1,6}(?:\.[0-9]*)?|\.[0-9]+)\s*([a-z]*|%)")


def mm(millimetres: float) -> int:
    return round(millimetres * MM)


# A4, with the margins of templates/shared/style.css.
PAGE_WIDTH = mm(210)
PAGE_HEIGHT = mm(297)
MARGINS = {"top": mm(16), "right": mm(17), "bottom": mm(18), "left": mm(20)}
TEXT_WIDTH = PAGE_WIDTH - MARGINS["left"] - MARGINS["right"]
TEXT_HEIGHT = PAGE_HEIGHT - MARGINS["top"] - MARGINS["bottom"]
LIST_INDENT = mm(5.5)


def length(css: str, whole: int = 0) -> int | None:
    """A length of CSS, or None if it is none. A percentage is one of `whole`.

    Example:
        >>> length("12pt"), length("25%", 1000), length("auto")
        (240, 250, None)
    """
    match = _LENGTH.fullmatch(css.strip().lower())
    if match is None:
        return None
    number, unit = match.groups()
    if unit == "%":
        return round(float(number) * whole / 100)
    return round(float(number) * _UNITS[unit]) if unit in _UNITS else None
