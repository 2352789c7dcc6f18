"""What a result quotes from its rule file: a value's case, a clause's reason, and what is unverified."""

from collections.abc import Callable
from functools import partial

import polars as pl

from compliance.core.language import _, current_style, glossed, glossed_choice, glossed_prose, number, with_unit
from compliance.core.remarks import SILENCE, Remarks, assumption, chosen_case, group, note, step
from compliance.rulebook.nodes import TRUE, Constant
from compliance.rulebook.rules import Case, Clause, Rulebook, Value
from compliance.wording.expressions import InWords


def unverified(rules: Rulebook, what: str | None) -> Remarks:
    return note("unverified: {what}", what=quoted(rules.translated(what))) if what else SILENCE


def quoted(text: str) -> str:
    """The wording of a remark that is a rule file's own text, which may hold braces and must not be filled in."""
    return glossed_prose(text)


def about_clause(rules: Rulebook, clause: Clause, remark: Callable[..., Remarks], when: pl.Expr) -> Remarks:
    """A clause's reason with its source, as a remark of the kind that `remark` makes."""
    written = clause.written
    text = rules.translated(written.because)
    if written.source:
        text += f" ({rules.translated(written.source)})"
    return group(remark(quoted, text=text), unverified(rules, written.unverified), when=when)


def about_case(rules: Rulebook, value: Value, case: Case, result: pl.Expr) -> Remarks:
    """The step of the working that gives `result`, and whatever the case assumes or leaves unverified."""
    written = case.written
    return group(
        step(partial(_case_step, rules, value, case), result.is_not_null(), result=result),
        chosen_case(partial(case_in_words, rules, value, case), result.is_not_null())
        if _gives_a_number(value, case)
        else SILENCE,
        assumption("assumed: {what}", what=quoted(rules.translated(written.assumption)))
        if written.assumption
        else SILENCE,
        unverified(rules, written.unverified),
    )


def _gives_a_number(value: Value, case: Case) -> bool:
    """Whether this is one of the cases that a number depends on, such as a row of a table of limits."""
    return value.type == "number" and case.when != TRUE


def case_in_words(rules: Rulebook, value: Value, case: Case, with_source: bool = True) -> str:
    """Which products a case is for, as in "for rated heat output up to 6 kW (Annex II)"."""
    text = InWords(rules).case(case.when.text)
    return _with_its_source(text, rules, value, case) if with_source else text


def _case_step(rules: Rulebook, value: Value, case: Case, result: object) -> str:
    """A line such as `limit = 87 + P = 95 dB, the case P > 2 (Article 12)`."""
    shown = _shown(result, value.written.unit)
    if current_style().is_glossed and not isinstance(result, float):
        # A document says what was found, and of a yes or a no only what has a source to cite.
        if isinstance(result, bool) and not (value.written.source or case.written.source):
            return ""
        found = _("`{name}`: {value}", name=value.name, value=glossed_choice(value.name, shown))
        return _with_its_source(found, rules, value, case)
    formula = [] if isinstance(case.value, Constant) else [glossed(case.value.text)]
    text = " = ".join([glossed(value.name), *formula, shown])
    if case.when == TRUE:
        return _with_its_source(text, rules, value, case)
    if current_style().is_glossed:
        return f"{text}, {case_in_words(rules, value, case)}"
    return _with_its_source(text + _(", the case `{when}`", when=case.when.text), rules, value, case)


def _with_its_source(text: str, rules: Rulebook, value: Value, case: Case) -> str:
    sources = dict.fromkeys(rules.translated(each) for each in (value.written.source, case.written.source) if each)
    return f"{text} ({'; '.join(sources)})" if sources else text


def _shown(result: object, unit: str | None) -> str:
    if isinstance(result, float):
        return with_unit(number(result, at_most=4), unit)
    if isinstance(result, bool):
        return str(result).lower()
    return str(result)
