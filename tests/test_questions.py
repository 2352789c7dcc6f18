"""Products are shown by name, questions come first and once, and their answers can be saved."""

import hashlib
import html
import io
import json
import re
import shlex
from functools import partial

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import compliance
from compliance.core.files import File
from compliance.inputs.questions import Answer, Option, Question
from compliance.inputs.raw import Options
from compliance.inputs.saved_mapping import mapping_text, read_mapping
from compliance.outputs.questions import as_lines
from compliance.outputs.terminal import Screen
from compliance.web.app import create_app
from tests.helpers import EXAMPLES, command, named, rules

QUIET = rules("L_WA <= 60", {"rule": "simple"})
FANS = "Modell;Noise [dB(A)]\nBreeze;55\nGale;65\n"
NOISE = {"Noise [dB(A)]": "L_WA"}
ANSWER = '--map "Noise [dB(A)]=L_WA"'
TILES = "Modell;alpha_w\nSoft;0,9\nHard;0,2\nSoft;0,8\n"


@pytest.fixture
def files(write, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("rules.yaml", "requirements: [{id: a, require: L_WA <= 60, decision: {rule: simple}}]")
    write("fans.csv", FANS)
    write("a.csv", "id,L_WA,name,file\nx,55,n,f\n")
    write("b.csv", "id,L_WA\nx,65\n")
    write("tiles.csv", TILES)
    return tmp_path


def sheet(result, name):
    return list(openpyxl.load_workbook(io.BytesIO(result.render("xlsx")))[name].values)


def page(**fields):
    return create_app().test_client().post("/", data={"rules_text": "L_WA <= 60", "source": "paste", **fields}).text


# Names and files


@pytest.mark.parametrize("make", [partial(compliance.check, QUIET), compliance.rate], ids=["check", "rate"])
def test_json_ends_each_product_with_its_name_and_file(files, make):
    result = make("b.csv")
    (product,) = result.to_dict()["products"]
    assert list(product.items())[-2:] == [("name", "x"), ("file", "b.csv")]


def test_a_table_adds_nothing_where_ids_and_one_file_say_all(files):
    assert compliance.check(QUIET, "b.csv").frame.columns[-1] == "message"


def test_several_files_are_told_apart_in_every_output_of_a_check(files):
    result = compliance.check(QUIET, "a.csv", "b.csv")
    assert result.frame["file"].to_list() == ["a.csv", "b.csv"]
    assert [row[-1] for row in sheet(result, "Products")] == ["file", "a.csv", "b.csv"]
    assert re.search(r"^x .* fail .* b\.csv$", str(result), re.MULTILINE)
    assert "x (b.csv)" in result.render("html").decode()


def test_several_files_are_told_apart_in_ratings(files):
    assert "x (b.csv)" in str(compliance.rate("a.csv", "b.csv"))


def test_kept_columns_keep_their_headings(files):
    frame = compliance.check(QUIET, "a.csv", "fans.csv", map=NOISE, keep=["name", "file"]).frame
    assert frame.columns[-4:] == ["name", "file", "product name", "product file"]
    assert frame.row(0)[-4:-2] == ("n", "f")
    assert frame.row(1)[-4:] == (None, None, "Breeze", "fans.csv")


@pytest.mark.parametrize("make", [partial(compliance.check, QUIET), compliance.rate], ids=["check", "rate"])
def test_people_are_shown_names_and_programs_keep_ids(files, make):
    result = make("fans.csv", map=NOISE)
    assert result.frame["id", "name"].unique(maintain_order=True).rows() == [("1", "Breeze"), ("2", "Gale")]
    for shown in (str(result), result.explain(), result.render("html").decode()):
        assert "Gale" in shown


def test_rows_that_share_a_name_get_a_declaration_each(files):
    run = command("declare", "tiles.csv", "--template", "absorption", "-o", "d.html", "--id", "Soft")
    assert run.out.split() == ["wrote", "d-Soft.html", "wrote", "d-Soft-2.html"]
    (hard,) = compliance.declare("tiles.csv", template="absorption", ids="2")
    assert (hard.id, hard._figures["products"][0]["id"]) == ("2", "2")
    assert "<td>Hard</td>" in hard.html


def test_a_refusal_says_the_name(files):
    with pytest.raises(compliance.ComplianceError, match="'Hard': a: fail"):
        compliance.declare("tiles.csv", template="absorption", rules=rules("alpha_w >= 0.5"))


def test_namesakes_from_two_files_carry_the_file_in_their_file_names(files, write):
    write("a.csv", "id,alpha_w\nx,0.9\ny,0.9\n")
    write("b.csv", "id,alpha_w\nx,0.8\n")
    run = command("declare", "a.csv", "b.csv", "--template", "absorption", "-o", "d.html")
    assert sorted(run.out.split()[1::2]) == ["d-x-a.html", "d-x-b.html", "d-y.html"]


def test_the_page_lists_products_by_their_names():
    assert ">Gale</button>" in page(pasted=FANS)


# Questions


def test_json_has_the_question_once_with_its_options_as_arguments(files):
    run = command("check", "rules.yaml", "fans.csv", "--format", "json")
    (question,) = run.json["questions"]
    assert question["file"] == "fans.csv"
    assert question["answers"][0]["options"] == ["--map", "Noise [dB(A)]=L_WA"]
    assert "--map" not in run.err + str(run.json["warnings"])
    assert command("check", "rules.yaml", "fans.csv", *question["answers"][0]["options"]).status == 1


def test_the_text_begins_with_the_question(files):
    run = command("check", "rules.yaml", "fans.csv")
    assert run.out.startswith("question: fans.csv: ")
    assert (run.out + run.err).count(ANSWER) == 1


@pytest.mark.parametrize("output", [("--format", "csv"), ("-o", "out.csv")])
def test_without_text_the_question_goes_to_standard_error(files, output):
    run = command("check", "rules.yaml", "fans.csv", *output)
    assert run.err.startswith("question: fans.csv: ")
    assert (run.out + run.err).count(ANSWER) == 1


def test_an_answer_is_never_wrapped():
    heading = "A very long heading " * 5 + "with 'both' \"quotes\""
    question = Question("d.csv", "Which is it? " * 9, (Answer("this", (Option("map", "L_WA", heading),)),))
    *text, answer = as_lines([question], Screen(40))
    assert len(text) > 1
    assert shlex.split(answer) == ["this:", "--map", f"{heading}=L_WA"]


def test_python_warnings_begin_with_the_question(files):
    result = compliance.check(QUIET, "fans.csv")
    assert ANSWER in result.warnings[0]
    assert result.questions == result.to_dict()["questions"]


def test_the_report_and_the_workbook_have_the_question_once(files):
    result = compliance.check(QUIET, "fans.csv")
    report = html.unescape(result.render("html", lang="de").decode())
    assert report.count(ANSWER) == 1
    assert report.index(ANSWER) < report.index("Breeze")
    assert sum(str(value).endswith(ANSWER) for _item, value in sheet(result, "About")) == 1


@pytest.mark.parametrize(
    "arguments", [("rate", "--quantity", "L_WA"), ("declare", "--template", "iso-4871-dual", "-o", "d.html")]
)
def test_a_refusal_includes_the_question(files, arguments):
    run = command(*arguments, "fans.csv")
    assert run.status == 2
    assert run.err.count(ANSWER) == 1


def test_a_button_on_the_page_answers_the_question():
    asked = page(pasted=FANS)
    assert asked.count('class="question"') == 1
    assert asked.index('class="question"') < asked.index('id="results"')
    answered = page(pasted=FANS, action=html.unescape(re.search(r'value="(answer:.*?)"', asked)[1]))
    assert 'class="question"' not in answered
    assert "65 dB" in answered


def test_a_button_may_set_a_coverage_factor():
    fields = {"rules_text": "R_w >= 37", "pasted": "id;Rw;U (k=2)\na;50;4\n"}
    answer = re.search(r'value="(answer:.*?)"', page(**fields))[1]
    answered = page(**fields, action=html.unescape(answer))
    assert "50 ± 3.3 dB" in answered  # 1.645 × 4 / 2
    assert "A question about" not in answered


def test_an_answer_in_the_released_field_stays_chosen_on_the_page():
    answer = json.dumps([["map", "L_WA [B]", "Noise\n<b>"], ["decimal", "comma", ""]])
    answered = page(pasted='id;"Noise\n<b>"\nx;6,5\n', answer=answer)
    assert '<option value="L_WA [B]" selected>' in answered
    assert '<option value="comma" selected>' in answered
    assert "65" in answered
    assert "<b>" not in answered


@pytest.mark.parametrize("answer", ["{", "1", '[["pack", "x", ""]]', '[["map", 1, ""]]'])
def test_a_broken_answer_is_refused(answer):
    assert "did not arrive whole" in page(pasted=FANS, answer=answer)


# Saved mappings


def test_a_saved_mapping_reads_the_next_export_and_is_listed(files):
    command("check", "rules.yaml", "fans.csv", *shlex.split(ANSWER), "--decimal", "comma", "--save-mapping", "m.yaml")
    saved = (files / "m.yaml").read_bytes()
    assert saved == b'format: 1\nmap:\n  "Noise [dB(A)]": "L_WA"\ndecimal: "comma"\n'
    run = command("check", "rules.yaml", "fans.csv", "--mapping", "m.yaml", "--format", "json")
    assert run.json["verdict"] == "fail"
    assert run.json["data"][-1] == {"name": "m.yaml", "sha256": hashlib.sha256(saved).hexdigest()}


def test_explicit_options_win_and_the_mapping_can_be_updated(files, write):
    write("m.yaml", "format: 1\nmap: {'noise [db(a)]': L_pA}\ndecimal: point\nencoding: utf-8")
    result = compliance.check(QUIET, "fans.csv", mapping="m.yaml", map=NOISE, decimal="comma")
    assert result.verdict == "fail"
    result.write_mapping("m.yaml")
    saved = read_mapping(File.at("m.yaml"), {})
    assert (saved.map, saved.settings) == (NOISE, {"decimal": "comma", "encoding": "utf-8"})


def test_a_saved_heading_may_be_absent(files, write):
    write("m.yaml", "format: 1\nmap: {Lärm: L_WA}")
    assert "Lärm" in " ".join(compliance.check(QUIET, "b.csv", mapping="m.yaml").warnings)


def test_declare_saves_and_uses_the_mapping_of_a_text_field(files, write):
    write("d.csv", "id,Wert,Werk\nx,0.9,Acme\n")
    declare = ("declare", "d.csv", "--template", "absorption", "-o")
    command(*declare, "1.html", "--map", "Wert=alpha_w", "--map", "Werk=manufacturer.name", "--save-mapping", "m.yaml")
    assert command(*declare, "2.html", "--mapping", "m.yaml").status == 0
    document = (files / "2.html").read_text(encoding="utf-8")
    assert "Acme" in document
    assert "m.yaml: " in document


def test_interlab_saves_and_uses_a_mapping(files, write):
    write("r.csv", (EXAMPLES / "round-robin" / "results.csv").read_text(encoding="utf-8").replace("lab", "Wer", 1))
    assert command("interlab", "r.csv", "--map", "Wer=lab", "--save-mapping", "m.yaml").status == 0
    assert compliance.interlab("r.csv", mapping="m.yaml").to_dict()["data"][-1]["name"] == "m.yaml"


@pytest.mark.parametrize("target", ["b.csv", "rules.yaml", "tiles.csv"])
def test_a_mapping_is_never_written_over_data_or_rules(files, target):
    before = (files / target).read_bytes()
    run = command("check", "rules.yaml", "b.csv", "--save-mapping", target)
    assert (run.status, run.out, (files / target).read_bytes()) == (2, "", before)


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("", 1, "no saved mapping"),
        ("map: {}", 1, "'format' is missing"),
        ("format: 2", 1, "reads format 1"),
        ("format: 1\nmapp: {}", 2, "Did you mean 'map'"),
        ("format: 1\nmap: [a]", 2, "must be a mapping"),
        ("format: 1\nmap:\n  a: [b]", 3, "must be a text"),
        ("format: 1\nmap:\n  a: L_WA\n  b: nonsense", 4, "no quantity"),
        ("format: 1\ndecimal: dot", 2, "no valid decimal"),
        ("format: 1\nencoding: runes", 2, "no known encoding"),
    ],
)
def test_a_bad_mapping_is_refused_with_its_line(text, line, words):
    with pytest.raises(compliance.ComplianceError, match=words) as caught:
        compliance.check(QUIET, {"L_WA": 50}, mapping=named("m.yaml", text))
    assert (caught.value.file, caught.value.line) == ("m.yaml", line)


AWKWARD = ["null", "~", "1,5", "a: b # c", "'\"\\", "x\r\ny\x85\u2028\ufeff", " α_w 🔊 ", "a=b", "long " * 400]


@given(st.lists(st.text().filter("<<".__ne__)))
def test_any_heading_survives_saving(headings):
    renamed = dict.fromkeys(AWKWARD, "") | dict.fromkeys(headings, "K_WA [B]")
    assert read_mapping(File("m", mapping_text(Options(map=renamed)).encode()), {}).map == renamed


def test_a_heading_that_is_yamls_merge_key_survives_saving():
    mapping = named("m.yaml", mapping_text(Options(map={"<<": "L_WA"})))
    assert compliance.check(QUIET, named("d.csv", "id,<<\nx,65\n"), mapping=mapping).verdict == "fail"
