"""How far a speaker can count, as told by the questions that were answered and skipped.

After four skips in a row, such as 101 to 104, the numbers above them are not asked. People know
round numbers beyond those they count to, so 200 is still asked, and after 400 still 1,000. Any
answer opens the numbers above it again, and a speaker who skips here and there gets more patience.
"""

from bisect import bisect_left, insort
from collections.abc import Iterable
from itertools import count, groupby
from typing import NamedTuple

from umt.workbench.learning.number_sets import NumberSet, span, union

# The skips in a row that end the questions for any number, for round ones, and for powers of ten.
_SKIPS = (4, 3, 2)
_WIDEST_SEARCH = 1000


def _roundness(number: int) -> int:
    """2 for a power of ten, 1 for a digit times such a power, and otherwise 0."""
    leading = str(number).rstrip("0")
    return 0 if number < 10 or len(leading) > 1 else 2 if leading == "1" else 1


class _Gap(NamedTuple):
    """A row of skipped numbers, with the answered ones before and after it."""

    before: int
    skips: list[int]
    after: int

    @property
    def is_whole(self) -> bool:
        """Whether the speaker seems to know none of it, as between 100 and 200."""
        starts_round = _roundness(self.before) or _roundness(self.skips[0])
        return len(self.skips) >= _SKIPS[0] and bool(starts_round and _roundness(self.after))


class Reach:
    """The numbers that were answered or skipped. Zero is neither, as many languages lack it."""

    def __init__(self, answered: Iterable[int]) -> None:
        self._is_answered = dict.fromkeys({0, *answered}, True)
        self._asked = sorted(self._is_answered)
        self._scattered = 0

    def note(self, number: int, is_answered: bool) -> None:
        if number not in self._is_answered:
            self._is_answered[number] = is_answered
            insort(self._asked, number)
            self._scattered = sum(not gap.is_whole for gap in self._gaps())

    def is_worth_asking(self, number: int) -> bool:
        roundness = _roundness(number)
        skips = sum(_roundness(other) >= roundness for other in self._skips_before(number))
        return skips < _SKIPS[roundness] + self._scattered

    def may_be_too_large(self, number: int) -> bool:
        """Whether a number up to this one was skipped, and no greater one answered."""
        return any(skipped <= number for skipped in self._last_skips())

    def end(self) -> int | None:
        """The first number that the speaker does not know, once enough skips above it say so."""
        skips = self._last_skips()
        return skips[-1] if len(skips) >= _SKIPS[0] + self._scattered else None

    def question_at_the_end(self) -> int | None:
        """A number that narrows down the end or, when it is found, one a little above it."""
        if not (skips := self._last_skips()):
            return None
        answered, skipped = self._asked[-len(skips) - 1], skips[-1]
        if skipped - answered > 1:
            if _roundness(answered):
                return answered + 1
            if _roundness(skipped):
                return skipped - 1
            if skipped - answered < _WIDEST_SEARCH:
                return (answered + skipped) // 2
        return None if self.end() else next(n for n in count(skipped, 11) if n not in skips)

    def unknown(self, below: int, radix: int) -> NumberSet:
        """The numbers that the speaker seems not to know: those from the end on, and whole gaps."""
        gaps = [span(gap.before + 1, gap.after - 1, radix) for gap in self._gaps() if gap.is_whole]
        return union([*gaps, span(self.end() or below, below - 1, radix)])

    def _gaps(self) -> list[_Gap]:
        rows = [list(row) for _, row in groupby(self._asked, self._is_answered.__getitem__)]
        triples = zip(rows[::2], rows[1::2], rows[2::2], strict=False)
        return [_Gap(before[-1], skips, after[0]) for before, skips, after in triples]

    def _last_skips(self) -> list[int]:
        return self._skips_before(self._asked[-1] + 1)

    def _skips_before(self, number: int) -> list[int]:
        """The skipped numbers between the nearest smaller answer and this number, descending."""
        start = end = bisect_left(self._asked, number)
        while start and not self._is_answered[self._asked[start - 1]]:
            start -= 1
        return self._asked[start:end][::-1]
