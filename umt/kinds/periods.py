"""Calendar arithmetic: the periods that a `Time` may mean, seen from a moment.

A time names days, or longer periods, and may name a time of day within them. "Next week on Tuesday
at six" has the window next week, of whose days one fits, and two clock times on that day. With no
window the search runs on from today, or back. All of it is done on the wall clock, but for shifts
by hours and less, which count real time.
"""

import calendar
from collections.abc import Iterator
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from fractions import Fraction
from itertools import chain, islice, takewhile
from typing import Any

from umt.errors import BadInput
from umt.kinds.amount import UNITS, Amount
from umt.kinds.time import OFFSETS, Period, Time

_MONTHS = {"year": 12, "quarter": 3, "month": 1}
_GRAINS = ("second", "minute", "hour", "day", "week", "month", "quarter", "year")
_CLOCK = {"hour", "minute", "second", "pm", "dial", "earliest", "latest"}
_ENDS = {"since", "after", "until", "before", "lasting"}
_DAY = timedelta(days=1)
# The calendar repeats after 28 years, or after 40 where a century has no leap day.
_LONGEST_GAP = 40 * 366
# A part of the day that ends by this hour, and begins later than it ends, is the night.
_NOON = 12


def periods(time: Time, now: datetime) -> Iterator[Period]:
    """Each period of a time, the likeliest first. They end with the calendar."""
    with suppress(OverflowError, BadInput):
        yield from (_intervals if _ENDS & time.said.keys() else _points)(time, now)


def _points(time: Time, now: datetime) -> Iterator[Period]:
    """The periods of a time that is no interval."""
    said = time.said
    if time.anchor:
        now, grain = next(((p.start, p.grain) for p in periods(time.anchor, now)), (None, ""))
        if now is None:
            return
    window = _window(time, now)
    if window and _GRAINS.index(window.grain) < _GRAINS.index("day"):
        if not said.keys() & _CLOCK:
            yield window
        return
    if window and time.anchor and grain in _GRAINS[:3] and not said.keys() & _CLOCK:
        yield _period(_shifted(now, time.shift) if time.shift else now, grain)
        return
    days = _days(time, now, window)
    found = (p for day in days for p in _hours(time, day)) if said.keys() & _CLOCK else days
    if window:
        listed = list(found)
        yield from sorted(listed, key=lambda period: _is_over(period, now))
    elif time.direction == -1 or (time.month and time.day and time.weekday):
        yield from found
    else:
        yield from (period for period in found if not _is_over(period, now))


def _window(time: Time, now: datetime) -> Period | None:
    """The one period to which a year, an offset or a shift confines the time."""
    if time.shift:
        moment = _shifted(now, time.shift)
        is_days = time.shift.unit in _GRAINS[3:] and (
            _is_midnight(_shifted(_floor(now, "day"), time.shift))
        )
        is_fine = moment.second != now.second or time.shift.unit == "second"
        return _period(moment, "day" if is_days else "second" if is_fine else "minute")
    if time.year is not None:
        # Two digits name the nearest year that ends in them.
        year = time.year if time.year >= 100 else now.year + (time.year - now.year + 50) % 100 - 50
        return _period(_floor(now, "year").replace(year=year), "year")
    window = None
    for name in OFFSETS:
        if (count := getattr(time, name)) is not None:
            now = _moved(now, name[:-1], count)
            window = _period(now, name[:-1])
    return window


def _days(time: Time, now: datetime, window: Period | None) -> Iterator[Period]:
    """The days, weeks, months or quarters that fit, within the window or from now on."""
    said = time.said.keys()
    named = (grain for grain in ("week", "month", "quarter") if grain in said)
    grain = "day" if said & {"day", "weekday", *_CLOCK} else next(named, "")
    if window and window.start and window.end:
        if not grain:
            return iter([window])
        end = window.end
        return takewhile(lambda p: _start(p) < end, _fitting(time, window.start, grain, 1, end))
    if time.direction == 0 and time.weekday:
        return _days(time, now, _period(now, "week"))
    if time.direction == 0 and time.month:
        return _days(time, now, _period(now, "year"))
    if time.month and time.day and time.weekday:
        # Seen years away the weekday would fit, but then it is more likely a mistake.
        date = Time(month=time.month, day=time.day)
        near = (islice(_fitting(date, now, "day", way), 1) for way in (1, -1))
        return (day for day in dict.fromkeys(chain(*near)) if _fits(time, _start(day), "day"))
    if not (grain and said - {"direction"}):
        return iter(())
    if time.direction:
        beside = _moved(now, "month" if time.month and not time.day else grain, time.direction)
        return _fitting(time, beside, grain, time.direction)
    if said == {"weekday"}:
        return _fitting(time, now + _DAY, grain, 1)
    # A night that began yesterday may not be over.
    return _fitting(time, now - _DAY if said <= _CLOCK else now, grain, 1)


def _fitting(
    time: Time, moment: datetime, grain: str, way: int, end: datetime | None = None
) -> Iterator[Period]:
    """The periods of a grain that fit, from that of the moment on, forwards or backwards."""
    start, missed = _floor(moment, grain), 0
    while missed < _LONGEST_GAP and not (end and start >= end):
        if _fits(time, start, grain):
            yield _period(start, grain)
            missed = 0
        if grain == "day" and time.month not in (None, start.month):
            first = start.replace(day=1)
            start, missed = _moved(first, "month", 1) if way > 0 else first - _DAY, missed + 28
        else:
            start, missed = _moved(start, grain, way), missed + 1


def _fits(time: Time, start: datetime, grain: str) -> bool:
    """Whether the period that begins here has what was said of its place in the calendar."""
    length = calendar.monthrange(start.year, start.month)[1]
    places = ((start.day + 6) // 7, (start.day - length - 1) // 7)
    if time.week is not None:
        monday = _floor(start, "week")
        if time.month or time.months is not None:
            # A month's weeks are those that begin in it.
            if not _fits(Time(month=time.month, nth=time.week), monday, "day"):
                return False
        elif start.isocalendar().week != time.week:
            return False
    return (
        time.month in (None, start.month)
        and time.quarter in (None, (start.month + 2) // 3)
        and (grain != "day" or time.day in (None, start.day, start.day - length - 1))
        and time.weekday in (None, start.isoweekday())
        and time.nth in (None, *places)
    )


def _hours(time: Time, day: Period) -> Iterator[Period]:
    """The clock times on one day, or the part of that day."""
    midnight, first, last = _start(day), time.earliest, time.latest
    if first is not None and last is not None and last <= first:
        last += 24
    if time.hour is None:
        first, last = (
            (first, last) if last else (_NOON * (time.pm or 0), _NOON * ((time.pm or 0) + 1))
        )
        start, end = (midnight + timedelta(hours=hour or 0) for hour in (first, last))
        yield Period(start, end, "hour", True)
        return
    hour = time.hour
    if time.pm is not None and hour <= _NOON:
        hours = [hour % _NOON + _NOON * time.pm]
    else:
        is_dial = 1 <= hour <= _NOON and not time.dial
        hours = [hour % _NOON, hour % _NOON + _NOON] if is_dial else [hour]
    if first is not None and last is not None:
        # The small hours of a named night belong to the next date: tonight at one.
        runs_on = last > 24 and bool(time.said.keys() & {"days", "weekday"}) and first > _NOON
        options = hours + [own + 24 for own in hours if own < _NOON and last >= 24]
        hour = min(options, key=lambda own: max(first - own, own - last, 0))
        hours = [hour if runs_on or hour <= 24 else hour - 24]
    grain = "second" if time.second is not None else "hour" if time.minute is None else "minute"
    for hour in hours:
        start = midnight + timedelta(hours=hour, minutes=time.minute or 0, seconds=time.second or 0)
        yield from (_period(moment, grain) for moment in _on_the_clock(start))


def _intervals(time: Time, now: datetime) -> Iterator[Period]:
    """The periods of a time with ends. What else is said holds for both ends."""
    shared = {name: value for name, value in time.said.items() if name not in _ENDS}
    opening, closing = time.since or time.after, time.until or time.before
    if not opening:
        for last in (
            periods(_merged(closing.said, shared) if closing else time, now) if closing else ()
        ):
            yield Period(None, _end(last, time.until is not None), last.grain, True)
        return
    first = _merged(opening.said, shared)
    if closing:
        first, closing = _completed(first, closing)
    is_fixed = first.said.keys() & {"year", "shift", "direction", *OFFSETS}
    # An interval of days that has begun still counts.
    begun = now if is_fixed or not closing else _begun(first, closing, now)
    for period in periods(first, begun):
        start = period.end if time.after and period.grain in _GRAINS[3:] else period.start
        end, grain = None, period.grain
        if start and time.lasting:
            end = _shifted(start, time.lasting)
        elif start and closing:
            is_own = closing.said.keys() & {"year", "shift", "direction", *OFFSETS}
            later = (p for p in periods(closing, now if is_own else start) if p.start)
            ends = ((_end(p, time.until is not None), p.grain) for p in islice(later, 4))
            end, own = next(((e, g) for e, g in ends if e and e > start), (None, grain))
            if end is None:
                return
            grain = min(grain, own, key=_GRAINS.index)
        yield Period(start, end, grain, True)


def _begun(first: Time, last: Time, now: datetime) -> datetime:
    """The moment from which an interval's start is looked for: now, or before a running one."""
    if (first.said.keys() | last.said.keys()) & _CLOCK:
        return now
    today = _floor(now, "day") - (_DAY if first.said.keys() == {"weekday"} else timedelta())
    start, end = (next(periods(own, today), None) for own in (first, last))
    if not (start and end and _start(end) < _start(start)):
        return today
    earlier = next(periods(_merged({"direction": -1}, first.said), now), None)
    return _start(earlier) - _DAY if earlier else now


def _completed(first: Time, last: Time) -> tuple[Time, Time]:
    """Both ends, each with what only the other says: 3 to 5 pm, the 13th to the 15th of July."""
    start, end = first.said, last.said
    taken = {}
    if "day" in start and "day" in end and ("month" in start or start["day"] <= end["day"]):
        taken = {name: end[name] for name in ("month", "months") if name in end}
    if "month" in start | taken and "year" in end and "month" in end:
        is_earlier = (taken | start)["month"] > end["month"]
        taken["year"] = end["year"] - is_earlier
    if first.hour is not None and last.hour is not None and first.hour <= _NOON and not first.dial:
        if not start.keys() & {"pm", "earliest"} and (
            end.keys() & {"pm", "earliest"} or last.hour > _NOON
        ):
            clock = Time(**{name: end[name] for name in end.keys() & _CLOCK})
            hour = _start(next(_hours(clock, _period(datetime(2000, 1, 1), "day")))).hour or 24
            taken["pm"] = int(first.hour % _NOON + _NOON <= hour)
            # Ten to two at night begins on the evening before.
            taken["pm"] |= first.hour % _NOON > hour
        if not start.keys() - _CLOCK:
            taken |= {name: end[name] for name in end.keys() - _CLOCK}
    if "month" in start and "month" not in end and start.get("day", 32) <= end.get("day", 0):
        last = _merged(end, {"month": start["month"]})
    return _merged(start, taken), last


def _merged(own: dict[str, Any], others: dict[str, Any]) -> Time:
    return Time(**(others | own))


def _end(last: Period, is_included: bool) -> datetime | None:
    """Where an interval ends whose last part this is: at five o'clock, but with all of Friday."""
    is_whole = is_included and (last.is_interval or last.grain in _GRAINS[3:])
    return last.end if is_whole else last.start


def _start(period: Period) -> datetime:
    assert period.start, "only an interval can be open"
    return period.start


def _is_over(period: Period, now: datetime) -> bool:
    """Whether a period has ended. A clock time is over once it has begun."""
    if period.is_interval or period.grain in _GRAINS[3:]:
        return period.end is not None and period.end <= now
    return _real(_start(period)) < _real(_floor(now, "minute"))


def _is_midnight(moment: datetime) -> bool:
    return moment == _floor(moment, "day")


def _period(moment: datetime, grain: str) -> Period:
    start = _floor(moment, grain)
    return Period(start, _moved(start, grain, 1), grain)


def _floor(moment: datetime, grain: str) -> datetime:
    """The beginning of the period of this grain in which the moment lies. Weeks begin on Monday."""
    moment = moment.replace(microsecond=0)
    if grain in ("second", "minute", "hour"):
        minute, second = moment.minute * (grain != "hour"), moment.second * (grain == "second")
        return moment.replace(minute=minute, second=second)
    day = moment.replace(hour=0, minute=0, second=0, fold=0)
    if grain in _MONTHS:
        return day.replace(month=day.month - (day.month - 1) % _MONTHS[grain], day=1)
    return day - day.weekday() * _DAY if grain == "week" else day


def _moved(moment: datetime, unit: str, count: int | Fraction) -> datetime:
    """The moment so many units later. Raises OverflowError at the end of the calendar."""
    if unit in _MONTHS:
        months, rest = divmod(count * _MONTHS[unit], 1)
        year, month = divmod(moment.year * 12 + moment.month - 1 + int(months), 12)
        if not datetime.min.year <= year <= datetime.max.year:
            raise OverflowError
        day = min(moment.day, calendar.monthrange(year, month + 1)[1])
        return moment.replace(year=year, month=month + 1, day=day) + round(rest * 30) * _DAY
    length = timedelta(milliseconds=round(count * UNITS[unit].size))
    if unit in ("day", "week") or moment.tzinfo is None:
        return moment + length
    return (moment.astimezone(UTC) + length).astimezone(moment.tzinfo)


def _shifted(moment: datetime, duration: Amount) -> datetime:
    return _moved(moment, duration.unit, Fraction(duration.value))


def _real(moment: datetime) -> datetime:
    """The moment in a form that compares rightly while the clocks go back."""
    return moment.astimezone(UTC) if moment.tzinfo else moment


def _on_the_clock(moment: datetime) -> list[datetime]:
    """The moments at which clocks show this time: none as summer time begins, two as it ends."""
    twin = moment.replace(fold=1)
    first, second = moment.utcoffset(), twin.utcoffset()
    if first is None or second is None or first == second:
        return [moment]
    return [moment, twin] if first > second else []
