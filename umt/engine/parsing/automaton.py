"""The finite transducer that is derived from a grammar, for all of its forms at once.

It is a bimachine (Schützenberger, 1961). A first pass goes from left to right, one look-up a step,
through states that say what may still follow in each form (`residuals`). If the last state accepts,
a second pass goes back over the same steps, again one look-up each (`retracing`), and runs a little
program at each, which leaves the meaning (`programs`).

    forwards    start  -forty->  {end, 1..9, …}  -two->  {end, …}
    backwards   42     <-add 40-  2              <-push 2-

States and steps are made when they are first needed, and can be stored with the grammar.
"""

import marshal
from _thread import RLock
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property, partial
from typing import NamedTuple, TypeVar

from umt import limits
from umt.engine.grammar import Grammar
from umt.engine.parsing.programs import Programs
from umt.engine.parsing.residuals import Residuals, Symbol, Symbols
from umt.engine.parsing.retracing import Retracer, Way
from umt.engine.parsing.states import END, Row, Spelling, State, Step
from umt.errors import TooManySteps

Made = TypeVar("Made")

_STATE = "s"


class Stored(NamedTuple):
    """The states and residuals of an earlier automaton, each packed until it is needed."""

    head: bytes = marshal.dumps(({}, {}, None, {}, None))
    rows: Mapping[Symbol, bytes] = {}
    residuals: bytes = marshal.dumps([])

    @classmethod
    def load(cls, dumped: bytes) -> "Stored":
        return cls(*marshal.loads(dumped)) if dumped else cls()


class Automaton:
    """One grammar's finite transducer, whose states are made as texts need them.

    It raises TooManySteps where a grammar is so ambiguous or nested that a chart does better.
    """

    def __init__(self, grammar: Grammar, spelling: Spelling, stored: Stored) -> None:
        self._grammar, self.spelling, self._stored = grammar, spelling, stored
        # The first state of each set of start phrases, each such phrase by its symbol, the phrases
        # with left recursion, the state that stands for several, and what the programs have stored.
        head = marshal.loads(stored.head)
        self._starts, self.phrases, self._circular, self._unions, not_whole = head
        self.programs = Programs(grammar, not_whole)
        self.states: dict[Symbol, State] = {}
        self._lock = RLock()
        self._size = self._parts_made = 0
        self.is_full = False
        # No utterance begins with the words so far; their tokens depend on their neighbours.
        self.dead, self.undecided = (State(self, "", Row.new([], "")) for _ in range(2))
        self.dead_end = self.dead, Step(self.dead, END)

    def __len__(self) -> int:
        """How many steps and parts of steps have been made."""
        return self._size + self._parts_made

    def start(
        self, phrases: Sequence[int], preferred: bool, circular: Callable[[], set[int]]
    ) -> tuple[State | None, bool]:
        """The first state, for all entries or the `preferred` ones, and whether it is exact.

        With left recursion there is none. With movers it lets in too much, and has no ways back.
        """

        def make() -> tuple[Symbol | None, bool]:
            if self._circular is None:
                self._circular = sorted(circular())
            if not set(self._circular).isdisjoint(below := self._grammar.below(phrases)):
                return None, False
            roots = {self._residuals.goal(phrase, 0, preferred): phrase for phrase in phrases}
            self.phrases |= roots
            state = self._state_of({root: self._residuals.residual([root]) for root in roots})
            chains = self._grammar.nonterminals
            return state.symbol, all(len(chains[p]) == 1 for p in below)

        if (key := " ".join(map(str, [preferred, *phrases]))) not in self._starts:
            self._starts[key] = self._building(make)
        symbol, is_exact = self._starts[key]
        return None if symbol is None else self.state(symbol), is_exact

    def state(self, symbol: Symbol) -> State:
        if (state := self.states.get(symbol)) is None:
            if not symbol:
                return self.dead
            if symbol in self._stored.rows:
                row = Row._make(marshal.loads(self._stored.rows[symbol]))
            else:
                row = self._building(partial(self._new_row, symbol))
            state = self.states.setdefault(symbol, State(self, symbol, row))
        return state

    def grow(self) -> None:
        self._size += 1
        self.is_full = self._size + self._parts_made > limits.AUTOMATON_SIZE

    def target(self, state: State, token: str) -> State:
        def make() -> State:
            derivative, symbol = self._residuals.derivative, self._residuals.token(token)
            return self._state_of({r: derivative(x, symbol) for r, x in self._parts(state.symbol)})

        return self._building(make)

    def union(self, states: Iterable[State]) -> State:
        def make() -> Symbol:
            parts: dict[Symbol, Symbol] = {}
            for root, rest in (part for symbol in symbols for part in self._parts(symbol)):
                parts[root] = self._residuals.union(parts.get(root, rest), rest)
            return self._state_of(parts).symbol

        if (symbols := "".join(sorted(state.symbol for state in states))) not in self._unions:
            self._unions[symbols] = self._building(make)
        return self.state(self._unions[symbols])

    def retrace(self, state: State, token: str, stack: Symbols) -> list[Way]:
        """The ways to undo a state's step over a token, given the parser's stack after it.

        The last symbol of a stack is its start phrase.
        """

        def make() -> list[Way]:
            if not (rest := dict(self._parts(state.symbol)).get(root := stack[-1])):
                return []
            if token == END:
                ways = self._retracer.silences(rest)
            else:
                ways = self._retracer.ways(rest, self._residuals.token(token), stack[:-1])
            return [(before + root, program, marks) for before, program, marks in ways]

        return self._building(make)

    def dump(self) -> bytes:
        """All that has been made so far, as bytes for `Stored.load`."""
        with self._lock:
            rows = {symbol: state.packed() for symbol, state in self.states.items()}
            not_whole = self.programs.not_whole
            head = marshal.dumps(
                (self._starts, self.phrases, self._circular, self._unions, not_whole)
            )
            residuals = marshal.dumps(self._residuals.tables())
            return marshal.dumps((head, {**self._stored.rows, **rows}, residuals))

    def _building(self, make: Callable[[], Made]) -> Made:
        """Add to the automaton, one thread at a time and within the limits."""
        with self._lock:
            self._retracer.budget.renew()
            try:
                return make()
            except RecursionError:
                raise TooManySteps("the phrases nest too deep for the automaton") from None
            finally:
                self._parts_made = len(self._residuals) + len(self._retracer)
                self.grow()

    @cached_property
    def _residuals(self) -> Residuals:
        tables = marshal.loads(self._stored.residuals)
        return Residuals(self._grammar, self.spelling.tokenize, tables)

    @cached_property
    def _retracer(self) -> Retracer:
        return Retracer(self._grammar, self._residuals, self.programs)

    def _state_of(self, parts: dict[Symbol, Symbol]) -> State:
        """The state with this residual for each start phrase."""
        pairs = "".join([root + rest for root, rest in sorted(parts.items()) if rest])
        return self.state(pairs and self._residuals.alphabet.symbol(_STATE + pairs))

    def _parts(self, state: Symbol) -> Iterable[tuple[Symbol, Symbol]]:
        pairs = self._residuals.alphabet.definitions[state]
        return zip(pairs[1::2], pairs[2::2], strict=True)

    def _new_row(self, state: Symbol) -> Row:
        residuals, parts = self._residuals, dict(self._parts(state))
        accepted = "".join(root for root, rest in parts.items() if residuals.may_be_silent(rest))
        expected = residuals.expected(parts.values())
        self._size += len(expected) // 16
        return Row.new(expected, accepted)
