"""The report of a round robin."""

from collections.abc import Mapping
from typing import Any

from compliance.core.language import glossed
from compliance.outputs import reports, text
from compliance.outputs.letterhead import Letterhead
from compliance.quantities.registry import QUANTITIES
from compliance.wording.interlab import level_in_words, name_of_test


def study_report(found: Mapping[str, Any], letterhead: Letterhead) -> str:
    """From what `Study.to_dict` gives."""
    flagged = []
    labs = []
    for level in found["levels"]:
        flagged += [(level["level"], name_of_test(test), *rest) for test, *rest in text.flags(level)]
        labs += [lab["lab"] for lab in level["labs"]]
    return reports.page(
        "interlab",
        found,
        letterhead,
        quantity=glossed(found["quantity"]) if found["quantity"] else None,
        method=glossed(found["method"]) if found["method"] else None,
        unit=_unit(found),
        level_name=level_in_words,
        flagged=flagged,
        labs=list(dict.fromkeys(labs)),
    )


def _unit(found: Mapping[str, Any]) -> str | None:
    """That of the quantity, or of the quantities that the levels are named after. None if it is not known."""
    names = [found["quantity"]] if found["quantity"] else [level["level"] for level in found["levels"]]
    units = {QUANTITIES[name].field.unit if name in QUANTITIES else None for name in names}
    return units.pop() if len(units) == 1 else None
