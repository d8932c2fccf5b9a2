"""What the words at a place in a text mean, whatever stands around them."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from umt import limits
from umt.errors import LimitExceeded
from umt.prose.contexts import OF_NUMERALS, Contexts, Marks
from umt.prose.figures import FIGURES, Figures, is_ordinal
from umt.prose.scanner import Scanner
from umt.utterances.boundaries import can_begin, can_end
from umt.utterances.reader import Attempt, Reader, Reading, best_of
from umt.utterances.word_reader import WordReader
from umt.values import Value

# The numbers that may be years.
YEARS = range(1000, 2200)

# In a mark, `[any-ordinal:]` is any ordinal.
TAGS = {False: (OF_NUMERALS,), True: (OF_NUMERALS, "any-ordinal")}

# These end a numeral even where the lexicon would go on. A comma is for the lexicon to judge.
# They are compiled on first use, which a plain sentence never comes to.
_BREAK = r"(?<!\d)\.(?=\D)|\.(?=\W)|[;!?…。]| [-‐‑] |--"
_DIGIT = r"[\d¼-¾⅐-⅞]"
_DIGITS_ALONE = r"\W*[\d¼-¾⅐-⅞][\W\d¼-¾⅐-⅞]*"


class Numeral(NamedTuple):
    """What some number words mean, and how they are written in digits.

    With no `form` they are ambiguous or pass a limit, and nothing is found in them.
    """

    value: Value = None
    form: str = ""
    ordinal: bool = False
    # None if it stays as it is.
    figures: str | None = None
    in_digits: bool = False
    is_negative: bool = False
    conditions: Marks = 0


_UNREAD = Numeral(form=FIGURES, in_digits=True)


class Numerals:
    """The numerals of some forms at a place in a text, each with its value and its digits."""

    def __init__(
        self, reader: Reader, forms: Sequence[str], figures: Figures, contexts: Contexts
    ) -> None:
        self._reader, self._forms, self._figures = reader, forms, figures
        self.words, self._phrases = WordReader(reader, forms), reader.phrases(forms)
        self.scanner, self.contexts = Scanner(reader, forms), contexts
        self._remembered = lru_cache(limits.REMEMBERED_NUMERALS)(self._read)

    def at(self, text: str, start: int, digits: bool = False) -> Iterator[tuple[int, Numeral]]:
        """Each numeral that begins here, with its end, the longest first.

        One in digits alone is read only if `digits` asks for it.
        """
        reach = len(text)
        for end in self.scanner.ends(text, start):
            if end - start <= reach and can_end(text, end):
                words = text[start:end]
                is_unread = (
                    not digits and not words[-1].isalpha() and re.fullmatch(_DIGITS_ALONE, words)
                )
                found = _UNREAD if is_unread else self._remembered(words)
                if isinstance(found, int):
                    reach = found
                else:
                    yield end, found

    def shortest(self, text: str, start: int, length: int) -> tuple[int, Numeral | None]:
        """The first numeral to end, within so many characters."""
        for size in reversed(self.scanner.ends(text[start : start + length], 0)):
            found = self._remembered(text[start : start + size])
            if isinstance(found, Numeral) and can_end(text, start + size):
                return start + size, found
        return start, None

    def longest(self, text: str, start: int) -> tuple[int, Numeral | None]:
        """The end of the longest numeral here, and that numeral; None if no word begins one."""
        if start < len(text) and can_begin(text, start):
            return next(self.at(text, start), (start, None))
        return start, None

    def read(self, words: str) -> Numeral | None:
        """The numeral that is all of these words."""
        end, numeral = (
            (0, None) if self.words.best(words) == () else next(self.at(words, 0, True), (0, None))
        )
        return numeral if end == len(words) else None

    def _read(self, words: str) -> Numeral | int:
        """The numeral, or else how many characters at most a shorter one can have."""
        if pause := re.search(_BREAK, words):
            return pause.end() - (pause.end() == len(words))
        if len(words) > limits.NUMERAL_LENGTH and not self.scanner.is_blind:
            return Numeral()
        try:
            reading = self.words.reading(words)
            readings = [reading] if reading else self._readings(words)
        except LimitExceeded:
            return Numeral()
        if isinstance(readings, int):
            return readings
        best, *tied = best_of(readings)
        if len(words) > limits.NUMERAL_LENGTH or tied:
            return Numeral()
        ordinal = is_ordinal(best.form)
        in_digits = bool(re.search(_DIGIT, words)) and (ordinal or not any(map(str.isalpha, words)))
        figures = None if in_digits else self._figures.write(best.value, best.form)
        is_negative = bool(figures and figures.startswith("-"))
        conditions = self.contexts.conditions(words, TAGS[ordinal])
        return Numeral(best.value, best.form, ordinal, figures, in_digits, is_negative, conditions)

    def _readings(self, words: str) -> list[Reading] | int:
        reader = self._reader
        folded = reader.fold(words)
        end, reach = len(folded.text), 0
        for spellings in reader.vocabulary.passes():
            edges = spellings.lattice(folded.text)
            run = reader.parser.run(self._phrases, edges)
            if run.reached[-1] == end and (results := run.results(end)):
                return reader.readings(
                    Attempt(folded, edges, 0, end, results, run, words), self._forms
                )
            reach = max(reach, folded.origins[run.reached[-1]])
        return reach
