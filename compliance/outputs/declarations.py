"""What a declaration's template sees of a product. Whatever it states is recorded, and whatever it lacks."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypedDict

from markupsafe import Markup, escape

from compliance.core.language import _, glossed, number
from compliance.core.rounding import round_half_up
from compliance.inputs.table import NAME
from compliance.inputs.values import EMPTY, Conventions, Refused, read_word
from compliance.outputs.pages import symbols
from compliance.outputs.rows import Row, with_its_budget
from compliance.outputs.single_numbers import spectra_shown_with
from compliance.outputs.spectra import SpectrumTable, reference_curve, spectrum_tables
from compliance.quantities.fields import Field, fold
from compliance.quantities.quantity import Quantity, makings
from compliance.wording.report_form import places_of


@dataclass
class Ledger:
    """What happened while one document was rendered. The dictionaries serve as sets that keep their order."""

    missing: dict[str, None] = field(default_factory=dict)  # the required texts and figures that are not there
    refusals: dict[str, None] = field(default_factory=dict)  # whatever else stands against issuing it
    notes: dict[str, None] = field(default_factory=dict)  # on the figures that it states
    asked: set[str] = field(default_factory=set)  # the folded names of the text fields that it looked for
    required: dict[str, None] = field(default_factory=dict)  # the names of all that it cannot be issued without
    lacking: dict[str, str | None] = field(default_factory=dict)  # the names in `missing`, each with any cause

    @property
    def problems(self) -> list[str]:
        """Why the document can be a draft only."""
        missing = [f"missing {', '.join(self.missing)}"] if self.missing else []
        return [*missing, *self.refusals]


@dataclass
class Printed:
    """What a document prints of one product: the figures, and the decimals to which it rounded them."""

    figures: dict[str, Any]  # by heading; a template may record any value
    places: dict[str, int] = field(default_factory=dict)


def _as_it_is(_name: str, choice: str) -> str:
    return choice


@dataclass(frozen=True)
class Duties:
    """What the law asks of one product's declaration."""

    is_known: bool = False  # false where the template names no pack
    fields: Sequence[str] = ()  # the figures and texts that it must state
    alternatives: Sequence[Sequence[str]] = ()  # of each, it must state at least one
    refusals: Sequence[str] = ()  # why there can be none
    source: str = ""
    choice_title: Callable[[str, str], str] = _as_it_is  # from an input's name and its choice


class ProductData(NamedTuple):
    """All that is known of one product."""

    facts: Row
    texts: Sequence[Mapping[str, str]]  # the first to have a name wins
    ratings: Sequence[Row]
    checks: Sequence[Row]
    duties: Duties = Duties()
    label: str = ""  # tells it from the other machines of its document, if there are any


class InsulationRating(TypedDict):
    """A rating such as R_w, with the name and the symbol of its spectrum and the names of its adaptation terms."""

    rating: str
    spectrum: str
    symbol: str
    kind: str
    terms: list[str]


class Product:
    """A product as a template sees it. Its public members are the template context, described in the manual.

    Reading from it has effects: what is stated goes into `printed`, and what is lacking into `ledger`. The sandbox
    hides every name that starts with an underscore.
    """

    def __init__(self, data: ProductData, quantities: Mapping[str, Quantity], ledger: Ledger, printed: Printed) -> None:
        self.id = data.facts["id"]
        self.name = data.facts[NAME]
        self.checks = list(data.checks)
        self.law = data.duties.source
        self._label = data.label
        self._duties = data.duties
        self._facts = data.facts
        self._texts = _merged(data.texts)
        self._ratings = {row["quantity"]: row for row in data.ratings}
        self._quantities = quantities
        self._ledger = ledger
        self._printed = printed

    def _lacks(self, name: str, why: str | None = None) -> Markup:
        """Notes that something required is missing, and gives the mark that a draft shows in its place."""
        self._ledger.lacking[name] = why
        lacking = _("{name} of {product}", name=name, product=self._label) if self._label else name
        self._ledger.missing[f"{lacking} ({why})" if why else lacking] = None
        # A figure has a symbol. A text field stands under the name by which it is to be given.
        is_a_figure = name.partition(".")[0] in self._quantities
        shown = symbols(glossed(name)) if is_a_figure else Markup("<code>{}</code>").format(name)
        return Markup('<span class="missing">[{}]</span>').format(Markup(_("missing: {name}", name=shown)))

    def _quantity(self, name: str) -> Quantity:
        """The quantity of this name, or the spectrum of a band such as `R.500`."""
        return self._quantities[name.partition(".")[0]]

    def optional(self, name: str) -> str | None:
        """A text that the document can do without; None if it is not given."""
        self._ledger.asked.add(fold(name))
        return self._texts.get(fold(name))

    def text(self, name: str) -> str:
        """A text that the document cannot be issued without."""
        self._ledger.required[name] = None
        return self.optional(name) or self._lacks(name)

    def needs(self, name: str) -> bool:
        """Whether the law asks for this figure or text in this product's declaration."""
        if not self._duties.is_known:  # "no" would let the document leave out what it must state
            self.refuse(_("the template names no pack under declaration, so what it must contain is not known"))
        return name in self._duties.fields

    def field(self, name: str) -> str | None:
        """A text that is required where the law asks for it, and optional elsewhere."""
        return self.text(name) if self.needs(name) else self.optional(name)

    def flag(self, name: str) -> bool | None:
        """A field that says yes or no; None if it is not given. Any other text stops the document."""
        text = self.optional(name)
        if isinstance(fact := self.fact(name), bool):
            return fact
        try:
            return None if text is None else bool(read_word(text, Field("flag"), Conventions()))
        except Refused as refusal:
            self.refuse(escape(f"{glossed(name)}: '{text}' {refusal}"))
            return None

    def choice(self, name: str) -> str | None:
        """The title of an input's choice, in the document's language; None if it is unknown."""
        chosen = self.fact(name)
        return None if chosen is None else self._duties.choice_title(name, chosen)

    def fact(self, name: str) -> Any:
        """An input or a named value of the rules, or an attribute such as L_WA.method; None if unknown."""
        return self._facts.get(name)

    def _row(self, name: str) -> Row | None:
        """A quantity's rating, if it is fit to print. Data that contradict it stop the document."""
        row = self._ratings.get(name)
        if not row or not row["text"] or row["unsafe"]:
            return None
        if row["disputed"]:
            why = "; ".join(row["notes"] or ()) or _("another cell that speaks of it cannot be used")
            self.refuse(escape(_("the data conflict over `{name}` ({why})", name=name, why=why)))
        return row

    def value(self, name: str, key: str = "value") -> Any:
        """A quantity's value, or its u, k, U or basis, to reason with; None if unknown."""
        row = self._row(name)
        if row is None:
            return None
        is_label = key == "value" and row["value"] is None
        return row["label"] if is_label else row[key]

    def given(self, name: str) -> bool:
        """Whether the product says anything about a quantity, usable or not."""
        return name in self._ratings

    def record(self, name: str, value: Any) -> Any:
        """Marks something as printed, so that it goes into the PDF's attachment."""
        self._printed.figures[name] = value
        return value

    def state(self, name: str, places: int | None = None, key: str = "value") -> str:
        """A figure that the document cannot be issued without. It is rounded half up, but a declared level upwards."""
        self._ledger.required[name] = None
        row = self._ratings.get(name)
        value = self.value(name, key)
        if row is None or value is None:
            heading = name if key == "value" else f"{name}.{key}"
            return self._lacks(heading, row["message"] if row else None)
        self._ledger.notes |= dict.fromkeys(labelled(self._label, note) for note in row["notes"] or ())
        return self._print(name, key, value, places)

    def _print(self, name: str, key: str, value: float | str, places: int | None) -> str:
        """Rounds a figure, records it, and formats it. Of a band, only the value is recorded."""
        if not isinstance(value, str) and places is not None:
            value = _rounded(self._quantity(name), value, places)
            if key == "value":
                self._printed.places[name] = places
        if key == "value":
            self.record(name, value)
        elif "." not in name:
            self.record(f"{name}.{key}", value)
        return value if isinstance(value, str) else number(value, places).replace("-", "−")

    def statement(self, name: str, needs_uncertainty: bool = True) -> Markup:
        """A quantity in its standard's report form."""
        row = self._row(name)
        if row is None:
            return Markup(self.state(name))
        quantity = self._quantity(name)
        places = places_of(quantity, row["U"])
        self.state(name, places if quantity.places else 0)
        if row["U"] is not None or needs_uncertainty:
            self.state(name, places, "U")
            if row["k"] is not None:
                self.state(name, 2, "k")
        if row["U"] is not None and row["tenths"] is not None and not self._has_bands(quantity):
            self.record(name, row["tenths"])  # printed beside U, and there are no bands to give it again
        return Markup('<span aria-label="{}">{}</span>').format(row["text"], symbols(row["text"]))

    def spectrum(self, name: str, key: str = "value") -> dict[int, float]:
        """A spectrum's values, or its U, by band. A band that is given but unusable stops the document."""
        values = {}
        for band in self._bands(name):
            if self._row(f"{name}.{band}") is None:
                self.state(f"{name}.{band}")  # notes it as missing, with the cause
            value = self.value(f"{name}.{band}", key)
            if value is not None:
                values[band] = value
        return values

    def _bands(self, spectrum: str) -> list[int]:
        """The bands of a spectrum that the product says anything about."""
        prefix = spectrum + "."
        return [int(name.removeprefix(prefix)) for name in self._ratings if name and name.startswith(prefix)]

    def _has_bands(self, quantity: Quantity) -> bool:
        """Whether the product has bands that the quantity can be worked out from."""
        return any(map(self._bands, makings(quantity, self._quantities)))

    def curve(self, name: str) -> dict[int, float]:
        """The shifted reference curve of a rating."""
        value = self.value(name)
        rating = self._quantities[name].rating
        if value is None or rating is None:
            return {}
        return reference_curve(rating, value, self.spectrum(rating.spectrum))

    def tables(self, *spectra: str) -> list[SpectrumTable]:
        """Those of these spectra that the product has, as tables with charts. All their bands count as printed."""
        names = [name for name, quantity in self._quantities.items() if quantity.rating and self._row(name)]
        for spectrum in spectra:
            for band in self.spectrum(spectrum):
                names.append(f"{spectrum}.{band}")
                self.state(names[-1], places_of(self._quantities[spectrum], self.value(names[-1], "U")))
        return spectrum_tables({name: with_its_budget(self._ratings[name]) for name in names}, self._quantities)

    def insulation(self) -> list[InsulationRating]:
        """The insulation ratings that the product has, each with its spectrum's name and its terms."""
        found = []
        for name, quantity in self._quantities.items():
            rating = quantity.rating
            # A rule file's further instance of a rating has another name than its quantity.
            if rating and rating.insulation and name == quantity.name and self.given(name):
                found.append(
                    InsulationRating(
                        rating=name,
                        spectrum=rating.spectrum,
                        symbol=self._quantities[rating.spectrum].symbol,
                        kind=rating.insulation,
                        terms=list(rating.terms),
                    )
                )
        return found

    def single_numbers(self, spectrum: str) -> list[str]:
        """The names of the further single numbers of a spectrum, as far as the product has a value for them."""
        further = [name for name in self._quantities if spectrum in spectra_shown_with(name, self._quantities)]
        return [name for name in further if self.value(name) is not None]

    def refuse(self, why: str) -> str:
        """Stops the document, unless it is a draft."""
        self._ledger.refusals[labelled(self._label, Markup(why).striptags())] = None
        return ""


def labelled(label: str, text: str) -> str:
    """A remark on one of several machines."""
    return f"{label}: {text}" if label else text


def hold_to_duties(product: Product, duties: Duties, quantities: Collection[str]) -> None:
    """Notes whatever the law asks for and the product lacks, even if the template has not asked for it."""

    def has(name: str) -> bool:
        if name in quantities:
            return product.value(name) is not None
        return bool(product.optional(name)) or product.fact(name) is not None

    lacking = [name for name in duties.fields if not has(name)]
    lacking += [names[0] for names in duties.alternatives if not any(map(has, names))]
    for name in lacking:
        if name in quantities:
            product.state(name)
        else:
            product.text(name)


def _merged(layers: Sequence[Mapping[str, str]]) -> dict[str, str]:
    """The texts of all layers by folded name. An earlier layer wins, unless its text stands for an empty cell."""
    texts = {}
    for layer in reversed(layers):
        for name, text in layer.items():
            if text.strip().lower() not in EMPTY:
                texts[fold(name)] = text.strip()
    return texts


def _rounded(quantity: Quantity, value: float, places: int) -> float:
    """Half up, or to the safe side where the printed figure must still cover the value."""
    nearest = round_half_up(value, 10**places)
    vanishes = quantity.declared and nearest == 0  # an uncertainty K must not be printed as none at all
    if quantity.printed_safely or vanishes:
        return quantity.better.round_safely(value, 10**places)
    return nearest
