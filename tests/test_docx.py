"""Word files, read back as Word's structure, and once through LibreOffice."""

import base64
import io
import os
import re
import shutil
import subprocess
import sys
import zipfile
from html import escape, unescape

import docx
import pytest
from docx.enum.text import WD_ALIGN_PARAGRAPH
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image
from pypdf import PdfReader

import compliance
from compliance import ComplianceError
from compliance.outputs.word import to_docx
from tests.helpers import EXAMPLES, ROOT, command, named

DECLARATIONS = {
    "absorption": EXAMPLES / "measurements" / "reverberation.yaml",
    "insulation": EXAMPLES / "round-robin" / "wall.yaml",
    "iso-4871-dual": EXAMPLES / "declarations" / "saw.csv",
    "iso-4871-single": EXAMPLES / "declarations" / "saw.csv",
    "iso-4871-family": EXAMPLES / "declarations" / "saws.csv",
    "machinery": EXAMPLES / "declarations" / "saw.csv",
    "eu-outdoor": EXAMPLES / "declarations" / "mower.yaml",
}
COMPANY = EXAMPLES / "declarations" / "company.yaml"
TENDER = EXAMPLES / "school" / "tender.txt"
BIDS = sorted((EXAMPLES / "school").glob("*.xlsx"))
COMMANDS = {
    **{name: ["declare", data, "--template", name, "--details", COMPANY] for name, data in DECLARATIONS.items()},
    "check": ["check", EXAMPLES / "tender" / "rules.yaml", EXAMPLES / "tender" / "bids.csv"],
    "rate": ["rate", EXAMPLES / "measurements" / "reverberation.yaml"],
    "interlab": ["interlab", EXAMPLES / "round-robin" / "results.csv", "--verify", "X"],
    "award": ["award", TENDER, *BIDS],
    "clause": ["rules", "show", TENDER],
}
# The order that the schema of Word's files lays down, for the elements that are written.
ORDER = {
    "pPr": "pStyle keepNext keepLines pageBreakBefore widowControl numPr pBdr tabs spacing ind contextualSpacing jc "
    "outlineLvl",
    "rPr": "rStyle rFonts b i strike noProof color sz szCs u vertAlign lang",
    "tblPr": "tblStyle tblW tblInd tblBorders tblLayout tblCellMar tblLook",
    "tcPr": "tcW gridSpan vMerge tcBorders shd vAlign",
    "style": "name basedOn next qFormat pPr rPr tblPr tcPr tblStylePr",
}
RED_SQUARE = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><path d="M0 0h9v9H0z" fill="red"/></svg>'


def opened(content):
    return docx.Document(io.BytesIO(content))


def converted(html):
    return opened(to_docx(html))


def found(document, path):
    return document.element.xpath(path)


def text_in(document):
    return "".join(found(document, "//w:t/text()"))


def unspaced(text):
    return "".join(text.split())


def part_of(content, name):
    return zipfile.ZipFile(io.BytesIO(content)).read(name).decode()


def pictures_in(content):
    archive = zipfile.ZipFile(io.BytesIO(content))
    return [Image.open(archive.open(name)) for name in archive.namelist() if name.startswith("word/media/")]


def bitmap(format, mode="RGB"):
    stream = io.BytesIO()
    Image.new("RGB", (800, 200), "red").convert(mode).save(stream, format)
    return stream.getvalue()


def address(content, kind="svg+xml"):
    return f"data:image/{kind};base64,{base64.b64encode(content).decode()}"


def assert_word_opens(document):
    """What Word insists on, and LibreOffice forgives."""
    for root in (document.element, document.styles.element):
        for parent, order in ORDER.items():
            for element in root.xpath(f"//w:{parent}"):
                places = [order.split().index(child.tag.split("}")[1]) for child in element]
                assert places == sorted(set(places))
    for table in found(document, "//w:tbl"):
        columns = len(table.tblGrid.gridCol_lst)
        assert columns <= 63
        assert {sum(cell.grid_span for cell in row.tc_lst) for row in table.tr_lst} == {columns}
    assert found(document, "//w:tc[not(*[last()][self::w:p])] | //w:tbl[following-sibling::*[1][self::w:tbl]]") == []
    used = found(document, "//w:pStyle/@w:val | //w:rStyle/@w:val | //w:tblStyle/@w:val")
    assert set(used) <= {style.style_id for style in document.styles}
    numbers = found(document, "//wp:docPr/@id")
    assert len(numbers) == len(set(numbers))


def assert_holds_the_page(content, html):
    document = opened(content)
    body = html.partition("<body>")[2]
    without_charts = re.sub("<svg.*?</svg>", "", body, flags=re.DOTALL)
    assert_word_opens(document)
    assert unspaced(text_in(document)) == unspaced(unescape(re.sub("<[^>]*>", "", without_charts)))
    assert document.paragraphs[0].style.name == "Title"
    assert document.core_properties.title == document.paragraphs[0].text
    assert len(found(document, "//w:pStyle[@w:val='Heading1']")) == body.count("<h2")
    assert len(found(document, "//w:vertAlign[@w:val='subscript']")) == without_charts.count("<sub>")
    assert len(found(document, "//w:numPr")) == len(re.findall("<li[ >]", body))
    assert len(found(document, "//w:tbl")) >= body.count("<table")
    assert found(document, "//wp:docPr/@descr") == list(map(unescape, re.findall('<svg[^>]*aria-label="(.*?)"', body)))


@pytest.mark.parametrize("name", COMMANDS)
def test_each_document_holds_all_of_its_page(name, tmp_path):
    for path in (tmp_path / "out.docx", tmp_path / "out.html"):
        command(*COMMANDS[name], "-o", path)
    assert_holds_the_page((tmp_path / "out.docx").read_bytes(), (tmp_path / "out.html").read_text(encoding="utf-8"))


def test_no_shipped_declaration_is_left_untested():
    assert {path.stem for path in (ROOT / "templates").glob("*.html")} == set(DECLARATIONS)


def test_each_letter_holds_all_of_its_page(tmp_path):
    award = compliance.award(TENDER, BIDS)
    letters = award.write_letters(tmp_path / "word", format="docx")
    pages = award.write_letters(tmp_path / "html", format="html")
    assert len(letters) == 3
    for letter, page in zip(letters, pages, strict=True):
        assert_holds_the_page(letter.read_bytes(), page.read_text(encoding="utf-8"))


def test_the_file_is_a4_in_the_pages_language_and_names_no_author():
    content = to_docx('<html lang="de"><title>Lärm &amp; Co</title><p>x')
    document = opened(content)
    (page,) = document.sections
    sizes = [
        page.page_width,
        page.page_height,
        page.top_margin,
        page.right_margin,
        page.bottom_margin,
        page.left_margin,
    ]
    properties = document.core_properties
    assert [round(size.mm) for size in sizes] == [210, 297, 16, 17, 18, 20]
    assert (properties.title, properties.author, properties.comments) == ("Lärm & Co", "", "")
    assert document.styles.element.xpath("//w:lang/@w:val") == ["de-DE"]
    assert document.settings.element.xpath("//w:compatSetting[@w:name='compatibilityMode']/@w:val") == ["15"]


def test_the_same_page_gives_the_same_bytes_at_any_time(monkeypatch):
    html = f"<ol><li>a</ol><ol><li>b</ol>{RED_SQUARE}"
    first = to_docx(html)
    monkeypatch.setattr("time.time", lambda: 1e9)
    assert to_docx(html) == first


def test_the_footer_has_the_running_foot_and_counts_the_pages():
    footer = part_of(to_docx('<meta name="running-foot" content="No. 7 &lt;a&gt;"><p>x'), "word/footer.xml")
    assert "No. 7 &lt;a&gt;" in footer
    assert re.findall('w:instr="(.*?)"', footer) == ["PAGE", "NUMPAGES"]


def test_headings_are_in_the_outline_and_keep_with_what_follows():
    styles = [paragraph.style for paragraph in converted("<h1>a</h1><h2>b</h2><h3>c</h3><h4>d</h4>").paragraphs]
    assert [style.name for style in styles] == ["Title", "Heading 1", "Heading 2", "Heading 3"]
    assert [style.element.xpath("string(.//w:outlineLvl/@w:val)") for style in styles] == ["0", "0", "1", "2"]
    assert all(style.paragraph_format.keep_with_next for style in styles)


def test_runs_keep_their_look_and_the_spaces_between_them():
    (paragraph,) = converted("<p> <b>a </b> <i>b</i><sub>c</sub><sup>d</sup> <br>\n<code>e</code><br></p>").paragraphs
    bold, italic, lowered, raised, _, code = paragraph.runs
    assert paragraph.text == "a bcd\ne"
    assert (bold.bold, italic.italic, lowered.font.subscript, raised.font.superscript) == (True, True, True, True)
    assert code.style.name == "Code"


@pytest.mark.parametrize(("kind", "expected"), [("fields", "Firm\nStreet 1"), ("dense", "Firm Street 1")])
def test_an_address_keeps_its_lines_in_a_table_of_fields(kind, expected):
    (table,) = converted(f'<table class="{kind}"><tr><th>Maker<td>Firm\n  Street 1</table>').tables
    assert table.cell(0, 1).text == expected


def test_each_numbered_list_restarts():
    document = converted('<ol><li>a<ul><li>b</ul><li>c</ol><ol start="4"><li>d</ol>')
    a, b, c, d = found(document, "//w:numId/@w:val")
    starts = [
        document.part.numbering_part.element.xpath(f"w:num[@w:numId={n}]//w:startOverride/@w:val") for n in (a, d)
    ]
    assert a == c and len({a, b, d}) == 3
    assert starts == [["1"], ["4"]]
    assert found(document, "//w:ilvl/@w:val") == ["0", "1", "0", "0"]
    assert [paragraph.style.name for paragraph in document.paragraphs][:2] == ["List Number", "List Bullet"]


def test_cells_span_rows_and_columns_below_a_header_that_repeats():
    document = converted(
        '<table class="figures"><caption>Title</caption>'
        '<thead><tr><th rowspan="2">Hz<th colspan="2">dB<tr><th>R<th>U</thead>'
        '<tr><th>100<td class="fail">1<td class="left">2</table>'
    )
    (table,) = document.tables
    texts = [[cell.text for cell in row.cells] for row in table.rows]
    assert texts == [["Hz", "dB", "dB"], ["Hz", "R", "U"], ["100", "1", "2"]]
    assert len(found(document, "//w:tblHeader")) == 2
    assert len(found(document, "//w:cantSplit")) == 3
    alignments = [cell.paragraphs[0].alignment for cell in table.rows[2].cells]
    assert alignments == [None, WD_ALIGN_PARAGRAPH.RIGHT, WD_ALIGN_PARAGRAPH.LEFT]
    assert found(document, "//w:tr[3]//w:shd/@w:fill") == ["FBE4E1"]
    assert document.paragraphs[0].style.name == "Caption"
    assert document.paragraphs[0].paragraph_format.keep_with_next


@pytest.mark.parametrize(
    ("table", "millimetres"),
    [
        ('<table><tr><td style="width: 20%">a<td>b<td style="width: 64mm">c', [35, 74, 64]),
        ('<table><colgroup><col span="2" style="width: 30mm"><col></colgroup><tr><td>a<td>b<td>c', [30, 30, 113]),
        ('<table class="fields"><tr><th>a<td>b', [59, 114]),
        ('<table class="fixed"><tr><td>a<td>b c d e f g h<td>i', [58, 58, 58]),
    ],
)
def test_columns_are_as_wide_as_stated(table, millimetres):
    assert [round(column.width.mm) for column in converted(table).tables[0].columns] == millimetres


def test_a_table_is_set_closer_before_a_number_is_broken():
    styles = [converted("<table><tr>" + "<td>1234.567" * count).tables[0].style.name for count in (5, 12)]
    assert styles == ["Regular Table", "Compact Table"]


def test_a_row_taller_than_a_page_may_split_since_word_would_cut_it_off():
    document = converted(f"<table><tr><td>short<tr><td>{'long ' * 3000}</table>")
    assert [bool(row.xpath(".//w:cantSplit")) for row in found(document, "//w:tr")] == [True, False]


def test_what_belongs_together_keeps_with_the_next_except_its_end():
    document = converted('<div class="together"><p>a<table><tr><td>b<tr><td>c</table></div><p>d')
    assert found(document, "//w:p[w:pPr/w:keepNext]//w:t/text()") == ["a", "b"]


@pytest.mark.parametrize(
    "html", ['<h2 class="new-page">b</h2>', '<div class="new-page"><table><tr><td>b', '<div class="new-page"></div>b']
)
def test_a_new_page_starts_once(html):
    document = converted(f"<p>a</p>{html}")
    assert found(document, "//w:pageBreakBefore/following::w:t/text()") == ["b"]
    assert len(found(document, "//w:pageBreakBefore")) == 1


def test_a_signature_has_two_lines_side_by_side_and_never_stands_alone():
    document = converted('<p>a<div class="signature"><div><p class="line">Place</div><div><p class="line"></div></div>')
    left, _, right = document.tables[0].rows[0].cells
    assert [cell.paragraphs[0].style.name for cell in (left, right)] == ["Signature Line"] * 2
    assert document.paragraphs[0].paragraph_format.keep_with_next


def test_a_chart_is_drawn_sharply_with_its_text():
    content = to_docx('<svg viewBox="0 0 96 48" aria-label="a &quot;b&quot;"><text x="5" y="20">α ≤ 1</text></svg>')
    (picture,) = pictures_in(content)
    assert picture.size == (288, 144)
    assert picture.getbbox() is not None
    assert opened(content).inline_shapes[0].width.inches == 1
    assert found(opened(content), "//wp:docPr/@descr") == ['a "b"']


LOGOS = {
    "png": bitmap("PNG"),
    "jpeg": bitmap("JPEG"),
    "jpeg for print": bitmap("JPEG", "CMYK"),
    "svg": b'<?xml version="1.0"?>' + RED_SQUARE.replace("9 9", "9 2.25").encode(),
    "png in svg": f'<svg width="40mm" height="10mm"><image width="100%" height="100%" '
    f'href="{address(bitmap("PNG"), "png")}"/></svg>'.encode(),
}


@pytest.mark.parametrize("kind", LOGOS)
def test_a_logo_is_shown_undistorted_within_its_room(kind):
    logo = named("logo", LOGOS[kind])
    (declaration,) = compliance.declare({"alpha_w": 0.7}, template="absorption", logo=logo)
    content = declaration.render("docx")
    (shape,) = opened(content).inline_shapes
    (picture,) = pictures_in(content)
    assert picture.getpixel((picture.width // 2, picture.height // 2))[:3] == pytest.approx((255, 0, 0), abs=3)
    assert shape.width / shape.height == pytest.approx(4, rel=0.01)
    assert round(shape.width.mm) <= 50


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (address(b"<svg><g></svg>"), "damaged"),
        (address(b"<svg/>"), "nothing of this SVG"),
        (address(b"<svg><foreignObject><p>Firm</p></foreignObject></svg>"), "foreignObject"),
        (address(bitmap("PNG")[:90], "png"), "damaged"),
        ("data:image/png;base64,A", "damaged"),
    ],
    ids=["broken svg", "empty svg", "html in svg", "cut png", "cut address"],
)
def test_a_picture_that_cannot_be_shown_is_refused(source, cause):
    with pytest.raises(ComplianceError, match=cause) as refusal:
        to_docx(f'<img src="{source}">')
    assert refusal.value.code == "invalid_template"


def test_no_file_is_loaded(write):
    path = write("own.png", bitmap("PNG"))
    content = to_docx(f'<img src="{path}" alt="Our mark">')
    assert (pictures_in(content), text_in(opened(content))) == ([], "Our mark")
    with pytest.raises(ComplianceError, match="outside itself"):
        to_docx(f'<svg><image xlink:href="{path}" width="9" height="9"/></svg>')


VISIBLE = st.characters(exclude_categories=["Cc", "Cs"], exclude_characters=" \ufffe\uffff")
LIKE_MARKUP = st.sampled_from(["</w:t>", '<w:fldSimple w:instr="DATE"/>', "{PAGE}", "&amp;", "]]>", "www.example.org"])
TEXTS = st.lists(st.text(VISIBLE, min_size=1) | LIKE_MARKUP, min_size=1).map(" ".join)


@given(TEXTS)
def test_any_text_comes_back_unchanged_and_as_nothing_but_text(text):
    document = converted("<h2>{0}</h2><p>{0}</p><ul><li>{0}</ul><table><tr><td>{0}</table>".format(escape(text)))
    assert [paragraph.text for paragraph in found(document, "//w:p[w:r]")] == [text] * 4
    assert found(document, "//w:p/*[not(self::w:pPr or self::w:r)] | //w:r/*[not(self::w:t)]") == []


def test_characters_that_xml_forbids_are_replaced_everywhere():
    bad = "a\x00\x0b\ud800\uffffb"
    document = converted(
        f'<html lang="{bad}"><title>{bad}</title><meta name="running-foot" content="{bad}">'
        f'<div class="watermark">{bad}</div><p>{bad}<svg aria-label="{bad}"><text>{bad}</text></svg>'
    )
    assert text_in(document) == "a" + "\ufffd" * 4 + "b"


TAGS = [
    *("p", "div", "b", "h2", "ul", "ol", "li", "dd", "pre", "br", "hr", "header", "footer", "head", "table", "thead"),
    *("tr", "td", "th", "caption", "colgroup", "col", "td rowspan=3", "td colspan=70", "td rowspan=0 colspan=x"),
    *("div class=columns", "div class=rating", "div class=signature", "p class=line", "div class=new-page"),
    *("table width=1", "td style=width:300%", "div class=together"),
]
SOUP = st.lists(st.sampled_from([*(f"<{tag}>" for tag in TAGS), *(f"</{tag}>" for tag in TAGS[:21])]), min_size=25)


@settings(max_examples=100)
@given(SOUP)
def test_sloppy_html_loses_no_text(tags):
    document = converted("".join(f"{tag}[{index}]" for index, tag in enumerate(tags)))
    assert sorted(map(int, re.findall(r"\d+", text_in(document)))) == list(range(len(tags)))
    assert_word_opens(document)


@pytest.mark.parametrize("start", ["<div>", "<b>", "<table><tr><td>", "<ul><li>", "<td>", "<![odd]>"])
def test_no_depth_or_width_loses_text(start):
    document = converted("<table><tr><td>" + f"{start}x" * 500)
    assert text_in(document) == "x" * 500
    assert_word_opens(document)


def test_what_a_browser_hides_is_left_out():
    html = '<head><style>a</style><script>b</script><body><p hidden>c<p style="display: none">d<p>e<!-- f -->'
    assert text_in(converted(html)) == "e"


def test_word_is_not_loaded_at_the_start():
    code = "import sys, compliance.cli, compliance.outputs.formats; print({'docx', 'resvg_py'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True).strip() == "set()"


def test_libreoffice_marks_every_page_of_a_draft_and_repeats_the_header(tmp_path):
    if not (soffice := shutil.which("soffice")):
        missing = pytest.fail if os.environ.get("REQUIRE_BROWSER") else pytest.skip
        missing("this test needs LibreOffice: install it, with soffice on the PATH")
    rows = "<tr><td>100<td>36.5" * 60
    html = f'<div class="watermark">DRAFT</div><table><thead><tr><th>Band<th>Level</thead>{rows}</table>{RED_SQUARE}'
    (tmp_path / "draft.docx").write_bytes(to_docx(html))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run([soffice, profile, "--headless", "--convert-to", "pdf", "draft.docx"], cwd=tmp_path, check=True)
    pages = PdfReader(tmp_path / "draft.pdf").pages
    assert len(pages) == 2
    for number, page in enumerate(pages, 1):
        text = unspaced(page.extract_text())
        assert [words for words in ("DRAFT", "BandLevel", f"{number}/2") if words not in text] == []
    assert (27, 27) in [picture.image.size for picture in pages[1].images]
