"""Where numerals may stand in a text: the automaton's first pass, with no meanings.

It goes a character at a step, with every token that the last letters may begin. It passes over no
numeral, but may report too much. The reader decides.
"""

import re
import unicodedata
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from itertools import chain
from typing import TypeAlias

from umt import limits
from umt.engine.parsing.states import State
from umt.errors import TooManySteps
from umt.lexicon.marks import BEFORE_SIGN, proclitics, words_of
from umt.memory import LONGEST_WORD, WordMemory
from umt.utterances.boundaries import (
    DASHES,
    LINE_BREAKS,
    REACH,
    beginnings,
    can_end,
    is_latin_word,
    lazy_pattern,
)
from umt.utterances.folding import BARRIER, DIGIT_SPACE, GAPS, MINUS
from umt.utterances.reader import Reader

# A walk goes a little past the longest numeral, to see that one is too long.
WINDOW = limits.NUMERAL_LENGTH + 100
_FIGURES = lazy_pattern(r"(?:[0-9]++[.,]?)++")
_DASH_AND_DIGIT = lazy_pattern(rf"[{DASHES}]\d")
# The hyphens, with that of Hebrew.
_JOINERS = tuple(DASHES + "\u05be")

# The state after the last whole token, and the letters of the next one so far. Where the grammar
# has no automaton, there is no state and any tokens pass.
_Thread: TypeAlias = tuple[State | None, str]


class _Node(dict[str, "_Node | None"]):
    """All that the text so far can be, with the step over each character that has been seen."""

    __slots__ = ("accepts", "after_digit", "owner", "threads")

    def __init__(
        self, owner: "Scanner", threads: Collection[_Thread], accepts: bool, after_digit: bool
    ) -> None:
        self.owner, self.threads = owner, threads
        self.accepts, self.after_digit = accepts, after_digit

    def __missing__(self, character: str) -> "_Node | None":
        step = self[character] = self.owner.step(self, character)
        return step

    def __bool__(self) -> bool:
        return True


class Scanner:
    """Finds the places in a text where a numeral of some forms may begin and end.

    `openings` has the offsets at which one may begin in what stands between two spaces.
    Its steps are made on demand. Threads may make one twice, which does no harm.
    """

    def __init__(self, reader: Reader, forms: Sequence[str]) -> None:
        vocabulary = reader.vocabulary
        self._reader, self._forms, self._folding = reader, forms, vocabulary.folding
        self._spellings = vocabulary.spellings
        self._articles = {word.lower() for word, _ in reader.grammar.lexicon.all_of("article")}
        choices = "|".join(map(re.escape, sorted(self._articles))) or "(?!)"
        self.article = lazy_pattern(rf"(?i)\b(?:{choices})\b")
        self._proclitics = proclitics(reader.grammar.lexicon)
        self._before_sign = tuple(words_of(reader.grammar.lexicon, BEFORE_SIGN))
        self.openings = WordMemory(self._openings)
        self._forget()

    def starts(self, text: str, begin: int, stop: int) -> Iterator[int]:
        """In order, the positions from `begin` and before `stop` where a numeral may begin."""
        position = max(begin - REACH - 1, 0)
        for word in text[position : stop + WINDOW].replace("\n", " ").split(" "):
            for offset in self.openings[word]:
                if begin <= position + offset < stop:
                    yield position + offset
            position += len(word) + 1

    def ends(self, text: str, start: int) -> list[int]:
        """The positions up to which the text from here may be a numeral, the furthest first."""
        return self._walk(text, start)[0]

    def _openings(self, word: str) -> tuple[int, ...]:
        if word[:1].isdecimal() and _FIGURES.fullmatch(word):
            return (0,)
        starts = beginnings(word, self._start.__getitem__)
        if word.startswith(self._proclitics):
            # A hyphen after a proclitic joins it to the digits, and is no minus.
            ends = map(len, filter(word.startswith, self._proclitics))
            starts = chain(starts, (end + word.startswith(_JOINERS, end) for end in ends))
        if self._before_sign:
            dashes = map(re.Match.start, _DASH_AND_DIGIT.finditer(word))
            starts = chain(starts, (at for at in dashes if word.endswith(self._before_sign, 0, at)))
        if len(word) <= LONGEST_WORD:
            starts = (start for start in starts if self._opens(word + " ", start))
        return tuple(sorted({*starts, *self.articles_in(word)}))

    def articles_in(self, word: str) -> list[int]:
        """The offsets of the articles in what stands between two spaces."""
        if is_latin_word(word):
            return [0] if word.lower() in self._articles else []
        return [found.start() for found in self.article.finditer(word)]

    def _opens(self, word: str, start: int) -> bool:
        """Whether a numeral may end in the word, or go on after its last character."""
        ends, reach = self._walk(word, start)
        return reach == len(word) or any(can_end(word, end) for end in ends)

    def _walk(self, text: str, position: int) -> tuple[list[int], int]:
        """The positions that accept, the furthest first, and how far the automaton got."""
        node, accepted = self._start, []
        for character in text[position : position + WINDOW]:
            if (following := node[character]) is None:
                break
            node = following
            position += 1
            if node.accepts:
                accepted.append(position)
        return accepted[::-1], position

    def step(self, node: _Node, character: str) -> _Node | None:
        if self._size > limits.SCANNER_SIZE or self._automaton.is_full:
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
        is_gap = character.isspace() or character in DASHES
        accepts = not is_gap and any(s is None or s.accepted for s, begun in threads if not begun)
        key = (frozenset(threads), accepts, self._folding.figures and character.isdecimal())
        if key not in (nodes := self._nodes):
            self._size += 3
        return nodes.setdefault(key, _Node(self, *key))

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
            if self._spellings.begins_token(typed):
                reached.add((state, typed))
            for token in self._spellings.tokens.get(typed, ()):
                if (following := _after(state, token)) is None or following.is_live:
                    reached.add((following, ""))
        return reached

    def _forget(self) -> None:
        self._size = 0
        self._nodes: dict[tuple[frozenset[_Thread], bool, bool], _Node] = {}
        self._automaton, first = self._reader.parser.automaton, None
        with suppress(TooManySteps):
            first, _ = self._reader.parser.start(self._reader.phrases(self._forms))
        self.is_blind = first is None
        self._start = _Node(self, [(first, "")], False, False)


def _after(state: State | None, token: str) -> State | None:
    try:
        return None if state is None else state.after(token)[0]
    except TooManySteps:
        return None
