"""Which of the numerals that may begin at a place is meant, by the marks and the words around."""

import re
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import NamedTuple

from umt.lexicon.marks import LONE, NEVER, NUMERAL, YEAR_FORM
from umt.prose.neighbours import Neighbours, word_after
from umt.prose.numerals import YEARS, Numeral, Numerals
from umt.prose.probes import Probes
from umt.prose.spans import Span as Span  # Older pickles look for it here.
from umt.utterances.boundaries import (
    SPACE,
    UNIT_LETTER,
    after_spaces,
    can_begin,
    can_end,
    is_spaced,
)

_CONNECTOR = re.compile(r",? +\w+ +|, +")
_SENTENCE_GOES_ON = re.compile(rf"[,;)]|{SPACE}(\w)")
# The digits after "1/" or "5:" count no scale word, and 3/4/2020 has no fraction in it.
_SECOND_PART = re.compile(r"(?<=\d[/:⁄])\d")
_THIRD_PART = re.compile(r"/\d")
_FEWEST_SPELLED_DIGITS = 3
# In a mark, `[hundreds:]` is a numeral of this form, and `[in-name:]` one that seems a name.
_HUNDREDS_FORM, _IN_NAME = "hundreds", "in-name"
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
                if self.is_in_ordinary_word(text, start, end):
                    return None
                choice = choice if is_cut else self._spelled_year(text, start, end) or choice
            if type(value) is not int:
                return choice
            if 0 <= value < 10:
                return self._marked_hundreds(text, start, end) or choice
            if value in _CENTURIES and self._goes_on(text, end):
                return self._marked_year(text, start, end) or choice
            if abs(value) > 100 and choice.end == end and self._goes_on(text, end):
                return self._recut(text, start, end, candidates) or choice
            return choice
        return self._article(text, start)

    def is_in_ordinary_word(self, text: str, start: int, end: int) -> bool:
        """Whether this part of the text lies within a listed word such as 二进制."""
        return not is_spaced(text[start]) and any(
            text[start - before : start + after] in self._neighbours.ordinary
            for before, after in self._reaches.get(text[start], ())
            if before <= start and start + after >= end
        )

    @cached_property
    def _reaches(self) -> dict[str, set[tuple[int, int]]]:
        """For a character, how far the ordinary words with it reach to its left and its right."""
        reaches: dict[str, set[tuple[int, int]]] = {}
        for word in self._neighbours.ordinary:
            for index, character in enumerate(word):
                reaches.setdefault(character, set()).add((index, len(word) - index))
        return reaches

    def is_year(self, text: str, start: int, end: int) -> bool:
        """Whether the marks say that a year stands here."""
        return self._contexts.verdict(self._contexts.of_years, text, start, end) == NUMERAL

    def _verdict(self, text: str, start: int, end: int, numeral: Numeral) -> str | None:
        if not text[start].isalpha() and _misreads_digits(text, start, end, numeral):
            return NEVER
        verdict = None
        if numeral.conditions:
            verdict = self._contexts.verdict(numeral.conditions, text, start, end)
        if not verdict and text[start].isupper() and _is_in_name(text, start, end, numeral):
            marks = self._contexts.conditions(text[start:end], (_IN_NAME,))
            return self._contexts.verdict(marks, text, start, end) or LONE
        if text[end - 1] == "." and verdict != NUMERAL:
            after = _SENTENCE_GOES_ON.match(text, end)
            return verdict if after and (after[1] or "a").islower() else NEVER
        return verdict

    def _goes_on(self, text: str, end: int) -> bool:
        """Whether a number word may follow."""
        if found := word_after(text, end):
            return self._neighbours[found[0]] is not None
        following = text[end : end + 2].lstrip()[:1]
        return following.isalpha()

    def _recut(
        self, text: str, start: int, end: int, shorter: Iterator[tuple[int, Numeral]]
    ) -> Choice | None:
        """A shorter numeral, where the longest would take the count of the next scale word.

        In "one hundred and two hundred", the second number needs its "two".
        """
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
                    return Choice(cut, head, verdict)
        return None

    def _may_take_count(self, text: str, position: int) -> bool:
        """Whether the word here may be a scale word.

        "a" and "of" follow many numbers, and are none.
        """
        found = word_after(text, position)
        return not found or len(found[0]) > 2 or self._probes.scale(found[0].lower()) > 0

    def _counts_scale(self, text: str, start: int, passed: int) -> bool:
        end, numeral = self._numerals.longest(text, start)
        return bool(numeral and end > passed and type(numeral.value) is int)

    def _marked_year(self, text: str, start: int, end: int) -> Choice | None:
        """The year that two numerals make where the marks expect one: "in nineteen eighty four"."""
        year = self._year(text, start, end) if self._contexts.of_years else None
        return year if year and self.is_year(text, start, year.end) else None

    def _marked_hundreds(self, text: str, start: int, end: int) -> Choice | None:
        """Hundreds without their word, where the marks expect them: "room two forty seven"."""
        numerals = self._in_form(_HUNDREDS_FORM)
        if not (numerals and self._goes_on(text, end)):
            return None
        found = self._longer(numerals, text, start, end)
        marks = found and self._contexts.conditions(text[start : found.end], (_HUNDREDS_FORM,))
        is_marked = (
            found and marks and self._contexts.verdict(marks, text, start, found.end) == NUMERAL
        )
        return found if is_marked else None

    def _spelled_year(self, text: str, start: int, end: int) -> Choice | None:
        """The year that numerals with no gap between them spell digit by digit: 二〇二四."""
        year = self._year(text, start, end) if self._numerals.longest(text, end)[1] else None
        return year if year and year.end - start >= _FEWEST_SPELLED_DIGITS else None

    def _year(self, text: str, start: int, end: int) -> Choice | None:
        years = self._in_form(YEAR_FORM)
        return self._longer(years, text, start, end) if years else None

    def _longer(self, numerals: Numerals, text: str, start: int, end: int) -> Choice | None:
        """The one of these numerals that goes on past `end`, unless still more numerals follow."""
        whole, numeral = numerals.longest(text, start)
        if not numeral or whole <= end:
            return None
        following = after_spaces(text, whole) if is_spaced(text[start]) else whole
        _, more = self._numerals.longest(text, following)
        has_more = more and type(more.value) is int and not more.ordinal
        return None if has_more else Choice(whole, numeral)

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
    if not numeral.ordinal and UNIT_LETTER.search(words[-3:]):
        return True
    if _SECOND_PART.match(text, start):
        return "/" in words or not numeral.in_digits
    return "/" in words and bool(_THIRD_PART.match(text, end))


def _is_in_name(text: str, start: int, end: int, numeral: Numeral) -> bool:
    """Whether a small cardinal inside a sentence has a capital, as the next word: Tres Cantos."""
    is_small = type(numeral.value) is int and 0 <= numeral.value < 100 and not numeral.ordinal
    before, after = text[max(start - 2, 0) : start], text[end : end + 3]
    is_inside = before[:1].islower() and before[1:] == " " and text[start + 1 : start + 2].islower()
    return (
        is_small and is_inside and after[:1] in " -" and after[1:].istitle() and after[2:].islower()
    )
