"""The meaning of a phrase from the meanings of its parts."""

from collections.abc import Sequence
from typing import TypeAlias

from umt import limits
from umt.engine.grammar import Rule
from umt.errors import LimitExceeded
from umt.meaning.arithmetic import IllTyped, exact
from umt.meaning.reduction import reduce
from umt.meaning.terms import CONSTANTS, Operation, Slot, Term, depth, subterms

# The reduced meaning of each chain of a phrase.
Meanings: TypeAlias = tuple[Term, ...]


def evaluate(rule: Rule, parts: Sequence[Meanings], budget: limits.Budget) -> Meanings | None:
    """The meanings of a rule's phrase from those of its parts, or None if it means nothing."""
    budget.spend()
    if not parts:
        return rule.meanings
    if rule.linear and (sums := _sums(rule, parts)):
        return sums

    def fill(slot: Slot) -> Term:
        return parts[slot.argument][slot.chain]

    try:
        return tuple(
            fill(meaning) if isinstance(meaning, Slot) else _bounded(reduce(meaning, fill), budget)
            for meaning in rule.meanings
        )
    except IllTyped:
        return None


def unevaluated(rule: Rule, parts: Sequence[Meanings], budget: limits.Budget) -> Meanings:
    """What `evaluate` gives for a well-typed phrase, with the arithmetic left undone."""

    def fill(slot: Slot) -> Term:
        return parts[slot.argument][slot.chain]

    terms = (reduce(_count_first(term), fill, calculate=False) for term in rule.meanings)
    return tuple(_bounded(term, budget) for term in terms)


def _count_first(term: Term) -> Term:
    """The term with x*10 for 10*x, so that "forty" shows as four tens."""
    match term:
        case Operation("*", (int(factor), Slot() as count)):
            return Operation("*", (count, factor))
        case Operation(operator, operands):
            return Operation(operator, tuple(map(_count_first, operands)))
    return term


def filled(term: Term, binding: dict[Slot, Term], budget: limits.Budget) -> Term | None:
    """The term with these meanings for some of its slots. None if it then means nothing."""
    try:
        return _bounded(reduce(term, lambda slot: binding.get(slot, slot)), budget)
    except IllTyped:
        return None


def _sums(rule: Rule, parts: Sequence[Meanings]) -> Meanings | None:
    sums = []
    for total, multiples in rule.linear or ():
        for argument, chain, factor in multiples:
            value = parts[argument][chain]
            if type(value) is not int:
                return None
            total += factor * value
        sums.append(exact(total))
    return tuple(sums)


def _bounded(meaning: Term, budget: limits.Budget) -> Term:
    budget.spend(3)
    if not isinstance(meaning, CONSTANTS):
        budget.spend(sum(1 for _ in subterms(meaning)))
        if depth(meaning) > limits.MEANING_DEPTH:
            raise LimitExceeded(f"a meaning nests more than {limits.MEANING_DEPTH} deep")
    return meaning
