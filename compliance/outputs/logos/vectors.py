"""An SVG logo, rewritten as UTF-8 with a size of its own. One that would show nothing, or only a part, is refused."""

import base64
import re
from urllib.parse import unquote
from xml.etree.ElementTree import Element, ParseError, fromstring, tostring

from compliance.core.errors import shorten
from compliance.outputs.logos import pixels
from compliance.outputs.logos.common import UnusableLogo, data_address
from compliance.outputs.logos.svg_reader import NO_PICTURE, tree_of

_NAMESPACE = "http://www.w3.org/2000/svg"
_DEEPEST = 100
_MOST_ELEMENTS = 200_000  # counting each copy that `use` makes
_SHAPES = {"path", "rect", "circle", "ellipse", "line", "polyline", "polygon", "text", "image"}
_GROUPS = {"svg", "g", "a", "switch"}
_NUMBER = r"[+-]?(?:\d{1,12}(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d{1,2})?"
_PIXELS_IN = {"": 1, "px": 1, "pt": 96 / 72, "pc": 16, "mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96, "em": 16}
_HIDDEN = re.compile(r"display\s*:\s*none")


def address_of(content: bytes) -> str:
    root = tree_of(content)
    if _kind(root) != "svg":
        raise UnusableLogo(NO_PICTURE)
    root.attrib.setdefault("xmlns", _NAMESPACE)  # an SVG that was copied from a web page lacks these
    root.attrib.setdefault("xmlns:xlink", "http://www.w3.org/1999/xlink")
    by_address = {f"#{element.get('id')}": element for element in root.iter() if "id" in element.attrib}
    _refuse_excess(root, by_address)
    _resolve_switches(root)
    _refuse_foreign_text(root)
    _rewrite_pictures(root)
    if not _draws(root, by_address):
        raise UnusableLogo("the logo's SVG draws no shape, text or picture. Save it again, or as a PNG.")
    _give_size(root)
    svg = tostring(root, encoding="unicode").encode()
    if not _is_in_namespace(svg):
        raise UnusableLogo("the logo's SVG has a wrong or missing namespace. Save it as a plain SVG, or as a PNG.")
    return data_address("image/svg+xml", svg)


def _kind(element: Element) -> str:
    return element.tag.rpartition(":")[2]


def _link_key(element: Element) -> str:
    return next((key for key in element.attrib if key.rpartition(":")[2] == "href"), "href")


def _link(element: Element) -> str:
    return element.get(_link_key(element), "").strip()


def _refuse_excess(root: Element, by_address: dict[str, Element]) -> None:
    """Copies of copies multiply, so that a small file can keep an engine busy for hours."""
    waiting = [(root, 1)]
    count = 1
    while waiting:
        element, depth = waiting.pop()
        inner = list(element)
        if _kind(element) == "use" and _link(element) in by_address:
            inner.append(by_address[_link(element)])
        count += len(inner)
        if depth > _DEEPEST or count > _MOST_ELEMENTS:
            raise UnusableLogo("the logo's SVG has too many shapes, or nests them too deeply. Save it as a PNG.")
        waiting += [(child, depth + 1) for child in inner]


def _resolve_switches(root: Element) -> None:
    """A `switch` offers alternatives, such as Illustrator's own data and the drawing. Only the plain one is kept."""
    for switch in [element for element in root.iter() if _kind(element) == "switch"]:
        plain = [child for child in switch if _kind(child) in _SHAPES | _GROUPS | {"use"}]
        unconditional = [child for child in plain if not {"requiredExtensions", "systemLanguage"} & set(child.attrib)]
        switch[:] = unconditional[:1]
        switch.tag = switch.tag.removesuffix("switch") + "g"


def _refuse_foreign_text(root: Element) -> None:
    for element in root.iter():
        if _kind(element) in ("foreignObject", "flowPara") and "".join(element.itertext()).strip():
            raise UnusableLogo("the logo's SVG has HTML or flowed text, which is not printed. Save it as a PNG.")


def _rewrite_pictures(root: Element) -> None:
    """A picture within the SVG is held to the same terms as a logo, and all of them share one limit."""
    total = 0
    for element in root.iter():
        kind, link = _kind(element), _link(element)
        is_own_part = kind != "image" and link.startswith("#")
        if kind not in ("image", "use", "feImage") or is_own_part:
            continue
        if not link.startswith("data:"):
            raise UnusableLogo(
                f"the logo's SVG refers to the outside file '{shorten(link)}', which a document does not load. "
                "Embed that picture in it, or save it as a PNG."
            )
        picture = _content_at(link)
        total += pixels.count(picture)
        if total > pixels.MOST_PIXELS:
            limit = pixels.MOST_PIXELS // 10**6
            raise UnusableLogo(f"the pictures in the logo's SVG have more than {limit} million pixels. Shrink them.")
        element.set(_link_key(element), pixels.address_of(picture))


def _content_at(address: str) -> bytes:
    try:
        content = base64.b64decode(unquote(address.partition(";base64,")[2]) + "==")
    except ValueError:
        content = b""
    if not pixels.is_picture(content):
        raise UnusableLogo("the logo's SVG holds a picture that is no PNG or JPEG. Save the logo as a PNG.")
    return content


def _draws(element: Element, by_address: dict[str, Element], is_copy: bool = False) -> bool:
    kind = _kind(element)
    if element.get("display") == "none" or _HIDDEN.search(element.get("style", "")):
        return False
    if kind == "use":
        return _link(element) in by_address and _draws(by_address[_link(element)], by_address, is_copy=True)
    if kind in _GROUPS or (kind == "symbol" and is_copy):
        return any(_draws(child, by_address) for child in element)
    return kind in _SHAPES


def _give_size(root: Element) -> None:
    """Without a width and a height it may shrink to nothing, and without a view box it is cropped and not scaled."""
    width, height = _length(root.get("width", "")), _length(root.get("height", ""))
    box = [float(number) for number in re.findall(_NUMBER, root.get("viewBox", ""))]
    if len(box) != 4 or min(box[2:]) <= 0:
        if not (width and height):
            raise UnusableLogo("the logo's SVG states no size. Give it a viewBox, or a width and a height.")
        root.set("viewBox", f"0 0 {width:g} {height:g}")
    elif not (width and height):
        proportion = box[2] / box[3]
        height = height or (width / proportion if width else 150)  # 150 is a browser's default
        width = height * proportion
    root.set("width", f"{width:g}")
    root.set("height", f"{height:g}")


def _length(text: str) -> float | None:
    """In pixels; none for a share such as 100%, which says nothing of the size."""
    length = re.fullmatch(rf"\s*({_NUMBER})\s*([a-z]*)\s*", text)
    if length is None or length[2] not in _PIXELS_IN or float(length[1]) <= 0:
        return None
    return float(length[1]) * _PIXELS_IN[length[2]]


def _is_in_namespace(svg: bytes) -> bool:
    try:
        return fromstring(svg).tag == f"{{{_NAMESPACE}}}svg"
    except ParseError:
        return False
