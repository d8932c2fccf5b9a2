import json
import re

import pytest
from fixtures.naive import random_lexicons, strings
from fixtures.small_lexicons import QUESTIONS, SUMS, TALLY, TOY
from hypothesis import given, reject, settings

import umt
from umt.explaining.hypotheses import hypotheses


def after(transducer, prefix, most=100, form="default"):
    return hypotheses(transducer.reader, prefix, [form], most)


def test_a_hypothesis_has_the_queue_and_stack_of_the_trace(lexicon):
    toy = lexicon(TOY)
    first, step = after(toy, "zwei und vier")[0], toy.trace("zwei und vier zig").steps[7]
    assert (first.queue, first.stack) == (step.queue, step.stack)
    assert json.loads(json.dumps(first.as_json())) == {
        "queue": ["⟨:: =d +k d⟩(111)"],
        "stack": ["(4)[110]", "(λy. λx. y + x)[10]", "(2)[0]"],
        "meaning": "42",
        "form": "default",
        "input": "",
        "is_complete": False,
    }
    assert isinstance(first, umt.Hypothesis)


def test_before_any_word_the_start_is_predicted(lexicon):
    assert [h.queue for h in after(lexicon(TOY), "")] == [("⟨· c⟩(ε)",)]


@pytest.mark.parametrize("prefix", ["zig", "zwei zwei", "zwei un", "drei"])
def test_a_dead_end_has_none(lexicon, prefix):
    assert after(lexicon(TOY), prefix) == []


def test_a_mover_may_be_subject_or_object(lexicon):
    assert {str(h) for h in after(lexicon(QUESTIONS), "who")} >= {
        "queue    ⟨· d⟩(110) ⟨:: =d =d v⟩(111)",
        "queue    ⟨:: =d =d v⟩(110) ⟨· d⟩(111)",
    }


def test_left_recursion_is_predicted_once_and_a_silent_cycle_never(lexicon):
    complete, *others = after(lexicon(SUMS), "one")
    assert (complete.is_complete, complete.meaning) == (True, "1")
    assert sorted(h.meaning for h in others) == ["1 + _", "1*_"]


def test_the_first_few_of_exponentially_many_are_found(lexicon):
    found = after(lexicon(SUMS), "one plus " * 16, most=5)
    assert len(set(found)) == 5
    assert all(h.meaning.count("_") == 1 for h in found)


def test_a_long_prefix_needs_no_recursion(lexicon):
    (only,) = after(lexicon(TALLY.replace("λx. x + 1", "λx. x")), "i " * 1200)
    assert len(only.queue) == 1


def test_what_is_ill_typed_already_is_left_out(lexicon):
    entries = "a :: n ; 0\na :: n ; 2\nb :: =n m ; λx. 1/x\nε :: =n =m s ; λy x. x + y"
    assert [h.meaning for h in after(lexicon("@start s\n" + entries), "b a")] == ["1/2 + _"]


def test_an_entry_of_several_words_may_be_half_heard(lexicon):
    (only,) = after(lexicon('@start s\n"good morning" :: s ; 1'), "good")
    assert (only.input, only.queue, only.is_complete) == ("good", ("⟨:: s⟩(ε)",), False)


def test_a_phrase_grammar_shows_its_own_categories():
    assert [h.queue for h in after(umt.load("demo-ambiguous"), "1 3")] == [("A3(1)",), ("a5(11)",)]


def test_a_numeral_goes_on_in_the_shortest_way_first():
    assert after(umt.load("de"), "zweiund", 1, "numbering")[0].meaning == "2 + _"


@pytest.mark.parametrize(("most", "error"), [(0, umt.BadInput), (1001, umt.LimitExceeded)])
def test_most_is_bounded(lexicon, most, error):
    with pytest.raises(error):
        after(lexicon(TOY), "zwei", most)


def terms(stack):
    return [re.sub(r"\[[^[]*\]$", "", item) for item in reversed(stack)]


@settings(max_examples=10)
@given(random_lexicons(textbook=True))
def test_each_trace_passes_through_a_hypothesis_after_each_word(drawn):
    try:
        transducer = drawn.transducer()
        for text in strings(3):
            for tree in list(transducer.derivations(text))[:1]:
                steps = [s for s in tree.trace().steps if s.action == "match" and s.detail != "ε"]
                for heard, step in enumerate(steps, 1):
                    found = after(transducer, " ".join(text.split()[:heard]), 20)
                    stacks = [terms(h.stack)[: len(step.stack)] for h in found]
                    assert terms(step.stack) in stacks or len(found) == 20
    except umt.LimitExceeded:
        reject()
