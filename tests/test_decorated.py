"""A table that is dressed up as people dress theirs reads as the plain one does, or asks, and never passes more."""

import io
from dataclasses import dataclass, field

import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

import compliance
from tests.forms import as_csv, read
from tests.helpers import rules

PUMPS = compliance.load_rules("eu-813-2013")
HEADINGS = {
    "name": ["Model", "Modell", "Désignation", "Product name"],
    "power": ["rated_output", "Rated heat output [kW]", "Wärmenennleistung (kW)", "Prated¹"],
    "indoor": ["L_WAd_indoor", "Indoor sound power level [dB(A)]", "Schallleistungspegel innen *"],
    "outdoor": ["L_WAd_outdoor", "Sound power level, outdoors", "Niveau de puissance acoustique extérieur (dB)"],
}
UNCLEAR = {"indoor": ["SPL indoor", "Noise inside [dB]"], "outdoor": ["Noise external unit", "Geräusch außen"]}
NAMES = ["Demotherm", "Total 3000", "Max", "Mockpump Note", "Sum-X", "Average Joe", "Source 7"]

levels = st.sampled_from([None, 40, 55.5, 60, 61, 65, 66, 69.5, 78])
pumps = st.lists(st.tuples(st.sampled_from([4, 6, 6.5, 12, 25]), levels, levels), min_size=2, max_size=6)
chances = st.randoms(use_true_random=False)


@dataclass
class Page:
    rows: list = field(default_factory=list)
    merges: list = field(default_factory=list)  # first row, first column, last row, last column
    hidden: list = field(default_factory=list)


@dataclass(frozen=True)
class Marked:
    """A value with something round it that a person sees."""

    value: float
    mark: str


def plain_verdicts(products):
    records = [dict(zip(("rated_output", "L_WAd_indoor", "L_WAd_outdoor"), each, strict=True)) for each in products]
    return [product["verdict"] for product in compliance.check(PUMPS, records).to_dict()["products"]]


def add_header(page, order, headings, chance, can_merge):
    if chance.random() < 0.4:
        page.rows += [["Heat pumps offered for lot 3"], []]
    if abs(order.index("indoor") - order.index("outdoor")) == 1 and headings is None:
        first = min(order.index("indoor"), order.index("outdoor"))
        upper = [{"name": "Model", "power": "Rated heat output"}.get(key) for key in order]
        upper[first] = "Sound power level"
        page.merges += [(len(page.rows), first, len(page.rows), first + 1)] if can_merge else []
        page.rows += [upper, [key if key in UNCLEAR else None for key in order]]
    else:
        page.rows.append([(headings or {}).get(key) or chance.choice(HEADINGS[key]) for key in order])
    if chance.random() < 0.3:
        page.rows.append([{"name": None, "power": "kW"}.get(key, "dB(A)") for key in order])


def add_table(page, products, headings, chance, can_merge):
    order = ["name", *chance.sample(["power", "indoor", "outdoor"], 3)]
    add_header(page, order, headings, chance, can_merge)
    top = len(page.rows)
    page.rows += [[product[key] for key in order] for product in products]
    column = chance.randrange(1, 4)
    if can_merge and len(products) > 1 and page.rows[top][column] == page.rows[top + 1][column]:
        page.merges.append((top, column, top + 1, column))
        page.rows[top + 1][column] = None
    page.hidden += [top] if chance.random() < 0.2 else []
    if chance.random() < 0.4:
        page.rows.append([chance.choice(["Average", "Mittelwert", "Total", "Durchschnitt"]), 5, 45, 45])
    if chance.random() < 0.4:
        page.rows += [[], [chance.choice(["1) at 7 °C outdoors", "Source: the makers' data sheets"])]]


def decorated(products, headings, chance, as_workbook):
    """The pages of a file, with the products in one table or two."""
    cut = chance.choice([len(products), chance.randrange(1, len(products))])
    pages = [Page()]
    for part in filter(None, (products[:cut], products[cut:])):
        if pages[-1].rows and as_workbook and chance.random() < 0.5:
            pages.append(Page())
        elif pages[-1].rows:
            pages[-1].rows.append([])
        add_table(pages[-1], part, headings, chance, as_workbook)
    if as_workbook and chance.random() < 0.4:
        pages.insert(chance.randrange(len(pages) + 1), Page([["Bidder", "Town"], ["Example Ltd", "Nowhere"]]))
    return pages


def write_cell(book, sheet, row, column, cell):
    if not isinstance(cell, Marked):
        sheet.write(row, column, cell)
    elif cell.mark == "raised":
        sheet.write_rich_string(row, column, f"{cell.value:g}", book.add_format({"font_script": 1}), "1")
    elif cell.mark == "formula":
        sheet.write_formula(row, column, f"={cell.value}")
    else:
        style = {"struck": {"font_strikeout": True}, "bound": {"num_format": '">"0.0'}}[cell.mark]
        sheet.write(row, column, cell.value, book.add_format(style))


def workbook_of(pages):
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer) as book:
        for page in pages:
            sheet = book.add_worksheet()
            for top, left, bottom, right in page.merges:
                sheet.merge_range(top, left, bottom, right, "")
            for row, cells in enumerate(page.rows):
                for column, cell in enumerate(cells):
                    if cell is not None:
                        write_cell(book, sheet, row, column, cell)
            for row in page.hidden:
                sheet.set_row(row, options={"hidden": True})
    return buffer.getvalue()


def text_of(page, chance):
    rows = [[f"{cell.value:g}¹" if isinstance(cell, Marked) else cell for cell in row] for row in page.rows]
    width = max(map(len, rows))
    rows = [row + [None] * (width - len(row)) for row in rows]
    return as_csv(rows, ";", comma=True) if chance.random() < 0.5 else as_csv(rows)


def file_of(values, chance, headings=None, marks=0.0):
    def shown(value):
        is_marked = value is not None and chance.random() < marks
        return Marked(value, chance.choice(["raised", "formula", "struck", "bound"])) if is_marked else value

    names = [f"{chance.choice(NAMES)} {number}" for number in range(len(values))]
    products = [
        {"name": name, "power": shown(power), "indoor": shown(indoor), "outdoor": shown(outdoor)}
        for name, (power, indoor, outdoor) in zip(names, values, strict=True)
    ]
    as_workbook = chance.random() < 0.6
    pages = decorated(products, headings, chance, as_workbook)
    return (workbook_of(pages), "pumps.xlsx", names) if as_workbook else (text_of(pages[0], chance), "pumps.csv", names)


def verdicts(result):
    return {product["name"]: product["verdict"] for product in result.to_dict()["products"]}


def passes_no_more(found, plain):
    return all(plain.get(name) == "pass" for name, verdict in found.items() if verdict == "pass")


def pasted(result):
    """The first answer to each question, as arguments of `check`."""
    options = {"map": {}}
    for question in result.to_dict()["questions"]:
        words = question["answers"][0]["options"]
        for option, argument in zip(words[::2], words[1::2], strict=True):
            heading, _, name = argument.rpartition("=")
            options |= {"map": options["map"] | {heading: name}} if option == "--map" else {option[2:]: argument}
    return options


@settings(max_examples=60)
@given(pumps, chances)
def test_a_layout_changes_no_verdict(values, chance):
    content, name, names = file_of(values, chance)
    result = read(content, name, PUMPS)
    assert verdicts(result) == dict(zip(names, plain_verdicts(values), strict=True))
    assert result.to_dict()["questions"] == []


@settings(max_examples=30)
@given(pumps, chances)
def test_marks_on_values_lose_no_product_and_pass_no_more(values, chance):
    content, name, names = file_of(values, chance, marks=0.25)
    found = verdicts(read(content, name, PUMPS))
    assert list(found) == names
    assert passes_no_more(found, dict(zip(names, plain_verdicts(values), strict=True)))


@settings(max_examples=30)
@given(pumps, chances)
def test_an_unclear_heading_is_asked_about_and_the_answer_gives_the_plain_verdicts(values, chance):
    sides = chance.sample(list(UNCLEAR), chance.randint(1, 2))
    content, name, names = file_of(values, chance, {side: chance.choice(UNCLEAR[side]) for side in sides})
    plain = dict(zip(names, plain_verdicts(values), strict=True))
    first = read(content, name, PUMPS)
    assert passes_no_more(verdicts(first), plain)
    answered = read(content, name, PUMPS, **pasted(first))
    assert verdicts(answered) == plain
    assert answered.to_dict()["questions"] == []


A_WEIGHTING = {63: -26.2, 125: -16.1, 250: -8.6, 500: -3.2, 1000: 0, 2000: 1.2, 4000: 1.0, 8000: -1.1}  # IEC 61672-1
OCTAVES = tuple(A_WEIGHTING)
FANS = compliance.load_rules(rules("L_WA <= 60", "simple"))
PLAIN_LABELS = ["{}", "{} Hz", "Lw {} Hz", "Sound power {} Hz [dB]", "{} Hz - Schallleistungspegel unbewertet"]
WEIGHTED_LABELS = ["LWA {}", "L_WA.{}", "{} Hz [dB(A)]", "A-weighted sound power level at {} Hz", "LwA_{}Hz"]


@settings(max_examples=30)
@given(st.lists(st.integers(35, 70), min_size=8, max_size=8), st.booleans(), chances)
def test_a_spectrum_gives_one_level_however_it_is_headed_and_weighted(bands, is_weighted, chance):
    plain = compliance.check(FANS, {"L_W": dict(zip(OCTAVES, bands, strict=True))}).frame["value"].item()
    values = [round(level + A_WEIGHTING[band] * is_weighted, 1) for band, level in zip(OCTAVES, bands, strict=True)]
    labels = [chance.choice([band, band, 62.5 if band == 63 else band]) for band in OCTAVES]
    form = chance.choice(WEIGHTED_LABELS if is_weighted else PLAIN_LABELS)
    unit = "dB(A)" if is_weighted else "dB"
    layouts = [
        [["Model", *(form.format(band) for band in OCTAVES)], ["Demofan", *values]],
        [["Model", "Unit", *labels], ["Demofan", unit, *values]],
        [["Model", *labels], [None, *[unit] * 8], ["Demofan", *values]],
        [["Model", f"Sound power [{unit}]", *[None] * 7], [None, *labels], ["Demofan", *values]],
        [[f"Sound power in octave bands, {unit}"], ["Model", *labels], ["Demofan", *values]],
        [["Frequency [Hz]", "LWA" if is_weighted else "Lw"], *map(list, zip(labels, values, strict=True))],
        [["f", "Demofan"], ["Hz", unit], *map(list, zip(labels, values, strict=True))],
    ]
    page = Page(chance.choice(layouts))
    content, name = chance.choice([(workbook_of([page]), "fan.xlsx"), (text_of(page, chance), "fan.csv")])
    assert abs(read(content, name, FANS).frame["value"].item() - plain) < 1e-6
