"""Beta reduction, by evaluating a term and reading the result back as a term.

A lambda evaluates to a closure, and is read back by calling it on a fresh variable. So
`(λf. λx. f(x))(λn. n + 1)` becomes `λx. x + 1` with no substitution into terms.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeAlias

from umt import limits
from umt.errors import LimitExceeded
from umt.meaning.arithmetic import PRIMITIVES, IllTyped, operate
from umt.meaning.terms import CONSTANTS, Apply, Bound, Lambda, Operation, Slot, Term

# A constant, a name, a slot, a closure, a level, or an Apply or Operation stuck on such values.
_Value: TypeAlias = Any


@dataclass(slots=True)
class _Closure:
    """A function with the values of the variables around it."""

    function: Lambda
    scope: tuple[_Value, ...]


@dataclass(slots=True)
class _Level:
    """A variable whose lambda is being read back, counted from the outside."""

    lambdas: int


def reduce(term: Term, fill: Callable[[Slot], Term] | None = None, calculate: bool = True) -> Term:
    """The normal form, with `fill(slot)` for each slot. Raises IllTyped if there is no meaning.

    Without `calculate`, arithmetic on numbers stays undone; strings of digits are still worked out.
    """
    reduction = _Reduction(fill, calculate)
    try:
        return reduction.read_back(reduction.evaluate(term, ()), 0)
    except RecursionError:
        raise LimitExceeded("a term nests too deep or never finishes reducing") from None


class _Reduction:
    """One reduction, with its budget of steps."""

    def __init__(self, fill: Callable[[Slot], Term] | None, calculate: bool) -> None:
        self.fill, self.calculate = fill, calculate
        self.budget = limits.Budget(limits.REDUCTION_STEPS, "reducing a term")

    def evaluate(self, term: Term, scope: tuple[_Value, ...]) -> _Value:
        self.budget.spend()
        match term:
            case Bound(index):
                return scope[index]
            case Slot() if self.fill:
                filling = self.fill(term)
                return filling if isinstance(filling, Slot) else self.evaluate(filling, ())
            case Lambda():
                return _Closure(term, scope)
            case Apply(function, argument):
                return self.call(self.evaluate(function, scope), self.evaluate(argument, scope))
            case Operation(operator, operands):
                values = tuple([self.evaluate(operand, scope) for operand in operands])
                if not self.calculate:
                    is_on_digits = operator in PRIMITIVES and operator != "$point"
                    stuck = Operation(operator, values)
                    return self.calculated(stuck) if is_on_digits else stuck
                if all(isinstance(value, CONSTANTS) for value in values):
                    return operate(operator, values)
                if any(isinstance(value, _Closure) for value in values):
                    raise IllTyped("arithmetic on a function")
                return Operation(operator, values)
        return term

    def calculated(self, value: _Value) -> _Value:
        """The value with the arithmetic in it done after all."""
        self.budget.spend()
        if not isinstance(value, Operation):
            return value
        values = tuple([self.calculated(operand) for operand in value.operands])
        if all(isinstance(operand, CONSTANTS) for operand in values):
            return operate(value.operator, values)
        return Operation(value.operator, values)

    def call(self, function: _Value, argument: _Value) -> _Value:
        if isinstance(function, _Closure):
            return self.evaluate(function.function.body, (argument, *function.scope))
        if isinstance(function, (*CONSTANTS, Operation)):
            raise IllTyped("a number is applied to an argument")
        return Apply(function, argument)

    def read_back(self, value: _Value, lambdas: int) -> Term:
        self.budget.spend()
        match value:
            case _Closure(function):
                body = self.call(value, _Level(lambdas))
                return Lambda(self.read_back(body, lambdas + 1), function.hint)
            case _Level(level):
                return Bound(lambdas - level - 1)
            case Apply(head, argument):
                return Apply(self.read_back(head, lambdas), self.read_back(argument, lambdas))
            case Operation(operator, operands):
                return Operation(operator, tuple([self.read_back(o, lambdas) for o in operands]))
        leaf: Term = value
        return leaf
