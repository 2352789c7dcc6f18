"""The risks of a production series, against seeded simulations and what must always hold."""

import io
import math

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import compliance
from compliance.uncertainty.global_risk import Interval, Process, guard_band_for, shares
from tests.helpers import EXAMPLES, ISO_3744, command, rated, rules

FANS = EXAMPLES / "production" / "fans.yaml"
SERIES = {"L_WA": {"value": 82, "sigma_p": 1.5, **ISO_3744}}
DRAWS = 400_000
FIGURES = ("conforming", "accepted", "consumer_risk", "producer_risk", "acceptance_limit")


def check(require, series, decision=None, more=None, **options):
    found = compliance.risk(rules(require, decision, **more or {}), series, **options)
    return found.to_dict()["products"][0]["checks"][0]


def agrees(share, hits):
    """Within four standard errors of the simulation."""
    return abs(share - hits.mean()) <= 4 * math.sqrt(max(share * (1 - share), 1e-6) / len(hits))


@pytest.mark.parametrize("rule", ["guard_band", "guarded_acceptance", "guarded_rejection", "simple", "probability"])
@pytest.mark.parametrize(
    ("require", "low", "high"),
    [("L_WA <= 85", -np.inf, 85), ("L_WA >= 80", 80, np.inf), ("L_WA >= 77 and L_WA <= 86", 77, 86)],
)
def test_the_risks_are_those_of_checking_a_simulated_production(require, low, high, rule):
    import polars as pl

    chance = np.random.default_rng(106)
    true = chance.normal(82, 1.5, DRAWS)
    measured = pl.DataFrame({"L_WA": true + chance.normal(0, math.hypot(1.5, 0.5), DRAWS)})
    settings = {f"L_WA.{key}": value for key, value in ISO_3744.items()}
    accepted = (compliance.check(rules(require, rule), measured, set=settings).frame["verdict"] == "pass").to_numpy()
    conforms = (true >= low) & (true <= high)
    found = check(require, SERIES, rule)
    assert agrees(found["conforming"], conforms)
    assert agrees(found["accepted"], accepted)
    assert agrees(found["consumer_risk"], accepted & ~conforms)
    assert agrees(found["producer_risk"], ~accepted & conforms)


@pytest.mark.parametrize("change", ["none", "method", "mounting", "units", "all"])
def test_the_cautious_chance_is_that_of_two_simulated_laboratories(change):
    series = {"L_WA": {"value": 82, "sigma_p": 1.2, "method": "ISO 3744", "sigma_omc": 2}, "sigma_M": 2.5}
    found = next(each for each in check("L_WA <= 86", series)["declaration"]["changes"] if each["change"] == change)
    own_bias = 0.5 if change in ("method", "all") else 1.5
    mounting = 0.5 if change in ("mounting", "all") else 2
    units = 5 if change in ("units", "all") else 1
    chance = np.random.default_rng(4871)

    def error_of_a_mean(bias, count):
        each = chance.normal(0, 1.2, (DRAWS, count)) + chance.normal(0, mounting, (DRAWS, count))
        return chance.normal(0, bias, DRAWS) + each.mean(axis=1)

    authority = 82 - error_of_a_mean(own_bias, units) + error_of_a_mean(1.5, 3)
    assert agrees(found["chance_at_limit"], authority <= 86 - 0.564 * 2.5)
    assert agrees(0.95, authority <= found["safe_level"] - 0.564 * 2.5)


def test_the_level_and_its_chance_are_those_that_rate_gives():
    declaration = compliance.risk("L_WA <= 90 dB", FANS).to_dict()["products"][0]["checks"][0]["declaration"]
    level = rated(FANS)["L_WAd"]
    assert declaration["level"] == level["value"] == 86  # 82.0 + 1.5 × √(1.5² + 1² + 1.52²)
    assert f"a chance of {100 * declaration['chance']:.1f} %" in level["message"]


processes = st.builds(Process, st.floats(1, 100), st.floats(0.05, 3), st.booleans())


@given(processes, st.floats(0.001, 5), st.floats(-3, 3), st.floats(-3, 3))
def test_the_shares_add_up_and_a_wider_guard_band_trades_one_risk_for_the_other(process, u, margin, band):
    tolerance = Interval(upper=process.mean + margin * process.deviation)
    found, stricter = (shares(process, u, tolerance, tolerance.narrowed(width * u)) for width in (band, band + 0.5))
    assert found.accepted == pytest.approx(found.conforming - found.producer_risk + found.consumer_risk, abs=1e-9)
    assert stricter.consumer_risk <= found.consumer_risk + 1e-9
    assert stricter.producer_risk >= found.producer_risk - 1e-9


@given(processes, st.floats(0.001, 5), st.floats(-1, 3), st.floats(1e-6, 0.05))
def test_the_target_is_met(process, u, margin, target):
    tolerance = Interval(upper=process.mean + margin * process.deviation)
    width = guard_band_for(target, process, u, tolerance)
    found = shares(process, u, tolerance, Interval() if width is None else tolerance.narrowed(width))
    assert found.consumer_risk <= target if width is None else found.consumer_risk == pytest.approx(target, rel=1e-4)


@pytest.mark.parametrize(
    "require",
    [
        "L_WA - L_pA <= 15",
        "2 * L_WA <= 170",
        "L_WA <= L_pA + 15",
        "L_WA <= 85 and L_pA <= 75",
        "L_WA <= 85 or L_WA >= 90",
        "L_WA <= 85 and L_WA <= 84",
        "not (L_WA <= 85)",
        "L_WA == 82",
        "K_WA <= 3",
        "given(L_WA)",
    ],
)
def test_any_other_requirement_is_not_covered(require):
    found = check(require, SERIES | {"L_pA": {"value": 70, "u": 1, "sigma_p": 1}})
    assert [found[key] for key in FIGURES] == [None] * 5
    assert "not covered" in found["message"]


def test_a_limit_on_the_declared_level_has_no_risks_but_says_what_to_declare():
    mower = {"equipment": "lawnmower", "cutting_width": 45, "L_WA": {"units": [92, 93, 94], **ISO_3744}}
    checks = compliance.risk("eu-2000-14", mower).to_dict()["products"][0]["checks"]
    (found,) = [each for each in checks if each["declaration"]]
    assert (found["status"], found["conforming"]) == ("not_covered", None)
    assert (found["declaration"]["level"], found["declaration"]["limit"]) == (96, 96)  # 93 + 1.5 × √(2.5 + 1)


def test_a_strict_limit_cannot_itself_be_declared():
    assert [check(f"L_WAd {sign} 86", SERIES)["declaration"]["limit"] for sign in ("<", "<=")] == [85, 86]


@pytest.mark.parametrize(
    ("level", "why"),
    [
        ({"value": 82, **ISO_3744}, "sigma_p"),
        ({"units": [82], **ISO_3744}, "no spread"),
        ({"units": [82, 82, 82], **ISO_3744}, "no spread"),
        ({"units": [82, None, 83], "sigma_p": 1, **ISO_3744}, "units.2"),
        ({"units": [82, 83], "sigma_p": "much", **ISO_3744}, "much"),
        ({"value": 78, "units": [82, 83, 84], **ISO_3744}, "disagree"),
        ({"value": 82, "sigma_p": 1}, "no uncertainty"),
    ],
)
@pytest.mark.parametrize("rule", ["guard_band", "simple"])
def test_a_series_in_doubt_has_no_figures(level, why, rule):
    found = check("L_WA <= 85", {"L_WA": level}, rule)
    assert (found["status"], found["conforming"], found["declaration"]) == ("unknown", None, None)
    assert why in found["message"]


def test_an_unknown_limit_or_scope_gives_no_figures():
    assert check("L_WA <= limit", SERIES, more={"inputs": {"limit": {}}})["conforming"] is None
    scoped = {"inputs": {"power": {}}, "requirements": [{"id": "a", "when": "power > 5", "require": "L_WA <= 85"}]}
    products = compliance.risk(scoped, [SERIES, SERIES | {"power": 2}, SERIES | {"power": 9}]).to_dict()["products"]
    assert [each["checks"][0]["status"] for each in products] == ["unknown", "not_applicable", "rated"]


def test_the_larger_of_two_spreads_counts_and_reaches_K():
    level = {"units": [81.9, 82, 82.1], "sigma_p": 1.5, **ISO_3744}
    assert check("L_WA <= 85", {"L_WA": level})["conforming"] == pytest.approx(0.97725, abs=1e-5)
    assert rated({"L_WA": level})["K_WA"]["value"] == pytest.approx(1.5 * math.sqrt(2.5 + 2.25))
    assert rated({"L_WA": {"value": 82, "u": 2, "sigma_p": 0.1}})["K_WA"]["value"] == pytest.approx(1.645 * 2)


def test_a_target_that_needs_no_test_says_so():
    found = compliance.risk("L_WA <= 90 dB", SERIES, target=1)
    assert found.frame["acceptance_limit"][0] is None
    assert "without any test" in str(found)


@pytest.mark.parametrize("target", [0, -1, 100, float("nan"), "1"])
def test_a_wrong_target_is_refused(target):
    with pytest.raises(compliance.ComplianceError, match="in per cent"):
        compliance.risk("L_WA <= 85 dB", SERIES, target=target)


def test_the_command_and_its_files(tmp_path):
    run = command("risk", "L_WA <= 85 dB", FANS, "--target", 0.1, "--format", "json")
    assert run.status == 0
    assert list(run.json["products"][0]["checks"][0])[:6] == ["requirement", *FIGURES]
    assert "averages over laboratories" in command("risk", "L_WA <= 85 dB", FANS).out
    assert command("risk", "L_pA <= 85 dB", FANS).status == 3
    result = compliance.risk("L_WA <= 85 dB", FANS)
    page = result.render("html", lang="de").decode()
    assert "<svg" in page
    assert "97,6 %" in page
    heading, row = openpyxl.load_workbook(io.BytesIO(result.render("xlsx")))["Risks"].values
    assert row[heading.index("declared")] == 86
    assert command("risk", "L_WA <= 85 dB", FANS, "-o", tmp_path / "a.docx", "-o", tmp_path / "a.parquet").status == 0
