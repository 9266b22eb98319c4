"""The page, used in Chromium."""

import pytest

from tests.explore.browsing import explored, shares_browser
from tests.harness import ROOT

pytestmark = shares_browser

ROUNDS = (ROOT / "examples/f2c/programs/rounds.f2c").read_text("utf-8")
MARKUP = "</script><img src=x onerror=alert(1)><!-- $title 😀"


@pytest.fixture(scope="module")
def rounds(tmp_path_factory, browser):
    return explored(tmp_path_factory.mktemp("page"), "rounds.f2c", ROUNDS, "--target", "x86-64")


def test_arrow_keys_step_and_the_address_holds_the_position(page, rounds):
    page.open(rounds, "pass=uniquify")
    assert "uniquify" in page.texts(".idle .pass-name")
    page.press("ARROW_DOWN")
    assert page.current_pass == "sink-returns"
    page.press("ARROW_RIGHT")
    assert page.current_pass == "anf"  # the next that changes the program
    page.click("#function option", "sum")
    page.click("#source-text span", "+")
    page.browser.refresh()
    page.wait()
    assert (page.current_pass, page.text("#source .lit")) == ("anf", "head(l) + rest")
    assert "function sum" in page.text(".after") and "range" not in page.text(".after")
    page.press("ARROW_LEFT")
    assert page.current_pass == "lower-to-core"


def test_a_pass_shows_its_summary_time_grammar_and_changes(page, rounds):
    page.open(rounds, "pass=mark-tail-calls&function=rounds")
    assert "tail" in page.text(".summary") and " ms" in page.text("#heading .time")
    assert "+ tail-call" in page.texts(".chip")
    assert "tail-call" in page.texts(".after .changed")
    assert "rounds" not in page.texts(".after .changed")
    assert 0 < len(page.all(".after.edited")) < len(page.all(".after")) / 4


def test_source_lights_its_instructions_and_the_reverse(page, rounds):
    page.open(rounds, "pass=output.s&function=range")
    page.click("#source-text span", "-")
    assert "-1" in page.text(".after .lit") and "call" not in page.text(".after .lit")
    page.click(".after span", "call")
    assert page.text("#source .lit") == "range(n - 1)"
    page.press("2")
    stops = page.texts(".stop .link")
    assert (stops[0], stops[-1]) == ("parse", "output.s") and "select-instructions" in stops
    page.press("ESCAPE")
    assert page.all(".lit") == []


def test_a_line_number_or_a_drag_selects_more(page, rounds):
    from selenium.webdriver import ActionChains

    page.open(rounds, "pass=anf")
    start, end = page.all(".source-line:nth-child(5) .name")[:2]
    ActionChains(page.browser).drag_and_drop(start, end).perform()
    assert page.text("#source .lit") == "rest = range"
    page.click(".line-number", "6")
    assert page.text("#source .lit") == "return cons(n, rest);"
    assert "construct list cons" in page.text(".after .lit")


def test_support_code_is_hidden_until_asked_for(page, rounds):
    page.open(rounds, "pass=link-runtime")
    assert "(function %" not in page.text(".after")
    page.click(".footer .link", "Show")
    assert "(data %" in page.text(".after") and "support" in page.browser.current_url


def test_each_region_has_a_colour_and_keeps_it(page, rounds):
    page.open(rounds, "pass=infer-regions&function=range")
    before, after = (
        {each.text: each.value_of_css_property("color") for each in page.all(f"{side} .region")}
        for side in (".before", ".after")
    )
    assert len(set(before.values())) == len(before) > 2
    assert after == {"r.1": before["r.1"]}


def test_x86_stages_show_their_graphs(page, rounds):
    page.open(rounds, "pass=allocate-registers&function=range")
    code = page.text(".after")
    page.click("#tabs button", "Control flow")
    boxes = [each.rect for each in page.all(".block")]
    assert len(boxes) == code.count("(block ") > 3
    assert len(page.all(".flow .edge")) == code.count("(jump ") + 2 * code.count("(branch ")
    assert not any(overlap(one, other) for n, one in enumerate(boxes) for other in boxes[:n])
    page.click("#tabs button", "Interference")
    node = next(each for each in page.all(".node") if each.text.startswith("rest → %"))
    page.browser.execute_script("arguments[0].dispatchEvent(new Event('pointerenter'))", node)
    assert "n" in page.text("#view .footer").split("conflicts with ")[1].split(", ")
    page.press("END")
    page.click(".notice .link", "allocate-registers")
    assert page.all(".interference line")


def overlap(one, other):
    return all(
        one[at] < other[at] + other[size] and other[at] < one[at] + one[size]
        for at, size in [("x", "width"), ("y", "height")]
    )


def test_light_and_dark(page, rounds):
    def brightness(name):
        colour = page.all("body")[0].value_of_css_property(name)
        return int(colour.split("(")[1].split(",")[0])

    page.open(rounds)
    first = brightness("background-color") - brightness("color")
    page.click("#bar button", "Light or dark")
    second = brightness("background-color") - brightness("color")
    assert min(first, second) < -150 and max(first, second) > 150


def test_program_text_stays_text(page, tmp_path):
    text = f'-- {MARKUP}\nmain = {{"{MARKUP}", 7}}\n'
    path = explored(tmp_path, "<b>&.sil", text, "--stop-after", "parse")
    page.open(path)
    assert page.text("h1") == "<b>&.sil" and page.all("img") == []
    assert page.texts("#source-text .line") == text.splitlines()
    assert f'"{MARKUP}"' in page.texts(".after .string")
    page.click(".after span", "7")  # whose offset counts each emoji once
    assert page.text("#source .lit") == "7"


def test_a_wrong_address_opens_the_first_pass(page, rounds):
    page.open(rounds, "pass=nothing&view=nothing&function=nothing&at=9:5-1")
    assert page.current_pass == "parse" and "proc range" in page.text(".after")
