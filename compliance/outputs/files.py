"""A file is written whole or not at all, and never over an input."""

import os
import secrets
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from compliance.core.errors import ComplianceError, suggest
from compliance.core.files import File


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
    try:
        with partial.open("wb") as stream:
            yield stream
        if not direct:
            if path.exists():
                partial.chmod(path.stat().st_mode & 0o777)
            partial.replace(path)
    except OSError as error:
        remedy = "Check that its folder exists, that the disk has room, and that no other program has it open."
        raise ComplianceError(f"cannot be written ({error.strerror or error}). {remedy}", os.fspath(location)) from None
    finally:
        if not direct:
            with suppress(OSError):
                partial.unlink()
