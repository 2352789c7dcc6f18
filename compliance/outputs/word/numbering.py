"""The markers of lists."""

from compliance.outputs.word.blocks import Listing
from compliance.outputs.word.lengths import LIST_INDENT
from compliance.outputs.word.markup import part, setting, w

_FORMATS = ("bullet", "decimal", "lowerLetter", "upperLetter", "lowerRoman", "upperRoman")
_STYLES = {"bullet": "ListBullet", "decimal": "ListNumber"}  # which refer to the numbers 1 and 2
_LEVELS = range(9)


class Numbering:
    """Gives each numbered list a number of its own, which is what makes it restart."""

    def __init__(self) -> None:
        self._numbers: dict[Listing, int] = {}

    def number_of(self, listing: Listing) -> int:
        if listing.format == "bullet":
            return 1
        return self._numbers.setdefault(listing, len(_STYLES) + len(self._numbers) + 1)

    def as_part(self) -> bytes:
        return part(
            "numbering",
            *map(_definition, _FORMATS),
            *(w("num", setting("abstractNumId", index), numId=index + 1) for index in range(len(_STYLES))),
            *(_restarted(listing, number) for listing, number in self._numbers.items()),
        )


def _definition(format: str) -> str:
    levels = [_level(format, level) for level in _LEVELS]
    return w("abstractNum", setting("multiLevelType", "multilevel"), *levels, abstractNumId=_FORMATS.index(format))


def _level(format: str, level: int) -> str:
    marker = "•–"[level % 2] if format == "bullet" else f"%{level + 1}."
    return w(
        "lvl",
        setting("start", 1),
        setting("numFmt", format),
        setting("pStyle", _STYLES.get(format) if level == 0 else None),
        setting("lvlText", marker),
        setting("lvlJc", "left"),
        w("pPr", w("ind", left=LIST_INDENT * (level + 1), hanging=LIST_INDENT)),
        ilvl=level,
    )


def _restarted(listing: Listing, number: int) -> str:
    restart = w("lvlOverride", setting("startOverride", listing.start), ilvl=listing.level)
    return w("num", setting("abstractNumId", _FORMATS.index(listing.format)), restart, numId=number)
