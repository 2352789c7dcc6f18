"""Looks round a value for its label, its unit, its distance and its owners."""

import re
from dataclasses import replace
from functools import cached_property

from compliance.acoustics.bands import ALL_OCTAVES
from compliance.extraction import owners, surroundings, words
from compliance.extraction.boxes import Box, Page
from compliance.extraction.footnotes import notes_to
from compliance.extraction.labels import Label, Source, without_its_mode
from compliance.extraction.naming import ABSORPTION, NOISE, OTHER, K, names_in, subjects_of
from compliance.extraction.numbers import (
    Unit,
    distance_in,
    is_a_foreign_unit,
    is_a_value_cell,
    is_only_a_unit,
    numbers_in,
    unit_in,
    without_measures,
)
from compliance.extraction.owners import Owners, qualifier_in
from compliance.extraction.surroundings import Row, band_of, is_a_series_of_bands

_MOST_HEADINGS = 4  # rows of a table's head


class Around:
    """What stands round one box."""

    def __init__(self, page: Page, box: Box) -> None:
        self._page = page
        self._box = box

    @cached_property
    def _row(self) -> Row:
        return surroundings.row_of(self._page, self._box)

    @cached_property
    def _column(self) -> list[Box]:
        return surroundings.column_of(self._page, self._box)

    @cached_property
    def _lines_above(self) -> list[Box]:
        return surroundings.passage_above(self._page, self._box, self._row)

    @property
    def passage(self) -> str:
        """The lines above, the nearest first."""
        return " \n ".join(box.text for box in self._lines_above)

    @property
    def left(self) -> float:
        return self._row.labels[-1].left if self._row.labels else self._box.left

    def label(self, has_a_unit: bool) -> Label | None:
        """For a value whose own box names no quantity."""
        if self._bands_across(self._box):
            return None
        if spectrum := self._spectrum():
            return spectrum
        if self._row.is_named:
            return Label(self._row.text, Source.ROW, self._telling_headings())
        if column := self._named_column():
            return column
        return self._named_passage() if has_a_unit or unit_in(self._row.text) else None

    def completed(self, label: Label) -> Label:
        """A cell such as "LWA = 90 dB" may stand in a row whose label says more of the same quantity."""
        if label.source is Source.INLINE and self._row.is_named and self._row.others == 0:
            alike = subjects_of(self._row.text) in (subjects_of(label.text), [NOISE])
            return replace(label, headings=self._row.text) if alike else label
        return label

    def _telling_headings(self) -> str:
        """Those headings of the column that say what kind of figure it holds, such as "limit" or "guaranteed"."""
        kinds = ("declared", "measured", "no_claim")
        own = [box for box in self._column if not self._row.labels or box.left >= self._row.labels[-1].right - box.size]
        texts = [box.text for box in own if len(box.text.split()) <= 4 and not numbers_in(box.text)]
        heads = [
            text
            for text in texts
            if any(words.says(kind, text) for kind in kinds) or _is_only_k(text) or distance_in(text)
        ]
        return heads[0] if heads and (self._row.others or not words.says("no_claim", heads[0])) else ""

    def _named_column(self) -> Label | None:
        """The headings over a column of values, up to the one that names the quantity."""
        headings: list[str] = []
        for box in self._column:
            is_a_datum = is_a_value_cell(box.text) or re.fullmatch(r"(\w+ )?[A-E]( [—–-] .*)?", box.text)
            if is_a_datum and not distance_in(box.text):
                if headings:
                    return None
                continue
            if not self._is_a_heading(box):
                return None
            if headings and names_in(box.text) and names_in(box.text)[-1].name == ABSORPTION:
                both_lines = f"{box.text} {headings[-1]}"
                if subjects_of(both_lines) == ["absorption_class"]:
                    return Label(both_lines, Source.COLUMN)
            if names_in(box.text):
                above = self._column[self._column.index(box) + 1 :][:1]
                wider = [each.text for each in above if self._is_a_heading(each) and not is_a_value_cell(each.text)]
                return Label(_with_its_upper_heading(box.text, wider), Source.COLUMN, " ".join(reversed(headings)))
            headings.append(box.text)
            if len(headings) >= _MOST_HEADINGS or is_a_foreign_unit(box.text):
                return None
        return self._under_a_spanning_heading(headings)

    def _is_a_heading(self, box: Box) -> bool:
        """A column's heading has others beside it or spans few columns. It does not start where the rows' names do."""
        cells = self._page.left_of(self._box)
        if not cells:
            return bool(self._page.row_of(box)) and bool(self._page.right_of(self._box))
        return box.left >= cells[-1].right - self._box.size or not box.shares_a_column_with(cells[-1])

    def _under_a_spanning_heading(self, headings: list[str]) -> Label | None:
        """Without rules, "Sound power" over "indoor" and "outdoor" need not reach over both."""
        if not headings or not (
            owners.is_a_mode(headings[-1])
            or words.says("declared", headings[-1])
            or words.says("measured", headings[-1])
        ):
            return None
        top = next(box for box in self._column if box.text == headings[-1])
        reach = replace(top, left=top.left - 9 * top.size, right=top.right + 9 * top.size)
        named = [box for box in self._page.above(reach, 1.5) if names_in(box.text)]
        return Label(named[0].text, Source.COLUMN, " ".join(reversed(headings))) if len(named) == 1 else None

    def _named_passage(self) -> Label | None:
        """The nearest line above that names a quantity, if it is a heading and has no value of its own."""
        between = []
        for box in self._lines_above:
            if not names_in(box.text):
                between += [] if numbers_in(box.text) or self._has_a_value_beside(box) else [box.text]
                continue
            has_its_value = any(each.unit for each in numbers_in(box.text)) or self._has_a_value_beside(box)
            own = " ".join(each.text for each in self._row.labels[-1:])
            is_a_further_mode = (
                owners.is_a_mode(own)
                or words.is_only(own, "declared", "filler")
                or words.is_only(own, "measured", "filler")
            )
            if (has_its_value and not is_a_further_mode) or (
                not surroundings.is_short(box) and not box.text.endswith(":")
            ):
                return None
            text = without_its_mode(box.text) if has_its_value else box.text
            return Label(
                text,
                Source.PASSAGE,
                " ".join([*filter(distance_in, between), own, *(each.text for each in self._row.units)]).strip(),
            )
        return None

    def _has_a_value_beside(self, box: Box) -> bool:
        return any(
            is_a_value_cell(each.text) and each.shares_a_column_with(self._box) for each in self._page.right_of(box)
        )

    def _bands_across(self, cell: Box) -> list[Box]:
        """The whole row of a cell that is one of a series of bands; nothing for any other cell."""
        if not band_of(cell.text):
            return []
        row = sorted([cell, *self._page.row_of(cell)], key=lambda box: box.left)
        return row if is_a_series_of_bands(row) else []

    def _spectrum(self) -> Label | None:
        for heading in self._column:
            if series := self._bands_across(heading):
                overlapping = [each for each in self._page.row_of(heading) if each.shares_a_column_with(self._box)]
                if overlapping and not self._box.shares_a_column_with(heading):
                    continue
                return self._spectrum_label(heading, series, self._row.text, runs_down=False)
        for cell in (each for each in self._page.left_of(self._box) if band_of(each.text)):
            series = [*reversed(self._page.above(cell, 12)), cell, *self._page.below(cell, 12)]
            if is_a_series_of_bands(series):
                headings = [box.text for box in self._column if not is_a_value_cell(box.text)][:2]
                if self._is_on_an_axis(cell):
                    return None
                return self._spectrum_label(cell, series, " ".join(reversed(headings)), runs_down=True)
        return None

    def _is_on_an_axis(self, band: Box) -> bool:
        """The numbers of a chart beside the table stand far apart. So do its octaves' values, but in their rows."""
        is_in_line = abs(self._box.top - band.top) < 0.1 * band.size
        if self._box.is_ruled or (is_in_line and band_of(band.text) in ALL_OCTAVES):
            return False
        neighbours = (*self._page.above(self._box, 1.5), *self._page.below(self._box, 1.5))
        return not any(is_a_value_cell(each.text) for each in neighbours)

    def _spectrum_label(self, cell: Box, series: list[Box], own: str, runs_down: bool) -> Label:
        head = replace(
            cell, left=min(box.left for box in series), right=max(box.right for box in series), is_ruled=False
        )
        caption = " ".join(
            box.text for box in reversed(self._page.above(head, 40 if runs_down else 4)[:2]) if not band_of(box.text)
        )
        corner = " ".join(
            box.text for box in series if not band_of(box.text) and box.left < cell.left and not runs_down
        )
        text = own if names_in(own) or re.search(r"\bR\b", own) else f"{corner} {caption}"
        is_in_octaves = all(band in ALL_OCTAVES for box in series if (band := band_of(box.text)))
        return Label(
            text,
            Source.COLUMN,
            caption=caption,
            band=band_of(cell.text),
            is_in_octaves=is_in_octaves,
            runs_down=runs_down,
        )

    def class_label(self, before: str, after: str) -> Label | None:
        """The label of a letter that is an absorption class."""
        mentions = names_in(before)
        rest = words.without(
            without_measures(before[mentions[-1].end :] if mentions else before),
            words.pattern("class"),
            words.pattern("at_most"),
            words.pattern("filler"),
        )
        if re.search(r"[^\W\d_]", rest) or words.says("fire", before[-40:] + after[:25]):
            return None
        if mentions:
            follows_a_rating = mentions[-1].name in ("alpha_w", ABSORPTION) and words.says(
                "class", before[mentions[-1].end :]
            )
            return (
                Label("absorption class", Source.INLINE)
                if mentions[-1].name == "absorption_class" or follows_a_rating
                else None
            )
        if not (words.says("class", before) or len(self._box.text) <= 5):
            return None
        label = Label(self._row.text, Source.ROW) if self._row.is_named else self._named_column()
        if (
            label is None
            and any(words.is_only(box.text, "class") for box in self._column)
            and self._is_beside_a_rating()
        ):
            label = Label("absorption class", Source.COLUMN)
        return label if label and subjects_of(label.text) == ["absorption_class"] else None

    def _is_beside_a_rating(self) -> bool:
        neighbour = next(iter(self._page.left_of(self._box)), None)
        return neighbour is not None and any(
            subjects_of(box.text) == ["alpha_w"] for box in surroundings.column_of(self._page, neighbour)
        )

    def unit(self, label: Label) -> Unit | None:
        """The unit that stands in a cell of its own, or in the caption."""
        return unit_in(" ".join([*(box.text for box in self._row.units), label.caption]))

    def is_foreign(self, label: Label) -> bool:
        """Whether a bare number is in another unit than the decibel, as a vibration's uncertainty is."""
        in_the_label = re.search(r"m ?/ ?s", label.text + label.headings) and not unit_in(label.text)
        return bool(in_the_label) or (label.source is not Source.COLUMN and self._row.is_foreign)

    def follows_another_quantity(self, position: int) -> bool:
        """Whether the last quantity named before this place in the box is none of ours, as a vibration is."""
        for text in (self._box.text[:position], *(box.text for box in self._lines_above)):
            if names := [each.name for each in names_in(text) if each.name != K]:
                return names[-1] == OTHER
        return False

    def is_of_a_bystander(self, said: str) -> bool:
        """Whether a level's own words say so, or else the page speaks of no other position."""
        if words.says("bystander", said) or words.says("work_station", said):
            return words.says("bystander", said)
        text = " ".join(box.text for box in self._page.boxes)
        return words.says("bystander", text) and not words.says("work_station", text)

    def footnotes(self, marked: str) -> list[str]:
        return notes_to(self._page, self._box, marked)

    def distance(self, label: Label) -> float | None:
        """A distance in the cell after the value, in the sentence that leads up to it, or in a note on pressure."""
        beside = [
            box.text for box in self._page.right_of(self._box)[:1] if unit_in(box.text) and not numbers_in(box.text)
        ]
        if distance := distance_in(" ".join(beside)):
            return distance
        if words.says("work_station", label.text) or words.says("emission", label.text):
            return None
        notes = [
            box
            for box in self._page.boxes
            if "m" in box.text and distance_in(box.text) and _is_a_note_on_pressure(self._page, box)
        ]
        nearest = min(notes, key=lambda box: abs(box.top - self._box.top), default=None)
        return distance_in(nearest.text) if nearest else None

    def owners(self, label: Label) -> Owners:
        if label.source is Source.COLUMN and not label.runs_down:
            found = owners.down(self._page, self._box)
        elif label.runs_down:
            has_a_heading = not label.caption or not label.text.endswith(label.caption)
            names_only_its_quantity = has_a_heading and not qualifier_in(label.text)
            found = Owners(is_unclear=self._row.others > 1 and not names_only_its_quantity)
            found.products = [text for text in [qualifier_in(label.text)] if owners.has_a_code(text)]
        elif label.source is Source.INLINE and not self._row.others:
            found = Owners()
        else:
            found = owners.across(self._page, self._box, self._row)
        if label.source in (Source.INLINE, Source.PASSAGE) and self._row.labels and not self._row.is_named:
            self._add_its_row(found, label)
        if label.source in (Source.ROW, Source.INLINE) and not found.products:
            self._add_its_subheading(found)
        return found

    def _add_its_row(self, found: Owners, label: Label) -> None:
        """A cell in front of "LWA 90 dB" names the mode or the model."""
        text = self._row.labels[-1].text
        if owners.is_a_mode(text):
            found.qualifiers.insert(0, qualifier_in(text) or text)
        elif owners.has_a_code(text) and len(text.split()) <= 3 and not found.products:
            found.products = [text.rstrip(":")]
        elif label.source is Source.PASSAGE and qualifier_in(text):
            found.qualifiers.insert(0, qualifier_in(text))

    def _add_its_subheading(self, found: Owners) -> None:
        """A line of its own above some rows may name their mode, or their model."""
        for box in self._lines_above:
            if (
                len(box.text.split()) > 4
                or (numbers_in(box.text) and not owners.has_a_code(box.text))
                or names_in(box.text)
            ):
                continue
            if (
                any(each.left <= self._box.right for each in self._page.right_of(box))
                or box.left > self.left + 3 * box.size
            ):
                continue
            if owners.is_a_mode(box.text) and not found.qualifiers:
                found.qualifiers.append(box.text.rstrip(":"))
            elif (
                owners.has_a_code(box.text)
                and not owners.heads_models(box.text.partition(":")[0])
                and not words.says("technical_data", box.text)
            ):
                name = words.without(box.text, words.pattern("main_model")).strip(" :")
                found.products = [name] if box.text.endswith(":") or len(name.split()) <= 2 else []
                found.is_unclear = not found.products
            return


def _is_only_k(heading: str) -> bool:
    return subjects_of(heading) == [K] and not owners.has_a_code(heading)


def _is_a_note_on_pressure(page: Page, box: Box) -> bool:
    """A sentence on where sound pressure was measured, which gives no figure itself."""
    is_a_row = any(is_a_value_cell(each.text) or is_only_a_unit(each.text) for each in page.right_of(box)[:1])
    is_a_heading = any(is_a_value_cell(each.text) for each in page.below(box, 3))
    names = {each.name for each in names_in(box.text)}
    speaks_of_it = bool(names & {"L_pA", NOISE}) or any(
        words.says(kind, box.text) for kind in ("measured", "free_field")
    )
    return speaks_of_it and not is_a_row and not is_a_heading and not any(each.unit for each in numbers_in(box.text))


def _with_its_upper_heading(text: str, wider: list[str]) -> str:
    """ "K" may stand under "Sound power", and "Sound power" under "guaranteed"."""
    if not wider:
        return text
    is_about_it = any(words.says(kind, wider[0]) for kind in ("declared", "measured", "no_claim")) or owners.is_a_mode(
        wider[0]
    )
    is_wanted = subjects_of(text) in ([K], [NOISE], subjects_of(wider[0])) or (is_about_it and not names_in(wider[0]))
    return (
        f"{wider[0]} {text}"
        if is_wanted and len(wider[0].split()) <= 6 and not words.says("technical_data", wider[0])
        else text
    )
