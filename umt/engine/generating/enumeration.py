"""The phrases of a forest of goals, the cheapest first.

This is k-best A* (Pauls and Klein, 2009) with exact estimates, so that no part is made before a
result needs it.
"""

from collections import defaultdict
from collections.abc import Iterator
from heapq import heapify, heappop, heappush
from typing import NamedTuple, TypeAlias

from umt import limits
from umt.engine.evaluation import Meanings, evaluate
from umt.engine.generating.fragments import STRAY
from umt.engine.generating.inversion import Wanted
from umt.engine.grammar import WORD, Grammar, Rule
from umt.meaning.arithmetic import TooManyDigits
from umt.meaning.terms import names

_SHORT_PHRASE = 100
# A nonterminal, with what it must mean.
Goal: TypeAlias = tuple[int, Wanted]


class Phrase(NamedTuple):
    """A generated phrase: for each chain, the meaning and the exponents."""

    meanings: Meanings
    words: tuple[tuple[str, ...], ...]


class Edge(NamedTuple):
    """A way to reach a goal from the goals of a rule's arguments. Goals are known by number."""

    goal: int
    rule: Rule
    parts: tuple[int, ...]
    cost: int


class Enumeration:
    """An iterable of the phrases of a forest's first `roots` goals, the cheapest first."""

    def __init__(
        self,
        grammar: Grammar,
        goals: list[Goal],
        edges: list[Edge],
        roots: int,
        budget: limits.Budget,
    ) -> None:
        self._grammar, self._goals, self._roots, self._budget = grammar, goals, roots, budget
        self._memory = limits.Budget(limits.LONG_PHRASE_WORDS, "keeping such long phrases")
        inside = _least_costs(edges)
        edges = [edge for edge in edges if all(part in inside for part in edge.parts)]
        self._outside = _least_surroundings(edges, inside, roots)
        self._edges = [edge for edge in edges if edge.goal in self._outside]
        self._found: list[list[tuple[int, Phrase]]] = [[] for _ in goals]
        self._seen: set[tuple[int, Phrase]] = set()
        # A candidate is an edge with the rank of a phrase for each of its parts.
        self._agenda: list[tuple[int, int, int, int, tuple[int, ...]]] = []
        self._waiting: dict[int, list[tuple[int, tuple[int, ...]]]] = defaultdict(list)
        for index, edge in enumerate(self._edges):
            self._offer(index, (0,) * len(edge.parts))

    def __iter__(self) -> Iterator[Phrase]:
        while self._agenda:
            _, _, cost, index, ranks = heappop(self._agenda)
            edge = self._edges[index]
            for place in reversed(range(len(ranks))):
                self._offer(index, (*ranks[:place], ranks[place] + 1, *ranks[place + 1 :]))
                if ranks[place]:
                    break
            phrase = self._build(edge, ranks)
            if phrase and (edge.goal, phrase) not in self._seen:
                self._seen.add((edge.goal, phrase))
                self._found[edge.goal].append((cost, phrase))
                for candidate in self._waiting.pop(edge.goal, ()):
                    self._offer(*candidate)
                if edge.goal < self._roots:
                    yield phrase

    def _offer(self, index: int, ranks: tuple[int, ...]) -> None:
        edge = self._edges[index]
        cost = edge.cost
        for part, rank in zip(edge.parts, ranks, strict=True):
            if rank == len(self._found[part]):
                self._waiting[part].append((index, ranks))
                return
            cost += self._found[part][rank][0]
        heappush(self._agenda, (cost + self._outside[edge.goal], sum(ranks), cost, index, ranks))

    def _build(self, edge: Edge, ranks: tuple[int, ...]) -> Phrase | None:
        parts = [self._found[part][rank][1] for part, rank in zip(edge.parts, ranks, strict=True)]
        try:
            meanings = evaluate(edge.rule, [part.meanings for part in parts], self._budget)
        except TooManyDigits:
            if self._goals[0][1] == (None,):
                raise
            return None  # The search for one meaning has come upon another, which is too long.
        if meanings is None:
            return None
        for wanted, meaning in zip(self._goals[edge.goal][1], meanings, strict=True):
            if wanted is not None and wanted != meaning and STRAY not in names(wanted):
                return None
        exponent = self._grammar.exponent(edge.rule)
        words = []
        for pieces in edge.rule.layout:
            chain: tuple[str, ...] = ()
            for piece in pieces:
                if piece != WORD:
                    chain += parts[piece[0]].words[piece[1]]
                elif exponent:
                    chain += (exponent,)
            self._budget.spend(len(chain) // 16)
            self._memory.spend(max(0, len(chain) - _SHORT_PHRASE))
            words.append(chain)
        return Phrase(meanings, tuple(words))


def _least_costs(edges: list[Edge]) -> dict[int, int]:
    """For each goal that can be reached, its cheapest phrase (Knuth, 1977)."""
    users = defaultdict(list)
    for index, edge in enumerate(edges):
        for part in edge.parts:
            users[part].append(index)
    missing = [len(edge.parts) for edge in edges]
    agenda = [(edge.cost, edge.goal) for edge in edges if not edge.parts]
    heapify(agenda)
    least: dict[int, int] = {}
    while agenda:
        cost, goal = heappop(agenda)
        if goal not in least:
            least[goal] = cost
            for index in users[goal]:
                missing[index] -= 1
                if not missing[index]:
                    edge = edges[index]
                    heappush(agenda, (edge.cost + sum(least[p] for p in edge.parts), edge.goal))
    return least


def _least_surroundings(edges: list[Edge], inside: dict[int, int], roots: int) -> dict[int, int]:
    """For each goal that a root can use, the least cost of what stands around it."""
    edges_of = defaultdict(list)
    for edge in edges:
        edges_of[edge.goal].append(edge)
    agenda = [(0, root) for root in range(roots)]
    least: dict[int, int] = {}
    while agenda:
        cost, goal = heappop(agenda)
        if goal not in least:
            least[goal] = cost
            for edge in edges_of[goal]:
                whole = cost + edge.cost + sum(inside[part] for part in edge.parts)
                for part in edge.parts:
                    heappush(agenda, (whole - inside[part], part))
    return least
