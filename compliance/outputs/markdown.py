"""A document's HTML as Markdown, so that one template serves both."""

import re
from html.parser import HTMLParser

_SKIPPED = ("head", "svg", "style", "script")
_STARTS = {"h1": "# ", "h2": "## ", "h3": "### ", "li": "- ", "p": "", "div": "", "figcaption": "", "footer": ""}


class _Converter(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.blocks: list[str] = []
        self._text, self._prefix, self._skipping = "", "", 0
        self._table: list[list[str]] | None = None
        self._has_header = False

    def _take(self) -> str:
        text, self._text = " ".join(self._text.split()), ""
        return text

    def flush(self) -> None:
        if text := self._take():
            # A user's text must not start a list or a heading.
            self.blocks.append(self._prefix + re.sub(r"^([-+=]|\d+(?=[.)]\s))", r"\1&#8203;", text))
        self._prefix = ""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._skipping += tag in _SKIPPED
        if self._skipping:
            return
        if tag == "table":
            self.flush()
            self._table, self._has_header = [], False
        elif tag == "thead":
            self._has_header = True
        elif tag == "tr" and self._table is not None:
            self._table.append([])
        elif tag == "sub":
            self._text += "<sub>"
        elif tag == "br" or (tag in _STARTS and self._table is not None):
            self._text += " "
        elif tag in _STARTS:
            self.flush()
            self._prefix = _STARTS[tag]

    def handle_endtag(self, tag: str) -> None:
        if self._skipping:
            self._skipping -= tag in _SKIPPED
        elif tag == "sub":
            self._text += "</sub>"
        elif tag in ("td", "th") and self._table:
            self._table[-1].append(self._take())
        elif tag == "table" and self._table is not None:
            width = max(map(len, self._table), default=0)
            rows = [row + [""] * (width - len(row)) for row in self._table]
            rows = rows if self._has_header and rows else [[""] * width, *rows]
            self.blocks.append("\n".join(f"| {' | '.join(row)} |" for row in (rows[0], ["---"] * width, *rows[1:])))
            self._table = None
        elif tag in _STARTS and self._table is None:
            self.flush()

    def handle_data(self, data: str) -> None:
        if not self._skipping:
            self._text += re.sub(r"([\\`*\[\]<>|#&~!]|(?<!\w)_|_(?!\w))", r"\\\1", data)


def to_markdown(html: str) -> str:
    converter = _Converter()
    converter.feed(html)
    converter.flush()
    return "\n\n".join(converter.blocks) + "\n"
