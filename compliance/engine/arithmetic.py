"""The rule language's arithmetic, with the derivative of each operation."""

import math
from collections.abc import Callable, Sequence

import polars as pl

from compliance.core.plan import NO_NUMBER, Bind, total
from compliance.core.remarks import invalid
from compliance.core.rounding import round_down, round_half_up, round_up
from compliance.quantities.figure import ONE, ZERO, Figure, extremes, propagate
from compliance.rulebook.nodes import Node

_MAY_BE_UNDEFINED = ("log10", "sqrt", "**", "*", "/")
_BENT = 1.1


def apply(bind: Bind, node: Node, operands: Sequence[Figure]) -> Figure:
    value, slopes = _operation(bind, node, [operand.value for operand in operands])
    if node.op in ("min", "max") and any(operand.parts for operand in operands):
        slopes = _of_the_least_certain(bind, operands)
    if node.op == "**":
        slopes = [_steepest(bind, node, operands, index, slope) for index, slope in enumerate(slopes)]
    value = bind(value)
    figure = propagate(bind, _if_defined(node, value), _unit(node, operands), *zip(operands, slopes, strict=True))
    figure = figure.but(
        u_at=_u_at(node, figure, operands, slopes), rivals=_rivals(bind, node, figure, operands, slopes)
    )
    if node.op not in _MAY_BE_UNDEFINED:
        return figure
    undefined = value.is_not_null() & figure.value.is_null()
    return figure.saying(invalid("{expression} is not defined for these values", undefined, expression=node.text))


def converted(bind: Bind, figure: Figure, factor: float, unit: str) -> Figure:
    scaled = figure if factor == 1 else apply(bind, Node("*", "number"), [figure, Figure(pl.lit(factor))])
    return scaled.but(unit=unit)


def _if_defined(node: Node, value: pl.Expr) -> pl.Expr:
    """polars ranks NaN above every number, so `L <= log10(-1)` would pass."""
    return pl.when(value.abs() < 1e100).then(value) if node.op in _MAY_BE_UNDEFINED else value


def _unit(node: Node, operands: Sequence[Figure]) -> str:
    units = [operand.unit for operand in operands if operand.unit]
    is_scaled = len(units) == 1 and (node.op == "*" or (node.op == "/" and operands[0].unit))
    return units[0] if units and (is_scaled or node.op not in _MAY_BE_UNDEFINED) else ""


def _steepest(bind: Bind, node: Node, operands: Sequence[Figure], index: int, tangent: pl.Expr) -> pl.Expr:
    """The slope for one operand of a power: the tangent, unless a chord over 2u is clearly steeper.

    First order fails where a function bends within u (JCGM 100, 5.1.2); at the foot of a square it gives no u at all.
    """
    if not operands[index].parts:
        return tangent
    values, reach = [operand.value for operand in operands], bind(2 * operands[index].u)
    here, steepest = _operation(bind, node, values)[0], tangent
    for side in (1, -1):
        moved = [value + side * reach if position == index else value for position, value in enumerate(values)]
        chord = bind((_operation(bind, node, moved)[0] - here) / (side * reach))
        is_steeper = chord.is_finite() & (chord.abs() > pl.max_horizontal(_BENT * tangent.abs(), steepest.abs()))
        steepest = bind(pl.when(is_steeper).then(chord).otherwise(steepest))
    return steepest


def _of_the_least_certain(bind: Bind, operands: Sequence[Figure]) -> list[pl.Expr]:
    """An extreme takes the largest u of its arguments, since a near rival may be the less certain one."""
    spreads = [bind(operand.u) if operand.parts else ZERO for operand in operands]
    largest = bind(pl.max_horizontal(spreads))
    chosen = bind(pl.coalesce(pl.when(spread == largest).then(index) for index, spread in enumerate(spreads)))
    return [pl.when(chosen == index).then(ONE).otherwise(ZERO) for index in range(len(operands))]


def _rivals(
    bind: Bind, node: Node, result: Figure, operands: Sequence[Figure], slopes: Sequence[pl.Expr]
) -> tuple[pl.Expr, ...]:
    """The result with every operand at the rival that raises it, and at the one that lowers it."""
    if not any(operand.rivals for operand in operands):
        return ()
    ends = []
    for direction in (1, -1):
        values = [
            bind(
                pl.when(direction * slope > 0)
                .then(each.highest)
                .when(direction * slope < 0)
                .then(each.lowest)
                .otherwise(each.highest if direction > 0 else each.lowest)
            )
            if each.rivals
            else each.value
            for each, slope in zip(operands, slopes, strict=True)
        ]
        ends.append(bind(_if_defined(node, bind(_operation(bind, node, values)[0]))))
    return extremes(bind, result.value, *ends)


def _u_at(
    node: Node, result: Figure, operands: Sequence[Figure], slopes: Sequence[pl.Expr]
) -> Callable[[pl.Expr], pl.Expr] | None:
    """The u that another result would have. It can be said only where the result is linear in what is measured."""
    measured = [(operand, slope) for operand, slope in zip(operands, slopes, strict=True) if operand.parts]
    is_scaled = len(measured) == 1 and (node.op == "*" or (node.op == "/" and bool(operands[0].parts)))
    is_linear = is_scaled or node.op in ("sum", "mean")
    if not measured or (is_linear and not any(operand.u_at for operand, _slope in measured)):
        return None
    operand, slope = measured[0]
    if is_linear and len(measured) == 1 and (operand_u_at := operand.u_at):
        return lambda other: slope.abs() * operand_u_at(operand.value + (other - result.value) / slope)
    return lambda _other: NO_NUMBER


def _operation(bind: Bind, node: Node, values: Sequence[pl.Expr]) -> tuple[pl.Expr, Sequence[pl.Expr]]:
    x, y = values[0], values[-1]
    match node.op:
        case "sum":
            signed = [value if sign > 0 else -value for sign, value in zip(node.data, values, strict=True)]
            return total(signed), [ONE if sign > 0 else -ONE for sign in node.data]
        case "*":
            return x * y, [y, x]
        case "/":
            return x / y, [1 / y, -x / (y * y)]
        case "**":
            return x.pow(y), [y * x.pow(y - 1), x.pow(y) * x.log()]
        case "log10":
            return x.log10(), [1 / (x * math.log(10))]
        case "sqrt":
            return x.sqrt(), [0.5 / x.sqrt()]
        case "abs":
            return x.abs(), [pl.when(x < 0).then(-ONE).otherwise(ONE)]
        case "mean":
            return total(values) / len(values), [pl.lit(1 / len(values))] * len(values)
        # Rounding does not make a measurement more certain, so u passes through.
        case "round":
            return round_half_up(x, 10 ** (node.data or 0)), [ONE]
        case "floor":
            return round_down(x), [ONE]
        case "ceil":
            return round_up(x), [ONE]
    extreme = (pl.min_horizontal if node.op == "min" else pl.max_horizontal)(values)
    return bind(pl.when(total(values).is_not_null()).then(extreme)), [ONE] * len(values)
