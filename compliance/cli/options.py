"""Options that several commands share."""

from collections.abc import Callable
from typing import Any

import click

Decorator = Callable[[Callable[..., Any]], Callable[..., Any]]


def _together(*options: Decorator) -> Decorator:
    """Several options as one decorator. The help lists them in this order."""

    def apply(command: Callable[..., Any]) -> Callable[..., Any]:
        for option in reversed(options):
            command = option(command)
        return command

    return apply


def pairs(flag: str, form: str, help: str, split_last: bool = False) -> Decorator:
    """A repeatable KEY=VALUE option, passed on as a mapping. With `split_last`, the key may itself hold an "="."""

    def parse(_context: click.Context, _parameter: click.Parameter, texts: tuple[str, ...]) -> dict[str, str]:
        found: dict[str, str] = {}
        for text in texts:
            parts = text.rpartition("=") if split_last else text.partition("=")
            key, sign, value = map(str.strip, parts)
            if not sign or not key:
                raise click.BadParameter(f"{text!r} must have the form {form}.")
            if found.setdefault(key, value) != value:
                raise click.BadParameter(f"{key!r} is given twice. Keep one.")
        return found

    return click.option(flag, multiple=True, metavar=form, callback=parse, help=help)


data = click.argument("data", nargs=-1, required=True)
on = click.option("--on", metavar="DATE", help="The date to judge on and to print, as 2026-01-31. [default: today]")
lang = click.option("--lang", default="en", metavar="CODE", help="The language, such as en, fr or de.")


def _languages(_context: click.Context, _parameter: click.Parameter, texts: tuple[str, ...]) -> list[str]:
    return list(dict.fromkeys(code.strip() for text in texts for code in text.split(","))) or ["en"]


languages = click.option(
    "--lang",
    multiple=True,
    callback=_languages,
    metavar="CODES",
    help="The language, such as en, fr or de. With several, as in fr,de, each gets its own file.",
)
details = click.option(
    "--details", metavar="FILE", help="Your company's details and other texts for documents, as YAML."
)
logo = click.option("--logo", metavar="FILE", help="A PNG, JPEG or SVG for the letterhead.")

files = _together(
    pairs("--map", "HEADING=NAME", "Read a column as NAME; with no NAME, ignore it.", split_last=True),
    click.option("--sheet", help="The sheet of a workbook, by name or number."),
    click.option("--decimal", type=click.Choice(["comma", "point"]), help="Settles numbers such as 1,250."),
    click.option("--encoding", help="The code page of a text file that is not Unicode."),
    click.option("--mapping", metavar="FILE", help="Read the data as a saved mapping says. Other options win."),
    click.option("--save-mapping", metavar="FILE", help="Save how the data are read, as YAML, for --mapping."),
)
products = _together(
    files,
    pairs("--set", "NAME=VALUE", "Fill what a product leaves empty; reported as an assumption."),
    click.option("--bands", metavar="NAME", help="The spectrum in columns headed by a bare frequency."),
    click.option("--study", multiple=True, metavar="FILE", help="A round robin's result, in place of the tables."),
)
output = _together(
    click.option("--format", type=click.Choice(["text", "json", "csv"]), help="What goes to standard output."),
    click.option(
        "-o", "--output", multiple=True, metavar="FILE", help="Write .csv .json .xlsx .parquet .html .pdf .docx or .md."
    ),
    languages,
    on,
    click.option("--issuer", metavar="NAME", help="Who issues a report."),
    click.option("--reference", metavar="TEXT", help="A report's number.  [default: the date and a checksum]"),
    details,
    logo,
)
listing = _together(
    click.option("--explain", is_flag=True, help="Show the working."),
    click.option("--all", "everything", is_flag=True, help="Print a large result in full."),
    click.option("--keep", multiple=True, metavar="COLUMN", help="Carry a column of the data through."),
)
