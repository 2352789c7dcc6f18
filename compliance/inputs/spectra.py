"""Which spectrum the columns that are headed by a frequency belong to, and whether it is A-weighted already."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

import polars as pl

from compliance.acoustics.bands import ALL_OCTAVES, ALL_THIRDS
from compliance.core.errors import ComplianceError, shorten, suggest
from compliance.core.remarks import SILENCE, note
from compliance.inputs.bindings import Bindings, Supply, cell_text, is_filled
from compliance.inputs.frequencies import NOMINAL, Band, nearest_band
from compliance.inputs.headings import Target, Vocabulary
from compliance.inputs.mentions import Mentions, is_a_meters, is_of_pressure, spectra_for, takes_anything
from compliance.inputs.questions import Answer, Option, Question
from compliance.inputs.row_kinds import kinds_of_row
from compliance.inputs.series import Series, series_in
from compliance.inputs.words import is_word, says, words_of
from compliance.quantities.fields import BY_BAND, Field, fold
from compliance.quantities.quantity import Quantity

_LOWEST_HEARD = 20  # only a meter has bands below this
_LONGEST_CAPTION = 4  # in words. A longer title may mention a limit in passing
_LARGEST_COEFFICIENT = 1.5


class Reading(NamedTuple):
    """What a series is. With a `doubt`, what it may be."""

    names: Sequence[str]  # spectra, or a level whose bands they are; none if it is not read
    doubt: str = ""


def octave_forms(quantities: Mapping[str, Quantity]) -> dict[str, str]:
    """Each spectrum that is the octave form of another, and that other: α_p and α_s."""
    spectra = {name: quantity.spectrum for name, quantity in quantities.items() if quantity.name == name}
    return {name: spectrum.octaves_of for name, spectrum in spectra.items() if spectrum and spectrum.octaves_of}


def bind_spectra(
    found: Bindings,
    bands: Mapping[int, Band],
    stated: str | None,
    wanted: Collection[str],
    quantities: Mapping[str, Quantity],
    vocabulary: Vocabulary,
) -> None:
    """`stated` is what --bands says."""

    def is_begun(words: str) -> bool:
        name = vocabulary.name_of(words)
        return name is not None and (
            found.gives(f"{name}.{BY_BAND}") or (bool(vocabulary.fields[name].bands) and found.gives(name))
        )

    every = series_in(bands, is_begun)
    found.not_single |= {position for series in every for position in series.columns}
    spectra = _Spectra(found, wanted, quantities, vocabulary)
    if every := every + list(spectra.named_but_in_doubt()):
        spectra.bind(every, stated)


class _Spectra:
    def __init__(
        self, found: Bindings, wanted: Collection[str], quantities: Mapping[str, Quantity], vocabulary: Vocabulary
    ) -> None:
        self.found, self.raw = found, found.raw
        self.wanted, self.quantities, self.vocabulary = wanted, quantities, vocabulary
        self.useful = spectra_for(wanted, quantities)
        self.mentions = Mentions(vocabulary, quantities)
        corner = self.raw.headings[0] if is_word("a_weighted", self.raw.headings[0]) else ""
        self.title = f"{self.raw.surroundings} {self.raw.sheet} {corner}".strip()

    def named_but_in_doubt(self) -> Iterator[Series]:
        """Takes back bands that are headed `Lw`, if the title or a column beside them says that they are weighted."""
        for name in filter(self._weighted_as, self.useful):
            named = {band: self.found.of.get(f"{name}.{band}") for band in self.quantities[name].field.bands}
            bound = {band: each for band, each in named.items() if each and len(each.supplies) == 1}
            series = Series(
                name, {each.supplies[0].position: Band(band, each.target.unit, name) for band, each in bound.items()}
            )
            if not bound or not self.found.settled.isdisjoint(series.columns) or "A" in series.weightings:
                continue
            kinds = kinds_of_row(self.found, series, self.vocabulary)
            if any(self._weighted(series, name, kind.words).names != [name] for kind in kinds):
                for band in bound:
                    del self.found.of[f"{name}.{band}"]
                self.found.not_single |= series.columns.keys()
                yield series

    def bind(self, every: list[Series], stated: str | None) -> None:
        if stated:
            series = next((each for each in every if not self._says_otherwise(each.about)), every[0])
            name = self._stated(stated)
            if (level := self._weighted_as(name)) and _says_weighted(series.about, level):
                cause = f"--bands {name} is unweighted, but {series} are A-weighted. Use --bands {level}."
                raise ComplianceError(cause, self.raw.file)
            self._bind_series(series, name, is_stated=True)
            every = [each for each in every if each is not series]
        if not self.useful:
            return
        doubted = []
        for series in every:
            for rows, label, unit_at in kinds_of_row(self.found, series, self.vocabulary):
                reading = self._reading(series, label, is_alone=len(every) == 1 and not stated)
                if reading.doubt:
                    doubted.append((series, reading, rows))
                elif reading.names:
                    self._bind_series(series, reading.names[0], rows=rows, label=label, unit_at=unit_at)
                else:
                    where = f" in the rows marked '{shorten(label)}'" if label else ""
                    self.found.notices.append(f"{series} are not read{where}: they are no spectrum that is needed")
        for series, reading, rows in doubted:
            self._ask(series, reading, rows, by_column=len(every) > 1 or bool(stated))

    def _stated(self, stated: str) -> str:
        name = getattr(self.vocabulary.resolve(stated), "name", "")
        if name not in self.quantities or not self._bands_of(name)[1].bands:
            known = [name for name in self.quantities if self._bands_of(name)[1].bands]
            raise ComplianceError(f"--bands: '{stated}' is no spectrum. {suggest(stated, known)}")
        return name

    def _bands_of(self, name: str) -> tuple[str, Field]:
        own = self.quantities[name].field
        return (f"{name}.{BY_BAND}", own.parts[BY_BAND]) if BY_BAND in own.parts else (name, own)

    def _says_otherwise(self, words: str) -> bool:
        if says("other_spectrum", words) or says("limit", words) or "dB(C)" in words:
            return True
        return is_of_pressure(words) and not self.mentions.in_heading(words)

    def _reading(self, series: Series, label: str, is_alone: bool) -> Reading:
        """The nearest words count: the row's, then the headings', then the title's."""
        for words in filter(None, (label, series.about)):
            if self._says_otherwise(words):
                if is_alone and not label and is_of_pressure(words):
                    raise self._is_a_meters()
                return Reading([])
            first_word = words.partition(" ")[0]
            if named := self.mentions.in_heading(words) or (self.mentions.in_heading(first_word) if label else []):
                useful = [name for name in named if name in self.useful]
                if says("quiet_mode", words):
                    return Reading(useful, "are those of a quiet mode" if useful else "")
                return self._weighted(series, self._one_of(useful or named, series), label)
        candidates = self._by_title(series)
        if series.about and not self._is_only_a_weighting(series.about):
            return Reading(candidates.names, "do not say what they are")
        if candidates.doubt:
            return candidates
        in_decibels = all(self._bands_of(name)[1].unit == "dB" for name in candidates.names)
        if in_decibels and self._has_only_small_values(series):
            return Reading(candidates.names, "have values like those of coefficients, and not of decibels")
        return self._weighted(series, self._one_of(candidates.names, series), label)

    def _is_only_a_weighting(self, words: str) -> bool:
        return is_word("a_weighted", words) or is_word("unweighted", words)

    def _by_title(self, series: Series) -> Reading:
        """The spectra that fit the rules, and that nothing round the table speaks against."""
        supported = [name for name in self.mentions.in_text(self.title, short_symbols=True) if name in self.useful]
        fitting = self._fitting(supported or self.useful, series.bands)
        only_power = all(self._is_power(name) for name in fitting)
        # A meter's export has bands too, but of sound pressure.
        has_meters_words = is_of_pressure(self.title) or (only_power and is_a_meters(" ".join(self.raw.headings)))
        if min(series.bands) < _LOWEST_HEARD or (has_meters_words and not supported):
            raise self._is_a_meters()
        is_a_caption = len(words_of(self.raw.surroundings)) <= _LONGEST_CAPTION and not re.search(
            r"\d", self.raw.surroundings
        )
        if is_a_caption and any(says(kind, self.raw.surroundings) for kind in ("limit", "quiet_mode")):
            return Reading(fitting, f"stand under '{self.raw.surroundings}'")
        if supported:
            is_contradicted = only_power and is_of_pressure(self.title) and not says("sound_power", self.title)
            return Reading(fitting, "stand under text that speaks of sound pressure" if is_contradicted else "")
        if others := self.mentions.in_text(self.title, short_symbols=False):
            return Reading(fitting, f"stand under text that speaks of {others[0]}")
        if says("other_spectrum", self.title):
            return Reading(fitting, "stand under text that speaks of another quantity")
        return Reading(fitting)

    def _is_power(self, name: str) -> bool:
        band = self.quantities[name].field.band
        return band is not None and band.power

    def _is_a_meters(self) -> ComplianceError:
        return ComplianceError(
            f"{self.raw.sheet_prefix}these bands look like a sound level meter's, and sound pressure is none of the "
            f"rated spectra. If they are one after all, say which with --bands ({', '.join(self.useful)}).",
            self.raw.file,
        )

    def _fitting(self, candidates: Sequence[str], bands: Collection[float]) -> list[str]:
        fitting = list(candidates)
        for octaves, thirds in octave_forms(self.quantities).items():
            if octaves not in fitting or thirds not in fitting:
                continue
            not_from_octaves = [name for name in self.wanted if octaves not in spectra_for([name], self.quantities)]
            if _has_thirds(bands):
                fitting.remove(octaves)
            elif thirds not in spectra_for(not_from_octaves, self.quantities):
                fitting.remove(thirds)
        if len(fitting) == 1:
            return fitting
        return [name for name in fitting if _spans_its_rating(self.quantities[name], bands)] or fitting

    def _one_of(self, candidates: Sequence[str], series: Series) -> str:
        fitting = self._fitting(candidates, series.bands)
        if len(fitting) > 1 and self._has_only_small_values(series):
            fitting = [name for name in fitting if self._bands_of(name)[1].unit != "dB"] or fitting
        for octaves, thirds in octave_forms(self.quantities).items():
            if set(fitting) == {octaves, thirds} and takes_anything(self.wanted, self.quantities):
                return octaves
        if len(fitting) > 1:
            options = ", or ".join(f"--bands {name}" for name in fitting)
            cause = f"{self.raw.sheet_prefix}{series} could be several spectra. Say which: {options}"
            raise ComplianceError(cause, self.raw.file)
        return fitting[0]

    def _has_only_small_values(self, series: Series) -> bool:
        """As coefficients have, and no spectrum in decibels."""
        numbers = (cell_text(at).str.replace(",", ".").cast(pl.Float64, strict=False) for at in series.columns)
        usual = self.raw.sample.head(1000).select(pl.max_horizontal(numbers).median()).item()
        return usual is not None and 0 < usual <= _LARGEST_COEFFICIENT

    def _weighted_as(self, name: str) -> str | None:
        spectrum = self.quantities[name].spectrum
        return spectrum.weighted_as if spectrum else None

    def _has_weighted_cells(self, series: Series) -> bool:
        say_so = [cell_text(at).filter(is_filled(at)).str.contains(r"(?i)dB\s?\(?A\)?$").all() for at in series.columns]
        has_cells = pl.any_horizontal(map(is_filled, series.columns)).any()
        return bool(self.raw.sample.head(1000).select(pl.all_horizontal(has_cells, *say_so)).item())

    def _weighted(self, series: Series, name: str, label: str) -> Reading:
        """Whether the bands are A-weighted already. Either mistake can make a level too low."""
        if not (level := self._weighted_as(name)):
            return Reading([name])
        plain, weighted = Reading([name]), Reading([level])
        own_words = f"{label} {series.about}"
        if "A" in series.weightings or _says_weighted(own_words, level) or self._has_weighted_cells(series):
            return weighted
        if "" in series.weightings or says("unweighted", own_words) or not says("a_weighted", self.title):
            return plain
        # A title's dB(A) may be that of a total, or of a limit.
        is_about_bands = says("spectrum", self.title)
        has_other_cause = says("unweighted", self.title) or self.found.gives(level)
        if is_about_bands and not has_other_cause and not series.weightings and not label:
            return weighted
        if not is_about_bands and fold(series.about) == fold(name):
            return plain
        return Reading([level, name], "may be A-weighted already, as the text round them says")

    def _bind_series(
        self,
        series: Series,
        name: str,
        is_stated: bool = False,
        rows: pl.Expr | None = None,
        label: str = "",
        unit_at: int | None = None,
    ) -> None:
        columns = self._with_nominal_bands(series)
        # Registers mix third-octave rows with octave rows, and the rating treats the two differently.
        octaves, thirds = next((pair for pair in octave_forms(self.quantities).items() if name in pair), ("", ""))
        is_mixed = _has_thirds(series.bands) and (name == octaves or (not is_stated and octaves in self.useful))
        if is_mixed:
            between = [at for at, band in columns.items() if band.band not in ALL_OCTAVES and 200 <= band.band <= 5000]
            in_thirds = pl.any_horizontal(False, *map(is_filled, between))
            everywhere = pl.lit(True) if rows is None else rows
            forms = {thirds: everywhere & in_thirds, octaves: everywhere & ~in_thirds}
            read_as = f"{thirds} in rows with third octaves, and as {octaves} in rows with octaves only"
        else:
            forms = {name: rows}  # type: ignore[dict-item]
            read_as = f"{name}, A-weighted already" if BY_BAND in self.quantities[name].field.parts else name
        for form, where in forms.items():
            as_octaves = is_mixed and form == octaves
            reading = (
                note("the row has octave centres only, so its bands are read as octaves") if as_octaves else SILENCE
            )
            for position, target in self._targets(columns, form).items():
                self.found.bind(target, Supply(position, where, unit_at), reading)
        if is_mixed or not is_stated:
            marked = f", where a row is marked '{shorten(label)}'" if label and not is_mixed else ""
            self.found.assumptions.append(f"{self.raw.file}: {series} were read as {read_as}{marked}")
        if lowest := [band.band for band in columns.values() if band.band < min(ALL_THIRDS)]:
            self.found.notices.append(f"the bands up to {max(lowest):g} Hz are not read: no rating uses them")

    def _targets(self, columns: Mapping[int, Band], name: str) -> dict[int, Target]:
        path, spectrum = self._bands_of(name)
        return {
            position: Target(f"{path}.{band.band:g}", spectrum.band, band.unit)
            for position, band in columns.items()
            if spectrum.band and band.band in spectrum.bands
        }

    def _with_nominal_bands(self, series: Series) -> dict[int, Band]:
        """No band is dropped for an odd label: it is the band that it lies in the middle of, or is refused."""
        columns = {}
        for position, band in series.columns.items():
            nominal = band.band if band.band in NOMINAL else nearest_band(band.band)
            if nominal is None and min(ALL_THIRDS) / 1.1 < band.band < max(ALL_THIRDS) * 1.1:
                cause = (
                    f"{band.band:g} Hz is no octave or third-octave band. Correct the heading, or remove the column."
                )
                raise self.found.refuse(position, cause)
            if nominal and nominal != band.band:
                self.found.notices.append(f"column {self.found.quoted([position])} is read as the band {nominal:g} Hz")
            if nominal:
                columns[position] = band._replace(band=nominal)
        return columns

    def _ask(self, series: Series, reading: Reading, rows: pl.Expr | None, by_column: bool) -> None:
        """Until it is answered, the spectrum is unknown, and so is a stated value, which it may contradict."""
        names = list(reading.names)
        names += [level for level in map(self._weighted_as, reading.names) if level and level not in names]
        if rows is None and any(self.found.gives(self._bands_of(name)[0]) for name in names):
            self.found.notices.append(f"{series} are not read: other columns give the spectrum")
            return
        columns = self._with_nominal_bands(series)
        answers = []
        for name in names:
            targets = self._targets(columns, name)
            for position, target in targets.items():
                if BY_BAND not in target.name:
                    self.found.doubt(target._replace(unit=""), Supply(position, rows))
            each_column = (Option("map", target.name, self.raw.headings[at]) for at, target in targets.items())
            options = tuple(each_column) if by_column else (Option("bands", name),)
            answers.append(Answer(f"If they are {self._described(name)}", options))
        text = f"{self.raw.sheet_prefix}{series} {reading.doubt}. What are they?"
        self.found.questions.append(Question(self.raw.file, text[0].upper() + text[1:], tuple(answers)))

    def _described(self, name: str) -> str:
        if BY_BAND in self.quantities[name].field.parts:
            return "A-weighted sound power levels"
        return "unweighted sound power levels" if self._is_power(name) else name


def _says_weighted(words: str, level: str) -> bool:
    return (says("a_weighted", words) or fold(level) in fold(words)) and not says("unweighted", words)


def _has_thirds(bands: Collection[float]) -> bool:
    return any(
        band not in ALL_OCTAVES and band >= min(ALL_THIRDS) and nearest_band(band) not in ALL_OCTAVES for band in bands
    )


def _spans_its_rating(quantity: Quantity, bands: Collection[float]) -> bool:
    low, high = quantity.spectrum.rated_octaves if quantity.spectrum else (0, 0)
    return min(bands) <= low and high <= max(bands)
