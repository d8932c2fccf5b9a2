"""Terms as sympy expressions, and the reduction of a rule's arithmetic by sympy.

Expressions are built from the term's tree, since `sympify` runs text as Python.
"""

from fractions import Fraction
from functools import lru_cache
from math import prod
from typing import Any, TypeAlias

import sympy

from umt.errors import LimitExceeded
from umt.meaning.arithmetic import magnitude, operate
from umt.meaning.expressions import Add, function_named, lambda_of
from umt.meaning.printing import fresh_name, show
from umt.meaning.terms import (
    Apply,
    Bound,
    Digits,
    Lambda,
    Linear,
    Name,
    Operation,
    Point,
    Slot,
    Term,
    replace_leaves,
    slots,
    spine,
    subterms,
)

_ARITHMETIC: dict[str, Any] = {
    "+": sympy.Add,
    "-": lambda left, right: left - right,
    "*": sympy.Mul,
    "/": lambda left, right: left / right,
    "neg": lambda operand: -operand,
}
_LARGEST_POWER = 1_000
# A longer sum gets no linear form, and is reduced whenever it is used.
_LONGEST_SUM = 200

# A whole coefficient, and which of a term's numbers it is multiplied by.
_Product: TypeAlias = tuple[int, tuple[int, ...]]


def linear_form(term: Term) -> Linear | None:
    """A rule's meaning as a constant plus multiples of slots: 10*(x + 2) - y is 20 + 10*x - y.

    None unless it is made of whole numbers and slots by sums and by products with a number.
    """
    parts = list(subterms(term))
    if len(parts) > _LONGEST_SUM or not all(map(_is_linear_step, parts)):
        return None
    numbers: list[int] = []

    def placeholder(leaf: Term, lambdas: int) -> Term:
        if not isinstance(leaf, int):
            return leaf
        numbers.append(leaf)
        return Name(str(len(numbers) - 1))

    factors = {
        slot: sum(times * prod(numbers[i] for i in chosen) for times, chosen in products)
        for slot, products in _expanded(replace_leaves(term, placeholder)).items()
    }
    multiples = [(slot.argument, slot.chain, factor) for slot, factor in factors.items() if slot]
    return Linear(factors[None], tuple(sorted(multiples)))


def _is_linear_step(term: Term) -> bool:
    if isinstance(term, Operation) and term.operator == "*":
        return any(isinstance(operand, int) for operand in term.operands)
    if isinstance(term, Operation):
        return term.operator in ("+", "-", "neg")
    return isinstance(term, int | Slot)


@lru_cache(maxsize=1_024)
def _expanded(shape: Term) -> dict[Slot | None, list[_Product]]:
    """What sympy finds as the factor of each slot, and under None as the constant.

    A shape is a term whose numbers are the names 0, 1, 2 and so on, so 10*x + 2 and 100*x + 7 are
    expanded once. A slot that cancels, as in x - x, stays with the factor 0: it must be a number.
    """
    slot_of = {to_sympy(slot): slot for slot in slots(shape)}
    factors: dict[Slot | None, list[_Product]] = {slot: [] for slot in (None, *slot_of.values())}
    for summand in sympy.Add.make_args(sympy.expand(to_sympy(shape))):
        times, symbols = summand.as_coeff_mul()
        slot = next((slot_of[symbol] for symbol in symbols if symbol in slot_of), None)
        numbers = tuple(int(symbol.name) for symbol in symbols if symbol not in slot_of)
        factors[slot].append((int(times), numbers))
    return factors


def to_sympy(term: Term, scope: tuple[Any, ...] = (), evaluate: bool = True) -> Any:
    """The term as an expression. `scope` has the symbols of the lambdas around it.

    Without `evaluate`, arithmetic stays as it is written: 4*10 + 2.
    """

    def inner(part: Term) -> Any:
        return to_sympy(part, scope, evaluate)

    match term:
        case int() | Fraction() | Point():
            number = magnitude(term)
            return sympy.Rational(number.numerator, number.denominator)
        case Name(name):
            return sympy.Symbol(name)
        case Bound(index):
            return scope[index]
        case Lambda(body, hint):
            taken = {leaf.text for leaf in subterms(body) if isinstance(leaf, Name)}
            taken.update(variable.name for variable in scope)
            variable = sympy.Symbol(fresh_name(hint, taken))
            return lambda_of(variable, to_sympy(body, (variable, *scope), evaluate))
        case Apply():
            function, arguments = spine(term)
            name = str(to_sympy(function, scope))
            return function_named(name)(*map(inner, arguments))
        case Operation("$point", (whole, Digits(places))) if not evaluate:
            fraction = Operation("/", (int(places), 10 ** len(places)))
            return inner(Operation("+", (whole, fraction)))
        case Operation(operator, operands) if not evaluate:
            return _unevaluated(operator, *map(inner, operands))
        case Operation("^", (base, exponent)):
            return _power(inner(base), inner(exponent))
        case Operation(operator, operands):
            build = _ARITHMETIC.get(operator) or sympy.Function(operator)
            return build(*map(inner, operands))
    return sympy.Symbol(show(term))


def _unevaluated(operator: str, *operands: Any) -> Any:
    match operator, *operands:
        case "+", left, right:
            return Add(*Add.make_args(left), *Add.make_args(right), evaluate=False)
        case "-", left, right:
            return _unevaluated("+", left, _unevaluated("neg", right))
        case "neg", _:
            return -operands[0] if operands[0].is_Atom else sympy.Mul(-1, *operands, evaluate=False)
        case "*", left, right:
            return sympy.Mul(left, right, evaluate=False)
        case "/", left, right:
            return sympy.Mul(left, sympy.Pow(right, -1, evaluate=False), evaluate=False)
        case "^", base, exponent:
            return sympy.Pow(base, exponent, evaluate=False)
    return sympy.Function(operator)(*operands)


def is_undefined(expression: Any) -> bool:
    return bool(expression.has(sympy.zoo, sympy.nan))


def _power(base: Any, exponent: Any) -> Any:
    """The power as sympy works it out, refused beforehand if it would be too large."""
    if exponent.is_Rational:
        if abs(exponent) > _LARGEST_POWER and not base.is_Symbol:
            raise LimitExceeded(f"a symbolic power is higher than {_LARGEST_POWER:,}")
        for number in base.atoms(sympy.Rational):
            operate("^", (Fraction(number.p, number.q), int(abs(exponent))))
    return base**exponent
