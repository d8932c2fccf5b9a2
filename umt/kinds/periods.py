"""Calendar arithmetic: the periods that a `Time` may mean, seen from a moment.

A time narrows a window of days, and may name a time of day on those that remain. "Next week on
Tuesday at six" has the window next week, of whose days one fits, and two clock times on that day.
Where no window is named, each year, month, week or day from now on is one in turn. All of it is
done on the wall clock, but for shifts by hours and less, which count real time.
"""

from __future__ import annotations

import calendar
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import UTC, date, datetime, timedelta
from fractions import Fraction
from itertools import chain, islice
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from umt import limits
from umt.errors import BadInput
from umt.kinds.amount import UNITS

if TYPE_CHECKING:
    from umt.kinds.time import Time

# The fields that count calendar periods from the present one, the longest first.
OFFSETS = ("years", "quarters", "months", "weeks", "days", "hours", "minutes", "seconds")
CLOCK_GRAINS = ("second", "minute", "hour")
_MONTHS = {"year": 12, "quarter": 3, "month": 1}
_GRAINS = (*CLOCK_GRAINS, "day", "week", "month", "quarter", "year")
_CLOCK = {"hour", "minute", "second", "pm", "dial", "earliest", "latest"}
_ENDS = {"since", "after", "until", "before", "lasting"}
# The fields that tie a time to now, or to one year.
_FIXING = {"year", "shift", "anchor", "direction", *OFFSETS}
# What comes round again, with the fields that tell a place in it.
_CYCLES = {
    "year": {"quarter", "month", "week"},
    "month": {"day", "nth"},
    "week": {"weekday"},
    "day": _CLOCK,
}
_DAY, _NOON = timedelta(days=1), 12
_MONDAY, _THURSDAY, _SATURDAY, _SUNDAY = 1, 4, 6, 7
_Item = TypeVar("_Item")


class Period(NamedTuple):
    """The time from `start` up to `end`, which is not included. An open end is None.

    `grain` is the smallest unit that was named: "second" to "year", or "quarter". A period that
    `is_interval` was named by its ends, or is a part of the day.
    """

    start: datetime | None
    end: datetime | None
    grain: str = "second"
    is_interval: bool = False


class _Closed(NamedTuple):
    """A `Period` that has both its ends."""

    start: datetime
    end: datetime
    grain: str
    is_interval: bool = False

    @property
    def is_moment(self) -> bool:
        """Whether it is a clock time, which stands for its beginning."""
        return self.grain in CLOCK_GRAINS and not self.is_interval

    @property
    def last(self) -> datetime:
        """Where an interval up to here ends: at five o'clock, but with the whole of Friday."""
        return self.start if self.is_moment else self.end

    def is_over(self, now: datetime) -> bool:
        if self.is_moment:
            return _real(self.start) < _real(_floor(now, "minute"))
        return self.end <= now


def periods(time: Time, now: datetime) -> Iterator[Period]:
    """Each period of a time, the likeliest first. They end with the calendar."""
    with suppress(OverflowError, BadInput):
        if _ENDS & time.said.keys():
            yield from _intervals(time, now)
        else:
            yield from (Period(*period) for period in _points(time, now))


def _closed(time: Time, now: datetime) -> Iterator[_Closed]:
    """The periods of a time that is a part of another. One with an open end has none."""
    for start, end, grain, is_interval in periods(time, now):
        if not (start and end):
            return
        yield _Closed(start, end, grain, is_interval)


def _points(time: Time, now: datetime) -> Iterator[_Closed]:
    """The periods of a time that is no interval."""
    anchor = next(_closed(time.anchor, now), None) if time.anchor else None
    if time.anchor and not anchor:
        return
    now = anchor.start if anchor else now
    if window := _window(time, now, anchor):
        if window.is_moment and time.hour is None:
            yield from [window] if _narrowed(time, _period(window.start, "day")) else []
            return
        found = list(_at_hours(time, _narrowed(time, window)))
        if time.days == 0 and time.hour is not None and _is_night(time):
            # After midnight, "tonight" may be the night that began yesterday.
            small_hours = _at_hours(time, [_period(now - _DAY, "day")])
            yield from (period for period in small_hours if not period.is_over(now))
        yield from sorted(found, key=lambda period: period.is_over(now))
    elif time.month and time.day and time.weekday and not time.direction:
        # Years away the weekday would fit, but then it is more likely a mistake.
        dates = (type(time)(month=time.month, day=time.day, direction=way) for way in (0, -1))
        near = (day for own in dates for day in islice(_points(own, now), 1))
        yield from _at_hours(time, (own for day in near for own in _narrowed(time, day)))
    elif time.direction and not time.said.keys() <= _CLOCK | {"direction"}:
        way, today = 1 if time.direction > 0 else -1, _period(now, "day")
        others = (
            day
            for day in _recurring(time, now, way)
            if (day.start >= today.end if way > 0 else day.end <= today.start)
        )
        yield from _at_hours(time, islice(others, abs(time.direction) - 1, None))
    else:
        way = -1 if time.direction and time.direction < 0 else 1
        now += _DAY * (time.said.keys() == {"weekday"})
        for day in _recurring(time, now, way):
            found = list(_at_hours(time, [day]))[::way]
            yield from (period for period in found if period.is_over(now) == (way < 0))


def _window(time: Time, now: datetime, anchor: _Closed | None) -> _Closed | None:
    """The one period to which a year, an offset or a shift confines the time."""
    grain = ""
    if time.year is not None:
        years = time.year - now.year
        # Two digits name the nearest year that ends in them.
        years = years if time.year >= 100 else (years + 50) % 100 - 50
        now, grain = _moved(now, "year", years), "year"
    for name in OFFSETS:
        if (count := getattr(time, name)) is not None:
            now, grain = _moved(now, name[:-1], count), name[:-1]
    if time.shift:
        unit, count = time.shift.unit, Fraction(time.shift.value)
        now = _moved(now, unit, count)
        if unit not in _GRAINS[2:]:
            grain = "second"
        elif unit == "hour" or (unit == "day" and count % 1):
            grain = "minute"
        elif anchor and time.anchor and time.anchor.hour is not None:
            grain = anchor.grain
        else:
            # Friday in two weeks is that of the week which is two weeks from now.
            grain = min(unit, _cycle(time) or "day", key=_GRAINS.index)
    return _period(now, grain) if grain else None


def _cycle(time: Time) -> str | None:
    """How often the time comes round: every year, month, week or day."""
    said = time.said.keys()
    return next((grain for grain, fields in _CYCLES.items() if fields & said), None)


def _recurring(time: Time, now: datetime, way: int) -> Iterator[_Closed]:
    """The days, weeks, months or quarters that fit, from just before now on, or backwards."""
    if not (cycle := _cycle(time)):
        return
    start = _floor(now, cycle)
    with suppress(OverflowError):
        # The night or the week that began before may not be over.
        start = _moved(start, cycle, -1) if way > 0 else start
    while abs(start.year - now.year) <= limits.CALENDAR_YEARS:
        yield from _narrowed(time, _period(start, cycle))[::way]
        start = _moved(start, cycle, way)


def _narrowed(time: Time, window: _Closed) -> list[_Closed]:
    """The parts of a window that have what was said of their place in the calendar."""
    first, grain = window.start.date(), window.grain
    days = [first + n * _DAY for n in range((window.end.date() - first).days or 1)]
    if time.quarter:
        days, grain = [day for day in days if (day.month + 2) // 3 == time.quarter], "quarter"
    if time.month:
        days, grain = [day for day in days if day.month == time.month], "month"
    if time.week:
        # A year's weeks are those of ISO 8601. A month's first and last weeks lie wholly in it.
        key = _THURSDAY if grain == "year" else _MONDAY if time.week > 0 else _SUNDAY
        chosen = _nth([day for day in days if day.isoweekday() == key], time.week)
        days, grain = [day + (n - key) * _DAY for day in chosen for n in range(1, 8)], "week"
    if time.day:
        days = [day for day in days if day.day == time.day] if time.day > 0 else days[-1:]
    if time.weekday:
        days = [day for day in days if day.isoweekday() == time.weekday]
    if time.said.keys() & {"day", "weekday", "nth", *_CLOCK}:
        days, grain = _nth(days, time.nth) if time.nth else days, "day"
    starts = days if grain == "day" else days[:1]
    return [_period(_midnight(day, window.start), grain) for day in starts]


def _nth(items: list[_Item], place: int) -> list[_Item]:
    """The item in this place, if there is one. The first is 1, and the last is -1."""
    return items[place - 1 : place] if place > 0 else _nth(items[::-1], -place)


def _at_hours(time: Time, days: Iterable[_Closed]) -> Iterator[_Closed]:
    """The clock times on these days or the parts of them, or the days if neither is said."""
    grain = "second" if time.second is not None else "hour" if time.minute is None else "minute"
    past_hour = timedelta(minutes=time.minute or 0, seconds=time.second or 0)
    for day in days:
        if time.hour is not None:
            for hour in _hours(time, time.hour):
                moments = _on_the_clock(day.start + timedelta(hours=hour) + past_hour)
                yield from (_period(moment, grain) for moment in moments)
        elif part := _part(time):
            start, end = (day.start + timedelta(hours=hour) for hour in part)
            yield _Closed(start, end, "hour", True)
        else:
            yield day


def _part(time: Time) -> tuple[int, int] | None:
    """The hours from midnight at which the part or half of the day begins and ends."""
    if time.earliest is not None and time.latest is not None:
        return time.earliest, time.latest + 24 * (time.latest <= time.earliest)
    return None if time.pm is None else (_NOON * time.pm, _NOON * (time.pm + 1))


def _is_night(time: Time) -> bool:
    """Whether the time has a part of the day that begins in the evening."""
    return time.earliest is not None and time.earliest > _NOON + 4


def _hours(time: Time, hour: int) -> list[int]:
    """The hours from a day's midnight that the hour of a time may mean, the earlier first."""
    part = _part(time)
    if hour > _NOON or (time.dial and not part):
        return [hour]
    if not part:
        return [hour, hour + _NOON] if hour else [hour]
    first, last = part

    def distance(own: int) -> int:
        return min(max(first - turned, turned - last, 0) for turned in (own - 24, own, own + 24))

    halves = [hour % _NOON, hour % _NOON + _NOON]
    if time.pm is not None:
        hour = halves[time.pm]
    elif hour:
        hour = min(halves, key=distance)
    # The small hours of a night belong to the next date, unless the date is given: tonight at one.
    runs_on = _is_night(time) and hour < _NOON and (time.day is None or hour == 0)
    return [hour + 24 * runs_on]


def _intervals(time: Time, now: datetime) -> Iterator[Period]:
    """The periods of a time with ends. What else is said holds for both ends."""
    shared = {name: value for name, value in time.said.items() if name not in _ENDS}
    opening, closing = time.since or time.after, time.until or time.before
    if not opening:
        for last in _closed(_completed(closing, shared), now) if closing else ():
            yield Period(None, last.last if time.until else last.start, last.grain, True)
        return
    opening = _completed(opening, shared)
    opening = _completed(opening, _borrowed(opening, closing)) if closing else opening
    running = _running(opening, closing, now) if closing else []
    for first in chain(running, (own for own in _closed(opening, now) if own not in running)):
        start, end, grain = first.start if time.since else first.last, None, first.grain
        if time.lasting:
            end = _moved(start, time.lasting.unit, Fraction(time.lasting.value))
        elif closing:
            seen_from = now if closing.said.keys() & _FIXING else start
            for last in islice(_closed(closing, seen_from), 4):
                end = last.last if time.until else last.start
                grain = min(first.grain, last.grain, key=_GRAINS.index)
                if _real(end) > _real(start):
                    break
        if (closing or time.lasting) and not (end and _real(end) > _real(start)):
            return
        if first not in running or (end and end > now):
            yield Period(start, end, grain, True)


def _running(opening: Time, closing: Time, now: datetime) -> list[_Closed]:
    """The latest beginning up to today, if the interval is one that counts while it runs."""
    said = opening.said.keys() | closing.said.keys()
    is_weekend = (opening.weekday, closing.weekday) == (_SATURDAY, _SUNDAY)
    if said & {*_FIXING, *_CLOCK, *_ENDS} or (opening.weekday and not is_weekend):
        return []
    begun = (own for own in _recurring(opening, now, -1) if own.start <= now)
    return list(islice(begun, 1))


def _borrowed(first: Time, last: Time) -> dict[str, Any]:
    """What the first end takes from the last: 3 to 5 pm, the 13th to the 15th of July 2028."""
    taken: dict[str, Any] = {}
    if first.said.keys() <= _CLOCK and last.said.keys() & _CLOCK:
        taken = {name: value for name, value in last.said.items() if name not in _CLOCK}
    if first.day and last.day and not first.month and first.months is None:
        is_earlier = first.day > last.day > 0
        if last.month:
            taken["month"] = (last.month - 1 - is_earlier) % 12 + 1
        elif last.months is not None:
            taken["months"] = last.months - is_earlier
    month = first.month or taken.get("month")
    if month and last.month and first.year is None and first.years is None:
        is_earlier = month > last.month
        taken |= {n: last.said[n] - is_earlier for n in ("year", "years") if n in last.said}
    if first.hour is not None and last.hour is not None:
        starts, ends = _hours(first, first.hour), _hours(last, last.hour)
        if len(starts) > len(ends):
            minutes = (last.minute or 0) - (first.minute or 0)
            nearest = min(starts, key=lambda own: ((ends[0] - own) * 60 + minutes - 1) % 1440)
            taken["pm"] = nearest % 24 // _NOON
    return taken


def _completed(time: Time, others: dict[str, Any]) -> Time:
    """The time with those of the other fields that it lacks."""
    return type(time)(**(others | time.said))


def _period(moment: datetime, grain: str) -> _Closed:
    start = _floor(moment, grain)
    return _Closed(start, _moved(start, grain, 1), grain)


def _midnight(day: date, zoned: datetime) -> datetime:
    return datetime(day.year, day.month, day.day, tzinfo=zoned.tzinfo)


def _floor(moment: datetime, grain: str) -> datetime:
    """The beginning of the period of this grain in which the moment lies. Weeks begin on Monday."""
    if grain in CLOCK_GRAINS:
        minute, second = moment.minute * (grain != "hour"), moment.second * (grain == "second")
        return moment.replace(minute=minute, second=second, microsecond=0)
    day = _midnight(moment, moment)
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
