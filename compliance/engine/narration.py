"""Remarks as the text columns of a result: `reason`, `message`, `basis` and the working."""

from collections.abc import Sequence
from typing import NamedTuple

import polars as pl

from compliance.core.messages import FrameMessages, Message, RemarkReader, first_fault, sentence
from compliance.core.remarks import RemarkKind, Remarks
from compliance.core.verdicts import FAULTS
from compliance.inputs.table import Table
from compliance.quantities.product_row import ROW

_AFTER_THE_FAULTS: tuple[RemarkKind, ...] = ("advice", "note", "assumption", "warning")


class Narration(NamedTuple):
    columns: dict[str, pl.Series]  # fault, message and basis; if detailed, also cases, working, notes, asides, lacking
    assumptions: list[str]  # each that some row rests on
    warnings: list[str]


class Narrator:
    """Words one result's remarks. Evaluate its `columns`, whose names start with `prefix`, and then `narrate`."""

    def __init__(self, remarks: Remarks, prefix: str, detailed: bool) -> None:
        self._kinds = remarks.kinds
        self._faults = RemarkReader(remarks, FAULTS, prefix + "f")
        self._notes = RemarkReader(remarks, _AFTER_THE_FAULTS, prefix + "n")
        self._basis = RemarkReader(remarks, ["basis"], prefix + "b")
        self._steps = RemarkReader(remarks, ["step"], prefix + "s") if detailed else None
        self._cases = RemarkReader(remarks, ["case"], prefix + "c") if detailed else None
        self.columns = self._faults.columns | self._notes.columns | self._basis.columns
        if self._steps and self._cases:
            self.columns |= self._steps.columns | self._cases.columns

    def narrate(self, frame: pl.DataFrame, table: Table) -> Narration:
        faults = self._faults.read(frame)
        notes = self._notes.read(frame)
        columns = {
            "fault": faults.column(first_fault),
            "message": _message(faults, notes, frame, table),
            "basis": self._basis.read(frame).column(sentence),
        }
        if self._steps and self._cases:
            columns["cases"] = self._cases.read(frame).column(_texts, pl.List(pl.String))
            columns["working"] = self._steps.read(frame).column(_texts, pl.List(pl.String))
            columns["notes"] = notes.column(_texts, pl.List(pl.String))
            columns["asides"] = notes.column(_texts_without_advice, pl.List(pl.String))
            columns["lacking"] = faults.column(_blanks, pl.List(pl.String))
        return Narration(columns, self._said_of_any_row(notes, "assumption"), self._said_of_any_row(notes, "warning"))

    def _said_of_any_row(self, notes: FrameMessages, kind: RemarkKind) -> list[str]:
        if kind not in self._kinds:
            return []
        messages = (message for row in notes.distinct for message in row.messages)
        return list(dict.fromkeys(message.text for message in messages if message.kind == kind))


def _message(faults: FrameMessages, notes: FrameMessages, frame: pl.DataFrame, table: Table) -> pl.Series:
    """The notes, and before them on a row with faults its place in the file and those faults."""
    message = notes.column(_sentence_by_kind)
    if not faults.distinct:
        return message
    rows = faults.positions.is_not_null().arg_true()
    parts = pl.DataFrame({ROW: frame[ROW], "cause": faults.column(sentence), "notes": message})[rows]
    # What limits a result is both a note and, where it stops a verdict, a fault: say it once.
    is_repeated = pl.col("notes").str.contains(pl.col("cause"), literal=True).fill_null(False)
    text = pl.concat_str(pl.when(~is_repeated).then("cause"), "notes", separator="; ", ignore_nulls=True)
    with_place = parts.select(pl.concat_str(table.place(), pl.lit(": "), text)).to_series()
    return message.scatter(rows, with_place)


def _sentence_by_kind(messages: Sequence[Message]) -> str | None:
    return sentence(sorted(messages, key=lambda message: _AFTER_THE_FAULTS.index(message.kind)))


def _texts(messages: Sequence[Message]) -> list[str]:
    return [message.text.strip() for message in messages]


def _blanks(messages: Sequence[Message]) -> list[str]:
    return [name for message in messages for name in message.blanks]


def _texts_without_advice(messages: Sequence[Message]) -> list[str]:
    return _texts([message for message in messages if message.kind != "advice"])


def interleave(parts: Sequence[pl.DataFrame]) -> pl.DataFrame:
    """Frames with a row per product each, as one frame in which a product's rows stand together.

    >>> interleave([pl.DataFrame({"row": ["a1", "b1"]}), pl.DataFrame({"row": ["a2", "b2"]})])["row"].to_list()
    ['a1', 'a2', 'b1', 'b2']
    """
    if len(parts) == 1:
        return parts[0]
    position = pl.int_range(parts[0].height * len(parts), dtype=pl.UInt32, eager=True)
    order = position % len(parts) * parts[0].height + position // len(parts)
    return pl.concat(parts).rechunk()[order]
