"""Sympy expressions as terms, and the expressions that print as terms do."""

import re
from fractions import Fraction
from functools import reduce
from typing import Any

import sympy

from umt.meaning import terms
from umt.meaning.arithmetic import PRIMITIVES, exact
from umt.meaning.printing import show
from umt.meaning.terms import Digits, Name, Operation, Term, abstract, apply

_LOGICAL = (terms.AND, terms.OR, terms.NOT, terms.IMPLIES, terms.FOR_ALL, terms.EXISTS)


def from_sympy(expression: Any) -> Term:
    """The term of an expression. Sums and products have their parts in sympy's order."""
    if expression.is_Rational:
        return exact(Fraction(expression.p, expression.q))
    if isinstance(expression, sympy.Lambda):
        body = from_sympy(expression.expr)
        for variable in reversed(expression.variables):
            body = abstract(Name(variable.name), body)
        return body
    if not expression.args:
        name = str(expression)
        return Digits(name[1:-1]) if re.fullmatch('"[0-9]*"', name) else Name(name)
    if expression.is_Add:
        first, *others = expression.as_ordered_terms()
        return reduce(_plus, others, from_sympy(first))
    if expression.is_Mul:
        factors = map(from_sympy, expression.as_ordered_factors())
        return reduce(lambda left, right: Operation("*", (left, right)), factors)
    name, parts = expression.func.__name__, tuple(map(from_sympy, expression.args))
    if expression.is_Pow or name in PRIMITIVES:
        return Operation("^" if expression.is_Pow else name, parts)
    return apply(Name(name), *parts)


def _plus(total: Term, summand: Any) -> Term:
    if summand.could_extract_minus_sign():
        return Operation("-", (total, from_sympy(-summand)))
    return Operation("+", (total, from_sympy(summand)))


def _as_term(expression: Any, printer: Any) -> str:
    return show(from_sympy(expression))


class Lambda(sympy.Lambda):  # type: ignore[misc]
    """A sympy function that prints as `λx. body`. Its name makes it hash as sympy's own does."""

    __hash__ = sympy.Lambda.__hash__
    _sympystr = _as_term

    def __eq__(self, other: object) -> bool:
        return isinstance(other, sympy.Lambda) and bool(self.args == other.args)


class Add(sympy.Add):  # type: ignore[misc]
    """An unevaluated sum that prints in the order of its parts. sympy's own would sort them."""

    __hash__ = sympy.Add.__hash__

    def __eq__(self, other: object) -> bool:
        return isinstance(other, sympy.Add) and bool(self.args == other.args)

    @property
    def func(self) -> Any:
        return sympy.Add

    def as_ordered_terms(self, order: Any = None, data: bool = False) -> Any:
        return super().as_ordered_terms(order, data) if data else list(self.args)


def lambda_of(variable: Any, body: Any) -> Any:
    return Lambda(variable, body)


def function_named(name: str) -> Any:
    """The undefined function of this name. A logical sign prints as it is written."""
    if Name(name) in _LOGICAL:
        return sympy.Function(name, __dict__={"_sympystr": _as_term})
    return sympy.Function(name)
