import json
import random

import pytest

import compliance
from compliance import ComplianceError
from tests.helpers import EXAMPLES, THIRDS, command, named, rated

ROBIN = EXAMPLES / "round-robin"
BANDS = THIRDS[3:19]


def simulated(seed, labs=8, s_r=0.5, s_L=1.0, bands=BANDS):
    chance = random.Random(seed)
    biases = {(lab, band): chance.gauss(50, s_L) for lab in range(labs) for band in bands}
    return [
        {"lab": lab, "band": band, "value": chance.gauss(bias, s_r)}
        for (lab, band), bias in biases.items()
        for _ in range(5)
    ]


def test_about_five_per_cent_of_differences_lie_beyond_r_and_R():
    data = simulated(140, labs=60)
    for limits in ({}, {"r": 2.8 * 0.5, "R": 2.8 * 1.25**0.5}):
        checks = compliance.interlab(data, **limits).to_dict()["self_check"]
        assert [checks[name]["share"] for name in "rR"] == pytest.approx([0.05, 0.05], abs=0.012)


def test_long_and_wide_tables_agree():
    tables = (
        "lab,level,value\nA,500,1\nA,500,2\nB,500,4\nB,500,6\n",
        "Laboratory;500 Hz\nA;1,0\nA;2\nB;4\nB;6\n",
        "lab,band,first,second\nA,500,1,2\nB,500,4,6\n",
        "band,A,B\n500,1,4\n500,2,6\n",
    )
    for table in tables:
        (level,) = compliance.interlab(named("r.csv", table)).to_dict()["levels"]
        assert [level[key] for key in ("level", "p", "mean", "s_r", "s_R")] == [
            "500",
            2,
            3.25,
            pytest.approx(1.25**0.5),
            pytest.approx(6.75**0.5),
        ]


@pytest.mark.parametrize(("labs", "met"), [(8, False), (9, True)])
def test_design_conditions(labs, met):
    assert compliance.interlab(simulated(1, labs, bands=[500])).frame["design_met"].item() is met


@pytest.mark.parametrize(
    ("table", "absent", "words"),
    [
        ("A,1\nA,2", "s_R", "one laboratory"),
        ("A,1\nB,2\nC,4", "s_r", "single results"),
        ("A,0.1\nA,0.1\nA,0.1\nB,0.1\nB,0.1\nC,0.1\nC,0.1", "h_critical", "not all identical"),
        ("A,1", "R", "one laboratory"),
    ],
)
def test_what_cannot_be_computed_is_said(write, table, absent, words):
    path = write("r.csv", "lab,value\n" + table)
    run = command("interlab", path, "--format", "json")
    assert (run.status, run.json["levels"][0][absent]) == (0, None)
    text = command("interlab", path).out + compliance.interlab(path).render("md").decode()
    assert words in text
    assert "nan" not in text.lower().split()


def test_only_the_user_excludes_and_the_reason_is_recorded():
    data = simulated(2, bands=[500]) + [{"lab": "Z", "band": 500, "value": 80 + n / 10} for n in range(5)]
    kept = compliance.interlab(data).to_dict()["levels"][0]
    assert kept["p"] == 9
    assert [(test["labs"], test["flag"]) for test in kept["tests"] if test["test"] == "Grubbs high"] == [
        (["Z"], "outlier")
    ]
    study = compliance.interlab(data, exclude={"Z": "a broken microphone"})
    assert study.frame["p"].item() == 8
    for format in ("json", "csv", "html"):
        assert b"a broken microphone" in study.render(format)
    for exclusion, words in (
        ({"Z": ""}, "needs a reason"),
        ({"Y": "x"}, "no laboratory 'Y'"),
        ({"Z@630": "x"}, "no level"),
    ):
        with pytest.raises(ComplianceError, match=words):
            compliance.interlab(data, exclude=exclusion)


def test_a_bad_result_stops_the_study():
    with pytest.raises(ComplianceError, match="row 3, column 'value': '< 2' is a bound"):
        compliance.interlab(named("r.csv", "lab,value\nA,1\nA,< 2\n"))


@pytest.mark.parametrize(
    ("offsets", "scatter", "tests", "status"),
    [({}, 0.1, 5, 0), ({100: 9}, 0.1, 5, 0), ({100: 9, 125: 9}, 0.1, 5, 1), ({}, 3, 5, 1), ({}, 0.1, 4, 3)],
)
def test_verification_of_a_further_laboratory(write, offsets, scatter, tests, status):
    own = [
        {"lab": "X", "band": b, "value": 50 + offsets.get(b, 0) + scatter * (n - 2)}
        for b in BANDS
        for n in range(tests)
    ]
    run = command("interlab", write("r.json", json.dumps(simulated(3) + own)), "--verify", "X", "--format", "json")
    assert (run.status, run.json["levels"][0]["p"]) == (status, 8)


@pytest.mark.parametrize(
    ("second", "options", "status"),
    [(54, ["--R", "4"], 0), (54.1, ["--R", "4"], 1), (54, [], 3), (54.5, ["--tabulated", "--quantity", "R"], 1)],
)
def test_a_dispute_between_two_laboratories(write, second, options, status):
    path = write("r.csv", f"lab,band,value\nA,500,50\nB,500,{second}\n")
    assert command("interlab", path, "--compare", "A", "B", *options).status == status


def test_the_example_round_robin_changes_a_verdict(tmp_path):
    study = tmp_path / "study.json"
    assert command("interlab", ROBIN / "results.csv", "--quantity", "R", "-o", study).status == 0
    check = ("check", ROBIN / "contract.yaml", ROBIN / "wall.yaml", "--format", "csv")
    assert command(*check).status == 3
    run = command(*check, "--study", study)
    assert run.status == 0
    assert "round robin study.json" in run.out


def test_a_study_gives_sigma_R_and_sigma_R0(tmp_path):
    def study(values, **options):
        compliance.interlab([{"lab": lab, "value": value} for lab, value in enumerate(values)], **options).write(
            tmp_path / "s.json"
        )
        return tmp_path / "s.json"

    row = rated({"alpha_w": 0.8}, study=study([0.75, 0.8, 0.85], quantity="alpha_w"))["alpha_w"]
    assert row["u"] == pytest.approx(0.05)
    assert "s.json (p = 3 < 8)" in row["basis"]
    assert "is not used" in compliance.rate({"L_WAd": 80}, study=tmp_path / "s.json").warnings[0]
    machine = {"L_WA": {"value": 80, "method": "ISO 3744", "sigma_omc": 0}}
    assert rated(machine, study=study([79, 80, 81], quantity="L_WA", sigma_omc=0.6))["L_WA"]["u"] == pytest.approx(0.8)
    for values, options, words in (
        ([79, 80, 81], {}, "--sigma-omc"),
        ([80, 80, 80], {"sigma_omc": 0}, "no usable s_R"),
    ):
        with pytest.raises(ComplianceError, match=words):
            rated(machine, study=study(values, quantity="L_WA", **options))
