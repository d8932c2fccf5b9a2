"""Exact arithmetic on constants, and the primitives on digits."""

from collections.abc import Sequence
from fractions import Fraction
from math import log

from umt import limits
from umt.errors import LimitExceeded
from umt.meaning.terms import Constant, Digits, Operation, Point, Rational, Term

PRIMITIVES = {"$digits": 1, "$number": 1, "$join": 2, "$pad": 2, "$point": 2, "$within": 3}

_TOO_LARGE = 10**limits.NUMBER_DIGITS


class IllTyped(Exception):
    """The term means nothing: arithmetic on a function, a number applied, a division by zero."""


class TooManyDigits(LimitExceeded):
    """A number is longer than any that umt reads or says."""


def too_many_digits() -> LimitExceeded:
    return TooManyDigits(f"a number has more than {limits.NUMBER_DIGITS:,} digits")


def exact(number: Rational) -> Rational:
    """The number as an int if it is whole, refused if it is too long."""
    if abs(number.numerator) >= _TOO_LARGE or number.denominator > _TOO_LARGE:
        raise too_many_digits()
    return number.numerator if number.denominator == 1 else number


def magnitude(constant: Constant) -> Rational:
    if isinstance(constant, Digits):
        raise IllTyped("arithmetic on a string of digits")
    return exact(Fraction(constant.text)) if isinstance(constant, Point) else constant


def shortest_point(number: Rational) -> Point | None:
    """The number as a decimal with at least one place, if it has an end."""
    denominator = number.denominator
    twos = (denominator & -denominator).bit_length() - 1
    fives = round(log(denominator >> twos, 5))
    if 5**fives << twos != denominator:
        return None
    places = max(twos, fives, 1)
    if places > limits.NUMBER_DIGITS:
        raise too_many_digits()
    whole, rest = divmod(abs(number.numerator) * 10**places // denominator, 10**places)
    return Point(f"{'-' if number < 0 else ''}{whole}.{rest:0{places}}")


def negate(number: Rational | Point) -> Rational | Point:
    if isinstance(number, Point):
        return Point(number.text[1:] if number.text[0] == "-" else f"-{number.text}")
    return -number


def operate(operator: str, operands: Sequence[Constant]) -> Term:
    if operator in PRIMITIVES:
        return _primitive(operator, operands)
    numbers = [magnitude(operand) for operand in operands]
    if operator == "neg":
        return negate(operands[0] if isinstance(operands[0], Point) else numbers[0])
    left, right = numbers
    if operator == "^" and not isinstance(right, int):
        return Operation(operator, (left, right))  # A root is left to sympy.
    result = exact(_binary(operator, left, right))
    if isinstance(result, Fraction) and any(isinstance(o, Point) for o in operands):
        return shortest_point(result) or result
    return result


def _binary(operator: str, left: Rational, right: Rational) -> Rational:
    match operator:
        case "+":
            return left + right
        case "-":
            return left - right
        case "*":
            return left * right
        case "/" if right:
            return Fraction(left, right)
        case "^" if left or right >= 0:
            size = max(abs(left.numerator), left.denominator).bit_length() - 1
            if size * abs(right.numerator) > _TOO_LARGE.bit_length():
                raise too_many_digits()
            return Fraction(left) ** int(right)
    raise IllTyped("a division by zero")


def _primitive(name: str, operands: Sequence[Constant]) -> Constant:
    match name, *operands:
        case "$digits", int(number) if number >= 0:
            return Digits(str(number))
        case "$number", Digits(text) if text:
            return int(text)
        case "$join", Digits(left), Digits(right):
            if len(left) + len(right) > limits.NUMBER_DIGITS:
                raise too_many_digits()
            return Digits(left + right)
        case "$pad", int(number), int(width) if number >= 0 and len(str(number)) <= width:
            if width > limits.NUMBER_DIGITS:
                raise too_many_digits()
            return Digits(str(number).zfill(width))
        case "$point", int(whole), Digits(places) if whole >= 0 and places:
            return Point(f"{whole}.{places}")
        case "$within", int(number), int(low), int(high) if low <= number <= high:
            return number
    raise IllTyped(f"{name} does not take these values")
