"""Insulation tests as people lay them out. Each layout holds the same readings, and must give the same bands."""

import io

import openpyxl
import pytest

import compliance
from tests.helpers import EXAMPLES, named

BANDS = (400, 500, 630)
SOURCE, RECEIVING = (94, 95, 96, 95.5, 94.5), (44, 45, 46.5, 45.5, 43)
D_NT = 52.723  # for a background of 36 dB and 0.8 s
DETAILS = [["Kind", "field"], ["Volume", 52, "m³"]]


def book(**sheets):
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for title, rows in sheets.items():
        sheet = workbook.create_sheet(title.replace("_", " "))
        for row in rows:
            sheet.append(row)
    content = io.BytesIO()
    workbook.save(content)
    return named("test.xlsx", content.getvalue())


def text(rows, separator=","):
    lines = "\n".join(separator.join("" if cell is None else str(cell) for cell in row) for row in rows)
    return named("test.csv", lines.replace(".", ",") if separator == ";" else lines)


def down(values, heading="Pos {}", frequency="Frequency [Hz]"):
    return [[frequency, *(heading.format(at) for at in range(1, len(values) + 1))], *([b, *values] for b in BANDS)]


def across(values, label="{}"):
    return [["Position", *BANDS], *([label.format(at), *[value] * 3] for at, value in enumerate(values, 1))]


def side_by_side(receiving=RECEIVING):
    headings = [f"{room} pos {at}" for room in ("L1", "L2") for at in range(1, 6)]
    return [["Hz", *headings, "LB", "T [s]"], *([band, *SOURCE, *receiving, 36, 0.8] for band in BANDS)]


def long_rows():
    rows = [["id", "kind", "volume", "band", "position", "L_1", "L_2", "L_B", "T"]]
    for band in BANDS:
        rows += [
            ["wall", "field", 52, band, at, *pair, 36, 0.8]
            for at, pair in enumerate(zip(SOURCE, RECEIVING, strict=True), 1)
        ]
    return rows


def by_room_column():
    rooms = {"source": SOURCE, "receiving": RECEIVING, "background": [36], "T": [0.8]}
    rows = [
        [room, at, band, value, "field"]
        for room, values in rooms.items()
        for at, value in enumerate(values, 1)
        for band in BANDS
    ]
    return [["room", "position", "frequency", "level", "kind"], *rows]


def sheets(layout=down, **changes):
    rooms = {"Source_room": layout(SOURCE), "Receiving_room": layout(RECEIVING), "Background": layout([36])}
    return book(**{"Details": DETAILS, **rooms, "RT": layout([0.7, 0.9])} | changes)


def with_column(rows, heading, value):
    return [[*rows[0], heading], *([*row, value] for row in rows[1:])]


LAYOUTS = {
    "a sheet for each room": sheets,
    "with the bands across": lambda: sheets(across),
    "with means beside the positions": lambda: sheets(Receiving_room=with_column(down(RECEIVING), "Average", 45)),
    "in German": lambda: book(
        Senderaum=down(SOURCE, "MP{}", "Frequenz"),
        Empfangsraum=[["Norm:", "DIN EN ISO 16283-1"], ["Volumen [m³]", 52], [], *down(RECEIVING, "MP{}", "Frequenz")],
        Grundgeräusch=down([36]),
        Nachhallzeit=down([0.8], "T20 [s]"),
    ),
    "tables under titles": lambda: book(
        Test=[
            *DETAILS,
            [],
            ["Source room"],
            *down(SOURCE),
            [],
            ["Receiving room"],
            *down(RECEIVING),
            ["Background"],
            *down([36]),
            ["Reverberation time"],
            *down([0.8]),
        ]
    ),
    "side by side": lambda: book(Wall=[*DETAILS, [], *side_by_side()]),
    "under group headings": lambda: book(
        Wall=[
            *DETAILS,
            [None, "L1", *[None] * 4, "L2", *[None] * 4, "Background", "T"],
            ["Hz", *range(1, 6), *range(1, 6), 1, 1],
            *side_by_side()[1:],
        ]
    ),
    "labelled rows": lambda: text(
        [*DETAILS, *across(SOURCE, "L1 {}"), *across(RECEIVING, "L2 {}")[1:], ["LB", 36, 36, 36], ["T", 0.8, 0.8, 0.8]]
    ),
    "a reading in each row": lambda: text(long_rows()),
    "with decimal commas": lambda: text(long_rows(), ";"),
    "a column for the room": lambda: text(by_room_column()),
}


def bands(data):
    return compliance.rate(data, quantities="D_nT").frame


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_same_bands(layout):
    assert bands(LAYOUTS[layout]())["value"].to_list() == pytest.approx([D_NT] * 3, abs=1e-3)


def test_a_sheet_for_each_test_gives_a_product_each():
    louder = [level + 10 for level in RECEIVING]
    found = bands(book(Site=DETAILS, Kitchen=side_by_side(), Bedroom=side_by_side(louder))).unique(
        "id", maintain_order=True
    )
    assert found["id"].to_list() == ["Kitchen", "Bedroom"]
    assert found["value"].to_list() == pytest.approx([D_NT, 42.134], abs=1e-3)


def test_loudspeaker_positions_are_worked_out_one_by_one():
    def room(*levels):
        return [["Hz", "S1 M1", "S2 M1"], *([band, *levels] for band in BANDS)]

    found = bands(sheets(Source_room=room(90, 94), Receiving_room=room(40, 40), Background=down([20]), RT=down([0.5])))
    assert found["value"][0] == pytest.approx(51.555, abs=1e-3)


@pytest.mark.parametrize("cell", [None, "n/a", "<30", "45?"])
@pytest.mark.parametrize("position", [2, 5])
def test_a_lost_reading_gives_no_band(cell, position):
    rows = down(RECEIVING)
    rows[2][position] = cell
    assert compliance.check("D_nT >= 10 dB at 500 Hz", sheets(Receiving_room=rows)).verdict == "indeterminate"


@pytest.mark.parametrize(
    ("change", "why"),
    [
        ({"Receiving_room": with_column(down(RECEIVING), "by the window", 61)}, "by the window"),
        ({"Receiving_room_2": down([60] * 5)}, "an earlier sheet"),
        ({"Site": [["Volume", 30]]}, "Keep one"),
        ({"Receiving_room": [*down(RECEIVING)[:2], [510, *RECEIVING], down(RECEIVING)[3]]}, "'510' is no band"),
    ],
)
def test_what_cannot_be_placed_is_refused(change, why):
    with pytest.raises(compliance.ComplianceError, match=why):
        bands(sheets(**change))


def test_the_source_rooms_volume_is_not_the_receiving_rooms():
    test = sheets(Details=[["Kind", "field"]], Source_room=[["Volume", 20], *down(SOURCE)])
    assert "rooms.volume" in compliance.check("Dn >= 10 dB at 500 Hz", test).frame["message"][0]


def test_a_spectrum_that_is_worked_out_beside_the_readings_must_agree():
    results = [["Hz", "DnT"], *([band, 40] for band in BANDS)]
    assert compliance.check("DnT >= 45 dB at 500 Hz", sheets(Results=results)).frame["reason"][0] == "conflicting_data"


def test_the_example_workbook_reaches_a_verdict_and_a_sheet():
    test = EXAMPLES / "measurements" / "field-test.xlsx"
    rows = compliance.check("england-ade-separating", test).frame.filter(verdict="pass")
    assert rows["requirement"].to_list() == ["airborne", "impact"]
    (made,) = compliance.declare(test, template="insulation", rules="england-ade-separating")
    assert "situation B" in made.html


def titled(title, rows):
    return [[title], *rows, []]


# A source room at 95.05 dB, and a receiving room at 50 dB for one position of the loudspeaker and 40 dB for the other.
MEAN_OF_TWO_RUNS = 95.057 - 47.404
QUIET = {"Background": down([20]), "RT": down([0.5])}


@pytest.mark.parametrize(
    "receiving",
    [
        [*across([50] * 5), [], *across([40] * 10)[6:]],
        [*across([50] * 5), ["Further positions"], *across([40] * 10)[6:]],
        [*down([50] * 5), [], *down([40] * 5, "Mic {}")],
    ],
)
def test_positions_that_go_on_further_down_all_count(receiving):
    assert bands(sheets(Receiving_room=receiving, **QUIET))["value"][0] == pytest.approx(MEAN_OF_TWO_RUNS, abs=2e-3)


@pytest.mark.parametrize(
    "room",
    [
        lambda one, two: titled("Loudspeaker position 1", down(one)) + titled("Loudspeaker position 2", down(two)),
        lambda one, two: across([]) + titled("Speaker 1", across(one)[1:]) + titled("Speaker 2", across(two)[1:]),
        lambda one, two: [a + b[1:] for a, b in zip(down(one, "S1 M{}"), down(two, "S2 M{}"), strict=True)],
    ],
)
def test_each_position_of_the_loudspeaker_counts(room):
    test = sheets(Source_room=room(SOURCE, SOURCE), Receiving_room=room([50] * 5, [40] * 5), **QUIET)
    assert bands(test)["value"][0] == pytest.approx(MEAN_OF_TWO_RUNS, abs=2e-3)


@pytest.mark.parametrize(
    ("test", "why"),
    [
        (lambda: sheets(Receiving_room=[*down([60] * 5), [], *down(RECEIVING)]), "an earlier table"),
        (lambda: sheets(Receiving_room=[*across([60] * 5), [], *across(RECEIVING)[1:]]), "an earlier table"),
        (lambda: text([*DETAILS, *side_by_side([60] * 5), [], *DETAILS, *side_by_side()]), "an earlier table"),
        (lambda: sheets(Receiving_room=[*down(RECEIVING), ["Again"], *down([60] * 5)[1:]]), "have no header"),
        (lambda: sheets(Tapping_position_2=down([70] * 5)), "in which room"),
    ],
)
def test_no_table_is_lost_or_replaced(test, why):
    with pytest.raises(compliance.ComplianceError, match=why):
        bands(test())


@pytest.mark.parametrize(
    "second",
    [[row[:6] + row[11:] for row in side_by_side()], [["Hz", *"EFGHIJKNOQUW"], *side_by_side()[1:]]],
)
def test_an_incomplete_test_stays_in_the_result(second):
    frame = compliance.check("D_nT >= 10 dB at 500 Hz", book(Site=DETAILS, Kitchen=side_by_side(), Hall=second)).frame
    assert frame.select("id", "verdict").rows() == [("Kitchen", "pass"), ("Hall", "indeterminate")]


@pytest.mark.parametrize(
    ("background", "why"), [(down([70]), "were swapped"), ([["Hz", "Pos 1"], [500, 36]], "in the same bands")]
)
def test_a_background_that_does_not_fit_gives_no_verdict(background, why):
    (row,) = compliance.check("D_nT >= 10 dB at 500 Hz", sheets(Background=background)).frame.to_dicts()
    assert row["verdict"] == "indeterminate"
    assert why in row["message"]
