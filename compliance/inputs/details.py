"""The text fields of documents, which are no concern of the rules: names, addresses, operating conditions."""

from collections.abc import Mapping
from typing import Any

from compliance.core.errors import ComplianceError
from compliance.core.files import MEGABYTE, File
from compliance.core.yaml_reader import read_yaml
from compliance.inputs.headings import Vocabulary, bare_band
from compliance.inputs.raw import text_of
from compliance.inputs.records import flatten
from compliance.quantities.fields import Field


def read_details(details: File | Mapping[str, Any]) -> dict[str, str]:
    name = details.name if isinstance(details, File) else "details"
    document = read_yaml(details.text(MEGABYTE), name) if isinstance(details, File) else details
    if not isinstance(document, Mapping):
        raise ComplianceError(
            "details are names and texts in YAML, such as 'manufacturer: {name: …}'. Rewrite it.", name
        )
    return {path: text for path, text, _line in flatten(document, "", None, name)}


def split_texts(reading: Mapping[str, Any], fields: Mapping[str, Field]) -> tuple[Any, dict[str, str], dict[str, str]]:
    """Takes from `set` and `map` what names a text field. Returns the rest, those texts, and those renamings."""
    vocabulary = Vocabulary(fields)
    settings, renamings = reading.get("set") or {}, reading.get("map") or {}
    texts = {name: text_of(value) or "" for name, value in settings.items() if not vocabulary.recognises(name)}
    renamed = {old: new for old, new in renamings.items() if not vocabulary.recognises(new) and not bare_band(new)}
    rest = {
        "set": {name: value for name, value in settings.items() if name not in texts},
        "map": {old: "" if old in renamed else new for old, new in renamings.items()},
    }
    return {**reading, **rest}, texts, renamed
