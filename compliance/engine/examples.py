"""Runs a rule file's own examples."""

from collections.abc import Iterator
from datetime import date
from functools import partial

from compliance.core.errors import ComplianceError
from compliance.engine.checks import Checks
from compliance.engine.job import PRODUCT, Job
from compliance.inputs.products import Products
from compliance.inputs.raw import Options
from compliance.rulebook.rules import Rulebook


def failures(rules: Rulebook, today: date) -> list[str]:
    by_date: dict[date, list[int]] = {}
    for index, example in enumerate(rules.written.examples):
        by_date.setdefault(example.on or today, []).append(index)
    found = sorted(failure for on, indices in by_date.items() for failure in _run(rules, on, indices))
    return [f"{rules.files[0].name}, line {rules.example_lines[index]}: {text}" for index, text in found]


def _run(rules: Rulebook, on: date, indices: list[int]) -> Iterator[tuple[int, str]]:
    examples, file = [rules.written.examples[index] for index in indices], rules.files[0].name
    try:
        products = Products(
            [[example.given for example in examples]], Options(), rules.fields, rules.quantities, rules.names
        )
    except ComplianceError as error:
        raise ComplianceError(f"in the examples: {error.cause}", file, rules.example_lines[indices[0]]) from None
    for heading, name in products.tables[0].meanings.items():
        if name is None:
            raise ComplianceError(f"an example gives '{heading}', which is no input or quantity. Correct it.", file)
    checks = partial(Checks, rules, on, [requirement.decision for requirement in rules.requirements], False)
    for rows in Job(products, {}).run(checks):
        for row in rows.iter_rows(named=True):
            position = row[PRODUCT] - 1
            for key, expected in examples[position].expect.get(row["requirement"], ()):
                found = row[key]
                numbers = isinstance(expected, float) and found is not None
                if expected is not None and (abs(found - expected) > 1e-6 if numbers else found != expected):
                    why = f" ({row['message']})" if row["message"] else ""
                    yield indices[position], f"{row['requirement']}: expected {key} {expected}, got {found}{why}"
