"""A declaration's template, and the settings in the comment at its top."""

import base64
import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from compliance.core.errors import ComplianceError, suggest
from compliance.core.files import MEGABYTE, File
from compliance.core.shipped import shipped
from compliance.core.yaml_reader import read_yaml
from compliance.rulebook.models import Model
from compliance.rulebook.problems import validate

OWN = "<own>"  # the name under which a user's template is loaded, so that it can extend one of the same name
_PICTURES = {
    b"\x89PNG": "image/png",
    b"\xff\xd8\xff": "image/jpeg",
    b"<svg": "image/svg+xml",
    b"<?xml": "image/svg+xml",
}


class Settings(Model):
    rules: str | None = None  # a pack that the product must not fail
    quantities: tuple[str, ...] = ()  # what it prints, which tells bare bands apart
    rows: Literal["products", "modes"] = "products"  # with modes, rows of one id share a document


@dataclass(frozen=True)
class Template:
    name: str
    file: File
    source: str
    settings: Settings


def names() -> list[str]:
    return sorted(path.stem for path in shipped("templates").glob("*.html"))


def _settings(source: str, file: str) -> Settings:
    if top := re.match(r"\s*\{#---(.*?)---#\}", source, re.DOTALL):
        return validate(Settings, read_yaml(top[1], file) or {}, file)
    parent = re.search(r"""\{%-?\s*extends\s+["']([\w-]+)\.html["']""", source)
    return load(parent[1]).settings if parent and parent[1] in names() and parent[1] != file else Settings()


def load(template: str | os.PathLike[str]) -> Template:
    if isinstance(template, str) and template in names():
        path = shipped("templates") / f"{template}.html"
        name, file = path.name, File(template, path.read_bytes(), path)
    elif Path(template).suffix or os.path.exists(template):
        name, file = OWN, File.at(template)
    else:
        raise ComplianceError(f"there is no template '{template}'. {suggest(os.fspath(template), names())}")
    source = file.text(MEGABYTE)
    return Template(name, file, source, _settings(source, file.name))


def embedded(logo: File) -> str:
    content = logo.head(2 * MEGABYTE)
    kind = next(
        (kind for start, kind in _PICTURES.items() if content.lstrip(b"\xef\xbb\xbf \r\n").startswith(start)), None
    )
    if kind is None or logo.size > 2 * MEGABYTE:
        raise ComplianceError("a logo must be a PNG, JPEG or SVG of 2 MB at most. Save it as one.", logo.name)
    return f"data:{kind};base64,{base64.b64encode(content).decode()}"
