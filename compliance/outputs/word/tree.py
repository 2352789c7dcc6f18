"""HTML as a tree of elements. Like a browser, it closes what a template leaves open, and refuses nothing."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from html.parser import HTMLParser

HEADINGS = frozenset(["h1", "h2", "h3", "h4", "h5", "h6"])
LISTS = frozenset(["ul", "ol", "menu"])
ROW_GROUPS = frozenset(["thead", "tbody", "tfoot"])
CELLS = frozenset(["td", "th"])
BLOCKS = frozenset(
    [
        *HEADINGS,
        *LISTS,
        *ROW_GROUPS,
        *CELLS,
        *("address", "article", "aside", "blockquote", "caption", "center", "dd", "details", "div", "dl", "dt"),
        *("fieldset", "figcaption", "figure", "footer", "form", "header", "hr", "legend", "li", "main", "nav"),
        *("option", "p", "pre", "section", "summary", "table", "tr"),
    ]
)
_VOID = frozenset(["area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "wbr"])
_UNSEEN = frozenset(["script", "style", "title", "template", "datalist"])
# The parts of a table, each with the elements that may hold it. Whatever else is open ends where the part starts.
_HOLDERS = {
    **dict.fromkeys(CELLS, frozenset(["tr", "table", *ROW_GROUPS])),
    **dict.fromkeys([*ROW_GROUPS, "caption", "colgroup"], frozenset(["table"])),
    "tr": frozenset(["table", *ROW_GROUPS]),
}
_DEEPEST = 80  # far below Python's limit of recursion


@dataclass
class Element:
    """An element. Within an SVG, its tag and its attributes' names keep their capitals."""

    tag: str
    attributes: dict[str, str] = field(default_factory=dict)
    children: list["Element | str"] = field(default_factory=list)
    classes: list[str] = field(init=False)
    css: dict[str, str] = field(init=False)  # the declarations of its `style`

    def __post_init__(self) -> None:
        self.classes = self.get("class").split()
        self.css = {}
        for declaration in self.get("style").lower().split(";"):
            name, colon, value = declaration.partition(":")
            if colon:
                self.css[name.strip()] = value.replace("!important", "").strip()

    def get(self, name: str) -> str:
        return self.attributes.get(name, "")

    def setting(self, name: str) -> str:
        """What may be given in its `style` or as an attribute, such as a width."""
        return self.css.get(name) or self.get(name)

    def integer(self, name: str, default: int) -> int:
        digits = self.get(name).strip()
        return int(digits) if re.fullmatch("[0-9]{1,6}", digits) else default

    @property
    def is_hidden(self) -> bool:
        if self.tag in _UNSEEN or "hidden" in self.attributes:
            return True
        return self.css.get("display") == "none" or self.css.get("visibility") == "hidden"

    def shown(self) -> Iterator["Element | str"]:
        """The children that a reader sees."""
        return (child for child in self.children if isinstance(child, str) or not child.is_hidden)

    def descendants(self) -> Iterator["Element"]:
        """The elements within it that a reader sees."""
        for child in self.shown():
            if isinstance(child, Element):
                yield child
                yield from child.descendants()

    def text(self) -> str:
        """Its text on one line."""
        return " ".join(self._raw_text().split())

    def _raw_text(self) -> str:
        text = "".join(child if isinstance(child, str) else child._raw_text() for child in self.shown())
        return f" {text} " if self.tag in BLOCKS or self.tag == "br" else text


@dataclass(frozen=True)
class Page:
    """A page's content, and what it says about itself."""

    body: Element
    title: str
    language: str
    running_foot: str
    watermark: str


class _Parser(HTMLParser):
    """Builds the tree. `html`, `head` and `body` get no element, so that it does not matter where they end."""

    def __init__(self) -> None:
        super().__init__()
        self.body = Element("body")
        self.title = Element("title")
        self.language = ""
        self.running_foot = ""
        self._open = [self.body]

    def _depth_of(self, tags: Collection[str], within: Collection[str] = ()) -> int | None:
        """Where the innermost of `tags` is open, looking no further out than one of `within`."""
        for depth in range(len(self._open) - 1, 0, -1):
            tag = self._open[depth].tag.lower()
            if tag in tags:
                return depth
            if tag in within:
                break
        return None

    def _close(self, tags: Collection[str], within: Collection[str] = ("table",)) -> None:
        if depth := self._depth_of(tags, within):
            del self._open[depth:]

    def _close_before(self, tag: str) -> None:
        """Ends the elements that cannot hold this one."""
        if tag in BLOCKS:
            self._close(["svg"], within=["foreignobject"])
            self._close(["p"])
        if tag == "li":
            self._close(["li"], within=[*LISTS, "table"])
        elif tag in ("dt", "dd"):
            self._close(["dt", "dd"], within=["dl", "table"])
        elif tag in HEADINGS and self._open[-1].tag in HEADINGS:
            self._open.pop()
        elif tag in _HOLDERS and (depth := self._depth_of(_HOLDERS[tag])):
            del self._open[depth + 1 :]

    def _as_spelt(self, element: Element) -> Element:
        """The element with the capitals of its source, which matter in SVG."""
        names = re.findall(r"(?<=[<\s\"'])[\w:-]+", self.get_starttag_text() or "")
        spelling = {name.lower(): name for name in reversed(names)} | {"svg": "svg", "viewbox": "viewBox"}
        attributes = {spelling.get(name, name): value for name, value in element.attributes.items()}
        return Element(spelling.get(element.tag, element.tag), attributes)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        element = Element(tag, {name: value or "" for name, value in attrs})
        if tag in ("html", "head", "body"):
            self.language = self.language or element.get("lang")
            return
        self._close_before(tag)
        if tag == "svg" or self._depth_of(["svg"]):
            element = self._as_spelt(element)
        elif tag == "title":
            self.title = element
        elif tag == "meta" and element.get("name") == "running-foot":
            self.running_foot = element.get("content")
        if len(self._open) > _DEEPEST:
            self._open.pop()
        self._open[-1].children.append(element)
        if tag not in _VOID:
            self._open.append(element)

    def handle_endtag(self, tag: str) -> None:
        self._close(HEADINGS if tag in HEADINGS else [tag])

    def handle_data(self, data: str) -> None:
        self._open[-1].children.append(data)

    def parse_html_declaration(self, i: int) -> int:
        # Some releases of Python raise an error at an unknown "<![", which to a browser is a comment.
        if self.rawdata.startswith("<![", i):
            end = self.rawdata.find(">", i)
            return len(self.rawdata) if end < 0 else end + 1
        return super().parse_html_declaration(i)


def parse(html: str) -> Page:
    parser = _Parser()
    parser.feed(html.removeprefix("\ufeff").replace("\r\n", "\n"))
    parser.close()
    watermarks = [element.text() for element in parser.body.descendants() if "watermark" in element.classes]
    return Page(parser.body, parser.title.text(), parser.language, parser.running_foot, " ".join(watermarks))
