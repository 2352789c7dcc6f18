"""The glossary: complete, unambiguous, and true to the released spellings."""

import re
import subprocess
import sys
import unicodedata

import pytest

import compliance
from compliance.core.errors import ComplianceError
from compliance.core.language import speaking
from compliance.engine.checks import VERDICTS
from compliance.inputs.headings import Vocabulary
from compliance.outputs.rule_sheet import columns
from compliance.quantities import glossary
from compliance.quantities.registry import FIELDS, QUANTITIES
from compliance.rulebook.loader import load, packs
from tests import glossary_page

ATTRIBUTES = {
    key: (name, part)
    for name, quantity in QUANTITIES.items()
    for key, part in quantity.field.parts.items()
    if key.isidentifier()
}


def plain_words(text):
    letters = (each for each in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(each))
    return frozenset(re.findall(r"[^\W_]+", "".join(letters)))


def telling_words(text):
    return plain_words(text) - plain_words(" ".join(glossary.words("filler")))


def shared_spellings(spellings_by_name):
    names_by_words = {}
    for name, spellings in spellings_by_name.items():
        for spelling in spellings:
            names_by_words.setdefault(telling_words(spelling), set()).add(name)
    return {words: names for words, names in names_by_words.items() if len(names) > 1 or not words}


def is_complete(entry):
    return all(entry.title[language] and entry.meaning[language].endswith(".") for language in ("en", "fr", "de"))


def test_every_name_and_verdict_has_an_entry_in_three_languages():
    assert [name for name in (*FIELDS, *VERDICTS) if not is_complete(glossary.entry(name))] == []


def test_every_attribute_has_an_entry_in_three_languages():
    assert [key for key, (name, _) in ATTRIBUTES.items() if not is_complete(glossary.entry(f"{name}.{key}"))] == []


def test_every_choice_has_an_entry_in_three_languages():
    fields = {key: part for key, (_, part) in ATTRIBUTES.items()} | FIELDS
    choices = [f"{key}.{choice}" for key, field in fields.items() for choice in (*field.options, *field.words)]
    assert [choice for choice in choices if not is_complete(glossary.entry(choice))] == []


def test_no_two_names_share_a_spelling():
    assert shared_spellings({name: glossary.spellings(name) for name in FIELDS}) == {}


def test_no_two_attributes_share_a_spelling():
    assert shared_spellings({key: glossary.attribute_spellings(key) for key in ATTRIBUTES}) == {}


@pytest.mark.parametrize(
    "vague",
    [
        *("noise", "SPL", "sound pressure level", "Geräusch", "niveau sonore", "Schalldruckpegel", "sound insulation"),
        *("weighted sound reduction index (C; C_tr)", *glossary.words("absorption")),
    ],
)
def test_vague_words_name_no_quantity(vague):
    assert [name for name in FIELDS if telling_words(vague) in map(telling_words, glossary.spellings(name))] == []


@pytest.mark.parametrize(
    ("heading", "name"),
    [
        ("aw", "alpha_w"),
        ("weighted absorption coefficient", "alpha_w"),
        ("DL_alpha_NRD", "DL_alpha"),
        ("sound power level", "L_WA"),
        ("A-weighted sound power level", "L_WA"),
        ("measured sound power level", "L_WA"),
        ("emission sound pressure level", "L_pA"),
        ("guaranteed sound power level", "L_WAd"),
        ("declared sound power level", "L_WAd"),
        ("LWA guaranteed", "L_WAd"),
        ("TL", "R"),
        ("L'nT,w", "L_nTw"),
        ("L'nT", "L_nT"),
    ],
)
def test_released_spellings_keep_their_meaning(heading, name):
    assert Vocabulary(FIELDS).resolve(heading).name == name


def test_a_rule_files_own_alias_wins_over_the_glossary():
    inputs = {"noise": {"unit": "dB", "aliases": ["Schallleistungspegel"]}}
    rules = load({"inputs": inputs, "requirements": [{"id": "a", "require": "noise <= 60"}]})
    assert Vocabulary(rules.fields).resolve("Schallleistungspegel").name == "noise"


def test_id_has_no_further_spellings():
    assert glossary.spellings("id") == ()


def test_symbol_and_unit_come_from_the_registry():
    entry = glossary.entry("D_nTw+C_tr")
    assert (entry.symbol, entry.unit) == ("D_nT,w + C_tr", "dB")


def test_an_attribute_is_told_from_the_quantity_of_its_name():
    assert glossary.entry("R").title["en"] == "sound reduction index"
    assert glossary.entry("R_w.R").title["en"] == "reproducibility limit"


def test_help_does_not_read_the_glossary():
    script = (
        "import sys; from compliance.cli import main\n"
        "sys.addaudithook(lambda event, args: event == 'open' and 'glossary.yaml' in str(args[0]) and print('READ'))\n"
        "sys.argv = ['compliance', '--help']; main()"
    )
    printed = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    assert "Usage" in printed
    assert "READ" not in printed


def test_the_manuals_page_is_current():
    assert glossary_page.PAGE.read_text(encoding="utf-8") == glossary_page.page(), "run: make docs"


def rules_with(**keys):
    return load({"requirements": [{"id": "a", "require": "L_WAd <= 60"}], **keys})


def test_an_inputs_words_fall_back_on_english():
    mass = {"unit": "kg", "title": {"de": "Masse", "en": "weight"}, "meaning": "Without fuel.", "aliases": ["m"]}
    entry = rules_with(inputs={"mass": mass}).entry("mass")
    assert entry.title == {"en": "weight", "fr": "weight", "de": "Masse"}
    assert (entry.unit, entry.meaning["fr"], entry.spellings) == ("kg", "Without fuel.", ("m",))


def test_a_title_is_printed_in_the_current_language():
    inputs = {"mass": {"title": {"en": "weight", "de": "Masse"}}}
    with speaking("de"):
        assert (
            columns(rules_with(inputs=inputs, requirements=[{"id": "a", "require": "mass < 9"}]))[1]["title"] == "Masse"
        )


def test_a_title_under_something_that_is_no_language_is_refused():
    with pytest.raises(ComplianceError, match="a text for each language"):
        rules_with(inputs={"mass": {"title": {"english": "weight"}}})


def test_an_instance_takes_its_quantitys_words_but_not_its_spellings():
    rules = rules_with(inputs={"L_WA_night": {"quantity": "L_WA"}})
    assert rules.entry("L_WA_night").title == glossary.entry("L_WA").title
    assert rules.entry("L_WA_night").spellings == ()
    assert rules.entry("L_WA_night.u").unit == "dB"


def test_the_rules_know_the_built_in_names():
    assert rules_with().entry("R_w") == glossary.entry("R_w")


def test_a_meaning_leaves_a_built_in_quantity_its_guard_band():
    rules = {"inputs": {"L_WA": {"meaning": "At full load."}}, "requirements": [{"id": "a", "require": "L_WA <= 60"}]}
    assert compliance.check(rules, {"L_WA": {"value": 59.5, "u": 1}}).verdict == "indeterminate"


def test_a_stored_file_may_repeat_an_input_as_its_pack_once_had_it():
    placement = {"title": "which units the model has", "choices": ["indoor", "outdoor", "both"]}
    rules = rules_with(include="eu-813-2013", inputs={"placement": placement})
    assert rules.fields["placement"].choice("innen") == "indoor"


def test_an_included_input_cannot_be_given_another_unit():
    with pytest.raises(ComplianceError, match="already defined otherwise"):
        rules_with(include="eu-813-2013", inputs={"rated_output": {"unit": "W", "above": 0, "max": 400}})


@pytest.mark.parametrize("pack", packs())
def test_no_two_names_of_a_pack_share_a_spelling(pack):
    rules = load(pack)
    spellings = {name: glossary.spellings(name) for name in FIELDS}
    spellings |= {name: (name, *rules.fields[name].aliases) for name in rules.inputs}
    assert shared_spellings(spellings) == {}


@pytest.mark.parametrize(
    ("heading", "name"),
    [
        ("Wärmenennleistung", "rated_output"),
        ("Schallleistungspegel außen", "L_WAd_outdoor"),
        ("Niveau de puissance acoustique intérieur", "L_WAd_indoor"),
        ("LWA indoor", "L_WA_indoor"),
        ("SPL indoor", None),
        ("noise", None),
        ("P_th_h_ref", None),
    ],
)
def test_headings_of_a_heat_pumps_fiche(heading, name):
    target = Vocabulary(load("eu-813-2013").fields).resolve(heading)
    assert (target and target.name) == name


def export_of(**headings):
    return {"title": "ours", "recognised_by": ["ourNumber"], "map": headings}


def test_exports_are_inherited_once_and_after_the_files_own():
    rules = rules_with(include=["eu-813-2013", "eu-813-2013"], exports=[export_of(kw="rated_output")])
    assert [export.title for export in rules.exports] == ["ours", "EPREL, space and combination heaters"]


@pytest.mark.parametrize(
    ("headings", "message"),
    [
        ({"noise": "L_WAdd"}, "Did you mean 'L_WAd'"),
        ({"bands": "alpha_p"}, "no quantity with one value"),
        ({"a": "absorption_class", "b": "absorption_class"}, "which is no number"),
    ],
)
def test_an_export_with_an_unusable_name_is_refused(headings, message):
    with pytest.raises(ComplianceError, match=message):
        rules_with(exports=[export_of(**headings)])
