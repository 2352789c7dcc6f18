"""A rulebook's inputs and named values for each product, for a document to print."""

from collections.abc import Mapping
from datetime import date

import polars as pl

from compliance.core.plan import NEVER, NO_TEXT
from compliance.engine.evaluator import Evaluator
from compliance.engine.job import PRODUCT, Batch
from compliance.engine.naming import own_names, with_name_and_file
from compliance.inputs.table import Table
from compliance.quantities.product_row import ProductRow
from compliance.quantities.registry import SHARED
from compliance.rulebook.nodes import ValueRef
from compliance.rulebook.rules import Declaration, Rulebook


def need_column(position: int) -> str:
    """The fact that says whether a product's declaration has the rules' need at this position."""
    return f"@need {position}"


def refusal_column(position: int) -> str:
    """The fact that says whether the rules' refusal at this position holds."""
    return f"@refusal {position}"


class Facts:
    """The program that a job runs on one table, to give a row of facts for each product."""

    def __init__(self, rules: Rulebook | None, on: date, row: ProductRow, table: Table) -> None:
        self._table = table
        self._evaluate = row.plan.query(_columns(rules, on, row, table))
        self.width = self._evaluate.width

    def __call__(self, products: pl.DataFrame) -> Batch:
        return Batch(with_name_and_file(self._evaluate(products), self._table), [])


def _columns(rules: Rulebook | None, on: date, row: ProductRow, table: Table) -> dict[str, pl.Expr]:
    """What identifies a product, the named values, and the cells that are no quantity: attributes and inputs."""
    columns = {name: pl.col(name) for name in ("id", PRODUCT, *table.kept, *own_names(table))}
    cells = [name for name in table.columns if name.rpartition(".")[2] in (*SHARED, "objects")]
    if rules:
        evaluator = Evaluator(rules, row, on)
        columns |= _named_values(evaluator)
        if rules.declaration:
            columns |= _about_the_declaration(evaluator, rules.declaration)
        cells += rules.inputs
    columns |= {name: row.cell(name).value for name in cells if name not in row.quantities}
    return columns | _methods_of_raw_data(row, columns)


def _methods_of_raw_data(row: ProductRow, cells: Mapping[str, pl.Expr]) -> dict[str, pl.Expr]:
    """A method's grade may follow from the readings, and a document then prints that one."""
    methods = {}
    for name, quantity in row.quantities.items():
        has_readings = row.scope(name).evidence.has_raw_data if quantity.attribute and not quantity.spectrum else NEVER
        if (
            has_readings is not NEVER
            and quantity.attribute
            and (method := quantity.attribute(row.scope(name), "method"))
        ):
            as_written = cells.get(f"{name}.method", NO_TEXT).cast(pl.String)
            is_graded = has_readings & method.value.str.contains(" grade ")
            methods[f"{name}.method"] = pl.when(is_graded).then(method.value).otherwise(as_written)
    return methods


def _named_values(evaluator: Evaluator) -> dict[str, pl.Expr]:
    """Each named value, worked out on the figures as they stand."""
    columns = {}
    for name, value in evaluator.rules.values.items():
        node = ValueRef(name, type=value.type)
        columns[name] = evaluator.condition(node).holds if value.type == "truth" else evaluator.figure(node).value
    return columns


def _about_the_declaration(evaluator: Evaluator, declaration: Declaration) -> dict[str, pl.Expr]:
    """A need counts unless it is known not to. A refusal counts where it is known to: what is unknown is missing."""
    columns = {}
    for position, need in enumerate(declaration.needs):
        columns[need_column(position)] = evaluator.selection(need.when).holds.fill_null(True)
    for position, refusal in enumerate(declaration.refusals):
        holds = evaluator.selection(refusal.when).holds if refusal.written.in_force(evaluator.on) else NEVER
        columns[refusal_column(position)] = holds.fill_null(False)
    return columns
