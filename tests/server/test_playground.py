"""The page, in a real browser."""

import json
import os
import shutil
import subprocess
from urllib.parse import urlencode

import pytest
from fixtures.browser import chromium
from fixtures.live_server import live_server
from fixtures.small_lexicons import SUMS, TOY, as_options

expect = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed").expect
# The first answer in a language waits for its compilation.
expect.set_options(timeout=60_000)

MARKUP = "<img/src=x>'&amp;"
LEXICONS = {
    "toy": TOY,
    "sums": SUMS,
    "markup": f"@start s\n{json.dumps(MARKUP)} :: s ; '<b>'\n",
    "my": "@start s\nuno :: s ; 1\n",
    "hebrew": "@start s\nארבעים :: =d s ; λx. 40 + x\nושתיים :: d ; 2\n",
}
# Python runs this before the server, whose `find` then ends only when it is stopped.
ENDLESS_FIND = """
import time, umt.answers
def find(*_, **__):
    while True:
        umt.limits.checkpoint.get()()
        time.sleep(0.01)
umt.answers.find = find
"""
PHONE = {"viewport": {"width": 360, "height": 640}, "is_mobile": True, "has_touch": True}


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture(scope="module")
def url(browser, tmp_path_factory):
    options = as_options(tmp_path_factory.mktemp("lexicons"), LEXICONS)
    with live_server(*options) as server:
        yield server.url


@pytest.fixture
def visit(browser, url):
    """Opens the page in a state. The test fails if a script does, or if it asks another host."""
    faults, pages = [], []

    def open_page(device=None, url=url, lexicon="de", **state):
        pages.append(page := browser.new_page(**device or {}))
        page.on("pageerror", lambda error: faults.append(error))
        page.on("request", lambda sent: sent.url.startswith(url) or faults.append(sent.url))
        page.goto(f"{url}/#{urlencode(state | {'lexicon': lexicon})}")
        expect(page.locator("#lexicon")).not_to_have_value("")
        return page

    yield open_page
    for page in pages:
        page.close()
    assert faults == []


def pick(page, name):
    page.fill("#lexicon", name)
    page.keyboard.press("Enter")


def printed(page, capsys):
    """What the page's Python program prints."""
    exec(page.text_content("#python"), {})
    return capsys.readouterr().out


def test_one_box_answers_both_ways(visit):
    page = visit()
    page.keyboard.type("zweiundvierzig")
    expect(page.locator("#answer")).to_have_text("42")
    page.get_by_role("button", name="List every accepted wording").click()
    expect(page.locator("#listing li").nth(1)).to_have_text("zwoundvierzig")
    page.fill("#text", "7")
    expect(page.locator("#answer")).to_have_text("sieben")
    page.select_option("#form", "ordinal")
    expect(page.locator("#answer")).to_have_text("siebte")


def test_digits_are_read_as_the_language_writes_them_and_stay_exact(visit):
    page = visit()
    for typed, answer in {"1.000": "eintausend", "3,5": "drei Komma fünf", "3.": "dritte"}.items():
        page.fill("#text", typed)
        expect(page.locator("#answer")).to_have_text(answer)
    page.fill("#text", "eine Trillion eins")
    expect(page.locator("#answer")).to_have_text("1000000000000000001")


def test_a_fraction_has_its_own_utterances_and_tree(visit):
    page = visit(text="3/4")
    expect(page.locator("#listing li").first).to_contain_text("drei Viertel")
    expect(page.locator("#tree svg")).to_be_visible()


def test_the_url_holds_the_state(visit):
    page = visit()
    pick(page, "toy")
    page.fill("#text", "zwei und vier zig")
    page.check("#derived")
    expect(page.locator("#tree")).to_contain_text("cP")
    page.click("#forward")
    page.wait_for_url("**step=1")
    page.reload()
    expect(page.locator("#answer")).to_have_text("42")
    expect(page.locator("#lexicon")).to_have_value("toy")
    expect(page.locator("#tree")).to_contain_text("cP")
    expect(page.locator("#action")).to_have_text("1 of 8 predict merge 2")


@pytest.mark.slow
def test_a_language_is_found_by_any_of_its_names(visit):
    page = visit()
    names = {"Deutsch": "German", "farsi": "Persian", "Bengali": "Bangla", "日本": "Japanese"}
    for typed, title in (names | {"espanol": "Spanish", "pt-PT": "Portuguese (Portugal)"}).items():
        pick(page, typed)
        expect(page.locator("#lexicon")).to_have_value(title)
    page.fill("#lexicon", "Klingon")
    expect(page.get_by_role("listbox")).to_have_text("No language has this name")
    page.keyboard.press("Escape")
    expect(page.locator("#lexicon")).to_have_value("Portuguese (Portugal)")


@pytest.mark.slow
def test_the_page_opens_on_the_first_file_and_hides_no_language(visit, capsys):
    page = visit(lexicon="")
    expect(page.locator("#lexicon")).to_have_value("toy")
    pick(page, "my")
    page.fill("#text", "1")
    expect(page.locator("#answer")).to_have_text("uno")
    assert printed(page, capsys) == "uno\n"
    pick(page, "Burmese")
    expect(page.locator("#answer")).to_have_text("တစ်")
    assert printed(page, capsys) == "တစ်\n"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("lexicon", "text", "mode", "answer"),
    [
        ("en", "two tickets please", "read", "2 tickets please"),
        ("en", "good luck", "read", "good luck"),
        ("en", "It costs $4 million.", "speak", "It costs four million dollars."),
        ("en", "forty-two", "parse", "42"),
    ],
)
def test_the_guessed_task_is_shown(visit, capsys, lexicon, text, mode, answer):
    page = visit(lexicon=lexicon, text=text)
    expect(page.locator("#answer")).to_have_text(answer)
    expect(page.locator(f"#mode-{mode}")).to_be_checked()
    expect(page.locator("#guessed")).to_be_visible()
    assert printed(page, capsys).startswith(f"{answer}\n")


@pytest.mark.slow
def test_a_chosen_task_stays(visit):
    page = visit(lexicon="en", text="forty-two")
    expect(page.locator("#answer")).to_have_text("42")
    page.get_by_label("Parse one utterance").click()
    page.fill("#text", "two tickets")
    expect(page.locator(".cause")).to_contain_text("tickets")
    page.get_by_role("button", name="Let the page guess").click()
    expect(page.locator("#answer")).to_have_text("2 tickets")


def test_each_kind_has_its_colour_and_times_follow_now(visit, capsys):
    text = "two seats for ten dollars tomorrow at six pm"
    page = visit(lexicon="en", text=text, now="2027-03-10T09:30", tz="Europe/Berlin")
    expect(page.locator(".places mark")).to_have_text(["number", "amount", "time"])
    colours = "marks => marks.map((mark) => getComputedStyle(mark).backgroundColor)"
    assert len(set(page.locator("#answer mark").evaluate_all(colours))) == 3
    expect(page.locator(".places b").last).to_contain_text("11 Mar 2027, 18:00")
    page.fill("#now", "2030-01-31T12:00")
    expect(page.locator(".places b").last).to_contain_text("1 Feb 2030, 18:00")
    assert "datetime(2030, 2, 1, 18, 0, tzinfo" in printed(page, capsys)
    page.uncheck("#kinds [value=amount]")
    expect(page.locator(".places mark")).to_have_text(["number", "number", "time"])
    page.get_by_role("link", name="tomorrow").click()
    expect(page.locator("#answer")).to_have_text("days(1) & hour(6) & pm(1)")
    expect(page.locator("#tree svg")).to_be_visible()


@pytest.mark.slow
def test_speaking_marks_each_change_and_each_digit_that_stays(visit):
    page = visit(lexicon="en", text="2 kg at gate B12")
    expect(page.locator("#answer mark")).to_have_text(["two kilograms", "B12"])
    expect(page.locator("#marks .stays")).to_have_text("B12")
    expect(page.locator(".places small")).to_have_text("part of a word")
    page.check("#guess")
    expect(page.locator("#answer")).to_contain_text("twelve")


@pytest.mark.slow
def test_the_listener_follows_word_by_word(visit):
    page = visit(lexicon="en")
    states = {"send two hundred": "may go on", " and": "wait", " five please": "done"}
    for words, state in states.items():
        page.keyboard.type(words)
        expect(page.locator("#heard b")).to_have_text(state)
    expect(page.locator("#heard")).to_contain_text("is 205")


@pytest.mark.parametrize("state", [{}, {"form": "amount"}], ids=["read", "parse"])
@pytest.mark.slow
def test_an_amount_is_repaired(visit, state):
    page = visit(lexicon="en", text="two hundred fourty five dollars", **state)
    page.get_by_role("button", name="Repair").click()
    expect(page.locator("#answer")).to_contain_text("245")
    expect(page.locator(".places b" if not state else "#answer")).to_have_text("245 USD")
    expect(page.locator("#repair")).to_be_checked()


@pytest.mark.slow
def test_a_sentence_shows_every_fault_whatever_was_on_before(visit, capsys):
    page = visit(lexicon="demo-clause", text="Peter kocht dem Kaffee.", repair="true")
    expect(page.locator(".cause")).to_contain_text("kocht needs accusative")
    page.fill("#text", "Peter kochen dem Kaffee.")
    expect(page.locator(".cause")).to_contain_text(["kochen is plural", "dem Kaffee is dative"])
    expect(page.locator("#marks .fault")).to_have_text(["Peter", "kochen", "dem Kaffee"])
    expect(page.locator(".explanation")).not_to_contain_text("entries:")
    page.check("#entries")
    expect(page.locator(".explanation")).to_contain_text("entries:")
    assert "entries:" in printed(page, capsys)


@pytest.mark.slow
def test_usual_wordings_come_first(visit):
    page = visit(lexicon="en", text="1984")
    expect(page.locator("#listing bdi").first).to_have_text("one thousand nine hundred eighty-four")
    expect(page.locator("#listing")).to_contain_text("nineteen eighty-four")


@pytest.mark.slow
def test_a_refused_option_is_named(visit):
    page = visit(lexicon="en", text="two tickets", tz="Mars/Olympus")
    expect(page.locator(".cause")).to_contain_text('"Mars/Olympus" is no time zone')


@pytest.mark.slow
def test_a_service_that_hits_its_deadline_says_so(visit, tmp_path):
    (tmp_path / "sitecustomize.py").write_text(ENDLESS_FIND)
    path = os.pathsep.join([str(tmp_path), os.environ.get("PYTHONPATH", "")])
    options = ("--deadline", 2, "--lexicon", "en", "--amounts")
    with live_server(*options, env=os.environ | {"PYTHONPATH": path}) as server:
        page = visit(url=server.url, lexicon="en", text="two tickets please")
        expect(page.locator("#result.deadline")).to_contain_text("not ready within 2 seconds")
        page.fill("#text", "forty-two")
        expect(page.locator("#answer")).to_have_text("42")


@pytest.mark.slow
@pytest.mark.parametrize("device", [{}, {"color_scheme": "dark"}, PHONE], ids=str)
def test_axe_finds_no_barrier(visit, device):
    axe = pytest.importorskip("axe_playwright_python.sync_playwright").Axe()
    booking = "two or three seats, ten dollars, at six pm, two hundred fourty five, one hundred and"
    for state, last in [
        ({"lexicon": "en", "text": booking}, "#suggestions button"),
        ({"lexicon": "en", "text": "2 kg at B12", "mode": "speak"}, ".places"),
        ({"text": "zweiundvierzig"}, "#tree svg"),
        ({"lexicon": "demo-clause", "text": "Peter kochen dem Kaffee."}, "#queue li"),
        ({}, "#examples"),
    ]:
        page = visit(device, **state)
        page.wait_for_selector(last, timeout=60_000)
        if not state:
            page.click("#lexicon")
        results = axe.run(page)
        assert results.violations_count == 0, results.generate_report()


@pytest.mark.slow
def test_the_keyboard_reaches_the_language_and_the_task(visit):
    page = visit(lexicon="en", text="two", mode="read")
    expect(page.locator("#answer")).to_have_text("2")
    page.keyboard.press("Shift+Tab")
    page.keyboard.press("ArrowRight")
    expect(page.locator(".note")).to_have_text("This text has no digits to speak.")
    for key in ("Shift+Tab", "Shift+Tab", "ArrowDown", "ArrowDown", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#lexicon")).to_have_value("English (Europe)")
    expect(page.locator("#text")).to_be_focused()


def test_suggestions_and_steps_work_by_keyboard(visit):
    page = visit(lexicon="toy")
    page.keyboard.type("zwei und vi")
    expect(page.locator("#suggestions button")).to_have_text(["vier"])
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator("#suggestions button")).to_have_text(["zig"])
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator("#text")).to_have_value("zwei und vier zig")
    expect(page.locator("#action")).to_have_text("0 of 8 start")
    page.focus("#step")
    for _ in range(2):
        page.keyboard.press("ArrowRight")
    expect(page.locator("#input")).to_have_text("und vier zig")
    expect(page.locator("#queue li")).to_have_text(["⟨: =d c⟩(1)"])
    expect(page.locator("#stack li")).to_have_text(["(2)[0]"])
    expect(page.locator("#tree .current .word")).to_have_text("zwei")


def test_a_refusal_is_marked_explained_and_mended(visit):
    page = visit(text="zwei und vierzg")
    expect(page.locator("#marks .fault")).to_have_text("zg")
    expect(page.locator(".cause")).to_have_text('unknown word "vierzg"')
    expect(page.locator("#action")).to_contain_text("fail")
    page.get_by_role("button", name="zwei und vierzig").click()
    expect(page.locator("#answer")).to_have_text("42")
    expect(page.locator("#marks mark")).to_have_count(0)


def test_a_number_out_of_range_is_explained(visit):
    page = visit(text="1" + "0" * 40)
    expect(page.locator("#result.out_of_range .cause")).to_be_visible()


def test_each_reading_of_an_ambiguous_text_has_its_tree(visit):
    page = visit(lexicon="sums", text="one plus two times two")
    expect(page.locator(".cause")).to_contain_text("5 or 6")
    expect(page.locator("#which")).to_have_text("derivation 1: 5")
    page.click("#later")
    expect(page.locator("#term b")).to_have_text("6")


def test_endless_utterances_are_listed_a_few_at_first(visit):
    page = visit(lexicon="sums", text="one")
    expect(page.locator("#listing h2")).to_have_text("The first 24 accepted utterances")
    expect(page.get_by_role("button", name="List more")).to_be_visible()


def test_a_paragraph_gets_its_numbers_highlighted(visit):
    page = visit(text="😀 Wir kaufen zwölf Eier\nund dreihundert Äpfel.")
    expect(page.locator("#marks .number")).to_have_text(["zwölf", "dreihundert"])
    expect(page.locator("#answer")).to_have_text("😀 Wir kaufen 12 Eier\nund 300 Äpfel.")


def test_a_broken_numeral_is_shown_with_its_repair(visit):
    page = visit(text="Wir zahlen zweihundert fünfzig tausent Euro für zwölf Häuser.")
    expect(page.locator("#marks .broken")).to_have_text("zweihundert fünfzig tausent Euro")
    expect(page.locator("#broken ins")).to_have_text("tausend")
    page.get_by_role("button", name="Repair").click()
    expect(page.locator("#answer")).to_have_text("Wir zahlen 250000 Euro für 12 Häuser.")


def test_amounts_are_read_and_digits_in_a_sentence_are_spoken(visit):
    page = visit(text="zwölf Euro fünfzig")
    expect(page.locator(".places b")).to_have_text("12.50 EUR")
    page.fill("#text", "Das macht 13,80 €.")
    expect(page.locator("#answer")).to_have_text("Das macht dreizehn Euro achtzig.")


def test_a_long_word_may_break_between_its_morphemes(visit):
    page = visit(text="999999")
    expect(page.locator("#answer wbr").first).to_be_attached()
    assert page.inner_html("#answer").startswith("neun<wbr>hundert<wbr>")


def test_a_sentence_grammar_is_not_asked_for_numbers(visit):
    page = visit(lexicon="demo-ambiguous", text="1")
    expect(page.locator(".cause")).to_contain_text("unfinished")


def test_a_slow_answer_never_overwrites_a_newer_one(visit):
    page = visit(lexicon="toy")
    # This fetch holds one answer back, and delivers it even though it has been aborted.
    page.evaluate("""() => {
        const real = fetch;
        const gate = new Promise((open) => (window.release = open));
        window.fetch = async (url, request) => {
            const fields = await (await real(url, { ...request, signal: null })).json();
            if (fields.digits === "4") {
                document.body.classList.add("holding");
                await gate;
            }
            return { ok: !fields.error, json: async () => fields };
        };
    }""")
    page.fill("#text", "zwei und zwei")
    page.wait_for_selector(".holding")
    page.fill("#text", "zwei und vier zig")
    expect(page.locator("#term b")).to_have_text("42")
    page.evaluate("async () => { release(); await new Promise((done) => setTimeout(done)); }")
    assert page.inner_text("#answer") == page.inner_text("#term b") == "42"


def test_a_server_that_is_gone_is_named(visit):
    page = visit(lexicon="toy")
    page.route("**/v1/*", lambda route: route.abort())
    page.fill("#text", "zwei")
    expect(page.locator(".cause")).to_have_text("the server does not answer")


def test_markup_stays_text(visit):
    page = visit(lexicon="markup", text=MARKUP)
    expect(page.locator("#answer")).to_have_text("<b>")
    expect(page.locator("#tree .word")).to_have_text(MARKUP)
    assert page.locator("img").count() == 0
    page.fill("#text", "<img/src=y>")
    expect(page.locator(".cause")).to_contain_text("<img")
    assert page.locator("img").count() == 0


def test_the_curl_and_python_lines_run(visit, capsys):
    page = visit(text="'zwölf'", form="cardinal")
    expect(page.locator("#answer")).to_have_text("12")
    assert printed(page, capsys) == "12\n"
    if not shutil.which("curl"):
        pytest.skip("curl is not installed")
    line = page.inner_text("#curl") + " --noproxy '*'"
    assert json.loads(subprocess.run(line, shell=True, capture_output=True).stdout)["value"] == 12


@pytest.mark.slow
def test_a_route_can_be_tried_with_nothing_from_elsewhere(visit):
    page = visit()
    page.get_by_role("link", name="HTTP routes").click()
    for path, answer in {"/v1/say": "forty-two", "/parse": "2027-03-12T19:00"}.items():
        route = page.locator(".opblock", has=page.locator(f'[data-path="{path}"]'))
        route.locator(".opblock-summary-control").click()
        route.get_by_role("button", name="Execute").click()
        expect(route.locator(".live-responses-table")).to_contain_text(answer)


def test_a_phone_need_not_scroll_sideways(visit):
    page = visit(PHONE, text="neunhundertneunundneunzigtausendneunhundertneunundneunzig")
    expect(page.locator("#tree svg")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert page.locator("#tree").evaluate("tree => tree.scrollWidth === tree.clientWidth")
    expect(page.get_by_text("Read a numeral that has one slip")).to_be_visible()
    page.check("#large")
    assert page.locator("#tree").evaluate("tree => tree.scrollWidth > tree.clientWidth")


def test_dark_mode_reaches_the_tree(visit):
    page = visit({"color_scheme": "dark"}, lexicon="toy", text="zwei und zwei")
    expect(page.locator("body")).to_have_css("background-color", "rgb(17, 20, 24)")
    expect(page.locator("#tree .word").first).to_have_css("fill", "rgb(232, 235, 239)")


def test_right_to_left_text_is_marked_where_it_stands(visit):
    page = visit(lexicon="hebrew", text="ארבעים שלום", mode="parse")
    expect(page.locator("#marks .fault")).to_have_text("שלום")
    expect(page.locator("#text")).to_have_css("direction", "rtl")
    mark, box = (page.locator(name).bounding_box() for name in ("#marks .fault", "#text"))
    assert box["x"] + box["width"] / 2 < mark["x"] < box["x"] + box["width"] - 2 * mark["width"]
