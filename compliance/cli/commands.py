"""The commands check, award, rate, risk, declare, interlab and serve. Each docstring is the text of its --help."""

import sys
from dataclasses import dataclass, fields
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

import compliance
from compliance.cli import console, options
from compliance.outputs.formats import DOCUMENT_FORMATS

if TYPE_CHECKING:
    from collections.abc import Sequence

    from compliance.api.letterheads import Issuing
    from compliance.api.outcome import Outcome
    from compliance.inputs.questions import Question

_RULES = ("guard_band", "guarded_acceptance", "guarded_rejection", "simple", "probability")


@dataclass(frozen=True)
class _Delivery:
    """Where the user wants a result to go, and in what form."""

    format: str | None  # for standard output
    output: tuple[str, ...]
    lang: list[str]
    save_mapping: str | None
    issuer: str | None
    reference: str | None
    details: str | None
    logo: str | None
    report: str | None = None
    explain: bool = False
    everything: bool = False

    @classmethod
    def taken_from(cls, arguments: dict[str, Any]) -> "_Delivery":
        """Removes its own options from a command's arguments. The rest are those of the Python function."""
        return cls(**{field.name: arguments.pop(field.name) for field in fields(cls) if field.name in arguments})

    @property
    def issuing(self) -> "Issuing":
        return {"details": self.details, "issuer": self.issuer, "reference": self.reference, "logo": self.logo}

    @property
    def files(self) -> list[tuple[str, str]]:
        """Each file to write, and its language. With several languages, a document or a workbook is made in each."""
        from compliance.outputs.files import with_language

        files = []
        for path in self.output:
            is_translated = path.lower().rpartition(".")[2] in (*DOCUMENT_FORMATS, "xlsx")
            if is_translated and len(self.lang) > 1:
                files += [(str(with_language(path, language)), language) for language in self.lang]
            else:
                files.append((path, self.lang[0]))
        return files

    def close(self, outcome: "compliance.Result | compliance.Risks", lines: list[str], gist: str) -> None:
        """Shows the text that `deliver` gave. If there is none, it tells what was noticed, and the gist."""
        from compliance.api import front_ends

        questions = front_ends.questions(outcome)
        if lines:
            console.show_with(lines, front_ends.remarks(outcome), has_questions=bool(questions))
            return
        self.tell_beside(questions, front_ends.remarks(outcome) + outcome.assumptions)
        if not self.format:
            console.show([gist])

    def tell_beside(self, questions: "Sequence[Question]", warnings: list[str]) -> None:
        """Says on standard error what a file or a table has no place for. JSON holds the questions itself."""
        if self.format != "json":
            console.ask(questions)
        console.warn(warnings)

    def deliver(self, outcome: "Outcome") -> list[str]:
        """Writes the files and any JSON or CSV. Returns the lines of text, which are none if it is not wanted."""
        from compliance.api import front_ends

        front_ends.check_outputs(outcome, self.output, self.lang, self.report, self.issuing)
        if self.explain and self.format in ("json", "csv"):
            raise click.UsageError("--explain is for text. Leave out --format, or write a report with -o report.html.")
        if self.save_mapping is not None:
            outcome.write_mapping(self.save_mapping)
        for path, language in self.files:
            outcome.write(path, lang=language, report=self.report, **self.issuing)
        if self.format in ("json", "csv"):
            front_ends.write_to_stream(outcome, sys.stdout.buffer, self.format)
        elif self.format or self.explain or not self.output:
            return front_ends.text_lines(outcome, console.screen(), self.explain, self.everything)
        return []


@click.command()
@click.argument("rules")
@options.data
@options.output
@options.listing
@click.option("--only", metavar="VERDICTS", help="Keep only these checks, as in fail,indeterminate.")
@click.option("--decision", type=click.Choice(_RULES), help="Use this decision rule in place of the rule file's.")
@click.option("--id", "ids", multiple=True, metavar="ID", help="Judge only the product with this id or name.")
@click.option(
    "--report",
    type=click.Choice(["conformity", "screening", "verification"]),
    help="The report that -o writes.  [default: the one that suits the data]",
)
@options.products
def check(rules: str, data: tuple[str, ...], only: str | None, **arguments: Any) -> int:
    """Judge products against RULES: a file, a shipped pack's id, or a line such as "Rw >= 37 dB".

    DATA may be - for standard input.

    Exit status: 0 pass; 1 a product fails; 3 none fails but one is indeterminate, or nothing applied; 2 it could
    not run.
    """
    from compliance.api import front_ends
    from compliance.outputs.words import closing_line

    delivery = _Delivery.taken_from(arguments)
    verdicts = [verdict.strip() for verdict in only.split(",")] if only else None
    result = compliance.check(rules, *data, only=verdicts, stream=True, **arguments)
    with console.progress() as progress:
        front_ends.report_progress(result, progress)
        lines = delivery.deliver(result)
    delivery.close(result, lines, closing_line(result.summary))
    return console.STATUS[result.verdict]


@click.command()
@click.argument("rules")
@options.data
@options.output
@options.listing
@click.option("--letters", metavar="FOLDER", help="Write a letter to each bidder into this folder.")
@click.option("--letters-as", type=click.Choice(DOCUMENT_FORMATS), default="pdf", show_default=True)
@options.products
def award(rules: str, data: tuple[str, ...], letters: str | None, letters_as: str, **arguments: Any) -> int:
    """Rank the bids of a tender, lot by lot. DATA are the files of all the bidders.

    Exit status: 0 every lot has a best bid and none is open; 3 otherwise; 2 it could not run.
    """
    from compliance.api import front_ends
    from compliance.outputs.terminal import printable

    delivery = _Delivery.taken_from(arguments)
    result = compliance.award(rules, *data, **arguments)
    lines = delivery.deliver(result)
    paths = [] if letters is None else _write_letters(result, Path(letters), letters_as, delivery)
    wrote = [f"wrote {printable(path)}" for path in (*(path for path, _language in delivery.files), *paths)]
    questions = front_ends.questions(result)
    if lines:
        console.show_with([*lines, *wrote], front_ends.remarks(result), has_questions=bool(questions))
    else:
        delivery.tell_beside(questions, front_ends.remarks(result) + result.assumptions)
        if not delivery.format:
            console.show([*wrote, front_ends.gist(result)])
    return console.STATUS["pass" if result.decided else "indeterminate"]


def _write_letters(result: "compliance.Award", folder: Path, format: str, delivery: _Delivery) -> list[Path]:
    """With several languages, each has a folder of its own."""
    from compliance.api import front_ends

    paths = []
    warnings = []
    for language in delivery.lang:
        own_folder = folder / language if len(delivery.lang) > 1 else folder
        written = result.write_letters(own_folder, format=format, lang=language, **delivery.issuing)
        warnings += front_ends.about_letters(result, written) if written else []
        paths += written
    console.warn(dict.fromkeys(warnings))
    return paths


@click.command()
@options.data
@options.output
@options.listing
@click.option("--quantity", "quantities", multiple=True, metavar="NAME", help="Rate only this.")
@click.option("--confidence", type=float, default=95, show_default=True, help="In per cent.")
@click.option("--sided", type=click.Choice(["one", "two"]), default="two", show_default=True)
@click.option("--k", type=float, help="A coverage factor of your own.")
@options.products
def rate(data: tuple[str, ...], **arguments: Any) -> None:
    """Show every quantity that the data give, with its uncertainty."""
    from compliance.api import front_ends

    delivery = _Delivery.taken_from(arguments)
    ratings = compliance.rate(*data, **arguments)
    lines = delivery.deliver(ratings)
    questions = front_ends.questions(ratings)
    if lines:
        # The text says itself what is not rated.
        console.show_with(lines, front_ends.remarks_on_reading(ratings), has_questions=bool(questions))
    else:
        delivery.tell_beside(questions, front_ends.remarks(ratings) + ratings.assumptions)


@click.command()
@click.argument("rules")
@options.data
@options.output
@options.listing
@click.option("--target", type=float, metavar="PERCENT", help="Find the acceptance limit for this consumer's risk.")
@click.option("--decision", type=click.Choice(_RULES), help="Use this decision rule in place of the rule file's.")
@options.products
def risk(rules: str, data: tuple[str, ...], **arguments: Any) -> int:
    """Show the risks of testing a production series against RULES, and what can be declared for it.

    A series is the levels of several units, or a value with sigma_p.

    Exit status: 0 every series has its figures; 3 otherwise; 2 it could not run.
    """
    from compliance.api import front_ends

    delivery = _Delivery.taken_from(arguments)
    risks = compliance.risk(rules, *data, **arguments)
    lines = delivery.deliver(risks)
    delivery.close(risks, lines, front_ends.gist(risks))
    return console.STATUS["pass" if front_ends.has_all_its_figures(risks) else "indeterminate"]


@click.command()
@options.data
@click.option(
    "--template",
    required=True,
    metavar="NAME|FILE",
    help="absorption, insulation, iso-4871-dual, iso-4871-single, iso-4871-family, eu-outdoor, machinery, or your own.",
)
@click.option(
    "-o",
    "--output",
    required=True,
    metavar="FILE",
    help=".html, .pdf, .docx or .md. Several products add their own name to it.",
)
@click.option("--rules", metavar="RULES", help="Issue the document only for products that pass these.")
@options.details
@options.logo
@click.option("--id", "ids", multiple=True, metavar="ID", help="Declare only the product with this id or name.")
@click.option("--draft", is_flag=True, help="Make a watermarked draft, even with fields missing.")
@options.languages
@options.on
@options.products
def declare(data: tuple[str, ...], output: str, save_mapping: str | None, **arguments: Any) -> None:
    """Make a declaration for each product."""
    from compliance.api import front_ends
    from compliance.api.declaring import write_all
    from compliance.outputs.terminal import printable

    declarations = compliance.declare(*data, **arguments)
    if save_mapping is not None:
        declarations[0].write_mapping(save_mapping)
    paths = write_all(declarations, output)
    console.ask(front_ends.questions(declarations[0]))
    console.warn(front_ends.remarks_on_declarations(declarations))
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
def interlab(data: tuple[str, ...], **arguments: Any) -> int:
    """Evaluate a round robin: columns lab, level (or band) and value, or a column for each level.

    With --verify or --compare, the exit status is that of check.
    """
    delivery = _Delivery.taken_from(arguments)
    study = compliance.interlab(*data, **arguments)
    lines = delivery.deliver(study)
    if lines:
        console.warn(study.warnings)
        console.show(lines)
    else:
        console.warn(study.warnings + study.assumptions)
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
