"""A declaration's template, and the settings in the comment at its top."""

import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from compliance.core.errors import ComplianceError, suggest
from compliance.core.files import MEGABYTE, File
from compliance.core.shipped import shipped
from compliance.core.yaml_reader import read_yaml
from compliance.rulebook.models import Model, OneOrMore
from compliance.rulebook.problems import validate

OWN = "<own>"  # the name under which a user's template is loaded, so that it can extend one of the same name


class Settings(Model):
    """What a template says of itself, as YAML in a comment `{#--- … ---#}` at its top."""

    # The packs that the product must not fail. `rules:` may be left empty.
    rules: Annotated[OneOrMore, BeforeValidator(lambda named: named or [])] = Field(default_factory=list)
    # The pack that says what the document must contain. Of several, the one in force counts.
    declaration: OneOrMore = Field(default_factory=list)
    quantities: tuple[str, ...] = ()  # what it prints, which tells bare bands apart
    # With modes, the rows of one id share a document. In a family, all rows do.
    rows: Literal["products", "modes", "family"] = "products"


@dataclass(frozen=True)
class Template:
    """A shipped template or a user's own. `name` is the one that Jinja loads it by."""

    name: str
    file: File
    source: str
    settings: Settings


def names() -> list[str]:
    """The names of the shipped templates."""
    return sorted(path.stem for path in shipped("templates").glob("*.html"))


def _with_the_law_of_its_parts(own: Settings, source: str) -> Settings:
    """A template that draws on a shipped one needs that one's packs, whatever else it sets for itself."""
    named = [name for name in re.findall(r"""["']([\w-]+)\.html["']""", source) if name in names()]
    part = next((settings for name in named if (settings := load(name).settings).declaration), None)
    if part is None:
        return own
    rules = list(dict.fromkeys([*own.rules, *part.rules]))
    return own.model_copy(update={"declaration": own.declaration or part.declaration, "rules": rules})


def _settings(source: str, file: str) -> Settings:
    """A template's own settings, or else those of the shipped template that it extends."""
    if top := re.match(r"\s*\{#---(.*?)---#\}", source, re.DOTALL):
        try:
            return validate(Settings, read_yaml(top[1], file) or {}, file)
        except ComplianceError as error:
            raise ComplianceError(error.cause, error.file, error.line, code="invalid_template") from None
    parent = re.search(r"""\{%-?\s*extends\s+["']([\w-]+)\.html["']""", source)
    if parent and parent[1] in names() and parent[1] != file:
        return load(parent[1]).settings
    return Settings()


def load(template: str | os.PathLike[str]) -> Template:
    """Reads a shipped template by its name, or a user's by its path."""
    if isinstance(template, str) and template in names():
        path = shipped("templates") / f"{template}.html"
        name = path.name
        file = File(template, path.read_bytes(), path)
    elif Path(template).suffix or os.path.exists(template):
        name = OWN
        file = File.at(template)
    else:
        cause = f"there is no template '{template}'. {suggest(os.fspath(template), names())}"
        raise ComplianceError(cause, code="file_not_found")
    source = file.text(MEGABYTE)
    return Template(name, file, source, _with_the_law_of_its_parts(_settings(source, file.name), source))
