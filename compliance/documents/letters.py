"""The letters to the bidders. Each is made from its own bidder's findings alone, so it can show no other's."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from compliance.core.errors import ComplianceError
from compliance.core.files import File
from compliance.documents import files
from compliance.engine.awarding import Lot
from compliance.outputs import pages
from compliance.outputs.award_report import ReportedBid, reported_bid
from compliance.outputs.clause import decision_rules
from compliance.outputs.demands import Demands
from compliance.outputs.files import check_format
from compliance.outputs.findings import Findings
from compliance.outputs.formats import DOCUMENT_FORMATS, convert
from compliance.outputs.letterhead import Letterhead

_PREFIX = "letter-"


class Letter(NamedTuple):
    bidder: str
    html: str


def letters(demands: Demands, lots: Sequence[Lot], findings: Findings, on: str, letterhead: Letterhead) -> list[Letter]:
    """A letter for each bidder, in the current language. It gives no rank, which would tell of the others."""
    by_bidder: dict[str, list[ReportedBid]] = {}
    for lot in lots:
        for bid in lot.bids:
            if bid.is_attributed:
                by_bidder.setdefault(bid.bidder, []).append(reported_bid(bid, lot, findings))
    shared = {"title": demands.rules.title, "decision_rules": decision_rules(demands), "on": on}
    sandbox = pages.environment({})
    made = []
    for bidder, bids in by_bidder.items():
        own = letterhead.referenced(on, [shared, bidder, bids])
        context = shared | {"bidder": bidder, "bids": bids, "letterhead": own, "logo": own.logo}
        made.append(Letter(bidder, pages.render(sandbox, "reports/letter.html", "letter", context)))
    return made


def letter_names(made: Sequence[Letter], format: str) -> list[str]:
    """The name of each letter's file."""
    stems = files.distinct_stems([letter.bidder for letter in made], fallback="bidder")
    return [f"{_PREFIX}{stem}.{format}" for stem in stems]


def write_letters(
    made: Sequence[Letter], folder: str | os.PathLike[str], format: str, inputs: Sequence[File]
) -> list[Path]:
    """Writes each letter under its bidder's name. The folder is made if need be."""
    check_format(format, DOCUMENT_FORMATS)
    try:
        Path(folder).mkdir(parents=True, exist_ok=True)
    except (OSError, ValueError) as error:
        cause = f"this folder cannot be made ({getattr(error, 'strerror', error)}). Choose another name."
        raise ComplianceError(cause, os.fspath(folder), code="cannot_write") from None
    paths = [Path(folder) / name for name in letter_names(made, format)]
    files.write_together(paths, (convert(letter.html, format) for letter in made), inputs)
    return paths


def earlier_letters(written: Sequence[Path]) -> list[Path]:
    """The other letters in the folder of these."""
    return sorted(set(written[0].parent.glob(f"{_PREFIX}*")) - set(written)) if written else []
