"""The fast path of `parse`: the automaton, a whole word at a step.

It answers only where the general parser would give one whole number for the text as typed, and
leaves all else to it.
"""

from collections.abc import Callable, Sequence
from functools import cache
from typing import TypeAlias

from umt import limits
from umt.engine.automaton import END, Arc, Automaton, Queue, State, Walk, walking_budget
from umt.engine.grammar import Grammar, productive
from umt.engine.predictions import Predictions
from umt.errors import LimitExceeded
from umt.text.compounds import cutting_words
from umt.text.folding import GAPS
from umt.text.vocabulary import Vocabulary

FastReader: TypeAlias = Callable[[str], int | None]
# The queue before a word and what the word adds to the value, or None if that is in doubt.
_Back: TypeAlias = tuple[int, int] | None
_Step: TypeAlias = "tuple[_Station, list[_Back]] | None"

_LONGEST_WORD = 80


def fast_readers(
    grammar: Grammar, vocabulary: Vocabulary, phrases: Sequence[int]
) -> list[FastReader]:
    """One reader by the preferred entries, and one by all."""

    def make(part: Grammar) -> FastReader:
        try:
            return Quick(part, vocabulary, phrases).parse
        except LimitExceeded:
            return no_answer

    preferred = make(grammar.preferred_part)
    if preferred is no_answer:
        return [no_answer]
    accepted = cache(lambda: make(grammar))
    return [preferred, lambda text: accepted()(text)]


def no_answer(text: str) -> None:
    return None


class _Station(dict[str, _Step]):
    """A state of the automaton, with the step over each word that has been seen there."""

    __slots__ = ("last", "owner", "state")

    def __init__(self, owner: "Quick", state: State) -> None:
        self.owner = owner
        self.state = state
        _, arcs = owner.automaton.step(state, END, walking_budget())
        self.last = _unique([[arc] for arc in arcs[0]] if arcs else [])

    def __missing__(self, word: str) -> _Step:
        if len(word) > _LONGEST_WORD:
            return None
        step = self[word] = self.owner.step(self.state, word)
        return step


class Quick:
    def __init__(self, grammar: Grammar, vocabulary: Vocabulary, phrases: Sequence[int]) -> None:
        self._vocabulary = vocabulary
        rules = [rule for phrase in grammar.below(phrases) for rule in grammar.rules_of[phrase]]
        tokens = [vocabulary.tokens_of[grammar.exponent(rule)] for rule in rules]
        # Words that no whole number needs, such as the decimal point, would swell every state.
        linear = grammar.with_rules(productive([rule for rule in rules if rule.linear]))
        needed = {
            token
            for phrase in linear.below(phrases)
            for rule in linear.rules_of[phrase]
            for token in vocabulary.tokens_of[grammar.exponent(rule)]
        }
        self._left_out = {token for own in tokens for token in own} - needed
        kept = [rule for rule, own in zip(rules, tokens, strict=True) if needed.issuperset(own)]
        part = grammar.with_rules(productive(kept))
        predictions = Predictions(part, vocabulary.tokens_of.__getitem__)
        if predictions.is_left_recursive(phrases):
            raise LimitExceeded("left recursion has no automaton")
        self.automaton = Automaton(predictions, phrases)
        self._cuts = [(word, " " + word) for word in cutting_words(part, vocabulary, tokens)]
        self._forget()

    def parse(self, text: str) -> int | None:
        for word, spaced in self._cuts:
            text = text.replace(word, spaced)
        station = self._start
        path = []
        for word in text.split(" "):
            step = station[word]
            if step is None:
                return None
            station, backs = step
            path.append(backs)
        back = station.last
        total = 0
        for backs in reversed(path):
            if back is None:
                return None
            total += back[1]
            back = backs[back[0]]
        return back and total + back[1]

    def step(self, state: State, word: str) -> _Step:
        if self._size > limits.AUTOMATON_SIZE or self._start.state is not self.automaton.start:
            self._forget()
        self._size += 2
        folding = self._vocabulary.folding
        text = folding.letters(word).text.rstrip(GAPS)
        if folding.figures and any(map(str.isdigit, text)):
            return None  # What a digit matches depends on its neighbours.
        if not text:
            return self._station(state), [(index, 0) for index in range(len(state.queues))]
        edges = cache(self._vocabulary.exact.lattice(text))
        if self._needs_more(edges, len(text)):
            return None
        try:
            walk = Walk(self.automaton, edges, state=state)
            trails: dict[Queue, list[list[Arc]]] = {}
            for reached in walk.visits.get(len(text), ()):
                for index, queue in enumerate(reached.queues):
                    trails.setdefault(queue, []).extend(walk.trails(len(text), reached, index))
            station = self._station(self.automaton.state(trails))
        except LimitExceeded:
            return None
        self._size += len(trails)
        return (station, [_unique(trails[q]) for q in station.state.queues]) if trails else None

    def _needs_more(self, edges: Callable[[int], Sequence[tuple[str, int]]], end: int) -> bool:
        """Whether some way to cut the word into tokens has one that was left out."""
        tainted = {0: False}
        for position in range(end):
            for token, after in edges(position) if position in tainted else ():
                is_tainted = tainted[position] or token in self._left_out
                tainted[after] = is_tainted or tainted.get(after, False)
        return tainted.get(end, False)

    def _station(self, state: State) -> _Station:
        if (station := self._stations.get(state)) is None:
            station = self._stations[state] = _Station(self, state)
        return station

    def _forget(self) -> None:
        self._size = 0
        self._stations: dict[State, _Station] = {}
        self.automaton.forget()
        self._start = self._station(self.automaton.start)


def _unique(trails: list[list[Arc]]) -> _Back:
    backs = set()
    for trail in trails:
        weights = [arc.weight for arc in trail if arc.weight is not None]
        if len(weights) < len(trail):
            return None
        backs.add((trail[0].source, sum(weights)))
    return backs.pop() if len(backs) == 1 else None
