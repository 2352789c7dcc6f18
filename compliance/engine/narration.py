"""Remarks as the text columns of a result."""

from collections.abc import Sequence

import polars as pl

from compliance.core.remarks import FAULTS, Remarks, Said, Voice, first_fault, sentence
from compliance.inputs.table import Table
from compliance.quantities.sheet import ROW

_IN_MESSAGE = ("advice", "note", "assumption")


def _ordered(said: list[Said]) -> str | None:
    return sentence(sorted(said, key=lambda line: _IN_MESSAGE.index(line.kind)))


class Narrator:
    def __init__(self, remarks: Remarks, key: str, detailed: bool) -> None:
        self._faults = Voice(remarks, FAULTS, key + "f")
        self._notes = Voice(remarks, _IN_MESSAGE, key + "n")
        self._basis = Voice(remarks, ["basis"], key + "b")
        self._steps = Voice(remarks, ["step"], key + "s") if detailed else None
        voices = filter(None, (self._faults, self._notes, self._basis, self._steps))
        self.columns = {name: column for voice in voices for name, column in voice.columns.items()}

    def tell(self, frame: pl.DataFrame, table: Table, assumptions: list[str]) -> dict[str, pl.Series]:
        """fault, message, basis and, if asked for, working and notes. Adds what was assumed to `assumptions`."""
        faults, notes = self._faults.speak(frame), self._notes.speak(frame)
        assumptions += dict.fromkeys(line.text for said in notes.lines for line in said if line.kind == "assumption")
        message = notes.column(_ordered)
        if faults.lines:
            # What limits a result is both a note and, where it stops a verdict, a fault: say it once.
            noted = {line.text for said in notes.lines for line in said}
            cause = faults.column(lambda said: sentence([line for line in said if line.text not in noted]))
            rows = faults.rows.is_not_null().arg_true()
            parts = pl.DataFrame({ROW: frame[ROW], "cause": cause, "notes": message})[rows]
            text = pl.concat_str("cause", "notes", separator="; ", ignore_nulls=True)
            message = message.scatter(rows, parts.select(pl.concat_str(table.place(), pl.lit(": "), text)).to_series())
        told = {
            "fault": faults.column(first_fault),
            "message": message,
            "basis": self._basis.speak(frame).column(sentence),
        }
        if self._steps:
            lines = self._steps.speak(frame).column(
                lambda said: [line.text.strip() for line in said], pl.List(pl.String)
            )
            told["working"] = lines
            told["notes"] = notes.column(lambda said: [line.text for line in said], pl.List(pl.String))
        return told


def interleave(parts: Sequence[pl.DataFrame]) -> pl.DataFrame:
    """Frames with a row per product each, as one frame in which a product's rows stand together."""
    if len(parts) == 1:
        return parts[0]
    position = pl.int_range(parts[0].height * len(parts), dtype=pl.UInt32, eager=True)
    return pl.concat(parts, rechunk=True)[position % len(parts) * parts[0].height + position // len(parts)]
