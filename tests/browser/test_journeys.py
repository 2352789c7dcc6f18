"""Each user's job, from the first screen to the file, without any YAML."""

import io
import json
import zipfile

from playwright.sync_api import expect

from tests.browser.acts import cells, download, enter, give, press, settled, start, tick, unfold, verdicts, violations
from tests.forms import as_xlsx
from tests.helpers import EXAMPLES, text_of


def unpacked(archive):
    with zipfile.ZipFile(io.BytesIO(archive)) as files:
        return {name: text_of(files.read(name)) for name in files.namelist()}


def test_a_buyer_goes_from_limits_to_letters(page, write):
    start(page, "Run a tender")
    enter(page, "Title of the tender", "Example Library")
    for number, lot, quantity, limit in ((1, "Ceilings", "absorption coefficient", "0,8"), (2, "Fans", "(LWAd)", "62")):
        if number > 1:
            press(page, "Add a requirement")
        row = page.get_by_role("group", name=f"Requirement {number}")
        enter(page, "Lot", lot, row)
        enter(page, "Quantity", quantity, row)
        enter(page, "Limit", limit, row)
    expect(page.locator(".must-show").first).to_contain_text("0.90 or more")
    clause = text_of(download(page, "Tender clause"))
    assert all(words in clause for words in ("ExampleLibrary", "αw≥0.8", "≤62dB"))
    assert any("Ceilings" in row for row in cells(download(page, "Bid form (Excel)")))

    offers = {"Demo": (0.95, 300, 60), "Mock": (0.85, 200, 63), "Faux": (0.9, 250, 61)}
    bids = [
        write(
            f"{bidder}.xlsx",
            as_xlsx(
                [
                    ["bidder", "lot", "id", "price", "alpha_w", "L_WAd"],
                    [bidder, "Ceilings", f"{bidder}tile", price, alpha_w, None],
                    [bidder, "Fans", f"{bidder}fan", price, None, level],
                ]
            ),
        )
        for bidder, (alpha_w, price, level) in offers.items()
    ]
    give(page, "Drop all the bids", *bids)
    assert verdicts(page) == ["pass", "pass", "indeterminate", "pass", "pass", "fail"]
    assert violations(page) == []
    assert "ThebestbidisFauxfan(Faux)" in text_of(download(page, "Evaluation report"))
    letters = unpacked(download(page, "Letters to the bidders"))
    (to_mock,) = (text for name, text in letters.items() if "Mock" in name)
    assert (len(letters), "Mockfan" in to_mock, "Fauxfan" in to_mock) == (3, True, False)


def test_a_manufacturer_goes_from_a_kind_of_product_to_declarations(page):
    start(page, "Make a declaration")
    enter(page, "Kind of product", "lawnmower")
    tick(page, "EC declaration of conformity")
    declaration = page.get_by_role("button", name="Declaration")
    expect(declaration).to_be_disabled()
    expect(page.locator(".lacking", has_text="Type of equipment")).to_be_visible()
    assert violations(page) == []
    for label, text in {
        "Name or model": "Demomow 46",
        "Type of equipment": "Lawnmower",
        "Cutting width": "46",
        "Conformity assessment procedure": "Annex VI",
        "A-weighted sound power level": "93,2",
        "Measurement method": "ISO 3744",
        "operating and mounting conditions": "steady",
        "Declared sound power level": "97",
    }.items():
        enter(page, label, text, page.locator("#data"))
    while (lacking := page.locator(".lacking :is(input, textarea)")).count():
        lacking.first.fill("Fictional text")
        settled(page)
    expect(declaration).to_be_disabled()  # the limit is 96 dB
    enter(page, "Declared sound power level", "96")
    expect(page.get_by_role("group", name="Preview")).to_contain_text("Guaranteed sound power level: 96 dB(A)")
    tick(page, "Deutsch")
    german, english = sorted(unpacked(download(page, "Declaration")).items())
    assert all(words in english[1] for words in ("Demomow46", "Guaranteedsoundpowerlevel:96dB(A)", "AnnexVI"))
    assert all(words in german[1] for words in ("Konformitätserklärung", "AnhangVI"))
    assert "DRAFT" not in english[1]


def test_an_inspector_goes_from_a_register_to_a_verification_file(page):
    start(page, "Screen products")
    enter(page, "Kind of product", "heat pump")
    enter(page, "Law or standard", "813/2013")
    give(page, "Drop the register", EXAMPLES / "surveillance" / "register.csv")
    press(page, "Outdoor unit")
    enter(page, "Show", "fail")
    # The limits of Annex II: 65 dB outdoors up to 6 kW; 65 dB indoors and 70 dB outdoors up to 12 kW.
    products = page.locator("#results tbody th button")
    expect(products).to_have_text(["Fauxwarm 10", "Mockheat 6", "Mockheat 11"])
    press(page, "Margin")
    press(page, "Margin")
    expect(products).to_have_text(["Mockheat 11", "Mockheat 6", "Fauxwarm 10"])
    enter(page, "Search for a product", "mock energy")
    report = text_of(download(page, "Screening report"))
    assert ("Mockheat6" in report, "Mockheat11" in report, "Fauxwarm" in report) == (True, True, False)

    enter(page, "Show", "all verdicts")
    press(page, "Mockheat 8")
    unfold(page, "Enter test results")
    for field, level in zip(page.locator("#tests input").all()[4:], ("66.4", "66.0", "66.0", "66.3"), strict=True):
        field.fill(level)
    settled(page)
    expect(page.locator("#opened-title")).to_contain_text("fail")  # their mean is over 2 dB above the declared 64 dB
    assert violations(page) == []
    file = text_of(download(page, "Verification file"))
    assert all(words in file for words in ("Verificationfile", "Mockheat8", "66.4", "66.1"))
    assert "Mockheat11" not in file


def test_a_laboratory_goes_from_a_spectrum_to_its_rating_and_from_a_series_to_its_risks(page):
    start(page, "Rate a measurement")
    enter(page, "Copy the cells", "Hz\talpha_p\n250\t0,35\n500\t0,70\n1000\t0,65\n2000\t0,60\n4000\t0,55")
    enter(page, "Name or model", "Demotile 2.5")
    expect(page.locator("#results svg")).to_be_visible()
    report = text_of(download(page, "Report on the ratings"))
    assert all(words in report for words in ("Demotile2.5", "αw=0.60"))  # ISO 11654, example A.1

    tick(page, "Levels of machines")
    enter(page, "Levels of the machines", "81,0 82,5 84,0")
    enter(page, "Measurement method", "ISO 3744")
    enter(page, "operating and mounting conditions", "steady")
    risks = page.locator("#risks")
    enter(page, "Quantity", "(LWA)", risks)
    enter(page, "Limit", "85,5", risks)
    assert violations(page) == []
    assert "97.7%" in text_of(download(page, "Report on the risks"))  # the limit is 2 s above the mean


def test_a_round_robin_becomes_a_report_and_a_study_for_later_verdicts(page, write):
    start(page, "Evaluate a round robin")
    give(page, "Drop the round robin", EXAMPLES / "round-robin" / "results.csv")
    enter(page, "What was measured", "Sound reduction index (R)")
    press(page, "Exclude F")
    enter(page, "Why F is excluded", "a leak round the specimen")
    assert violations(page) == []
    assert "aleakroundthespecimen" in text_of(download(page, "Report"))
    study = download(page, "Study for later verdicts")
    assert {level["p"] for level in json.loads(study)["levels"]} == {9}

    start(page, "Ratings")
    tick(page, "Files")
    give(page, "Drop the results", EXAMPLES / "measurements" / "spectrum.csv")
    unfold(page, "More options")
    give(page, "saved round robin", write("study.json", study))
    expect(page.locator("#results")).to_contain_text("round robin study.json")


def test_confirmed_figures_go_from_a_data_sheet_into_another_task(page):
    start(page, "Take figures from documents")
    give(page, "Drop data sheets", EXAMPLES / "manual" / "data-sheet.pdf")
    assert page.locator(".candidate img").first.evaluate("picture => picture.naturalWidth") > 200
    expect(page.get_by_role("button", name="Screen products")).to_be_disabled()
    for nth in (0, 2):  # the level and the K of the DF-200
        tick(page, "This is what the document says", nth)
    confirmed = [row[2:5] for row in cells(download(page, "Figures (Excel)")) if "yes" in row[5:]]
    assert [(product, name, float(value)) for product, name, value in confirmed] == [
        ("DF-200", "L_WA", 56),
        ("DF-200", "K_WA", 3),
    ]
    with page.expect_navigation():
        page.get_by_role("button", name="Screen products").click()
    settled(page)
    enter(page, "Write one requirement", "sound power level at most 62 dB")
    assert verdicts(page) == ["pass"]
    rows = [str(row) for row in cells(download(page, "Results (Excel)"))]
    assert any("DF-200" in row and "pass" in row for row in rows)
    assert not any("DF-315" in row and "pass" in row for row in rows)
