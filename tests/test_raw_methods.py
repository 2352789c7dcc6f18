"""Each method's conditions: outside them a result neither passes nor fails, and a bound proves one thing only."""

import math

import pytest

import compliance
from tests.helpers import EXAMPLES, THIRDS, judge, judge_all, named, outcome, rated, rules
from tests.vectors.further_methods import CLIMATE, WALL, WORKSHOP

SIX = [69, 70, 71, 70.5, 69.5, 72]
DIRECT = {"volume": 210, "room_surface": 220, "reverberation_time": {1000: 4}, "L_p": {1000: SIX}, "L_B": {1000: 40}}
COMPARISON = {"L_p": {1000: SIX}, "L_pr": {1000: [76] * 6}, "L_Wr": {1000: 85}, "L_B": {1000: 40}}
FREE_FIELD = {"radius": 2, "humidity": 50, "L_p": {1000: [60] * 20}, "L_B": {1000: 20}}
SOUND, UPPER_BOUND, LOWER_BOUND, NEITHER = ("pass", "fail"), ("pass", "open"), ("open", "fail"), ("open", "open")
RATED = THIRDS[3:20]


def proves(term, product):
    """The verdicts against an upper limit far above the value, and one far below it."""
    rows = judge_all(f"{term} <= limit", [product | {"limit": limit} for limit in (125, 5)], inputs={"limit": {}})
    return tuple(row["verdict"].replace("indeterminate", "open") for row in rows)


def machine(method, microphones):
    return {"L_WA": {"method": method, "sigma_omc": 0.5}, "microphones": CLIMATE | microphones}


@pytest.mark.parametrize(
    ("method", "base", "change", "expected"),
    [
        ("ISO 3741", DIRECT, {}, SOUND),
        ("ISO 3741", DIRECT, {"L_B": {1000: 59}}, SOUND),
        ("ISO 3741", DIRECT, {"L_B": {1000: 59.1}}, UPPER_BOUND),
        ("ISO 3741", DIRECT, {"L_B": {1000: [40, 40, 65, 40, 40, 40]}}, UPPER_BOUND),
        ("ISO 3741", DIRECT, {"L_B": None}, UPPER_BOUND),
        ("ISO 3741", DIRECT, {"L_B": {1000: [40, 40]}}, NEITHER),
        ("ISO 3741", DIRECT, {"volume": 70}, SOUND),
        ("ISO 3741", DIRECT, {"volume": 69}, NEITHER),
        ("ISO 3741", DIRECT, {"volume": 69, "qualified": "broadband"}, SOUND),
        ("ISO 3741", DIRECT, {"volume": 69, "qualified": "no"}, NEITHER),
        ("ISO 3741", DIRECT, {"reverberation_time": {1000: 0.95}}, NEITHER),
        ("ISO 3741", DIRECT, {"reverberation_time": {500: 4}}, NEITHER),
        ("ISO 3741", DIRECT, {"reverberation_time": 4}, SOUND),
        ("ISO 3741", DIRECT, {"reverberation_time": 4, "L_p": {800: SIX, 1000: SIX}}, NEITHER),
        ("ISO 3741", DIRECT, {"L_p": {1000: SIX[:5]}}, NEITHER),
        ("ISO 3741", DIRECT, {"L_p": {1000: [67, 73] * 3}}, NEITHER),
        ("ISO 3741", DIRECT, {"L_p": {1000: [67, 73] * 3}, "qualified": "broadband"}, NEITHER),
        ("ISO 3741", DIRECT, {"L_p": {1000: [67, 73] * 3}, "qualified": "tones"}, SOUND),
        ("ISO 3741", DIRECT, {"temperature": None}, NEITHER),
        ("ISO 3741", COMPARISON, {}, SOUND),
        ("ISO 3741", COMPARISON, {"L_pr": {1000: [48] * 6}}, NEITHER),
        ("ISO 3741", COMPARISON, {"L_B": None}, UPPER_BOUND),
        ("ISO 3741", COMPARISON, {"L_B": None, "L_pr": {1000: [60] * 6}}, NEITHER),
        ("ISO 3741", COMPARISON, {"L_pr": {1000: [76] * 4}}, NEITHER),
        ("ISO 3741", COMPARISON, {"L_Wr": None}, NEITHER),
        ("ISO 3741", COMPARISON, {"volume": 40}, NEITHER),
        ("ISO 3741", COMPARISON, {"L_Wr": {800: 80, 1000: 80, 1250: 80}}, NEITHER),
        ("ISO 3741", DIRECT, {"L_B": {800: 40, 1000: 40}}, NEITHER),
        ("ISO 3745 anechoic", FREE_FIELD, {}, SOUND),
        ("ISO 3745 semi-anechoic", FREE_FIELD, {"surface": 25}, SOUND),
        ("ISO 3745 hemi-anechoic", FREE_FIELD, {"surface": 50}, NEITHER),
        ("ISO 3745", FREE_FIELD, {}, NEITHER),
        ("ISO 3745 anechoic", FREE_FIELD, {"L_p": {1000: [60] * 19}}, NEITHER),
        ("ISO 3745 anechoic", FREE_FIELD, {"L_p": {1000: [55, 65] * 10}}, NEITHER),
        ("ISO 3745 anechoic", FREE_FIELD, {"L_p": {1000: [55, 65] * 20}}, SOUND),
        ("ISO 3745 anechoic", FREE_FIELD, {"radius": 0.9}, NEITHER),
        ("ISO 3745 anechoic", FREE_FIELD, {"humidity": None}, NEITHER),
        ("ISO 3745 anechoic", FREE_FIELD, {"L_B": {1000: 51}}, UPPER_BOUND),
        ("ISO 3745 hemi-anechoic", FREE_FIELD, {"length": 1, "width": 1, "height": 1}, NEITHER),
        ("ISO 3745 hemi-anechoic", FREE_FIELD, {"K2": 2}, NEITHER),
        ("ISO 3745 hemi-anechoic", FREE_FIELD, {"planes": 2}, NEITHER),
    ],
)
def test_the_conditions_of_the_precision_rooms(method, base, change, expected):
    assert proves("L_W[1000]", machine(method, base | change)) == expected


@pytest.mark.parametrize(("band", "volume"), [(100, 200), (125, 150), (160, 100), (200, 70)])
def test_a_low_band_needs_a_large_room(band, volume):
    room = {"room_surface": 220, "reverberation_time": {band: 4}, "L_p": {band: SIX}, "L_B": {band: 62}}
    found = [proves(f"L_W[{band}]", machine("ISO 3741", room | {"volume": each})) for each in (volume, volume - 1)]
    assert found == [SOUND, NEITHER]


def test_K1_is_nil_at_15_dB_and_a_sphere_is_twice_a_hemisphere():
    def level(method, background):
        return rated(machine(method, FREE_FIELD | {"L_B": {1000: background}}))["L_W.1000"]["value"]

    assert level("ISO 3745 anechoic", 45) == level("ISO 3745 anechoic", 20) > level("ISO 3745 anechoic", 45.1)
    assert level("ISO 3745 anechoic", 20) - level("ISO 3745 hemi-anechoic", 20) == pytest.approx(3.0103, abs=1e-4)


def test_levels_without_their_climate_still_contradict_a_stated_band():
    product = machine("ISO 3741", DIRECT | {"temperature": None}) | {"L_W": {1000: 55}}
    assert outcome(judge("L_W[1000] <= 65", product)) == "conflicting_data"


def test_iso_3744_takes_a_reverberation_time_for_each_band():
    rows = [f"{band},{at},70,30,1,300,{time},ISO 3744" for band, time in ((500, 1), (1000, 0.5)) for at in range(1, 11)]
    table = "\n".join(["band,position,L_p,L_B,radius,volume,reverberation_time,method", *rows])
    found = rated(named("fan.csv", table))
    for band, absorption in ((500, 48), (1000, 96)):
        K2 = 10 * math.log10(1 + 8 * math.pi / absorption)
        assert found[f"L_W.{band}"]["value"] == pytest.approx(70 - K2 + 10 * math.log10(2 * math.pi))


@pytest.mark.parametrize("by_band", [False, True])
@pytest.mark.parametrize(("highest", "is_noted"), [(80, False), (80.5, True)])
def test_a_wide_range_asks_for_more_positions(by_band, highest, is_noted):
    levels = [70] * 9 + [highest]
    site = {"radius": 2, "K2": 0} | ({"L_p": {1000: levels}} if by_band else {"L_pA": levels})
    assert ("more positions" in rated(machine("ISO 3744", site))["L_WA"]["message"]) == is_noted


@pytest.mark.parametrize("code", ["ISO 7779", "EN 60704-2-4:2012", "DIN EN 12102-1", "ECMA-74"])
def test_a_test_code_asks_for_its_basic_standard(code):
    row = judge("L_WA <= 85", {"L_WA": {"value": 60, "method": code, "sigma_omc": 0.5}})
    assert row["verdict"] == "indeterminate"
    assert "basic standard" in row["message"]
    assert "3747" not in row["message"]


def station(method, **cells):
    return {"L_pA": {"method": method, "sigma_omc": 1}, "work_station": {"L_pA": 80, "L_BA": 50} | cells}


@pytest.mark.parametrize(
    ("product", "expected", "sigma_R0"),
    [
        (station("ISO 11202", **WORKSHOP), SOUND, 1.5),
        (station("ISO 11202 grade 3", **WORKSHOP), SOUND, 3.0),
        (station("ISO 11202", **WORKSHOP | {"distance": 2}), SOUND, 3.0),
        (station("ISO 11202 grade 2", **WORKSHOP | {"distance": 2}), SOUND, 3.0),
        (station("ISO 11202", **WORKSHOP | {"distance": 3}), NEITHER, 3.0),
        (station("ISO 11202", **WORKSHOP, L_BA=74), SOUND, 1.5),
        (station("ISO 11202", **WORKSHOP, L_BA=75), UPPER_BOUND, 1.5),
        (station("ISO 11202", K3=5, L_BA=77), SOUND, 3.0),
        (station("ISO 11202", K3=5, L_BA=78), UPPER_BOUND, 3.0),
        (station("ISO 11202", K3=4, L_BA=None), UPPER_BOUND, 1.5),
        (station("ISO 11202"), NEITHER, None),
        (station("ISO 11204", **WORKSHOP), NEITHER, None),
        (station("ISO 11204", K2=4, surface_levels=[77] * 5), SOUND, 1.5),
        (station("ISO 11201"), SOUND, 1.5),
        (station("ISO 11201", K2=2.1), NEITHER, 1.5),
        (station("ISO 11201", **WORKSHOP), NEITHER, 1.5),
        (station("ISO 11201", volume=100, reverberation_time=2), NEITHER, None),
        (station("ISO 11201 grade 1"), SOUND, 0.5),
        (station("ISO 11201 grade 1", L_BA=71), SOUND, 1.5),
        (station("ISO 11201 grade 1", K2=1.5), SOUND, 1.5),
        (station("ISO 3744", K3=0), NEITHER, None),
        (station("ISO 11201", L_pA=[80, 90], durations=[10]), NEITHER, None),
        (station("ISO 11201", L_pA=[80], durations=[10, 1]), NEITHER, None),
    ],
)
def test_the_conditions_and_the_grade_at_a_work_station(product, expected, sigma_R0):
    assert proves("L_pA", product) == expected
    assert judge("L_pA <= 100", product)["u"] == (sigma_R0 and pytest.approx(math.hypot(sigma_R0, 1)))


def test_repeated_readings_are_a_floor_under_sigma_omc_and_a_work_cycle_is_none():
    assert rated(station("ISO 11201", L_pA=[76, 80, 84]))["L_pA"]["u"] == pytest.approx(math.hypot(1.5, 4))
    cycle = station("ISO 11201", L_pA=[76, 80, 84], durations=[1, 1, 1])
    assert rated(cycle)["L_pA"]["u"] == pytest.approx(math.hypot(1.5, 1))


def test_a_stated_K3_that_the_room_contradicts_must_pass_too():
    assert outcome(judge("L_pA <= 80", station("ISO 11202", **WORKSHOP, K3=1))) == "conflicting_data"
    assert outcome(judge("L_pA <= 80", station("ISO 11202", **WORKSHOP, K3=3.7))) == "pass"


def test_the_peak_takes_no_correction():
    assert rated(station("ISO 11202", **WORKSHOP, L_pCpeak=[128, 131.5]))["L_pCpeak"]["value"] == 131.5


def test_readings_go_to_the_machinery_declaration_with_their_grade():
    company = EXAMPLES / "declarations" / "company.yaml"
    (made,) = compliance.declare(EXAMPLES / "measurements" / "work-station.yaml", template="machinery", details=company)
    assert "= 75 dB(A)" in made.html  # 77.92 − 10 lg(1 + 4 × 9.05 / 46.93)
    assert "ISO 11202 grade 2" in made.html


def test_each_mode_in_a_table_of_readings_is_a_row_of_its_own():
    table = "id,mode,reading,L_pA,L_BA,method\nsaw,idle,1,70,40,ISO 11201\nsaw,cutting,1,90,40,ISO 11201\n"
    assert compliance.rate(named("saw.csv", table), quantities="L_pA").frame["value"].to_list() == [70, 90]


def wall(kind="field", noise=20, **more):
    levels = {"T": 0.5, "L_1": 95, "L_2": 45, "L_i": 55, "L_B": noise}
    by_band = {key: dict.fromkeys(RATED, level) for key, level in levels.items()}
    return {"rooms": {"kind": kind, "volume": 31.25, "area": 10, **by_band, **more}}


def against(require, product):
    return judge(require, product)["verdict"].replace("indeterminate", "open")


@pytest.mark.parametrize(
    ("kind", "met", "not_met"),
    [
        ("field", "D_nTw >= 40", "D_nTw >= 60"),
        ("field", "D_nTw + C_tr >= 40", "D_nTw + C_tr >= 60"),
        ("field", "R_prime[500] >= 40", "R_prime[500] >= 60"),
        ("field", "L_nTw <= 80", "L_nTw <= 40"),
        ("laboratory", "R_w >= 40", "R_w >= 60"),
        ("laboratory", "STC >= 40", "STC >= 60"),
        ("laboratory", "L_nw <= 80", "L_nw <= 40"),
    ],
)
def test_at_the_limit_of_measurement_a_rating_can_pass_but_never_fail(kind, met, not_met):
    assert (against(met, wall(kind)), against(not_met, wall(kind))) == SOUND
    noisy = wall(kind, L_B=dict.fromkeys(RATED, 20) | {500: 50})
    assert (against(met, noisy), against(not_met, noisy)) == UPPER_BOUND


def test_a_bound_on_the_impact_level_is_the_opposite_bound_on_IIC():
    floor = wall("laboratory", noise=52)
    assert [judge(f"IIC {limit}", floor, "simple")["verdict"] for limit in (">= 30", ">= 80", "<= 80")] == [
        "pass",
        "indeterminate",
        "indeterminate",
    ]


def test_a_stated_rating_does_not_displace_a_bound():
    assert against("D_nTw >= 55", wall(L_B=None) | {"D_nTw": 65}) == "open"


@pytest.mark.parametrize(
    ("kind", "require", "u"),
    [("laboratory", "R_w >= 40", 1.2), ("field", "D_nTw >= 40", 0.9), ("field", "L_nTw <= 80", 1.0)],
)
def test_the_situation_follows_from_the_kind_and_no_assumption_displaces_it(kind, require, u):
    assert judge(require, wall(kind))["u"] == u
    assert compliance.check(rules(require), wall(kind), set={"situation": "C"}).frame["u"][0] == u


@pytest.mark.parametrize(
    ("require", "product", "why"),
    [
        ("R_w >= 40", wall("field"), "rooms.kind"),
        ("D_nTw >= 40", wall("laboratory"), "rooms.kind"),
        ("D_nTw >= 40", wall(None), "rooms.kind"),
        ("D_nTw >= 40", wall(facade="traffic"), "rooms.facade"),
        ("R_prime_w >= 40", wall(area=None), "rooms.area"),
        ("R_prime_w >= 40", wall(facade="traffic"), "no uncertainty"),
        ("D_nTw >= 40", wall(T={500: 0.5}), "rooms.T.125"),
        ("D_nTw >= 40", wall(L_2=dict.fromkeys(RATED, (45, 46)) | {500: [45]}), "fewer positions"),
        ("D_nTw >= 40", wall(L_2=dict.fromkeys(RATED, ((45,), (46,)))), "each loudspeaker position"),
        ("L_nTw <= 80", wall(L_i=dict.fromkeys(RATED, ((55,), (56,))) | {500: [[55]]}), "fewer positions"),
    ],
)
def test_rooms_that_cannot_give_a_quantity_say_why(require, product, why):
    row = judge(require, product)
    assert row["verdict"] == "indeterminate"
    assert why in row["message"]


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"L_2_corners": {50: [50, 56, 51, 52]}}, 90 - 52.997),
        ({"L_2_corners": {50: 56}, "L_1_corners": {50: 96}}, 40),
        ({"L_2_corners": {50: [50, 56]}}, None),
        ({}, None),
        ({"volume": None, "L_2_corners": {50: 56}}, None),
        ({"L_2_corners": {50: 56}, "source_volume": 20}, None),
        ({"volume": 30}, 43.010),
    ],
)
def test_a_small_room_needs_its_corners_and_takes_the_time_of_the_octave(change, expected):
    room = {"kind": "field", "volume": 20, "T": {50: 1, 63: 0.5}, "L_1": {50: 90}, "L_2": {50: 50}, "L_B": {50: 20}}
    assert judge("D_nT[50] >= 1", {"rooms": room | change})["value"] == (expected and pytest.approx(expected, abs=1e-3))


def test_a_sheet_states_a_bound_as_one_and_reads_back_no_better():
    (made,) = compliance.declare(wall(noise=42, area=None, volume=None, L_i=None) | {"id": "a"}, template="insulation")
    assert "≥ 51" in made.html
    assert "limit of measurement" in made.html
    assert compliance.check(rules("D_nTw >= 45"), named("a.pdf", made.render("pdf"))).verdict == "pass"


@pytest.mark.parametrize("own", [{"rooms": 3}, {"rooms": ["hall", "kitchen"]}, {"work_station": {"name": "left"}}])
def test_a_stored_product_may_use_the_new_names_for_something_else(own):
    assert judge("L_WAd <= 85", {"L_WAd": 80, **own})["verdict"] == "pass"


def test_a_misspelt_key_beside_readings_is_refused():
    with pytest.raises(compliance.ComplianceError, match="no attribute 'backgrund'"):
        rated({"rooms": {"kind": "field", **WALL, "backgrund": {500: 40}}})


def test_the_background_of_a_work_cycle_counts_by_its_durations():
    cycle = station("ISO 11201", L_pA=[80.8, 77], L_BA=[55, 76], durations=[570, 30])
    assert rated(cycle)["L_pA"]["value"] == pytest.approx(10 * math.log10(0.95 * 10**8.08 + 0.05 * 10**7.7))


def test_a_K3_that_is_held_at_its_largest_gives_an_upper_bound():
    assert proves("L_pA", station("ISO 11204", K2=25, directivity=0)) == UPPER_BOUND


def test_the_two_methods_of_iso_3741_must_agree_on_the_verdict():
    both = machine("ISO 3741", DIRECT | COMPARISON | {"L_Wr": {1000: 70}})  # 74 dB direct, 64 dB by comparison
    assert outcome(judge("L_W[1000] <= 70", both)) == "conflicting_data"
    assert outcome(judge("L_W[1000] <= 90", both)) == "pass"


def test_facts_above_a_table_of_readings_count():
    table = "ID,Saw\nMethod,ISO 11201\nsigma_omc,0.5\n\nReading,L_pA,L_BA\n1,78,50\n2,78,50"
    assert compliance.check("L_pA <= 85 dB", named("a.csv", table)).frame.select("id", "verdict").row(0) == (
        "Saw",
        "pass",
    )
