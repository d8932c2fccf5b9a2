"""The automaton's tables: states for the pass forwards, and steps for the pass back.

Both are dictionaries that fill themselves, so that a step which has been taken before is one
look-up. Threads may fill one place twice, which does no harm.
"""

import marshal
from collections.abc import Iterable, Sequence
from typing import NamedTuple, Protocol, TypeAlias

from umt import limits
from umt.engine.parsing.programs import Action, Program, Programs, joined
from umt.engine.parsing.residuals import Symbol, Symbols
from umt.engine.parsing.retracing import Way, best_ways
from umt.errors import TooManySteps

# The token at the end of the input. The way back over it begins with a start phrase alone.
END = ""
# No token has this, since it is folded to a space.
_SEPARATOR = "\n"
_LONGEST_WORD_KEPT, _LONG_ROW = 48, 10_000
_LARGEST_BUNDLE = 12

# A token in a word: where it begins, the token, where it ends, and the marks that its use earns.
Arc: TypeAlias = tuple[int, str, int, int]
# One way through a word: its tokens, and whether one of them is respelled.
Split: TypeAlias = tuple[tuple[str, ...], bool]
# Stacks of derivations that mean the same, each with the marks that it has earned.
Bundle: TypeAlias = tuple[tuple[Symbols, int], ...]
Stacks: TypeAlias = Symbols | Bundle
# The stacks before a move, with its action and marks. Most moves have neither.
Branch: TypeAlias = tuple[Stacks, Action | None, int]
_ArcMove: TypeAlias = tuple[Arc, "State", "State", "Step"]


class Row(NamedTuple):
    """All that is kept of a state.

    `targets` has the next state for each token that has been read in it. `expected` has the tokens
    that can follow, in order and between separators, and `accepted` the start phrases that may end.
    `stored` has the ways back over a token that an earlier process found. They stay packed, as most
    are never taken.
    """

    targets: dict[str, Symbol]
    expected: str
    accepted: Symbols
    stored: dict[str, bytes]

    @classmethod
    def new(cls, expected: Iterable[str], accepted: Symbols) -> "Row":
        return cls({}, _SEPARATOR.join(["", *expected, ""]), accepted, {})


class Spelling(Protocol):
    """How the words of a lexicon and of a text are cut into tokens."""

    def tokenize(self, exponent: str) -> tuple[str, ...]: ...

    def arcs(self, word: str) -> Sequence[Arc] | None:
        """All ways through a word, in order. None if they depend on the word's neighbours."""

    def splits(self, word: str) -> Sequence[Split] | None:
        """The same ways one by one. None also if they are many."""


class Maker(Protocol):
    """The part of `Automaton` that states call on, as a protocol to avoid a cycle of imports."""

    programs: Programs
    spelling: Spelling
    phrases: dict[Symbol, int]
    dead: "State"
    undecided: "State"
    dead_end: tuple["State", "Step"]

    def state(self, symbol: Symbol) -> "State": ...
    def target(self, state: "State", token: str) -> "State": ...
    def union(self, states: Iterable["State"]) -> "State": ...
    def retrace(self, state: "State", token: str, stack: Symbols) -> list[Way]: ...
    def grow(self) -> None: ...


class Fork(Exception):
    """A step can be undone in ways that mean different things, so each must be followed."""


class Step(dict[Stacks, Branch]):
    """A move from a state over a token, as the backward pass undoes it.

    `step[stacks]` is the one branch that there usually is. `known` has the ways back that have been
    asked for.
    """

    __slots__ = ("_forks", "_source", "_token", "known")

    def __init__(self, source: "State", token: str) -> None:
        self._source, self._token = source, token
        self.known: dict[Symbols, list[Way]] = {}
        self._forks: dict[Stacks, list[Branch]] = {}

    def __missing__(self, stacks: Stacks) -> Branch:
        if stacks in self._forks:
            raise Fork
        if isinstance(stacks, str) and len(ways := self._list_ways(stacks)) == 1:
            before, program, marks = ways[0]
            action = self._source.maker.programs.action(program) if program or marks else None
            branch = self[stacks] = before, action, marks
            return branch
        if len(branches := self.branches(stacks)) != 1:
            raise Fork
        return branches[0]

    def branches(self, stacks: Stacks) -> list[Branch]:
        """All ways back. Those with the same program are bundled, unless they are too many."""
        if stacks in self:
            return [self[stacks]]
        if stacks in self._forks:
            return self._forks[stacks]
        action = self._source.maker.programs.action
        alike: dict[Program, dict[tuple[Symbols, int], None]] = {}
        for stack, marks in members(stacks):
            for before, program, own in self.ways(stack):
                alike.setdefault(program, {})[before, marks | own] = None
        found: list[Branch] = []
        for program, bundle in alike.items():
            if 1 < len(bundle) <= _LARGEST_BUNDLE:
                found.append((tuple(bundle), action(program) if program else None, 0))
            else:
                found += ((before, action(program), marks) for before, marks in bundle)
        if len(found) == 1:
            self[stacks] = found[0]
        else:
            self._forks[stacks] = found
        self._source.maker.grow()
        return found

    def ways(self, stack: Symbols) -> list[Way]:
        """The ways to undo the move, given the parser's stack after it."""
        if (ways := self.known.get(stack)) is None:
            ways = self.known[stack] = self._list_ways(stack)
        return ways

    def packed(self) -> bytes:
        """All ways that are known or stored, for `Row.stored`."""
        stored = self._source.row.stored.get(self._token)
        ways = {stack: marshal.dumps(own) for stack, own in self.known.items()}
        return marshal.dumps(marshal.loads(stored) | ways if stored else ways)

    def _list_ways(self, stack: Symbols) -> list[Way]:
        stored = self._source.row.stored.get(self._token)
        if stored and (packed := marshal.loads(stored).get(stack)):
            return marshal.loads(packed)  # type: ignore[no-any-return]
        if stack not in self.known:
            self.known[stack] = self._source.maker.retrace(self._source, self._token, stack)
        return self.known[stack]


class _LatticeStep(Step):
    """The move over a whole word that can be split in several ways.

    `moves` are those of its tokens, from last to first.
    """

    __slots__ = ("_moves",)

    def __init__(self, source: "State", word: str, moves: list[_ArcMove]) -> None:
        super().__init__(source, word)
        self._moves = moves

    def _list_ways(self, stack: Symbols) -> list[Way]:
        moves, end = self._moves, self._moves[0][0][2]
        found: dict[tuple[int, State], list[Way]] = {}
        for (begin, _, stop, earned), source, target, step in moves:
            later: list[Way] = [(stack, (), 0)] if stop == end else found.get((stop, target), [])
            ways = found.setdefault((begin, source), [])
            ways += [
                (before, joined(program, earlier), marks | own | earned)
                for after, program, marks in best_ways(later)
                for before, earlier, own in step.ways(after)
            ]
            if len(ways) * len(moves) > limits.AUTOMATON_STEPS:
                raise TooManySteps("a word has too many readings for the automaton")
        self._source.maker.grow()
        return best_ways(found.get((0, self._source), []))


def members(stacks: Stacks) -> Bundle:
    """Each stack of a bundle, or the single one, with the marks that it has for itself."""
    return ((stacks, 0),) if isinstance(stacks, str) else stacks


class State(dict[str, tuple["State", tuple[Step, ...]]]):
    """A state of the automaton: all that may still follow in each start phrase.

    `state[word]` is the next state, with the steps to it.
    """

    __slots__ = ("_expected", "_tokens", "accepted", "is_live", "maker", "row", "symbol")
    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__
    __ne__ = object.__ne__

    def __init__(self, maker: Maker, symbol: Symbol, row: Row) -> None:
        self.maker, self.symbol, self.row = maker, symbol, row
        self.is_live, self.accepted = bool(symbol), row.accepted
        self._tokens: dict[str, tuple[State, Step]] = {}
        self._expected: frozenset[str] | None = None

    @property
    def expected(self) -> list[str]:
        """The tokens that can follow, in order."""
        return self.row.expected.split(_SEPARATOR)[1:-1]

    def __missing__(self, word: str) -> tuple["State", tuple[Step, ...]]:
        if not self.is_live:
            return self, ()
        move = self._along(self.maker.spelling.splits(word)) or self._through_lattice(word)
        if len(word) <= _LONGEST_WORD_KEPT:
            self[word] = move
            self.maker.grow()
        return move

    def after(self, token: str) -> tuple["State", Step]:
        """The state after a token, and the step to it."""
        if (move := self._tokens.get(token)) is None:
            maker, targets = self.maker, self.row.targets
            if token not in targets:
                if token != END and not self.expects(token):
                    return self._tokens.setdefault(token, maker.dead_end)
                targets[token] = self.symbol if token == END else maker.target(self, token).symbol
            move = self._tokens.setdefault(token, (maker.state(targets[token]), Step(self, token)))
        return move

    def packed(self) -> bytes:
        """The state's row with all that has been worked out, for another process."""
        targets, expected, accepted, stored = self.row
        steps = {token: step.packed() for token, (_, step) in self._tokens.items() if step.known}
        return marshal.dumps((targets, expected, accepted, stored | steps))

    def expects(self, token: str) -> bool:
        """Whether a token can follow. A long row is put into a set, since a search is linear."""
        if len(self.row.expected) < _LONG_ROW:
            return f"{_SEPARATOR}{token}{_SEPARATOR}" in self.row.expected
        self._expected = self._expected or frozenset(self.expected)
        return token in self._expected

    def _along(self, splits: Sequence[Split] | None) -> tuple["State", tuple[Step, ...]] | None:
        """The state after a word, with a step for each token, if at most one plain split fits."""
        if splits is None:
            return None
        found = None
        for tokens, is_respelled in splits:
            state, steps = self, []
            for token in tokens:
                state, step = state._tokens.get(token) or state.after(token)
                if not state.is_live:
                    break
                steps.append(step)
            else:
                if found or is_respelled:
                    return None
                found = state, tuple(steps)
        return found or (self.maker.dead, ())

    def _through_lattice(self, word: str) -> tuple["State", tuple[Step, ...]]:
        """The state after a word that can be cut in several ways, with one step for them all."""
        if (arcs := self.maker.spelling.arcs(word)) is None:
            return self.maker.undecided, ()
        reached: dict[int, dict[State, None]] = {0: {self: None}}
        moves: list[_ArcMove] = []
        for arc in arcs:
            for source in reached.get(arc[0], ()):
                target, step = source.after(arc[1])
                if target.is_live:
                    reached.setdefault(arc[2], {})[target] = None
                    moves.append((arc, source, target, step))
        if not (last := reached.get(end := arcs[-1][2])):
            return self.maker.dead, ()
        useful, needed = [], {(end, state) for state in last}
        for move in reversed(moves):
            if (move[0][2], move[2]) in needed:
                needed.add((move[0][0], move[1]))
                useful.append(move)
        target = next(iter(last)) if len(last) == 1 else self.maker.union(last)
        return target, (_LatticeStep(self, word, useful),)
