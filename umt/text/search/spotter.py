"""Where numerals may stand in a text: the parser's automaton, a character at a step.

It passes over no numeral, but it knows no meanings and may report too much. The reader decides.
"""

import unicodedata
from collections.abc import Collection, Iterator
from itertools import compress, count
from typing import TypeAlias

from umt import limits
from umt.engine.automaton import END, State
from umt.errors import LimitExceeded
from umt.text.folding import BARRIER, DIGIT_SPACE, GAPS, MINUS
from umt.text.reader import Reader
from umt.text.search.boundaries import DASHES, LINE_BREAKS, REACH, can_begin, can_end

# A walk goes a little past the longest numeral, to see that one is too long.
WINDOW = limits.NUMERAL_LENGTH + 100
_BLOCK = 2**15
_LONGEST_WORD = 48

# A state, and the letters of the next token so far. After None, any token may follow.
_Thread: TypeAlias = tuple[State | None, str]


class _Node(dict[str, "_Node | None"]):
    """All that the text so far can be, with the step over each character that has been seen."""

    __slots__ = ("accepts", "after_digit", "owner", "threads")

    def __init__(
        self, owner: "Spotter", threads: Collection[_Thread], accepts: bool, after_digit: bool
    ) -> None:
        self.owner, self.threads = owner, threads
        self.accepts, self.after_digit = accepts, after_digit

    def __missing__(self, character: str) -> "_Node | None":
        step = self[character] = self.owner.step(self, character)
        return step

    def __bool__(self) -> bool:
        return True


class _Words(dict[str, tuple[int, ...]]):
    """For what stands between two spaces, the offsets at which a numeral may begin in it."""

    def __init__(self, owner: "Spotter") -> None:
        self.owner = owner

    def __missing__(self, word: str) -> tuple[int, ...]:
        offsets = self.owner.openings(word)
        if len(word) <= _LONGEST_WORD:
            if len(self) >= limits.REMEMBERED_WORDS:
                self.clear()
            self[word] = offsets
        return offsets


class Spotter:
    """Built as it is used. Threads may build a step twice, which does no harm."""

    def __init__(self, reader: Reader, phrases: tuple[int, ...]) -> None:
        vocabulary = reader.vocabulary
        self._folding = vocabulary.folding
        self._automaton = reader.parser.automaton(phrases)
        self._tokens = (vocabulary.respelled or vocabulary.exact).tokens
        self._beginnings = {typed[:end] for typed in self._tokens for end in range(1, len(typed))}
        self._words = _Words(self)
        self._forget()

    def starts(self, text: str, begin: int, stop: int) -> Iterator[int]:
        """In order, the positions from `begin` and before `stop` where a numeral may begin."""
        for low in range(begin, stop, _BLOCK):
            high, position = min(low + _BLOCK, stop), max(low - REACH - 1, 0)
            words = text[position : high + WINDOW + REACH].replace("\n", " ").split(" ")
            openings = list(map(self._words.__getitem__, words))
            passed = 0
            for index in compress(count(), openings):
                position += len("".join(words[passed:index])) + index - passed
                passed = index
                for offset in openings[index]:
                    if low <= position + offset < high:
                        yield position + offset

    def openings(self, word: str) -> tuple[int, ...]:
        spaced = word + " "
        firsts = compress(count(), map(self._start.__getitem__, word))
        return tuple([i for i in firsts if can_begin(word, i) and self._opens(spaced, i)])

    def ends(self, text: str, start: int) -> Iterator[int]:
        """The positions at which a numeral that begins here may end, the furthest first."""
        node, accepted = self._start, []
        for position, character in enumerate(text[start : start + WINDOW], start + 1):
            if (following := node[character]) is None:
                break
            node = following
            if node.accepts:
                accepted.append(position)
        for position in reversed(accepted):
            if can_end(text, position):
                yield position

    def step(self, node: _Node, character: str) -> _Node | None:
        if self._size > limits.SEARCH_STEPS_KEPT:
            self._forget()
        self._size += 1
        threads: set[_Thread] = set()
        for letters in self._foldings(character, node.after_digit):
            reached = node.threads
            for letter in letters:
                reached = self._advanced(reached, letter, node.after_digit)
            threads.update(reached)
        if not threads:
            return None
        accepts = not character.isspace() and character not in DASHES and self._accepts(threads)
        key = (frozenset(threads), accepts, self._folding.figures and character.isdecimal())
        if key not in (nodes := self._nodes):
            self._size += 3
        return nodes.setdefault(key, _Node(self, *key))

    def _opens(self, word: str, start: int) -> bool:
        """Whether a numeral may end in this word, or go on after its last character, a space."""
        node = self._start
        for position, character in enumerate(word[start : start + WINDOW], start + 1):
            if (following := node[character]) is None:
                return False
            node = following
            if node.accepts and can_end(word, position):
                return True
        return True

    def _foldings(self, character: str, after_digit: bool) -> set[str]:
        """What the character may be folded to, depending on its neighbours."""
        if character in LINE_BREAKS:
            return set()
        letters = self._folding.letters
        found = {letters(character).text, letters(character.lower()).text}
        if unicodedata.combining(character):
            found.add("")
        if character in DASHES:
            found.add(MINUS)
        if after_digit and " " in found:
            found.add(DIGIT_SPACE)
        return found

    def _advanced(
        self, threads: Collection[_Thread], letter: str, after_digit: bool
    ) -> set[_Thread]:
        reached: set[_Thread] = set()
        for state, begun in threads:
            if begun == BARRIER and letter.isdecimal():
                continue
            typed = begun.lstrip(BARRIER) + letter
            if typed in GAPS:
                reached.add((state, BARRIER if after_digit else begun))
            if typed in self._beginnings:
                reached.add((state, typed))
            for token in self._tokens.get(typed, ()):
                reached.update((target, "") for target in self._after(state, token))
        return reached

    def _after(self, state: State | None, token: str) -> list[State | None]:
        """The state after the token, if it can follow."""
        if not (state and self._automaton):
            return [None]
        try:
            budget = limits.Budget(limits.AUTOMATON_STEPS, "walking the automaton")
            target, arcs = self._automaton.step(state, token, budget)
        except LimitExceeded:
            return [None]
        return [target] if arcs else []

    def _accepts(self, threads: set[_Thread]) -> bool:
        return any(self._after(state, END) for state, begun in threads if not begun)

    def _forget(self) -> None:
        self._size = 0
        self._nodes: dict[tuple[frozenset[_Thread], bool, bool], _Node] = {}
        state = self._automaton.start if self._automaton else None
        self._start = _Node(self, [(state, "")], accepts=False, after_digit=False)
