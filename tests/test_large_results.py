"""Many rows take quicker ways than a few do. Each way must give what the plain one gives."""

import io
import json

import openpyxl
import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import compliance
from compliance.engine import checks
from compliance.inputs.columns import ColumnReader
from compliance.inputs.values import Conventions, Refused
from compliance.outputs.workbook import ColumnStyle, Workbook
from compliance.quantities.registry import FIELDS
from tests.helpers import named, rules

QUIET = rules("L_WAd <= 85")
ODD_TEXTS = ["=1+1", " padded ", "a<b>&c", "_x0041_", "bell\a", "two\r\nlines", "<r>x</r>", "\x7f\x9b", "$1", "é" * 50]


def value_of(cell):
    return openpyxl.utils.escape.unescape(cell.value) if cell.data_type == "s" else cell.value


def read_back(fill):
    book, stream = Workbook(), io.BytesIO()
    fill(book)
    book.save(stream)
    (sheet,) = openpyxl.load_workbook(stream)
    cells = [
        (value_of(cell), cell.data_type, cell.number_format, cell.fill.fgColor.rgb, cell.alignment.wrap_text)
        for row in sheet
        for cell in row
    ]
    return cells, sheet.auto_filter.ref, [column.width for column in sheet.column_dimensions.values()]


def test_a_sheet_from_a_frame_is_the_one_that_is_written_cell_by_cell():
    texts = [text for text in ODD_TEXTS if text not in ("_x0041_", "<r>x</r>")]
    frame = pl.DataFrame(
        {
            "text": texts,
            "verdict": ["pass", "fail", None, "indeterminate"] * 2,
            "margin": [0.0, 1e-7, -2.5, None] * 2,
            "rank": [1, None, 3, 4] * 2,
            "open": [True, False, None, True] * 2,
            "nothing": [None] * 8,
        }
    )
    styles = [ColumnStyle("0.00", has_verdicts=name == "verdict") for name in frame.columns]
    by_columns = read_back(lambda book: book.add_frame("a", frame.columns, frame, styles))
    assert by_columns == read_back(lambda book: book.add("a", frame.columns, frame.iter_rows(), styles))


def test_text_stays_text_in_a_workbook_of_several_pieces():
    from python_calamine import CalamineWorkbook

    remarks = ODD_TEXTS * 1100
    data = pl.DataFrame({"L_WAd": [80] * len(remarks), "remark": remarks})
    workbook = compliance.check(QUIET, data, keep="remark").render("xlsx")
    rows = CalamineWorkbook.from_filelike(io.BytesIO(workbook)).get_sheet_by_name("Checks").to_python()
    assert [row[-1] for row in rows[1:]] == remarks


def test_a_long_json_holds_what_to_dict_gives_and_no_control_character():
    data = pl.DataFrame({"L_WAd": [80.5, 90, None, 1e-7, 85] * 500, "remark": ODD_TEXTS * 250})
    result = compliance.check("eu-666-2013", data, keep="remark")
    text = result.render("json").decode()
    assert json.loads(text) == result.to_dict()
    assert not any(control in text for control in "\a\x7f\x9b")


CELLS = st.one_of(
    st.text("xnNaA/.#?-<>=@ 0159,em", max_size=8),
    st.from_regex(r"-?[0-9]{1,4}([.,][0-9]{1,3})?", fullmatch=True),
    st.sampled_from(["n/a", "None", "steady", "max 5", "up to 3", "nan", "inf", "x @ 1 m", "#NOT CALCULATED", "k.A."]),
)


@settings(max_examples=150, deadline=None, derandomize=True)
@given(
    st.lists(CELLS, min_size=1, max_size=30),
    st.sampled_from([FIELDS["L_WA"], FIELDS["alpha_w"], FIELDS["L_WA"].parts["sigma_omc"]]),
    st.sampled_from([Conventions(), Conventions("decimal", "thousands"), Conventions(None, None)]),
    st.sampled_from([1.0, 10.0]),
)
def test_a_text_and_its_example_are_refused_for_one_cause(texts, field, conventions, factor):
    reader = ColumnReader("level", field, factor, conventions)
    for text, example in zip(texts, reader.examples_for(pl.Series(texts)), strict=True):
        if example is not None:
            with pytest.raises(Refused):
                reader.read_one(text)
            assert reader.complaint(text) == reader.complaint(example, quote=text)


def test_many_bad_cells_are_worded_as_each_would_be_alone():
    kinds = ["x{}", "${}", "<{}", "9{}00", "see $1 note {}", "{}.5 kg", "n/a", "80"]
    lines = [f"p{number},{kinds[number % 8].format(number)},bad{number % 700}" for number in range(2400)]

    def messages(some):
        data = named("d.csv", "\n".join(["id,L_WA,L_WA.u", *some]))
        frame = compliance.check(rules("L_WA <= 85"), data).frame
        return frame.select("verdict", "reason", pl.col("message").str.replace(r"^row \d+", "")).rows()

    assert messages(lines)[-80:] == messages(lines[-80:])


def test_rows_that_come_in_pieces_are_the_same(monkeypatch):
    data = pl.DataFrame({"equipment": "excavator", "power": range(1, 41), "L_WAd": 96, "price": range(1, 41)})
    tender = compliance.load_rules(named("tender.txt", "LWAd <= 97"))

    def results():
        return compliance.check("eu-2000-14", data).to_dict(), compliance.award(tender, data).to_dict()

    whole = results()
    monkeypatch.setattr(checks, "_ROWS_IN_A_PIECE", 13)
    assert results() == whole


def test_rules_that_are_compiled_once_serve_only_the_same_occasion():
    book = {"inputs": {"power": {"unit": "kW"}}, "requirements": [{"id": "a", "require": "L_WA <= 80 + power"}]}
    book["requirements"][0]["valid_from"] = "2020-01-01"
    loaded = compliance.load_rules(book)
    product = {"L_WA": 81, "L_WA.u": 1, "power": 2}
    calls = [
        (product, {}),
        (product | {"L_WA": 70}, {}),
        (product, {"decision": "simple"}),
        (product, {"on": "2019-01-01"}),
        ({"L_WA": 81, "L_WA.u": 1, "power [W]": 2}, {}),
        ({"L_WA": 81, "power": 2}, {"set": {"L_WA.u": 0.1}}),
        ({"L_WA": 81, "power": 2}, {"set": {"L_WA.u": 3}}),
        ({"LWA": "loud", "L_WA.u": 1, "power": 2}, {}),
        ({"L_WA": "loud", "L_WA.u": 1, "power": 2}, {}),
        (named("other.csv", "L_WA,L_WA.u,power\n,1,2").getvalue(), {}),
    ]
    for data, options in calls * 2:
        data = [named("other.csv", data) if isinstance(data, bytes) else data for _each in range(2)]
        again, anew = compliance.check(loaded, data[0], **options), compliance.check(book, data[1], **options)
        assert (again.frame.rows(), again.assumptions) == (anew.frame.rows(), anew.assumptions)


def test_a_product_without_a_figure_is_no_header_for_having_one_number_in_all_its_cells():
    data = named("d.csv", "id,code,L_WAd\nFan 100,F100,80\nFan 250,F250,see sheet 250\nFan 400,F400,90")
    assert compliance.check(QUIET, data).frame["verdict"].to_list() == ["pass", "indeterminate", "fail"]
