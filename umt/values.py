"""Meanings as Python values, and numbers and terms as meanings."""

import re
import unicodedata
from decimal import Decimal
from fractions import Fraction
from numbers import Integral
from typing import Any, TypeAlias

from umt import limits
from umt.errors import BadInput, LexiconError, LimitExceeded, quoted
from umt.meaning.arithmetic import IllTyped, exact, magnitude, shortest_point, too_many_digits
from umt.meaning.printing import show
from umt.meaning.reduction import reduce
from umt.meaning.terms import Apply, Constant, Digits, Lambda, Name, Operation, Point, Term

Number: TypeAlias = int | float | Decimal | Fraction | str
# An int, Decimal or Fraction; a str of digits; a sympy expression; or None.
Value: TypeAlias = Any

_DECIMAL = r"[-+]?([0-9]+(\.[0-9]+)?|\.[0-9]+)([eE][-+]?[0-9]{1,9})?"
_FRACTION = r"[-+]?[0-9]+/0*[1-9][0-9]*"


def to_value(meaning: Term) -> Value:
    """The meaning as a number or a string of digits, or else as a sympy expression."""
    if isinstance(meaning, Point):
        return Decimal(meaning.text)
    if isinstance(meaning, (int, Fraction)):
        return meaning
    if isinstance(meaning, Digits):
        return meaning.text
    from umt.meaning.algebra import is_undefined, to_sympy

    expression = to_sympy(meaning)
    if is_undefined(expression):
        raise LexiconError(f"the meaning {quoted(show(meaning))} divides by zero")
    if getattr(expression, "is_Rational", False):
        return exact(Fraction(expression.p, expression.q))
    return expression


def digits(value: Value) -> str:
    """The value exactly, as text: `42`, `-0.50`, `3/4`, `007`. Empty if there is no value."""
    if isinstance(value, Decimal):
        return format(value, "f")
    return "" if value is None else str(value)


def to_meanings(number: Number) -> list[Constant]:
    """The meanings that a lexicon may have for this number, the closest first."""
    meaning = _to_meaning(number)
    if isinstance(meaning, Point):
        return [meaning, magnitude(meaning)]
    if isinstance(meaning, Fraction):
        return [meaning, *filter(None, [shortest_point(meaning)])]
    return [meaning]


def to_term(given: object) -> Term | None:
    """The reduced meaning of a term, of its text or of a sympy value. None for a number."""
    if isinstance(given, str):
        if re.fullmatch(f"{_DECIMAL}|{_FRACTION}", given.strip().replace("−", "-")):
            return None
        from umt.meaning.syntax import read_term

        try:
            term = read_term(unicodedata.normalize("NFC", given))
        except LexiconError as error:
            refusal = LimitExceeded if isinstance(error, LimitExceeded) else BadInput
            place = f" (column {error.column})" if error.column else ""
            raise refusal(f"{quoted(given)} is no number or term: {error.cause}{place}") from None
    elif isinstance(given, Name | Lambda | Apply | Operation):
        term = given
    elif hasattr(given, "free_symbols") and hasattr(given, "is_Rational"):
        from umt.meaning.expressions import from_sympy

        term = from_sympy(given)
    else:
        return None
    try:
        return reduce(term)
    except IllTyped as fault:
        raise BadInput(f"{quoted(show(term))} means nothing: {fault}") from None


def to_digits(number: Number) -> Digits | None:
    """The number as a string of digits, if it can be one."""
    text = number.strip() if isinstance(number, str) else digits(to_value(_to_meaning(number)))
    if len(text) > limits.NUMBER_DIGITS:
        raise too_many_digits()
    return Digits(text) if text.isascii() and text.isdigit() else None


def _to_meaning(number: Number) -> int | Fraction | Point:
    if isinstance(number, str):
        number = _read(number)
    if isinstance(number, float):
        # The shortest spelling of 2.0 is 2.
        number = Decimal(float.__repr__(number).removesuffix(".0"))
    if isinstance(number, Decimal):
        return _decimal(number)
    if isinstance(number, Fraction):
        return exact(number)
    if isinstance(number, Integral) and not isinstance(number, bool):
        return exact(int(number))
    raise BadInput(f"a number is needed, not {type(number).__name__}")


def _read(text: str) -> Decimal | Fraction:
    plain = text.strip().replace("−", "-")
    if max(map(len, plain.split("/"))) > limits.NUMBER_DIGITS + 2:
        raise too_many_digits()
    if re.fullmatch(_DECIMAL, plain):
        return Decimal(plain)
    if re.fullmatch(_FRACTION, plain):
        return Fraction(plain)
    raise BadInput(f"{quoted(text)} is no number; write it like 42, -7, 3.14 or 3/4")


def _decimal(number: Decimal) -> int | Point:
    _, figures, exponent = number.as_tuple()
    if not isinstance(exponent, int):
        raise BadInput(f"{number} is no finite number")
    if max(len(figures), len(figures) + exponent, -exponent) > limits.NUMBER_DIGITS:
        raise too_many_digits()
    return int(number) if exponent >= 0 else Point(format(number, "f"))


def is_scale(number: int | Fraction) -> bool:
    """Whether a number is one that a scale word may mean: a power of ten from 100 up."""
    return number >= 100 and str(number).rstrip("0") == "1"
