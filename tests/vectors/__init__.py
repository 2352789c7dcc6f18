"""Worked examples with known answers. They are tests, and the source of docs/worked-examples.md.

Expected values are typed from their source, as text, so that the last digit sets the tolerance.
"""

from collections.abc import Callable
from importlib import import_module
from typing import NamedTuple

PRINTED, COMPUTED = "printed", "computed"


class Vector(NamedTuple):
    standard: str
    case: str
    origin: str
    expected: str
    obtain: Callable

    def obtained(self):
        """The result in the form of `expected`."""
        found = self.obtain()
        found = found if isinstance(found, list | tuple) else [found]
        wanted = self.expected.split()
        assert len(found) == len(wanted)
        return " ".join(_like(word, value) for word, value in zip(wanted, found, strict=True))


def _like(word, value):
    if isinstance(value, int | float):
        return f"{round(value + 1e-11, len(word.partition('.')[2])) + 0:.{len(word.partition('.')[2])}f}"
    return str(value) or "-"


def vectors():
    topics = ("decisions", "absorption", "sound_power", "further_methods", "insulation", "interlab", "risks")
    return [vector for topic in topics for vector in import_module(f"tests.vectors.{topic}").vectors()]


def page():
    lines = [
        "# Worked examples",
        "",
        "Each row is a test. `make docs` writes this page from `tests/vectors/`, and a test keeps it current.",
        "",
        "*printed*: the standard prints the expected value; [methods](methods.md#sources) says which are known",
        "only second-hand. *computed*: it was worked out from the standard's formula, apart from this code.",
    ]
    for standard in dict.fromkeys(vector.standard for vector in vectors()):
        lines += ["", f"## {standard}", "", "| case | expected | obtained | origin |", "|---|---|---|---|"]
        lines += [
            f"| {v.case} | {v.expected} | {v.obtained()} | {v.origin} |" for v in vectors() if v.standard == standard
        ]
    return "\n".join(lines) + "\n"
