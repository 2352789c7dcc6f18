"""A figure is a value with its uncertainty and with everything there is to say about it.

A figure holds no numbers. Its fields are polars expressions with one entry for each product, so one figure stands for
the α_w, say, of a whole table. Figures are built once, when the rules are compiled, and evaluated later.

New figures come from old ones in three ways. `propagate` applies a function and carries the uncertainty through it,
`derived` applies one and leaves the uncertainty to its caller, and `select` and `first` choose product by product. Each
takes `bind`, which gives an expression a column of its own so that it is computed only once (see `Plan.add`).
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import Any, NamedTuple

import polars as pl

from compliance.core.plan import ALWAYS, NEVER, NO_NUMBER, Bind, any_of, both, total
from compliance.core.remarks import SILENCE, Remarks, group, note
from compliance.core.rounding import settle
from compliance.uncertainty.emission import Method

ONE = pl.lit(1.0)
ZERO = pl.lit(0.0)


class Role(IntEnum):
    """What a figure is to a comparison: the side with the higher role is the value, and the other is its limit."""

    LIMIT = 0
    FACT = 1  # an input or an attribute, such as a power or a width
    DECLARED = 2  # holds its uncertainty already
    MEASURED = 3

    @property
    def is_quantity(self) -> bool:
        return self >= Role.DECLARED


class EmissionTerms(NamedTuple):
    """What u of a noise emission is made of, for advice on how to reduce it."""

    sigma_R0: pl.Expr
    sigma_omc: pl.Expr
    methods: Sequence[Method]
    band: int | None


class Scale(NamedTuple):
    """The values that a measurand can take."""

    per_unit: int | None = None  # its steps, if it has any
    lowest: float = -math.inf
    highest: float = math.inf


@dataclass(frozen=True, eq=False)
class Figure:
    """A value for each product, with its uncertainty and the remarks that explain both.

    Three things keep a doubtful value from passing. It is null where it is unknown. It is marked `may_be_lower` or
    `may_be_higher` where it is only a bound. And it has `rivals` where the product's own data contradict it.
    """

    value: pl.Expr = field(default_factory=lambda: NO_NUMBER)  # null where unknown; `remarks` say why
    unit: str = ""
    remarks: Remarks = SILENCE
    # The signed contribution to u of each independent source. Empty for a fact or a declared value.
    parts: Mapping[str, pl.Expr] = field(default_factory=dict)
    u_remarks: Remarks = SILENCE
    standards: frozenset[str] = frozenset()  # whose coverage factors apply
    dof: pl.Expr | None = None  # degrees of freedom, where u comes from a budget
    # Where one of these holds, the value is only a bound. Where both do, the measurement is not valid.
    may_be_lower: pl.Expr = field(default_factory=lambda: NEVER)
    may_be_higher: pl.Expr = field(default_factory=lambda: NEVER)
    lower_by: pl.Expr | None = None  # where it may be lower, by how much at most
    # What other sources in the row give: for a number the lowest and the highest, which equal the value where all
    # agree. Null where such a source cannot be read. Empty if the table has only one source.
    rivals: tuple[pl.Expr, ...] = ()
    rival_remarks: Remarks = SILENCE  # said only where a rival stops a pass
    role: Role = Role.LIMIT
    emission: EmissionTerms | None = None
    scale: Scale | None = None
    # The u that another value would have, which is null if that cannot be said. None if u is the same for all.
    u_at: Callable[[pl.Expr], pl.Expr] | None = None
    least_u: pl.Expr | None = None  # below which stating a smaller u changes nothing

    def but(self, **changes: Any) -> "Figure":
        """A copy with some fields changed."""
        return replace(self, **changes)

    def saying(self, *remarks: Remarks) -> "Figure":
        """A copy with further remarks on its value."""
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
            role=Role.MEASURED,
        )

    @property
    def is_bound(self) -> bool:
        """Whether it can be a bound, or not valid, for some product."""
        return self.may_be_lower is not NEVER or self.may_be_higher is not NEVER

    @property
    def lowest(self) -> pl.Expr:
        """The lowest of the value and its rivals."""
        return self.rivals[0] if self.rivals else self.value

    @property
    def highest(self) -> pl.Expr:
        """The highest of the value and its rivals."""
        return self.rivals[-1] if self.rivals else self.value

    @property
    def u(self) -> pl.Expr:
        """The combined standard uncertainty: the root of the summed squares of `parts`, or null without any."""
        parts = list(self.parts.values())
        if len(parts) < 2:
            return parts[0].abs() if parts else NO_NUMBER
        return total(part * part for part in parts).sqrt()

    @property
    def uncertainty(self) -> "Figure":
        """u as a figure of its own."""
        return Figure(self.u, self.unit, self.u_remarks, dof=self.dof)


Option = tuple[pl.Expr, Figure]  # a condition, and the figure for the products where it holds


def unknown(*remarks: Remarks, unit: str = "") -> Figure:
    """A figure without a value, whose `remarks` say why."""
    return Figure(NO_NUMBER, unit, group(*remarks))


def derived(bind: Bind, value: pl.Expr, unit: str, *inputs: Figure) -> Figure:
    """A figure for a `value` that rises with its `inputs`. It keeps their remarks and bounds, but not their u."""
    return Figure(
        bind(value),
        unit,
        group(*(figure.remarks for figure in inputs)),
        dof=_least([figure.dof for figure in inputs]),
        may_be_lower=bind(any_of(figure.may_be_lower for figure in inputs)),
        may_be_higher=bind(any_of(figure.may_be_higher for figure in inputs)),
    )


def extremes(bind: Bind, *values: pl.Expr) -> tuple[pl.Expr, pl.Expr]:
    """The lowest and the highest; unknown if any value is."""
    known = total(values).is_not_null()
    return bind(pl.when(known).then(pl.min_horizontal(values))), bind(pl.when(known).then(pl.max_horizontal(values)))


def _least(values: Sequence[pl.Expr | None]) -> pl.Expr | None:
    real = [value for value in values if value is not None]
    return pl.min_horizontal(real) if real else None


def propagate(bind: Bind, value: pl.Expr, unit: str, *slopes: tuple[Figure, pl.Expr]) -> Figure:
    """A function of other figures, with its uncertainty to first order (JCGM 100, 5.1).

    Args:
        value: The function's value.
        slopes: Each figure that it depends on, with the derivative with respect to that figure.

    Example:
        The difference of two independent levels, with u of 3 dB and 4 dB:

        >>> a = Figure(pl.lit(90.0), parts={"a": pl.lit(3.0)})
        >>> b = Figure(pl.lit(80.0), parts={"b": pl.lit(4.0)})
        >>> difference = propagate(lambda column: column, a.value - b.value, "dB", (a, ONE), (b, -ONE))
        >>> pl.select(value=difference.value, u=difference.u).row(0)
        (10.0, 5.0)
    """
    figures = [figure for figure, _slope in slopes]
    parts, cancelled = _contributions(bind, slopes)
    may_be_lower, may_be_higher = _open_ends(slopes)
    dof = _least([figure.dof for figure in figures])
    result = Figure(
        bind(value),
        unit,
        group(*(figure.remarks for figure in figures)),
        parts=parts,
        u_remarks=group(*(figure.u_remarks for figure in figures), cancelled),
        standards=_standards_of(figures),
        dof=None if dof is None else bind(dof),
        may_be_lower=bind(may_be_lower),
        may_be_higher=bind(may_be_higher),
        rival_remarks=group(*(figure.rival_remarks for figure in figures)),
        role=max(figure.role for figure in figures),
    )
    if shifted := _only_shifted(slopes):
        # Adding an exact amount changes nothing that is known of a measurand's u or of its bound.
        return result.but(emission=shifted.emission, lower_by=shifted.lower_by, least_u=shifted.least_u)
    return result


def _standards_of(figures: Sequence[Figure]) -> frozenset[str]:
    return frozenset().union(*(figure.standards for figure in figures))


def _only_shifted(slopes: Sequence[tuple[Figure, pl.Expr]]) -> Figure | None:
    """The one inexact figure, if the function does no more than add exact amounts to it."""
    inexact = [(figure, slope) for figure, slope in slopes if figure.parts or figure.is_bound]
    if len(inexact) != 1:
        return None
    figure, slope = inexact[0]
    return figure if slope is ONE else None


def _contributions(bind: Bind, slopes: Sequence[tuple[Figure, pl.Expr]]) -> tuple[dict[str, pl.Expr], Remarks]:
    """Each independent source's share of u, and a note where those of one source cancel."""
    terms: dict[str, list[pl.Expr]] = {}
    for figure, slope in slopes:
        for source, part in figure.parts.items():
            terms.setdefault(source, []).append(part if slope is ONE else part * slope)
    parts = {source: bind(total(each) if len(each) > 1 else each[0]) for source, each in terms.items()}
    cancelled = [
        note(
            "the values of `{name}` are taken as fully correlated, "
            "so their uncertainties cancel and leave no guard band",
            (settle(parts[source]) == 0) & any_of(term != 0 for term in each),
            name=source,
        )
        for source, each in terms.items()
        if len(each) > 1
    ]
    return parts, group(*cancelled)


def _open_ends(slopes: Sequence[tuple[Figure, pl.Expr]]) -> tuple[pl.Expr, pl.Expr]:
    """Where a function of bounds may be lower, and where higher, than its value."""
    lower, higher = [], []
    for figure, slope in slopes:
        for is_open, direction in ((figure.may_be_lower, slope), (figure.may_be_higher, -slope)):
            if is_open is not NEVER:
                lower.append(is_open & (direction >= 0))
                higher.append(is_open & (direction <= 0))
    return any_of(lower), any_of(higher)


def pick(bind: Bind, options: Sequence[tuple[pl.Expr, pl.Expr]]) -> pl.Expr:
    """The value whose condition holds. The conditions exclude one another."""
    if len(options) == 1 and options[0][0] is ALWAYS:
        return options[0][1]
    real = [(when, value) for when, value in options if value is not NO_NUMBER]
    return bind(pl.coalesce(pl.when(when).then(value) for when, value in real)) if real else NO_NUMBER


def select(bind: Bind, options: Sequence[Option]) -> Figure:
    """For each product, the figure whose condition holds, with its u, its rivals and its remarks.

    The conditions must exclude one another; `first` takes conditions that overlap. Where none holds, the value is null.

    Example:
        >>> is_small = pl.col("power") < 10
        >>> limit = select(lambda column: column, [(is_small, Figure(pl.lit(96))), (~is_small, Figure(pl.lit(99)))])
        >>> pl.DataFrame({"power": [5, 20, None]}).select(limit.value).to_series().to_list()
        [96, 99, None]
    """
    options = [(when, figure) for when, figure in options if when is not NEVER] or options
    if len(options) == 1 and options[0][0] is ALWAYS:
        return options[0][1]
    figures = [figure for _when, figure in options]

    def column(read: Callable[[Figure], pl.Expr]) -> pl.Expr:
        return pick(bind, [(when, read(figure)) for when, figure in options])

    def optional_column(read: Callable[[Figure], pl.Expr | None]) -> pl.Expr | None:
        columns = [(when, read(figure)) for when, figure in options]
        found = [(when, each) for when, each in columns if each is not None]
        return pick(bind, found) if found else None

    def condition(read: Callable[[Figure], pl.Expr]) -> pl.Expr:
        return bind(any_of(both(when, read(figure)) for when, figure in options))

    def remarks(read: Callable[[Figure], Remarks]) -> Remarks:
        return group(*(group(read(figure), when=when) for when, figure in options))

    return Figure(
        column(lambda figure: figure.value),
        next((figure.unit for figure in figures if figure.unit), ""),
        remarks(lambda figure: figure.remarks),
        parts=_select_parts(bind, options),
        u_remarks=remarks(lambda figure: figure.u_remarks),
        standards=_standards_of(figures),
        dof=optional_column(lambda figure: figure.dof),
        may_be_lower=condition(lambda figure: figure.may_be_lower),
        may_be_higher=condition(lambda figure: figure.may_be_higher),
        lower_by=optional_column(lambda figure: figure.lower_by),
        rivals=_select_rivals(bind, options),
        rival_remarks=remarks(lambda figure: figure.rival_remarks),
        role=max(figure.role for figure in figures),
        emission=_select_emission(bind, options),
        scale=_common_scale(figures),
        u_at=_select_u_at(options),
        least_u=optional_column(lambda figure: figure.least_u),
    )


def _select_parts(bind: Bind, options: Sequence[Option]) -> dict[str, pl.Expr]:
    """The contributions to u. A source that the chosen figure does not depend on contributes zero."""
    parts = {}
    for source in dict.fromkeys(source for _when, figure in options for source in figure.parts):
        parts[source] = pick(bind, [(when, figure.parts.get(source, ZERO)) for when, figure in options])
    return parts


def _common_scale(figures: Sequence[Figure]) -> Scale | None:
    scales = {figure.scale for figure in figures if figure.parts}
    return scales.pop() if len(scales) == 1 else None


def _select_rivals(bind: Bind, options: Sequence[Option]) -> tuple[pl.Expr, ...]:
    def rival(figure: Figure, index: int) -> pl.Expr:
        return figure.rivals[index] if index < len(figure.rivals) else figure.value

    count = max(len(figure.rivals) for _when, figure in options)
    return tuple(pick(bind, [(when, rival(figure, index)) for when, figure in options]) for index in range(count))


def _select_emission(bind: Bind, options: Sequence[Option]) -> EmissionTerms | None:
    terms = [(when, figure.emission) for when, figure in options if figure.emission]
    if not terms:
        return None
    return terms[0][1]._replace(
        sigma_R0=pick(bind, [(when, term.sigma_R0) for when, term in terms]),
        sigma_omc=pick(bind, [(when, term.sigma_omc) for when, term in terms]),
    )


def _select_u_at(options: Sequence[Option]) -> Callable[[pl.Expr], pl.Expr] | None:
    if not any(figure.u_at for _when, figure in options):
        return None
    return lambda value: pl.coalesce(
        pl.when(when).then(figure.u_at(value) if figure.u_at else figure.u) for when, figure in options
    )


def exclusive(bind: Bind, conditions: Sequence[pl.Expr]) -> tuple[list[pl.Expr], pl.Expr]:
    """Where each condition is the first that holds, and where none does. An unknown condition does not hold."""
    turns = []
    rest = ALWAYS
    for condition in conditions:
        if condition is NEVER or rest is NEVER:
            turns.append(NEVER)
        elif condition is ALWAYS:
            turns.append(rest)
            rest = NEVER
        else:
            holds = bind(condition.fill_null(False))
            turns.append(bind(both(rest, holds)))
            rest = bind(both(rest, ~holds))
    return turns, rest


def first(bind: Bind, options: Sequence[Option], otherwise: Figure) -> Figure:
    """The first figure whose condition holds, else `otherwise`."""
    turns, rest = exclusive(bind, [when for when, _figure in options])
    return select(bind, [*zip(turns, (figure for _when, figure in options), strict=True), (rest, otherwise)])
