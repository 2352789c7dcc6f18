"""Logos and charts as the PNG and JPEG that every Word shows. Only `data:` addresses are loaded."""

import base64
import binascii
import io
from typing import Literal
from urllib.parse import unquote_to_bytes
from xml.etree import ElementTree

from PIL import Image, ImageOps

from compliance.core.errors import ComplianceError
from compliance.outputs.word import vectors
from compliance.outputs.word.blocks import Picture
from compliance.outputs.word.lengths import PIXEL, length
from compliance.outputs.word.tree import Element

_FORMATS = ("PNG", "JPEG", "GIF", "WEBP", "BMP")
_MOST_PIXELS = 50_000_000
_ORIENTATION = 0x0112  # the tag in which a camera says how it was held

Size = tuple[float, float]


def picture_of(element: Element, most_width: int, most_height: int) -> Picture | None:
    """An <img> or an <svg>, no larger than given. None if it has no size, or an address that is never loaded."""
    if element.tag == "svg":
        if 0 in (length(element.setting("width"), most_width), length(element.setting("height"), most_height)):
            return None
        source: bytes | ElementTree.Element | None = vectors.from_html(element)
    else:
        source = _source(element.get("src"))
    if source is None:
        return None
    description = element.get("aria-label") or element.get("alt") or element.get("title")
    if isinstance(source, bytes):
        content, kind, natural = _bitmap(source)
        width, height = _fitted(element, natural, most_width, most_height)
        return Picture(content, kind, width, height, description)
    width, height = _fitted(element, vectors.size_of(source), most_width, most_height)
    content = _drawn(source, width, height)
    if element.tag == "img" and Image.open(io.BytesIO(content)).getbbox() is None:
        raise vectors.refusal("nothing of this SVG can be drawn")
    return Picture(content, "png", width, height, description)


def _source(address: str) -> bytes | ElementTree.Element | None:
    """The bytes of a bitmap, or the root of an SVG."""
    head, _, payload = address.strip().partition(",")
    head = head.lower()
    if not head.startswith("data:"):
        return None
    content = unquote_to_bytes(payload.encode(errors="replace"))
    if head.endswith(";base64"):
        try:
            content = base64.b64decode(content + b"==")  # a browser needs no padding
        except binascii.Error:
            raise vectors.refusal("its data: address is damaged") from None
    return vectors.from_file(content) if "svg" in head else content


def _drawn(svg: ElementTree.Element, width: int, height: int) -> bytes:
    """The SVG as a PNG. The pictures within it are loaded here, since the rasteriser would open any file."""
    for holder, attribute in vectors.picture_links(svg):
        inner = _source(holder.attrib[attribute])
        if inner is None:
            raise vectors.refusal("this SVG links to a picture outside itself, and none is loaded")
        if isinstance(inner, bytes):
            content, kind, _ = _bitmap(inner)
        else:
            content, kind = _drawn(inner, *_fitted(Element("img"), vectors.size_of(inner), width, height)), "png"
        holder.set(attribute, f"data:image/{kind};base64,{base64.b64encode(content).decode()}")
    return vectors.rasterised(svg, width, height)


def _bitmap(content: bytes) -> tuple[bytes, Literal["png", "jpeg"], Size]:
    """The picture as it is, if Word shows it as a browser does, and else as a PNG."""
    try:
        image = Image.open(io.BytesIO(content), formats=_FORMATS)
        if image.width * image.height > _MOST_PIXELS:
            raise Image.DecompressionBombError
        image.load()
        is_upright = image.getexif().get(_ORIENTATION, 1) == 1
        if is_upright and image.format in ("PNG", "JPEG") and image.mode != "CMYK":
            return content, "png" if image.format == "PNG" else "jpeg", (image.width * PIXEL, image.height * PIXEL)
        upright = ImageOps.exif_transpose(image).convert("RGBA")
    except Image.DecompressionBombError:
        cause = "a logo or picture has more than 50 million pixels. Save it smaller."
        raise ComplianceError(cause, code="invalid_template") from None
    except (OSError, ValueError, SyntaxError):
        raise vectors.refusal("it is damaged, or of an unknown kind") from None
    stream = io.BytesIO()
    upright.save(stream, "PNG")
    return stream.getvalue(), "png", (upright.width * PIXEL, upright.height * PIXEL)


def _fitted(element: Element, natural: Size, most_width: int, most_height: int) -> tuple[int, int]:
    """The size that the element asks for, within its room. A picture is never distorted."""
    width, height = natural
    asked = _scales(element, "", natural, most_width)
    limits = _scales(element, "max-", natural, most_width)
    scale = min(*(asked or [1]), *limits, most_width / width, most_height / height)
    return max(PIXEL, round(width * scale)), max(PIXEL, round(height * scale))


def _scales(element: Element, prefix: str, natural: Size, room: int) -> list[float]:
    width = length(element.setting(f"{prefix}width"), room)
    height = length(element.setting(f"{prefix}height"))
    return [stated / own for stated, own in zip((width, height), natural, strict=True) if stated]
