"""The spans of a text as entities of Duckling's dimensions, with its names for the units.

Numbers come from a search of their own, so an amount hides none: "twelve euros" is the number 12
and the amount of money 12 EUR.
"""

from collections.abc import Iterator, Set
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from typing import Literal, TypeAlias, get_args

from umt.answers import Fields, json_value
from umt.errors import UnknownForm
from umt.kinds.amount import ANY_CURRENCY, Amount, is_currency
from umt.prose.spans import Span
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
    "phone-number",
]
DIMENSIONS: tuple[Dimension, ...] = get_args(Dimension)
OF_AMOUNTS = frozenset(DIMENSIONS) - {"number", "ordinal", "phone-number"}

# Start, end, dimension, and the fields of the value.
_Entity: TypeAlias = tuple[int, int, Dimension, Fields]


def _alike(dimension: Dimension, units: str) -> dict[str, tuple[Dimension, str, int]]:
    return {unit: (dimension, unit.replace("meter", "metre"), 1) for unit in units.split()}


# For each of our units that Duckling can express: its dimension, its unit, and how many of that.
_UNITS: dict[str, tuple[Dimension, str, int | Fraction]] = {
    **_alike("distance", "millimeter centimeter meter kilometer inch foot yard mile"),
    **_alike("duration", "second minute hour day week month year"),
    "millisecond": ("duration", "second", Fraction(1, 1000)),
    **_alike("quantity", "gram ounce pound cup pint tablespoon teaspoon"),
    "milligram": ("quantity", "gram", Fraction(1, 1000)),
    "kilogram": ("quantity", "gram", 1000),
    "tonne": ("quantity", "gram", 10**6),
    **_alike("temperature", "celsius fahrenheit degree"),
    **_alike("volume", "gallon"),
    "milliliter": ("volume", "millilitre", 1),
    "centiliter": ("volume", "millilitre", 10),
    "deciliter": ("volume", "millilitre", 100),
    "liter": ("volume", "litre", 1),
    "cubic-meter": ("volume", "litre", 1000),
}
_DAY = 86_400
_SECONDS = {"second": 1, "minute": 60, "hour": 3600, "day": _DAY, "week": 7 * _DAY}
_SECONDS |= {"month": 30 * _DAY, "year": 365 * _DAY}
# The next finer unit of a duration, and how many of it make one.
_FINER = {"year": ("month", 12), "month": ("day", 30), "week": ("day", 7), "day": ("hour", 24)}
_FINER |= {"hour": ("minute", 60), "minute": ("second", 60)}


def entities(text: str, wanted: Set[str], transducer: Transducer) -> Iterator[Fields]:
    """Those of the wanted dimensions, from left to right, and the shorter first."""
    found = sorted(_found(text, wanted, transducer), key=lambda entity: entity[:2])
    return (
        {"body": text[start:end], "start": start, "end": end, "dim": dimension, "latent": False}
        | {"value": {"type": "value"} | value}
        for start, end, dimension, value in found
        if dimension in wanted
    )


def _found(text: str, wanted: Set[str], transducer: Transducer) -> Iterator[_Entity]:
    if "number" in wanted or "ordinal" in wanted:
        for span in transducer.find(text, digits=True):
            if isinstance(span.value, int | Decimal | Fraction):
                value: Fields = {"value": json_value(span.value)}
                yield span.start, span.end, "ordinal" if span.ordinal else "number", value
    amounts = [] if wanted.isdisjoint(OF_AMOUNTS) else _amounts(text, transducer)
    for span in amounts:
        if measured := _measured(span.value):
            yield span.start, span.end, *measured
    if "phone-number" in wanted:
        for start, end, number in phone_numbers(text, transducer, amounts):
            yield start, end, "phone-number", {"value": number}


def _amounts(text: str, transducer: Transducer) -> list[Span]:
    with suppress(UnknownForm):  # A lexicon that includes no language has no units.
        spans = transducer.find(text, digits=True, amounts=True)
        return [span for span in spans if isinstance(span.value, Amount)]
    return []


def _measured(amount: Amount) -> tuple[Dimension, Fields] | None:
    """None if Duckling has no such unit."""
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
    """Duckling counts in whole units, so half an hour is 30 minutes. Seconds are not rounded."""
    while count.denominator > 1 and unit in _FINER:
        unit, factor = _FINER[unit]
        count *= factor
    seconds = {"unit": "second", "value": json_value(count * _SECONDS[unit])}
    value = json_value(count)
    return {"value": value, "unit": unit, unit: value, "normalized": seconds}
