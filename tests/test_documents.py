import hashlib
import io
import json
import re
import struct
import zlib
from string import Formatter

import pytest
from babel import Locale
from babel.numbers import get_decimal_symbol
from pypdf import PdfReader

import compliance
from compliance import ComplianceError
from compliance.core.language import catalogue
from tests.helpers import EXAMPLES, ROOT, command, named, rules, text_of
from tests.phrases import phrases

COMPANY = EXAMPLES / "declarations" / "company.yaml"
SAW, MOWER = EXAMPLES / "declarations" / "saw.csv", EXAMPLES / "declarations" / "mower.yaml"
LANGUAGES = sorted(path.stem for path in (ROOT / "templates" / "locales").glob("*.yaml"))
OUTDOOR = {
    "id": "m",
    "description": "d",
    "procedure": "Annex VI",
    "equipment": "lawnmower",
    "cutting_width": 46,
    "L_WA": 94,
    "L_WAd": 96,
}
MACHINE = {"id": "m", "operating_conditions": "idle", "test_code": "the code"}


def decimal_sign(lang):
    """The sign is written out for English, French and German, and taken from babel for any further catalogue."""
    written_out = {"en": ".", "fr": ",", "de": ","}
    return written_out.get(lang) or get_decimal_symbol(Locale.parse(lang, sep="-"))


def declared(data, template, **options):
    (declaration,) = compliance.declare(data, template=template, **{"details": COMPANY, "on": "2026-03-01", **options})
    return declaration


@pytest.mark.parametrize("lang", ["en", *LANGUAGES])
@pytest.mark.parametrize(
    ("template", "data", "figures"),
    [
        ("absorption", EXAMPLES / "measurements" / "reverberation.yaml", ["αw=0.70(MH)±0.07(k=2)"]),
        (
            "insulation",
            EXAMPLES / "round-robin" / "wall.yaml",
            ["=54(−1;−4)dB", "(54.3±2.4)dB(k=1.96)", "10036.55.935"],
        ),
        ("iso-4871-dual", SAW, ["pW)83", "KWA3", "pW)101", "KWA4", "Pa)88"]),
        ("iso-4871-single", SAW, ["pW)85", "pW)105", "Pa)72", "Pa)93"]),
        ("machinery", SAW, ["70dB(A)", "LpA=88dB(A)", "LWA=101dB(A)", "KWA=4.1dB", "=131dB"]),
        ("eu-outdoor", MOWER, [":93dB(A)", ":96dB(A)", "46cm", "FictionalTestingBody", "AnnexVI"]),
    ],
)
def test_each_declaration_prints_its_figures_in_each_language(template, data, figures, lang):
    declaration = declared(data, template, lang=lang)
    text = text_of(declaration.render("pdf"))
    assert [f for f in figures if f.replace(".", decimal_sign(lang)) not in text] == []
    assert hashlib.sha256(data.read_bytes()).hexdigest() in text
    assert f"compliance{compliance.__version__}" in text
    assert declaration.html == declared(data, template, lang=lang).html
    assert not re.search(r'(src|href)="(?!data:)|url\(', declaration.html)


REPORTS = {
    "tender": lambda: compliance.check(EXAMPLES / "tender" / "rules.yaml", EXAMPLES / "tender" / "bids.csv"),
    "surveillance": lambda: compliance.check("eu-813-2013", EXAMPLES / "surveillance" / "heat-pumps.csv"),
    "ratings": lambda: compliance.rate(EXAMPLES / "measurements" / "reverberation.csv"),
    "round robin": lambda: compliance.interlab(EXAMPLES / "round-robin" / "results.csv", verify="X"),
}


@pytest.mark.parametrize(("lang", "verdict"), [("en", "indeterminate"), ("fr", "indéterminé"), ("de", "unbestimmt")])
@pytest.mark.parametrize("report", REPORTS)
def test_each_report_prints_its_figures_in_each_language(report, lang, verdict):
    figures = {
        "tender": ["68.4±2.53dB", "67.47dB", verdict],
        "surveillance": ["66dB", "66.4dB", "66.3dB", "66.1dB"],
        "ratings": ["5000.690.10", "1985"],
        "round robin": ["1440", "Mandel"],
    }[report]
    text = text_of(REPORTS[report]().render("pdf", lang=lang))
    assert [f for f in figures if (f if lang == "en" else f.replace(".", ",")) not in text] == []


def test_a_large_register_gets_a_summary_that_says_what_is_left_out():
    html = (
        compliance.check(rules("alpha_w >= 0.8"), [{"alpha_w": 0.5}] * 700).render("html", report="conformity").decode()
    )
    assert "shows 10 of 700 checks" in html


@pytest.mark.parametrize("lang", LANGUAGES)
def test_no_catalogue_misses_a_string(lang):
    assert set(catalogue(lang)) == set(phrases())


@pytest.mark.parametrize("lang", LANGUAGES)
def test_no_translation_misses_a_field(lang):
    def fields(text):
        # A language may need other plural forms than English, or none.
        found = [(name, spec) for _text, name, spec, _how in Formatter().parse(text) if name and "|" not in spec]
        return sorted(found), text.count("`")

    assert [key for key, text in catalogue(lang).items() if fields(key) != fields(text)] == []


def declaration_of(product):
    return declared(product, "absorption")


def report_on(product):
    return compliance.check(rules("alpha_w > 0", title=product["id"]), product)


@pytest.mark.parametrize("name", ["<script>alert(1)</script>", "{{ 7*7 }}", "L_WA & *co* | {x}"])
@pytest.mark.parametrize("make", [declaration_of, report_on])
def test_a_name_prints_as_typed(name, make):
    product = {"id": name, "description": name, "alpha_w": 0.7}
    document = make(product)
    assert text_of(document.render("pdf")).count(name.replace(" ", "")) >= 2
    assert b"<script" not in document.render("html")
    assert not re.search(rb"(?<!\\)<script", document.render("md"))


def test_all_that_is_missing_is_listed_at_once_and_nothing_is_written(write, tmp_path):
    run = command(
        "declare",
        write("m.yaml", "{equipment: lawnmower, cutting_width: 46, L_WAd: 96}"),
        "--template",
        "eu-outdoor",
        "-o",
        tmp_path / "d.pdf",
    )
    assert (run.status, (tmp_path / "d.pdf").exists()) == (2, False)
    for field in (
        "manufacturer.name",
        "keeper.address",
        "description",
        "procedure",
        "notified_body.name",
        "L_WA",
        "place",
        "signatory.name",
    ):
        assert field in run.err


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"L_WAd": 97}, "limit: fail"),
        ({"cutting_width": None}, "limit: indeterminate"),
        ({"L_WA": 97}, "guarantee: fail"),
        ({"equipment": "excavator", "power": 600}, "does not apply"),
        ({"equipment": "chain saw", "L_WAd": None}, "missing L_WAd"),
        ({"equipment": "chain saw", "L_WAd": 90}, "below the measured"),
        ({"procedure": "Annex V"}, "Annex VI, VII or VIII"),
    ],
)
def test_no_declaration_of_conformity_without_conformity(change, words):
    with pytest.raises(ComplianceError, match=words):
        declared(OUTDOOR | change, "eu-outdoor")
    draft = text_of(declared(OUTDOOR | change, "eu-outdoor", draft=True).render("pdf"))
    assert "DRAFT" in draft


def test_the_users_rules_do_not_replace_the_directive():
    with pytest.raises(ComplianceError, match="limit: fail"):
        declared(OUTDOOR | {"L_WAd": 99}, "eu-outdoor", rules=rules("L_WAd <= 120"))


def test_an_indeterminate_result_by_the_users_rules_stops_a_declaration():
    with pytest.raises(ComplianceError, match="a: indeterminate"):
        declared({"alpha_w": 0.8}, "absorption", rules=rules("alpha_w >= 0.8"))


def test_marking_only_equipment_needs_no_notified_body():
    product = OUTDOOR | {"equipment": "chain saw", "procedure": "Annex V", "L_WAd": 115}
    html = declared(product, "eu-outdoor", rules="eu-2000-14").html
    assert "Article 13" in html
    assert "Notified body" not in html


def test_a_result_that_is_not_valid_is_not_declared():
    with pytest.raises(ComplianceError, match="lower bound"):
        declared(MACHINE | {"basic_standards": "x", "L_W": {500: 70, 1000: 70}, "K_WA": 3}, "iso-4871-dual")


@pytest.mark.parametrize(
    ("levels", "present", "absent"),
    [
        ({"L_pA": 70}, ["does not exceed 70"], ["=", "peak"]),
        ({"L_pA": 70.1, "K_pA": 3}, ["= 70.1 dB(A)"], ["sound power"]),
        ({"L_pA": 80, "K_pA": 3, "L_WA": 95}, ["= 80 dB(A)"], ["sound power"]),
        ({"L_pA": 80.1, "K_pA": 3, "L_WA": 95, "K_WA": 3}, ["= 80.1 dB(A)", "= 95 dB(A)"], ["peak"]),
        ({"L_pA": 60, "L_pCpeak": 129.9}, ["does not exceed 70"], ["peak"]),
        ({"L_pA": 60, "L_pCpeak": {"value": 130, "u": 1}}, ["63 Pa", "= 130 dB"], []),
    ],
)
def test_machinery_follows_its_triggers(levels, present, absent):
    text = declared(MACHINE | levels, "machinery").render("md").decode()
    assert [words for words in present + absent if (words in text) != (words in present)] == []


def test_machinery_above_80_dB_needs_the_sound_power():
    with pytest.raises(ComplianceError, match="missing L_WA"):
        declared(MACHINE | {"L_pA": 80.1, "K_pA": 3}, "machinery")


def test_a_pdf_carries_what_it_prints_and_can_be_checked():
    secret = {"L_WA": {"value": 93.24, "method": "ISO 3744", "sigma_omc": 0.5}, "price": 499}
    pdf = declared(OUTDOOR | secret, "eu-outdoor").render("pdf")
    (attached,) = PdfReader(io.BytesIO(pdf)).attachments["declaration.json"]
    assert json.loads(attached)["products"] == [
        {"id": "m", "equipment": "lawnmower", "cutting_width": 46, "L_WA": 93, "L_WAd": 96}
    ]
    result = compliance.check("eu-2000-14", named("d.pdf", pdf))
    assert result.verdict == "pass"
    assert "not signed" in result.warnings[0]


@pytest.mark.parametrize(
    ("template", "data", "require", "values"),
    [
        ("absorption", EXAMPLES / "measurements" / "reverberation.yaml", "alpha_w >= 0.6", [0.7]),
        ("insulation", EXAMPLES / "round-robin" / "wall.yaml", "R_w + C_tr >= 45", [49.6]),
        ("iso-4871-dual", SAW, "L_WAd <= 110", [86, 105]),
        ("iso-4871-single", SAW, "L_WAd <= 110", [85, 105]),
    ],
)
def test_each_pdf_reads_back(template, data, require, values):
    result = compliance.check(rules(require), named("d.pdf", declared(data, template).render("pdf")))
    assert (result.verdict, result.frame["value"].to_list()) == ("pass", values)


def test_many_products_give_one_document_each_with_a_safe_name(write, tmp_path):
    data = write("d.json", json.dumps([{"id": name, "alpha_w": 0.7} for name in ("../up", "A/B", "a b", "///")]))
    (tmp_path / "out").mkdir()
    assert command("declare", data, "--template", "absorption", "-o", tmp_path / "out" / "sheet.html").status == 0
    assert {path.name for path in (tmp_path / "out").iterdir()} == {
        "sheet-up.html",
        "sheet-A-B.html",
        "sheet-a-b-2.html",
        "sheet-product.html",
    }


def test_text_fields_come_from_the_product_then_set_then_the_details():
    details = {"laboratory": "shared", "report": "shared", "mounting": "shared"}
    options = {"details": details, "set": {"report": "set", "mounting": "set"}, "map": {"Einbau": "mounting"}}
    text = declared({"alpha_w": 0.7, "Einbau": "own"}, "absorption", **options).render("md").decode()
    assert "| Mounting | own |\n| Laboratory | shared |\n| Test report | set |" in text


def test_a_misspelt_text_field_in_set_is_refused():
    with pytest.raises(ComplianceError, match="--set: 'reprot'"):
        declared({"alpha_w": 0.7}, "absorption", set={"reprot": "x"})


def png():
    def chunk(kind, body):
        return struct.pack(">I", len(body)) + kind + body + struct.pack(">I", zlib.crc32(kind + body))

    header = chunk(b"IHDR", struct.pack(">IIBBBBB", 1, 1, 8, 2, 0, 0, 0))
    return b"\x89PNG\r\n\x1a\n" + header + chunk(b"IDAT", zlib.compress(b"\0\xff\0\0")) + chunk(b"IEND", b"")


def images(pdf):
    return len(PdfReader(io.BytesIO(pdf)).pages[0]["/Resources"].get("/XObject", {}))


def test_a_user_can_extend_a_template_and_add_a_logo(write):
    template = write("absorption.html", '{% extends "absorption.html" %}{% block title %}Our sheet{% endblock %}')
    declaration = declared(
        {"alpha_p": {250: 0.5, 500: 0.5, 1000: 0.5, 2000: 0.5, 4000: 0.5}}, template, logo=write("logo.png", png())
    )
    assert "Oursheet" in text_of(declaration.render("pdf"))
    assert images(declaration.render("pdf")) == 1


def test_rendering_reads_no_file_that_the_user_did_not_name(write):
    template = write("t.html", f'<p>text</p><img src="{write("other.png", png()).as_uri()}">')
    assert images(declared({"alpha_w": 0.7}, template).render("pdf")) == 0


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("\n{{ prodcut.id }}", "t.html, line 2: 'prodcut' is undefined"),
        ("{{ product.__class__.__mro__ }}", "unsafe"),
        ("{{ product._ledger.missing }}", "unsafe"),
        ('{% include "../pyproject.toml" %}', "reads no other file"),
        ("{% if %}", "line 1"),
        ("{{ 10 ** 1000 }}", "too large"),
    ],
)
def test_templates_are_sandboxed_and_strict(write, source, words):
    with pytest.raises(ComplianceError, match=words):
        declared({"alpha_w": 0.7}, write("t.html", source))
