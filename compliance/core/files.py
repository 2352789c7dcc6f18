"""A file that the user named or uploaded, and the text in it."""

import codecs
import hashlib
import io
import os
import re
import sys
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import BinaryIO

from compliance.core import code_pages
from compliance.core.errors import ComplianceError, nearest
from compliance.core.large_files import LargeFile

MEGABYTE = 2**20
_HELD_IN_MEMORY = 16 * MEGABYTE
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


@dataclass(eq=False)
class File:
    """The bytes of one input. They never change, so that the hash in a result is that of the bytes judged.

    A small file is read once and held. A large one stays on the disk, where `LargeFile` watches over it.

    >>> File("bids.csv", "Modèle".encode("utf-16")).text(limit=100)
    'Modèle'
    """

    name: str
    content: bytes | None = None  # None for a large file
    path: Path | None = None  # None for an upload, an open file or standard input
    guessed_encoding: str | None = None  # set by `encoding`, so that the user can be told
    large: LargeFile | None = None

    @classmethod
    def at(cls, location: str | os.PathLike[str]) -> "File":
        """The file at a path, or standard input for "-"."""
        name = os.fspath(location)
        if name == "-":
            return cls("standard input", sys.stdin.buffer.read())
        path = Path(name)
        try:
            size = path.stat().st_size
            with path.open("rb") as stream:
                if size > _HELD_IN_MEMORY:
                    return cls(name, path=path, large=LargeFile(name, size))
                return cls(name, stream.read(), path)
        except FileNotFoundError:
            raise _not_found(name) from None
        except IsADirectoryError:
            raise ComplianceError("this is a folder. Name the files in it.", name, code="unreadable_file") from None
        except (OSError, ValueError) as error:
            cause = f"cannot be read ({getattr(error, 'strerror', error)}). Check its name and permissions."
            raise ComplianceError(cause, name, code="unreadable_file") from None

    @property
    def suffix(self) -> str:
        return Path(self.name).suffix.lower()

    @property
    def size(self) -> int:
        return self.large.size if self.large else len(self.content or b"")

    @cached_property
    def sha256(self) -> str:
        return self.large.sha256 if self.large else hashlib.sha256(self.content or b"").hexdigest()

    def open(self) -> BinaryIO:
        return self.large.open() if self.large else io.BytesIO(self.content or b"")

    def unchanged(self) -> AbstractContextManager[None]:
        """Must surround any reading that goes by the file's name, and not through `open`."""
        return self.large.unchanged() if self.large else nullcontext()

    def head(self, size: int) -> bytes:
        with self.open() as stream:
            return stream.read(size)

    def encoding(self, stated: str | None = None) -> str:
        """The text's encoding: by its byte order mark, else as the user has stated, else by the look of its bytes."""
        head = self.head(4096)
        for mark, name in _BYTE_ORDER_MARKS:
            if head.startswith(mark):
                return name
        if stated:
            return _codec_named(stated)
        return _unmarked_utf_16(head) or self._utf_8_or_code_page

    @cached_property
    def _utf_8_or_code_page(self) -> str:
        # This pass only picks the encoding, and is not worth hashing the whole file for.
        with self.large.open_unchecked() if self.large else self.open() as stream:
            if _is_utf_8(stream, self.name):
                return "utf-8"
            stream.seek(0)
            self.guessed_encoding = code_pages.guess(code_pages.sample_of(stream, self.size))
        return self.guessed_encoding

    def text(self, limit: int, encoding: str | None = None) -> str:
        """The whole text, from a file of at most `limit` bytes."""
        if self.size > limit:
            cause = f"larger than {limit // MEGABYTE} MB, the limit for this kind of file. Split it, or use CSV."
            raise ComplianceError(cause, self.name, code="too_large")
        name = self.encoding(encoding)
        try:
            return self.head(limit).decode(name).lstrip("\ufeff")
        except UnicodeError:
            raise self.undecodable(name) from None

    def undecodable(self, encoding: str) -> ComplianceError:
        """The error for text that breaks its encoding."""
        cause = f"this is not {encoding} text throughout. Save it as UTF-8."
        return ComplianceError(cause, self.name, code="unreadable_file")


def _not_found(name: str) -> ComplianceError:
    path = Path(name)
    beside = [entry.name for entry in path.parent.glob("*.*")][:2000]
    similar = nearest(path.name, beside)
    remedy = f"Did you mean '{similar}'?" if similar else "Check the name and the folder."
    return ComplianceError(f"there is no such file. {remedy}", name, code="file_not_found")


def _codec_named(stated: str) -> str:
    try:
        b"a".decode(stated, "ignore")  # refuses the codecs that are not for text, such as zip
        return codecs.lookup(stated).name
    except (LookupError, ValueError):
        cause = f"'{stated}' is no known encoding. Try utf-8 or cp1252."
        raise ComplianceError(cause, code="invalid_option") from None


def _unmarked_utf_16(head: bytes) -> str | None:
    """In UTF-16, every second byte of a digit or a Latin letter is zero."""
    for offset, name in ((1, "utf-16-le"), (0, "utf-16-be")):
        if head[offset::2].count(0) > len(head) / 4:
            return name
    return None


def _is_utf_8(stream: BinaryIO, file: str) -> bool:
    """Whether the whole stream is UTF-8. Raises `ComplianceError` if it is so but for a stray byte."""
    decoder = codecs.getincrementaldecoder("utf-8")()
    chunk = b""
    try:
        while more := stream.read(4 * MEGABYTE):
            chunk = more
            is_within_a_character = bool(decoder.getstate()[0])
            if is_within_a_character or not chunk.isascii():
                decoder.decode(chunk)
        decoder.decode(b"", final=True)
    except UnicodeDecodeError as error:
        _refuse_a_stray_byte(chunk, error.start, file)
        return False
    return True


def _refuse_a_stray_byte(chunk: bytes, position: int, file: str) -> None:
    """Where most accented letters are sound UTF-8, reading the text in a code page would garble them all."""
    decoded = chunk[max(0, position - 2000) :][:100_000].decode("utf-8", "replace")
    sound_letters = len(re.findall("[^\0-\x7f\ufffd]", decoded))
    if sound_letters > decoded.count("\ufffd"):
        near = " ".join(chunk[max(0, position - 15) : position + 15].decode("utf-8", "replace").split())
        cause = f"this is UTF-8 with a stray byte, in '{near}'. Retype it."
        raise ComplianceError(cause, file, code="unreadable_file") from None
