import openpyxl
import pytest

import compliance
from tests.helpers import ROOT, command, judge_all, outcome, rules

PACKS = sorted(path.stem for path in (ROOT / "rules").glob("*.yaml"))
POWER = {"power": {"above": 0}}


@pytest.mark.parametrize("pack", PACKS)
def test_a_pack_passes_its_examples_and_lints_clean(pack):
    assert command("rules", "test", pack).status == 0
    assert compliance.load_rules(pack).lint() == []
    assert "follows:" in command("rules", "show", pack).out


def test_rules_list_names_every_pack():
    assert [line.split()[0] for line in command("rules", "list").out.splitlines()[1:]] == PACKS


def test_out_of_scope_and_marking_only_say_why():
    products = [{"equipment": "chain saw", "L_WAd": 110}, {"equipment": "excavator", "power": 500, "L_WAd": 90}]
    result = compliance.check("eu-2000-14", products)
    assert result.verdict == "not_applicable"
    messages = result.frame.filter(requirement="limit")["message"]
    assert [message.partition(":")[0] for message in messages] == ["marking only", "out of scope"]


def test_the_levels_given_decide_as_a_reported_assumption():
    result = compliance.check("eu-813-2013", {"rated_output": 8, "L_WAd_outdoor": 60})
    assert (result.verdict, result.assumptions) == (
        "pass",
        ["assumed: a model with no indoor level has no indoor unit"],
    )


@pytest.mark.parametrize(
    ("tests", "expected"),
    [
        ([66], "pass"),
        (66, "pass"),
        ([67, 60, 60], "more_tests_needed"),
        ([90, 66, 66, 66], "pass"),
        ([67, 60, 60, 60, 60], "invalid_value"),
        ([67, 60, "x", 60], "invalid_value"),
        ([None, 60, 60, 60], "missing_value"),
        (["0"], "invalid_value"),
    ],
)
def test_two_stage_verification(tests, expected):
    frame = compliance.check("eu-813-2013", {"rated_output": 6, "L_WAd_outdoor": {"value": 64, "tests": tests}}).frame
    assert outcome(frame.filter(requirement="outdoor-verification").to_dicts()[0]) == expected


def test_a_failing_example_is_reported_with_its_line(write):
    text = (
        "requirements: [{id: a, require: alpha_w >= 0.8}]\nexamples:\n  - {given: {alpha_w: 0.85}, expect: {a: pass}}\n"
    )
    run = command("rules", "test", write("r.yaml", text))
    assert run.status == 1
    assert "line 3: a: expected verdict pass, got indeterminate" in run.out


def cases(*pairs, require="L_WAd <= limit", **more):
    return rules(
        require, values={"limit": {"cases": [{"when": w, "value": v} for w, v in pairs]}}, **{"inputs": POWER, **more}
    )


@pytest.mark.parametrize(
    ("book", "words"),
    [
        (cases(("power < 5", 70), ("power > 5", 80)), "gap: no case of limit covers power = 5."),
        (cases(("power <= 5", 70), ("power >= 5.1", 80)), "gap: no case of limit covers power = 5.05"),
        (cases(("power <= 5", 70)), "gap"),
        (cases(('kind == "a"', 70), inputs={"kind": {"choices": ["a", "b"]}}), "covers kind = b"),
        (cases(("power > 0", 70), ("power > 5", 80)), "unreachable: case 2"),
        (rules("L_WA <= 80", inputs=POWER), "unused: no requirement needs the input power"),
        (rules("α_w ≥ 0.95"), "nothing can pass 'α_w ≥ 0.95' under a guard band of 0.056"),
        (rules("alpha_p[250:4000] >= 0.95"), "nothing can pass"),
        (rules("0.7 <= alpha_w <= 0.8"), "nothing can pass"),
        (rules("L_WA <= 80 and L_WA >= 90"), "nothing can pass"),
        (rules('absorption_class == "B"'), "nothing can pass"),
    ],
)
def test_lint_finds(book, words):
    (finding,) = compliance.load_rules(book).lint()
    assert words in finding


@pytest.mark.parametrize(
    "book",
    [
        rules("α_w ≥ 0.95", "simple"),
        rules("α_w ≥ 0.9 and R_w + C_tr >= 50 and L_WA <= 40"),
        cases(("power <= 5", 70), ("power > 5", 80)),
        cases(("power <= 5", 70), require="power > 5 or L_WAd <= limit"),
        cases(("power * 2 < 7", 70), ("power * 2 < 7.5", 75), ("power > 0", 80)),
    ],
)
def test_lint_leaves_sound_rules_alone(book):
    assert compliance.load_rules(book).lint() == []


def test_lint_exits_1_on_a_finding(write):
    assert command("rules", "lint", write("r.yaml", "requirements: [{id: a, require: alpha_w >= 0.95}]")).status == 1


def test_the_empty_workbook_can_be_filled_in_and_checked(tmp_path):
    path = tmp_path / "form.xlsx"
    assert command("rules", "show", "eu-2000-14", "-o", path).status == 0
    book = openpyxl.load_workbook(path)
    headings = [cell.value for cell in book["Products"][1]]
    assert "excavator" in [cell.value for cell in book["Choices"]["A"]]
    assert "B2" in book["Products"].data_validations.dataValidation[0].sqref
    bid = {"id": "a", "equipment": "excavator", "power [kW]": 90, "L_WAd [dB]": 101}
    book["Products"].append([bid.get(heading) for heading in headings])
    book.save(path)
    assert compliance.check("eu-2000-14", path).verdict == "pass"


def test_a_limit_by_formula():
    """Blue Angel DE-UZ 205 for printers: 47 + 15 lg(S + 10)."""
    rows = judge_all("L_WAd <= 47 + 15 * lg(S + 10)", [{"S": S, "L_WAd": 70} for S in (20, 40)], inputs={"S": {}})
    assert [row["upper"] for row in rows] == pytest.approx([69.16, 72.48], abs=0.005)
