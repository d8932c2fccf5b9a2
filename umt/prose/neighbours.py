"""The record of each word of a text: an ordinary word, a number word, or a slip of one.

Each word is judged once and remembered, so an ordinary one costs a look-up.
"""

import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple, TypeAlias

from umt.lexicon.entries import Lexicon
from umt.lexicon.marks import TOO_LARGE, ordinary_words, proclitics, words_of
from umt.memory import WordMemory
from umt.prose.probes import Probes
from umt.prose.spelling import Speller
from umt.utterances.boundaries import SPACE, SPACED_LETTERS, is_latin_word, lazy_pattern
from umt.utterances.reader import Reader

# How far to the left a neighbour is looked for.
LOOK_BACK = 160

WORD = lazy_pattern(rf"(?:[{SPACED_LETTERS}]|['’‘](?<=\w.)(?=\w)){{1,120}}")
# What parts two neighbours. It is the same from either side, and wide enough for a blanked filler.
_GAP = lazy_pattern(rf"[‐‑-]|,?{SPACE}{{0,40}},?")

# A short word is one slip from many others. Only a list of those makes it safe to suspect them.
_ENOUGH_ORDINARY_WORDS = 50
_SHORTEST, _SHORTEST_WITHOUT_LIST = 3, 5
# With no list, a word that begins or ends with so many letters of a number word may be one.
_ALIKE = 4
_NUMBER_WORDS_PASSED = 3
_ROMAN_FORM = "roman"

# The offsets of a word in a text, and what it is.
Placed: TypeAlias = tuple[int, int, "Word"]


class Word(NamedTuple):
    """A word that may have to do with a numeral.

    Attributes:
        plain: The word in small letters.
        is_number_word: Whether it can stand in a numeral as it is.
        slip_of: The number words that are one slip from it.
        stems: The other number words that it may be an inflection of.
        is_ordinary: Whether it is a word in its own right, and so a slip only inside a numeral.
    """

    plain: str
    is_number_word: bool
    slip_of: Sequence[str] = ()
    stems: Sequence[str] = ()
    is_ordinary: bool = False

    @property
    def mends(self) -> list[str]:
        """The number words that this word may be a slip or an inflection of."""
        return [*self.slip_of, *self.stems]


def words_in(typed: str) -> list[str]:
    """The words in what stands between two spaces."""
    return [typed] if is_latin_word(typed) else WORD.findall(typed)


def word_after(text: str, position: int) -> re.Match[str] | None:
    """The next word, unless more than spaces, a hyphen or a comma stand before it."""
    gap = _GAP.match(text, position)
    return WORD.match(text, gap.end()) if gap else None


def morphemes_of(reader: Reader) -> list[str]:
    """The morphemes of every form but Roman numerals, as they are written and as they are typed."""
    grammar, vocabulary = reader.grammar, reader.vocabulary
    phrases = reader.phrases([form for form in grammar.starts if form != _ROMAN_FORM])
    entries = {rule.entry for phrase in grammar.below(phrases) for rule in grammar.rules_of[phrase]}
    exponents = {grammar.lexicon.entries[entry].exponent for entry in entries}
    used = {token for exponent in exponents for token in vocabulary.tokenize(exponent)}
    typed = vocabulary.spellings.tokens
    spellings = [spelling for spelling, tokens in typed.items() if not used.isdisjoint(tokens)]
    spellings += map(vocabulary.written.__getitem__, used)
    plain = {_in_small_letters(grammar.lexicon.all_of("capital"), word) for word in spellings}
    return sorted(
        word for word in plain if WORD.fullmatch(word.strip("'")) and not word[0].isnumeric()
    )


class Neighbours(WordMemory[Word | None]):
    """A table from a typed word to what it has to do with numerals; None for an ordinary word."""

    def __init__(self, reader: Reader, probes: Probes, morphemes: Collection[str]) -> None:
        super().__init__(self._judge_typed)
        lexicon: Lexicon = reader.grammar.lexicon
        self._reader, self._probes, self.morphemes = reader, probes, frozenset(morphemes)
        self._capitals, self.proclitics = lexicon.all_of("capital"), proclitics(lexicon)
        self.ordinary = ordinary_words(lexicon)
        self.too_large = frozenset(words_of(lexicon, TOO_LARGE))
        self.has_list = len(self.ordinary) >= _ENOUGH_ORDINARY_WORDS
        self.shortest = _SHORTEST if self.has_list else _SHORTEST_WITHOUT_LIST
        long = [word for word in morphemes if len(word) >= _ALIKE and not self.has_list]
        self._beginnings, self._endings = {w[:_ALIKE] for w in long}, {w[-_ALIKE:] for w in long}
        self.speller, self._as_slip = Speller(morphemes), WordMemory(self._judge_as_slip)

    def plain(self, typed: str) -> str:
        """The word in small letters, each of which is one character."""
        return _in_small_letters(self._capitals, typed)

    def judge(self, plain: str, may_be_slip: bool = True) -> Word | None:
        """What a word in small letters is."""
        if plain[:1].isdecimal() or plain in self.too_large:
            return Word(plain, True)
        is_number_word = bool(plain) and self.speller.spells(plain) and self._is_number_word(plain)
        may_be_slip = may_be_slip and len(plain) >= _SHORTEST
        if may_be_slip and not (is_number_word and self._probes.read(plain)):
            near = self.speller.near(plain)
            slips = {w for w in near if len(w) >= self.shortest and self._is_number_word(w)}
            stems = set() if is_number_word else self.stems(plain) - slips
            if slips or stems:
                return Word(plain, is_number_word, self.in_order(slips), self.in_order(stems))
        is_alike = plain[:_ALIKE] in self._beginnings or plain[-_ALIKE:] in self._endings
        return Word(plain, is_number_word) if is_number_word or is_alike else None

    def in_order(self, words: Iterable[str]) -> list[str]:
        """The words, those first that are spelled as the lexicon writes them."""
        return sorted(words, key=lambda word: (not self._proper_speller.spells(word), word))

    def stems(self, plain: str) -> set[str]:
        """The numerals and scale words that a word may be an inflection of."""
        stem, apostrophe, _ = plain.partition("'")
        stems = {stem} if apostrophe else self.speller.stems(plain, self.shortest + 1)
        read, factor = self._probes.read, self._probes.factor
        return {s for s in stems if self.speller.spells(s) and (read(s) or factor(s) is not None)}

    def after(self, text: str, position: int) -> Iterator[Placed]:
        """The number words that follow, and then one that may be a slip."""
        for _ in range(_NUMBER_WORDS_PASSED):
            found = word_after(text, position)
            if not (found and (word := self[found[0]] or self._between(found))):
                return
            position = found.end()
            yield found.start(), position, word
            if not word.is_number_word:
                return

    def before(self, text: str, position: int) -> Iterator[Placed]:
        """The number words before a position, the nearest first, and then one that may be a slip.

        A proclitic belongs to the word after it.
        """
        position -= next((len(p) for p in self.proclitics if text.endswith(p, 0, position)), 0)
        backwards, passed = text[max(position - LOOK_BACK, 0) : position][::-1], 0
        for _ in range(_NUMBER_WORDS_PASSED):
            found = word_after(backwards, passed)
            if not found or found.start() == passed or (passed := found.end()) == LOOK_BACK:
                return
            if not (word := self[found[0][::-1]]):
                return
            yield position - passed, position - found.start(), word
            if not word.is_number_word:
                return

    @cached_property
    def _proper_speller(self) -> Speller:
        written = map(self.plain, self._reader.vocabulary.written.values())
        return Speller(self.morphemes.intersection(written))

    def _is_number_word(self, spelled: str) -> bool:
        """Whether a string of morphemes can stand in a numeral."""
        return spelled in self.morphemes or self._probes.is_in_numeral(spelled)

    def _between(self, found: re.Match[str]) -> Word | None:
        """An ordinary word as a slip, if a number word follows it too: "drei Koma fünf"."""
        following = found[0].lower() in self.ordinary and word_after(found.string, found.end())
        word = self[following[0]] if following else None
        return self._as_slip[found[0]] if word and word.is_number_word else None

    def _judge_typed(self, typed: str) -> Word | None:
        return self.judge(plain := self.plain(typed), plain not in self.ordinary)

    def _judge_as_slip(self, typed: str) -> Word | None:
        word = self.judge(self.plain(typed))
        return word and Word(word.plain, False, word.slip_of, is_ordinary=True)


def _in_small_letters(capitals: Iterable[Sequence[str]], typed: str) -> str:
    for capital, small in capitals:
        typed = typed.replace(capital, small)
    if typed.isascii():
        return typed.lower()
    visible = typed.translate({0xAD: None, 0x200C: None, 0x2018: "'", 0x2019: "'"})
    return unicodedata.normalize("NFC", visible).lower()
