"""Finding the one word or phrase that stands in the wrong place, or has no place at all."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import chain, groupby, permutations
from typing import NamedTuple, TypeAlias

from umt.engine.chart import Chart
from umt.engine.predictions import Predictions
from umt.errors import LimitExceeded
from umt.limits import Budget
from umt.text.diagnosis.findings import Fault, Phrase, Span
from umt.text.diagnosis.passage import Passage

# Words that move together.
_Unit: TypeAlias = list[Span]


class _Repair(NamedTuple):
    """The words after `unit` has gone to one side of another, or has been cut."""

    words: list[Span]
    unit: _Unit
    side: str = ""
    beside: _Unit | None = None


class Shuffler:
    def __init__(
        self,
        passage: Passage,
        phrases: Sequence[Phrase],
        predictions: Predictions,
        starts: Sequence[int],
        budget: Budget,
    ) -> None:
        self._passage = passage
        self._arguments = [phrase.span for phrase in phrases if phrase.attributes]
        self._chart = partial(Chart, predictions, starts, budget=budget)

    def faults(self) -> list[Fault]:
        """Moving a phrase or a word is the better repair, but the search for it may not end."""
        units = [list(words) for _, words in groupby(self._passage.words, self._phrase_around)]
        singles = [[word] for word in self._passage.words]
        best = None
        with suppress(LimitExceeded):
            best = self._first_that_parses([*_moves(units), *self._cuts(units)])
            if not (best and best.beside) and units != singles:
                best = self._first_that_parses(_moves(singles)) or best
        return [self._fault(best)] if best else []

    def _phrase_around(self, word: Span) -> Span:
        begin, end = self._passage.span(*word)
        return next((s for s in self._arguments if s[0] <= begin and end <= s[1]), (begin, end))

    def _cuts(self, units: list[_Unit]) -> Iterator[_Repair]:
        for unit in reversed(units):
            if len(units) > 1 and self._span(unit) in self._arguments:
                yield _Repair([word for word in self._passage.words if word not in unit], unit)

    def _first_that_parses(self, repairs: list[_Repair]) -> _Repair | None:
        """One chart reads them all, as a tree of words that grows where the parser gets to."""
        nodes = [(0, list(range(len(repairs))))]

        def edges(node: int) -> Iterator[tuple[str, int]]:
            depth, members = nodes[node]
            branches = defaultdict(list)
            for member in members:
                for word in repairs[member].words[depth : depth + 1]:
                    branches[word].append(member)
            for word, following in branches.items():
                nodes.append((depth + 1, following))
                yield from ((token, len(nodes) - 1) for token in self._passage.words[word])

        chart = self._chart(lambda node: list(edges(node)))
        whole = (nodes[node] for node in chart.reached if chart.roots[node])
        parsed = [m for depth, members in whole for m in members if len(repairs[m].words) == depth]
        return repairs[min(parsed)] if parsed else None

    def _fault(self, repair: _Repair) -> Fault:
        span = self._span(repair.unit)
        named = self._passage.written(span)
        if not repair.beside:
            return Fault("selection", f"nothing selects {named}", (span,))
        beside = self._passage.written(self._span(repair.beside))
        return Fault("order", f"order: {named} belongs {repair.side} {beside}", (span,))

    def _span(self, unit: _Unit) -> Span:
        return self._passage.span(unit[0][0], unit[-1][1])


def _moves(units: list[_Unit]) -> list[_Repair]:
    """Short moves first, and of those the moves of few words."""
    pairs = permutations(range(len(units)), 2)
    repairs = []
    for source, target in sorted(pairs, key=lambda p: (abs(p[0] - p[1]), len(units[p[0]]), -p[0])):
        moved = units[:source] + units[source + 1 :]
        moved.insert(target, units[source])
        side = "before" if target < source else "after"
        repairs.append(_Repair(list(chain(*moved)), units[source], side, units[target]))
    return repairs
