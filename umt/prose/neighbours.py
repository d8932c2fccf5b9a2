"""What the words beside a numeral are: ordinary words, number words, or slips of number words.

Each word is judged once and remembered, so an ordinary neighbour costs one look-up.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple, TypeAlias

from umt import limits
from umt.lexicon.marks import TOO_LARGE, ordinary_words, proclitics, words_of
from umt.prose.boundaries import SPACE, SPACED_LETTERS, is_unspaced
from umt.prose.probes import Probes
from umt.prose.spelling import Speller
from umt.utterances.reader import Reader

LONGEST_WORD = 120
# How far to the left a neighbour is looked for.
LOOK_BACK = 160

_WORD = 120
# How far to the left a neighbour is looked for.
LOOK_BACK = 160

# Not `\w`, which lacks the vowel signs of India, and has the scripts that put no spaces. The ranges
# are few and short, as wide ones take milliseconds to compile.
_LETTER = (
    r"[0-9A-Za-z_\u00adÀ-ÖØ-öø-\u055c\u0560-\u0588\u0591-\u05bd\u05c1-\u05f4\u0620-\u0669"
    r"\u066e-\u06d3\u06d5-\u0963\u0966-\u0dff\u10a0-\u10ff\u1200-\u135f\u1e00-\u1fff\u200c\u200d]"
)
_WORD = rf"(?:[{SPACED_LETTERS}]|['’‘](?<=\w.)(?=\w)){{1,{LONGEST_WORD}}}"
WORD = re.compile(_WORD)
# These match the gap and the next word, the second in a text that has been reversed.
AFTER = re.compile(rf"(?:[‐‑-]|,?{SPACE}{{0,3}})({_WORD})")
BEFORE = re.compile(rf"(?:[‐‑-]|{SPACE}{{1,3}},?)({_WORD})")

# A short word is one slip from many others. Only a list of those makes it safe to suspect them.
_ENOUGH_ORDINARY_WORDS = 50
_SHORTEST, _SHORTEST_WITHOUT_LIST = 3, 5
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
        """All that may have been meant."""
        return [*self.slip_of, *self.stems]


class Neighbours(dict[str, Word | None]):
    """For a word as it is typed, what it is. An ordinary word has None."""

    def __init__(self, reader: Reader, probes: Probes) -> None:
        self._reader, self._probes = reader, probes
        self._capitals = reader.grammar.lexicon.all_of("capital")
        self.ordinary = ordinary_words(reader.grammar.lexicon)
        self._proclitics = proclitics(reader.grammar.lexicon)
        self.too_large = frozenset(words_of(reader.grammar.lexicon, TOO_LARGE))
        has_list = len(self.ordinary) >= _ENOUGH_ORDINARY_WORDS
        self.shortest = _SHORTEST if has_list else _SHORTEST_WITHOUT_LIST
        self._look_alike = lru_cache(limits.REMEMBERED_NUMERALS)(self._as_slip)

    def __missing__(self, typed: str) -> Word | None:
        plain = self.plain(typed)
        word = self.judge(plain, plain not in self.ordinary)
        if len(self) >= limits.REMEMBERED_WORDS:
            self.clear()
        self[typed] = word
        return word

    @cached_property
    def speller(self) -> Speller:
        return Speller(self._morphemes)

    @cached_property
    def _proper_speller(self) -> Speller:
        written = map(self.plain, self._reader.vocabulary.written.values())
        return Speller(self._morphemes.intersection(written))

    @cached_property
    def _morphemes(self) -> frozenset[str]:
        """Those of every form, as they are written and typed, but for the Roman letters."""
        grammar, vocabulary = self._reader.grammar, self._reader.vocabulary
        phrases = self._reader.phrases([form for form in grammar.starts if form != _ROMAN_FORM])
        entries = {
            rule.entry for phrase in grammar.below(phrases) for rule in grammar.rules_of[phrase]
        }
        exponents = {grammar.lexicon.entries[entry].exponent for entry in entries}
        used = {token for exponent in exponents for token in vocabulary.tokenize(exponent)}
        typed = (vocabulary.respelled or vocabulary.exact).tokens
        spellings = [spelling for spelling, tokens in typed.items() if not used.isdisjoint(tokens)]
        plain = map(self.plain, (*spellings, *map(vocabulary.written.__getitem__, used)))
        return frozenset(word for word in plain if WORD.fullmatch(word) and not word[0].isnumeric())

    def plain(self, typed: str) -> str:
        """The word in small letters, each of which is one character."""
        for capital, small in self._capitals:
            typed = typed.replace(capital, small)
        if typed.isascii():
            return typed.lower()
        visible = typed.translate({0xAD: None, 0x200C: None, 0x2018: "'", 0x2019: "'"})
        return unicodedata.normalize("NFC", visible).lower()

    def judge(self, plain: str, may_be_slip: bool = True) -> Word | None:
        """What a word in small letters is."""
        if not plain:
            return None
        if plain[:1].isdecimal() or plain in self.too_large:
            return Word(plain, True)
        is_number_word = self.speller.spells(plain) and self.is_number_word(plain)
        may_be_slip = may_be_slip and len(plain) >= _SHORTEST
        if may_be_slip and not (is_number_word and self._probes.is_numeral(plain)):
            slips = self._number_words(self.speller.near(plain))
            stems = set() if is_number_word else self.stems(plain) - slips
            if slips or stems:
                return Word(plain, is_number_word, self.in_order(slips), self.in_order(stems))
        return Word(plain, True) if is_number_word else None

    def in_order(self, words: Iterable[str]) -> list[str]:
        """The words, those first that are spelled as the lexicon writes them."""
        return sorted(words, key=lambda word: (not self._proper_speller.spells(word), word))

    def is_number_word(self, spelled: str) -> bool:
        """Whether a string of morphemes can stand in a numeral."""
        return spelled in self._morphemes or self._probes.is_in_numeral(spelled)

    def stems(self, plain: str) -> set[str]:
        """The numerals and scale words that a word may be an inflection of."""
        stem, apostrophe, _ = plain.partition("'")
        stems = {stem} if apostrophe else self.speller.stems(plain, self.shortest + 1)
        probes = self._probes
        return {s for s in stems if self.speller.spells(s) and probes.is_numeral_or_unit(s)}

    def after(self, text: str, position: int) -> Iterator[Placed]:
        """The number words that follow, and then one that may be a slip."""
        for _ in range(_NUMBER_WORDS_PASSED):
            if not (found := AFTER.match(text, position)):
                return
            if not (word := self[found[1]] or self._between(found)):
                return
            position = found.end()
            yield found.start(1), position, word
            if not word.is_number_word:
                return

    def before(self, text: str, position: int) -> Iterator[Placed]:
        """Likewise to the left, the nearest first."""
        position = self.word_start(text, position)
        backwards, passed = text[max(position - LOOK_BACK, 0) : position][::-1], 0
        for _ in range(_NUMBER_WORDS_PASSED):
            if not (found := BEFORE.match(backwards, passed)):
                return
            is_cut = (passed := found.end()) == LOOK_BACK
            if is_cut or not (word := self[found[1][::-1]]):
                return
            yield position - passed, position - found.start(1), word
            if not word.is_number_word:
                return

    def are_ordinary(self, text: str, start: int, end: int) -> bool:
        """Whether neither neighbour of this part of the text has to do with numerals."""
        if (found := AFTER.match(text, end)) and (self[found[1]] or self._between(found)):
            return False
        start = self.word_start(text, start)
        found = BEFORE.match(text[start - LOOK_BACK if start > LOOK_BACK else 0 : start][::-1])
        return not (found and self[found[1][::-1]])

    def is_inert(self, typed: str) -> bool:
        """Whether nothing between these two spaces is a number word, or a slip of one."""
        if not any(map(str.isalpha, typed)) or any(map(str.isnumeric, typed)):
            return False
        if any(self.judge(self.plain(word)) for word in WORD.findall(typed)):
            return False
        vocabulary = self._reader.vocabulary
        folded = vocabulary.folding.letters(typed).text
        edges = (vocabulary.respelled or vocabulary.exact).lattice(folded)
        return not any(edges(at) for at, letter in enumerate(folded) if is_unspaced(letter))

    def word_start(self, text: str, start: int) -> int:
        """Where the written word of a numeral begins, which is earlier if it has a proclitic."""
        for proclitic in self._proclitics:
            if text.endswith(proclitic, 0, start):
                return start - len(proclitic)
        return start

    def _between(self, found: re.Match[str]) -> Word | None:
        """An ordinary word as a slip, if a number word follows it too: "drei Koma fünf"."""
        if found[1].lower() not in self.ordinary:
            return None
        following = AFTER.match(found.string, found.end())
        word = self[following[1]] if following else None
        return self._look_alike(found[1]) if word and word.is_number_word else None

    def _as_slip(self, typed: str) -> Word | None:
        word = self.judge(self.plain(typed))
        return word and Word(word.plain, False, word.slip_of, is_ordinary=True)

    def _number_words(self, spelled: set[str]) -> set[str]:
        return {w for w in spelled if len(w) >= self.shortest and self.is_number_word(w)}
