"""The words for the sheets, headings and keys of a result's workbook, in the current language."""

from collections import Counter
from collections.abc import Iterator, Mapping

from compliance.core.language import Phrase, capitalised, current_language, glossed, worded
from compliance.outputs.words import REASON_WORDS, VERDICT_WORDS
from compliance.quantities import reverberation
from compliance.quantities.registry import QUANTITIES
from compliance.wording.interlab import TESTS
from compliance.wording.names import budget_input_in_words

_FLAGS = {"outlier": Phrase("outlier"), "straggler": Phrase("straggler")}
_LABELS = {"not classified": Phrase("not classified")}
_SIDES = {"one": Phrase("one-sided"), "two": Phrase("two-sided")}
_BY_HEADING: dict[str, Mapping[str, str]] = {
    "verdict": VERDICT_WORDS,
    "reason": REASON_WORDS,
    "label": _LABELS,
    "test": TESTS,
    "sided": _SIDES,
    **dict.fromkeys(("flag", "h_flag", "k_flag"), _FLAGS),
}
_ITEMS = {
    "format": Phrase("format of the result"),
    "verdict": Phrase("Verdict"),
    "summary": Phrase("Summary"),
    "rules": Phrase("rules"),
    "id": Phrase("identifier"),
    "title": Phrase("title"),
    "name": Phrase("file"),
    "sha256": "SHA-256",
    "included": Phrase("included"),
    "decisions": Phrase("Decision rule"),
    "version": Phrase("version of the program"),
    "on": Phrase("Date of issue"),
    "data": Phrase("data"),
    "assumptions": Phrase("assumption"),
    "warnings": Phrase("warning"),
    "questions": Phrase("question"),
    "coverage": Phrase("coverage"),
    "confidence": Phrase("Confidence"),
    "sided": Phrase("sides"),
    "decided": Phrase("every lot is decided"),
    "rank": Phrase("ranked by"),
    "quantity": Phrase("Quantity"),
    "method": Phrase("Method of measurement"),
    "sigma_omc": "σ_omc",
    "target": Phrase("target for the consumer's risk"),
    "notes": Phrase("Note"),
    "limits": Phrase("source of r and R"),
    "excluded": Phrase("Excluded by the user"),
    "lab": Phrase("Laboratory"),
    "labs": Phrase("Laboratory"),
    "level": Phrase("Level"),
    "levels": Phrase("by level"),
    "reason": Phrase("Reason"),
    "message": Phrase("Finding"),
    "self_check": Phrase("check of the study itself"),
    "verification": Phrase("verification of a laboratory"),
    "comparison": Phrase("comparison of two laboratories"),
    "comparisons": Phrase("number of differences"),
    "allowed": Phrase("allowed"),
    "exceeded": Phrase("Exceeded"),
    "share": Phrase("share"),
    "difference": Phrase("Difference"),
    "critical_difference": Phrase("Critical difference"),
    "s_limit": "m·r",
    "s_exceeded": "s > m·r",
    **VERDICT_WORDS,
}
_HEADINGS = {
    **_ITEMS,
    "name": Phrase("Product"),
    "file": Phrase("file"),
    "requirement": Phrase("Requirement"),
    "value": Phrase("Value"),
    "unit": Phrase("Unit"),
    "lower": Phrase("lower limit"),
    "upper": Phrase("upper limit"),
    "margin": Phrase("margin"),
    "probability": Phrase("probability of conformity"),
    "basis": Phrase("Basis"),
    "note": Phrase("Note"),
    "label": Phrase("class"),
    "text": Phrase("Result"),
    "input": Phrase("Input"),
    "dof": Phrase("degrees of freedom"),
    "sensitivity": Phrase("Sensitivity"),
    "contribution": Phrase("Contribution"),
    "lot": Phrase("lot"),
    "bidder": Phrase("Bidder"),
    "score": Phrase("Score"),
    "rank": Phrase("Rank"),
    "open": Phrase("could still win"),
    "price": Phrase("Price"),
    "currency": Phrase("currency"),
    "report": Phrase("Test report"),
    "outcome": Phrase("Outcome"),
    "mean": Phrase("Mean"),
    "r_tabulated": "r (ISO 140-2)",
    "R_tabulated": "R (ISO 140-2)",
    "design_met": Phrase("design conditions met"),
    "h_flag": Phrase("finding on h"),
    "k_flag": Phrase("finding on k"),
    "flag": Phrase("Finding"),
    "test": Phrase("Test"),
    "statistic": Phrase("Statistic"),
    "item": Phrase("item"),
    "conforming": Phrase("conforming"),
    "accepted": Phrase("share accepted"),
    "consumer_risk": Phrase("consumer's risk"),
    "producer_risk": Phrase("producer's risk"),
    "acceptance_limit": Phrase("acceptance limit"),
    "sigma_p": "σ_p",
    "declared": Phrase("level to declare"),
    "chance": Phrase("chance of verification"),
}
# None may be translated as the English name of a sheet, since the names in a workbook must differ.
_SHEETS = {
    "Risks": Phrase("Risks"),
    "Checks": Phrase("Checks"),
    "Products": Phrase("Products"),
    "Ratings": Phrase("Results"),
    "Budget": Phrase("Uncertainty budget"),
    "Bids": Phrase("All bids"),
    "Lots": Phrase("Outcome by lot"),
    "Precision": Phrase("Precision of the method"),
    "Laboratories": Phrase("Laboratories"),
    "Flags": Phrase("Stragglers and outliers"),
    "About": Phrase("About this result"),
}
_LONGEST_SHEET_NAME = 31
_NAMING_THE_RULES = ("rank", "quantity", "method")


def sheet_name(name: str) -> str:
    translated = worded(_SHEETS[name])[:_LONGEST_SHEET_NAME]
    is_taken = translated.casefold() in map(str.casefold, _SHEETS)  # as where a catalogue lacks it
    return f"{translated} ({current_language()})" if is_taken else translated


def heading(key: str) -> str:
    """A symbol, such as u, stays as it is."""
    words = _HEADINGS.get(key, key)
    return worded(capitalised(words)) if isinstance(words, Phrase) else words


def keys_under(heading: str) -> dict[str, str]:
    """The keys that may stand under one of a result's headings, each with its words."""
    if heading == "input":
        return {name: budget_input_in_words(name) for name in reverberation.BUDGET_INPUTS}
    if heading == "quantity":
        bands = [f"{name}.{band}" for name, each in QUANTITIES.items() for band in each.field.bands]
        return {name: glossed(name) for name in (*QUANTITIES, *bands)}
    return {key: worded(words) for key, words in _BY_HEADING.get(heading, {}).items()}


def distinct(names: Mapping[str, str]) -> dict[str, str]:
    """Requirements that share a name add their ids."""
    counts = Counter(names.values())
    return {key: name if counts[name] == 1 else f"{name} ({key})" for key, name in names.items()}


def about_rows(about: Mapping[str, object]) -> Iterator[tuple[str, object]]:
    """Each plain value within `about`, labelled with the keys that lead to it.

    >>> list(about_rows({"rules": {"id": "a"}, "warnings": ["x", "y"]}))
    [('rules id', 'a'), ('warnings', 'x'), ('warnings', 'y')]
    """
    return ((" ".join(keys), value) for keys, value in _flattened((), about))


def about_in_words(about: Mapping[str, object], requirements: Mapping[str, str]) -> Iterator[tuple[str, object]]:
    """As `about_rows`, for people. `requirements` has the name of each, by its id."""
    for keys, value in _flattened((), about):
        if keys[0] == "decisions":
            yield f"{heading('decisions')}: {requirements[keys[1]]}", value
        else:
            yield ": ".join(worded(_ITEMS.get(key, key)) for key in keys), _in_words(keys[-1], value)


def _in_words(key: str, value: object) -> object:
    if not isinstance(value, str):
        return value
    return glossed(value) if key in _NAMING_THE_RULES else keys_under(key).get(value, value)


def _flattened(keys: tuple[str, ...], value: object) -> Iterator[tuple[tuple[str, ...], object]]:
    if isinstance(value, Mapping):
        for key, item in value.items():
            yield from _flattened((*keys, key), item)
    elif isinstance(value, list):
        for item in value:
            yield from _flattened(keys, item)
    else:
        yield keys, value
