"""A time as it was said, and the periods that it may mean."""

import calendar
from collections.abc import Iterator
from dataclasses import dataclass, fields, replace
from datetime import date, datetime, time
from functools import cached_property
from itertools import islice
from typing import Any

from umt.errors import BadInput, OutOfRange
from umt.kinds.amount import UNITS, Amount
from umt.kinds.periods import CLOCK_GRAINS, Period, periods
from umt.meaning.arithmetic import IllTyped

_BOUNDS = {
    **{"year": (0, 9999), "quarter": (1, 4), "month": (1, 12), "week": (-5, 53), "day": (-1, 31)},
    **{"weekday": (1, 7), "nth": (-5, 5), "direction": (-9, 9), "hour": (0, 24), "minute": (0, 59)},
    **{"second": (0, 59), "pm": (0, 1), "dial": (24, 24), "earliest": (0, 24), "latest": (0, 24)},
}
_TIMES, _DURATIONS = ("anchor", "since", "after", "until", "before"), ("shift", "lasting")
_LEAP_YEAR = 2000
# A moment from which two times are compared. It is a Wednesday.
_ANY_MOMENT = datetime(2021, 6, 16, 4, 41, 23)


@dataclass(frozen=True, kw_only=True, repr=False)
class Time:
    """What was said of a time, and no more. A field that was not said is None.

    docs/times.md explains the fields. Raises BadInput for a time that no calendar has.

    >>> from datetime import datetime
    >>> when = Time(weekday=2, hour=6, minute=30, pm=1)
    >>> print(when.resolve(datetime(2027, 3, 10)).start)
    2027-03-16 18:30:00
    """

    __module__ = "umt"

    year: int | None = None
    quarter: int | None = None
    month: int | None = None
    week: int | None = None
    day: int | None = None
    weekday: int | None = None
    nth: int | None = None
    direction: int | None = None
    years: int | None = None
    quarters: int | None = None
    months: int | None = None
    weeks: int | None = None
    days: int | None = None
    hours: int | None = None
    minutes: int | None = None
    seconds: int | None = None
    shift: Amount | None = None
    anchor: "Time | None" = None
    hour: int | None = None
    minute: int | None = None
    second: int | None = None
    pm: int | None = None
    dial: int | None = None
    earliest: int | None = None
    latest: int | None = None
    since: "Time | None" = None
    after: "Time | None" = None
    until: "Time | None" = None
    before: "Time | None" = None
    lasting: Amount | None = None

    def __post_init__(self) -> None:
        said = self.said
        for name, value in said.items():
            if name in _DURATIONS:
                unit = UNITS.get(value.unit) if isinstance(value, Amount) else None
                fits = unit is not None and unit.category == "duration"
            elif name in _BOUNDS:
                fits = type(value) is int and _BOUNDS[name][0] <= value <= _BOUNDS[name][1]
            else:
                fits = type(value) is (Time if name in _TIMES else int)
            if not fits or (value == 0 and name in ("day", "week", "nth")):
                raise BadInput(f"the {name} of a time cannot be {value}")
        if fault := self._fault() if said else "nothing is said":
            raise BadInput(f"there is no such time: {fault}")

    @property
    def said(self) -> dict[str, Any]:
        """The fields that were said, by their names."""
        return self._said.copy()

    @cached_property
    def _said(self) -> dict[str, Any]:
        return {name: value for name in _FIELDS if (value := self.__dict__[name]) is not None}

    def periods(self, now: datetime) -> Iterator[Period]:
        """Lazily, each period that this may mean at the moment `now`, the likeliest first.

        That is the next one that fits, unless the words look back or give the year. The periods
        are in the zone of `now`, if it has one. Raises BadInput if `now` is no datetime.
        """
        if not isinstance(now, datetime):
            raise BadInput(f"now is a datetime, not {type(now).__name__}")
        return periods(self, now)

    def resolve(self, now: datetime) -> Period:
        """The first of `periods`. Raises OutOfRange if there is none, as for a wrong weekday."""
        for period in self.periods(now):
            return period
        raise OutOfRange(f"no period around {now:%Y-%m-%d} fits {self}")

    def __repr__(self) -> str:
        return f"Time({', '.join(f'{name}={value!r}' for name, value in self.said.items())})"

    def __str__(self) -> str:
        """The time as a term, which `say` takes: `weekday(2) & hour(6)`."""
        return " & ".join(
            f"{name}({value.unit}({value.value}))" if name in _DURATIONS else f"{name}({value})"
            for name, value in self.said.items()
        )

    def _fault(self) -> str | None:
        """Why no calendar has this time, if none does."""
        if self.hour is None and not (self.minute is None and self.second is None):
            return "it has minutes and no hour"
        if (self.earliest is None) != (self.latest is None):
            return "a part of the day has two ends"
        if self.hour is not None and self.pm == 0 and self.hour > 12:
            return f"{self.hour} is no hour before noon"
        if not (self.month and self.day and self.day > 0):
            return None
        year = self.year if self.year and self.year >= 100 else None
        if self.day > calendar.monthrange(year or _LEAP_YEAR + (self.year or 0), self.month)[1]:
            return f"month {self.month} has no day {self.day}"
        if year and self.weekday not in (None, date(year, self.month, self.day).isoweekday()):
            return "the date is another day of the week"
        return None


_FIELDS = tuple(field.name for field in fields(Time))


def time_of(said: dict[str, Any]) -> Time:
    """The time with these fields, where 730 is `packed`, and minutes below zero count back.

    Raises IllTyped for a bare hour beside a month, which is its day: from 3 to 7 May.
    """
    clock = said["since"].said if "since" in said else said
    is_bare = clock.keys() & {"hour", "minute", "pm", "dial", "earliest"} == {"hour"}
    if is_bare and "month" in said and not said.keys() & {"day", "weekday", "week", "nth"}:
        raise IllTyped("an hour in no day of a month")
    if "packed" in said:
        said = said | dict(zip(("hour", "minute"), divmod(said["packed"], 100), strict=True))
        del said["packed"]
    if said.get("minute", 0) < 0 and "hour" in said:
        hour, is_24 = said["hour"], "dial" in said
        earlier = 12 if hour == 1 and not is_24 else (hour - 1) % 24
        said = said | {"hour": earlier, "minute": said["minute"] + 60}
        said |= {"dial": 24} if hour == 13 else {}
    return Time(**said)


def are_alike(one: object, other: object) -> bool:
    """Whether two values are times that mean the same: three pm, and three in the afternoon."""
    if not (isinstance(one, Time) and isinstance(other, Time)):
        return False
    first, second = (
        [
            period.start if period.grain in CLOCK_GRAINS and not period.is_interval else period[:2]
            for period in islice(own.periods(_ANY_MOMENT), 2)
        ]
        for own in (one, other)
    )
    return bool(first) and first == second


def are_pieces(one: Time | None, other: Time | None) -> bool:
    """Whether two times side by side are parts of one, since they have no field in common.

    None stands for a time that cannot be read. "Now" is a part of nothing.
    """
    first, second = _names(one), _names(other)
    return first.isdisjoint(second) and "seconds" not in first | second


def _names(time: Time | None) -> set[str]:
    """The fields that a time and its parts give."""
    said = time.said if time else {}
    return set(said).union(*(_names(said[name]) for name in _TIMES if name in said))


def times_for(given: Time | time | date) -> list[Time]:
    """The times that may be said for a value, the most natural first."""
    if isinstance(given, Time):
        if given.pm is None or given.hour is None or given.hour > 12:
            return [given]
        return [given, replace(given, hour=given.hour % 12 + 12 * given.pm, pm=None, dial=24)]
    day = (
        {"year": given.year, "month": given.month, "day": given.day}
        if isinstance(given, date)
        else {}
    )
    if not isinstance(given, time | datetime):
        return [time_of(day)]
    if given.microsecond:
        raise BadInput("a time is said to the second; leave out its microseconds")
    rest = day | {"minute": given.minute} | ({"second": given.second} if given.second else {})
    in_halves = {"hour": given.hour % 12 or 12, "pm": given.hour // 12}
    return [time_of(rest | in_halves), time_of(rest | {"hour": given.hour, "dial": 24})]
