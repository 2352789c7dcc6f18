"""What columns mean: headings, names, spectra, exports, and the questions about them."""

import json
import math

import pytest

import compliance
from compliance import ComplianceError
from tests.forms import TILES, as_csv, read
from tests.helpers import THIRDS, named, rules

FANS = compliance.load_rules(rules("L_WA <= 60", "simple"))
DECLARED = compliance.load_rules(rules("L_WAd <= 60"))
WALLS = compliance.load_rules(rules("R_w >= 50", "simple"))
PUMPS = compliance.load_rules("eu-813-2013")

OCTAVES = [63, 125, 250, 500, 1000, 2000, 4000, 8000]
LEVELS = [58, 58, 55, 48, 45, 42, 40, 35]
A_WEIGHTING = [-26.2, -16.1, -8.6, -3.2, 0, 1.2, 1.0, -1.1]  # IEC 61672-1
AS_THEY_STAND = 10 * math.log10(sum(10 ** (level / 10) for level in LEVELS))
WEIGHTED = 10 * math.log10(sum(10 ** ((level + a) / 10) for level, a in zip(LEVELS, A_WEIGHTING, strict=True)))


def check(rows, book=FANS, **options):
    return read(as_csv(rows, ";"), book=book, **options)


def verdicts(result):
    return [product["verdict"] for product in result.to_dict()["products"]]


def answers(result):
    return [answer["options"] for question in result.to_dict()["questions"] for answer in question["answers"]]


def spectrum(form="{}", title=None, **columns):
    header = ["Model", *columns, *(form.format(band) for band in OCTAVES)]
    return [*([[title]] if title else []), header, ["Demofan", *columns.values(), *LEVELS]]


@pytest.mark.parametrize(
    "heading",
    ["Schallleistungspegel [dB(A)]", "Niveau de puissance acoustique", "level of sound power", "Lw [dB(A)]", "LWA¹"],
)
def test_a_level_is_known_by_the_words_that_people_use(heading):
    result = check([["Modell", heading], ["Demolüfter", "61,5"]])
    assert [(each["name"], each["verdict"]) for each in result.to_dict()["products"]] == [("Demolüfter", "fail")]


@pytest.mark.parametrize(
    "header",
    [
        [["Model", "Max. permitted LWA"]],
        [["Model", "LWA night mode"]],
        [["Model", "LWA min"]],
        [["Model", "ΔLWA"]],
        [["Model", "Noise at 5 m"]],
        [["Model", "Sound pressure level [dB(A)]"]],
        [["Model", "Limit"], ["", "LWA"]],
        [["Model", "Nachtbetrieb"], ["", "LWA"]],
    ],
)
def test_a_heading_that_means_something_else_is_neither_read_nor_offered(header):
    result = check([*header, ["Demofan", 50]])
    assert (verdicts(result), answers(result)) == (["indeterminate"], [])


@pytest.mark.parametrize("heading", ["R´w", "R`w", "Rw'", "R’w"])
def test_any_prime_marks_a_field_rating(heading):
    assert check([["id", heading], ["a", 58]], WALLS).headings[heading] == "R_prime_w"


@pytest.mark.parametrize(
    ("header", "names"),
    [
        (["Hersteller", "Bezeichnung"], ["X 1", "Y 2"]),
        (["Name", "Product"], ["X 1", "Y 2"]),
        (["Firm", "Whatever"], ["X 1", "Y 2"]),
        (["id", "Model"], ["Example Ltd", "Example Ltd"]),
    ],
)
def test_products_keep_their_names(header, names):
    result = check([[*header, "LWA"], ["Example Ltd", "X 1", 50], ["Example Ltd", "Y 2", 50]])
    assert [product["name"] for product in result.to_dict()["products"]] == names


@pytest.mark.parametrize(
    ("rows", "level"),
    [
        (spectrum(), WEIGHTED),
        (spectrum("Sound power {} Hz"), WEIGHTED),
        (spectrum(title="Silent fans", Quantity=12, Unit="m²"), WEIGHTED),
        (spectrum(title="Unweighted octave bands, and the total in dB(A)", Weighting="Z"), WEIGHTED),
        (spectrum("LWA {}"), AS_THEY_STAND),
        (spectrum("L_WA {} Hz"), AS_THEY_STAND),
        (spectrum("{} Hz [dB(A)]"), AS_THEY_STAND),
        (spectrum(title="Sound power by octave band in dB(A)"), AS_THEY_STAND),
        (spectrum("Lw {}", title="Fans of at most 60 dB(A)"), WEIGHTED),
        (spectrum("Lw {}", title="Octave bands in dB(A)"), AS_THEY_STAND),
        (spectrum("L_W.{}", weighting="A"), AS_THEY_STAND),
        (spectrum(Unit="dB(A)"), AS_THEY_STAND),
        (spectrum(Weighting="A"), AS_THEY_STAND),
        (spectrum(Bewertung="A-bewertet"), AS_THEY_STAND),
        (spectrum(Type="LwA"), AS_THEY_STAND),
        ([["id", *OCTAVES], ["a", *(f"{level} dB(A)" for level in LEVELS)]], AS_THEY_STAND),
    ],
)
def test_bands_are_weighted_once(rows, level):
    assert check(rows).frame["value"].item() == pytest.approx(level, abs=0.01)


@pytest.mark.parametrize(
    "rows",
    [
        spectrum(title="Fans of at most 60 dB(A)"),
        spectrum(title="Frequenzbewertung A"),
        spectrum(title="Vibration velocity level"),
        spectrum(title="Night mode"),
        spectrum("LA {}"),
        spectrum("Inlet {} Hz"),
    ],
    ids=["a limit in dB(A)", "A-weighting", "vibration", "a mode", "LA", "a position"],
)
def test_an_unclear_spectrum_is_asked_about_and_each_answer_works(rows):
    first = check(rows)
    assert verdicts(first) == ["indeterminate"]
    assert sorted(answers(first)) == [["--bands", "L_W"], ["--bands", "L_WA"]]
    for bands, level in (("L_W", WEIGHTED), ("L_WA", AS_THEY_STAND)):
        answered = check(rows, bands=bands)
        assert (answered.frame["value"].item(), answers(answered)) == (pytest.approx(level, abs=0.01), [])


def test_a_stated_total_shows_that_bands_were_weighted_already():
    total = {"Total dB(A)": round(AS_THEY_STAND, 1)}
    assert check(spectrum(**total)).frame["reason"].item() == "conflicting_data"


def test_a_stated_total_that_agrees_with_the_weighted_bands_passes():
    assert verdicts(check(spectrum(**{"Total dB(A)": round(WEIGHTED, 1)}))) == ["pass"]


def test_an_option_does_not_overrule_headings_that_say_weighted():
    with pytest.raises(ComplianceError, match="Use --bands L_WA"):
        check(spectrum("{} Hz A-weighted"), bands="L_W")


@pytest.mark.parametrize("title", ["Noise at 10 m distance", "Schalldruckpegel", "Levels in the source room"])
def test_bands_of_sound_pressure_are_refused(title):
    with pytest.raises(ComplianceError, match="sound pressure"):
        check(spectrum(title=title))


@pytest.mark.parametrize(
    ("title", "verdict"),
    [
        ("Partition walls", "pass"),
        ("Sound reduction index, source room 50 m³", "pass"),
        ("Impact sound level", "indeterminate"),
        ("Apparent sound reduction index", "indeterminate"),
        ("Level difference", "indeterminate"),
        ("Required values", "indeterminate"),
    ],
)
def test_a_bare_spectrum_is_the_one_that_fits_unless_its_title_says_otherwise(title, verdict):
    bands = THIRDS[3:19]
    assert verdicts(check([[title], ["id", *bands], ["a", *[65] * len(bands)]], WALLS)) == [verdict]


def test_each_row_may_say_what_its_bands_are():
    bands = THIRDS[3:19]
    rows = [["id", "quantity", *bands], *([name, name, *[65] * len(bands)] for name in ("R", "Ln", "DnT"))]
    assert verdicts(check(rows, WALLS)) == ["pass", "indeterminate", "indeterminate"]


@pytest.mark.parametrize("others", [["Price 250", "Price 500", "Price 1000"], [f"Sample {n}" for n in range(1, 401)]])
def test_numbered_columns_are_no_spectrum(others):
    result = check([["id", "LWA", *others], ["a", 55, *[70] * len(others)]])
    assert (verdicts(result), result.warnings) == (["pass"], [])


def test_coefficients_are_not_taken_for_decibels():
    assert verdicts(check([["id", *OCTAVES], ["a", *[0.9] * 8]])) == ["indeterminate"]


def test_of_two_series_only_the_one_that_is_needed_is_read():
    bands = OCTAVES[2:7]
    header = ["id", *(f"{band} Hz - {what}" for what in ("Scattering", "Absorption") for band in bands)]
    result = check([header, ["a", *[0.95] * 5, *[0.4] * 5]], TILES)
    assert (result.frame["value"].item(), answers(result)) == (0.4, [])


@pytest.mark.parametrize("label", ["62.5", "63 Hz est.", "63 Hz*"])
def test_no_band_is_dropped_for_an_odd_label(label):
    result = check([["id", label, *OCTAVES[1:]], ["a", 95, *[30] * 7]])
    assert result.frame["value"].item() == pytest.approx(95 - 26.2, abs=0.01)


def test_a_label_that_is_no_band_is_refused():
    with pytest.raises(ComplianceError, match="70 Hz is no octave or third-octave band"):
        check([["id", 70, *OCTAVES[1:]], ["a", 95, *[30] * 7]])


PUMP = ["Model", "Prated", "Indoor sound power level"]


@pytest.mark.parametrize(
    ("heading", "cell"),
    [("Noise external unit", 75), ("Außengerät", 75), ("LWA", 75), ("Lw ext", 75), ("Unit 2", "75 dB(A)")],
)
def test_no_outdoor_unit_is_not_assumed_beside_what_looks_like_a_level(heading, cell):
    rows = [[*PUMP, heading], ["Split", 8, 45, cell], ["Compact", 8, 45, ""]]
    first = check(rows, PUMPS)
    assert verdicts(first) == ["indeterminate", "pass"]
    assert answers(first) == [["--map", f"{heading}=L_WAd_outdoor"]]
    assert verdicts(check(rows, PUMPS, map={heading: "L_WAd_outdoor"})) == ["fail", "pass"]


@pytest.mark.parametrize("headings", [["Sound pressure outdoors"], [f"Outdoor {band} Hz" for band in OCTAVES]])
def test_pressure_and_bands_show_an_outdoor_unit_but_are_not_offered_for_its_level(headings):
    result = check([[*PUMP, *headings], ["Split", 8, 45, *[50] * len(headings)]], PUMPS)
    assert (verdicts(result), answers(result)) == (["indeterminate"], [])


@pytest.mark.parametrize(
    "columns",
    [
        {"Sound pressure indoors": 35},
        {"Noise class": "B"},
        {"Outdoor temperature": 35},
        {"Noise limit outdoors": 70},
        {"placement": "indoor", "Noise 2": 40},
    ],
)
def test_other_columns_leave_an_indoor_model_its_pass(columns):
    assert verdicts(check([[*PUMP, *columns], ["Compact", 8, 45, *columns.values()]], PUMPS)) == ["pass"]


def test_levels_that_were_taken_as_measured_are_asked_about_once():
    rows = [["model", "prated_kw", "lwa_indoor_db", "lwa_outdoor_db"], *[["Demotherm", 5, 42, 69]] * 20]
    assert answers(check(rows, PUMPS)) == [
        ["--map", "lwa_indoor_db=L_WAd_indoor", "--map", "lwa_outdoor_db=L_WAd_outdoor"]
    ]


@pytest.mark.parametrize("columns", [{"LWA": 59, "KWA": 3}, {"LWA": 59, "L_WA.u": 1}, {"measured LWA": 59}])
def test_a_level_that_is_clearly_measured_is_not_offered_as_declared(columns):
    assert answers(check([["id", *columns], ["a", *columns.values()]], DECLARED)) == []


def test_a_K_beside_a_level_in_bels_is_asked_about():
    rows = [["id", "L_WA [B]", "K_WA"], ["a", 5.9, 0.3]]
    first = check(rows, DECLARED)
    assert verdicts(first) == ["indeterminate"]
    assert answers(first) == [["--map", "K_WA=K_WA [B]"], ["--map", "K_WA=K_WA [dB]"]]


@pytest.mark.parametrize(
    "table",
    [
        "id,L_WA,K_WA\n" + "p,70 dB,3\n" * 2500 + "X,7.9 B,0.3",
        "id,L_WA,unit,K_WA\nX,7.9,B,0.3",
        "id,L_WA [dB],L_WA.u\nX,7.9 bels ,0.3",
    ],
    ids=["far down", "in a column of units", "against its heading"],
)
def test_bels_raise_the_question_wherever_they_stand(table):
    result = compliance.check("L_WA <= 80 dB", named("d.csv", table), ids="X")
    assert result.verdict == "indeterminate"
    assert "in bels" in result.questions[0]["text"]


def test_bels_far_down_in_a_streamed_file_are_refused_until_the_unit_is_given():
    rows = "p,70 dB,3\n" * 40_000 + "X,7.9 B,3"
    with pytest.raises(compliance.ComplianceError, match="row 40002 has its level in bels"):
        compliance.check("L_WA <= 80 dB", named("d.csv", "id,L_WA,K_WA\n" + rows))
    assert compliance.check("L_WA <= 83 dB", named("d.csv", "id,L_WA,K_WA [dB]\n" + rows)).passed


def test_a_rating_beside_a_level_in_bels_is_no_uncertainty():
    assert compliance.check("Rw >= 37 dB", named("d.csv", "id,L_WA,R_w\na,7.0 B,45")).passed


def test_a_K_beside_a_level_in_bels_is_read_in_the_unit_of_the_answer():
    rows = [["id", "L_WA [B]", "K_WA"], ["a", 5.9, 0.3]]
    assert check(rows, DECLARED, map={"K_WA": "K_WA [B]"}).frame["value"].item() == 62
    assert check(rows, DECLARED, map={"K_WA": "K_WA [dB]"}).frame["value"].item() == 59


def test_a_unit_in_the_next_column_counts():
    result = check([["id", "LWA", "Unit"], ["a", 58, "dB(A)"], ["b", 6.4, "B"], ["c", 58, "dB(C)"]])
    assert verdicts(result) == ["pass", "fail", "indeterminate"]


def test_the_higher_of_the_levels_for_heating_and_cooling_counts():
    rows = [["id", "Sound power level cooling", "Sound power level heating"], ["a", 55, 63], ["b", 58, 50]]
    assert check(rows).frame["value"].to_list() == [63, 58]


def test_an_answer_works_for_a_heading_with_words_in_square_brackets():
    rows = [["id", "Noise [full load]"], ["a", 63]]
    assert answers(check(rows)) == [["--map", "Noise [full load]=L_WA [dB]"]]
    assert verdicts(check(rows, map={"Noise [full load]": "L_WA [dB]"})) == ["fail"]


def test_an_unclear_decimal_sign_is_asked_about():
    book = rules("power <= 1000", inputs={"power": {}})
    assert answers(check([["id", "power"], ["a", "1,500"]], book)) == [["--decimal", "comma"], ["--decimal", "point"]]


def test_a_search_answer_of_EPREL_is_read_for_the_products_that_the_pack_fits():
    pump = {"modelIdentifier": "Demotherm", "type": "HEAT_PUMP", "ratedHeatOutput": 8, "noise": 45, "outdoorNoise": 75}
    boiler = pump | {"modelIdentifier": "Mockboiler", "type": "BOILER", "outdoorNoise": None}
    result = compliance.check(PUMPS, named("page.json", json.dumps({"size": 2, "hits": [pump, boiler]})))
    assert [(each["name"], each["verdict"]) for each in result.to_dict()["products"]] == [
        ("Demotherm", "fail"),
        ("Mockboiler", "indeterminate"),
    ]
    assert answers(result) == []
    assert any("unverified" in text for text in result.assumptions)


def test_choices_may_be_written_in_the_glossarys_words():
    book = rules('absorption_class == "A"', "simple")
    assert verdicts(check([["id", "Absorptionsklasse"], ["a", "Klasse A"], ["b", "classe C"]], book)) == [
        "pass",
        "fail",
    ]


def test_cells_that_no_rule_needs_take_one_line():
    result = check([["id", *OCTAVES], *[[f"t{n}", "nan", 0.5, *[0.95] * 5, "x"] for n in range(5)]], TILES)
    assert verdicts(result) == ["pass"] * 5
    assert len(result.warnings) == 1
