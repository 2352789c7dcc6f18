"""The file itself: its parts, and the links between them."""

import io
import re
import zipfile
from collections.abc import Sequence

from babel.core import get_global
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.package import Package

from compliance.outputs.word.blocks import Block, Picture
from compliance.outputs.word.body import BodyWriter
from compliance.outputs.word.markup import DECLARATION, escaped, part, w
from compliance.outputs.word.numbering import Numbering
from compliance.outputs.word.page import draft_header, footer, section
from compliance.outputs.word.styles import styles_part
from compliance.outputs.word.tree import Page

_KINDS = {
    "styles": (CONTENT_TYPE.WML_STYLES, RELATIONSHIP_TYPE.STYLES),
    "numbering": (CONTENT_TYPE.WML_NUMBERING, RELATIONSHIP_TYPE.NUMBERING),
    "settings": (CONTENT_TYPE.WML_SETTINGS, RELATIONSHIP_TYPE.SETTINGS),
    "header": (CONTENT_TYPE.WML_HEADER, RELATIONSHIP_TYPE.HEADER),
    "footer": (CONTENT_TYPE.WML_FOOTER, RELATIONSHIP_TYPE.FOOTER),
}
_PROPERTIES = (
    '<cp:coreProperties xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" '
    'xmlns:dc="http://purl.org/dc/elements/1.1/">'
    "<dc:title>{title}</dc:title><dc:language>{language}</dc:language></cp:coreProperties>"
)
_LONGEST_TITLE = 255
# Without it, Word opens the file in its "compatibility mode".
_CURRENT_WORD = w("compatSetting", name="compatibilityMode", uri="http://schemas.microsoft.com/office/word", val=15)


class _Document(Part):
    """The main part, to which the others are linked. Its content is set last, when the links have their names."""

    def __init__(self) -> None:
        super().__init__(PackURI("/word/document.xml"), CONTENT_TYPE.WML_DOCUMENT_MAIN)
        self.content = b""
        self._pictures: dict[bytes, str] = {}

    @property
    def blob(self) -> bytes:
        return self.content

    def _link(self, target: Part, relationship: str) -> str:
        link = f"rId{len(self.rels) + 1}"
        self.rels.add_relationship(relationship, target, link)
        return link

    def add(self, kind: str, content: bytes) -> str:
        content_type, relationship = _KINDS[kind]
        return self._link(Part(PackURI(f"/word/{kind}.xml"), content_type, content), relationship)

    def add_picture(self, picture: Picture) -> str:
        if picture.content not in self._pictures:
            name = PackURI(f"/word/media/image{len(self._pictures) + 1}.{picture.kind}")
            target = Part(name, f"image/{picture.kind}", picture.content)
            self._pictures[picture.content] = self._link(target, RELATIONSHIP_TYPE.IMAGE)
        return self._pictures[picture.content]


def packed(page: Page, blocks: Sequence[Block]) -> bytes:
    """The package starts empty: python-docx's own template would bring its author, its date and its fonts."""
    language = _with_region(page.language)
    document = _Document()
    numbering = Numbering()
    body = BodyWriter(numbering, document.add_picture).blocks(blocks)
    document.add("styles", styles_part(language))
    document.add("numbering", numbering.as_part())
    document.add("settings", part("settings", w("compat", _CURRENT_WORD)))
    header_link = document.add("header", draft_header(page.watermark)) if page.watermark else None
    footer_link = document.add("footer", footer(page.running_foot))
    document.content = part("document", w("body", body, section(header_link, footer_link)))

    package = Package()
    package.relate_to(document, RELATIONSHIP_TYPE.OFFICE_DOCUMENT)
    package.relate_to(_properties(page.title, language), RELATIONSHIP_TYPE.CORE_PROPERTIES)
    stream = io.BytesIO()
    package.save(stream)
    return _undated(stream)


def _with_region(language: str) -> str | None:
    """Word chooses its dictionary by language and region.

    Example:
        >>> [_with_region(code) for code in ("en", "de", "pt-BR", "")]
        ['en-GB', 'de-DE', 'pt-BR', None]
    """
    if not re.fullmatch("[A-Za-z]{2,3}(-[A-Za-z0-9]{2,8}){0,3}", language):
        return None
    if language == "en":
        return "en-GB"  # the documents' spelling
    likely = get_global("likely_subtags").get(language)
    return f"{language}-{likely.split('_')[-1]}" if likely else language


def _properties(title: str, language: str | None) -> Part:
    content = DECLARATION + _PROPERTIES.format(title=escaped(title[:_LONGEST_TITLE]), language=language or "")
    return Part(PackURI("/docProps/core.xml"), CONTENT_TYPE.OPC_CORE_PROPERTIES, content.encode())


def _undated(package: io.BytesIO) -> bytes:
    """The archive without the time and the system of its making."""
    stream = io.BytesIO()
    with zipfile.ZipFile(package) as dated, zipfile.ZipFile(stream, "w") as archive:
        for name in dated.namelist():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            archive.writestr(entry, dated.read(name), zipfile.ZIP_DEFLATED)
    return stream.getvalue()
