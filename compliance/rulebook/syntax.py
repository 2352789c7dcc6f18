"""The text of an expression as Python's syntax tree. The tree is only ever read, never run."""

import ast
import re
import warnings

MAX_LENGTH = 2000

_SYMBOLS = str.maketrans(
    {"≥": ">=", "≤": "<=", "⩾": ">=", "⩽": "<=", "≠": "!=", "−": "-", "–": "-", "×": "*", "·": "*", "^": "**"}
    | {"α": "alpha", "σ": "sigma", "Δ": "Delta_"}
)
_PIECES = re.compile(r"""(\b[RL]['′’]_?(?=\w|\[)|"[^"]*"|'[^']*')""")
_HINTS = (
    (r"=>|=<", "Write >= or <=."),
    (r"(?<![<>=!])=(?!=)", "Write == to compare."),
    (r"\d\s*(dB|kW|kg|cm|mm|Hz|W|m|s|%)(?!\w)", "Write numbers without units."),
    (r"&|\||\b(AND|OR|NOT)\b", "Write and, or, not."),
)


class ExpressionError(Exception):
    """The cause and the remedy. The caller knows the file and the line."""


def _prime(piece: str, rest: str) -> str:
    return piece[0] + ("_prime" if rest.startswith("[") else "_prime_")


def parse(text: str) -> ast.expr:
    if len(text) > MAX_LENGTH:
        raise ExpressionError(f"longer than {MAX_LENGTH} characters. Name its parts under values.")
    pieces = _PIECES.split(" ".join(re.sub("[“”„]", '"', text).split()))
    code = " ".join(pieces[::2])
    if found := re.search(r"(?<![\w.])\d+,\d+", code):
        raise ExpressionError(f"'{found[0]}' is unclear. Write a decimal point, or put a space after the comma.")
    if "#" in code:
        raise ExpressionError("'#' would hide the rest of the expression. Remove it.")
    source = "".join(
        piece.translate(_SYMBOLS) if index % 2 == 0 else _prime(piece, pieces[index + 1]) if piece[0] in "RL" else piece
        for index, piece in enumerate(pieces)
    )
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return ast.parse(source, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        hint = next((hint for pattern, hint in _HINTS if re.search(pattern, code)), "Check its operators and brackets.")
        raise ExpressionError(f"this cannot be read as an expression. {hint}") from None
