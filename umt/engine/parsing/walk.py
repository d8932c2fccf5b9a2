"""The automaton's two passes over a lattice of tokens, with every way that there is."""

from collections.abc import Iterable, Iterator
from heapq import heappop, heappush
from typing import TypeAlias

from umt import limits
from umt.engine.parsing.programs import Programs, Stack
from umt.engine.parsing.residuals import Symbols
from umt.engine.parsing.retracing import ACCEPTED
from umt.engine.parsing.runs import Edges, Result
from umt.engine.parsing.states import END, State, Step
from umt.meaning.arithmetic import IllTyped, exact

# A derivation on its way back: the parser's stack, the meaning of each phrase on it, and its marks.
Thread: TypeAlias = tuple[Symbols, Stack, int]

# Long input alone is no reason to turn to the chart, which is slower still.
_STEPS_FOR_A_TOKEN = 30


def walking_budget(tokens: int) -> limits.Budget:
    steps = limits.AUTOMATON_STEPS + _STEPS_FOR_A_TOKEN * tokens
    return limits.Budget(steps, "walking the automaton")


def stepped_back(
    threads: Iterable[Thread], step: Step, programs: Programs, budget: limits.Budget
) -> Iterator[Thread]:
    """The threads as they were before a step, without those that turn out ill-typed."""
    for stack, values, marks in threads:
        for before, program, own in step.ways(stack):
            budget.spend()
            try:
                after = programs.action(program)(values) if program else values
            except IllTyped:
                continue
            if program and after and type(after[0]) is int:
                exact(after[0])
            yield before, after, marks | own


class Walk:
    """One parse of a lattice by the automaton. It has the interface of a `Run`."""

    def __init__(self, first: State, edges: Edges, start: int) -> None:
        self._programs, self._phrases, self._start = (
            first.maker.programs,
            first.maker.phrases,
            start,
        )
        # For each position, its states, each with the steps that led to it.
        self._visits: dict[int, dict[State, list[tuple[int, State, Step]]]] = {start: {first: []}}
        self.reached: list[int] = []
        budget, queue, visits = walking_budget(0), [start], self._visits
        while queue:
            self.reached.append(here := heappop(queue))
            budget.spend(len(visits[here]) - _STEPS_FOR_A_TOKEN)
            for token, end in edges(here):
                for source in visits[here]:
                    target, step = source.after(token)
                    if target.is_live:
                        if end not in visits:
                            visits[end] = {}
                            heappush(queue, end)
                        visits[end].setdefault(target, []).append((here, source, step))

    def accepts(self, end: int) -> bool:
        return any(state.accepted for state in self._visits.get(end, ()))

    def results(self, end: int) -> list[Result]:
        budget = walking_budget(len(self.reached))
        # Threads are kept in order, so that tied readings come alike in every process.
        threads: dict[int, dict[State, dict[Thread, None]]] = {end: {}}
        for state in self._visits.get(end, ()):
            last = [(root, None, 0) for root in state.accepted]
            ended = stepped_back(last, state.after(END)[1], self._programs, budget)
            threads[end][state] = dict.fromkeys(ended)
        while threads and (position := max(threads)) > self._start:
            for state, later in threads.pop(position).items():
                for before, source, step in self._visits[position][state] if later else ():
                    earlier = threads.setdefault(before, {}).setdefault(source, {})
                    earlier |= dict.fromkeys(stepped_back(later, step, self._programs, budget))
        preferred: dict[tuple[int, Stack], bool] = {}
        for found in threads.get(self._start, {}).values():
            for stack, (meaning, _), marks in found:
                key = (self._phrases[stack[-1]], meaning)
                preferred[key] = preferred.get(key, False) or not marks & ACCEPTED
        is_reading = self._programs.grammar.is_reading
        return [Result(*key, flag) for key, flag in preferred.items() if is_reading(key[1])]

    def expected(self, position: int) -> set[str]:
        return set().union(*(state.expected for state in self._visits.get(position, ())))
