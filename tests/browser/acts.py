"""What a user does on the page. Each act ends when the page has answered."""

import io

import openpyxl
from axe_playwright_python.sync_playwright import Axe


def settled(page):
    page.locator("form[aria-busy=false]").wait_for(state="attached")


def start(page, task):
    page.get_by_role("link", name=task, exact=True).click()
    settled(page)


def press(page, name):
    page.get_by_role("button", name=name).first.click()
    settled(page)


def enter(page, label, text, within=None):
    control = (within or page).get_by_label(label).first
    if control.evaluate("control => control.localName") == "select":
        control.select_option(label=control.locator("option", has_text=text).first.inner_text())
    else:
        control.fill(text)
    settled(page)


def tick(page, label, nth=0):
    page.get_by_label(label).nth(nth).check()
    settled(page)


def unfold(page, title):
    page.locator("summary", has_text=title).first.click()


def give(page, label, *paths):
    page.get_by_label(label).set_input_files(paths)
    settled(page)


def download(page, name):
    with page.expect_download() as started:
        page.get_by_role("button", name=name).click()
    settled(page)
    return started.value.path().read_bytes()


def cells(workbook):
    """All the rows of all its sheets."""
    return [row for sheet in openpyxl.load_workbook(io.BytesIO(workbook)) for row in sheet.values]


def verdicts(page):
    return [text[2:] for text in page.locator("#results tbody .badge").all_inner_texts()]


def violations(page):
    found = Axe().run(page).response["violations"]
    return [(each["id"], each["nodes"][0]["html"]) for each in found]
