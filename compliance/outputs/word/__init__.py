"""A document's HTML as a Word file, so that one template serves both.

    HTML ─▶ tree ─▶ flow ─▶ blocks ─▶ body ─▶ package

`tree` reads the page. `flow` turns its elements into the paragraphs and tables of `blocks`, with the help of `look`,
`grid`, `widths`, `pictures` and `paging`. `body`, `styles`, `numbering` and `page` write Word's XML, and `package`
makes the file of it. No style sheet is read: the classes of the shipped one are known by name.
"""

from compliance.outputs.word.flow import blocks_of
from compliance.outputs.word.package import packed
from compliance.outputs.word.tree import parse


def to_docx(html: str) -> bytes:
    """The page on A4, with real headings, lists, tables and subscripts. The same HTML gives the same bytes.

    Raises:
        ComplianceError: `invalid_template` if a picture cannot be shown.

    Example:
        >>> import docx, io
        >>> document = docx.Document(io.BytesIO(to_docx("<h2>Noise</h2><p>L<sub>WA</sub> = 82 dB</p>")))
        >>> [(paragraph.style.name, paragraph.text) for paragraph in document.paragraphs]
        [('Heading 1', 'Noise'), ('Normal', 'LWA = 82 dB')]
    """
    page = parse(html)
    return packed(page, blocks_of(page.body))
