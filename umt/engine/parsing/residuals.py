"""What is left of a grammar after some tokens: its derivative (Brzozowski, 1964).

A residual is a set of choices, and a choice is a sequence of symbols still to be read. After "two"
an English numeral has the choices `` (the end), `hundred`, `hundred 1..99`, and so on. A symbol is
a token, a chain of a nonterminal or, at the head of a choice, another residual; so what contexts
have in common is worked out once. Equal residuals are one symbol.

Every symbol is one character, so a sequence is a string, which Python slices, hashes and stores
fast. The chains of a phrase are taken as independent, which lets in too much if there are movers.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import Any, TypeAlias

from umt import limits
from umt.engine.grammar import WORD, Grammar
from umt.errors import TooManySteps

Symbol: TypeAlias = str
Symbols: TypeAlias = str
# A sequence, with the index of the rule whose body it is. That of a residual has none.
Choice: TypeAlias = tuple[Symbols, int | None]

_TOKEN, _GOAL, _RESIDUAL = "tgr"
_OR = "\0"
_SURROGATES = range(0xD800, 0xE000)
_MOST_SYMBOLS = 0x110000 - len(_SURROGATES) - 1


class Alphabet:
    """The symbols, each with a text that defines it."""

    def __init__(self, definitions: dict[Symbol, str]) -> None:
        self.definitions = definitions
        self._symbols = dict(zip(definitions.values(), definitions, strict=True))

    def symbol(self, definition: str) -> Symbol:
        if (symbol := self._symbols.get(definition)) is None:
            if (code := len(self._symbols) + 1) > _MOST_SYMBOLS:
                raise TooManySteps("the automaton has too many states")
            symbol = chr(code + len(_SURROGATES) * (code >= _SURROGATES.start))
            self._symbols[definition] = symbol
            self.definitions[symbol] = definition
        return symbol


class Residuals:
    """The residuals of a grammar with no left recursion, made as they are asked for.

    `stored` is what `tables` gave in an earlier one.
    """

    def __init__(
        self, grammar: Grammar, tokenize: Callable[[str], tuple[str, ...]], stored: list[Any]
    ) -> None:
        self._grammar, self._tokenize = grammar, tokenize
        stored = stored or [{}, {}, {}, {}]
        self._definitions: dict[Symbol, str] = stored[0]
        # For a token, some symbols and their derivatives, as two strings to save memory.
        self._packed: dict[Symbol, tuple[Symbols, Symbols]] = stored[1]
        self._firsts: dict[Symbol, Symbols] = stored[2]
        self._silent: dict[Symbol, bool] = stored[3]
        self._derivatives: dict[Symbols, Symbol] = {}
        self.alphabet = Alphabet(self._definitions)
        self.budget = limits.Budget(limits.AUTOMATON_STEPS, "a step of the automaton")
        self._choices: dict[Symbol, tuple[dict[Symbol, list[Choice]], list[Choice]]] = {}
        self._residual_firsts: dict[Symbol, Symbols] = {}

    def __len__(self) -> int:
        return len(self._derivatives)

    def tables(self) -> list[Any]:
        """All that has been worked out, as plain data."""
        packed = dict(self._packed)
        for key, derivative in self._derivatives.items():
            if derivative:
                symbols, derivatives = packed.get(key[1], ("", ""))
                packed[key[1]] = symbols + key[0], derivatives + derivative
        return [self._definitions, packed, self._firsts, self._silent]

    def token(self, token: str) -> Symbol:
        return self.alphabet.symbol(_TOKEN + token)

    def goal(self, phrase: int, chain: int = 0, preferred: bool = False) -> Symbol:
        """A chain of a nonterminal. A `preferred` one is made of preferred entries alone."""
        return self.alphabet.symbol(f"{_GOAL}{phrase} {chain} {preferred:d}")

    def residual(self, choices: Iterable[Symbols]) -> Symbol:
        return self.alphabet.symbol(_RESIDUAL + _OR.join(sorted(set(choices))))

    def union(self, first: Symbol, second: Symbol) -> Symbol:
        return self.residual(self._sequences(first) + self._sequences(second))

    def is_token(self, symbol: Symbol) -> bool:
        return self._definitions[symbol][0] == _TOKEN

    def is_residual(self, symbol: Symbol) -> bool:
        return self._definitions[symbol][0] == _RESIDUAL

    def choices(self, symbol: Symbol, token: Symbol = "") -> list[Choice]:
        """The alternatives of a goal or a residual, but for those that begin with another token."""
        by_token, others = self._choices.get(symbol) or self._index(symbol)
        return by_token[token] + others if token in by_token else others

    def derivative(self, symbol: Symbol, token: Symbol) -> Symbol:
        """The residual of a goal or a residual after a token, or "" if the token cannot come."""
        if (found := self._derivatives.get(symbol + token)) is None:
            symbols, derivatives = self._packed.get(token, ("", ""))
            if (place := symbols.find(symbol)) >= 0:
                return derivatives[place]
            if not self.may_begin(symbol, token):
                return ""
            self.budget.spend()
            choices = self.choices(symbol, token)
            left = [rest for choice, _ in choices for rest in self._remainders(choice, token)]
            found = self._derivatives[symbol + token] = self.residual(left) if left else ""
        return found

    def may_begin(self, symbol: Symbol, token: Symbol) -> bool:
        return token in (self._firsts.get(symbol) or self.first(symbol))

    def may_be_silent(self, symbol: Symbol) -> bool:
        if (found := self._silent.get(symbol)) is None:
            choices = () if self.is_token(symbol) else self.choices(symbol)
            found = any(all(map(self.may_be_silent, choice)) for choice, _ in choices)
            self._silent[symbol] = found
        return found

    def first(self, symbol: Symbol) -> Symbols:
        """The tokens with which a symbol can begin."""
        known = self._residual_firsts if self.is_residual(symbol) else self._firsts
        if (found := known.get(symbol)) is None:
            if self.is_token(symbol):
                found = symbol
            else:
                by_token, others = self._choices.get(symbol) or self._index(symbol)
                corners = {corner for choice, _ in others for corner in self.corners(choice)}
                found = "".join(sorted(set("".join([*by_token, *map(self.first, corners)]))))
            known[symbol] = found
        return found

    def expected(self, symbols: Iterable[Symbol]) -> list[str]:
        """The tokens with which any of the symbols can begin, as text."""
        tokens = set("".join(map(self.first, symbols)))
        return sorted([self._definitions[token][1:] for token in tokens])

    def corners(self, choice: Symbols) -> Symbols:
        """The symbols of a choice that have only silent ones before them."""
        for place, symbol in enumerate(choice, 1):
            if self._silent.get(symbol) is False or not self.may_be_silent(symbol):
                return choice[:place]
        return choice

    def _remainders(self, choice: Symbols, token: Symbol) -> Iterator[Symbols]:
        for place, symbol in enumerate(self.corners(choice), 1):
            if symbol == token:
                yield choice[place:]
            elif rest := self.derivative(symbol, token):
                if place == len(choice) or _OR not in self._definitions[rest]:
                    yield from (sequence + choice[place:] for sequence in self._sequences(rest))
                else:
                    yield rest + choice[place:]

    def _sequences(self, residual: Symbol) -> list[Symbols]:
        return self._definitions[residual][1:].split(_OR)

    def _index(self, symbol: Symbol) -> tuple[dict[Symbol, list[Choice]], list[Choice]]:
        choices: Iterable[Choice]
        if self.is_residual(symbol):
            choices = [(sequence, None) for sequence in self._sequences(symbol)]
        else:
            phrase, chain, preferred = map(int, self._definitions[symbol][1:].split())
            choices = [
                (self._body(index, chain, bool(preferred)), index)
                for index in self._rules_of[phrase]
                if not preferred or self._grammar.is_preferred(self._grammar.rules[index])
            ]
        by_token: dict[Symbol, list[Choice]] = {}
        others: list[Choice] = []
        for choice in choices:
            if (head := choice[0][:1]) and self.is_token(head):
                by_token.setdefault(head, []).append(choice)
            else:
                others.append(choice)
        self._choices[symbol] = by_token, others
        return by_token, others

    def _body(self, index: int, chain: int, preferred: bool) -> Symbols:
        rule = self._grammar.rules[index]
        words = "".join(map(self.token, self._tokenize(self._grammar.exponent(rule))))
        return "".join(
            words if piece == WORD else self.goal(rule.arguments[piece[0]], piece[1], preferred)
            for piece in rule.layout[chain]
        )

    @cached_property
    def _rules_of(self) -> list[list[int]]:
        table: list[list[int]] = [[] for _ in self._grammar.nonterminals]
        for index, rule in enumerate(self._grammar.rules):
            table[rule.phrase].append(index)
        return table
