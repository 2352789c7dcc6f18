"""What must hold of every quantity. The products are made from its registry entry, so a new one is tested too."""

import re
from dataclasses import replace
from functools import partial

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import compliance
from compliance.quantities import registry
from compliance.quantities.quantity import FIRST_RELEASE, Better, makings
from compliance.quantities.registry import FIELDS, QUANTITIES
from tests.helpers import ROOT, judge, judge_all, outcome, rules

THIRDS = (50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000)
THIRDS += (6300, 8000, 10000)
LISTS = ("units", "microphones.L_pA", "work_station.L_pA", "work_station.L_pCpeak", "rooms")
LIMIT = {"inputs": {"limit": {}}}
# Each example is a batch of some hundred products, since compiling costs more than judging.
batches = settings(max_examples=2, phases=[Phase.generate])
chances = st.randoms(use_true_random=True)


def _function(read):
    return read.func if isinstance(read, partial) else read


def _one_of_each_kind():
    """Quantities that are built from the same functions, such as the sixty sums, behave alike."""
    kinds = {}
    for name, quantity in QUANTITIES.items():
        functions = tuple(_function(source.read) for source in quantity.sources)
        kinds.setdefault((functions, quantity.better, quantity.field.unit, quantity.has_tenths), name)
    return [name for name in kinds.values() if not QUANTITIES[name].is_label]


NUMBERS = _one_of_each_kind()
MEASURANDS = [name for name in NUMBERS if QUANTITIES[name].u_sources]


def column(name):
    return f"{name}.500" if QUANTITIES[name].spectrum else name


def term(name):
    return f"{name}[500]" if QUANTITIES[name].spectrum else name.replace("+", " + ")


def usual(name, share):
    """A plausible value, from poor to good or the reverse as `share` goes from 0 to 1."""
    field = QUANTITIES[name].field.band or QUANTITIES[name].field
    if field.high <= 4:
        return round(0.2 + 0.75 * share, 2)
    if field.low < 0 and field.high <= 40:
        return round(-12 + 11 * share)  # an adaptation term
    return round(1 + 14 * share, 1) if field.high <= 20 or field.unit == "m²" else round(25 + 50 * share, 1)


def stated(name, share, _chance=None):
    return {column(name): usual(name, share)}


def spectrum(name, share, chance):
    bands = [band for band in QUANTITIES[name].field.bands if band in THIRDS]
    return {f"{name}.{band}": usual(name, min(1, max(0, share + chance.uniform(-0.05, 0.05)))) for band in bands}


def weighted_bands(share, chance):
    levels = spectrum("L_W", share, chance)
    return {name.replace("L_W", "L_WA"): level - 3 for name, level in levels.items()}


def units(name, share, _chance):
    return {f"{name}.units.{index}": usual(name, share) + index - 2 for index in (1, 2, 3)}


def microphones(path, share, _chance):
    site = {"microphones.radius": 1, "microphones.K2": 0, "method": "ISO 3744"}
    if path.endswith("L_pA"):
        return site | {f"{path}.{index}": 25 + 50 * share for index in range(1, 11)} | {"microphones.L_BA": 1}
    levels = {f"{path}.{band}": 25 + 50 * share for band in THIRDS[3:]}
    return site | levels | {f"microphones.L_B.{band}": 1 for band in THIRDS[3:]}


def reverberation(_path, share, _chance):
    cells = {"reverberation.volume": 200, "reverberation.area": 10}
    for state, time in (("empty", 8), ("specimen", 5 - 3 * share)):
        climate = {"temperature": 20, "humidity": 50, "pressure": 101.3}
        cells |= {f"reverberation.{state}.{key}": value for key, value in climate.items()}
        cells[f"reverberation.{state}.T.500"] = time
    return cells


def work_station(path, share, _chance):
    site = {"work_station.L_BA": 1, "work_station.K2": 0, "L_pA.method": "ISO 11201"}
    return site | {f"{path}.{index}": 25 + 50 * share for index in (1, 2, 3)}


def rooms(name, share, _chance):
    """Rooms whose terms are all nil, so that each spectrum is the difference of the levels, or the impact level."""
    spectra = [name, *makings(QUANTITIES[name], QUANTITIES)]
    kind = "laboratory" if {"R", "L_n"} & set(spectra) else "field"
    cells = {"rooms.kind": kind, "rooms.volume": 31.25, "rooms.area": 10}
    level = 25 + 50 * share
    levels = {"L_i": level} if "rooms.L_i" in spectra else {"L_1": 20 + level, "L_2": 20}
    for band in [500] if QUANTITIES[name].spectrum else THIRDS[:21]:
        cells |= {f"rooms.T.{band}": 0.5, f"rooms.L_B.{band}": 1}
        cells |= {f"rooms.{key}.{band}.{index}": each for key, each in levels.items() for index in (1, 2, 3)}
    return cells


def _raw_ways(name, path):
    if path == "L_WA.bands":
        return {path: weighted_bands}
    if path.startswith("microphones"):
        return {path: partial(microphones, path)}
    if path.startswith("work_station"):
        return {path: partial(work_station, path)}
    if path.startswith("rooms"):
        # A term alone needs a test that gives only one rating, so it is covered by the sums.
        return {"rooms": partial(rooms, name)} if QUANTITIES[name].field.low != -40 else {}
    if path.startswith("reverberation"):
        return {"room": partial(reverberation, path)} if QUANTITIES[name].budget else {}
    raise AssertionError(f"teach this test how a row gives {path}")


def ways(name):
    """Every way to make a row give the quantity. A source that this does not know is an error, and must be added."""
    quantity = QUANTITIES[name]
    found = {"stated": partial(stated, name)}
    if "units" in quantity.field.parts:
        found["units"] = partial(units, name)
    if "+" in name:
        rating, added = name.split("+")
        found["parts"] = lambda share, _chance: stated(rating, share) | {added: -2}
    for path in [] if quantity.declared else makings(quantity, QUANTITIES):
        if path in QUANTITIES:
            # Of the spectra that a term can come from, one is enough.
            if QUANTITIES[path].spectrum and len(found) < 4:
                found[path] = partial(spectrum, path)
        else:
            found |= _raw_ways(name, path)
    if name == "A_obj":
        found["A_T"] = lambda share, chance: spectrum("A_T", share, chance) | {"A_obj.objects": 2}
    if "tests" in quantity.field.parts:
        level = makings(quantity, QUANTITIES)[0]
        found["level"] = lambda share, _chance: stated(level, share) | {QUANTITIES[level].companions[0].name: 2}
    return found


def own_u(name):
    quantity = QUANTITIES[name]
    return {f"{name}.u": 0.02 if usual(name, 1) < 1 else 0.5} if quantity.u_sources else {}


def rounding(name):
    quantity = QUANTITIES[name]
    return max(quantity.tolerance, 1 if quantity.has_tenths else 0) + 1e-6


def judged(name, rows, decision=None):
    """Against each row's own limit, on the side from which a maker would like to pass."""
    sign = ">=" if QUANTITIES[name].better is Better.HIGHER else "<="
    return judge_all(f"{term(name)} {sign} limit", rows, decision, **LIMIT)


@pytest.mark.parametrize("name", [name for name in NUMBERS if len(ways(name)) > 1])
@batches
@given(chances)
def test_a_source_that_would_not_pass_alone_leaves_no_pass_and_two_that_would_still_do(name, chance):
    said = [(way, say(chance.random(), chance)) for way, say in ways(name).items() for _ in range(8)]
    values = [row["value"] for row in judged(name, [cells | {"limit": 0} for _way, cells in said], "simple")]
    pairs = [(a, b) for a in range(len(said)) for b in range(a) if said[a][0] != said[b][0]]
    pairs = chance.sample([pair for pair in pairs if None not in (values[pair[0]], values[pair[1]])], 40)
    rows = []
    for a, b in pairs:
        far = -100 if QUANTITIES[name].better is Better.HIGHER else 200
        for limit in ((values[a] + values[b]) / 2, far):
            common = own_u(name) | {"limit": limit}
            rows += [said[a][1] | common, said[b][1] | common, said[a][1] | said[b][1] | common]
    results, stopped, let_through = judged(name, rows), 0, 0
    for one, other, together in zip(results[::3], results[1::3], results[2::3], strict=True):
        alone = {one["verdict"], other["verdict"]}
        if alone == {"pass"} and not {"R_w", "L_nw"} & set(makings(QUANTITIES[name], QUANTITIES)) - {
            name.split("+")[0]
        }:
            assert together["verdict"] == "pass"
            let_through += 1
        elif "pass" in alone and len(alone) > 1 and abs(one["value"] - other["value"]) > rounding(name):
            assert together["verdict"] != "pass"
            stopped += 1
    assert stopped
    assert let_through or QUANTITIES[name].field.low < 0


def _spectra(name):
    return [
        way for way in ways(name) if way in QUANTITIES and QUANTITIES[way].spectrum and not QUANTITIES[name].spectrum
    ]


@pytest.mark.parametrize("name", [name for name in NUMBERS if _spectra(name) and QUANTITIES[name].field.low > -40])
@batches
@given(chances)
def test_a_blank_band_lets_nothing_through_that_the_others_rule_out(name, chance):
    """The others rule out what would not pass with the best value that the blank could hold."""
    wants_more = QUANTITIES[name].better is Better.HIGHER
    rows = []
    for source in _spectra(name):
        field, rising = QUANTITIES[source].field.band, QUANTITIES[source].better is QUANTITIES[name].better
        best = field.high if wants_more == rising else field.low + 0.01
        for _ in range(25):
            bands, limit = spectrum(source, chance.random(), chance), usual(name, chance.uniform(0.2, 0.8))
            blank = chance.choice(list(bands)[1:-1])
            common = own_u(name) | {"limit": limit}
            claim = stated(name, wants_more)
            rows += [bands | {blank: best} | common, bands | {blank: None} | claim | common]
    results = judged(name, rows)
    ruled_out = [
        blanked for filled, blanked in zip(results[::2], results[1::2], strict=True) if filled["verdict"] == "fail"
    ]
    assert ruled_out
    assert "pass" not in [row["verdict"] for row in ruled_out]
    assert "pass" in [row["verdict"] for row in results[1::2]]


@pytest.mark.parametrize(
    ("name", "way"),
    [
        (name, way)
        for name in NUMBERS
        for way in ways(name)
        if way in LISTS and (way != "rooms" or QUANTITIES[name].spectrum)
    ],
)
@batches
@given(chances)
def test_a_hole_in_a_list_is_a_missing_value(name, way, chance):
    limit = 10 if QUANTITIES[name].better is Better.HIGHER else 80
    cells = ways(name)[way](0.2, chance) | own_u(name) | {"limit": limit}
    items = [key for key in cells if re.search(r"\.\d\d?$", key) and not key.startswith("rooms.L_1")]
    holed = [cells | {item: None} | claim for item in items[:-1] for claim in ({}, stated(name, 0.2))]
    whole, *others = judged(name, [cells, *holed])
    assert (whole["verdict"], {outcome(row) for row in others}) == ("pass", {"missing_value"})


def _u_cells(name):
    """Each way to give a u on the quantity or on something that it is derived from."""
    for way in ways(name):
        owner = way if way in QUANTITIES else name.split("+")[0] if way == "parts" else name
        for key in ("u", "U", "sigma_R", "R", "sigma_R0", "sigma_omc"):
            if key in QUANTITIES[owner].field.parts and (owner == name or QUANTITIES[name].standard_u):
                yield way, f"{owner}.{key}"


@pytest.mark.parametrize("name", MEASURANDS)
@batches
@given(chances)
def test_a_larger_u_on_any_source_never_makes_a_figure_more_certain(name, chance):
    rows, lengths = [], []
    facts = {"situation": "A", "method": "ISO 3744", "sigma_omc": 0.1, "limit": 0}
    for way, cell in _u_cells(name):
        owner, key = cell.rsplit(".", 1)
        most = 0.5 if usual(owner, 1) < 1 else 15
        for beside in ({}, own_u(name) if cell != f"{name}.u" else {}):
            cells = (
                ways(name)[way](chance.random(), chance) | facts | beside | ({f"{owner}.k": 2} if key == "U" else {})
            )
            spreads = [*sorted(chance.uniform(most / 100, most / 2) for _ in range(5)), most]
            rows += [cells | {cell: spread} for spread in spreads]
            lengths.append(len(spreads))
    results, grown = iter(judged(name, rows)), 0
    for length in lengths:
        found = [next(results)["u"] for _ in range(length)]
        if None not in found:
            assert found == sorted(found)
            assert found[-1] > found[0]
            grown += 1
    assert grown


@pytest.mark.parametrize("name", MEASURANDS)
@batches
@given(
    chances,
    st.sampled_from(["guard_band", "guarded_acceptance", "probability"]),
    st.sampled_from(["<=", ">=", "<", ">"]),
)
def test_a_value_that_would_pass_does_pass(name, chance, rule, sign):
    rows = []
    for _ in range(60):
        value = usual(name, chance.uniform(0.3, 0.7))
        beside = chance.choice([own_u(name), {"situation": "A", "method": "ISO 3744", "sigma_omc": 0.5}])
        rows.append({column(name): value, "limit": value + (0.001 if "<" in sign else -0.001), **beside})
    require = f"{term(name)} {sign} limit"
    advised = []
    for row, result in zip(rows, judge_all(require, rows, rule, **LIMIT), strict=True):
        if found := re.search(r"(-?[\d.]+)(?: dB| m²)? or (?:more|less) would pass", result["message"] or ""):
            advised.append(row | {column(name): found[1]})
        if found := re.search(r"would pass with u ≤ ([\d.]+)", result["message"] or ""):
            advised.append({column(name): row[column(name)], "limit": row["limit"], f"{name}.u": found[1]})
    assert advised
    assert {result["verdict"] for result in judge_all(require, advised, rule, **LIMIT)} == {"pass"}


def test_only_the_names_of_the_first_release_are_reserved():
    released = (ROOT / "tests" / "format-1" / "reserved.txt").read_text(encoding="utf-8").split()
    assert sorted(filter(registry.is_reserved, FIELDS)) == released
    assert {QUANTITIES[name].since for name in released if name in QUANTITIES} == {FIRST_RELEASE}


@pytest.fixture
def later_quantity(monkeypatch):
    """NRC and the bands behind α_w, as if a later release had added them."""
    for name in ("NRC", "alpha_p"):
        monkeypatch.setitem(QUANTITIES, name, replace(QUANTITIES[name], since="9.9"))


@pytest.mark.usefixtures("later_quantity")
@pytest.mark.parametrize(
    ("more", "require", "product", "expected"),
    [
        ({"inputs": {"NRC": {}}}, "NRC >= 70", {"NRC": 70}, "pass"),
        ({"inputs": {"NRC": {"title": "a rating", "unit": "%"}}}, "NRC >= 70", {"NRC": 69}, "fail"),
        ({"inputs": {"NRC": {"measured": True}}}, "NRC >= 70", {"NRC": {"value": 70, "u": 0}}, "pass"),
        ({"inputs": {"NRC": {"choices": ["a", "b"]}}}, 'NRC == "a"', {"NRC": "a"}, "pass"),
        ({"inputs": {"nrc": {}}}, "nrc >= 70", {"NRC": 70}, "pass"),
        ({"inputs": {"rating": {"aliases": ["NRC"]}}}, "rating >= 70", {"NRC": 70}, "pass"),
        ({"values": {"NRC": "alpha_w * 100"}}, "NRC >= 70", {"alpha_w": 0.9, "NRC": "high"}, "pass"),
        ({"inputs": {"alpha_p": {}}}, "alpha_w >= 0.8 and alpha_p > 1", {"alpha_w": 0.9, "alpha_p": 7}, "pass"),
        ({"inputs": {"NRC": {"quantity": "NRC"}}}, "NRC >= 0.7", {"NRC": 0.7}, "missing_uncertainty"),
        ({}, "NRC >= 0.7", {"NRC": 0.7}, "missing_uncertainty"),
    ],
)
def test_a_later_name_yields_to_a_rule_files_own(more, require, product, expected):
    assert outcome(judge(require, product, **more)) == expected


def test_a_name_of_the_first_release_does_not_yield():
    with pytest.raises(compliance.ComplianceError, match="built-in name"):
        compliance.load_rules(rules("NRC >= 70", inputs={"NRC": {"min": 0}}))
