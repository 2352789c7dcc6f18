"""How text looks: what an element inherits, and what its tag, its classes and its `style` change."""

from dataclasses import dataclass, replace
from typing import Any

from compliance.outputs.word import colours
from compliance.outputs.word.lengths import POINT, length
from compliance.outputs.word.tree import BLOCKS, Element


@dataclass(frozen=True)
class Look:
    """The look of a piece of text, and of the paragraph that it stands in."""

    style: str = "Normal"  # of the paragraph
    align: str | None = None
    white_space: str = "normal"
    text_style: str | None = None
    bold: bool | None = None  # None leaves it to the style
    italic: bool = False
    underlined: bool = False
    struck: bool = False
    shift: str | None = None  # "subscript" or "superscript"
    colour: str | None = None
    size: float | None = None  # in points


# A page's h1 is its title, so its sections are Word's first level of headings.
_STYLE_OF_TAG = {
    "h1": "Title",
    "h2": "Heading1",
    "h3": "Heading2",
    **dict.fromkeys(["h4", "h5", "h6"], "Heading3"),
    **dict.fromkeys(["caption", "figcaption"], "Caption"),
    "footer": "Colophon",
}
_STYLE_OF_CLASS = {"subtitle": "Subtitle", "banner": "Banner"}
_OF_TAG: dict[str, dict[str, Any]] = {
    **{tag: {"bold": True} for tag in ("b", "strong", "dt")},
    **{tag: {"italic": True} for tag in ("i", "em", "cite", "var", "dfn", "address")},
    **{tag: {"underlined": True} for tag in ("u", "ins")},
    **{tag: {"struck": True} for tag in ("s", "del", "strike")},
    **{tag: {"text_style": "Code"} for tag in ("code", "kbd", "samp", "tt")},
    "pre": {"text_style": "Code", "white_space": "pre"},
    "small": {"text_style": "SmallPrint"},
    "sub": {"shift": "subscript"},
    "sup": {"shift": "superscript"},
    "center": {"align": "center"},
}
_ALIGNMENTS = {"left": "left", "right": "right", "center": "center", "justify": "both"}
_WEIGHTS = {
    **dict.fromkeys(["bold", "bolder", "600", "700", "800", "900"], True),
    **dict.fromkeys(["normal", "lighter", "100", "200", "300", "400", "500"], False),
}


def look_of(element: Element, inherited: Look) -> Look:
    changes = dict(_OF_TAG.get(element.tag, {}))
    if element.tag in _STYLE_OF_TAG:
        changes["style"] = _STYLE_OF_TAG[element.tag]
    if element.attributes:
        changes |= _of_classes(element, inherited)
        changes |= _of_css(element)
    return replace(inherited, **changes) if changes else inherited


def _of_classes(element: Element, inherited: Look) -> dict[str, Any]:
    changes: dict[str, Any] = {}
    is_a_block = element.tag in BLOCKS
    for name in element.classes:
        if name in colours.TEXTS:
            changes["colour"] = colours.TEXTS[name]
        if name in ("verdict", "missing"):
            changes["bold"] = "not_applicable" not in element.classes
        elif name == "small":
            changes |= _small(element, inherited)
        elif name == "left" and is_a_block:
            changes["align"] = "left"
        elif name in _STYLE_OF_CLASS and is_a_block:
            changes["style"] = _STYLE_OF_CLASS[name]
    return changes


def _small(element: Element, inherited: Look) -> dict[str, Any]:
    if element.tag not in BLOCKS or element.tag in _STYLE_OF_TAG:
        return {"text_style": "SmallPrint"}
    return {"style": "TableNote" if inherited.style.startswith("Table") else "SmallText"}


def _of_css(element: Element) -> dict[str, Any]:
    css = element.css
    changes: dict[str, Any] = {}
    align = css.get("text-align") or element.get("align").lower()
    if align in _ALIGNMENTS and element.tag in BLOCKS and element.tag != "table":
        changes["align"] = _ALIGNMENTS[align]
    if "white-space" in css:
        changes["white_space"] = css["white-space"]
    if css.get("font-weight") in _WEIGHTS:
        changes["bold"] = _WEIGHTS[css["font-weight"]]
    if "font-style" in css:
        changes["italic"] = css["font-style"] in ("italic", "oblique")
    if "text-decoration" in css:
        changes["underlined"] = "underline" in css["text-decoration"]
        changes["struck"] = "line-through" in css["text-decoration"]
    if "color" in css:
        changes["colour"] = colours.colour(css["color"])
    if size := length(css.get("font-size", ""), 9 * POINT):
        changes["size"] = min(max(size / POINT, 1), 200)
    return changes
