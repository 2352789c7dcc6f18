"""A figure is a column of values with its uncertainty and everything there is to say about it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import polars as pl

from compliance.core.plan import ALWAYS, NEVER, NO_NUMBER, Bind, any_of, total
from compliance.core.remarks import SILENCE, Remarks, group
from compliance.uncertainty.emission import Method

ONE = pl.lit(1.0)
ZERO = pl.lit(0.0)


class EmissionTerms(NamedTuple):
    """What u of a noise emission is made of, for advice on how to reduce it."""

    sigma_R0: pl.Expr
    sigma_omc: pl.Expr
    methods: Sequence[Method]
    band: int | None


@dataclass(frozen=True, eq=False)
class Figure:
    value: pl.Expr = field(default_factory=lambda: NO_NUMBER)  # null where unknown; `remarks` say why
    unit: str = ""
    remarks: Remarks = SILENCE
    # Signed contributions to u by independent source. None at all for a fact or a declared value.
    parts: Mapping[str, pl.Expr] = field(default_factory=dict)
    u_remarks: Remarks = SILENCE
    standards: frozenset[str] = frozenset()  # whose coverage factors apply
    dof: pl.Expr | None = None  # where u comes from a budget
    # The result is only a bound, or (both) not valid at all.
    may_be_lower: pl.Expr = field(default_factory=lambda: NEVER)
    may_be_higher: pl.Expr = field(default_factory=lambda: NEVER)
    # In a comparison, the side of higher rank is the value and the other its limit.
    rank: int = 0
    emission: EmissionTerms | None = None
    steps: tuple[int, float] | None = None  # a rating's steps per unit, and its highest value

    def but(self, **changes: Any) -> "Figure":
        return replace(self, **changes)

    def saying(self, *remarks: Remarks) -> "Figure":
        return replace(self, remarks=group(self.remarks, *remarks))

    def with_u(self, source: str, u: "Figure", standard: str) -> "Figure":
        """This figure as a measurand. Figures of one `source` are fully correlated."""
        return replace(
            self,
            parts={source: u.value},
            u_remarks=u.remarks,
            standards=frozenset([standard]),
            dof=u.dof,
            emission=u.emission,
            rank=3,
        )

    @property
    def u(self) -> pl.Expr:
        parts = list(self.parts.values())
        if len(parts) < 2:
            return parts[0].abs() if parts else NO_NUMBER
        return total(part * part for part in parts).sqrt()

    @property
    def uncertainty(self) -> "Figure":
        """u as a figure of its own."""
        return Figure(self.u, self.unit, self.u_remarks, dof=self.dof)


Option = tuple[pl.Expr, Figure]


def unknown(*remarks: Remarks, unit: str = "") -> Figure:
    return Figure(NO_NUMBER, unit, group(*remarks))


def derived(bind: Bind, value: pl.Expr, unit: str, *inputs: Figure) -> Figure:
    """A value that rises with its `inputs`, and has an uncertainty of its own or none."""
    return Figure(
        bind(value),
        unit,
        group(*(figure.remarks for figure in inputs)),
        dof=_least([figure.dof for figure in inputs]),
        may_be_lower=bind(any_of(figure.may_be_lower for figure in inputs)),
        may_be_higher=bind(any_of(figure.may_be_higher for figure in inputs)),
    )


def _least(values: Sequence[pl.Expr | None]) -> pl.Expr | None:
    real = [value for value in values if value is not None]
    return pl.min_horizontal(real) if real else None


def propagate(bind: Bind, value: pl.Expr, unit: str, *slopes: tuple[Figure, pl.Expr]) -> Figure:
    """A function of other figures, with uncertainty to first order (JCGM 100, 5.1); `slopes` are its derivatives."""
    parts: dict[str, list[pl.Expr]] = {}
    lower, higher = [], []
    for figure, slope in slopes:
        for source, part in figure.parts.items():
            parts.setdefault(source, []).append(part if slope is ONE else part * slope)
        for down, up in ((figure.may_be_lower, slope), (figure.may_be_higher, -slope)):
            if down is not NEVER:
                lower.append(down & (up >= 0))
                higher.append(down & (up <= 0))
    figures = [figure for figure, _slope in slopes]
    measured = [(figure, slope) for figure, slope in slopes if figure.parts]
    dof = _least([figure.dof for figure in figures])
    return Figure(
        bind(value),
        unit,
        group(*(figure.remarks for figure in figures)),
        {source: bind(total(terms) if len(terms) > 1 else terms[0]) for source, terms in parts.items()},
        group(*(figure.u_remarks for figure in figures)),
        frozenset().union(*(figure.standards for figure in figures)),
        None if dof is None else bind(dof),
        bind(any_of(lower)),
        bind(any_of(higher)),
        max(figure.rank for figure in figures),
        measured[0][0].emission if len(measured) == 1 and measured[0][1] is ONE else None,
    )


def pick(bind: Bind, options: Sequence[tuple[pl.Expr, pl.Expr]]) -> pl.Expr:
    """The value whose condition holds. The conditions exclude one another."""
    if len(options) == 1 and options[0][0] is ALWAYS:
        return options[0][1]
    real = [(when, value) for when, value in options if value is not NO_NUMBER]
    return bind(pl.coalesce(pl.when(when).then(value) for when, value in real)) if real else NO_NUMBER


def select(bind: Bind, options: Sequence[Option]) -> Figure:
    """The figure whose condition holds. The conditions exclude one another."""
    if len(options) == 1 and options[0][0] is ALWAYS:
        return options[0][1]
    figures = [figure for _when, figure in options]
    sources = dict.fromkeys(source for figure in figures for source in figure.parts)
    dofs = [(when, figure.dof) for when, figure in options if figure.dof is not None]
    terms = [(when, figure.emission) for when, figure in options if figure.emission]
    emission = None
    if terms:
        emission = terms[0][1]._replace(
            sigma_R0=pick(bind, [(when, term.sigma_R0) for when, term in terms]),
            sigma_omc=pick(bind, [(when, term.sigma_omc) for when, term in terms]),
        )
    return Figure(
        pick(bind, [(when, figure.value) for when, figure in options]),
        next((figure.unit for figure in figures if figure.unit), ""),
        group(*(group(figure.remarks, when=when) for when, figure in options)),
        {key: pick(bind, [(when, figure.parts.get(key, ZERO)) for when, figure in options]) for key in sources},
        group(*(group(figure.u_remarks, when=when) for when, figure in options)),
        frozenset().union(*(figure.standards for figure in figures)),
        pick(bind, dofs) if dofs else None,
        bind(any_of(when & figure.may_be_lower for when, figure in options if figure.may_be_lower is not NEVER)),
        bind(any_of(when & figure.may_be_higher for when, figure in options if figure.may_be_higher is not NEVER)),
        max(figure.rank for figure in figures),
        emission,
    )


def first(bind: Bind, options: Sequence[Option], otherwise: Figure) -> Figure:
    """The first figure whose condition holds, else `otherwise`. An unknown condition does not hold."""
    exclusive: list[Option] = []
    rest = ALWAYS
    for when, figure in options:
        if when is ALWAYS:
            return select(bind, [*exclusive, (rest, figure)])
        if when is not NEVER:
            holds = when.fill_null(False)
            exclusive.append((bind(holds if rest is ALWAYS else rest & holds), figure))
            rest = bind(~holds if rest is ALWAYS else rest & ~holds)
    return select(bind, [*exclusive, (rest, otherwise)])
