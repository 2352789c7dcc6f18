from compliance.acoustics.bands import midband
from compliance.acoustics.reverberation import Run, air_attenuation, largest_specimen, power_attenuation
from tests.helpers import OCTAVES, judge, numbers, octaves, rated, thirds
from tests.vectors import COMPUTED, PRINTED, Vector

TABLE_4 = thirds(
    63, "0.33 0.35 0.39 0.38 0.37 0.36 0.36 0.36 0.43 0.49 0.58 0.63 0.68 0.71 0.73 0.75 0.77 0.79 0.81 0.81"
)
TABLE_5 = octaves(250, "0.50 0.65 0.70 0.85 0.80")


def values(product, *names, key="value"):
    return lambda: [row[key] for row in map(rated(product).get, names)]


def printed_U(product, *names):
    """As the report form prints it."""
    return lambda: [row["text"].partition("± ")[2].split()[0].rstrip(")") for row in map(rated(product).get, names)]


def room(band, empty, specimen, **more):
    """Each state is T, temperature, humidity and pressure."""
    states = {
        state: {"T": {band: T}, "temperature": t, "humidity": h, "pressure": p}
        for state, (T, t, h, p) in (("empty", empty), ("specimen", specimen))
    }
    return {"reverberation": {"volume": 200, "area": 10.8, **states, **more}}


def budgeted(band, T1, u1, T2, u2):
    def state(T, u, t, h):
        return {"value": T, "u": u}, {"value": t, "u": 0.2}, {"value": h, "u": 1}, {"value": 101.3, "u": 0.1}

    sizes = {"volume": {"value": 200, "half_width": 0.5}, "area": {"value": 10.8, "half_width": 0.005}}
    return room(band, state(T1, u1, 20.0, 50), state(T2, u2, 20.4, 52), **sizes)


def budget(product, band):
    return rated(product)[f"alpha_s.{band}"]["budget"]


def humidity_sensitivity(product, band):
    return next(term["sensitivity"] for term in budget(product, band)["terms"] if term["input"] == "empty.humidity")


def ratings():
    for three, expected in (
        ("0.92 0.92 0.93", "0.90"),
        ("0.92 0.93 0.93", "0.95"),
        ("0.97 0.98 0.98", "1.00"),
        ("1.10 1.10 0.70", "0.95"),
        ("1.20 1.20 1.20", "1.00"),
    ):
        yield Vector(
            "ISO 11654", f"α_p from {three}", COMPUTED, expected, values({"alpha_s": thirds(400, three)}, "alpha_p.500")
        )
    yield Vector("ISO 11654", "4.1: α_p from 0.92", PRINTED, "0.90", values({"alpha_p": {500: 0.92}}, "alpha_p.500"))
    for label, spectrum, expected in (
        ("Annex A.1: ", "0.35 0.70 0.65 0.60 0.55", "0.60 - C"),
        ("Annex A.2: ", "0.35 1.00 0.65 0.60 0.55", "0.60 M C"),
        ("", "0.70 1.00 1.00 1.00 0.90", "1.00 - A"),
        ("", "0.65 1.00 1.00 1.00 0.90", "0.95 - A"),
        ("", "0.80 0.90 0.50 0.90 0.90", "0.60 LMH C"),
        ("", "0.00 0.30 0.60 0.90 0.90", "0.30 MH D"),
    ):
        obtain = values({"alpha_p": octaves(250, spectrum)}, "alpha_w", "shape", "absorption_class")
        yield Vector(
            "ISO 11654", f"{label}α_w, shape and class of {spectrum}", PRINTED if label else COMPUTED, expected, obtain
        )
    yield Vector(
        "ISO 11654",
        "α_w of 0.10 in every band",
        COMPUTED,
        "0.10",
        values({"alpha_p": dict.fromkeys(OCTAVES, 0.1)}, "alpha_w"),
    )
    table_4, practical = {"alpha_s": TABLE_4}, [f"alpha_p.{band}" for band in (125, *OCTAVES)]
    yield Vector(
        "ISO 11654",
        "α_p of ISO 12999-2's Table 4",
        COMPUTED,
        "0.40 0.35 0.50 0.65 0.75 0.80",
        values(table_4, *practical),
    )
    yield Vector(
        "ISO 11654", "its rating", COMPUTED, "0.55 H D", values(table_4, "alpha_w", "shape", "absorption_class")
    )
    yield Vector(
        "ISO 11654",
        "the rating of ISO 12999-2's Table 5",
        COMPUTED,
        "0.70 -",
        values({"alpha_p": TABLE_5}, "alpha_w", "shape"),
    )
    yield Vector(
        "ASTM C423", "NRC and SAA of ISO 12999-2's Table 4", COMPUTED, "0.55 0.57", values(table_4, "NRC", "SAA")
    )
    yield Vector(
        "ASTM C423",
        "NRC of 0.50 0.60 0.70 0.70",
        COMPUTED,
        "0.65",
        values({"alpha_s": octaves(250, "0.5 0.6 0.7 0.7")}, "NRC"),
    )
    yield Vector(
        "ASTM C423",
        "SAA of six bands of 0.62 and six of 0.63",
        COMPUTED,
        "0.63",
        values({"alpha_s": thirds(200, "0.62 0.63 " * 6)}, "SAA"),
    )
    yield Vector(
        "EN 1793-1",
        "DL_α and category of ISO 12999-2's Table 4",
        COMPUTED,
        "4.307 A2",
        values(table_4, "DL_alpha", "DL_alpha_category"),
    )
    for flat, expected in (("0.50", "3.010 A1"), ("0.82", "7.447 A2"), ("0.83", "7.696 A3"), ("1.05", "20.000 A5")):
        obtain = values({"alpha_s": thirds(100, f"{flat} " * 18)}, "DL_alpha", "DL_alpha_category")
        yield Vector("EN 1793-1", f"{flat} in every band", COMPUTED, expected, obtain)


def uncertainties():
    table_4, bands = {"alpha_s": TABLE_4}, [f"alpha_s.{band}" for band in TABLE_4]
    U = "0.33 0.26 0.22 0.17 0.13 0.11 0.09 0.08 0.08 0.08 0.08 0.08 0.08 0.09 0.09 0.09 0.10 0.11 0.13 0.16"
    u = "0.1635 0.1305 0.1086 0.0834 0.0668 0.0546 0.0474 0.0420 0.0408 0.0395 0.0411 0.0402 0.0422 0.0444 "
    u += "0.04501 0.04725 0.0491 0.0557 0.0643 0.08106"
    yield Vector("ISO 12999-2", "Table 4: U of α_s, 63 to 5000 Hz", PRINTED, U, printed_U(table_4, *bands))
    yield Vector("ISO 12999-2", "the u behind them", COMPUTED, u, values(table_4, *bands, key="u"))
    table_5, bands = {"alpha_p": TABLE_5}, [f"alpha_p.{band}" for band in TABLE_5]
    yield Vector(
        "ISO 12999-2",
        "Table 5: U of α_p, 250 to 4000 Hz",
        PRINTED,
        "0.09 0.08 0.08 0.08 0.10",
        printed_U(table_5, *bands),
    )
    yield Vector(
        "ISO 12999-2",
        "the u behind them",
        COMPUTED,
        "0.0455 0.0400 0.0400 0.0400 0.0500",
        values(table_5, *bands, key="u"),
    )
    yield Vector(
        "ISO 12999-2",
        "U of α_w = 0.70 and of DL_α = 8.1 dB",
        PRINTED,
        "0.07 1.6",
        printed_U({"alpha_w": 0.7, "DL_alpha": 8.1}, "alpha_w", "DL_alpha"),
    )
    repeated = {"alpha_w": 0.7, "DL_alpha": 8.1, "alpha_s": {500: 0.49}, "condition": "repeatability"}
    yield Vector(
        "ISO 12999-2",
        "σ_r of those, and of α_s = 0.49 at 500 Hz",
        COMPUTED,
        "0.020 0.162 0.0237",
        values(repeated, "alpha_w", "DL_alpha", "alpha_s.500", key="u"),
    )
    yield Vector(
        "ISO 12999-2", "u of A_T = 8 m² at 500 Hz", COMPUTED, "0.550", values({"A_T": {500: 8}}, "A_T.500", key="u")
    )
    yield Vector(
        "ISO 12999-2",
        "k at 68, 80, 90, 95, 99 and 99.9 %",
        PRINTED,
        "1.00 1.30 1.60 2.00 2.60 3.30",
        lambda: [rated({"alpha_w": 0.7}, confidence=level)["alpha_w"]["k"] for level in numbers("68 80 90 95 99 99.9")],
    )
    yield Vector(
        "ISO 12999-2",
        "k for two limits",
        PRINTED,
        "2.00",
        lambda: judge("0.6 <= alpha_w <= 0.9", {"alpha_w": 0.75})["k"],
    )


def rooms():
    same_air = room(500, (6.0, 20, 50, 101.325), (2.5, 20, 50, 101.325))
    yield Vector(
        "ISO 354",
        "A_T and α_s for 200 m³, 10.8 m², 6.0 and 2.5 s",
        COMPUTED,
        "7.5238 0.6966",
        values(same_air, "A_T.500", "alpha_s.500"),
    )
    runs = Run(3.0, 20, 50, 101.325), Run(1.6, 21, 45, 101.325)
    yield Vector(
        "ISO 354",
        "m at 4000 Hz for 20 °C, 50 % and 21 °C, 45 %",
        COMPUTED,
        "0.0067740 0.0071629",
        lambda: [power_attenuation(4000, run) for run in runs],
    )
    yield Vector(
        "ISO 354",
        "α_s in that air from 3.0 and 1.6 s, 2003 and 1985 editions",
        COMPUTED,
        "0.8387 0.8676",
        lambda: [
            edition["value"]
            for found in [budget(room(4000, *runs), 4000)]
            for edition in (found, found["edition_1985"])
        ],
    )
    yield Vector("ISO 354", "largest specimen in 300 m³", COMPUTED, "15.72", lambda: largest_specimen(300))
    low, high = budgeted(500, 6.0, 0.05, 2.2, 0.03), budgeted(4000, 2.6, 0.02, 1.45, 0.015)
    yield Vector(
        "ISO 354",
        "budget at 500 Hz: α_s, u_c",
        COMPUTED,
        "0.858 0.0190",
        lambda: [*map(budget(low, 500).get, ("value", "u_c"))],
    )
    # The source took the nominal 4000 Hz, which moves the last digit that it prints; one digit fewer is compared.
    yield Vector(
        "ISO 354",
        "budget at 4000 Hz: α_s, u_c, ∂α/∂h₁",
        COMPUTED,
        "0.93 0.026 -0.009",
        lambda: [*map(budget(high, 4000).get, ("value", "u_c")), humidity_sensitivity(high, 4000)],
    )
    for t, h, band, expected in (
        (-20, 10, 50, "0.589"),
        (0, 20, 2000, "34.6"),
        (10, 70, 1000, "3.66"),
        (10, 50, 4000, "46.7"),
        (20, 50, 1000, "4.66"),
        (20, 50, 2000, "9.86"),
        (30, 50, 4000, "24.5"),
        (15, 100, 10000, "105"),
    ):
        obtain = lambda t=t, h=h, band=band: 1000 * air_attenuation(midband(band), t, h, 101.325)  # noqa: E731
        yield Vector("ISO 9613-1", f"Table 1: dB/km at {t} °C, {h} %, {band} Hz", PRINTED, expected, obtain)
    yield Vector(
        "ISO 9613-1", "m at 20 °C, 50 %, 1000 Hz", COMPUTED, "0.00107409", lambda: power_attenuation(1000, runs[0])
    )


def vectors():
    return [*ratings(), *uncertainties(), *rooms()]
