"""A round robin's saved result, as the source of uncertainty for later checks."""

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated

from pydantic import BaseModel, ConfigDict, Field

from compliance.core.errors import ComplianceError, ErrorCode, shorten, suggest
from compliance.core.files import File
from compliance.inputs.records import MAX_JSON, parse_json
from compliance.quantities.product_row import StudyLevel
from compliance.quantities.registry import QUANTITIES
from compliance.rulebook.problems import validate

_Sigma = Annotated[float, Field(ge=0, le=1e6)] | None
_FEWEST_LABS = 3
_USUAL_LABS = 8  # a study with fewer says so in its label


class _Level(BaseModel):
    """One level of a saved result: the number of laboratories p, and the repeatability and reproducibility."""

    model_config = ConfigDict(defer_build=True)
    level: str
    p: int
    s_r: _Sigma
    s_R: _Sigma


class _Saved(BaseModel):
    """The part of a saved result that a later check needs. Its other keys are ignored."""

    model_config = ConfigDict(defer_build=True)
    format: Annotated[int, Field(ge=1, le=1)]
    quantity: str | None = None
    sigma_omc: _Sigma = None
    levels: list[_Level]
    method: str | None = None


def has_method(quantity: str | None) -> bool:
    """Whether this names a quantity that has a method of measurement, as a noise emission does."""
    return quantity in QUANTITIES and "method" in QUANTITIES[quantity].field.parts


def method_of(quantity: str | None, written: str | None, file: str | None = None) -> str | None:
    """A study's method, spelled as a product's is: `DIN EN ISO 3744:2011` is `ISO 3744`.

    `file` is the saved study that names it; without one it comes from an option.

    Raises:
        ComplianceError: if the method is unknown, or the quantity has none.
    """
    if written is None:
        return None
    code: ErrorCode = "invalid_data" if file else "invalid_option"
    if quantity is None or not has_method(quantity):
        names = ", ".join(filter(has_method, QUANTITIES))
        cause = f"a method belongs to a noise emission. Name one with --quantity: {names}."
        raise ComplianceError(cause, file, code=code)
    field = QUANTITIES[quantity].field.parts["method"]
    if method := field.choice(written):
        return method
    if field.explain and (why := field.explain(written)):
        raise ComplianceError(f"'{shorten(written)}' {why}.", file, code=code)
    cause = f"there is no method '{shorten(written)}'. {suggest(written, field.options)}"
    raise ComplianceError(cause, file, code=code)


def read_study(file: File) -> dict[str, StudyLevel]:
    """The result that `compliance interlab` saved, under the name of each quantity or band that it covers.

    Raises:
        ComplianceError: if the file is no such result, or one of its levels cannot give an uncertainty.
    """
    saved = _parse(file)
    method = method_of(saved.quantity, saved.method, file.name)
    levels = {}
    for level in saved.levels:
        name = _name_of(level, saved, file.name)
        if level.p < _FEWEST_LABS or not level.s_R:
            cause = f"{name} has no usable s_R: it takes {_FEWEST_LABS} laboratories or more, with results that differ."
            raise ComplianceError(cause, file.name, code="invalid_data")
        measured = name.partition(".")[0]
        if "sigma_omc" in QUANTITIES[measured].field.parts and saved.sigma_omc is None:
            cause = "σ_R0 needs the σ_omc of the source that was sent round. Run interlab with --sigma-omc."
            raise ComplianceError(cause, file.name, code="invalid_data")
        label = Path(file.name).name
        if level.p < _USUAL_LABS:
            label += f" (p = {level.p} < {_USUAL_LABS})"
        own_method = method if has_method(measured) else None
        levels[name] = StudyLevel(label, level.s_r, level.s_R, saved.sigma_omc, own_method)
    return levels


def _parse(file: File) -> _Saved:
    may_be_json = file.head(100).lstrip()[:1] in b"{\xef"  # a brace, or the start of a byte order mark
    document = parse_json(file.text(MAX_JSON), file.name) if may_be_json else None
    if not isinstance(document, Mapping) or "levels" not in document:
        cause = "this is no round robin's result. Make one with: compliance interlab DATA --quantity NAME -o study.json"
        raise ComplianceError(cause, file.name, code="invalid_data")
    try:
        return validate(_Saved, document, file.name)
    except ComplianceError as error:
        raise ComplianceError(error.cause, error.file, error.line, code="invalid_data") from None


def _name_of(level: _Level, saved: _Saved, file: str) -> str:
    """What a level is about: a quantity that it names, a band of the study's quantity, or that quantity itself."""
    if level.level in QUANTITIES:
        return level.level
    if quantity := QUANTITIES.get(saved.quantity or ""):
        if level.level in map(str, quantity.field.bands):
            return f"{quantity.name}.{level.level}"
        if not quantity.field.bands and len(saved.levels) == 1:
            return quantity.name
    cause = f"the level '{level.level}' is no quantity or band. Run interlab with --quantity, on one specimen."
    raise ComplianceError(cause, file, code="invalid_data")
