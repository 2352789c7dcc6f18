"""A declaration is judged on what it prints, and never passes where its data would not."""

import io

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pypdf import PdfReader

import compliance
from compliance import ComplianceError
from compliance.web.app import create_app
from tests.helpers import ISO_3744, OCTAVES, judge, named, outcome, rules, thirds

MACHINE = {"id": "Demosaw", "operating_conditions": "full load", "basic_standards": "ISO 3744"}
LIMIT = {"inputs": {"limit": {}}}


def attachment(product, template, **options):
    (declaration,) = compliance.declare(product, template=template, **options)
    return named("d.json", PdfReader(io.BytesIO(declaration.render("pdf"))).attachments["declaration.json"][0])


def read_back(require, product, template, decision=None, **options):
    (declaration,) = compliance.declare(product, template=template, **options)
    return compliance.check(rules(require, decision), named("d.pdf", declaration.render("pdf"))).frame.row(
        0, named=True
    )


@pytest.mark.parametrize(
    ("template", "product"),
    [
        ("absorption", {"alpha_w": 0.95, "alpha_p": {250: 0.6, 500: 0.3}}),
        ("absorption", {"alpha_w": "0.90 (H)", "alpha_p": dict.fromkeys(OCTAVES, 0.9)}),
        ("iso-4871-single", MACHINE | {"L_WAd": 84, "L_WA": 84, "K_WA": 4}),
        ("iso-4871-dual", MACHINE | {"L_WA": {"value": 80, "u": 4}, "K_WA": 1}),
        ("machinery", {"L_pA": {"value": 65, "units": [90, 90]}}),
        ("insulation", {"R_w": 60, "situation": "A", "R": {125: 25, 250: 25}}),
    ],
)
def test_no_figure_is_printed_that_its_row_denies(template, product):
    with pytest.raises(ComplianceError, match="the data conflict"):
        compliance.declare(product, template=template)


def test_the_dual_form_is_judged_on_its_two_rounded_numbers():
    product, book = MACHINE | {"L_WA": 82.5, "K_WA": 2.5}, rules("L_WAd <= 85")
    assert compliance.declare(product, template="iso-4871-single", rules=book)
    with pytest.raises(ComplianceError, match="fail on the figures as printed, 86 dB"):
        compliance.declare(product, template="iso-4871-dual", rules=book)


def test_a_limit_that_rests_on_an_unprinted_fact_applies_to_the_printed_figures():
    product = MACHINE | {"L_WA": 82.5, "K_WA": 2.5, "limit": 85}
    with pytest.raises(ComplianceError, match="as printed"):
        compliance.declare(product, template="iso-4871-dual", rules=rules("L_WAd <= limit", **LIMIT))


def test_the_table_of_conformity_shows_the_printed_figure():
    product = MACHINE | {"L_WA": 82.5, "K_WA": 2.5}
    (declaration,) = compliance.declare(product, template="iso-4871-dual", rules=rules("L_WAd <= 90"))
    assert ("86 dB" in declaration.html, "85 dB" in declaration.html) == (True, False)


def test_a_requirement_on_what_is_not_printed_is_judged_on_the_data():
    product = MACHINE | {"L_WA": {"value": 80, "u": 1}, "alpha_w": 0.9}
    assert compliance.declare(product, template="iso-4871-single", rules=rules("given(L_WA.u) and alpha_w >= 0.8"))


def test_a_declared_level_is_printed_so_that_it_still_covers_the_value():
    assert read_back("L_WAd <= 85", MACHINE | {"L_WAd": 85.4}, "iso-4871-single")["value"] == 86


@pytest.mark.parametrize(
    ("require", "decision", "template", "product"),
    [
        ("alpha_p[250] >= 0.45", None, "absorption", {"alpha_p": {**dict.fromkeys(OCTAVES, 1), 250: 0.55, "u": 0.1}}),
        ("alpha_s[500] >= 0.8", "simple", "absorption", {"alpha_s": thirds(200, "0.796 " * 15)}),
        ("alpha_w <= 0.5", None, "absorption", {"alpha_w": 0.95, "alpha_p": dict.fromkeys(OCTAVES, 0.3)}),
        ("L_WA <= 83", "simple", "iso-4871-dual", MACHINE | {"L_WA": 83.4, "K_WA": 2}),
        ("L_WAd <= 85", None, "iso-4871-dual", MACHINE | {"L_WA": 83.4, "K_WA": 2.4}),
        ("L_WAd <= 85", None, "iso-4871-dual", MACHINE | {"L_WA": 80, "K_WA": 2, "L_WAd": 90}),
        ("L_WA <= 85", None, "iso-4871-dual", MACHINE | {"L_WA": 83, "K_WA": 2, **ISO_3744}),
        ("R[500] >= 47", None, "insulation", {"R": thirds(100, "50 " * 16) | {"u": 4}, "situation": "C"}),
    ],
)
def test_a_pdf_does_not_pass_where_its_data_do_not(require, decision, template, product):
    assert judge(require, product, decision)["verdict"] != "pass"
    assert read_back(require, product, template, decision)["verdict"] == "indeterminate"


@pytest.mark.parametrize(
    ("require", "template", "product"),
    [
        ("L_WA <= 85", "iso-4871-dual", MACHINE | {"L_WA": 82, "K_WA": 3}),
        ("L_WA <= 85", "iso-4871-dual", MACHINE | {"L_WA": 81.6, "K_WA": 3}),
        ("alpha_w >= 0.8", "absorption", {"alpha_s": thirds(200, "0.9 " * 15)}),
        ("R_w >= 51.6", "insulation", {"R_w": 53.7, "situation": "A"}),
    ],
)
def test_an_honest_pdf_still_passes(require, template, product):
    assert read_back(require, product, template)["verdict"] == "pass"


@settings(max_examples=8)
@given(st.integers(800, 850), st.integers(10, 40), st.sampled_from(["iso-4871-dual", "iso-4871-single"]))
def test_a_noise_declaration_never_passes_a_limit_that_its_data_miss(tenths, K, template):
    product = MACHINE | {"L_WA": tenths / 10, "K_WA": K / 10}
    limits = [f"{name} <= {limit / 2}" for name in ("L_WA", "L_WAd") for limit in range(160, 182)]
    book = {"requirements": [{"id": limit, "require": limit} for limit in limits]}
    source, printed = (
        compliance.check(book, each).frame["verdict"] for each in (product, attachment(product, template))
    )
    assert not ((printed == "pass") & (source != "pass")).any()
    assert (printed == "pass").any()


def test_K_is_never_printed_as_zero():
    assert read_back("K_WA > 0", MACHINE | {"L_WA": 80, "K_WA": 0.4}, "iso-4871-dual")["value"] == 1


def test_a_draft_never_passes():
    product = MACHINE | {"L_WAd": 80}
    found = [read_back(f"L_WAd <= {limit}", product, "iso-4871-single", draft=True) for limit in (85, 75)]
    assert [outcome(row) for row in found] == ["invalid_value", "fail"]
    assert "draft" in found[0]["message"]


def test_a_pass_on_a_smaller_u_is_marked_wherever_it_is_shown():
    products = [{"id": name, "alpha_w": value, "condition": "repeatability"} for name, value in (("a", 0.85), ("b", 1))]
    book = rules("alpha_w >= 0.8")
    result = compliance.check(book, products)
    sheet = openpyxl.load_workbook(io.BytesIO(result.render("xlsx")))["Products"]
    assert [bool(row[-1]) for row in sheet.iter_rows(min_row=2, values_only=True)] == [True, False]
    assert result.render("html").decode().count("pass*") == 4  # product and check, in the matrix and in the results
    assert "pass*" in compliance.declare(products[0], template="absorption", rules=book)[0].html
    form = {"action": "check", "source": "paste", "rules_text": "alpha_w >= 0.8"}
    page = create_app().test_client().post("/", data=form | {"pasted": "alpha_w,condition\n0.85,repeatability"})
    assert "pass*" in page.text
