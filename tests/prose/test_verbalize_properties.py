"""What holds for `verbalize` on any text."""

import re
from decimal import Decimal
from unittest import mock

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import umt
from umt import Amount, Range, Time
from umt.prose.written import WrittenReader

WRITTEN = (
    "1 2 3 12 20 100 1990 2024 4821 007 3.5 -4 1/2 ½ 2,500 3rd 3. 3-5 3-1 7:30 $5 12.50 25%"
    " 2025-08-14 555-1234 1990s B12 XIV ٣٤ ๕ ２ 5k"
)
# Many of these are a part of some numeral, amount or time when they stand beside digits.
ORDINARY = {
    "en": "in over out of and a half to two hundred million dozen dollars bucks cents pounds point"
    " minutes hours past May third per minus between ending table people percent",
    "de": "in von und ein halb bis zwei hundert Millionen Dutzend Euro Cent Komma Minuten Uhr nach"
    " Mai dritte pro minus zwischen mit Hund Prozent",
}
WORDS = {tag: words.split() for tag, words in ORDINARY.items()}
MARKUP = ['<break time="500ms" x="2"/>', "`a 5 b`", "[5](http://a.org/5)", "&#160;", "<b>", "</b>"]
SAY_AS = '<say-as interpret-as="digits">1 2</say-as>'
GAPS = [" ", " ", " ", "", ", ", ". ", "\u202f", "\r\n", "-", " - ", "(", "`", "<", "**"]
PIECES = {
    "en": [*WORDS["en"], "US$ 5", "EUR", "km", "am", "Henry", "call", "won", "I", "x" * 900],
    "de": [*WORDS["de"], "am", "der", "€", "Mio.", "Er", "Ludwig", "jährig"],
    "zh": ["第", "本书", "年", "月", "电话", "元", "千米", "。", "，", "我们今天", "号"],
    "ko": ["개와", "층", "시", "분", "원", "전화번호는", "입니다"],
}


def texts(pieces, gaps=GAPS, most=12):
    piece = st.sampled_from(pieces) | st.sampled_from(WRITTEN.split())
    pairs = st.tuples(piece, st.sampled_from(gaps))
    return st.lists(pairs.map("".join), max_size=most).map("".join)


@pytest.mark.parametrize("tag", WORDS)
@settings(max_examples=40)
@given(data=st.data(), guess=st.booleans())
def test_all_words_are_still_there_in_their_order(tag, data, guess):
    text = data.draw(texts(WORDS[tag], [" "]))
    said = iter(re.findall(r"\w+", umt.load(tag).verbalize(text, guess=guess)))
    assert all(word in said for word in text.split() if word in WORDS[tag])


@pytest.mark.parametrize("tag", PIECES)
@settings(max_examples=25)
@given(data=st.data(), guess=st.booleans(), size=st.integers(1, 9) | st.integers(10, 700))
def test_a_stream_gives_the_same_wherever_it_is_cut(tag, data, guess, size):
    transducer, text = umt.load(tag), data.draw(texts([*PIECES[tag], *MARKUP, SAY_AS]))
    chunks = [text[start : start + size] for start in range(0, len(text), size)]
    whole = transducer.verbalize(text, guess=guess)
    assert "".join(transducer.verbalize_stream(chunks, guess=guess)) == whole


@pytest.mark.parametrize("tag", PIECES)
@settings(max_examples=25)
@given(data=st.data())
def test_a_guess_leaves_no_digit(tag, data):
    digits = st.text(st.characters(categories=["Nd"]) | st.sampled_from("0159.,:/-°%$½ a"))
    text = data.draw(texts(PIECES[tag], [" ", "", ".", "-", "/", ","]) | digits)
    assert not re.search(r"[\d½]", umt.load(tag).verbalize(text, guess=True))


@settings(max_examples=25)
@given(texts([*PIECES["en"], *MARKUP, SAY_AS]), st.booleans())
def test_changes_stand_where_they_say_and_do_not_overlap(text, guess):
    end = 0
    for change in umt.load("en").changes(text, guess=guess):
        assert end <= change.start and text[change.start : change.end] == change.text
        assert (change.reason is None) == (change.words is not None and not change.guessed)
        end = change.end


@settings(max_examples=40)
@given(st.text(st.characters(exclude_categories=["N"], exclude_characters="IVXLCDM")))
def test_a_text_without_digits_stays(text):
    assert umt.load("de").verbalize(text) == text


decimals = st.builds(lambda n: Decimal(n).scaleb(-2), st.integers(1, 10**6))
numbers = st.integers(2, 10**9).filter(lambda n: n % 100 != 1) | st.integers(-99, -2) | decimals
amounts = st.builds(Amount, numbers, st.sampled_from(["EUR", "USD", "percent", "kilometer"]))


@pytest.mark.parametrize(("tag", "gap"), [("en", "; then "), ("de", "; dann "), ("ru", "; потом ")])
@settings(max_examples=30)
@given(st.lists(numbers | amounts, min_size=1, max_size=3))
def test_find_gives_the_values_that_were_in_a_verbalized_text(tag, gap, values):
    transducer = umt.load(tag)

    def written(value):
        if isinstance(value, Amount):
            return transducer.of_kinds.writer.with_symbol(value, written)
        return transducer.say(value, "figures")

    spoken = transducer.verbalize(gap.join(map(written, values)))
    assert not any(map(str.isdigit, spoken)), spoken
    assert [span.value for span in transducer.find(spoken, kinds="all")] == values, spoken


@st.composite
def sentences_with_a_value(draw):
    """An English and a German sentence, and the value that is written in both."""
    low, more = draw(st.integers(2, 98)), draw(st.integers(1, 99))
    year, hour, minute = draw(st.integers(1100, 2099)), low % 11 + 13, more % 59 + 1
    code, high, clock = f"{year * more:06}", low + more, f"{hour}:{minute:02}"
    distance = Range(Amount(low, "kilometer"), Amount(high, "kilometer"))
    cases = [
        (f"born in {year}.", f"im Jahr {year}.", year),
        (f"about {low}-{high} km", f"noch {low}-{high} km", distance),
        (f"at {clock}", f"um {clock}", Time(hour=hour, minute=minute)),
        (f"the PIN is {code}", f"die PIN lautet {code}", code),
    ]
    return draw(st.sampled_from(cases))


@settings(max_examples=40)
@given(sentences_with_a_value())
def test_years_ranges_times_and_codes_are_read_back(case):
    for transducer, text in zip(map(umt.load, ["en", "de"]), case, strict=False):
        spoken = transducer.verbalize(text)
        assert not re.search(r"\d", spoken)
        (found,) = transducer.find(spoken, kinds="all")
        assert case[2] in (found.value, getattr(found.value, "year", None)), spoken
        written = transducer.replace(spoken, kinds="all")
        assert re.findall(r"\d+", written) == re.findall(r"\d+", text), written


@pytest.mark.parametrize("piece", ["1 ", "1-", "1;", "<a 1", "1"])
def test_a_hostile_text_is_read_in_pieces_of_bounded_length(piece, monkeypatch):
    """No numeral is sought from more places than there are digits, so the work is linear."""
    reader, calls = umt.load("en").of_kinds.reader, []
    paths = reader.paths
    monkeypatch.setattr(reader, "paths", lambda *given: calls.append(1) or paths(*given))
    umt.load("en").verbalize(piece * 100, guess=True)
    assert len(calls) <= 5 * 100


SIGNS = [""] * 12 + list("$€%−+.,°(")
NUMBERS = [1, 2, 5, 12, 21, 30, 101, 214, 1000, 1984, 2024, 5684, 10**6, 4155550199]


@pytest.mark.parametrize("tag", ["de", "en", "es", "ru"])
@settings(max_examples=120)
@given(data=st.data())
def test_the_template_of_a_shape_gives_what_the_whole_pass_does(tag, data):
    words = "in room a de Mai km € $ % kg. , ( года Tage días million"
    number = st.builds("{}{}{}".format, *map(st.sampled_from, (SIGNS, NUMBERS, SIGNS)))
    parts = data.draw(st.lists(number | st.sampled_from(words.split()), max_size=5))
    transducer, text, guess = umt.load(tag), " ".join(parts), data.draw(st.booleans())
    with mock.patch.object(WrittenReader, "alike", return_value=None):
        in_full = transducer.changes(text, guess=guess)
    assert transducer.changes(text, guess=guess) == in_full
