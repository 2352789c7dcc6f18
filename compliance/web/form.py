"""What the user has entered. It travels with the page, so the server keeps none of it.

Text from a request is never used as a path: rules and data reach the API as open files, or as a shipped name.
"""

import base64
import binascii
import io
import json
import re
from collections.abc import Mapping

from werkzeug.datastructures import FileStorage
from werkzeug.exceptions import RequestEntityTooLarge

from compliance.core.errors import ComplianceError, shorten, suggest
from compliance.core.files import MEGABYTE, File
from compliance.core.shipped import shipped
from compliance.inputs.headings import tidy
from compliance.inputs.questions import Answer, Option
from compliance.rulebook.loader import MAX_SIZE, packs

MAX_UPLOAD = 20 * MEGABYTE
IGNORE = "-"  # chosen for a column that is not to be used


class Upload(io.BytesIO):
    def __init__(self, name: str, content: bytes) -> None:
        super().__init__(content)
        self.name = re.split(r"[\\/]", name)[-1][-120:] or "upload"


def upload(sent: FileStorage | None) -> Upload | None:
    if sent is None or not sent.filename:
        return None
    if len(content := sent.read(MAX_UPLOAD + 1)) > MAX_UPLOAD:
        raise RequestEntityTooLarge
    return Upload(sent.filename, content)


def pack_named(name: str) -> str:
    if name not in packs():
        raise ComplianceError(
            f"rules: '{shorten(name)}' is no shipped pack, and no file was sent. {suggest(name, packs())}"
        )
    return name


def _as_rule_file(text: str) -> str:
    """Bare requirements, one to a line, as a rule file with the same line numbers."""
    if re.search(r"^\s*(\{|[\w\"']+\s*:(\s|$))", text, re.MULTILINE):
        return text
    lines = (line.partition("#")[0].strip() for line in text.splitlines())
    items = (
        json.dumps({"id": line[:200], "require": line}, ensure_ascii=False) + "," if line else "" for line in lines
    )
    return '{"title": "Requirements", "requirements": [' + "\n".join(items) + "]}"


def button_value(answer: Answer) -> str:
    """An answer's options, as its button sends them back."""
    return json.dumps([[option.name, option.value, option.heading or ""] for option in answer.options])


def _options_in(sent: str) -> list[Option]:
    """The reverse of `button_value`. Raises ValueError for anything that no button sends."""
    items = json.loads(sent)
    options = []
    for item in items if isinstance(items, list) else [None]:
        match item:
            case ["map" | "bands" | "decimal" as name, str(value), str(heading)]:
                options.append(Option(name, value, heading))
            case _:
                raise ValueError(sent)
    return options


class Form:
    def __init__(self, fields: Mapping[str, str], files: Mapping[str, FileStorage]) -> None:
        self.fields = {key: fields[key].replace("\r\n", "\n") for key in fields}
        self.errors: dict[str, str] = {}
        self.action = self["action"]
        if self.action == "example":
            folder = shipped("examples") / "tender"
            rules, bids = ((folder / name).read_text(encoding="utf-8") for name in ("rules.yaml", "bids.csv"))
            self.fields = {"rules_text": rules, "pasted": bids, "source": "paste"}
            return
        if self["answer"]:
            self._take_answer()
        if sent := upload(files.get("rules_file")):
            try:
                self.fields |= {"rules_text": File(sent.name, sent.getvalue()).text(MAX_SIZE), "pack": ""}
            except ComplianceError as error:
                self.errors["rules"] = str(error)
        if sent := upload(files.get("data_file")):
            content = base64.b64encode(sent.getvalue()).decode()
            self.fields |= {"file_name": sent.name, "file_content": content, "source": "file", "sheet": ""}

    def _take_answer(self) -> None:
        """Sets the controls as the pressed answer says, and checks again."""
        self.action = "check"
        try:
            options = _options_in(self["answer"])
        except (ValueError, RecursionError):
            self.errors["data"] = "The answer did not arrive whole. Choose it again."
            return
        for option in options:
            if option.name == "map":
                self.fields[self.control_for(option.heading or "")] = option.value or IGNORE
            else:
                self.fields[option.name] = option.value

    @staticmethod
    def control_for(heading: str) -> str:
        """The name of the field that says how a column is read. A browser would alter a line break in it."""
        return "map:" + tidy(heading)

    def __getitem__(self, key: str) -> str:
        return self.fields.get(key, "")

    def under(self, prefix: str) -> dict[str, str]:
        """The filled fields whose names start with `prefix`."""
        return {
            key.removeprefix(prefix): text.strip()
            for key, text in self.fields.items()
            if key.startswith(prefix) and text.strip()
        }

    @property
    def source(self) -> str:
        return self["source"] if self["source"] in ("paste", "form") else "file"

    def rules(self) -> str | Upload | None:
        if self["pack"]:
            return pack_named(self["pack"])
        return Upload("rules.yaml", _as_rule_file(self["rules_text"]).encode()) if self["rules_text"].strip() else None

    def data(self) -> Upload | None:
        if self.source == "paste":
            return Upload("pasted cells", self["pasted"].encode()) if self["pasted"].strip() else None
        if self.source == "form":
            entered = self.under("value:")
            return Upload("form", json.dumps(entered).encode()) if entered else None
        try:
            return Upload(self["file_name"], base64.b64decode(self["file_content"])) if self["file_name"] else None
        except (binascii.Error, ValueError):
            raise ComplianceError("the file did not arrive whole. Choose it again.") from None

    def settings(self) -> dict[str, object]:
        pairs = [line.partition("=") for line in self["set"].splitlines() if line.strip()]
        for text, _sign, _value in (pair for pair in pairs if not pair[1]):
            raise ComplianceError(f"'{shorten(text)}' must have the form name = value, such as situation = B.")
        return {name.strip(): value.strip() for name, _sign, value in pairs}
