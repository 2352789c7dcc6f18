"""Which columns the table of a result has, and under which headings."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import polars as pl

from compliance.engine.bids import BIDDER
from compliance.engine.naming import FILE
from compliance.inputs.table import KEPT, NAME


@dataclass(frozen=True)
class TableLayout:
    """The result's own columns come first, then the kept ones, then those that tell the products apart."""

    columns: Sequence[str]
    keep: Sequence[str]  # the headings in the data that the user wants carried through
    has_names: bool
    several_files: bool
    has_bidders: bool = False
    has_citations: bool = False  # the kept column `source` says where confirmed figures stand

    @property
    def kept(self) -> dict[str, str]:
        """Each kept column and its heading, which gives way to a column of the result."""
        return {KEPT + name: f"input {name}" if name in self.columns else name for name in self.keep}

    def naming(self, taken: Collection[str] = ()) -> dict[str, str]:
        """The columns of names, files and bidders, where they tell something. They give way to those `taken`."""
        headings = {}
        if self.has_names:
            headings[NAME] = _free_heading("name", taken)
        if self.several_files:
            headings[FILE] = _free_heading("file", taken)
        if self.has_bidders and "bidder" not in taken:
            headings[BIDDER] = "bidder"
        return headings

    def table(self, rows: pl.DataFrame) -> pl.DataFrame:
        """The engine's rows as the user gets them."""
        further = self.kept | self.naming(taken=self.kept.values())
        return rows[[*self.columns, *further]].rename(further)


def _free_heading(heading: str, taken: Collection[str]) -> str:
    while heading in taken:
        heading = f"product {heading}"
    return heading
