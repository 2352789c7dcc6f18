"""SVG drawn as PNG, in the font that comes with the program. Word's own SVG needs such a copy too."""

import re
from collections.abc import Iterator
from importlib.resources import files
from xml.etree import ElementTree

import resvg_py

from compliance.core.errors import ComplianceError
from compliance.outputs.word.lengths import PIXEL, length
from compliance.outputs.word.markup import legal
from compliance.outputs.word.tree import Element

_SVG = "{http://www.w3.org/2000/svg}"
_TWIPS_PER_DOT = 5  # 288 dots to the inch
_FAMILY = "Source Sans 3"
_FONTS = sorted(map(str, (files("fontpkg_source_sans_3") / "files").iterdir()))
_BEYOND_THE_HOUSE_FONT = re.compile("[\u0530-\u1cff\u2e80-\U0010ffff]")  # it has Latin, Greek and Cyrillic
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9-]*")
_NUMBER = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")


def refusal(reason: str) -> ComplianceError:
    cause = f"a logo or picture cannot be put into a Word file: {reason}. Save it as a PNG, and use that."
    return ComplianceError(cause, code="invalid_template")


def from_file(content: bytes) -> ElementTree.Element:
    try:
        root = ElementTree.fromstring(content.lstrip(b"\xef\xbb\xbf \t\r\n"))
    except (ElementTree.ParseError, ValueError, LookupError) as error:
        raise refusal(f"this SVG is damaged ({error})") from None
    for node in root.iter():
        node.tag = node.tag.removeprefix(_SVG)
    return root


def from_html(element: Element) -> ElementTree.Element:
    """An SVG that stands in a page. What an editor left in it under names of its own is not drawn."""
    node = ElementTree.Element(element.tag if _NAME.fullmatch(element.tag) else "metadata")
    for name, value in element.attributes.items():
        name = name.removeprefix("xlink:")
        if _NAME.fullmatch(name) and name != "xmlns":
            node.set(name, legal(value))
    for child in element.children:
        if isinstance(child, Element):
            node.append(from_html(child))
        elif len(node):
            node[-1].tail = (node[-1].tail or "") + legal(child)
        else:
            node.text = (node.text or "") + legal(child)
    if node.tag == "style" and node.text:
        node.text = node.text.replace("<![CDATA[", "").replace("]]>", "")
    return node


def picture_links(svg: ElementTree.Element) -> Iterator[tuple[ElementTree.Element, str]]:
    """Each element that shows another picture, with the attribute that holds its address."""
    for node in svg.iter():
        for attribute, address in node.items():
            is_within = node.tag == "feImage" and re.fullmatch(r"#[\w-]+", address)
            if node.tag in ("image", "feImage") and attribute.endswith("href") and not is_within:
                yield node, attribute


def size_of(svg: ElementTree.Element) -> tuple[float, float]:
    """Its own width and height, in twips."""
    width = length(svg.get("width", ""))
    height = length(svg.get("height", ""))
    if width and height:
        return width, height
    view = [float(number) for number in _NUMBER.findall(svg.get("viewBox", ""))][2:]
    if len(view) != 2 or not all(1e-6 < side < 1e9 for side in view):
        view = [300, 150]  # as in a browser
    view_width, view_height = view
    if width:
        return width, width * view_height / view_width
    if height:
        return height * view_width / view_height, height
    return view_width * PIXEL, view_height * PIXEL


def rasterised(svg: ElementTree.Element, width: int, height: int) -> bytes:
    """A PNG that is sharp in print at this size."""
    _refuse_html_within(svg)
    if "viewBox" not in svg.attrib:
        own_width, own_height = size_of(svg)
        svg.set("viewBox", f"0 0 {own_width / PIXEL:g} {own_height / PIXEL:g}")
    svg.set("width", str(width // _TWIPS_PER_DOT))
    svg.set("height", str(height // _TWIPS_PER_DOT))
    svg.set("xmlns", _SVG.strip("{}"))
    for node in svg.iter("tspan"):
        if node.get("baseline-shift") == "sub":
            node.set("baseline-shift", "-25%")  # the font's own shift is too small to see
    try:
        return resvg_py.svg_to_bytes(
            svg_string=ElementTree.tostring(svg, encoding="unicode"),
            dpi=96,
            background="white" if svg.get("class") == "chart" else None,  # or viewers darken its pale lines
            skip_system_fonts=not _BEYOND_THE_HOUSE_FONT.search("".join(svg.itertext())),
            font_files=_FONTS,
            font_family=_FAMILY,
            serif_family=_FAMILY,
            sans_serif_family=_FAMILY,
            monospace_family=_FAMILY,
            cursive_family=_FAMILY,
            fantasy_family=_FAMILY,
        )
    except (ValueError, RecursionError) as error:
        raise refusal(f"this SVG cannot be drawn ({error})") from None


def _refuse_html_within(svg: ElementTree.Element) -> None:
    """The rasteriser would leave such text out, unless a <switch> offers it as SVG too."""
    for parent in svg.iter():
        for child in parent.findall("foreignObject"):
            if parent.tag != "switch" and "".join(child.itertext()).strip():
                raise refusal("this SVG holds text as HTML, in a foreignObject")
