"""The page in real Chromium. `.ci/run` requires these tests; elsewhere they are skipped without a browser."""

import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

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
def open_page(browser, address):
    """Opens the first screen. No page may call elsewhere, raise an error, or break its own policy."""
    contexts, faults = [], []

    def open_page(**options):
        contexts.append(browser.new_context(**options))
        page = contexts[-1].new_page()
        page.set_default_timeout(60_000)
        own = (address, "data:", "blob:")
        page.on("request", lambda request: request.url.startswith(own) or faults.append(request.url))
        page.on("pageerror", faults.append)
        page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
        page.goto(address)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def page(open_page):
    return open_page()
