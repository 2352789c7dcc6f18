"""Products as nested records: YAML, JSON, JSON Lines, a declaration's PDF, or Python mappings.

Each record is flattened into paths such as `L_WA.u`, and these become the headings of a raw table.
"""

import io
import json
import logging
import re
from array import array
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import accumulate, pairwise
from typing import Any

from compliance.core.errors import ComplianceError, shorten
from compliance.core.files import MEGABYTE, File
from compliance.core.language import Phrase, Sentence
from compliance.core.yaml_reader import MAX_DEPTH, read_yaml
from compliance.inputs.headings import Vocabulary
from compliance.inputs.nesting import about_paging, by_frequency, find_products, refuse_products_within
from compliance.inputs.raw import BY_LINE, BY_PRODUCT, MAX_CELLS, Options, RawTable, check_width, frame_of, text_of
from compliance.inputs.values import GROUPED_TEXT
from compliance.inputs.words import is_word
from compliance.quantities.measurands import allowance_column

MAX_YAML = 8 * MEGABYTE
MAX_JSON = 64 * MEGABYTE
MAX_JSON_VALUES = 1_000_000
ATTACHMENT = "declaration.json"  # the figures that a declaration's PDF carries
_AS_STEPS = bytes.maketrans(b"[{]}", b"\x01\x01\xff\xff")  # +1 and −1
_NOT_BRACKETS = bytes(set(range(256)) - set(b"[{]}"))
_BESIDE_PRODUCTS = ("products", "format", "title", "source")
_OF_A_DECLARATION = ("draft", "allowances")

Leaf = tuple[str, str, int | None]  # a value's path, text and line. There are too many of them for a named tuple


def flatten(value: Any, path: str, line: int | None, file: str, depth: int = 0) -> Iterator[Leaf]:
    """Every plain value within `value`, which itself stands at `path` and on `line`.

    >>> list(flatten({"L_WA": {"value": 82, "repeats": [81.5]}}, "", None, "data"))
    [('L_WA', '82', None), ('L_WA.repeats.1', '81.5', None)]
    """
    if depth > MAX_DEPTH:
        raise _too_deep(file, line)
    if not isinstance(value, Mapping | list | tuple):
        yield path, text_of(value) or "", line
    elif depth and (bands := by_frequency(value)):
        for band, item in bands:
            yield from flatten(item, f"{path}.{band}", line, file, depth + 1)
    elif isinstance(value, Mapping):
        yield from _flatten_record(value, path, line, file, depth)
    else:
        check_width(file, len(value))
        for index, item in enumerate(value, 1):
            yield from flatten(item, f"{path}.{index}", line, file, depth + 1)


def _flatten_record(record: Mapping[Any, Any], path: str, line: int | None, file: str, depth: int) -> Iterator[Leaf]:
    if path and "value" in record and isinstance(record.get("unit"), str):
        yield from _with_unit(record, path, line, file, depth)
        return
    lines = getattr(record, "lines", {})
    for key, item in record.items():
        if not path:
            inner = str(key)
        elif key == "value":
            inner = path
        else:
            inner = f"{path}.{text_of(key)}"
        yield from flatten(item, inner, lines.get(key, line), file, depth + 1)


def _too_deep(file: str, line: int | None = None) -> ComplianceError:
    return ComplianceError(f"nested more than {MAX_DEPTH} levels deep. Flatten it.", file, line, code="too_large")


def _as_typed(path: str, text: str) -> str:
    """Writes 1.250 as 1.25. With its last zero it would be taken for a workbook's text, which may mean 1250."""
    found = re.match(GROUPED_TEXT, text) if "0" in text and "." in text else None
    if not found or path.lower() == "id" or is_word("name", path) or is_word("price", path):
        return text
    return text[: found.end(1) - 1] + text[found.end(1) :]


def _with_unit(record: Mapping[Any, Any], path: str, line: int | None, file: str, depth: int) -> Iterator[Leaf]:
    """`{value: 6.6, unit: B}` is `6.6 B`. The unit is that of its uncertainty too."""
    unit = record["unit"].strip()
    lines = getattr(record, "lines", {})
    for key, item in record.items():
        if key == "unit":
            continue
        is_in_the_unit = unit not in ("", "-", "1") and (key in ("value", "u", "U") or str(key).startswith("sigma_"))
        for inner, text, at in flatten({key: item}, path, lines.get(key, line), file, depth):
            lacks_it = is_in_the_unit and re.search(r"\d", text) and not text.endswith(f" {unit}")
            yield inner, f"{text} {unit}" if lacks_it else text, at


def table_of(file: str, products: Iterable[tuple[int, Any]], counted_by: Phrase) -> RawTable:
    """A table with a row for each record, and a column for each path. Each product comes with its place."""
    positions: dict[str, int] = {}
    lines: list[int | None] = []
    rows: list[list[str | None]] = []
    places = []
    for place, product in products:
        line = place if counted_by is BY_LINE else None
        if not isinstance(product, Mapping):
            cause = f"product {len(rows) + 1} is not a mapping. Write it as names and values, such as 'L_WA: 82.4'."
            raise ComplianceError(cause, file, line, code="invalid_data")
        row: list[str | None] = [None] * len(positions)
        for path, text, at in flatten(product, "", line, file):
            if path not in positions:
                positions[path] = len(row)
                lines.append(at)
                row.append(None)
                check_width(file, len(row))
            if row[positions[path]] is not None:
                cause = f"'{shorten(path)}' stands twice in product {len(rows) + 1}. Keep one."
                raise ComplianceError(cause, file, at, code="invalid_data")
            row[positions[path]] = _as_typed(path, text)
        rows.append(row)
        places.append(place)
        if len(rows) * len(positions) > MAX_CELLS:
            raise ComplianceError(
                f"more than {MAX_CELLS:,} values. Split the file, or use CSV.", file, code="too_large"
            )
    frame = frame_of(rows, len(positions), places)
    return RawTable.whole(file, list(positions), frame, counted_by=counted_by, heading_lines=lines, spellings_vary=True)


def from_document(file: str, document: Any, vocabulary: Vocabulary) -> RawTable:
    """The products in parsed YAML or JSON, or in Python's own mappings and lists."""
    if isinstance(document, Mapping) and "figures" in document and "facts" in document:  # as `extract` writes them
        document = [*(document["figures"] or ()), *(document["facts"] or ())]
    found = find_products(file, document, vocabulary)
    is_declaration = isinstance(found, Mapping) and "products" in found and found.keys() & _OF_A_DECLARATION
    table = _from_declaration(file, found) if is_declaration else _from_products(file, found)
    refuse_products_within(table, vocabulary)
    table.notices += about_paging(document, found)
    return table


def _from_declaration(file: str, document: Mapping[str, Any]) -> RawTable:
    """The figures attached to a declaration, with what must be allowed for their rounding."""
    rest = {key: value for key, value in document.items() if key not in _OF_A_DECLARATION}
    allowances: list[dict[str, Any]] = []
    if "allowances" in document:
        try:
            allowances = [_allowance_columns(each) for each in document["allowances"]]
            rest["products"] = [{**product, **own} for product, own in zip(rest["products"], allowances, strict=True)]
        except (AttributeError, TypeError, ValueError):
            cause = "its allowances do not fit its products. Make the declaration again."
            raise ComplianceError(cause, file, code="invalid_data") from None
    table = _from_products(file, rest)
    table.allowances = frozenset().union(*allowances)
    table.is_draft = document.get("draft") not in (None, False, "false")
    if table.is_draft:
        table.notices.append(Sentence("this declaration is a draft"))
    return table


def _allowance_columns(allowances: Mapping[str, Mapping[str, Any]]) -> dict[str, Any]:
    """One product's allowances, which are listed by name and then by kind, under the headings of their columns."""
    columns = {}
    for name, sizes in allowances.items():
        for kind, size in sizes.items():
            columns[allowance_column(kind, name)] = size
    return columns


def _from_products(file: str, document: Any) -> RawTable:
    """Reads one product, a list of them, or such a list under the key `products`."""
    if not isinstance(document, Mapping):
        return _from_list(file, document)
    _check_format(file, document)
    if "products" in document:
        return _from_list(file, _under_products(file, document))
    if line := getattr(document, "line", None):
        return table_of(file, [(line, document)], BY_LINE)
    return table_of(file, [(1, document)], BY_PRODUCT)


def _check_format(file: str, document: Mapping[Any, Any]) -> None:
    if "requirements" in document:
        raise ComplianceError("this is a rule file. The rules come first, then the data.", file, code="invalid_data")
    version = document.get("format", 1)
    if str(version).isdigit() and int(version) > 1:
        cause = "this version reads format 1. Upgrade compliance to open a later format."
        raise ComplianceError(cause, file, code="invalid_data")


def _under_products(file: str, document: Mapping[Any, Any]) -> Any:
    """What stands under `products`. A value beside it is refused, because no product would get it."""
    if strays := list(document.keys() - _BESIDE_PRODUCTS):
        cause = f"'{strays[0]}' cannot stand beside products. Move it into each product, or give it with --set."
        raise ComplianceError(cause, file, getattr(document, "lines", {}).get(strays[0]), code="invalid_data")
    products = document["products"] or []
    if isinstance(products, Mapping):
        raise ComplianceError("products must be a list. Start each product with '- id: …'.", file, code="invalid_data")
    return products


def _from_list(file: str, products: Any) -> RawTable:
    if not isinstance(products, Sequence) or isinstance(products, str):
        raise ComplianceError("there are no products in it. List them under 'products'.", file, code="no_products")
    if lines := getattr(products, "lines", None):
        return table_of(file, zip(lines, products, strict=True), BY_LINE)
    return table_of(file, enumerate(products, 1), BY_PRODUCT)


def _check_limits(text: str, file: str) -> None:
    """Refuses JSON that is too large or too deep, by its punctuation alone and before anything is built."""
    if len(text) > MAX_JSON_VALUES and max(sum(map(text.count, ",[{")), text.count("\n") / 3) > MAX_JSON_VALUES:
        cause = f"more than {MAX_JSON_VALUES:,} values. Split the file, or use CSV or Parquet."
        raise ComplianceError(cause, file, code="too_large")
    outside_strings = re.sub(r'"[^"\\]*(?:\\.[^"\\]*)*"', "", text)
    steps = array("b", outside_strings.encode().translate(_AS_STEPS, _NOT_BRACKETS))
    if max(accumulate(steps), default=0) > MAX_DEPTH:
        raise _too_deep(file)


def parse_json(text: str, file: str, first_line: int = 1) -> Any:
    """Parses JSON that starts on this line of its file. Numbers stay texts, so that the id 4.10 keeps its zero."""

    def mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(result := dict(pairs)) < len(pairs):
            keys = sorted(key for key, _value in pairs)
            twice = next(key for key, following in pairwise(keys) if key == following)
            raise ComplianceError(
                f"'{shorten(twice)}' stands twice in one object. Keep one.", file, code="unreadable_file"
            )
        return result

    try:
        if "\\ud" in text.lower():
            json.dumps(json.loads(text), ensure_ascii=False).encode()  # fails on half a surrogate pair
        return json.loads(text, parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=mapping)
    except json.JSONDecodeError as error:
        cause = f"this is not valid JSON at column {error.colno}: {error.msg}. Check the commas, quotes and brackets."
        raise ComplianceError(cause, file, first_line + error.lineno - 1, code="unreadable_file") from None
    except RecursionError:
        raise _too_deep(file) from None
    except ValueError:
        cause = "it holds a \\u escape that is no character. Remove it."
        raise ComplianceError(cause, file, code="unreadable_file") from None


def read_yaml_products(file: File, options: Options, vocabulary: Vocabulary) -> RawTable:
    return from_document(file.name, read_yaml(file.text(MAX_YAML, options.encoding), file.name), vocabulary)


def read_json(file: File, options: Options, vocabulary: Vocabulary) -> RawTable:
    """Reads one JSON document, or JSON Lines with a product on each line."""
    text = file.text(MAX_JSON, options.encoding)
    _check_limits(text, file.name)
    lines = [(number, line) for number, line in enumerate(re.split(r"\r\n?|\n", text), 1) if line.strip()]
    one_per_line = len(lines) > 1 and all(line.strip()[0] + line.strip()[-1] == "{}" for _, line in lines[:2])
    if one_per_line or (file.suffix in (".jsonl", ".ndjson") and text.lstrip()[:1] != "["):
        table = table_of(file.name, ((number, parse_json(line, file.name, number)) for number, line in lines), BY_LINE)
        refuse_products_within(table, vocabulary)
        return table
    return from_document(file.name, parse_json(text, file.name), vocabulary)


def not_confirmed_yet(file: str, why: str) -> ComplianceError:
    """The error for somebody else's document that is given as data."""
    remedy = f'Run: compliance extract "{file}" -o figures.xlsx; confirm the right rows there, and give that workbook.'
    return ComplianceError(f"{why}. {remedy}", file, code="invalid_data")


def read_pdf(file: File, vocabulary: Vocabulary) -> RawTable:
    """Reads the figures that are attached to a declaration. Its pages are not read."""
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        text = PdfReader(io.BytesIO(file.head(MAX_JSON))).attachments[ATTACHMENT][0][:MAX_JSON].decode()
    except Exception:
        raise not_confirmed_yet(file.name, "this PDF has no figures attached, as our own declarations have") from None
    table = from_document(file.name, parse_json(text, file.name), vocabulary)
    table.notices.insert(
        0, Sentence("read the figures attached to the PDF; they are not signed, so compare them with the page")
    )
    return table
