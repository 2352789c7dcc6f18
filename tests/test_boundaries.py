"""Edges of the decision rules, the advice and the inputs. Expected values are worked out here, or in the comments."""

import math
from statistics import NormalDist

import pytest

import compliance
from compliance import ComplianceError
from tests.helpers import ISO_3744, judge, judge_all, named, outcome, rated, rules

MEASURANDS = {name: {"measured": True} for name in "xyz"}
ONE_SIDED, TWO_SIDED = NormalDist().inv_cdf(0.95), NormalDist().inv_cdf(0.975)


def measured(**pairs):
    return {name: {"value": value, "u": u} for name, (value, u) in pairs.items()}


def outcomes(require, products, decision=None, **more):
    return [outcome(row) for row in judge_all(require, products, decision, **more)]


# Intervals


@pytest.mark.parametrize("width", [2.0, 2.5, 3.0, 3.4, 3.6, 3.8, 3.9])
def test_no_value_passes_an_interval_that_cannot_hold_95_per_cent(width):
    assert 2 * NormalDist().cdf(width / 2) - 1 < 0.95
    row = judge(f"0 <= x <= {width}", measured(x=(width / 2, 1)), "probability", inputs=MEASURANDS)
    assert outcome(row) == "conditional_pass"
    assert row["k"] == pytest.approx(TWO_SIDED, abs=1e-3)


@pytest.mark.parametrize("require", ["x <= y and y <= 90", "y >= x and y <= 90", "x <= y <= 90"])
def test_a_measured_lower_limit_makes_the_upper_one_two_sided(require):
    # 90 − 1.960 = 88.04, where one limit alone would pass up to 88.355.
    products = [measured(x=(50, 1), y=(y, 1)) for y in (88.0, 88.2)]
    assert outcomes(require, products, inputs=MEASURANDS) == ["pass", "conditional_pass"]


@pytest.mark.parametrize("difference", [1.7, 1.9, 2.1, 2.3])
def test_an_interval_between_measured_limits_passes_by_the_probability_of_the_difference(difference):
    spread = NormalDist(difference, math.hypot(0.6, 0.8))
    probability = spread.cdf(4) - spread.cdf(0)
    product = measured(x=(50 + difference, 0.6), y=(50, 0.8))
    row = judge("x >= y and x <= y + 4", product, "probability", inputs=MEASURANDS)
    assert outcome(row) == ("pass" if probability >= 0.95 else "conditional_pass")
    assert row["probability"] == pytest.approx(probability, abs=1e-6)


# Arithmetic


@pytest.mark.parametrize("extreme", ["max(x, y)", "max(y, x)", "min(x, y)", "min(y, x)"])
def test_an_extreme_times_a_measured_value_takes_the_largest_u_of_its_arguments(extreme):
    product = measured(x=(10, 0.1), y=(10, 2), z=(1, 0.01))
    row = judge(f"{extreme} * z <= 12", product, inputs=MEASURANDS)
    assert row["u"] == pytest.approx(math.hypot(1 * 2, 10 * 0.01))
    assert outcome(row) == "conditional_pass"


@pytest.mark.parametrize("require", ["L_WA * -2 >= -170", "L_WA / -0.5 >= -170", "L_WA * -0.5 >= -42.5"])
def test_a_rival_is_followed_through_a_negative_factor(require):
    """Each rule is L_WA <= 85."""
    products = [{"L_WA": {"value": 80, "u": 1, "units": [level, level]}} for level in (82, 90)]
    assert outcomes(require, products) == ["pass", "conflicting_data"]


def test_two_methods_are_the_same_if_one_is_a_variant_of_the_other():
    plain, with_tones, other = "ISO 3746", "ISO 3746 with tones", "ISO 3744"
    pairs = [(other, other), (plain, with_tones), (with_tones, plain), (plain, other)]
    products = [{"L_WA": {"value": 80, "method": a}, "L_W": {500: 70, "method": b}} for a, b in pairs]
    assert outcomes("L_WA.method == L_W.method", products) == ["pass", "pass", "pass", "fail"]


# Advice


@pytest.mark.parametrize(
    ("require", "advised"), [("L_WA <= 81", "79.4 dB or less would pass"), ("L_WA >= 79", "80.6 dB or more would pass")]
)
def test_sources_that_agree_do_not_silence_the_advice(require, advised):
    row = judge(require, {"L_WA": {"value": 80, "u": 1, "units": [80, 80]}})
    assert advised in row["message"]


@pytest.mark.parametrize("require", ["alpha_s[1000] >= 0.8", "alpha_s[1000] / 2 >= 0.4", "alpha_s[1000] * 2 >= 1.6"])
def test_advice_follows_a_u_that_grows_with_the_value_through_a_factor(require):
    # ISO 12999-2: α − 1.6·(0.040·α + 0.015) = 0.8 at α = 0.8803, which is halved or doubled and rounded up.
    least = (0.8 + 1.6 * 0.015) / (1 - 1.6 * 0.040) * float(require.split()[-1]) / 0.8
    message = judge(require, {"alpha_s": {1000: 0.82}})["message"]
    assert " or more would pass" in message
    advised = float(message.partition(" or more would pass")[0].split()[-1])
    assert least <= advised <= least + 0.01


def test_an_or_advises_only_on_the_comparison_that_it_shows():
    row = judge("L_WA <= 81 or L_pA <= 70", measured(L_WA=(80, 1), L_pA=(70.5, 1)))
    assert row["value"] == 80
    assert row["message"].count("or less would pass") == 1
    assert "79.4 dB or less would pass" in row["message"]


# Sound power from microphones


def microphones(**site):
    return {**ISO_3744, "microphones": {"L_pA": [80] * 10, "L_BA": 40, "K2": 0, **site}}


@pytest.mark.parametrize("distance", [0.5, 2])
@pytest.mark.parametrize("planes", [1, 2, 3])
def test_the_box_grows_with_the_distance_on_each_free_side(planes, distance):
    length, width, height = 1.2, 0.8, 1.5
    x = length + (1 if planes == 3 else 2) * distance
    y = width + (2 if planes == 1 else 1) * distance
    z = height + distance
    area = {1: x * y + 2 * x * z + 2 * y * z, 2: x * y + x * z + 2 * y * z, 3: x * y + x * z + y * z}[planes]
    product = microphones(length=length, width=width, height=height, distance=distance, planes=planes)
    assert rated(product)["L_WA"]["value"] == pytest.approx(80 + 10 * math.log10(area))


def test_a_site_below_sea_level_is_corrected_like_any_other():
    pressure, kelvin = (1 + 2.2560e-5 * 200) ** 5.2553, 273.15 + 20  # ISO 3744, Annex G; the pressure is relative
    correction = -20 * math.log10(pressure) + 5 * math.log10(kelvin / 314) + 15 * math.log10(kelvin / 296)
    product = microphones(surface=100, altitude=-200, temperature=20)
    assert rated(product)["L_WA"]["value"] == pytest.approx(100 + correction)


def test_microphones_without_their_room_bound_a_stated_level():
    # With ISO 3746's largest corrections: 80 − 3.02 − 7 + 10 lg 100 = 89.98 dB.
    product = {"L_WA": 85, "microphones": {"L_pA": [80] * 10, "surface": 100}}
    found = [outcome(judge(f"L_WA <= {limit}", product, "simple")) for limit in (90.0, 89.9)]
    assert found == ["pass", "conflicting_data"]


# What is read, and what is said of it


def test_a_negative_DL_alpha_is_implausible():
    assert outcomes("DL_alpha <= 4", [{"DL_alpha": 0}, {"DL_alpha": -0.1}], "simple") == ["pass", "invalid_value"]


def room(pressure=101.3, specimen_T=2.5):
    air = {"temperature": 20, "humidity": 50, "pressure": pressure}
    states = {"empty": {"T": {500: 6}, **air}, "specimen": {"T": {500: specimen_T}, **air}}
    return {"reverberation": {"volume": 200, "area": 10.8, **states}}


def test_an_air_pressure_that_no_laboratory_has_is_implausible():
    # The highest on record at sea level is under 109 kPa.
    assert outcomes("alpha_s[500] >= 0.1", [room(109), room(116)], "simple") == ["pass", "invalid_value"]


def test_a_scatter_without_its_readings_stops_the_pass_of_a_stated_value():
    products = [{**room(specimen_T=T), "alpha_s": {500: 0.7}} for T in (2.5, {"s": 0.1})]
    assert [row["verdict"] for row in judge_all("alpha_s[500] >= 0.1", products, "simple")] == ["pass", "indeterminate"]


def test_a_sigma_M_far_beyond_any_test_code_is_implausible():
    # Test codes fix σ_M at 2 to 3.5 dB.
    products = [{"L_WA": {"u": 1, "units": [80, 81, 82]}, "K_WA": {"sigma_M": sigma}} for sigma in (3.5, 11)]
    assert outcomes("L_WAd <= 100", products) == ["pass", "invalid_value"]


def test_the_case_of_an_attribute_is_ignored():
    level = {"value": 80, "SIGMA_R0": 1.2, "Sigma_OMC": 0.5}
    assert rated({"L_WA": level})["L_WA"]["u"] == pytest.approx(1.3)


@pytest.mark.parametrize("attribute", ["sigma_om", "methd", "valeu"])
def test_a_misspelt_attribute_is_not_taken_for_another(attribute):
    with pytest.raises(ComplianceError, match=attribute):
        judge("L_WA <= 90", {"L_WA": {"value": 80, "u": 1, attribute: 2}})


def test_bare_octaves_that_fit_sound_power_and_insulation_are_refused():
    table = named("bands.csv", "id,125,250,500,1000,2000,4000,8000\na,60,60,60,60,60,60,60\n")
    with pytest.raises(ComplianceError, match="Say which: --bands L_W, or --bands R"):
        compliance.check(rules("L_WA <= 90 or R_w >= 50", "simple"), table)


def test_only_a_rating_off_its_steps_is_said_to_be_moved():
    rows = judge_all("alpha_w >= 0.5", [{"alpha_w": 0.80}, {"alpha_w": 0.83}], "simple")
    assert [row["value"] for row in rows] == [0.8, 0.8]
    assert ["comes in steps" in (row["message"] or "") for row in rows] == [False, True]


@pytest.mark.parametrize(("band", "is_unverified"), [(315, False), (400, True), (500, True), (630, True), (800, False)])
def test_iso_9614_2_is_marked_unverified_from_400_to_630_Hz(band, is_unverified):
    spectrum = {**dict.fromkeys((315, 400, 500, 630, 800), 70), "method": "ISO 9614-2", "grade": 2, "sigma_omc": 0.5}
    row = judge(f"L_W[{band}] <= 90", {"L_W": spectrum})
    assert ("unverified" in f"{row['message']} {row['basis']}") == is_unverified
