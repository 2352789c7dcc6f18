"""The files that the page hands out, and the details that head them."""

import io
import zipfile
from collections.abc import Mapping
from itertools import takewhile
from typing import NamedTuple

import yaml

from compliance.api.letterheads import Issuing
from compliance.core.errors import ComplianceError
from compliance.core.files import File
from compliance.core.language import Phrase, current_language, worded
from compliance.inputs.details import read_details
from compliance.web.controls import Control
from compliance.web.form import Form
from compliance.web.uploads import Upload

DETAIL = "detail:"
# The texts that documents print, by the names that a file of details gives them.
TEXTS = {
    "description": Phrase("Description of the product"),
    "serial_number": Phrase("Serial number"),
    "mode": Phrase("Operating mode"),
    "operating_conditions": Phrase("Operating conditions"),
    "test_code": Phrase("Noise test code"),
    "basic_standards": Phrase("Basic standards"),
    "position_of_maximum": Phrase("Position of the highest level"),
    "mounting": Phrase("Mounting"),
    "laboratory": Phrase("Laboratory"),
    "report": Phrase("Test report"),
    "other_directives": Phrase("Other directives that apply"),
    "issuer.name": Phrase("Issued by"),
    "issuer.address": Phrase("Address"),
    "reference": Phrase("Reference"),
    "manufacturer.name": Phrase("Manufacturer"),
    "manufacturer.address": Phrase("Manufacturer's address"),
    "keeper.name": Phrase("Keeper of the technical documentation"),
    "keeper.address": Phrase("Keeper's address"),
    "notified_body.name": Phrase("Notified body"),
    "notified_body.address": Phrase("Notified body's address"),
    "notified_body.number": Phrase("Notified body's number"),
    "place": Phrase("Place of signing"),
    "signatory.name": Phrase("Signatory"),
    "signatory.role": Phrase("Signatory's role"),
}
_HINTS = {
    "operating_conditions": Phrase("How the machine ran while it was measured."),
    "test_code": Phrase("The standard that says how this kind of machine is run and measured."),
    "basic_standards": Phrase("The standards by which the levels were measured, such as ISO 3744."),
    "keeper.name": Phrase("Who holds the documents that an authority may ask for."),
    "notified_body.name": Phrase("The independent body that took part in the assessment."),
}
OF_A_PRODUCT = tuple(takewhile(lambda name: name != "issuer.name", TEXTS))
OF_A_REPORT = ("issuer.name", "issuer.address", "reference", "place", "signatory.name", "signatory.role")


class Download(NamedTuple):
    """A file for the browser to save."""

    name: str
    content: bytes


def one_file(archive_name: str, files: Mapping[str, bytes]) -> Download:
    """A single file as it is, or several in a zip archive."""
    if len(files) == 1:
        return Download(*next(iter(files.items())))
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return Download(archive_name, packed.getvalue())


def document_format(form: Form) -> str:
    return "docx" if form["format"] == "docx" else "pdf"


def document_language(form: Form) -> str:
    return form["lang"] or current_language()


def text_control(name: str) -> Control:
    lines = 2 if name.endswith("address") else 1
    return Control(DETAIL + name, worded(TEXTS[name]), worded(_HINTS.get(name, "")), lines=lines)


def issuing(form: Form) -> Issuing:
    logo = next((file.open() for file in form.in_role("logo")), None)
    return {"details": form.under(DETAIL), "logo": logo}


def saved_details(form: Form) -> Download:
    """What stays the same from one document to the next, as the file that the command's --details takes."""
    of_one_document = (*OF_A_PRODUCT, "reference")
    texts = {name: text for name, text in form.under(DETAIL).items() if name not in of_one_document}
    if not texts:
        raise ComplianceError("There are no details to save. Fill some in first.", code="invalid_option")
    return Download("details.yaml", yaml.safe_dump(texts, allow_unicode=True, sort_keys=False).encode())


def take_details(form: Form, file: Upload) -> None:
    texts = read_details(File(file.name, file.getvalue()))
    form.fields |= {DETAIL + name: text for name, text in texts.items()}
