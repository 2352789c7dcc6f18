"""Binds the columns that are headed by a frequency to their spectra, or asks what they are.

`series` groups the columns, `spectrum_choice` decides what each group is, and this module acts on the decision.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import polars as pl

from compliance.acoustics.bands import ALL_OCTAVES, ALL_THIRDS
from compliance.core.errors import ComplianceError, shorten, suggest
from compliance.core.language import Sentence, as_code, capitalised, joined
from compliance.core.remarks import SILENCE, Remarks, note
from compliance.inputs.frequencies import NOMINAL, Band, nearest_band
from compliance.inputs.headings import Target, Vocabulary
from compliance.inputs.meaning.bindings import Bindings, Supply, is_filled
from compliance.inputs.meaning.needs import Needs
from compliance.inputs.meaning.row_kinds import ALL_ROWS, RowKind, kinds_of_row
from compliance.inputs.meaning.series import Series, series_in
from compliance.inputs.meaning.spectrum_choice import Reading, SpectrumChoice, has_thirds, octave_forms, says_weighted
from compliance.inputs.questions import Answer, Option, Question
from compliance.quantities.fields import BY_BAND


def bind_spectra(found: Bindings, needs: Needs, bands: Mapping[int, Band], stated: str | None) -> None:
    """Binds `bands`, the columns that have a frequency in their headings. `stated` is what --bands says they are."""
    choice = SpectrumChoice(found, needs)
    grouped = series_in(bands, partial(_is_begun, found, needs.vocabulary))
    every = list(filter(choice.could_be_a_spectrum, grouped))
    for series in every:
        found.band_columns.update(series.columns)
    binder = _Binder(found, needs, choice)
    every += binder.take_back_if_weighted()
    if not every:
        return
    if stated:
        every = binder.bind_stated(every, stated)
    if choice.useful:
        binder.bind_or_ask(every, is_alone=len(every) == 1 and not stated)


def _is_begun(found: Bindings, vocabulary: Vocabulary, words: str) -> bool:
    """Whether the words name a spectrum of which some bands are bound already."""
    name = vocabulary.name_of(words)
    if name is None:
        return False
    return found.gives(f"{name}.{BY_BAND}") or (bool(vocabulary.fields[name].bands) and found.gives(name))


class _OctavePair(NamedTuple):
    """A spectrum that has one name in octaves and another in third octaves, as α_p and α_s."""

    octaves: str
    thirds: str


@dataclass(frozen=True)
class _Binder:
    """Writes into `found` what `choice` makes of each series."""

    found: Bindings
    needs: Needs
    choice: SpectrumChoice

    def take_back_if_weighted(self) -> list[Series]:
        """Unbinds and returns bands that are headed `Lw`, if the title or a column beside them says dB(A)."""
        taken_back = []
        for name in filter(self.choice.weighted_as, self.choice.useful):
            series = self._bound_bands(name)
            if not self._may_be_weighted(series, name):
                continue
            for band in series.bands:
                del self.found.of[f"{name}.{band}"]
            self.found.band_columns.update(series.columns)
            taken_back.append(series)
        return taken_back

    def _bound_bands(self, name: str) -> Series:
        """The columns that are each the only one to give a band of this spectrum."""
        series = Series(name)
        for band in self.needs.quantities[name].field.bands:
            binding = self.found.of.get(f"{name}.{band}")
            if binding and len(binding.supplies) == 1:
                series.columns[binding.position] = Band(band, binding.target.unit, name)
        return series

    def _may_be_weighted(self, series: Series, name: str) -> bool:
        if not series.columns or not self.found.settled.isdisjoint(series.columns) or "A" in series.weightings:
            return False
        kinds = kinds_of_row(self.found, series, self.needs.vocabulary)
        return any(self.choice.weighted(series, name, kind.label).names != [name] for kind in kinds)

    def bind_stated(self, every: Sequence[Series], stated: str) -> list[Series]:
        """Binds to the spectrum of --bands the first series whose words allow it. Returns the other series."""
        series = next((each for each in every if not self.choice.says_otherwise(each.about)), every[0])
        name = self._spectrum_named(stated)
        level = self.choice.weighted_as(name)
        if level and says_weighted(series.about, level):
            cause = f"--bands {name} is unweighted, but {series.described} are A-weighted. Use --bands {level}."
            raise ComplianceError(cause, self.found.raw.file, code="invalid_option")
        self._bind_series(series, name, ALL_ROWS, is_stated=True)
        return [each for each in every if each is not series]

    def _spectrum_named(self, stated: str) -> str:
        target = self.needs.vocabulary.resolve(stated)
        known = [name for name in self.needs.quantities if self.choice.bands_of(name).field.bands]
        if not isinstance(target, Target) or target.name not in known:
            cause = f"--bands: '{stated}' is no spectrum. {suggest(stated, known)}"
            raise ComplianceError(cause, code="invalid_option")
        return target.name

    def bind_or_ask(self, every: Sequence[Series], is_alone: bool) -> None:
        """Binds each series in each kind of row. `is_alone` says that the table has just one series."""
        doubted = []
        for series in every:
            for kind in kinds_of_row(self.found, series, self.needs.vocabulary):
                reading = self.choice.reading(series, kind.label, is_alone)
                if reading.doubt:
                    doubted.append((series, reading, kind.rows))
                elif reading.names:
                    self._bind_series(series, reading.names[0], kind, is_stated=False)
                else:
                    where = Sentence(" in the rows marked '{label}'", label=shorten(kind.label)) if kind.label else ""
                    self.found.notices.append(
                        Sentence(
                            "{columns} are not read{where}: they are no spectrum that is needed",
                            columns=series.described,
                            where=where,
                        )
                    )
        # The questions come last, because a later series may make one needless.
        for series, reading, rows in doubted:
            self._ask(series, reading, rows, is_alone)

    def _bind_series(self, series: Series, name: str, kind: RowKind, is_stated: bool) -> None:
        """Binds the series as the spectrum `name` in one kind of row, and says what was assumed in doing so."""
        columns = self._with_nominal_bands(series)
        opening = Sentence("{file}: {columns} were read as", file=self.found.raw.file, columns=series.described)
        if pair := self._mixed_forms(series, name, is_stated):
            self._bind_row_by_row(columns, pair, kind)
            self.found.assumptions.append(
                Sentence(
                    "{opening} `{thirds}` in rows with third octaves, and as `{octaves}` in rows with octaves only",
                    opening=opening,
                    thirds=pair.thirds,
                    octaves=pair.octaves,
                )
            )
        else:
            self._bind_bands(columns, name, kind)
            if not is_stated:
                weighted = Sentence(", A-weighted already") if self._is_a_weighted_level(name) else ""
                marked = Sentence(", where a row is marked '{label}'", label=shorten(kind.label)) if kind.label else ""
                self.found.assumptions.append(joined([opening, " ", as_code(name), weighted, marked], ""))
        if too_low := [band.band for band in columns.values() if band.band < min(ALL_THIRDS)]:
            self.found.notices.append(
                Sentence("the bands up to {band} Hz are not read: no rating uses them", band=max(too_low))
            )

    def _mixed_forms(self, series: Series, name: str, is_stated: bool) -> _OctavePair | None:
        """The spectrum's two forms, if some rows may be in third octaves and others in octaves.

        Registers mix such rows, and the rating treats the two differently.
        """
        if not has_thirds(series.bands):
            return None
        for octaves, thirds in octave_forms(self.needs.quantities).items():
            if name in (octaves, thirds):
                takes_octaves = name == octaves or (not is_stated and octaves in self.choice.useful)
                return _OctavePair(octaves, thirds) if takes_octaves else None
        return None

    def _bind_row_by_row(self, columns: Mapping[int, Band], pair: _OctavePair, kind: RowKind) -> None:
        """A row is in third octaves if it has a value between the octave centres, from 200 Hz to 5000 Hz."""
        between = [at for at, band in columns.items() if band.band not in ALL_OCTAVES and 200 <= band.band <= 5000]
        in_thirds = pl.any_horizontal(False, *map(is_filled, between))
        rows = pl.lit(True) if kind.rows is None else kind.rows
        as_octaves = note("the row has octave centres only, so its bands are read as octaves")
        self._bind_bands(columns, pair.thirds, kind._replace(rows=rows & in_thirds))
        self._bind_bands(columns, pair.octaves, kind._replace(rows=rows & ~in_thirds), as_octaves)

    def _bind_bands(self, columns: Mapping[int, Band], name: str, kind: RowKind, reading: Remarks = SILENCE) -> None:
        for position, target in self._targets(columns, name).items():
            self.found.bind(target, Supply(position, kind.rows, kind.unit_at), reading)

    def _targets(self, columns: Mapping[int, Band], name: str) -> dict[int, Target]:
        """The name of each column as a band of this spectrum. Bands that the spectrum does not have are left out."""
        path, spectrum = self.choice.bands_of(name)
        return {
            position: Target(f"{path}.{band.band:g}", spectrum.band, band.unit)
            for position, band in columns.items()
            if spectrum.band and band.band in spectrum.bands
        }

    def _with_nominal_bands(self, series: Series) -> dict[int, Band]:
        """The columns, with 3981 Hz as 4000 Hz. Within the rated range an odd frequency is refused, never dropped."""
        columns = {}
        for position, band in series.columns.items():
            nominal = band.band if band.band in NOMINAL else nearest_band(band.band)
            if nominal is not None:
                columns[position] = band._replace(band=nominal)
                if nominal != band.band:
                    heading = self.found.quoted([position])
                    self.found.notices.append(
                        Sentence("column {column} is read as the band {band} Hz", column=heading, band=nominal)
                    )
            elif min(ALL_THIRDS) / 1.1 < band.band < max(ALL_THIRDS) * 1.1:
                cause = f"{band.band:g} Hz is no octave or third-octave band."
                raise self.found.column_error(position, f"{cause} Correct the heading, or remove the column.")
        return columns

    def _ask(self, series: Series, reading: Reading, rows: pl.Expr | None, is_alone: bool) -> None:
        """Asks what the series is. Until then the spectrum is unknown, and so is a stated value it may contradict."""
        raw = self.found.raw
        names = self._with_weighted_levels(reading.names)
        if rows is None and any(self.found.gives(self.choice.bands_of(name).path) for name in names):
            self.found.notices.append(
                Sentence("{columns} are not read: other columns give the spectrum", columns=series.described)
            )
            return
        columns = self._with_nominal_bands(series)
        answers = []
        for name in names:
            targets = self._targets(columns, name)
            for position, target in targets.items():
                if BY_BAND not in target.name:
                    self.found.doubt(target._replace(unit=""), Supply(position, rows))
            answers.append(self._answer(name, targets, is_alone))
        text = Sentence(
            "{sheet}{columns} {doubt}. What are they?",
            sheet=raw.sheet_prefix,
            columns=series.described,
            doubt=reading.doubt,
        )
        self.found.questions.append(Question(raw.file, capitalised(text), tuple(answers)))

    def _with_weighted_levels(self, spectra: Sequence[str]) -> list[str]:
        """The spectra, and after them the levels that their bands belong to if they are A-weighted already."""
        levels = [level for level in map(self.choice.weighted_as, spectra) if level and level not in spectra]
        return [*spectra, *levels]

    def _answer(self, name: str, targets: Mapping[int, Target], is_alone: bool) -> Answer:
        """--bands speaks of one series only, so among several each column needs a --map of its own."""
        if is_alone:
            options = [Option("bands", name)]
        else:
            options = [Option("map", target.name, self.found.raw.headings[at]) for at, target in targets.items()]
        return Answer(Sentence("If they are {what}", what=self._described(name)), tuple(options))

    def _is_a_weighted_level(self, name: str) -> bool:
        """Whether the name is that of a single level with bands of its own, as L_WA is, and not of a spectrum."""
        return BY_BAND in self.needs.quantities[name].field.parts

    def _described(self, name: str) -> str:
        if self._is_a_weighted_level(name):
            return Sentence("A-weighted sound power levels")
        return Sentence("unweighted sound power levels") if self.choice.is_power(name) else as_code(name)
