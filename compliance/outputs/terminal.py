"""Plain text for a terminal."""

import re
import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import click

# Control characters, and those that reorder or break a line.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")
_COLOURS = {"pass": "green", "fail": "red", "indeterminate": "yellow"}


def printable(text: object) -> str:
    return _UNPRINTABLE.sub(lambda found: " " if found[0] in "\t\r\n" else "\ufffd", str(text))


@dataclass(frozen=True)
class Screen:
    """`width` is None where the text goes to a file or a pipe: then there is no wrapping and no colour."""

    width: int | None = None

    def paragraph(self, text: str, indent: str = "") -> list[str]:
        if self.width is None:
            return [indent + printable(text)]
        return textwrap.wrap(
            printable(text), max(40, self.width - 1), initial_indent=indent, subsequent_indent=indent + "  "
        )

    def table(
        self, headings: Sequence[str], rows: Iterable[Sequence[object]], below: Sequence[Sequence[str]] = ()
    ) -> list[str]:
        """Aligned columns; those without content are left out. `below` holds the lines under each row."""
        from rich.cells import cell_len

        cells = [[printable("" if cell is None else cell) for cell in row] for row in rows]
        shown = [index for index in range(len(headings)) if any(row[index] for row in cells)]
        widths = {index: min(48, max(cell_len(row[index]) for row in (headings, *cells))) for index in shown}

        def line(row: Sequence[str], heading: bool = False) -> str:
            padded = []
            for index, width in widths.items():
                text, colour = row[index], _COLOURS.get(row[index]) if headings[index] == "verdict" else None
                styled = click.style(text, fg=colour, bold=True) if self.width and (colour or heading) else text
                padded.append(styled + " " * (width - cell_len(text)))
            return "  ".join(padded).rstrip()

        lines = [line(headings, heading=True)] if cells else []
        for position, row in enumerate(cells):
            lines.append(line(row))
            lines += [
                wrapped for text in (below[position] if below else ()) for wrapped in self.paragraph(text, "    ")
            ]
        return lines
