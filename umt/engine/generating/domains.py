"""What values a phrase can have, at most. The generator prunes by this."""

from collections.abc import Callable, Collection
from fractions import Fraction
from functools import reduce
from math import ceil, floor, gcd
from typing import NamedTuple

from umt import limits
from umt.meaning.arithmetic import magnitude
from umt.meaning.terms import Digits, Operation, Point, Slot, Term, spine

# No number is as large, so this stands for no bound.
BEYOND: int = 10**limits.NUMBER_DIGITS
_LEAST = -BEYOND


class Interval(NamedTuple):
    """Numbers from `low` to `high`. Whole ones differ from `anchor` by a multiple of `step`."""

    low: int
    high: int
    step: int = 1
    anchor: int = 0

    def has(self, number: int) -> bool:
        return self.low <= number <= self.high and not (number - self.anchor) % (self.step or 1)

    def members(self) -> range:
        step = self.step or 1
        return range(self.low + (self.anchor - self.low) % step, self.high + 1, step)

    def union(self, other: "Interval") -> "Interval":
        step = gcd(self.step, other.step, self.anchor - other.anchor)
        return _span((self.low, self.high, other.low, other.high), step, self.anchor)

    def plus(self, other: "Interval") -> "Interval":
        ends = (_add(self.low, other.low, -BEYOND), _add(self.high, other.high, BEYOND))
        return _span(ends, gcd(self.step, other.step), self.anchor + other.anchor)

    def times(self, other: "Interval") -> "Interval":
        step = gcd(self.step * other.step, self.step * other.anchor, other.step * self.anchor)
        return _span([a * b for a in self[:2] for b in other[:2]], step, self.anchor * other.anchor)

    def negated(self) -> "Interval":
        return _span((-self.high, -self.low), self.step, -self.anchor)

    def loosened(self) -> "Interval":
        return Interval(self.low, self.high)


EVERY = Interval(-BEYOND, BEYOND)


def single(number: int) -> Interval:
    return Interval(number, number, 0, number)


def _span(ends: Collection[int], step: int, anchor: int) -> Interval:
    low, high = (max(_LEAST, min(end, BEYOND)) for end in (min(ends), max(ends)))
    if max(step, abs(anchor)) >= BEYOND:
        step = 1
    return Interval(low, high, step, anchor % step if step else anchor)


def _add(left: int, right: int, unbounded: int) -> int:
    return unbounded if unbounded in (left, right) else left + right


def _union(*spans: Interval | None) -> Interval | None:
    present = [span for span in spans if span]
    return reduce(Interval.union, present) if present else None


class Domain(NamedTuple):
    """Bounds on whole numbers, on decimals and fractions, and on the lengths of digit strings.

    `symbolic` covers functions and free names.
    """

    whole: Interval | None = None
    points: Interval | None = None
    fractions: Interval | None = None
    lengths: Interval | None = None
    symbolic: bool = False

    @property
    def numbers(self) -> Interval | None:
        if self.points or self.fractions:
            return _union(self.whole and self.whole.loosened(), self.points, self.fractions)
        return self.whole

    def union(self, other: "Domain") -> "Domain":
        if self in (NOTHING, other):
            return other
        whole, points, fractions, lengths = map(_union, self[:4], other[:4])
        return Domain(whole, points, fractions, lengths, self.symbolic or other.symbolic)

    def widened(self, earlier: "Domain") -> "Domain":
        """This domain with no bound on each side that has grown since `earlier`.

        A recursive category thus reaches a fixed point.
        """

        def widen(span: Interval | None, before: Interval | None) -> Interval | None:
            if not (span and before):
                return span
            low = span.low if span.low == before.low else 0 if span.low >= 0 else -BEYOND
            return span._replace(low=low, high=span.high if span.high == before.high else BEYOND)

        whole, points, fractions, lengths = map(widen, self[:4], earlier[:4])
        return Domain(whole, points, fractions, lengths, self.symbolic)

    def admits(self, value: Term) -> bool:
        if isinstance(value, int):
            return self.whole is not None and self.whole.has(value)
        if isinstance(value, Digits):
            return self.lengths is not None and self.lengths.has(len(value.text))
        if isinstance(value, Point | Fraction):
            span = self.points if isinstance(value, Point) else self.fractions
            return span is not None and span.low <= magnitude(value) <= span.high
        return self.symbolic


NOTHING = Domain()
ANYTHING = Domain(EVERY, EVERY, EVERY, Interval(0, limits.NUMBER_DIGITS), True)


def domain_of_all(meanings: Collection[Term]) -> Domain:
    """The domain that has these meanings, in which there is no slot."""
    whole = [meaning for meaning in meanings if type(meaning) is int]
    others = (domain_of(own, lambda _: NOTHING) for own in meanings if type(own) is not int)
    step = gcd(*[number - whole[0] for number in whole])
    span = _span((min(whole), max(whole)), step, whole[0]) if whole else None
    return reduce(Domain.union, others, Domain(span))


def domain_of(term: Term, of_slot: Callable[[Slot], Domain]) -> Domain:
    match term:
        case int():
            return Domain(single(term))
        case Slot():
            return of_slot(term)
        case Digits(text):
            return Domain(lengths=single(len(text)))
        case Point() | Fraction():
            around = Interval(floor(magnitude(term)), ceil(magnitude(term)))
            return Domain(points=around) if isinstance(term, Point) else Domain(fractions=around)
        case Operation(operator, operands):
            parts = [domain_of(operand, of_slot) for operand in operands]
            found = (
                _primitive(operator, *parts) if "$" in operator else _arithmetic(operator, *parts)
            )
            symbolic = operator == "^" or any(part.symbolic for part in parts)
            return found._replace(symbolic=True) if symbolic else found
    if isinstance(function := spine(term)[0], Slot):
        return ANYTHING if of_slot(function).symbolic else NOTHING
    return Domain(symbolic=True)


def _negated(domain: Domain) -> Domain:
    whole, points, fractions = (span and span.negated() for span in domain[:3])
    return Domain(whole, points, fractions)


def _arithmetic(operator: str, left: Domain, right: Domain = NOTHING) -> Domain:
    if operator == "neg":
        return _negated(left)
    if operator == "-":
        operator, right = "+", _negated(right)
    if not (left.numbers and right.numbers):
        return NOTHING
    if operator in "+*":
        span = (Interval.plus if operator == "+" else Interval.times)(left.numbers, right.numbers)
        if not (left.points or left.fractions or right.points or right.fractions):
            return Domain(span)
        span = span.loosened()
    else:
        span = _quotient(left.numbers, right.numbers) if operator == "/" else _power(left.numbers)
    has_fractions = operator in "/^" or left.fractions or right.fractions
    return Domain(
        span, span if left.points or right.points else None, span if has_fractions else None
    )


def _quotient(left: Interval, right: Interval) -> Interval:
    if right.low <= 0 <= right.high:
        return EVERY
    ends = [a if abs(a) == BEYOND else Fraction(a, abs(b)) for a in left[:2] for b in right[:2]]
    span = Interval(floor(min(ends)), ceil(max(ends)))
    return span if right.low > 0 else span.negated()


def _power(base: Interval) -> Interval:
    return Interval(0, BEYOND) if base.low >= 0 else EVERY


def _primitive(
    name: str, first: Domain, second: Domain = NOTHING, third: Domain = NOTHING
) -> Domain:
    if name == "$within" and first.whole and second.whole and third.whole:
        low, high = max(first.whole.low, second.whole.low), min(first.whole.high, third.whole.high)
        return Domain(first.whole._replace(low=low, high=high)) if low <= high else NOTHING
    natural = first.whole if first.whole and first.whole.high >= 0 else None
    if name == "$digits" and natural:
        return Domain(lengths=Interval(len(str(max(natural.low, 0))), len(str(natural.high))))
    if name == "$number" and first.lengths:
        return Domain(
            Interval(0, min(BEYOND, 10 ** min(first.lengths.high, limits.NUMBER_DIGITS + 1) - 1))
        )
    if name == "$join" and first.lengths and second.lengths:
        return Domain(lengths=first.lengths.plus(second.lengths))
    if name == "$pad" and natural and second.whole:
        return Domain(lengths=second.whole)
    if name == "$point" and natural and second.lengths:
        return Domain(points=_span((max(natural.low, 0), natural.high + 1), 1, 0))
    return NOTHING
