"""The domains of a grammar's phrases, and the very values of those that have few."""

from collections.abc import Iterable
from functools import reduce
from itertools import product
from math import prod
from threading import RLock

from umt import limits
from umt.engine.domains import NOTHING, Domain, domain_of
from umt.engine.evaluation import Meanings, evaluate
from umt.engine.grammar import Grammar, Rule
from umt.engine.graphs import components
from umt.errors import LimitExceeded
from umt.meaning.terms import Slot, Term

_FEW = 48
_ROUNDS_BEFORE_WIDENING = 3


class Bounds:
    """Worked out for a phrase and all below it when `cover` is first asked to."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        # For a nonterminal, the domain of each chain, and all its meanings unless they are many.
        self.domains: dict[int, tuple[Domain, ...]] = {}
        self.few: dict[int, list[Meanings] | None] = {}
        self.recursive: set[int] = set()
        self._covered: set[int] = set()
        self._lock = RLock()

    def cover(self, phrases: Iterable[int]) -> None:
        def parts(phrase: int) -> list[int]:
            arguments = (a for rule in self.grammar.rules_of[phrase] for a in rule.arguments)
            return [argument for argument in arguments if argument not in self._covered]

        if missing := [phrase for phrase in phrases if phrase not in self._covered]:
            with self._lock:
                missing = [phrase for phrase in missing if phrase not in self._covered]
                for members, cyclic in components(missing, parts):
                    self._settle(members, cyclic)
                    self._covered.update(members)

    def of_term(self, term: Term, rule: Rule) -> Domain:
        def of_slot(slot: Slot) -> Domain:
            return self.domains[rule.arguments[slot.argument]][slot.chain]

        return domain_of(term, of_slot)

    def _settle(self, members: list[int], cyclic: bool) -> None:
        self.recursive.update(members if cyclic else ())
        for phrase in members:
            self.domains[phrase] = (NOTHING,) * len(self.grammar.nonterminals[phrase])
            self.few[phrase] = []
        while sum(map(self._list_meanings, members)) and cyclic:
            pass
        growths = dict.fromkeys(members, 0)
        while sum(self._grow(phrase, growths) for phrase in members) and cyclic:
            pass

    def _list_meanings(self, phrase: int) -> bool:
        earlier = self.few[phrase]
        if earlier is None:
            return False
        try:
            self.few[phrase] = later = self._meanings(phrase)
        except LimitExceeded:
            self.few[phrase] = later = None
        return later is None or len(later) > len(earlier)

    def _meanings(self, phrase: int) -> list[Meanings] | None:
        budget = limits.Budget(200 * _FEW, "listing meanings")
        found: dict[Meanings | None, None] = {None: None}
        for rule in self.grammar.rules_of[phrase]:
            parts = [few for a in rule.arguments if (few := self.few[a]) is not None]
            if len(parts) < len(rule.arguments) or prod(map(len, parts)) > 2 * _FEW:
                return None
            found |= {evaluate(rule, chosen, budget): None for chosen in product(*parts)}
            if len(found) > _FEW:
                return None
        return [meanings for meanings in found if meanings is not None]

    def _grow(self, phrase: int, growths: dict[int, int]) -> bool:
        earlier, few = self.domains[phrase], self.few[phrase]
        if few is None:
            rules = self.grammar.rules_of[phrase]
            found = [[self.of_term(meaning, rule) for meaning in rule.meanings] for rule in rules]
        else:
            found = [[domain_of(m, lambda _: NOTHING) for m in meanings] for meanings in few]
        later = tuple(reduce(Domain.union, chain) for chain in zip(earlier, *found, strict=True))
        if later == earlier:
            return False
        growths[phrase] += 1
        widen = growths[phrase] > _ROUNDS_BEFORE_WIDENING
        self.domains[phrase] = tuple(map(Domain.widened, later, earlier)) if widen else later
        return True
