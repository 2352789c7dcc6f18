"""The Python API: what `help` and a notebook show, the truth of a result, and the hash of the bytes judged."""

import ast
import hashlib
import inspect
import io
import json
import os
import pydoc
import re
from typing import get_args

import pandas as pd
import polars as pl
import pytest

import compliance
from compliance import ComplianceError
from compliance.api.common import Reading
from compliance.core import files, large_files
from compliance.core.errors import ErrorCode
from compliance.engine.job import Job
from compliance.inputs import delimited
from compliance.outputs.rows import Budget, BudgetTerm, CheckRow, RatingRow, rating_rows
from compliance.web import words
from compliance.web.app import create_app
from tests.helpers import EXAMPLES, ROOT, command, rules

QUIET = rules("L_WAd <= 85")


@pytest.mark.parametrize("name", ["check", "rate", "load_rules"])
def test_help_explains_every_argument_and_error(name):
    function = getattr(compliance, name)
    arguments = list(inspect.signature(function).parameters)
    if "reading" in arguments:
        arguments += Reading.__annotations__
    shown = pydoc.render_doc(function, renderer=pydoc.plaintext)
    assert [each for each in arguments if not re.search(rf"^ +\**{each}: ", shown, re.MULTILINE)] == []
    assert all(section in shown for section in ("Args:", "Returns:", "Raises:", ">>> "))
    codes = set(re.findall(r"`(\w+_\w+)`", shown.partition("Raises:")[2]))
    assert codes
    assert codes <= set(get_args(ErrorCode))


def test_help_on_the_package_shows_its_functions_and_classes():
    shown = pydoc.render_doc(compliance, renderer=pydoc.plaintext)
    for text in (">>> result.passed", "Judges products against rules", "class Result", "class Rules", "encoding: "):
        assert text in shown


@pytest.mark.parametrize("name", ["Result", "Ratings", "Rules"])
def test_every_public_member_has_an_example(name):
    members = [(key, member) for key, member in inspect.getmembers(getattr(compliance, name)) if key[0] != "_"]
    assert [key for key, member in members if ">>> " not in (member.__doc__ or "")] == []


@pytest.mark.parametrize(
    "arguments", [{"on": "soon"}, {"only": "good"}, {"decision": "lenient"}, {"mapping": {"a": "b"}}], ids=str
)
def test_a_wrong_argument_is_an_invalid_option(arguments):
    with pytest.raises(ComplianceError) as caught:
        compliance.check(QUIET, {"L_WAd": 80}, **arguments)
    assert caught.value.code == "invalid_option"


@pytest.mark.parametrize(
    ("product", "verdict"),
    [
        ({"L_WAd": 80, "L_pAd": 70}, "pass"),
        ({"L_WAd": 90, "L_pAd": 70}, "fail"),
        ({"L_pAd": 70}, "indeterminate"),
        ({"L_WAd": 80, "L_pAd": 50}, "not_applicable"),
    ],
)
def test_only_a_pass_has_passed(product, verdict):
    result = compliance.check({"requirements": [{"id": "a", "when": "L_pAd > 60", "require": "L_WAd <= 85"}]}, product)
    assert result.verdict == verdict
    assert result.passed is (verdict == "pass")


def test_a_filter_does_not_make_a_pass():
    assert not compliance.check(QUIET, [{"L_WAd": 80}, {"L_WAd": 90}], only="pass").passed


def test_a_result_is_true_but_warns_its_caller():
    result = compliance.check(QUIET, {"L_WAd": 90})
    with pytest.warns(UserWarning, match=r"\.passed") as caught:
        assert bool(result) is True
    assert caught[0].filename == __file__


def test_the_product_never_asks_whether_a_result_is_true(monkeypatch, tmp_path):
    asked = []
    monkeypatch.setattr(compliance.Result, "__bool__", lambda result: asked.append(result) or True)
    tender = EXAMPLES / "tender"
    assert command("check", tender / "rules.yaml", tender / "bids.csv", "-o", tmp_path / "a.html").status == 1
    client = create_app().test_client()
    fields = {"rules_text": "alpha_w >= 0.5", "source": "paste", "pasted": "id,alpha_w,x\na,0.9,1", "draft": "on"}
    for action in ("check", "xlsx", "declare"):
        sent = {**fields, "action": action, "only": "pass", "template": "absorption"}
        assert client.post("/", data=sent).status_code == 200
    assert asked == []


def test_looking_at_a_streamed_result_does_not_run_it(monkeypatch):
    result = compliance.check(QUIET, {"L_WAd": 90}, stream=True)
    with monkeypatch.context() as patch:
        patch.setattr(Job, "run", None)
        assert (repr(result), result._repr_html_()) == ("<Result: streamed, not yet run>", None)
    result.render("csv")
    monkeypatch.setattr(Job, "run", None)
    assert repr(result).startswith("<Result: fail (1 product:")
    assert result._repr_html_() is None


def test_a_notebook_table_escapes_the_users_text():
    html = compliance.check(QUIET, [{"id": "<b>&", "L_WAd": "<i>x", "<u>": "a"}], keep=["<u>"])._repr_html_()
    assert "<td>&lt;b&gt;&amp;</td>" in html
    assert "<td>indeterminate</td>" in html
    assert not re.search("<[biu]>", html)


def test_a_notebook_table_is_bounded_and_counts_what_it_leaves_out():
    products = [{"id": "x" * 5000 + str(n), "L_WAd": 80} for n in range(300)] + [{"id": "last", "L_WAd": 90}]
    html = compliance.check(QUIET, products)._repr_html_()
    assert len(html) < 15_000
    assert "The first 20 of 301 rows" in html
    assert "Result: fail" in html


def test_a_notebook_table_shows_assumptions():
    assert "assumed: L_WAd = 80" in compliance.check(QUIET, {"id": "a"}, set={"L_WAd": 80})._repr_html_()


def test_every_outcome_has_a_notebook_table():
    study = compliance.interlab(EXAMPLES / "round-robin" / "results.csv")
    assert "<th>s_R</th>" in study._repr_html_()
    assert "<td>alpha_w</td>" in compliance.rate({"alpha_w": 0.7})._repr_html_()
    assert "Result: pass" in compliance.check(QUIET, {"L_WAd": 80}, only="fail")._repr_html_()


def test_the_row_types_are_those_of_the_engines_rows():
    checks = next(compliance.check(QUIET, {"L_WAd": 80})._rows(detailed=True))
    assert {column for column in checks.columns if column[0] != "@"} == set(CheckRow.__annotations__)
    rows = rating_rows(compliance.rate(EXAMPLES / "measurements" / "reverberation.csv")._rows(detailed=True))
    assert set(RatingRow.__annotations__) <= set(rows[0])
    budget = next(row["budget"] for row in rows if row["budget"])
    assert set(budget) == set(Budget.__annotations__)
    assert set(budget["terms"][0]) == set(BudgetTerm.__annotations__)


def test_the_front_ends_touch_no_private_member():
    found = []
    for package in ("cli", "web"):
        folder = ROOT / "compliance" / package
        for path in folder.rglob("*.py"):
            nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            members = [ast.unparse(node) for node in nodes if isinstance(node, ast.Attribute)]
            found += [member for member in members if re.search(r"(?<!^self)\._(?!_|replace|fields)", member)]
        for path in folder.rglob("*.html"):
            found += re.findall(r"\w+\._\w+", path.read_text(encoding="utf-8"))
    assert found == []


@pytest.mark.parametrize(("code", "name"), [("pt-BR", "Português (Brasil)"), ("xx", "xx"), ("de.old", "Deutsch")])
def test_the_page_opens_whatever_a_catalogue_is_called(code, name, monkeypatch):
    monkeypatch.setattr(words, "languages", lambda: ["en", code])
    fields = {"rules_text": "L_WAd <= 85", "source": "paste", "pasted": "L_WAd\n80", "action": "check"}
    response = create_app().test_client().post("/", data=fields)
    assert response.status_code == 200
    assert f">{name}</option>" in response.text


def register(last_level, suffix):
    """A file in which only the last product differs, and whose size does not depend on that."""
    frame = pl.DataFrame({"id": [f"p{n}" for n in range(2000)], "L_WAd": [80] * 1999 + [last_level]})
    if suffix == "csv":
        return frame.write_csv().encode()
    buffer = io.BytesIO()
    frame.write_parquet(buffer, compression="uncompressed", statistics=False)
    return buffer.getvalue()


@pytest.fixture(params=["csv", "parquet"])
def large(request, tmp_path, monkeypatch):
    """A file of products that all pass. The limits are lowered, so that it stays on the disk and has many blocks."""
    monkeypatch.setattr(files, "_HELD_IN_MEMORY", 1000)
    monkeypatch.setattr(large_files, "_BLOCK", 1024)
    monkeypatch.setattr(delimited, "HEAD", 3000)
    path = tmp_path / f"register.{request.param}"
    path.write_bytes(register(81, request.param))
    return path


def change_unnoticeably(path):
    before = path.stat()
    path.write_bytes(register(99, path.suffix[1:]))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert path.stat().st_size == before.st_size


def append(path):
    path.write_bytes(path.read_bytes() + b"late,99\n")


def truncate(path):
    path.write_bytes(path.read_bytes()[:4096])


CHANGES = pytest.mark.parametrize("change", [change_unnoticeably, append, truncate, os.remove])


def sha256(path):
    return hashlib.sha256(path.read_bytes()).hexdigest()


def assert_refused(action):
    with pytest.raises(ComplianceError, match="has changed") as caught:
        action()
    assert caught.value.code == "unreadable_file"


@CHANGES
def test_a_held_result_keeps_the_hash_of_what_it_judged(large, change):
    judged = sha256(large)
    result = compliance.check(QUIET, large)
    change(large)
    found = result.to_dict()
    assert (found["verdict"], found["data"][0]["sha256"]) == ("pass", judged)


@CHANGES
def test_a_changed_file_is_not_judged_again(large, change):
    result = compliance.check(QUIET, large)
    change(large)
    assert_refused(result.explain)
    assert_refused(lambda: result.render("md", lang="fr"))


@CHANGES
def test_a_streamed_result_refuses_a_changed_file_and_writes_nothing(large, change):
    result = compliance.check(QUIET, large, stream=True)
    assert result.passed
    change(large)
    assert_refused(lambda: result.write(large.with_name("out.json")))
    assert not list(large.parent.glob("*out*"))


def test_a_change_during_a_run_is_refused(large):
    result = compliance.check(QUIET, large, stream=True)
    (table,) = result._job.products.tables
    assert result.passed
    if large.suffix == ".csv":
        stream = result._inputs[-1].open()
        stream.read(100)
        rest = stream.read
    else:
        batches = table.raw.batches()
        next(batches)
        rest = lambda: list(batches)  # noqa: E731
    change_unnoticeably(large)
    assert_refused(rest)


def test_a_file_that_is_only_touched_is_still_judged(large):
    result = compliance.check(QUIET, large, stream=True)
    assert result.passed
    os.utime(large, (0, 0))
    assert json.loads(result.render("json"))["data"][0]["sha256"] == sha256(large)


def test_a_large_file_can_be_read_at_any_place(large):
    content = large.read_bytes()
    with files.File.at(large).open() as stream:
        stream.seek(-8, io.SEEK_END)
        assert stream.read() == content[-8:]
        stream.seek(1000)
        assert (stream.read(3000), stream.tell()) == (content[1000:4000], 4000)


def test_a_pandas_frame_that_is_changed_later_does_not_change_the_result():
    frame = pd.DataFrame({"L_WAd": [80, 81]})
    judged = compliance.check(QUIET, frame.copy()).to_dict()
    result = compliance.check(QUIET, frame)
    frame.loc[1, "L_WAd"] = 99
    assert result.to_dict() == judged
    assert "99" not in result.explain()
