"""From a file, a pack's id or a mapping to a rulebook. Whatever is wrong with it is refused here."""

import json
import os
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from compliance.core.errors import ComplianceError, nearest, shorten, suggest
from compliance.core.files import MEGABYTE, File
from compliance.core.shipped import shipped
from compliance.core.yaml_reader import line_of, read_yaml
from compliance.quantities.registry import FIELDS, QUANTITIES
from compliance.rulebook import models
from compliance.rulebook.expressions import MAX_DEPTH, Names, compile_expression
from compliance.rulebook.inputs import check_name, declare, give_way
from compliance.rulebook.nodes import TRUE, Node, Precedence, Type
from compliance.rulebook.problems import validate
from compliance.rulebook.rules import Case, Place, Requirement, Rulebook, Value
from compliance.rulebook.syntax import ExpressionError
from compliance.rulebook.units import as_declared, in_one_unit

MAX_SIZE = MEGABYTE
MAX_INCLUDE_DEPTH = 10
MAX_REQUIREMENTS = 1000  # with those of included files
MAX_EXPRESSION_TEXT = 250_000  # characters, of all the expressions in one file
_VERIFY_TYPES: dict[str, Type] = {
    "quantity": "number",
    "sigma_M": "number",
    "tolerance": "number",
    "retest_when": "truth",
    "paperwork": "truth",
}

KeyPath = tuple[str | int, ...]


def packs() -> dict[str, Path]:
    return {path.stem: path for path in sorted(shipped("rules").glob("*.yaml"), key=lambda path: path.stem)}


def _pack(name: str) -> File:
    path = packs()[name]
    return File(name, path.read_bytes(), path)


def locate(rules: str | os.PathLike[str]) -> File:
    """A pack's id wins over a file of the same name; `./name` is always the file."""
    if isinstance(rules, str) and rules in packs():
        return _pack(rules)
    name = os.fspath(rules)
    if name != "-" and not Path(name).suffix and not os.path.exists(name):
        match = nearest(name, packs())
        remedy = f"Did you mean '{match}'?" if match else "'compliance rules list' names the packs."
        raise ComplianceError(f"this is neither a file nor a rule pack. {remedy}", name)
    return File.at(name)


def load(rules: str | os.PathLike[str] | Mapping[str, Any] | File) -> Rulebook:
    if isinstance(rules, Mapping):
        try:
            rules = File("rules", json.dumps(rules, default=str, ensure_ascii=False, indent=1).encode())
        except (TypeError, ValueError, RecursionError) as error:
            raise ComplianceError(f"the rules must be plain mappings, lists, texts and numbers ({error}).") from None
    return _Loader(rules if isinstance(rules, File) else locate(rules), (), {}).rulebook()


class _Loader:
    def __init__(self, file: File, including: tuple[Path | None, ...], loaded: dict[Path, Rulebook]) -> None:
        self.file, self.including, self.loaded = file, (*including, file.path and file.path.resolve()), loaded
        self.document = read_yaml(file.text(MAX_SIZE), file.name)
        if not isinstance(self.document, dict) or "products" in self.document:
            raise ComplianceError(
                "this is no rule file. The rules come first, then the data; the smallest rule file is "
                "'requirements: [{id: a, require: alpha_w >= 0.8}]'.",
                file.name,
            )
        self.written = validate(models.RuleFile, self.document, file.name)
        self.fields, self.quantities = dict(FIELDS), dict(QUANTITIES)
        self.inputs: dict[str, tuple[models.Input, Place]] = {}
        self.values: dict[str, Value] = {}
        self.references: dict[str, Node] = {}
        self.resolving: list[str] = []
        self.characters_compiled = 0

    def place(self, *path: str | int) -> Place:
        return Place(self.file.name, line_of(self.document, path))

    def refuse(self, cause: str, *path: str | int) -> ComplianceError:
        return ComplianceError(cause, self.file.name, self.place(*path).line)

    def rulebook(self) -> Rulebook:
        self._check_count("requirements")
        included = [self._include(index, name) for index, name in enumerate(self.written.include)]
        for name, written in self.written.inputs.items():
            self._add_input(name, written, self.place("inputs", name), ("inputs", name))
        for name in self.written.values:
            check_name(name, self.place("values", name))
            if name in self.inputs or name in self.values:
                raise self.refuse(f"'{name}' is already an input or an included value. Rename it.", "values", name)
        named = {*self.values, *self.written.values}
        give_way(named, self.fields, self.quantities)
        self.names = Names(self.fields, self.quantities, named, self._reference, self._expressions)
        for name in self.written.values:
            self._reference(name)
        requirements = self._requirements(included)
        for index, example in enumerate(self.written.examples):
            for name in example.expect.keys() - requirements.keys():
                cause = f"there is no requirement '{name}'. {suggest(name, requirements)}"
                raise self.refuse(cause, "examples", index, "expect", name)
        rulebook = Rulebook(
            self.written.id or Path(self.file.name).stem,
            self.written,
            tuple(dict.fromkeys([self.file, *(file for other in included for file in other.files)])),
            self.inputs,
            self.fields,
            self.quantities,
            self.values,
            tuple(requirements.values()),
            tuple(self.place("examples", index).line for index in range(len(self.written.examples))),
            tuple(included),
            exports=self._exports(included),
        )
        for requirement in rulebook.requirements:
            if not rulebook.names_in(requirement.nodes):
                cause = f"'{requirement.id}' says nothing about the product. Name a quantity or an input in it."
                raise ComplianceError(cause, requirement.place.file, requirement.place.line)
        return rulebook

    def _check_count(self, *path: str | int) -> None:
        """Counts this file's requirements and those of all files included so far, each file once."""
        files = [self.written, *(other.written for other in self.loaded.values())]
        if sum(len(file.requirements) for file in files) > MAX_REQUIREMENTS:
            cause = f"more than {MAX_REQUIREMENTS:,} requirements, counting included files. Check them in parts."
            raise self.refuse(cause, *path)

    def _include(self, index: int, name: str) -> Rulebook:
        where = ("include", index)
        if name in packs():
            file = _pack(name)
        elif self.file.path is None or not Path(name).suffix:
            raise self.refuse(f"'{name}' is no shipped pack. {suggest(name, packs())}", *where)
        else:
            try:
                file = File.at(self.file.path.parent / name)
            except ComplianceError as error:
                raise self.refuse(f"cannot include {error}", *where) from None
        path = (file.path or Path(name)).resolve()
        if path in self.including or len(self.including) > MAX_INCLUDE_DEPTH:
            cause = f"'{name}' includes itself, or includes go deeper than {MAX_INCLUDE_DEPTH}. Remove this one."
            raise self.refuse(cause, *where)
        if path not in self.loaded:
            self.loaded[path] = _Loader(file, self.including, self.loaded).rulebook()
            self._check_count(*where)
        other = self.loaded[path]
        for key, (written, place) in other.inputs.items():
            self._add_input(key, written, place, where)
        for key, value in other.values.items():
            if self.values.setdefault(key, value) is not value or key in self.inputs:
                raise self.refuse(f"two included files define '{key}'. Check them one at a time.", *where)
        return other

    def _add_input(self, name: str, written: models.Input, place: Place, where: KeyPath) -> None:
        earlier, first_place = self.inputs.get(name, (written, place))
        joined = earlier.joined_with(written)
        if name in self.values or joined is None:
            raise self.refuse(
                f"'{name}' is already defined otherwise by an included file. Remove or rename it.", *where
            )
        self.inputs[name] = (joined, first_place)
        if written.quantity != name:
            give_way([name, *written.aliases], self.fields, self.quantities)
        self.fields[name], quantity = declare(name, joined, place)
        if quantity:
            self.quantities[name] = quantity

    def _exports(self, included: list[Rulebook]) -> tuple[models.Export, ...]:
        """The file's own exports, checked, and then those that it inherits."""
        single = [name for name, field in self.fields.items() if field.kind != "group"]
        for index, export in enumerate(self.written.exports):
            names = list(export.map.values())
            for heading, name in export.map.items():
                where = ("exports", index, "map", heading)
                if name not in single:
                    cause = f"'{shorten(name)}' is no input, and no quantity with one value. {suggest(name, single)}"
                    raise self.refuse(cause, *where)
                if names.count(name) > 1 and self.fields[name].kind != "number":
                    raise self.refuse(f"several headings stand for '{name}', which is no number. Keep one.", *where)
        exports = list(self.written.exports)
        for other in included:
            exports += [export for export in other.exports if export not in exports]
        return tuple(exports)

    def _compile(self, text: str, expected: Type | None, *path: str | int, unit: str | None = None) -> Node:
        self.characters_compiled += len(text)
        if self.characters_compiled > MAX_EXPRESSION_TEXT:
            cause = f"the expressions have more than {MAX_EXPRESSION_TEXT:,} characters in all. Split the file."
            raise self.refuse(cause, *path)
        try:
            node = compile_expression(text, self.names, expected)
            return as_declared(node, unit) if unit else node
        except ExpressionError as error:
            raise self.refuse(f"in '{shorten(text)}': {error}", *path) from None
        except RecursionError:
            raise self.refuse(f"values and brackets nest more than {MAX_DEPTH} deep. Simplify them.", *path) from None

    def _reference(self, name: str) -> Node:
        if name not in self.references:
            value = self.values.get(name) or self._define(name)
            texts = [case.value.options for case in value.cases]
            options = tuple(dict.fromkeys(text for some in texts for text in some or ())) if all(texts) else None
            depth = 1 + max(node.depth for node in value.nodes)
            of_quantity = any(case.value.precedence == Precedence.QUANTITY for case in value.cases)
            precedence = Precedence.QUANTITY if of_quantity else Precedence.LIMIT
            is_empirical = any(case.value.is_empirical for case in value.cases)
            self.references[name] = Node(
                "value", value.type, (), name, name, depth, options, value.unit, precedence, is_empirical
            )
        return self.references[name]

    def _expressions(self, name: str) -> list[Node]:
        return [case.value for case in self.values[name].cases]

    def _define(self, name: str) -> Value:
        if name in self.resolving:
            circle = " → ".join([*self.resolving[self.resolving.index(name) :], name])
            raise self.refuse(f"values refer to one another in a circle: {circle}. Break it.", "values", name)
        if len(self.resolving) > MAX_DEPTH:
            raise self.refuse(f"values refer to one another more than {MAX_DEPTH} deep. Merge some.", "values", name)
        self.resolving.append(name)
        written = self.written.values[name]
        cases: list[Case] = []
        for index, case in enumerate(written.cases or [models.Case(value=written.value or "")]):
            path: KeyPath = ("values", name, "cases", index) if written.cases else ("values", name)
            when = TRUE if case.when is None else self._compile(case.when, "truth", *path, "when")
            value = self._compile(case.value, cases[0].value.type if cases else None, *path, "value", unit=written.unit)
            cases.append(Case(case, when, value, self.place(*path)))
        self.resolving.pop()
        unit = written.unit
        if not unit:
            alike, unit = in_one_unit([case.value for case in cases])
            cases = [replace(case, value=value) for case, value in zip(cases, alike, strict=True)]
        self.values[name] = Value(name, written, tuple(cases), self.place("values", name), unit)
        return self.values[name]

    def _requirements(self, included: list[Rulebook]) -> dict[str, Requirement]:
        own: dict[str, Requirement] = {}
        for index, written in enumerate(self.written.requirements):
            if written.id in own:
                raise self.refuse(
                    f"two requirements have the id '{written.id}'. Rename one.", "requirements", index, "id"
                )
            own[written.id] = self._requirement(written, ("requirements", index))
        inherited: dict[str, Requirement] = {}
        seen: set[int] = set()
        for other in included:
            for requirement in other.requirements:
                if id(requirement.written) not in seen:
                    seen.add(id(requirement.written))
                    taken = requirement.id in own or requirement.id in inherited
                    name = f"{other.id}/{requirement.id}" if taken else requirement.id
                    if name in own or name in inherited:
                        raise self.refuse(f"two requirements have the id '{name}'. Rename one.", "include")
                    inherited[name] = replace(requirement, id=name)
        if not own and not inherited and len(self.including) == 1:
            raise self.refuse("there are no requirements. Add one, such as '- {id: a, require: alpha_w >= 0.8}'.")
        return inherited | own

    def _requirement(self, written: models.Requirement, path: KeyPath) -> Requirement:
        when = None if written.when is None else self._compile(written.when, "truth", *path, "when")
        exempt = tuple(
            (self._compile(exemption.when, "truth", *path, "exempt", index, "when"), exemption.because)
            for index, exemption in enumerate(written.exempt)
        )
        if verify := written.verify:
            declared = [name for name, field in self.fields.items() if "tests" in field.parts]
            if verify.quantity not in declared:
                cause = f"'{verify.quantity}' is no declared value. {suggest(verify.quantity, declared)}"
                raise self.refuse(cause, *path, "verify", "quantity")
            terms = {
                key: self._compile(text, expected, *path, "verify", key)
                for key, expected in _VERIFY_TYPES.items()
                if (text := getattr(verify, key)) is not None
            }
        else:
            terms = {"require": self._compile(written.require or "", "truth", *path, "require")}
        decision = written.decision.within(self.written.decision) if written.decision else self.written.decision
        return Requirement(written.id, written, decision, when, exempt, terms, self.place(*path))
