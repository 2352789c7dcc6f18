"""Documents as files: their formats, their names, and writing all of them or none."""

import os
import re
from collections import defaultdict
from collections.abc import Container, Iterable, Sequence
from contextlib import ExitStack
from pathlib import Path

from compliance.core.files import File
from compliance.documents.issuing import Document
from compliance.outputs.files import check_format, format_of, with_language, written
from compliance.outputs.formats import DOCUMENT_FORMATS, convert


def render(document: Document, format: str) -> bytes:
    """A document in one of `DOCUMENT_FORMATS`. The PDF has the printed figures attached."""
    check_format(format, DOCUMENT_FORMATS)
    return convert(document.html, format, document.attachment)


def file_names(documents: Sequence[Document], location: str | os.PathLike[str]) -> list[Path]:
    """A path for each document. One alone takes `location` as it is.

    Several add their product's name to it, and also its file's where several files have a product of that name.
    Several languages add their codes.
    """
    path = Path(location)
    paths: dict[int, Path] = {}
    languages = list(dict.fromkeys(document.language for document in documents))
    for language in languages:
        own = [document for document in documents if document.language == language]
        for document, named in zip(own, _named_by_product(own, path), strict=True):
            paths[id(document)] = with_language(named, language) if len(languages) > 1 else named
    return [paths[id(document)] for document in documents]


def _named_by_product(documents: Sequence[Document], path: Path) -> list[Path]:
    if len(documents) == 1:
        return [path]
    files_by_name = defaultdict(set)
    for document in documents:
        files_by_name[document.name].add(document.file)
    names = []
    for document in documents:
        name = _for_a_file_name(document.name) or "product"
        is_shared = len(files_by_name[document.name]) > 1
        names.append(f"{name}-{_for_a_file_name(Path(document.file).stem)}" if is_shared else name)
    return [path.with_name(f"{path.stem}-{name}{path.suffix}") for name in _made_distinct(names)]


def distinct_stems(names: Iterable[str], fallback: str) -> list[str]:
    """For each name, a part of a file's name that no other has."""
    return _made_distinct(_for_a_file_name(name) or fallback for name in names)


def _made_distinct(stems: Iterable[str]) -> list[str]:
    taken: dict[str, str] = {}
    for stem in stems:
        name = _unused(stem, taken)
        taken[name.casefold()] = name
    return list(taken.values())


def _for_a_file_name(text: str) -> str:
    return re.sub(r"[\W_]+", "-", text).strip("-")[:50]


def _unused(stem: str, taken: Container[str]) -> str:
    """The stem, with a number if it is taken. `taken` is case-folded, because some file systems ignore case.

    Example:
        >>> _unused("Saw", {"saw", "saw-2"})
        'Saw-3'
    """
    name = stem
    count = 1
    while name.casefold() in taken:
        count += 1
        name = f"{stem}-{count}"
    return name


def write_all(documents: Sequence[Document], location: str | os.PathLike[str], inputs: Sequence[File]) -> list[Path]:
    """Writes each document, but never over one of `inputs`."""
    format = format_of(location, DOCUMENT_FORMATS)
    paths = file_names(documents, location)
    write_together(paths, (render(document, format) for document in documents), inputs)
    return paths


def write_together(paths: Sequence[Path], contents: Iterable[bytes], inputs: Sequence[File]) -> None:
    """None of the files takes its final name until all are complete."""
    with ExitStack() as stack:
        for path, content in zip(paths, contents, strict=True):
            # Closed at once, so that thousands are not open together; renamed when the stack unwinds.
            with stack.enter_context(written(path, inputs)) as stream:
                stream.write(content)
