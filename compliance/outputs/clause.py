"""The clause for the tender documents: the limits, the test standards, the decision rule and the evidence."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from compliance.core.language import Phrase, _
from compliance.engine.parts import Subject
from compliance.outputs.demands import Demand, Demands, capitalised
from compliance.quantities import bids
from compliance.rulebook.models import Decision
from compliance.rulebook.rules import Requirement, Rulebook
from compliance.wording.decisions import describe_decision
from compliance.wording.expressions import InWords

_WITH_A_ZONE_OF_DOUBT = Phrase(
    "Every measurement has an uncertainty. A bid passes if it meets the limit even with that uncertainty counted "
    "against it. It fails if it misses the limit even with the uncertainty counted in its favour. Otherwise it is "
    "indeterminate, and the bidder may be asked for further evidence."
)
_RULES_IN_PLAIN_WORDS = {
    "guard_band": _WITH_A_ZONE_OF_DOUBT,
    "probability": _WITH_A_ZONE_OF_DOUBT,
    "guarded_acceptance": Phrase(
        "Every measurement has an uncertainty. A bid passes if it meets the limit even with that uncertainty counted "
        "against it. Otherwise it fails."
    ),
    "guarded_rejection": Phrase(
        "Every measurement has an uncertainty. A bid fails if it misses the limit even with that uncertainty counted "
        "in its favour. Otherwise it passes."
    ),
    "simple": Phrase("A bid passes if the value that it states meets the limit. Otherwise it fails."),
}


class Section(NamedTuple):
    heading: str
    paragraphs: list[str]


class Clause(NamedTuple):
    """The limits of each lot, and the sections that follow them."""

    limits: dict[str | None, list[Demand]]
    sections: list[Section]


def clause(demands: Demands) -> Clause:
    """The clause in the current language."""
    sections = [
        Section(_("Test standards"), list(dict.fromkeys(_test_standards(demands)))),
        Section(_("Decision rule"), decision_rules(demands)),
        Section(_("Evidence to enclose"), list(_evidence(demands))),
        Section(_("Award"), [how_bids_are_ranked(demands.rules)]),
    ]
    limits = {lot: list(map(demands.of, requirements)) for lot, requirements in demands.lots.items()}
    return Clause(limits, [section for section in sections if section.paragraphs])


def _subjects(demands: Demands) -> Iterator[tuple[Subject, Decision]]:
    for requirement in demands.rules.requirements:
        for subject in demands.subjects(requirement):
            yield subject, requirement.decision


def _test_standards(demands: Demands) -> Iterator[str]:
    for subject, _decision in _subjects(demands):
        if standards := demands.standards(subject):
            yield _(
                "{symbol} ({title}) is determined by {standards}.",
                symbol=demands.symbol(Subject(subject.name)),
                title=demands.title(subject.name),
                standards=standards,
            )


def decision_rules(demands: Demands) -> list[str]:
    """How uncertainty enters the verdicts: in plain words, and then in those that a laboratory uses."""
    rules = demands.rules
    measured = [
        (subject, decision) for subject, decision in _subjects(demands) if rules.quantities[subject.name].u_sources
    ]
    paragraphs = []
    for decision in dict.fromkeys(decision for _subject, decision in measured):
        subjects = [subject for subject, own in measured if own == decision]
        paragraphs.append(_decision_rule(demands, decision, subjects, is_the_only_one=len(subjects) == len(measured)))
    if len(measured) < len(list(_subjects(demands))) or not measured:
        paragraphs.append(_("Declared values and facts are compared with their limits as they stand."))
    paragraphs.append(_("A bid that lacks a value, or whose figures cannot be used, is indeterminate."))
    return [*paragraphs, *_assumptions(demands)]


def _assumptions(demands: Demands) -> Iterator[str]:
    for name, value in demands.rules.written.settings.items():
        title = demands.title(name) if name in demands.rules.bid_fields else name
        yield _("Where a bid does not state it, this is assumed: {name} = {value}.", name=title, value=value)


def _decision_rule(demands: Demands, decision: Decision, subjects: list[Subject], is_the_only_one: bool) -> str:
    sentences = [_("{word}", word=_RULES_IN_PLAIN_WORDS[decision.rule])]
    if not is_the_only_one:
        sentences.insert(0, ", ".join(dict.fromkeys(map(demands.symbol, subjects))) + ":")
    if decision.uncertainty == "standard" and decision.rule != "simple":
        sentences += _about_the_floor(demands, decision, subjects)
    standards = sorted(
        {demands.rules.quantities[each.name].coverage for each in subjects if each.name not in demands.rules.inputs}
    )
    sources = f" ({', '.join(standards)})" if standards and decision.rule != "simple" else ""
    sentences.append(_("In technical terms: {rule}.", rule=describe_decision(decision) + sources))
    return " ".join(sentences)


def _about_the_floor(demands: Demands, decision: Decision, subjects: list[Subject]) -> Iterator[str]:
    """What `uncertainty: standard` promises, and where a bid's own word counts all the same."""
    yield _(
        "The uncertainty is never taken as smaller than the standards give it. If a bid states a larger one, "
        "that counts."
    )
    ways = [demands.uncertainties(subject, decision) for subject in subjects]
    if any(column in demands.rules.quantities for each in ways for way in each.ways for column in way):
        yield _("An exception is an uncertainty K that a maker declares without a method, since it binds the maker.")
    if any(each.is_own for each in ways):
        yield _("Where the standards give no uncertainty, the bid must state its own.")


def _evidence(demands: Demands) -> Iterator[str]:
    yield _("The bid form, filled in, with one row for each product that is offered.")
    yield _("For each product, the complete test report, which names the product, the laboratory and the standard.")
    yield from beside_the_values(demands, demands.rules.requirements)


def beside_the_values(demands: Demands, requirements: Iterable[Requirement]) -> list[str]:
    """A sentence for each quantity whose value is not enough by itself."""
    sentences = []
    for requirement in requirements:
        for subject in demands.subjects(requirement):
            if beside := demands.beside_the_value(subject, requirement.decision):
                symbol = demands.symbol(Subject(subject.name))
                sentences.append(_("With {symbol}, state also: {what}.", symbol=symbol, what=beside))
    return list(dict.fromkeys(sentences))


def score_in_words(rules: Rulebook) -> str | None:
    """The expression that ranks the bids. None if it is the price alone."""
    rank = rules.as_a_tender.rank
    return None if rank is None or rank.text == bids.PRICE else InWords(rules.as_a_tender).line(rank.text)


def how_bids_are_ranked(rules: Rulebook) -> str:
    if score := score_in_words(rules):
        return _("Among the bids that pass, the one with the lowest score wins. The score is {score}.", score=score)
    return _("Among the bids that pass, the one with the lowest price wins.")


def demand_as_a_line(demand: Demand) -> str:
    """The title and the statement of a requirement."""
    return f"{demand.title}: {demand.statement}" if demand.title else capitalised(demand.statement)


def must_show_in_lines(demand: Demand) -> list[str]:
    """What a bid must show, after the words that say so."""
    if not demand.must_show:
        return []
    first, *further = demand.must_show
    return [f"{_('To pass, a bid must show:')} {first}", *further]
