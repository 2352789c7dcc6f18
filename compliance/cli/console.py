"""Standard output is for results; warnings, errors and progress go to standard error."""

import shutil
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from typing import TYPE_CHECKING, Any

import click

from compliance.outputs.terminal import Screen, printable

if TYPE_CHECKING:
    from compliance.inputs.questions import Question

CANNOT_RUN = 2
STATUS = {None: 0, "pass": 0, "fail": 1, "indeterminate": 3, "not_applicable": 3}


def screen() -> Screen:
    return Screen(shutil.get_terminal_size().columns if sys.stdout.isatty() else None)


def show(lines: Iterable[str]) -> None:
    click.echo("\n".join(lines))


def show_with(lines: Sequence[str], warnings: Iterable[str], has_questions: bool) -> None:
    """Warnings come first, unless the lines begin with a question, whose answer may settle them."""
    if not has_questions:
        warn(warnings)
    if lines:
        show(lines)
    if has_questions:
        warn(warnings)


def ask(questions: Iterable["Question"]) -> None:
    """For a run whose standard output has no place for them."""
    from compliance.outputs.questions import as_lines

    for line in as_lines(questions):
        click.echo(line, err=True)


def warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        click.echo(f"warning: {printable(warning)}", err=True)


def complain(message: str) -> None:
    click.echo("error: " + "\n  ".join(map(printable, message.split("\n"))), err=True)


@contextmanager
def progress() -> Iterator[Callable[[int, float | None], None]]:
    """A bar, on a terminal, once a job has taken a moment."""
    started, bars = time.monotonic(), list[Any]()
    with ExitStack() as stack:

        def update(products: int, share: float | None) -> None:
            if not bars and sys.stderr.isatty() and time.monotonic() - started > 0.7:
                from rich.console import Console
                from rich.progress import Progress

                bar = Progress(console=Console(stderr=True), transient=True, redirect_stdout=False)
                bars.extend((stack.enter_context(bar), bar.add_task("", total=None)))
            if bars:
                bars[0].update(bars[1], description=f"{products:,} products", completed=share or 0, total=share and 1)

        yield update
