"""The files that a user has given. They travel with the page, so the server keeps none.

Text from a request is never used as a path: rules and data reach the API as open files, or as a shipped name.
"""

import base64
import binascii
import hashlib
import io
import re
from dataclasses import dataclass
from functools import cached_property

from werkzeug.datastructures import FileStorage
from werkzeug.exceptions import BadRequest, RequestEntityTooLarge

from compliance.core.files import MEGABYTE
from compliance.core.shipped import shipped

MAX_UPLOAD = 20 * MEGABYTE  # of one file, and of all the data files together


class Upload(io.BytesIO):
    """An open file whose name has lost any folder that the browser sent with it."""

    def __init__(self, name: str, content: bytes) -> None:
        super().__init__(content)
        self.name = re.sub(r"[\x00-\x1f]", "", re.split(r"[\\/]", name)[-1])[-120:] or "upload"


def upload(sent: FileStorage | None) -> Upload | None:
    """The file in a field of the request, or None if none was chosen."""
    if sent is None or not sent.filename:
        return None
    content = sent.read(MAX_UPLOAD + 1)
    if len(content) > MAX_UPLOAD:
        raise RequestEntityTooLarge
    return Upload(sent.filename, content)


@dataclass(frozen=True)
class Kept:
    """A file in use. Its `role` is "data", "logo" or "study"."""

    role: str
    name: str
    content: bytes
    is_new: bool = True  # the browser does not have it as text yet

    @classmethod
    def of(cls, role: str, file: Upload) -> "Kept":
        return cls(role, file.name, file.getvalue())

    @classmethod
    def example(cls, path: str) -> "Kept":
        return cls.of("data", Upload(path, (shipped("examples") / path).read_bytes()))

    @classmethod
    def from_text(cls, text: str) -> "Kept":
        """The reverse of `text`."""
        try:
            role, name, content = text.split("/", 2)
            return cls(role, Upload(name, b"").name, base64.b64decode(content, validate=True), is_new=False)
        except (binascii.Error, ValueError):
            raise BadRequest("A file did not arrive whole. Choose it again.") from None

    @property
    def text(self) -> str:
        """As a hidden field holds it."""
        return f"{self.role}/{self.name}/{base64.b64encode(self.content).decode()}"

    @cached_property
    def key(self) -> str:
        """What tells it from any other file."""
        return hashlib.sha256(f"{self.role}/{self.name}/".encode() + self.content).hexdigest()[:16]

    def open(self) -> Upload:
        return Upload(self.name, self.content)
