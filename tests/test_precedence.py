"""Which way a figure is rounded, and which source counts where a product gives several."""

import math

import pytest

from tests.helpers import OCTAVES, judge, octaves, rated, thirds


def value(name, product):
    return judge(f"{name} <= 200", product, "simple")["value"]


def u(name, product):
    return judge(f"{name} <= 200", product, inputs={"x": {"measured": True}})["u"]


# Rounding


@pytest.mark.parametrize(
    ("name", "stated", "whole"),
    [
        *((name, 51.9, 51) for name in ("R_w", "R_prime_w", "D_nw", "D_nTw", "R_w+C", "D_nTw+C_tr", "Delta_L_w")),
        *((name, 51.1, 52) for name in ("L_nw", "L_prime_nw", "L_nTw", "L_nw+C_I", "L_nTw+C_I_50_2500")),
        *((name, 51, 51) for name in ("R_w", "R_w+C", "L_nw", "L_nw+C_I", "Delta_L_w")),
    ],
)
def test_simple_takes_a_stated_rating_to_the_worse_whole_decibel(name, stated, whole):
    assert value(name, {name: stated}) == whole


@pytest.mark.parametrize(("rating", "term", "stated", "whole"), [("R_w", "C_tr", 51.9, 47), ("L_nw", "C_I", 51.1, 48)])
def test_simple_takes_a_sum_of_stated_parts_to_the_worse_whole_decibel(rating, term, stated, whole):
    assert value(f"{rating} + {term}", {rating: stated, term: -4}) == whole


@pytest.mark.parametrize(("name", "sign", "stated"), [("R_w", ">=", 51.9), ("L_nw", "<=", 52.1)])
def test_rounding_never_lifts_a_rating_over_its_limit(name, sign, stated):
    assert judge(f"{name} {sign} 52", {name: stated}, "simple")["verdict"] == "fail"


@pytest.mark.parametrize("name", ["R_w", "R_w+C", "L_nw", "L_nw+C_I", "Delta_L_w"])
def test_a_guard_band_keeps_the_stated_tenths(name):
    assert judge(f"{name} <= 200", {name: 51.4, "situation": "A"})["value"] == 51.4


# Stated uncertainties and budgets


@pytest.mark.parametrize(("stated", "U", "larger"), [(0.2, 0.9, 0.3), (0.4, 0.9, 0.4)])
@pytest.mark.parametrize(("name", "level"), [("L_WA", 80), ("R_w", 50), ("alpha_w", 0.8), ("x", 5)])
def test_the_larger_of_u_and_U_over_k_counts(name, level, stated, U, larger):
    assert u(name, {name: {"value": level, "u": stated, "U": U, "k": 3}}) == pytest.approx(larger)


@pytest.mark.parametrize("p", [1, 2, 9])
@pytest.mark.parametrize(("name", "table"), [("R_w", 0.9), ("D_nTw+C_tr", 1.1), ("L_nTw", 1.0)])
def test_independent_measurements_divide_u_by_root_p(name, table, p):
    assert u(name, {name: {"value": 50, "situation": "B", "p": p}}) == pytest.approx(table / math.sqrt(p))


def test_independent_measurements_divide_a_bands_u_by_root_p():
    assert u("R[500]", {"R": {500: 50, "situation": "A", "p": 9}}) == pytest.approx(1.8 / 3)


@pytest.mark.parametrize(
    ("components", "sigma_R0"),
    [
        ([{"u": 0.7}], 0.7),
        ([{"U": 1.5, "k": 3}], 0.5),
        ([{"half_width": 1.2}], 1.2 / math.sqrt(3)),
        ([{"u": 0.7, "c": 3}], 2.1),
        ([{"U": 1.5, "k": 3, "c": -0.4}], 0.2),
        ([{"half_width": 1.2, "c": 2}], 2.4 / math.sqrt(3)),
        ([{"u": 0.3}, {"u": 0.2, "c": -2}], 0.5),
    ],
)
def test_a_component_of_an_emission_budget(components, sigma_R0):
    level = {"value": 80, "sigma_omc": 0.5, "budget": dict(zip(("meter", "radius"), components, strict=False))}
    assert u("L_WA", {"L_WA": level}) == pytest.approx(math.hypot(sigma_R0, 0.5))


def room(temperature=20):
    """α_s is 0.6966 and A_T 7.5238 m²."""
    air = {"temperature": 20, "humidity": 50, "pressure": 101.3}
    empty, specimen = {"T": {500: 6}, **air, "temperature": temperature}, {"T": {500: 2.5}, **air}
    return {"reverberation": {"volume": 200, "area": 10.8, "empty": empty, "specimen": specimen}}


@pytest.mark.parametrize(
    ("stated", "expected"),
    [
        ({"u": 0.6}, 0.6),
        ({"U": 0.6, "k": 3}, 0.2),
        ({"half_width": 0.6}, 0.6 / math.sqrt(3)),
        ({"resolution": 0.6}, 0.3 / math.sqrt(3)),
        ({"error": 0.6}, 0.3),
        ({"error_U": 0.6}, 0.3),
        ({"s": 0.6, "n": 9}, 0.2),
        ({"error": 0.6, "error_U": 0.8}, 0.5),
    ],
)
def test_a_component_of_the_iso_354_budget(stated, expected):
    terms = rated(room({"value": 20, **stated}), quantities="alpha_s")["alpha_s.500"]["budget"]["terms"]
    assert {term["input"]: term["u"] for term in terms}["empty.temperature"] == pytest.approx(expected)


# The source of a value

WALL = thirds(100, "20.4 16.3 17.7 22.6 22.4 22.7 24.8 26.6 28.0 30.5 31.8 32.5 33.4 33.0 31.0 25.5")  # ISO 717-1, C.1
FLOOR = thirds(100, "62.1 63.2 63.5 66.2 68.5 70.0 71.7 73.1 73.8 73.5 73.8 73.3 73.1 73.0 72.4 71.2")  # ISO 717-2, C.1
ABSORBER = thirds(100, "0.5 " * 18)
EITHER_WAY = pytest.mark.parametrize("direction", [-1, 1], ids=["stated lower", "stated higher"])


@pytest.mark.parametrize(("stated", "expected"), [(90, 90), (79.51, 79.51), (79.49, 80)])
def test_a_short_spectrum_overrules_a_stated_level_only_from_more_than_half_a_decibel_above(stated, expected):
    short = {500: 80 - 3.0103 + 3.2, 1000: 80 - 3.0103}  # two equal shares of 80 dB(A)
    assert value("L_WA", {"L_W": short, "L_WA": stated}) == pytest.approx(expected)


@EITHER_WAY
@pytest.mark.parametrize(
    ("name", "data", "expected", "gap"),
    [
        ("R_w", {"R": WALL}, 30, 5),
        ("R_w+C_tr", {"R": WALL}, 27, 5),
        ("C_tr", {"R": WALL}, -3, 2),
        ("STC", {"R": WALL | {4000: 26.8}}, 29, 5),
        ("L_nw", {"L_n": FLOOR}, 79, 5),
        ("L_nw+C_I", {"L_n": FLOOR}, 68, 5),
        ("IIC", {"L_n": FLOOR}, 29, 5),
        ("Delta_L_w", {"Delta_L": dict.fromkeys(FLOOR, 10)}, 10, 5),
        ("alpha_w", {"alpha_p": dict.fromkeys(OCTAVES, 0.5)}, 0.5, 0.25),
        ("alpha_w", {"alpha_s": ABSORBER}, 0.5, 0.25),
        ("NRC", {"alpha_s": ABSORBER}, 0.5, 0.25),
        ("SAA", {"alpha_s": ABSORBER}, 0.5, 0.25),
        ("DL_alpha", {"alpha_s": ABSORBER}, 3.0103, 2),
    ],
)
def test_a_spectrum_comes_before_its_stated_rating(name, data, expected, gap, direction):
    assert value(name, {**data, name: expected + direction * gap}) == pytest.approx(expected)


@EITHER_WAY
@pytest.mark.parametrize("name", ["alpha_p[500]", "alpha_w"])
def test_thirds_come_before_a_stated_alpha_p(name, direction):
    assert value(name, {"alpha_s": ABSORBER, "alpha_p": dict.fromkeys(OCTAVES, 0.5 + direction / 4)}) == 0.5


@EITHER_WAY
@pytest.mark.parametrize(("name", "expected"), [("alpha_s", 0.6966), ("A_T", 7.5238)])
def test_reverberation_times_come_before_a_stated_band(name, expected, direction):
    product = {**room(), name: {500: round(expected * (1 + direction / 4), 2)}}
    assert value(f"{name}[500]", product) == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize(("microphones", "stated", "units"), [(84, 81, 78), (90, 93, 96)], ids=["falling", "rising"])
@pytest.mark.parametrize("first", range(4), ids=["bands", "microphones", "stated", "units"])
def test_L_WA_comes_from_bands_then_microphones_then_as_stated_then_from_units(first, microphones, stated, units):
    sources = [
        (86.99, {"L_W": octaves(63, "80 " * 8)}),
        (microphones, {"microphones": {"L_pA": microphones, "L_BA": 40, "surface": 1, "K2": 0}}),
        (stated, {"L_WA": stated}),
        (units, {"L_WA.units": [units - 3, units + 1, units + 2]}),
    ]
    product = {key: item for _level, data in sources[first:] for key, item in data.items()}
    assert value("L_WA", {**product, "method": "ISO 3744"}) == pytest.approx(sources[first][0], abs=0.005)


@EITHER_WAY
def test_microphones_come_before_a_stated_band(direction):
    microphones = {"L_p": {500: 80}, "L_B": {500: 40}, "surface": 1, "K2": 0}
    assert value("L_W[500]", {"microphones": microphones, "L_W": {500: 80 + 5 * direction}, "method": "ISO 3744"}) == 80


@EITHER_WAY
@pytest.mark.parametrize(("level", "K", "declared"), [("L_WA", "K_WA", "L_WAd"), ("L_pA", "K_pA", "L_pAd")])
def test_a_stated_declared_value_comes_before_the_level_plus_K(level, K, declared, direction):
    assert value(declared, {level: 80, K: 3}) == 83
    assert value(declared, {level: 80, K: 3, declared: 83 + 2 * direction}) == 83 + 2 * direction


@pytest.mark.parametrize("K", [1, 5])
def test_a_stated_K_comes_before_the_computed_one(K):
    product = {"L_WA": {"value": 80, "u": 2}, "K_WA": K}
    assert (value("K_WA", product), value("L_WAd", product)) == (K, 80 + K)


@EITHER_WAY
@pytest.mark.parametrize(("rating", "term"), [("R_w", "C_tr"), ("L_nw", "C_I")])
def test_a_stated_sum_comes_before_its_parts(rating, term, direction):
    product = {rating: 52, term: -4, f"{rating}+{term}": 48 + 2 * direction}
    assert value(f"{rating} + {term}", product) == 48 + 2 * direction


# The order of formulas

SIGMA_T = math.hypot(1.5, 1)
# Each formula for K, and what it needs beyond those after it.
K_FORMULAS = {
    "stated": (7, {"K_WA": 7}),
    "student": (2.920 * SIGMA_T, {"K_WA.formula": "student"}),
    "sigma_M": (0.564 * 2.5 + 0.950 * SIGMA_T, {"sigma_M": 2.5}),
    "batch": (1.5 * SIGMA_T, {"L_WA.units": [79, 80, 81]}),
    "one machine": (1.645 * 1.5, {"L_WA": 80, "L_WA.u": 1.5}),
}
SURFACES = {
    "hemisphere": (2 * math.pi * 4**2, {"radius": 4}),
    "box": (36.32, {"length": 1.4, "width": 0.9, "height": 1.1, "distance": 1}),
    "stated": (10, {"surface": 10}),
}
ROOMS = {
    "stated": (0.5, {"K2": 0.5}),
    "absorption area": (10 * math.log10(1 + 4 * 10 / 100), {"absorption_area": 100}),
    "reverberation time": (10 * math.log10(1 + 4 * 10 / (0.16 * 1000 / 2)), {"volume": 1000, "reverberation_time": 2}),
    "mean absorption": (10 * math.log10(1 + 4 * 10 / (0.1 * 600)), {"mean_absorption": 0.1, "room_surface": 600}),
}


def starting_at(first, sources):
    """The figure of one source, and its data together with those of all later ones."""
    later = list(sources.values())[list(sources).index(first) :]
    return sources[first][0], {key: item for _figure, data in later for key, item in data.items()}


def sound_power(**site):
    return value("L_WA", {"method": "ISO 3744", "microphones": {"L_pA": 80, "L_BA": 40, **site}})


@pytest.mark.parametrize("first", K_FORMULAS)
def test_the_order_of_the_formulas_for_K(first):
    K, product = starting_at(first, K_FORMULAS)
    assert value("K_WA", product) == pytest.approx(K, abs=1e-3)


@pytest.mark.parametrize("first", SURFACES)
def test_the_order_of_the_sources_of_the_surface(first):
    area, site = starting_at(first, SURFACES)
    assert sound_power(**site, K2=0) == pytest.approx(80 + 10 * math.log10(area))


@pytest.mark.parametrize("first", ROOMS)
def test_the_order_of_the_sources_of_K2(first):
    K2, site = starting_at(first, ROOMS)
    assert sound_power(**site, surface=10) == pytest.approx(90 - K2)
