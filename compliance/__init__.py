"""A rules engine for acoustic requirements, with measurement uncertainty and guard bands.

Judge products against rules:

    >>> import compliance
    >>> rules = {"requirements": [{"id": "quiet", "require": "L_WA <= 85"}]}
    >>> products = [{"id": "fan", "L_WA": 80, "L_WA.u": 1}, {"id": "pump", "L_WA": 84.5, "L_WA.u": 1}]
    >>> result = compliance.check(rules, products)
    >>> result.frame.select("id", "verdict", "reason").rows()
    [('fan', 'pass', None), ('pump', 'indeterminate', 'conditional_pass')]
    >>> result.passed
    False

The pump is below the limit, but by less than its uncertainty, so the data show neither a pass nor a fail.

    check        judges products against rules, and returns a `Result`.
    award        ranks the bids of a tender lot by lot, and returns an `Award`.
    rate         works out quantities with their uncertainty, and returns `Ratings`.
    risk         works out the risks of a production series, and returns `Risks`.
    declare      makes a `Declaration` for each product.
    extract      finds figures in data sheets and manuals, and returns an `Extraction` to be confirmed.
    interlab     evaluates a round robin, and returns a `Study`.
    load_rules   reads a rule file or a shipped pack, and returns `Rules`.

Data are paths (CSV, workbooks, Parquet, JSON, YAML, or a declaration's PDF), open files, mappings, lists of mappings,
or polars or pandas frames. `help(compliance.check)` lists the options for reading them. Input that cannot be used
raises `ComplianceError`, whose `code` tells the kinds apart. A bad cell does not raise: its check is indeterminate.

The names in `__all__` are the public API. Every submodule is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from compliance.core.errors import ComplianceError
from compliance.core.version import __version__

if TYPE_CHECKING:
    from compliance.api.awarding import Award, award
    from compliance.api.checking import Result, check
    from compliance.api.declaring import Declaration, declare
    from compliance.api.extracting import Extraction, extract
    from compliance.api.rating import Ratings, rate
    from compliance.api.risks import Risks, risk
    from compliance.api.rules import Rules, load_rules
    from compliance.api.studies import Study, interlab

__all__ = [
    "Award",
    "ComplianceError",
    "Declaration",
    "Extraction",
    "Ratings",
    "Result",
    "Risks",
    "Rules",
    "Study",
    "__version__",
    "award",
    "check",
    "declare",
    "extract",
    "interlab",
    "load_rules",
    "rate",
    "risk",
]

# Imported on first use, so that `compliance --help` does not wait for polars.
_HOMES = {
    "award": "awarding",
    "Award": "awarding",
    "check": "checking",
    "Result": "checking",
    "declare": "declaring",
    "Declaration": "declaring",
    "extract": "extracting",
    "Extraction": "extracting",
    "rate": "rating",
    "Ratings": "rating",
    "risk": "risks",
    "Risks": "risks",
    "load_rules": "rules",
    "Rules": "rules",
    "interlab": "studies",
    "Study": "studies",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        if name not in _HOMES:
            raise AttributeError(f"module 'compliance' has no attribute '{name}'")
        return getattr(import_module(f"compliance.api.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return list(__all__)
