"""The `compliance` command. Its modules import nothing heavy until a command runs."""

import gc
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import suppress
from typing import Any, NoReturn

import click

from compliance.cli.commands import award, check, declare, interlab, rate, risk, serve
from compliance.cli.console import CANNOT_RUN, complain
from compliance.cli.extracting import extract
from compliance.cli.rules import rules
from compliance.cli.wildcards import expand_file_arguments
from compliance.core.errors import ComplianceError
from compliance.core.version import __version__
from compliance.outputs.files import Finished, recording


class _Interrupted(Exception):
    """Ctrl-C or SIGTERM, in a form that click lets through."""


def _abandon_standard_output() -> None:
    """Without this, Python tries a broken stream again as it exits."""
    with suppress(OSError, ValueError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


class _Group(click.Group):
    """Takes interrupts and broken output away from click, whose status 1 for them would mean that a product fails."""

    def invoke(self, ctx: click.Context) -> Any:
        try:
            status = super().invoke(ctx)
            sys.stdout.flush()
            return status
        except KeyboardInterrupt:
            raise _Interrupted from None
        except OSError as error:
            _abandon_standard_output()
            if "Broken pipe" not in str(error):  # polars raises it without its class
                cause = f"{error.strerror or error}. Check the disk's free space and the file's permissions."
                raise ComplianceError(cause, code="cannot_write") from None
        return CANNOT_RUN


@click.group(
    cls=_Group,
    commands=[check, award, rate, risk, declare, extract, interlab, rules, serve],
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__, prog_name="compliance")
def cli() -> None:
    """Check acoustic measurements against rules, with their uncertainty."""


expand_file_arguments(cli)


def run(arguments: Sequence[str] | None = None) -> int:
    """Runs the command, and returns its exit status. If it stops early, it says which files it had written."""
    with recording() as finished:
        try:
            # On Windows, click would take every argument for a pattern, even --map "Power [kW]=power".
            return int(cli.main(arguments, "compliance", standalone_mode=False, windows_expand_args=False) or 0)
        except click.ClickException as error:
            error.show()
        except ComplianceError as error:
            _stop(str(error), finished)
        except (_Interrupted, click.Abort, KeyboardInterrupt):
            _stop("interrupted." if finished.count else "interrupted; no file was written.", finished)
        except SystemExit:
            raise
        except BaseException as error:
            if os.environ.get("COMPLIANCE_DEBUG"):
                raise
            cause = f"{type(error).__name__}: {error}"[:300]
            _stop(f"compliance itself failed ({cause}). Please report it; COMPLIANCE_DEBUG=1 shows where.", finished)
    return CANNOT_RUN


def _stop(message: str, finished: Finished) -> None:
    if finished.count:
        message += f"\nWritten before that: {finished}. No other file was written."
    complain(message)


def main() -> NoReturn:
    """The entry point: tunes the interpreter for a single run, and exits with the command's status."""
    # Imports make many objects and no garbage; looking for it would take a tenth of a short run.
    gc.set_threshold(200_000)
    # A thread that comes back from polars should not wait long for one that is wording messages.
    sys.setswitchinterval(0.0002)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # So that a half-written file is removed on this signal as well.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    status = run()
    gc.freeze()  # spares the search for garbage on the way out
    sys.exit(status)
