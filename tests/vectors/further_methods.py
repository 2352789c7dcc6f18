"""ISO 3741, ISO 3745, the ISO 11200 group, ISO 10140 and ISO 16283."""

from tests.helpers import numbers, rated
from tests.vectors import COMPUTED, PRINTED, Vector

CLIMATE = {"temperature": 20, "pressure": 99.0}
ROOM = {"volume": 210, "room_surface": 220, "reverberation_time": {100: 6.0, 1000: 4.0, 10000: 1.0}}
WORKSHOP = {"distance": 1.6, "volume": 352, "reverberation_time": 1.2}
WALL = {
    "volume": 52,
    "area": 10,
    "T": {500: 0.8},
    "L_1": {500: numbers("94 95 96 95.5 94.5")},
    "L_2": {500: numbers("44 45 46.5 45.5 43")},
}


def power(method, **microphones):
    found = rated({"L_WA": {"method": method}, "microphones": CLIMATE | microphones}, quantities="L_W")
    return [found[f"L_W.{band}"]["value"] for band in microphones["L_p"]]


def sound_power():
    yield Vector(
        "ISO 3741",
        "direct: 70 dB in 210 m³ with 220 m², at 100, 1000 and 10000 Hz with T of 6, 4 and 1 s",
        COMPUTED,
        "73.222 73.617 79.967",
        lambda: power("ISO 3741", **ROOM, L_p={100: 70, 1000: 70, 10000: 70}),
    )
    yield Vector(
        "ISO 3741",
        "that room at 1000 Hz, six positions from 69 to 72 dB over a background of 59.5 dB",
        COMPUTED,
        "73.708",
        lambda: power("ISO 3741", **ROOM, L_p={1000: numbers("69 70 71 70.5 69.5 72")}, L_B={1000: 59.5}),
    )
    yield Vector(
        "ISO 3741",
        "comparison: 70 dB, where a reference source of 85 dB gives 76 dB",
        COMPUTED,
        "79.038",
        lambda: power("ISO 3741", L_p={1000: 70}, L_pr={1000: 76}, L_Wr={1000: 85}),
    )
    yield Vector(
        "ISO 3745",
        "hemi-anechoic: 60 dB at 2 m and 50 % humidity, at 1000 and 10000 Hz",
        COMPUTED,
        "73.997 74.307",
        lambda: power("ISO 3745 hemi-anechoic", radius=2, humidity=50, L_p={1000: 60, 10000: 60}),
    )


def at_the_station(method="ISO 11202", **work_station):
    return rated({"L_pA": {"method": method, "sigma_omc": 1}, "work_station": work_station}, sided="one")["L_pA"]


def work_station():
    def table_b2():
        found = at_the_station(L_pA=numbers("77.5 76.0 77.2 77.7 75.9"), L_BA=50, **WORKSHOP)
        return found["value"], found["U"], found["basis"].partition("grade ")[2][0]

    yield Vector("ISO 11200", "Table B.2: level, one-sided U and grade", PRINTED, "73.2 2.9 2", table_b2)
    yield Vector("ISO 11200", "the same, unrounded", COMPUTED, "73.176 2.88 2", table_b2)
    yield Vector(
        "ISO 11200",
        "Table B.3: 79.0 dB over a background of 70.0 dB",
        PRINTED,
        "78.4",
        lambda: at_the_station(L_pA=79, L_BA=70, K3=0)["value"],
    )
    yield Vector(
        "ISO 11200",
        "Table B.3: the mean of six levels round the machine",
        PRINTED,
        "77.7",
        lambda: at_the_station("ISO 11201", L_pA=numbers("80.5 81 76 75 74 72"))["value"],
    )
    yield Vector(
        "ISO 11204",
        "K3 for K2 4 dB with a directivity of 0, 3, 6 and −3 dB, and for K2 8 dB with 0 dB",
        COMPUTED,
        "4.000 1.559 0.712 7.000 7.000",
        lambda: [
            80 - at_the_station("ISO 11204", L_pA=80, K2=K2, directivity=D)["value"]
            for K2, D in ((4, 0), (4, 3), (4, 6), (4, -3), (8, 0))
        ],
    )
    yield Vector(
        "ISO 11201",
        "a work cycle of 80 dB for 10 s and 90 dB for 1 s",
        COMPUTED,
        "82.596",
        lambda: at_the_station("ISO 11201", L_pA=[80, 90], durations=[10, 1])["value"],
    )


def band(name, kind="field", **rooms):
    return rated({"rooms": {"kind": kind, **rooms}}, quantities=name.partition(".")[0])[name]["value"]


def insulation():
    for standard, name, kind, expected in (
        ("ISO 10140", "R", "laboratory", "49.922 50.208 50.512 51.222"),
        ("ISO 16283", "R_prime", "field", "49.922 49.922 50.512 51.222"),
        ("ISO 16283", "D_nT", "field", "52.134 52.134 52.723 53.434"),
    ):
        yield Vector(
            standard,
            f"{name.replace('_prime', '′')} of 95.06 and 44.97 dB in 52 m³, over backgrounds of 28, 33, 36 and 40 dB",
            COMPUTED,
            expected,
            lambda n=name, k=kind: [band(f"{n}.500", k, **WALL, L_B={500: noise}) for noise in (28, 33, 36, 40)],
        )
    yield Vector(
        "ISO 16283",
        "L′_nT and L′_n of 60 dB in that room",
        COMPUTED,
        "57.959 60.170",
        lambda: [band(f"{name}.500", **WALL, L_i={500: 60}) for name in ("L_nT", "L_prime_n")],
    )
    plain = {"T": {500: 0.5}}
    yield Vector(
        "ISO 16283",
        "two loudspeaker positions with 50 and 54 dB; two tapping positions with 58 and 62 dB",
        COMPUTED,
        "51.555 60.445",
        lambda: [
            band("D_nT.500", **plain, L_1={500: [[90], [94]]}, L_2={500: [[40], [40]]}),
            band("L_nT.500", **plain, L_i={500: [[58], [62]]}),
        ],
    )
    low = {"T": dict.fromkeys((50, 63, 80), 0.5), "L_i": {50: 50, 63: 52, 80: 49}}
    corners = {"L_i_corners": {50: 56, 63: 60, 80: 56}}
    for volume, expected in ((24.49, "52.997 56.425 52.687"), (24.5, "50.000 52.000 49.000")):
        yield Vector(
            "ISO 16283",
            f"50, 52 and 49 dB with corners of 56, 60 and 56 dB, in {volume} m³",
            COMPUTED,
            expected,
            lambda v=volume: [band(f"L_nT.{each}", volume=v, **low, **corners) for each in (50, 63, 80)],
        )
    facade = {"volume": 62.5, "area": 10, "T": {500: 1.0}, "L_1": {500: 60}, "L_2": {500: 20}}
    yield Vector(
        "ISO 16283",
        "R′ of a façade element under a loudspeaker: 60 and 20 dB, 10 m², 62.5 m³, 1 s",
        COMPUTED,
        "38.5",
        lambda: band("R_prime.500", facade="loudspeaker", **facade),
    )


def vectors():
    return [*sound_power(), *work_station(), *insulation()]
