"""A rules engine for acoustic requirements.

The names in `__all__` are the public API. Every submodule is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from compliance.core.errors import ComplianceError
from compliance.core.version import __version__

if TYPE_CHECKING:
    from compliance.api.checking import Result, check
    from compliance.api.declaring import Declaration, declare
    from compliance.api.rating import Ratings, rate
    from compliance.api.rules import Rules, load_rules
    from compliance.api.studies import Study, interlab

__all__ = [
    "ComplianceError",
    "Declaration",
    "Ratings",
    "Result",
    "Rules",
    "Study",
    "__version__",
    "check",
    "declare",
    "interlab",
    "load_rules",
    "rate",
]

# Imported on first use, so that `compliance --help` does not wait for polars.
_HOMES = {
    **dict.fromkeys(("check", "Result"), "checking"),
    **dict.fromkeys(("declare", "Declaration"), "declaring"),
    **dict.fromkeys(("rate", "Ratings"), "rating"),
    **dict.fromkeys(("load_rules", "Rules"), "rules"),
    **dict.fromkeys(("interlab", "Study"), "studies"),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        if name not in _HOMES:
            raise AttributeError(f"module 'compliance' has no attribute '{name}'")
        return getattr(import_module(f"compliance.api.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return list(__all__)
