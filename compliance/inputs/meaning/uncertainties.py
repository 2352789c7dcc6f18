"""The questions about an uncertainty that stands in a table, where nothing settles whose it is or of which kind.

It may be larger than the standard's, so a pass must not rest on passing it over.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence

import polars as pl

from compliance.core.language import Sentence
from compliance.inputs.heading_text import band_among_words, tidy
from compliance.inputs.meaning.bindings import Bindings, Supply, cell_text, is_filled
from compliance.inputs.meaning.needs import Needs
from compliance.inputs.meaning.uncertainty_notes import ask_about_notes
from compliance.inputs.meaning.uncertainty_rows import ask_about_rows
from compliance.inputs.meaning.uncertainty_search import UncertaintySearch, in_a_column_of_its_own
from compliance.inputs.questions import Answer, Option
from compliance.inputs.uncertainty_words import (
    PLUS_OR_MINUS,
    UncertaintyHeading,
    further_words,
    uncertainty_in,
)
from compliance.inputs.words import words_of

_MOST_COLUMNS = 300  # that are looked at
_MOST_OWNERS = 3  # in the answers
_USUAL_K = "2"
_IN_A_CELL = rf"^\D*{PLUS_OR_MINUS}\s*[\d.,]+\s*dB"
_MEANT_AS_A_FIGURE = r"\d|^#"  # as a formula that gave #REF! was
_IN_ANOTHER_UNIT = r"\d\s*(°C?|[ckm]?[mgWV]|Pa|W/.*)$"
_NO_PLAIN_FIGURE = r"%|^\W*\pL"
_A_STANDARD = r"(ISO|EN|DIN|ASTM)\s*[A-Z]?\d[\d:-]*"
_BY_ITS_CELLS = UncertaintyHeading("U", k="", words="", unit="", is_plain=True)


def ask_about_uncertainties(found: Bindings, needs: Needs, assumed: Collection[str]) -> None:
    """Asks about each such column, row or note. The uncertainties that it may be are unknown where it is filled.

    `assumed` are the names that --set fills.
    """
    search = _ColumnSearch(found, needs)
    search.ask_about_bands()
    for position in found.unread()[:_MOST_COLUMNS]:
        search.ask_about_column(position)
    search.ask_about_shared_columns()
    ask_about_rows(found, needs)
    ask_about_notes(found, needs, assumed)


class _ColumnSearch(UncertaintySearch):
    """Looks for uncertainties that have columns of their own."""

    def ask_about_column(self, position: int) -> None:
        heading = uncertainty_in(self.headings[position])
        cell = cell_text(position)
        rows = cell.str.replace_all(_A_STANDARD, "").str.contains(_MEANT_AS_A_FIGURE) & ~cell.str.contains(
            _IN_ANOTHER_UNIT
        )
        if heading is None or not (heading.is_plain or self._is_borne_out(heading, position)):
            self._mention(heading, position)
            heading, rows = _BY_ITS_CELLS, cell.str.contains(_IN_A_CELL)
        elif not heading.is_plain:
            rows &= ~cell.str.ends_with("%")
        if not self.measured or not self.found.raw.in_any_row(rows):
            return
        # A K counts only where nothing else gives u.
        owners = [] if heading.kind == "K" else self._owners(heading)
        if not owners:
            self._mention(heading, position)
            return
        # Beside figures, a cell such as "as above" stands for one too.
        in_words = ~cell.str.contains(r"\d") & pl.lit(heading is not _BY_ITS_CELLS)
        for owner in owners:
            self._doubt(owner, Supply(position, rows | in_words))
        self.found.settled.add(position)
        text = Sentence(
            "Column {column} looks like an uncertainty, and is not used. "
            "If it is about no acoustic figure, map it to nothing, or remove it. Otherwise, what is it?",
            column=self.found.quoted([position]),
        )
        if self._can_be_mapped(position, heading, rows):
            self._ask(text, self._answers_for_a_column(position, heading, owners[:_MOST_OWNERS]))
        else:
            self._ask(text, [in_a_column_of_its_own(owners[:_MOST_OWNERS])])

    def _can_be_mapped(self, position: int, heading: UncertaintyHeading, rows: pl.Expr) -> bool:
        """Not if it has remarks or percentages, nor if --map cannot tell its heading from another."""
        if heading.unit == "%" or self.headings.count(self.headings[position]) > 1:
            return False
        return not self.found.raw.in_any_row(rows & cell_text(position).str.contains(_NO_PLAIN_FIGURE))

    def _mention(self, heading: UncertaintyHeading | None, position: int) -> None:
        """Names a column that is headed as an uncertainty and nothing more, and is not asked about."""
        is_a_coverage_factor = heading is not None and heading.words == "k" and position - 1 in self.found.settled
        if heading and _says_no_more(heading) and not is_a_coverage_factor:
            example = f"{next(iter(self.measured), 'L_WA')}.{heading.kind}"
            self.found.notices.append(
                Sentence(
                    "column '{column}' is not used: name its quantity, as in {example}",
                    column=self.headings[position],
                    example=example,
                )
            )

    def _is_borne_out(self, heading: UncertaintyHeading, position: int) -> bool:
        """Whether its unit or its neighbours show that a column such as "Tolerance" is about an acoustic figure."""
        if further := further_words(heading):
            return self.needs.vocabulary.name_of(further) in self.measured
        in_decibels = "dB" in heading.unit + self.found.raw.unit_below(position)
        if in_decibels or self.found.raw.in_any_row(cell_text(position).str.contains("dB")):
            return True
        if heading.words == "U":  # beside a door's R_w, it is the thermal transmittance
            return self._column_of_k(position) is not None
        return any(position - 1 in self._columns_of(owner) for owner in self.measured)

    def _column_of_k(self, position: int) -> int | None:
        """The next column, if it has the coverage factors."""
        beside = position + 1
        return beside if beside in self.found.unread() and tidy(self.headings[beside]) == "k" else None

    def _answers_for_a_column(self, position: int, heading: UncertaintyHeading, owners: Sequence[str]) -> list[Answer]:
        k_at = self._column_of_k(position)
        return [answer for owner in owners for answer in self._answers(owner, {position: owner}, heading, k_at)]

    def _map(self, position: int, name: str) -> Option:
        return self.needs.map_option(self.found.raw, position, name)

    def _answers(
        self, owner: str, names: Mapping[int, str], heading: UncertaintyHeading, k_at: int | None = None
    ) -> Iterator[Answer]:
        """For columns that are the uncertainties of `names`. An expanded one is of no use without its k."""

        def mapped(kind: str) -> list[Option]:
            return [self._map(position, f"{name}.{kind}") for position, name in names.items()]

        if k_at is not None:
            yield Answer(
                Sentence("If it is the expanded uncertainty of `{name}`", name=owner),
                (*mapped("U"), self._map(k_at, f"{owner}.k")),
            )
            return
        if not heading.k:
            yield Answer(
                Sentence("If it is the standard uncertainty of `{name}`, or you cannot tell", name=owner),
                tuple(mapped("u")),
            )
        if heading.kind == "U":
            k = heading.k or _USUAL_K
            label = Sentence("If it is the expanded uncertainty of `{name}`, with k = {k}", name=owner, k=k)
            yield Answer(label, (*mapped("U"), self.needs.set_option(f"{owner}.k", k)))

    def ask_about_bands(self) -> None:
        """Asks once about a series such as `u 250`, `u 500`, … beside the bands of a spectrum."""
        spectra = [name for name in self.lacking if self.fields[name].bands]
        for heading, bands in self._series().items() if spectra else ():
            answers: list[Answer] = []
            for owner in spectra:
                names = {at: f"{owner}.{band:g}" for at, band in bands.items() if band in self.fields[owner].bands}
                answers += self._answers(owner, names, heading)
                for position in bands:
                    self._doubt(owner, Supply(position))
            self.found.settled.update(bands)
            first = self.found.quoted([min(bands)])
            self._ask(
                Sentence("The columns from {first} on look like an uncertainty by band. What is it?", first=first),
                answers,
            )

    def _series(self) -> dict[UncertaintyHeading, dict[int, float]]:
        """The unused columns that are headed by an uncertainty and a band, each with its band."""
        series: dict[UncertaintyHeading, dict[int, float]] = defaultdict(dict)
        used = self.found.names.keys() | self.found.settled
        for position, text in enumerate(self.headings[:_MOST_COLUMNS]):
            band = None if position in used else band_among_words(text)
            heading = uncertainty_in(band.about) if band else None
            if band and heading and heading.kind != "K" and self.found.raw.in_any_row(is_filled(position)):
                series[heading][position] = band.band
        return series

    def ask_about_shared_columns(self) -> None:
        """A column "Uncertainty" that --map gives to one quantity may be another's in the rows without the first."""
        for position, name in self.found.names.items():
            owner, _dot, kind = name.partition(".")
            if kind not in ("u", "U") or position not in self.found.settled:
                continue
            rows = is_filled(position) & ~self._has_a_value(owner)
            others = [other for other in self.lacking if self.found.raw.in_any_row(rows & self._has_a_value(other))]
            for other in others:
                self._doubt(other, Supply(position, rows))
            if others:
                text = Sentence(
                    "Column {column} is also filled in rows without `{name}`. What is it there?",
                    column=self.found.quoted([position]),
                    name=owner,
                )
                self._ask(text, [in_a_column_of_its_own(others)])


def _says_no_more(heading: UncertaintyHeading) -> bool:
    """Whether a heading is one word, or such as "Uncertainty K"."""
    return len(words_of(heading.words)) == 1 or (heading.kind == "K" and heading.is_plain)
