"""Which spectrum a series of bands is, and whether it is A-weighted already, by the words round it."""

import re
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

import polars as pl

from compliance.acoustics.bands import ALL_OCTAVES, ALL_THIRDS
from compliance.core.errors import ComplianceError
from compliance.core.language import Sentence, as_code
from compliance.inputs.frequencies import nearest_band
from compliance.inputs.meaning.bindings import Bindings, cell_number, cell_text, is_filled
from compliance.inputs.meaning.needs import Needs
from compliance.inputs.meaning.series import Series
from compliance.inputs.mentions import Mentions, has_meter_symbols, is_of_pressure, spectra_for, takes_anything
from compliance.inputs.raw import RawTable
from compliance.inputs.words import is_word, says, words_of
from compliance.quantities.fields import BY_BAND, Field, fold
from compliance.quantities.quantity import Quantity

_SAMPLED = 1000  # rows
_LOWEST_HEARD = 20  # Hz. Only a meter has bands below this
_LONGEST_CAPTION = 4  # in words. A longer title may mention a limit in passing
_LARGEST_COEFFICIENT = 1.5
_PLAINLY_A_SPECTRUM = 6  # bands


class Reading(NamedTuple):
    """What a series is. With a `doubt`, what it may be."""

    names: Sequence[str]  # spectra, or a level whose bands they are; none if it is not read
    doubt: str = ""  # completes the sentence "The columns …"


class BandsOf(NamedTuple):
    """Where a quantity keeps its bands: under `L_W` itself, but under `L_WA.bands`."""

    path: str
    field: Field


def octave_forms(quantities: Mapping[str, Quantity]) -> dict[str, str]:
    """Each spectrum that is the octave form of another, and that other: α_p and α_s."""
    spectra = {name: quantity.spectrum for name, quantity in quantities.items() if quantity.name == name}
    return {name: spectrum.octaves_of for name, spectrum in spectra.items() if spectrum and spectrum.octaves_of}


class SpectrumChoice:
    """Decides what the series of one table are. It binds nothing itself.

    Attributes:
        useful: The spectra that could give a name which the job wants.
    """

    def __init__(self, found: Bindings, needs: Needs) -> None:
        self._found = found
        self._needs = needs
        self._mentions = Mentions(needs.vocabulary, needs.quantities)
        self._title = _title_of(found.raw)
        self.useful = spectra_for(needs.wanted, needs.quantities)

    def bands_of(self, name: str) -> BandsOf:
        own = self._needs.quantities[name].field
        if BY_BAND in own.parts:
            return BandsOf(f"{name}.{BY_BAND}", own.parts[BY_BAND])
        return BandsOf(name, own)

    def is_power(self, name: str) -> bool:
        """Whether the spectrum is one of sound power levels."""
        band = self._needs.quantities[name].field.band
        return band is not None and band.power

    def weighted_as(self, name: str) -> str | None:
        """The level that the spectrum gives when it is A-weighted: L_WA for L_W."""
        spectrum = self._needs.quantities[name].spectrum
        return spectrum.weighted_as if spectrum else None

    def could_be_a_spectrum(self, series: Series) -> bool:
        """Whether anything shows that the numbers are frequencies. Prices for 250, 500 and 1000 pieces are none."""
        says_hertz = any("hz" in self._found.raw.headings[position].lower() for position in series.columns)
        if not series.about or says_hertz or series.weightings or len(series.columns) >= _PLAINLY_A_SPECTRUM:
            return True
        return bool(self._mentions.in_heading(series.about)) or says("level", series.about)

    def says_otherwise(self, words: str) -> bool:
        """Whether the words speak of something that is never rated, such as a limit or a meter's sound pressure."""
        if says("other_spectrum", words) or says("limit", words) or "dB(C)" in words:
            return True
        return is_of_pressure(words) and not self._mentions.in_heading(words)

    def reading(self, series: Series, label: str, is_alone: bool) -> Reading:
        """What the series is in the rows that are marked with `label`, which is empty if rows have no marks.

        The nearest words count: the row's, then the headings', then the title's.

        Raises:
            ComplianceError: if the bands look like a sound level meter's, or fit several spectra equally well.
        """
        for words in filter(None, (label, series.about)):
            if self.says_otherwise(words):
                if is_alone and not label and is_of_pressure(words):
                    raise self._meter_error()
                return Reading([])
            if reading := self._by_own_words(series, words, label):
                return reading
        return self._by_context(series, label)

    def _by_own_words(self, series: Series, words: str, label: str) -> Reading | None:
        """The reading that a row's label or the headings give, or None if these words name no spectrum."""
        named = self._mentions.in_heading(words)
        if not named and label:
            # A label joins several cells, as in "R dB", and the symbol comes first.
            named = self._mentions.in_heading(words.partition(" ")[0])
        if not named:
            return None
        useful = [name for name in named if name in self.useful]
        if says("quiet_mode", words):
            return Reading(useful, Sentence("are those of a quiet mode") if useful else "")
        return self.weighted(series, self._one_of(useful or named, series), label)

    def _by_context(self, series: Series, label: str) -> Reading:
        """The reading of bands that name no spectrum: from the title, the rules and the size of the values."""
        candidates = self._by_title(series)
        is_only_a_weighting = is_word("a_weighted", series.about) or is_word("unweighted", series.about)
        if series.about and not is_only_a_weighting:
            return Reading(candidates.names, Sentence("do not say what they are"))
        if candidates.doubt:
            return candidates
        if all(map(self._is_in_decibels, candidates.names)) and self._has_only_small_values(series):
            return Reading(candidates.names, Sentence("have values like those of coefficients, and not of decibels"))
        return self.weighted(series, self._one_of(candidates.names, series), label)

    def _is_in_decibels(self, name: str) -> bool:
        return self.bands_of(name).field.unit == "dB"

    def _by_title(self, series: Series) -> Reading:
        """The spectra that fit the rules, with a doubt if something round the table speaks against them."""
        in_title = [name for name in self._mentions.in_text(self._title, short_symbols=True) if name in self.useful]
        fitting = self._fitting(in_title or self.useful, series.bands)
        only_power = all(map(self.is_power, fitting))
        if min(series.bands) < _LOWEST_HEARD or (not in_title and self._has_a_meters_words(only_power)):
            raise self._meter_error()
        surroundings = self._found.raw.surroundings
        if _is_caption_of_mode_or_limit(surroundings):
            return Reading(fitting, Sentence("stand under '{text}'", text=surroundings))
        subject = self._contrary_subject(bool(in_title), only_power)
        return Reading(
            fitting, Sentence("stand under text that speaks of {subject}", subject=subject) if subject else ""
        )

    def _has_a_meters_words(self, only_power: bool) -> bool:
        """Whether the table reads like a meter's export, which has bands too, but of sound pressure."""
        return is_of_pressure(self._title) or (only_power and has_meter_symbols(" ".join(self._found.raw.headings)))

    def _contrary_subject(self, names_a_useful_spectrum: bool, only_power: bool) -> str | None:
        """What the title speaks of, if that is not what the bands would be taken for."""
        title = self._title
        if names_a_useful_spectrum:
            is_contradicted = only_power and is_of_pressure(title) and not says("sound_power", title)
            return Sentence("sound pressure") if is_contradicted else None
        if others := self._mentions.in_text(title, short_symbols=False):
            return as_code(others[0])
        return Sentence("another quantity") if says("other_spectrum", title) else None

    def _meter_error(self) -> ComplianceError:
        raw = self._found.raw
        return ComplianceError(
            f"{raw.sheet_prefix}these bands look like a sound level meter's, and sound pressure is none of the "
            f"rated spectra. If they are one after all, say which with --bands ({', '.join(self.useful)}).",
            raw.file,
            code="invalid_data",
        )

    def _fitting(self, candidates: Sequence[str], bands: Collection[float]) -> list[str]:
        """The candidates that suit these bands: in their width, and if possible in the range that is rated."""
        quantities = self._needs.quantities
        fitting = list(candidates)
        for octaves, thirds in octave_forms(quantities).items():
            if octaves not in fitting or thirds not in fitting:
                continue
            if has_thirds(bands):
                fitting.remove(octaves)
            elif not self._needs_thirds(octaves, thirds):
                fitting.remove(thirds)
        if len(fitting) == 1:
            return fitting
        return [name for name in fitting if _spans_its_rating(quantities[name], bands)] or fitting

    def _needs_thirds(self, octaves: str, thirds: str) -> bool:
        """Whether the job wants a name that the third-octave form gives, and the octave form does not."""
        quantities = self._needs.quantities
        not_from_octaves = [name for name in self._needs.wanted if octaves not in spectra_for([name], quantities)]
        return thirds in spectra_for(not_from_octaves, quantities)

    def _one_of(self, candidates: Sequence[str], series: Series) -> str:
        """The one candidate that the series is. If several are left, the user must say which."""
        fitting = self._fitting(candidates, series.bands)
        if len(fitting) > 1 and self._has_only_small_values(series):
            fitting = [name for name in fitting if not self._is_in_decibels(name)] or fitting
        for octaves, thirds in octave_forms(self._needs.quantities).items():
            if set(fitting) == {octaves, thirds} and takes_anything(self._needs.wanted, self._needs.quantities):
                return octaves
        if len(fitting) > 1:
            raise self._several_spectra_error(series, fitting)
        return fitting[0]

    def _several_spectra_error(self, series: Series, names: Sequence[str]) -> ComplianceError:
        raw = self._found.raw
        options = ", or ".join(f"--bands {name}" for name in names)
        cause = f"{raw.sheet_prefix}{series.described} could be several spectra. Say which: {options}"
        return ComplianceError(cause, raw.file, code="invalid_data")

    def _has_only_small_values(self, series: Series) -> bool:
        """Whether a typical row's values are as small as coefficients are, and no spectrum in decibels is."""
        largest = pl.max_horizontal(map(cell_number, series.columns))
        usual = self._found.raw.sample.head(_SAMPLED).select(largest.median()).item()
        return usual is not None and 0 < usual <= _LARGEST_COEFFICIENT

    def _has_weighted_cells(self, series: Series) -> bool:
        """Whether every filled cell ends in dB(A)."""
        say_so = [cell_text(at).filter(is_filled(at)).str.contains(r"(?i)dB\s?\(?A\)?$").all() for at in series.columns]
        has_cells = pl.any_horizontal(map(is_filled, series.columns)).any()
        return bool(self._found.raw.sample.head(_SAMPLED).select(pl.all_horizontal(has_cells, *say_so)).item())

    def weighted(self, series: Series, name: str, label: str) -> Reading:
        """Reads the series as the spectrum `name`, or as the bands of its level if they are A-weighted already.

        Either mistake can make a level too low, so an unclear case is a doubt.
        """
        level = self.weighted_as(name)
        if not level:
            return Reading([name])
        own_words = f"{label} {series.about}"
        if "A" in series.weightings or says_weighted(own_words, level) or self._has_weighted_cells(series):
            return Reading([level])
        if "" in series.weightings or says("unweighted", own_words) or not says("a_weighted", self._title):
            return Reading([name])
        return self._under_a_weighted_title(series, name, level, label)

    def _under_a_weighted_title(self, series: Series, name: str, level: str, label: str) -> Reading:
        """Only the title says dB(A). That may be meant for the bands, but also for a total or a limit."""
        if says("spectrum", self._title):
            has_other_cause = says("unweighted", self._title) or self._found.gives(level)
            if not has_other_cause and not series.weightings and not label:
                return Reading([level])
        elif fold(series.about) == fold(name):
            return Reading([name])
        return Reading([level, name], Sentence("may be A-weighted already, as the text round them says"))


def _title_of(raw: RawTable) -> str:
    """All that speaks of the whole table: the text above it, its sheet's name, and a dB(A) in its corner."""
    corner = raw.headings[0] if raw.headings and is_word("a_weighted", raw.headings[0]) else ""
    return f"{raw.surroundings} {raw.sheet} {corner}".strip()


def _is_caption_of_mode_or_limit(text: str) -> bool:
    """Whether the text above a table is just a few words such as "Night mode" or "Limits"."""
    if len(words_of(text)) > _LONGEST_CAPTION or re.search(r"\d", text):
        return False
    # "Silent fans" are a range of products, and no mode.
    is_a_mode = says("quiet_mode", text) and says("mode", text)
    return is_a_mode or says("limit", text)


def says_weighted(words: str, level: str) -> bool:
    """Whether the words speak of the A-weighting or name the A-weighted `level`, and do not also deny it."""
    return (says("a_weighted", words) or fold(level) in fold(words)) and not says("unweighted", words)


def has_thirds(bands: Collection[float]) -> bool:
    """Whether some band in the rated range lies between the octave centres.

    >>> has_thirds([250, 500, 1000]), has_thirds([250, 315, 400])
    (False, True)
    """
    return any(
        band not in ALL_OCTAVES and band >= min(ALL_THIRDS) and nearest_band(band) not in ALL_OCTAVES for band in bands
    )


def _spans_its_rating(quantity: Quantity, bands: Collection[float]) -> bool:
    low, high = quantity.spectrum.rated_octaves if quantity.spectrum else (0, 0)
    return min(bands) <= low and high <= max(bands)
