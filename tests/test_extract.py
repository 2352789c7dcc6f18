"""What `extract` makes of files: repeats, scans, damage and limits. All products are fictional."""

import io
import zipfile
import zlib

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image
from pypdf import PdfWriter

import compliance
from compliance.acoustics.bands import ALL_THIRDS
from compliance.extraction import limits, pdf_pages
from compliance.outputs.formats import convert
from tests.helpers import command, named

SHEET = "Model: Demosaw 300\nSound power level LWA: 99 dB(A)\n"


def pdf_of(*pages):
    body = "".join(f'<div style="break-after: page">{page}</div>' for page in pages)
    return convert(f"<html><body>{body}</body></html>", "pdf")


def scan():
    buffer = io.BytesIO()
    Image.effect_noise((400, 560), 60).save(buffer, "PDF")
    return buffer.getvalue()


def rewritten(*pdfs, **passwords):
    writer = PdfWriter()
    for pdf in pdfs:
        writer.append(io.BytesIO(pdf))
    if passwords:
        writer.encrypt(**passwords)
    buffer = io.BytesIO()
    writer.write(buffer)
    return buffer.getvalue()


def found_in(content, *keys, name="sheet.txt"):
    figures = compliance.extract(named(name, content)).to_dict()["figures"]
    return [tuple(figure[key] for key in keys) for figure in figures]


@pytest.fixture(scope="module")
def sheet():
    return pdf_of("<p>Sound power level: 99 dB(A)</p>")


def test_a_figure_in_several_languages_is_one_candidate():
    pages = [
        "Sound power level: 99.5 dB(A)",
        "Schallleistungspegel: 99,5 dB(A)",
        "Niveau de puissance acoustique : 99,5 dB(A)",
        "Nivel de potencia acústica: 99,5 dB(A)",
        "Livello di potenza sonora: 99,5 dB(A)",
        "Geluidsvermogensniveau: 99,5 dB(A)",
    ]
    assert found_in("\f".join(pages), "quantity", "value", "pages") == [("L_WA", 99.5, [1, 2, 3, 4, 5, 6])]


def test_languages_that_disagree_are_a_finding():
    found = compliance.extract(named("m.txt", "Sound power level: 99 dB(A)\fSchallleistungspegel: 96 dB(A)"))
    assert found.warnings == ["m.txt: the languages disagree on L_WA: 99 on page 1; 96 on page 2"]
    assert found.frame["note"].str.contains("disagree").to_list() == [True, True]


def test_short_entries_do_not_run_into_each_other():
    assert found_in("Model: Demotile A\nαw = 0.95\n", "product", "value", "qualifier") == [("Demotile A", 0.95, None)]


@pytest.mark.parametrize(
    ("text", "figures"),
    [
        ("Sound power level 98 dB(A) guaranteed (94 dB(A) measured)", [("L_WAd", 98), ("L_WA", 94)]),
        ("Sound power level: 94 dB(A) measured, 98 dB(A) guaranteed", [("L_WA", 94), ("L_WAd", 98)]),
        ("Sound power level measured 94 dB(A) guaranteed 98 dB(A)", [("L_WA", 94), ("L_WAd", 98)]),
        ("LWA 99 dB(A)\nThe stated values include the uncertainty.", [("L_WAd", 99)]),
        ("LWA 99 dB(A)\nThe stated values do not include the uncertainty.", [("L_WA", 99)]),
        ("Sound power level, including uncertainty: 99 dB(A)", [("L_WAd", 99)]),
        ("Sound power level, not including uncertainty: 99 dB(A)", [("L_WA", 99)]),
        ("LWA 99 dB(A)\nVibration ah 5.5 m/s²\nUncertainty K 1.5", [("L_WA", 99)]),
        ("Der Schallleistungspegel kann 85 dB(A) überschreiten.", []),
        ("Il livello di pressione sonora può superare 70 dB(A).", []),
        ("El nivel de presión sonora puede superar 82 dB(A).", []),
        ("Het geluidsdrukniveau kan 83 dB(A) overschrijden.", []),
        ("DIN 4109 fordert Rw = 42 dB.", []),
        ("Unlike conventional heat pumps with a sound power level of 70 dB(A), it is quiet.", []),
        ("Sound power level Lw 55 dB (unweighted)", []),
        ("Sound power level 58 dB(A)/m", []),
        ("Sound power level at 125 Hz: 48 dB(A)", []),
        ("Sound power level at 50 Hz: 48 dB(A)", [("L_WA", 48)]),
    ],
)
def test_a_level_is_taken_for_what_it_is(text, figures):
    assert found_in(text, "quantity", "value") == figures


@pytest.mark.parametrize(
    ("text", "key", "wanted"),
    [
        ("Sound pressure level: 68 dB(A)\nMeasured at a distance of 10 m.", "distance", [10]),
        ("Pression acoustique Lp10m : 42 dB(A)", "distance", [10]),
        ("Schalldruckpegel in zehn Metern Entfernung: 42 dB(A)", "distance", [10]),
        ("Sound pressure level: 68 dB(A)\nKeep a distance of 2 m from walls.", "distance", [None]),
        ("Sound absorption: up to Class A, αw 0.95", "bound", ["at_most", "at_most"]),
        ("Sound absorption can reach αw 0.95", "bound", ["at_most"]),
        ("Panels up to 40 mm: αw = 0.95", "bound", [None]),
        ("Schallleistungspegel: 45 dB(A) ... 68 dB(A)", "upper", [68]),
        ("Sound power level (min/nom/max) 52/60/68 dB(A)", "bound", [None, None, None]),
        ("Sound power level: 55 dB(A)*\n* in night mode", "qualifier", ["night mode"]),
        ("Rw (C;Ctr) = 42 dB", "qualifier", [None]),
        ("Rw,max = 62 dB", "value", []),
        ("Product: Single leaf door\nDesignation: Demodoor 42\nRw = 42 dB", "product", ["Demodoor 42"]),
        ("Sound pressure level, bystander position: 33 dB(A)", "distance", [1]),
        ("Airborne noise emissions (dB(A) re 1 pW): 44", "quantity", ["L_WA"]),
        ("Rw 42 dB (door leaf only), Rw 35 dB (doorset)", "qualifier", ["door leaf only", "doorset"]),
        ("Model: Demodoor\nRw 42 dB (EI30)", "product", ["Demodoor"]),
        ("Model: Demotherm\nSound power level 55 dB(A) (A7/W35)", "product", ["Demotherm"]),
        ("Model: HP-100\nWeight: 80 kg\fHP-200\nSound power level: 55 dB(A)", "product", ["HP-200"]),
        ("Model: HP-100\nWeight: 80 kg\fZX-9000\nWeight: 90 kg\nSound power level: 55 dB(A)", "product", [None]),
    ],
)
def test_what_is_said_of_a_figure_stays_with_it(text, key, wanted):
    assert found_in(text, key) == [(each,) for each in wanted]


@pytest.mark.parametrize("format", ["pdf", "docx"])
def test_a_raised_footnote_mark_leads_to_its_note(format):
    page = "<p>Sound pressure level: 32 dB(A)<sup>2</sup></p><p><sup>1</sup> At 3 m</p><p><sup>2</sup> At 5 m</p>"
    assert found_in(convert(page, format), "value", "distance", name=f"a.{format}") == [(32, 5)]


def test_a_refrigerant_is_no_model():
    text = "Model                  HP-600\nRefrigerant   Type     R32\nSound power level      58 dB(A)\n"
    assert found_in(text, "product") == [("HP-600",)]


def test_a_number_in_small_print_is_the_document_s_own():
    page = '<p>Ceiling panels</p><p style="font-size: 5pt">Data sheet: XQ2180</p><p>NRC 0.60</p>'
    assert found_in(pdf_of(page), "product", "value", name="sheet.pdf") == [(None, 0.6)]


def test_facts_are_picked_up_beside_the_figures():
    text = f"{SHEET}Cutting width: 460 mm\nRated power: 1.400 W\nOperating conditions: full load\n"
    facts = compliance.extract(named("sheet.txt", text)).to_dict()["facts"]
    assert [(each["product"], each["quantity"], each["value"], each["unit"]) for each in facts] == [
        ("Demosaw 300", "cutting_width", 460, "mm"),
        ("Demosaw 300", "power", 1400, "W"),
        ("Demosaw 300", "operating_conditions", "full load", None),
    ]


@pytest.mark.parametrize(
    ("rows", "sizes"),
    [
        ("Rated heat output|Prated|6|kW|Efficiency|ηs|128|%\nOff mode|P|0,1|kW|Rated heat output|Psup|7|kW", [6]),
        ("Rated heat output, average climate|kW|5\nRated heat output, colder climate|kW|7", [5]),
        ("Model|Cutting width (cm)|Annex\nLM 340|34|VI\nLM 480|48|VI", [34, 48]),
    ],
)
def test_only_the_size_that_selects_the_limit_is_offered(rows, sizes):
    facts = compliance.extract(named("sheet.txt", f"{rows}\n\nSound power level: 60 dB(A)")).to_dict()["facts"]
    assert [each["value"] for each in facts] == sizes


def test_the_axis_of_a_chart_beside_a_spectrum_is_no_figure():
    spectrum = {band: 0.5 + place / 100 for place, band in enumerate(ALL_THIRDS[ALL_THIRDS.index(100) :][:18])}
    (declaration,) = compliance.declare({"id": "Demotile", "alpha_s": spectrum}, template="absorption")
    figures = found_in(declaration.render("pdf"), "quantity", "value", name="sheet.pdf")
    assert [value for name, value in figures if name.startswith("alpha_s")] == pytest.approx(list(spectrum.values()))


def test_a_scan_is_named_as_one(tmp_path):
    (tmp_path / "scan.pdf").write_bytes(scan())
    run = command("extract", tmp_path / "scan.pdf", "--format", "json")
    assert (run.status, run.json["data"][0]["status"]) == (3, "scan")
    assert "this is a scan" in run.err
    assert "no figure" not in run.err


def test_a_scanned_page_among_others_is_named(sheet):
    found = compliance.extract(named("mixed.pdf", rewritten(sheet, scan())))
    assert found.frame["value"].to_list() == ["99"]
    assert "not read: page 2" in found.warnings[0]


def test_an_encrypted_pdf_is_read_unless_it_needs_a_password_to_open(sheet):
    assert found_in(rewritten(sheet, user_password="", owner_password="x"), "value", name="a.pdf") == [(99,)]
    with pytest.raises(compliance.ComplianceError, match="needs a password"):
        compliance.extract(named("b.pdf", rewritten(sheet, user_password="x")))


@pytest.mark.parametrize(
    ("name", "content"),
    [("a.pdf", b"%PDF-1.7\nrubbish"), ("a.pdf", b""), ("a.docx", b"PK\x03\x04rubbish"), ("a.doc", b"\xd0\xcf\x11\xe0")],
)
def test_a_damaged_file_does_not_stop_the_others(tmp_path, name, content):
    (tmp_path / name).write_bytes(content)
    (tmp_path / "good.txt").write_text(SHEET)
    run = command("extract", tmp_path / "*", "--format", "json")
    assert (run.status, [each["value"] for each in run.json["figures"]]) == (3, [99])
    assert [each["status"] for each in run.json["data"]] == ["unreadable", "read"]
    assert name in run.err
    assert command("extract", tmp_path / name).status == 2


def packed_pdf():
    stream = zlib.compress(b" " * (limits.LARGEST_PART + 1))
    return b"%PDF-1.7\n1 0 obj\n<< /Filter /FlateDecode >>\nstream\n" + stream + b"\nendstream\nendobj\n"


def packed_docx():
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml", b" " * (limits.LARGEST_PART + 1))
    return buffer.getvalue()


def long_pdf():
    writer = PdfWriter()
    for _page in range(limits.MOST_PAGES + 1):
        writer.add_blank_page(100, 100)
    buffer = io.BytesIO()
    writer.write(buffer)
    return buffer.getvalue()


@pytest.mark.parametrize("make", [packed_pdf, packed_docx, long_pdf, lambda: "a " * limits.LARGEST_TEXT])
def test_a_document_past_a_limit_is_refused(make):
    with pytest.raises(compliance.ComplianceError) as refusal:
        compliance.extract(named("large", make()))
    assert refusal.value.code == "too_large"


def test_only_promising_pages_are_laid_out(monkeypatch):
    laid_out = []
    page_of = pdf_pages.page_of
    monkeypatch.setattr(pdf_pages, "page_of", lambda number, *rest: laid_out.append(number) or page_of(number, *rest))
    pages = ["<p>Tighten the 4 screws.</p>"] * 20
    pages[11] = "<p>Sound power level: 99 dB(A)</p>"
    assert found_in(pdf_of(*pages), "page", name="manual.pdf") == [(12,)]
    assert laid_out == [12]


def test_a_snippet_stays_text_in_the_workbook():
    found = compliance.extract(named("=a.txt", "=SUM(A1) sound power level 99 dB(A)"))
    row = openpyxl.load_workbook(io.BytesIO(found.render("xlsx")))["Figures"][2]
    assert [(row[column].value[0], row[column].data_type) for column in (0, 9)] == [("=", "s")] * 2
    assert (row[4].value, row[10].value) == (99, None)


@settings(max_examples=40, deadline=None, derandomize=True)
@given(st.lists(st.integers(300, 1200), min_size=2, max_size=5), st.booleans(), st.sampled_from(".,"))
def test_each_model_gets_its_own_level(tenths, runs_down, mark):
    levels = {f"DM-{100 + place}": each / 10 for place, each in enumerate(tenths)}
    rows = [("Model", "LWA dB(A)"), *((model, f"{level}".replace(".", mark)) for model, level in levels.items())]
    rows = rows if runs_down else zip(*rows, strict=True)
    text = "\n".join("".join(cell.ljust(14) for cell in row) for row in rows)
    assert dict(found_in(text, "product", "value")) == levels


WORDS = "LWA|LpA|K|αw|Rw|class|A|Model|dB|dB(A)|B|0,9|62|3|/|-|(|)|<|±|=|:|;|up to|500|Hz|m|at|night"


@settings(max_examples=150, deadline=None, derandomize=True)
@given(st.lists(st.sampled_from([*WORDS.split("|"), "\n", "    ", "\n\n", "\f"]), min_size=1, max_size=30))
def test_any_text_gives_only_values_that_stand_in_it(words):
    text = "Sheet\n" + " ".join(words)
    for quantity, value in found_in(text, "quantity", "value"):
        assert "+" in (quantity or "") or value in ("A", "B", 0.9, 62, 3, 500, 9, 30, 620)  # the last three from bels
