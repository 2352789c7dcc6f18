"""Chooses how each name's cells are read: with which unit, decimal sign and spellings, and what --set fills in."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

import polars as pl

from compliance.core.errors import ComplianceError, shorten
from compliance.core.language import Sentence
from compliance.inputs.columns import ColumnReader, as_text
from compliance.inputs.decimal_signs import OwnConventions, conventions_of, find_conventions
from compliance.inputs.headings import Target, Vocabulary
from compliance.inputs.meaning.bindings import Binding, Bindings
from compliance.inputs.questions import Answer, Option, Question
from compliance.inputs.raw import text_of
from compliance.inputs.values import AMBIGUOUS, Conventions, Refused, clean, unit_misfit
from compliance.quantities import bids, glossary
from compliance.quantities.currencies import currency_named, split_off_currency
from compliance.quantities.fields import Field, Kind
from compliance.quantities.units import conversion

_SAMPLED = 5000  # rows
_MOST_QUOTED = 6  # columns in one question


class Setting(NamedTuple):
    """What --set puts into the empty cells of one name."""

    reader: ColumnReader
    text: str


def column_readers(found: Bindings, decimal: str | None, wanted: Collection[str]) -> dict[str, ColumnReader]:
    """A reader for each bound name. `decimal` is what --decimal says.

    Where the decimal sign of a `wanted` name is a guess or is unclear, a notice or a question is added to `found`.

    Raises:
        ComplianceError: if a column's unit does not convert to that of its name.
    """
    of_file = find_conventions(_sampled(found, "number"), _sampled(found, "date"), decimal, found.raw.separator)
    readers = {}
    of_wanted: list[tuple[int, OwnConventions]] = []
    for name, binding in found.of.items():
        conventions = of_file
        if not decimal and binding.target.field.kind == "number" and binding.supplies:
            own = conventions_of(_numbers_of(found, binding), of_file, found.raw.separator)
            if binding.target.field.money:
                own = _for_money(own, _numbers_of(found, binding))
            conventions = own.conventions
            if name.partition(".")[0] in wanted:
                of_wanted.append((binding.position, own))
        readers[name] = _reader(found, binding, conventions)
    _report_decimal_signs(found, of_wanted)
    return readers


def _numbers_of(found: Bindings, binding: Binding) -> pl.Series:
    """The sampled cells of a column of numbers, without any currency."""
    cells = found.raw.sample[str(binding.position)]
    if not binding.target.field.money or cells.dtype != pl.String:
        return cells
    return pl.Series([split_off_currency(clean(cell))[0] for cell in cells.drop_nulls().unique()], dtype=pl.String)


def _for_money(own: OwnConventions, cells: pl.Series) -> OwnConventions:
    """A price seldom has three decimals, and 1.250 read as one and a quarter would win. So only thousands are taken."""
    comma, point = (None if each == "decimal" else each for each in (own.conventions.comma, own.conventions.point))
    open_signs = "".join(sign for sign, meaning in ((",", comma), (".", point)) if meaning is None)
    texts = as_text(cells)
    ambiguous = texts.filter(texts.str.contains(f"^{AMBIGUOUS}$")) if cells.dtype == pl.String else texts.clear()
    unclear = next((cell for cell in ambiguous if cell[-4] in open_signs), own.unclear)
    return own._replace(conventions=own.conventions._replace(comma=comma, point=point), unclear=unclear)


def _sampled(found: Bindings, kind: Kind) -> list[pl.Series]:
    """The first cells of every column that gives a field of this kind."""
    columns = []
    for binding in found.of.values():
        if binding.target.field.kind == kind:
            columns += [found.raw.sample[str(supply.position)].head(_SAMPLED) for supply in binding.supplies]
    return columns


def _report_decimal_signs(found: Bindings, columns: list[tuple[int, OwnConventions]]) -> None:
    """Gives notice of each column whose sign was guessed, and asks one question about all that are unclear."""
    for position, own in columns:
        if own.borrowed:
            found.notices.append(
                Sentence(
                    "column {column}: '{text}' is read as a number above 1000, going by the decimal signs in other "
                    "columns; if that is wrong, say so with --decimal",
                    column=found.quoted([position]),
                    text=own.borrowed,
                )
            )
    if unclear := list(dict.fromkeys(position for position, own in columns if own.unclear)):
        quoted = found.quoted(unclear[:_MOST_QUOTED])
        text = Sentence(
            "Numbers in {columns} have three digits after a comma or a point. Which is the decimal sign?",
            columns=quoted,
        )
        labels = {"comma": Sentence("A comma"), "point": Sentence("A point")}
        answers = tuple(Answer(label, (Option("decimal", sign),)) for sign, label in labels.items())
        found.questions.append(Question(found.raw.file, text, answers))


def _reader(found: Bindings, binding: Binding, conventions: Conventions) -> ColumnReader:
    headings = found.raw.headings
    position = (binding.supplies or binding.doubts)[0].position
    if binding.highest_counts and binding.supplies:
        heading = " / ".join(headings[supply.position] for supply in binding.supplies)
    else:
        heading = headings[position]
    factor = _factor(found, binding.target, position)
    return ColumnReader(heading, _in_all_spellings(binding.target), factor, conventions)


def _factor(found: Bindings, target: Target, position: int) -> float:
    """The factor from the unit in a column's heading to the field's."""
    if target.field.kind != "number" or not target.unit or target.field.money:
        return 1.0
    factor = conversion(target.unit, target.field)
    if factor is None:
        hint = f" ({target.field.hint})" if target.unit == "%" and target.field.hint else ""
        cause = f"{target.name} {unit_misfit(target.unit, target.field)}{hint}. Correct the column."
        raise found.column_error(position, cause)
    return factor


def read_settings(given: Mapping[str, object], vocabulary: Vocabulary, option: str = "--set") -> dict[str, Setting]:
    """The values of --set, each under its proper name.

    Raises:
        ComplianceError: if a name is unknown, or its value would be refused in a cell.
    """
    settings = {}
    for name, value in given.items():
        target = vocabulary.named(name, option)
        text = f"{text_of(value) or ''} {target.unit}".strip()
        reader = ColumnReader(name, _in_all_spellings(target), 1.0, Conventions())
        try:
            if target.name == "id" or reader.read_one(text)[0] is None:
                raise Refused("cannot fill it: give a value, and ids in the data")
            if target.name == bids.CURRENCY and not target.field.own and currency_named(text) is None:
                raise Refused("is no currency: give its code, such as EUR")
        except Refused as refusal:
            raise ComplianceError(f"{option} {name}: '{shorten(text)}' {refusal}.", code="invalid_option") from None
        settings[target.name] = Setting(reader, text)
    return settings


def _in_all_spellings(target: Target) -> Field:
    """The target's field, taking the glossary's words for its choices too. A rule file's own input takes none."""
    field = target.field
    if field.own or not (field.choices or field.words):
        return field
    spellings = glossary.choice_spellings(target.name.rpartition(".")[2])
    return _with_further_words(field, spellings) if field.words else _with_further_choices(field, spellings)


def _with_further_words(field: Field, spellings: Mapping[str, str]) -> Field:
    further = {text.lower(): field.words[word] for text, word in spellings.items() if word in field.words}
    return field.but(words={**further, **field.words})


def _with_further_choices(field: Field, spellings: Mapping[str, str]) -> Field:
    known = set(map(field.fold, field.choices))
    further = {
        text: choice for text, choice in spellings.items() if choice in field.options and field.fold(text) not in known
    }
    return field.but(choices={**field.choices, **further})
