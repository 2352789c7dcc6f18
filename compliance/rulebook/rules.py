"""A rule file after loading: checked, with its includes, ready to be evaluated."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from compliance.core.files import File
from compliance.quantities import glossary
from compliance.quantities.fields import Field
from compliance.quantities.quantity import Quantity
from compliance.rulebook import models
from compliance.rulebook.nodes import Node, Type


@dataclass(frozen=True)
class Place:
    file: str
    line: int | None


@dataclass(frozen=True, eq=False)
class Case:
    written: models.Case
    when: Node
    value: Node
    place: Place


@dataclass(frozen=True, eq=False)
class Value:
    name: str
    written: models.Value
    cases: tuple[Case, ...]
    place: Place
    unit: str = ""  # as declared, or else that of its cases

    @property
    def type(self) -> Type:
        return self.cases[0].value.type

    @property
    def nodes(self) -> list[Node]:
        return [node for case in self.cases for node in (case.when, case.value)]


@dataclass(frozen=True, eq=False)
class Requirement:
    id: str
    written: models.Requirement
    decision: models.Decision
    when: Node | None
    exempt: tuple[tuple[Node, str], ...]
    # `require`, or the parts of a verification under their keys.
    terms: Mapping[str, Node]
    place: Place

    @property
    def scope(self) -> list[Node]:
        """What decides whether it applies."""
        return [*([self.when] if self.when else []), *(node for node, _ in self.exempt)]

    @property
    def nodes(self) -> list[Node]:
        return [*self.scope, *self.terms.values()]


@dataclass(frozen=True, eq=False)
class Rulebook:
    id: str
    written: models.RuleFile
    files: tuple[File, ...]  # this one first, then what it includes
    inputs: Mapping[str, tuple[models.Input, Place]]
    fields: Mapping[str, Field]
    quantities: Mapping[str, Quantity]
    values: Mapping[str, Value]
    requirements: tuple[Requirement, ...]
    example_lines: tuple[int | None, ...] = ()
    included: tuple["Rulebook", ...] = ()
    exports: tuple[models.Export, ...] = ()  # its own first, then those of what it includes

    @property
    def title(self) -> str:
        return self.written.title or Path(self.files[0].name).name

    def entry(self, name: str) -> glossary.Entry:
        """The words for an input, a named value, or anything that `glossary.entry` knows.

        What an input does not say comes from its built-in quantity, if it has one. Otherwise its title is its name,
        and its meaning is empty.

        Raises:
            KeyError: If neither the rules nor the glossary have that name.

        Example:
            >>> from compliance.rulebook.loader import load
            >>> load("eu-813-2013").entry("rated_output").unit
            'kW'
        """
        if name in self.values:
            value = self.values[name]
            title = _in_each_language(value.written.title or name)
            return glossary.Entry(name, name, value.unit, title, _in_each_language(""), ())
        owner, _, part = name.partition(".")
        if owner not in self.inputs:
            return glossary.entry(name)

        written, field = self.inputs[owner][0], self.fields[owner]
        built_in = None if field.own else self.quantities[owner].name
        if part in field.parts:
            described = glossary.entry(f"{built_in}.{part}" if built_in else part)
            return replace(described, name=name, unit=field.parts[part].unit)
        if part:
            raise KeyError(name)

        if built_in is None:
            plain = glossary.Entry(name, name, field.unit, _in_each_language(name), _in_each_language(""), ())
        elif built_in == name:
            plain = glossary.entry(name)
        else:
            # The quantity's spellings stay with the quantity, and do not pass to a further instance of it.
            plain = replace(glossary.entry(built_in), name=name, spellings=())
        return replace(
            plain,
            title=_in_each_language(written.title) if written.title else plain.title,
            meaning=_in_each_language(written.meaning) if written.meaning else plain.meaning,
            spellings=(*written.aliases, *plain.spellings),
        )

    def reach(self, nodes: Iterable[Node]) -> Iterator[Node]:
        """Every node that these depend on, through the values that they name."""
        pending, seen = list(nodes)[::-1], set()
        while pending:
            for node in pending.pop().walk():
                yield node
                if node.op == "value" and node.data not in seen:
                    seen.add(node.data)
                    pending += self.values[node.data].nodes[::-1]

    def is_fact(self, node: Node) -> bool:
        """Whether this depends on no built-in or measured quantity. `given` asks only what is there."""
        return all(each.op != "quantity" for each in self.reach([node]))

    def values_in(self, nodes: Iterable[Node]) -> set[str]:
        return {node.data for node in self.reach(nodes) if node.op == "value"}

    def names_in(self, nodes: Iterable[Node]) -> list[str]:
        """The inputs and quantities that these depend on."""
        found = (
            node.data[0] if node.op == "quantity" else node.data for node in self.reach(nodes) if node.op in _NAMING
        )
        return list(dict.fromkeys(name.partition(".")[0] for name in found))

    @cached_property
    def names(self) -> list[str]:
        return self.names_in(node for requirement in self.requirements for node in requirement.nodes)


def _in_each_language(text: models.Translated) -> dict[str, str]:
    return {language: models.in_language(text, language) for language in glossary.LANGUAGES}


_NAMING = ("quantity", "cell", "given")
