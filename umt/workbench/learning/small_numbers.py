"""The structure of the numbers of two digits, found in the list of their words.

Here languages are most inventive: they count in twenties or fives, subtract, or count towards the
next ten. So every way to see a smaller number in a word is tried, and the one that most other words
share is kept. "soixante-dix-sept" is 60 + 17, as eighteen numbers have that stem and a remainder.
"""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from umt.workbench.learning.productions import Category, Production, Word, joined

_GAPS = " -"
_LEAST_WITH_A_STEM, _LEAST_WITH_A_CONNECTOR = 3, 2


class _Split(NamedTuple):
    """A number as `first operator second`."""

    first: Word
    operator: str
    second: Word
    connector: str
    is_inverted: bool

    @property
    def frame(self) -> tuple[str, str, bool]:
        return self.operator, self.connector, self.is_inverted

    def respelt(self, text: str) -> "_Split | None":
        """This split, fitted to a text that spells one of its two parts otherwise, if it can be."""
        left, right = (self.second, self.first) if self.is_inverted else (self.first, self.second)
        start, end = left.text + self.connector, self.connector + right.text
        if text.startswith(start) and text != start:
            right = right._replace(text=text.removeprefix(start))
        elif text.endswith(end) and text != end:
            left = left._replace(text=text.removesuffix(end))
        else:
            return None
        first, second = (right, left) if self.is_inverted else (left, right)
        return self._replace(first=first, second=second)


class SmallNumbers:
    """Makes categories of small numbers, also of those that have changed stems."""

    def __init__(self, texts: Mapping[int, str], radix: int) -> None:
        self._texts = texts
        self._radix = radix
        splits = {n: list(dict.fromkeys(self._splits_of(n))) for n in texts if n > 5}
        shared = Counter(
            key for found in splits.values() for s in found for key, _ in self._keys(s)
        )

        def support(split: _Split) -> int:
            return sum(shared[key] for key, least in self._keys(split) if shared[key] >= least)

        self._splits = {
            number: max(found, key=support)
            for number, found in splits.items()
            if any(map(support, found))
        }

    def category(self, words: frozenset[Word]) -> Category:
        """Productions for exactly these words."""
        productions: set[Production] = set()
        seconds: dict[tuple[Word, tuple[str, str, bool]], set[Word]] = {}
        for word in words:
            if (split := self._splits.get(word.value)) and (split := split.respelt(word.text)):
                seconds.setdefault((split.first, split.frame), set()).add(split.second)
            else:
                productions.add(word)
        firsts: dict[tuple[frozenset[Word], tuple[str, str, bool]], set[Word]] = {}
        for (first, frame), following in seconds.items():
            firsts.setdefault((frozenset(following), frame), set()).add(first)
        for (second, (operator, connector, is_inverted)), preceding in firsts.items():
            parts = self.category(frozenset(preceding)), self.category(second)
            productions.add(joined(parts[0], operator, parts[1], connector, is_inverted))
        return frozenset(productions)

    def _keys(self, split: _Split) -> Iterator[tuple[object, int]]:
        """Each stem or connector of a split, with how many splits must have it to make a rule."""
        is_plain = [
            self._texts.get(word.value) == word.text for word in (split.first, split.second)
        ]
        if is_plain[1]:
            # A rule for only a few of the teens or tens would break up the digits for nothing.
            is_ten = split.first.value == self._radix and not is_plain[0]
            least = self._radix // 2 + 1 if is_ten else _LEAST_WITH_A_STEM
            yield ("first", split.first, split.frame), least
        elif is_plain[0]:
            yield ("second", split.second, split.frame), _LEAST_WITH_A_STEM
        if all(is_plain):
            yield split.frame, _LEAST_WITH_A_CONNECTOR

    def _splits_of(self, number: int) -> Iterator[_Split]:
        for first, operator, second in self._arithmetic(number):
            for is_inverted in (False, True):
                left, right = (second, first) if is_inverted else (first, second)
                for start, connector, end in self._cuts(self._texts[number], left, right):
                    ours, theirs = (end, start) if is_inverted else (start, end)
                    words = Word(first, ours), Word(second, theirs)
                    yield _Split(words[0], operator, words[1], connector, is_inverted)

    def _arithmetic(self, number: int) -> Iterator[tuple[int, str, int]]:
        radix = self._radix
        for base in (radix, 2 * radix):
            if number % base == 0 and number > base:
                yield base, "*", number // base
        for head in range(number + radix - 1, max(0, number - 2 * radix), -1):
            if head != number and (head % radix == 0 or (head % 5 == 0 and head < 2 * radix)):
                if head > number and head - number <= radix // 2:
                    yield head, "-", head - number
                elif 0 < number - head < head:
                    yield head, "+", number - head

    def _cuts(self, text: str, left: int, right: int) -> Iterator[tuple[str, str, str]]:
        """The text as two words and a connector. At least one word is its number's own."""
        start, end = self._texts.get(left, "\n"), self._texts.get(right, "\n")
        before, after = text.removesuffix(end), text.removeprefix(start)
        if before != text and before.startswith(start):
            yield start, before.removeprefix(start), end
        elif before != text and (stem := before.rstrip(_GAPS)):
            yield stem, before.removeprefix(stem), end
        elif after != text and (stem := after.lstrip(_GAPS)):
            yield start, after.removesuffix(stem), stem
