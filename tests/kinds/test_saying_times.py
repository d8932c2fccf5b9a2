"""Every time and date that a language says is read back."""

from datetime import date, datetime, time, timedelta
from itertools import islice

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import umt

FULL = [
    "ar",
    "de",
    "en",
    "es",
    "fr",
    "hi",
    "it",
    "ja",
    "ko",
    "nl",
    "pl",
    "pt",
    "ru",
    "tr",
    "vi",
    "zh",
]
OTHERS = [tag for tag in umt.lexicons() if tag not in FULL and not tag.startswith("demo-")]
CLOCKS = st.builds(time, st.integers(0, 23), st.integers(0, 59), st.just(0) | st.integers(0, 59))
DATES = st.dates(date(1000, 1, 1), date(2199, 12, 31))
DAY = datetime(2027, 3, 10)


def check_read_back(tag, examples):
    language = umt.load(tag)

    def starts(value, now):
        periods = language.parse(language.say(value), "time").periods(now)
        return [period.start for period in islice(periods, 2)]

    @settings(max_examples=examples)
    @given(DATES, CLOCKS)
    @example(date(2028, 2, 29), time(12))
    @example(date(2001, 1, 1), time(1, 1, 1))
    @example(date(1999, 12, 31), time(0, 30))
    @example(date(2020, 10, 20), time(20, 5))
    def check(day, clock):
        assert datetime.combine(DAY, clock) in starts(clock, DAY)
        assert starts(day, DAY) == [datetime.combine(day, time())]
        moment = datetime.combine(day, clock)
        assert moment in starts(moment, moment - timedelta(days=9))

    check()


@pytest.mark.parametrize("tag", FULL)
def test_what_is_said_is_read_back(tag):
    check_read_back(tag, 3)


@pytest.mark.slow
@pytest.mark.parametrize("tag", FULL + OTHERS)
def test_what_is_said_is_read_back_in_every_language(tag):
    check_read_back(tag, 25)


@pytest.mark.parametrize(
    ("tag", "words", "month"),
    [
        ("en", "May third, twenty twenty-seven", 3),
        ("en-GB", "the third of May, twenty twenty-seven", 4),
        ("en-AU", "the third of May, twenty twenty-seven", 4),
    ],
)
def test_a_region_has_its_own_order_of_dates(tag, words, month):
    language = umt.load(tag)
    assert language.say(date(2027, 5, 3)) == words
    assert language.parse("3/4/2028", "time").month == month


def test_a_time_with_a_half_of_the_day_is_said_on_a_clock_of_24_hours():
    assert umt.load("de").say(umt.Time(hour=7, minute=5, pm=1)) == "neunzehn Uhr fünf"


def test_other_ways_to_say_a_time_are_listed():
    assert "half past seven" in islice(umt.load("en").utterances(time(7, 30)), 3)


def test_two_readings_that_mean_the_same_are_no_ambiguity():
    when = umt.load("en").parse("from nine am to five pm on Friday", "time")
    assert when.resolve(DAY)[:2] == (datetime(2027, 3, 12, 9), datetime(2027, 3, 12, 17))


def test_two_pieces_of_one_time_give_none():
    english = umt.load("en")
    assert not english.find("last week - Monday", kinds={"time"})
    assert len(english.find("Monday Tuesday", kinds={"time"})) == 2
