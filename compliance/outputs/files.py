"""A file is written whole or not at all, and never over an input."""

import os
import secrets
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass, field
from pathlib import Path
from typing import BinaryIO

from compliance.core.errors import ComplianceError, suggest
from compliance.core.files import File

_NAMED = 10


@dataclass
class Finished:
    """The files that have taken their final name: how many, and the first few."""

    count: int = 0
    names: list[str] = field(default_factory=list)

    def add(self, name: str) -> None:
        self.count += 1
        if len(self.names) < _NAMED:
            self.names.append(name)

    def __str__(self) -> str:
        unnamed = self.count - len(self.names)
        return ", ".join(self.names) + (f" and {unnamed:,} more" if unnamed else "")


_finished: ContextVar[Finished | None] = ContextVar("finished", default=None)


@contextmanager
def recording() -> Iterator[Finished]:
    """Notes each file that `written` completes within the block. Outside such a block, nothing is kept."""
    finished = Finished()
    token = _finished.set(finished)
    try:
        yield finished
    finally:
        _finished.reset(token)


def format_of(path: str | os.PathLike[str], formats: Iterable[str]) -> str:
    """The format that a file's extension names, which must be one of `formats`."""
    known = [f".{name}" for name in formats]
    suffix = Path(path).suffix.lower()
    if suffix not in known:
        cause = f"the name must end in one of {' '.join(known)}. Rename it."
        raise ComplianceError(cause, os.fspath(path), code="invalid_option")
    return suffix[1:]


def with_language(path: str | os.PathLike[str], language: str) -> Path:
    """The name of one of several translations.

    >>> with_language("report.pdf", "fr").name
    'report-fr.pdf'
    """
    return Path(path).with_stem(f"{Path(path).stem}-{language}")


def check_format(name: str, formats: Iterable[str]) -> None:
    """Refuses a format that is not one of `formats`."""
    known = list(formats)
    if name not in known:
        raise ComplianceError(f"there is no format '{name}' here. {suggest(name, known)}", code="invalid_option")


def refuse_inputs(path: Path, inputs: Iterable[File]) -> None:
    """Refuses a path that leads to one of the inputs, under whatever name or link."""
    if os.path.exists(path) and any(file.path and file.path.exists() and path.samefile(file.path) for file in inputs):
        cause = "this is one of the inputs, and would be overwritten. Choose another name."
        raise ComplianceError(cause, str(path), code="cannot_write")


@contextmanager
def written(location: str | os.PathLike[str], inputs: Iterable[File] = ()) -> Iterator[BinaryIO]:
    """A stream for an output. The file takes its name only when the block ends without an error."""
    refuse_inputs(Path(location), inputs)
    name = os.fspath(location)
    path = Path(os.path.realpath(location))
    is_device_or_pipe = os.path.exists(path) and not path.is_file()
    write = _in_place if is_device_or_pipe else _by_replacing
    try:
        with write(path, name) as stream:
            yield stream
    except OSError as error:
        remedy = "Check that its folder exists, that the disk has room, and that no other program has it open."
        cause = f"cannot be written ({error.strerror or error}). {remedy}"
        raise ComplianceError(cause, name, code="cannot_write") from None


@contextmanager
def _in_place(path: Path, name: str) -> Iterator[BinaryIO]:
    """A device or a pipe cannot be replaced, only written to."""
    with path.open("wb") as stream:
        yield stream
    _record(name)


@contextmanager
def _by_replacing(path: Path, name: str) -> Iterator[BinaryIO]:
    """Writes a hidden file beside `path`, which then takes its place and its permissions."""
    partial = path.with_name(f".{path.name[:100]}.{secrets.token_hex(4)}.part")
    is_complete = False
    try:
        with partial.open("wb") as stream:
            yield stream
        is_complete = True
        if path.exists():
            partial.chmod(path.stat().st_mode & 0o777)
        partial.replace(path)
    finally:
        # The disk is asked, since an interrupt may come just after the renaming.
        if is_complete and os.path.exists(path) and not os.path.exists(partial):
            _record(name)
        with suppress(OSError):
            partial.unlink()


def _record(name: str) -> None:
    if finished := _finished.get():
        finished.add(name)
