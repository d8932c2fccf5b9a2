"""Ranges of numbers and amounts, and amounts in several parts."""

from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import umt
from umt import Amount, Range


@pytest.mark.parametrize(
    ("tag", "text", "values"),
    [
        ("en", "two to three thousand dollars", "2000 USD..3000 USD"),
        ("en", "two to three hundred thousand people", "200000..300000"),
        ("en", "two to thirty thousand people", "2000..30000"),
        ("en", "five hundred to three thousand people", "500..3000"),
        ("en", "one to one thousand people", "1..1000"),
        ("en", "2 to 3000 people", "2..3000"),
        ("en", "ten to twenty cents", "0.10 USD..0.20 USD"),
        ("en", "from 500 g to 2 kg", "500 gram..2 kilogram"),
        ("en", "$5-10 each", "5 USD..10 USD"),
        ("en-IN", "my budget is 4-6 lakh rupees", "400000 INR..600000 INR"),
        ("en", "anything under ten dollars", "..10 USD"),
        ("en", "ten or more", "10.."),
        ("en", "we won 3-1", "3, 1"),
        ("en", "five meters to ten dollars", "5 meter, 10 USD"),
        ("en", "more than two hundred fourty five", ""),
        ("de", "zwischen zwei und drei Metern", "2 meter..3 meter"),
        ("de", "macht 3 Euro, 50 Cent", "3.50 EUR"),
        ("zh", "买三斤半苹果", "1750 gram"),
        ("fr", "le trajet dure une heure trente", "90 minute"),
        ("es-CO", "diez pesos con cincuenta", "10.50 COP"),
        ("en-KW", "five dinars two hundred fifty", "5.250 KWD"),
        ("pt-PT", "mesa para quatro", "4"),
        ("en", "send two hundred uh fifty um dollars", "250 USD"),
        ("en", "three hectoliters and two quarts", "3 hectoliter, 2 quart"),
    ],
)
def test_the_values_of_a_text(tag, text, values):
    found = umt.load(tag).find(text, digits=True, kinds={"amount", "range"})
    assert ", ".join(str(span.value) for span in found) == values


@pytest.mark.parametrize(
    ("text", "formatted", "written"),
    [
        ("two to three thousand dollars", False, "2000 to 3000 dollars"),
        ("two to three thousand dollars", True, "$2,000 to $3,000"),
        ("between five and ten kilometers", True, "between 5 and 10 km"),
        ("under twelve dollars fifty", True, "under $12.50"),
        ("back in half an hour", True, "back in half an hour"),
    ],
)
def test_replace_keeps_the_words_around_the_ends(text, formatted, written):
    assert umt.load("en").replace(text, kinds={"amount", "range"}, formatted=formatted) == written


numbers = st.integers(2, 10**6) | st.integers(101, 9999).map(lambda n: Decimal(n) / 100)


@settings(max_examples=60)
@given(st.sets(numbers, min_size=2, max_size=2), st.sampled_from([None, "USD", "meter"]), st.data())
def test_a_range_that_is_said_is_read_back(ends, unit, data):
    low, high = (Amount(end, unit) if unit else end for end in sorted(ends))
    value = data.draw(st.sampled_from([Range(low, high), Range(low, None), Range(None, high)]))
    english = umt.load("en")
    assert english.parse(english.say(value), "range") == value
    assert english.say(str(value)) == english.say(value)


@pytest.mark.parametrize("ends", [(2000, 3000), (2, 3000), (20, 300_000)])
def test_ends_that_would_share_a_scale_word_are_said_apart_or_not_at_all(ends):
    english, value = umt.load("en"), Range(*ends)
    for text in list(english.utterances(value))[:5]:
        assert english.parse(text, "range") == value


@pytest.mark.parametrize("ends", [(None, None), (3, 2), (1, Amount(2, "EUR")), ("a", 2)])
def test_a_faulty_range_is_refused(ends):
    with pytest.raises(umt.BadInput):
        Range(*ends)


@pytest.mark.parametrize(
    ("tag", "text", "found"),
    [
        ("en", "rooms not exceeding 16 or never under 9", ["..16", "9.."]),
        ("de", "bitte nicht über 80 Euro", ["..80 EUR"]),
        ("fi", "ei alle 3 km", ["3 kilometer.."]),
        ("tr", "5 kmden fazla değil", ["..5 kilometer"]),
    ],
)
def test_a_negation_turns_an_open_range_round(tag, text, found):
    assert [str(span.value) for span in umt.load(tag).find(text, kinds={"range"})] == found
