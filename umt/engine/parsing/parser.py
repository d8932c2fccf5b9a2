"""Parsing a lattice of tokens: by the automaton where it can, and else by the chart."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cached_property, partial
from typing import TYPE_CHECKING, TypeVar

from umt.engine.grammar import Grammar
from umt.engine.parsing.automaton import Automaton, Stored
from umt.engine.parsing.runs import Edges, Result, Run
from umt.engine.parsing.states import Spelling, State
from umt.engine.parsing.walk import Walk
from umt.errors import TooManySteps

if TYPE_CHECKING:
    from umt.engine.parsing.chart import Chart
    from umt.engine.parsing.predictions import Predictions

Answer = TypeVar("Answer")


class Parser:
    """The two parsers of a grammar. `stored` has states of the automaton, from its `dump`."""

    def __init__(self, grammar: Grammar, spelling: Spelling, stored: bytes = b"") -> None:
        self._grammar, self._spelling, self._stored = grammar, spelling, Stored.load(stored)
        self._automaton = Automaton(grammar, spelling, self._stored)

    @property
    def automaton(self) -> Automaton:
        """The current automaton. One that has grown too large is replaced by a new one.

        A parse that is under way in the old one can still finish there.
        """
        if self._automaton.is_full:
            self._automaton = Automaton(self._grammar, self._spelling, self._stored)
        return self._automaton

    @cached_property
    def predictions(self) -> "Predictions":
        from umt.engine.parsing.predictions import Predictions

        return Predictions(self._grammar, self._spelling.tokenize)

    def start(self, phrases: Sequence[int], preferred: bool = False) -> tuple[State | None, bool]:
        """The automaton's first state, and whether it is exact."""
        return self.automaton.start(phrases, preferred, lambda: self.predictions.left_recursive)

    def chart(self, phrases: tuple[int, ...], edges: Edges, start: int = 0) -> "Chart":
        from umt.engine.parsing.chart import Chart

        return Chart(self.predictions, phrases, edges, start)

    def run(self, phrases: tuple[int, ...], edges: Edges, start: int = 0) -> Run:
        chart = partial(self.chart, phrases, edges, start)
        with suppress(TooManySteps):
            first, is_exact = self.start(phrases)
            if first is not None and is_exact:
                return _WalkOrChart(Walk(first, edges, start), chart)
        return chart()


class _WalkOrChart:
    """A `Run` that asks the automaton, and turns to the chart if derivations are too many.

    A walk follows derivations one by one, whereas the chart packs them.
    """

    def __init__(self, walk: Walk, chart: Callable[[], Run]) -> None:
        self.reached = walk.reached
        self._run: Run = walk
        self._chart = chart

    def accepts(self, end: int) -> bool:
        return self._ask(lambda run: run.accepts(end))

    def results(self, end: int) -> list[Result]:
        return self._ask(lambda run: run.results(end))

    def expected(self, position: int) -> set[str]:
        return self._ask(lambda run: run.expected(position))

    def _ask(self, question: Callable[[Run], Answer]) -> Answer:
        if isinstance(self._run, Walk):
            try:
                return question(self._run)
            except TooManySteps:
                self._run = self._chart()
        return question(self._run)
