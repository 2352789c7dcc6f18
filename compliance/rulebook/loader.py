"""From a file, a pack's id or a mapping to a rulebook. Whatever is wrong with it is refused here."""

import json
import os
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

from compliance.core.errors import ComplianceError, shorten, suggest
from compliance.core.files import File
from compliance.core.language import InLanguages
from compliance.quantities import bids
from compliance.quantities.fields import Field
from compliance.quantities.registry import FIELDS, QUANTITIES
from compliance.rulebook import models, yielding
from compliance.rulebook.compiler import Compiler
from compliance.rulebook.definitions import Definition, definitions
from compliance.rulebook.documents import MAX_SIZE as MAX_SIZE
from compliance.rulebook.documents import Document, KeyPath
from compliance.rulebook.following import written_out
from compliance.rulebook.inputs import check_name, declare, give_way
from compliance.rulebook.links import Link, LinkedFile, locate, read_linked
from compliance.rulebook.links import packs as packs
from compliance.rulebook.lots import as_named_in, lot_field
from compliance.rulebook.rules import Declaration, Place, Requirement, Rulebook, Value
from compliance.rulebook.translations import Translations


def load(rules: str | os.PathLike[str] | Mapping[str, object] | File) -> Rulebook:
    """Reads and checks a rule file with all that it includes, or plain lines.

    Raises:
        ComplianceError: A file cannot be read, or something in it is wrong.

    Example:
        >>> load({"requirements": [{"id": "quiet", "require": "L_WA <= 85"}]}).names
        ['L_WA']
    """
    if isinstance(rules, Mapping):
        file = _as_file(rules)
    elif isinstance(rules, File):
        file = rules
    else:
        file = locate(rules)
    root = read_linked(file)
    rulebook = _loaded(root, yielding.settled(root), {})
    # A file that is only included may hold nothing but inputs and values.
    if not rulebook.requirements:
        cause = "there are no requirements. Add one, such as '- {id: a, require: alpha_w >= 0.8}'."
        raise root.document.error(cause)
    return rulebook


@cache
def built_in_names() -> Rulebook:
    """Rules that define nothing of their own, for whatever needs the words of the built-in names."""
    return load({"requirements": [{"id": "any", "require": "L_WA > 0"}]})


def _loaded(file: LinkedFile, documents: Mapping[LinkedFile, Document], done: dict[LinkedFile, Rulebook]) -> Rulebook:
    """The rulebook of a file, after those of the files that it names. `done` sees to it that each is made once."""
    if file not in done:
        linked = [(link, _loaded(link.target, documents, done)) for link in file.links]
        done[file] = _Loader(documents[file], linked).rulebook()
    return done[file]


def _as_file(rules: Mapping[str, object]) -> File:
    """A mapping as JSON, which is YAML too, so that it is read and checked as any file is."""
    try:
        return File("rules", json.dumps(rules, default=str, ensure_ascii=False, indent=1).encode())
    except (TypeError, ValueError, RecursionError) as error:
        cause = f"the rules must be plain mappings, lists, texts and numbers ({error})."
        raise ComplianceError(cause, code="invalid_rules") from None


class _Loader:
    """Puts the rulebook of one file together. `linked` has the rulebook of each file that it includes or uses."""

    def __init__(self, document: Document, linked: Sequence[tuple[Link, Rulebook]]) -> None:
        self.document = document
        self.file = document.file
        self.written = document.written
        self.linked = linked
        self.others = [other for _link, other in linked]
        self.fields = dict(FIELDS)
        self.quantities = dict(QUANTITIES)
        self.inputs: dict[str, tuple[models.Input, Place]] = {}
        self.included_values: dict[str, Value] = {}
        self.patterns: dict[str, models.Requirement] = {}
        self.translations = _all_translations(self.written, self.others)

    def rulebook(self) -> Rulebook:
        for link, other in self.linked:
            self._take_over(other, link.where)
        for name, written in self.written.inputs.items():
            spelt = written.with_titles_as_spellings(lambda title: self.translations.entry(title).values())
            self._add_input(name, spelt, self.document.place("inputs", name), ("inputs", name))
        own_values = definitions(self.document)
        self._reserve_value_names(own_values)
        bid_fields = self._bid_fields([*self.included_values, *own_values])

        fields = bid_fields | self.fields
        compiler = Compiler(self.document, fields, self.quantities, own_values, self.included_values)
        values = compiler.values()
        requirements = self._requirements(compiler)
        self._check_examples(requirements)
        self._check_exports()

        rulebook = Rulebook(
            id=self.written.id or Path(self.file.name).stem,
            written=self.written,
            files=_all_files(self.file, self.others),
            inputs=self.inputs,
            fields=self.fields,
            quantities=self.quantities,
            values=values,
            requirements=tuple(_with_lots_of(fields, each) for each in requirements.values()),
            example_lines=self._example_lines(),
            included=tuple(self.others),
            exports=_all_exports([self._translatable(export) for export in self.written.exports], self.others),
            scope=compiler.scope,
            patterns=self.patterns,
            declaration=self._declaration(compiler),
            translations=self.translations,
            translations_line=self.document.place("translations").line,
            settings_line=self.document.place("set").line,
            rank=compiler.rank(self.written.award) if self.written.award else None,
            bid_fields=bid_fields,
            is_plain=self.document.is_plain,
        )
        _check_about_product(rulebook)
        return _with_its_bid_fields(rulebook)

    def _bid_fields(self, value_names: Sequence[str]) -> dict[str, Field]:
        """The fields of a bid that yield to no name of the file's own. The lot is a choice among those it names."""
        aliases = [alias for written, _place in self.inputs.values() for alias in written.aliases]
        free = bids.fields_beside([*self.inputs, *aliases, *value_names])
        named: dict[str, Place] = {}
        for link, other in self.linked:
            for lot in other.lots:
                named.setdefault(lot, self.document.place(*link.where))
        for index, written in enumerate(self.written.requirements):
            for lot in written.lot:
                named.setdefault(lot, self.document.place("requirements", index, "lot"))
        if named and bids.LOT in free:
            free[bids.LOT] = lot_field(named)
        return free

    def _take_over(self, other: Rulebook, where: KeyPath) -> None:
        """Takes another file's inputs and values, and the requirements that can be followed."""
        for key, (written, place) in other.inputs.items():
            self._add_input(key, written, place, where)
        for key, value in other.values.items():
            if self.included_values.setdefault(key, value) is not value or key in self.inputs:
                raise self.document.error(f"two included files define '{key}'. Check them one at a time.", *where)
        self.patterns = dict(other.patterns) | self.patterns

    def _add_input(self, name: str, written: models.Input, place: Place, where: KeyPath) -> None:
        """Adds an input that is defined at `place`, and that enters this file at `where`."""
        earlier, first_place = self.inputs.get(name, (written, place))
        joined = earlier.joined_with(written)
        if name in self.included_values or joined is None:
            cause = f"'{name}' is already defined otherwise by an included file. Remove or rename it."
            raise self.document.error(cause, *where)
        self.inputs[name] = (joined, first_place)
        if written.quantity != name:
            give_way([name, *written.aliases], self.fields, self.quantities)
        declaration = declare(name, joined, place)
        self.fields[name] = declaration.field
        if declaration.quantity:
            self.quantities[name] = declaration.quantity

    def _reserve_value_names(self, own_values: Mapping[str, Definition]) -> None:
        for name, definition in own_values.items():
            place = self.document.place(*definition.path)
            check_name(name, place)
            if name in self.inputs or name in self.included_values:
                raise place.error(f"'{name}' is already an input or an included value. Rename it.")
        give_way([*self.included_values, *own_values], self.fields, self.quantities)

    def _requirements(self, compiler: Compiler) -> dict[str, Requirement]:
        """All requirements by their id: those of included files first."""
        own: dict[str, Requirement] = {}
        as_patterns: dict[str, models.Requirement] = {}
        for index, short in enumerate(self.written.requirements):
            path = ("requirements", index)
            if short.id in as_patterns:
                raise self.document.error(f"two requirements have the id '{short.id}'. Rename one.", *path, "id")
            self._check_one_to_follow(short, path)
            # Another file's come first, since a follower often has the id of the requirement that it follows.
            written = written_out(short, as_patterns | self.patterns, self.document.place(*path))
            as_patterns[written.id] = self._with_its_decision(written)
            if written.parameters is None:
                own[written.id] = compiler.requirement(written, path)
        self.patterns |= as_patterns
        included = [other for link, other in self.linked if link.brings_requirements]
        return self._inherited(included, own) | own

    def _check_one_to_follow(self, short: models.Requirement, path: KeyPath) -> None:
        name = short.follows or ""
        owners = {id(other.patterns[name]): other for other in self.others if name in other.patterns}
        if len(owners) > 1:
            files = " and ".join(other.files[0].name for other in owners.values())
            raise self.document.error(f"both {files} have a requirement '{short.follows}'. Use one of them.", *path)

    def _with_its_decision(self, written: models.Requirement) -> models.Requirement:
        """The requirement with the decision rule that it has in this file, which goes with it to its followers."""
        if written.verify or "decision" not in self.written.model_fields_set:
            return written
        return written.model_copy(update={"decision": self.written.decision_of(written)})

    def _declaration(self, compiler: Compiler) -> Declaration | None:
        """The file's own. One that lists no needs takes them, and the refusals, from a file that it draws on."""
        if self.written.declaration is None:
            return None
        own = compiler.declaration(self.written.declaration)
        inherited = next((other.declaration for other in self.others if other.declaration), None)
        if own.needs or inherited is None:
            return own
        return replace(own, needs=inherited.needs, refusals=(*own.refusals, *inherited.refusals))

    def _inherited(self, included: Sequence[Rulebook], own_ids: Collection[str]) -> dict[str, Requirement]:
        """The requirements of included files, each once. One whose id is taken gets its file's id before it."""
        inherited: dict[str, Requirement] = {}
        taken = set(own_ids)
        seen: set[int] = set()  # two included files may both include a third
        for other in included:
            for requirement in other.requirements:
                if id(requirement.written) in seen:
                    continue
                seen.add(id(requirement.written))
                name = f"{other.id}/{requirement.id}" if requirement.id in taken else requirement.id
                if name in taken:
                    raise self.document.error(f"two requirements have the id '{name}'. Rename one.", "include")
                taken.add(name)
                inherited[name] = replace(requirement, id=name)
        return inherited

    def _check_examples(self, requirement_ids: Collection[str]) -> None:
        for index, example in enumerate(self.written.examples):
            if unknown := [name for name in example.expect if name not in requirement_ids]:
                cause = f"there is no requirement '{unknown[0]}'. {suggest(unknown[0], requirement_ids)}"
                raise self.document.error(cause, "examples", index, "expect", unknown[0])

    def _example_lines(self) -> tuple[int | None, ...]:
        return tuple(self.document.place("examples", index).line for index in range(len(self.written.examples)))

    def _translatable(self, export: models.Export) -> models.Export:
        """The reader quotes an export's texts before the language is known, so they take their translations along."""
        texts = {"title": export.title, "unverified": export.unverified}
        known = {key: InLanguages.of(text, self.translations.entry(text)) for key, text in texts.items() if text}
        return export.model_copy(update=known)

    def _check_exports(self) -> None:
        """Each heading of an export must stand for a single value, and only a number may have several headings."""
        single = [name for name, field in self.fields.items() if field.kind != "group"]
        for index, export in enumerate(self.written.exports):
            names = list(export.map.values())
            for heading, name in export.map.items():
                where = ("exports", index, "map", heading)
                if name not in single:
                    cause = f"'{shorten(name)}' is no input, and no quantity with one value. {suggest(name, single)}"
                    raise self.document.error(cause, *where)
                if names.count(name) > 1 and self.fields[name].kind != "number":
                    cause = f"several headings stand for '{name}', which is no number. Keep one."
                    raise self.document.error(cause, *where)


def _with_lots_of(fields: Mapping[str, Field], requirement: Requirement) -> Requirement:
    if not requirement.lots:
        return requirement
    if bids.LOT not in fields:
        raise requirement.place.error(f"'{bids.LOT}' is a value or an alias in these rules. Rename that, to use lots.")
    return replace(requirement, lots=as_named_in(fields[bids.LOT], requirement.lots, requirement.place))


def _with_its_bid_fields(rulebook: Rulebook) -> Rulebook:
    """A tender has all the fields of a bid. Other rules have those that they name."""
    if rulebook.is_tender:
        return rulebook.as_a_tender
    nodes = [*rulebook.nodes, *(node for value in rulebook.values.values() for node in value.nodes)]
    named = {name: rulebook.bid_fields[name] for name in rulebook.names_in(nodes) if name in rulebook.bid_fields}
    return replace(rulebook, fields={**named, **rulebook.fields}) if named else rulebook


def _all_files(own: File, included: Sequence[Rulebook]) -> tuple[File, ...]:
    files = [own]
    for other in included:
        files += other.files
    return tuple(dict.fromkeys(files))


def _all_translations(own: models.RuleFile, included: Sequence[Rulebook]) -> Translations:
    """The file's own, and then those of each file that it draws on, once however often that file is reached."""
    entries = {tuple(entry.items()): entry for entry in own.translations}
    for other in included:
        entries = entries | {tuple(entry.items()): entry for entry in other.translations.entries}
    return Translations(entries.values())


def _all_exports(own: Sequence[models.Export], included: Sequence[Rulebook]) -> tuple[models.Export, ...]:
    exports = list(own)
    for other in included:
        exports += [export for export in other.exports if export not in exports]
    return tuple(exports)


def _check_about_product(rulebook: Rulebook) -> None:
    """Refuses a requirement such as `1 < 2`, which would give every product the same verdict."""
    for requirement in rulebook.requirements:
        if not rulebook.names_in([*requirement.scope, *requirement.terms.values()]):
            cause = f"'{requirement.id}' says nothing about the product. Name a quantity or an input in it."
            raise requirement.place.error(cause)
