"""The question about single columns that may be a name which the job lacks.

A product must not pass because its level stood under a heading that was not understood. So a column that may hold
a lacking level is bound as a doubt, which makes that level unknown rather than absent, and the user is asked.
"""

import re
from collections.abc import Collection, Sequence
from functools import cached_property
from typing import NamedTuple

import polars as pl

from compliance.core.errors import nearest
from compliance.core.language import Phrase, Sentence, as_code, either, joined
from compliance.inputs.heading_text import dimension_of, split_off_unit, tidy
from compliance.inputs.headings import Target
from compliance.inputs.meaning.bindings import Bindings, Supply, is_filled
from compliance.inputs.meaning.lookalikes import SIDES, Lookalike, side_of
from compliance.inputs.meaning.needs import Needs
from compliance.inputs.mentions import takes_anything
from compliance.inputs.questions import Answer, Option, Question
from compliance.inputs.words import says, words_of
from compliance.quantities.fields import Field, fold
from compliance.quantities.quantity import makings
from compliance.quantities.units import conversion

_MOST_ANSWERS = 4
_MOST_COLUMNS = 300  # that are looked at
_MOST_GUESSES = 3  # by resemblance, for one name
_MOST_QUOTED = 6  # columns in one message
_ALIKE_IN_SPELLING = 0.75  # a ratio of difflib's


class Guess(NamedTuple):
    """A column, and a name that it may be."""

    position: int
    name: str


def ask_about_columns(found: Bindings, needs: Needs, assumed: Collection[str]) -> None:
    """Asks one question for all the names that are lacking while some column may be them.

    `assumed` are the names that --set fills.
    """
    search = _Search(found, needs, assumed)
    taken_as_measured = search.taken_as_measured()
    unread = search.unread_lookalikes(but={guess.name for guess in taken_as_measured})
    if unread or taken_as_measured:
        found.questions.append(_question(found, needs, unread, taken_as_measured))
    search.mention_the_rest(asked={guess.position for guess in unread})


def _is_level(field: Field) -> bool:
    return field.kind == "number" and dimension_of(field.unit) == "level" and field.datum


class _Search:
    """Looks among a table's columns for the names that the job wants and no column gives."""

    def __init__(self, found: Bindings, needs: Needs, assumed: Collection[str]) -> None:
        self.found = found
        self.needs = needs
        self.assumed = assumed
        self.fields = needs.vocabulary.fields
        self.takes_anything = takes_anything(needs.wanted, needs.quantities)

    @cached_property
    def wanted(self) -> list[str]:
        """The wanted names that one column could hold."""
        names = dict.fromkeys(self.needs.wanted)
        return [name for name in names if name in self.fields and self.fields[name].kind != "group"]

    @cached_property
    def unread(self) -> list[Lookalike]:
        return [Lookalike(self.found.raw, position) for position in self.found.unread()[:_MOST_COLUMNS]]

    @cached_property
    def levels(self) -> list[Lookalike]:
        """The columns that look like levels, and have no effect on any verdict."""
        columns = list(self.unread)
        # Where the rules tell the indoor unit from the outdoor one, a column that was read may be either's level too.
        if any(map(side_of, self.wanted)):
            positions = self._unneeded_plain_levels() + self._bands_with_a_side()
            columns += [Lookalike(self.found.raw, position) for position in positions]
        return [column for column in columns if column.is_a_level]

    def _unneeded_plain_levels(self) -> list[int]:
        """The columns that were read as an A-weighted level of no side, such as L_WA, which no rule asks for."""
        positions = []
        for position, name in self.found.names.items():
            is_a_plain_level = (
                name in self.needs.quantities and self.fields[name].weighting == "A" and not side_of(name)
            )
            is_needed = name in self.needs.vocabulary.wanted and not self.takes_anything
            if is_a_plain_level and position not in self.found.settled and not is_needed:
                positions.append(position)
        return positions

    def _bands_with_a_side(self) -> list[int]:
        headings = self.found.raw.headings
        return [position for position in sorted(self.found.band_columns) if side_of(headings[position])][:_MOST_COLUMNS]

    def _is_required(self, name: str) -> bool:
        """Whether the job misses a wanted name. One that rates whatever it finds misses no built-in quantity."""
        quantity = self.needs.quantities.get(name)
        is_built_in = quantity is not None and quantity.name == name and not self.fields[name].own
        return not (self.takes_anything and is_built_in)

    def _is_given(self, name: str) -> bool:
        return name in self.assumed or self.found.gives(name)

    def _relatives(self, name: str, checks_too: bool = False) -> list[str]:
        """The name, and then what it can be worked out from. Those of `L_WAd_indoor` end in `_indoor` too."""
        quantities = self.needs.quantities
        if name not in quantities:
            return [name]
        suffix = name.removeprefix(quantities[name].name)
        return [name, *(source + suffix for source in makings(quantities[name], quantities, checks_too))]

    def _is_available(self, name: str) -> bool:
        """Whether the name is given, or something that it can be worked out from."""
        return any(map(self._is_given, self._relatives(name)))

    def taken_as_measured(self) -> list[Guess]:
        """The columns that were read as measured levels, and may be the declared levels that are lacking.

        A declared level cannot be made from a measured one alone, and a plain "LWA" often is the declared one.
        """
        guesses = []
        for name in filter(self._is_required, self.wanted):
            quantity = self.needs.quantities.get(name)
            if quantity is None or not quantity.declared or self._is_given(name):
                continue
            given = list(filter(self._is_given, self._relatives(name, checks_too=True)))
            if len(given) == 1 and self._may_be_declared(given[0], self.fields[name]):
                guesses.append(Guess(self.found.of[given[0]].position, name))
        return guesses

    def _may_be_declared(self, measured: str, declared: Field) -> bool:
        """Whether a column gives the level `measured`, and nothing shows that it really is a measured one."""
        binding = self.found.of.get(measured)
        if binding is None or not binding.supplies:
            return False
        field = binding.target.field
        if field.power != declared.power or not (field.weighting and declared.weighting):
            return False
        has_attributes = any(key.startswith(measured + ".") for key in (*self.found.of, *self.assumed))
        is_headed_so = says("measured", self.found.raw.headings[binding.position])
        return not (has_attributes or is_headed_so or binding.position in self.found.settled)

    def unread_lookalikes(self, but: Collection[str]) -> list[Guess]:
        """The unused columns that may be wanted names, other than those in `but`. Binds those of levels as doubts."""
        names = [name for name in self.wanted if name not in but and not self.fields[name].bands]
        main_levels = list(filter(self._is_required, self._main_levels(names)))
        guesses: list[Guess] = []
        for name in main_levels:
            guesses += self._doubt_levels(name)
        for name in names:
            if self._is_available(name):
                continue
            for position in self._resembling(name, guesses):
                guesses.append(Guess(position, name))
                if name in main_levels or self._is_it_but_for_its_brackets(position, name):
                    self.found.doubt(Target(name, self.fields[name]), Supply(position))
        return guesses

    def _is_it_but_for_its_brackets(self, position: int, name: str) -> bool:
        """Whether a column has the name with an unknown unit, as `wind [knots]`. It must not count as left out."""
        stem = re.sub(r"\s*(\[.*\]|\(.*\))$", "", tidy(self.found.raw.headings[position]))
        return self.fields[name].own and self.needs.vocabulary.name_of(stem) == name

    def _main_levels(self, names: Sequence[str]) -> list[str]:
        """The levels that no other is made from. The maker's own measurement only backs a declared level."""
        levels = [name for name in self.wanted if _is_level(self.fields[name])]
        backing = {source for name in levels for source in self._relatives(name)[1:]}
        return [name for name in names if name in levels and name not in backing and name in self.needs.quantities]

    def _doubt_levels(self, name: str) -> list[Guess]:
        """Binds as a doubt each column that may be this level. Returns those of them that an answer may propose.

        While such a column is filled, the level is unknown and not absent, so its machine is not assumed away.
        """
        if name in self.assumed:
            return []
        is_available = self._is_available(name)
        guesses = []
        for column in self.levels:
            if not self._may_hold_level(column, name, is_available):
                continue
            rows = self._rows_that_name_no_side() if _leaves_side_open(column, name) else None
            self.found.doubt(Target(name, self.fields[name]), Supply(column.position, rows))
            if not is_available and self._may_propose(column, name):
                guesses.append(Guess(column.position, name))
        return guesses

    def _may_hold_level(self, column: Lookalike, name: str, is_available: bool) -> bool:
        """Whether a filled cell of the column casts doubt on the level."""
        field = self.fields[name]
        if not field.power and says("sound_power", column.heading):
            return False
        if side := side_of(name):
            # Even a sound pressure or a quiet mode shows that the product has a unit on that side.
            return column.side in (None, side) and (not is_available or column.stated_side is not None)
        return not is_available and column.may_be_offered and not column.is_pressure_for(field)

    def _may_propose(self, column: Lookalike, name: str) -> bool:
        """Whether an answer may take the column for the level. A column that names the side is preferred."""
        if not column.may_be_offered or column.is_pressure_for(self.fields[name]):
            return False
        if not _leaves_side_open(column, name):
            return True
        side = side_of(name)
        return not any(other.stated_side == side and other.may_be_offered for other in self.levels)

    def _rows_that_name_no_side(self) -> pl.Expr | None:
        """The products that do not say whether they are indoor or outdoor units. None is all of them."""
        for name, field in self.fields.items():
            if field.kind == "choice" and set(SIDES) <= set(map(side_of, field.options)):
                if name in self.assumed:
                    return pl.lit(False)
                if self.found.gives(name):
                    return ~is_filled(self.found.of[name].position)
        return None

    def _resembling(self, name: str, guesses: Sequence[Guess]) -> list[int]:
        """The first few unread columns that resemble the name, and are in none of the guesses so far."""
        taken = {guess.position for guess in guesses}
        free = (column for column in self.unread if column.position not in taken)
        return [column.position for column in free if self._resembles(column, name)][:_MOST_GUESSES]

    def _resembles(self, column: Lookalike, name: str) -> bool:
        is_headed_alike = self._is_spelled_alike(column, name) or self._is_of_its_family(column, name)
        return is_headed_alike and _could_hold(column, name, self.fields[name])

    def _is_spelled_alike(self, column: Lookalike, name: str) -> bool:
        heading = fold(split_off_unit(tidy(column.heading))[0])
        spellings = [fold(text) for text in (name, *self.needs.vocabulary.spellings(name))]
        contains_a_spelling = any(len(each) > 2 and each in heading for each in spellings)
        return contains_a_spelling or bool(nearest(heading, spellings, _ALIKE_IN_SPELLING))

    def _is_of_its_family(self, column: Lookalike, name: str) -> bool:
        """Whether the heading has a word such as "absorption" for a spectrum that gives the name."""
        if not self._is_required(name):
            return False
        quantities = self.needs.quantities
        spectra = (quantities[each].spectrum for each in self._relatives(name) if each in quantities)
        return any(each and each.family and says(each.family, column.heading) for each in spectra)

    def mention_the_rest(self, asked: Collection[int]) -> None:
        """Gives notice of the unused columns that look like levels, and are in no question."""
        if not any(_is_level(self.fields[name]) for name in self.wanted):
            return
        if rest := [column.position for column in self.levels if column.position not in asked]:
            columns = self.found.quoted(rest[:_MOST_QUOTED])
            self.found.notices.append(
                Sentence("not used, though they look like levels: the columns {columns}", columns=columns)
            )


def _leaves_side_open(column: Lookalike, name: str) -> bool:
    """Whether the name is that of an indoor or an outdoor unit, while the heading says neither."""
    return side_of(name) is not None and column.stated_side is None


def _could_hold(column: Lookalike, name: str, field: Field) -> bool:
    """Whether nothing in the column's unit, side or cells speaks against its being the name."""
    if not column.may_be_offered or column.is_pressure_for(field):
        return False
    if column.unit and conversion(column.unit, field) is None:
        return False
    side = side_of(name)
    if side and column.side not in (None, side):
        return False
    return field.kind != "number" or column.has_numbers


def _question(found: Bindings, needs: Needs, unread: Sequence[Guess], taken_as_measured: Sequence[Guess]) -> Question:
    sentences: list[str] = []
    if taken_as_measured:
        columns = found.quoted(guess.position for guess in taken_as_measured)
        sentences.append(
            Sentence(
                "The levels in {columns} were taken as measured, but the rules are about declared levels, which "
                "include the uncertainty. Are they declared ones?",
                columns=columns,
            )
        )
    if unread:
        sentences += _sentences_about_unread(found, needs, unread)
    answers = tuple(_answer(found, needs, guesses) for guesses in _consistent_sets([*taken_as_measured, *unread]))
    return Question(found.raw.file, joined(sentences, " "), answers)


def _sentences_about_unread(found: Bindings, needs: Needs, unread: Sequence[Guess]) -> list[str]:
    names = either(map(as_code, dict.fromkeys(guess.name for guess in unread)))
    positions = list(dict.fromkeys(guess.position for guess in unread))
    sentences = [
        Sentence(
            "No column is {names}, and {columns} {count:is|are} not used.",
            names=names,
            columns=found.quoted(positions[:_MOST_QUOTED]),
            count=len(positions),
        )
    ]
    fields = needs.vocabulary.fields
    if any(fields[name].power and "spl" in words_of(found.raw.headings[at]) for at, name in unread):
        sentences.append(Sentence("SPL may mean sound pressure, which cannot stand for sound power."))
    return [*sentences, Sentence("Is that what is meant?")]


def _answer(found: Bindings, needs: Needs, guesses: Sequence[Guess]) -> Answer:
    meanings = (
        Sentence("{column} is `{name}`", column=found.quoted([position]), name=name) for position, name in guesses
    )
    label = joined(meanings, Sentence(" {word} ", word=Phrase("and")))
    options = (_map_option(found.raw.headings[at], name, needs.vocabulary.fields[name].unit) for at, name in guesses)
    return Answer(Sentence("If {condition}", condition=label), tuple(options))


def _map_option(heading: str, name: str, unit: str) -> Option:
    heading = tidy(heading)
    # --map takes square brackets for a unit, and refuses one that it does not know. Naming the unit avoids that.
    has_other_brackets = heading.endswith("]") and not split_off_unit(heading)[1]
    return Option("map", f"{name} [{unit}]" if unit and has_other_brackets else name, heading)


def _consistent_sets(guesses: Sequence[Guess]) -> list[list[Guess]]:
    """The ways to answer. In each, a column is one name and a name is one column."""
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
