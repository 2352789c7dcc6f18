"""The rule language's arithmetic on figures.

Each operation has a slope for each operand, its partial derivative, by which that operand's uncertainty is carried into
the result.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import polars as pl

from compliance.core.plan import NO_NUMBER, Bind, total
from compliance.core.remarks import invalid
from compliance.core.rounding import round_down, round_half_up, round_up
from compliance.quantities.figure import ONE, ZERO, Figure, extremes, propagate
from compliance.rulebook.nodes import Arithmetic, Op, Operation, Sum

_MAY_BE_UNDEFINED: tuple[Op, ...] = ("log10", "sqrt", "**", "*", "/")
_CLEARLY_STEEPER = 1.1  # how many times steeper than the tangent a chord must be to take its place
_PRODUCT = Operation("*", ())


class _Linearised(NamedTuple):
    """The value of an operation, and its slope for each operand."""

    value: pl.Expr
    slopes: Sequence[pl.Expr]


def apply(bind: Bind, node: Arithmetic, operands: Sequence[Figure]) -> Figure:
    """The result of the node's operation on the figures of its operands, with its u and its rivals."""
    value, tangents = _linearised(bind, node, [operand.value for operand in operands])
    slopes = _cautious_slopes(bind, node, operands, tangents)
    value = bind(value)
    figure = propagate(bind, _if_defined(node, value), _unit(node, operands), *zip(operands, slopes, strict=True))
    figure = figure.but(
        u_at=_u_at(node, figure, operands, slopes), rivals=_rivals(bind, node, figure, operands, slopes)
    )
    if node.op not in _MAY_BE_UNDEFINED:
        return figure
    undefined = value.is_not_null() & figure.value.is_null()
    return figure.saying(invalid("`{expression}` is not defined for these values", undefined, expression=node.text))


def converted(bind: Bind, figure: Figure, factor: float, unit: str) -> Figure:
    """The figure times `factor`, which is then in `unit`."""
    scaled = figure if factor == 1 else apply(bind, _PRODUCT, [figure, Figure(pl.lit(factor))])
    return scaled.but(unit=unit)


def _if_defined(node: Arithmetic, value: pl.Expr) -> pl.Expr:
    """Makes an undefined result unknown. polars ranks NaN above every number, so `L <= log10(-1)` would pass."""
    return pl.when(value.abs() < 1e100).then(value) if node.op in _MAY_BE_UNDEFINED else value


def _is_multiple(node: Arithmetic, counts: Sequence[bool]) -> bool:
    """Whether just one operand counts, and the result is that operand times or divided by the other."""
    return sum(counts) == 1 and (node.op == "*" or (node.op == "/" and counts[0]))


def _unit(node: Arithmetic, operands: Sequence[Figure]) -> str:
    units = [operand.unit for operand in operands if operand.unit]
    keeps_unit = node.op not in _MAY_BE_UNDEFINED or _is_multiple(node, [bool(each.unit) for each in operands])
    return units[0] if units and keeps_unit else ""


def _cautious_slopes(
    bind: Bind, node: Arithmetic, operands: Sequence[Figure], tangents: Sequence[pl.Expr]
) -> Sequence[pl.Expr]:
    """The slopes that carry u: the tangents, except where those could make a result seem more certain than it is."""
    if node.op in ("min", "max") and any(operand.parts for operand in operands):
        return _of_the_least_certain(bind, operands)
    if node.op == "**":
        return [_steepest(bind, node, operands, index, tangent) for index, tangent in enumerate(tangents)]
    return tangents


def _steepest(bind: Bind, node: Arithmetic, operands: Sequence[Figure], index: int, tangent: pl.Expr) -> pl.Expr:
    """The slope for one operand of a power: the tangent, unless a chord over 2u is clearly steeper.

    First order fails where a function bends within u (JCGM 100, 5.1.2); at the foot of a square it gives no u at all.
    """
    if not operands[index].parts:
        return tangent
    values = [operand.value for operand in operands]
    reach = bind(2 * operands[index].u)
    here = _linearised(bind, node, values).value
    steepest = tangent
    for side in (1, -1):
        moved = list(values)
        moved[index] = values[index] + side * reach
        chord = bind((_linearised(bind, node, moved).value - here) / (side * reach))
        to_exceed = pl.max_horizontal(_CLEARLY_STEEPER * tangent.abs(), steepest.abs())
        steepest = bind(pl.when(chord.is_finite() & (chord.abs() > to_exceed)).then(chord).otherwise(steepest))
    return steepest


def _of_the_least_certain(bind: Bind, operands: Sequence[Figure]) -> list[pl.Expr]:
    """An extreme takes the largest u of its arguments, since a near rival may be the less certain one."""
    spreads = [bind(operand.u) if operand.parts else ZERO for operand in operands]
    largest = bind(pl.max_horizontal(spreads))
    chosen = bind(pl.coalesce(pl.when(spread == largest).then(index) for index, spread in enumerate(spreads)))
    return [pl.when(chosen == index).then(ONE).otherwise(ZERO) for index in range(len(operands))]


def _rivals(
    bind: Bind, node: Arithmetic, result: Figure, operands: Sequence[Figure], slopes: Sequence[pl.Expr]
) -> tuple[pl.Expr, ...]:
    """The result with every operand at the rival that raises it, and at the one that lowers it."""
    if not any(operand.rivals for operand in operands):
        return ()
    ends = []
    for direction in (1, -1):
        values = [_rival(bind, operand, slope, direction) for operand, slope in zip(operands, slopes, strict=True)]
        end = bind(_linearised(bind, node, values).value)
        ends.append(bind(_if_defined(node, end)))
    return extremes(bind, result.value, *ends)


def _rival(bind: Bind, operand: Figure, slope: pl.Expr, direction: int) -> pl.Expr:
    """The value of an operand that moves the result furthest up (`direction` +1) or down (−1)."""
    if not operand.rivals:
        return operand.value
    return bind(
        pl.when(direction * slope > 0)
        .then(operand.highest)
        .when(direction * slope < 0)
        .then(operand.lowest)
        .otherwise(operand.highest if direction > 0 else operand.lowest)
    )


def _u_at(
    node: Arithmetic, result: Figure, operands: Sequence[Figure], slopes: Sequence[pl.Expr]
) -> Callable[[pl.Expr], pl.Expr] | None:
    """A function for the u that another result would have, or None if u is the same at every value.

    That u can be told only where the result is linear in one measured operand. Elsewhere it is unknown.
    """
    is_measured = [bool(operand.parts) for operand in operands]
    if not any(is_measured):
        return None
    if node.op not in ("sum", "mean") and not _is_multiple(node, is_measured):
        return _unknown_u
    if not any(operand.parts and operand.u_at for operand in operands):
        return None
    position = is_measured.index(True)
    operand = operands[position]
    slope = slopes[position]
    operand_u_at = operand.u_at
    if sum(is_measured) > 1 or operand_u_at is None:
        return _unknown_u
    return lambda other: slope.abs() * operand_u_at(operand.value + (other - result.value) / slope)


def _unknown_u(_value: pl.Expr) -> pl.Expr:
    return NO_NUMBER


def _linearised(bind: Bind, node: Arithmetic, values: Sequence[pl.Expr]) -> _Linearised:
    if isinstance(node, Sum):
        signed = [value if sign > 0 else -value for sign, value in zip(node.signs, values, strict=True)]
        return _Linearised(total(signed), [ONE if sign > 0 else -ONE for sign in node.signs])
    if node.op in ("min", "max"):
        extreme = pl.min_horizontal(values) if node.op == "min" else pl.max_horizontal(values)
        # polars skips nulls, but the extreme is unknown if any operand is.
        return _Linearised(bind(pl.when(total(values).is_not_null()).then(extreme)), [ONE] * len(values))
    if node.op == "mean":
        return _Linearised(total(values) / len(values), [pl.lit(1 / len(values))] * len(values))
    if len(values) == 2:
        return _of_two(node.op, *values)
    return _of_one(node, values[0])


def _of_two(op: Op, x: pl.Expr, y: pl.Expr) -> _Linearised:
    match op:
        case "*":
            return _Linearised(x * y, [y, x])
        case "/":
            return _Linearised(x / y, [1 / y, -x / (y * y)])
    assert op == "**"
    return _Linearised(x.pow(y), [y * x.pow(y - 1), x.pow(y) * x.log()])


def _of_one(node: Operation, x: pl.Expr) -> _Linearised:
    match node.op:
        case "log10":
            return _Linearised(x.log10(), [1 / (x * math.log(10))])
        case "sqrt":
            return _Linearised(x.sqrt(), [0.5 / x.sqrt()])
        case "abs":
            return _Linearised(x.abs(), [pl.when(x < 0).then(-ONE).otherwise(ONE)])
        # Rounding does not make a measurement more certain, so u passes through.
        case "round":
            return _Linearised(round_half_up(x, 10 ** (node.decimals or 0)), [ONE])
        case "floor":
            return _Linearised(round_down(x), [ONE])
    assert node.op == "ceil"
    return _Linearised(round_up(x), [ONE])
