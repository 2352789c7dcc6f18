"""An award as records, as a table, and as the lines of a terminal."""

from collections.abc import Mapping, Sequence
from typing import Any

import polars as pl

from compliance.core.language import _, current_language, locale_of
from compliance.engine.awarding import Lot, label
from compliance.engine.offers import Bid
from compliance.outputs.findings import Finding, Findings
from compliance.outputs.records import Record
from compliance.outputs.terminal import Screen
from compliance.outputs.words import counted, word

_BIDS_ON_A_TERMINAL = 50  # of one lot
_NAMED = 5  # bids in one sentence
_TYPES = {"score": pl.Float64, "rank": pl.Int64, "open": pl.Boolean, "price": pl.Float64}
COLUMNS = ("lot", "id", "name", "bidder", "verdict", "score", "rank", "open", "price", "currency", "report", "file")


def lot_record(lot: Lot, kept: Mapping[int, Record]) -> Record:
    """A lot as the JSON has it. `kept` has the kept columns of each bid, by its number."""
    open_numbers = {bid.number for bid in lot.open}
    records = []
    for bid in lot.bids:
        record = {
            **{"id": bid.id, "name": bid.name, "bidder": bid.bidder, "verdict": bid.verdict},
            **{"score": bid.score, "rank": lot.ranks.get(bid.number), "open": bid.number in open_numbers},
            **{"price": bid.price, "currency": bid.currency, "report": bid.report, "file": bid.file},
        }
        records.append(record | kept[bid.number])
    return {
        "lot": lot.name,
        "best": [bid.id for bid in lot.best],
        "open": [bid.id for bid in lot.open],
        "bids": records,
        "message": " ".join(outcome_of(lot)),
    }


def table(lots: Sequence[Record], kept: Sequence[str]) -> pl.DataFrame:
    """A row for each bid of these records. A kept column gives way to one of the table's own."""
    headings = {name: f"input {name}" if name in (*COLUMNS, "message") else name for name in kept}
    rows = []
    for lot in lots:
        for bid in lot["bids"]:
            row: dict[str, Any] = {"lot": lot["lot"]} | {key: bid[key] for key in COLUMNS[1:]}
            row["message"] = _messages(bid["checks"])
            rows.append(row | {heading: bid["kept"][name] for name, heading in headings.items()})
    schema = {name: _TYPES.get(name, pl.String) for name in (*COLUMNS, "message", *headings.values())}
    return pl.DataFrame(rows, schema=schema)


def _messages(checks: Sequence[Record]) -> str | None:
    telling = [check for check in checks if check["verdict"] != "not_applicable" and check["message"]]
    return " | ".join(f"{check['requirement']}: {check['message']}" for check in telling) or None


def lot_title(lot: Lot) -> str:
    return _("Bids without a known lot") if lot.is_unknown else lot.name or _("All bids")


def outcome_of(lot: Lot) -> list[str]:
    """What the buyer can do with a lot, in a few sentences."""
    if lot.is_unknown:
        undecided = _("It must be known which lot these are for: {bids}.", bids=_named(lot.open))
        return [undecided if lot.open else _("These bids fail whatever their lot.")]
    sentences = [_best(lot)]
    if lot.is_open:
        sentences.append(_("The award is still open."))
    if lot.open:
        sentences.append(_("Indeterminate, and could win if shown to pass: {bids}.", bids=_named(lot.open)))
    if lot.awaits_others:
        sentences.append(_("A bid without a known lot may belong here."))
    if lot.unscored:
        sentences.append(_("Passing, and possibly better, but without a rank: {bids}.", bids=_named(lot.unscored)))
    return sentences


def _best(lot: Lot) -> str:
    if not lot.bids:
        return _("There is no bid.")
    if lot.currencies:
        listed = ", ".join(currency or _("none stated") for currency in lot.currencies)
        return _("No bid is ranked, since the prices are in different currencies or terms: {listed}.", listed=listed)
    if not lot.best:
        return _("No bid can be ranked.") if lot.unscored else _("No bid passes.")
    return _name_the_best(lot)


def _name_the_best(lot: Lot) -> str:
    if len(lot.best) > 1:
        return _("There is a tie for the best bid: {bids}.", bids=_named(lot.best))
    if lot.is_open or lot.unscored:
        return _("The best bid so far is {bid}.", bid=label(lot.best[0]))
    return _("The best bid is {bid}.", bid=label(lot.best[0]))


def _named(bids: Sequence[Bid]) -> str:
    names = ", ".join(map(label, bids[:_NAMED]))
    return _("{names} and {count} more", names=names, count=len(bids) - _NAMED) if len(bids) > _NAMED else names


def money(value: float | None, currency: str | None = None) -> str:
    """An amount with its thousands grouped, and with two to four decimals."""
    if value is None:
        return ""
    from babel.numbers import format_decimal

    text = format_decimal(value, "#,##0.00##", locale=locale_of(current_language()))
    return f"{text} {currency}" if currency else text


def as_lines(
    screen: Screen,
    lots: Sequence[Lot],
    findings: Findings,
    citations: Mapping[int, list[str]],
    has_scores: bool,
    everything: bool,
) -> list[str]:
    """For each lot its outcome and its bids, with what is wrong below each. `citations` are by the bid's number."""
    lines = []
    for lot in lots:
        shown = lot.bids if everything else lot.bids[:_BIDS_ON_A_TERMINAL]
        rows = [
            (
                lot.ranks.get(bid.number),
                bid.bidder,
                bid.name,
                word(bid.verdict),
                money(bid.price, bid.currency),
                money(bid.score) if has_scores else "",
            )
            for bid in shown
        ]
        below = [[line for each in findings.of(bid, lot) for line in _finding_lines(each)] for bid in shown]
        for bid, own in zip(shown, below, strict=True):
            own += citations.get(bid.number, [])
        lines += ["", *screen.paragraph(f"{lot_title(lot)}: {' '.join(outcome_of(lot))}")]
        lines += screen.table(("rank", "bidder", "product", "verdict", "price", "score"), rows, below)
        if len(shown) < len(lot.bids):
            lines.append(f"The first {len(shown)} of {len(lot.bids):,} bids. For all, add --all or -o FILE.")
    return [*lines, "", closing_line(lots)]


def _finding_lines(finding: Finding) -> list[str]:
    if finding.verdict == "pass" and not finding.quoted:
        return []
    lines = [" ".join(filter(None, (finding.text, finding.quoted)))]
    return [*lines, f"Needed: {finding.needed}."] if finding.needed else lines


def closing_line(lots: Sequence[Lot]) -> str:
    """How many lots can be awarded."""
    real = [lot for lot in lots if not lot.is_unknown]
    ready = sum(lot.is_decided for lot in real)
    still_open = sum(lot.is_open for lot in real)
    without = len(real) - ready - still_open
    return f"{counted(len(real), 'lot')}: {ready} decided, {still_open} open, {without} without a best bid"
