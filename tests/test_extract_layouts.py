"""Each layout gives its figures and no others, however it is typeset."""

import pytest

import compliance
from compliance.outputs.formats import convert
from tests.helpers import named
from tests.layouts import LAYOUTS, as_html, as_text

STYLES = {
    "ruled": "td { border: 0.5pt solid }",
    "centred": "td { text-align: center; border-bottom: 0.5pt solid }",
    "narrow": "body { width: 125mm } td { vertical-align: top }",
}


def typeset(layout, way):
    if way == "text":
        return named("sheet.txt", as_text(layout))
    if way == "docx":
        return named("sheet.docx", convert(as_html(layout), "docx"))
    return named("sheet.pdf", convert(as_html(layout, STYLES[way]), "pdf"))


def described(figure, with_words):
    """As the layouts write it. Of its qualifier, only one of the words that are looked for counts."""
    value = figure["value"] if isinstance(figure["value"], str) else f"{figure['value']:g}"
    distance = figure["distance"] and f"@{figure['distance']:g}"
    plain = ", ".join(
        filter(None, [figure["product"] or "-", figure["quantity"] or "-", value, figure["bound"], distance])
    )
    words = [word for start, word in with_words if start == plain and word in (figure["qualifier"] or "")]
    return ", #".join([plain, *words[:1]])


@pytest.mark.parametrize("way", [*STYLES, "docx", "text"])
@pytest.mark.parametrize("name", LAYOUTS)
def test_a_layout(name, way):
    layout, listed = LAYOUTS[name]
    wanted = [each.strip() for each in listed.split(";") if each]
    with_words = [each.split(", #") for each in wanted if "#" in each]
    figures = compliance.extract(typeset(layout, way)).to_dict()["figures"]
    assert sorted(described(figure, with_words) for figure in figures) == sorted(wanted)
