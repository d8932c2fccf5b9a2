"""The domains of a grammar's phrases, and the very values of those that have few."""

from collections.abc import Iterable
from fractions import Fraction
from functools import cached_property, reduce
from itertools import islice, product
from math import prod
from threading import RLock

from umt import limits
from umt.engine.evaluation import filled
from umt.engine.generating.domains import NOTHING, Domain, domain_of, domain_of_all
from umt.engine.grammar import Grammar, Rule
from umt.engine.graphs import components
from umt.errors import LimitExceeded
from umt.meaning.terms import CONSTANTS, Apply, Operation, Point, Slot, Term, slots, subterms

_FEW = 48
_LARGE_TERM = 40
_ROUNDS_BEFORE_WIDENING = 3


class Bounds:
    """What each phrase can mean, worked out for it and all below it when `cover` is asked to."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        # For each chain of a nonterminal, its domain, and all its meanings unless they are many.
        self.domains: dict[int, tuple[Domain, ...]] = {}
        self._few: dict[tuple[int, int], dict[Term, None] | None] = {}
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

    def few(self, slot: Slot, rule: Rule) -> dict[Term, None] | None:
        return self._few[rule.arguments[slot.argument], slot.chain]

    def are_listed(self, phrase: int) -> bool:
        """Whether each chain of the phrase has few meanings."""
        return all(self._few[phrase, c] is not None for c in range(len(self.domains[phrase])))

    def of_term(self, term: Term, rule: Rule) -> Domain:
        def of_slot(slot: Slot) -> Domain:
            return self.domains[rule.arguments[slot.argument]][slot.chain]

        if isinstance(term, Slot):
            return of_slot(term)
        calls = (part.function for part in subterms(term) if isinstance(part, Apply))
        functions = list(dict.fromkeys(call for call in calls if isinstance(call, Slot)))
        cases = self._cases(term, functions, rule) if functions else None
        found = (domain_of(case, of_slot) for case in ([term] if cases is None else cases))
        domain = reduce(Domain.union, found, NOTHING)
        # Nothing is known of what an unlisted function gives, but that it needs a rule to make it.
        if cases is None and functions and self._is_whole:
            domain = domain._replace(points=None, fractions=None)
            return domain if self._has_numbers else Domain(symbolic=domain.symbolic)
        return domain

    @cached_property
    def _has_numbers(self) -> bool:
        terms = {entry.term for entry in self.grammar.written if entry.term is not None}
        return any(isinstance(part, CONSTANTS) for term in terms for part in subterms(term))

    @cached_property
    def _is_whole(self) -> bool:
        """Whether no rule can make a fraction or a decimal."""
        meanings = (
            term for rule in self.grammar.rules if not rule.linear for term in rule.meanings
        )
        return not any(
            isinstance(part, Fraction | Point)
            or (isinstance(part, Operation) and part.operator in ("/", "^", "$point"))
            for meaning in meanings
            for part in subterms(meaning)
        )

    def _cases(self, term: Term, chosen: list[Slot], rule: Rule) -> list[Term] | None:
        """The term with each choice of meanings for the chosen slots; None if those are many."""
        options = [few for slot in chosen if (few := self.few(slot, rule)) is not None]
        if len(options) < len(chosen) or prod(map(len, options)) > 2 * _FEW:
            return None
        if isinstance(term, Slot) and options:
            return list(options[0])
        if isinstance(term, CONSTANTS):
            return [term]
        budget = limits.Budget(200 * _FEW, "listing meanings")
        bindings = (dict(zip(chosen, values, strict=True)) for values in product(*options))
        try:
            cases = [filled(term, binding, budget) for binding in bindings]
        except LimitExceeded:
            return None
        return [case for case in cases if case is not None]

    def _settle(self, members: list[int], cyclic: bool) -> None:
        self.recursive.update(members if cyclic else ())
        widths = {phrase: len(self.grammar.nonterminals[phrase]) for phrase in members}
        self.domains |= {phrase: (NOTHING,) * width for phrase, width in widths.items()}
        chains = [(phrase, chain) for phrase, width in widths.items() for chain in range(width)]
        self._few |= {chain: {} for chain in chains}
        while sum(self._list_meanings(*chain) for chain in chains) and cyclic:
            pass
        growths = dict.fromkeys(members, 0)
        while sum(self._grow(phrase, growths) for phrase in members) and cyclic:
            pass

    def _list_meanings(self, phrase: int, chain: int) -> bool:
        earlier = self._few[phrase, chain]
        if earlier is None:
            return False
        found: dict[Term, None] = {}
        for rule in self.grammar.rules_of[phrase]:
            cases = self._cases(rule.meanings[chain], slots(rule.meanings[chain]), rule)
            found |= dict.fromkeys(cases or ())
            is_growing = phrase in self.recursive and any(map(_is_large, cases or ()))
            if cases is None or len(found) > _FEW or is_growing:
                self._few[phrase, chain] = None
                return True
        self._few[phrase, chain] = found
        return len(found) > len(earlier)

    def _grow(self, phrase: int, growths: dict[int, int]) -> bool:
        earlier = self.domains[phrase]
        later = tuple(
            reduce(Domain.union, self._domains_of_chain(phrase, chain), domain)
            for chain, domain in enumerate(earlier)
        )
        if later == earlier:
            return False
        growths[phrase] += 1
        widen = growths[phrase] > _ROUNDS_BEFORE_WIDENING
        self.domains[phrase] = tuple(map(Domain.widened, later, earlier)) if widen else later
        return True

    def _domains_of_chain(self, phrase: int, chain: int) -> Iterable[Domain]:
        if (few := self._few[phrase, chain]) is not None:
            return [domain_of_all(few)]
        return (self.of_term(rule.meanings[chain], rule) for rule in self.grammar.rules_of[phrase])


def _is_large(term: Term) -> bool:
    return next(islice(subterms(term), _LARGE_TERM, None), None) is not None
