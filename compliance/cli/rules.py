"""Commands for the authors of rule files."""

import click

import compliance
from compliance.cli import console
from compliance.outputs.terminal import printable


def _or_all(sources: tuple[str, ...]) -> list[str]:
    from compliance.rulebook.loader import packs

    return list(sources or packs())


@click.group()
def rules() -> None:
    """List, show, lint and test rule files."""


@rules.command("list")
def list_packs() -> None:
    """List the shipped rule packs."""
    console.show(
        console.screen().table(("id", "title"), [(name, compliance.load_rules(name).title) for name in _or_all(())])
    )


@rules.command()
@click.argument("source", metavar="RULES")
@click.option("-o", "--output", metavar="FILE", help="Write an empty .xlsx or .csv with the columns, to be filled in.")
@click.option("--source", "as_written", is_flag=True, help="Print the rule file itself, to copy and adapt.")
def show(source: str, output: str | None, as_written: bool) -> None:
    """Show the rules as tables, and the columns that they need."""
    from compliance.outputs import rule_sheet
    from compliance.rulebook.loader import MAX_SIZE

    loaded = compliance.load_rules(source)
    if output:
        loaded.write_form(output)
        console.show([f"wrote {printable(output)}"])
    elif as_written:
        console.show(map(printable, loaded._book.files[0].text(MAX_SIZE).splitlines()))
    else:
        console.show(rule_sheet.show(console.screen(), loaded._book))


@rules.command()
@click.argument("sources", nargs=-1, metavar="[RULES]...")
def lint(sources: tuple[str, ...]) -> int:
    """Find gaps, unreachable cases, unused names and impossible requirements. Exit status 1 if there are any."""
    names = _or_all(sources)
    findings = [finding for name in names for finding in compliance.load_rules(name).lint()]
    console.show([*map(printable, findings), f"{len(names)} rule file(s), {len(findings)} finding(s)"])
    return int(bool(findings))


@rules.command()
@click.argument("sources", nargs=-1, metavar="[RULES]...")
def test(sources: tuple[str, ...]) -> int:
    """Run the examples in rule files, or in all packs. Exit status 1 if one fails, 3 if there are none."""
    loaded = [compliance.load_rules(name) for name in _or_all(sources)]
    count = sum(len(each._book.written.examples) for each in loaded)
    failures = [failure for each in loaded for failure in each.test()]
    console.show([*map(printable, failures), f"{count} example(s), {len(failures)} failure(s)"])
    return 1 if failures else 0 if count else 3


@rules.command()
def schema() -> None:
    """Print the JSON Schema of rule files, for editors."""
    from compliance.outputs.tables import dumps
    from compliance.rulebook.models import RuleFile

    console.show([dumps({"$schema": "https://json-schema.org/draft/2020-12/schema", **RuleFile.model_json_schema()})])
