"""The grounds on which a run issues no document at all."""

from collections.abc import Iterable, Sequence

from compliance.core.errors import ComplianceError, shorten
from compliance.documents.issuing import Document
from compliance.inputs.questions import Question
from compliance.outputs.questions import as_lines
from compliance.quantities.fields import fold

NO_DECLARATION = "no declaration was made."
_PRODUCTS_NAMED = 20


class UnfitDocumentsError(ComplianceError):
    """A refusal with its parts, so that a front end can word the remedy for its own controls."""

    grounds: Sequence[str] = ()  # a line for each product
    lacks_fields: bool = False


def refuse_unused_texts(names: Iterable[str], documents: Sequence[Document]) -> None:
    """Raises `ComplianceError` for a text in `set` that no document looked for, since its name is likely a slip."""
    asked = {name for document in documents for name in document.ledger.asked}
    if unused := [name for name in names if fold(name) not in asked]:
        cause = f"--set: '{unused[0]}' is no quantity, attribute or input, and no field that the document prints."
        raise ComplianceError(cause, code="invalid_option")


def refuse_unfit(
    documents: Sequence[Document], questions: Sequence[Question], several_files: bool, is_a_family: bool
) -> None:
    """Raises `ComplianceError` if any document is not fit to sign, with all that stands against each.

    The reader's open questions come first in the message, since an answer may supply what is missing.
    """
    unfit = [document for document in documents if document.ledger.problems]
    if not unfit:
        return
    grounds = [_grounds(document, several_files, is_a_family) for document in unfit[:_PRODUCTS_NAMED]]
    if len(unfit) > _PRODUCTS_NAMED:
        grounds.append(f"… and {len(unfit) - _PRODUCTS_NAMED} more products")
    lacks_fields = any(document.ledger.missing for document in unfit)
    remedy = "For a watermarked draft, add --draft."
    if lacks_fields:
        remedy = "Give what is missing in the data, with --details FILE or with --set. " + remedy
    lines = [NO_DECLARATION, *as_lines(questions), *grounds, remedy]
    error = UnfitDocumentsError("\n".join(lines), code="not_declarable")
    error.grounds = grounds
    error.lacks_fields = lacks_fields
    raise error


def _grounds(document: Document, several_files: bool, is_a_family: bool) -> str:
    product = f"'{shorten(document.name)}'"
    if is_a_family:
        return "; ".join(document.ledger.problems)  # each names its machine
    if several_files:
        product += f" ({document.file})"
    return f"{product}: {'; '.join(document.ledger.problems)}"
