"""Confirmed figures, one to a row, as a table of products that cites where each figure stands."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import PurePath
from typing import NamedTuple

from compliance.core.errors import ComplianceError, shorten, suggest
from compliance.core.language import Sentence, as_code, joined
from compliance.inputs.confirmed import SIGNS, ConfirmedFigure, confirmed_in, unconfirmed
from compliance.inputs.grid import Grid
from compliance.inputs.headings import Vocabulary
from compliance.inputs.raw import BY_ROW, MODE, SOURCE, RawTable, frame_of
from compliance.inputs.words import says, without
from compliance.quantities import bids
from compliance.quantities.fields import fold

_OF_A_DECLARATION = ("operating_conditions", "test_code", "basic_standards")
_SIZES = ("rated_output", "rated_capacity", "cutting_width", "power")  # which only some rules have


class _Entry(NamedTuple):
    """A confirmed figure as a cell."""

    heading: str
    cell: str
    mode: str
    figure: ConfirmedFigure


def products_in(file: str, grids: Sequence[Grid], vocabulary: Vocabulary) -> RawTable:
    """A row for each product, or for each of its operating modes."""
    read = [confirmed_in(file, grid.rows) for grid in grids]
    figures = [figure for confirmed, _others in read for figure in confirmed]
    if not figures:
        raise unconfirmed(file)
    is_a_tender = vocabulary.is_of_a_bid(bids.PRICE)
    rows: list[dict[str, str]] = []
    places: list[str] = []
    in_several_modes = []
    conflicts: list[str] = []
    for (name, bidder), own in _by_product(file, figures, is_a_tender).items():
        modes = _by_mode([_entry(file, figure, vocabulary) for figure in _without_distant(own)])
        if len(modes) > 1:
            in_several_modes.append(name)
        for mode, entries in modes.items():
            conflicts += _about_conflicts(name, entries)
            whose = {bids.BIDDER: bidder} if is_a_tender else {}
            rows.append({"id": name, MODE: mode, **whose, **_cells(entries, own), SOURCE: _cited(entries)})
            places.append(", ".join(map(str, sorted({entry.figure.row for entry in entries}))))
    headings = list(dict.fromkeys(heading for row in rows for heading in row))
    frame = frame_of([[row.get(heading) for heading in headings] for row in rows], len(headings), places)
    table = RawTable.whole(file, headings, frame, counted_by=BY_ROW, separator=grids[0].separator, spellings_vary=True)
    table.citations = [row[SOURCE] for row in rows]
    table.in_several_modes = in_several_modes
    table.notices += conflicts
    if count := sum(others for _confirmed, others in read):
        table.notices.append(
            Sentence("{count:,} extracted {count:row is|rows are} not confirmed, and not used", count=count)
        )
    return table


def refuse_modes_as_bids(tables: Iterable[RawTable]) -> None:
    """Each mode would be a bid of its own, and a loud product would win by its night mode."""
    for table in tables:
        for name in table.in_several_modes:
            cause = f"'{shorten(name)}' is confirmed in several modes, but a bid has one. Confirm only that mode."
            raise ComplianceError(cause, table.file, code="invalid_data")


def _by_product(
    file: str, figures: Sequence[ConfirmedFigure], is_a_tender: bool
) -> dict[tuple[str, str], list[ConfirmedFigure]]:
    """By name and bidder. A product without a name is called after its document, and so is a bidder."""
    typed: dict[tuple[str, str | None], set[str]] = defaultdict(set)  # for a document's product, and for all of it
    for each in filter(_own_bidder, figures):
        typed[each.file, each.product].add(_own_bidder(each))
        typed[each.file, None].add(_own_bidder(each))
    by_product = defaultdict(list)
    for each in figures:
        bidders = {_own_bidder(each)} - {""} or typed[each.file, each.product] or typed[each.file, None]
        if is_a_tender and len(bidders) > 1:
            cause = f"row {each.row} has no bidder, and its document has several. Fill it in."
            raise ComplianceError(cause, file, code="invalid_data")
        bidder = next(iter(bidders), PurePath(each.document).stem) if is_a_tender else ""
        by_product[each.product or _unnamed(each, figures), bidder].append(each)
    return by_product


def _own_bidder(figure: ConfirmedFigure) -> str:
    return next((cell for heading, cell in figure.further.items() if fold(heading) == bids.BIDDER), "")


def _unnamed(figure: ConfirmedFigure, figures: Sequence[ConfirmedFigure]) -> str:
    """Documents in different folders may share a name."""
    is_shared = any(each.document == figure.document and each.file != figure.file for each in figures)
    return (figure.file if is_shared else figure.document) or "?"


def _without_distant(figures: Sequence[ConfirmedFigure]) -> list[ConfirmedFigure]:
    """A level at a distance does not stand in the way of one at the work station."""
    at_the_station = {(each.quantity, each.qualifier) for each in figures if not each.distance}
    return [each for each in figures if not each.distance or (each.quantity, each.qualifier) not in at_the_station]


def _entry(file: str, figure: ConfirmedFigure, vocabulary: Vocabulary) -> _Entry:
    heading, mode = figure.quantity, figure.qualifier
    if not vocabulary.recognises(heading) and heading not in (*_OF_A_DECLARATION, *_SIZES):
        cause = f"row {figure.row}: '{shorten(heading)}' is no quantity. {suggest(heading, vocabulary.fields)}"
        raise ComplianceError(cause, file, code="invalid_data")
    sides = [side for side in ("indoor", "outdoor") if says(side, mode)]
    if len(sides) == 1 and f"{heading}_{sides[0]}" in vocabulary.fields:
        heading, mode = f"{heading}_{sides[0]}", without(sides[0], mode).strip(" ,")
    # Rules may have an input for a bound as such, as in "does not exceed 70 dB".
    as_a_statement = f"{heading} {figure.bound} {figure.value}"
    if (
        figure.bound
        and not figure.distance
        and (name := vocabulary.name_of(as_a_statement))
        and vocabulary.fields[name].kind == "flag"
    ):
        return _Entry(name, "yes", mode, figure)
    return _Entry(heading, _cell(figure), mode, figure)


def _cell(figure: ConfirmedFigure) -> str:
    """Written so that a bound, a range or a level at a distance cannot be read as a plain value."""
    text = SIGNS.get(figure.bound, "") + figure.value
    if figure.bound == "range" or figure.upper:
        text = f"≥ {text}" + (f" … {figure.upper}" if figure.upper else "")
    text = f"{text} {figure.unit}".strip()
    return f"{text} @ {figure.distance} m" if figure.distance else text


def _by_mode(entries: Sequence[_Entry]) -> dict[str, list[_Entry]]:
    """A product has modes only if it gives some figure in several. A figure without one holds where none is given."""
    modes_of = defaultdict(set)
    for entry in entries:
        modes_of[entry.heading].add(entry.mode.casefold())
    named = list({entry.mode.casefold(): entry.mode for entry in entries if entry.mode}.values())
    if all(len(modes) == 1 for modes in modes_of.values()):
        return {"; ".join(named): list(entries)}
    has_a_plain_mode = any("" in modes and len(modes) > 1 for modes in modes_of.values())
    shared = [entry for entry in entries if not entry.mode]
    by_mode = {"": shared} if has_a_plain_mode else {}
    for mode in named:
        own = [entry for entry in entries if entry.mode.casefold() == mode.casefold()]
        by_mode[mode] = own + [entry for entry in shared if all(entry.heading != each.heading for each in own)]
    return by_mode


def _cells(entries: Sequence[_Entry], figures: Sequence[ConfirmedFigure]) -> dict[str, str]:
    """Two different values under one heading make a cell that is no number, so that neither can pass."""
    cells: dict[str, dict[str, None]] = defaultdict(dict)
    for entry in entries:
        cells[entry.heading][entry.cell] = None
    for figure in figures:
        for heading, cell in figure.further.items():
            if fold(heading) not in ("id", MODE, SOURCE, bids.BIDDER):
                cells[heading][cell] = None
    return {heading: " / ".join(own) for heading, own in cells.items()}


def _about_conflicts(name: str, entries: Sequence[_Entry]) -> list[Sentence]:
    for entry in entries:
        if any(each.heading == entry.heading and each.cell != entry.cell for each in entries):
            text = Sentence(
                "'{product}' is confirmed with several values of `{name}`: keep one, or give each a mode",
                product=shorten(name),
                name=entry.heading,
            )
            return [text]
    return []


def _cited(entries: Sequence[_Entry]) -> Sentence:
    """Where each figure stands, as in "L_WA, K_WA: saw.pdf, page 12"."""
    by_place: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for entry in entries:
        by_place[entry.figure.document or "?", entry.figure.pages or "?"][entry.figure.quantity] = None
    return joined(
        (
            Sentence(
                "{names}: {file}, {count:page|pages} {pages}",
                names=joined(map(as_code, names)),
                file=file,
                pages=pages,
                count=pages.count(",") + 1,
            )
            for (file, pages), names in by_place.items()
        ),
        "; ",
    )
