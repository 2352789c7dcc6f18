"""Every unit that is read, with its size typed from its definition."""

import pytest

import compliance
from compliance import ComplianceError
from tests.helpers import judge, judge_all, named, outcome, rules

INCH = 25.4 / 1000
FOOT = 12 * INCH
POUND = 453.59237 / 1000
# By the unit of a rule file's input: how many of it make each unit that may be written.
SIZES = {
    "W": {"mW": 1 / 1000, "W": 1, "watt": 1, "watts": 1, "kW": 1000, "MW": 1000 * 1000},
    "m": {"mm": 1 / 1000, "cm": 1 / 100, "m": 1, "in": INCH, "inch": INCH, "ft": FOOT},
    "kg": {"g": 1 / 1000, "kg": 1, "t": 1000, "lb": POUND, "lbs": POUND},
    "s": {"ms": 1 / 1000, "s": 1, "sec": 1, "min": 60},
    "m²": {"cm2": 1 / 100**2, "cm²": 1 / 100**2, "m2": 1, "m^2": 1, "ft2": FOOT**2, "ft²": FOOT**2},
    "m³": {"m3": 1, "m^3": 1},
    "Pa": {"Pa": 1, "hPa": 100, "mbar": 100_000 / 1000, "kPa": 1000},
    "Hz": {"Hz": 1, "kHz": 1000},
    "dB": {"dB": 1, "B": 10, "bel": 10, "bels": 10},
}
UNITS = [(base, unit, size) for base, sizes in SIZES.items() for unit, size in sizes.items()]
UNCONVERTED = ("°C", "°F", "%", "hp", "PS", "kVA", "kWh", "sone")


def in_cells(wanted, units):
    return judge_all("x > 0", [{"x": f"2 {unit}"} for unit in units], inputs={"x": {"unit": wanted}})


def in_heading(wanted, unit):
    book = rules("x > 0", inputs={"x": {"unit": wanted}})
    return compliance.check(book, named("d.csv", f"id,x [{unit}]\na,2\n")).frame["value"].item()


@pytest.mark.parametrize(("base", "wanted", "size"), UNITS)
def test_a_cell_converts_from_every_unit_of_its_kind(base, wanted, size):
    found = {unit: row["value"] for unit, row in zip(SIZES[base], in_cells(wanted, SIZES[base]), strict=True)}
    assert found == pytest.approx({unit: 2 * own / size for unit, own in SIZES[base].items()}, rel=1e-10, abs=1e-9)


# A heading that ends in [Hz] is not read as an input, so only cells test that unit.
@pytest.mark.parametrize(("base", "unit", "size"), [row for row in UNITS if row[1] != "Hz"])
def test_a_heading_converts_its_column(base, unit, size):
    assert in_heading(base, unit) == pytest.approx(2 * size, rel=1e-10)


def test_a_row_of_units_converts_its_columns():
    book = rules("x + y > 0", inputs={"x": {"unit": "kW"}, "y": {"unit": "kW"}})
    assert compliance.check(book, named("d.csv", "id,x,y\n,W,MW\na,500,2\n")).frame["value"].item() == 2000.5


def test_a_cells_unit_comes_before_its_headings():
    book = rules("x > 0", inputs={"x": {"unit": "m"}})
    assert compliance.check(book, named("d.csv", "id,x [mm]\na,2 cm\nb,2\n")).frame["value"].to_list() == [0.02, 0.002]


def test_case_is_ignored_except_between_milliwatts_and_megawatts():
    rows = in_cells("W", ["KW", "kw", "Watts", "mw", "Mw"])
    assert [row["value"] for row in rows] == [2000, 2000, 2, None, None]


@pytest.mark.parametrize("wanted", [*SIZES, *UNCONVERTED])
def test_a_cell_in_a_unit_of_another_kind_is_invalid(wanted):
    others = [unit for base, unit, _size in UNITS if base != wanted] + [unit for unit in UNCONVERTED if unit != wanted]
    found = {unit: outcome(row) for unit, row in zip(others, in_cells(wanted, others), strict=True)}
    assert found == dict.fromkeys(others, "invalid_value")


@pytest.mark.parametrize("unit", UNCONVERTED)
def test_a_unit_without_a_factor_fits_itself(unit):
    assert (in_cells(unit, [unit])[0]["value"], in_heading(unit, unit)) == (2, 2)


@pytest.mark.parametrize(
    ("wanted", "unit"),
    [
        *(("kW", unit) for unit in ("hp", "PS", "kVA", "kWh", "kg")),
        ("hp", "PS"),
        ("°C", "°F"),
        ("dB", "sone"),
        ("m", "m2"),
        ("m²", "m³"),
        ("s", "%"),
    ],
)
def test_a_heading_in_a_unit_that_does_not_convert_stops_the_run(wanted, unit):
    with pytest.raises(ComplianceError, match="does not convert"):
        in_heading(wanted, unit)


@pytest.mark.parametrize("unit", ["mw", "BTU/h"])
def test_an_unknown_unit_is_never_taken_for_the_inputs_own(unit):
    assert (in_cells("kW", [unit])[0]["value"], in_heading("kW", unit)) == (None, None)


@pytest.mark.parametrize(
    ("name", "cell"),
    [
        *(("L_WA", cell) for cell in ("84 dB", "84 dB(A)", "84 dBA", "84 dB re 1 pW", "84 dB(A) re 1pW")),
        *(("L_WA", cell) for cell in ("8.4 B", "8.4 B(A)", "8.4 bels")),
        *(("L_pA", cell) for cell in ("84 dB(A)", "84 dB SPL", "84 dB re 20 µPa", "84 dB(A) re 20 uPa")),
        *(("L_pCpeak", cell) for cell in ("84 dB", "84 dB(C)", "84 dBC")),
        *(("R_w", cell) for cell in ("84 dB", "84 dB(Z)", "84 dB(lin)")),
    ],
)
def test_a_level_in_its_own_weighting_and_reference_is_read(name, cell):
    assert judge(f"{name} <= 100", {name: cell}, "simple")["value"] == 84


@pytest.mark.parametrize(
    ("name", "cell"),
    [
        *(("L_WA", cell) for cell in ("84 dB(C)", "84 dBC", "84 dB(Z)", "84 dB(lin)", "84 sone", "84 W")),
        *(("L_WA", cell) for cell in ("84 dB SPL", "84 dB re 20 µPa", "84 dB(A) re 20 uPa")),
        ("L_pA", "84 dB(C)"),
        ("L_pCpeak", "84 dB(A)"),
        ("R_w", "84 dB(A)"),
        ("alpha_w", "0.8 %"),
        ("alpha_w", "0.8 dB"),
    ],
)
def test_a_level_in_another_weighting_or_reference_is_invalid(name, cell):
    assert outcome(judge(f"{name} <= 100", {name: cell}, "simple")) == "invalid_value"
