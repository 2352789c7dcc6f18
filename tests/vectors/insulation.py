from tests.helpers import octaves, rated, thirds
from tests.vectors import COMPUTED, PRINTED, Vector
from tests.vectors.absorption import values

WALL = "20.4 16.3 17.7 22.6 22.4 22.7 24.8 26.6 28.0 30.5 31.8 32.5 33.4 33.0 31.0 25.5"
BARE = thirds(100, "62.1 63.2 63.5 66.2 68.5 70.0 71.7 73.1 73.8 73.5 73.8 73.3 73.1 73.0 72.4 71.2")
COVERED = thirds(100, "59.1 59.5 61.6 63.2 65.3 66.5 67.7 67.0 67.1 66.5 66.1 62.5 57.9 52.7 47.0 48.0")
ANNEX_B = thirds(
    50, "39.5 40.3 41.6 43.1 43.3 43.1 42.5 44.7 48.0 50.5 53.2 55.9 58.1 60.0 62.2 63.7 65.4 66.8 68.4 68.8 65.1"
)
SITUATION_A = thirds(50, "6.8 4.6 3.8 3.0 2.7 2.4 2.1 1.8 1.8 1.8 1.8 1.8 1.8 1.8 1.8 1.8 1.8 1.9 2.0 2.4 2.8")
AIRBORNE, IMPACT = ("R_w", "C", "C_tr"), ("L_nw", "C_I")


def airborne():
    wall, wide = {"R": thirds(100, WALL)}, {"R": thirds(50, f"18.7 19.2 20.0 {WALL} 26.8 29.2")}
    curve = "33 36 39 42 45 48 51 52 53 54 55 56 56 56 56 56"
    heavy = {"R": thirds(100, "40 40 40 40 41 43.5 46.1 48.5 51 53.6 56 58.4 61.1 63.6 65 65")}
    for case, origin, expected, obtain in (
        ("Table C.1: R_w, C, C_tr", PRINTED, "30 -2 -3", values(wall, *AIRBORNE)),
        (
            "the same in 0.1 dB: R_w, R_w + C, R_w + C_tr",
            COMPUTED,
            "30.0 28.3 26.9",
            values(wall, "R_w", "R_w+C", "R_w+C_tr", key="tenths"),
        ),
        ("Table C.2: C and C_tr for 50 to 5000 Hz", PRINTED, "-2 -4", values(wide, "C_50_5000", "C_tr_50_5000")),
        (
            "the same for 50 to 3150 and 100 to 5000 Hz",
            COMPUTED,
            "-2 -4 -2 -3",
            values(wide, "C_50_3150", "C_tr_50_3150", "C_100_5000", "C_tr_100_5000"),
        ),
        ("ISO 10140-5's heavy wall", PRINTED, "53 -1 -5", values(heavy, *AIRBORNE)),
        (
            "the reference curve itself, deviations of 32.0",
            COMPUTED,
            "54 -2 -6",
            values({"R": thirds(100, curve)}, *AIRBORNE),
        ),
        ("the same with 32.9 at 100 Hz", COMPUTED, "53", values({"R": {**thirds(100, curve), 100: 32.9}}, "R_w")),
        ("the octave curve itself", COMPUTED, "54 -2 -6", values({"R": octaves(125, "36 45 52 55 56")}, *AIRBORNE)),
    ):
        yield Vector("ISO 717-1", case, origin, expected, obtain)
    flat = thirds(125, "34 37 40 43 46 49 50 51 52 53 54 54 54 54 54 54")
    yield Vector("ASTM E413", "the contour at 50", COMPUTED, "52", values({"R": flat}, "STC"))
    yield Vector(
        "ASTM E413", "the same with 42 dB at 2500 Hz", COMPUTED, "46", values({"R": {**flat, 2500: 42}}, "STC")
    )
    yield Vector("ASTM E413", "ISO 717-1's Table C.2", COMPUTED, "29", values(wide, "STC"))


def impact():
    floor = {"L_n": thirds(100, "67 67.5 68 68.5 69 69.5 70 70.5 71 71.5 72 72 72 72 72 72")}
    curve = {"L_n": thirds(100, "62 62 62 62 62 62 61 60 59 58 57 54 51 48 45 42")}
    covering = {"Delta_L": {band: round(BARE[band] - COVERED[band], 1) for band in BARE}}
    for case, origin, expected, obtain in (
        ("Table C.1, bare floor (2013 print): L_n,w, C_I", PRINTED, "79 -11", values({"L_n": BARE}, *IMPACT)),
        ("the same in 0.1 dB", COMPUTED, "78.2", values({"L_n": BARE}, "L_nw", key="tenths")),
        ("Table C.1, covered floor", PRINTED, "64 -3", values({"L_n": COVERED}, *IMPACT)),
        ("Table C.2: ΔL_w", PRINTED, "15", values(covering, "Delta_L_w")),
        ("its C_I,Δ, which the 2020 print has as −8", COMPUTED, "-9", values(covering, "C_I_Delta")),
        ("Table C.3, octaves", PRINTED, "54 0", values({"L_n": octaves(125, "65.3 64.5 58.0 55.8 43.0")}, *IMPACT)),
        ("the reference floor", PRINTED, "78 -11", values(floor, *IMPACT)),
        (
            "the same in 0.1 dB: L_n,w, L_n,w + C_I",
            PRINTED,
            "77.6 67.3",
            values(floor, "L_nw", "L_nw+C_I", key="tenths"),
        ),
        ("the reference curve itself", COMPUTED, "58 -1", values(curve, *IMPACT)),
    ):
        yield Vector("ISO 717-2", case, origin, expected, obtain)
    products = (curve, {"L_n": BARE}, {"L_n": COVERED})
    yield Vector(
        "ASTM E989",
        "ISO 717-2's curve, bare floor and covered floor",
        COMPUTED,
        "52 29 46",
        lambda: [rated(p)["IIC"]["value"] for p in products],
    )


def uncertainty():
    sums = ("R_w", "R_w+C_50_5000", "R_w+C_tr_50_5000")
    own = {"R": {band: {"value": value, "u": SITUATION_A[band]} for band, value in ANNEX_B.items()}}
    table = {"R": ANNEX_B, "situation": "A"}
    yield Vector(
        "ISO 12999-1",
        "Annex B: R_w, and with C and C_tr for 50 to 5000 Hz",
        PRINTED,
        "57.4 56.4 51.1",
        values(table, *sums, key="tenths"),
    )
    yield Vector(
        "ISO 12999-1", "their u from fully correlated bands", PRINTED, "1.9 2.1 2.6", values(own, *sums, key="u")
    )
    yield Vector(
        "ISO 12999-1",
        "Table 2: situation A",
        PRINTED,
        " ".join(map(str, SITUATION_A.values())),
        values(table, *(f"R.{band}" for band in ANNEX_B), key="u"),
    )
    names = ("D_nTw", "D_nTw+C", "D_nTw+C_tr", "L_nTw", "L_nTw+C_I")
    for situation, expected in (
        ("A", "1.2 1.3 1.5 1.5 1.5"),
        ("B", "0.9 0.9 1.1 1.0 1.0"),
        ("C", "0.4 0.5 0.7 0.5 0.6"),
    ):
        product = {"D_nTw": "52 (-1; -4)", "L_nTw": "55 (1)", "situation": situation}
        yield Vector(
            "ISO 12999-1",
            f"situation {situation}: u of {', '.join(names)}",
            PRINTED,
            expected,
            values(product, *names, key="u"),
        )
    yield Vector(
        "ISO 140-2",
        "intervals for r 2, R 4: one result, a mean of 5, 8 laboratories",
        COMPUTED,
        "2.828 2.530 1.000",
        lambda: [
            rated({"R_w": {"value": 52, "r": 2, "R": 4, **count}})["R_w"]["U"] for count in ({}, {"n": 5}, {"p": 8})
        ],
    )
    cited = {"R": {**thirds(100, WALL), "precision": "ISO 140-2"}}
    yield Vector(
        "ISO 140-2",
        "interval at 100 and 1000 Hz from the tabulated R",
        COMPUTED,
        "6.364 1.768",
        values(cited, "R.100", "R.1000", key="U"),
    )


def vectors():
    return [*airborne(), *impact(), *uncertainty()]
