"""Arguments that stand for files."""

import os
from typing import Any

from compliance.core.files import File

Location = str | os.PathLike[str]


def as_file(source: Any) -> Any:
    """An open file as bytes with a name. It has no folder, so it can refer to no other file."""
    if not hasattr(source, "read") or hasattr(source, "columns"):
        return source
    content = source.read()
    return File(str(getattr(source, "name", "data")), content.encode() if isinstance(content, str) else content)


def opened_file(source: object) -> Any:
    """A path or an open file as a `File`. Anything else, such as a mapping, stays as it is."""
    return File.at(source) if isinstance(source, str | os.PathLike) else as_file(source)


def files_among(*sources: object) -> list[File]:
    return [source for source in sources if isinstance(source, File)]
