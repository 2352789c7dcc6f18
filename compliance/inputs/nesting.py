"""Where another program's JSON or YAML keeps its products, and how it nests their spectra."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from compliance.core.errors import ComplianceError, nearest, shorten
from compliance.inputs.frequencies import frequency_of
from compliance.inputs.headings import Target, Vocabulary, split_off_unit
from compliance.inputs.raw import RawTable, text_of
from compliance.inputs.words import is_word, says, words_of

_DEEPEST_LIST = 3
_OWN_KEYS = ("products", "requirements")


def _is_list(value: Any) -> bool:
    return isinstance(value, list | tuple) and bool(value)


def _is_list_of_records(value: Any) -> bool:
    return _is_list(value) and all(isinstance(item, Mapping) for item in value) and by_frequency(value) is None


def _frequency_key(record: Mapping[Any, Any]) -> Any:
    """The key for the frequency in a record of two keys."""
    if len(record) != 2:
        return None
    stems = {key: split_off_unit(str(key))[0] for key in record}
    found = [key for key, stem in stems.items() if is_word("frequency", stem) or stem.lower() == "frequencies"]
    return found[0] if len(found) == 1 else None


def by_frequency(value: Any) -> list[tuple[str, Any]] | None:
    """A spectrum's bands, from `[{frequency, value}, …]` or from `{frequencies: […], values: […]}`."""
    if isinstance(value, Mapping):
        if not all(map(_is_list, value.values())) or (key := _frequency_key(value)) is None:
            return None
        (levels,) = (each for other, each in value.items() if other != key)
        pairs = list(zip(value[key], levels, strict=False)) if len(levels) == len(value[key]) else []
    elif _is_list(value) and isinstance(value[0], Mapping) and (key := _frequency_key(value[0])) is not None:
        if not all(isinstance(item, Mapping) and item.keys() == value[0].keys() for item in value):
            return None
        pairs = [(item[key], next(each for other, each in item.items() if other != key)) for item in value]
    else:
        return None
    frequencies = [frequency_of(text_of(frequency) or "") for frequency, _level in pairs]
    if not pairs or None in frequencies:
        return None
    return [(f"{frequency:g}", level) for frequency, (_written, level) in zip(frequencies, pairs, strict=True)]


def _lists_of_records(document: Mapping[Any, Any], path: str = "") -> Iterator[tuple[str, Sequence[Any]]]:
    for key, value in document.items():
        if _is_list_of_records(value):
            yield f"{path}{key}", value
        elif isinstance(value, Mapping) and path.count(".") + 1 < _DEEPEST_LIST:
            yield from _lists_of_records(value, f"{path}{key}.")


def _data_keys(record: Mapping[Any, Any], vocabulary: Vocabulary) -> list[str]:
    """The keys that speak of a product. An `id` does not: whole answers have one too."""
    return [str(key) for key in record if str(key).lower() != "id" and vocabulary.recognises(str(key))]


def find_products(file: str, document: Any, vocabulary: Vocabulary) -> Any:
    """The products, if they stand under some key or each under its name; otherwise the document as it is."""
    if not isinstance(document, Mapping) or any(key in document for key in _OWN_KEYS):
        return document
    own = _data_keys(document, vocabulary)
    lists = dict(_lists_of_records({key: value for key, value in document.items() if str(key) not in own}))
    if len(lists) > 1:
        lists = {key: items for key, items in lists.items() if _data_keys(items[0], vocabulary)} or lists
    if not lists and not own and _is_an_empty_answer(document):
        raise ComplianceError("there are no products in it: its list is empty. Check the search that gave it.", file)
    if not lists:
        return _named_records(document, vocabulary) if not own else document
    key = next(iter(lists))
    is_misspelt = hasattr(document, "lines") and nearest(key, ["products"], 0.9) and key.lower() != "products"
    if is_misspelt:
        raise ComplianceError(f"a list of products stands under 'products', not '{key}'. Correct the key.", file)
    if len(lists) > 1:
        keys = " and ".join(f"'{shorten(each)}'" for each in list(lists)[:3])
        raise ComplianceError(f"there are lists under {keys}. Keep the one that holds the products.", file)
    if own:
        cause = f"'{own[0]}' cannot stand beside the list '{shorten(key)}'. Move it into each product, or use --set."
        raise ComplianceError(cause, file)
    return lists[key]


def _counts(document: Mapping[Any, Any], depth: int = 1) -> Iterator[tuple[str, int]]:
    """What an answer says of the number of its products, such as `size` or `meta.totalCount`."""
    for key, value in document.items():
        words = words_of(str(key))
        is_a_count = words == ("size",) or any(is_word(kind, word) for kind in ("total", "count") for word in words)
        if isinstance(value, Mapping) and depth < _DEEPEST_LIST:
            yield from _counts(value, depth + 1)
        elif is_a_count and not says("note", str(key)) and re.fullmatch("[0-9]{1,15}", text := str(value)):
            yield str(key), int(text)


def _leaves(document: Mapping[Any, Any], depth: int = 1) -> Iterator[Any]:
    for value in document.values():
        is_nested = isinstance(value, Mapping) and depth < _DEEPEST_LIST
        yield from _leaves(value, depth + 1) if is_nested else [value]


def _is_an_empty_answer(document: Mapping[Any, Any]) -> bool:
    """One product may have an empty list too. An answer has nothing else, or counts none."""
    are_empty = [isinstance(value, list | tuple) and not value for value in _leaves(document)]
    return any(are_empty) and (all(are_empty) or any(count == 0 for _key, count in _counts(document)))


def about_paging(document: Any, products: Any) -> list[str]:
    """A notice, if an answer counts more products than it holds."""
    if products is document or not isinstance(document, Mapping):
        return []
    return [
        f"'{shorten(key)}' is {count:,}, but there are {len(products):,} product(s): this is one page of the answer. "
        "Check the other pages too"
        for key, count in _counts(document)
        if count > len(products)
    ][:1]


def _needed_figure(heading: str, vocabulary: Vocabulary) -> Target | None:
    try:
        target = vocabulary.resolve(heading)
    except ComplianceError:
        return None
    if not isinstance(target, Target) or target.field.kind != "number" or not target.field.datum:
        return None
    return target if target.name.partition(".")[0] in vocabulary.wanted else None


def refuse_products_within(table: RawTable, vocabulary: Vocabulary) -> None:
    """A product's own figure would pass for those of its variants, such as `variants.1.L_WA`."""
    own = [target for heading in table.headings if (target := _needed_figure(heading, vocabulary))]
    names, has_a_quantity = {target.name for target in own}, any(not target.field.own for target in own)
    for heading, line in zip(table.headings, table.heading_lines, strict=True):
        steps = heading.split(".")
        if len(steps) < 3 or vocabulary.recognises(heading) or says("limit", heading):
            continue
        for start in range(2, len(steps)):
            inner = _needed_figure(".".join(steps[start:]), vocabulary)
            if inner and (inner.name in names or (has_a_quantity and not inner.field.own)):
                raise ComplianceError(
                    f"'{shorten(heading)}' stands within a product, and would not be judged. List each of "
                    f"'{shorten(steps[0])}' as a product of its own, or leave it out with --map \"{heading}=\".",
                    table.file,
                    line,
                )


def _named_records(document: Mapping[Any, Any], vocabulary: Vocabulary) -> Any:
    """`{"Demotile": {…}, "Mockboard": {…}}`."""
    records = list(document.values())
    if len(records) < 2 or not all(isinstance(each, Mapping) and "name" not in each for each in records):
        return document
    if not all(_data_keys(each, vocabulary) for each in records):
        return document
    return [{"name": name, **record} for name, record in document.items()]
