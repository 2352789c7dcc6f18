"""Input that is too large, or damaged, gets a clear error."""

import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import compliance
from compliance import ComplianceError
from tests.forms import FORMS, HEADER, ROWS, as_xlsx, read, through
from tests.helpers import EXAMPLES, command, named, rules


def zipped(name, content):
    def save(buffer):
        with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            archive.writestr(name, content)

    return through(save)


LAUGHS = "a0: &a0 [1, 1]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 30))
CHAIN = {f"v{n}": f"v{n + 1} + v{n + 1}" for n in range(500)} | {"v500": "1"}


@pytest.mark.parametrize(
    ("name", "make", "words"),
    [
        ("d.yaml", lambda: LAUGHS, "aliases expand"),
        ("d.yaml", lambda: "[" * 100_000, "levels deep|nesting depth"),
        ("d.yaml", lambda: "[" + "1, " * 400_000 + "]", "keys and values"),
        ("d.json", lambda: "[" + "{}," * 600_000 + "{}]", "1,000,000 values"),
        ("d.json", lambda: "[" * 100_000, "levels deep"),
        ("d.json", lambda: '{"a":' * 100 + "1" + "}" * 100, "levels deep"),
        ("d.yaml", lambda: "#" * (8 * 2**20 + 1), "larger than 8 MB"),
        ("d.xlsx", lambda: zipped("xl/a.xml", b" " * (201 * 2**20)), "unpacks to more"),
        ("d.xlsx", lambda: as_xlsx([*[[]] * 9999, [None] * 9999 + [1]]), "spans more"),
        ("d.csv", lambda: "a," * 6000 + "\n1", "5000 columns"),
    ],
)
def test_limits_on_data(name, make, words):
    with pytest.raises(ComplianceError, match=words):
        read(make(), name)


@pytest.mark.parametrize(
    ("book", "words"),
    [
        (rules("L_WA < " + "1 + " * 600 + "1"), "longer than 2000"),
        (rules("L_WA < " + "abs(" * 100 + "1" + ")" * 100), "nested more than"),
        (rules("L_WA < " + "(" * 900 + "1" + ")" * 900), "cannot be read"),
        (rules("L_WA < v0", values=CHAIN), "more than 60 deep"),
        (rules("L_WA < 1", notes="x" * 2**20), "larger than 1 MB"),
    ],
)
def test_limits_on_rules(book, words):
    with pytest.raises(ComplianceError, match=words):
        compliance.load_rules(book)


def test_values_that_double_are_worked_out_once():
    values = {f"v{n}": f"v{n + 1} + v{n + 1}" for n in range(25)} | {"v25": "L_WAd"}
    assert compliance.check(rules("v0 > 0", values=values), {"L_WAd": 80}).frame["value"].item() == 80 * 2**25


def damaged(originals):
    def damage(content, edits):
        content = bytearray(content.encode() if isinstance(content, str) else content)
        for position, length, inserted in edits:
            content[position % len(content) : position % len(content) + length] = inserted
        return bytes(content)

    pieces = st.binary(max_size=3) | st.sampled_from([bytes([c]) for c in b"\"',;:[]{}&*!-.\n\t 0"])
    edits = st.lists(st.tuples(st.integers(0, 9999), st.integers(0, 6), pieces), min_size=1, max_size=4)
    return st.binary(max_size=200) | st.builds(damage, st.sampled_from(originals), edits)


@settings(max_examples=250)
@given(
    damaged([form([HEADER, *ROWS]) for form in FORMS.values()]),
    st.sampled_from(["d", "d.csv", "d.yaml", "d.json", "d.xlsx"]),
)
def test_any_bytes_as_data_give_a_result_or_a_clear_error(content, name):
    try:
        assert sum(read(content, name).summary.values()) > 0
    except ComplianceError as error:
        assert name in str(error)


@settings(max_examples=250)
@given(damaged([(EXAMPLES / "tender" / "rules.yaml").read_bytes()]))
def test_any_bytes_as_rules_give_a_result_or_a_clear_error(content):
    try:
        assert sum(compliance.check(named("r.yaml", content), EXAMPLES / "tender" / "bids.csv").summary.values()) == 5
    except ComplianceError as error:
        assert error.file


def test_a_missing_file_is_exit_2():
    assert command("check", "tender-absorbers", "absent.csv")[::2] == (
        2,
        "error: absent.csv: there is no such file. Check the name and the folder.\n",
    )
