"""Plain text as boxes. A form feed starts a page; tabs, bars, and runs of spaces or dots part columns."""

import re
from collections.abc import Iterator, Sequence

from compliance.core.files import File
from compliance.extraction.boxes import Box
from compliance.extraction.cells import page_of
from compliance.extraction.documents import Document, is_promising, names_a_model
from compliance.extraction.limits import LARGEST_TEXT, MOST_BOXES, check_pages, too_large
from compliance.extraction.lines import tidied
from compliance.extraction.rulings import Rulings

SIZE = 10.0
LINE = 12.0
LETTER = 5.0
_COLUMN = 400.0  # the width of one that tabs or bars make
_PIECE = re.compile(r"\S+(?: \S+)*")
_RULE = re.compile(r"[-=_+|: ]{3,}")
_SUBSCRIPT = re.compile(r"[Ww]Ad?|pAd?|pC,? ?peak|w|nT?,w")


def read_text(file: File) -> Document:
    if file.size > LARGEST_TEXT:
        raise too_large(f"a text of more than {LARGEST_TEXT // 2**20} MB", file.name)
    texts = file.text(LARGEST_TEXT).split("\f")
    check_pages(len(texts), file.name)
    document = Document(file.name, len(texts))
    count = 0
    for number, text in enumerate(texts, 1):
        if is_promising(text) or names_a_model(text):
            lines = _with_subscripts([line for line in text.splitlines() if not _RULE.fullmatch(line)])
            pieces = [piece for index, line in enumerate(lines) for piece in pieces_of(line, LINE * index)]
            count += len(pieces)
            if count > MOST_BOXES:
                raise too_large(f"more than {MOST_BOXES:,} pieces of text", file.name)
            document.pages.append(page_of(number, pieces, Rulings()))
    return document


def pieces_of(line: str, top: float) -> Iterator[Box]:
    if "\t" in line.strip() or line.count("|") > 1 or line.startswith("\t"):
        cells = re.split(r"[\t|]", line.strip(" ").removeprefix("|"))
        places = [(text, _COLUMN * position, _COLUMN * (position + 0.9)) for position, text in enumerate(cells)]
    else:
        without_leaders = re.sub(
            r"\.{4,}|…{2,}|(?<![\d)B] )(?<![\d)B])(?:\.{3}|…)", lambda dots: " " * (len(dots[0]) + 1), line
        )
        places = [(each[0], LETTER * each.start(), LETTER * each.end()) for each in _PIECE.finditer(without_leaders)]
    for text, left, right in places:
        if text := tidied(text):
            yield Box(text, left, top, right, top + SIZE, SIZE)


def _with_subscripts(lines: Sequence[str]) -> list[str]:
    """Text that was copied from a PDF may have the subscripts of a line on the next."""
    joined: list[str] = []
    for line in lines:
        subscripts = line.split()
        symbols = list(re.finditer(r"(?<!\w)(?:Δ?L|[KRDα])['′]?(?!\w)", joined[-1])) if joined else []
        if subscripts and len(symbols) == len(subscripts) and all(map(_SUBSCRIPT.fullmatch, subscripts)):
            for symbol, subscript in reversed(list(zip(symbols, subscripts, strict=True))):
                joined[-1] = joined[-1][: symbol.end()] + subscript + joined[-1][symbol.end() :]
        else:
            joined.append(line)
    return joined
