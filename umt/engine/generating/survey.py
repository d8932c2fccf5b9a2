"""What generation from a term needs to know about a form, whatever the term."""

from collections import defaultdict
from collections.abc import Sequence

from umt.engine.generating.bounds import Bounds
from umt.engine.grammar import Rule
from umt.engine.graphs import components
from umt.meaning.terms import Bound, Operation, Slot, ignores_variable, names, slots, subterms


class Survey:
    """Facts about the rules of a form, from its start categories down to its numerals.

    `numerals` are the phrases with no free name in them and too many meanings to list. `needless`
    has each (phrase, chain) whose meaning may be thrown away. The form `computes` if a numeral's
    value may change after its rule has taken it, so that the term need not show it.
    """

    def __init__(self, bounds: Bounds, roots: Sequence[int]) -> None:
        self._rules_of = bounds.grammar.rules_of
        bounds.cover(roots)
        self._named: set[int] = set()
        for members, _ in components(roots, self._parts):
            if any(self._has_name(rule) for phrase in members for rule in self._rules_of[phrase]):
                self._named.update(members)
        self.numerals = {
            phrase
            for phrase in bounds.grammar.below(roots)
            if phrase not in self._named and not bounds.are_listed(phrase)
        }
        above = components(roots, lambda p: () if p in self.numerals else self._parts(p))
        phrases = [p for members, _ in above for p in members if p not in self.numerals]
        self.rules = [rule for phrase in phrases for rule in self._rules_of[phrase]]
        self.users: dict[int, list[tuple[Rule, int]]] = defaultdict(list)
        for rule in self.rules:
            for place, part in enumerate(rule.arguments):
                self.users[part].append((rule, place))
        self.needless = self._needless()
        taken = self.numerals & {*self.users, *roots}
        self.computes = bool(taken) and (
            any(domain.symbolic for phrase in taken for domain in bounds.domains[phrase])
            or any(map(self._computes, self.rules))
        )

    def _parts(self, phrase: int) -> list[int]:
        return [part for rule in self._rules_of[phrase] for part in rule.arguments]

    def _has_name(self, rule: Rule) -> bool:
        is_inherited = not self._named.isdisjoint(rule.arguments)
        return is_inherited or (not rule.linear and any(map(names, rule.meanings)))

    def _computes(self, rule: Rule) -> bool:
        operations = (t for m in rule.meanings for t in subterms(m) if isinstance(t, Operation))
        return any(
            isinstance(leaf, Bound)
            or (isinstance(leaf, Slot) and rule.arguments[leaf.argument] in self._named)
            for operation in operations
            for leaf in subterms(operation)
        )

    def _needless(self) -> set[tuple[int, int]]:
        meanings = {meaning for rule in self.rules for meaning in rule.meanings}
        if any(ignores_variable(part) for meaning in meanings for part in subterms(meaning)):
            return {(rule.phrase, c) for rule in self.rules for c in range(len(rule.layout))}
        found: set[tuple[int, int]] = set()
        agenda = list(self.rules)
        for rule in agenda:
            needed = (m for c, m in enumerate(rule.meanings) if (rule.phrase, c) not in found)
            used = {slot for meaning in needed for slot in slots(meaning)}
            for place, chain in (piece for pieces in rule.layout for piece in pieces):
                is_lost = place >= 0 and Slot(place, chain) not in used
                if is_lost and (rule.arguments[place], chain) not in found:
                    found.add((part := rule.arguments[place], chain))
                    agenda += () if part in self.numerals else self._rules_of[part]
        return found
