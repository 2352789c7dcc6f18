"""Searches one file."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from compliance.core.errors import ComplianceError
from compliance.core.files import File
from compliance.extraction import models, repeats, words
from compliance.extraction.boxes import Page
from compliance.extraction.candidates import Candidate, Findings, Status
from compliance.extraction.documents import Document, Progress
from compliance.extraction.facts import facts_on
from compliance.extraction.figures import INDICATIVE, figures_on
from compliance.extraction.limits import check_size
from compliance.extraction.owners import models_named_on
from compliance.extraction.text_pages import read_text
from compliance.extraction.uncertainties import with_their_levels
from compliance.extraction.word_pages import read_word

_PAGES_NAMED = 12
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"II*\0", b"MM\0*", b"GIF8")


def search(file: File, progress: Progress) -> Findings:
    """Raises `ComplianceError` for a file that cannot be read at all."""
    document = _read(file, progress)
    figures: list[Candidate] = []
    facts: list[Candidate] = []
    model = None  # the last that was named
    named = [models_named_on(page) for page in document.pages]
    for page, named_here in zip(document.pages, named, strict=True):
        own = list(with_their_levels(figures_on(page)))
        beside = list(facts_on(page, own)) if own else []
        model = models.give_to_named_models(page, named_here, [*own, *beside], model)
        _give_a_language(page, [*own, *beside])
        figures += own
        facts += models.for_each_product(beside, own)
    models.give_to_the_only_model(list(chain.from_iterable(named)), [*figures, *facts])
    indicative = [each for each in figures if INDICATIVE in each.notes]
    figures = [each for each in figures if INDICATIVE not in each.notes]
    warnings = [*_about_unread_pages(document), *repeats.disagreements(figures), *_about_headlines(figures)]
    if indicative:
        warnings.append(
            f"figures that the document calls indicative are not listed: {_pages(each.page for each in indicative)}"
        )
    if not figures and not warnings:
        warnings.append("no figure was found in its text. One in a picture or a chart would not be seen")
    figures = repeats.merged(figures)
    facts = _without_translated_modes(repeats.merged(facts), figures)
    return Findings(file.name, _status(document), document.page_count, figures, facts, warnings)


def _without_translated_modes(facts: Sequence[Candidate], figures: Sequence[Candidate]) -> list[Candidate]:
    """A figure in several languages keeps its mode's first name, and so must its operating conditions."""
    modes = " ".join(each.qualifier or "" for each in figures)
    return [each for each in facts if each.quantity != "operating_conditions" or (each.qualifier or "") in modes]


def _read(file: File, progress: Progress) -> Document:
    """A file's first bytes show its format, whatever its name says."""
    check_size(file)
    head = file.head(1024)
    if b"%PDF-" in head:
        from compliance.extraction.pdf_pages import read_pdf

        return read_pdf(file, progress)
    if head.startswith(b"PK"):
        return read_word(file)
    if head.startswith(_PICTURES):
        return Document(file.name, 1, scanned=[1])
    is_binary = b"\0\0\0" in head or head.startswith((b"\xd0\xcf\x11\xe0", b"{\\rtf"))
    if not head.strip() or is_binary or file.suffix in (".pdf", ".docx"):
        cause = "this is no PDF, DOCX or plain text, or it is empty or damaged. Save it as one of these."
        raise ComplianceError(cause, file.name, code="unreadable_file")
    return read_text(file)


def _give_a_language(page: Page, candidates: Sequence[Candidate]) -> None:
    if any(each.language is None for each in candidates):
        own = {each.language for each in candidates if each.language}
        language = own.pop() if len(own) == 1 else words.language_of(" ".join(box.text for box in page.boxes))
        for each in candidates:
            each.language = each.language or language


def _about_headlines(figures: Sequence[Candidate]) -> Iterator[str]:
    """A family's figure that none of its members reaches."""
    for quantity in ("alpha_w", "NRC", "R_w", "STC"):
        own = [each for each in figures if each.quantity == quantity and isinstance(each.value, float)]
        members = [each for each in own if each.is_in_a_list]
        best = max((float(each.value) for each in members), default=None)
        for each in own:
            if best is not None and len(members) > 1 and not each.is_in_a_list and float(each.value) > best:
                note = f"a headline: no product in the document's table has more than {best:g}"
                each.notes.append(note)
                yield f"{quantity} {each.value:g} on page {each.page} is {note}"


def _status(document: Document) -> Status:
    if len(document.scanned) == document.page_count:
        return "scan"
    return "partly_read" if document.scanned or document.damaged else "read"


def _about_unread_pages(document: Document) -> Iterator[str]:
    remedy = "Run it through text recognition (OCR), or type its figures into the table"
    if _status(document) == "scan":
        yield f"this is a scan, with no text that can be read. {remedy}"
    elif document.scanned:
        yield f"scanned or only pictures, and not read: {_pages(document.scanned)}. {remedy}"
    if document.damaged:
        yield f"damaged or too crowded, and not read: {_pages(document.damaged)}. Look at them yourself"


def _pages(numbers: Iterable[int]) -> str:
    distinct = sorted(set(numbers))
    listed = ", ".join(map(str, distinct[:_PAGES_NAMED]))
    if len(distinct) > _PAGES_NAMED:
        listed += f" and {len(distinct) - _PAGES_NAMED} more"
    return f"page {listed}" if len(distinct) == 1 else f"pages {listed}"
