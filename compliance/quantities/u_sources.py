"""The sources of a quantity's standard uncertainty u, and the one rule that decides among them.

A product can give u in many ways: outright, by its method, by a budget, through its bands. A quantity's `u_sources`
list each way as a `USource` with an `Origin`, and `decide` picks among them, product by product.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from enum import Enum, auto
from typing import TYPE_CHECKING, NamedTuple

import polars as pl

from compliance.core.language import Phrase
from compliance.core.plan import ALWAYS, NEVER, Bind, any_of, both
from compliance.core.remarks import Remarks, basis, group, invalid, missing_u, note, step
from compliance.core.rounding import settle
from compliance.quantities.figure import Figure, exclusive, first, unknown

if TYPE_CHECKING:
    from compliance.quantities.product_row import ProductRow
    from compliance.quantities.scope import Scope

_ALIKE = 1.1  # uncertainties within a tenth of each other differ only by rounding
_USUAL_K = 2.0


class Origin(Enum):
    """The first origin that a product has counts, and within it the largest u. A floor counts beside any."""

    OWN = auto()  # the product's own figures
    SELECTED = auto()  # the standard's table, for the method or situation that the product states
    LAST_RESORT = auto()  # what the product gives where nothing else does, such as a declared K
    ASSUMED = auto()  # --set and --study
    TABLE = auto()  # the standard's table, or the reason why there is no u
    FLOOR = auto()  # part of the product's own uncertainty: u is no less, but this alone is not enough


_USER_ORIGINS = (Origin.OWN, Origin.LAST_RESORT, Origin.ASSUMED)


class Floor(Enum):
    """Whether the standard's figure for reproducibility is a floor under u."""

    NONE = auto()
    WHERE_KNOWN = auto()  # to find the passes that rest on a smaller u
    REQUIRED = auto()  # `uncertainty: standard`


class USource(NamedTuple):
    """One candidate for a figure's u."""

    origin: Origin
    where: pl.Expr  # the rows that have it, usable or not
    u: Figure
    at: Callable[[pl.Expr], pl.Expr] | None = None  # u for another value of the quantity, if it depends on that
    carries_over: bool = False  # it is a floor under the u of every figure derived from this one
    is_standard: bool = False  # it is never below the standard's figure
    is_stated: bool = False  # it is the figure's own `u` or `U`


class Uncertainty(NamedTuple):
    """The sources that count, each narrowed to the rows where it does, and the largest of them."""

    counted: Sequence[USource]
    u: Figure

    def comes_from(self, *origins: Origin) -> pl.Expr:
        """Where a source of one of these origins counts."""
        return any_of(source.where for source in self.counted if source.origin in origins)

    @property
    def may_undercut(self) -> bool:
        """Whether some product's u could lie below the standard's figure."""
        return any(not source.is_standard and source.origin is not Origin.FLOOR for source in self.counted)

    def least(self) -> pl.Expr | None:
        """The u that would remain if the product stated a smaller one."""
        remaining = [
            source
            for source in self.counted
            if source.origin is Origin.FLOOR or (source.origin is Origin.OWN and not source.is_stated)
        ]
        return pl.max_horizontal(_values(remaining)) if remaining else None

    def at(self) -> Callable[[pl.Expr], pl.Expr] | None:
        """u as a function of the value; None if it is the same for every value."""
        if not any(source.at for source in self.counted):
            return None

        def u_at(value: pl.Expr) -> pl.Expr:
            return pl.max_horizontal(
                pl.when(source.where).then(source.at(value) if source.at else source.u.value) for source in self.counted
            )

        return u_at


def _values(sources: Iterable[USource]) -> list[pl.Expr]:
    """Each source's u, which is null for the products that do not have the source."""
    return [pl.when(source.where).then(source.u.value) for source in sources]


def decide(bind: Bind, sources: Iterable[USource]) -> Uncertainty:
    """Chooses each product's u: the largest among the sources of its best `Origin` and its floors.

    Example:
        The product's own 0.5 goes before the table's 2.0, but cannot go below a floor of 0.8:

        >>> candidates = {Origin.TABLE: 2.0, Origin.OWN: 0.5, Origin.FLOOR: 0.8}
        >>> sources = [USource(origin, ALWAYS, Figure(pl.lit(u))) for origin, u in candidates.items()]
        >>> pl.select(decide(lambda column: column, sources).u.value).item()
        0.8
    """
    by_origin: dict[Origin, list[USource]] = {origin: [] for origin in Origin}
    for source in sources:
        if source.where is not NEVER:
            by_origin[source.origin].append(source)
    floors = by_origin.pop(Origin.FLOOR)
    best = _of_best_origin(bind, [rank for rank in by_origin.values() if rank])
    if len(best) == 1 and not floors:
        return Uncertainty(best, first(bind, [(best[0].where, best[0].u)], Figure()))
    counted = best + floors
    return Uncertainty(counted, largest(bind, counted))


def _of_best_origin(bind: Bind, ranks: Sequence[Sequence[USource]]) -> list[USource]:
    """Narrows each source to the products that have none of an earlier rank. A rank is the sources of one origin."""
    has_rank = [any_of(source.where for source in rank) for rank in ranks]
    is_first_rank, _has_none = exclusive(bind, has_rank)
    narrowed = []
    for rank, is_first in zip(ranks, is_first_rank, strict=True):
        if is_first is NEVER:
            continue
        for source in rank:
            where = is_first if len(rank) == 1 else bind(both(is_first, source.where))
            narrowed.append(source._replace(where=where))
    return narrowed


def largest(bind: Bind, sources: Sequence[USource]) -> Figure:
    """The largest u of these; unknown where one of them is."""
    if not sources:
        return Figure()
    greatest = bind(pl.max_horizontal(_values(sources)))
    unusable = [(source.where & source.u.value.is_null(), source.u) for source in sources]
    usable = [(source.where & (settle(source.u.value - greatest) >= 0), source.u) for source in sources]
    return first(bind, [*unusable, *usable], Figure())


def uncertainty_of(scope: Scope) -> Uncertainty:
    """A quantity's u, from all the sources that its registry entry names."""
    quantity = scope.quantity
    sources = [source for read in quantity.u_sources for source in read(scope)]
    if scope.floor is not Floor.NONE and quantity.standard_u and (standard := quantity.standard_u(scope)):
        sources.append(standard._replace(origin=Origin.FLOOR, where=standard.u.value.is_not_null()))
    return _checked(scope, decide(scope.row.bind, sources))


def _checked(scope: Scope, uncertainty: Uncertainty) -> Uncertainty:
    """Refuses a u of zero from the user, and says so where a larger u overrules the product's own."""
    bind = scope.row.bind
    counted, u = uncertainty
    from_user = [source for source in counted if source.origin in _USER_ORIGINS and not source.is_standard]
    if not from_user:
        return uncertainty
    is_zero = bind(pl.max_horizontal(_values(from_user)) == 0)
    if scope.quantity.since is None:  # a rule file's own quantity may well be exact
        return Uncertainty(counted, u.saying(note("u is stated as 0, so there is no guard band", is_zero)))
    refused = unknown(invalid("no measurement has an uncertainty of 0: correct that of `{name}`", name=scope.full))
    u = first(bind, [(is_zero, refused)], u.saying(_outweighed(scope, counted, u)))
    return Uncertainty([*counted, USource(Origin.FLOOR, is_zero.fill_null(False), refused, carries_over=True)], u)


def _outweighed(scope: Scope, counted: Sequence[USource], u: Figure) -> Remarks:
    """A note for where the product gives a u of its own that is clearly below the one that counts."""
    own = [source for source in counted if source.origin is Origin.OWN]
    if not own or len(counted) == 1:
        return group()
    least = scope.row.bind(pl.min_horizontal(_values(own)))
    return note(
        "u = {least} is given for `{name}`, but the larger {u} counts",
        u.value > _ALIKE * least,
        name=scope.full,
        least=least.round(3),
        u=u.value.round(3),
    )


def carried_over(bind: Bind, uncertainties: Iterable[Uncertainty]) -> USource:
    """The largest u that a product gives for these figures, as a floor under one that is derived from them."""
    sources = [source for each in uncertainties for source in each.counted if source.carries_over]
    return USource(
        Origin.FLOOR, bind(any_of(source.where for source in sources)), largest(bind, sources), carries_over=True
    )


def with_basis(source: USource, why: Remarks) -> USource:
    """The same u, with `why` added to its basis."""
    return source._replace(u=Figure(source.u.value, remarks=group(why, source.u.remarks), dof=source.u.dof))


def from_cell(row: ProductRow, name: str, u: Figure, origin: Origin = Origin.OWN) -> Iterator[USource]:
    """The u that the cell `name` gives. It has `origin` where the product fills the cell, and else is assumed."""
    if row.has_column(name):
        yield USource(origin, row.is_stated(name), u, carries_over=origin is not Origin.LAST_RESORT)
        assumed_as = Origin.FLOOR if origin is Origin.FLOOR else Origin.ASSUMED
        yield USource(assumed_as, row.is_assumed(name), u, carries_over=origin is not Origin.LAST_RESORT)


def stated_u(scope: Scope) -> Iterator[USource]:
    """u as stated, and U with its k, on the figure or on its spectrum."""
    row = scope.row
    for owner in scope.owners:
        sources = list(from_cell(row, f"{owner}.u", row.cell(f"{owner}.u").saying(basis("stated u"))))
        if row.has_column(f"{owner}.U"):
            sources += from_cell(row, f"{owner}.U", _from_expanded(scope, owner))
        yield from (source._replace(is_stated=True) for source in sources)


def _from_expanded(scope: Scope, owner: str) -> Figure:
    """u = U / k, from the expanded uncertainty that stands under `owner`."""
    row = scope.row
    U = row.cell(f"{owner}.U")
    u = row.cell(f"{owner}.u")
    has_k, k = row.attribute("k", owner, *scope.owners)
    divided = Figure(row.bind(U.value / k.value), U.unit, group(U.remarks, k.remarks)).saying(
        missing_u("`{name}.U` needs its coverage factor `{name}.k`", ~has_k, name=owner),
        basis("stated U and k", has_k),
        step("u = U / k = {U} / {k}", has_k, U=U.value, k=k.value),
    )
    # Without its k, U says nothing new if it is no more than the usual multiple of the stated u.
    fits_u = ~has_k & (U.value <= _ALIKE * _USUAL_K * u.value)
    return first(row.bind, [(fits_u, u.saying(basis("stated u")))], divided)


def no_u(name: str, hint: Phrase | None = None) -> Figure:
    """An unknown u, for a figure that no table covers. `hint` replaces the usual remedy."""
    if hint:
        return unknown(missing_u("no uncertainty for `{name}`: {hint}", name=name, hint=hint))
    return unknown(missing_u("no uncertainty for `{name}`: state `{name}.u`, or `{name}.U` with `{name}.k`", name=name))


def no_table(hint: Phrase | None = None) -> Callable[[Scope], list[USource]]:
    """The last of the sources of a quantity that no standard here covers."""
    return lambda scope: [USource(Origin.TABLE, ALWAYS, no_u(scope.full, hint), is_standard=True)]
