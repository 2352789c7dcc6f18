"""Templates to HTML, and HTML to PDF or Markdown. Templates run sandboxed, and nothing is fetched."""

import io
import math
import re
import traceback
from collections.abc import Mapping
from datetime import date
from typing import Any

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup, escape

from compliance.core.errors import ComplianceError
from compliance.core.language import _, current_language, number
from compliance.core.rounding import PLACES
from compliance.core.shipped import shipped
from compliance.core.version import __version__
from compliance.inputs.records import ATTACHMENT
from compliance.outputs import charts
from compliance.outputs.figures import word
from compliance.outputs.tables import dumps
from compliance.outputs.terminal import printable

_SUBSCRIPT = re.compile(
    r"(?<![\w.])((?:ΔL|DL|[ασLRDKCAsu])′?)_((?:[A-Za-z0α]+|\d+–\d+)(?:,(?:[A-Za-zΔ]+|\d+–\d+))*)(?![\w.]\w)"
)


def symbols(text: str) -> Markup:
    """`L_WA` with its subscript lowered. For the engine's own words: a user's text is printed as typed."""
    return Markup(_SUBSCRIPT.sub(r"\1<sub>\2</sub>", str(escape(text))))


def _translated(template: str, /, **values: object) -> Markup:
    """A sentence of the catalogue. Texts put into it are escaped, and never read as symbols."""
    texts = [escape(value) for value in values.values() if isinstance(value, str)]
    marks = iter(range(0xE000, 0xF000))
    sentence = symbols(_(template, **{key: chr(next(marks)) if isinstance(v, str) else v for key, v in values.items()}))
    return Markup(str(sentence).translate({0xE000 + index: str(text) for index, text in enumerate(texts)}))


def _long_date(day: str) -> str:
    from babel.dates import format_date

    language = current_language()
    return format_date(date.fromisoformat(day), "long", locale="en_GB" if language == "en" else language)


def _number(value: float | None, places: int | None = None) -> str:
    return "" if value is None else number(value, places).replace("-", "−")


def _significant(value: float | None, digits: int = 3) -> str:
    return _number(value, max(0, min(PLACES, digits - 1 - math.floor(math.log10(abs(value))))) if value else None)


def _without_controls(value: Any) -> Any:
    """Line breaks stay, for addresses."""
    return "\n".join(map(printable, value.splitlines())) if type(value) is str else value


class _Sandbox(ImmutableSandboxedEnvironment):
    intercepted_binops = frozenset(["**", "*"])

    def call_binop(self, context: Any, operator: str, left: Any, right: Any) -> Any:
        """Keeps a slip such as 10 ** 10 ** 10 from hanging the program."""
        repeats = operator == "*" and not all(isinstance(side, int | float) for side in (left, right))
        sizes = [abs(side) for side in (left, right) if isinstance(side, int | float)]
        if (repeats and max(sizes, default=0) > 1000) or (operator == "**" and (abs(right) > 100 or abs(left) > 1e12)):
            raise OverflowError(f"the result of {operator} would be too large")
        return super().call_binop(context, operator, left, right)


def environment(own: Mapping[str, str]) -> jinja2.Environment:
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
        "number": _number,
        "significant": _significant,
        "date": _long_date,
        "word": word,
    }
    sandbox.globals |= {"_": _translated, "version": __version__}
    sandbox.globals |= {
        name: getattr(charts, name) for name in ("spectrum_chart", "check_picture", "bar_chart", "mandel_chart")
    }
    del sandbox.globals["lipsum"]  # random, and the same inputs must give the same page
    return sandbox


def render(sandbox: jinja2.Environment, name: str, shown_as: str, context: Mapping[str, Any]) -> str:
    try:
        return sandbox.get_template(name).render({"lang": current_language(), "draft": False, "logo": None, **context})
    except ComplianceError:
        raise
    except jinja2.TemplateSyntaxError as error:
        raise ComplianceError(f"{error.message} Correct the template.", shown_as, error.lineno) from None
    except Exception as error:  # a template can raise anything
        lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == "<template>"]
        if isinstance(error, jinja2.TemplateNotFound):
            cause = (
                f"'{error.name}' is no shipped template, and a template reads no other file. Put its text in this one."
            )
        else:
            cause = f"{error}. The manual's page on documents lists what a template can use."
        raise ComplianceError(cause, shown_as, lines[-1] if lines else None) from None


def _pdf(html: str, attachment: Mapping[str, Any] | None) -> bytes:
    import plutoprint

    class OnlyEmbedded(plutoprint.ResourceFetcher):
        def fetch_url(self, url: str) -> plutoprint.ResourceData:
            embedded = url.startswith("data:")
            return (
                plutoprint.default_resource_fetcher.fetch_url(url)
                if embedded
                else plutoprint.ResourceData(b"", "text/plain")
            )

    book, stream = plutoprint.Book(plutoprint.PAGE_SIZE_A4), io.BytesIO()
    book.custom_resource_fetcher = OnlyEmbedded()
    book.load_html(html)
    book.write_to_pdf_stream(stream)
    if attachment is None:
        return stream.getvalue()
    from pypdf import PdfWriter

    writer, attached = PdfWriter(clone_from=stream), io.BytesIO()
    writer.add_attachment(ATTACHMENT, dumps(attachment).encode())
    writer.write(attached)
    return attached.getvalue()


def convert(html: str, format: str, attachment: Mapping[str, Any] | None = None) -> bytes:
    if format == "pdf":
        return _pdf(html, attachment)
    if format == "md":
        from compliance.outputs.markdown import to_markdown

        return to_markdown(html).encode()
    return html.encode()
