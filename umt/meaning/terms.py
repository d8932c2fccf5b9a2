"""Lambda terms. Bound variables are de Bruijn indices, so no substitution can capture one."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple, TypeAlias


@dataclass(frozen=True, slots=True)
class Digits:
    """A string of digits, with its leading zeros."""

    text: str


@dataclass(frozen=True, slots=True)
class Point:
    """A decimal as it is spoken, with its sign and zeros: `-0.50`."""

    text: str


@dataclass(frozen=True, slots=True)
class Name:
    """A free name, which stays symbolic."""

    text: str


@dataclass(frozen=True, slots=True)
class Bound:
    """The variable of the lambda that is `index` lambdas further out."""

    index: int


@dataclass(frozen=True, slots=True)
class Slot:
    """A place in a rule's term for the meaning of one chain of one of its arguments."""

    argument: int
    chain: int


@dataclass(frozen=True, slots=True)
class Lambda:
    """A function. `hint` is the name to print for its variable, and no part of its meaning."""

    body: "Term"
    hint: str = field(default="x", compare=False)


@dataclass(frozen=True, slots=True)
class Apply:
    """A function applied to one argument."""

    function: "Term"
    argument: "Term"


@dataclass(frozen=True, slots=True)
class Operation:
    """Arithmetic (`+ - * / ^`, and `neg` for the sign) or a primitive such as `$join`."""

    operator: str
    operands: tuple["Term", ...]


class Linear(NamedTuple):
    """A constant plus multiples of slots, each given as (argument, chain, factor)."""

    constant: int
    multiples: tuple[tuple[int, int, int], ...]


Rational: TypeAlias = int | Fraction
Constant: TypeAlias = int | Fraction | Digits | Point
Term: TypeAlias = Constant | Name | Bound | Slot | Lambda | Apply | Operation

CONSTANTS = (int, Fraction, Digits, Point)
IDENTITY = Lambda(Bound(0))
# The logical signs are free names that are written in their own way: `∀x. p` is `∀(λx. p)`.
AND, OR, NOT, IMPLIES, FOR_ALL, EXISTS = map(Name, "∧∨¬→∀∃")


def children(term: Term) -> tuple[Term, ...]:
    match term:
        case Lambda(body):
            return (body,)
        case Apply(function, argument):
            return (function, argument)
        case Operation(_, operands):
            return operands
    return ()


def subterms(term: Term) -> Iterator[Term]:
    pending = [term]
    while pending:
        yield (found := pending.pop())
        pending.extend(children(found))


def slots(term: Term) -> list[Slot]:
    return list(dict.fromkeys(leaf for leaf in subterms(term) if isinstance(leaf, Slot)))


def names(term: Term) -> list[Name]:
    """Each free name, as often as it occurs."""
    return [leaf for leaf in subterms(term) if isinstance(leaf, Name)]


def ignores_variable(term: Term) -> bool:
    """Whether the term is a function that throws its argument away."""
    return isinstance(term, Lambda) and not _mentions(term.body, 0)


def _mentions(term: Term, index: int) -> bool:
    inside = index + isinstance(term, Lambda)
    return term == Bound(index) or any(_mentions(child, inside) for child in children(term))


def depth(term: Term) -> int:
    level, levels = [term], 0
    while level:
        level, levels = [child for parent in level for child in children(parent)], levels + 1
    return levels


def replace_leaves(term: Term, replace: Callable[[Term, int], Term], lambdas: int = 0) -> Term:
    """The term with `replace(leaf, lambdas above it)` in place of each leaf."""
    match term:
        case Lambda(body, hint):
            return Lambda(replace_leaves(body, replace, lambdas + 1), hint)
        case Apply(function, argument):
            function = replace_leaves(function, replace, lambdas)
            return Apply(function, replace_leaves(argument, replace, lambdas))
        case Operation(operator, operands):
            return Operation(operator, tuple(replace_leaves(o, replace, lambdas) for o in operands))
    return replace(term, lambdas)


def abstract(variable: Name | Slot, body: Term, hint: str | None = None) -> Lambda:
    """The function `λvariable. body`, in which each occurrence of the variable is bound."""
    bound = replace_leaves(body, lambda leaf, index: Bound(index) if leaf == variable else leaf)
    return Lambda(bound, hint or (variable.text if isinstance(variable, Name) else "x"))


def apply(function: Term, *arguments: Term) -> Term:
    for argument in arguments:
        function = Apply(function, argument)
    return function


def spine(term: Term) -> tuple[Term, list[Term]]:
    """The head of an application and its arguments: `f` and `[a, b]` for `f(a, b)`."""
    arguments = []
    while isinstance(term, Apply):
        arguments.append(term.argument)
        term = term.function
    return term, arguments[::-1]
