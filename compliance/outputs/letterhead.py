"""Who issues a report, for whom, and under which reference (ISO/IEC 17025, 7.8.2.1)."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from compliance.core.errors import ComplianceError, nearest, suggest
from compliance.core.language import Phrase, worded
from compliance.inputs.values import EMPTY
from compliance.outputs.tables import dumps

# What a report states if it is given, in this order.
_PARTICULARS = {
    "replaces": Phrase("Replaces the report"),
    "test.place": Phrase("Place of the tests"),
    "test.received": Phrase("Items received on"),
    "test.dates": Phrase("Dates of the tests"),
    "test.sampling": Phrase("Sampling"),
    "test.method": Phrase("Method of measurement"),
    "test.deviations": Phrase("Deviations from the method"),
}
_PARTIES = ("issuer", "customer")
_FIELDS = (
    *(party + part for party in _PARTIES for part in ("", ".name", ".address")),
    *("reference", "place", "signatory.name", "signatory.role", *_PARTICULARS),
)
_DIGITS_OF_A_REFERENCE = 8


@dataclass(frozen=True)
class Letterhead:
    """The texts of a report's head and of its signature block. What is empty is left out, or left to be written in."""

    issuer: str = ""  # its name, and its address on further lines
    customer: str = ""
    reference: str = ""
    place: str = ""
    signatory: str = ""
    role: str = ""
    logo: str | None = None  # as a `data:` address
    further: Mapping[str, str] = field(default_factory=dict)  # by their names in `_PARTICULARS`
    is_for_the_screen: bool = False  # the web page shows only the findings, and asks the questions itself

    @property
    def particulars(self) -> list[tuple[str, str]]:
        """The further texts, each after its label."""
        return [(worded(label), self.further[name]) for name, label in _PARTICULARS.items() if name in self.further]

    def referenced(self, on: str, content: object) -> "Letterhead":
        """With a reference. Failing the user's own, it is the date and a checksum of what the document rests on."""
        if self.reference:
            return self
        checksum = hashlib.sha256(dumps(content).encode()).hexdigest()[:_DIGITS_OF_A_REFERENCE]
        return replace(self, reference=f"{on}/{checksum.upper()}")


def letterhead_of(details: Mapping[str, str], file: str | None, logo: str | None) -> Letterhead:
    """From the texts of a details file. That may serve declarations too, so it may hold other fields."""
    texts = {name.lower(): text.strip() for name, text in details.items() if text.strip().lower() not in EMPTY}
    _refuse_slips(texts, file)
    parties = (_party(texts, name) for name in ("issuer", "laboratory", "manufacturer"))
    return Letterhead(
        issuer=next(filter(None, parties), ""),
        customer=_party(texts, "customer"),
        reference=" ".join(texts.get("reference", "").split()),
        place=texts.get("place", ""),
        signatory=texts.get("signatory.name") or texts.get("signatory", ""),
        role=texts.get("signatory.role", ""),
        logo=logo,
        further={name: texts[name] for name in _PARTICULARS if name in texts},
    )


def _party(texts: Mapping[str, str], name: str) -> str:
    lines = (texts.get(name) or texts.get(f"{name}.name"), texts.get(f"{name}.address"))
    return "\n".join(filter(None, lines))


def _refuse_slips(texts: Mapping[str, str], file: str | None) -> None:
    """A field that is meant for a report and misspelt would be left out unnoticed."""
    for name in texts:
        is_for_a_report = name.partition(".")[0] in (*_PARTIES, "test") or nearest(name, _FIELDS, 0.88)
        if is_for_a_report and name not in _FIELDS:
            cause = f"a report has no field '{name}'. {suggest(name, _FIELDS)}"
            raise ComplianceError(cause, file, code="invalid_data")
