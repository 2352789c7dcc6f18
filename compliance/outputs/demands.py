"""A tender's requirements in the words that bidders read: each limit, and what a bid must show to pass it."""

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, cached_property
from typing import NamedTuple

from compliance.core.language import _, current_language, number, with_unit
from compliance.core.rounding import settle
from compliance.engine import thresholds
from compliance.engine.parts import Part, Subject, parts_of, subjects_in
from compliance.engine.thresholds import Circumstances, Threshold
from compliance.quantities import glossary
from compliance.rulebook.models import Decision, in_language
from compliance.rulebook.nodes import Junction
from compliance.rulebook.rules import Requirement, Rulebook
from compliance.wording.expressions import InWords
from compliance.wording.names import label


class Demand(NamedTuple):
    """One requirement, in the current language."""

    requirement: Requirement
    title: str  # its own, or else that of its quantity
    statement: str  # such as "α_w ≥ 0.8", with where it applies
    must_show: list[str]  # such as "α_w of 0.90 or more"; empty if there is no more to say than the statement


class Demands:
    """Words the requirements of one rulebook. What takes a run of the evaluator is worked out once."""

    def __init__(self, rules: Rulebook) -> None:
        self.rules = rules
        self._words = InWords(rules)
        self.uncertainties = cache(self._uncertainties)
        self.thresholds = cache(self._thresholds)

    def _uncertainties(self, subject: Subject, decision: Decision) -> thresholds.Uncertainties:
        return thresholds.uncertainties(self.rules, subject, decision)

    def _thresholds(self, part: Part, decision: Decision) -> list[Threshold] | None:
        return thresholds.thresholds(self.rules, part, decision)

    @cached_property
    def lots(self) -> Mapping[str | None, list[Requirement]]:
        """The requirements that hold for each lot. Rules without lots have the one lot None."""
        requirements = self.rules.requirements
        names: Sequence[str | None] = self.rules.lots or [None]
        return {lot: [each for each in requirements if not each.lots or lot in each.lots] for lot in names}

    def of(self, requirement: Requirement) -> Demand:
        subjects = self.subjects(requirement)
        quantities = list(dict.fromkeys(subject.name for subject in subjects))
        title = self.rules.translated(requirement.written.title)
        if not title and len(quantities) == 1:
            title = capitalised(self.title(quantities[0]))
        return Demand(requirement, title, self.statement(requirement), self.must_show(requirement))

    def subjects(self, requirement: Requirement) -> list[Subject]:
        return subjects_in(self.rules, list(requirement.terms.values()))

    def statement(self, requirement: Requirement) -> str:
        """What is required, and of which products."""
        if "require" not in requirement.terms:
            return _("tests verify {declared}", declared=self._words.line(requirement.terms["quantity"].text))
        parts = [self._words.line(requirement.terms["require"].text)]
        if requirement.when:
            parts.append(f"{_('where')} {self._words.line(requirement.when.text)}")
        parts += [f"{_('not where')} {self._words.line(clause.when.text)}" for clause in requirement.exempt]
        return "; ".join(parts)

    def must_show(self, requirement: Requirement) -> list[str]:
        """The values that pass, in one sentence for each part of the condition, or for each way of meeting it."""
        condition = requirement.terms.get("require")
        if condition is None:
            return []
        if isinstance(condition, Junction) and condition.op == "or":
            lines = self._alternatives(condition, requirement.decision)
        else:
            parts = parts_of(self.rules, condition, in_thirds=True)
            lines = [line for part in parts for line in self._passing_values(part, requirement.decision)]
        return lines or self._in_general(requirement)

    def _alternatives(self, choice: Junction, decision: Decision) -> list[str]:
        """Empty unless each is a limit on one value."""
        lines: list[str] = []
        for option in choice.parts:
            part, *further = parts_of(self.rules, option, in_thirds=True)
            if further or part.subject is None:
                return []
            first, *others = self._passing_values(part, decision)
            lines += [f"{_('or')} {first}" if lines else first, *others]
        return lines

    def _passing_values(self, part: Part, decision: Decision) -> list[str]:
        if part.subject is None:
            return []
        found = self.thresholds(part, decision)
        if found is None:
            return [_("{name} that meets its limit by at least its uncertainty", name=self.symbol(part.subject))]
        if not found:
            return [_("no value of {name} can pass this limit", name=self.symbol(part.subject))]
        first, *others = (self.threshold(part.subject, each) for each in found)
        return [first, *(f"{_('or')} {line}" for line in others), *_about_examples(found)]

    def _in_general(self, requirement: Requirement) -> list[str]:
        """For a limit that depends on the product."""
        is_measured = any(self.rules.quantities[each.name].u_sources for each in self.subjects(requirement))
        if not is_measured or requirement.decision.rule in ("simple", "guarded_rejection"):
            return []
        return [_("a value that meets the limit by at least its uncertainty")]

    def threshold(self, subject: Subject, found: Threshold) -> str:
        values = self.values(subject, found.least, found.most)
        circumstances = self._circumstances(found.circumstances)
        return f"{values} ({circumstances})" if circumstances else values

    def values(self, subject: Subject, least: float | None, most: float | None) -> str:
        """Such as "α_w of 0.90 or more". A rating is judged in tenths, but mostly stated in whole decibels."""
        text = _in_a_range(self.symbol(subject), self._amount(subject, least), self._amount(subject, most))
        ends = [(end, inward(end)) for end, inward in ((least, math.ceil), (most, math.floor)) if end is not None]
        if self.rules.quantities[subject.name].has_tenths and any(end != whole for end, whole in ends):
            return _(
                "{text} (in whole decibels: {whole})", text=text, whole="–".join(str(whole) for _end, whole in ends)
            )
        return text

    def _amount(self, subject: Subject, value: float | None) -> str:
        """A coefficient keeps both its decimals."""
        if value is None:
            return ""
        quantity = self.rules.quantities[subject.name]
        is_coefficient = quantity.places == 2 and settle(value * 100) % 1 == 0
        return with_unit(number(value, 2 if is_coefficient else None), quantity.field.unit)

    def _circumstances(self, ways: Sequence[Circumstances]) -> str:
        """Such as "ISO 3744, ISO 3747 grade 2; σ_omc = 0.5 dB". Ways that state other columns are set apart."""
        by_columns: dict[tuple[str, ...], list[Circumstances]] = {}
        for way in filter(None, ways):
            by_columns.setdefault(tuple(way), []).append(way)
        alternatives = []
        for columns, alike in by_columns.items():
            stated = (self._stated(column, [way[column] for way in alike]) for column in columns)
            alternatives.append("; ".join(stated))
        return f"; {_('or')} ".join(alternatives)

    def _stated(self, column: str, values: Sequence[str | float]) -> str:
        if isinstance(values[0], str):
            return ", ".join(self.choice_titles(column, map(str, values)))
        entry = self.rules.entry(column)
        return f"{entry.symbol} = {with_unit(number(values[0]), entry.unit)}"

    def choice_titles(self, column: str, choices: Iterable[str]) -> list[str]:
        """What people are shown of an attribute's choices. A method stands for its variants where all are there."""
        owner, _dot, key = column.partition(".")
        listed = list(dict.fromkeys(choices))
        variants = self.rules.fields[owner].parts[key].variants
        implied = {variant for choice in listed for variant in variants.get(choice, ())}
        titles = (glossary.entry(f"{key}.{choice}").title for choice in listed if choice not in implied)
        return [in_language(dict(title), current_language()) for title in titles]

    def symbol(self, subject: Subject) -> str:
        symbol = label(self.rules, subject.name)
        return symbol if subject.band is None else f"{symbol} ({subject.band} Hz)"

    def title(self, name: str) -> str:
        return in_language(dict(self.rules.entry(name).title), current_language())

    def meaning(self, name: str) -> str:
        return in_language(dict(self.rules.entry(name).meaning), current_language())

    def standards(self, subject: Subject) -> str:
        """The standards by which a value is measured and rated. Empty for a rule file's own quantity."""
        return ", ".join(self.rules.quantities[subject.name].standards)

    def beside_the_value(self, subject: Subject, decision: Decision, with_choices: bool = False) -> str:
        """What a bid must state for a value to have an uncertainty. Empty if the value alone will do."""
        ways = self.uncertainties(subject, decision).ways
        alternatives = []
        for columns in dict.fromkeys(tuple(way) for way in ways if way):
            named = (self._column_in_words(column, ways if with_choices else ()) for column in columns)
            alternatives.append(f" {_('and')} ".join(named))
        return f"; {_('or')} ".join(alternatives)

    def _column_in_words(self, column: str, ways: Sequence[Circumstances]) -> str:
        """Its title, with the choices that it has in these ways, or else with its symbol."""
        choices = [str(way[column]) for way in ways if isinstance(way.get(column), str)]
        detail = ", ".join(self.choice_titles(column, choices)) if choices else self.own_symbol(column)
        return f"{self.title(column)} ({detail})" if detail else self.title(column)

    def own_symbol(self, name: str) -> str:
        """The symbol of a quantity or an attribute. Empty for one such as `method`, which has only its name."""
        symbol = self.rules.entry(name).symbol
        return "" if symbol.isalpha() and symbol.islower() and len(symbol) > 1 else symbol


def _in_a_range(name: str, least: str, most: str) -> str:
    if least and most:
        return _("{name} from {least} to {most}", name=name, least=least, most=most)
    if least:
        return _("{name} of {least} or more", name=name, least=least)
    return _("{name} of {most} or less", name=name, most=most) if most else _("any value of {name}", name=name)


def _about_examples(found: Sequence[Threshold]) -> list[str]:
    stated = [value for each in found for way in each.circumstances for value in way.values()]
    if not any(isinstance(value, float) for value in stated):
        return []
    return [_("the figures in brackets are examples: larger ones, or a less accurate method, need a better value")]


def capitalised(text: str) -> str:
    """For the start of a sentence. A symbol such as α_w or u keeps its case."""
    first_word = text.partition(" ")[0]
    return text if "_" in first_word or text[1:3] == " =" else text[:1].upper() + text[1:]
