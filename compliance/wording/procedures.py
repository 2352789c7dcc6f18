"""A procedure of verification in words."""

from compliance.core.language import _
from compliance.rulebook import models


def procedure_in_words(verify: models.Verify, terms: dict[str, str]) -> str:
    """A procedure of verification as a sentence. `terms` are its expressions in words."""
    if verify.procedure == "single":
        return _("the test result of one machine may not exceed {declared}", declared=terms["quantity"])
    if verify.procedure == "batch":
        return _(
            "the mean of n test results may not exceed {declared} − (1.514 − 1.645/√n) × {sigma}",
            declared=terms["quantity"],
            sigma=terms["sigma_M"],
        )
    return _(
        "one unit is tested; if it exceeds {declared} + {tolerance} dB, the mean of {n} further units decides",
        declared=terms["quantity"],
        tolerance=terms["tolerance"],
        n=verify.further_units,
    )
