"""What there is to say about a row: faults, notes, the basis of u, and the working.

A remark is made while the rules compile, before any product is seen. It holds a sentence to be filled in, the columns
that fill it, and the condition under which it is true. Those columns are the ones that gave the verdict, so an
explanation cannot differ from it. `messages.py` turns remarks into text once a frame has been evaluated.

Example:
    >>> too_hot = note("the room is at {t} °C", pl.col("t") > 30, t=pl.col("t"))
    >>> sorted(group(too_hot, blank("volume")).kinds)
    ['missing_value', 'note']
    >>> group(too_hot, when=NEVER) is SILENCE
    True
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal

import polars as pl

from compliance.core.language import worded
from compliance.core.plan import NEVER
from compliance.core.verdicts import Fault

RemarkKind = Literal[Fault, "advice", "note", "assumption", "warning", "basis", "step", "case"]

# An English sentence with `{placeholders}`, which is translated, or a function that takes them and gives the text.
Wording = str | Callable[..., str]


class Quoting(ABC):
    """A wording whose one argument is the `text` of a cell, which it quotes. A million such cells may all differ."""

    @abstractmethod
    def __call__(self, text: str) -> str:
        """The sentence for a text, or for one of the `stand_ins`."""

    @abstractmethod
    def stand_ins(self, texts: pl.Series, mark: str) -> pl.Series:
        """The texts, with one stand-in for all whose sentences are alike. Its sentence has `mark` for the quote."""


@dataclass(frozen=True, eq=False)
class Remark:
    """One sentence. An argument that is a polars expression is filled in from each row; any other is fixed."""

    kind: RemarkKind
    wording: Wording
    args: Mapping[str, object]
    kinds: frozenset[RemarkKind]


@dataclass(frozen=True, eq=False)
class Group:
    """Remarks that hold where `when` is true. `kinds` are all those inside, so that a reader can skip the group."""

    items: tuple["Remarks", ...]
    when: pl.Expr | None
    kinds: frozenset[RemarkKind]
    guards_faults_only: bool = False


Remarks = Remark | Group
SILENCE = Group((), None, frozenset())


def group(*items: Remarks, when: pl.Expr | None = None) -> Remarks:
    """Remarks that hold where `when` is true, or everywhere if it is left out."""
    not_silent = tuple(item for item in items if item.kinds)
    if not not_silent or when is NEVER:
        return SILENCE
    if when is None and len(not_silent) == 1:
        return not_silent[0]
    kinds = frozenset[RemarkKind]().union(*(item.kinds for item in not_silent))
    return Group(not_silent, when, kinds)


def faults_only_where(remarks: Remarks, when: pl.Expr) -> Remarks:
    """Keeps the faults to the rows where `when` is true, and the other remarks everywhere.

    A missing value matters only where it left the outcome unknown, but an assumption must always be shown.
    """
    if not remarks.kinds:
        return SILENCE
    return Group((remarks,), when, remarks.kinds, guards_faults_only=True)


@dataclass(frozen=True)
class _Maker:
    """Makes remarks of one kind: `note("the room is at {t} °C", when, t=column)`."""

    kind: RemarkKind

    def __call__(self, wording: Wording, when: pl.Expr | None = None, /, **args: object) -> Remarks:
        return group(Remark(self.kind, wording, args, frozenset([self.kind])), when=when)


# Faults say why a value or a verdict is unknown. The most telling of a row's faults is its `reason`.
invalid = _Maker("invalid_value")
missing = _Maker("missing_value")
no_limit = _Maker("no_limit")
missing_u = _Maker("missing_uncertainty")
more_tests = _Maker("more_tests_needed")
conflict = _Maker("conflicting_data")

# These four follow the faults in a result's `message`, in this order.
advice = _Maker("advice")  # what decided, and what would pass
note = _Maker("note")  # what the reader of the result should know
assumption = _Maker("assumption")  # what was taken for granted; the result lists these too
warning = _Maker("warning")  # what the rules warn of; it joins the warnings of the whole job

basis = _Maker("basis")  # where u comes from, for the column `basis`
step = _Maker("step")  # a line of the working, for `--explain` and reports
chosen_case = _Maker("case")  # the row of a table that gave a limit, for reports


def blank(name: str, when: pl.Expr | None = None, hint: str = "") -> Remarks:
    """A field that is needed and empty. All of a row's blanks are named in one sentence."""
    return missing(_name_with_hint, when, name=name, hint=hint)


def is_blank(remark: Remark) -> bool:
    """Whether `blank` made the remark, so that its text is only a name."""
    return remark.wording is _name_with_hint


def _name_with_hint(name: str, hint: str) -> str:
    return f"{name} ({worded(hint)})" if hint else name
