"""The two engines that make PDFs, and a PDF's page as a picture."""

import io
import os
import shutil
import subprocess

import pytest
from PIL import Image

from compliance.outputs.pdf import browser, library

ENGINES = ("plutoprint", "browser")


def lacking(what):
    """`.ci/run` requires these tests; elsewhere they are skipped without their programs."""
    (pytest.fail if os.environ.get("REQUIRE_BROWSER") else pytest.skip)(f"this test needs {what}")


def use(engine, monkeypatch):
    monkeypatch.delenv(browser.SETTING, raising=False)
    if engine == "browser":
        monkeypatch.setenv(browser.SETTING, browser.installed() or lacking("Chrome, Chromium or Edge"))
    elif not library.is_usable():
        pytest.skip("plutoprint has no wheel for this platform")


def first_page(pdf):
    program = shutil.which("pdftoppm") or lacking("pdftoppm, from poppler-utils")
    run = subprocess.run([program, "-r", "50", "-l", "1", "-"], input=pdf, capture_output=True, check=True)
    return Image.open(io.BytesIO(run.stdout))


def red_pixels(picture):
    colours = picture.convert("RGB").getcolors(picture.width * picture.height)
    return sum(count for count, (red, green, blue) in colours if red > 200 and green < 80 and blue < 80)
