"""The XML parts of a zipped workbook, parsed piece by piece so that memory stays small."""

import io
import zipfile
from collections.abc import Collection, Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from compliance.core.files import MEGABYTE
from compliance.inputs.cell_budget import too_large

MAX_UNPACKED = 200 * MEGABYTE
_MAX_ELEMENT = 8 * MEGABYTE  # such as one row
# Real workbooks stay far below this many tags for each byte of the file; only sheer repetition packs tighter.
_TAGS_PER_BYTE = 20
_TAGS_IN_ANY_FILE = 300_000
_CHUNK = 16 * 1024

Parents = tuple[Element, ...]


@lru_cache(maxsize=1024)
def local(name: str) -> str:
    """A tag or an attribute without its namespace prefix, which each writer is free to choose."""
    return name.rpartition(":")[2]


def attributes(element: Element) -> dict[str, str]:
    return {local(name): value for name, value in element.items() if not name.startswith("xmlns")}


def is_true(value: str | None) -> bool:
    return value in ("1", "true")


class Archive:
    """A ZIP file that is known to unpack to a bounded size. Names of parts are matched in any case."""

    def __init__(self, file: str, content: bytes) -> None:
        self.file = file
        self._zip = zipfile.ZipFile(io.BytesIO(content))
        if sum(entry.file_size for entry in self._zip.infolist()) > MAX_UNPACKED:
            raise too_large(file, f"unpacks to more than {MAX_UNPACKED // MEGABYTE} MB")
        self.parts = {entry.filename.replace("\\", "/").lstrip("/").lower(): entry for entry in self._zip.infolist()}
        self._tags_left = _TAGS_IN_ANY_FILE + _TAGS_PER_BYTE * len(content)
        self._bytes_left = MAX_UNPACKED

    def __contains__(self, part: str) -> bool:
        return part.lower() in self.parts

    def read(self, part: str) -> bytes:
        return b"".join(self._chunks(part))

    def elements(self, part: str, containers: Collection[str] = ()) -> Iterator[tuple[Parents, Element]]:
        """Each child of the root, whole, with the elements that it lies in.

        The children of `containers` come one by one in the same way. The container follows them, emptied.
        """
        self._count(part)
        builder = TreeBuilder()
        document = builder.start("document", {})
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = builder.start
        parser.EndElementHandler = builder.end
        parser.CharacterDataHandler = builder.data
        parser.StartDoctypeDeclHandler = _refuse_doctype
        held = 0
        for chunk in self._chunks(part):
            parser.Parse(chunk, False)
            held += len(chunk)
            if held > _MAX_ELEMENT:
                raise too_large(self.file, f"has a row or a cell of more than {_MAX_ELEMENT // MEGABYTE} MB")
            for root in document:
                for found in _take_complete((root,), containers, closed=False):
                    held = 0
                    yield found
        parser.Parse(b"", True)
        yield from _take_complete((document[0],), containers, closed=True)

    def _chunks(self, part: str) -> Iterator[bytes]:
        with self._zip.open(self.parts[part.lower()]) as stream:
            while chunk := stream.read(_CHUNK):
                yield chunk

    def _count(self, part: str) -> None:
        """Counting is a hundred times cheaper than parsing. A part that several sheets share counts each time."""
        for chunk in self._chunks(part):
            self._tags_left -= chunk.count(b"<")
            self._bytes_left -= len(chunk)
            if self._tags_left < 0 or self._bytes_left < 0:
                raise too_large(self.file, "unpacks to far more than is usual for its size")


def _refuse_doctype(*_declaration: object) -> None:
    raise ValueError("no workbook has a document type, whose entities could expand without end")


def _take_complete(parents: Parents, containers: Collection[str], closed: bool) -> Iterator[tuple[Parents, Element]]:
    """Removes and yields what the parser has finished. Until a parent is closed, its last child may still grow."""
    parent = parents[-1]
    complete = len(parent) if closed else max(len(parent) - 1, 0)
    for index, child in enumerate(parent):
        if local(child.tag) in containers:
            yield from _take_complete((*parents, child), containers, closed=index < complete)
        if index < complete:
            yield parents, child
    del parent[:complete]
