"""The coal and creosote data are ISO 5725-2's, as transcribed by the project unilker/uncertainty; the glucose data are
ASTM E691's, from the R package ILS."""

import compliance
from tests.helpers import THIRDS, numbers
from tests.vectors import COMPUTED, PRINTED, Vector

COAL = """71 71 70 71 | 120 118 123 121 | 168 170 168 169 | 326 326 320 324
69 67 68 | 122 121 122 | 164 164 165 | 320 320 320
66 65 69 | 128 131 130 | 161 161 162 | 337 336 338
67 65 66 | 123 118 120 | 168 166 166 | 316 322 323
70 69 66 71 69 | 131 122 122 124 | 164 167 160 166 168 | 320 319 318 327 324
73 74 73 | 139 136 137 | 170 173 173 | 327 331 329
71 71 69 | 120 126 126 | 169 170 168 | 327 324 323
70 65 68 | 124 122 130 | 167 168 167 | 325 326 326"""
CREOSOTE = """4.44 4.39 | 9.34 9.34 | 17.40 16.90 | 19.23 19.23 | 24.28 24.00
4.03 4.23 | 8.42 8.33 | 14.42 14.50 | 16.06 16.22 | 20.40 19.91
3.70 3.70 | 7.60 7.40 | 13.60 13.60 | 14.50 15.10 | 19.30 19.70
4.10 4.10 | 8.93 8.80 | 14.60 14.20 | 15.60 15.50 | 20.30 20.30
3.97 4.04 | 7.89 8.12 | 13.73 13.92 | 15.54 15.78 | 20.53 20.88
3.75 4.03 | 8.76 9.24 | 13.90 14.06 | 16.42 16.58 | 18.56 16.58
3.70 3.80 | 8.00 8.30 | 14.10 14.20 | 14.90 16.00 | 19.70 20.50
3.91 3.90 | 8.04 8.07 | 14.84 14.84 | 15.41 15.22 | 21.10 20.78
4.02 4.07 | 8.44 8.17 | 14.24 14.10 | 15.14 15.44 | 20.71 21.66"""
GLUCOSE = """41.03 41.45 41.37
41.17 42.00 41.15
41.01 40.68 42.66
39.37 42.37 42.63
41.88 41.19 41.32
43.28 40.50 42.28
41.08 41.27 39.02
43.36 42.65 41.72"""


def rows(table, scale=1):
    return [
        {"lab": lab, "level": level, "value": value / scale}
        for lab, line in enumerate(table.splitlines(), 1)
        for level, cell in enumerate(line.split("|"), 1)
        for value in numbers(cell)
    ]


def study(data, **options):
    return compliance.interlab(data, **options).to_dict()


def column(data, key, **options):
    return lambda: [level[key] for level in study(data, **options)["levels"]]


def statistic(data, name, key="statistic"):
    return lambda: [
        next((t[key] for t in level["tests"] if t["test"] == name), None) for level in study(data)["levels"]
    ]


def planned(counts, bands=(500,)):
    return [
        {"lab": lab, "band": band, "value": 50 + lab / 7 + (test * lab % 3) / 5}
        for lab, count in enumerate(counts, 1)
        for band in bands
        for test in range(count)
    ]


def vectors():
    coal, creosote, glucose = rows(COAL, 100), rows(CREOSOTE), rows(GLUCOSE)
    panel = {"1": "an outlier at two levels", "6@5": "a wrong sample"}

    def level_4(key):
        return lambda: [lab[key] for lab in study(creosote)["levels"][3]["labs"]]

    def critical():
        level = study(glucose)["levels"][0]
        tests = {test["test"]: test["critical"] for test in level["tests"]}
        return [*level["h_critical"], *level["k_critical"], *tests["Cochran"], *tests["Grubbs low"]]

    for case, origin, expected, obtain in (
        ("sulfur in coal: means", PRINTED, "0.690 1.252 1.667 3.250", column(coal, "mean")),
        ("coal: s_r", PRINTED, "0.015 0.029 0.017 0.026", column(coal, "s_r")),
        ("coal: s_R", PRINTED, "0.026 0.061 0.035 0.058", column(coal, "s_R")),
        ("coal: s_R, more digits", COMPUTED, "0.02636 0.06061 0.03477 0.05822", column(coal, "s_R")),
        ("coal: Cochran's C", COMPUTED, "0.350 0.289 0.580 0.310", statistic(coal, "Cochran")),
        ("coal: its flags", PRINTED, "None None straggler None", statistic(coal, "Cochran", "flag")),
        ("coal: Grubbs, lowest", COMPUTED, "1.229 0.899 1.669 0.944", statistic(coal, "Grubbs low")),
        ("coal: Grubbs, highest", COMPUTED, "1.807 2.089 1.586 2.094", statistic(coal, "Grubbs high")),
        ("coal: Grubbs, two lowest", COMPUTED, "0.5410 0.7020 0.3816 0.6813", statistic(coal, "Grubbs double low")),
        ("coal: Grubbs, two highest", COMPUTED, "0.3016 0.1073 0.4552 0.1298", statistic(coal, "Grubbs double high")),
        ("coal: its flags", PRINTED, "None straggler None None", statistic(coal, "Grubbs double high", "flag")),
        ("creosote: Grubbs, highest", PRINTED, "1.95 1.64 2.50 2.47 2.10", statistic(creosote, "Grubbs high")),
        ("creosote: its flags", PRINTED, "None None outlier outlier None", statistic(creosote, "Grubbs high", "flag")),
        ("creosote: Cochran's flags", PRINTED, "None None None straggler None", statistic(creosote, "Cochran", "flag")),
        ("creosote: h at level 4", COMPUTED, "2.47 0.11 -0.91 -0.34 -0.25 0.39 -0.41 -0.52 -0.54", level_4("h")),
        ("creosote: k at level 4", COMPUTED, "0.00 0.36 1.34 0.22 0.53 0.36 2.45 0.42 0.67", level_4("k")),
        (
            "creosote, after the exclusions: means",
            PRINTED,
            "3.94 8.28 14.18 15.59 20.41",
            column(creosote, "mean", exclude=panel),
        ),
        ("the same: s_r", PRINTED, "0.092 0.179 0.127 0.337 0.393", column(creosote, "s_r", exclude=panel)),
        ("the same: s_R", PRINTED, "0.171 0.498 0.400 0.579 0.637", column(creosote, "s_R", exclude=panel)),
        (
            "5 % and 1 % values of h, k, C and G for p 8, n 3",
            COMPUTED,
            "1.75 2.06 1.67 1.96 0.516 0.615 2.127 2.274",
            critical,
        ),
    ):
        yield Vector("ISO 5725-2", case, origin, expected, obtain)
    yield Vector(
        "ASTM E691",
        "glucose, material A: mean, s_r, s_L, s_R",
        COMPUTED,
        "41.5183 1.0632 0.0000 1.0632",
        lambda: [*map(study(glucose)["levels"][0].get, ("mean", "s_r", "s_L", "s_R"))],
    )
    full = planned([5] * 8, THIRDS[3:19])
    yield Vector(
        "ISO 140-2",
        "16 bands, p 8, n 5: comparisons and those allowed beyond r, and beyond R",
        PRINTED,
        "1280 64 448 22",
        lambda: [check[key] for check in study(full)["self_check"].values() for key in ("comparisons", "allowed")],
    )

    def between(counts, r, R):
        return study(planned(counts), compare=(1, 2), r=r, R=R)["comparison"]["levels"][0]["critical_difference"]

    def further(n):
        return study(planned([5] * 8 + [n]), verify=9, r=2, R=4)["verification"]["levels"][0]

    yield Vector(
        "ISO 140-2",
        "r 2, R 4: critical difference of means of 5 and 5, 5 and 6, 1 and 1",
        COMPUTED,
        "3.578 3.568 4.000",
        lambda: [between(n, 2, 4) for n in ((5, 5), (5, 6), (1, 1))],
    )
    yield Vector(
        "ISO 140-2",
        "the same for a further laboratory against p 8, n 5",
        COMPUTED,
        "2.683",
        lambda: further(5)["critical_difference"],
    )
    yield Vector(
        "ISO 140-2",
        "m for 5 to 10 tests",
        PRINTED,
        "0.72 0.68 0.65 0.63 0.61 0.60",
        lambda: [further(n)["m"] for n in range(5, 11)],
    )
    yield Vector(
        "ISO 5725-6",
        "r 1.4, R 4.2: critical difference of means of 2 and 3",
        COMPUTED,
        "4.0616",
        lambda: between((2, 3), 1.4, 4.2),
    )
