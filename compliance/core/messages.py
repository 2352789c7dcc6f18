"""Reads remarks from an evaluated frame, and puts them into words.

Words are made last, and once for all rows that share them, so a million rows cost a few sentences.

Example:
    >>> from compliance.core.remarks import note
    >>> too_hot = note("the room is at {t} °C", pl.col("t") > 30, t=pl.col("t"))
    >>> reader = RemarkReader(too_hot, ["note"], prefix="n")
    >>> frame = pl.DataFrame({"t": [20.0, 35.5]}).select(**reader.columns)
    >>> reader.read(frame).column(sentence).to_list()
    [None, 'the room is at 35.5 °C']
"""

import operator
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache, reduce
from types import MappingProxyType
from typing import NamedTuple

import polars as pl

from compliance.core.language import Style, _, current_style, glossed
from compliance.core.plan import column_name
from compliance.core.remarks import Group, Quoting, Remark, RemarkKind, Remarks, is_blank
from compliance.core.verdicts import FAULTS, Fault

_MAX_REMEMBERED = 50_000
_FEW_ROWS = 16  # for which finding the distinct ones costs more than wording each
_FEW_QUOTES = 200
_FIRST_MARK = 0x100000  # of the characters for private use
_BANDS_NAMED_IN_FULL = 3


class Message(NamedTuple):
    """A remark in words."""

    kind: RemarkKind
    text: str
    blanks: tuple[str, ...] = ()  # the names of the empty fields, if that is what it says


Cell = str | list[str] | None
Compose = Callable[[Sequence[Message]], Cell]


class RowMessages:
    """All that is said of one row. Later batches meet the same rows, so the cells that are made of it are kept."""

    __slots__ = ("_cells", "messages")

    def __init__(self, messages: Sequence[Message]) -> None:
        self.messages = messages
        self._cells: dict[Compose, Cell] = {}

    def cell(self, compose: Compose) -> Cell:
        if compose not in self._cells:
            self._cells[compose] = compose(self.messages)
        return self._cells[compose]


class FrameMessages(NamedTuple):
    """All that is said of a frame: each distinct set of messages once, and each row's position among them."""

    positions: pl.Series  # null where nothing is said
    distinct: list[RowMessages]
    quotes: Mapping[str, pl.Series] = MappingProxyType({})  # each row's own text for a mark in its messages

    def column(self, compose: Compose, dtype: pl.DataType | type[pl.DataType] = pl.String) -> pl.Series:
        """A column with what `compose` makes of each row's messages."""
        cells = [row.cell(compose) for row in self.distinct]
        column = pl.Series([*cells, None], dtype=dtype)[self.positions]
        for mark, texts in self.quotes.items() if dtype == pl.String else ():
            before, after = column.str.splitn(mark, 2).struct.unnest()
            column = (before + texts + after).zip_with(after.is_not_null(), column)
        return column


def sentence(messages: Sequence[Message]) -> str | None:
    """The messages as one text, or None if there are none."""
    return "; ".join(message.text for message in messages) or None


def first_fault(messages: Sequence[Message]) -> Fault | None:
    """The most telling kind of fault among the messages."""
    kinds = {message.kind for message in messages}
    return next((fault for fault in FAULTS if fault in kinds), None)


# For one row: whether each remark is made, and then the arguments of each remark in turn.
_Signature = tuple[object, ...]


class RemarkReader:
    """Reads the remarks of some kinds.

    `columns` are the conditions and arguments that it needs, under names that start with `prefix`. Evaluate them with
    the rest of the plan, and hand the frame to `read`.
    """

    def __init__(self, root: Remarks, kinds: Iterable[RemarkKind], prefix: str) -> None:
        wanted = frozenset(kinds)
        self.columns: dict[str, pl.Expr] = {}
        self._root = root
        self._prefix = prefix
        self._nodes = _children_first(root, wanted)
        self._names: dict[int, str] = {}  # by the expression's id, since `==` on expressions builds another
        self._condition_columns: dict[Group, str] = {}
        self._argument_columns: dict[Remark, dict[str, str]] = {}
        self._cached_text = lru_cache(_MAX_REMEMBERED)(self._text)
        self._remembered: dict[tuple[Style, tuple[Remark, ...]], dict[_Signature, RowMessages]] = {}

        reads_faults = not wanted.isdisjoint(FAULTS)
        for node in self._nodes:
            if isinstance(node, Remark):
                from_rows = {key: arg for key, arg in node.args.items() if isinstance(arg, pl.Expr)}
                self._argument_columns[node] = {key: self._ask_for(arg) for key, arg in from_rows.items()}
            elif node.when is not None and (reads_faults or not node.guards_faults_only):
                self._condition_columns[node] = self._ask_for(node.when)

    def _ask_for(self, expr: pl.Expr) -> str:
        """The name of the column that will hold `expr`."""
        name = column_name(expr) or self._names.setdefault(id(expr), f"{self._prefix}{len(self._names)}")
        self.columns[name] = expr
        return name

    def read(self, frame: pl.DataFrame) -> FrameMessages:
        """What is said of each row, in the current language."""
        silent = pl.Series([None], dtype=pl.UInt32).new_from_index(0, frame.height)
        made = self._remarks_made(frame)
        if not made:
            return FrameMessages(silent, [])

        has_remark = reduce(operator.or_, made.values())
        is_every_row = has_remark.all()
        signatures, quotes = self._without_quotes(made, self._signatures(made, frame))
        distinct, index = _distinct_rows(signatures if is_every_row else signatures.filter(has_remark))
        messages = self._messages_for(tuple(made), distinct)
        return FrameMessages(index if is_every_row else silent.scatter(has_remark.arg_true(), index), messages, quotes)

    def _remarks_made(self, frame: pl.DataFrame) -> dict[Remark, pl.Series]:
        """Each remark that some row makes, with the rows that make it, in the order in which they were written.

        A remark is made where the conditions of all the groups above it hold. It may be reached along several paths.
        """
        paths: dict[Remarks, list[pl.Series]] = defaultdict(list)
        paths[self._root].append(pl.Series([True]).new_from_index(0, frame.height))
        made = []
        for node in reversed(self._nodes):
            if node not in paths:
                continue
            reached = reduce(operator.or_, paths.pop(node))
            if isinstance(node, Remark):
                made.append((node, reached.fill_null(False) if reached.has_nulls() else reached))
            elif (holds := self._where_it_holds(node, reached, frame)) is not None:
                for item in node.items:
                    paths[item].append(holds)
        return dict(reversed(made))

    def _where_it_holds(self, node: Group, reached: pl.Series, frame: pl.DataFrame) -> pl.Series | None:
        """Those of the rows that reach a group where its own condition is true; None if there are none."""
        if node in self._condition_columns:
            condition = frame.get_column(self._condition_columns[node])
            if not condition.any():
                return None
            reached = reached & condition  # an unknown condition leaves a null, which counts as false in the end
        return reached if reached.any() else None

    def _signatures(self, made: Mapping[Remark, pl.Series], frame: pl.DataFrame) -> pl.DataFrame:
        """All that each row's words depend on: column `3` says whether remark 3 is made, and `3.t` is its `t`."""
        columns = {str(number): rows for number, rows in enumerate(made.values())}
        for number, remark in enumerate(made):
            for key, name in self._argument_columns[remark].items():
                columns[f"{number}.{key}"] = frame.get_column(name)
        return pl.DataFrame(columns)

    def _without_quotes(
        self, made: Iterable[Remark], signatures: pl.DataFrame
    ) -> tuple[pl.DataFrame, dict[str, pl.Series]]:
        """Sentences that differ only in a cell that they quote are worded once, with a mark where it goes."""
        quotes: dict[str, pl.Series] = {}
        for number, remark in enumerate(made if signatures.height > _FEW_QUOTES else ()):
            name = f"{number}.text"
            if isinstance(remark.wording, Quoting) and signatures[name].n_unique() > _FEW_QUOTES:
                mark = chr(_FIRST_MARK + number)
                quotes[mark] = signatures[name]
                signatures = signatures.with_columns(remark.wording.stand_ins(signatures[name], mark).alias(name))
        return signatures, quotes

    def _messages_for(self, remarks: tuple[Remark, ...], signatures: pl.DataFrame) -> list[RowMessages]:
        """The messages for each signature. Those that an earlier batch has met are not worded again."""
        # A copy of the values, since other threads read other batches meanwhile.
        if sum(map(len, list(self._remembered.values()))) > _MAX_REMEMBERED:
            self._remembered.clear()
        known = self._remembered.setdefault((current_style(), remarks), {})
        found = []
        for signature in signatures.iter_rows():
            if signature not in known:
                known[signature] = self._in_words(remarks, signature)
            found.append(known[signature])
        return found

    def _in_words(self, remarks: Sequence[Remark], signature: _Signature) -> RowMessages:
        texts = []
        start = len(remarks)
        for remark, is_made in zip(remarks, signature, strict=False):
            end = start + len(self._argument_columns[remark])
            if is_made:
                texts.append((remark, self._cached_text(current_style(), remark, signature[start:end])))
            start = end
        return RowMessages(_as_messages(texts))

    def _text(self, _style: Style, remark: Remark, values: tuple[object, ...]) -> str:
        """One remark in words. The style is an argument only so that the cache keeps styles apart."""
        args = {**remark.args, **dict(zip(self._argument_columns[remark], values, strict=True))}
        if isinstance(remark.wording, str):
            return _(remark.wording, **args)
        return remark.wording(**args)


def _children_first(root: Remarks, kinds: frozenset[RemarkKind]) -> list[Remarks]:
    """Each node that holds any of `kinds`, once. It does not recurse, since a long rule file nests remarks deeply."""
    order: list[Remarks] = []
    seen: set[Remarks] = set()
    stack: list[tuple[Remarks, bool]] = [(root, False)]
    while stack:
        node, children_are_done = stack.pop()
        if children_are_done:
            order.append(node)
        elif node not in seen and node.kinds & kinds:
            seen.add(node)
            stack.append((node, True))
            if isinstance(node, Group):
                stack += [(item, False) for item in reversed(node.items)]
    return order


def _distinct_rows(signatures: pl.DataFrame) -> tuple[pl.DataFrame, pl.Series]:
    """The distinct signatures, and each row's position among them."""
    if signatures.height <= _FEW_ROWS:
        return signatures, pl.Series(range(signatures.height), dtype=pl.UInt32)

    # An argument counts only on rows where its remark is made.
    arguments = [name for name in signatures.columns if "." in name]
    signatures = signatures.with_columns(
        pl.when(pl.col(name.partition(".")[0])).then(pl.col(name)).alias(name) for name in arguments
    )
    varying = [column.name for column in signatures if not _is_always_true(column)]
    if not varying:
        return signatures.head(1), pl.Series([0], dtype=pl.UInt32).new_from_index(0, signatures.height)

    row = pl.col("row")
    with_first_alike = signatures.with_row_index("row").select(row, first=row.first().over(varying))
    is_first = pl.col("first") == row
    found = with_first_alike.select(is_first, index=(is_first.cum_sum() - 1).gather("first"))
    return signatures.filter(found["first"]), found["index"]


def _is_always_true(column: pl.Series) -> bool:
    return column.dtype == pl.Boolean and bool(column.all(ignore_nulls=False))


def _as_messages(texts: Sequence[tuple[Remark, str]]) -> list[Message]:
    """One message for all the blanks, and then each other text once."""
    blanks = dict.fromkeys(text for remark, text in texts if is_blank(remark))
    others = dict.fromkeys(Message(remark.kind, text) for remark, text in texts if text and not is_blank(remark))
    if not blanks:
        return list(others)
    names = tuple(str(remark.args["name"]) for remark, _text in texts if is_blank(remark))
    return [Message("missing_value", _("no value for {names}", names=_listed(blanks)), names), *others]


def _listed(names: Iterable[str]) -> str:
    """The names with commas. Many bands of one spectrum share its name.

    >>> _listed(["R.100", "R.125", "R.160", "R.200", "volume"])
    'R.100, 125, 160, 200, volume'
    """
    by_stem: dict[str, list[str]] = defaultdict(list)
    for name in names:
        by_stem[name.rstrip("0123456789")].append(name)
    listed = []
    for stem, (first, *further) in by_stem.items():
        if 1 + len(further) > _BANDS_NAMED_IN_FULL:
            listed.append(_with_its_hint(", ".join([first, *(name.removeprefix(stem) for name in further)])))
        else:
            listed += map(_with_its_hint, [first, *further])
    return ", ".join(listed)


def _with_its_hint(blank: str) -> str:
    name, bracket, hint = blank.partition(" (")
    return glossed(name) + bracket + hint
