"""The formats of a document. Each is made from its HTML, so that one template serves them all."""

from collections.abc import Mapping
from typing import Any

DOCUMENT_FORMATS = ("html", "pdf", "docx", "md")


def convert(html: str, format: str, attachment: Mapping[str, Any] | None = None) -> bytes:
    """A page in one of `DOCUMENT_FORMATS`. A PDF carries `attachment` as a JSON file."""
    if format == "pdf":
        from compliance.outputs.pdf import to_pdf

        return to_pdf(html, attachment)
    if format == "docx":
        from compliance.outputs.word import to_docx

        return to_docx(html)
    if format == "md":
        from compliance.outputs.markdown import to_markdown

        return to_markdown(html).encode()
    return html.encode()
