"""The documents of a tender as HTML: its clause, and the evaluation report that the buyer files."""

from collections.abc import Mapping, Sequence
from pathlib import PurePath
from typing import Any, NamedTuple

from compliance.core.verdicts import Verdict
from compliance.engine.awarding import Lot
from compliance.engine.offers import Bid
from compliance.inputs.questions import Question
from compliance.outputs import clause
from compliance.outputs.awards import lot_title, money, outcome_of
from compliance.outputs.demands import Demand, Demands
from compliance.outputs.findings import Finding, Findings
from compliance.outputs.letterhead import Letterhead
from compliance.outputs.reports import page

Kept = Mapping[int, dict[str, str]]  # the kept cells of each bid, by its number


class ReportedBid(NamedTuple):
    """What a document says of one bid. It holds nothing of any other."""

    name: str
    bidder: str
    lot: str | None
    verdict: Verdict
    price: str
    report: str | None
    findings: list[Finding]

    @property
    def has_note(self) -> bool:
        """Whether it passes with something to know about it."""
        return self.verdict == "pass" and any(each.verdict == "pass" and each.quoted for each in self.findings)


class RankedBid(NamedTuple):
    """A bid with what only the report may show."""

    bid: ReportedBid
    rank: int | None
    score: str
    source: str  # its file and its place there
    kept: dict[str, str]


class ReportedLot(NamedTuple):
    title: str
    is_beyond_doubt: bool
    outcome: list[str]
    demands: list[Demand]
    bids: list[RankedBid]


def reported_bid(bid: Bid, lot: Lot, findings: Findings) -> ReportedBid:
    price = money(bid.price, bid.currency)
    return ReportedBid(bid.name, bid.bidder, lot.name, bid.verdict, price, bid.report, findings.of(bid, lot))


def reported_lot(demands: Demands, lot: Lot, findings: Findings, kept: Kept) -> ReportedLot:
    requirements = [] if lot.is_unknown else demands.lots.get(lot.name, demands.rules.requirements)
    bids = []
    for bid in lot.bids:
        source = f"{PurePath(bid.file).name}, {bid.place.removeprefix(f'{bid.file}, ')}"
        bids.append(
            RankedBid(
                reported_bid(bid, lot, findings),
                lot.ranks.get(bid.number),
                money(bid.score),
                source,
                kept.get(bid.number, {}),
            )
        )
    is_beyond_doubt = lot.is_decided and not lot.unscored
    return ReportedLot(lot_title(lot), is_beyond_doubt, outcome_of(lot), list(map(demands.of, requirements)), bids)


def award_report(
    demands: Demands,
    lots: Sequence[Lot],
    findings: Findings,
    about: Mapping[str, Any],
    questions: Sequence[Question],
    letterhead: Letterhead,
    kept: Kept,
) -> str:
    return page(
        "award",
        about,
        letterhead,
        lots=[reported_lot(demands, lot, findings, kept) for lot in lots],
        decision_rules=clause.decision_rules(demands),
        ranking=clause.how_bids_are_ranked(demands.rules),
        has_scores=clause.score_in_words(demands.rules) is not None,
        questions=questions,
    )


def clause_page(demands: Demands, about: Mapping[str, Any]) -> str:
    return page("clause", about, None, clause=clause.clause(demands))
