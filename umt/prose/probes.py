"""The part that a word plays in numerals, found by trying it beside sample numbers.

No lexicon says that "million" is a scale word or "point" a decimal sign. But "two million" reads
as a multiple of two, and "two point five" as no whole number.
"""

from fractions import Fraction
from functools import lru_cache
from itertools import product

from umt import limits
from umt.prose.figures import COUNTS, LARGE_SCALES, ROUND_NUMBERS, Samples, is_number
from umt.prose.numerals import Numerals
from umt.values import Value, is_scale

_SHORTEST_UNIT = 3
_RESTS = (5, 20)
_SUMS = ((100, 5), (20, 5), (20, 1), (5, 20), (1000, 100))


class Probes:
    """Answers questions on single words, and remembers the answers."""

    def __init__(self, numerals: Numerals, samples: Samples) -> None:
        self.read, self._samples = numerals.read, samples
        remembered = lru_cache(limits.REMEMBERED_NUMERALS)
        self.said, self.is_in_numeral = remembered(self._said), remembered(self._is_in_numeral)
        self.factor, self.scale = remembered(self._factor), remembered(self._scale)
        self.worth, self.adds = remembered(self._worth), remembered(self._adds)
        self.divides = remembered(self._divides)

    def value_of(self, *parts: str | int | None) -> Value:
        """The cardinal that these words and the words of these numbers make, if they make one."""
        words = [self.said(p) if isinstance(p, int) else p for p in parts if p is not None]
        numeral = self.read(" ".join(words)) if all(words) else None
        return numeral.value if numeral and not numeral.ordinal else None

    def is_unit(self, word: str) -> bool:
        """Whether the word needs a count before it, as "dozen" and "fifths" do."""
        return len(word) >= _SHORTEST_UNIT and self.factor(word) is not None and not self.read(word)

    def _said(self, number: int) -> str:
        """The number in small letters, or nothing if the lexicon cannot say it."""
        return self._samples.said(number, self._samples.forms[0]).lower()

    def _is_in_numeral(self, word: str) -> bool:
        """Whether the word makes a numeral, alone or with a number on one side."""
        before = (f"{self.said(number)} {word}" for number in (*COUNTS, *ROUND_NUMBERS))
        after = (f"{word} {self.said(number)}" for number in _RESTS)
        return any(self.read(words) for tried in ([word], before, after) for words in tried)

    def _factor(self, word: str) -> Value:
        """What the word multiplies a count by, if it can follow one."""
        for count in COUNTS:
            if is_number(value := self.value_of(count, word)):
                whole, rest = divmod(value, count)
                return Fraction(value) / count if rest else int(whole)
        return None

    def _scale(self, word: str) -> int:
        """The value of a scale word, and 0 for any other word."""
        value = self.factor(word)
        if value is None and (own := self.value_of(word)) is not None:
            value = own if type(own) is int and own > 100 else 0
        if value is None:  # A singular may need its article: "eine Million".
            value = next((n for n in LARGE_SCALES if self.said(n).endswith(f" {word}")), None)
        is_power = type(value) is int and is_scale(value)
        return value if is_power and not word[0].isdecimal() else 0

    def _worth(self, word: str) -> int:
        """The round number that a word stands for before a smaller one: 100 for "ciento"."""
        if scale := self.scale(word):
            return scale
        for count, rest in product((None, *range(1, 10)), _RESTS):
            value = self.value_of(count, word, rest)
            if type(value) is int and value > rest and (value - rest) % 10 == 0:
                return int(value - rest) // (count or 1)
        return 0

    def _adds(self, word: str) -> bool:
        """Whether the word joins two numbers into their sum, as "and" does."""
        return any(self.value_of(first, word, second) == first + second for first, second in _SUMS)

    def _divides(self, word: str) -> bool:
        """Whether the word makes a decimal or a fraction of the numbers around it."""
        return is_number(value := self.value_of(2, word, 5)) and bool(value % 1)
