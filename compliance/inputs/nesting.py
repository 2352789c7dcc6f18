"""Where another program's JSON or YAML keeps its products, and how it nests their spectra.

An "answer" is what a register's search returns: a list of products, wrapped in keys that count and describe them.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from compliance.core.errors import ComplianceError, nearest, shorten
from compliance.core.language import Sentence
from compliance.inputs.frequencies import frequency_of
from compliance.inputs.heading_text import split_off_unit
from compliance.inputs.headings import Target, Vocabulary
from compliance.inputs.raw import RawTable, text_of
from compliance.inputs.words import is_word, says, words_of

_DEEPEST_LIST = 3  # levels of keys that are searched
_OWN_KEYS = ("products", "requirements")  # those of our own formats, which need no search


def _is_list(value: Any) -> bool:
    """Whether the value is a list with something in it."""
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
    """A spectrum as pairs of a band and its value, or None if the value is no spectrum in either of two forms.

    >>> by_frequency([{"frequency": "1k", "value": 0.8}])
    [('1000', 0.8)]
    >>> by_frequency({"frequencies": [500, 1000], "values": [0.7, 0.8]})
    [('500', 0.7), ('1000', 0.8)]
    """
    pairs = _pairs_in_two_lists(value) if isinstance(value, Mapping) else _pairs_in_records(value)
    bands = []
    for written, level in pairs:
        frequency = frequency_of(text_of(written) or "")
        if frequency is None:
            return None
        bands.append((f"{frequency:g}", level))
    return bands or None


def _pairs_in_two_lists(record: Mapping[Any, Any]) -> list[tuple[Any, Any]]:
    key = _frequency_key(record) if all(map(_is_list, record.values())) else None
    if key is None:
        return []
    frequencies = record[key]
    levels = _beside(key, record)
    return list(zip(frequencies, levels, strict=True)) if len(levels) == len(frequencies) else []


def _pairs_in_records(items: Any) -> list[tuple[Any, Any]]:
    if not _is_list(items) or not isinstance(items[0], Mapping):
        return []
    key = _frequency_key(items[0])
    if key is None or not all(isinstance(item, Mapping) and item.keys() == items[0].keys() for item in items):
        return []
    return [(item[key], _beside(key, item)) for item in items]


def _beside(key: Any, record: Mapping[Any, Any]) -> Any:
    """The value under the other key of a record of two."""
    return next(value for other, value in record.items() if other != key)


def _lists_of_records(document: Mapping[Any, Any], path: str = "") -> Iterator[tuple[str, Sequence[Any]]]:
    """Each list that could be one of products, with the path of keys that leads to it."""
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
    if lists := _candidate_lists(document, own, vocabulary):
        return _only_list(file, document, lists, own)
    if own:
        return document  # it is one product
    if _is_an_empty_answer(document):
        cause = "there are no products in it: its list is empty. Check the search that gave it."
        raise ComplianceError(cause, file, code="no_products")
    return _named_records(document, vocabulary)


def _candidate_lists(
    document: Mapping[Any, Any], own: Sequence[str], vocabulary: Vocabulary
) -> dict[str, Sequence[Any]]:
    """The lists of records outside the keys in `own`. Of several, those are preferred that have known names."""
    lists = dict(_lists_of_records({key: value for key, value in document.items() if str(key) not in own}))
    if len(lists) < 2:
        return lists
    return {key: items for key, items in lists.items() if _data_keys(items[0], vocabulary)} or lists


def _only_list(
    file: str, document: Mapping[Any, Any], lists: Mapping[str, Sequence[Any]], own: Sequence[str]
) -> Sequence[Any]:
    """The list of products, provided that nothing else in the document could be meant instead or as well."""
    key = next(iter(lists))
    is_yaml = hasattr(document, "lines")  # which people type, and so misspell
    if is_yaml and nearest(key, ["products"], 0.9) and key.lower() != "products":
        cause = f"a list of products stands under 'products', not '{key}'. Correct the key."
    elif len(lists) > 1:
        keys = " and ".join(f"'{shorten(each)}'" for each in list(lists)[:3])
        cause = f"there are lists under {keys}. Keep the one that holds the products."
    elif own:
        cause = f"'{own[0]}' cannot stand beside the list '{shorten(key)}'. Move it into each product, or use --set."
    else:
        return lists[key]
    raise ComplianceError(cause, file, code="invalid_data")


def _counts(document: Mapping[Any, Any], depth: int = 1) -> Iterator[tuple[str, int]]:
    """What an answer says of the number of its products, such as `size` or `meta.totalCount`."""
    for key, value in document.items():
        if isinstance(value, Mapping) and depth < _DEEPEST_LIST:
            yield from _counts(value, depth + 1)
        elif _names_a_count(str(key)) and re.fullmatch("[0-9]{1,15}", str(value)):
            yield str(key), int(str(value))


def _names_a_count(key: str) -> bool:
    words = words_of(key)
    is_a_count = words == ("size",) or any(is_word("total", word) or is_word("count", word) for word in words)
    return is_a_count and not says("note", key)


def _leaves(document: Mapping[Any, Any], depth: int = 1) -> Iterator[Any]:
    for value in document.values():
        if isinstance(value, Mapping) and depth < _DEEPEST_LIST:
            yield from _leaves(value, depth + 1)
        else:
            yield value


def _is_an_empty_answer(document: Mapping[Any, Any]) -> bool:
    """Whether there is an empty list, with nothing else or with a count of 0. One product may have one too."""
    are_empty = [isinstance(value, list | tuple) and not value for value in _leaves(document)]
    return any(are_empty) and (all(are_empty) or any(count == 0 for _key, count in _counts(document)))


def about_paging(document: Any, products: Any) -> list[str]:
    """A notice, if an answer counts more products than it holds."""
    if products is document or not isinstance(document, Mapping):
        return []
    for key, count in _counts(document):
        if count > len(products):
            return [
                Sentence(
                    "'{key}' is {total:,}, but there {count:is|are} {count:,} {count:product|products}: "
                    "this is one page of the answer. Check the other pages too",
                    key=shorten(key),
                    total=count,
                    count=len(products),
                )
            ]
    return []


def _needed_value(heading: str, vocabulary: Vocabulary) -> Target | None:
    """What the heading stands for, if that is a number that the job could use."""
    try:
        target = vocabulary.resolve(heading)
    except ComplianceError:
        return None
    if not isinstance(target, Target) or target.field.kind != "number" or not target.field.datum:
        return None
    return target if target.name.partition(".")[0] in vocabulary.wanted else None


def refuse_products_within(table: RawTable, vocabulary: Vocabulary) -> None:
    """Refuses a product that has variants within it, as in `variants.1.L_WA`. Its own value would pass for theirs."""
    own = list(filter(None, (_needed_value(heading, vocabulary) for heading in table.headings)))
    names = {target.name for target in own}
    has_a_quantity = any(not target.field.own for target in own)
    for heading, line in zip(table.headings, table.heading_lines, strict=True):
        for inner in _values_within(heading, vocabulary):
            if inner.name in names or (has_a_quantity and not inner.field.own):
                cause = (
                    f"'{shorten(heading)}' stands within a product, and would not be judged. List each of "
                    f"'{shorten(heading.partition('.')[0])}' as a product of its own, or leave it out with "
                    f'--map "{heading}=".'
                )
                raise ComplianceError(cause, table.file, line, code="invalid_data")


def _values_within(heading: str, vocabulary: Vocabulary) -> Iterator[Target]:
    """The needed values that an unknown path ends in, two or more steps down."""
    steps = heading.split(".")
    if len(steps) < 3 or vocabulary.recognises(heading) or says("limit", heading):
        return
    for start in range(2, len(steps)):
        if inner := _needed_value(".".join(steps[start:]), vocabulary):
            yield inner


def _named_records(document: Mapping[Any, Any], vocabulary: Vocabulary) -> Any:
    """The products of `{"Demotile": {…}, "Mockboard": {…}}` as a list. Any other document stays as it is."""
    records = list(document.values())
    if len(records) < 2 or not all(isinstance(each, Mapping) and "name" not in each for each in records):
        return document
    if not all(_data_keys(each, vocabulary) for each in records):
        return document
    return [{"name": name, **record} for name, record in document.items()]
