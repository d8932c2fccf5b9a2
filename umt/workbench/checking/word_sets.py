"""Finite sets of strings as minimal acyclic automata, which can be counted without being listed."""

from umt import limits

EMPTY, BLANK = 0, 1


class WordSets:
    """A store of finite sets of strings, which share the states of their automata.

    A set is the number of its first state, so equal sets have equal numbers.

    EMPTY has no string, and BLANK only the empty one.
    """

    def __init__(self, budget: limits.Budget) -> None:
        self._states: list[tuple[bool, dict[str, int]]] = []
        self._sizes: list[int] = []
        self._numbers: dict[tuple[bool, frozenset[tuple[str, int]]], int] = {}
        self._unions: dict[tuple[int, int], int] = {}
        self._products: dict[tuple[int, int], int] = {}
        self._spaced: dict[int, int] = {}
        self._budget = budget
        self._state(False, {})
        self._state(True, {})

    def _state(self, final: bool, edges: dict[str, int]) -> int:
        self._budget.spend()
        number = self._numbers.setdefault((final, frozenset(edges.items())), len(self._states))
        if number == len(self._states):
            self._states.append((final, edges))
            self._sizes.append(final + sum(self._sizes[state] for state in edges.values()))
        return number

    def size(self, words: int) -> int:
        return self._sizes[words]

    def prefix(self, text: str, words: int) -> int:
        for character in reversed(text):
            words = self._state(False, {character: words})
        return words

    def union(self, one: int, other: int) -> int:
        one, other = min(one, other), max(one, other)
        if one in (EMPTY, other):
            return other
        if (one, other) not in self._unions:
            (final, edges), (other_final, other_edges) = self._states[one], self._states[other]
            merged = dict(edges)
            for character, state in other_edges.items():
                merged[character] = self.union(edges.get(character, EMPTY), state)
            self._unions[one, other] = self._state(final or other_final, merged)
        return self._unions[one, other]

    def concatenation(self, left: int, right: int) -> int:
        """The set of each string of `left` before each of `right`. Neither may be EMPTY."""
        if BLANK in (left, right):
            return right if left == BLANK else left
        if (left, right) not in self._products:
            final, edges = self._states[left]
            longer = {}
            for character, state in edges.items():
                longer[character] = self.concatenation(state, right)
            words = self._state(False, longer)
            self._products[left, right] = self.union(words, right) if final else words
        return self._products[left, right]

    def trimmed(self, words: int) -> int:
        """The strings as they are said: each run of spaces is one, and none stands at an end."""
        final, edges = self._states[words]
        if " " not in edges:
            return self._single_spaces(words)
        letters = self._state(final, {c: state for c, state in edges.items() if c != " "})
        return self.union(self._single_spaces(letters), self.trimmed(edges[" "]))

    def _single_spaces(self, words: int) -> int:
        if words not in self._spaced:
            final, edges = self._states[words]
            spaced = {}
            for character, state in edges.items():
                if character != " ":
                    spaced[character] = self._single_spaces(state)
                    continue
                ends, letters = self._states[self.trimmed(state)]
                final |= ends
                if letters:
                    spaced[" "] = self._state(False, letters)
            self._spaced[words] = self._state(final, spaced)
        return self._spaced[words]
