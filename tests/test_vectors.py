import pytest

from tests.helpers import ROOT
from tests.vectors import page, vectors


@pytest.mark.parametrize("vector", vectors(), ids=lambda vector: f"{vector.standard}: {vector.case}")
def test_worked_example(vector):
    assert vector.obtained() == vector.expected


def test_the_page_of_worked_examples_is_current():
    assert (ROOT / "docs" / "worked-examples.md").read_text(encoding="utf-8") == page(), "run: make docs"
