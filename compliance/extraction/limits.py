"""How large a document may be. Each limit is checked before the work that it guards."""

import re
import zlib

from compliance.core.errors import ComplianceError
from compliance.core.files import MEGABYTE, File

LARGEST_FILE = 100 * MEGABYTE
LARGEST_TEXT = 5 * MEGABYTE
LARGEST_PART = 30 * MEGABYTE  # unpacked: a PDF's stream other than a picture or a font, or the text of a Word file
LARGEST_CONTENT = 500 * MEGABYTE  # all such streams together
MOST_PAGES = 2000
MOST_LETTERS_ON_A_PAGE = 60_000
MOST_BOXES = 200_000

_STREAM = re.compile(rb"(?<!end)stream\r?\n")
_NOT_READ = re.compile(rb"/Subtype\s*/Image|/Length1|/EmbeddedFile")
_CHUNK = 64 * 1024


def too_large(what: str, file: str) -> ComplianceError:
    return ComplianceError(f"{what}. Save only the pages that matter, and give that file.", file, code="too_large")


def check_size(file: File) -> None:
    if file.size > LARGEST_FILE:
        raise too_large(f"larger than {LARGEST_FILE // MEGABYTE} MB", file.name)


def check_pages(count: int, file: str) -> None:
    if count > MOST_PAGES:
        raise too_large(f"more than {MOST_PAGES:,} pages", file)


def check_streams(pdf: bytes, file: str) -> None:
    """Refuses a PDF that unpacks to too much, since the library that reads it would unpack it all."""
    total = 0
    view = memoryview(pdf)
    for found in _STREAM.finditer(pdf):
        dictionary = pdf[max(0, found.start() - 1000) : found.start()].rpartition(b" obj")[2]
        if _NOT_READ.search(dictionary):
            continue
        size = _unpacked_size(view[found.end() :], times=max(1, dictionary.count(b"/Fl")))
        total += size
        if size > LARGEST_PART or total > LARGEST_CONTENT:
            limit = LARGEST_PART if size > LARGEST_PART else LARGEST_CONTENT
            raise too_large(f"its content unpacks to more than {limit // MEGABYTE} MB", file)


def _unpacked_size(packed: bytes | memoryview, times: int) -> int:
    """At most a little more than `LARGEST_PART`. A stream may have been packed several times."""
    unpacker = zlib.decompressobj()
    unpacked = bytearray()
    for start in range(0, len(packed), _CHUNK):
        try:
            unpacked += unpacker.decompress(packed[start : start + _CHUNK], LARGEST_PART + 1)
        except zlib.error:
            break
        if unpacker.eof or len(unpacked) > LARGEST_PART:
            break
    if times > 1 and len(unpacked) <= LARGEST_PART:
        return max(len(unpacked), _unpacked_size(bytes(unpacked), times - 1))
    return len(unpacked)
