"""How many distinct utterances a form has, from the grammar alone."""

import re
from functools import reduce
from itertools import product
from typing import TypeAlias

from umt import limits
from umt.engine.grammar import WORD
from umt.engine.graphs import components
from umt.errors import LimitExceeded
from umt.lexicon.entries import CAPITAL
from umt.workbench.checking.usage import Node, Usage, Way
from umt.workbench.checking.word_sets import BLANK, EMPTY, WordSets

# The words of a phrase: for each choice of sets for its movers, the set for its head.
_Words: TypeAlias = dict[tuple[int, ...], int]
_UNWRITTEN = re.compile(f"[{CAPITAL}\u00ad]")


class Counting:
    def __init__(self, usage: Usage) -> None:
        self._usage = usage
        self._budget = limits.Budget(limits.COUNTING_STEPS, "counting the utterances")
        self._sets = WordSets(self._budget)
        self._words: dict[Node, _Words] = {}

    def utterances(self, form: str) -> int | None:
        """The number of utterances of a form that is not endless; None if that takes too long."""
        roots = self._usage.roots(form)
        try:
            for nodes, cyclic in components(roots, self._unknown_parts):
                self._solve(nodes, cyclic)
            words = reduce(self._sets.union, (self._words[root][()] for root in roots), EMPTY)
            return self._sets.size(self._sets.trimmed(words))
        except (LimitExceeded, RecursionError):
            return None

    def _unknown_parts(self, node: Node) -> list[Node]:
        return [part for part in self._usage.below(node) if part not in self._words]

    def _solve(self, nodes: list[Node], cyclic: bool) -> None:
        found: dict[Node, _Words] = {node: {} for node in nodes}
        changed = True
        while changed:
            changed = False
            for node in nodes:
                before = dict(found[node])
                for way in self._usage.ways[node]:
                    parts = [found[p] if p in found else self._words[p] for p in way.parts]
                    self._add(found[node], way, parts)
                changed |= cyclic and found[node] != before
        self._words |= found

    def _add(self, words: _Words, way: Way, parts: list[_Words]) -> None:
        grammar, sets = self._usage.grammar, self._sets
        exponent = _UNWRITTEN.sub("", grammar.exponent(way.rule))
        word = sets.prefix(exponent and exponent + grammar.lexicon.joiner, BLANK)
        for choice in product(*([(head, *rest) for rest, head in p.items()] for p in parts)):
            self._budget.spend()
            head, *movers = (
                reduce(
                    lambda right, left: sets.concatenation(left, right),
                    [word if piece == WORD else choice[piece[0]][piece[1]] for piece in chain[::-1]]
                    or [BLANK],
                )
                for chain in way.rule.layout
            )
            words[(*movers,)] = sets.union(words.get((*movers,), EMPTY), head)
