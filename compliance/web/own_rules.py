"""Rules that the user writes on the page, or opens from a file."""

import json
import re

import compliance
from compliance.api import front_ends
from compliance.core.errors import ComplianceError
from compliance.core.files import File
from compliance.rulebook.loader import MAX_SIZE
from compliance.web.downloads import Download
from compliance.web.uploads import Upload

_AS_YAML, _AS_LINES = "rules.yaml", "requirements.txt"
_HAS_A_KEY = re.compile(r"^\s*(\{|[\w\"']+\s*:(\s|$))", re.MULTILINE)


def text_of(file: Upload) -> str:
    return File(file.name, file.getvalue()).text(MAX_SIZE)


def as_plain_lines(text: str) -> compliance.Rules:
    """Plain lines, or a whole rule file."""
    return compliance.load_rules(Upload(_AS_LINES, text.encode()))


def _expressions_as_yaml(text: str) -> str:
    """Bare requirements, one to a line, as a rule file with the same line numbers."""
    items = []
    for line in text.splitlines():
        requirement = line.partition("#")[0].strip()
        item = json.dumps({"id": requirement[:200], "require": requirement}, ensure_ascii=False)
        items.append(f"{item}," if requirement else "")
    return '{"title": "Requirements", "requirements": [' + "\n".join(items) + "]}"


def as_expressions(text: str) -> compliance.Rules:
    """A whole rule file, or an expression on each line; failing those, plain lines."""
    try:
        return compliance.load_rules(
            Upload(_AS_YAML, (text if _HAS_A_KEY.search(text) else _expressions_as_yaml(text)).encode())
        )
    except ComplianceError as error:
        try:
            return as_plain_lines(text)
        except ComplianceError as other:
            raise (error if re.search(r"[_\[]|requirements\W?:", text) else other) from None


def remarks(rules: compliance.Rules, text: str) -> list[tuple[str, str]]:
    """What lint finds, each after the line that it is about. A finding in an included pack has none."""
    lines = text.splitlines()
    found = []
    for finding in front_ends.findings(rules):
        number = finding.place.line if finding.place.file in (_AS_YAML, _AS_LINES) else None
        found.append((lines[number - 1] if number and number <= len(lines) else "", finding.text))
    return found


def saved(rules: compliance.Rules) -> Download:
    """As the file that the command takes."""
    is_plain = front_ends.are_plain_lines(rules)
    return Download(_AS_LINES if is_plain else _AS_YAML, front_ends.source_text(rules).encode())
