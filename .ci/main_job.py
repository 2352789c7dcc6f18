"""Does a user's main job with the installed package, and stops at the first result that is wrong.

Run it in a scratch folder that holds a copy of examples/. It imports only what the package itself depends on.
"""

import csv
import json
import subprocess
import sys
from http.client import HTTPConnection
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import xlsxwriter
from PIL import Image
from pypdf import PdfReader
from python_calamine import CalamineWorkbook

COMMAND = Path(sys.executable).with_name("compliance")
TILE_RULES = "examples/first/rules.yaml"
READINGS = "examples/measurements/reverberation.yaml"
# XlsxWriter before 3.3.5 writes such a text into the workbook as markup, so that the cell shows "Demotile".
ID_LIKE_MARKUP = "<r><t>Demotile</t></r>"


def compliance(*arguments: str, status: int = 0, complaint: str = "") -> str:
    """Runs the command, which must end with `status` and any `complaint`, and returns what it printed."""
    run = subprocess.run([COMMAND, *arguments], capture_output=True, encoding="utf-8")
    assert run.returncode == status, run.stdout + run.stderr
    assert complaint in run.stderr, run.stderr
    return run.stdout


def as_json(*arguments: str) -> Any:
    return json.loads(compliance(*arguments, "--format", "json"))


def check_a_csv() -> None:
    printed = compliance("check", TILE_RULES, "examples/first/tiles.csv", status=1)
    assert "3 products: 1 pass, 1 fail, 1 indeterminate" in printed, printed


def check_against_a_shipped_pack() -> None:
    assert as_json("check", "eu-2000-14", "examples/declarations/mower.yaml")["verdict"] == "pass"


def take_a_tender_to_its_award() -> None:
    compliance("rules", "show", "examples/school/tender.txt", "-o", "form.xlsx", "-o", "clause.html", "--lang", "de")
    printed = compliance("award", "examples/school/tender.txt", "examples/school/*.xlsx", "--letters", "out", status=3)
    assert "3 lots: 2 decided, 1 open" in printed, printed


def check_a_workbook() -> None:
    with xlsxwriter.Workbook("tiles.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_column("A1", ["id", "Demotile", "Fauxpanel"])
        sheet.write_column("B1", ["alpha_w", 0.9, 0.7])
    printed = compliance("check", TILE_RULES, "tiles.xlsx", "--format", "csv", status=1)
    assert [row["verdict"] for row in csv.DictReader(printed.splitlines())] == ["pass", "fail"], printed


def write_a_workbook_in_which_text_stays_text() -> None:
    Path("markup.csv").write_text(f"id,alpha_w\n{ID_LIKE_MARKUP},0.9\n", encoding="utf-8")
    compliance("check", TILE_RULES, "markup.csv", "-o", "results.xlsx")
    _headings, row = CalamineWorkbook.from_path("results.xlsx").get_sheet_by_name("Products").to_python()
    assert row[:2] == [ID_LIKE_MARKUP, "pass"], row


def declare_in_french() -> None:
    compliance("declare", READINGS, "--template", "absorption", "--lang", "fr", "-o", "sheet.html")
    assert "0,70 (MH) ± 0,07 (k = 2)" in Path("sheet.html").read_text(encoding="utf-8")


def declare_as_pdf_and_read_it_back() -> None:
    mower, company = "examples/declarations/mower.yaml", "examples/declarations/company.yaml"
    compliance("declare", mower, "--template", "eu-outdoor", "--details", company, "-o", "mower.pdf")
    assert as_json("check", "eu-2000-14", "mower.pdf")["verdict"] == "pass"


def find_the_figures_on_that_pdf_s_page() -> None:
    figures = as_json("extract", "mower.pdf")["figures"]
    assert {"L_WA", "L_WAd"} <= {figure["quantity"] for figure in figures}, figures


def convert_a_logo_and_refuse_a_character_that_no_font_has() -> None:
    Image.new("CMYK", (60, 20), (0, 255, 255, 0)).save("logo.jpg")
    compliance("declare", READINGS, "--template", "absorption", "--logo", "logo.jpg", "-o", "sheet.pdf")
    assert len(PdfReader("sheet.pdf").pages[0].images) == 1
    Path("odd.csv").write_text("id,alpha_w\nTile \u0378,0.9\n", encoding="utf-8")  # Unicode leaves it unassigned
    compliance("declare", "odd.csv", "--template", "absorption", "-o", "odd.pdf", status=2, complaint="U+0378")


def rate_readings_with_their_budget() -> None:
    printed = compliance("rate", "examples/measurements/reverberation.csv", "--explain")
    assert "α_s(500 Hz) = 0.69 ± 0.10 (k = 2)" in printed, printed
    assert "Budget of alpha_s.500" in printed, printed


def evaluate_a_round_robin() -> None:
    levels = as_json("interlab", "examples/round-robin/results.csv", "--quantity", "R")["levels"]
    assert len(levels) == 16, levels
    assert all(level["s_R"] >= level["s_r"] > 0 for level in levels), levels


def serve_the_page() -> None:
    with subprocess.Popen([COMMAND, "serve", "--port", "0"], stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            assert server.stdout
            address = server.stdout.readline().split()[1]  # "Open ADDRESS in your browser."
            page = HTTPConnection(urlsplit(address).netloc, timeout=60)
            page.request("POST", "/", "action=example", {"Content-Type": "application/x-www-form-urlencoded"})
            assert b"Mockboard 85" in page.getresponse().read()
            page.request("GET", "/static/page.css")
            assert page.getresponse().status == 200
        finally:
            server.terminate()


if __name__ == "__main__":
    check_a_csv()
    check_against_a_shipped_pack()
    take_a_tender_to_its_award()
    check_a_workbook()
    write_a_workbook_in_which_text_stays_text()
    declare_in_french()
    declare_as_pdf_and_read_it_back()
    find_the_figures_on_that_pdf_s_page()
    convert_a_logo_and_refuse_a_character_that_no_font_has()
    rate_readings_with_their_budget()
    evaluate_a_round_robin()
    serve_the_page()
    print("The main job works.")
