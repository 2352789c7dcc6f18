"""The form that the first releases posted to `/`. Programs may still send it, so it is read as one for screening."""

import json

from werkzeug.datastructures import FileStorage, MultiDict

import compliance
from compliance.core.errors import ComplianceError
from compliance.core.shipped import shipped
from compliance.outputs import templates
from compliance.web import downloads, reading
from compliance.web.downloads import Download
from compliance.web.form import Form, read_form
from compliance.web.tasks.declare import as_download
from compliance.web.tasks.screen import Screen
from compliance.web.uploads import Kept

_DOWNLOADS = ("pdf", "xlsx", "declare")


def as_a_form(fields: MultiDict[str, str], files: MultiDict[str, FileStorage]) -> Form:
    form = read_form(fields, files)
    if form.action == "example":
        rules, bids = (
            (shipped("examples") / "tender" / name).read_text("utf-8") for name in ("rules.yaml", "bids.csv")
        )
        return Form({"rules_text": rules, "pasted": bids, "source": "paste"})
    name, content = form.fields.pop("file_name", ""), form.fields.pop("file_content", "")
    if name:
        form.files.append(Kept.from_text(f"data/{name.rpartition('/')[2]}/{content}"))
    form.fields.pop("focus", None)
    if form.action in _DOWNLOADS:
        form.action, form.argument = "download", form.action
    return form


class Check(Screen):
    """Screening, with the answers and the downloads of the released form."""

    def take_in(self) -> None:
        super().take_in()
        if answer := self.form.fields.pop("answer", ""):
            with self.step("data"):
                self._take_answer(answer)

    def _take_answer(self, answer: str) -> None:
        try:
            options = reading.options_in(json.loads(answer))
        except (ValueError, RecursionError):
            raise ComplianceError("The answer did not arrive whole. Choose it again.", code="invalid_option") from None
        fields = self.form.fields
        for option in options:
            if option.name == "map":
                fields[reading.control_for(option.heading or "")] = option.value or reading.IGNORE
            elif option.name == "set":
                fields["set"] = f"{self.form['set']}\n{option.argument}".strip()
            else:
                fields[option.name] = option.value

    def make(self, what: str) -> Download | None:
        if self.result is None or self.rules is None:
            return None
        lang = self.form["lang"] or "en"
        if what == "declare":
            return self._declarations(self.rules, lang)
        return Download(f"report.{what}", self.result.render(what, lang=lang)) if what in _DOWNLOADS else None

    def _declarations(self, rules: compliance.Rules, lang: str) -> Download:
        form = self.form
        if form["template"] not in templates.names():
            cause = "Pick one of the listed documents. The page takes no templates of your own."
            raise ComplianceError(cause, code="invalid_option")
        made = compliance.declare(
            *self.data(),
            template=form["template"],
            rules=rules,
            details=form.under(downloads.DETAIL),
            lang=lang,
            draft=bool(form["draft"]),
            ids=form["product"] or None,
            on=self.on,
            **self.reading(),
        )
        return as_download(made, form["template"], "pdf")
