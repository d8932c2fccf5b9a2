"""A rule's arithmetic run backwards: from the meaning wanted to the meanings of its parts.

What cannot be inverted stays open, and the generator then tests what it finds. So an answer here
may be too wide, but it leaves out only decimals with needless zeros and far-fetched fractions.
"""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from fractions import Fraction
from math import gcd, isqrt
from typing import TypeAlias

from umt import limits
from umt.engine.evaluation import filled
from umt.engine.generating.bounds import Bounds
from umt.engine.generating.domains import BEYOND, Domain, Interval
from umt.engine.grammar import Rule
from umt.meaning.arithmetic import TooManyDigits, magnitude, negate, shortest_point
from umt.meaning.terms import (
    CONSTANTS,
    Digits,
    Operation,
    Point,
    Rational,
    Slot,
    Term,
    slots,
)

# For each chain of a phrase, the meaning that it must have, or None for any.
Wanted: TypeAlias = tuple[Term | None, ...]
_Known: TypeAlias = dict[Slot, Term]
# The values of an operation's operands, or None if there are too many to list.
_Operands: TypeAlias = Iterable[tuple[Term, ...]] | None

_MOST_CANDIDATES = 20_000


class Inverse:
    """One rule run backwards. A fraction is tried up to `multiples` times its lowest terms."""

    def __init__(self, rule: Rule, bounds: Bounds, multiples: int) -> None:
        self.rule = rule
        self._bounds = bounds
        self._multiples = multiples
        self._widths = [len(bounds.domains[argument]) for argument in rule.arguments]
        self._domains: dict[Term, Domain] = {}
        self._overall = [self._domain(meaning) for meaning in rule.meanings]

    def solve(self, wanted: Wanted, budget: limits.Budget) -> list[tuple[Wanted, ...]]:
        """Each way to give the rule's arguments what they must mean."""
        equations = []
        for term, domain, value in zip(self.rule.meanings, self._overall, wanted, strict=True):
            if value is not None:
                if not domain.admits(value):
                    return []
                equations.append((term, value))
        solutions = (
            tuple(
                tuple([known.get(Slot(argument, chain)) for chain in range(width)])
                for argument, width in enumerate(self._widths)
            )
            for known in self._all(equations, {}, budget)
        )
        return list(dict.fromkeys(solutions))

    def _domain(self, term: Term) -> Domain:
        if (domain := self._domains.get(term)) is None:
            domain = self._bounds.of_term(term, self.rule)
            if len(self._domains) < 1_000:
                self._domains[term] = domain
        return domain

    def _all(
        self, equations: list[tuple[Term, Term]], known: _Known, budget: limits.Budget
    ) -> list[_Known]:
        solutions = [known]
        for term, value in equations:
            solutions = [new for old in solutions for new in self._one(term, value, old, budget)]
        return solutions

    def _one(self, term: Term, value: Term, known: _Known, budget: limits.Budget) -> list[_Known]:
        """Each way to extend what is known so that the term may have the value."""
        budget.spend()
        if isinstance(term, CONSTANTS):
            return [known] if term == value else []
        if isinstance(term, Slot):
            if term in known:
                return [known] if known[term] == value else []
            return [known | {term: value}] if self._may_be(term, value) else []
        if isinstance(term, Operation) and isinstance(value, CONSTANTS):
            choices = self._operands(term, value)
            if choices is not None:
                pairings = (list(zip(term.operands, choice, strict=True)) for choice in choices)
                return [new for pairs in pairings for new in self._all(pairs, known, budget)]
        return self._by_cases(term, value, known, budget)

    def _few(self, slot: Slot) -> dict[Term, None] | None:
        return self._bounds.few(slot, self.rule)

    def _may_be(self, slot: Slot, value: Term) -> bool:
        few = self._few(slot)
        return self._domain(slot).admits(value) if few is None else value in few

    def _by_cases(
        self, term: Term, value: Term, known: _Known, budget: limits.Budget
    ) -> list[_Known]:
        """Try each meaning of a part that has few, such as a function or a scale word."""
        options = {s: [known[s]] if s in known else self._few(s) for s in slots(term)}
        if not options:
            return [known] if term == value else []
        listed = [(slot, cases) for slot, cases in options.items() if cases is not None]
        if not listed:
            return [known]
        chosen, cases = min(listed, key=lambda option: len(option[1]))
        solutions = []
        for case in cases:
            if (simpler := filled(term, {chosen: case}, budget)) is not None:
                solutions += self._one(simpler, value, known | {chosen: case}, budget)
        return solutions

    def _operands(self, term: Operation, value: Term) -> _Operands:
        domains = [self._domain(operand) for operand in term.operands]
        if not self._domain(term).admits(value):
            return ()
        if term.operator == "$within":
            bounds = term.operands[1:]
            return [(value, *bounds)] if all(type(end) is int for end in bounds) else None
        if term.operator.startswith("$"):
            return _primitive_operands(term.operator, value, domains[0], domains[-1])
        if not isinstance(value, int | Fraction | Point):
            return ()
        if term.operator == "neg":
            return [(negate(value),)]
        pairs = self._numbers(term, magnitude(value), *domains)
        if pairs is None:
            return None
        left, right = domains
        return ((a, b) for x, y in pairs for a in _shapes(x, left) for b in _shapes(y, right))

    def _numbers(
        self, term: Operation, number: Rational, left: Domain, right: Domain
    ) -> Iterable[tuple[Rational, Rational]] | None:
        first, second = (
            None if not isinstance(o, CONSTANTS) else magnitude(o) for o in term.operands
        )
        match term.operator:
            case "+" | "-":
                sign = 1 if term.operator == "+" else -1
                if first is not None:
                    return [(first, sign * (number - first))]
                if second is not None:
                    return [(number - sign * second, second)]
                return _summands(number, left, right, sign)
            case "*" if first:
                return [(first, _divide(number, first))]
            case "*" if second:
                return [(_divide(number, second), second)]
            case "*" if left.numbers is left.whole and right.numbers is right.whole:
                has_cases = any(isinstance(o, Slot) and self._few(o) for o in term.operands)
                return None if has_cases else _factors(number)
            case "/" if second is not None:
                return [(number * second, second)]
            case "/" if number and first is not None:
                return [(first, _divide(first, number))]
            case "/" if number and left.numbers is left.whole and right.numbers is right.whole:
                factors = range(1, self._multiples + 1)
                signed = [sign * k for sign in (1, -1) for k in factors]
                return [(k * number.numerator, k * number.denominator) for k in signed]
        return None


def _divide(left: Rational, right: Rational) -> Rational:
    return Fraction(left, right) if left % right else left // right


def _factors(product: Rational) -> list[tuple[int, int]] | None:
    if not (isinstance(product, int) and 0 < abs(product) <= _MOST_CANDIDATES**2):
        return None
    small = [n for n in range(1, isqrt(abs(product)) + 1) if not product % n]
    divisors = sorted({*small, *(abs(product) // n for n in small)})
    return [(sign * n, product // (sign * n)) for sign in (1, -1) for n in divisors]


def _shapes(number: Rational, domain: Domain) -> Iterator[Term]:
    """The ways to mean a number that the domain has: as itself, and as a decimal."""
    if max(abs(number.numerator), number.denominator) >= BEYOND:
        return
    number = number.numerator if number.denominator == 1 else number
    if domain.admits(number):
        yield number
    if domain.points and isinstance(number, Fraction):
        with suppress(TooManyDigits):
            if (point := shortest_point(number)) and domain.admits(point):
                yield point


def _summands(
    total: Rational, left: Domain, right: Domain, sign: int
) -> Iterable[tuple[Rational, Rational]] | None:
    """The x and y with x + sign*y = total, found by listing a side that is always whole."""
    xs, ys = left.numbers, right.numbers
    if not (xs and ys):
        return ()
    if xs is left.whole:
        listed = _whole_summands(total, xs, ys if sign > 0 else ys.negated(), ys is right.whole)
        return None if listed is None else ((x, sign * (total - x)) for x in listed)
    if ys is right.whole:
        listed = _whole_summands(total, ys if sign > 0 else ys.negated(), xs, False)
        return None if listed is None else ((total - y, sign * y) for y in listed)
    return None


def _whole_summands(
    total: Rational, own: Interval, other: Interval, both_whole: bool
) -> range | None:
    low, high = max(own.low, -((other.high - total) // 1)), min(own.high, (total - other.low) // 1)
    step, anchor = own.step or 1, own.anchor
    if both_whole and other.step > 1:
        # The Chinese remainder theorem joins x = anchor (mod step) with x = total - y.
        common = gcd(step, other.step)
        shift, rest = divmod(total - other.anchor - anchor, common)
        if rest:
            return range(0)
        period = other.step // common
        anchor += step * (shift * pow(step // common, -1, period) % period)
        step *= period
    listed = Interval(low, high, step, anchor).members()
    return None if listed[_MOST_CANDIDATES:] else listed


def _primitive_operands(name: str, value: Term, first: Domain, last: Domain) -> _Operands:
    match name, value:
        case "$digits", Digits(text) if text:
            return [(int(text),)]
        case "$pad", Digits(text) if text:
            return [(int(text), len(text))]
        case "$point", Point(text) if text[0] != "-":
            whole, places = text.split(".")
            return [(int(whole), Digits(places))]
        case "$number", int(number) if first.lengths:
            text = str(number)
            shortest = max(len(text), first.lengths.low)
            bounded = first.lengths.high < limits.NUMBER_DIGITS
            widths = range(shortest, (first.lengths.high if bounded else shortest) + 1)
            return [(Digits(text.zfill(width)),) for width in widths]
        case "$join", Digits(text) if first.lengths and last.lengths:
            cuts = _whole_summands(len(text), first.lengths, last.lengths, True) or ()
            return [(Digits(text[:cut]), Digits(text[cut:])) for cut in cuts]
    return ()
