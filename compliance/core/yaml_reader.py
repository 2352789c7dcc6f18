"""YAML as people mean it.

Every scalar stays text (`NO`, `007` and `4.10` are not converted), a repeated key is refused, a decimal comma in
`{…}` or `[…]` is kept whole, and mappings and lists remember their lines.
"""

import re
from dataclasses import dataclass, field
from typing import Any

import yaml

from compliance.core.errors import ComplianceError, shorten

MAX_DEPTH = 40
MAX_VALUES = 300_000  # keys included
MAX_ALIASED_VALUES = 200_000

_Parser = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WHOLE = re.compile(r"[-+−<>≤≥ ]*\d+")
_NULLS = {"", "~", "null", "Null", "NULL"}


class LinedDict(dict[str, Any]):
    line: int
    lines: dict[str, int]


class LinedList(list[Any]):
    line: int
    lines: list[int]


@dataclass(slots=True)
class _Node:
    value: Any
    line: int
    size: int = 1
    depth: int = 0
    span: tuple[int, int] | None = None  # of an unquoted scalar


@dataclass(slots=True)
class _Open:
    event: Any
    children: list[_Node] = field(default_factory=list)


def line_of(document: Any, path: tuple[str | int, ...]) -> int | None:
    """The line of the deepest part of `path` that exists."""
    line = getattr(document, "line", None)
    for key in path:
        try:
            line, document = document.lines[key], document[key]
        except (AttributeError, LookupError, TypeError):
            break
    return line


def read_yaml(text: str, file: str) -> Any:
    try:
        return _compose(text, file)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        opened = error.context_mark
        start = f", in what starts on line {opened.line + 1}" if opened and mark and opened.line != mark.line else ""
        raise ComplianceError(
            f"this is not valid YAML: {error.problem}{start}. Indent with spaces, close every bracket, and put "
            "quotes round text that holds ': ', or a comma or [ ] inside { }.",
            file,
            mark.line + 1 if mark else None,
        ) from None
    except (yaml.YAMLError, ValueError):
        raise ComplianceError("this is not YAML: it holds control characters. Save it as plain text.", file) from None


def _compose(text: str, file: str) -> Any:
    stack = [_Open(None)]
    anchors: dict[str, _Node] = {}
    aliased = 0
    event: Any
    for count, event in enumerate(yaml.parse(text, Loader=_Parser)):
        kind, line = type(event), event.start_mark.line + 1
        if count > MAX_VALUES:
            raise ComplianceError(f"more than {MAX_VALUES:,} keys and values. Split the file, or use CSV.", file, line)
        if getattr(event, "tag", None) not in (None, "tag:yaml.org,2002:str"):
            raise ComplianceError("YAML tags (a leading !) are not read. Remove it, or quote the text.", file, line)
        if kind is yaml.ScalarEvent:
            plain = not event.style
            node = _Node(None if plain and event.value in _NULLS else event.value, line)
            if plain:
                node.span = (event.start_mark.index, event.end_mark.index)
        elif kind in (yaml.MappingStartEvent, yaml.SequenceStartEvent):
            stack.append(_Open(event))
            _check_depth(len(stack), file, line)
            continue
        elif kind in (yaml.MappingEndEvent, yaml.SequenceEndEvent):
            done = stack.pop()
            event = done.event
            node = _close(done, kind is yaml.MappingEndEvent, file)
        elif kind is yaml.AliasEvent:
            if event.anchor not in anchors:
                raise ComplianceError(f"*{event.anchor} refers to no earlier &{event.anchor}. Define it.", file, line)
            target = anchors[event.anchor]
            aliased += target.size
            _check_depth(len(stack) + target.depth, file, line)
            if aliased > MAX_ALIASED_VALUES:
                cause = f"aliases expand to more than {MAX_ALIASED_VALUES:,} values. Use a table, or --set."
                raise ComplianceError(cause, file, line)
            stack[-1].children.append(_Node(target.value, line, target.size, target.depth))
            continue
        else:
            continue
        if event.anchor:
            anchors[event.anchor] = node
        stack[-1].children.append(node)
    documents = [node for node in stack[0].children if node.value is not None]
    if len(documents) > 1:
        raise ComplianceError("a second document starts here. Keep one to a file.", file, documents[1].line)
    return documents[0].value if documents else None


def _check_depth(depth: int, file: str, line: int) -> None:
    if depth > MAX_DEPTH:
        raise ComplianceError(f"nested more than {MAX_DEPTH} levels deep. Flatten it.", file, line)


def _close(done: _Open, mapping: bool, file: str) -> _Node:
    children, flow = done.children, done.event.flow_style
    value: LinedDict | LinedList
    if mapping:
        value = _mapping(children, flow, file)
    else:
        items = _join_decimal_commas(children, file) if flow else children
        value = LinedList(item.value for item in items)
        value.lines = [item.line for item in items]
    value.line = done.event.start_mark.line + 1
    # Long texts count too: an alias repeats them as surely as it repeats a list.
    size = 1 + sum(child.size + (len(child.value) // 100 if isinstance(child.value, str) else 0) for child in children)
    return _Node(value, value.line, size, 1 + max((child.depth for child in children), default=0))


def _split_number(left: _Node, right: _Node) -> bool:
    """Whether two scalars are digits, a comma and digits with no space between."""
    touching = left.span and right.span and right.span[0] == left.span[1] + 1
    return bool(touching and _WHOLE.fullmatch(left.value or "") and (right.value or "")[:1].isdigit())


def _mapping(children: list[_Node], flow: bool, file: str) -> LinedDict:
    result = LinedDict()
    result.lines = {}
    merged: list[Any] = []
    last: tuple[str, _Node] | None = None
    for key, item in zip(children[::2], children[1::2], strict=True):
        if not isinstance(key.value, str):
            raise ComplianceError("a key must be a name or a number. Check the colons here.", file, key.line)
        if flow and last and item.span and item.span[0] == item.span[1] and _split_number(last[1], key):
            result[last[0]] += "," + key.value
        elif key.value == "<<":
            merged += item.value if isinstance(item.value, list) else [item.value]
        elif key.value in result:
            cause = f"'{shorten(key.value)}' stands twice (first on line {result.lines[key.value]}). Keep one."
            raise ComplianceError(cause, file, key.line)
        else:
            result[key.value], result.lines[key.value] = item.value, key.line
        last = (key.value, item) if key.value in result else None
    for other in merged:
        if not isinstance(other, LinedDict):
            raise ComplianceError("<< merges mappings only. Point it at one.", file, children[0].line)
        for name in other:
            if name not in result:
                result[name], result.lines[name] = other[name], other.lines[name]
    return result


def _join_decimal_commas(items: list[_Node], file: str) -> list[_Node]:
    """`[82,1, 82,9]` is two numbers, `[82,83,84]` three, and `[82,83]` a question."""
    runs: list[list[_Node]] = []
    for item in items:
        if runs and _split_number(runs[-1][-1], item):
            runs[-1].append(item)
        else:
            runs.append([item])
    if len(runs) == len(items) or any("." in item.value for item in items if isinstance(item.value, str)):
        return items
    if len(runs) == 1 and len(items) % 2:
        return items
    if len(runs) == 1 or any(len(run) > 2 for run in runs):
        raise ComplianceError(
            "the commas in this list may be decimal commas or separators. Put a space after each separator, "
            "or write decimal points.",
            file,
            items[0].line,
        )
    return [_Node(",".join(n.value for n in run), run[0].line) if len(run) > 1 else run[0] for run in runs]
