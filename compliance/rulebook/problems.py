"""Pydantic's findings as a message with the line, the cause and the remedy."""

from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from compliance.core.errors import ComplianceError, shorten, suggest
from compliance.core.yaml_reader import line_of

Checked = TypeVar("Checked", bound=BaseModel)

_SHAPES = {
    "model_type": "a mapping of keys and values",
    "dict_type": "a mapping of keys and values",
    "list_type": "a list, each item after a dash",
    "string_type": "a text",
    "float_parsing": "a number with a decimal point",
    "float_type": "a number",
    "bool_parsing": "true or false",
    "date_from_datetime_parsing": "a date such as 2026-01-31",
}


def _models_in(annotation: Any) -> list[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return [annotation]
    return [model for argument in get_args(annotation) for model in _models_in(argument)]


def _keys_at(model: type[BaseModel], path: tuple[str | int, ...]) -> list[str]:
    steps = iter(path)
    for step in steps:
        if isinstance(step, str) and step in model.model_fields:
            annotation = model.model_fields[step].annotation
            model = next(iter(_models_in(annotation)), model)
            if getattr(annotation, "__origin__", None) is dict:
                next(steps, None)
    return list(model.model_fields)


def validate(model: type[Checked], document: Any, file: str | None) -> Checked:
    try:
        return model.model_validate(document)
    except ValidationError as failure:
        # A misspelt key also makes the right one missing; the misspelling is the cause.
        error = min(failure.errors(include_url=False), key=lambda error: error["type"] != "extra_forbidden")
    path, kind, found = error["loc"], error["type"], error["input"]
    key = next((step for step in reversed(path) if isinstance(step, str) and "[" not in step), "the file")
    shown = f", not '{shorten(str(found))}'" if isinstance(found, str | int | float) else ""
    if kind == "extra_forbidden":
        cause = f"unknown key '{shorten(key)}'. {suggest(key, _keys_at(model, path[:-1]))}"
    elif kind == "missing":
        cause = f"'{key}' is missing. Add it."
    elif path == ("format",):
        cause = f"this version reads format 1{shown}. Upgrade compliance to open a later format."
    elif kind == "literal_error":
        options = error["ctx"]["expected"].replace(" or ", ", ").replace("'", "").split(", ")
        cause = f"'{shorten(str(found))}' is no valid {key}. {suggest(str(found), options)}"
    elif kind == "value_error":
        cause = f"{error['ctx']['error']}."
    elif kind in _SHAPES:
        cause = f"{key} must be {_SHAPES[kind]}{shown}."
    else:
        cause = f"{key}: {error['msg'][0].lower()}{error['msg'][1:]}{shown}."
    raise ComplianceError(cause, file, line_of(document, path))
