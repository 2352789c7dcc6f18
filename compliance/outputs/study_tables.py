"""A round robin's result as a table and as a workbook."""

from typing import Any, BinaryIO

import polars as pl

from compliance.engine.interlab.records import StudyRecord
from compliance.outputs import text
from compliance.outputs.result_book import ResultBook

_PRECISION = {
    "level": pl.String,
    "p": pl.Int64,
    "n": pl.Int64,
    **dict.fromkeys(("mean", "s_r", "s_L", "s_R", "r", "R", "r_tabulated", "R_tabulated"), pl.Float64),
    "design_met": pl.Boolean,
}
_LABORATORY = ("lab", "n", "mean", "s", "h", "h_flag", "k", "k_flag")


def precision_table(study: StudyRecord) -> pl.DataFrame:
    """A row for each level, with its precision."""
    rows = [list(map(level.get, _PRECISION)) for level in study["levels"]]
    return pl.DataFrame(rows, _PRECISION, orient="row")


def with_exclusions(study: StudyRecord) -> pl.DataFrame:
    """The precision table as it is written to a file, where each row must say what was left out of it."""
    excluded = [_excluded_at(level["level"], study) for level in study["levels"]]
    return precision_table(study).with_columns(pl.Series("excluded", excluded, dtype=pl.String))


def _excluded_at(level: str, study: StudyRecord) -> str | None:
    exclusions = [each for each in study["excluded"] if each["level"] in (None, level)]
    return "; ".join(f"{each['lab']}: {each['reason']}" for each in exclusions) or None


def about(study: StudyRecord) -> dict[str, Any]:
    """All that the result holds beside the rows of its table."""
    return {key: value for key, value in study.items() if key != "levels"}


def write_workbook(study: StudyRecord, stream: BinaryIO) -> None:
    """Writes the sheets Precision, Laboratories, Flags and About."""
    laboratories = []
    flags = []
    for level in study["levels"]:
        laboratories += [[level["level"], *map(lab.get, _LABORATORY)] for lab in level["labs"]]
        flags += [[level["level"], *finding] for finding in text.flags(level)]
    book = ResultBook()
    book.add_frame("Precision", with_exclusions(study))
    book.add("Laboratories", ["level", *_LABORATORY], lambda: laboratories)
    book.add("Flags", ["level", "test", "lab", "statistic", "flag"], lambda: flags)
    book.save(stream, about(study))
