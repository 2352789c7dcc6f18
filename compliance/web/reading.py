"""How the user's data are read: the answers to questions, the meaning of each column, and what to assume."""

import json
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from compliance.api.common import Reading
from compliance.api.for_the_page import ColumnsRead
from compliance.core.errors import ComplianceError, shorten
from compliance.core.files import File
from compliance.core.language import _, glossed
from compliance.inputs.heading_text import tidy
from compliance.inputs.questions import Answer, Option, Question
from compliance.inputs.raw import Options
from compliance.inputs.saved_mapping import mapping_text, read_mapping
from compliance.outputs import form_columns
from compliance.rulebook.rules import Rulebook
from compliance.web.controls import USUAL_QUANTITIES, title_with_symbol, titles
from compliance.web.form import Form
from compliance.web.uploads import Upload

IGNORE = "-"  # chosen for a column that is not to be used
MOST_COLUMNS = 120  # that are listed
_SETTINGS = ("bands", "sheet", "decimal", "encoding")


class Given(NamedTuple):
    """An answer that the user gave. It holds for one file only, and goes when that does."""

    file: str
    question: str
    label: str
    options: list[Option]

    @classmethod
    def from_text(cls, text: str) -> "Given":
        """The reverse of `button_value`."""
        try:
            match json.loads(text):
                case [str(file), str(question), str(label), list(options)]:
                    return cls(file, question, label, options_in(options))
        except (ValueError, RecursionError):
            pass
        raise ComplianceError("The answer did not arrive whole. Choose it again.", code="invalid_option")


def options_in(items: object) -> list[Option]:
    """Raises ValueError for anything that no button sends."""
    options = []
    for item in items if isinstance(items, list) else [None]:
        match item:
            case ["map" | "set" | "bands" | "decimal" as name, str(value), str(heading)]:
                options.append(Option(name, value, heading))
            case _:
                raise ValueError(item)
    return options


def button_value(question: Question, answer: Answer) -> str:
    options = [[option.name, option.value, option.heading or ""] for option in answer.options]
    return "answer:" + json.dumps([question.file, question.text, answer.label, options])


def answers(form: Form) -> dict[str, Given]:
    """By the name of the field that holds each."""
    return {f"answered:{key}": Given.from_text(text) for key, text in form.under("answered:").items()}


def take_answer(form: Form) -> None:
    Given.from_text(form.argument)
    number = 1 + max((int(key) for key in form.under("answered:") if key.isdecimal()), default=0)
    form.fields[f"answered:{number}"] = form.argument


def keep_answers_about(form: Form, files: set[str]) -> None:
    """After a change of the files. An answer on the decimal sign or the bands would reach the new ones too."""
    for name, given in answers(form).items():
        if given.file not in files or any(option.name in _SETTINGS for option in given.options):
            del form.fields[name]


def control_for(heading: str) -> str:
    """The name of the field that says how a column is read. A browser would alter a line break in it."""
    return "map:" + tidy(heading)


def _renamed(form: Form) -> dict[str, str]:
    return {heading: "" if name == IGNORE else name for heading, name in form.under("map:").items()}


def _settings(form: Form) -> dict[str, str]:
    stated = {key: form[key].strip() for key in _SETTINGS if form[key].strip()}
    given = (option for each in answers(form).values() for option in each.options if option.name in _SETTINGS)
    return {option.name: option.value for option in given} | stated


def as_options(form: Form) -> Options:
    """What a saved mapping holds: the columns as chosen or answered, and the settings."""
    answered = {
        (option.heading or "").removeprefix(f"{given.file}:"): option.value
        for given in answers(form).values()
        for option in given.options
        if option.name == "map"
    }
    return Options(map=answered | _renamed(form), **_settings(form))  # type: ignore[arg-type]


def take_mapping(form: Form, file: Upload) -> None:
    saved = read_mapping(File(file.name, file.getvalue()), {})
    form.forget("map:", *_SETTINGS)
    form.fields |= {control_for(heading): name or IGNORE for heading, name in saved.map.items()} | dict(saved.settings)


def _assumed_values(form: Form) -> dict[str, str]:
    values = form.under("assume:")
    for line in filter(str.strip, form["set"].splitlines()):
        name, sign, value = line.partition("=")
        if not sign:
            cause = f"'{shorten(line)}' must have the form name = value, such as situation = B."
            raise ComplianceError(cause, code="invalid_option")
        values[name.strip()] = value.strip()
    return values


def _answered(form: Form, kind: str, files: set[str]) -> Iterator[tuple[str, str]]:
    """Each key of the answers' --map or --set, limited to the file that was asked about."""
    for given in answers(form).values():
        for option in given.options if given.file in files else ():
            key = (option.heading or "").removeprefix(f"{given.file}:")
            if option.name == kind and not (kind == "map" and form[control_for(key)]):
                yield key if len(files) == 1 else f"{given.file}:{key}", option.value


def reading(form: Form, files: set[str]) -> Reading:
    """The options for reading the data in these files. Call it for each use, since it holds open files."""
    options: Reading = {"map": dict(_answered(form, "map", files))}
    if assumed := _assumed_values(form) | dict(_answered(form, "set", files)):
        options["set"] = assumed
    if renamed := _renamed(form):
        # As a saved mapping, since a column that the next file lacks is then no error.
        options["mapping"] = Upload("mapping.yaml", mapping_text(Options(map=renamed)).encode())
    if studies := form.in_role("study"):
        options["study"] = [study.open() for study in studies]
    options.update(_settings(form))  # type: ignore[typeddict-item]
    return options


class Column(NamedTuple):
    """A column of the data, with a few of its cells and what it was read as."""

    heading: str
    control: str
    sample: str
    meaning: str | None


def columns(rules: Rulebook, read: ColumnsRead) -> list[Column]:
    found = []
    for heading, cells in list(read.samples.items())[:MOST_COLUMNS]:
        name = read.meanings.get(heading)
        meaning = _("the product's name") if heading in read.naming else name and title_with_symbol(rules, name)
        # Readings that were gathered from many rows have no heading that the user would know.
        if not (name == heading and "." in heading and rules.fields[heading.partition(".")[0]].kind == "group"):
            sample = shorten(" · ".join(map(str, cells)), 40)
            found.append(Column(heading, control_for(heading), sample, meaning))
    return found


def column_choices(rules: Rulebook, form: Form) -> Mapping[str, str]:
    """What a column can be read as: what the rules need, the uncertainties of that, then the other usual names."""
    needed = [each["name"] for each in form_columns.columns(rules)]
    needed += [name for name in rules.bid_fields if rules.is_tender]
    further = [f"{name}.{key}" for name in needed if name in rules.quantities for key in ("u", "U", "k")]
    further = [name for name in further if name.rpartition(".")[2] in rules.fields[name.partition(".")[0]].parts]
    names = [*needed, *further, *(name for name in USUAL_QUANTITIES if name in rules.quantities)]
    chosen = {name: glossed(name) for name in form.under("map:").values()}
    return (
        {"": _("automatic"), IGNORE: _("do not use")}
        | {key: text for key, text in chosen.items() if key != IGNORE}
        | titles(rules, names)
    )
