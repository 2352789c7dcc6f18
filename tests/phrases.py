"""Every English sentence that can reach a document, found in the source and the templates."""

import ast
import re
from pathlib import Path

import jinja2

ROOT = Path(__file__).parent.parent
SPEAKERS = {"_", "Phrase", "Sentence", "invalid", "missing", "no_limit", "missing_u", "more_tests", "conflict"}
SPEAKERS |= {"advice", "note", "assumption", "basis", "step"}


def phrases():
    found = []
    for path in sorted((ROOT / "compliance").rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", None) in SPEAKERS and node.args:
                found += [node.args[0].value] if isinstance(node.args[0], ast.Constant) else []
    for path in sorted([*(ROOT / "templates").rglob("*.html"), *(ROOT / "compliance" / "web").rglob("*.html")]):
        for call in jinja2.Environment().parse(path.read_text(encoding="utf-8")).find_all(jinja2.nodes.Call):
            found += [call.args[0].value] if getattr(call.node, "name", None) == "_" else []
    # A bare formula is the same in every language.
    words = re.compile(r"\b[A-Za-z][a-z]+\b|DRAFT")
    return [text for text in dict.fromkeys(found) if words.search(re.sub(r"\{[^|}]*\}|\bdB\b", "", text))]
