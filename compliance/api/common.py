"""What the commands share: their arguments, and opening their data."""

import os
from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime
from typing import IO, Any, TypedDict

from compliance.api.arguments import Location, as_file, opened_file
from compliance.core.errors import ComplianceError, suggest
from compliance.core.files import File
from compliance.engine.job import Job
from compliance.inputs.headings import Vocabulary
from compliance.inputs.products import Products
from compliance.inputs.raw import Options
from compliance.inputs.saved_mapping import SavedMapping, read_mapping
from compliance.outputs.records import RulesRecord
from compliance.quantities.fields import Field
from compliance.quantities.product_row import StudyLevel
from compliance.quantities.quantity import Quantity
from compliance.rulebook.models import RULES_WITHOUT_WIDTH, Decision, Export
from compliance.rulebook.problems import validate
from compliance.rulebook.rules import Rulebook

Data = Any  # a path, an open binary file, a mapping, a list of mappings, or a polars or pandas frame


class FileOptions(TypedDict, total=False):
    """How to read any table, be it of products or of a round robin. `check` explains each key."""

    map: Mapping[str, str] | None
    sheet: str | None
    decimal: str | None
    encoding: str | None
    mapping: Location | IO[Any] | None


class Reading(FileOptions, total=False):
    """How to read products; the keys are the commands' options."""

    set: Mapping[str, object] | None
    bands: str | None
    keep: Sequence[str] | None
    study: Location | IO[Any] | Sequence[Location | IO[Any]] | None


def as_date(on: date | str | None) -> date:
    """The date that the argument `on` stands for: today, if it is None."""
    if isinstance(on, date):
        return on.date() if isinstance(on, datetime) else on
    try:
        return date.today() if on is None else date.fromisoformat(on)
    except (TypeError, ValueError):
        raise ComplianceError(f"'{on}' is no date. Write it as 2026-01-31.", code="invalid_option") from None


def as_list(value: Any) -> list[Any]:
    """An argument that takes none, one or several values, as a list."""
    if value is None:
        return []
    return list(value) if isinstance(value, list | tuple | set) else [value]


def as_decision(arguments: Mapping[str, object]) -> Decision:
    """A decision rule or a coverage from a caller's arguments, so that a mistake is not laid to the rule file."""
    return validate(Decision, arguments, None, code="invalid_option")


def overruled(decision: Decision, rule: str | None) -> Decision:
    """A requirement's decision under the caller's rule, with those of its settings that the rule can use."""
    if rule is None:
        return decision
    kept = {"confidence", "sided", "uncertainty"}
    if rule not in RULES_WITHOUT_WIDTH:
        kept |= {"k", "width"}
    return as_decision({**decision.model_dump(include=kept), "rule": rule})


def with_mapping(reading: Mapping[str, Any]) -> dict[str, Any]:
    """Adds what the file under `mapping` holds, and leaves it there as a `SavedMapping`, so that it is read once."""
    source = reading.get("mapping")
    if source is None or isinstance(source, SavedMapping):
        return dict(reading)
    file = File.at(source) if isinstance(source, str | os.PathLike) else as_file(source)
    if not isinstance(file, File):
        cause = "mapping must be a path or an open file. Give headings and their names as map."
        raise ComplianceError(cause, code="invalid_option")
    saved = read_mapping(file, reading)
    return {**reading, **saved.settings, "map": {**saved.map, **(reading.get("map") or {})}, "mapping": saved}


def with_settings_of(rules: Rulebook | None, reading: Mapping[str, Any]) -> dict[str, Any]:
    """Adds what the rules have under `set`. The caller's own values come later, and so win."""
    if rules is None or not rules.written.settings:
        return dict(reading)
    return {**reading, "set": {**rules.written.settings, **(reading.get("set") or {})}}


def options_of(reading: Mapping[str, Any], known: Iterable[str]) -> Options:
    """The reader's options, from keyword arguments that have been through `with_mapping` and must all be `known`."""
    if unknown := [key for key in reading if key not in known]:
        raise TypeError(f"unexpected argument '{unknown[0]}'. {suggest(unknown[0], known)}")
    given = {key: value for key, value in reading.items() if value is not None and key != "study"}
    if saved := given.pop("mapping", None):
        given["saved"] = frozenset(saved.map)
    given["keep"] = list(dict.fromkeys(as_list(given.get("keep"))))
    return Options(**given)


def _read_studies(files: Sequence[File]) -> dict[str, StudyLevel]:
    """The precision that round robins found, by quantity. No two may cover the same one."""
    if not files:
        return {}
    from compliance.inputs.studies import read_study

    studies: dict[str, StudyLevel] = {}
    for file in files:
        levels = read_study(file)
        if repeated := [name for name in levels if name in studies]:
            cause = f"an earlier round robin covers {repeated[0]} too. Name only one."
            raise ComplianceError(cause, file.name, code="invalid_option")
        studies |= levels
    return studies


def open_job(
    data: Sequence[Data],
    reading: Mapping[str, Any],
    fields: Mapping[str, Field],
    quantities: Mapping[str, Quantity],
    wanted: Sequence[str],
    exports: Sequence[Export] = (),
) -> tuple[Job, list[File]]:
    """Opens the data and reads their headings, for a job that will ask for the names in `wanted`.

    Returns the job, and the further files that it draws on: round robins, and a saved mapping.
    """
    reading = with_mapping(reading)
    options = options_of(reading, Reading.__annotations__)
    files = list(map(opened_file, as_list(reading.get("study"))))
    studies = _read_studies(files)
    if saved := reading.get("mapping"):
        saved.check_names(Vocabulary(fields, options.map))
        files.append(saved.file)
    products = Products([as_file(item) for item in data], options, fields, quantities, wanted, exports)
    return Job(products, studies), files


def digests(files: Iterable[File]) -> list[dict[str, str]]:
    """The name and the SHA-256 of each file, as a result lists them."""
    return [{"name": file.name, "sha256": file.sha256} for file in files]


def rules_record(rules: Rulebook) -> RulesRecord:
    own, *included = rules.files
    return {"id": rules.id, "title": rules.title, "name": own.name, "sha256": own.sha256, "included": digests(included)}


def has_several_files(job: Job) -> bool:
    """Whether a product's file tells it from others."""
    return len({table.raw.file for table in job.products.tables}) > 1
