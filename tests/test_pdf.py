"""PDFs from both engines: their font, the characters that they must not lack, and what a page may load."""

import base64
import io
import os
import runpy
import shutil
import socket
import subprocess
import sys
import tomllib

import pytest
from PIL import Image
from pypdf import PdfReader

import compliance
from compliance.outputs.pdf import browser, fonts, to_pdf
from tests.helpers import ROOT, command, named, rules, text_of
from tests.printing import ENGINES, first_page, lacking, red_pixels, use

UNASSIGNED = "\u0378"  # no font has it
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs fontconfig and a shell")


@pytest.fixture(params=ENGINES)
def engine(request, monkeypatch):
    use(request.param, monkeypatch)
    return request.param


@pytest.fixture
def without_system_fonts(engine, write, tmp_path):
    """Runs the command in a new process, since a process reads its fonts once."""
    environment = os.environ | {"FONTCONFIG_FILE": str(write("none.conf", "<fontconfig/>")), "COMPLIANCE_DEBUG": ""}

    def declare(name, *options):
        data = write("tiles.csv", f"id,alpha_w\n{name},0.7\n")
        arguments = [sys.executable, "-m", "compliance", "declare", data, *options, "-o", tmp_path / "out.pdf"]
        run = subprocess.run(arguments, env=environment, cwd=ROOT, capture_output=True, encoding="utf-8")
        return run, tmp_path / "out.pdf"

    return declare


def refusal(html):
    with pytest.raises(compliance.ComplianceError) as caught:
        to_pdf(html)
    assert caught.value.code == "cannot_write"
    return str(caught.value)


def test_a_declaration_is_on_a4_with_its_figures_attached_and_no_header_of_the_engine(engine):
    pdf = compliance.declare({"id": "Soft tile", "alpha_w": 0.9}, template="absorption")[0].render("pdf")
    (page,) = PdfReader(io.BytesIO(pdf)).pages
    assert (page.mediabox.width, page.mediabox.height) == pytest.approx((595, 842), abs=1)
    assert ("Softtile" in text_of(pdf), "1/1" in text_of(pdf), "file:" in text_of(pdf)) == (True, True, False)
    assert compliance.check(rules("alpha_w >= 0.7"), named("d.pdf", pdf)).passed


def test_bold_is_darker_and_backgrounds_are_printed(engine):
    def ink(weight):
        return red_pixels(first_page(to_pdf(f'<p style="color: red; font-size: 90pt; font-weight: {weight}">Hill</p>')))

    assert ink("bold") > 1.4 * ink("normal") > 0
    assert red_pixels(first_page(to_pdf('<p style="background: red">.</p>'))) > 1000


def test_html_has_no_embedded_font():
    assert "@font-face" not in compliance.declare({"alpha_w": 0.9}, template="absorption")[0].html


@on_linux
def test_a_declaration_and_its_logo_need_no_system_font(without_system_fonts, write):
    logo = write("logo.svg", '<svg viewBox="0 0 90 30"><text y="20" font-family="Arial">Acme</text></svg>')
    run, path = without_system_fonts("Łódź Ωραία Жук", "--template", "absorption", "--logo", logo)
    assert run.returncode == 0, run.stderr
    text = text_of(path.read_bytes())
    assert [word for word in ("ŁódźΩραίαЖук", "αw=0.70", "1/1", "Acme") if word not in text] == []


@on_linux
def test_a_template_is_readable_without_system_fonts_whatever_font_it_names(without_system_fonts, write):
    template = """<style>
        @page { @top-left { content: "margin" } @top-right { content: "corner"; font: 8pt Arial } }
        h1 { font: bold 12pt/1.2 "Liberation Sans", Arial, sans-serif } h2 { FONT-FAMILY: Frutiger !important; }
        h3 { font-family: inherit } h4 { font-family: initial }
        </style>plain <h1>one</h1><h2>two</h2><h3>three</h3><h4>four</h4><pre>five</pre><em>six</em>
        <p style="font-family: 'Times New Roman'">seven</p><p style='font-family: "Arial"'>eight</p>
        <p style="font-family: &quot;Arial&quot;">nine</p>
        <svg height="60"><text y="20" font-family="Verdana">ten</text><text y="40">eleven</text></svg>"""
    run, path = without_system_fonts("a", "--template", write("own.html", template))
    assert run.returncode == 0, run.stderr
    words = "margin corner plain one two three four five six seven eight nine ten eleven"
    assert [word for word in words.split() if word not in text_of(path.read_bytes())] == []


@on_linux
def test_a_name_that_no_font_has_is_refused_by_its_characters(without_system_fonts):
    run, path = without_system_fonts("静音 لوح", "--template", "absorption")
    assert (run.returncode, path.exists()) == (2, False)
    assert "静 (U+9759), 音 (U+97F3), ل (U+0644), و (U+0648), ح (U+062D), for" in " ".join(run.stderr.split())
    assert "HTML or DOCX" in " ".join(run.stderr.split())


@pytest.mark.parametrize(
    "html",
    [
        f"<p>soft {UNASSIGNED}</p>",
        '<p style="font-family: Arial">a &#x378;</p>',
        f'<p>a</p><p style="opacity: 0.5"><b>b {UNASSIGNED}</b> c</p>',
        f'<p style="break-after: page">a</p><svg><text y="20">{UNASSIGNED}</text></svg>',
    ],
    ids=["text", "system font", "translucent", "chart on page 2"],
)
def test_a_gap_is_found_wherever_it_is(engine, html):
    assert f"lack {UNASSIGNED} (U+0378), for" in refusal(html)


def test_a_long_list_of_characters_is_cut():
    assert "(U+40007) and 12 more" in refusal("".join(chr(0x40000 + step) for step in range(20)))


def test_text_that_is_reshaped_or_not_shown_is_no_gap(engine):
    html = f"""<title>{UNASSIGNED}</title><!-- {UNASSIGNED} --><style>.gone {{ display: none }}</style>
        <p style="font-variant-ligatures: common-ligatures !important">office soft</p>
        <p>e\u0301 q\u0323\u0307 Schall\u00adschutz 1\u202f000 a\u2011b \u200e\u200d\u2060\ufeff x\x0by\x85z</p>
        <p style="text-transform: uppercase">straße</p><p title="{UNASSIGNED}">http-equiv</p>
        <p class="gone">{UNASSIGNED}</p><p hidden>{UNASSIGNED}</p><p style="visibility: hidden">{UNASSIGNED}</p>"""
    assert "STRASSEhttp-equiv" in text_of(to_pdf(html))


@on_linux
def test_a_script_that_only_the_system_has_is_printed(engine):
    if not shutil.which("fc-list") or not subprocess.check_output(["fc-list", ":charset=644 5e9"]):
        lacking("a font with Arabic and Hebrew, such as DejaVu Sans")
    assert "ש" not in fonts.characters()
    assert "ש" in text_of(to_pdf('<p dir="rtl">مرحبا لا שלום</p>'))


def test_a_template_keeps_its_own_embedded_font():
    own = "<style>@font-face { font-family: Own; src: url(data:font/ttf;base64,AAAA) } p { font-family: Own }</style>"
    assert fonts.as_last_choice(own) == own.replace("Own }", 'Own , "Source Sans 3"}')


def test_a_comment_in_a_style_sheet_is_left_alone():
    own = "<style>p { /* font: old */ color: red }</style>"
    assert fonts.as_last_choice(own) == own


def test_a_page_runs_no_script_and_loads_only_what_it_holds(engine, write, tmp_path):
    Image.new("RGB", (200, 200), "red").save(tmp_path / "red.png")
    red = (tmp_path / "red.png").as_uri()
    other = write("other.html", "<p>elsewhere</p>").as_uri()
    sheet = write("other.css", "p::after { content: 'styled' }").as_uri()
    with socket.create_server(("127.0.0.1", 0)) as server:
        host = f"http://127.0.0.1:{server.getsockname()[1]}"
        pdf = to_pdf(f"""<script>document.write("scripted")</script><META HTTP-EQUIV=refresh content="0; url={other}">
            <link rel="stylesheet" href="{sheet}"><link rel="preconnect" href="{host}"><p>own</p>
            <img src="{red}"><img src="{host}/a.png" onerror="document.body.append('scripted')">
            <iframe src="{other}"></iframe><object data="{other}"></object>""")
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()
    assert (text_of(pdf), red_pixels(first_page(pdf))) == ("own", 0)
    held = base64.b64encode((tmp_path / "red.png").read_bytes()).decode()
    assert red_pixels(first_page(to_pdf(f'<img src="data:image/png;base64,{held}">'))) > 1000


@pytest.fixture
def broken_library(monkeypatch, write, tmp_path):
    write("plutoprint.py", "raise ImportError('DLL load failed')")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "plutoprint", raising=False)
    monkeypatch.delenv(browser.SETTING, raising=False)


def test_a_browser_stands_in_for_a_library_that_does_not_load(broken_library):
    if not browser.installed():
        lacking("Chrome, Chromium or Edge")
    assert "Skia" in PdfReader(io.BytesIO(to_pdf("<p>a</p>"))).metadata.producer


def test_with_neither_engine_the_command_says_what_to_write(broken_library, monkeypatch, write, tmp_path):
    monkeypatch.setattr(browser, "usual_places", lambda platform: [])
    run = command("declare", write("a.csv", "alpha_w\n0.7"), "--template", "absorption", "-o", tmp_path / "a.pdf")
    assert (run.status, (tmp_path / "a.pdf").exists()) == (2, False)
    assert "Write HTML or DOCX" in " ".join(run.err.split())


def test_a_setting_that_names_no_program_is_refused(monkeypatch):
    monkeypatch.setenv(browser.SETTING, "no-such-browser")
    assert refusal("a").startswith("no-such-browser: COMPLIANCE_BROWSER names this")


@pytest.fixture
def mock_browser(monkeypatch, write):
    def install(script):
        program = write("mock", f"#!/bin/sh\n{script}\n")
        program.chmod(0o755)
        monkeypatch.setenv(browser.SETTING, str(program))

    return install


@on_linux
@pytest.mark.parametrize(("script", "cause"), [("exit 3", "ended with status 3"), ("sleep 600", "no PDF within 1 s")])
def test_a_browser_that_fails_or_hangs_is_reported(mock_browser, monkeypatch, script, cause):
    mock_browser(script)
    monkeypatch.setattr(browser, "TIME_LIMIT", 1 if "sleep" in script else 60)
    assert cause in refusal("a")


@on_linux
@pytest.mark.parametrize("user", [0, 1000])
def test_only_root_loses_the_sandbox_and_no_profile_is_left(mock_browser, monkeypatch, tmp_path, user):
    mock_browser(f"printf '%s\\n' \"$@\" > '{tmp_path}/arguments'")
    monkeypatch.setattr(os, "geteuid", lambda: user)
    refusal("a")
    flags = dict(line.partition("=")[::2] for line in (tmp_path / "arguments").read_text().splitlines())
    assert ("--no-sandbox" in flags) == (user == 0)
    assert not os.path.exists(os.path.dirname(flags["--user-data-dir"]))


def test_browsers_are_looked_for_where_their_installers_put_them(monkeypatch, tmp_path):
    monkeypatch.setenv("PROGRAMFILES(X86)", str(tmp_path))
    assert str(tmp_path / "Microsoft/Edge/Application/msedge.exe") in browser.usual_places("win32")
    assert "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome" in browser.usual_places("darwin")


def test_plutoprint_is_required_only_where_it_has_wheels():
    script = runpy.run_path(str(ROOT / ".ci" / "platforms.py"))
    dependencies = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]

    def platforms_with_it(python):
        return [
            platform.name
            for platform in script["PLATFORMS"]
            if "plutoprint" in [needed.name for needed in script["needed"](dependencies, platform, python)]
        ]

    assert platforms_with_it("3.12") == ["Windows x64", "Linux x86-64", "macOS 15 ARM"]
    assert platforms_with_it("3.16") == []
