"""What the user has entered. It travels with the page, so the server keeps none of it."""

import hashlib
import json
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date

from werkzeug.datastructures import FileStorage, MultiDict

from compliance.web.uploads import Kept, Upload, upload

_NO_ENTRIES = ("action", "kept", "shown")


@dataclass
class Form:
    """The text in each of a page's controls. `form[name]` is empty for a control that was not sent.

    Attributes:
        action: The button that was pressed, and `argument` whatever follows a colon in its value.
        files: Those in use.
        arrivals: The files that came with this request, by the name of their control.
        shown: The `fingerprint` of the entries whose results the user saw.
    """

    fields: dict[str, str]
    files: list[Kept] = field(default_factory=list)
    action: str = ""
    argument: str = ""
    arrivals: dict[str, list[Upload]] = field(default_factory=dict)
    shown: str = ""
    _with_a_control: set[str] = field(default_factory=set)

    def __getitem__(self, name: str) -> str:
        return self.fields.get(name, "")

    def under(self, prefix: str) -> dict[str, str]:
        """The filled fields whose names start with `prefix`."""
        filled = ((name, text.strip()) for name, text in self.fields.items() if name.startswith(prefix))
        return {name.removeprefix(prefix): text for name, text in filled if text}

    def forget(self, *prefixes: str) -> None:
        self.fields = {name: text for name, text in self.fields.items() if not name.startswith(prefixes)}

    def in_role(self, role: str) -> list[Kept]:
        return [file for file in self.files if file.role == role]

    def arrival(self, control: str) -> Upload | None:
        return next(iter(self.arrivals.get(control, ())), None)

    def show(self, name: str, default: str = "") -> str:
        """The text for a control that the page is about to show."""
        self._with_a_control.add(name)
        if default and not self[name]:
            self.fields[name] = default
        return self[name]

    def unshown(self) -> dict[str, str]:
        """The filled fields that no control on the page holds. They go into hidden ones, so that nothing is lost."""
        return {name: text for name, text in self.fields.items() if text and name not in self._with_a_control}

    def fingerprint(self, counts: Callable[[str], bool]) -> str:
        """A checksum of the day, the files, and the fields whose name `counts`."""
        entries = sorted((name, text.strip()) for name, text in self.fields.items() if text.strip() and counts(name))
        content = [date.today().isoformat(), entries, [file.key for file in self.files]]
        return hashlib.sha256(json.dumps(content).encode()).hexdigest()[:16]


def read_form(fields: MultiDict[str, str], files: MultiDict[str, FileStorage]) -> Form:
    """The form that a request stands for."""
    texts = {name: fields[name].replace("\r\n", "\n") for name in fields if name not in _NO_ENTRIES}
    action, _colon, argument = fields.get("action", "").partition(":")
    arrivals = {name: list(filter(None, map(upload, files.getlist(name)))) for name in files}
    kept = [Kept.from_text(text) for text in fields.getlist("kept") if text]
    return Form(texts, kept, action, argument, arrivals, fields.get("shown", ""))
