"""What the search finds."""

from dataclasses import dataclass, field
from typing import Literal

from compliance.extraction.boxes import Box
from compliance.extraction.numbers import Bound

Status = Literal["read", "partly_read", "scan", "unreadable"]


@dataclass(eq=False)
class Candidate:
    """A figure, or a fact beside the figures, that a person has yet to confirm."""

    quantity: str | None  # None for a level that is said to be neither power nor pressure
    value: float | str
    unit: str | None
    page: int
    box: Box  # in which it stands
    snippet: str
    position: int = 0  # within its box
    product: str | None = None
    bound: Bound | None = None
    upper: float | None = None  # of a range, whose lower end is `value`
    distance: float | None = None
    qualifier: str | None = None
    is_unclear: bool = False  # it belongs to one of several products, so the document's own name does not serve
    is_in_a_list: bool = False  # its table gives it to one of several products
    left: float = 0.0  # where its label starts
    language: str | None = None
    passage: str = ""  # the words that lead up to it
    further_pages: list[int] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Findings:
    """What one file gave. Each warning is without the file's name."""

    file: str
    status: Status
    page_count: int | None
    figures: list[Candidate]
    facts: list[Candidate]
    warnings: list[str]

    @property
    def is_unread(self) -> bool:
        return self.status in ("scan", "unreadable")
