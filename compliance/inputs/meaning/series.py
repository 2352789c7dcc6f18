"""Which of the columns with a frequency in their headings are the bands of one spectrum."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from compliance.core.errors import shorten
from compliance.core.language import Sentence
from compliance.inputs.frequencies import NOMINAL, Band
from compliance.inputs.mentions import is_of_pressure
from compliance.inputs.words import says, telling_words, words_of
from compliance.quantities.units import parse_unit

_FEWEST_LABELLED = 3  # fewer are a mains frequency, or a model's number
_LOWEST_TOP_BAND = 250  # Hz
_MAINS = (50, 60)  # Hz
_WIDEST_STEP = 2.1  # the ratio of neighbouring bands, which is an octave at most


@dataclass
class Series:
    """Columns whose headings differ only in their frequency."""

    about: str  # the other words of the headings; empty if they are bare frequencies
    columns: dict[int, Band] = field(default_factory=dict)  # by position

    @property
    def bands(self) -> list[float]:
        return [band.band for band in self.columns.values()]

    @property
    def weightings(self) -> set[str | None]:
        """The weightings in the columns' own units: "A" for dB(A), "" for dB(Z), and None for a plain dB."""
        units = (parse_unit(band.unit) for band in self.columns.values() if band.unit)
        return {unit.weighting for unit in units if unit and unit.dimension == "level"}

    @property
    def described(self) -> str:
        """How a message names these columns."""
        about = f"'{shorten(self.about)}' " if self.about else ""
        return Sentence(
            "the columns {about}{lowest} to {highest} Hz", about=about, lowest=min(self.bands), highest=max(self.bands)
        )


def series_in(bands: Mapping[int, Band], is_begun: Callable[[str], bool]) -> list[Series]:
    """Sorts the columns into series, the one with bare frequencies first. Columns that fit none are left out.

    `is_begun` says whether some words name a spectrum of which other columns give bands already.
    """
    found: list[Series] = []
    strays: dict[int, Band] = {}
    for series in sorted(_grouped_by_words(bands), key=lambda series: bool(series.about)):
        nominal = {position: band for position, band in series.columns.items() if band.band in NOMINAL}
        if _is_long_enough(series, nominal) or (series.about and is_begun(series.about)):
            found.append(series)
        elif nominal and not series.about:
            found.append(Series("", nominal))
        else:
            strays |= series.columns
    _adopt_strays(found, strays)
    return found


def _grouped_by_words(bands: Mapping[int, Band]) -> list[Series]:
    by_words: dict[tuple[str, ...], Series] = {}
    for position, band in bands.items():
        words = telling_words(band.about)
        if not words and band.about.isupper():
            words = words_of(band.about)  # LA is a level, though "la" is a French filler
        series = by_words.setdefault(words, Series(band.about if words else ""))
        series.columns[position] = band
    return list(by_words.values())


def _is_long_enough(series: Series, nominal: Mapping[int, Band]) -> bool:
    """Whether so many of its frequencies are nominal bands that this is no accident."""
    if len(nominal) < _FEWEST_LABELLED or max(band.band for band in nominal.values()) < _LOWEST_TOP_BAND:
        return False
    # "Sample 1" to "Sample 400" pass through many bands on their way.
    return not series.about or 2 * len(nominal) > len(series.columns)


def _adopt_strays(found: Sequence[Series], strays: dict[int, Band]) -> None:
    """Moves each stray column into the series that it continues: first to the right, and then to the left."""
    for position in [*sorted(strays), *sorted(strays, reverse=True)]:
        for series in found:
            if position in strays and _continues(series, position, strays[position]):
                series.columns[position] = strays.pop(position)
                series.columns = dict(sorted(series.columns.items()))


def _continues(series: Series, position: int, stray: Band) -> bool:
    """Whether a column such as "8000 Hz (estimated)" stands where the series has its next band."""
    if stray.band in (*_MAINS, *series.bands) or says("other_spectrum", stray.about) or is_of_pressure(stray.about):
        return False
    before = series.columns.get(position - 1)
    after = series.columns.get(position + 1)
    follows = before is not None and 1 < stray.band / before.band < _WIDEST_STEP
    return follows or (after is not None and 1 < after.band / stray.band < _WIDEST_STEP)
