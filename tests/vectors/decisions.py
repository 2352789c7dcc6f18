from tests.helpers import ISO_3744, judge, judge_all, outcome
from tests.vectors import COMPUTED, PRINTED, Vector

X = {"inputs": {"x": {"measured": True}}}


def measured(require, value, u, key, decision=None):
    return lambda: judge(require, {"x": {"value": value, "u": u}}, decision, **X)[key]


def outcomes(require, products, decision=None, **more):
    return lambda: [outcome(row) for row in judge_all(require, products, decision, **more)]


def guard_factor(width):
    row = judge(f"0 <= x <= {width}", {"x": {"value": width / 2, "u": 1}}, "probability", **X)
    return width / 2 - row["margin"]


def vectors():
    for case, require, y, u, printed, computed in (
        ("7.3, Zener diode", "x <= -5.40", -5.47, 0.05, "0.92", "0.91924"),
        ("7.3, burst strength", "x >= 490", 509.7, 8.6, "0.99", "0.98901"),
        ("7.4, oil viscosity", "12.5 <= x <= 16.3", 13.6, 1.8, "0.66", "0.66263"),
    ):
        for origin, expected in ((PRINTED, printed), (COMPUTED, computed)):
            yield Vector(
                "JCGM 106",
                f"{case}: probability of conformity",
                origin,
                expected,
                measured(require, y, u, "probability"),
            )
    edges = [{"x": {"value": y, "u": 0.25}} for y in (0.4490, 0.4492, 0.5508, 0.5510)]
    expected = "conditional_pass pass pass conditional_pass"
    yield Vector(
        "JCGM 106",
        "7.7.5: 0 to 1, u 0.25, at 0.4490, 0.4492, 0.5508, 0.5510",
        COMPUTED,
        expected,
        outcomes("0 <= x <= 1", edges, "probability", **X),
    )
    widths = (4, 4.25, 4.5, 5, 6)
    yield Vector(
        "ISO 14253-1",
        "guard factor for tolerances of 4, 4.25, 4.5, 5 and 6 u",
        COMPUTED,
        "1.796 1.699 1.668 1.649 1.645",
        lambda: [guard_factor(w) for w in widths],
    )
    states = [{"x": {"value": y, "u": 0.5}} for y in (83, 84, 84.5, 85, 85.5, 86, 86.5)]
    expected = "pass pass conditional_pass conditional_pass conditional_fail conditional_fail fail"
    yield Vector(
        "ILAC-G8",
        "limit 85, U 1: 83, 84, 84.5, 85, 85.5, 86, 86.5",
        COMPUTED,
        expected,
        outcomes("x <= 85", states, {"k": 2}, **X),
    )
    expected = "0.99997 0.97725 0.84134 0.50000 0.15866 0.02275 0.00135"
    yield Vector(
        "ILAC-G8",
        "their probabilities",
        COMPUTED,
        expected,
        lambda: [row["probability"] for row in judge_all("x <= 85", states, **X)],
    )
    ratings = [{"alpha_w": value} for value in (0.90, 0.85, 0.80, 0.75, 0.70)]
    expected = "pass conditional_pass conditional_pass conditional_fail fail"
    yield Vector(
        "ISO 12999-2", "α_w ≥ 0.8 at 0.90, 0.85, 0.80, 0.75, 0.70", COMPUTED, expected, outcomes("α_w ≥ 0.8", ratings)
    )
    yield Vector(
        "ISO 12999-2",
        "the same at 0.85: U, probability",
        COMPUTED,
        "0.056 0.923",
        lambda: [*map(judge("α_w ≥ 0.8", ratings[1]).get, ("U", "probability"))],
    )
    levels = [{"L_WA": {"value": value, **ISO_3744}} for value in (82.4, 82.5, 87.5, 87.6)]
    expected = "pass conditional_pass conditional_fail fail"
    yield Vector(
        "ISO 5114-1",
        "L_WA ≤ 85, ISO 3744, σ_omc 0.5, at 82.4, 82.5, 87.5, 87.6",
        COMPUTED,
        expected,
        outcomes("L_WA <= 85", levels),
    )
    at_84 = {"L_WA": {"value": 84, **ISO_3744}}
    yield Vector(
        "ISO 5114-1",
        "the same at 84.0: U, probability",
        COMPUTED,
        "2.530 0.736",
        lambda: [*map(judge("L_WA <= 85", at_84).get, ("U", "probability"))],
    )
    walls = [{"R_w": {"value": value, "situation": "B"}} for value in (53.5, 53.4, 50.6, 50.5)]
    expected = "pass conditional_pass conditional_fail fail"
    yield Vector(
        "ISO 12999-1",
        "R_w ≥ 52, situation B, at 53.5, 53.4, 50.6, 50.5",
        COMPUTED,
        expected,
        outcomes("R_w >= 52", walls),
    )
    yield Vector(
        "ISO 12999-1",
        "R_w > 52 with k = 1, at 52.9",
        COMPUTED,
        "conditional_pass",
        outcomes("R_w > 52", [{"R_w": 52.9, "situation": "B"}], {"k": 1}),
    )
