"""Standard output is for results; warnings, errors and progress go to standard error."""

import shutil
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from typing import TYPE_CHECKING

import click

from compliance.outputs.terminal import Screen, printable

if TYPE_CHECKING:
    from rich.progress import Progress

    from compliance.inputs.questions import Question

CANNOT_RUN = 2
# The exit status for each verdict. A round robin has none unless a laboratory is judged.
STATUS = {None: 0, "pass": 0, "fail": 1, "indeterminate": 3, "not_applicable": 3}
_SECONDS_WITHOUT_A_BAR = 0.7


def screen() -> Screen:
    return Screen(shutil.get_terminal_size().columns if sys.stdout.isatty() else None)


def show(lines: Iterable[str]) -> None:
    click.echo("\n".join(lines))


def show_with(lines: Sequence[str], warnings: Iterable[str], has_questions: bool) -> None:
    """Warnings come first, unless the lines begin with a question, whose answer may settle them."""
    if has_questions:
        show(lines)
        warn(warnings)
    else:
        warn(warnings)
        show(lines)


def ask(questions: Iterable["Question"]) -> None:
    """Puts questions on standard error, for a run whose standard output has no place for them."""
    from compliance.outputs.questions import as_lines

    for line in as_lines(questions):
        click.echo(line, err=True)


def warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        click.echo(f"warning: {printable(warning)}", err=True)


def complain(message: str) -> None:
    click.echo("error: " + "\n  ".join(map(printable, message.split("\n"))), err=True)


@contextmanager
def progress(counted: str = "products") -> Iterator[Callable[[int, float | None], None]]:
    """Gives a function to call with the products done and the share of the current file, if that is known.

    It draws a bar on a terminal, once the job has taken a moment.
    """
    started = time.monotonic()
    bar: Progress | None = None
    with ExitStack() as stack:

        def update(products: int, share: float | None) -> None:
            nonlocal bar
            if bar is None:
                if not sys.stderr.isatty() or time.monotonic() - started <= _SECONDS_WITHOUT_A_BAR:
                    return
                bar = stack.enter_context(_new_bar())
            bar.update(bar.task_ids[0], description=f"{products:,} {counted}", completed=share or 0, total=share and 1)

        yield update


def _new_bar() -> "Progress":
    from rich.console import Console
    from rich.progress import Progress

    bar = Progress(console=Console(stderr=True), transient=True, redirect_stdout=False)
    bar.add_task("", total=None)
    return bar
