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
    known, suffix = [f".{name}" for name in formats], Path(path).suffix.lower()
    if suffix not in known:
        raise ComplianceError(f"the name must end in one of {' '.join(known)}. Rename it.", os.fspath(path))
    return suffix[1:]


def check_format(name: str, formats: Iterable[str]) -> None:
    if name not in (known := list(formats)):
        raise ComplianceError(f"there is no format '{name}' here. {suggest(name, known)}")


def refuse_inputs(path: Path, inputs: Iterable[File]) -> None:
    if os.path.exists(path) and any(file.path and file.path.exists() and path.samefile(file.path) for file in inputs):
        raise ComplianceError("this is one of the inputs, and would be overwritten. Choose another name.", str(path))


@contextmanager
def written(location: str | os.PathLike[str], inputs: Iterable[File] = ()) -> Iterator[BinaryIO]:
    refuse_inputs(Path(location), inputs)
    path = Path(os.path.realpath(location))
    # A device or a pipe cannot be replaced, only written to.
    direct = os.path.exists(path) and not path.is_file()
    partial = path if direct else path.with_name(f".{path.name[:100]}.{secrets.token_hex(4)}.part")
    is_complete = False
    try:
        with partial.open("wb") as stream:
            yield stream
        is_complete = True
        if not direct:
            if path.exists():
                partial.chmod(path.stat().st_mode & 0o777)
            partial.replace(path)
    except OSError as error:
        remedy = "Check that its folder exists, that the disk has room, and that no other program has it open."
        raise ComplianceError(f"cannot be written ({error.strerror or error}). {remedy}", os.fspath(location)) from None
    finally:
        # The disk is asked, since an interrupt may come just after the renaming.
        has_final_name = is_complete and (direct or (os.path.exists(path) and not os.path.exists(partial)))
        if has_final_name and (finished := _finished.get()):
            finished.add(os.fspath(location))
        if not direct:
            with suppress(OSError):
                partial.unlink()
