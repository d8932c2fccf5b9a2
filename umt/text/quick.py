"""The fast path of `parse`: the automaton, a whole word at a step.

It answers only where the general parser would give one whole number for the text as typed, and
leaves all else to it.
"""

from typing import TypeAlias

from umt import limits
from umt.engine.automaton import END, Arc, Automaton, Queue, State, Walk
from umt.errors import LimitExceeded
from umt.text.folding import GAPS
from umt.text.reader import Reader

_LONGEST_WORD = 80
_MOST_CUTS = 3
_BASES = (100, 1_000, 10_000)

# The queue before a word and what the word adds to the value, or None if that is in doubt.
_Back: TypeAlias = tuple[int, int] | None


class _Station(dict[str, "tuple[_Station, list[_Back]] | None"]):
    """A state of the automaton, with the step over each word that has been seen there."""

    __slots__ = ("last", "owner", "state")

    def __init__(self, owner: "Quick", state: State) -> None:
        self.owner = owner
        self.state = state
        _, arcs = owner.automaton.step(state, END, _budget())
        self.last = _unique([[arc] for arc in arcs[0]] if arcs else [])

    def __missing__(self, word: str) -> "tuple[_Station, list[_Back]] | None":
        if len(word) > _LONGEST_WORD:
            return None
        step = self[word] = self.owner.step(self.state, word)
        return step


class Quick:
    def __init__(self, reader: Reader, phrases: tuple[int, ...], preferred_only: bool) -> None:
        self._vocabulary = reader.vocabulary
        predictions = reader.parser.predictions
        self.automaton = Automaton(predictions, phrases, preferred_only=preferred_only)
        self._cuts = [(word, " " + word) for word in _cutting_words(reader, phrases)]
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

    def step(self, state: State, word: str) -> "tuple[_Station, list[_Back]] | None":
        if self._size > limits.AUTOMATON_SIZE:
            self._forget()
        self._size += 2
        folding = self._vocabulary.folding
        text = folding.letters(word).text.rstrip(GAPS)
        if folding.figures and any(map(str.isdigit, text)):
            return None  # What a digit matches depends on its neighbours.
        if not text:
            return self._station(state), [(index, 0) for index in range(len(state.queues))]
        try:
            walk = Walk(self.automaton, self._vocabulary.exact.lattice(text), state=state)
            trails: dict[Queue, list[list[Arc]]] = {}
            for reached in walk.visits.get(len(text), ()):
                for index, queue in enumerate(reached.queues):
                    trails.setdefault(queue, []).extend(walk.trails(len(text), reached, index))
            station = self._station(self.automaton.state(trails))
        except LimitExceeded:
            return None
        self._size += len(trails)
        return (station, [_unique(trails[q]) for q in station.state.queues]) if trails else None

    def _station(self, state: State) -> _Station:
        if (station := self._stations.get(state)) is None:
            station = self._stations[state] = _Station(self, state)
        return station

    def _forget(self) -> None:
        self._size = 0
        self._stations: dict[State, _Station] = {}
        self.automaton.forget()
        self._start = self._station(self.automaton.start)


def _budget() -> limits.Budget:
    return limits.Budget(limits.AUTOMATON_STEPS, "walking the automaton")


def _unique(trails: list[list[Arc]]) -> _Back:
    backs = set()
    for trail in trails:
        weights = [arc.weight for arc in trail if arc.weight is not None]
        if len(weights) < len(trail):
            return None
        backs.add((trail[0].source, sum(weights)))
    return backs.pop() if len(backs) == 1 else None


def _cutting_words(reader: Reader, phrases: tuple[int, ...]) -> list[str]:
    """Morphemes like "hundert", before which a compound is cut so that its parts recur."""
    grammar, vocabulary = reader.grammar, reader.vocabulary
    found: dict[str, int] = {}
    for phrase in grammar.below(phrases) if not grammar.lexicon.joiner else ():
        for rule in grammar.rules_of[phrase]:
            exponent = grammar.exponent(rule)
            if rule.linear and exponent.isalpha() and grammar.is_preferred(rule):
                constant, multiples = rule.linear[0]
                for base in {constant, *(factor for _, _, factor in multiples)} & {*_BASES}:
                    found[exponent] = found.get(exponent, 0) + 1 + (base != constant)
    tokens = list(vocabulary.written)
    frequent = sorted(found, key=found.__getitem__, reverse=True)[: 2 * _MOST_CUTS]
    safe = [w for w in frequent if not _straddled("".join(vocabulary.tokens_of[w]), tokens)]
    return safe[:_MOST_CUTS]


def _straddled(word: str, tokens: list[str]) -> bool:
    """Whether some way to read a text has a token run across the beginning of this word."""

    def fits(part: str, rest: str) -> bool:
        return part.startswith(rest) or (
            rest.startswith(part) and any(fits(token, rest[len(part) :]) for token in tokens)
        )

    return any(fits(token[cut:], word) for token in tokens for cut in range(1, len(token)))
