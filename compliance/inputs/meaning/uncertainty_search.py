"""What the searches for unread uncertainties share: whose one may be, and how it is asked about."""

from collections.abc import Sequence
from functools import cached_property

import polars as pl

from compliance.core.language import Sentence, either
from compliance.inputs.headings import Target
from compliance.inputs.meaning.bindings import Bindings, Supply, is_filled
from compliance.inputs.meaning.needs import Needs
from compliance.inputs.mentions import takes_anything
from compliance.inputs.questions import Answer, Question
from compliance.inputs.uncertainty_words import UncertaintyHeading, further_words
from compliance.inputs.words import symbol_spans, words_of
from compliance.quantities.quantity import makings


class UncertaintySearch:
    """Looks for uncertainties in one table. An owner is a measured quantity that one may belong to."""

    def __init__(self, found: Bindings, needs: Needs) -> None:
        self.found = found
        self.needs = needs
        self.headings = found.raw.headings
        self.fields = needs.vocabulary.fields
        self.wholly_in_doubt: set[str] = set()  # owners

    @cached_property
    def measured(self) -> list[str]:
        """What the table gives of the wanted quantities that have an uncertainty, or of what they are made from."""
        quantities = self.needs.quantities
        if takes_anything(self.needs.wanted, quantities):
            return []
        names = []
        for name in self._wanted_figures():
            names += [name, *makings(quantities[name], quantities)]
        uncertain = (name for name in dict.fromkeys(names) if name in self.fields and "u" in self.fields[name].parts)
        return [name for name in uncertain if self.found.gives(name)]

    def _wanted_figures(self) -> list[str]:
        quantities = self.needs.quantities
        return [name for name in self.needs.wanted if name in quantities and quantities[name].u_sources]

    @cached_property
    def lacking(self) -> list[str]:
        """The owners that have no column of uncertainties."""
        attributes = {(name.partition(".")[0], name.rpartition(".")[2]) for name in self.found.names.values()}
        return [name for name in self.measured if attributes.isdisjoint([(name, "u"), (name, "U")])]

    def _columns_of(self, owner: str) -> list[int]:
        """Those that give its value, or one of its bands."""
        own = (each for name, each in self.found.of.items() if name.partition(".")[0] == owner)
        return [supply.position for each in own if each.target.field.datum for supply in each.supplies]

    def _has_a_value(self, owner: str) -> pl.Expr:
        return pl.any_horizontal(False, *map(is_filled, self._columns_of(owner)))

    def _doubt(self, owner: str, supply: Supply) -> None:
        self.found.doubt(Target(f"{owner}.u", self.fields[owner].parts["u"]), supply)

    def _doubt_every_value(self, owner: str, words: str) -> None:
        self.wholly_in_doubt.add(owner)
        for position in self._columns_of(owner):
            self._doubt(owner, Supply(position, doubted_for=words))

    def _ask(self, text: str, answers: Sequence[Answer]) -> None:
        self.found.questions.append(Question(self.found.raw.file, text, tuple(answers)))

    def _owners(self, heading: UncertaintyHeading) -> list[str]:
        """Those that the heading names, or else any that lack an uncertainty; none if it names another figure."""
        quantities = self.needs.quantities
        figures = self._figures_in(further_words(heading))
        if owners := [name for name in self.measured if name in figures]:
            return owners
        # L_WA is no other figure than L_WA_indoor.
        related = {
            each for name in self.needs.vocabulary.wanted & quantities.keys() for each in (name, quantities[name].name)
        }
        return self.lacking if figures <= related else []

    def _figures_in(self, text: str) -> set[str]:
        """The names of numbers that a text has. A single letter is too often something else."""
        words = words_of(text)
        named = {self.needs.vocabulary.name_of(" ".join(words[start:end])) for start, end in symbol_spans(words)}
        return {name for name in named if name and len(name) > 1 and self.fields[name].kind == "number"}


def in_a_column_of_its_own(owners: Sequence[str]) -> Answer:
    """The answer where no option can say it."""
    headings = either(f"u({owner})" for owner in owners)
    return Answer(
        Sentence(
            "Give each standard uncertainty a column of its own, in the figure's unit, headed {headings}",
            headings=headings,
        ),
        (),
    )
