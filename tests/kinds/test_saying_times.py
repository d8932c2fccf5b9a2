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
    @example(date(2020, 8, 3), time(21, 30))
    @example(date(2020, 8, 3), time(20, 40))
    @example(date(2020, 8, 3), time(22, 10))
    @example(date(2020, 8, 3), time(23, 10))
    @example(date(1400, 8, 3), time(14, 13))
    def check(day, clock):
        assert datetime.combine(DAY, clock) in starts(clock, DAY)
        assert starts(day, DAY) == [datetime.combine(day, time())]
        moment = datetime.combine(day, clock)
        assert moment in starts(moment, moment - timedelta(days=9))

    check()


@pytest.mark.parametrize("tag", FULL)
def test_what_is_said_is_read_back(tag):
    check_read_back(tag, 2)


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
    assert not english.find("Friday (next week)", kinds={"time"})
    assert len(english.find("Monday Tuesday", kinds={"time"})) == 2


@pytest.mark.parametrize(
    ("tag", "text", "expected"),
    [
        ("en", "Doors open at 6:05 pm.", "Doors open at six oh five pm."),
        ("en", "We open 9:00-17:30.", "We open nine o'clock to seventeen thirty."),
        ("en", "Due on 12/25/2026.", "Due on December twenty-fifth, twenty twenty-six."),
        ("en", "It left at 23:59:01.", "It left at twenty-three fifty-nine and one second."),
        ("en", "Be there by 10:00 am.", "Be there by ten am."),
        ("en", "Meet at 12:00.", "Meet at twelve o'clock."),
        ("en-GB", "Due on 01/02/2026.", "Due on the first of February, twenty twenty-six."),
        ("de", "Abfahrt um 1:01 Uhr.", "Abfahrt um ein Uhr eins."),
        ("de", "Geöffnet 9:00–17:30 Uhr.", "Geöffnet neun Uhr bis siebzehn Uhr dreißig."),
        ("de", "Gültig ab 01.02.2026.", "Gültig ab ersten Februar zweitausendsechsundzwanzig."),
        (
            "de",
            "Es war der 9.11.1989.",
            "Es war der neunte November neunzehnhundertneunundachtzig.",
        ),
        ("de", "Am 24.12. ist zu.", "Am vierundzwanzigsten Dezember ist zu."),
        ("de", "Komm um 18.45 Uhr.", "Komm um achtzehn Uhr fünfundvierzig."),
        ("de", "Kapitel 3.5. zeigt es.", "Kapitel 3.5. zeigt es."),
        ("nl", "Vertrek om 08:05 uur.", "Vertrek om acht uur vijf."),
        ("nl", "Open 9:00-17:30.", "Open negen uur tot zeventien uur dertig."),
        ("nl", "Tot 31-12-1999.", "Tot eenendertig december negentiennegenennegentig."),
        ("nl", "Kom om 20u15.", "Kom om twintig uur vijftien."),
        ("nl", "Om 18.00 uur eten we.", "Om achttien uur eten we."),
    ],
)
def test_written_times_are_spoken(tag, text, expected):
    assert umt.load(tag).verbalize(text) == expected


@pytest.mark.parametrize(("tag", "text"), [("de", "um halb acht"), ("nl", "om half acht")])
def test_without_the_kind_a_clock_time_is_no_other_number(tag, text):
    assert umt.load(tag).replace(text) == text
