"""Amounts and their units, and ranges of numbers or amounts."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from umt.errors import BadInput, quoted
from umt.values import Number, digits, to_meanings, to_value

# ISO 4217's code for no particular currency: "ten pesos", where the locale has none.
ANY_CURRENCY = "XXX"


class Unit(NamedTuple):
    """A unit of CLDR's `category`. It is `size` times the smallest unit of its `system`."""

    category: str
    system: str = ""
    size: int = 1


def _system(category: str, **sizes: int) -> dict[str, Unit]:
    return {name: Unit(category, next(iter(sizes)), size) for name, size in sizes.items()}


def _apart(category: str, names: str) -> dict[str, Unit]:
    return {name: Unit(category, name) for name in names.split()}


_SECOND = 1000
_DAY = 86_400 * _SECOND

UNITS = {
    **_apart("concentr", "percent permille"),
    **_system(
        "duration",
        millisecond=1,
        second=_SECOND,
        minute=60 * _SECOND,
        hour=3600 * _SECOND,
        day=_DAY,
        week=7 * _DAY,
    ),
    **_system("duration", month=1, year=12),
    **_system("length", millimeter=1, centimeter=10, meter=1000, kilometer=10**6),
    **_system("length", inch=1, foot=12, yard=36, mile=63_360),
    **_system("mass", milligram=1, gram=1000, kilogram=10**6, tonne=10**9),
    **_system("mass", ounce=1, pound=16),
    **_system("volume", milliliter=1, centiliter=10, deciliter=100, liter=1000, hectoliter=10**5),
    **_apart("volume", "cubic-meter gallon quart pint cup fluid-ounce tablespoon teaspoon"),
    **_apart("area", "square-meter square-kilometer square-foot hectare acre"),
    **_apart("speed", "kilometer-per-hour mile-per-hour meter-per-second"),
    **_apart("temperature", "celsius fahrenheit kelvin"),
    **_apart("angle", "degree"),
    **_apart("power", "watt kilowatt"),
    **_apart("energy", "kilowatt-hour kilocalorie"),
    **_apart("electric", "volt"),
    **_apart("digital", "kilobyte megabyte gigabyte terabyte"),
}
# The units of temperatures that may be below zero.
DEGREES = ("celsius", "fahrenheit", "degree")


def is_currency(unit: str) -> bool:
    """Whether the unit has the shape of an ISO 4217 code."""
    return len(unit) == 3 and unit.isascii() and unit.isalpha() and unit.isupper()


def is_unit(name: str) -> bool:
    return name in UNITS or is_currency(name)


# ISO 4217's currencies that have no hundredths. CLDR's digits follow the coins in use instead.
_WITHOUT_COINS = "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF"
_WITH_THOUSANDTHS = "BHD IQD JOD KWD LYD OMR TND"


def subunits(currency: str) -> int:
    """How many of its smallest coin make one of a currency."""
    return 1 if currency in _WITHOUT_COINS else 1000 if currency in _WITH_THOUSANDTHS else 100


@dataclass(frozen=True, init=False, slots=True)
class Amount:
    """A number with its unit.

    `value` is exact: an int, a Decimal or a Fraction. `unit` is an ISO 4217 code, or CLDR's name
    of a unit without its category. Raises BadInput for any other number or unit, unless the unit is
    `declared`: one that a lexicon has from `@unit`.

    >>> Amount("12.50", "EUR")
    Amount(value=Decimal('12.50'), unit='EUR')
    >>> print(Amount(90, "minute"))
    90 minute
    """

    __module__ = "umt"

    value: int | Decimal | Fraction
    unit: str

    def __init__(self, value: Number, unit: str, *, declared: bool = False) -> None:
        if not (isinstance(unit, str) and (declared or is_unit(unit))):
            known = f"a currency's code such as EUR, or one of {', '.join(UNITS)}"
            named = quoted(unit) if isinstance(unit, str) else f"a {type(unit).__name__}"
            raise BadInput(f"{named} is no unit; it is {known}")
        object.__setattr__(self, "value", _exact(value))
        object.__setattr__(self, "unit", unit)

    def __str__(self) -> str:
        return f"{digits(self.value)} {self.unit}"


End: TypeAlias = int | Decimal | Fraction | Amount | None


@dataclass(frozen=True, init=False, slots=True)
class Range:
    """The numbers or amounts from `low` to `high`. An open end is None.

    Raises BadInput if both ends are open, if they measure different things, or if they descend.

    >>> print(Range(Amount(2, "meter"), Amount(3, "meter")), Range(None, 10))
    2 meter..3 meter ..10
    """

    __module__ = "umt"

    low: End
    high: End

    def __init__(self, low: "Number | Amount | None", high: "Number | Amount | None") -> None:
        ends = [
            end if end is None or isinstance(end, Amount) else _exact(end) for end in (low, high)
        ]
        sizes = [_size(end) for end in ends if end is not None]
        if not sizes:
            raise BadInput("a range needs at least one end")
        if sizes[0][0] != sizes[-1][0]:
            raise BadInput(f"{low} and {high} measure different things")
        if sizes[0] > sizes[-1]:
            raise BadInput(f"a range ascends, and {low} is more than {high}")
        object.__setattr__(self, "low", ends[0])
        object.__setattr__(self, "high", ends[1])

    def __str__(self) -> str:
        return f"{digits(self.low)}..{digits(self.high)}"


def _exact(number: Number) -> int | Decimal | Fraction:
    exact: int | Decimal | Fraction = (
        number if type(number) is int and abs(number) < 2**63 else to_value(to_meanings(number)[0])
    )
    return exact


def _size(end: int | Decimal | Fraction | Amount) -> tuple[str, Fraction]:
    """What an end measures, and how much of the smallest unit for that it is."""
    if not isinstance(end, Amount):
        return "", Fraction(end)
    _, system, size = UNITS.get(end.unit) or Unit("", end.unit)
    return system, Fraction(end.value) * size
