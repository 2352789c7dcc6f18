"""A limit that is put together from controls: a quantity, a relation and a number."""

import re
from typing import NamedTuple

from compliance.core.language import Phrase, _
from compliance.quantities.quantity import Better
from compliance.quantities.registry import QUANTITIES
from compliance.web.controls import USUAL_QUANTITIES

RELATIONS = {">=": Phrase("at least"), "<=": Phrase("at most")}
_NUMBER = re.compile(r"\d{1,3}(?:[.,]\d{1,2})?|[.,]\d{1,2}")
_EXPRESSION = re.compile(r"(\S+(?: \+ \S+)?) ([<>]=) ([\d.]+)")


def usual_relation(quantity: str) -> str:
    return "<=" if quantity in QUANTITIES and QUANTITIES[quantity].better is Better.LOWER else ">="


class Limit(NamedTuple):
    quantity: str
    relation: str
    number: str

    @classmethod
    def from_expression(cls, text: str) -> "Limit | None":
        """None for an expression that the controls cannot hold."""
        found = _EXPRESSION.fullmatch(text)
        limit = found and cls(found[1].replace(" ", ""), found[2], found[3])
        return limit if limit and not limit.fault else None

    @property
    def fault(self) -> str | None:
        """What keeps it from being a limit."""
        if self.quantity not in USUAL_QUANTITIES or self.relation not in RELATIONS:
            return _("Choose what is limited.")
        if not _NUMBER.fullmatch(self.number):
            return _("Give the limit as a number, without its unit.")
        field = QUANTITIES[self.quantity].field
        low, high = max(field.low or 0, 0), field.high or 0
        if not low <= float(self.number.replace(",", ".")) <= high:
            return _("The limit must lie between {low} and {high}.", low=low, high=high)
        return None

    @property
    def doubt(self) -> str | None:
        """A remark on a limit that shuts out the better products."""
        if self.fault or self.relation == usual_relation(self.quantity):
            return None
        return _("This limit shuts out the better products. Did you mean the opposite?")

    @property
    def unit(self) -> str:
        return QUANTITIES[self.quantity].field.unit if self.quantity in USUAL_QUANTITIES else ""

    @property
    def expression(self) -> str:
        return f"{self.quantity.replace('+', ' + ')} {self.relation} {float(self.number.replace(',', '.')):g}"
