"""The listener, the live streams, and words with their times."""

import asyncio
import json
from types import SimpleNamespace

import pytest
from fixtures.command_line import run_umt
from hypothesis import given, settings
from hypothesis import strategies as st

import umt
from umt import limits


def heard(tag, form, turns, **options):
    """For each turn its value, with ! if more must follow, and + if more can."""
    listener = umt.load(tag).listen(form, **options)
    states = map(listener.hear, turns.split(" / "))
    return " / ".join(
        f"{state.value}{'!' if state.must_continue else '+' * state.can_continue}"
        for state in states
    )


@pytest.mark.parametrize(
    ("tag", "form", "turns", "states"),
    [
        ("de", "cardinal", "zwei / und / vier / zig", "2+ / None! / None! / 42+"),
        (
            "en",
            "amount",
            "please send two hundred and / uh fifty dollars to her",
            "None! / 250 USD",
        ),
        ("en", "amount", "five dollars. / Thanks a / lot", "5 USD+ / 5 USD / 5 USD"),
        ("en", "amount", "five dollars, no, / six / dollars", "5 USD / None! / 6 USD+"),
        ("en", "ordinal", "the / twenty / first / please", "None / None! / 21 / 21"),
        ("en", "year", "nineteen / eighty / four / it was", "19+ / 1980+ / 1984 / 1984"),
        ("en", "range", "between five / and / ten people", "None! / None! / 5..10"),
        ("en", None, "two hundred / fourty / five apples", "200+ / None / None"),
        ("en", None, "twenty one tickets / for that one", "21 / 21"),
        ("en", "time", "two / tickets", "hour(2)+ / None"),
        (
            "zh",
            "amount",
            "我要 / 两百 / 五十 / 块 / 谢谢",
            "None / None! / None! / 250 CNY+ / 250 CNY",
        ),
    ],
)
def test_the_state_after_each_turn(tag, form, turns, states):
    assert heard(tag, form, turns) == states


def test_a_time_is_taken_back_while_it_goes_on():
    listener = umt.load("en").listen("time")
    assert listener.hear("tomorrow").value == umt.Time(days=1)
    state = listener.hear("at half past")
    assert (state.value, state.must_continue, "six" in state.next) == (None, True, True)
    assert listener.hear("six").value == umt.Time(days=1, hour=6, minute=30)
    listener.reset()
    assert listener.state == umt.Heard()


def test_a_code_is_whole_at_its_length():
    turns = "it is four one five. / um five five five / oh one nine nine / two"
    assert heard("en", "digits", turns, length=10) == "415! / 415555! / 4155550199 / None"
    assert heard("en", "digits", "Four, one, five. / B two", length=5) == "415! / 415B2"
    with pytest.raises(umt.BadInput, match="goes with the form digits"):
        umt.load("en").listen("amount", length=4)


@pytest.mark.parametrize("form", ["cardinal", "amount"])
def test_a_listener_keeps_only_the_last_words(form):
    listener = umt.load("en").listen(form)
    for _ in range(60):
        listener.hear("twenty one dollars came and went")
    assert len(listener._text) < limits.KIND_LENGTH
    assert listener.hear("and nothing more " * 20).text.startswith("twenty one")


def test_hypotheses_come_on_request_for_any_lexicon():
    assert umt.load("de").listen().hear("zwei und").hypotheses == ()
    assert umt.load("de").listen(hypotheses=1).hear("zwei und").hypotheses[0].meaning == "2 + _"
    [of_time] = umt.load("en").listen("time", hypotheses=1).hear("half past six").hypotheses
    assert of_time.is_complete and "minute(30)" in of_time.meaning
    assert umt.load("demo-clause").listen(hypotheses=3).hear("Peter kocht den").hypotheses


def test_the_command_answers_each_line():
    result = run_umt("listen", "-l", "en", "-f", "amount", input=b"send two hundred\ndollars\n")
    assert [row.split("\t")[:2] for row in result.stdout.splitlines()] == [
        ["?", "must"],
        ["200 USD", "may"],
    ]
    whole = run_umt("complete", "-l", "en", "--sentence", "--json", "it is forty two I think")
    assert json.loads(whole.stdout)["value"] == 42


WORDS = "call me at half past six tomorrow for two to three hundred dollars and so on . \n uh May"


@settings(max_examples=40)
@given(st.lists(st.sampled_from(WORDS.split(" ")), max_size=40), st.integers(1, 12))
def test_a_stream_with_kinds_gives_the_same_wherever_it_is_cut(words, size):
    english, text = umt.load("en"), " ".join(words)
    chunks = [text[start : start + size] for start in range(0, len(text), size)]
    whole = english.replace(text, kinds="all", formatted=True)
    assert "".join(english.replace_stream(chunks, kinds="all", formatted=True)) == whole


def test_a_word_is_yielded_before_its_line_ends():
    text, fed = "please bring twenty five chairs into this large room very soon thanks", []
    words = text.split()

    def source():
        for word in words:
            fed.append(word)
            yield word + " "

    waits = {chunk: len(fed) for chunk in umt.load("en").replace_stream(source())}
    assert waits["please "] == 1
    assert min(at for chunk, at in waits.items() if "25" in chunk) < len(words)


def test_both_streams_take_async_iterables():
    async def chunks(*parts):
        for part in parts:
            yield part

    async def joined(stream):
        return "".join([part async for part in stream])

    english = umt.load("en")
    assert asyncio.run(joined(english.replace_stream(chunks("twen", "ty-one")))) == "21"
    spoken = english.verbalize_stream(chunks("It is $1", "2.", "50"))
    assert asyncio.run(joined(spoken)) == "It is twelve dollars and fifty cents"
    with pytest.raises(umt.BadInput, match="not NoneType"):
        english.replace_stream(None)


def test_merged_words_get_the_span_of_their_parts():
    words = ["call", "at", "seven", "oh", "five", "pm,", "for", "twenty", "one", "people"]
    timed = [(word, at, at + 1) for at, word in enumerate(words)]
    assert umt.load("en").replace_words(timed, kinds="all") == [
        *[("call", 0, 1), ("at", 1, 2), ("7:05", 2, 5), ("pm,", 5, 6)],
        *[("for", 6, 7), ("21", 7, 9), ("people", 9, 10)],
    ]


def test_timed_words_may_be_mappings_or_objects():
    words = [
        {"word": " 二十", "start": 0.0, "end": 0.2},
        SimpleNamespace(text="五", start=0.2, end=1),
    ]
    assert umt.load("zh").replace_words(words) == [umt.TimedWord("25", 0.0, 1)]
    with pytest.raises(umt.BadInput, match="its text, its start and its end"):
        umt.load("zh").replace_words(["二十"])
