import pytest
from playwright.sync_api import expect

from pckp_core.cli import main
from tests.servers import Server

START, END = "x6+x7+x8+x9 ≤ 3", "x6+x7+x8+x9−x3−x4−x5 ≤ 0"


@pytest.fixture
def lifting(user):
    user.open("lift?example=figure-1").at_step(0)
    user.settle()
    return user


def test_the_first_screen_plays_figure_1_with_one_click(user):
    user.open("").sees("PCKP Lab")
    user.settle()
    user.player.get_by_label("Speed").select_option("4")
    user.click("Play")
    user.at_step(5)
    user.reads(END)


@pytest.mark.parametrize(
    ("path", "text"),
    [
        ("graph", "Double-click to add an item"),
        ("cover", "This is a minimal induced cover"),
        ("lift?example=figure-2", "At most 2 of the 3 cover items"),
        ("strength", "A facet of P(C)"),
        ("cuts", "one connected block"),
        ("practice", "click a co-leaf"),
        ("theory", "A knapsack holds weight"),
    ],
)
def test_every_page_works_as_the_first_address_on_a_fresh_server(visitor, path, text):
    with Server() as fresh:
        user = visitor(fresh.url).open(path)
        user.sees(text)
        expect(user.page.get_by_role("link", name="Theory", exact=True)).to_be_visible()
        user.leave()


def test_keys_buttons_and_the_scrubber_work_with_no_word_to_the_server(user):
    sent = []
    user.page.on("websocket", lambda socket: socket.on("framesent", lambda frame: sent.append(frame)))
    user.open("lift?example=figure-1").at_step(0)
    user.settle()
    sent.clear()
    user.press("ArrowRight", "PageDown")
    user.at_step(2)
    user.reads("x6+x7+x8+x9−x3−x4 ≤ 1")
    user.sees("It has 2 leaves, {3, 6, 7} and 8, so γ4 = 2 − 1 = 1.")
    user.sees("2 = 4 − 2")
    expect(user.page.locator(".pk-steps tbody tr")).to_have_text(["1313", "2412"])
    user.press("PageUp")
    user.reads("x6+x7+x8+x9−x3 ≤ 2")
    user.press("End")
    user.reads(END)
    user.click("Step back")
    user.at_step(4)
    user.player.get_by_role("slider").fill("3")
    user.at_step(3)
    user.press("Home")
    user.reads(START)
    assert sent == []


def test_a_step_has_three_beats_and_going_back_restores_the_picture(lifting):
    before = lifting.picture()
    lifting.page.evaluate(
        """() => {
            window.lines = new Set();
            const note = () => lines.add(document.querySelector(".pk-code [aria-current=true]").textContent);
            const code = document.querySelector(".pk-code");
            new MutationObserver(note).observe(code, { attributes: true, subtree: true });
        }"""
    )
    lifting.press("ArrowRight")
    expect(lifting.page.locator(".pk-code [aria-current=true]")).to_contain_text("while")
    assert [line[:5] for line in lifting.page.evaluate("[...lines]")] == ["choos", "γk ← ", "merge", "while"]
    assert lifting.picture() != before
    lifting.press("ArrowLeft")
    lifting.sees("At most 3 of the 4")
    assert lifting.picture() == before


def test_clicking_a_co_leaf_lifts_it_next_on_the_same_canvas_and_others_say_why_not(lifting):
    lifting.page.evaluate("window.first = document.querySelector('.pk-canvas canvas')")
    lifting.click_item("1", pane=1)
    lifting.sees("1 must wait: it points to 4")
    lifting.click_item("6")
    lifting.sees("6 is in the cover")
    lifting.click_item("4", pane=1)
    lifting.reads("x6+x7+x8+x9−2x4 ≤ 1")
    lifting.press("End")
    lifting.reads("x6+x7+x8+x9−2x4−x5 ≤ 0")
    assert lifting.page.evaluate("first.isConnected")


def test_why_not_larger_shows_the_tight_packing(lifting):
    lifting.press("ArrowRight")
    lifting.click("Why not larger?")
    lifting.sees("That weighs 6 ≤ 8 and makes both sides 2")


def test_the_step_survives_a_page_change_and_a_reload_and_reaches_a_link(lifting):
    lifting.press("ArrowRight", "ArrowRight")
    lifting.go("Graph")
    assert lifting.link().endswith("&step=2")
    lifting.close_dialog()
    lifting.go("Lift")
    lifting.at_step(2)
    lifting.page.reload()
    lifting.at_step(2)


def test_a_link_has_the_step_after_going_back_to_where_the_player_began(lifting):
    lifting.press("End")
    assert lifting.link().endswith("&step=5")
    lifting.close_dialog()
    lifting.click("To the start")
    lifting.at_step(0)
    lifting.go("Graph")
    assert lifting.link().endswith("&step=0")


def test_ask_the_class_stops_before_gamma_and_presenting_shows_only_the_essentials(lifting):
    lifting.page.get_by_text("Ask the class").click()
    lifting.press("f", " ")
    lifting.sees("What is γ3?")
    lifting.page.wait_for_timeout(2500)
    lifting.reads(START)
    expect(lifting.page.locator(".pk-side")).to_be_hidden()
    assert (
        lifting.page.locator(".pk-sentence").evaluate("p => parseFloat(getComputedStyle(p).fontSize)") >= 28
    )
    lifting.press("PageDown")
    lifting.reads("x6+x7+x8+x9−x3 ≤ 2")
    lifting.press("f")
    expect(lifting.page.locator(".pk-side")).to_be_visible()


def test_the_tour_is_offered_and_the_keys_are_listed(user):
    user.open("").at_step(0)
    user.settle()
    expect(user.dialog).to_have_count(0)
    user.click("Take the tour")
    user.sees("1 of 4")
    user.click("Skip")
    user.press("?")
    user.sees("one step forward")


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_at_1366_by_768_nothing_needs_scrolling(visitor, theme):
    user = visitor(color_scheme=theme).open("lift?example=open-pit")
    user.at_step(0)
    for selector in (".pk-pane", ".pk-pane + .pk-pane", ".pk-inequality", ".pk-controls"):
        expect(user.page.locator(selector).first).to_be_in_viewport(ratio=1)
    expect(user.page.locator("html")).to_have_attribute("data-pk-theme", theme)


def test_zoom_pan_and_fit(visitor):
    user = visitor(reduced_motion="reduce").open("lift?example=figure-1")
    user.settle()
    x, y = user.place("9")
    user.click("Zoom in")
    assert user.place("9")[0] > x + 30
    user.click("Fit the graph")
    user.drag((100, 170), (150, 200))
    assert user.place("9")[1] > y + 10
    user.click("Fit the graph")
    assert user.place("9") == pytest.approx((x, y), abs=1)


def test_a_damaged_link_says_so_and_keeps_the_work(user):
    user.open("lift?g=1.abc").sees("This link is damaged or cut short")
    user.at_step(0)


def test_the_exported_page_steps_offline_and_embedded(visitor, tmp_path):
    assert main(["lift", "example:figure-1", "--export", str(tmp_path / "player.html")]) == 0
    (tmp_path / "course.html").write_text('<iframe src="player.html" width="1100" height="620"></iframe>')
    user = visitor(tmp_path.as_uri(), offline=True).open("player.html")
    user.reads(START)
    user.press("ArrowRight")
    user.at_step(1)
    user.press("End")
    user.reads(END)
    frame = user.open("course.html").page.frame_locator("iframe")
    frame.get_by_role("button", name="To the end").click()
    expect(frame.locator(".pk-player")).to_have_attribute("data-step", "5")


def test_an_export_is_made_when_asked_for(lifting):
    lifting.click("Export")
    lifting.dialog.get_by_text("The derivation").click()
    lifting.settle()
    lifting.click("Make it")
    assert b"- x_{3} - x_{4} - x_{5} \\le 0" in lifting.download("Download figure-1.tex")
