"""check, rate, declare, interlab and serve."""

import sys
from typing import TYPE_CHECKING, Any

import click

import compliance
from compliance.cli import console, options

if TYPE_CHECKING:
    from compliance.api.common import Outcome

_RULES = ("guard_band", "guarded_acceptance", "guarded_rejection", "simple", "probability")


def _deliver(
    outcome: "Outcome",
    format: str | None,
    output: tuple[str, ...],
    lang: str,
    save_mapping: str | None,
    explain: bool = False,
    everything: bool = False,
) -> list[str] | None:
    """Writes the files and any JSON or CSV. Returns the text, if that is wanted."""
    from compliance.core.language import speaking
    from compliance.outputs.files import format_of

    with speaking(lang):
        for path in output:
            format_of(path, outcome._FORMATS)
    if explain and format in ("json", "csv"):
        raise click.UsageError("--explain is for text. Leave out --format, or write a report with -o report.html.")
    if save_mapping is not None:
        outcome.write_mapping(save_mapping)
    for path in output:
        outcome.write(path, lang=lang)
    if format in ("json", "csv"):
        outcome._emit(sys.stdout.buffer, format)
    elif format or explain or not output:
        return outcome._lines(console.screen(), explain, everything)
    return None


@click.command()
@click.argument("rules")
@options.data
@options.output
@options.listing
@click.option("--only", metavar="VERDICTS", help="Keep only these checks, as in fail,indeterminate.")
@click.option("--decision", type=click.Choice(_RULES), help="Use this decision rule in place of the rule file's.")
@options.products
def check(
    rules: str,
    data: tuple[str, ...],
    format: str | None,
    output: tuple[str, ...],
    lang: str,
    explain: bool,
    everything: bool,
    only: str | None,
    save_mapping: str | None,
    **arguments: Any,
) -> int:
    """Judge products against RULES: a file, or a shipped pack's id. DATA may be - for standard input.

    Exit status: 0 pass; 1 a product fails; 3 none fails but one is indeterminate, or nothing applied; 2 it could
    not run.
    """
    from compliance.outputs.figures import closing_line

    verdicts = [verdict.strip() for verdict in only.split(",")] if only else None
    result = compliance.check(rules, *data, only=verdicts, stream=True, **arguments)
    with console.progress() as result._job.progress:
        lines = _deliver(result, format, output, lang, save_mapping, explain, everything)
    if not lines and format != "json":
        console.ask(result._questions)
    warnings = result._remarks + ([] if lines else result.assumptions)
    shown = lines or ([] if format else [closing_line(result.summary)])
    console.show_with(shown, warnings, has_questions=bool(lines and result._questions))
    return console.STATUS[result.verdict]


@click.command()
@options.data
@options.output
@options.listing
@click.option("--quantity", "quantities", multiple=True, metavar="NAME", help="Rate only this.")
@click.option("--confidence", type=float, default=95, show_default=True, help="In per cent.")
@click.option("--sided", type=click.Choice(["one", "two"]), default="two", show_default=True)
@click.option("--k", type=float, help="A coverage factor of your own.")
@options.products
def rate(
    data: tuple[str, ...],
    format: str | None,
    output: tuple[str, ...],
    lang: str,
    explain: bool,
    everything: bool,
    save_mapping: str | None,
    **arguments: Any,
) -> None:
    """Show every quantity that the data give, with its uncertainty."""
    ratings = compliance.rate(*data, **arguments)
    lines = _deliver(ratings, format, output, lang, save_mapping, explain, everything)
    if not lines and format != "json":
        console.ask(ratings._questions)
    warnings = ratings._tally.warnings if lines else ratings._remarks + ratings.assumptions
    console.show_with(lines or [], warnings, has_questions=bool(ratings._questions))


@click.command()
@options.data
@click.option(
    "--template",
    required=True,
    metavar="NAME|FILE",
    help="absorption, insulation, iso-4871-dual, iso-4871-single, eu-outdoor, machinery, or your own.",
)
@click.option(
    "-o",
    "--output",
    required=True,
    metavar="FILE",
    help=".html, .pdf or .md. Several products add their own name to it.",
)
@click.option("--rules", metavar="RULES", help="Issue the document only for products that pass these.")
@click.option("--details", metavar="FILE", help="Company details and other fields that all products share.")
@click.option("--logo", metavar="FILE", help="A PNG, JPEG or SVG for the letterhead.")
@click.option("--id", "ids", multiple=True, metavar="ID", help="Declare only the product with this id or name.")
@click.option("--draft", is_flag=True, help="Make a watermarked draft, even with fields missing.")
@options.lang
@options.on
@options.products
def declare(data: tuple[str, ...], output: str, save_mapping: str | None, **arguments: Any) -> None:
    """Make a declaration for each product."""
    from compliance.api.declaring import write_all
    from compliance.outputs.terminal import printable

    declarations = compliance.declare(*data, **arguments)
    if save_mapping is not None:
        declarations[0].write_mapping(save_mapping)
    paths = write_all(declarations, output)
    questions = declarations[0]._questions
    asked = set(map(str, questions))
    console.ask(questions)
    console.warn(dict.fromkeys(text for each in declarations for text in each.warnings if text not in asked))
    console.show(f"wrote {printable(path)}" for path in paths)


@click.command()
@options.data
@options.output
@click.option("--quantity", metavar="NAME", help="What was measured; needed to use the result as --study.")
@click.option("--sigma-omc", type=float, help="σ_omc of the sound source that was sent round.")
@click.option("--method", metavar="STANDARD", help='How a noise emission was measured, such as "ISO 3744".')
@options.pairs("--exclude", "LAB[@LEVEL]=REASON", "Leave out a laboratory, or one of its levels.")
@click.option("--verify", metavar="LAB", help="Verify this laboratory against the others.")
@click.option("--compare", nargs=2, metavar="LAB LAB", help="Judge the difference between two laboratories.")
@click.option("--r", "r", type=float, help="Judge by this repeatability limit.")
@click.option("--R", "R", type=float, help="Judge by this reproducibility limit.")
@click.option("--tabulated", is_flag=True, help="Judge by ISO 140-2's r and R.")
@options.files
def interlab(
    data: tuple[str, ...],
    format: str | None,
    output: tuple[str, ...],
    lang: str,
    save_mapping: str | None,
    **arguments: Any,
) -> int:
    """Evaluate a round robin: columns lab, level (or band) and value, or a column for each level.

    With --verify or --compare, the exit status is that of check.
    """
    study = compliance.interlab(*data, **arguments)
    lines = _deliver(study, format, output, lang, save_mapping)
    console.warn(study.warnings + ([] if lines else study.assumptions))
    if lines:
        console.show(lines)
    return console.STATUS[study.verdict]


@click.command()
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="0 takes any free port.")
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option(
    "--allow-host", "names", multiple=True, metavar="NAME", help="A further name under which the page is reached."
)
def serve(port: int, host: str, names: tuple[str, ...]) -> None:
    """Start the web page on this computer."""
    from compliance.web.server import Server

    server = Server(host, port, names)
    if not server.is_local:
        console.warn([f"listening on {host}: the page has no login, so anyone who can reach it can use it"])
    console.show([f"Open {server.address} in your browser. Ctrl-C stops it."])
    server.run()
