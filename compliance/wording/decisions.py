"""Decision rules in words."""

from compliance.core.language import Phrase, _, number
from compliance.rulebook.models import Decision

RULE_WORDS = {
    "guard_band": Phrase("guard band on both sides of the limit"),
    "guarded_acceptance": Phrase("guarded acceptance"),
    "guarded_rejection": Phrase("guarded rejection"),
    "simple": Phrase("simple acceptance, without a guard band"),
    "probability": Phrase("probability of conformity (ISO 14253-1)"),
}


def describe_decision(decision: Decision) -> str:
    """A decision rule in words, with what sets its guard band."""
    rule = _("{word}", word=RULE_WORDS[decision.rule])
    if decision.rule == "simple":
        return rule
    parts = [rule]
    if decision.width is not None:
        parts.append(f"w = {number(decision.width)}")
    elif decision.k is not None:
        parts.append(f"k = {number(decision.k)}")
    else:
        parts.append(f"{number(decision.confidence)} %")
        if decision.sided:
            parts.append(_("one-sided") if decision.sided == "one" else _("two-sided"))
    if decision.uncertainty == "standard":
        parts.append(_("u no less than the standard's"))
    return ", ".join(parts)
