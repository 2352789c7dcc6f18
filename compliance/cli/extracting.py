"""The command extract. Its docstring is the text of its --help."""

import sys

import click

from compliance.cli import console


@click.command()
@click.argument("data", nargs=-1, required=True, metavar="FILE...")
@click.option("-o", "--output", multiple=True, metavar="FILE", help="Write .xlsx, .csv or .json, to be confirmed.")
@click.option("--format", type=click.Choice(["text", "json", "csv"]), help="What goes to standard output.")
def extract(data: tuple[str, ...], output: tuple[str, ...], format: str | None) -> int:
    """Find the figures in data sheets, manuals and certificates: PDF, DOCX or text.

    Nothing is judged. Confirm the right rows in the table that -o writes, and give it to check, award, rate or declare.

    Exit status: 0 done; 3 a file is a scan or could not be read; 2 no file could be opened.
    """
    from compliance.api import extracting, front_ends
    from compliance.outputs.files import format_of
    from compliance.outputs.terminal import printable

    for path in output:
        format_of(path, extracting.FORMATS)
        extracting.refuse_to_lose_confirmations(path)
    with console.progress(f"of {len(data):,} files") as progress:
        found = extracting.with_progress(data, lambda done, share: progress(done + 1, share))
    for path in output:
        found.write(path)
    console.warn(found.warnings)
    if format in ("json", "csv"):
        sys.stdout.buffer.write(found.render(format))
    elif format or not output:
        console.show(front_ends.lines_of_an_extraction(found, console.screen()))
    else:
        console.show([*(f"wrote {printable(path)}" for path in output), front_ends.gist_of_an_extraction(found)])
    return console.STATUS["pass" if front_ends.is_wholly_read(found) else "indeterminate"]
