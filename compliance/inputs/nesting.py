"""Where another program's JSON or YAML keeps its products, and how it nests their spectra."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from compliance.core.errors import ComplianceError, nearest, shorten
from compliance.inputs.frequencies import frequency_of
from compliance.inputs.headings import Vocabulary, split_off_unit
from compliance.inputs.raw import text_of
from compliance.inputs.words import is_word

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


def _named_records(document: Mapping[Any, Any], vocabulary: Vocabulary) -> Any:
    """`{"Demotile": {…}, "Mockboard": {…}}`."""
    records = list(document.values())
    if len(records) < 2 or not all(isinstance(each, Mapping) and "name" not in each for each in records):
        return document
    if not all(_data_keys(each, vocabulary) for each in records):
        return document
    return [{"name": name, **record} for name, record in document.items()]
