"""Terms in the notation of `.mg` files."""

import re
from collections.abc import Container
from fractions import Fraction
from itertools import count

from umt.meaning.terms import (
    AND,
    EXISTS,
    FOR_ALL,
    IMPLIES,
    NOT,
    OR,
    Apply,
    Bound,
    Digits,
    Lambda,
    Name,
    Operation,
    Point,
    Slot,
    Term,
    spine,
    subterms,
)

_LAMBDA, _IMPLIES, _OR, _AND, _NOT, _SUM, _PRODUCT, _SIGN, _POWER, _ATOM = range(10)
# For each operator: its spelling, its own level, and the levels that its operands must have.
_INFIX = {
    "+": (" + ", _SUM, _SUM, _PRODUCT),
    "-": (" - ", _SUM, _SUM, _PRODUCT),
    "*": ("*", _PRODUCT, _PRODUCT, _SIGN),
    "/": ("/", _PRODUCT, _PRODUCT, _SIGN),
    "^": ("^", _POWER, _ATOM, _SIGN),
}
_CONNECTIVES = {IMPLIES: (_IMPLIES, _OR, _IMPLIES), OR: (_OR, _OR, _AND), AND: (_AND, _AND, _NOT)}
_PLAIN_NAME = re.compile(r"[^\W\dλ][^\Wλ]*")


def show(term: Term) -> str:
    """The text that reads back as this term, with no needless parentheses."""
    free = frozenset(leaf.text for leaf in subterms(term) if isinstance(leaf, Name))
    return _show(term, _LAMBDA, (), free)


def fresh_name(hint: str, taken: Container[str]) -> str:
    """A name for a bound variable: `x`, or else `x1`, `x2` and so on."""
    names = (f"{hint}{number or ''}" for number in count())
    return next(name for name in names if name not in taken)


def _name(text: str) -> str:
    if _PLAIN_NAME.fullmatch(text):
        return text
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'"


def _show(
    term: Term, needed: int, scope: tuple[str, ...], free: frozenset[str], is_last: bool = True
) -> str:
    """The text of a term, in parentheses if it binds less tightly than `needed`.

    A quantifier takes in all that follows it, so it also needs them unless it `is_last`.
    """

    def inner(part: Term, level: int = _LAMBDA, is_last: bool = True) -> str:
        return _show(part, level, scope, free, is_last)

    level = _ATOM
    match term:
        case int() | Fraction():
            text = str(term)
            level = _PRODUCT if term.denominator > 1 else _SIGN if term < 0 else _ATOM
        case Point(text):
            level = _SIGN if text[0] == "-" else _ATOM
        case Digits(digits):
            text = f'"{digits}"'
        case Name(name):
            text = _name(name)
        case Bound(index):
            text = _name(scope[index])
        case Slot(argument, chain):
            text = f"m{argument}_{chain}" if chain else f"m{argument}"
        case Lambda(body, hint):
            name = fresh_name(hint, free.union(scope))
            text, level = f"λ{_name(name)}. {_show(body, _LAMBDA, (name, *scope), free)}", _LAMBDA
        case Apply(Name() as sign, Lambda() as function) if sign in (FOR_ALL, EXISTS):
            text, level = sign.text + inner(function)[1:], _NOT if is_last else _LAMBDA
        case Apply(sign, operand) if sign == NOT:
            text, level = f"¬{inner(operand, _NOT, is_last or needed > _NOT)}", _NOT
        case Apply(Apply(Name() as sign, left), right) if sign in _CONNECTIVES:
            level, left_level, right_level = _CONNECTIVES[sign]
            after = inner(right, right_level, is_last or needed > level)
            text = f"{inner(left, left_level, False)} {sign.text} {after}"
        case Apply():
            head, arguments = spine(term)
            text = f"{inner(head, _ATOM)}({', '.join(map(inner, arguments))})"
        case Operation("neg", (operand,)):
            text, level = f"-{inner(operand, _POWER)}", _SIGN
        case Operation(operator, (left, right)) if operator in _INFIX:
            infix, level, left_level, right_level = _INFIX[operator]
            text = inner(left, left_level) + infix + inner(right, right_level)
        case Operation(primitive, operands):
            text = f"{primitive}({', '.join(map(inner, operands))})"
    return f"({text})" if level < needed else text
