"""Stretches of touching number words, and whether their numerals are meant one by one.

In "three hundred sixty eight thousands two" or 十五六万, parts are numerals, and none is the number
that was meant. So a stretch that is not one numeral gives nothing, unless it is plainly a list, a
sequence or a time: "eins zwei drei", "five thirty", "one hundred two hundred".
"""

import re
from fractions import Fraction
from typing import NamedTuple

from umt.lexicon.marks import LONE, YEAR_FORM
from umt.prose.choosing import Choice
from umt.prose.figures import is_number
from umt.prose.language import Language
from umt.prose.neighbours import LOOK_BACK, WORD, Placed, Word
from umt.prose.numerals import YEARS
from umt.prose.repairing import Choose, Mender, nearest
from umt.prose.scanner import WINDOW
from umt.prose.spans import Repair
from umt.utterances.boundaries import SPACE, after_spaces, can_begin, is_spaced, is_unspaced

_GROUPED_DIGITS = re.compile(rf"\W?\d{{1,3}}(?:{SPACE}\d{{3}}){{1,6}}(?:[.,]\d{{1,9}})?(?!\d)")
_GAPS = re.compile(rf"{SPACE}|(?<!{SPACE})[‐‑-]")


class Member(NamedTuple):
    """A part of a stretch. It has no `choice` if it shows that the stretch is in pieces."""

    start: int
    end: int
    choice: Choice | None = None
    repair: Repair | None = None

    @property
    def is_small(self) -> bool:
        """Whether it is a whole number below 100."""
        return bool(self.choice and self.choice.numeral.value in range(100))


class Stretches:
    """Reads the stretches of one search. `choose` gives the numeral or sequence at a place."""

    def __init__(self, language: Language, choose: Choose, repair: bool) -> None:
        self._chooser, self._probes = language.chooser, language.probes
        self._neighbours, self._ends = language.neighbours, language.numerals.scanner.ends
        self._mender, self._choose, self._repair = (
            Mender(language.neighbours, choose),
            choose,
            repair,
        )

    def at(self, text: str, start: int, last: Member | None) -> list[Member]:
        """The numerals of the stretch that begins here, or one member with no choice for it all.

        `last` is what the search gave before, so that a stretch in pieces is passed to its end.
        """
        member = self._member(text, start, self._choose(text, start))
        last = last or Member(-1, -1)
        if member is None or self._is_subtracted(text, member, last):
            return []
        members = [Member(start, member.end) if self._is_tail(text, member, last) else member]
        while members[-1].end < start + WINDOW and (member := self._following(text, members[-1])):
            members.append(member)
        if members[-1].choice:
            return members
        # In a long run with no gaps, what the numerals mean makes no difference.
        end, limit = members[-1].end, start + WINDOW
        is_long = is_unspaced(text[end - 1]) and not last.choice and last.end == start
        while is_long and end < limit and (ends := self._ends(text, end)) and text[end].isalnum():
            end = ends[0]
        return [Member(start, end)]

    def _member(self, text: str, start: int, choice: Choice | None) -> Member | None:
        """The numeral that was chosen here, with the slip after it that breaks it or is mended."""
        end = choice.end if choice else start
        found = self._mender.rightwards(text, start, end) if choice or self._repair else []
        if not found:
            return choice and Member(start, end, choice if choice.numeral.form else None)
        mended = nearest(found) if self._repair else None
        if mended is None or not self._mender.is_credible(mended):
            return Member(start, found[0].end)
        has_more_slips = self._mender.rightwards(mended.text, mended.start, mended.choice.end)
        return Member(start, mended.end, None if has_more_slips else mended.choice, mended.repair)

    def _is_subtracted(self, text: str, member: Member, last: Member) -> bool:
        """Whether a sign follows a cardinal, and so is none: "ten minus three"."""
        if not (member.choice and member.choice.numeral.is_negative and last.choice):
            return False
        is_cardinal = not last.choice.numeral.ordinal and last.choice.verdict != LONE
        return is_cardinal and last.end >= 0 and after_spaces(text, last.end) == member.start

    def _is_tail(self, text: str, member: Member, last: Member) -> bool:
        """Whether the words before a numeral show that it is the end of a longer one."""
        start, _, choice, _ = member
        if not choice or self._mender.has_broken_head(text, start):
            return True
        if choice.numeral.in_digits or choice.verdict == LONE:
            return False
        if not last.choice and last.end >= 0 and self._has_only_number_words(text, last.end, start):
            return True
        if choice.numeral.ordinal or type(value := choice.numeral.value) is not int:
            return False
        for begin, end, word in self._neighbours.before(text, start):
            if text[end] == "," or end <= last.end:
                break
            if 0 < value < self._worth(word):
                return True
            if not (word.is_number_word or self._neighbours.has_list):
                return any(self._neighbours.before(text, begin))
            if not (word.is_number_word and self._probes.adds(word.plain)):
                break
        return False

    def _has_only_number_words(self, text: str, start: int, end: int) -> bool:
        """Whether no more than a few number words, or what looks like them, stand here."""
        words = _GAPS.split(text[start:end]) if end - start < LOOK_BACK else ["."]
        return all(WORD.fullmatch(word) and self._neighbours[word] for word in words if word)

    def _worth(self, word: Word) -> int:
        """The round number that a word stands for, or the scale word that it is a slip of."""
        if word.is_number_word:
            return self._probes.worth(word.plain)
        return max(map(self._probes.scale, word.slip_of), default=0)

    def _following(self, text: str, member: Member) -> Member | None:
        """The next member of the stretch, if it has one."""
        start, end, choice, _ = member
        if not choice or choice.verdict == LONE or choice.is_cut:
            return None
        following, numeral = text[end : end + 1], choice.numeral
        if following.isalnum() and not is_spaced(
            text[end - 1] if following.isdecimal() else following
        ):
            touching = self._count_at(text, end)
            return touching and Member(end, touching.end)
        words = self._neighbours.after(text, end)
        placed = next(words, None)
        if numeral.ordinal or not placed or following == ",":
            return None
        begin, stop, word = placed
        if not word.is_number_word:
            return None if numeral.in_digits else self._unknown_number_word(text, placed)
        if word.plain[0].isdecimal():
            return self._scale_after_groups(text, start, end)
        rest = self._count_at(text, begin)
        if self._is_counted(word.plain, choice) or (not rest and self._is_bound(placed)):
            return Member(begin, max(stop, rest.end if rest else 0))
        if rest and not self._probes.divides(word.plain):
            return self._in_list(text, member, begin, rest)
        for proclitic in filter(word.plain.startswith, self._neighbours.proclitics):
            if rest := self._count_at(text, begin + len(proclitic), is_word_start=True):
                return self._after_connector(text, choice, proclitic, begin + len(proclitic), rest)
        if (placed := next(words, None)) is None or text[stop] == ",":
            return None
        if self._is_stray(word.plain, choice):
            return Member(begin, stop)
        if rest := self._count_at(text, placed[0]):
            return self._after_connector(text, choice, word.plain, placed[0], rest)
        # "diez por ciento" is no numeral, but "doi de mii" and "mil y ciento" are meant as one.
        is_joined = self._probes.adds(word.plain) or self._probes.scale(placed[2].plain) > 100
        is_left_over = is_joined and not numeral.in_digits and self._is_bound(placed)
        return Member(*placed[:2]) if is_left_over else None

    def _unknown_number_word(self, text: str, placed: Placed) -> Member | None:
        """A word that looks like a number word and stands before one, if no list can clear it."""
        begin, stop, _ = placed
        if self._neighbours.has_list or text[stop : stop + 1] == ",":
            return None
        following = next(self._neighbours.after(text, stop), None)
        is_inside = following and not self._probes.adds(following[2].plain)
        return Member(begin, stop) if is_inside else None

    def _is_stray(self, word: str, choice: Choice) -> bool:
        """Whether a number word that connects nothing is surely one, as no list can clear it."""
        value, probes = choice.numeral.value, self._probes
        if self._neighbours.has_list or choice.numeral.in_digits or type(value) is not int:
            return False
        return _has_room(value, 1) and not (probes.adds(word) or probes.divides(word))

    def _count_at(self, text: str, start: int, is_word_start: bool = False) -> Choice | None:
        """The numeral here, unless it is an ordinary word too."""
        is_start = start < len(text) and (is_word_start or can_begin(text, start))
        choice = self._choose(text, start) if is_start else None
        return choice if choice and choice.verdict != LONE else None

    def _scale_after_groups(self, text: str, start: int, end: int) -> Member | None:
        """The scale word after groups of digits that the lexicon lacks: "1 200 millones"."""
        groups = _GROUPED_DIGITS.match(text, start)
        if groups and groups.end() > end:
            for begin, stop, word in self._neighbours.after(text, groups.end()):
                is_scale = word.is_number_word and self._probes.scale(word.plain)
                return Member(begin, stop) if is_scale else None
        return None

    def _is_counted(self, word: str, choice: Choice) -> bool:
        """Whether the word is a scale word or a fraction word, and the numeral its count."""
        if word in self._neighbours.too_large or self._probes.is_unit(word):
            return True
        value, scale = choice.numeral.value, self._probes.scale(word)
        # Whoever counts says "ninety-nine, hundred".
        may_go_on = scale == 100 and type(value) is int and abs(value) >= 10
        return bool(scale) and (choice.numeral.in_digits or not may_go_on)

    def _is_bound(self, placed: Placed) -> bool:
        """Whether a word stands for a number only together with others, as "ciento" does."""
        word, probes = placed[2], self._probes
        return word.is_number_word and probes.worth(word.plain) > 0 and not probes.read(word.plain)

    def _in_list(self, text: str, member: Member, start: int, choice: Choice) -> Member | None:
        """The numeral right after a member. It has no choice unless the two are plainly apart."""
        first, second = member.choice.numeral, choice.numeral  # type: ignore[union-attr]
        head, tail = first.value, second.value
        are_numbers = all(is_number(value) or isinstance(value, str) for value in (head, tail))
        if (
            text[member.end - 1].isnumeric()
            or second.in_digits
            or second.ordinal
            or second.is_negative
            or not are_numbers
        ):
            return None
        is_plain = isinstance(head, Fraction) and isinstance(tail, Fraction)
        if type(head) is int and type(tail) is int:
            are_alike = (
                max(head, tail) < 100 or len(str(head)) == len(str(tail)) or tail == head + 1
            )
            # A day stands before its year, but "two three thousand" is no date.
            is_date = head <= 31 and tail in YEARS and (tail % 100 or (head > 10 and head % 10))
            is_plain = (are_alike and not _has_room(head, tail)) or bool(is_date)
        following = Member(start, choice.end, choice)
        if is_plain or self._is_year(text, member) or self._is_year(text, following):
            return self._member(text, start, choice)
        return Member(start, choice.end)

    def _is_year(self, text: str, member: Member) -> bool:
        value, form = member.choice.numeral[:2] if member.choice else (None, "")
        is_marked = (
            type(value) is int and value in YEARS and self._chooser.is_year(text, *member[:2])
        )
        return is_marked or form == YEAR_FORM

    def _after_connector(
        self, text: str, first: Choice, connector: str, start: int, choice: Choice
    ) -> Member | None:
        """The numeral after a word such as "and" or "point", if that joins it to the first."""
        head, tail, probes = first.numeral.value, choice.numeral.value, self._probes
        if probes.divides(connector):
            return None if choice.numeral.ordinal else Member(start, choice.end)
        are_words = not (first.numeral.in_digits or choice.numeral.in_digits)
        if not (are_words and type(head) is int and type(tail) is int and probes.adds(connector)):
            return None
        if _has_room(head, tail):
            # "thirty and six" is no sum in English, but "treinta y seis" is one in Spanish.
            said, whole = probes.said(head)[:-1], probes.said(head + tail)
            is_usual = whole.startswith(said) and f" {connector}" in whole[len(said) :]
            if is_usual or (head >= 100 and not choice.numeral.ordinal):
                return Member(start, choice.end)
        return self._member(text, start, choice) if _has_room(head, 1) else None


def _has_room(head: int, tail: int) -> bool:
    """Whether a smaller number fits into the zeros of a round one, as 5 does into 120."""
    return abs(head) >= 20 and 0 < tail < abs(head) // int(str(abs(head)).rstrip("0"))
