"""The general parser: top-down, incremental and tabled, so that it halts on every grammar.

It follows Angelov, "Incremental parsing with parallel multiple context-free grammars" (2009).
When a chain of a phrase has been read, the phrase gets a fresh category whose productions are
those that read it. Its other chains are predicted from these alone.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from typing import TypeAlias

from umt import limits
from umt.engine.derivation import Derivation
from umt.engine.parsing.forest import Forest
from umt.engine.parsing.predictions import Goal, Predictions
from umt.engine.parsing.runs import Edges, Result

# Where the chain began, the category, the rule, its arguments, the chain, and the dot in it.
Item: TypeAlias = tuple[int, int, int, tuple[int, ...], int, int]


class Chart:
    """One parse of a lattice by the chart parser. It has the interface of a `Run`.

    The priority queue holds the predictions by their position in the input. `waiting` has, for
    each position and goal, the items that predicted it there. `last_matched` has those that
    matched a token up to the last position reached.
    """

    def __init__(
        self,
        predictions: Predictions,
        phrases: Sequence[int],
        edges: Edges,
        start: int = 0,
        *,
        open_at: int | None = None,
        budget: limits.Budget | None = None,
    ) -> None:
        """Parse from `start`. With `open_at`, stop there and note each token that could come."""
        self._predictions, self._phrases, self._edges = predictions, phrases, edges
        self._start, self._open_at = start, open_at
        self.forest = Forest(predictions.grammar)
        self._budget = budget or limits.Budget(limits.PARSER_STEPS, "parsing this text")
        self.waiting: dict[int, dict[Goal, list[Item]]] = {}
        self.roots: dict[int, dict[int, int]] = {}
        self._wanted: set[str] = set()
        self._expected: dict[int, set[str]] = {}
        self.reached: list[int] = []
        self._scanned: dict[int, list[Item]] = {start: []}
        self._queue = [start]
        while self._queue and (open_at is None or self._queue[0] <= open_at):
            self._advance(heappop(self._queue))

    def accepts(self, end: int) -> bool:
        return bool(self.roots.get(end))

    def results(self, end: int) -> list[Result]:
        return self.forest.results(self.roots.get(end, {}))

    def derivations(self, end: int) -> Iterator[Derivation]:
        return self.forest.derivations(self.roots.get(end, {}).values())

    def expected(self, position: int) -> set[str]:
        if position not in self._expected:
            arguments = (self._predictions, self._phrases, self._edges, self._start)
            self._expected[position] = Chart(*arguments, open_at=position)._wanted
        return self._expected[position]

    def furthest(self) -> Derivation:
        """A tree for as much of the input as was read, with a gap for each phrase not begun."""
        forest, tree = self.forest, None
        if roots := self.roots[self.reached[-1]]:
            return forest.first_tree(next(iter(roots.values())))
        item = min(self.last_matched, key=lambda item: item[2], default=None)
        while item:
            begin, category, rule, arguments, chain, dot = item
            children = [forest.first_tree(argument) for argument in arguments]
            if tree:
                children[int(self._predictions.bodies[rule][chain][dot][0])] = tree
            tree = Derivation(forest.grammar.rules[rule], children)
            is_root = begin == self._start and category in self._phrases
            # The first to wait for a goal has predicted it, so this cannot go round in a circle.
            item = None if is_root else self.waiting[begin][category, chain][0]
        return tree or forest.first_tree(self._phrases[0])

    def _advance(self, here: int) -> None:
        """Predict and complete all that ends here, and match the tokens that begin here."""
        self.reached.append(here)
        predictions, forest = self._predictions, self.forest
        bodies, rules, productions = (
            predictions.bodies,
            predictions.grammar.rules,
            forest.productions,
        )
        ends: dict[str, list[int]] = defaultdict(list)
        for token, end in self._edges(here):
            ends[token].append(end)
        tables = [predictions.before(token) for token in ends] or [predictions.silent]
        if here == self._open_at:
            tables = [predictions.everything]
        self.last_matched = self._scanned.pop(here)
        agenda = list(self.last_matched)
        waiting = self.waiting[here] = {}
        completed: dict[tuple[int, int, int], int] = {}
        predicted: dict[int, list[int]] = defaultdict(list)

        def predict(category: int, chain: int) -> None:
            waiting[category, chain] = []
            if category in productions:
                predicted[category].append(chain)
                options = list(productions[category])
            else:
                useful = {rule: None for t in tables for rule in t.get((category, chain), ())}
                options = [(rule, rules[rule].arguments) for rule in useful]
            agenda.extend([(here, category, *option, chain, 0) for option in options])

        def combine(item: Item, fresh: int) -> None:
            begin, category, rule, arguments, chain, dot = item
            place = bodies[rule][chain][dot][0]
            assert isinstance(place, int)
            arguments = (*arguments[:place], fresh, *arguments[place + 1 :])
            agenda.append((begin, category, rule, arguments, chain, dot + 1))

        def complete(begin: int, category: int, chain: int) -> int:
            fresh = completed[category, chain, begin] = forest.refine(category, chain, begin, here)
            for parent in self.waiting[begin][category, chain]:
                combine(parent, fresh)
            return fresh

        if here == self._start:
            for phrase in dict.fromkeys(self._phrases):
                predict(phrase, 0)
        seen: set[Item] = set()
        while agenda:
            item = agenda.pop()
            if item in seen:
                continue
            seen.add(item)
            self._budget.spend()
            begin, category, rule, arguments, chain, dot = item
            body = bodies[rule][chain]
            if dot == len(body):
                fresh = completed.get((category, chain, begin)) or complete(begin, category, chain)
                productions[fresh].append((rule, arguments))
                for other in predicted.get(fresh, ()):
                    agenda.append((here, fresh, rule, arguments, other, 0))
            elif isinstance(symbol := body[dot], str):
                if here == self._open_at:
                    self._wanted.add(symbol)
                for end in ends.get(symbol, ()):
                    self._match(end, (begin, category, rule, arguments, chain, dot + 1))
            else:
                goal = (arguments[symbol[0]], symbol[1])
                if goal not in waiting:
                    predict(*goal)
                waiting[goal].append(item)
                if silent := completed.get((*goal, here)):
                    combine(item, silent)
        whole = {phrase: completed.get((phrase, 0, self._start)) for phrase in self._phrases}
        self.roots[here] = {phrase: root for phrase, root in whole.items() if root}

    def _match(self, end: int, item: Item) -> None:
        if end not in self._scanned:
            self._scanned[end] = []
            heappush(self._queue, end)
        self._scanned[end].append(item)
