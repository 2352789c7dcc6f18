import base64
import html
import io
import json
import mimetypes
import re
import urllib.request
import zipfile
from concurrent.futures import ThreadPoolExecutor

import pytest
from werkzeug.datastructures import MultiDict

from compliance.web.app import create_app
from compliance.web.server import Server
from compliance.web.tasks import TASKS
from tests.helpers import EXAMPLES, command, text_of

RULES, BIDS = EXAMPLES / "tender" / "rules.yaml", EXAMPLES / "tender" / "bids.csv"


@pytest.fixture
def client():
    return create_app().test_client()


def file(content, name="d.csv"):
    return io.BytesIO(content.encode() if isinstance(content, str) else content), name


def test_the_api_returns_the_commands_json(client, monkeypatch):
    monkeypatch.chdir(RULES.parent)
    response = client.post(
        "/api/check", data={"rules": file(RULES.read_bytes(), RULES.name), "data": file(BIDS.read_bytes(), BIDS.name)}
    )
    assert response.text == command("check", RULES.name, BIDS.name, "--format", "json").out


def test_the_api_takes_the_id_of_a_shipped_pack(client):
    assert client.post("/api/check", data={"rules": "eu-666-2013", "data": file("L_WAd\n81")}).json["verdict"] == "fail"


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        (lambda: {}, "no shipped pack"),
        (lambda: {"rules": str(RULES), "data": file("L_WAd\n81")}, "no shipped pack"),
        (lambda: {"rules": "eu-666-2013", "data": str(BIDS)}, "must be a file"),
        (lambda: {"rules": "eu-666-2013", "data": file("", str(BIDS))}, "empty"),
        (
            lambda: {"rules": file(f"include: [{json.dumps(str(RULES))}]", str(RULES)), "data": file("L_WAd\n81")},
            "no shipped pack",
        ),
        (
            lambda: {"rules": file("requirements: [{id: a, require: x > 1}]", "r.yaml"), "data": file("a\n1")},
            "r.yaml, line 1",
        ),
    ],
)
def test_the_api_refuses_with_a_message_and_reads_no_file_by_name(client, fields, words):
    response = client.post("/api/check", data=fields())
    assert response.status_code == 400
    assert words in response.json["error"]


def test_the_page_takes_no_path_as_a_pack(client):
    assert "no shipped pack" in client.post("/", data={"pack": str(RULES)}).text


def test_the_page_takes_no_path_as_a_template(client):
    fields = {"rules_text": "alpha_w > 0", "source": "paste", "pasted": "alpha_w\n0.9", "action": "declare"}
    assert "takes no templates" in client.post("/", data={**fields, "template": str(BIDS)}).text


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "127.0.0.1:8000", "Origin": "http://127.0.0.1:8000"}, 200),
        ({"Host": "[::1]:8000"}, 200),
        ({"Host": "other.example"}, 400),
        ({"Origin": "http://other.example"}, 403),
        ({"Origin": "http://localhost:1"}, 403),
        ({"Origin": "null"}, 403),
        ({"Sec-Fetch-Site": "cross-site"}, 403),
    ],
)
def test_host_and_origin_are_checked(client, headers, status):
    response = client.post("/", headers=headers)
    assert response.status_code == status
    assert "default-src 'none'" in response.headers["Content-Security-Policy"]
    assert "Set-Cookie" not in response.headers


def test_uploads_are_limited(client):
    response = client.post("/api/check", data={"rules": "eu-666-2013", "data": file(b" " * (20 * 2**20 + 1))})
    assert (response.status_code, "20 MB" in response.json["error"]) == (413, True)


def test_a_users_text_is_escaped(client):
    fields = {
        "rules_text": "alpha_w > 0 # </textarea><b>",
        "source": "paste",
        "pasted": 'id,alpha_w,"""><b>"\n<b>x,<b>,1',
        "action": "check",
    }
    page = client.post("/", data=fields).text
    assert "&lt;b&gt;x" in page
    assert "<b>" not in page


def test_several_declarations_come_as_one_archive(client):
    fields = {
        "rules_text": "alpha_w > 0",
        "source": "paste",
        "pasted": "id,alpha_w\na,0.9\nb,0.8",
        "template": "absorption",
    }
    archive = zipfile.ZipFile(io.BytesIO(client.post("/", data={**fields, "action": "declare"}).data))
    assert archive.namelist() == ["absorption-a.pdf", "absorption-b.pdf"]


def test_twenty_simultaneous_checks_each_get_their_own_answer(address):
    def ask(number):
        parts = [
            ("rules", f"requirements: [{{id: r{number}, require: L_WAd <= {70 + number}}}]"),
            ("data", f"id,L_WAd\np{number},80"),
        ]
        body = "".join(
            f'--b\r\nContent-Disposition: form-data; name="{name}"; filename="{name}"\r\n\r\n{text}\r\n'
            for name, text in parts
        )
        request = urllib.request.Request(
            address + "api/check", (body + "--b--\r\n").encode(), {"Content-Type": "multipart/form-data; boundary=b"}
        )
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=60) as response:
            (check,) = json.load(response)["products"][0]["checks"]
        return check["id"], check["requirement"], check["margin"]

    with ThreadPoolExecutor(20) as pool:
        assert list(pool.map(ask, range(20))) == [(f"p{n}", f"r{n}", n - 10) for n in range(20)]


def test_it_listens_on_loopback_and_a_taken_port_is_a_clear_error(address):
    assert address.startswith("http://127.0.0.1:")
    run = command("serve", "--port", address.rstrip("/").rpartition(":")[2])
    assert (run.status, "--port" in run.err) == (2, True)


def test_beyond_loopback_it_warns_that_there_is_no_login(monkeypatch):
    def pretend(self, *_arguments):
        self.is_local, self.address = False, "an address"

    monkeypatch.setattr(Server, "__init__", pretend)
    monkeypatch.setattr(Server, "run", lambda _self: None)
    assert "no login" in command("serve", "--host", "a-name").err


def test_a_script_has_its_type_whatever_the_system_says(client, monkeypatch):
    monkeypatch.setattr(mimetypes, "guess_type", lambda *_arguments, **_options: ("text/plain", None))
    assert client.get("/static/page.js").mimetype == "text/javascript"
    assert client.get("/static/../app.py").status_code == 404


def test_the_released_form_still_checks_a_file_that_it_holds(client):
    held = {"file_name": "d.csv", "file_content": base64.b64encode(b"id,alpha_w\nMockboard,0.85").decode()}
    fields = {"rules_text": "alpha_w >= 0.8", "decision": "simple", "lang": "de", "action": "pdf", **held}
    report = text_of(client.post("/", data=fields).data)
    assert all(words in report for words in ("Mockboard", "einfacheAnnahme"))


@pytest.mark.parametrize(
    ("header", "address", "words"),
    [
        ("de-AT,en;q=0.5", "/", "Was möchten Sie tun?"),
        ("it,fr;q=0.8", "/", "Que voulez-vous faire"),
        ("de", "/?language=en", "What do you want to do?"),
        ("ja", "/?language=../x", "What do you want to do?"),
    ],
)
def test_the_page_speaks_the_chosen_language_or_else_the_browsers(client, header, address, words):
    assert words in client.get(address, headers={"Accept-Language": header}).text


def visible_text(page):
    page = re.sub(r"<(textarea|svg)\b.*?</\1>", " ", page, flags=re.DOTALL)
    return html.unescape(re.sub(r"<[^>]*>", " ", page))


@pytest.mark.parametrize("language", ["en", "fr", "de"])
@pytest.mark.parametrize("route", TASKS)
def test_no_example_shows_a_name_from_the_code(client, route, language):
    response = client.get(f"/{route}?example&language={language}")
    assert response.status_code == 200
    assert re.findall(r"--[a-z]+|\w+_\w+|\{\w+\}", visible_text(response.text)) == []


SCREENING = {"rules_text": "alpha_w >= 0.8", "source": "paste", "pasted": "id,alpha_w\nMockboard,0.85"}


def test_no_file_is_made_from_entries_whose_results_were_not_shown(client):
    shown = re.search(r'name="shown" value="(\w+)"', client.post("/screen", data=SCREENING).text)[1]
    asked = SCREENING | {"shown": shown, "action": "download:report"}
    assert client.post("/screen", data=asked).mimetype == "application/pdf"
    assert "no file was made" in client.post("/screen", data=asked | {"decision": "simple"}).text


@pytest.mark.parametrize("action", ["update", "download:report", "download:table", "download:verification"])
@pytest.mark.parametrize("narrowing", [{"search": "nobody"}, {"search": "nobody", "open": "7"}, {"only": "fail"}])
def test_a_search_or_a_filter_may_leave_nothing(client, narrowing, action):
    response = client.post("/screen", data=SCREENING | narrowing | {"action": action})
    assert response.status_code == 200
    assert response.mimetype != "text/html" or "No finding matches" in response.text


def test_every_file_that_is_dropped_is_checked(client):
    files = [file(f"id,alpha_w\n{name},0.9", "d.csv") for name in ("Demotile", "Mockboard", "Fauxpanel")]
    page = client.post("/screen", data={"rules_text": "alpha_w >= 0.8", "data_file": files}).text
    assert "3 products were judged" in page


def test_a_pass_with_a_note_differs_from_a_clean_one(client):
    fields = SCREENING | {"rules_text": "R_w >= 30", "pasted": "id,R_w,situation\na,50,A\nb,50,", "set": "situation=A"}
    findings = client.post("/screen", data=fields).text.partition("<tbody>")[2].rpartition("<tbody>")[2]
    assert sorted(re.findall(r'class="badge (.*?)"', findings.partition("</tbody>")[0])) == ["pass", "pass noted"]


def test_pasted_text_and_the_number_of_checks_are_limited(client, monkeypatch):
    assert "2 MB are pasted" in client.post("/screen", data=SCREENING | {"pasted": "0.9\n" * 600_000}).text
    monkeypatch.setattr(TASKS["screen"], "most_checks", 2)
    assert "too large for the page" in client.post("/screen", data=SCREENING | {"pasted": "alpha_w" + "\n0.9" * 3}).text


def sent_back(page):
    """The hidden fields of a page, as a browser would send them again."""
    found = re.findall(r'type="hidden" name="(?!shown)(.*?)".*?value="(.*?)"', page, flags=re.DOTALL)
    return MultiDict((html.unescape(name), html.unescape(text)) for name, text in found)


def again(client, route, page, **fields):
    return client.post(route, data=MultiDict([*fields.items(), *sent_back(page).items(multi=True)])).text


HEAT_PUMPS = "id,rated_output,L_WAd_outdoor\nA,5,60\nB,5,66"


@pytest.mark.parametrize(
    ("pasted", "has_tests", "has_assumption"),
    [
        (HEAT_PUMPS, True, True),
        (HEAT_PUMPS.replace("66", "64"), False, True),
        (HEAT_PUMPS.replace("A,5", "X,5").replace("B", "Y"), False, False),
    ],
)
def test_what_was_entered_for_some_data_does_not_reach_others(client, pasted, has_tests, has_assumption):
    fields = {"pack": "eu-813-2013", "source": "paste", "set": "placement = outdoor"}
    tested = {"test:1:L_WAd_outdoor.tests.1": "61"}
    page = client.post("/screen", data=fields | tested | {"pasted": HEAT_PUMPS}).text
    page = again(client, "/screen", page, **fields, pasted=pasted)
    assert ("test:1:" in page, "placement = outdoor</textarea>" in page) == (has_tests, has_assumption)


def test_a_value_that_one_file_lacks_can_be_typed_in_and_does_not_reach_the_next(client):
    def mower(name):
        return file(f"id,equipment,L_WA,L_WAd\n{name},lawnmower,97,100")

    fields = {"document": "eu-outdoor", "source": "file"}
    page = client.post("/declare", data=fields | {"data_file": mower("Wide")}).text
    assert 'name="assume:cutting_width"' in page
    assert "manufacturer.name" not in visible_text(page)
    fields |= {"assume:cutting_width": "80", "assume:procedure": "annex_VI", "detail:description": "A wide one"}
    page = again(client, "/declare", page, **fields)
    assert all(words in visible_text(page) for words in ("80 cm", "Annex VI", "A wide one"))
    page = again(client, "/declare", page, **fields, data_file=mower("Narrow"))
    assert not any(words in page for words in ("80 cm", "A wide one"))


def test_a_second_file_of_one_name_is_asked_about_before_any_ranking(client):
    def bid(level):
        return file(f"bidder,id,price,L_WAd\nDemo,fan,9,{level}", "bid.csv")

    fields = {"row:0:quantity": "L_WAd", "row:0:number": "62"}
    page = client.post("/tender", data=fields | {"data_file": bid(60)}).text
    page = again(client, "/tender", page, **fields, data_file=bid(70))
    assert 'id="results"' not in page
    replace = re.search(r'value="(remove:\w+)"[^>]*>It replaces', page)[1]
    ranking = again(client, "/tender", page, **fields, action=replace).partition('id="results"')[2]
    assert re.findall(r'class="badge (.*?)"', ranking.partition("</tbody>")[0]) == ["fail"]


def test_a_tender_with_an_unfinished_row_ranks_nothing(client):
    rows = {"rows": "2", "row:0:quantity": "alpha_w", "row:0:number": "0,8", "row:1:quantity": "R_w"}
    page = client.post("/tender", data=rows | {"data_file": file("id,alpha_w,price\na,0.95,1")}).text
    assert "Give the limit as a number" in page
    assert 'id="results"' not in page


@pytest.mark.parametrize("route", TASKS)
@pytest.mark.parametrize(
    "action", ["download:report", "download:x", "save:rules", "save:mapping", "page:-1", "open:9", "answer:1", "carry"]
)
def test_a_button_without_its_result_breaks_nothing(client, route, action):
    assert client.post(f"/{route}", data={"action": action}).status_code in (200, 422)


@pytest.mark.parametrize("route", TASKS)
def test_a_users_text_stays_text_in_every_task(client, route):
    mark = '"><b>'
    names = ("title", "query", "search", "name", "row:0:lot", "value:id", "detail:place", f"exclude:{mark}", mark)
    fields = dict.fromkeys(names, mark) | {"document": "absorption", "rules_text": "alpha_w >= 0.8"}
    page = client.post(f"/{route}", data=fields | {"data_file": file("id,alpha_w\n<b>x,0.9", "<b>.csv")}).text
    assert '<form id="task"' in page
    assert mark not in page
    assert "<b>x" not in page


@pytest.mark.parametrize(("measured", "is_noted"), [("93.2", False), ("95.9", True)])
def test_a_declared_level_without_room_for_the_uncertainty_is_noted(client, measured, is_noted):
    typed = {"L_WA": measured, "L_WA.method": "ISO 3744", "L_WA.sigma_omc": "steady", "L_WAd": "96"}
    fields = {"document": "eu-outdoor", **{f"value:{name}": text for name, text in typed.items()}}
    assert ("would give 99 dB" in client.post("/declare", data=fields).text) == is_noted  # 95.9 + 1.645 × 1.58
