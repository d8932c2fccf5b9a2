"""All derivations of a text, packed: their meanings, and the trees one by one."""

from collections.abc import Iterable, Iterator
from heapq import heappop, heappush
from itertools import count, product
from typing import Any, TypeAlias

from umt import limits
from umt.engine.derivation import Derivation
from umt.engine.evaluation import Meanings, evaluate
from umt.engine.grammar import CHOICE, Grammar, Rule
from umt.engine.graphs import components
from umt.engine.parsing.runs import Result
from umt.engine.probabilities import least_costs, rule_cost

# A nonterminal, and the (chain, begin, end) of each of its chains that has been read.
Place: TypeAlias = tuple[int, frozenset[tuple[int, int, int]]]
# A linked list: None, or a first element and the rest.
_List: TypeAlias = tuple[Any, "_List"] | None


class Forest:
    """The packed derivations of one parse.

    Its nodes are the parser's fresh categories, numbered after the grammar's nonterminals.
    """

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.productions: dict[int, list[tuple[int, tuple[int, ...]]]] = {}
        self.places: dict[int, Place] = {}
        # For a node, each of its meanings and whether preferred entries alone can give it.
        self._meanings: dict[int, dict[Meanings, bool]] = {}
        self._budget = limits.Budget(limits.MEANING_STEPS, "finding every meaning of this text")

    def refine(self, category: int, chain: int, begin: int, end: int) -> int:
        node = len(self.grammar.nonterminals) + len(self.places)
        phrase, spans = self.places.get(category) or (category, frozenset())
        self.places[node] = (phrase, spans | {(chain, begin, end)})
        self.productions[node] = []
        return node

    def results(self, roots: dict[int, int]) -> list[Result]:
        def parts(node: int) -> list[int]:
            arguments = (part for _, parts in self.productions[node] for part in parts)
            return [part for part in arguments if part not in self._meanings]

        for members, cyclic in components(roots.values(), parts):
            self._meanings |= {node: {} for node in members}
            while sum(map(self._gather, members)) and cyclic:
                pass
        return [
            Result(phrase, meanings[0], preferred)
            for phrase, root in roots.items()
            for meanings, preferred in self._meanings[root].items()
            if self.grammar.is_reading(meanings[0])
        ]

    def _gather(self, node: int) -> bool:
        """Add the meanings that the node's parts give so far, and tell whether any is new."""
        known, grown = self._meanings[node], False
        for index, arguments in self.productions[node]:
            rule = self.grammar.rules[index]
            rule_preferred = self.grammar.is_preferred(rule)
            for parts in product(*[self._meanings[argument].items() for argument in arguments]):
                meanings = evaluate(rule, [part[0] for part in parts], self._budget)
                preferred = rule_preferred and all(part[1] for part in parts)
                if meanings is not None and known.get(meanings, -1) < preferred:
                    known[meanings], grown = preferred, True
        return grown

    def derivations(self, roots: Iterable[int]) -> Iterator[Derivation]:
        """Each well-typed tree that runs through no silent cycle, the most probable first."""
        budget = limits.Budget(limits.MEANING_STEPS, "finding the next derivation")
        seen = set()
        for derivation in self._trees(list(roots), budget):
            meanings = derivation.meanings(budget)
            origins = derivation.origins(self.grammar)
            if meanings and self.grammar.is_reading(meanings[0]) and origins not in seen:
                seen.add(origins)
                yield derivation
                budget.renew()

    def first_tree(self, root: int) -> Derivation:
        """The tree that was completed first. A phrase not begun is a CHOICE with no argument."""
        rules, pending = [], [root]
        while pending:
            if (node := pending.pop()) in self.productions:
                index, arguments = self.productions[node][0]
                rules.append(self.grammar.rules[index])
                pending += reversed(arguments)
            else:
                silence = ((),) * len(self.grammar.nonterminals[node])
                rules.append(Rule(node, CHOICE, (), silence, (), None))
        return Derivation.from_preorder(rules)

    def _trees(self, roots: list[int], budget: limits.Budget) -> Iterator[Derivation]:
        """Each tree below the roots that has no silent cycle, the most probable first.

        The search is A*, with linked lists of the nodes still to do and of the rules chosen.

        Among equal costs the latest comes first, so with no probabilities this is backtracking.
        """
        least, latest = least_costs(self.grammar, self.productions, roots), count(0, -1)
        agenda: list[tuple[int, int, _List, _List]] = []
        for root in reversed(roots):
            heappush(agenda, (least[root], next(latest), ((root, frozenset()), None), None))
        while agenda:
            budget.spend()
            cost, _, to_do, chosen = heappop(agenda)
            if to_do is None:
                yield Derivation.from_preorder(reversed(list(_elements(chosen))))
                continue
            (node, above), rest = to_do
            if self.places[node] in above:
                continue
            above |= {self.places[node]}
            for index, arguments in sorted(self.productions[node], reverse=True):
                following = rest
                for part in reversed(arguments):
                    # Only an ancestor with the very same words can come round again.
                    same_words = self._width(part) == self._width(node)
                    following = ((part, above if same_words else frozenset()), following)
                rule = self.grammar.rules[index]
                own = rule_cost(self.grammar, rule) + sum([least[part] for part in arguments])
                heappush(
                    agenda, (cost - least[node] + own, next(latest), following, (rule, chosen))
                )

    def _width(self, node: int) -> int:
        return sum(end - begin for _, begin, end in self.places[node][1])


def _elements(linked: _List) -> Iterator[Any]:
    while linked:
        element, linked = linked
        yield element
