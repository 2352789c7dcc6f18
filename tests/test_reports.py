"""What the reports say: their head, the screening of a register, the verification of a model, and ratings."""

import io
import re
from html import unescape

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pypdf import PdfReader

import compliance
from compliance.core.language import _, speaking
from tests.helpers import EXAMPLES, THIRDS, command, named, rules

ON = "2026-05-04"
PUMPS = EXAMPLES / "surveillance" / "heat-pumps.csv"
TILE = EXAMPLES / "measurements" / "reverberation.yaml"


def text(html):
    """Cells end with a bar, and subscripts follow an underscore."""
    html = html.decode() if isinstance(html, bytes) else html
    body = re.sub(r"(?s)<svg.*?</svg>|</?(b|span)\b[^>]*>|</sub>", "", html.partition("<body>")[2]).replace(
        "<sub>", "_"
    )
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", re.sub(r"</t[dh]>", " |", body))).split())


def report(result, **options):
    return text(result.render("html", **options))


def pump(**more):
    return compliance.check("eu-813-2013", {"id": "pump", "rated_output": 6, **more}, on=ON)


RESULTS = {
    "check": lambda: compliance.check(rules("R_w >= 30", "simple"), {"R_w": 40, "batch": "B7"}, keep="batch", on=ON),
    "rate": lambda: compliance.rate({"alpha_w": 0.7, "batch": "B7"}, keep="batch", on=ON),
    "award": lambda: compliance.award("Rw >= 30", {"R_w": 40, "price": 5, "batch": "B7"}, keep="batch", on=ON),
    "interlab": lambda: compliance.interlab(EXAMPLES / "round-robin" / "results.csv", on=ON),
}
DETAILS = {
    "issuer": {"name": "Mock <Office>", "address": "1 Lane"},
    "signatory": {"role": "Inspector"},
    "place": "Here",
}


@pytest.mark.parametrize("name", RESULTS)
def test_every_report_has_issuer_reference_date_signature_and_end(name):
    shown = report(
        RESULTS[name](), details={**DETAILS, "customer": "Faux Ltd", "test": {"dates": "May"}}, reference="R-1"
    )
    wanted = [
        "Issued by | Mock <Office> 1 Lane",
        "Reference | R-1",
        "Date of issue | 4 May 2026",
        "Customer | Faux Ltd",
    ]
    wanted += ["Dates of the tests | May", "Here, 4 May 2026", "Inspector Name and signature", "End of the report."]
    assert [each for each in wanted if each not in shown] == []
    assert name == "interlab" or "batch: B7" in shown


def test_the_reference_stands_on_every_page_and_stays_text():
    reference = 'A"; } </style> \\7'
    result = compliance.rate(TILE)
    pages = PdfReader(io.BytesIO(result.render("pdf", reference=reference))).pages
    assert len(pages) > 1
    assert all(reference.replace(" ", "") in "".join(page.extract_text().split()) for page in pages)
    assert result.render("html", reference=reference).count(b"</style>") == 1


def test_reports_on_other_data_or_options_get_other_references():
    def reference(value, **options):
        result = compliance.check(
            rules("L_WAd <= 80"), [{"id": "a", "L_WAd": value}, {"id": "b", "L_WAd": 1}], on=ON, **options
        )
        return re.search(r"Reference \| (\S+)", report(result))[1]

    assert reference(70) == reference(70)
    assert len({reference(70), reference(71), reference(70, only="pass"), reference(70, ids="a")}) == 4


@pytest.mark.parametrize("details", [{"refrence": "1"}, {"issuer": {"adress": "x"}}, {"test": {"date": "x"}}])
def test_a_misspelt_detail_is_refused(details):
    with pytest.raises(compliance.ComplianceError, match="a report has no field"):
        RESULTS["rate"]().render("html", details=details)


def test_the_details_file_is_never_overwritten(write):
    path = write("details.md", "issuer: Mock")
    assert command("rate", TILE, "--details", path, "-o", path).status == 2
    assert path.read_text() == "issuer: Mock"


def test_a_limit_is_stated_in_words_with_its_case():
    shown = report(pump(L_WAd_outdoor=66))
    assert "L_WAd ≤ 65 dB, for rated heat output up to 6 kW" in shown
    assert "66 dB; Limit ≤ 65 dB, for rated heat output up to 6 kW (Annex II, point 3)" in shown


def test_a_pass_with_a_note_is_marked():
    products = [{"id": "noted", "alpha_w": 0.97}, {"id": "clean", "alpha_w": 0.95}]
    shown = report(compliance.check(rules("alpha_w >= 0.5"), products))
    assert "noted | ✓ pass† |" in shown
    assert "clean | ✓ pass |" in shown


def test_a_picture_has_a_scale_with_its_unit():
    html = compliance.check(rules("L_WAd <= 80"), {"L_WAd": 70}).render("html").decode()
    labels = {label: float(x) for x, label in re.findall(r'<text x="([\d.]+)" y="54.0"[^>]*>([^<]+)<', html)}
    dot = float(re.search(r'<circle cx="([\d.]+)"', html)[1])
    assert list(labels) == ["70", "75", "80 dB"]
    assert labels["70"] == dot


def test_the_verification_file_has_each_result_and_each_step():
    shown = report(compliance.check("eu-813-2013", PUMPS, ids="Fauxwarm 10", on=ON), lang="fr")
    assert shown.startswith("Dossier de vérification")
    assert "66,4 dB | 66 dB | 66 dB | 66,3 dB |" in shown
    assert (
        "66,4 dB dépasse le seuil de 66 dB. Cela ne suffit pas encore pour conclure. | annexe IV, points 1, 2(c)"
        in shown
    )
    assert "66,1 dB dépasse le seuil de 66 dB." in shown  # (66 + 66 + 66.3) / 3
    assert "Demotherm" not in shown


@pytest.mark.parametrize(
    ("papers", "unseen"),
    [
        ({}, "measured sound power level outdoors; published level outdoors"),
        ({"L_WA_outdoor": 63}, "published level outdoors"),
        ({"L_WA_outdoor": 63, "label_level_outdoor": 64}, None),
    ],
)
def test_paperwork_is_in_order_only_if_it_was_seen(papers, unseen):
    result = pump(L_WAd_outdoor={"value": 64, "tests": [65]}, **papers)
    shown = report(result)
    assert result.passed
    assert ("The paperwork is in order" in shown) == ("paperwork: in order" in result.explain()) == (unseen is None)
    assert re.findall(r"Not seen, and so not checked: (.*?)\.", shown) == ([unseen] if unseen else [])


def test_failed_paperwork_ends_the_procedure():
    shown = report(pump(L_WAd_outdoor={"value": 66, "tests": [60]}))
    assert "The paperwork fails, which is final" in shown
    assert "does not exceed" not in shown


@pytest.mark.parametrize("K", [None, 3])
def test_a_level_that_nobody_declared_is_not_verified(K):
    measured = {"value": 60, "method": "ISO 3744", "sigma_omc": 2}
    result = pump(L_WA_outdoor=measured, K_WA_outdoor=K, L_WAd_outdoor={"tests": [64]})
    (check,) = result.frame.filter(requirement="outdoor-verification").to_dicts()
    assert (check["verdict"], check["reason"]) == ("indeterminate", "missing_value")


def test_a_dual_number_declaration_is_verified():
    assert compliance.check("iso-4871-single", {"L_WA": 88, "K_WA": 2, "L_WAd": {"tests": [90]}}).passed


def test_papers_that_conflict_are_not_in_order():
    papers = {"L_WA_outdoor": 63, "label_level_outdoor": 64, "label_level": 55}
    assert "is in order" not in report(pump(L_WAd_outdoor={"value": 64, "tests": [65]}, **papers))


def test_the_file_names_a_level_that_was_not_tested():
    shown = report(pump(L_WAd_indoor=50, L_WAd_outdoor={"value": 64, "tests": [65]}))
    assert "Not tested, and so not verified: declared sound power level indoors." in shown


def test_the_specification_has_exceptions_definitions_and_the_condition_for_a_retest():
    verify = {"procedure": "two_stage", "tolerance": 1, "further_units": 3, "retest_when": "mass > 9"}
    exempt = [{"when": "mass > 99", "because": "too heavy"}]
    book = {
        "inputs": {"mass": {"unit": "kg"}},
        "values": {"top": {"cases": [{"when": "mass > 10", "value": 70}, {"when": "mass > 2", "value": 80}]}},
        "requirements": [{"id": "a", "require": "L_WAd <= top - 3", "exempt": exempt}, {"id": "b", "verify": verify}],
    }
    shown = report(compliance.check(book, {"mass": 5, "L_WAd": {"value": 60, "tests": [63, 55, 55, 55]}}))
    wanted = [
        "top = 70, for mass above 10 kg",
        "the first line that fits counts",
        "exception: too heavy (mass > 99 kg)",
    ]
    wanted += ["only on this condition: mass > 9 kg", "The condition for testing further units is not met"]
    assert [each for each in wanted if each not in shown] == []


def test_a_file_without_tests_says_that_it_verifies_nothing():
    assert "does not verify the declared values" in report(pump(L_WAd_outdoor=64), report="verification")


@pytest.mark.parametrize(
    ("options", "cause"),
    [(["--report", "verification"], "Name one with --id"), (["--id", "Faux"], "no product 'Faux'")],
)
def test_a_verification_file_needs_its_model(options, cause, tmp_path):
    run = command("check", "eu-813-2013", PUMPS, *options, "-o", tmp_path / "file.html")
    assert (run.status, cause in run.err, list(tmp_path.iterdir())) == (2, True, [])


def test_a_chosen_product_keeps_its_number_and_has_no_warning_about_others():
    result = compliance.check(rules("L_WAd <= 80"), named("a.csv", "L_WAd\nloud\n90\n70\n"), ids="3")
    assert (result.frame.select("id", "verdict").rows(), result.warnings) == ([("3", "pass")], [])


@given(
    st.lists(st.tuples(st.sampled_from(["Mock", "MOCK ", "Faux", None]), st.sampled_from([70, 90, None])), min_size=1)
)
def test_a_screening_has_every_failure_and_its_counts_add_up(register):
    products = [{"id": f"p{n}x", "Hersteller": maker, "L_WAd": level} for n, (maker, level) in enumerate(register)]
    shown = report(compliance.check(rules("L_WAd <= 80"), products, only="fail"), report="screening")
    listed = re.findall(r"(p\d+x) \| 1 \| 90 dB", shown)
    assert sorted(listed) == sorted(each["id"] for each in products if each["L_WAd"] == 90)
    levels = [level for maker, level in register if maker in ("Mock", "MOCK ")]
    if set(levels) - {70}:
        assert f"mock | {levels.count(90)} | {levels.count(None)} | {levels.count(70)} | 0 |" in shown.lower()


def test_a_large_register_gets_the_screening_report():
    shown = report(compliance.check(rules("L_WAd <= 80"), [{"L_WAd": 70 + n % 20} for n in range(700)]))
    assert shown.startswith("Screening report")
    assert shown.count("above the limit") == 9 * 35


def test_a_rating_report_leads_with_its_result_and_chart():
    result = compliance.rate(TILE)
    html = result.render("html").decode()
    places = [html.index(part) for part in ("= 0.70 (MH)", "<svg", "Annex: uncertainty budget", "Name and signature")]
    assert places == sorted(places)
    assert len(PdfReader(io.BytesIO(result.render("pdf"))).pages) <= 4


def test_a_round_robin_s_tables_have_units():
    shown = report(compliance.interlab(EXAMPLES / "round-robin" / "results.csv", quantity="R"))
    assert "Mean, dB | s_r, dB" in shown
    assert "100 Hz |" in shown


def sheet(product, template="absorption", **options):
    (declaration,) = compliance.declare(product, template=template, on=ON, **options)
    return declaration


def test_under_a_budget_each_band_has_its_k_and_no_U_is_zero():
    shown = text(sheet(TILE, set={"reverberation.basis": "budget"}).html)
    assert "α_s | ± U | k |" in shown
    assert re.search(r"100 \| 0.1149 \| 0.0049 \| 2.57 \|", shown)  # Student's t for 5 degrees of freedom
    assert "| 0.00 |" not in shown


def test_a_small_object_has_enough_digits():
    product = {"id": "cushion", "A_T": {500: 0.9, 1000: 1.0}, "A_obj": {"objects": 20}}
    # ISO 12999-2 at 500 Hz: U = 2 × (0.050 × 0.9 + 0.015 × 10) / 20 = 0.0195 m².
    assert "A_obj(500 Hz) = (0.045 ± 0.020) m² (k = 2)" in compliance.rate(product).frame["text"]
    shown = text(sheet(product).html)
    assert "500 | 0.045 | 0.020 |" in shown
    assert "500 | 0.9 | 0.4 |" in shown
    assert "Objects tested together: 20" in shown


@pytest.mark.parametrize("product", [{"DL_alpha": 10}, {"alpha_s": dict.fromkeys(THIRDS[3:], 0.9)}])
def test_the_sheet_states_DL_alpha(product):
    assert "DL_α,NRD = (10.0 ± 2.0) dB (k = 2)" in text(sheet({"id": "barrier", **product}).html)


SAWS = EXAMPLES / "declarations" / "saws.csv"
MACHINE = {"id": "m", "operating_conditions": "idle", "basic_standards": "ISO 3744", "L_WA": 82.5, "K_WA": 2.5}


def test_a_family_has_one_table_with_its_modes_side_by_side():
    declaration = sheet(SAWS, "iso-4871-family")
    shown = text(declaration.html)
    assert "| idle | cutting |" in shown
    assert (
        "Demosaw 200 | L_WA | 83 | 3 | 101 | 4 | | L_pA | 70 | 3 | 88 | 4 | | L_pC,peak, as measured | – | | 121 |"
        in shown
    )
    read_back = compliance.check(rules("L_WAd <= 120"), named("range.pdf", declaration.render("pdf")))
    assert read_back.frame["value"].to_list() == [86, 105, 87, 106, 90, 109]


def test_a_family_says_which_mode_has_which_method_and_splits_a_wide_table():
    modes = [{**MACHINE, "mode": f"speed {n}", "test_code": "T1" if n else "T2"} for n in range(5)]
    shown = text(sheet(modes, "iso-4871-family").html)
    assert "Noise test code (m – speed 0) | T2" in shown
    assert shown.count("Machine | Quantity") == 2


def test_the_dual_form_does_not_hide_a_higher_declared_level():
    assert "plus its uncertainty, L_WAd | 90" in text(sheet({**MACHINE, "L_WAd": 90}, "iso-4871-dual").html)
    assert "L_WAd" not in text(sheet(MACHINE, "iso-4871-dual").html)


def test_a_family_in_the_single_number_form():
    assert "m | L_WAd | 85 |" in text(sheet(MACHINE, "iso-4871-family", set={"single_number": "yes"}).html)


@pytest.mark.parametrize(
    ("others", "cause"),
    [
        ([{**MACHINE, "id": "n", "K_WA": None}], "missing K_WA of 'n'"),
        ([{**MACHINE, "id": "n", "L_WA": 90}], "'n': a: fail"),
        ([{**MACHINE, "id": "n", "L_WAd": 87}], "'n': the declared level is above the measured one"),
        ([{**MACHINE, "id": "n", "mode": "x"}, {**MACHINE, "id": "o", "mode": "X"}], "X is spelt in two ways"),
        ([MACHINE], "missing mode of 'm'"),
        ([{**MACHINE, "id": "n", "mode": "x"}] * 2, "'n': two rows have the same operating mode"),
    ],
)
def test_one_unfit_machine_stops_its_family(others, cause):
    with pytest.raises(compliance.ComplianceError, match=cause):
        sheet([MACHINE, *others], "iso-4871-family", rules=rules("L_WAd <= 88"))


@pytest.mark.parametrize("template", ["machinery", "iso-4871-dual", "iso-4871-single", "iso-4871-family"])
def test_a_machine_without_a_work_station_needs_the_position_of_its_highest_level(template):
    machine = {**MACHINE, "L_pA": 75, "K_pA": 3, "has_work_station": "no"}
    with pytest.raises(compliance.ComplianceError, match="missing position_of_maximum"):
        sheet(machine, template)
    shown = text(sheet({**machine, "position_of_maximum": "at the outlet"}, template).html)
    assert "at the outlet" in shown
    assert "highest" in shown.partition("Position of the highest level")[0].lower()


def test_serial_number_and_notified_body_s_number():
    examples = EXAMPLES / "declarations"
    numbers = {"serial_number": "00123", "notified_body.number": "0999"}
    shown = text(sheet(examples / "mower.yaml", "eu-outdoor", details=examples / "company.yaml", set=numbers).html)
    assert "Serial number | 00123" in shown
    assert "Number of the notified body | 0999" in shown


def test_a_product_without_a_name_is_declared_with_a_warning():
    unnamed, named_one = compliance.declare([{"alpha_w": 0.9}, {"id": "2", "alpha_w": 0.9}], template="absorption")
    assert "product 1 has no name" in unnamed.warnings[0]
    assert named_one.warnings == []


def test_several_languages_in_one_run(tmp_path):
    command("declare", TILE, "--template", "absorption", "--lang", "fr,de", "-o", tmp_path / "tile.html")
    command("rate", TILE, "--lang", "fr", "--lang", "de", "-o", tmp_path / "r.html", "-o", tmp_path / "r.csv")
    assert sorted(path.name for path in tmp_path.iterdir()) == [
        "r-de.html",
        "r-fr.html",
        "r.csv",
        "tile-de.html",
        "tile-fr.html",
    ]
    assert all(
        f'lang="{lang}"' in (tmp_path / f"{stem}-{lang}.html").read_text("utf-8")
        for stem in ("r", "tile")
        for lang in ("fr", "de")
    )


@pytest.mark.parametrize(
    ("lang", "count", "word"), [("en", 0, "b"), ("en", 1, "a"), ("fr", 0, "a"), ("de", 0, "b"), ("fr", 2, "b")]
)
def test_plurals_follow_the_language(lang, count, word):
    with speaking(lang):
        assert _("{n:a|b}", n=count) == word


def workbook(lang="en"):
    data = named("a.csv", "id;L_WAd;kW;code;note\na;90,25;5,50;007;=1+1\nb;70;12;12;1,250\n")
    result = compliance.check(rules("L_WAd <= 80"), data, keep=["kW", "code", "note"])
    return openpyxl.load_workbook(io.BytesIO(result.render("xlsx", lang=lang)))


def test_a_workbook_has_numbers_with_formats_and_fits_the_page():
    checks = workbook()["Checks"]
    columns = {heading.value: cells for heading, *cells in checks.iter_cols()}
    assert [(cell.value, cell.number_format) for cell in columns["kW"]] == [(5.5, "0.00"), (12, "0")]
    assert [cell.value for cell in (*columns["code"], *columns["note"])] == ["007", "12", "=1+1", "1,250"]
    assert columns["note"][0].data_type == "s"
    assert (columns["margin"][0].value, columns["margin"][0].number_format) == (-10.25, "+0.0###;-0.0###;0.0")
    assert (checks.sheet_properties.pageSetUpPr.fitToPage, checks.page_setup.fitToHeight) == (True, 0)


def test_a_translated_workbook_keeps_its_sheets_for_programs():
    english, german = workbook(), workbook("de")
    assert german.sheetnames == ["Checks", "Products", "About", "Prüfungen", "Produkte", "Zu diesem Ergebnis"]
    assert [each.sheet_state for each in german] == ["hidden"] * 3 + ["visible"] * 3
    assert list(german["Products"].values) == list(english["Products"].values)
    assert [row[:4] for row in german["Checks"].values] == [row[:4] for row in english["Checks"].values]
    assert [row[2] for row in german["Prüfungen"].values] == ["Urteil", "nicht konform", "konform"]
