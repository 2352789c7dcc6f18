"""Templates to HTML. Templates run sandboxed, and nothing is fetched."""

import math
import traceback
from collections.abc import Mapping
from datetime import date
from typing import Any

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup, escape

from compliance.core.errors import ComplianceError
from compliance.core.language import _, current_language, glossed, grouped, locale_of, number, worded
from compliance.core.rounding import PLACES
from compliance.core.shipped import shipped
from compliance.core.version import __version__
from compliance.outputs import charts
from compliance.outputs.check_pictures import check_picture
from compliance.outputs.mandel_charts import mandel_chart
from compliance.outputs.subscripts import SUBSCRIPT, pieces_of
from compliance.outputs.terminal import printable
from compliance.outputs.words import word

_PRIVATE_USE = 0xE000  # the first of the characters that Unicode leaves free, so that no sentence has them


def symbols(text: str) -> Markup:
    """`L_WA` with its subscript lowered. For the engine's own words: a user's text is printed as typed.

    Example:
        >>> print(symbols("L_WA < 80 dB"))
        L<sub>WA</sub> &lt; 80 dB
    """
    if isinstance(text, Markup):
        return Markup(SUBSCRIPT.sub(r"\1<sub>\2</sub>", str(text)))
    pieces = pieces_of(_without_controls(str(worded(text))))
    return Markup().join(Markup("<sub>{}</sub>").format(piece) if is_lowered else piece for piece, is_lowered in pieces)


def translated(template: str, /, **values: object) -> Markup:
    """A sentence of the catalogue. Texts put into it are escaped, and never read as symbols."""
    # A free character holds the place of each text while the sentence's own symbols are lowered.
    texts: dict[int, str] = {}
    for key, value in values.items():
        if isinstance(value, str):
            placeholder = _PRIVATE_USE + len(texts)
            texts[placeholder] = str(escape(value))
            values[key] = chr(placeholder)
    sentence = symbols(_(template, **values))
    return Markup(str(sentence).translate(texts))


def _long_date(day: str) -> str:
    from babel.dates import format_date

    language = current_language()
    return format_date(date.fromisoformat(day), "long", locale="en_GB" if language == "en" else locale_of(language))


def shown_number(value: float | None, places: int | None = None) -> str:
    return "" if value is None else number(value, places).replace("-", "−")


def _significant(value: float | None, digits: int = 3) -> str:
    """A number to so many significant digits, though none before the decimal sign is dropped."""
    if not value:
        return shown_number(value)
    places = digits - 1 - math.floor(math.log10(abs(value)))
    return shown_number(value, max(0, min(PLACES, places)))


def _css_text(text: str) -> Markup:
    """A text for within the quotes of a CSS string. Whatever could end the string or the style sheet is escaped."""
    return Markup("".join(each if each.isalnum() else f"\\{ord(each):x} " for each in printable(text)))


def _without_controls(value: Any) -> Any:
    """Takes the control characters out of whatever text a template prints. Line breaks stay, for addresses."""
    return "\n".join(map(printable, value.splitlines())) if type(value) is str else value


def _is_too_large(operator: str, left: Any, right: Any) -> bool:
    """Whether this is a huge power, or a long repetition of a text or a list."""
    if operator == "**":
        return bool(abs(right) > 100 or abs(left) > 1e12)
    numbers = [side for side in (left, right) if isinstance(side, int | float)]
    return len(numbers) == 1 and abs(numbers[0]) > 1000


class _Sandbox(ImmutableSandboxedEnvironment):
    """Jinja's sandbox, which here also keeps a slip such as 10 ** 10 ** 10 from hanging the program."""

    intercepted_binops = frozenset(["**", "*"])

    def call_binop(self, context: Any, operator: str, left: Any, right: Any) -> Any:
        if _is_too_large(operator, left, right):
            raise OverflowError(f"the result of {operator} would be too large")
        return super().call_binop(context, operator, left, right)


def environment(own: Mapping[str, str]) -> jinja2.Environment:
    """The sandbox in which templates run. It loads those in `own`, which maps names to sources, and the shipped."""
    loader = jinja2.ChoiceLoader([jinja2.DictLoader(dict(own)), jinja2.FileSystemLoader(shipped("templates"))])
    sandbox = _Sandbox(
        loader=loader,
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        finalize=_without_controls,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    sandbox.filters |= {
        "symbols": symbols,
        "number": shown_number,
        "significant": _significant,
        "date": _long_date,
        "word": word,
        "grouped": grouped,
        "in_words": glossed,
        "css_text": _css_text,
    }
    sandbox.globals |= {
        "_": translated,
        "version": __version__,
        "colon": "\u00a0:" if current_language().startswith("fr") else ":",
        "spectrum_chart": charts.spectrum_chart,
        "check_picture": check_picture,
        "bar_chart": charts.bar_chart,
        "mandel_chart": mandel_chart,
    }
    del sandbox.globals["lipsum"]  # random, and the same inputs must give the same page
    return sandbox


def render(sandbox: jinja2.Environment, name: str, shown_as: str, context: Mapping[str, Any]) -> str:
    """Runs a template. Whatever goes wrong in it becomes a `ComplianceError` in the file `shown_as`."""
    try:
        return sandbox.get_template(name).render(
            {"lang": current_language(), "draft": False, "logo": None, "letterhead": None, "sources": (), **context}
        )
    except ComplianceError:
        raise
    except jinja2.TemplateSyntaxError as error:
        cause = f"{error.message} Correct the template."
        line: int | None = error.lineno
    except jinja2.TemplateNotFound as error:
        cause = f"'{error.name}' is no shipped template, and a template reads no other file. Put its text in this one."
        line = _line_of(error)
    except Exception as error:  # a template can raise anything
        cause = f"{error}. The manual's page on documents lists what a template can use."
        line = _line_of(error)
    raise ComplianceError(cause, shown_as, line, code="invalid_template")


def _line_of(error: Exception) -> int | None:
    """The line of the user's template in which an error arose."""
    lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == "<template>"]
    return lines[-1] if lines else None
