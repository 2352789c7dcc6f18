"""A Word file as boxes. It has no fixed pages, so they are counted by the page breaks that it records."""

import io
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from xml.etree.ElementTree import Element, ParseError, fromstring

from compliance.core.errors import ComplianceError
from compliance.core.files import MEGABYTE, File
from compliance.extraction.boxes import Box, Page
from compliance.extraction.cells import ruled_boxes
from compliance.extraction.documents import Document
from compliance.extraction.limits import LARGEST_PART, MOST_BOXES, too_large
from compliance.extraction.lines import raised, tidied
from compliance.extraction.rulings import Frame
from compliance.extraction.text_pages import LINE, SIZE, pieces_of

_BODY = "word/document.xml"
_COLUMN = 400.0
_MOST_COLUMNS = 200
_DELETED = ("del", "moveFrom", "Fallback")  # a fallback repeats what stands beside it
_UNSEEN = ("vanish", "strike", "dstrike")
_SYMBOLS = {"F061": "α", "F044": "Δ", "F0A3": "≤", "F0B3": "≥", "F0B1": "±"}


def read_word(file: File) -> Document:
    reader = _Reader(file.name)
    root = _body_of(file)
    try:
        reader.read_blocks(root)
    except RecursionError:
        raise too_large("its tables are nested too deeply", file.name) from None
    document = Document(file.name, reader.page, [Page(number, boxes) for number, boxes in reader.boxes.items()])
    if not reader.boxes and any(_name(each) in ("drawing", "pict") for each in root.iter()):
        document.scanned += range(1, reader.page + 1)
    return document


def _body_of(file: File) -> Element:
    try:
        with zipfile.ZipFile(io.BytesIO(file.head(file.size))) as archive:
            if _BODY not in archive.namelist():
                cause = "this is no Word file. Give a PDF, a DOCX or plain text; check reads workbooks as they are."
                raise ComplianceError(cause, file.name, code="unreadable_file")
            with archive.open(_BODY) as stream:
                xml = stream.read(LARGEST_PART + 1)
        if len(xml) > LARGEST_PART:
            raise too_large(f"its text unpacks to more than {LARGEST_PART // MEGABYTE} MB", file.name)
        if b"<!DOCTYPE" in xml.replace(b"\0", b""):  # which Word never writes, and which could expand without end
            raise ParseError
        return fromstring(xml)
    except (zipfile.BadZipFile, zlib.error, ParseError, EOFError, RuntimeError, ValueError):
        cause = "this Word file is damaged. Open it in Word and save it again, or save it as a PDF."
        raise ComplianceError(cause, file.name, code="unreadable_file") from None


def _name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _setting(element: Element, *path: str) -> str | None:
    """The value of a property; empty if it has none, and None if the property is absent."""
    found = element.find("/".join(f"{{*}}{step}" for step in path))
    if found is None:
        return None
    return next((value for key, value in found.attrib.items() if key.endswith("}val")), "")


def _count(element: Element, *path: str, otherwise: int) -> int:
    text = _setting(element, *path) or ""
    return min(int(text), _MOST_COLUMNS) if text.isdecimal() else otherwise


def _within(element: Element, *names: str) -> Iterator[Element]:
    """The outermost elements of these names, whatever wraps them."""
    for child in element:
        if _name(child) in names:
            yield child
        elif _name(child) not in _DELETED:
            yield from _within(child, *names)


def _text_of(paragraph: Element) -> str:
    text = ""
    for run in _within(paragraph, "r"):
        if any(_setting(run, "rPr", each) in ("", "1", "true") for each in _UNSEEN):
            continue
        own = "".join(map(_text_of_part, run))
        if _setting(run, "rPr", "vertAlign") == "superscript":
            own = raised(text, own.strip())
        text += own
    return text


def _text_of_part(part: Element) -> str:
    if _name(part) == "sym":
        return next(
            (_SYMBOLS.get(value.upper(), "") for key, value in part.attrib.items() if key.endswith("}char")), ""
        )
    return {"t": part.text or "", "tab": "\t", "br": "\n", "noBreakHyphen": "-"}.get(_name(part), "")


@dataclass
class _Cell:
    frame: Frame
    lines: list[Box]
    page: int


class _Reader:
    """Sets paragraphs and tables one below another."""

    def __init__(self, file: str) -> None:
        self._file = file
        self._top = 0.0
        self._count = 0
        self._has_just_turned = False
        self.page = 1
        self.boxes: dict[int, list[Box]] = defaultdict(list)

    def read_blocks(self, parent: Element) -> None:
        for block in _within(parent, "p", "tbl"):
            if _name(block) == "tbl":
                self._read_table(block)
            else:
                self._read_paragraph(block)

    def _add(self, page: int, boxes: list[Box]) -> None:
        self._count += len(boxes)
        if self._count > MOST_BOXES:
            raise too_large(f"more than {MOST_BOXES:,} pieces of text", self._file)
        if boxes:
            self.boxes[page] += boxes

    def _turn_if_word_did(self, element: Element) -> None:
        """Word notes where its pages ended, also right after a break that was typed."""
        is_noted = element.find(".//{*}lastRenderedPageBreak") is not None
        is_asked_for = _setting(element, "pPr", "pageBreakBefore") in ("", "1", "true")
        if (is_noted or is_asked_for) and not self._has_just_turned:
            self.page += 1
        self._has_just_turned = False

    def _read_paragraph(self, paragraph: Element) -> None:
        self._turn_if_word_did(paragraph)
        for line in _text_of(paragraph).split("\n"):
            pieces = list(pieces_of(line if "\t" in line else " ".join(line.split()), self._top))
            self._add(self.page, pieces)
            self._top += LINE
        for text_box in _within(paragraph, "txbxContent"):
            self.read_blocks(text_box)
        if any("page" in each.attrib.values() for each in paragraph.iterfind(".//{*}br")):
            self.page += 1
            self._has_just_turned = True

    def _read_table(self, table: Element) -> None:
        """Its cells stay on the page of its first row, so that each keeps its heading."""
        cells: list[_Cell] = []
        by_column: dict[int, _Cell] = {}
        nested: list[Element] = []
        for row in _within(table, "tr"):
            self._turn_if_word_did(row)
            own = [(cell, _lines_of(cell)) for cell in _within(row, "tc")]
            height = LINE * max((len(lines) for _cell, lines in own), default=1) + 2
            column = _count(row, "trPr", "gridBefore", otherwise=0)
            for cell, lines in own:
                span = _count(cell, "tcPr", "gridSpan", otherwise=1)
                if _setting(cell, "tcPr", "vMerge") in ("", "continue") and column in by_column:
                    by_column[column].frame = by_column[column].frame._replace(bottom=self._top + height)
                else:
                    frame = Frame(_COLUMN * column, self._top, _COLUMN * (column + span), self._top + height)
                    by_column[column] = _Cell(frame, _placed(lines, frame), self.page)
                    cells.append(by_column[column])
                nested += _within(cell, "tbl")
                column += span
            self._top += height
        if cells:
            self._add(cells[0].page, list(ruled_boxes([(cell.frame, cell.lines) for cell in cells if cell.lines])))
        self._top += LINE
        for each in nested:
            self._read_table(each)


def _lines_of(cell: Element) -> list[str]:
    texts = (_text_of(block) for block in _within(cell, "p", "tbl") if _name(block) == "p")
    return [line for text in texts for line in map(tidied, text.split("\n")) if line] or [""]


def _placed(lines: list[str], frame: Frame) -> list[Box]:
    first = Box("", frame.left, frame.top, frame.right, frame.top + SIZE, SIZE)
    return [
        replace(first, text=text, top=first.top + LINE * index, bottom=first.bottom + LINE * index)
        for index, text in enumerate(lines)
        if text
    ]
