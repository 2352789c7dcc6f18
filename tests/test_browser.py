"""The page in real Chromium. `.ci/run` requires these tests; elsewhere they are skipped without a browser."""

import os
import shutil

import openpyxl
import pytest
from playwright.sync_api import expect, sync_playwright

from tests.forms import as_xlsx
from tests.helpers import text_of

BIDS = [["Bids for lot 2"], ["Offer", "Rating"], ["Demotile", 0.9], ["Mockboard", 0.85], ["Fauxpanel", 0.7]]
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        names = (
            os.environ.get("CHROMIUM", "chromium"),
            "chromium-browser",
            "google-chrome",
            playwright.chromium.executable_path,
        )
        if not (path := next(filter(None, map(shutil.which, names)), None)):
            missing = pytest.fail if os.environ.get("REQUIRE_BROWSER") else pytest.skip
            missing("browser tests need Chromium: install it, or set CHROMIUM to its path")
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture
def page(browser, address):
    context = browser.new_context()
    page, faults = context.new_page(), []
    page.on("request", lambda request: request.url.startswith((address, "data:")) or faults.append(request.url))
    page.on("pageerror", faults.append)
    page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
    page.goto(address)
    yield page
    context.close()
    assert faults == []


def then(page, act, *arguments):
    with page.expect_navigation():
        act(*arguments)


def press(page, name):
    then(page, page.get_by_role("button", name=name, exact=True).click)


def download(page, name):
    with page.expect_download() as started:
        page.get_by_role("button", name=name).click()
    return started.value.path().read_bytes()


def verdicts(page):
    return [text.split()[-1] for text in page.locator("button.cell .verdict").all_inner_texts()]


def test_from_a_workbook_of_bids_to_a_filed_report(page, write):
    page.get_by_label("Write one requirement").fill("α_w ≥ 0.8")
    then(page, page.get_by_label("Drop a workbook").set_input_files, write("bids.xlsx", as_xlsx(BIDS)))
    assert verdicts(page) == ["indeterminate"] * 3
    then(page, page.get_by_label("Read Rating as").select_option, "alpha_w")
    then(page, page.get_by_label("Read Offer as").select_option, "id")
    assert verdicts(page) == ["pass", "indeterminate", "fail"]

    page.locator("button.cell").nth(1).click()
    panel = page.get_by_role("dialog")
    expect(panel).to_contain_text("0.90 or more would pass")
    expect(panel).to_contain_text("acceptance limit 0.856")
    expect(panel.get_by_role("img")).to_be_visible()
    panel.get_by_role("button", name="Close").click()

    then(page, page.locator("#decision").select_option, "simple")
    assert verdicts(page) == ["pass", "pass", "fail"]
    then(page, page.locator("#only").select_option, "fail")
    assert verdicts(page) == ["fail"]

    page.locator("#lang").select_option("de")
    report = text_of(download(page, "Report as PDF"))
    assert all(words in report for words in ("Konformitätsbericht", "Demotile", "0,85±0,056", "einfacheAnnahme"))
    assert openpyxl.load_workbook(write("r.xlsx", download(page, "Results as XLSX")))["Products"]["B3"].value == "pass"

    page.get_by_text("A declaration, for products").click()
    press(page, "Declaration as PDF")
    expect(page.get_by_role("alert")).to_contain_text("Fauxpanel")
    page.locator("#product").select_option("Demotile")
    assert "αw=0,90±0,07(k=2)" in text_of(download(page, "Declaration as PDF"))


def test_the_example_by_keyboard_on_a_narrow_screen(page):
    page.set_viewport_size({"width": 360, "height": 700})
    page.keyboard.press("Tab")
    then(page, page.keyboard.press, "Enter")
    expect(page.locator("#results")).to_be_focused()
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    for _ in range(4):
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.get_by_role("dialog")).to_contain_text("Demotile 90")
    page.keyboard.press("Escape")
    page.locator("#only").focus()
    page.keyboard.press("ArrowDown")
    page.keyboard.press("ArrowDown")
    then(page, page.keyboard.press, "Tab")
    assert verdicts(page) == ["fail"]


def test_errors_and_lint_stand_beside_their_line_and_nothing_typed_is_lost(page):
    box = page.get_by_label("Write one requirement")
    box.fill("\nL_WA <= 85\nalfa_w >= 0.95")
    page.get_by_label("Pasted cells").check()
    page.get_by_label("Copy the cells").fill("id\talpha_w\na\t0,9")
    press(page, "Check")
    expect(page.locator(".listing li[value='3']")).to_contain_text("Did you mean 'alpha_w'?")
    expect(box).to_have_value("\nL_WA <= 85\nalfa_w >= 0.95")
    box.fill("alpha_w >= 0.95")
    press(page, "Check")
    expect(page.locator(".listing li[value='1']")).to_contain_text("nothing can pass")
    assert verdicts(page) == ["indeterminate"]


def test_a_pack_with_a_form_made_from_its_inputs(page):
    then(page, page.locator("#pack").select_option, "eu-2000-14")
    then(page, page.get_by_label("A form").check)
    page.locator("[name='value:equipment']").select_option("excavator")
    page.get_by_label("power in kW: net installed").fill("90")
    page.get_by_label("L_WAd in dB").fill("102")
    then(page, page.keyboard.press, "Enter")
    assert verdicts(page)[0] == "fail"


def test_an_uploaded_rule_file_and_a_dropped_table(page, write):
    then(
        page,
        page.get_by_label("Or upload a rule file").set_input_files,
        write("r.yaml", "requirements: [{id: a, require: L_WAd <= 80}]"),
    )
    dropped = page.evaluate_handle(
        "() => { const t = new DataTransfer(); t.items.add(new File(['L_WAd\\n80'], 'd.csv')); return t; }"
    )
    then(page, page.dispatch_event, ".drop", "drop", {"dataTransfer": dropped})
    assert verdicts(page) == ["pass"]
