"""Finds the subscripts of the field's symbols in a text, for pages and workbooks to lower."""

import re

# A symbol of the field, and what follows its underscore: L_WA, R′_w, C_tr,50–3150. After an opening quotation mark it
# is a user's heading, and stays as typed.
SUBSCRIPT = re.compile(
    r"(?<![\w.])(?<!\s')(?<!^')(?<!„)(?<!«\s)((?:ΔL|DL|[ασνLRDKCAPTSVsu])′?)_((?:[A-Za-z0α]+|\d+–\d+|\d+)(?:,(?:[A-Za-zΔ]+|\d+–\d+))*)(?![\w.]\w)"
)


def pieces_of(text: str) -> list[tuple[str, bool]]:
    """The text in pieces, each with whether it is lowered.

    >>> pieces_of("L_WA ≤ 62 dB")
    [('L', False), ('WA', True), (' ≤ 62 dB', False)]
    """
    pieces = []
    start = 0
    for symbol in SUBSCRIPT.finditer(text):
        pieces += [(text[start : symbol.end(1)], False), (symbol[2], True)]
        start = symbol.end()
    return [*pieces, (text[start:], False)] if text[start:] else pieces
