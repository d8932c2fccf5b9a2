"""Which of the numerals that may begin at a place is meant, by the marks and the words around."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from umt.lexicon.marks import LONE, NEVER, NUMERAL, YEAR_FORM
from umt.prose.boundaries import after_spaces, can_begin, can_end, is_spaced
from umt.prose.neighbours import AFTER, Neighbours
from umt.prose.numerals import YEARS, Numeral, Numerals
from umt.prose.ordinary import OrdinaryWords
from umt.prose.probes import Probes
from umt.prose.spans import Span as Span  # Older pickles look for it here.

_CONNECTOR = re.compile(r",? +\w+ +|, +")
_SENTENCE_GOES_ON = re.compile(r"[,;)]|[ \u00a0](\w)")
# The digits after "1/" or "5:" count no scale word, and 3/4/2020 has no fraction in it.
_SECOND_PART = re.compile(r"(?<=\d[/:⁄])\d")
_THIRD_PART = re.compile(r"/\d")
# 5M and 5k are large numbers, but 5m and 5 M are five of something.
_UNIT_LETTER = re.compile(r"\d(?:[a-jl-z]|\s[a-jl-zA-Z])$")
_FEWEST_SPELLED_DIGITS = 3
_CENTURIES = range(YEARS.start // 100, YEARS.stop // 100)


class Choice(NamedTuple):
    """A numeral at a place, with its end and the verdict of its marks.

    `is_cut` says that the lexicon has a longer one here, which the context rules out.
    """

    end: int
    numeral: Numeral
    verdict: str | None = None
    is_cut: bool = False


class Chooser:
    """Chooses the numeral at a place. `in_form` gives the numerals of a form, if there is one."""

    def __init__(
        self,
        numerals: Numerals,
        in_form: Callable[[str], Numerals | None],
        neighbours: Neighbours,
        probes: Probes,
        articles: dict[str, str],
    ) -> None:
        self._numerals, self._in_form, self._neighbours = numerals, in_form, neighbours
        self._probes, self._articles, self._contexts = probes, articles, numerals.contexts
        self._ordinary = OrdinaryWords(neighbours.ordinary)

    def choose(self, text: str, start: int, digits: bool = False) -> Choice | None:
        """The longest numeral here that its context allows. `digits` is as for `Numerals.at`."""
        candidates, is_cut = self._numerals.at(text, start, digits), False
        for end, numeral in candidates:
            verdict = self._verdict(text, start, end, numeral)
            if verdict == NEVER:
                is_cut = True
                continue
            choice, value = Choice(end, numeral, verdict, is_cut), numeral.value
            if not is_spaced(text[start]):
                if self._ordinary.hold(text, start, end):
                    return None
                choice = choice if is_cut else self._spelled_year(text, start, end) or choice
            if type(value) is not int or 0 <= value < 10:
                return choice
            if value in _CENTURIES and self._goes_on(text, end):
                return self._marked_year(text, start, end) or choice
            if abs(value) > 100 and choice.end == end and self._goes_on(text, end):
                return self._recut(text, start, end, candidates) or choice
            return choice
        return self._article(text, start)

    def is_in_ordinary_word(self, text: str, start: int, end: int) -> bool:
        """Whether this part of the text lies within a listed word such as 二进制."""
        return not is_spaced(text[start]) and self._ordinary.hold(text, start, end)

    def is_year(self, text: str, start: int, end: int) -> bool:
        """Whether the marks say that a year stands here."""
        return self._contexts.verdict(self._contexts.of_years, text, start, end) == NUMERAL

    def _verdict(self, text: str, start: int, end: int, numeral: Numeral) -> str | None:
        if not text[start].isalpha() and _misreads_digits(text, start, end, numeral):
            return NEVER
        verdict = None
        if numeral.conditions:
            verdict = self._contexts.verdict(numeral.conditions, text, start, end)
        is_idiom = (numeral.ordinal or numeral.value in (0, 1)) and not numeral.in_digits
        if is_idiom and not verdict and self._neighbours.word_start(text, start) < start:
            return LONE  # With a proclitic these are often "at first", "on Friday" or "as one".
        if text[end - 1] == "." and verdict != NUMERAL:
            after = _SENTENCE_GOES_ON.match(text, end)
            return verdict if after and (after[1] or "a").islower() else NEVER
        return verdict

    def _goes_on(self, text: str, end: int) -> bool:
        """Whether a number word may follow."""
        if found := AFTER.match(text, end):
            return self._neighbours[found[1]] is not None
        following = text[end : end + 2].lstrip()[:1]
        return following.isalpha()

    def _recut(
        self, text: str, start: int, end: int, shorter: Iterator[tuple[int, Numeral]]
    ) -> Choice | None:
        """In "one hundred and two hundred", the second number needs its "two"."""
        if not self._may_take_count(text, after_spaces(text, end)):
            return None
        longest = self._numerals.longest
        for cut, head in shorter:
            if type(head.value) is int and head.value and head.value % 100 == 0:
                connector = _CONNECTOR.match(text, cut, end)
                if longest(text, after_spaces(text, cut))[0] > end:
                    _, rest = longest(text, after_spaces(text, end))
                    fits = rest is None or str(rest.value).rstrip("0") == "1"
                else:
                    fits = bool(connector and self._counts_scale(text, connector.end(), end))
                if fits and (verdict := self._verdict(text, start, cut, head)) != NEVER:
                    return Choice(cut, head, verdict, is_cut=True)
        return None

    def _may_take_count(self, text: str, position: int) -> bool:
        """False for "a" and "of", which follow many numbers and are no scale words."""
        found = AFTER.match(text, position)
        return not found or len(found[1]) > 2 or self._probes.scale(found[1].lower()) > 0

    def _counts_scale(self, text: str, start: int, passed: int) -> bool:
        end, numeral = self._numerals.longest(text, start)
        return bool(numeral and end > passed and type(numeral.value) is int)

    def _marked_year(self, text: str, start: int, end: int) -> Choice | None:
        """Two numerals are one year where the marks expect it: "in nineteen eighty four"."""
        year = self._year(text, start, end) if self._contexts.of_years else None
        return year if year and self.is_year(text, start, year.end) else None

    def _spelled_year(self, text: str, start: int, end: int) -> Choice | None:
        """Numerals with no gap between them may be a year, digit by digit: 二〇二四."""
        year = self._year(text, start, end) if self._numerals.longest(text, end)[1] else None
        return year if year and year.end - start >= _FEWEST_SPELLED_DIGITS else None

    def _year(self, text: str, start: int, end: int) -> Choice | None:
        """The year that goes on past `end`, unless it is itself the beginning of more numerals."""
        years = self._in_form(YEAR_FORM)
        whole, year = years.longest(text, start) if years else (start, None)
        if not year or whole <= end:
            return None
        following = after_spaces(text, whole) if is_spaced(text[start]) else whole
        _, more = self._numerals.longest(text, following)
        return (
            None if more and type(more.value) is int and not more.ordinal else Choice(whole, year)
        )

    def _article(self, text: str, start: int) -> Choice | None:
        """A word that is no numeral by itself. It is lone, unless a mark says otherwise."""
        found = self._numerals.scanner.article.match(text, start)
        meant = found and self._articles.get(found[0].casefold())
        if not (found and meant and can_begin(text, start) and can_end(text, found.end())):
            return None
        conditions = self._contexts.conditions(found[0])
        verdict = self._contexts.verdict(conditions, text, start, found.end()) or LONE
        numeral = None if verdict == NEVER else self._numerals.longest(meant, 0)[1]
        return numeral and Choice(found.end(), numeral, verdict)


def _misreads_digits(text: str, start: int, end: int, numeral: Numeral) -> bool:
    """Whether digits are part of a date or a time, or their unit is taken for a scale."""
    words = text[start:end]
    if not numeral.ordinal and _UNIT_LETTER.search(words[-3:]):
        return True
    if _SECOND_PART.match(text, start):
        return "/" in words or not numeral.in_digits
    return "/" in words and bool(_THIRD_PART.match(text, end))
