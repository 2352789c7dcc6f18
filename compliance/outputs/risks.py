"""The risks of a series in words and tables, for the terminal, the report and the page alike."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import polars as pl

from compliance.core.language import Phrase, _, glossed, number, with_unit, worded
from compliance.core.rounding import round_down, round_up
from compliance.engine.risks import TARGET, Option, Risk, Spread
from compliance.engine.series import RISK
from compliance.outputs.rows import product_label
from compliance.outputs.terminal import Screen
from compliance.wording.decisions import RULE_WORDS

_CHANGES = {
    "none": Phrase("as measured"),
    "method": Phrase("a better method"),
    "mounting": Phrase("steadier mounting"),
    "units": Phrase("more units"),
    "all": Phrase("all of these"),
}


class Grid(NamedTuple):
    headings: list[str]
    rows: list[list[str]]


class ShownRisk(NamedTuple):
    """One series against one requirement. What it lacks is empty."""

    product: str
    requirement: str
    risk: Risk
    about_the_series: list[str]
    options: Grid | None
    about_the_target: list[str]
    about_the_declaration: list[str]
    changes: Grid | None


def percent(share: float) -> str:
    """A share with two significant digits towards its nearer end, which never looks like none or all.

    Example:
        >>> [percent(share) for share in (0.000687, 0.392535, 0.97725, 0.999999, 1e-9)]
        ['0.069 %', '39.3 %', '97.7 %', '> 99.99 %', '< 0.001 %']
    """
    if share < 1e-5:
        return f"< {number(0.001)} %"
    if share > 0.9999:
        return f"> {number(99.99)} %"
    nearest_end = 100 * min(share, 1 - share)
    return f"{number(100 * share, max(1, 1 - math.floor(math.log10(nearest_end))))} %"


def _places(spread: Spread) -> int:
    """The decimals that show a hundredth of u or so."""
    return min(9, max(2, 1 - math.floor(math.log10(spread.u or spread.deviation or 1))))


def _acceptance(option: Option, places: int, unit: str | None) -> str:
    """The values that are accepted, rounded inwards."""
    lower, upper = option.acceptance
    ends = []
    if lower > upper:
        return _("no value")
    if math.isfinite(lower):
        ends.append(f"≥ {number(round_up(lower, 10**places), places)}")
    if math.isfinite(upper):
        ends.append(f"≤ {number(round_down(upper, 10**places), places)}")
    return with_unit(", ".join(ends), unit) if ends else _("any value")


def _options(risk: Risk, places: int, unit: str | None) -> Grid:
    rows = []
    for position, option in enumerate(risk.options):
        name = _("for the target") if option.rule == TARGET else worded(RULE_WORDS[option.rule])
        _conforming, *shares = option.shares
        rows.append([f"{position + 1}. {name}", _acceptance(option, places, unit), *map(percent, shares)])
    return Grid(
        [_("decision rule"), _("values accepted"), _("share accepted"), _("consumer's risk"), _("producer's risk")],
        rows,
    )


def _about_the_series(risk: Risk, spread: Spread, unit: str | None) -> Iterator[str]:
    places = _places(spread)
    mean, deviation, u = (
        with_unit(number(each or 0.0, places), unit) for each in (spread.mean, spread.deviation, spread.u)
    )
    yield _(
        "The series has a mean of {mean} and a standard deviation of {deviation}. "
        "It is measured with u = {u} ({basis}).",
        mean=mean,
        deviation=deviation,
        u=u,
        basis=spread.basis or "–",
    )
    if spread.count:
        yield _(
            "It is known from {n} {n:unit|units} only, whose spread includes the repeatability of the measurement.",
            n=spread.count,
        )
    if risk.options:
        yield _("{share} of the production conforms.", share=percent(risk.options[0].shares.conforming))
        yield _("The first rule in the table is the one in force.")


def _about_the_target(option: Option | None, spread: Spread, unit: str | None) -> Iterator[str]:
    if option is None or option.rule != TARGET:
        return
    lower, upper = option.acceptance
    if not math.isfinite(lower) and not math.isfinite(upper):
        yield _("So few units do not conform that the target is met without any test.")
        return
    width = spread.upper - upper if spread.upper is not None else lower - (spread.lower or 0.0)
    if width > 0:
        places = _places(spread)
        width_as_text = with_unit(number(round_up(width, 10**places), places), unit)
        yield _("The target is met by guarded acceptance with a guard band of {width}.", width=width_as_text)
    else:
        yield _("The target is met without a guard band. Its acceptance limit lies beyond the limit itself.")


def _about_the_declaration(found: Mapping[str, Any]) -> Iterator[str]:
    figures = {"name": found["quantity"], "level": found["level"], "limit": found["limit"]}
    chances = {"chance": percent(found["chance"]), "at_limit": percent(found["chance_at_limit"])}
    if found["is_stated"]:
        yield _("`{name}` is stated as {level} dB.", **figures)
    else:
        yield _("By ISO 4871, the level to declare is `{name}` = {level} dB.", **figures)
    if found["level"] > found["limit"]:
        yield _("That is above the {limit} dB that the limit allows.", **figures)
    yield _(
        "An authority's test of three units verifies it with a chance of {chance}, and a declared {limit} dB with "
        "{at_limit}, for σ_M = {sigma:2} dB (unverified).",
        sigma=found["sigma_M"],
        **figures,
        **chances,
    )
    yield _(
        "That takes your mean as exact. The table also allows for its error, and for the bias of both laboratories."
    )


def _changes(found: Mapping[str, Any]) -> Grid:
    rows = []
    for each in found["changes"]:
        name = worded(_CHANGES[each["change"]])
        if each["change"] == "method":
            name += f" ({glossed(each['method'])})"
        figures = [number(each["sigma_R0"], 1), number(each["sigma_omc"], 1), str(each["units"])]
        level = f"{number(round_up(each['safe_level'], 10), 1)} dB"
        gain = f"{number(each['gain'], 1)} dB" if each["change"] != "none" else ""
        rows.append([name, *figures, level, gain, percent(each["chance_at_limit"])])
    last = _("chance for {limit} dB", limit=found["limit"])
    return Grid([_("measurement"), "σ_R0", "σ_omc", _("units"), _("level for 95 %"), _("gain"), last], rows)


def shown_risks(batches: Iterable[pl.DataFrame], names: Mapping[str, str], several_files: bool) -> Iterator[ShownRisk]:
    """The checks that apply. `names` has what people call each requirement."""
    for row in (row for rows in batches for row in rows.iter_rows(named=True)):
        risk: Risk = row[RISK]
        spread, declaration = risk.spread, risk.declaration
        if risk.status == "not_applicable":
            continue
        yield ShownRisk(
            product_label(row, several_files),
            names[row["requirement"]],
            risk,
            list(_about_the_series(risk, spread, row["unit"])) if spread else [],
            _options(risk, _places(spread), row["unit"]) if spread and risk.options else None,
            list(_about_the_target(risk.chosen, spread, row["unit"])) if spread else [],
            list(_about_the_declaration(declaration)) if declaration else [],
            _changes(declaration) if declaration else None,
        )


def how_to_read() -> list[str]:
    return [
        _(
            "The consumer's risk is the share of all units that are accepted but do not conform. The producer's risk "
            "is the share that conform but are not accepted (JCGM 106, 9.5)."
        ),
        _(
            "The process is taken to be stable. σ_R0 is mostly a laboratory's bias, which all its results share. So "
            "these figures are averages over laboratories, and those of one laboratory can be far from them."
        ),
    ]


def as_lines(screen: Screen, risks: Sequence[ShownRisk]) -> list[str]:
    lines = []
    for each in risks:
        lines += screen.paragraph(f"{each.product}: {each.requirement}")
        for part in (
            [*each.about_the_series, *filter(None, [each.risk.message])],
            each.options,
            [*each.about_the_target, *each.about_the_declaration],
            each.changes,
        ):
            if isinstance(part, Grid):
                lines += ["", *(f"  {line}" for line in screen.table(*part)), ""]
            elif part:
                lines += [line for text in part for line in screen.paragraph(text, "  ")]
        lines += [""] if lines[-1] else []
    if any(each.risk.spread for each in risks):
        lines += [line for text in how_to_read() for line in screen.paragraph(text)]
    return lines if risks else [_("no requirement applies")]
