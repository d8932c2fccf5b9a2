"""What a user's file can declare: range selectors, paradigms, records, units and contexts."""

import os
import pickle
import subprocess
import sys
from itertools import islice

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import umt
from umt import Amount, Record

SCORES = """
@include en
@kind score(home 0..20, away 0..20)
to      :: =cardinal.0..99 =cardinal.0..99 score.spoken.marked  ; λa h. score(h, a)
"\\-:\\-" :: =figures.0..99 =figures.0..99 score.written.marked   ; λa h. score(h, a)
@when won|lost [] -> score

@kind order(count 1..99, price amount)
"tickets at" :: =amount =cardinal order.spoken  ; λp n. count(n) & price(p)

loonie  :: currency[plural=one]    ; CAD
loonies :: currency[plural=other]  ; CAD
@when suite [###] -> digits

@unit furlong
furlong  :: unit[plural=one]    ; furlong
furlongs :: unit[plural=other]  ; furlong
~fur     :: symbol              ; furlong
"""
DIGITS = "@start hour\n" + "".join(f"w{n} :: digit ; {n}\n" for n in range(10))


SIZES = DIGITS + "ε :: =digit hour\n@kind size(n)\nsize :: =default.3..7 size.spoken ; size\n"


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    path = tmp_path_factory.mktemp("kinds") / "scores.mg"
    path.write_text(SCORES, encoding="utf-8")
    return path


@pytest.fixture
def scores(path):
    return umt.load(path)


def test_a_range_selector_works_both_ways_in_a_plain_lexicon(lexicon):
    own = lexicon(DIGITS + "at :: =digit.2..4 hour\n")
    assert (own.parse("at w3"), own.say(4), own.range()) == (3, "at w4", (2, 4))
    assert own.readings("at w5") == list(own.utterances(5)) == []
    assert own.complete("at").next == ("w2", "w3", "w4")
    assert [value for value, _ in own.table()] == [2, 3, 4]


def test_a_range_selector_may_name_a_form(lexicon):
    own = lexicon('@include es\n@start hour\n"las " :: =numbering.2..12 hour\n')
    assert (own.parse("las doce"), own.say(7), own.readings("las trece")) == (12, "las siete", [])


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ("at :: =digits.1..3 hour", "digits is no category or form"),
        ("at :: =digit.5..2 hour", "its range is empty"),
        ("@row word at", 'no @paradigm above is called "word"'),
        ("@kind score(home 9..1)", "is no field"),
        ("@unit Furlong", "a unit's name has small letters"),
        ("@when at [] ->", "write it as @when"),
    ],
)
def test_a_faulty_line_is_an_error_that_names_it(lexicon, lines, cause):
    with pytest.raises(umt.LexiconError, match=cause) as error:
        lexicon(f"{DIGITS}{lines}\nε :: =digit hour\n")
    assert error.value.line == 12


PARADIGM = "@start n\n@paradigm word W N\n  {W} :: n ; {N}\r\n\n  {W}ty :: n ; 10*{N}\n"


def test_a_row_fills_each_line_of_its_paradigm(lexicon):
    own = lexicon(PARADIGM + "@row word six 6\n@row word seven 7\n")
    assert sorted(own.table()) == [(6, "six"), (7, "seven"), (60, "sixty"), (70, "seventy")]


@pytest.mark.parametrize("row", ["six", 'six ""'])
def test_an_empty_slot_is_an_error(lexicon, row):
    with pytest.raises(umt.LexiconError, match="the slot N of word is empty") as error:
        lexicon(f"{PARADIGM}@row word {row}\n")
    assert error.value.line == 6


def test_a_selector_of_a_kind_that_matches_nothing_is_an_error(lexicon):
    own = lexicon(DIGITS + "ε :: =digit hour\n@kind size(n)\nsize :: =digt size.spoken ; size\n")
    with pytest.raises(umt.LexiconError, match="=digt matches nothing") as error:
        own.parse("size w1", "size")
    assert error.value.line == 14


def test_a_lexicon_of_no_language_can_have_a_kind(lexicon):
    own = lexicon(SIZES)
    assert own.kinds == ("size",)
    assert own.say(own.parse("size w7", "size")) == "size w7"
    with pytest.raises(umt.UnknownForm, match="no amounts"):
        own.parse("w7", "amount")


@settings(max_examples=25)
@given(st.integers(0, 20), st.integers(0, 20))
def test_a_record_that_is_said_is_read_back(path, home, away):
    scores, value = umt.load(path), Record("score", home=home, away=away)
    assert scores.parse(scores.say(value), "score") == value
    written = f"we won {home}:{away}"
    assert scores.replace(scores.verbalize(written), kinds={"score"}) == written


def test_a_field_keeps_its_bounds(scores):
    assert scores.readings("three to ninety", "score") == []
    with pytest.raises(umt.OutOfRange):
        scores.say(Record("score", home=3, away=90))


def test_a_marked_form_needs_its_context(scores):
    found = scores.find("from one to three we won three to one", kinds={"score"})
    assert [(span.kind, span.text) for span in found] == [
        ("number", "one"),
        ("number", "three"),
        ("score", "three to one"),
    ]


def test_a_field_may_hold_another_kind(scores):
    order = scores.parse("two tickets at five euros", "order")
    assert (order.count, order.price) == (2, Amount(5, "EUR"))
    assert scores.say(order) == scores.say(str(order), "order") == "two tickets at five euros"
    assert pickle.loads(pickle.dumps(order)) == order


def test_a_users_unit_and_context_take_effect(scores):
    assert scores.parse("five loonies", "amount") == Amount(5, "CAD")
    assert scores.say("5 CAD") == "five loonies"
    assert scores.verbalize("suite 214") == "suite two one four"


def test_a_declared_unit_is_read_said_and_written(scores):
    three = Amount(3, "furlong", declared=True)
    assert scores.parse("three furlongs", "amount") == pickle.loads(pickle.dumps(three))
    assert (scores.say(three), scores.say("1 furlong")) == ("three furlongs", "one furlong")
    assert scores.verbalize("the last 2 fur, or 1-3 fur") == (
        "the last two furlongs, or one to three furlongs"
    )
    text = "run two furlongs and a half, then five to six furlongs"
    assert [str(span.value) for span in scores.find(text, kinds="all")] == [
        "5/2 furlong",
        "5 furlong..6 furlong",
    ]
    written = scores.replace(text, kinds="all", formatted=True)
    assert written == "run 2.5 furlongs, then 5 to 6 furlongs"


def test_a_unit_is_declared_for_its_own_lexicon_only(scores):
    assert scores.readings("two furlongs", "amount")
    for say in (lambda: umt.load("en").say("2 furlong"), lambda: Amount(2, "furlong")):
        with pytest.raises(umt.BadInput, match='"furlong" is no unit'):
            say()


def test_years_can_be_asked_for_without_times():
    text = "she died nineteen eighty four at half past two"
    found = umt.load("en").find(text, kinds={"year"})
    assert [span.value for span in found] == [1984, 2]


def test_tied_readings_come_in_one_order_in_every_process():
    program = "import umt; print(umt.load('en').readings('from 9h30 to 11h on friday', 'time'))"
    printed = {
        subprocess.check_output(
            [sys.executable, "-c", program], env=os.environ | {"PYTHONHASHSEED": seed}
        )
        for seed in "1234"
    }
    assert len(printed) == 1 and b"Time(" in printed.pop()


@pytest.mark.parametrize("kind", ["amount", "range", "time", "score"])
def test_every_kind_has_a_table_trees_and_completions(scores, kind):
    for value, text in islice(scores.table(kind), 8):
        assert scores.parse(text, kind) == scores.tree(text, kind).value == value
        assert scores.complete(text, kind).value == value
    assert scores.range(kind) == ((0, 99) if kind == "score" else scores.range())


def test_a_completion_keeps_to_the_range_of_its_numeral(scores):
    following = scores.complete("half past", "time").next
    assert "seven" in following and "noon" in following and "minus" not in following
    assert scores.complete("five doll", "amount").next[:2] == ("dollar", "dollars")


def test_check_tries_the_kinds_and_blames_none_of_their_entries(tmp_path):
    (path := tmp_path / "sizes.mg").write_text(SIZES, encoding="utf-8")
    report = umt.check(path)
    assert (report.findings, report.notes) == ([], ["kind size: sampled 5 utterances"])


def test_check_names_a_unit_that_is_not_declared(tmp_path):
    lines = "ε :: =noun =default size.spoken ; λu n. size(n)\nε :: =unit noun\nell :: unit ; ell\n"
    (path := tmp_path / "ells.mg").write_text(SIZES + lines, encoding="utf-8")
    [finding] = [found for found in umt.check(path).findings if "@unit ell" in found.message]
    assert finding.line == 17


def test_an_unknown_kind_is_refused_with_those_that_there_are(scores):
    with pytest.raises(
        umt.UnknownForm, match=r'no kind "times"; it has amount, range, time, score'
    ):
        scores.find("two", kinds={"times"})


def test_a_lexicon_that_includes_a_language_under_its_own_start_still_verbalizes():
    arithmetic = umt.load("demo-arithmetic")
    assert arithmetic.verbalize("1") == arithmetic.say(1)
