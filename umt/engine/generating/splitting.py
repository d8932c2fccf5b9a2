"""A constant split into the meanings of a rule's parts, without a search.

The terms of numerals use each part once, and most of their operators can simply be undone: `$point`
splits 3.14 into 3 and "14". For the others the general inversion is asked, and it must find few.
"""

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any, TypeAlias

from umt import limits
from umt.engine.evaluation import evaluate
from umt.engine.generating.bounds import Bounds
from umt.engine.generating.domains import Interval
from umt.engine.generating.inversion import Inverse
from umt.engine.grammar import Rule
from umt.errors import LimitExceeded
from umt.meaning.arithmetic import negate
from umt.meaning.terms import CONSTANTS, Digits, Operation, Point, Slot, Term, subterms

# From a value to each list of the values of the parts.
Splitter: TypeAlias = Callable[[Any], Sequence[tuple[Any, ...]]]

_MOST_STEPS = 200
_MOST_SPLITS = 8
_NO_LENGTHS = Interval(0, -1)


class Undecided(Exception):
    """Raised where only the generator can say a number: at a tie, or a rule that needs a search."""


def splitter(rule: Rule, bounds: Bounds) -> Splitter:
    """A function that splits a rule's value into one for each argument, in their order."""
    if any(len(bounds.grammar.nonterminals[phrase]) > 1 for phrase in rule.arguments):
        return _undecided
    term = rule.meanings[0]
    order = [leaf.argument for leaf in subterms(term) if isinstance(leaf, Slot)][::-1]
    unused = [place for place in range(len(rule.arguments)) if place not in order]
    fillers = [list(bounds.few(Slot(place, 0), rule) or ()) for place in unused]
    is_simple = len(set(order)) == len(order) and all(len(few) == 1 for few in fillers)
    if not (is_simple and (split := _undoing(term, rule, bounds))):
        return _inverting(rule, bounds)
    if order == list(range(len(rule.arguments))):
        return split
    fixed = tuple(few[0] for few in fillers)
    places = [(order + unused).index(place) for place in range(len(rule.arguments))]
    return lambda value: [tuple([(*own, *fixed)[p] for p in places]) for own in split(value)]


def _undecided(value: object) -> Sequence[tuple[Any, ...]]:
    raise Undecided


def _inverting(rule: Rule, bounds: Bounds) -> Splitter:
    if not bounds.recursive.isdisjoint(rule.arguments):
        domain = bounds.of_term(rule.meanings[0], rule)
        return lambda value: _undecided(value) if domain.admits(value) else ()
    inverse = Inverse(rule, bounds, 1)

    def split(value: Term) -> Sequence[tuple[Any, ...]]:
        try:
            solutions = inverse.solve((value,), limits.Budget(_MOST_STEPS, "splitting"))
        except LimitExceeded:
            raise Undecided from None
        found: list[tuple[Any, ...]] = [tuple([p for (p,) in solution]) for solution in solutions]
        is_sure = all(isinstance(part, CONSTANTS) for parts in found for part in parts)
        if not is_sure or len(found) > _MOST_SPLITS:
            raise Undecided
        budget = limits.Budget(_MOST_STEPS, "splitting")
        return [own for own in found if evaluate(rule, [(p,) for p in own], budget) == (value,)]

    return split


def _undoing(term: Term, rule: Rule, bounds: Bounds) -> Splitter | None:
    """A function from a term's value to those of its slots, from left to right.

    None unless each of its operators can be undone.
    """
    if isinstance(term, Slot):
        return lambda value: ((value,),)
    if isinstance(term, CONSTANTS):
        return lambda value: ((),) if value == term else ()
    if not isinstance(term, Operation):
        return None
    lengths = [bounds.of_term(operand, rule).lengths or _NO_LENGTHS for operand in term.operands]
    undo = _operands(term.operator, lengths[0], lengths[-1])
    inner = [split for operand in term.operands if (split := _undoing(operand, rule, bounds))]
    if undo is None or len(inner) < len(term.operands):
        return None
    if all(isinstance(operand, Slot) for operand in term.operands):
        return undo
    if len(inner) == 1:
        return lambda value: [found for (own,) in undo(value) for found in inner[0](own)]
    left, right = inner
    return lambda value: [x + y for a, b in undo(value) for x in left(a) for y in right(b)]


def _operands(operator: str, first: Interval, last: Interval) -> Splitter | None:
    """A function from an operator's result to its operands, or None if that takes a search.

    `first` and `last` are the lengths that operands have which are strings of digits.
    """

    def negated(value: Term) -> Sequence[tuple[Any, ...]]:
        return ((negate(value),),) if isinstance(value, int | Fraction | Point) else ()

    def point(value: Term) -> Sequence[tuple[Any, ...]]:
        if not isinstance(value, Point) or value.text[0] == "-":
            return ()
        whole, places = value.text.split(".")
        return ((int(whole), Digits(places)),)

    def digits(value: Term) -> Sequence[tuple[Any, ...]]:
        is_plain = isinstance(value, Digits) and value.text and value.text == str(int(value.text))
        return ((int(value.text),),) if isinstance(value, Digits) and is_plain else ()

    def number(value: Term) -> Sequence[tuple[Any, ...]]:
        if type(value) is not int or value < 0:
            return ()
        shortest = max(len(text := str(value)), first.low)
        longest = first.high if first.high < limits.NUMBER_DIGITS else shortest
        return [(Digits(text.zfill(width)),) for width in range(shortest, longest + 1)]

    def join(value: Term) -> Sequence[tuple[Any, ...]]:
        if not isinstance(value, Digits):
            return ()
        length = len(text := value.text)
        cuts = range(max(first.low, length - last.high), min(first.high, length - last.low) + 1)
        return [(Digits(text[:cut]), Digits(text[cut:])) for cut in cuts]

    undoings = {"neg": negated, "$point": point, "$digits": digits, "$number": number}
    return (undoings | {"$join": join}).get(operator)
