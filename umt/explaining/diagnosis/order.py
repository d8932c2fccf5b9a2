"""Finding the one word or phrase that stands in the wrong place, or has no place at all."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import chain, groupby, permutations
from typing import NamedTuple, TypeAlias

from umt.engine.parsing.chart import Chart
from umt.engine.parsing.predictions import Predictions
from umt.errors import LimitExceeded
from umt.explaining.diagnosis.findings import Fault, Phrase, Span
from umt.explaining.diagnosis.refused_text import RefusedText
from umt.limits import Budget

# Words that move together.
_Unit: TypeAlias = list[Span]


class _Repair(NamedTuple):
    """The words after `unit` has gone to one side of another, or has been cut."""

    words: list[Span]
    unit: _Unit
    side: str = ""
    beside: _Unit | None = None


class Shuffler:
    """Tries a refused text with one word or phrase moved or left out."""

    def __init__(
        self,
        refused: RefusedText,
        phrases: Sequence[Phrase],
        predictions: Predictions,
        starts: Sequence[int],
        budget: Budget,
    ) -> None:
        self._refused = refused
        self._phrases = phrases
        self._chart = partial(Chart, predictions, starts, budget=budget)

    def faults(self) -> list[Fault]:
        """The fault that one move or cut repairs, if there is any.

        A move is the better repair, but the search for it may run out of steps.
        """
        units = [list(words) for _, words in groupby(self._refused.words, self._phrase_around)]
        singles = [[word] for word in self._refused.words]
        best = None
        with suppress(LimitExceeded):
            best = self._first_that_parses([*_moves(units), *self._cuts()])
            if not (best and best.beside) and units != singles:
                best = self._first_that_parses(_moves(singles)) or best
        return [self._fault(best)] if best else []

    def _phrase_around(self, word: Span) -> Span:
        span = self._refused.span(*word)
        return next((p.span for p in self._phrases if p.attributes and _within(span, p.span)), span)

    def _cuts(self) -> Iterator[_Repair]:
        """Each way to leave out a phrase, the last first; a clause also with the mark before it."""
        words = list(self._refused.words)
        for phrase in sorted(self._phrases, key=lambda p: (not p.attributes, -p.span[0])):
            unit = [word for word in words if _within(self._refused.span(*word), phrase.span)]
            before, after = words[: words.index(unit[0])], words[words.index(unit[-1]) + 1 :]
            if before or after:
                yield _Repair(before + after, unit)
            if before and not phrase.attributes and self._is_mark(before[-1]):
                yield _Repair(before[:-1] + after, unit)

    def _first_that_parses(self, repairs: list[_Repair]) -> _Repair | None:
        """The first repair whose words are an utterance.

        One chart reads them all, as a tree of words that grows where the parser gets to.
        """
        nodes = [(0, list(range(len(repairs))))]

        def edges(node: int) -> Iterator[tuple[str, int]]:
            depth, members = nodes[node]
            branches = defaultdict(list)
            for member in members:
                for word in repairs[member].words[depth : depth + 1]:
                    branches[word].append(member)
            for word, following in branches.items():
                nodes.append((depth + 1, following))
                yield from ((token, len(nodes) - 1) for token in self._refused.words[word])

        chart = self._chart(lambda node: list(edges(node)))
        whole = (nodes[node] for node in chart.reached if chart.roots[node])
        parsed = [m for depth, members in whole for m in members if len(repairs[m].words) == depth]
        return repairs[min(parsed)] if parsed else None

    def _fault(self, repair: _Repair) -> Fault:
        span = self._span(repair.unit)
        named = self._refused.written(span)
        if not repair.beside:
            return Fault("selection", f"nothing selects {named}", (span,))
        beside = self._refused.written(self._span(repair.beside))
        return Fault("order", f"order: {named} belongs {repair.side} {beside}", (span,))

    def _span(self, unit: _Unit) -> Span:
        """Where a unit stands, without the punctuation at its ends unless it is nothing else."""
        words = [word for word in unit if not self._is_mark(word)] or unit
        return self._refused.span(words[0][0], words[-1][1])

    def _is_mark(self, word: Span) -> bool:
        return not any(map(str.isalnum, self._refused.written(self._refused.span(*word))))


def _within(inner: Span, outer: Span) -> bool:
    return outer[0] <= inner[0] and inner[1] <= outer[1]


def _moves(units: list[_Unit]) -> list[_Repair]:
    """Each way to move one unit: short moves first, and of those the moves of few words."""
    pairs = permutations(range(len(units)), 2)
    repairs = []
    for source, target in sorted(pairs, key=lambda p: (abs(p[0] - p[1]), len(units[p[0]]), -p[0])):
        moved = units[:source] + units[source + 1 :]
        moved.insert(target, units[source])
        side = "before" if target < source else "after"
        repairs.append(_Repair(list(chain(*moved)), units[source], side, units[target]))
    return repairs
