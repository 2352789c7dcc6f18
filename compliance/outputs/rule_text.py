"""A rulebook as `rules show` prints it: in words and symbols, each part with its source, to be held against the law."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby, zip_longest

from compliance.core.language import _
from compliance.outputs import clause as tender
from compliance.outputs import form_columns
from compliance.outputs.bid_columns import columns_of, common_columns
from compliance.outputs.demands import Demands
from compliance.outputs.rule_sheet import decision_of
from compliance.outputs.terminal import Screen, printable
from compliance.rulebook import models
from compliance.rulebook.input_model import with_spaces
from compliance.rulebook.nodes import TRUE
from compliance.rulebook.rules import Clause, Declaration, Requirement, Rulebook, Value
from compliance.wording.expressions import InWords, wrapped
from compliance.wording.names import label
from compliance.wording.procedures import procedure_in_words

_WIDEST = 110  # also where there is no screen to go by
_WIDEST_CELL = 24  # of a table, other than the condition
_GAP = "  "

Lines = list[str]


def show(screen: Screen, rules: Rulebook) -> Lines:
    """The lines for a screen, in the current language."""
    page = _Page(rules, min(_WIDEST, (screen.width or _WIDEST + 1) - 1))
    sections = {
        _("Scope"): page.scope(),
        _("Requirements"): _apart(map(page.requirement, rules.requirements)),
        _("Tables"): _apart(map(page.table, page.tables)),
        _("Definitions"): _apart(map(page.value, page.values_outside_tables)),
        _("Groups"): page.groups(),
        _("Facts that contradict each other, and leave a check undecided"): page.clauses(lambda each: each.conflicts),
        _("Warnings"): page.clauses(lambda each: each.warnings),
        _("Declaration"): page.declaration(rules.declaration) if rules.declaration else [],
        _("Columns"): page.bid_columns() if rules.is_tender else page.columns(),
        _("Clause for the tender documents"): page.tender_clause() if rules.is_tender else [],
    }
    lines = page.heading()
    for title, section in sections.items():
        if section:
            lines += ["", title, *_indented(section)]
    return [printable(line).rstrip() for line in lines]


class _Page:
    """Lays out the parts of one rulebook. Each part is to be indented once more, under the title of its section."""

    def __init__(self, rules: Rulebook, width: int) -> None:
        self._rules = rules
        self._width = width - len(_GAP)
        self._words = InWords(rules)
        self._say = rules.translated
        self._demands = Demands(rules)

        # Of another file's values only those are shown that these rules draw on.
        needed = rules.values_in(rules.nodes) | set(rules.written.value_names)
        self._names = rules.names_in(rules.nodes)
        self.tables = [table for table in _all_tables(rules) if needed & table.columns.keys()]
        in_tables = {name for table in self.tables for name in table.columns}
        self.values_outside_tables = [value for name, value in rules.values.items() if name in needed - in_tables]

    def heading(self) -> Lines:
        written = self._rules.written
        texts = [f"{self._rules.id}: {self._rules.title}", self._say(written.source)]
        if written.version:
            texts.append(_("follows: {version}", version=self._say(written.version)))
        if written.covers:
            texts.append(_("for: {products}", products=", ".join(map(self._say, written.covers))))
        texts.append(self._say(written.notes))
        return [line for text in texts for line in wrapped(text, self._width, _GAP)]

    def scope(self) -> Lines:
        scope = self._rules.written.scope
        lines = self._text(_listed(_period(scope), self._say(scope.source)))
        for clause in self._rules.scope:
            lines += self._clause(_("not where"), clause, indent=0)
        return lines + self._unverified(scope.unverified)

    def requirement(self, requirement: Requirement) -> Lines:
        """What it demands, where it applies, how it is decided and what it rests on."""
        written = requirement.written
        title = f"{requirement.id}: {self._say(written.title)}" if written.title else requirement.id
        own_period = "" if _period(written) == _period(self._rules.written.scope) else _period(written)
        details = self._demand(requirement)
        details += self._for_bidders(requirement)
        if requirement.when:
            details += self._condition(_("applies where"), requirement.when.text)
        for clause in requirement.exempt:
            if clause not in self._rules.scope:
                details += self._clause(_("not where"), clause)
        for clause in requirement.no_pass:
            details += self._clause(_("can only fail where"), clause)
        details += self._text(decision_of(requirement, requirement.decision, self._rules), indent=1)
        for what in requirement.unverified:
            if what != self._rules.written.scope.unverified:
                details += self._unverified(what)
        return self._text(_with_source(title, self._say(written.source), own_period)) + _indented(details)

    def _for_bidders(self, requirement: Requirement) -> Lines:
        """Its lots, and what a bid must show. Neither belongs to a law."""
        lots = _("applies only to: {lots}", lots=", ".join(requirement.lots)) if requirement.lots else ""
        is_a_law = self._rules.has_a_pack and not self._rules.is_tender
        return self._text(lots, indent=1) + ([] if is_a_law else self._must_show(self._demands.must_show(requirement)))

    def _must_show(self, values: Sequence[str]) -> Lines:
        if len(values) == 1:
            return self._text(f"{_('a bid must show:')} {values[0]}", indent=1)
        below = [line for text in values for line in self._text(text, indent=2)]
        return [_("a bid must show:"), *_indented(below)] if values else []

    def tender_clause(self) -> Lines:
        """The limits by lot, and the sections that follow them."""
        limits, sections = tender.clause(self._demands)
        lines = [f"1. {_('Limits')}"]
        for lot, demands in limits.items():
            for demand in demands:
                lines += _indented(
                    self._text(" – ".join(filter(None, (lot, tender.demand_as_a_line(demand)))), indent=1)
                )
        for position, (heading, paragraphs) in enumerate(sections, 2):
            lines.append(f"{position}. {heading}")
            lines += _indented(line for text in paragraphs for line in self._text(text, indent=1))
        return lines

    def clauses(self, of: Callable[[Requirement], Sequence[Clause]]) -> Lines:
        """The conflicts or the warnings of all requirements, each once."""
        blocks = [
            self._clause(_("where"), each, indent=0)
            for requirement in self._rules.requirements
            for each in of(requirement)
        ]
        return [line for block in dict.fromkeys(map(tuple, blocks)) for line in block]

    def _demand(self, requirement: Requirement) -> Lines:
        verify = requirement.written.verify
        terms = {key: node.text for key, node in requirement.terms.items()}
        if verify is None:
            return self._condition(_("requires:"), terms["require"])
        lines = self._condition(_("on paper:"), terms["paperwork"]) if "paperwork" in terms else []
        lines += self._text(
            procedure_in_words(verify, {key: self._words.line(text) for key, text in terms.items()}), indent=1
        )
        if verify.whole_decibels:
            lines += self._text(_("the declared level and each result are rounded to a whole decibel"), indent=1)
        if "retest_when" in terms:
            lines += self._condition(_("further units only where"), terms["retest_when"])
        return lines

    def table(self, table: models.Table) -> Lines:
        """A table as the law has it. Rows whose conditions begin alike stand under that beginning."""
        titles = [self._column_heading(name, column) for name, column in table.columns.items()]
        cells = [[self._cell(row, name) for name in table.columns] for row in table.rows]
        grid = _Grid(titles, cells, self._width - len(_GAP))
        lines = grid.row([], titles)
        rows = zip(table.rows, cells, strict=True)
        for beginning, run in groupby(rows, key=lambda each: self._split(each[0])[0]):
            alike = list(run)
            has_a_heading = bool(beginning) and len(alike) > 1
            if has_a_heading:
                lines += self._words.lines(beginning, self._width - len(_GAP))
            for row, texts in alike:
                lines += grid.row(self._row_condition(row, has_a_heading, grid), texts)
                lines += _indented(_indented(self._about_a_case(row)))
        title = _with_source(self._say(table.title) or _("Table"), self._say(table.source))
        return self._text(title) + _indented(lines + self._about_columns(table))

    def _cell(self, row: models.TableRow, column: str) -> str:
        return self._words.line(row.cells[column]) if column in row.cells else ""

    def _split(self, row: models.TableRow) -> tuple[str, str]:
        return self._words.first_part_and_rest(row.when) if row.when else ("", "")

    def _row_condition(self, row: models.TableRow, is_under_a_heading: bool, grid: "_Grid") -> Lines:
        if not is_under_a_heading:
            return self._words.lines(row.when, grid.first_width) if row.when else [_("otherwise")]
        rest = self._split(row)[1]
        return _indented(self._words.lines(rest, grid.first_width - len(_GAP)) if rest else [_("otherwise")])

    def _column_heading(self, name: str, column: models.Column) -> str:
        text = column.symbol or self._say(column.title) or name
        return _listed(text, column.unit)

    def _about_columns(self, table: models.Table) -> Lines:
        lines = self._unverified(table.unverified)
        for name, column in table.columns.items():
            title = self._say(column.title) if column.symbol else ""
            if about := _listed(title, self._say(column.source)):
                lines += self._text(f"{label(self._rules, name)}: {about}", indent=1)
            lines += self._unverified(column.unverified)
        return lines

    def value(self, value: Value) -> Lines:
        """A named value, with a row for each of its cases."""
        written = value.written
        title = _listed(written.symbol, self._say(written.title), written.unit)
        heading = self._text(_with_source(f"{value.name}: {title}" if title else value.name, self._say(written.source)))
        lines = []
        for case in value.cases:
            if case.when != TRUE:
                lines += self._condition(_("where"), case.when.text)
            elif len(value.cases) > 1:
                lines.append(_period(case.written) or _("otherwise"))
            result = self._condition("=", case.value.text, indent=3)
            about = self._about_a_case(case.written, with_period=case.when != TRUE or len(value.cases) == 1)
            lines += _indented(result + about) if lines else result + about
        return heading + _indented(lines + self._unverified(written.unverified))

    def _about_a_case(self, case: models.Case | models.TableRow, with_period: bool = True) -> Lines:
        lines = self._text(_listed(_period(case) if with_period else "", self._say(case.source)), indent=3)
        if case.assumption:
            lines += self._text(_("assumed: {what}", what=self._say(case.assumption)), indent=3)
        return lines + self._unverified(case.unverified)

    def groups(self) -> Lines:
        lines = []
        for name in self._names:
            groups = self._rules.fields[name].groups if name in self._rules.inputs else {}
            for group, members in groups.items():
                titles = ", ".join(self._rules.choice_title(name, member) for member in members)
                lines += self._text(f"{self._say(with_spaces(group))}: {titles}")
        return lines

    def declaration(self, declaration: Declaration) -> Lines:
        lines = self._text(_with_source(self._say(declaration.written.title), self._say(declaration.written.source)))
        for clause in declaration.refusals:
            lines += self._clause(_("none can be made where"), clause, indent=0)
        for need in declaration.needs:
            written = need.written
            fields = _listed(*written.fields, f" {_('or')} ".join(written.one_of))
            text = f"{self._say(written.title)}: {fields}" if written.title else fields
            lines += self._text("- " + _with_source(text, self._say(written.source)))
            if need.when != TRUE:
                lines += _indented(self._condition(_("where"), need.when.text))
        return lines

    def columns(self) -> Lines:
        """Each column that the rules need, with its symbol, what it means and what it accepts."""
        needed = form_columns.columns(self._rules)
        widest = max(len(column["name"]) for column in needed)
        lines = []
        for column in needed:
            texts = self._about_a_column(column)
            described = [line for text in texts for line in wrapped(text, self._width - widest - len(_GAP))]
            for name, line in zip_longest([column["name"]], described, fillvalue=""):
                lines.append(name.ljust(widest) + _GAP + line)
        return lines

    def bid_columns(self) -> Lines:
        """The columns of a tender's bid form, with what each means."""
        columns = [*common_columns(self._demands), *columns_of(self._demands, self._rules.requirements)]
        texts = (f"{each.heading}: {each.meaning} {' | '.join(each.choices)}" for each in columns)
        return [line for text in texts for line in self._text(text)]

    def _about_a_column(self, column: form_columns.Column) -> list[str]:
        name = column["name"]
        symbol = self._rules.inputs[name][0].symbol if name in self._rules.inputs else None
        titles = [self._rules.choice_title(name, choice) for choice in column["choices"]]
        accepts = " | ".join(titles) if column["kind"] == "choice" else _what_it_accepts(column)
        return [_listed(symbol, column["title"]), column["meaning"], accepts]

    def _clause(self, lead: str, clause: Clause, indent: int = 1) -> Lines:
        written = clause.written
        reason = _with_source(self._say(written.because), self._say(written.source), _period(written))
        below = self._text(f"→ {reason}", indent + 1) + self._unverified(written.unverified)
        return self._condition(lead, clause.when.text, indent) + _indented(below)

    def _condition(self, lead: str, expression: str, indent: int = 1) -> Lines:
        """An expression after a few words. `indent` is how many more times the lines will be indented."""
        lines = self._words.lines(expression, self._width - indent * len(_GAP) - len(lead) - 1)
        return [f"{lead} {lines[0]}", *_indented(lines[1:])]

    def _text(self, text: str, indent: int = 0) -> Lines:
        return wrapped(text, self._width - indent * len(_GAP), _GAP)

    def _unverified(self, what: str | None) -> Lines:
        return self._text(_("unverified: {what}", what=self._say(what)), indent=3) if what else []


class _Grid:
    """Columns of wrapped cells. The first, which holds the conditions, takes the room that the others leave."""

    def __init__(self, headings: Sequence[str], rows: Sequence[Sequence[str]], width: int) -> None:
        columns = zip(headings, *rows, strict=True)
        self._widths = [max(len(line) for text in column for line in self._cell(text)) for column in columns]
        self.first_width = max(_WIDEST_CELL, min(width // 2, width - sum(each + len(_GAP) for each in self._widths)))

    @staticmethod
    def _cell(text: str) -> Lines:
        return wrapped(text, _WIDEST_CELL) or [""]

    def row(self, first: Lines, cells: Sequence[str]) -> Lines:
        widths = [self.first_width, *self._widths]
        lines = zip_longest(first, *map(self._cell, cells), fillvalue="")
        return [_GAP.join(text.ljust(width) for text, width in zip(line, widths, strict=True)) for line in lines]


def _all_tables(rules: Rulebook) -> Iterator[models.Table]:
    """The tables of the file and of those that it draws on, each file once."""
    books = {rules: None}
    pending = [rules]
    while pending:
        book = pending.pop(0)
        yield from book.written.tables.values()
        pending += [other for other in book.included if other not in books]
        books |= dict.fromkeys(book.included)


def _what_it_accepts(column: form_columns.Column) -> str:
    in_words = {"flag": _("yes or no"), "text": _("any text"), "date": _("a date")}
    return in_words.get(column["kind"], column["accepts"])


def _period(written: models.Dated) -> str:
    """The dates between which something is in force; empty if it always is."""
    start = _("from {date}", date=written.valid_from) if written.valid_from else ""
    end = _("until {date}", date=written.valid_until) if written.valid_until else ""
    return f"{start} {end}".strip()


def _with_source(text: str, *about: str) -> str:
    listed = _listed(*about)
    return f"{text} [{listed}]".strip() if listed else text


def _listed(*parts: str | None) -> str:
    return ", ".join(filter(None, parts))


def _indented(lines: Iterable[str]) -> Lines:
    return [_GAP + line for line in lines]


def _apart(blocks: Iterable[Lines]) -> Lines:
    """The blocks with an empty line between them."""
    lines = [line for block in blocks for line in ("", *block)]
    return lines[1:]
