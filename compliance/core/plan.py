"""Named columns that build on one another, and their evaluation on a frame."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

import polars as pl

Bind = Callable[[pl.Expr], pl.Expr]

NO_NUMBER = pl.lit(None, pl.Float64)
NO_TEXT = pl.lit(None, pl.String)
ALWAYS = pl.lit(True)
NEVER = pl.lit(False)


def any_of(conditions: Iterable[pl.Expr]) -> pl.Expr:
    """Three-valued `or`."""
    real = [condition for condition in conditions if condition is not NEVER]
    if any(condition is ALWAYS for condition in real):
        return ALWAYS
    return NEVER if not real else real[0] if len(real) == 1 else pl.any_horizontal(real)


def both(first: pl.Expr, second: pl.Expr) -> pl.Expr:
    """Three-valued `and`, which stays `NEVER` or `ALWAYS` where that is known before any row is seen."""
    if first is NEVER or second is ALWAYS:
        return first
    return second if second is NEVER or first is ALWAYS else first & second


def total(terms: Iterable[pl.Expr]) -> pl.Expr:
    """A sum that is unknown if any term is."""
    return pl.sum_horizontal(terms, ignore_nulls=False)


@dataclass(frozen=True)
class Query:
    layers: list[list[pl.Expr]]
    names: list[str]

    @property
    def width(self) -> int:
        """How many columns it holds at once."""
        return sum(map(len, self.layers))

    def __call__(self, frame: pl.DataFrame) -> pl.DataFrame:
        for layer in self.layers:
            frame = frame.with_columns(layer)
        return frame[self.names]


class Plan:
    """Gives each intermediate result a column, so that it is computed once however often it is used."""

    def __init__(self) -> None:
        self._steps: dict[str, tuple[pl.Expr, list[str], int]] = {}

    def add(self, expr: pl.Expr) -> pl.Expr:
        """A reference to a column that holds `expr`."""
        if expr.meta.is_column() or expr.meta.is_literal():
            return expr
        roots = [root for root in set(expr.meta.root_names()) if root in self._steps]
        name = f"#{len(self._steps)}"
        self._steps[name] = (expr, roots, 1 + max((self._steps[root][2] for root in roots), default=0))
        return pl.col(name)

    def query(self, wanted: Mapping[str, pl.Expr]) -> Query:
        """The function from a frame of products to the `wanted` columns."""
        pending = [root for expr in wanted.values() for root in expr.meta.root_names() if root in self._steps]
        needed: set[str] = set()
        while pending:
            name = pending.pop()
            if name not in needed:
                needed.add(name)
                pending += self._steps[name][1]
        layers: dict[int, list[pl.Expr]] = defaultdict(list)
        for name, (expr, _roots, depth) in self._steps.items():
            if name in needed:
                layers[depth].append(expr.alias(name))
        outputs = [expr.alias(name) for name, expr in wanted.items()]
        return Query([*(layers[depth] for depth in sorted(layers)), outputs], list(wanted))
