"""Named columns that build on one another, and their evaluation on a frame.

Rules compile before any product is read, knowing only which columns the table has. Where that alone settles a matter,
the code passes on one of the constants below, and later code tests for it with `is`: `present is NEVER` means
"no row of this table can have it, so build nothing for it". That keeps a plan as small as the table is narrow.

`is NEVER` is a shortcut and never a test of the data: an expression that is false on every row need not be `NEVER`.
`any_of`, `both` and `Plan.add` keep the constants, whereas polars' own `&`, `|` and `~` lose them.

Example:
    >>> any_of([NEVER, both(pl.col("loud"), NEVER)]) is NEVER
    True
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import polars as pl

# `Plan.add`: gives an expression a column of its own, and returns a reference to that.
Bind = Callable[[pl.Expr], pl.Expr]

NO_NUMBER = pl.lit(None, pl.Float64)
NO_TEXT = pl.lit(None, pl.String)
UNKNOWN = pl.lit(None, pl.Boolean)
ALWAYS = pl.lit(True)
NEVER = pl.lit(False)
_FEW_ROWS = 10_000


def any_of(conditions: Iterable[pl.Expr]) -> pl.Expr:
    """Three-valued `or`, which stays `NEVER` or `ALWAYS` where that is known before any row is seen."""
    possible = [condition for condition in conditions if condition is not NEVER]
    if any(condition is ALWAYS for condition in possible):
        return ALWAYS
    if not possible:
        return NEVER
    return possible[0] if len(possible) == 1 else pl.any_horizontal(possible)


def both(first: pl.Expr, second: pl.Expr) -> pl.Expr:
    """Three-valued `and`, which stays `NEVER` or `ALWAYS` where that is known before any row is seen."""
    if first is NEVER or second is ALWAYS:
        return first
    if second is NEVER or first is ALWAYS:
        return second
    return first & second


def total(terms: Iterable[pl.Expr]) -> pl.Expr:
    """A sum that is unknown if any term is."""
    return pl.sum_horizontal(terms, ignore_nulls=False)


def column_name(expr: pl.Expr) -> str | None:
    """The name of the column that an expression is no more than."""
    return expr.meta.output_name() if expr.meta.is_column() else None


@dataclass(frozen=True)
class Query:
    """A function from a frame of products to some columns of a plan. Each layer needs only the layers before it."""

    layers: list[list[pl.Expr]]
    names: list[str]

    @property
    def width(self) -> int:
        """How many columns it holds at once."""
        return max(len(self.names), sum(map(len, self.layers)))

    def __call__(self, frame: pl.DataFrame) -> pl.DataFrame:
        # For a few rows, handing each expression to another thread takes longer than evaluating it.
        is_small = frame.height <= _FEW_ROWS
        query = frame.lazy()
        for layer in self.layers:
            query = query.with_columns_seq(layer) if is_small else query.with_columns(layer)
        return query.collect(engine="in-memory", optimizations=pl.QueryOptFlags.none())[self.names]


class _Step(NamedTuple):
    expr: pl.Expr
    needs: list[str]  # the earlier steps that it refers to
    layer: int


class Plan:
    """Gives each intermediate result a column, so that it is computed once however often it is used.

    Example:
        >>> plan = Plan()
        >>> margin = plan.add(80 - pl.col("level"))
        >>> evaluate = plan.query({"margin": margin, "passes": margin >= 0})
        >>> evaluate(pl.DataFrame({"level": [78, 83]})).rows()
        [(2, True), (-3, False)]
    """

    def __init__(self) -> None:
        self._steps: dict[str, _Step] = {}

    def add(self, expr: pl.Expr) -> pl.Expr:
        """A reference to a column that holds `expr`. A constant or a plain column is returned as it is."""
        if expr.meta.is_column() or expr.meta.is_literal():
            return expr
        needs = self._steps_in(expr)
        layer = 1 + max((self._steps[name].layer for name in needs), default=0)
        name = f"#{len(self._steps)}"
        self._steps[name] = _Step(expr, needs, layer)
        return pl.col(name)

    def query(self, wanted: Mapping[str, pl.Expr]) -> Query:
        """The function from a frame of products to the `wanted` columns. It computes only the steps that they need."""
        needed = self._needed_for(wanted.values())
        layers: dict[int, list[pl.Expr]] = defaultdict(list)
        for name, step in self._steps.items():
            if name in needed:
                layers[step.layer].append(step.expr.alias(name))
        outputs = [expr.alias(name) for name, expr in wanted.items() if name != column_name(expr)]
        return Query([*(layers[layer] for layer in sorted(layers)), outputs], list(wanted))

    def _steps_in(self, expr: pl.Expr) -> list[str]:
        return [name for name in set(expr.meta.root_names()) if name in self._steps]

    def _needed_for(self, exprs: Iterable[pl.Expr]) -> set[str]:
        pending = [name for expr in exprs for name in self._steps_in(expr)]
        needed: set[str] = set()
        while pending:
            name = pending.pop()
            if name not in needed:
                needed.add(name)
                pending += self._steps[name].needs
        return needed
