"""Parsing a lattice of tokens: by the automaton where it serves, and by the chart where not."""

from collections.abc import Callable
from functools import partial
from typing import TypeVar

from umt.engine.automaton import Automaton, Walk
from umt.engine.chart import Chart
from umt.engine.predictions import Predictions
from umt.engine.runs import Edges, Result, Run
from umt.errors import TooManySteps

Answer = TypeVar("Answer")


class Parser:
    def __init__(self, predictions: Predictions) -> None:
        self.predictions = predictions
        self._automata: dict[tuple[int, ...], Automaton | None] = {}

    def automaton(self, phrases: tuple[int, ...]) -> Automaton | None:
        if phrases not in self._automata:
            circular = self.predictions.is_left_recursive(phrases)
            self._automata[phrases] = None if circular else Automaton(self.predictions, phrases)
        return self._automata[phrases]

    def chart(self, phrases: tuple[int, ...], edges: Edges, start: int = 0) -> Chart:
        return Chart(self.predictions, phrases, edges, start)

    def run(self, phrases: tuple[int, ...], edges: Edges, start: int = 0) -> Run:
        chart = partial(self.chart, phrases, edges, start)
        if automaton := self.automaton(phrases):
            try:
                return _WalkOrChart(Walk(automaton, edges, start), chart)
            except TooManySteps:
                pass
        return chart()


class _WalkOrChart:
    """A walk lists paths one by one. If they turn out too many, the chart packs them."""

    def __init__(self, walk: Walk, chart: Callable[[], Chart]) -> None:
        self.reached = walk.reached
        self._run: Run = walk
        self._chart = chart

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
