"""Word's XML. All text goes through `escaped`, so that none of it can become markup.

Word refuses a file whose elements are out of the schema's order, so the order of arguments to `w` matters.
"""

import html
import re

_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NAMESPACES = {
    "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "r": "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
    "wp": "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing",
    "a": "http://schemas.openxmlformats.org/drawingml/2006/main",
    "pic": "http://schemas.openxmlformats.org/drawingml/2006/picture",
    "v": "urn:schemas-microsoft-com:vml",
    "o": "urn:schemas-microsoft-com:office:office",
}
DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'


def legal(text: str) -> str:
    """The text with a replacement character for each that XML forbids."""
    return _FORBIDDEN.sub("\ufffd", text)


def escaped(text: str) -> str:
    return html.escape(legal(text))


def w(tag: str, /, *children: str, **attributes: str | int | None) -> str:
    """An element of Word's namespace. Attributes that are None are left out.

    Example:
        >>> w("pPr", w("jc", val="right"))
        '<w:pPr><w:jc w:val="right"/></w:pPr>'
    """
    head = f"w:{tag}"
    for name, value in attributes.items():
        if value is not None:
            head += f' w:{name}="{escaped(value) if isinstance(value, str) else value}"'
    content = "".join(children)
    return f"<{head}>{content}</w:{tag}>" if content else f"<{head}/>"


def setting(tag: str, value: str | int | None) -> str:
    """An element that holds one value, or nothing if there is none."""
    return "" if value is None else w(tag, val=value)


def flag(tag: str, is_set: bool) -> str:
    return w(tag) if is_set else ""


def group(tag: str, *children: str) -> str:
    """An element, or nothing if it would be empty."""
    return w(tag, *children) if any(children) else ""


def border(side: str, points: float, colour: str, space: int = 0) -> str:
    return w(side, val="single", sz=round(8 * points), space=space, color=colour)


def font(name: str) -> str:
    return w("rFonts", ascii=name, hAnsi=name, cs=name)


def shading(fill: str | None) -> str:
    return w("shd", val="clear", color="auto", fill=fill) if fill else ""


def text(words: str) -> str:
    """The content of a run, with its line breaks and tabs."""
    pieces = []
    for piece in re.split("([\n\t])", words):
        if piece in ("\n", "\t"):
            pieces.append(w("br" if piece == "\n" else "tab"))
        elif piece:
            pieces.append(f'<w:t xml:space="preserve">{escaped(piece)}</w:t>')
    return "".join(pieces)


def part(tag: str, *children: str) -> bytes:
    """A whole file of the package."""
    namespaces = " ".join(f'xmlns:{prefix}="{name}"' for prefix, name in _NAMESPACES.items())
    return f"{DECLARATION}<w:{tag} {namespaces}>{''.join(children)}</w:{tag}>".encode()
