"""The spans of a text as entities of Duckling's dimensions, with its names for the units.

Numbers, amounts and times each come from a search of their own, so that none hides another: "in two
hours" holds a number, a duration and a time. What was asked for then decides which of them stay.
"""

from collections import defaultdict
from collections.abc import Iterator, Set
from contextlib import suppress
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from fractions import Fraction
from itertools import islice
from typing import Literal, NamedTuple, TypeAlias, get_args

from umt.answers import Fields, json_value
from umt.kinds.amount import ANY_CURRENCY, UNITS, Amount, Range, is_currency
from umt.kinds.periods import Period
from umt.kinds.time import Time
from umt.prose.spans import Span
from umt.server.addresses import card_numbers, emails, urls
from umt.server.phone_numbers import phone_numbers
from umt.transducer import Transducer

Dimension: TypeAlias = Literal[
    "number",
    "ordinal",
    "amount-of-money",
    "distance",
    "duration",
    "quantity",
    "temperature",
    "volume",
    "time",
    "phone-number",
    "credit-card-number",
    "email",
    "url",
]
DIMENSIONS: tuple[Dimension, ...] = get_args(Dimension)
_OF_AMOUNTS = {"amount-of-money", "distance", "duration", "quantity", "temperature", "volume"}
OF_KINDS = frozenset(_OF_AMOUNTS | {"time"})
_LISTED_TIMES = 3


class Asked(NamedTuple):
    """A text, and what is wanted of it. With no `dimensions` of its own, it asks for all."""

    text: str
    dimensions: Set[str] | None
    now: datetime
    latent: bool

    @property
    def wanted(self) -> Set[str]:
        return self.dimensions or frozenset(DIMENSIONS)


class _Entity(NamedTuple):
    start: int
    end: int
    dimension: Dimension
    value: Fields
    latent: bool = False


def _alike(dimension: Dimension, units: str) -> dict[str, tuple[Dimension, str, int]]:
    return {unit: (dimension, unit.replace("meter", "metre"), 1) for unit in units.split()}


# For each of our units that Duckling can express: its dimension, its unit, and how many of that.
_UNITS: dict[str, tuple[Dimension, str, int | Fraction]] = {
    **_alike("distance", "millimeter centimeter meter kilometer inch foot yard mile"),
    **_alike("duration", "second minute hour day week month year"),
    "millisecond": ("duration", "second", Fraction(1, 1000)),
    **_alike("quantity", "gram ounce pound cup pint quart tablespoon teaspoon"),
    "milligram": ("quantity", "gram", Fraction(1, 1000)),
    "kilogram": ("quantity", "gram", 1000),
    "tonne": ("quantity", "gram", 10**6),
    **_alike("temperature", "celsius fahrenheit degree"),
    **_alike("volume", "gallon"),
    "milliliter": ("volume", "millilitre", 1),
    "centiliter": ("volume", "centilitre", 1),
    "deciliter": ("volume", "millilitre", 100),
    "liter": ("volume", "litre", 1),
    "hectoliter": ("volume", "hectolitre", 1),
    "cubic-meter": ("volume", "litre", 1000),
}
_DAY = 86_400
_SECONDS = {"second": 1, "minute": 60, "hour": 3600, "day": _DAY, "week": 7 * _DAY}
_SECONDS |= {"month": 30 * _DAY, "year": 365 * _DAY}
# The next finer unit of a duration, and how many of it make one.
_FINER = {"year": ("month", 12), "month": ("day", 30), "week": ("day", 7), "day": ("hour", 24)}
_FINER |= {"hour": ("minute", 60), "minute": ("second", 60)}


def entities(asked: Asked, transducer: Transducer) -> Iterator[Fields]:
    """The entities of the wanted dimensions, from left to right, and the shorter first."""
    wanted = asked.wanted
    found = [entity for entity in _found(asked, transducer) if entity.dimension in wanted]
    kept = _outermost(found, across_dimensions=bool(asked.dimensions))
    return (
        {"body": asked.text[start:end], "start": start, "end": end, "dim": dimension}
        | {"latent": latent, "value": value}
        for start, end, dimension, value, latent in sorted(kept, key=lambda entity: entity[:2])
    )


def _outermost(found: list[_Entity], across_dimensions: bool) -> Iterator[_Entity]:
    """The entities that lie inside no longer one: of any dimension, or else of their own."""
    furthest: dict[str, tuple[int, int]] = defaultdict(lambda: (0, 0))
    for entity in sorted(found, key=lambda entity: (entity.start, -entity.end)):
        rivals = "" if across_dimensions else entity.dimension
        if entity.end > furthest[rivals][1] or entity[:2] == furthest[rivals]:
            furthest[rivals] = entity.start, entity.end
            yield entity


def _found(asked: Asked, transducer: Transducer) -> Iterator[_Entity]:
    text, wanted = asked.text, asked.wanted
    if "number" in wanted or "ordinal" in wanted:
        for span in transducer.find(text, digits=True):
            if isinstance(span.value, int | Decimal | Fraction):
                value = _single({"value": json_value(span.value)})
                yield _Entity(span.start, span.end, "ordinal" if span.ordinal else "number", value)
    amounts = [] if wanted.isdisjoint(_OF_AMOUNTS) else _spans(text, transducer, "amount")
    for span in amounts:
        if measured := _measured(span.value):
            yield _Entity(span.start, span.end, measured[0], _single(measured[1]))
    if not wanted.isdisjoint(_OF_AMOUNTS):
        for span in _spans(text, transducer, "range"):
            if interval := _interval(span.value):
                yield _Entity(span.start, span.end, *interval)
    if "time" in wanted:
        yield from _times(asked, transducer)
    if "phone-number" in wanted:
        for start, end, number in phone_numbers(text, transducer, amounts):
            yield _Entity(start, end, "phone-number", _single({"value": number}))
    if "credit-card-number" in wanted:
        for start, end, value in card_numbers(text, transducer):
            yield _Entity(start, end, "credit-card-number", value)
    yield from (_Entity(start, end, "email", value) for start, end, value in emails(text))
    yield from (_Entity(start, end, "url", value) for start, end, value in urls(text))


def _single(fields: Fields) -> Fields:
    return {"type": "value"} | fields


def _spans(text: str, transducer: Transducer, kind: str, lone: bool = False) -> list[Span]:
    """The spans of one kind. The kinds before it compete, so "at 5 dollars" holds no time."""
    if kind not in transducer.kinds:
        return []
    order = ("amount", "range", "time")
    kinds = order[: order.index(kind) + 1]
    found = transducer.find(text, digits=True, lone=lone, kinds=kinds)
    return [span for span in found if span.kind == kind]


def _times(asked: Asked, transducer: Transducer) -> Iterator[_Entity]:
    """The times that have a period. Those that only `lone` finds are the latent ones."""
    sure = _spans(asked.text, transducer, "time")
    taken = {place for span in sure for place in range(span.start, span.end)}
    doubtful = _spans(asked.text, transducer, "time", lone=True) if asked.latent else []
    latent = [span for span in doubtful if taken.isdisjoint(range(span.start, span.end))]
    for spans, is_latent in (sure, False), (latent, True):
        for span in spans:
            if values := _time_values(span.value, asked.now):
                value = {"values": values} | values[0]
                yield _Entity(span.start, span.end, "time", value, is_latent)


def _time_values(time: Time, now: datetime) -> list[Fields]:
    """The first periods of a time, with the ends that Duckling gives an interval.

    An open interval names the start of what was said, so "until Friday" goes to Friday, 00:00. A
    closed one includes its last hour or minute, so "from 3 to 5 pm" goes to 18:00.
    """
    opening, closing = time.since or time.after, time.until or time.before
    if not (opening and (closing or time.lasting)):
        time = replace(time, since=opening, after=None, until=None, before=closing)
    ends_at_clock = bool(opening and closing and closing.hour is not None)
    values = []
    with suppress(OverflowError):
        for period in islice(time.periods(now), _LISTED_TIMES):
            values.append(_time_value(_one_longer(period) if ends_at_clock else period))
    return values


def _one_longer(period: Period) -> Period:
    """The period with one more unit of its grain, in real time."""
    if period.end is None:
        return period
    end = period.end.astimezone(UTC) + timedelta(seconds=_SECONDS[period.grain])
    return period._replace(end=end.astimezone(period.end.tzinfo))


def _time_value(period: Period) -> Fields:
    ends: dict[str, Fields] = {
        name: {"value": end.isoformat(timespec="milliseconds"), "grain": period.grain}
        for name, end in (("from", period.start), ("to", period.end))
        if end
    }
    return {"type": "interval", **ends} if period.is_interval else _single(ends["from"])


def _interval(between: Range) -> tuple[Dimension, Fields] | None:
    """A range as Duckling's interval, or None: it has none of plain numbers or of durations."""
    given = {"from": between.low, "to": between.high}
    ends = {name: end for name, end in given.items() if isinstance(end, Amount)}
    if len({end.unit for end in ends.values()}) > 1:  # Rasa keeps the values without their units.
        finer = min((end.unit for end in ends.values()), key=lambda unit: UNITS[unit].size)
        ends = {name: _converted(end, finer) for name, end in ends.items()}
    measured = {name: own for name, end in ends.items() if (own := _measured(end))}
    if not measured or (dimension := next(iter(measured.values()))[0]) == "duration":
        return None
    return dimension, {"type": "interval"} | {name: own[1] for name, own in measured.items()}


def _converted(amount: Amount, unit: str) -> Amount:
    return Amount(Fraction(amount.value) * UNITS[amount.unit].size / UNITS[unit].size, unit)


def _measured(amount: Amount) -> tuple[Dimension, Fields] | None:
    """An amount's dimension and fields, or None if Duckling has no such unit."""
    if is_currency(amount.unit):
        currency = "unknown" if amount.unit == ANY_CURRENCY else amount.unit
        return "amount-of-money", {"value": json_value(amount.value), "unit": currency}
    if amount.unit not in _UNITS:
        return None
    dimension, unit, factor = _UNITS[amount.unit]
    count = Fraction(amount.value) * factor
    if dimension == "duration":
        return dimension, _duration(count, unit)
    return dimension, {"value": json_value(amount.value if factor == 1 else count), "unit": unit}


def _duration(count: Fraction, unit: str) -> Fields:
    """A duration in a whole unit, as Duckling counts: half an hour is 30 minutes."""
    while count.denominator > 1 and unit in _FINER:
        unit, factor = _FINER[unit]
        count *= factor
    seconds = {"unit": "second", "value": json_value(count * _SECONDS[unit])}
    value = json_value(count)
    return {"value": value, "unit": unit, unit: value, "normalized": seconds}
