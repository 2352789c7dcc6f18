"""Commands for the authors of rule files."""

import click

import compliance
from compliance.cli import console, options
from compliance.outputs.terminal import printable


def _or_all(sources: tuple[str, ...]) -> list[str]:
    """The rule files that were named, or else every shipped pack."""
    from compliance.rulebook.loader import packs

    return list(sources or packs())


@click.group()
def rules() -> None:
    """List, show, lint and test rule files."""


@rules.command("list")
@click.argument("words", nargs=-1, metavar="[PRODUCT]...")
@options.lang
def list_packs(words: tuple[str, ...], lang: str) -> int:
    """List the shipped rule packs, or those for a kind of product. Exit status 3 if there is none."""
    from compliance.api import front_ends

    query = " ".join(words)
    found = front_ends.find_packs(query, lang)
    if not found:
        console.show([f"no pack is for '{printable(query)}'. Try another word, or 'compliance rules list' for all."])
        return 3
    below = [[f"for: {pack.phrase}"] if pack.phrase and pack.phrase != pack.title else [] for pack in found]
    console.show(console.screen().table(("id", "title"), [(pack.id, pack.title) for pack in found], below))
    return 0


@rules.command()
@click.argument("source", metavar="RULES")
@click.option(
    "-o",
    "--output",
    multiple=True,
    metavar="FILE",
    help="Write the form to fill in (.xlsx .csv), the tender's clause (.html .pdf .docx .md), or the rules (.yaml).",
)
@click.option("--source", "as_written", is_flag=True, help="Print the rule file itself, to copy and adapt.")
@options.lang
def show(source: str, output: tuple[str, ...], as_written: bool, lang: str) -> None:
    """Show the rules in words and tables, what a bid must show to pass, and the columns that they need."""
    from compliance.api import front_ends

    loaded = compliance.load_rules(source)
    console.warn(front_ends.warnings_before_a_tender(loaded))
    if output:
        front_ends.write_from_rules(loaded, output, lang)
        console.show(f"wrote {printable(path)}" for path in output)
    elif as_written:
        console.show(map(printable, front_ends.source_text(loaded).splitlines()))
    else:
        console.show(front_ends.rule_sheet_lines(loaded, console.screen(), lang))


@rules.command()
@click.argument("sources", nargs=-1, metavar="[RULES]...")
def lint(sources: tuple[str, ...]) -> int:
    """Find gaps, unreachable cases, unused names and impossible requirements. Exit status 1 if there are any."""
    from compliance.outputs.words import counted

    names = _or_all(sources)
    findings = []
    for name in names:
        findings += compliance.load_rules(name).lint()
    counts = f"{counted(len(names), 'rule file')}, {counted(len(findings), 'finding')}"
    console.show([*map(printable, findings), counts])
    return 1 if findings else 0


@rules.command()
@click.argument("sources", nargs=-1, metavar="[RULES]...")
def test(sources: tuple[str, ...]) -> int:
    """Run the examples in rule files, or in all packs. Exit status 1 if one fails, 3 if there are none."""
    from compliance.api import front_ends
    from compliance.outputs.words import counted

    loaded = [compliance.load_rules(name) for name in _or_all(sources)]
    count = sum(map(front_ends.count_examples, loaded))
    failures = []
    for each in loaded:
        failures += each.test()
    counts = f"{counted(count, 'example')}, {counted(len(failures), 'failure')}"
    console.show([*map(printable, failures), counts])
    if failures:
        return 1
    return 0 if count else 3


@rules.command()
def schema() -> None:
    """Print the JSON Schema of rule files, for editors."""
    from compliance.outputs.tables import dumps
    from compliance.rulebook.models import RuleFile

    console.show([dumps({"$schema": "https://json-schema.org/draft/2020-12/schema", **RuleFile.model_json_schema()})])
