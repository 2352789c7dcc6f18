"""The table of extracted figures as data: only what is confirmed is judged, as what it is. Products are fictional."""

import io

import openpyxl
import polars as pl
import pytest

import compliance
from compliance.outputs.formats import convert
from tests.helpers import command, named, text_of

QUIET = "Model: Demofan 2\nSound power level LWA: 55 dB(A), K = 2 dB\n"
TWO_MODES = """Model: Demofan 2
Sound power level, night mode: 55 dB(A), K = 2 dB
Sound power level, boost mode: 70 dB(A), K = 3 dB
"""


def candidates(text, name="sheet.txt"):
    return compliance.extract(named(name, text))


def confirmed(text, name="sheet.txt", **cells):
    return candidates(text, name).frame.with_columns(confirmed=pl.lit("yes"), **cells)


def workbook(text, *ticks):
    book = openpyxl.load_workbook(io.BytesIO(candidates(text).render("xlsx")))
    for row, tick in enumerate(ticks, 2):
        book["Figures"].cell(row, 11, tick)
    buffer = io.BytesIO()
    book.save(buffer)
    return named("figures.xlsx", buffer.getvalue())


@pytest.mark.parametrize("format", ["xlsx", "csv", "json"])
@pytest.mark.parametrize("name", ["check", "award", "rate", "declare"])
def test_nothing_unconfirmed_is_judged(tmp_path, name, format):
    path = tmp_path / f"figures.{format}"
    candidates(QUIET).write(path)
    further = {"rate": [], "declare": ["--template", "iso-4871-dual", "-o", tmp_path / "d.pdf"]}.get(
        name, ["LWA <= 62"]
    )
    run = command(name, *further, path)
    assert (run.status, run.out) == (2, "")
    assert "none of these extracted figures is confirmed" in run.err


def test_nor_is_it_from_python():
    found = candidates(QUIET)
    for data in (found.frame, found.frame.to_dicts(), found.to_dict(), found.to_dict()["figures"]):
        with pytest.raises(compliance.ComplianceError, match="is confirmed"):
            compliance.check("LWA <= 62", data)


@pytest.mark.parametrize("format", ["pdf", "docx"])
def test_a_strangers_document_as_data_says_how_to_go_on(format):
    document = named(f"manual.{format}", convert("<p>Sound power level: 55 dB(A)</p>", format))
    with pytest.raises(compliance.ComplianceError, match=f'compliance extract "manual.{format}"'):
        compliance.check("LWA <= 62", document)


@pytest.mark.parametrize("tick", ["yes", "X", "ja", "oui", True, 1, "✓"])
def test_ticked_rows_are_judged(tick):
    assert compliance.check("LWA <= 62", workbook(QUIET, tick, tick)).verdict == "pass"


@pytest.mark.parametrize("cross", [None, "no", False, 0, "nein"])
def test_another_row_is_not(cross):
    result = compliance.check("LWA <= 62", workbook(QUIET, cross, "yes"))
    assert result.verdict == "indeterminate"
    assert any("1 extracted row is not confirmed" in each for each in result.warnings)


@pytest.mark.parametrize("doubt", ["yes?", "maybe", "check"])
def test_a_doubt_is_no_confirmation(doubt):
    with pytest.raises(compliance.ComplianceError, match=r"row 2.*neither yes nor no"):
        compliance.check("LWA <= 62", workbook(QUIET, doubt, "yes"))


@pytest.mark.parametrize(
    ("text", "rule", "verdict"),
    [
        ("αw = 1.00", "αw ≥ 0.8", "pass"),
        ("αw up to 1.00", "αw ≥ 0.8", "indeterminate"),
        ("αw: 0.90 - 1.00", "αw ≥ 0.8", "indeterminate"),
        ("Absorption class A", "absorption class at least B", "pass"),
        ("Absorption: up to class A", "absorption class at least B", "indeterminate"),
        ("Sound pressure level: 36 dB(A), K = 2 dB", "LpA <= 45", "pass"),
        ("Sound pressure level at 10 m: 36 dB(A), K = 2 dB", "LpA <= 45", "indeterminate"),
        ("Guaranteed sound power level: 96 dB(A)\nUncertainty K: 2 dB", "LWAd <= 96", "pass"),
        ("Measured sound power level: 96 dB(A)\nUncertainty K: 2 dB", "LWAd <= 96", "fail"),
        ("Sound power level: 55 dB(A), K = 2 dB\fSchallleistungspegel: 65 dB(A)", "LWA <= 62", "indeterminate"),
    ],
)
def test_a_confirmed_figure_keeps_its_meaning(text, rule, verdict):
    assert compliance.check(rule, confirmed(text)).verdict == verdict


def test_two_values_of_one_figure_are_named_as_such():
    result = compliance.check("αw ≥ 0.8", confirmed("αw = 0.95\fαw = 0.90"))
    assert result.verdict == "indeterminate"
    assert any("several values of alpha_w" in each for each in result.warnings)


def test_a_level_is_not_offered_as_its_own_uncertainty():
    assert compliance.check("eu-2006-42", confirmed("Sound pressure level: 33 dB(A)")).questions == []


def test_a_noise_level_must_be_given_its_quantity():
    with pytest.raises(compliance.ComplianceError, match="has no quantity"):
        compliance.check("LWA <= 62", confirmed("Noise level: 40 dB(A)"))


@pytest.mark.parametrize("column", ["bound", "distance", "qualifier", "product"])
def test_a_column_that_gives_the_meaning_cannot_be_deleted(column):
    with pytest.raises(compliance.ComplianceError, match=f"'{column}' of the extracted figures is gone"):
        compliance.check("LWA <= 62", confirmed(QUIET).drop(column))


def test_each_mode_is_judged_with_its_own_k():
    result = compliance.check("LWA <= 62", confirmed(TWO_MODES))
    assert result.frame.select("mode", "verdict", "U").rows() == [("night mode", "pass", 2), ("boost mode", "fail", 3)]


def test_a_bid_has_one_mode():
    with pytest.raises(compliance.ComplianceError, match="several modes"):
        compliance.award("LWA <= 62", confirmed(TWO_MODES, price=10))


def test_data_sheets_are_ranked_as_bids():
    sheets = [("Demo.txt", "αw = 0.95", 30), ("Mock.txt", "αw = 0.60", 10), ("Faux.txt", "αw = 0.90", 20)]
    bids = pl.concat([confirmed(text, name, price=price) for name, text, price in sheets])
    ranked = compliance.award("αw ≥ 0.8", bids).frame
    assert ranked.select("bidder", "rank").rows() == [("Faux", 1), ("Demo", 2), ("Mock", None)]


def test_a_bidder_is_typed_once_for_each_product():
    figures = confirmed(f"{QUIET}\f{QUIET.replace('Demofan 2', 'Demofan 3')}", price=10)
    typed = figures.with_columns(bidder=pl.Series(["Mock", None, "Faux", None]))
    assert compliance.award("LWA <= 62", typed).frame.select("bidder", "rank").rows() == [("Mock", 1), ("Faux", 1)]
    third = confirmed(QUIET.replace("Demofan 2", "Demofan 4"), price=10, bidder=pl.lit(None, pl.String))
    with pytest.raises(compliance.ComplianceError, match="has no bidder"):
        compliance.award("LWA <= 62", pl.concat([typed, third]))


def test_a_level_of_at_most_70_db_is_what_machinery_law_asks_for():
    text = "Emission sound pressure level: ≤ {} dB(A)\nOperating conditions: full load"
    verdicts = [
        compliance.check("eu-2006-42", confirmed(text.format(level))).frame.filter(requirement="pressure")["verdict"][0]
        for level in (70, 75)
    ]
    assert verdicts == ["pass", "indeterminate"]


def test_every_result_cites_file_and_page():
    figures = confirmed(f"Contents\f{QUIET}", price=10)
    for result in (
        compliance.check("LWA <= 62", figures),
        compliance.award("LWA <= 62", figures),
        compliance.rate(figures),
    ):
        assert set(result.frame["source"]) == {"L_WA, K_WA: sheet.txt, page 2"}
        assert "sheet.txt, page 2" in str(result)
        assert "sheet.txt,Seite2" in text_of(result.render("pdf", lang="de"))
    (declaration,) = compliance.declare(figures, template="iso-4871-dual", draft=True)
    assert "sheet.txt, page 2" in declaration.html


def test_confirmations_are_not_written_over(tmp_path):
    path = tmp_path / "figures.xlsx"
    candidates(QUIET).write(path)
    candidates(QUIET).write(path)
    path.write_bytes(ticked := workbook(QUIET, "yes").getvalue())
    with pytest.raises(compliance.ComplianceError, match="would be lost"):
        candidates(QUIET).write(path)
    assert path.read_bytes() == ticked
