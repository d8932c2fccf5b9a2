import pickle
from itertools import product

import pytest
from fixtures.uncached import from_lexicon
from hypothesis import given, settings
from hypothesis import strategies as st

import umt
from umt import limits
from umt.explaining.diagnosis import Diagnosed
from umt.lexicon.formats.mg_reader import read_mg

ENGLISH = """
@start s
she   :: d[number=singular, case=nominative]
her   :: d[number=singular, case=accusative]
they  :: d[number=plural, case=nominative]
dog   :: n[number=singular]
dogs  :: n[number=plural]
the   :: =n[number=N] d[number=N]
this  :: =n[number=singular] d[number=singular]
which :: =n[number=N] d[number=N] -wh[number=N]
sees  :: =d[case=accusative] =d[number=singular, case=nominative] s
see   :: =d[case=accusative] =d[number=plural, case=nominative] s
is    :: =s +wh[number=singular] s
"""


def refusal(transducer, text):
    with pytest.raises(umt.NoParse) as caught:
        transducer.parse(text)
    return caught.value


def faults(transducer, text):
    return [fault.message for fault in refusal(transducer, text).diagnosis.faults]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("they sees her", ["number: they is plural, sees needs singular"]),
        ("the dogs sees her", ["number: dogs is plural, sees needs singular"]),
        ("she sees they", ["case: sees needs accusative, they is nominative"]),
        ("she sees this dogs", ["number: this needs singular, dogs is plural"]),
        ("which dogs is she sees", ["number: dogs is plural, is needs singular"]),
        ("she sees", ["sees lacks a phrase d[case=accusative]"]),
        ("she sees the", ["the lacks a phrase n"]),
        ("she her sees", ["order: sees belongs before her"]),
        ("she sees her the dog", ["nothing selects the dog"]),
        ("sees sees sees sees sees sees", []),
    ],
)
def test_any_lexicon_with_attributes_is_diagnosed(lexicon, text, expected):
    assert faults(lexicon(ENGLISH), text) == expected


def test_the_refusal_has_fault_caret_phrases_and_on_request_entries(lexicon):
    error = refusal(lexicon(ENGLISH), "The dog see her")
    assert (error.kind, error.position) == ("agreement", 8)
    assert "entries:" not in str(error)
    assert "phrases:" in str(error)
    assert str(error.with_entries()).split("\n") == [
        "number: dog is singular, see needs plural",
        "  The dog see her",
        "          ^",
        "entries:",
        "  The  =n[number=N] d[number=N]",
        "  dog  n[number=singular]",
        "  see  =d[case=accusative] =d[case=nominative, number=plural] s",
        "  her  d[case=accusative, number=singular]",
        "phrases:",
        "  The dog  d: number=singular",
        "  her      d: case=accusative, number=singular",
    ]


def test_an_unknown_word_keeps_its_kind_and_gains_the_listing(lexicon):
    error = refusal(lexicon(ENGLISH), "the dog sees the cat")
    assert (error.kind, error.position, error.diagnosis.faults) == ("unknown_word", 17, ())
    assert [word.text for word in error.diagnosis.words if not word.entries] == ["cat"]
    assert error.diagnosis.phrases[0].text == "the dog"


def test_labels_name_what_is_missing_and_which_phrases_are_listed(lexicon):
    labelled = lexicon(ENGLISH + '@label d[case=accusative] "object"')
    assert faults(labelled, "she sees") == ["sees lacks an object"]
    assert faults(labelled, "she sees the") == []


def test_a_fixed_attribute_is_never_blamed(lexicon):
    assert faults(lexicon(ENGLISH + "@fixed number"), "they sees her") == []


def test_the_start_category_may_ask_for_an_attribute(lexicon):
    english = lexicon(ENGLISH.replace("@start s", "@start d[number=plural]"))
    assert faults(english, "the dog") == ["number: dog is singular, but plural is needed"]


def test_a_word_that_fits_nowhere_is_still_known(lexicon):
    small = lexicon("@start s\ndog :: n[number=sg]\ndogs :: n[number=pl]\na :: =n[number=sg] s")
    assert faults(small, "a dogs") == ["number: a needs sg, dogs is pl"]


def test_silent_cycles_do_not_stop_it(lexicon):
    cyclic = lexicon(ENGLISH + "ε :: =n[number=N] n[number=N]\nε :: =s s")
    assert faults(cyclic, "the dogs sees her") == ["number: dogs is plural, sees needs singular"]


def test_spans_count_the_text_as_typed(lexicon):
    text = "  “THEY\u00ad   sees\nher.”"
    (fault,) = refusal(lexicon(ENGLISH), text).diagnosis.faults
    assert [text[begin:end].strip("\u00ad") for begin, end in fault.spans] == ["THEY", "sees"]


def test_a_diagnosis_survives_pickling(lexicon):
    error = refusal(lexicon(ENGLISH), "they sees her")
    copy = pickle.loads(pickle.dumps(error))
    assert (str(copy), copy.diagnosis) == (str(error), error.diagnosis)


def test_a_long_text_is_refused_without_one(lexicon):
    text = "she sees " + "her " * limits.DIAGNOSED_WORDS
    assert not isinstance(refusal(lexicon(ENGLISH), text), Diagnosed)


def test_when_its_steps_run_out_the_refusal_stands(lexicon, monkeypatch):
    monkeypatch.setattr(limits, "DIAGNOSIS_STEPS", 3)
    error = refusal(lexicon(ENGLISH), "they sees her")
    assert (error.kind, error.diagnosis.faults) == ("wrong_continuation", ())


@pytest.mark.parametrize(
    ("text", "cause"), [("1,500-", "a dash after digits"), ("5 M", '"M" cannot follow "5"')]
)
def test_what_follows_digits_is_named(text, cause):
    assert str(refusal(umt.load("en"), text)).startswith(cause)


def test_a_numeral_gains_one_line():
    error = refusal(umt.load("ru"), "пять тысячи")
    assert str(error).endswith("\nplural: пять is many, тысячи needs few")
    assert (error.kind, error.suggestion) == ("wrong_continuation", "пять тысяч")


def test_a_phrase_grammar_lists_its_own_categories():
    error = refusal(umt.load("demo-dutch"), "de jongen zingt een liedje")
    phrases = [(phrase.text, phrase.category) for phrase in error.diagnosis.phrases]
    assert phrases == [("de jongen", "NP"), ("zingt een liedje", "VP")]


ATTRIBUTES = st.sampled_from(["", "[a=x]", "[a=y]", "[a=V]", "[a=x|y, b=W]", "[b=x]", "[b=y]"])


@st.composite
def entries(draw):
    def feature(kind, names):
        return kind + draw(st.sampled_from(names)) + draw(ATTRIBUTES)

    before = draw(st.sampled_from(["", "", "=", "=", "==", "=+", "=+="]))
    features = [feature(kind, "sc" if kind == "=" else "k") for kind in before]
    features += [
        feature("", "sc"),
        *(feature("-", "k") for _ in draw(st.sampled_from(["", "", "-"]))),
    ]
    return f"{draw(st.sampled_from('pqrε'))} :: {' '.join(features)}"


@settings(max_examples=60)
@given(st.lists(entries(), min_size=3, max_size=8))
def test_on_random_lexicons_faults_point_at_words_of_the_text(lines):
    text = "\n".join(["@start s", "p :: s[a=x]", "q :: =s[a=x] s", *lines])
    transducer = from_lexicon(read_mg(text, "random.mg", include=None))
    for words in (" ".join(w) for length in (1, 2, 3) for w in product("pqr", repeat=length)):
        if not transducer.readings(words):
            for fault in refusal(transducer, words).diagnosis.faults:
                assert all(words[begin:end] in fault.message for begin, end in fault.spans)
                assert all(words[begin:end].strip() for begin, end in fault.spans)


def test_a_suggestion_is_in_the_first_form_if_it_can_be():
    with pytest.raises(umt.NoParse) as refusal:
        umt.parse("eine millionen")
    assert refusal.value.suggestion == "eine Million"


def test_a_word_is_blamed_in_a_place_where_nothing_agrees_with_it(lexicon):
    english = lexicon(
        "@start c\nthey :: d[n=pl]\nwho :: d[n=sg] -wh\nsleep :: =d[n=pl] v\n"
        "sleeps :: =d[n=sg] v\nε :: =v c\nε :: =v +wh c"
    )
    with pytest.raises(umt.NoParse, match="n: who is sg, sleep needs pl"):
        english.parse("who sleep")
