import math

import compliance
from tests.helpers import ISO_3744, numbers, octaves, rated
from tests.vectors import COMPUTED, PRINTED, Vector


def level(product, key="value", name="L_WA", **options):
    return rated(product, **options)[name][key]


def surface(method="ISO 3744", **microphones):
    """80 dB on 1 m² in a free field, unless said otherwise, so that L_WA shows one correction alone."""
    return {"L_WA": {"method": method}, "microphones": {"L_pA": 80, "surface": 1, "K2": 0, **microphones}}


def K1(method, distances):
    return lambda: [80 - level(surface(method, L_BA=80 - distance)) for distance in numbers(distances)]


def sigma(attributes, name="L_WA"):
    return level({name: {"value": 80, "sigma_omc": 0, **attributes}}, "u", name)


def band_sigmas(method, bands):
    found = rated({"L_W": {**dict.fromkeys(bands, 70), "method": method, "sigma_omc": 0}})
    return [found[f"L_W.{band}"]["u"] for band in bands]


def measurement():
    yield Vector(
        "ISO 3744", "energy mean of 80 and 86 dB", COMPUTED, "83.96", lambda: level(surface(L_pA=[80, 86] * 5))
    )
    yield Vector(
        "ISO 3744",
        "K1 at 5, 6, 10, 15 and 15.1 dB",
        COMPUTED,
        "1.256 1.256 0.458 0.140 0.000",
        K1("ISO 3744", "5 6 10 15 15.1"),
    )
    yield Vector("ISO 3746", "K1 at 3, 10 and 10.1 dB", COMPUTED, "3.021 0.458 0.000", K1("ISO 3746", "3 10 10.1"))
    yield Vector(
        "ISO 3744",
        "K2 for A/S of 2.65, 2.64 and 1.0",
        COMPUTED,
        "3.996 4.006 6.990",
        lambda: [80 - level(surface(K2=None, absorption_area=a)) for a in (2.65, 2.64, 1)],
    )
    box = {"surface": None, "length": 1.4, "width": 0.9, "height": 1.1, "distance": 1}
    yield Vector(
        "ISO 3744",
        "box round 1.4 × 0.9 × 1.1 m at 1 m: free, at a wall, in a corner",
        COMPUTED,
        "36.32 21.58 13.59",
        lambda: [10 ** ((level(surface(**box, planes=planes)) - 80) / 10) for planes in (1, 2, 3)],
    )
    levels = octaves(63, "72 76 80 82 81 78 73 66")
    chain = surface(
        L_pA=None,
        surface=None,
        K2=None,
        radius=4,
        absorption_area=1500,
        L_p=levels,
        L_B={b: v - 10 for b, v in levels.items()},
    )

    def whole_chain():
        found = rated(chain)
        return 10 * math.log10(sum(10 ** (found[f"L_W.{band}"]["value"] / 10) for band in levels)), found["L_WA"][
            "value"
        ]

    yield Vector(
        "ISO 3744",
        "hemisphere of 4 m, A 1500 m², background 10 dB down: L_W, L_WA",
        COMPUTED,
        "105.75 103.69",
        whole_chain,
    )
    yield Vector(
        "ISO 3744",
        "L_WA of 80 dB in eight octaves",
        COMPUTED,
        "86.99",
        lambda: level({"L_W": dict.fromkeys(levels, 80)}),
    )
    yield Vector(
        "ISO 3744",
        "C1 + C2 at 0, 120 and 500 m and 23 °C, and at 640 m and 27 °C",
        COMPUTED,
        "-0.124 0.000 0.394 0.657",
        lambda: [level(surface(altitude=h, temperature=t)) - 80 for h, t in ((0, 23), (120, 23), (500, 23), (640, 27))],
    )


def uncertainty():
    methods = ("3741", "3743-1", "3743-2", "3744", "3745", "3746 without tones", "3746 with tones")
    yield Vector(
        "ISO 5114-1",
        f"A-weighted σ_R0 of ISO {', '.join(methods)}",
        PRINTED,
        "0.5 1.5 2.0 1.5 0.5 3.0 4.0",
        lambda: [sigma({"method": f"ISO {m}"}) for m in methods],
    )
    for method, bands, expected in (
        ("ISO 3741", (160, 200, 400, 5000, 6300), "3.0 2.0 1.5 1.5 3.0"),
        ("ISO 3743-1", (125, 250, 500, 4000, 8000), "3.0 2.0 1.5 1.5 2.5"),
        ("ISO 3743-2", (125, 250, 500, 4000, 8000), "5.0 3.0 2.0 2.0 3.0"),
        ("ISO 3744", (160, 315, 400, 5000, 10000), "3.0 2.0 1.5 1.5 2.5"),
        ("ISO 3745 hemi-anechoic", (80, 630, 800, 6300, 12500), "2.0 1.5 1.0 1.5 2.0"),
        ("ISO 3745 anechoic", (80, 630, 800, 6300, 20000), "2.0 1.0 0.5 1.0 2.0"),
    ):
        yield Vector(
            "ISO 5114-1",
            f"σ_R0 of {method} at {', '.join(map(str, bands))} Hz",
            PRINTED,
            expected,
            lambda m=method, b=bands: band_sigmas(m, b),
        )
    yield Vector(
        "ISO 3747",
        "σ_R0 of grades 2 and 3",
        PRINTED,
        "1.5 4.0",
        lambda: [sigma({"method": "ISO 3747", "grade": g}) for g in (2, 3)],
    )
    yield Vector(
        "ISO 9614",
        "σ_R0 of part 1, grade 1, at 160, 315, 630, 800, 6300 Hz",
        PRINTED,
        "2.0 1.5 1.5 1.0 2.0",
        lambda: band_sigmas("ISO 9614-1 grade 1", (160, 315, 630, 800, 6300)),
    )
    yield Vector(
        "ISO 9614",
        "A-weighted σ_R0 of part 2, grades 2 and 3, and of part 3",
        PRINTED,
        "1.5 4.0 1.0",
        lambda: [sigma({"method": f"ISO 9614-{m}"}) for m in ("2 grade 2", "2 grade 3", "3")],
    )
    for repeats, expected in (
        ("82.1 82.9 81.6 82.4 83.0", "0.579"),
        ("79.0 80.2 82.9", "2.00"),
        ("94.5 94.3 93.8", "0.36"),
    ):
        attributes = {"sigma_R0": 0, "sigma_omc": None, "repeats": numbers(repeats)}
        yield Vector("ISO 5114-1", f"σ_omc of {repeats}", COMPUTED, expected, lambda a=attributes: sigma(a))
    yield Vector(
        "ISO 5114-1",
        "σ_R0 from a round robin of 1.9 dB, with σ_omc 1.1 and 1.4 dB",
        COMPUTED,
        "1.55 None",
        lambda: [sigma({"round_robin": {"sigma_tot": 1.9, "sigma_omc": omc}}) for omc in (1.1, 1.4)],
    )
    for R0, omc, expected in (
        (0.5, 2.0, "2.062 4.12 3.30"),
        (1.5, 0.5, "1.581 3.16 2.53"),
        (1.5, 1.0, "1.803 3.61 2.88"),
        (1.5, 2.0, "2.500 5.00 4.00"),
        (2.0, 2.0, "2.828 5.66 4.53"),
        (3.0, 4.0, "5.000 10.00 8.00"),
    ):
        product = {"L_WA": {"value": 80, "sigma_R0": R0, "sigma_omc": omc}}
        obtain = lambda p=product: [level(p, "u"), level(p, "U"), level(p, "U", sided="one")]  # noqa: E731
        yield Vector(
            "ISO 5114-1", f"σ_R0 {R0}, σ_omc {omc}: σ_tot, two-sided U, one-sided U", COMPUTED, expected, obtain
        )
    pressure = {"L_pA": {"value": 80, "method": "ISO 11201", "grade": 2, "sigma_omc": 1}}
    yield Vector(
        "ISO 11200",
        "one-sided U for ISO 11201, grade 2, σ_omc 1 dB",
        PRINTED,
        "2.9",
        lambda: level(pressure, "U", "L_pA", sided="one"),
    )


def declared():
    def of(product, *names):
        return lambda: [rated(product)[name]["value"] for name in names]

    for L, K, expected in ((88.4, 2.4, "91 90"), (88.5, 2.5, "91 92")):
        forms = [{"L_WA": L, "K_WA": K, "L_WAd": {"form": form}} for form in ("single", "dual")]
        yield Vector(
            "ISO 4871",
            f"{L} + {K} dB: single and dual",
            COMPUTED,
            expected,
            lambda f=forms: [level(p, name="L_WAd") for p in f],
        )
    yield Vector(
        "ISO 4871", "K of one machine, σ_R 1.5 dB", COMPUTED, "2.47", of({"L_WA": {"value": 80, "u": 1.5}}, "K_WA")
    )
    yield Vector(
        "ISO 4871",
        "K and L_WAd of 82.4 dB by ISO 3744, σ_omc 0.5",
        COMPUTED,
        "2.60 85",
        of({"L_WA": {"value": 82.4, **ISO_3744}}, "K_WA", "L_WAd"),
    )
    batch = {"L_WA": {"units": [79, 80, 81], "u": 1.5}}
    yield Vector("ISO 4871", "K of a batch, σ_p 1.0 dB", COMPUTED, "2.70", of(batch, "K_WA"))
    yield Vector("ISO 4871", "the same for σ_M 2.5 dB", COMPUTED, "3.12", of({**batch, "sigma_M": 2.5}, "K_WA"))
    student = {"L_WA": {"units": [99.6, 99.6, 100.2, 100.8, 100.8], "u": 0.5}, "K_WA": {"formula": "student"}}
    yield Vector(
        "ISO 4871",
        "Student's K and L_WAd: mean 100.2, deviations 0.5 and 0.6, five machines",
        COMPUTED,
        "1.67 102",
        of(student, "K_WA", "L_WAd"),
    )

    def constants():
        products = [{"sigma_M": 1, "L_WAd": {"value": 90, "tests": [88] * n}} for n in (1, 2, 3, 4, 5, 6, 10)]
        return [90 - upper for upper in compliance.check("iso-4871-batch", products).frame["upper"]]

    yield Vector(
        "ISO 4871",
        "k of single sampling for 1, 2, 3, 4, 5, 6 and 10 machines",
        COMPUTED,
        "-0.131 0.351 0.564 0.692 0.778 0.842 0.994",
        constants,
    )


def vectors():
    return [*measurement(), *uncertainty(), *declared()]
