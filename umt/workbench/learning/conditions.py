"""The constructions of numerals, and the facts about a number on which their wording may depend."""

from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import combinations
from typing import NamedTuple

from umt.workbench.learning.number_sets import NumberSet, magnitude, scaled, span, sums


class Construction(NamedTuple):
    """A product, multiplier × base, or a sum of such a head and a remainder below the base."""

    radix: int
    base: int
    is_sum: bool

    def parts(self, number: int) -> tuple[int, ...]:
        multiplier, remainder = divmod(number, self.base)
        return (number - remainder, remainder) if self.is_sum else (multiplier,)


class Condition(NamedTuple):
    """A test of whether some of a number's digits lie from `first` to `last`, or do not.

    The digits are those from the unit `low` up to the unit `high`.

    "The multiplier of 1000 ends in 2 to 4" is `Condition(1000, 10_000, 2, 4)`.
    """

    low: int
    high: int
    first: int
    last: int
    is_negated: bool = False

    def holds(self, number: int) -> bool:
        return (self.first <= number % self.high // self.low <= self.last) != self.is_negated

    def among(self, numbers: NumberSet, radix: int) -> NumberSet:
        """The members of `numbers` that meet this condition."""
        above = scaled(span(0, numbers.unit * radix // self.high, radix), self.high)
        window = scaled(span(self.first, self.last, radix), self.low)
        inside = sums(above, sums(window, span(0, self.low - 1, radix)))
        return numbers - inside if self.is_negated else numbers & inside


@cache
def conditions(construction: Construction) -> tuple[tuple[Condition, float], ...]:
    """Each condition with its oddness, the likeliest first. The less odd wins a tie."""
    radix, base, is_sum = construction
    found = [(c, oddness + is_sum / 2) for c, oddness in _on_multiplier(radix, base)]
    if is_sum:
        found += _on_remainder(radix, base)
    found += [(c._replace(is_negated=True), oddness + 0.8) for c, oddness in found]
    return tuple(sorted(found, key=lambda pair: pair[1]))


@lru_cache(maxsize=2**12)
def true_of(number: int, construction: Construction) -> tuple[int, ...]:
    """The places in `conditions` of those that hold for the number."""
    return tuple(i for i, (c, _) in enumerate(conditions(construction)) if c.holds(number))


def _units(radix: int, base: int) -> list[int]:
    return [radix**exponent for exponent in range(magnitude(base, radix))]


def _on_multiplier(radix: int, base: int) -> Iterator[tuple[Condition, float]]:
    whole, last_digit, last_two = base * base, base * radix, base * radix**2
    for value in range(2 * radix + 1):
        yield Condition(base, whole, value, value), 1 if value == 1 else 2
        yield Condition(base, whole, 0, value), 2.4
        yield Condition(base, last_two, value, value), 2.2
    for first, last in combinations(range(min(radix, 10) + 1), 2):
        yield Condition(base, last_digit, first, last), 2 if (first, last) == (2, 4) else 2.8
    for last in (radix, 2 * radix - 1):
        yield Condition(base, last_two, 1, last), 2.4
    for unit in _units(radix, base):
        yield Condition(base, whole, 0, unit * radix - 1), 1.4
        for digit in range(radix):
            oddness = 1.5 if unit == 1 else 1.8 if (unit, digit) == (radix, 1) else 3
            yield Condition(base * unit, base * unit * radix, digit, digit), oddness


def _on_remainder(radix: int, base: int) -> Iterator[tuple[Condition, float]]:
    for unit in _units(radix, base):
        yield Condition(unit, base, 0, 0), 1
        yield Condition(1, unit, 0, 0), 1.3
        yield Condition(unit, base, 0, 1), 1.8
        yield Condition(unit, base, 0, radix), 2.2
        yield Condition(unit, base, 1, radix - 1), 2
        for digit in range(radix):
            yield Condition(unit, base, digit, digit), 1.5 if digit == 1 else 2.2
            yield Condition(unit, unit * radix, digit, digit), 3 if digit else 2.5
