"""The phrases that a term can be made of, found from the bottom up.

A term with functions in it cannot be taken apart from the top: `like(ann, bo)` is `f(x)` for many
f and x. So meanings are built up from the words, as in Kay, "Chart generation" (1996), and only
those are kept that could become part of the term. They are few: for `like(ann, bo)` just `ann`,
`bo`, `λx. like(x, bo)` and the like. A numeral is not built up, but asked for each number that
the term has.
"""

from collections import defaultdict
from collections.abc import Iterator
from typing import TypeAlias

from umt import limits
from umt.engine.evaluation import Meanings, filled
from umt.engine.generating.bounds import Bounds
from umt.engine.generating.fragments import STRAY, Target
from umt.engine.generating.inversion import Inverse, Wanted
from umt.engine.generating.survey import Survey
from umt.engine.grammar import Rule
from umt.errors import LimitExceeded
from umt.meaning.terms import (
    Apply,
    Bound,
    Lambda,
    Name,
    Operation,
    Slot,
    Term,
    children,
    slots,
    subterms,
)

# A rule, with what each of its arguments must mean.
Solution: TypeAlias = tuple[Rule, tuple[Wanted, ...]]


class Assembly:
    """A chart of meanings. `solutions` has the ways to each phrase and its meanings.

    If it `is_complete`, no derivation of the term is missing.
    """

    def __init__(self, bounds: Bounds, survey: Survey, term: Term) -> None:
        self.solutions: dict[tuple[int, Wanted], dict[Solution, None]] = {}
        self.is_complete = not survey.computes
        self._bounds, self._survey, self._target = bounds, survey, Target(term)
        self._budget = limits.Budget(limits.ASSEMBLY_STEPS, "finding the parts of the term")
        self._agenda: list[tuple[int, Meanings]] = []
        self._found: dict[int, list[Meanings]] = defaultdict(list)
        try:
            self._fill()
        except LimitExceeded:
            self.is_complete = False

    def _fill(self) -> None:
        for rule in self._survey.rules:
            if self._survey.numerals.issuperset(rule.arguments):
                self._extend(rule, self._viable(rule, rule.meanings), {})
        for phrase, meanings in self._agenda:
            self._found[phrase].append(meanings)
            for rule, place in self._survey.users[phrase]:
                self._extend(
                    rule, self._given(rule, rule.meanings, place, meanings), {place: meanings}
                )

    def _extend(self, rule: Rule, terms: Meanings | None, chosen: dict[int, Meanings]) -> None:
        """Record each way to complete a rule from the meanings found so far.

        The arguments are chosen one by one. `terms` are the rule's meanings with those of `chosen`
        filled in, or None once they cannot become part of the target.
        """
        if terms is None:
            return
        for place, part in enumerate(rule.arguments):
            if place not in chosen and part not in self._survey.numerals:
                for meanings in self._found[part]:
                    following = self._given(rule, terms, place, meanings)
                    self._extend(rule, following, chosen | {place: meanings})
                return
        holes = tuple(dict.fromkeys(hole for term in terms for hole in _holes(term)))
        for meanings, numbers in self._with_numbers(rule, terms, holes):
            for asked in self._asked(rule, holes, numbers):
                parts = tuple(chosen.get(place, wanted) for place, wanted in enumerate(asked))
                if (rule.phrase, meanings) not in self.solutions:
                    self._agenda.append((rule.phrase, meanings))
                self.solutions.setdefault((rule.phrase, meanings), {})[rule, parts] = None

    def _given(self, rule: Rule, terms: Meanings, place: int, part: Meanings) -> Meanings | None:
        binding = {Slot(place, chain): meaning for chain, meaning in enumerate(part)}
        found = tuple(t for term in terms if (t := filled(term, binding, self._budget)) is not None)
        return self._viable(rule, found) if len(found) == len(terms) else None

    def _viable(self, rule: Rule, terms: Meanings) -> Meanings | None:
        """The terms with STRAY for each part that the target lacks; None if one is needed."""
        pruned = tuple(map(self._target.pruned, terms))
        needed = (t for c, t in enumerate(pruned) if (rule.phrase, c) not in self._survey.needless)
        return pruned if self._target.has_room(needed) else None

    def _with_numbers(
        self, rule: Rule, terms: Meanings, holes: Meanings
    ) -> Iterator[tuple[Meanings, Wanted]]:
        """Each way to put the target's numbers into the holes: the terms, and those numbers."""
        if not holes:
            yield terms, ()
            return
        for number in (*self._target.numbers, None):
            self._budget.spend(len(holes))
            value = STRAY if number is None else number
            plugged = self._viable(rule, tuple(_plugged(t, holes[0], value) for t in terms))
            if plugged is not None:
                for meanings, others in self._with_numbers(rule, plugged, holes[1:]):
                    yield meanings, (number, *others)

    def _asked(self, rule: Rule, holes: Meanings, numbers: Wanted) -> list[tuple[Wanted, ...]]:
        """What the rule's numerals must mean, for the holes to have these values."""
        return Inverse(rule._replace(meanings=holes), self._bounds, 1).solve(numbers, self._budget)


def _is_numeric(term: Term) -> bool:
    return not any(isinstance(part, Name | Bound | Lambda) for part in subterms(term))


def _holes(term: Term) -> Iterator[Term]:
    """The largest parts whose value the slots alone decide."""
    if _is_numeric(term):
        yield from [term] if slots(term) else ()
        return
    for child in children(term):
        yield from _holes(child)


def _plugged(term: Term, hole: Term, value: Term) -> Term:
    """The term with the value wherever `_holes` finds this hole."""
    if _is_numeric(term):
        return value if term == hole else term
    match term:
        case Lambda(body, hint):
            return Lambda(_plugged(body, hole, value), hint)
        case Apply(function, argument):
            return Apply(_plugged(function, hole, value), _plugged(argument, hole, value))
        case Operation(operator, operands):
            return Operation(operator, tuple(_plugged(o, hole, value) for o in operands))
    return term
