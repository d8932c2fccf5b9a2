"""The derivations that a prefix has begun, read off the chart, the smallest first.

The chart packs them all. After "zwei und" it has the item that matched "und", the items that wait
for that item's phrase, and so on up to the start. One way up, with one tree for each part that has
been read, is a derivation with a gap for each phrase not begun.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from heapq import heappop, heappush
from itertools import count, pairwise
from math import inf
from typing import Any, NamedTuple, TypeAlias

from umt.engine.derivation import Derivation
from umt.engine.grammar import Rule
from umt.engine.graphs import components
from umt.engine.parsing.chart import Chart, Item
from umt.engine.parsing.predictions import Predictions
from umt.limits import Budget

# A tree's size counts first its words and gaps, then how late its start phrase is listed, then
# its merely accepted entries, and last its rules.
_WORD, _LATER_START, _ACCEPTED = 10**12, 10**8, 10**4


class _Open(NamedTuple):
    """A chain of a category that was begun at `begin`, and whose parents are still to choose."""

    begin: int
    category: int
    chain: int


# A phrase of the forest, an open phrase, or the last word, from which the search starts.
_Node: TypeAlias = int | _Open
_LAST_WORD = _Open(-1, -1, -1)
# A linked list: None, or a first element and the rest.
_List: TypeAlias = tuple[Any, "_List"] | None


class _Option(NamedTuple):
    """One way to fill a node: a rule, or none for a gap or the start, and the nodes it brings.

    An open phrase is argument `hole` of the rule. The option `speaks` if the rule has, or leaves
    room for, any word beside that argument.
    """

    size: int
    rule: Rule | None = None
    nodes: tuple[_Node, ...] = ()
    hole: int | None = None
    speaks: bool = False


class PartialTrees:
    """The derivations from the start `phrases` whose last word is the last that `chart` matched."""

    def __init__(self, chart: Chart, predictions: Predictions, phrases: Sequence[int]) -> None:
        self._chart, self._bodies, self._phrases = chart, predictions.bodies, phrases
        self._forest, self._grammar = chart.forest, predictions.grammar
        self._options: Callable[[_Node], list[_Option]] = cache(self._list_options)
        self._speaking = self._speaking_phrases()
        self._least: dict[_Node, float] = {}
        self._circle: dict[_Node, int] = {}
        self._measure()

    def can_speak(self, phrase: int) -> bool:
        """Whether a nonterminal, or that of a node of the forest, can have a word in it."""
        places = self._forest.places
        return (places[phrase][0] if phrase in places else phrase) in self._speaking

    def smallest_first(self, budget: Budget) -> Iterator[Derivation]:
        """Each tree that has no silent cycle, and goes round a left recursion once at most."""
        if not self._chart.last_matched:
            yield from map(self._forest.first_tree, self._phrases)
            return
        latest = count(-1, -1)
        agenda: list[tuple[float, int, _List, _List]] = [(0, 0, ((_LAST_WORD, (), ()), None), None)]
        while agenda:
            budget.spend()
            size, _, to_do, chosen = heappop(agenda)
            if to_do is None:
                yield self._built(chosen)
                continue
            # Those passed on the way here: since the last rule that speaks, and in all.
            (node, silent, passed), rest = to_do
            if node in silent or passed.count(node) > 1:
                continue
            for option in reversed(self._options(node)):
                budget.spend()
                way = (() if option.speaks else (*silent, node), (*passed, node))
                following = rest
                for part in reversed(option.nodes):
                    may_return = self._circle[part] == self._circle[node]
                    following = ((part, *(way if may_return else ((), ()))), following)
                larger = size + self._size(option) - self._least[node]
                heappush(agenda, (larger, next(latest), following, ((node, option), chosen)))

    def _list_options(self, node: _Node) -> list[_Option]:
        if node == _LAST_WORD:
            return [self._above(item, None) for item in dict.fromkeys(self._chart.last_matched)]
        if isinstance(node, _Open):
            parents = self._chart.waiting[node.begin][node.category, node.chain]
            options = [self._above(parent, self._awaited(parent)) for parent in parents]
            if node.begin == self._chart.reached[0] and node.category in self._phrases:
                options.append(_Option(_LATER_START * self._phrases.index(node.category)))
            return options
        if node not in self._forest.productions:
            return [_Option(_WORD * self.can_speak(node))]
        return [self._option(rule, parts) for rule, parts in self._forest.productions[node]]

    def _option(self, index: int, nodes: tuple[_Node, ...]) -> _Option:
        rule = self._grammar.rules[index]
        size = _WORD * self._tokens(index) + (1 if self._grammar.is_preferred(rule) else _ACCEPTED)
        return _Option(size, rule, nodes)

    def _awaited(self, item: Item) -> int:
        """Which of its arguments an item waits for."""
        _, _, rule, _, chain, dot = item
        return int(self._bodies[rule][chain][dot][0])

    def _above(self, item: Item, hole: int | None) -> _Option:
        """The item's rule, with its other arguments and then its own parents still to choose."""
        begin, category, rule, arguments, chain, _ = item
        others = [argument for place, argument in enumerate(arguments) if place != hole]
        speaks = self._tokens(rule) > 0 or any(map(self.can_speak, others))
        option = self._option(rule, (*others, _Open(begin, category, chain)))
        return option._replace(hole=hole, speaks=speaks)

    def _tokens(self, rule: int) -> int:
        return sum(isinstance(symbol, str) for chain in self._bodies[rule] for symbol in chain)

    def _speaking_phrases(self) -> set[int]:
        users: dict[int, list[int]] = {}
        pending = []
        for index, rule in enumerate(self._grammar.rules):
            pending += [rule.phrase] * bool(self._tokens(index))
            for argument in rule.arguments:
                users.setdefault(argument, []).append(rule.phrase)
        for phrase in pending:
            pending += users.pop(phrase, ())
        return set(pending)

    def _measure(self) -> None:
        """Find the least size that each node can be filled with, and which nodes form circles."""

        def parts(node: _Node) -> list[_Node]:
            return [part for option in self._options(node) for part in option.nodes]

        roots: list[_Node] = [_LAST_WORD]
        for number, (members, cyclic) in enumerate(components(roots, parts)):
            self._circle |= dict.fromkeys(members, number)
            self._least |= dict.fromkeys(members, inf)
            while sum(map(self._shrink, members)) and cyclic:
                pass

    def _shrink(self, node: _Node) -> bool:
        before = self._least[node]
        self._least[node] = min(map(self._size, self._options(node)), default=inf)
        return self._least[node] < before

    def _size(self, option: _Option) -> float:
        return option.size + sum(self._least[node] for node in option.nodes)

    def _built(self, chosen: _List) -> Derivation:
        """The tree of a list of choices, which has the last choice first."""
        parts: list[Derivation] = []
        path: list[tuple[Derivation, int | None]] = []
        while chosen:
            (node, option), chosen = chosen
            is_read = isinstance(node, int)
            if option.rule is None:
                parts += [self._forest.first_tree(node)] if is_read else []
                continue
            tree = Derivation(option.rule, [parts.pop() for _ in option.nodes[not is_read :]])
            if is_read:
                parts.append(tree)
            else:
                path.append((tree, option.hole))
        for (parent, hole), (child, _) in pairwise(path):
            assert hole is not None, "only the rule of the last word waits for no argument"
            parent.children.insert(hole, child)
        return path[0][0]
