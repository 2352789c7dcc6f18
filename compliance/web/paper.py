"""A document within the page. What the user sees of a report is then the very report that is downloaded."""

import re
from functools import cache

from markupsafe import Markup

from compliance.core.shipped import shipped
from compliance.web.words import with_controls

_HEADINGS_ABOVE = 2  # the page's own levels


@cache
def style_sheet() -> str:
    """The documents' style sheet, limited to what stands within the class `paper`."""
    source = (shipped("templates") / "shared" / "style.css").read_text(encoding="utf-8")
    source = re.sub(r"@\w+[^{]*\{(?:[^{}]|\{[^{}]*\})*\}", "", source)
    rules = []
    for selectors, declarations in re.findall(r"([^{}]+)\{([^{}]*)\}", source):
        within = (".paper" if each == "body" else f".paper {each}" for each in map(str.strip, selectors.split(",")))
        rules.append(f"{', '.join(within)} {{{declarations}}}")
    return "\n".join(rules)


def whole(html: str) -> Markup:
    """All that a document shows. It must come from a shipped template, which escapes every text."""
    return _fitted(html[html.index("<body>") + len("<body>") : html.rindex("</body>")], _HEADINGS_ABOVE)


def findings(html: str) -> Markup:
    """A report without its title and its foot."""
    return _fitted(html[html.index("<main>") : html.rindex("</main>") + len("</main>")], _HEADINGS_ABOVE - 1)


def _fitted(html: str, levels_down: int) -> Markup:
    html = re.sub(r' style="[^"]*"', "", html)  # the page's policy allows none
    html = re.sub(r"<(/?)main>", r"<\1div>", html).replace("<th></th>", "<td></td>")
    html = re.sub(r"<h([1-3])\b", lambda tag: f'{tag[0]} aria-level="{int(tag[1]) + levels_down}"', html)
    return Markup(with_controls(html))
