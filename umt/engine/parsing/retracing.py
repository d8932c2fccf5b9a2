"""Undoing a derivative: which of the top-down parser's stacks came before this one.

A residual stands for many stacks of predictions at once. At the end of the input only those that
may be silent are left, and each has few predecessors. So meanings are worked out on the way back,
for the derivations that succeed and for no others. If `1..9` is left after "forty", then `1..99`
came before it, and the program adds 40.
"""

from typing import TypeAlias

from umt.engine.grammar import Grammar
from umt.engine.parsing.programs import Program, Programs, joined
from umt.engine.parsing.residuals import Residuals, Symbol, Symbols

# The marks of a way: it uses a merely accepted entry; it uses a word that was respelled.
ACCEPTED, RESPELLED = 1, 2
# A way back: the stack before, the program, and the marks, which make a reading worse.
Way: TypeAlias = tuple[Symbols, Program, int]


def best_ways(ways: list[Way]) -> list[Way]:
    """The ways, but for those that differ from another only by more marks."""
    if len(ways) < 2:
        return ways
    found = dict.fromkeys(ways)
    return [
        (before, program, marks)
        for before, program, marks in found
        if not any(m & marks == m and (before, program, m) in found for m in range(marks))
    ]


class Retracer:
    """Finds the ways back over a token, in a grammar with no movers."""

    def __init__(self, grammar: Grammar, residuals: Residuals, programs: Programs) -> None:
        self._grammar, self._residuals, self._programs = grammar, residuals, programs
        self.budget = residuals.budget
        self._ways: dict[Symbols, list[Way]] = {}
        self._silences: dict[Symbol, list[Way]] = {}

    def __len__(self) -> int:
        return len(self._ways)

    def ways(self, symbol: Symbol, token: Symbol, after: Symbols) -> list[Way]:
        """The ways in which the symbol reads the token and leaves the stack `after`."""
        if symbol == token:
            return [] if after else [(token, (), 0)]
        residuals = self._residuals
        if (found := self._ways.get(key := symbol + token + after)) is None:
            if not residuals.may_begin(symbol, token):
                return []
            ways = []
            for choice, rule in residuals.choices(symbol, token):
                for place, corner in enumerate(residuals.corners(choice)):
                    if after.endswith(tail := choice[place + 1 :]):
                        inner = self.ways(corner, token, after[: len(after) - len(tail)])
                        for before, program, marks in inner:
                            way = (before + tail, program, marks)
                            ways += self._closed(symbol, rule, choice[:place], way)
            found = self._ways[key] = best_ways(ways)
        return found

    def silences(self, symbol: Symbol) -> list[Way]:
        """The ways in which a goal or a residual reads nothing."""
        if (found := self._silences.get(symbol)) is None:
            ways = [
                way
                for choice, rule in self._residuals.choices(symbol)
                if all(map(self._residuals.may_be_silent, choice))
                for way in self._closed(symbol, rule, choice, ("", (), 0))
            ]
            found = self._silences[symbol] = best_ways(ways)
        return found

    def _closed(self, symbol: Symbol, rule: int | None, silent: Symbols, way: Way) -> list[Way]:
        """A way back, continued over the `silent` symbols before it and out of its rule, if any."""
        ways = [way]
        for passed in reversed(silent):
            ways = [
                (before + after, joined(program, earlier), marks | own)
                for after, program, marks in ways
                for before, earlier, own in self.silences(passed)
            ]
            self.budget.spend(len(ways))
        self.budget.spend()
        if rule is None:
            return ways
        own = 0 if self._grammar.is_preferred(self._grammar.rules[rule]) else ACCEPTED
        last = self._programs.of_rule(rule)
        return [(symbol, joined(program, last), marks | own) for _, program, marks in ways]
