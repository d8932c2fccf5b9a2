"""From a meaning to its phrases: lazily, those with fewest accepted entries and morphemes first.

A goal is a nonterminal with what it must mean. Inverting the rules leads from goal to goal: 42 from
⟨c⟩ needs 40 and 2 from ⟨d⟩. For a term with names or functions, an assembly gives these steps. The
forest of goals is then enumerated.
"""

from collections.abc import Iterator, Mapping, Sequence

from umt import limits
from umt.engine.generating.assembly import Assembly, Solution
from umt.engine.generating.bounds import Bounds
from umt.engine.generating.enumeration import Edge, Enumeration, Goal, Phrase
from umt.engine.generating.inversion import Inverse, Wanted
from umt.engine.generating.survey import Survey
from umt.engine.grammar import Grammar, Rule
from umt.meaning.terms import CONSTANTS, Term

__all__ = ["Generator", "Phrase"]

# More than the morphemes of any phrase.
_ACCEPTED_COST = 10**9
_MOST_GOALS = 3_000
# Most rules are ruled out by their bounds, which is quicker than a step of a search.
_RULES_IN_A_STEP = 8


class _Inverses:
    """A nonterminal's rules run backwards. Those with one fixed value are looked up by it."""

    def __init__(self, rules: Sequence[Rule], bounds: Bounds, multiples: int) -> None:
        self._all = [Inverse(rule, bounds, multiples) for rule in rules]
        self._places: dict[Term | None, list[int]] = {}
        for place, rule in enumerate(rules):
            value = rule.meanings[0] if isinstance(rule.meanings[0], CONSTANTS) else None
            self._places.setdefault(value, []).append(place)

    def that_may_give(self, wanted: Wanted) -> list[Inverse]:
        if wanted[0] is None:
            return self._all
        places = self._places.get(wanted[0], []) + self._places.get(None, [])
        return [self._all[place] for place in sorted(places)]


class Generator:
    """Generates from one grammar, and keeps what it has worked out about its rules."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.bounds = Bounds(grammar)
        self._inverses: dict[tuple[int, int], _Inverses] = {}
        self._surveys: dict[tuple[int, ...], Survey] = {}

    def generate(
        self, phrases: Sequence[int], meaning: Term | None, multiples: int = 1
    ) -> Iterator[Phrase]:
        """Each phrase of these one-chain nonterminals with this meaning, or with any.

        A fraction is tried with up to `multiples` times its lowest terms.
        """
        if meaning is not None:
            self.bounds.cover(phrases)
        if meaning is None or isinstance(meaning, CONSTANTS):
            yield from self._phrases(phrases, meaning, multiples, None)
            return
        if (roots := tuple(phrases)) not in self._surveys:
            self._surveys[roots] = Survey(self.bounds, roots)
        assembly = Assembly(self.bounds, self._surveys[roots], meaning)
        assembled = [phrase for phrase in phrases if (phrase, (meaning,)) in assembly.solutions]
        yield from self._phrases(assembled, meaning, multiples, assembly.solutions)
        if not assembly.is_complete:
            yield from self._phrases(phrases, meaning, multiples, None)

    def _phrases(
        self,
        phrases: Sequence[int],
        meaning: Term | None,
        multiples: int,
        solved: Mapping[Goal, Mapping[Solution, None]] | None,
    ) -> Iterator[Phrase]:
        budget = limits.Budget(limits.GENERATOR_STEPS, "finding the next utterance")
        roots: list[Goal] = [(phrase, (meaning,)) for phrase in dict.fromkeys(phrases)]
        goals, edges = self._forest(roots, multiples, solved or {}, budget)
        for phrase in Enumeration(self.grammar, goals, edges, len(roots), budget):
            if self.grammar.is_reading(phrase.meanings[0]):
                yield phrase
                budget.renew()

    def _forest(
        self,
        roots: list[Goal],
        multiples: int,
        solved: Mapping[Goal, Mapping[Solution, None]],
        budget: limits.Budget,
    ) -> tuple[list[Goal], list[Edge]]:
        goals = list(roots)
        numbers = {goal: number for number, goal in enumerate(goals)}
        edges = []
        for number, (phrase, wanted) in enumerate(goals):
            known = solved.get((phrase, wanted))
            # Recursion can ask for ever new values. The last goals then search instead.
            endless = number > _MOST_GOALS or budget.left < budget.limit // 3
            if endless and phrase in self.bounds.recursive:
                wanted = (None,) * len(wanted)
            for rule, solution in known or self._solutions(phrase, wanted, multiples, budget):
                parts = list(zip(rule.arguments, solution, strict=True))
                for part in parts:
                    if numbers.setdefault(part, len(goals)) == len(goals):
                        goals.append(part)
                cost = 1 if self.grammar.exponent(rule).strip(" -") else 0
                cost += 0 if self.grammar.is_preferred(rule) else _ACCEPTED_COST
                edges.append(Edge(number, rule, tuple([numbers[part] for part in parts]), cost))
        return goals, edges

    def _solutions(
        self, phrase: int, wanted: Wanted, multiples: int, budget: limits.Budget
    ) -> Iterator[Solution]:
        rules, nonterminals = self.grammar.rules_of[phrase], self.grammar.nonterminals
        if all(value is None for value in wanted):
            for rule in rules:
                yield rule, tuple([(None,) * len(nonterminals[part]) for part in rule.arguments])
            return
        if (phrase, multiples) not in self._inverses:
            self._inverses[phrase, multiples] = _Inverses(rules, self.bounds, multiples)
        inverses = self._inverses[phrase, multiples].that_may_give(wanted)
        budget.spend(len(inverses) // _RULES_IN_A_STEP)
        for inverse in inverses:
            yield from ((inverse.rule, solution) for solution in inverse.solve(wanted, budget))
