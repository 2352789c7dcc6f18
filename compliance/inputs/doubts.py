"""Questions about single columns: those that may be a name which is lacking, and those whose unit is unclear."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

import polars as pl

from compliance.core.errors import nearest
from compliance.inputs.bindings import Bindings, Supply, cell_text, is_filled
from compliance.inputs.frequencies import NOMINAL
from compliance.inputs.grid import STRUCK
from compliance.inputs.header import looks_like_a_level
from compliance.inputs.headings import Target, Vocabulary, band_among_words, split_off_unit, tidy
from compliance.inputs.mentions import is_of_pressure
from compliance.inputs.questions import Answer, Option, Question
from compliance.inputs.words import says, words_of
from compliance.quantities.fields import Field, fold
from compliance.quantities.quantity import Quantity, makings
from compliance.quantities.units import Unit, conversion, parse_unit

_SIDES = ("indoor", "outdoor")
_MOST_ANSWERS = 4
_MOST_COLUMNS = 300
_SAMPLED = 2000
_IN_BELS = r"(?i)\d\s*(b|bels?)\s*(\(a\)|a)?$"


class Guess(NamedTuple):
    position: int
    name: str


def side_of(text: str) -> str | None:
    """Indoor or outdoor, if the text says one of them."""
    sides = [side for side in _SIDES if says(side, text)]
    return sides[0] if len(sides) == 1 else None


def _is_level(field: Field) -> bool:
    return field.kind == "number" and (parse_unit(field.unit) or Unit("")).dimension == "level" and field.datum


def ask_about_columns(
    found: Bindings,
    vocabulary: Vocabulary,
    quantities: Mapping[str, Quantity],
    wanted: Sequence[str],
    assumed: Collection[str],
) -> None:
    """One question for all the names that are lacking while some column may be them."""
    columns = _Columns(found, vocabulary, quantities, wanted, assumed)
    taken_as_measured = list(columns.taken_as_measured())
    unread = columns.unread_lookalikes(but={guess.name for guess in taken_as_measured})
    if unread or taken_as_measured:
        found.questions.append(columns.question(unread, taken_as_measured))
    columns.name_the_rest({guess.position for guess in unread})


class _Columns:
    def __init__(
        self,
        found: Bindings,
        vocabulary: Vocabulary,
        quantities: Mapping[str, Quantity],
        wanted: Sequence[str],
        assumed: Collection[str],
    ) -> None:
        self.found, self.vocabulary, self.quantities, self.assumed = found, vocabulary, quantities, assumed
        self.headings, self.fields = found.raw.headings, vocabulary.fields
        self.sample = found.raw.sample.head(_SAMPLED)
        self.wanted = [name for name in wanted if name in self.fields and self.fields[name].kind != "group"]
        # A job that rates whatever it finds lacks nothing in particular.
        self.takes_anything = len(quantities) > 1 and set(quantities) <= set(wanted)
        self.unread = [at for at in found.unread()[:_MOST_COLUMNS] if not self._is_a_band(at)]
        self.levels = [at for at in self.unread if self._may_be_a_level(at)]

    def _is_a_band(self, position: int) -> bool:
        """A band is never offered for a rating, even where it stands alone."""
        band = band_among_words(self.headings[position])
        return band is not None and band.band in NOMINAL and band.band >= 63

    def _has_numbers(self, position: int) -> bool:
        starts_with_a_number = cell_text(position).str.contains(r"^[<>≤≥~]?\s*[-+−]?[.,]?\d")
        return bool(self.sample.select(starts_with_a_number.any()).item())

    def _may_be_a_level(self, position: int) -> bool:
        heading = self.headings[position]
        unit = parse_unit(self._unit(position)) or Unit("")
        is_one = unit.dimension.endswith("level") if unit.dimension else looks_like_a_level(heading)
        is_something_else = says("other_spectrum", heading) or says("absorption", heading) or STRUCK in heading
        return is_one and not is_something_else and self._has_numbers(position)

    def _unit(self, position: int) -> str:
        units = self.found.raw.units
        in_a_row = units[position] if position < len(units) and parse_unit(units[position]) else ""
        return in_a_row or split_off_unit(tidy(self.headings[position]))[1]

    def _is_given(self, name: str) -> bool:
        return name in self.assumed or self.found.gives(name)

    def _relatives(self, name: str) -> list[str]:
        """The name, and what it can be worked out from. Those of `L_WAd_indoor` end in `_indoor` too."""
        if name not in self.quantities:
            return [name]
        quantity = self.quantities[name]
        suffix = name.removeprefix(quantity.name)
        return [name, *(source + suffix for source in makings(quantity, self.quantities))]

    def _is_offered(self, name: str) -> bool:
        return any(map(self._is_given, self._relatives(name)))

    def taken_as_measured(self) -> Iterator[Guess]:
        """A declared level cannot be made from a measured one alone. Often the column was the declared one."""
        for name in () if self.takes_anything else self.wanted:
            if name not in self.quantities or not self.quantities[name].declared or self._is_given(name):
                continue
            given = [each for each in self._relatives(name) if self._is_given(each)]
            binding = self.found.of.get(given[0]) if len(given) == 1 else None
            if not binding or not binding.supplies or binding.target.field.power != self.fields[name].power:
                continue
            is_described = any(key.startswith(given[0] + ".") for key in (*self.found.of, *self.assumed))
            position = binding.supplies[0].position
            is_plain = position not in self.found.settled and not says("measured", self.headings[position])
            if is_plain and not is_described and binding.target.field.weighting:
                yield Guess(position, name)

    def unread_lookalikes(self, but: Collection[str]) -> list[Guess]:
        guesses: list[Guess] = []
        lacking = [name for name in self.wanted if name not in but and not self.fields[name].bands]
        for name in () if self.takes_anything else self._main_levels(lacking):
            guesses += self._levels_that_may_be(name)
        for name in lacking:
            if not self._is_offered(name):
                taken = {guess.position for guess in guesses}
                guesses += [Guess(at, name) for at in self.unread if at not in taken and self._resembles(at, name)][:3]
        return guesses

    def _main_levels(self, names: Sequence[str]) -> list[str]:
        """The levels that no other is made from. The maker's own measurement only backs a declared level."""
        levels = [name for name in self.wanted if _is_level(self.fields[name])]
        backing = {source for name in levels for source in self._relatives(name)[1:]}
        return [name for name in names if name in levels and name not in backing and name in self.quantities]

    def _levels_that_may_be(self, name: str) -> Iterator[Guess]:
        """While such a column is filled, the level is unknown and not absent: its unit is not assumed away."""
        side, field = side_of(name), self.fields[name]
        is_offered = self._is_offered(name)
        for position in self.levels if name not in self.assumed else ():
            heading = self.headings[position]
            own_side = side_of(heading)
            if (side and own_side and side != own_side) or (is_offered and not (side and own_side)):
                continue
            is_pressure = field.power and is_of_pressure(heading) and "spl" not in words_of(heading)
            is_power = not field.power and says("sound_power", heading)
            if is_power or (is_pressure and not side):
                continue
            rows = None if own_side or not side else self._rows_that_name_no_side()
            self.found.doubt(Target(name, field), Supply(position, rows))
            if not is_pressure and not is_offered:
                yield Guess(position, name)

    def _rows_that_name_no_side(self) -> pl.Expr | None:
        """A product that says which units it has needs no assumption about them."""
        for name, field in self.fields.items():
            if field.kind == "choice" and set(_SIDES) <= set(map(side_of, field.options)):
                if name in self.assumed:
                    return pl.lit(False)
                if self.found.gives(name):
                    return ~is_filled(self.found.of[name].supplies[0].position)
        return None

    def _resembles(self, position: int, name: str) -> bool:
        field, unit = self.fields[name], self._unit(position)
        if unit and conversion(unit, field) is None:
            return False
        heading = fold(split_off_unit(tidy(self.headings[position]))[0])
        spellings = [fold(text) for text in (name, *self.vocabulary.spellings(name))]
        is_spelled_alike = any(len(each) > 2 and each in heading for each in spellings)
        is_near = is_spelled_alike or bool(nearest(heading, spellings, 0.75)) or self._is_of_its_family(position, name)
        if not is_near or says("other_spectrum", self.headings[position]) or STRUCK in self.headings[position]:
            return False
        is_wrong_side = side_of(name) and side_of(self.headings[position]) not in (None, side_of(name))
        is_pressure = field.power and is_of_pressure(self.headings[position])
        return not is_wrong_side and not is_pressure and (field.kind != "number" or self._has_numbers(position))

    def _is_of_its_family(self, position: int, name: str) -> bool:
        if self.takes_anything:
            return False
        spectra = (self.quantities[each].spectrum for each in self._relatives(name) if each in self.quantities)
        return any(each and each.family and says(each.family, self.headings[position]) for each in spectra)

    def question(self, unread: Sequence[Guess], taken_as_measured: Sequence[Guess]) -> Question:
        sentences = []
        if taken_as_measured:
            columns = self.found.quoted(guess.position for guess in taken_as_measured)
            sentences.append(
                f"The levels in {columns} were taken as measured, but the rules are about declared levels, which "
                "include the uncertainty. Are they declared ones?"
            )
        if unread:
            names = " or ".join(dict.fromkeys(guess.name for guess in unread))
            positions = list(dict.fromkeys(guess.position for guess in unread))
            verb = "is" if len(positions) == 1 else "are"
            sentences.append(f"No column is {names}, and {self.found.quoted(positions[:6])} {verb} not read.")
            if any(self.fields[name].power and "spl" in words_of(self.headings[at]) for at, name in unread):
                sentences.append("SPL may mean sound pressure, which cannot stand for sound power.")
            sentences.append("Is that what is meant?")
        answers = tuple(map(self._answer, _consistent_sets([*taken_as_measured, *unread])))
        return Question(self.found.raw.file, " ".join(sentences), answers)

    def _answer(self, guesses: Sequence[Guess]) -> Answer:
        label = " and ".join(f"{self.found.quoted([position])} is {name}" for position, name in guesses)
        return Answer(f"If {label}", tuple(Option("map", name, tidy(self.headings[at])) for at, name in guesses))

    def name_the_rest(self, asked: Collection[int]) -> None:
        for position in self.unread:
            heading = self.headings[position]
            if fold(heading) in ("u", "k", "uncertainty"):
                key = heading if len(heading) == 1 else "u"
                self.found.notices.append(f"column '{heading}' is not used: name its quantity, as in L_WA.{key}")
        has_levels = any(_is_level(self.fields[name]) for name in self.wanted)
        if has_levels and (rest := [position for position in self.levels if position not in asked]):
            self.found.notices.append(
                f"not read, though they look like levels: the columns {self.found.quoted(rest[:6])}"
            )


def _consistent_sets(guesses: Sequence[Guess]) -> list[list[Guess]]:
    """Ways to answer. In each, a column is one name and a name is one column."""
    sets: list[list[Guess]] = []
    for first in guesses:
        if any(first in each for each in sets):
            continue
        chosen = [first]
        for guess in guesses:
            if all(guess.position != other.position and guess.name != other.name for other in chosen):
                chosen.append(guess)
        sets.append(sorted(chosen))
    return sets[:_MOST_ANSWERS]


def ask_about_bels(found: Bindings) -> None:
    """Beside a level in bels, an uncertainty of 0.3 may be 0.3 B or 0.3 dB."""
    in_decibels = {name: each for name, each in found.of.items() if each.supplies and each.target.field.unit == "dB"}
    sample = found.raw.sample.head(_SAMPLED)

    def is_in_bels(name: str) -> bool:
        target, supply = in_decibels[name].target, in_decibels[name].supplies[0]
        if target.unit or sample[str(supply.position)].dtype != pl.String:
            return conversion(target.unit, target.field) == 10
        return bool(sample[str(supply.position)].head(50).str.contains(_IN_BELS).any())

    def has_no_unit(name: str) -> bool:
        target, supply = in_decibels[name].target, in_decibels[name].supplies[0]
        is_a_bare_number = cell_text(supply.position).str.contains(r"\d$")
        return not target.unit and supply.unit_at is None and bool(sample.select(is_a_bare_number.any()).item())

    spreads = [
        name for name, each in in_decibels.items() if not each.target.field.weighting and each.target.field.low == 0
    ]
    spreads = [name for name in spreads if not in_decibels[name].target.field.power]
    if not spreads or not any(is_in_bels(name) for name in in_decibels if name not in spreads):
        return
    positions = {name: in_decibels[name].supplies[0].position for name in spreads if has_no_unit(name)}
    if not positions:
        return
    for name in positions:
        binding = in_decibels[name]
        binding.doubts, binding.supplies = binding.supplies, []
    answers = tuple(
        Answer(
            label,
            tuple(Option("map", f"{name} [{unit}]", tidy(found.raw.headings[at])) for name, at in positions.items()),
        )
        for label, unit in (("In bels", "B"), ("In decibels", "dB"))
    )
    text = f"The levels are in bels. In which unit is {found.quoted(positions.values())}?"
    found.questions.append(Question(found.raw.file, text, answers))
