"""The automaton gives what the chart parser gives, and the speaker what the generator gives."""

import pickle
from decimal import Decimal
from itertools import islice

import pytest
from fixtures import naive
from hypothesis import given, settings
from hypothesis import strategies as st

import umt
from umt import limits
from umt.explaining import refusal
from umt.transducer import primed
from umt.utterances.reader import Reader, best_of
from umt.utterances.word_reader import WordReader

LANGUAGES = ["de", "en", "fr", "es", "ru", "zh"]
integers = st.builds(
    lambda sign, digits: sign * int(digits),
    st.sampled_from([1, 1, 1, -1]),
    st.text("0001123456789", min_size=1, max_size=15),
)
decimals = st.builds(
    lambda whole, places: Decimal(f"{whole}.{places}"),
    st.integers(-2_000, 2_000),
    st.text("00123456789", min_size=1, max_size=5),
)


def by_the_chart(reader, text):
    """The best readings, by no other parser."""
    folded, forms = reader.fold(text).text.rstrip(" -"), reader.unasked
    for spellings in reader.vocabulary.passes():
        chart = reader.parser.chart(reader.phrases(forms), spellings.lattice(folded))
        if results := chart.results(len(folded)):
            return best_of(reader.ranked(results, forms))
    return []


def assert_equal_to_the_chart(reader, words, text):
    reading = words.reading(text)
    if reading is not None:
        assert ([reading] if reading else []) == by_the_chart(reader, text)


@pytest.mark.parametrize("language", LANGUAGES)
@settings(max_examples=25)
@given(number=integers | decimals)
def test_the_fast_paths_serve_the_preferred_utterance(language, number):
    transducer = umt.load(language)
    text = next(transducer.utterances(number))
    assert transducer.say(number) == text
    assert transducer._of(None).words.reading(text).value == number


@pytest.mark.parametrize("language", LANGUAGES)
@settings(max_examples=40)
@given(
    case=st.tuples(integers | decimals, st.none())
    | st.tuples(st.integers(1, 99), st.just("ordinal")),
    random=st.randoms(use_true_random=True),
)
def test_the_automaton_never_differs_from_the_chart(language, case, random):
    transducer = umt.load(language)
    reader = transducer.reader
    said = list(islice(transducer.utterances(*case, morphemes=True), 4))
    morphemes = random.choice(said).split()
    for _ in range(random.randrange(3)):
        place = random.randrange(len(morphemes) + 1)
        stranger = random.choice([*morphemes, *reader.vocabulary.written.values()])
        morphemes[place : place + random.randrange(2)] = random.choice([[], [stranger]])
    text = "".join(word + random.choice(["", " ", " ", "-", "  "]) for word in morphemes)
    assert_equal_to_the_chart(reader, transducer._of(None).words, text.rstrip("- "))
    folded, phrases = reader.fold(text).text, reader.phrases(reader.unasked)
    edges = reader.vocabulary.exact.lattice(folded)
    run, chart = reader.parser.run(phrases, edges), reader.parser.chart(phrases, edges)
    assert run.reached == chart.reached
    assert set(run.results(run.reached[-1])) == set(chart.results(run.reached[-1]))


@pytest.mark.parametrize("language", ["de", "en", "fr", "zh"])
@settings(max_examples=150)
@given(data=st.data())
def test_digits_are_read_by_whole_words_as_by_tokens(language, data):
    transducer = umt.load(language)
    reader, scale = transducer.reader, transducer.say(2 * 10**12)[-8:].split()[-1]
    parts = st.sampled_from([*"01257  .,-/−kMe第万٣", "000", "500", "st", "er", scale, f" {scale}"])
    text = "".join(data.draw(st.lists(parts, min_size=1, max_size=6)))
    if (reading := transducer._of(None).words.reading(text)) is not None:
        readings = reader.readings(reader.attempt(text, reader.unasked), reader.unasked)
        assert ([reading] if reading else []) == best_of(readings)


@pytest.mark.parametrize("term", ["$digits(v)", '$point(v, "5")', "$pad(v, 5)"])
def test_a_sum_that_is_too_long_for_digits_is_refused(lexicon, term):
    lines = f"@start s\nx :: =n n ; λv. v*{10**900}\none :: n ; 1\nd :: =n s ; λv. {term}\n"
    with pytest.raises(umt.LimitExceeded, match="more than 1,000 digits"):
        lexicon(lines).parse("d x x x x x x one")


def test_digits_take_the_fast_path():
    words = umt.load("en")._of(None).words
    texts = ["-1,200.5", "21st", "3 hundred and 21"]
    assert [words.reading(text).value for text in texts] == [Decimal("-1200.5"), 21, 321]


@settings(max_examples=60)
@given(naive.random_lexicons())
def test_whole_words_are_read_as_by_the_chart_in_any_lexicon(lexicon):
    reader = lexicon.transducer().reader
    words = WordReader(reader, reader.unasked)
    for text in naive.strings(3):
        assert_equal_to_the_chart(reader, words, text)
        assert_equal_to_the_chart(reader, words, text.replace(" ", ""))


@pytest.mark.parametrize("language", ["de", "fr"])
def test_a_new_process_builds_next_to_nothing(language, monkeypatch):
    monkeypatch.setattr(limits, "PRIMING_STEPS", 40_000)
    transducer = umt.load(language)
    reader = Reader(transducer.grammar, primed(transducer.grammar))
    words = WordReader(reader, reader.unasked)
    numbers = range(7, 100_000, 499)
    assert [words.reading(transducer.say(number)).value for number in numbers] == list(numbers)
    assert len(reader.parser.automaton._retracer) < 500
    restored, text = (
        umt.Transducer(transducer.grammar, reader=reader),
        transducer.say(21, "ordinal"),
    )
    assert restored.replace(text) == transducer.replace(text) != text
    assert "sayer" not in vars(restored)


TIED = """
@start d
@form f x 1
@form g y 1
@form h z 2
b :: d ; 0
{}a :: x ; 1
a :: y ; {}
a :: z ; 3
"""


@pytest.mark.parametrize(
    ("mark", "term", "best"),
    [("", "1", (1, "f")), ("~", "1", (1, "g")), ("~", "2", (2, "g")), ("", "2", None)],
)
def test_forms_of_one_rank_are_followed_together(lexicon, mark, term, best):
    reading = lexicon(TIED.format(mark, term))._of(None).words.reading("a")
    assert (reading and reading[:2]) == best


def test_a_word_that_is_cut_in_two_ways_is_ambiguous(lexicon):
    words = lexicon('@start c\n@join ""\nab :: c ; 1\na :: =x c ; λx. x/4\nb :: x ; 2')
    with pytest.raises(umt.Ambiguous):
        words.parse("ab")


def test_a_compound_is_not_cut_through_a_morpheme(lexicon):
    entries = "a :: n ; 1\ncent :: =e =n c ; λe. λx. 100*x\nε :: e ; 0\nacent :: c ; 7"
    with pytest.raises(umt.Ambiguous):
        lexicon(f'@start c\n@join ""\n{entries}').parse("acent")


def test_the_speaker_leaves_a_tie_to_the_generator(lexicon):
    words = lexicon("@start c\nten :: =u c ; λx. 10 + x\none :: u ; 1\neleven :: c ; 11")
    assert words.say(11) == "eleven"


def test_a_full_automaton_is_replaced(monkeypatch, lexicon):
    monkeypatch.setattr(limits, "AUTOMATON_SIZE", 100)
    words = lexicon("@start c\nten :: =u c ; λx. 10 + x\none :: u ; 1")
    assert not any(words._of(None).words.best(f"word{n}") for n in range(1_000))
    assert len(words._of(None).words.start) <= 100
    assert words.parse("ten one") == 11


def test_a_refusal_is_explained_once_and_only_when_it_is_looked_at(monkeypatch):
    calls, explain = [], refusal.refusal
    monkeypatch.setattr(refusal, "refusal", lambda *given: calls.append(1) or explain(*given))
    for look in (str, lambda error: error.args[0], lambda e: str(pickle.loads(pickle.dumps(e)))):
        calls.clear()
        try:
            umt.parse("zwei xyz")
        except umt.NoParse as error:
            assert not calls
            assert 'unknown word "xyz"' in look(error)
            assert (error.kind, error.position, calls) == ("unknown_word", 5, [1])
