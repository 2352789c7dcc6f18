"""The workbook of a result.

Programs rely on its sheets' names, headings and keys, so those are the same in every language. In another language
than English these sheets are hidden, and each has a twin for people, with words in place of them all.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from types import MappingProxyType
from typing import Any, BinaryIO, NamedTuple

import polars as pl

from compliance.core.language import current_language
from compliance.outputs import workbook_words as words
from compliance.outputs.workbook import ColumnStyle, Workbook
from compliance.outputs.workbook_numbers import number_format, reader_of

Rows = pl.DataFrame | Callable[[], Iterable[Sequence[Any]]]


class _Twin(NamedTuple):
    name: str
    headings: list[str]
    rows: Rows
    styles: list[ColumnStyle]


class ResultBook:
    """Add the worksheets in their order, then `save` once. `requirements` has the name of each, by its id."""

    def __init__(self, requirements: Mapping[str, str] = MappingProxyType({})) -> None:
        self._book = Workbook()
        self._requirements = words.distinct(requirements)
        self._is_translated = current_language() != "en"
        self._twins: list[_Twin] = []
        self._for_programs: list[Any] = []

    def add(self, name: str, headings: Sequence[str], rows: Rows, matrix: range = range(0)) -> None:
        """`matrix` are the positions of the columns that are headed by a requirement, and hold its verdicts."""
        keys = ["verdict" if position in matrix else heading for position, heading in enumerate(headings)]
        titles = [self._requirements[key] if at in matrix else words.heading(key) for at, key in enumerate(headings)]
        self._add(name, headings, rows, list(map(_style, keys)), titles, keys)

    def add_frame(self, name: str, frame: pl.DataFrame, kept: Iterable[str] = ()) -> None:
        """`kept` are the headings of the user's own columns."""
        own = set(kept)
        styles = [ColumnStyle(reader=reader_of(frame[key])) if key in own else _style(key) for key in frame.columns]
        titles = [key if key in own else words.heading(key) for key in frame.columns]
        keys = ["" if key in own else key for key in frame.columns]
        self._add(name, frame.columns, frame, styles, titles, keys)

    def _add(
        self,
        name: str,
        headings: Sequence[str],
        rows: Rows,
        styles: list[ColumnStyle],
        titles: list[str],
        keys: list[str],
    ) -> None:
        self._for_programs.append(self._add_sheet(name, headings, rows, styles))
        if self._is_translated:
            in_words = [style._replace(words=self._words_under(key)) for style, key in zip(styles, keys, strict=True)]
            self._twins.append(_Twin(words.sheet_name(name), titles, rows, in_words))

    def _add_sheet(self, name: str, headings: Sequence[str], rows: Rows, styles: list[ColumnStyle]) -> Any:
        if isinstance(rows, pl.DataFrame):
            return self._book.add_frame(name, headings, rows, styles)
        return self._book.add(name, headings, rows(), styles)

    def _words_under(self, heading: str) -> Mapping[str, str]:
        return self._requirements if heading == "requirement" else words.keys_under(heading)

    def save(self, stream: BinaryIO, about: Mapping[str, Any]) -> None:
        """Ends with the worksheet About, which has a row for each value of a nested mapping."""
        self._for_programs.append(self._book.add("About", ["item", "value"], words.about_rows(about)))
        if self._is_translated:
            first, *_others = [self._add_sheet(*twin) for twin in self._twins]
            titles = [words.heading("item"), words.heading("value")]
            self._book.add(words.sheet_name("About"), titles, words.about_in_words(about, self._requirements))
            first.activate()
            first.set_first_sheet()
            for sheet in self._for_programs:
                sheet.hide()
        self._book.save(stream)


def _style(heading: str) -> ColumnStyle:
    return ColumnStyle(number_format(heading), has_verdicts=heading == "verdict")
