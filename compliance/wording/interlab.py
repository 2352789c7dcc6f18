"""The sentences of a round robin: notes on its statistics, and the grounds of a verdict on a laboratory."""

from collections.abc import Iterable

from compliance.acoustics.bands import ALL_THIRDS
from compliance.core.language import Phrase, _, current_style, glossed, worded
from compliance.quantities.registry import QUANTITIES

# What the data of one level are too few for.


def one_laboratory() -> str:
    return _("one laboratory gives no s_L, s_R or R")


def single_results() -> str:
    return _("single results give no s_r, s_L or r, and no Mandel's k or Cochran's test")


def no_test_of_scatter() -> str:
    return _("Mandel's k and Cochran's test need two laboratories with replicates, not all identical")


def no_test_of_means() -> str:
    return _("Mandel's h and Grubbs' test need three laboratories whose means differ")


# Where the r and R come from that laboratories are judged by.


def stated_limits() -> str:
    return _("as stated")


def limits_of_the_study() -> str:
    return _("the study's own")


def laboratory_limits_assumed(quantity: str | None) -> str:
    what = _("ISO 140-2's r and R for laboratories hold for the field quantity `{name}`", name=quantity)
    return _("assumed: {what}", what=what)


# What a laboratory lacks for a pass.


def missing_results(levels: Iterable[str]) -> str:
    return _("results are missing at {levels}", levels=_listed(levels))


def missing_bands(bands: Iterable[str]) -> str:
    return _("ISO 140-2 needs the 16 bands from 100 to 3150 Hz: {levels} missing", levels=", ".join(bands))


def no_study() -> str:
    return _("there is no study to compare with")


def no_study_at(levels: Iterable[str]) -> str:
    return _("the study has no results to compare with at {levels}", levels=_listed(levels))


def missing_limits(levels: Iterable[str]) -> str:
    return _("r and R are not known at {levels}: state them", levels=_listed(levels))


def too_few_labs(levels: Iterable[str]) -> str:
    return _("ISO 140-2 needs 8 other laboratories with 5 results each: too few at {levels}", levels=_listed(levels))


def no_factor_m() -> str:
    return _("the factor m is given for 5 to 14 tests only")


# The grounds of a verdict.


def too_much_scatter(levels: Iterable[str]) -> str:
    return _("the scatter exceeds m·r at {levels}", levels=_listed(levels))


def exceedances(exceeded: int, levels: int, allowed: int) -> str:
    return _(
        "the critical difference is exceeded at {exceeded} of {levels} {levels:level|levels}; {allowed} allowed",
        exceeded=exceeded,
        levels=levels,
        allowed=allowed,
    )


def one_band_decides_nothing() -> str:
    return _("the critical difference is exceeded in one band, which decides nothing with fewer than 16")


def only_one_level(level: str) -> str:
    return _("only {level} is compared, not the spectrum", level=_listed([level]))


def pass_needs_exclusions(why: str) -> str:
    return _("there is no pass without the exclusions: {why}", why=why)


# Warnings.


def exclusion_without_effect(lab: str) -> str:
    return _("laboratory {lab} is judged on all its results: excluding it has no effect", lab=lab)


def method_not_named() -> str:
    return _("this result cannot replace a method's own σ_R0 until it names its method: add --method")


# The names of tests and levels, for reports.

TESTS = {
    "Cochran": Phrase("Cochran's test"),
    "Grubbs low": Phrase("Grubbs' test, lowest mean"),
    "Grubbs high": Phrase("Grubbs' test, highest mean"),
    "Grubbs double low": Phrase("Grubbs' test, two lowest means"),
    "Grubbs double high": Phrase("Grubbs' test, two highest means"),
    "Mandel h": Phrase("Mandel's h"),
    "Mandel k": Phrase("Mandel's k"),
}


def _listed(levels: Iterable[str]) -> str:
    return ", ".join(map(level_in_words, levels) if current_style().is_glossed else levels)


def name_of_test(test: str) -> str:
    return worded(TESTS.get(test, test))


def level_in_words(level: str) -> str:
    """A band with its unit, or a quantity by its symbol. Any other name is the user's own."""
    if level.isdigit() and int(level) in ALL_THIRDS:
        return f"{level} Hz"
    if level == "all":
        return _("all")
    return glossed(level) if level in QUANTITIES else level
