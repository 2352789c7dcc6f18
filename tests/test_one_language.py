"""No document shows code, and a French or German one has no English but the user's own."""

import io
import re
from datetime import date
from functools import cache
from html import unescape

import openpyxl
import polars as pl
import pytest
import yaml

import compliance
from compliance.core.language import catalogue
from compliance.outputs import templates
from compliance.outputs.pages import symbols
from compliance.rulebook.loader import load, packs
from tests.helpers import EXAMPLES, ROOT, THIRDS, named

LANGUAGES = ("en", "fr", "de")
ON = "2026-05-04"
# The same in every language: symbols, units, the names of standards and of the program, and the date's month.
NEUTRAL = "iso iec astm nrc saa stc iic sha compliance peak omc eff obj nrd tot rated max min kpa mai eprel nisr nnic"
CODE = re.compile(
    r"\w_\w|[<>=!]=|\bgiven\(|\b(None|null|nan)\b|= (true|false)|[a-z]\((s|x|n|e)\)|`|\{\w+\}|\b[a-z]{2,}\.[a-z]{2,}"
)
QUOTED = re.compile(
    r"(?<!\w)'[^']*'|« [^»]* »|„[^“]*“|\d\d/[0-9A-F]{8}|--[a-z]+( \w+_\w+)?|\b[\w/.-]+\.(csv|yaml|xlsx|txt|json)\b"
)


def words_of(text):
    return set(re.findall(r"[^\W\d_]{3,}", re.sub(r"\{\w+(:[\w,]+)?\}|\{\w+:", " ", text).lower()))


def texts_in(part, lang):
    """All that a YAML document has under the key `lang`."""
    if isinstance(part, dict):
        return [str(part[lang])] if lang in part else [text for item in part.values() for text in texts_in(item, lang)]
    return [text for item in part for text in texts_in(item, lang)] if isinstance(part, list) else []


@cache
def vocabulary(lang):
    files = [*(ROOT / "rules").rglob("*.yaml"), ROOT / "compliance" / "quantities" / "glossary.yaml"]
    documents = [yaml.load(path.read_text(encoding="utf-8"), yaml.CBaseLoader) for path in files]
    return words_of(" ".join([*catalogue(lang).values(), *texts_in(documents, lang), NEUTRAL]))


def visible_text(html):
    """Without the list of input files, and without the options that answer a question, which are there to be typed."""
    html = re.sub(r"(?s)<(head|footer|code)>.*?</\1>", " ", html)
    html = re.sub(r"</?(sub|tspan)[^>]*>", "·", html)
    return unescape(re.sub(r"<[^>]+>", " ", html))


def workbook_text(content):
    """The sheets that people see, without the names of the input files."""
    texts = []
    for sheet in openpyxl.load_workbook(io.BytesIO(content)):
        if sheet.sheet_state == "visible":
            texts.append(sheet.title)
            for row in sheet.iter_rows(values_only=True):
                is_a_file = re.search(": (fichier|Datei|SHA|identifiant|Kennung)", str(row[0]))
                texts += [cell for cell in (row[:1] if is_a_file else row) if isinstance(cell, str)]
    return " ; ".join(texts)


def leaks(text, lang, own="", is_a_workbook=False):
    """The code and the foreign words in a text, each with its surroundings. `own` is all that the user wrote."""
    text = QUOTED.sub(" ", " ".join(text.split()))
    if is_a_workbook:  # a cell has no subscripts
        text = re.sub(r"\b([ασνΔA-Z]{1,2}′?|[su])_", r"\1·", text)
    found = [match.span() for match in CODE.finditer(text)]
    if lang != "en":
        foreign = words_of(text) - vocabulary(lang) - words_of(own)
        found += [re.search(rf"(?i)(?<![^\W\d_]){word}(?![^\W\d_])", text).span() for word in foreign]
    return sorted(
        {f"{text[max(0, start - 40) : start]}[{text[start:end]}]{text[end : end + 20]}" for start, end in found}
    )


def in_report(result, lang, own="", **options):
    return leaks(visible_text(result.render("html", lang=lang, **options).decode()), lang, own)


def test_a_leak_is_found():
    assert len(leaks("le niveau dépasse the limit", "fr")) == 2
    assert len(leaks("rated_output <= 70 at 2 level(s)", "en")) == 3
    assert leaks("le niveau de « my heading » dépasse la limite pour Acme", "fr", own="Acme") == []


def products_by_date(pack):
    by_date = {}
    for example in load(pack).written.examples:
        by_date.setdefault(example.on or date.fromisoformat(ON), []).append(example.given)
    return by_date


@pytest.mark.parametrize("pack", packs())
def test_the_reports_on_a_pack_s_examples(pack):
    on, products = max(products_by_date(pack).items(), key=lambda each: len(each[1]))
    result = compliance.check(pack, products, on=on)
    months = "janvier février mars juin juillet décembre januar februar märz juni juli dezember"
    own = f"data {months} {' '.join(str(each.get(key, '')) for each in products for key in ('id', 'lot', 'bidder'))}"
    # Each run takes its time, and what leaks into one language leaks into the other.
    found = in_report(result, "fr", own, report="screening")
    found += leaks(visible_text(every_sentence(result, "de")), "de", own)
    assert found == []


def every_sentence(result, lang):
    """A report has the working of a few products only, so that of all is taken from the rows."""
    with result._for_people(lang):
        rows = pl.concat(result._rows(detailed=True))
        texts = [*rows["message"], *rows["basis"], *rows["working"].explode(empty_as_null=True)]
        return str(symbols(" ; ".join(dict.fromkeys(filter(None, texts)))))


def text_of_files(*paths):
    return " ".join(path.read_text(encoding="utf-8") for path in paths)


UNTIDY = """Titel
id;Modell;Noise;Rw;Rw.U;LWA;Methode;100;125;160;alpha_w;Farbe;u;Summe
a;x;61;4O;;80;ISO 3745;1;2;3;85;rot;1;
a;y;62;41;2;1,250;ISO 3747;1;2;3;0,83;rot;1;
c;z;63;> 40;;;ISO 9999;1;2;3;;rot;1;
Summe;;;;;;;;;;;;;
"""
MANY = {
    "requirements": [
        {"id": "eins", "require": "L_WA <= 80 and R_w + C >= 30"},
        {"id": "zwei", "require": 'absorption_class >= "B" or min(alpha_p[250:1000]) > 0.3'},
        {"id": "drei", "require": "not (40 < R_w < 45)", "decision": {"k": 2}},
    ]
}
RAW = [
    {"id": "x1", "microphones": {"L_pA": [70, 71]}, "L_WA": {"method": "ISO 3744"}},
    {"id": "x2", "reverberation": {"volume": 200, "empty": {"T": {500: [5]}}}},
    {"id": "x3", "R": {100: 30, 125: 31}, "L_WA": {"value": 80, "method": "ISO 3747 grade 2", "sigma_omc": "steady"}},
    {"id": "x4", "A_T": dict.fromkeys(THIRDS[3:], 0.9), "A_obj": {"objects": 20}, "L_pA": {"units": [70, 71], "u": 1}},
    {"id": "x5", "alpha_w": 0.1, "L_WA": {"value": 80, "method": "ISO 3746"}, "R_w": {"value": 40, "situation": "A"}},
]
SCHOOL = EXAMPLES / "school"
MEASUREMENTS = EXAMPLES / "measurements"
RESULTS = {
    "untidy data": lambda: compliance.check(
        MANY, named("a.csv", UNTIDY), set={"sigma_omc": "steady"}, decision="guarded_rejection", bands="R", on=ON
    ),
    "raw data": lambda: compliance.check(MANY, RAW, on=ON),
    "surveillance": lambda: compliance.check("eu-813-2013", EXAMPLES / "surveillance" / "heat-pumps.csv", on=ON),
    "one model": lambda: compliance.check(
        "eu-813-2013", EXAMPLES / "surveillance" / "heat-pumps.csv", ids="Mockheat 8", on=ON
    ),
    "a batch": lambda: compliance.check(
        "iso-4871-batch", {"L_WAd": {"value": 90, "tests": [88, 89]}, "sigma_M": 2}, on=ON
    ),
    "an export": lambda: compliance.check(
        "eu-2019-2017", {"modelIdentifier": "x1", "noise": 44, "noiseClass": "B"}, on=ON
    ),
    "plain lines": lambda: compliance.check(SCHOOL / "tender.txt", *sorted(SCHOOL.glob("*.xlsx")), on=ON),
    "award": lambda: compliance.award(SCHOOL / "tender.txt", *sorted(SCHOOL.glob("*.xlsx")), on=ON),
    "ratings": lambda: compliance.rate(
        MEASUREMENTS / "reverberation.yaml",
        MEASUREMENTS / "microphones.yaml",
        EXAMPLES / "round-robin" / "wall.yaml",
        on=ON,
    ),
    "odd ratings": lambda: compliance.rate(RAW, on=ON),
    "round robin": lambda: compliance.interlab(
        EXAMPLES / "round-robin" / "results.csv",
        quantity="R",
        verify="X",
        compare=("A", "B"),
        exclude={"C": "x"},
        on=ON,
    ),
}
OWN = """
eins zwei drei Summe Demotherm Mockheat Fauxwarm Demotile Demofan Mockboard Fauxpanel Mockvent Fauxair Demo Mock Faux
Interiors Fittings Building Supplies Ceilings Doors Door type Fans Refurbishment Example School Lab
Sample Acoustics Specimen Institute EUR data rules Mockwall Democompressor
"""


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("name", RESULTS)
def test_each_report_and_workbook(name, lang):
    result = RESULTS[name]()
    found = in_report(result, lang, OWN)
    if lang != "en":
        found += leaks(workbook_text(result.render("xlsx", lang=lang)), lang, OWN, is_a_workbook=True)
    assert found == []


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_letters_and_the_clause(lang, tmp_path):
    paths = RESULTS["award"]().write_letters(tmp_path, format="html", lang=lang)
    compliance.load_rules(SCHOOL / "tender.txt").write_clause(tmp_path / "clause.html", lang=lang)
    assert leaks(visible_text(text_of_files(*paths, tmp_path / "clause.html")), lang, OWN) == []


OWN_FIELDS = {"operating_conditions": "xx", "basic_standards": "", "mode": "yy"}
SAW = {"id": "x1", **OWN_FIELDS, "L_WA": {"value": 95, "method": "ISO 3747 grade 2"}, "sigma_omc": "steady"}
SAW |= {"L_pA": {"value": 84, "method": "ISO 11201 grade 2"}, "L_pCpeak": {"value": 132, "u": 2}}
DECLARED = {
    "absorption": [MEASUREMENTS / "reverberation.csv", RAW[3], {"id": "x1"}],
    "insulation": [{"id": "x1", "R": dict.fromkeys(THIRDS, 40), "situation": "A"}, {"id": "x1", "R_w": 40}],
    "eu-outdoor": [{"id": "x1", "equipment": "lawnmower", "cutting_width": 46, "L_WA": 99, "L_WAd": 98}],
    **{
        name: [SAW, {**SAW, "has_work_station": "no"}, {"id": "x1", "L_pA": 85}]
        for name in ("machinery", "iso-4871-dual", "iso-4871-single", "iso-4871-family")
    },
}


def test_every_template_is_tried():
    assert sorted(DECLARED) == templates.names()


@pytest.mark.parametrize("template", DECLARED)
def test_each_declaration_and_its_draft(template):
    found = []
    for data in DECLARED[template]:
        for each in compliance.declare(data, template=template, lang=LANGUAGES, draft=True, on=ON):
            found += leaks(visible_text(each.html), each.lang, OWN)
    assert found == []
