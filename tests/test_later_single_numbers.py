"""A single number that a later release adds finds its place on forms and sheets by its registry entry alone."""

from dataclasses import replace

import pytest

import compliance
from compliance.acoustics.bands import ALL_THIRDS
from compliance.quantities.registry import QUANTITIES

BANDS = [band for band in ALL_THIRDS if 100 <= band <= 5000]
WALL = {"id": "wall", "situation": "A", "R": dict.fromkeys(BANDS, 40)}
PANEL = {"id": "panel", "alpha_s": dict.fromkeys(BANDS, 0.9)}


@pytest.fixture
def as_if_added_later(monkeypatch):
    return lambda name: monkeypatch.setitem(QUANTITIES, name, replace(QUANTITIES[name], since="99.0"))


def sheet(product, template):
    (declaration,) = compliance.declare(product, template=template, on="2026-06-01")
    return declaration.html


def form(require):
    rules = compliance.load_rules({"format": 1, "requirements": [{"id": "a", "require": require}]})
    return [column["name"] for column in rules.columns]


@pytest.mark.parametrize(
    ("name", "product", "template", "statement"),
    [("STC", WALL, "insulation", "STC = 40"), ("SAA", PANEL, "absorption", "SAA = 0.90 ±")],
)
def test_the_sheet_of_its_spectrum_states_it(as_if_added_later, name, product, template, statement):
    assert statement not in sheet(product, template)
    as_if_added_later(name)
    assert statement in sheet(product, template)


@pytest.mark.parametrize("name", ["IIC", "R_w", "C_tr", "R_w+C_tr"])
def test_the_sheet_adds_neither_another_spectrums_number_nor_a_part_of_its_rating(as_if_added_later, name):
    product = WALL | {"IIC": 50}
    before = sheet(product, "insulation")
    as_if_added_later(name)
    assert sheet(product, "insulation") == before


def test_the_form_offers_its_bands_beside_it(as_if_added_later):
    before = form("STC >= 40")
    as_if_added_later("STC")
    assert form("STC >= 40") == [*before, *(f"R.{band}" for band in BANDS)]
