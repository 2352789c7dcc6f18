"""Verdicts and reasons in words, in the current language."""

from collections.abc import Mapping

from compliance.core.language import Phrase, _

VERDICT_WORDS = {
    "pass": Phrase("pass"),
    "fail": Phrase("fail"),
    "indeterminate": Phrase("indeterminate"),
    "not_applicable": Phrase("not applicable"),
}
REASON_WORDS = {
    "conditional_pass": Phrase("conditional pass"),
    "conditional_fail": Phrase("conditional fail"),
    "missing_value": Phrase("missing value"),
    "missing_uncertainty": Phrase("missing uncertainty"),
    "invalid_value": Phrase("invalid value"),
    "no_limit": Phrase("no limit"),
    "more_tests_needed": Phrase("more tests needed"),
    "conflicting_data": Phrase("conflicting data"),
}
_WORDS = {**VERDICT_WORDS, **REASON_WORDS}


def word(key: str | None) -> str:
    """A verdict or a reason as people read it; nothing for None."""
    return _("{word}", word=_WORDS[key]) if key else ""


def closing_line(summary: Mapping[str, int]) -> str:
    """How many products have each verdict.

    >>> closing_line({"pass": 1, "fail": 0, "indeterminate": 0, "not_applicable": 0})
    '1 product: 1 pass, 0 fail, 0 indeterminate, 0 not applicable'
    """
    total = sum(summary.values())
    counts = ", ".join(f"{summary[verdict]:,} {words}" for verdict, words in VERDICT_WORDS.items())
    return f"{counted(total, 'product')}: {counts}"


def counted(count: int, noun: str) -> str:
    """A number with its English noun, as in "1 product" or "1,200 products"."""
    return f"1 {noun}" if count == 1 else f"{count:,} {noun}s"
