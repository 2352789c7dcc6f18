"""The glossary: complete, unambiguous, and true to the released spellings."""

import re
import subprocess
import sys
import unicodedata

import pytest

from compliance.engine.checks import VERDICTS
from compliance.inputs.headings import Vocabulary
from compliance.quantities import glossary
from compliance.quantities.registry import FIELDS, QUANTITIES
from compliance.rulebook.loader import load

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
