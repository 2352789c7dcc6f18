"""Global risks. The printed figures are those of JCGM 106:2012, 9.5, as the project unilker/uncertainty gives them."""

import compliance
from tests.helpers import ISO_3744, rules
from tests.vectors import COMPUTED, PRINTED, Vector

SHARES = ("conforming", "consumer_risk", "producer_risk")
MEASURED = {"inputs": {"x": {"measured": True}}}


def check(require, series, decision, **options):
    more = MEASURED if "x" in series else {}
    return compliance.risk(rules(require, decision, **more), series, **options).to_dict()["products"][0]["checks"][0]


def figures(keys, *arguments, per_cent=False, **options):
    def obtain():
        found = check(*arguments, **options)
        return [found[key] * (100 if per_cent and key != "acceptance_limit" else 1) for key in keys]

    return obtain


def vectors():
    resistors = ("1499.8 <= x <= 1500.2", {"x": {"value": 1500, "sigma_p": 0.12, "u": 0.04}}, {"width": 0.02})
    bearings = ("x <= 2", {"x": {"value": 1, "sigma_p": 0.5, "u": 0.25, "distribution": "gamma"}}, "simple")
    title = "global risk"
    yield Vector(
        "JCGM 106",
        f"{title}, 9.5.3, resistors: conforming, consumer's and producer's risk in %",
        PRINTED,
        "90 1 7",
        figures(SHARES, *resistors, per_cent=True),
    )
    yield Vector(
        "JCGM 106", "the same, as fractions", COMPUTED, "0.904419 0.009878 0.069027", figures(SHARES, *resistors)
    )
    yield Vector(
        "JCGM 106",
        "9.5.4, bearings, simple acceptance",
        COMPUTED,
        "0.957620 0.008019 0.017445",
        figures(SHARES, *bearings),
    )
    for_the_target = ("acceptance_limit", "producer_risk")
    yield Vector(
        "JCGM 106",
        "9.5.4: the acceptance limit for a consumer's risk of 0.1 %, and the producer's risk in %",
        PRINTED,
        "1.7 7.5",
        figures(for_the_target, *bearings, per_cent=True, target=0.1),
    )
    yield Vector(
        "JCGM 106", "the same, unrounded", COMPUTED, "1.672 0.0755", figures(for_the_target, *bearings, target=0.1)
    )
    for u, expected in ((0.75, "0.997300 0.000982 0.014677"), (0.15, "0.997300 0.000408 0.000717")):
        centred = ("-3 <= x <= 3", {"x": {"value": 0, "sigma_p": 1, "u": u}}, "simple")
        yield Vector("JCGM 106", f"9.5.6, limits at 3 σ, u = {u} σ", COMPUTED, expected, figures(SHARES, *centred))
    fans = ("L_WA <= 85", {"L_WA": {"value": 82, "sigma_p": 1.5, **ISO_3744}})
    keys = ("acceptance_limit", "consumer_risk", "producer_risk", "accepted")
    case = "L_WA of 82 ± 1.5 dB against 85 dB, {}: acceptance limit, both risks, share accepted"
    for rule, expected in (
        ("simple", "85.000 0.008417 0.070002 0.915666"),
        ("guarded_acceptance", "82.470 0.000687 0.392535 0.585402"),
        ("guarded_rejection", "87.530 0.020069 0.002905 0.994414"),
    ):
        yield Vector("JCGM 106", case.format(rule.replace("_", " ")), COMPUTED, expected, figures(keys, *fans, rule))
    expected = "82.749 0.001000 0.3438 0.6344"
    yield Vector("JCGM 106", case.format("target 0.1 %"), COMPUTED, expected, figures(keys, *fans, None, target=0.1))
