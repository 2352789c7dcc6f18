"""Fills in the template of a report."""

from collections.abc import Mapping
from typing import Any

from compliance.core.language import current_language
from compliance.outputs import pages
from compliance.outputs.letterhead import Letterhead


def page(
    name: str, about: Mapping[str, Any], letterhead: Letterhead | None, scope: object = None, **context: object
) -> str:
    """A report as HTML. Its foot lists every input with its hash.

    `scope` is whatever else tells it from other reports on the same inputs, for its reference.
    """
    rule_files = [about["rules"], *about["rules"]["included"]] if "rules" in about else []
    context |= {"about": about, "on": about["on"], "files": [*rule_files, *about["data"]]}
    if letterhead is not None:
        letterhead = letterhead.referenced(about["on"], [name, current_language(), about, scope])
        context |= {"letterhead": letterhead, "logo": letterhead.logo}
        if letterhead.is_for_the_screen:
            context["questions"] = []
    return pages.render(pages.environment({}), f"reports/{name}.html", name, context)
