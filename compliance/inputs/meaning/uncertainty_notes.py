"""The questions about an uncertainty, or a coverage factor, that is stated round a table."""

import math
from collections.abc import Collection

from compliance.core.errors import shorten
from compliance.core.language import Sentence
from compliance.inputs.meaning.bindings import Bindings
from compliance.inputs.meaning.needs import Needs
from compliance.inputs.meaning.uncertainty_search import UncertaintySearch, in_a_column_of_its_own
from compliance.inputs.questions import Answer
from compliance.inputs.uncertainty_words import NotedUncertainty, noted_coverage_factor, noted_uncertainties
from compliance.quantities.quantity import makings


def ask_about_notes(found: Bindings, needs: Needs, assumed: Collection[str]) -> None:
    """Asks about words such as "Uncertainty: ± 2 dB" or "k = 2". `assumed` are the names that --set fills."""
    texts = [text for text in (found.raw.surroundings, *found.raw.marginal_notes) if text]
    if not texts:
        return
    search = _NoteSearch(found, needs)
    notes = [noted for text in texts for noted in noted_uncertainties(text)]
    # One answer settles all the notes, so it must be about the largest.
    for noted in sorted(notes, key=_standard_uncertainty, reverse=True):
        search.ask_whose_it_is(noted, assumed)
    if k := noted_coverage_factor(" ".join(texts)):
        search.ask_about_k(k, assumed)


def _standard_uncertainty(noted: NotedUncertainty) -> float:
    """A percentage is of unknown size."""
    return math.inf if noted.unit == "%" else float(noted.figure) / max(float(noted.heading.k or 1), 1)


class _NoteSearch(UncertaintySearch):
    def ask_whose_it_is(self, noted: NotedUncertainty, assumed: Collection[str]) -> None:
        fitting = (owner for owner in self._owners(noted.heading) if self._fits(noted, owner))
        owners = [owner for owner in fitting if self._is_open(owner, assumed)]
        if not owners:
            return
        for owner in owners:
            self._doubt_every_value(owner, noted.text)
        answers = [self._answer(noted, owner) for owner in owners]
        self._ask(
            Sentence("A note says '{text}', which is not used. Whose uncertainty is it?", text=shorten(noted.text)),
            answers,
        )

    def _fits(self, noted: NotedUncertainty, owner: str) -> bool:
        """No level has its uncertainty in per cent, and no coefficient in dB."""
        if self._is_a_level(owner):
            return noted.unit != "%"
        if noted.unit:
            return noted.unit == "%"
        return float(noted.figure) < 1 or not any(map(self._is_a_level, self.measured))

    def _is_a_level(self, owner: str) -> bool:
        return self.fields[owner].parts["u"].unit.startswith("dB")

    def _is_open(self, owner: str, assumed: Collection[str]) -> bool:
        """Whether no column and no option gives its uncertainty, and no note was asked about for it."""
        if owner not in self.lacking or owner in self.wholly_in_doubt:
            return False
        given = {name.rpartition(".")[0] for name in assumed if name.endswith((".u", ".U"))}
        # The u of R_w serves in place of that of its bands, and theirs gives it.
        quantities = self.needs.quantities
        made_from = {name: {name, *makings(quantities[name], quantities)} for name in self._wanted_figures()}
        lacks_one = (name for name, names in made_from.items() if owner in names and name not in given)
        return owner not in given and any(given.isdisjoint(self._spectra_in(made_from[name])) for name in lacks_one)

    def _spectra_in(self, names: Collection[str]) -> list[str]:
        return [name for name in self.measured if name in names and self.fields[name].bands]

    def _answer(self, noted: NotedUncertainty, owner: str) -> Answer:
        if noted.unit == "%":
            return in_a_column_of_its_own([owner])
        values = {"U": noted.figure, "k": noted.heading.k} if noted.heading.k else {"u": noted.figure}
        options = (self.needs.set_option(f"{owner}.{part}", value) for part, value in values.items())
        return Answer(Sentence("If it is that of `{name}`", name=owner), tuple(options))

    def ask_about_k(self, k: str, assumed: Collection[str]) -> None:
        """An expanded uncertainty is of no use without its k, so its check is undecided already."""
        for owner in self.measured:
            parts = {name.rpartition(".")[2] for name in self.found.names.values() if name.startswith(f"{owner}.")}
            if "U" in parts and parts.isdisjoint(["k", "u"]) and f"{owner}.k" not in assumed:
                answer = Answer(Sentence("If it is"), (self.needs.set_option(f"{owner}.k", k),))
                self._ask(
                    Sentence("A note says k = {k}. Is that the coverage factor of `{name}.U`?", k=k, name=owner),
                    [answer],
                )
