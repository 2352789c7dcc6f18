"""What holds on every task: nothing is lost, nothing is out of date unseen, and everyone can use it."""

import pytest
from playwright.sync_api import expect

from compliance.web.tasks import TASKS
from tests.browser.acts import download, enter, give, press, settled, start, unfold, verdicts, violations
from tests.helpers import text_of

TILES = "id,alpha_w\nDemotile,0.9\nMockboard,0.85\n"


@pytest.fixture
def screening(page, write):
    start(page, "Screen products")
    enter(page, "Write one requirement", "α_w ≥ 0.8")
    give(page, "Drop the register", write("tiles.csv", TILES))
    assert verdicts(page) == ["indeterminate", "pass"]
    return page


@pytest.mark.parametrize(("locale", "width"), [("en-GB", 1280), ("de-DE", 340), ("fr-FR", 720)])
def test_every_screen_is_accessible_and_fits(open_page, address, locale, width):
    page = open_page(locale=locale, viewport={"width": width, "height": 800})
    for route in ("", *(f"{route}?example" for route in TASKS)):
        page.goto(address + route)
        assert page.locator("html").get_attribute("lang") == locale[:2]
        assert violations(page) == [], route
        assert page.evaluate("document.documentElement.scrollWidth") <= width, route


def test_results_are_stale_until_they_match_the_entries_and_the_file_follows_them(screening):
    page, held = screening, []
    page.route("**/screen", lambda route: held.append(route))
    page.get_by_label("Decision rule").select_option("simple")
    expect(page.locator("#results").get_by_text("Out of date")).to_be_visible()
    expect(page.get_by_role("progressbar")).to_be_visible()
    page.get_by_role("button", name="Screening report").click()
    page.get_by_label("Write one requirement").fill("α_w ≥ 0.9")  # while the answer is on its way
    held.pop().continue_()
    page.unroute("**/screen")
    settled(page)
    expect(page.get_by_label("Write one requirement")).to_have_value("α_w ≥ 0.9")
    expect(page.locator("#results").get_by_text("Out of date")).to_be_hidden()
    assert (verdicts(page), held) == (["fail", "pass"], [])
    assert "simpleacceptance" in text_of(download(page, "Screening report"))


def test_results_stay_stale_if_the_server_is_gone(screening):
    screening.route("**/screen", lambda route: route.abort())
    screening.get_by_label("Write one requirement").fill("α_w ≥ 0.95")
    expect(screening.get_by_role("status")).to_contain_text("does not answer")
    expect(screening.locator("#results").get_by_text("Out of date")).to_be_visible()


def test_reload_back_and_another_language_lose_nothing(screening):
    page = screening
    page.reload()
    settled(page)
    assert verdicts(page) == ["indeterminate", "pass"]
    start(page, "Tender")
    page.go_back()
    settled(page)
    assert verdicts(page) == ["indeterminate", "pass"]
    start(page, "Deutsch")
    assert verdicts(page) == ["unbestimmt", "konform"]


def test_the_example_asks_first_and_back_undoes_it(screening):
    page = screening
    press(page, "Load an example")
    assert violations(page) == []
    press(page, "Keep my entries")
    assert verdicts(page) == ["indeterminate", "pass"]
    start_page = page.url.removesuffix("screen")
    page.goto(start_page)
    page.locator("li", has_text="Screen products").get_by_role("link", name="See an example").click()
    press(page, "Replace them")
    expect(page.locator("#results")).to_contain_text("Mockheat")
    page.go_back()
    expect(page.locator("#results")).to_contain_text("Mockboard", timeout=60_000)


def test_a_dialog_keeps_the_focus_and_gives_it_back(screening):
    page = screening
    opener = page.get_by_role("button", name="Mockboard")
    opener.press("Enter")
    settled(page)
    expect(page.get_by_role("dialog")).to_contain_text("0.90 or more would pass")
    for key in ["Tab"] * 5 + ["Shift+Tab"] * 7:
        page.keyboard.press(key)
        assert page.evaluate("document.activeElement.closest('dialog') !== null")
    page.keyboard.press("Escape")
    settled(page)
    expect(opener).to_be_focused()


def test_typing_goes_on_while_the_results_follow(page):
    start(page, "Run a tender")
    title = page.get_by_label("Title of the tender")
    title.focus()
    for words in ("Example ", "School"):
        page.keyboard.type(words)
        settled(page)
    expect(title).to_have_value("Example School")


def test_rules_details_and_mappings_are_saved_and_opened_again(screening, write):
    page = screening
    give(page, "Drop the register", write("tiles.csv", TILES.replace("alpha_w", "Figure")))
    unfold(page, "How the columns are read")
    enter(page, "Read Figure as", "absorption coefficient")
    unfold(page, "Letterhead")
    enter(page, "Issued by", "Example Authority")
    buttons = ("Save the requirements", "Save these choices", "Save these details")
    rules, mapping, details = (write(f"{name}.yaml", download(page, name)) for name in buttons)
    press(page, "Start again")
    press(page, "Remove them")
    give(page, "Open saved requirements", rules)
    give(page, "Drop the register", write("next.csv", "id,Figure\nFauxpanel,0.5\n"))
    give(page, "Open saved choices", mapping)
    give(page, "Open saved details", details)
    assert verdicts(page) == ["fail"]
    assert "ExampleAuthority" in text_of(download(page, "Screening report"))


def test_files_that_are_dropped_anywhere_all_count(screening):
    dropped = screening.evaluate_handle("""() => {
        const transfer = new DataTransfer();
        for (const value of [0.5, 0.6, 1]) transfer.items.add(new File([`alpha_w\\n${value}`], `${value}.csv`));
        return transfer;
    }""")
    screening.dispatch_event("h1", "drop", {"dataTransfer": dropped})
    settled(screening)
    assert verdicts(screening) == ["fail", "fail", "pass"]


def test_one_large_register_replaces_another_and_stays_usable(screening, write):
    page = screening
    for name, value in (("first", 0.9), ("second", 0.5)):
        rows = (f"{name} {number},{value},{'x' * 378}\n" for number in range(50_000))
        register = write(f"{name}.csv", "id,alpha_w,remark\n" + "".join(rows))
        assert register.stat().st_size > 19 * 10**6
        give(page, "Drop the register", register)
    expect(page.locator(".counts .fail")).to_contain_text("50,000")
    enter(page, "Search for a product", "second 49999")
    assert verdicts(page) == ["fail"]
    give(page, "Drop the register", write("third.csv", b" " * (20 * 2**20 + 1)))
    expect(page.get_by_role("status")).to_contain_text("20 MB")


def test_a_tender_works_without_a_script(open_page):
    page = open_page(java_script_enabled=False)
    page.locator("li", has_text="Run a tender").get_by_role("link", name="See an example").click()
    with page.expect_download() as started:
        page.get_by_role("button", name="Evaluation report").click()
    assert "Demotile90" in text_of(started.value.path().read_bytes())
