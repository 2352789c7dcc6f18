"""What a declaration's template sees of a product. Whatever it states is recorded, and whatever it lacks."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import polars as pl
from markupsafe import Markup

from compliance.acoustics.bands import ALL_OCTAVES
from compliance.core.language import _, number
from compliance.core.rounding import round_half_up
from compliance.inputs.table import NAME
from compliance.inputs.values import EMPTY
from compliance.outputs.digest import Row
from compliance.outputs.pages import symbols
from compliance.quantities.fields import fold
from compliance.quantities.quantity import Quantity, makings


@dataclass
class Ledger:
    """Kept while one document is rendered."""

    missing: dict[str, None] = field(default_factory=dict)
    refusals: dict[str, None] = field(default_factory=dict)
    notes: dict[str, None] = field(default_factory=dict)
    asked: set[str] = field(default_factory=set)


class Product:
    """Its public methods are the template context, described in the manual."""

    def __init__(
        self,
        facts: Row,
        texts: Sequence[Mapping[str, str]],  # the first to have a name wins
        ratings: Sequence[Row],
        checks: Sequence[Row],
        quantities: Mapping[str, Quantity],
        ledger: Ledger,
    ) -> None:
        self.id, self.name, self.checks = facts["id"], facts[NAME], list(checks)
        self._facts, self._quantities, self._ledger = facts, quantities, ledger
        self._texts = {
            fold(name): text.strip()
            for layer in reversed(texts)
            for name, text in layer.items()
            if text.strip().lower() not in EMPTY
        }
        self._ratings = {row["quantity"]: row for row in ratings}
        self._printed: dict[str, Any] = {"id": self.id}
        self._places: dict[str, int] = {}  # to which each figure is printed

    def _lacks(self, name: str, why: str | None = None) -> Markup:
        self._ledger.missing[f"{name} ({why})" if why else name] = None
        return Markup('<span class="missing">[{}]</span>').format(_("missing: {name}", name=name))

    def optional(self, name: str) -> str | None:
        self._ledger.asked.add(fold(name))
        return self._texts.get(fold(name))

    def text(self, name: str) -> str:
        """A text that the document cannot be issued without."""
        return self.optional(name) or self._lacks(name)

    def fact(self, name: str) -> Any:
        """An input or a named value of the rules, or an attribute such as L_WA.method; None if unknown."""
        return self._facts.get(name)

    def _row(self, name: str) -> Row | None:
        row = self._ratings.get(name)
        if not row or not row["text"] or row["unsafe"]:
            return None
        if row["disputed"]:
            why = "; ".join(row["notes"] or ()) or _("another cell that speaks of it cannot be used")
            self._ledger.refusals[_("the data conflict over {name} ({why})", name=name, why=why)] = None
        return row

    def value(self, name: str, key: str = "value") -> Any:
        """A quantity's value, or its u, k, U or basis, to reason with; None if unknown."""
        row = self._row(name)
        return None if row is None else row["label"] if key == "value" and row["value"] is None else row[key]

    def given(self, name: str) -> bool:
        """Whether the product says anything about a quantity, usable or not."""
        return name in self._ratings

    def record(self, name: str, value: Any) -> Any:
        """Marks something as printed, so that it goes into the PDF's attachment."""
        self._printed[name] = value
        return value

    def state(self, name: str, places: int | None = None, key: str = "value") -> str:
        """A figure that the document cannot be issued without. It is rounded half up, but a declared level upwards."""
        row, value = self._ratings.get(name), self.value(name, key)
        if row is None or value is None:
            return self._lacks(name if key == "value" else f"{name}.{key}", row["message"] if row else None)
        self._ledger.notes |= dict.fromkeys(row["notes"] or ())
        if not isinstance(value, str) and places is not None:
            quantity = self._quantities[name.partition(".")[0]]
            nearest = round_half_up(value, 10**places)
            # An uncertainty K must not be printed as none at all.
            is_unsafe = quantity.printed_safely or (quantity.declared and nearest == 0)
            value = quantity.better.round_safely(value, 10**places) if is_unsafe else nearest
            if key == "value":
                self._places[name] = places
        if key == "value" or "." not in name:
            self.record(name if key == "value" else f"{name}.{key}", value)
        return value if isinstance(value, str) else number(value, places).replace("-", "−")

    def statement(self, name: str, needs_uncertainty: bool = True) -> Markup:
        """A quantity in its standard's report form."""
        row = self._row(name)
        if row is None:
            return Markup(self.state(name))
        quantity = self._quantities[name.partition(".")[0]]
        self.state(name, quantity.places)
        if row["U"] is not None or needs_uncertainty:
            self.state(name, max(1, quantity.places), "U")
            if row["k"] is not None:
                self.state(name, 2, "k")
        if row["U"] is not None and row["tenths"] is not None and not self._has_bands(quantity):
            self.record(name, row["tenths"])  # printed beside U, and there are no bands to give it again
        return Markup('<span aria-label="{}">{}</span>').format(row["text"], symbols(row["text"]))

    def spectrum(self, name: str, key: str = "value") -> dict[int, float]:
        """A spectrum's values, or its U, by band. A band that is given but unusable stops the document."""
        bands = [
            int(band)
            for each in self._ratings
            if each and each.startswith(name + ".")
            for band in [each.partition(".")[2]]
        ]
        for band in bands:
            if self._row(f"{name}.{band}") is None:
                self.state(f"{name}.{band}")
        return {band: value for band in bands if (value := self.value(f"{name}.{band}", key)) is not None}

    def _has_bands(self, quantity: Quantity) -> bool:
        spectra = makings(quantity, self._quantities)
        return any(name and "." in name and name.partition(".")[0] in spectra for name in self._ratings)

    def curve(self, name: str) -> dict[int, float]:
        """The shifted reference curve of a rating."""
        value, rating = self.value(name), self._quantities[name].rating
        if value is None or rating is None:
            return {}
        in_thirds = any(band not in ALL_OCTAVES for band in self.spectrum(rating.spectrum))
        return {band: pl.select(point).item() for band, point in rating.curve(value, in_thirds).items()}

    def insulation(self) -> list[dict[str, Any]]:
        """The insulation ratings that the product has, each with its spectrum's name and its terms."""
        return [
            {
                "rating": name,
                "spectrum": rating.spectrum,
                "symbol": self._quantities[rating.spectrum].symbol,
                "kind": rating.insulation,
                "terms": list(rating.terms),
            }
            for name, quantity in self._quantities.items()
            if (rating := quantity.rating) and rating.insulation and name == quantity.name and self.given(name)
        ]

    def refuse(self, why: str) -> str:
        """Stops the document, unless it is a draft."""
        self._ledger.refusals[Markup(why).striptags()] = None
        return ""
