"""What holds for `find` and `replace` on any text, and with any lexicon."""

import itertools
import pickle
import unicodedata
from concurrent.futures import ThreadPoolExecutor
from unittest import mock

import pytest
from fixtures import naive
from fixtures.uncached import from_lexicon
from hypothesis import assume, given, reject, settings
from hypothesis import strategies as st

import umt
from umt import limits
from umt.lexicon.reading import read_lexicon
from umt.prose.finder import replaced
from umt.prose.kinds import KindSearch
from umt.prose.search import AHEAD, Search

WORDS = {
    "de": ["Haus", "Achtung", "Zweig", "heute", "einkaufen", "Elfe", "größer", "🙂"],
    "en": ["house", "often", "someone", "tent", "weight", "sixpence", "naïve", "🙂"],
    "fr": ["maison", "centre", "unique", "septembre", "été", "🙂"],
    "es": ["casa", "dosis", "milagro", "estrés", "🙂"],
    "zh": ["我们", "看见", "苹果", "。"],
}
PIECES = """one two twenty hundred thousand and a point minus second third the no half
    3 1,000 . , - x 三 fourty hundrd oh uh to in nineteen of k million""".split()  # noqa: SIM905

languages = st.sampled_from(sorted(WORDS))
dense_texts = st.lists(
    st.tuples(st.sampled_from(PIECES), st.sampled_from([" "] * 8 + ["", "-", "\n", "\r\n"])).map(
        "".join
    ),
    max_size=30,
).map("".join)


def prose(tag, gap):
    return st.lists(st.sampled_from(WORDS[tag]).map(lambda word: word + gap), max_size=5).map(
        "".join
    )


@given(
    languages,
    st.integers(2, 10**12) | st.integers(-999, -1),
    st.sampled_from([str, str.upper, lambda text: unicodedata.normalize("NFD", text)]),
    st.data(),
)
def test_an_utterance_among_other_words_is_found_exactly(tag, number, typed, data):
    transducer, gap = umt.load(tag), "" if tag == "zh" else " "
    words = typed(transducer.say(number))
    before, after = data.draw(prose(tag, gap)), gap + data.draw(prose(tag, gap))
    [span] = transducer.find(before + words + after)
    assert span[:4] == (len(before), len(before + words), words, number)
    assert transducer.replace(before + words + after) == f"{before}{number}{after}"


@settings(max_examples=40)
@given(st.sampled_from(["de", "en", "fr"]), st.integers(3, 10**6))
def test_an_ordinal_among_other_words_is_found_exactly(tag, number):
    transducer = umt.load(tag)
    words = transducer.say(number, "ordinal")
    [span] = transducer.find(f"({words})")
    assert (span.text, span.value, span.ordinal) == (words, number, True)


@settings(max_examples=40)
@given(languages, st.data())
def test_text_with_no_numerals_comes_back_unchanged(tag, data):
    others = st.text(st.characters(exclude_categories=["L"]), min_size=1)
    parts = data.draw(st.lists(st.tuples(st.sampled_from(WORDS[tag]), others)))
    text = "".join(itertools.chain(*parts))
    assert umt.load(tag).replace(text, lone=True) == text


@settings(max_examples=200)
@given(
    st.lists(st.sampled_from([*PIECES, *WORDS["en"] * 4, "one,", "two.", "Two", ""]), max_size=9)
)
def test_a_line_is_replaced_at_once_as_by_its_spans(words):
    english, line = umt.load("en"), " ".join(words)
    assert english.replace(line) == replaced(line, english.find(line))


@settings(max_examples=150)
@given(dense_texts, st.booleans())
def test_a_run_that_is_read_whole_gives_what_its_places_do(text, lone):
    english = umt.load("en")
    with mock.patch.object(Search, "_whole_run", return_value=None):
        by_places = english.find(text, lone=lone)
    assert english.find(text, lone=lone) == by_places


AMOUNT_PIECES = """one two twenty five hundred thousand and a half minus dollars euros cents pounds
    minutes second hours feet percent uh to of ago send 3 , . ish""".split()  # noqa: SIM905


@settings(max_examples=150)
@given(st.lists(st.sampled_from(AMOUNT_PIECES), max_size=7).map(" ".join), st.booleans())
def test_the_short_way_to_an_amount_gives_what_its_paths_do(text, lone):
    english = umt.load("en")
    with mock.patch.object(KindSearch, "_counted", return_value=None):
        by_paths = english.find(text, lone=lone, amounts=True)
    assert english.find(text, lone=lone, amounts=True) == by_paths


@settings(max_examples=60)
@given(dense_texts | st.text(), st.booleans())
def test_spans_are_in_order_and_mean_what_parse_says(text, digits):
    english, end = umt.load("en"), 0
    for span in english.find(text, digits=digits):
        assert end <= span.start < span.end and text[span.start : span.end] == span.text
        assert english.parse(span.text, span.form) == span.value or span.text in ("oh", "a")
        end = span.end


@settings(max_examples=15)
@given(naive.random_lexicons())
def test_the_search_finds_whole_what_parse_reads(lexicon):
    transducer = lexicon.transducer()
    for text in filter(None, naive.strings(3)):
        try:
            expected = [transducer.parse(text)]
        except (umt.NoParse, umt.Ambiguous):
            expected = []
        except umt.LimitExceeded:
            reject()
        assert [s.value for s in transducer.find(f"x {text} x") if s.text == text] == expected


@settings(max_examples=20)
@given(dense_texts, st.booleans(), st.integers(1, 9) | st.integers(1, 3 * AHEAD), st.booleans())
def test_a_stream_gives_the_same_however_it_is_cut(text, one_line, size, all_on):
    assume(text)
    if one_line:
        text = text.replace("\n", " ") * (3 * AHEAD // len(text))
    english = umt.load("en")
    chunks = (text[start : start + size] for start in range(0, len(text), size))
    options = dict.fromkeys(["lone", "repair", "sequences"], all_on)
    assert "".join(english.replace_stream(chunks, **options)) == english.replace(text, **options)


@pytest.mark.parametrize(("tag", "chunk"), [("de", "eins"), ("de", "zwei "), ("zh", "三四个")])
def test_a_stream_keeps_up_with_an_endless_line(tag, chunk):
    chunks = iter([chunk] * 10_000)
    first = next(umt.load(tag).replace_stream(chunks))
    assert (10_000 - len(list(chunks))) * len(chunk) < 3 * AHEAD
    assert umt.load(tag).replace(chunk * 2_000).startswith(first)


def test_a_long_text_loses_no_number():
    assert umt.load("de").replace("ab drei hundert vier, " * 5_000) == "ab 304, " * 5_000


def test_threads_agree_while_what_is_remembered_is_forgotten(monkeypatch):
    monkeypatch.setattr(limits, "SCANNER_SIZE", 2_000)
    monkeypatch.setattr(limits, "REMEMBERED_WORDS", 10)
    english = from_lexicon(read_lexicon("en"))
    numbers = range(7, 100_000, 1_999)
    texts = [f"take {english.say(number)} steps" for number in numbers]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(english.replace, texts)) == [f"take {n} steps" for n in numbers]
    assert pickle.loads(pickle.dumps(english)).replace("ten") == "10"
