"""What all the tasks do alike: take in files and answers, ask before entries are replaced, and hand out files."""

import hashlib
import json
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import PurePath
from typing import ClassVar

import compliance
from compliance.api import for_the_page, front_ends
from compliance.api.common import Reading, as_date
from compliance.api.product_outcome import ProductOutcome
from compliance.core.errors import ComplianceError
from compliance.core.files import MEGABYTE
from compliance.core.language import Phrase, _
from compliance.engine.job import at_most
from compliance.inputs.questions import Question
from compliance.inputs.raw import Options
from compliance.inputs.saved_mapping import mapping_text
from compliance.rulebook.loader import built_in_names
from compliance.rulebook.rules import Rulebook
from compliance.web import downloads, reading
from compliance.web.controls import Control, titles
from compliance.web.downloads import Download
from compliance.web.form import Form
from compliance.web.reading import Given, button_value
from compliance.web.uploads import MAX_UPLOAD, Kept, Upload
from compliance.web.words import Problem, problem
from compliance.wording.glosses import in_words

MOST_CHECKS = 2_000_000
MOST_PASTED = 2 * MEGABYTE
_MOST_FILES = 200
_DATA_SEEN = "data_seen"  # the checksums of the data that the other entries were made for
# These change how a result is shown or headed, and no result.
_NO_INPUTS = ("lang", "format", "sort", "descending", "page", "query", _DATA_SEEN, downloads.DETAIL)
# Controls that the page fills by itself, and that show no work of the user's.
_PRESET = (*_NO_INPUTS[:-1], "source", "level", "rows", "relation", "risk:relation", "in:")


class Task(ABC):
    """One request to one task. Its template is given the task itself, once it is `done`.

    Attributes:
        errors: By the part of the page that they stand in.
        asks: The action that waits for the user to confirm that the entries may go.
        download: The file to hand out in place of the page.
    """

    route: ClassVar[str]
    title: ClassVar[Phrase]
    short_title: ClassVar[Phrase]
    summary: ClassVar[Phrase]
    audience: ClassVar[Phrase]
    adds_files: ClassVar[bool] = False  # otherwise new data files replace the earlier ones
    most_checks: ClassVar[int] = MOST_CHECKS
    most_bytes = MAX_UPLOAD
    # The fields that speak of the products in the data, and must not reach other products.
    about_the_products: ClassVar[tuple[str, ...]] = ("set", "assume:", "bands", "decimal")

    def __init__(self, form: Form) -> None:
        self.form = form
        self.errors: dict[str, Problem] = {}
        self.asks = ""
        self.has_dropped_entries = False
        self.download: Download | None = None
        self.book: Rulebook = built_in_names()
        self.questions: Sequence[Question] = ()
        self.notes: Sequence[str] = ()
        self.columns: Sequence[reading.Column] = ()
        self._contexts = ExitStack()

    @abstractmethod
    def example(self) -> Form:
        """The entries that show the task at work."""

    @abstractmethod
    def work(self) -> None:
        """Works out all that the page shows, as far as the entries allow."""

    @abstractmethod
    def make(self, what: str) -> Download | None:
        """The file that a button asks for, once `work` is done. None if there is no such result."""

    def take_in(self) -> None:  # noqa: B027
        """Changes the entries as the task's own buttons and uploads say."""

    def take_a_namesake(self, earlier: Kept, later: Kept) -> None:  # noqa: B027
        """A new data file has the name of one that was given before."""

    def counts(self, name: str) -> bool:
        """Whether this field bears on the results."""
        return not name.startswith(_NO_INPUTS)

    @property
    def fingerprint(self) -> str:
        return self.form.fingerprint(self.counts)

    @property
    def has_entries(self) -> bool:
        fields = (name for name, text in self.form.fields.items() if text.strip() and not name.startswith(_PRESET))
        return bool(self.form.files) or any(not name.endswith(":relation") for name in fields)

    @contextmanager
    def done(self) -> Iterator[None]:
        """Does what the form asks for. Within the block, names are put into the words of the task's rules."""
        is_as_shown = self.form.shown in ("", self.fingerprint) and not any(self.form.arrivals.values())
        with at_most(self.most_checks), in_words(), self._contexts:
            self._replace_entries()
            self._take_in_the_usual()
            with self.step("data"):
                self._notice_other_data()
            self.take_in()
            with self.step("data"):
                self.work()
            if self.form.action == "save":
                with self.step(self.form.argument):
                    self.download = self._saved(self.form.argument)
            elif self.form.action == "download":
                self._hand_out(is_as_shown)
            yield

    @contextmanager
    def step(self, part: str) -> Iterator[None]:
        """An error ends the block, and stands in this part of the page."""
        try:
            yield
        except ComplianceError as error:
            self.errors[part] = problem(error)

    def speak_of(self, book: Rulebook) -> None:
        """From here on, names are put into the words of these rules."""
        self.book = book
        self._contexts.enter_context(in_words(book))

    def _replace_entries(self) -> None:
        action = self.form.action
        if action not in ("example", "clear"):
            return
        if self.has_entries and self.form.argument != "confirmed":
            self.asks = action
        else:
            self.form = self.example() if action == "example" else Form({})

    def _take_in_the_usual(self) -> None:
        form = self.form
        with self.step("data"):
            if form.action == "answer":
                reading.take_answer(form)
            elif form.action == "forget":
                form.fields.pop(form.argument, None)
            elif form.action == "remove":
                self._use_files([file for file in form.files if file.key != form.argument])
            self._take_data_files()
        for role in ("logo", "study"):
            if file := form.arrival(f"{role}_file"):
                form.files = [*(each for each in form.files if each.role != role), Kept.of(role, file)]
        if file := form.arrival("mapping_file"):
            with self.step("mapping"):
                reading.take_mapping(form, file)
        if file := form.arrival("details_file"):
            with self.step("details"):
                downloads.take_details(form, file)

    def _take_data_files(self) -> None:
        arrivals = self.form.arrivals.get("data_file")
        if not arrivals:
            return
        files = [file for file in self.form.files if self.adds_files or file.role != "data"]
        for arrival in arrivals:
            if not any((file.name, file.content) == (arrival.name, arrival.getvalue()) for file in files):
                files.append(Kept("data", _free_name(arrival.name, files), arrival.getvalue()))
                if namesake := next((file for file in self.form.files if file.name == arrival.name), None):
                    self.take_a_namesake(namesake, files[-1])
        data = [file for file in files if file.role == "data"]
        if sum(len(file.content) for file in data) > MAX_UPLOAD or len(data) > _MOST_FILES:
            limits = {"count": _MOST_FILES, "size": MAX_UPLOAD // MEGABYTE}
            why = _("The page takes {count} files and {size} MB in all. The new files were not added.", **limits)
            self.errors["files"] = Problem(why)
            return
        self._use_files(files)
        self.form.fields["source"] = "file"

    def _use_files(self, files: list[Kept]) -> None:
        unchanged = {file.name for file in files if file in self.form.files}
        has_other_data = [file.key for file in files if file.role == "data"] != [
            file.key for file in self.form.in_role("data")
        ]
        self.form.files = files
        if has_other_data:
            reading.keep_answers_about(self.form, unchanged)
            self.form.forget("sheet", "encoding")

    def _notice_other_data(self) -> None:
        """What was entered for some data goes when they do, whether they are a file, pasted or typed."""
        form = self.form
        contents = [file.getvalue() for file in self.data()]
        if not contents:
            return
        whole, *parts = _checksums(self.source, contents)
        earlier_whole, *earlier_parts = form[_DATA_SEEN].split() or [whole]
        form.fields[_DATA_SEEN] = " ".join([whole, *parts])
        if whole == earlier_whole:
            return
        # A test result or an exclusion holds for one product or laboratory, which any change may displace.
        gone = ["test:", "exclude:"]
        if self.source == "paste":
            gone.append("answered:")
        if set(parts).isdisjoint(earlier_parts) or (self.source == "file" and not self.adds_files):
            gone += self.about_the_products
        self.has_dropped_entries = any(form.under(prefix) for prefix in gone)
        form.forget(*gone, "page", "open", "product", "verify")

    def _saved(self, what: str) -> Download | None:
        if what == "mapping":
            return Download("mapping.yaml", mapping_text(reading.as_options(self.form)).encode())
        return downloads.saved_details(self.form) if what == "details" else self.make(what)

    def _hand_out(self, is_as_shown: bool) -> None:
        """A file is handed out only for the very entries whose results were on the screen."""
        if not is_as_shown:
            why = _("The entries have changed, so no file was made. Look at the new results, and download again.")
            self.errors["download"] = Problem(why)
            return
        with self.step("download"):
            self.download = self.make(self.form.argument)

    @property
    def source(self) -> str:
        """How the data are given: as a "file", by "paste", or in a "form"."""
        return self.form["source"] if self.form["source"] in ("paste", "form") else "file"

    @property
    def name_of_pasted(self) -> str:
        return _("pasted cells")

    def typed(self) -> dict[str, object]:
        """The product that is typed into the form."""
        return dict(self.form.under("value:"))

    def data(self) -> list[Upload]:
        """The data as newly opened files; none if none are given."""
        if self.source == "form":
            return [Upload(_("the form"), json.dumps(entered).encode())] if (entered := self.typed()) else []
        if self.source == "file":
            return [file.open() for file in self.form.in_role("data")]
        pasted = self.form["pasted"].encode()
        if len(pasted) > MOST_PASTED:
            cause = f"more than {MOST_PASTED // MEGABYTE} MB are pasted. Save them as a file, and drop that."
            raise ComplianceError(cause, code="too_large")
        return [Upload(self.name_of_pasted, pasted)] if pasted.strip() else []

    def reading(self) -> Reading:
        return reading.reading(self.form, {file.name for file in self.data()})

    @property
    def on(self) -> str:
        return as_date(self.form["on"] or None).isoformat()

    def show_reading(self, outcome: "ProductOutcome | compliance.Award") -> None:
        """Puts the questions, the notes and the columns of a result on the page."""
        self.questions = front_ends.questions(outcome)
        self.notes = [*outcome.assumptions, *front_ends.remarks(outcome)]
        if self.source != "form":
            self.columns = reading.columns(self.book, for_the_page.columns_read(outcome, reading.MOST_COLUMNS))

    @contextmanager
    def offering_columns(self) -> Iterator[None]:
        """Where the data are refused, their columns are still listed, so that their meanings can be corrected."""
        try:
            yield
        except ComplianceError:
            samples: dict[str, list[object]] = {}
            options = Options(sheet=self.form["sheet"].strip() or None)
            with self.step("data"):
                for file in self.data() if self.source != "form" else ():
                    samples |= for_the_page.sample_cells(self.book, file, options, reading.MOST_COLUMNS)
            self.columns = reading.columns(self.book, for_the_page.ColumnsRead(samples, {}, []))
            raise

    # What the templates' shared parts ask for.

    button_value = staticmethod(button_value)

    @property
    def answers(self) -> dict[str, Given]:
        with self.step("data"):
            return reading.answers(self.form)
        self.form.forget("answered:")
        return {}

    @property
    def column_choices(self) -> dict[str, str]:
        return dict(reading.column_choices(self.book, self.form))

    @property
    def spectra(self) -> dict[str, str]:
        return titles(self.book, (name for name, each in self.book.quantities.items() if each.field.bands))

    @property
    def letterhead(self) -> list[Control]:
        return list(map(downloads.text_control, downloads.OF_A_REPORT))


def _checksums(source: str, contents: Sequence[bytes]) -> list[str]:
    """That of all the data, and then some of their parts. Data that keep none of those parts are other data."""
    parts = contents
    if source == "paste":
        lines = contents[0].strip().splitlines()
        parts = [*lines[1:2], lines[-1]]
    elif source == "form":
        parts = [b"the one typed product"]
    return [hashlib.sha256(each).hexdigest()[:12] for each in (b"\0".join([source.encode(), *contents]), *parts)]


def _free_name(name: str, files: Sequence[Kept]) -> str:
    """Two bidders may well give their files one name."""
    taken = {file.name for file in files}
    path = PurePath(name)
    candidates = (name, *(f"{path.stem} ({number}){path.suffix}" for number in range(2, len(taken) + 3)))
    return next(candidate for candidate in candidates if candidate not in taken)
