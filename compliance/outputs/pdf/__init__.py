"""A document's HTML as a PDF: laid out by plutoprint, or by a browser where that library is absent."""

import io
from collections.abc import Mapping
from typing import Any

from compliance.core.errors import ComplianceError
from compliance.inputs.records import ATTACHMENT
from compliance.outputs.pdf import browser, library
from compliance.outputs.pdf.characters import refuse_missing_characters
from compliance.outputs.pdf.page import for_printing
from compliance.outputs.tables import dumps


def to_pdf(html: str, attachment: Mapping[str, Any] | None = None) -> bytes:
    """The page on A4, with `attachment` as a JSON file in it.

    Raises:
        ComplianceError: `cannot_write` if nothing here can make a PDF, or no font has a character of the text.
    """
    pdf = _laid_out(for_printing(html))
    refuse_missing_characters(pdf, html)
    return pdf if attachment is None else _with_attachment(pdf, attachment)


def _laid_out(page: str) -> bytes:
    if program := browser.chosen():
        return browser.print_page(program, page)
    if library.is_usable():
        return library.print_page(page)
    if program := browser.installed():
        return browser.print_page(program, page)
    cause = (
        "a PDF needs Chrome or Edge on this computer, where the library plutoprint is not available, and neither was "
        f"found. Write HTML or DOCX instead, or install either. If you have one, set {browser.SETTING} to its path."
    )
    raise ComplianceError(cause, code="cannot_write")


def _with_attachment(pdf: bytes, attachment: Mapping[str, Any]) -> bytes:
    from pypdf import PdfWriter

    attached = io.BytesIO()
    writer = PdfWriter(clone_from=io.BytesIO(pdf))
    writer.add_attachment(ATTACHMENT, dumps(attachment).encode())
    writer.write(attached)
    return attached.getvalue()
