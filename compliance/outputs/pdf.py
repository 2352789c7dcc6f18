"""A document's HTML as a PDF."""

import io
from collections.abc import Mapping
from typing import Any

from compliance.inputs.records import ATTACHMENT
from compliance.outputs.tables import dumps


def _pdf(html: str) -> bytes:
    """Lays out a page on A4."""
    import plutoprint

    class OnlyEmbedded(plutoprint.ResourceFetcher):
        def fetch_url(self, url: str) -> plutoprint.ResourceData:
            if url.startswith("data:"):
                return plutoprint.default_resource_fetcher.fetch_url(url)
            return plutoprint.ResourceData(b"", "text/plain")

    stream = io.BytesIO()
    book = plutoprint.Book(plutoprint.PAGE_SIZE_A4)
    book.custom_resource_fetcher = OnlyEmbedded()
    book.load_html(html)
    book.write_to_pdf_stream(stream)
    return stream.getvalue()


def _with_attachment(pdf: bytes, attachment: Mapping[str, Any]) -> bytes:
    from pypdf import PdfWriter

    attached = io.BytesIO()
    writer = PdfWriter(clone_from=io.BytesIO(pdf))
    writer.add_attachment(ATTACHMENT, dumps(attachment).encode())
    writer.write(attached)
    return attached.getvalue()


def to_pdf(html: str, attachment: Mapping[str, Any] | None = None) -> bytes:
    """The page on A4, with `attachment` as a JSON file in it."""
    pdf = _pdf(html)
    return pdf if attachment is None else _with_attachment(pdf, attachment)
