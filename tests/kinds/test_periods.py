"""Resolving a time: the calendar, zones, and every mixture of fields."""

from datetime import UTC, datetime, timedelta
from itertools import islice
from zoneinfo import ZoneInfo

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import umt
from umt import Amount, Time
from umt.kinds.periods import OFFSETS

NOW = datetime(2027, 3, 10, 4, 30)  # A Wednesday.
BERLIN = ZoneInfo("Europe/Berlin")
TONIGHT = {"days": 0, "earliest": 18, "latest": 24}


def shown(period):
    ends = period[:2] if period.is_interval or period.grain in ("week", "month") else period[:1]
    return "/".join(end.isoformat()[:16].removesuffix("T00:00") if end else ".." for end in ends)


def first(time, now=NOW, count=1):
    return " ".join(map(shown, islice(time.periods(now), count)))


def between(since, until, **shared):
    return Time(since=Time(**since), until=Time(**until), **shared)


@pytest.mark.parametrize(
    ("time", "expected"),
    [
        (Time(hour=7, minute=30), "2027-03-10T07:30 2027-03-10T19:30 2027-03-11T07:30"),
        (Time(hour=4, minute=30, pm=0), "2027-03-10T04:30"),
        (Time(hour=4, minute=29, dial=24), "2027-03-11T04:29"),
        (Time(days=1, hour=12), "2027-03-11T12:00 2027-03-12"),
        (Time(days=1, hour=12, pm=0), "2027-03-11"),
        (Time(weekday=5, hour=24, dial=24), "2027-03-13"),
        (Time(hour=1, **TONIGHT), "2027-03-11T01:00"),
        (Time(hour=12, **TONIGHT), "2027-03-11"),
        (Time(hour=11, earliest=0, latest=5), "2027-03-10T23:00"),
        (Time(hour=9, dial=24, earliest=18, latest=24), "2027-03-10T21:00"),
        (Time(earliest=21, latest=6), "2027-03-09T21:00/2027-03-10T06:00"),
        (Time(weekday=3), "2027-03-17"),
        (Time(weekday=3, hour=5, pm=1), "2027-03-10T17:00"),
        (Time(weekday=3, direction=0), "2027-03-10"),
        (Time(weekday=1, direction=0), "2027-03-15"),
        (Time(weekday=3, direction=-1), "2027-03-03 2027-02-24"),
        (Time(weekday=5, direction=2), "2027-03-19"),
        (Time(month=3), "2027-03-01/2027-04-01"),
        (Time(month=3, direction=1), "2028-03-01/2028-04-01"),
        (Time(month=2, day=29), "2028-02-29 2032-02-29"),
        (Time(day=31), "2027-03-31 2027-05-31"),
        (Time(weekday=5, day=13), "2027-08-13"),
        (Time(weekday=1, month=3, day=1), "2027-03-01"),
        (Time(year=2028, month=2, day=-1), "2028-02-29"),
        (Time(year=98, month=3, day=4), "1998-03-04"),
        (Time(month=5, weekday=1, nth=-1), "2027-05-31"),
        (Time(years=1, weekday=1, nth=1), "2028-01-03"),
        (Time(months=1, nth=-1), "2027-04-30"),
        (Time(year=2026, week=1), "2025-12-29/2026-01-05"),
        (Time(week=53), "2032-12-27/2033-01-03"),
        (Time(month=4, week=1), "2027-04-05/2027-04-12"),
        (Time(month=4, week=-1), "2027-04-19/2027-04-26"),
        (Time(weekday=5, shift=Amount(2, "week")), "2027-03-26"),
        (Time(days=1, shift=Amount(1, "week")), "2027-03-18"),
        (Time(shift=Amount("1.5", "day")), "2027-03-11T16:30"),
        (Time(shift=Amount(1, "month"), anchor=Time(month=1, day=31)), "2028-02-29"),
        (Time(shift=Amount(-1, "hour"), anchor=Time(hour=5, pm=1)), "2027-03-10T16:00"),
        (Time(weekday=1, direction=1, anchor=Time(month=5, day=3)), "2027-05-10"),
        (Time(since=Time(weekday=1, direction=-1)), "2027-03-08/.."),
        (Time(since=Time(hour=5, pm=1, direction=-1)), "2027-03-09T17:00/.."),
        (Time(after=Time(weekday=5)), "2027-03-13/.."),
        (Time(before=Time(weekday=5)), "../2027-03-12"),
        (Time(until=Time(weekday=5)), "../2027-03-13"),
        (between({"hour": 10}, {"hour": 2, "pm": 0}), "2027-03-10T22:00/2027-03-11T02:00"),
        (between({"hour": 11}, {"hour": 1, "pm": 1}), "2027-03-10T11:00/2027-03-10T13:00"),
        (between({"hour": 5}, {"hour": 17, "minute": 30}), "2027-03-10T17:00/2027-03-10T17:30"),
        (between({"hour": 9}, {"hour": 5}, days=1), "2027-03-11T09:00/2027-03-11T17:00"),
        (between({"weekday": 1}, {"weekday": 3}), "2027-03-15/2027-03-18"),
        (between({"day": 8}, {"day": 12, "month": 3}), "2027-03-08/2027-03-13"),
        (between({"day": 28}, {"day": 2, "month": 1, "year": 2028}), "2027-12-28/2028-01-03"),
        (between({"month": 12, "day": 30}, {"month": 1, "day": 2}), "2027-12-30/2028-01-03"),
    ],
    ids=str,
)
def test_the_likeliest_periods_come_first(time, expected):
    assert first(time, count=len(expected.split())) == expected


def test_what_has_begun_and_is_not_over_still_counts():
    sunday, new_year = datetime(2027, 3, 14, 9), datetime(2028, 1, 1, 0, 30)
    assert first(between({"weekday": 6}, {"weekday": 7}), sunday) == "2027-03-13/2027-03-15"
    holidays = between({"month": 12, "day": 30}, {"month": 1, "day": 2})
    assert first(holidays, new_year) == "2027-12-30/2028-01-03"
    assert first(Time(hour=1, **TONIGHT), new_year) == "2028-01-01T01:00"


def test_a_shift_in_minutes_keeps_the_seconds():
    start = Time(shift=Amount(2, "minute")).resolve(NOW.replace(second=45)).start
    assert start == datetime(2027, 3, 10, 4, 32, 45)


def test_hours_count_real_time_and_days_the_calendar():
    now = datetime(2027, 3, 27, 12, tzinfo=BERLIN)
    assert first(Time(shift=Amount(24, "hour")), now) == "2027-03-28T13:00"
    assert first(Time(shift=Amount(1, "day"), hour=12, dial=24), now) == "2027-03-28T12:00"
    start, end, *_ = Time(days=1).resolve(now)
    assert end.astimezone(UTC) - start.astimezone(UTC) == timedelta(hours=23)


def test_summer_time_skips_one_hour_and_repeats_another():
    night = Time(hour=2, minute=30, dial=24)
    assert first(night, datetime(2027, 3, 28, tzinfo=BERLIN)) == "2027-03-29T02:30"
    twice = islice(night.periods(datetime(2027, 10, 31, tzinfo=BERLIN)), 2)
    assert [period.start.isoformat()[11:] for period in twice] == [
        "02:30:00+02:00",
        "02:30:00+01:00",
    ]
    between_them = datetime(2027, 10, 31, 2, 45, tzinfo=BERLIN)
    assert night.resolve(between_them).start.isoformat() == "2027-10-31T02:30:00+01:00"


@pytest.mark.parametrize(
    ("time", "now"),
    [
        (Time(weekday=5, month=5, day=3), NOW),
        (Time(days=1, weekday=1), NOW),
        (Time(day=1, weekday=1, nth=3), NOW),
        (Time(years=0, month=2, day=29), NOW),
        (Time(shift=Amount(10**30, "year")), NOW),
        (Time(days=1), datetime.max),
        (Time(days=-1), datetime.min),
        (between({"days": 1}, {"days": -1}), NOW),
        (Time(month=3, weekday=7, nth=-1, hour=2, dial=24), NOW.replace(tzinfo=BERLIN)),
    ],
    ids=str,
)
def test_a_time_that_never_comes_is_refused(time, now):
    with pytest.raises(umt.OutOfRange, match="no period"):
        time.resolve(now)


@pytest.mark.parametrize(
    "fields",
    [{}, {"month": 2, "day": 30}, {"year": 2027, "month": 2, "day": 29}, {"minute": 5}, {"day": 0}],
    ids=str,
)
def test_an_impossible_time_cannot_be_made(fields):
    with pytest.raises(umt.BadInput):
        Time(**fields)


DURATIONS = st.builds(
    Amount,
    st.integers(-400, 400) | st.fractions(-3, 3, max_denominator=4),
    st.sampled_from(["millisecond", "second", "minute", "hour", "day", "week", "month", "year"]),
)
BOUNDS = {"year": (0, 9999), "quarter": (1, 4), "month": (1, 12), "week": (-5, 53), "day": (-1, 31)}
BOUNDS |= {"weekday": (1, 7), "nth": (-5, 5), "direction": (-9, 9), "hour": (0, 24), "pm": (0, 1)}
BOUNDS |= {"minute": (0, 59), "dial": (24, 24), **dict.fromkeys(OFFSETS, (-30, 30))}


@st.composite
def times(draw, depth=2):
    kinds = {name: st.integers(*bounds) for name, bounds in BOUNDS.items()}
    kinds |= {"shift": DURATIONS, "lasting": DURATIONS, "earliest": st.integers(0, 24)}
    if depth:
        kinds |= dict.fromkeys(["anchor", "since", "after", "until", "before"], times(depth - 1))
    names = draw(st.lists(st.sampled_from(list(kinds)), min_size=1, max_size=4, unique=True))
    fields = {name: draw(kinds[name]) for name in names}
    if "earliest" in fields:
        fields["latest"] = draw(st.integers(0, 24))
    try:
        return Time(**fields)
    except umt.BadInput:
        assume(False)


@settings(max_examples=100)
@given(
    times(),
    st.datetimes() | st.sampled_from([datetime.min, datetime.max]),
    st.sampled_from([None, BERLIN, ZoneInfo("America/Santiago"), ZoneInfo("Pacific/Apia")]),
)
def test_any_time_has_sound_periods_or_none(time, now, zone):
    for start, end, *_ in islice(time.periods(now.replace(tzinfo=zone)), 3):
        assert all(own.tzinfo is zone for own in (start, end) if own)
        if start and end:
            assert start - end < (start.utcoffset() - end.utcoffset() if zone else timedelta())


@pytest.mark.parametrize(
    ("tag", "text", "hours"),
    [
        ("en", "a room for one night, and a table at eight evening", [8]),
        ("de", "für eine Nacht, ab sieben früh", [7]),
        ("es", "para una noche, 9 de la noche", [9]),
        ("id", "untuk dua malam, jam 8 pagi", [8]),
    ],
)
def test_a_number_that_counts_nights_is_no_hour(tag, text, hours):
    times = [span.value for span in umt.load(tag).find(text, kinds={"time"}) if span.kind == "time"]
    assert [(time.since or time).hour for time in times] == hours
