"""What the registry knows of a quantity. Code outside this package learns all that it needs from here."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import KW_ONLY, dataclass
from enum import Enum
from typing import TYPE_CHECKING, NamedTuple

import polars as pl

from compliance.core.remarks import Remarks
from compliance.core.rounding import Number, round_down, round_up
from compliance.quantities.fields import Field
from compliance.uncertainty.coverage import NORMAL
from compliance.uncertainty.insulation import InsulationKind

if TYPE_CHECKING:
    from compliance.quantities.evidence import Evidence
    from compliance.quantities.figure import Figure
    from compliance.quantities.product_row import ProductRow
    from compliance.quantities.scope import Scope
    from compliance.quantities.u_sources import USource

FIRST_RELEASE = "1.0"


class Better(Enum):
    """Which way a product improves. Rounding the other way is safe."""

    HIGHER = 1
    LOWER = -1

    def round_safely(self, value: Number, per_unit: float) -> Number:
        """Rounds to a multiple of 1/`per_unit`, towards the worse product."""
        return round_down(value, per_unit) if self is Better.HIGHER else round_up(value, per_unit)


class Gate(NamedTuple):
    """Which products' raw data are meant to give a quantity, and why those of the others are not."""

    is_open: pl.Expr
    why_not: Remarks


@dataclass(frozen=True)
class Source:
    """One place from which a product's row can give a quantity: its own cell, its bands, a raw measurement."""

    description: str  # completes the message "α_w is 0.35 by …"
    read: Callable[[Scope], Evidence | None]  # returns None if the table has no column for it
    names: tuple[str, ...] = ()  # the quantities and raw data that it works from
    gives_value: bool = True  # False if it only checks the value that another source gives
    checks_value: bool = True  # False if another source's value may rightly differ from it
    is_stated: bool = False  # it reads the quantity's own cell, and works nothing out
    # For raw data that give one quantity or another, as `rooms` give R in a laboratory and R′ in the field.
    gate: Callable[[ProductRow], Gate] | None = None


class Steps(NamedTuple):
    """The values that a rating can take."""

    per_unit: int  # 20 for steps of 0.05
    highest: float = math.inf
    has_tenths: bool = False  # stated in whole decibels, but rated in tenths under a guard band


class Grades(NamedTuple):
    """The classes of a rating."""

    rating: str
    ranges: Mapping[str, tuple[float, float]]  # from the worst class to the best
    reach: float = 0.0  # how far a class extends past its range, where it is read from a rounded rating


class Companion(NamedTuple):
    """A name that belongs with a quantity, as K does with a level and C_tr with R_w."""

    name: str
    printed: Callable[[Scope], pl.Expr] | None = None  # what a statement of the quantity shows of it


class Budget(NamedTuple):
    """A laboratory's own uncertainty budget for one value."""

    figure: Figure
    u: Figure
    record: pl.Expr  # a `BudgetRecord` as a struct; null where an input is unknown


class Spectrum(NamedTuple):
    """What is special to a quantity that comes in bands."""

    rated_octaves: tuple[int, int]  # the first and last octave that its rating needs
    octaves_too: bool = False  # whether it comes in octaves as well as in thirds
    octaves_of: str | None = None  # the third-octave spectrum of which it is the octave form
    weighted_as: str | None = None  # the level whose bands are this spectrum, A-weighted
    family: str | None = None  # the glossary's words that speak of it without naming it, such as "absorption"


class Rating(NamedTuple):
    """A single number that is read from a shifted reference curve."""

    spectrum: str
    curve: Callable[[float, bool], Mapping[int, pl.Expr]]  # from the rating, and whether the spectrum is in thirds
    insulation: InsulationKind | None = None
    terms: tuple[str, ...] = ()  # the adaptation terms that can be added to it
    in_the_field: bool = False  # measured in a building, not in a laboratory


@dataclass(frozen=True, eq=False)
class Quantity:
    """An entry of the registry, from which `weighing.py` and `u_sources.py` make a figure for each product.

    A new quantity needs the first five attributes, and `u_sources` if it is measured. For a rating of a spectrum,
    `DL_alpha` in absorption.py and `STC` in insulation.py are patterns to follow.

    Attributes:
        name: What rules and headings call it, such as `alpha_w`. It needs words in glossary.yaml.
        symbol: How documents print it, such as `α_w`.
        field: Its unit, its plausible range, and the attributes that may stand under its name.
        since: The release that reserved the name, or None for a rule file's own quantity. A new quantity names the
            coming release, so that it yields to a stored rule file's input of the same name.
        sources: Where its value can come from, the best first. `STATED` reads its own cell.
        tolerance: Two sources that differ by no more than this differ only by rounding, and are no rivals.
        better: Whether a higher or a lower value is the better one. That decides which way is safe.
        steps: The steps that it comes in, if any. A stated value between two counts as the one on the safe side.
        places: The decimals that a report shows.
        may_be_small: Whether its values may be too small for those decimals, so that a report goes by its U.
        printed_safely: Whether a document rounds it to the safe side, so that the print still covers the value.
        u_sources: Functions that list the candidates for its u, each with an `Origin`. Start with `stated_u`, and end
            with a table or `no_table()`. A label or a declared value has none.
        standard_u: Gives the standard's figure for reproducibility, which a rule may set as a floor under u.
        coverage: The standard whose coverage factors apply.
        moves_with: The quantity with which it is fully correlated, as R_w + C is with R_w.
        budget: Gives the laboratory's own budget, where the raw measurement allows one.
        declared: Whether the value holds its uncertainty already, and so gets no guard band.
        declares: For a declared level, the measured one that it covers.
        companions: The names that belong with it, such as the shape indicator of α_w.
        asks_for: The attributes that a form to fill in needs beside the value.
        standards: By which it is measured and rated, as a tender names them.
        attribute: Looks up an attribute that may stand in several places, such as a level's method.
        headline: Whether `rate` says why it cannot be worked out. Other quantities are left out without a word.
        grades: Set for a class, and names the rating that the class follows from.
        spectrum: Set for a quantity that comes in bands.
        rating: Set for a single number that is read from a shifted reference curve, which documents draw.
    """

    name: str
    symbol: str
    field: Field
    _: KW_ONLY
    since: str | None

    sources: tuple[Source, ...]
    tolerance: float = 0.0
    better: Better = Better.HIGHER
    steps: Steps | None = None
    places: int = 1
    may_be_small: bool = False
    printed_safely: bool = False

    u_sources: tuple[Callable[[Scope], Iterable[USource]], ...] = ()
    standard_u: Callable[[Scope], USource | None] | None = None
    coverage: str = NORMAL
    moves_with: str | None = None
    budget: Callable[[Scope], Budget | None] | None = None
    declared: bool = False
    declares: str | None = None

    companions: tuple[Companion, ...] = ()
    asks_for: tuple[str, ...] = ()
    standards: tuple[str, ...] = ()
    attribute: Callable[[Scope, str], Figure | None] | None = None
    headline: bool = False
    grades: Grades | None = None
    spectrum: Spectrum | None = None
    rating: Rating | None = None

    @property
    def has_tenths(self) -> bool:
        return self.steps is not None and self.steps.has_tenths

    @property
    def octaves_too(self) -> bool:
        return self.spectrum is not None and self.spectrum.octaves_too

    @property
    def is_label(self) -> bool:
        """Whether its values are words, such as a class, and not numbers."""
        return self.field.kind == "choice"


def makings(quantity: Quantity, registry: Mapping[str, Quantity], checks_too: bool = False) -> list[str]:
    """Every name that the quantity can be worked out from, directly or not, the nearest first.

    With `checks_too`, the names that it is only checked against are included.

    Example:
        >>> from compliance.quantities.registry import QUANTITIES
        >>> makings(QUANTITIES["alpha_w"], QUANTITIES)[:2]
        ['alpha_p', 'alpha_s']
    """
    found: list[str] = []
    pending = [quantity]
    while pending:
        for name in _direct_inputs(pending.pop(0), checks_too):
            if name not in found and name != quantity.name:
                found.append(name)
                if name in registry:
                    pending.append(registry[name])
    return found


def _direct_inputs(quantity: Quantity, checks_too: bool) -> Iterator[str]:
    for source in quantity.sources:
        if source.gives_value or checks_too:
            yield from source.names
