"""How typed text meets a lexicon, and what a refusal says."""

import unicodedata
from decimal import Decimal

import pytest

import umt


@pytest.mark.parametrize(
    "text",
    [
        "FÜNFUNDDREISSIG",
        "fünf und drei ßig",
        "Fünf-und-Dreißig",
        "fünf\u00adund\u00addreißig",
        "fünf\u00a0und\tdreißig\n",
        "„fünfunddreißig“!",
        "\ufefffuenfunddreissig",
        unicodedata.normalize("NFD", "fünfunddreißig"),
        "３５",
    ],
)
def test_what_makes_no_difference(text):
    assert umt.parse(text) == 35


@pytest.mark.parametrize("text", ["1 2", "1, 2", "3. 500", ".5", "5%", "2²", "zw ei", "−zwei"])
def test_what_is_never_dropped_in_silence(text):
    assert umt.load("de").readings(text) == []


def test_signs_before_digits_count():
    assert [umt.parse(text) for text in ("-5", "- 5", "(−5)", "–5")] == [-5] * 4
    assert umt.parse("-0,50") == Decimal("-0.50")


def test_a_reading_as_typed_beats_a_respelled_one(lexicon):
    words = lexicon("@start c\n@unaccented\nté :: c ; 1\nte :: c ; 2\nmí :: c ; 3")
    assert [reading.value for reading in words.readings("te")] == [2]
    assert (words.parse("té"), words.parse("mi")) == (1, 3)


def test_spaces_as_typed_break_a_tie(lexicon):
    words = lexicon("@start c\nab :: c ; 1\na :: =x c\nb :: x ; 2")
    assert (words.parse("ab"), words.parse("a b")) == (1, 2)
    assert [reading.value for reading in words.readings("ab")] == [1, 2]


def test_punctuation_that_is_a_word_must_be_used(lexicon):
    words = lexicon("@start c\nja :: c ; 1\nnein :: =q c ; λx. 0\n? :: q ; 0")
    assert (words.parse("ja!"), words.parse('"nein?"')) == (1, 0)
    assert words.readings("ja?") == []


def test_a_hyphen_can_be_a_word(lexicon):
    minus = lexicon('@start c\na :: n ; 5\nb :: n ; 3\n"-" :: =n =n c ; λy. λx. x - y')
    assert minus.parse("a - b") == minus.parse("a-b") == 2
    assert minus.readings("a b") == []


@pytest.mark.parametrize(
    ("language", "text", "kind", "position", "mentioned"),
    [
        ("de", "zweiundvierzig Äpfel", "unknown_word", 15, '"Äpfel"'),
        ("de", "  Dreißig\u00ad Äpfel", "unknown_word", 11, '"Äpfel"'),
        ("de", "zwei und", "unfinished", 8, '"vier"'),
        ("de", "zweiundvie", "unfinished", 7, "unfinished"),
        ("de", "", "unfinished", 0, "no words"),
        ("de", "zwei zig", "wrong_continuation", 5, '"zig" cannot follow "zwei"'),
        ("de", "zwanzig zwei", "wrong_continuation", 8, '"zwei" cannot follow "zwanzig"'),
        ("de", "und", "wrong_continuation", 0, "cannot begin"),
        ("ru", "пять минус", "wrong_continuation", 5, '"минус" cannot follow "пять"'),
        ("en", "one two", "wrong_continuation", 4, '"hundred"'),
        ("en", "two and a", "unfinished", 9, "unfinished"),
    ],
)
def test_kinds_of_refusal(language, text, kind, position, mentioned):
    with pytest.raises(umt.NoParse) as caught:
        umt.parse(text, language)
    assert (caught.value.kind, caught.value.position) == (kind, position)
    assert mentioned in str(caught.value)


@pytest.mark.parametrize(
    ("language", "text", "meant"),
    [
        ("de", "zweiundfierzig", "zweiundvierzig"),
        ("de", "zwei Milionen", "zwei Millionen"),
        ("de", "sechszehn", "sechzehn"),
        ("en", "fourty two", "forty two"),
        ("en", "one hundred tousand", "one hundred thousand"),
    ],
)
def test_suggestions(language, text, meant):
    with pytest.raises(umt.NoParse) as caught:
        umt.parse(text, language)
    assert caught.value.suggestion == meant


def test_the_caret_stands_under_wide_letters_and_controls_are_not_echoed(lexicon):
    with pytest.raises(umt.NoParse) as caught:
        lexicon("@start c\n四十 :: c ; 40").parse("四十\x1b[2J")
    assert str(caught.value).split("\n")[1:3] == ["  四十\ufffd[2J", "      ^"]


def test_a_word_that_no_utterance_uses_is_not_called_unknown(lexicon):
    with pytest.raises(umt.NoParse, match='no utterance can contain "b"'):
        lexicon("@start c\na :: c\nb :: x").parse("b")


def test_text_that_is_too_long_or_no_text():
    with pytest.raises(umt.LimitExceeded, match="10,000 characters"):
        umt.parse(" " * 10_000 + "zwei")
    with pytest.raises(umt.BadInput, match="not bytes"):
        umt.parse(b"zwei")


@pytest.mark.parametrize("code", ["94287596068942", "5194287596068942"])
def test_the_typed_spaces_decide_among_hundreds_of_derivations(code):
    """The Khmer words for 6 to 9 are "five" and another digit, written solid."""
    khmer = umt.load("km")
    assert khmer.parse(khmer.say(code, "digits"), "digits") == code
