"""Printing with plutoprint, which has wheels for only some platforms."""

import importlib
import io


def is_usable() -> bool:
    """Whether plutoprint loads. It may be installed, and yet lack a system library or be blocked by a policy."""
    try:
        importlib.import_module("plutoprint")
    except (ImportError, OSError):
        return False
    return True


def print_page(page: str) -> bytes:
    """Lays out a page on A4. It can load only `data:` addresses, and plutoprint runs no scripts."""
    import plutoprint

    class OnlyEmbedded(plutoprint.ResourceFetcher):
        def fetch_url(self, url: str) -> plutoprint.ResourceData:
            if url.startswith("data:"):
                return plutoprint.default_resource_fetcher.fetch_url(url)
            return plutoprint.ResourceData(b"", "text/plain")

    stream = io.BytesIO()
    book = plutoprint.Book(plutoprint.PAGE_SIZE_A4)
    book.custom_resource_fetcher = OnlyEmbedded()
    book.load_html(page)
    book.write_to_pdf_stream(stream)
    return stream.getvalue()
