"""All that searches of running text know of one lexicon, and of each word that they have met."""

import marshal
import re
from collections.abc import Callable
from functools import cache, cached_property, lru_cache
from typing import TYPE_CHECKING

from umt import limits
from umt.lexicon.marks import DIGITS_FORM, YEAR_FORM, Mark, marks_of, words_of
from umt.memory import WordMemory
from umt.prose.contexts import CARDINAL, ORDINAL, Contexts
from umt.prose.figures import Figures, Formatter, Samples
from umt.prose.neighbours import Neighbours, morphemes_of, words_in
from umt.prose.numerals import YEARS, Numerals
from umt.prose.probes import Probes
from umt.utterances.boundaries import LETTER, SPACE, is_unspaced
from umt.utterances.reader import Reader
from umt.values import Number, Value

if TYPE_CHECKING:
    from umt.prose.choosing import Chooser
    from umt.prose.sequences import Sequences

# The kinds of what stands between two spaces: no numeral begins in it; morphemes spell it, also
# before a stop; they spell it, but it is a small word that begins no numeral, like "of"; it has a
# filler; a numeral may begin in it some other way.
ORDINARY, SPELLED, LAST, PARTICLE, FILLED, OTHER = ".wlpf?"
_STOPS, _LONG_WORD = ".,;:!?", 12
# A word this short is often spelled by morphemes and yet is no numeral: "and", "for", "por".
SHORT_WORD = 4
_PAUSE = r"(?:[,，、…]|\.\.\.)?"


class Language:
    """The parts that every search with a lexicon shares. It is thread-safe.

    Those that a plain sentence does not need are imported and made when they are first used.
    For what stands between two spaces, `kind` gives its kind. `is_clear` tells whether it has no
    number word or slip, and `is_inert` whether it can be no part of a numeral or sequence at all.
    """

    def __init__(self, reader: Reader, say: Callable[[Number, str], str]) -> None:
        self._reader = reader
        lexicon = reader.grammar.lexicon
        if reader.samples:
            said, morphemes, marks, kinds = marshal.loads(reader.samples)
        else:
            said, morphemes, marks, kinds = {}, morphemes_of(reader), marks_of(lexicon), {}
        self._samples = Samples(tuple(reader.grammar.starts), say, said)
        self.figures = Figures(self._samples)
        self.stand_in = lru_cache(limits.REMEMBERED_NUMERALS)(self._stand_in)
        self.contexts = Contexts(list(map(Mark._make, marks)), self.stand_in)
        self.numerals = Numerals(reader, reader.unasked, self.figures, self.contexts)
        self.in_form = cache(self._in_form)
        self.probes = Probes(self.numerals, self._samples)
        self.neighbours = Neighbours(reader, self.probes, morphemes)
        self.fillers = sorted(words_of(lexicon, "filler"), key=len, reverse=True)
        self._letters, self._plus = (set(words_of(lexicon, name)) for name in ("letter", "plus"))
        self._word_kinds, self.is_clear = WordMemory(self._kind), WordMemory(self._is_clear)
        self._word_kinds.update(kinds)
        self.kind = self._word_kinds.__getitem__
        self.stands_apart = WordMemory(self._stands_apart)
        self.is_fragment = WordMemory(self._is_fragment)
        self.is_inert = WordMemory(self._is_inert).__getitem__

    def dump(self) -> bytes:
        """What takes longest to work out, for the `samples` of another process's reader."""
        marks = list(map(tuple, self.contexts.marks))
        morphemes = sorted(self.neighbours.morphemes)
        return marshal.dumps((self._samples.usual(), morphemes, marks, dict(self._word_kinds)))

    @cached_property
    def chooser(self) -> "Chooser":
        from umt.prose.choosing import Chooser

        listed = self._reader.grammar.lexicon.all_of("article")
        articles = {word.casefold(): meant for word, meant in listed}
        return Chooser(self.numerals, self.in_form, self.neighbours, self.probes, articles)

    @cached_property
    def sequences(self) -> "Sequences":
        from umt.prose.sequences import Sequences

        spelled = self.in_form(DIGITS_FORM)
        return Sequences(self.chooser, self.numerals, spelled, self._letters, self._plus)

    @cached_property
    def formatter(self) -> Formatter:
        from umt.lexicon.language import language_of

        locale = language_of(self._reader.grammar.lexicon)
        return Formatter(self.figures, self.probes.scale, self.probes.value_of, locale)

    def may_be_year(self, text: str, start: int, end: int, value: Value, form: str) -> bool:
        """Whether a number is said as only years are, or the marks allow that it is one."""
        if value not in YEARS:
            return False
        has_marks = bool(self.contexts.of_years)
        if form == YEAR_FORM or not has_marks or self.chooser.is_year(text, start, end):
            return True
        year = self._samples.said(int(value), YEAR_FORM) if value % 100 else ""
        said = (text[start:end], year, self.probes.said(int(value)))
        typed, year, cardinal = ("".join(filter(str.isalpha, words.lower())) for words in said)
        return typed == year != cardinal

    def without_fillers(self, text: str) -> str:
        """The text with as many spaces for the fillers between number words, and their commas."""

        def blanked(found: re.Match[str]) -> str:
            start, end = found.span()
            before = text[max(start - 32, 0) : start].rpartition("\n")[2].split()
            beside = before[-1:] + text[end : end + 32].partition("\n")[0].split()[:1]
            is_inside = len(beside) == 2 and not any(map(self.is_inert, beside))
            return " " * (end - start) if is_inside else found[0]

        return self._filler_pattern.sub(blanked, text) if self.fillers else text

    @cached_property
    def _filler_pattern(self) -> re.Pattern[str]:
        spaced = "|".join(re.escape(word) for word in self.fillers if not is_unspaced(word[0]))
        choices = [re.escape(word) for word in self.fillers if is_unspaced(word[0])]
        choices += [f"(?<!{LETTER})(?:{spaced})(?!{LETTER}|['’-])"] if spaced else []
        return re.compile(f"(?i){_PAUSE}(?:{SPACE}?(?:{'|'.join(choices)}){_PAUSE}){{1,4}}")

    def _stand_in(self, word: str) -> str:
        """What a context sees in a neighbouring word: a cardinal, an ordinal, or just the word."""
        if word.isdecimal():
            return CARDINAL
        if (numeral := self.numerals.read(word)) is None:
            return word
        return ORDINAL if numeral.ordinal else CARDINAL

    def _has_filler(self, word: str) -> bool:
        has_letters = any(map(word.lower().__contains__, self.fillers))
        is_word = has_letters and not set(words_in(word.lower())).isdisjoint(self.fillers)
        return is_word or (has_letters and any(map(is_unspaced, word)))

    def _kind(self, word: str) -> str:
        if len(word) > _LONG_WORD and word.isalpha():  # Compounds seldom recur, but parts do.
            spaced = word
            for morpheme, cut in self._reader.cuts:
                spaced = spaced.replace(morpheme, cut)
            parts = spaced.split()
            if len(parts) > 1 and not "".join(map(self.kind, parts)).strip(SPELLED):
                return SPELLED
        has_stop = word[-1:] in _STOPS
        typed = word[:-1] if has_stop else word
        # An invisible mark at either end is no part of a numeral.
        plain = self.neighbours.plain(typed) if (typed[:1] + typed[-1:]).isprintable() else ""
        if self._has_filler(word):
            return FILLED
        if not all(part and self.neighbours.speller.spells(part) for part in plain.split("-")):
            return OTHER if self.numerals.scanner.openings[word] else ORDINARY
        if has_stop:
            return LAST
        if len(word) > SHORT_WORD or self.numerals.scanner.openings[word]:
            return SPELLED
        if len(word) == 1 or (len(word) == 2 and word.isascii()):
            return PARTICLE
        # Morphemes spell some ordinary words by chance: par·a.
        return ORDINARY if word.isascii() and self.is_clear[word] else SPELLED

    def _is_fragment(self, word: str) -> bool:
        """Whether a word is surely no numeral by itself, though one may begin with it: for·ty."""
        scanner = self.numerals.scanner
        is_plain = word.isascii() and word.isalpha() and scanner.openings[word] == (0,)
        return is_plain and not scanner.articles_in(word) and self.numerals.words.best(word) == ()

    def _stands_apart(self, pair: str) -> bool:
        """Whether the particle of two words is no ending of the first, as it is in "four th"."""
        after = self.numerals.words.after
        return after(pair.partition(" ")[0]).is_live and not after(pair).accepted

    def _is_clear(self, typed: str) -> bool:
        return bool(words := words_in(typed)) and not any(map(self.neighbours.__getitem__, words))

    def _is_inert(self, typed: str) -> bool:
        if self.kind(typed) != ORDINARY or any(map(str.isnumeric, typed)):
            return False
        for word in map(self.neighbours.plain, words_in(typed)):
            if self.may_be_in_code(word) or self.neighbours.judge(word):
                return False
        vocabulary = self._reader.vocabulary
        folded = vocabulary.folding.letters(typed).text
        edges = vocabulary.spellings.lattice(folded)
        has_token = any(edges(at) for at, letter in enumerate(folded) if is_unspaced(letter))
        return any(map(str.isalpha, typed)) and not has_token

    def begins_nothing(self, word: str) -> bool:
        """Whether no numeral begins with a word. A single letter may still be one of a code."""
        is_letter = len(word) == 1 and word.isalpha() and not is_unspaced(word)
        return not self.numerals.scanner.openings[word] if is_letter else self.is_inert(word)

    def may_be_in_code(self, word: str) -> bool:
        """Whether a word in small letters may be a letter of a code, or its plus sign."""
        return len(word) == 1 or word in self._letters or word in self._plus

    def _in_form(self, form: str) -> Numerals | None:
        if form not in self._reader.grammar.starts:
            return None
        return Numerals(self._reader, [form], self.figures, self.contexts)
