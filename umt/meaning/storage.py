"""Terms as JSON data."""

from fractions import Fraction
from typing import Any

from umt.meaning.terms import Apply, Bound, Digits, Lambda, Name, Operation, Point, Slot, Term

_LEAVES = {kind.__name__: kind for kind in (Fraction, Digits, Point, Name, Bound, Slot)}


def to_data(term: Term) -> Any:
    match term:
        case int():
            return term
        case Fraction():
            return ["Fraction", term.numerator, term.denominator]
        case Digits(text) | Point(text) | Name(text):
            return [type(term).__name__, text]
        case Bound(index):
            return ["Bound", index]
        case Slot(argument, chain):
            return ["Slot", argument, chain]
        case Lambda(body, hint):
            return ["Lambda", to_data(body), hint]
        case Apply(function, argument):
            return ["Apply", to_data(function), to_data(argument)]
        case Operation(operator, operands):
            return [operator, *map(to_data, operands)]


def from_data(data: Any) -> Term:
    if isinstance(data, int):
        return data
    tag, *parts = data
    if tag in _LEAVES:
        leaf: Term = _LEAVES[tag](*parts)
        return leaf
    if tag == "Lambda":
        return Lambda(from_data(parts[0]), parts[1])
    if tag == "Apply":
        return Apply(*map(from_data, parts))
    return Operation(tag, tuple(map(from_data, parts)))
