"""The rule language's arithmetic, with the derivative of each operation."""

import math
from collections.abc import Sequence

import polars as pl

from compliance.core.plan import Bind, total
from compliance.core.remarks import invalid
from compliance.core.rounding import round_down, round_half_up, round_up, settle
from compliance.quantities.figure import ONE, ZERO, Figure, propagate
from compliance.rulebook.nodes import Node


def apply(bind: Bind, node: Node, operands: Sequence[Figure]) -> Figure:
    value, slopes = _operation(bind, node, [operand.value for operand in operands])
    units = [operand.unit for operand in operands if operand.unit]
    keeps_unit = node.op not in ("log10", "sqrt", "**", "*", "/") or (
        len(units) == 1 and (node.op == "*" or (node.op == "/" and operands[0].unit))
    )
    unit = units[0] if units and keeps_unit else ""
    if node.op not in ("log10", "sqrt", "**", "*", "/"):
        return propagate(bind, value, unit, *zip(operands, slopes, strict=True))
    # polars ranks NaN above every number, so `L <= log10(-1)` would pass.
    value = bind(value)
    defined = value.abs() < 1e100
    figure = propagate(bind, pl.when(defined).then(value), unit, *zip(operands, slopes, strict=True))
    return figure.saying(invalid("{expression} is not defined for these values", ~defined, expression=node.text))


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
    extreme = bind(pl.when(total(values).is_not_null()).then(extreme))
    chosen = bind(pl.coalesce(pl.when(settle(value - extreme) == 0).then(i) for i, value in enumerate(values)))
    return extreme, [pl.when(chosen == i).then(ONE).otherwise(ZERO) for i in range(len(values))]
