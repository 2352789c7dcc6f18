"""The question about uncertainties that stand among the products, as if they were one.

Bands that run down are turned first, so a column "U (k=2)" beside a product's spectrum is such a row too.
"""

from collections.abc import Iterable, Iterator

import polars as pl

from compliance.core.errors import shorten
from compliance.core.language import Sentence
from compliance.inputs.meaning.bindings import Bindings, cell_number, cell_text
from compliance.inputs.meaning.needs import Needs
from compliance.inputs.meaning.uncertainty_search import UncertaintySearch
from compliance.inputs.questions import Answer
from compliance.inputs.uncertainty_words import further_words, uncertainty_in
from compliance.inputs.words import says, words_of

_ROWS_AT_EACH_END = 50  # that are looked at
_LABEL_COLUMNS = 3
_LONGEST_LABEL = 60  # in characters


def ask_about_rows(found: Bindings, needs: Needs) -> None:
    """Asks about the first such row. Nothing says whose it is, so it leaves every product's uncertainty unknown."""
    if found.raw.sample.height > 1:
        _RowSearch(found, needs).ask()


class _RowSearch(UncertaintySearch):
    def ask(self) -> None:
        label = next(self._labels_of_uncertainties(), None) if self.lacking else None
        if label is None:
            return
        for owner in self.lacking:
            self._doubt_every_value(owner, label)
        remedy = Sentence(
            "If so, give each product a row or a table of its own, with a column u({name}). "
            "If it is a product, rename it",
            name=self.lacking[0],
        )
        self._ask(
            Sentence("'{label}' stands among the products. Is it an uncertainty?", label=shorten(label)),
            [Answer(remedy, ())],
        )

    def _labels_of_uncertainties(self) -> Iterator[str]:
        sample = self.found.raw.sample
        if sample.height > 2 * _ROWS_AT_EACH_END:
            sample = pl.concat([sample.head(_ROWS_AT_EACH_END), sample.tail(_ROWS_AT_EACH_END)])
        values = [cell_number(position).abs() for owner in self.lacking for position in self._columns_of(owner)]
        size = pl.mean_horizontal(values)
        is_small = (size < size.max() / 2).fill_null(False)
        for position in self._label_columns():
            label = cell_text(position).str.head(_LONGEST_LABEL).alias("label")
            rows = sample.filter(size.is_not_null()).select(label, is_small.alias("is_small")).drop_nulls()
            others = rows.filter(~pl.col("is_small"))["label"]
            yield from (each for each in rows.filter("is_small")["label"] if _names_an_uncertainty(each, others))

    def _label_columns(self) -> list[int]:
        names = self.found.names
        columns = range(len(self.headings))
        labels = [at for at in columns if names.get(at, "id") == "id" and at not in self.found.band_columns]
        return labels[:_LABEL_COLUMNS]


def _names_an_uncertainty(label: str, products: Iterable[str]) -> bool:
    """A weak word must stand alone, or beside a product's name: "U Door A" is one, and "Baffle U" is not."""
    heading = uncertainty_in(label)
    if heading is None or heading.kind == "K":
        return False
    further = set(words_of(further_words(heading)))
    if says("uncertainty", label) or not further:
        return True
    is_a_model_letter = heading.words.endswith(" U")
    return not is_a_model_letter and any(further <= set(words_of(product)) for product in products)
