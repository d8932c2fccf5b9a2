from decimal import Decimal
from fractions import Fraction

import pytest
from babel import Locale
from babel.numbers import list_currencies
from hypothesis import given, settings
from hypothesis import strategies as st

import umt
from umt import Amount
from umt.kinds.amount import UNITS
from umt.kinds.cldr import home_currency
from umt.kinds.saying import _Plurals

MOST_SPOKEN = "en zh hi es ar fr bn pt ru ur id de ja mr te tr ta vi ko fa sw it th pl"
SAID = """
en     12.50 USD         twelve dollars and fifty cents
en     0.05 USD          five cents
en     -0.05 USD         minus five cents
en     1.234 USD         one point two three four dollars
en     1/2 hour          half an hour
en     5 pound           five pounds in weight
en-AU  5 USD             five US dollars
de     12.50 EUR         zwölf Euro fünfzig
de     12.05 EUR         zwölf Euro und fünf Cent
de     1 minute          eine Minute
de     5 ETB             fünf Äthiopische Birr
es     21 EUR            veintiún euros
es     21 hour           veintiuna horas
fr     2000000 EUR       deux millions d'euros
ru     21 minute         двадцать одна минута
ru     2.02 RUB          два рубля две копейки
pl     22 minute         dwadzieścia dwie minuty
pl     5 year            pięć lat
ar     3.50 EGP          ثلاثة جنيهات وخمسون قرشًا
zh     2.35 CNY          两元三角五分
zh     30 percent        百分之三十
ja     1500 JPY          千五百円
ko     2 hour            두 시간
sw     5 minute          dakika tano
cs     5 minute          pět minut
"""

values = st.one_of(
    st.integers(-30, 130),
    st.integers(0, 10**9),
    st.integers(1, 900).map(lambda count: count * 10**6),
    st.builds(
        lambda n, places: Decimal(n).scaleb(-places), st.integers(-999, 10**5), st.integers(1, 3)
    ),
    st.builds(Fraction, st.integers(1, 9), st.sampled_from([2, 3, 4])),
)
units = st.sampled_from(sorted(UNITS)) | st.sampled_from(sorted(list_currencies()))


@pytest.mark.parametrize("line", SAID.strip().splitlines())
def test_an_amount_is_said(line):
    tag, value, unit, words = line.split(maxsplit=3)
    assert umt.load(tag).say(f"{value} {unit}") == words


@pytest.mark.parametrize("tag", MOST_SPOKEN.split())
def test_every_amount_that_is_said_is_read_back(tag):
    transducer = umt.load(tag)
    everyday = (home_currency(tag), "USD", "percent", "minute")
    for amount in (Amount(21, unit) for unit in everyday):
        assert transducer.parse(transducer.say(amount), "amount") == amount

    @settings(max_examples=15)
    @given(values, st.sampled_from(everyday) | units)
    def check(value, unit):
        try:
            words = transducer.say(Amount(value, unit))
        except umt.OutOfRange:
            return
        assert transducer.parse(words, "amount") == Amount(value, unit), words

    check()


@pytest.mark.parametrize(
    ("tag", "amount", "cause"),
    [
        ("de", "1 ETB", "known to agree"),
        ("sk", "2 minute", "known to agree"),
        ("en", "1/3 USD", "1/3"),
        ("en", "5 ABC", "no name"),
        ("en", "5 XXX", "no name"),
        ("en", f"{10**30} USD", "range"),
    ],
)
def test_nothing_is_guessed_or_rounded(tag, amount, cause):
    with pytest.raises(umt.OutOfRange, match=cause):
        umt.load(tag).say(amount)


@pytest.mark.parametrize(
    ("given", "form"), [("5 parsec", None), (5, "amount"), ("5 EUR", "ordinal")]
)
def test_a_request_that_is_no_amount_is_bad_input(given, form):
    with pytest.raises(umt.BadInput):
        umt.load("en").say(given, form)


@pytest.mark.parametrize("tag", ["ar", "br", "cy", "es", "fil", "gd", "kw", "lv", "mt", "pl", "ru"])
def test_a_remembered_plural_category_is_that_of_cldr(tag):
    rule = Locale(tag).plural_form
    remembered = _Plurals(rule.rules, [rule(number) for number in range(100)])
    numbers = [
        *range(230),
        *(k * 10**e + n for e in range(3, 8) for k in (1, 4) for n in (0, 1, 11)),
    ]
    assert list(map(remembered, numbers)) == list(map(rule, numbers))
