"""Exact arithmetic on constants, and the primitives on digits."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from math import log

from umt import limits
from umt.errors import LimitExceeded
from umt.meaning.terms import Constant, Digits, Operation, Point, Rational, Term

# How many operands each primitive takes.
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
        return PRIMITIVE_FUNCTIONS[operator](*operands)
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


def _written(number: int) -> str:
    """A number from 0 up in digits, refused if it is too long. The automaton checks no sum."""
    if number >= _TOO_LARGE:
        raise too_many_digits()
    return str(number)


def _digits(number: Constant) -> Digits:
    """The digits of a whole number."""
    if type(number) is not int or number < 0:
        raise IllTyped("$digits does not take these values")
    return Digits(_written(number))


def _number(digits: Constant) -> int:
    """The whole number that some digits write."""
    if type(digits) is not Digits or not digits.text:
        raise IllTyped("$number does not take these values")
    return int(digits.text)


def _join(left: Constant, right: Constant) -> Digits:
    """One string of digits after another."""
    if type(left) is not Digits or type(right) is not Digits:
        raise IllTyped("$join does not take these values")
    if len(text := left.text + right.text) > limits.NUMBER_DIGITS:
        raise too_many_digits()
    return Digits(text)


def _pad(number: Constant, width: Constant) -> Digits:
    """The digits of a whole number, after as many zeros as fill the width."""
    if (
        type(number) is not int
        or type(width) is not int
        or number < 0
        or len(_written(number)) > width
    ):
        raise IllTyped("$pad does not take these values")
    if width > limits.NUMBER_DIGITS:
        raise too_many_digits()
    return Digits(str(number).zfill(width))


def _point(whole: Constant, places: Constant) -> Point:
    """The decimal with this whole part and these places."""
    if type(whole) is not int or type(places) is not Digits or whole < 0 or not places.text:
        raise IllTyped("$point does not take these values")
    return Point(f"{_written(whole)}.{places.text}")


def _within(number: Constant, low: Constant, high: Constant) -> int:
    """A whole number itself, which must lie between two bounds."""
    if type(number) is int and type(low) is int and type(high) is int and low <= number <= high:
        return number
    raise IllTyped("$within does not take these values")


PRIMITIVE_FUNCTIONS: dict[str, Callable[..., Constant]] = {
    "$digits": _digits,
    "$number": _number,
    "$join": _join,
    "$pad": _pad,
    "$point": _point,
    "$within": _within,
}
