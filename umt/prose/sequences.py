"""Phone numbers and codes: numerals in a row, whose value is the string of all their digits.

The members are whole numbers, so pairs and triples do ("zéro six douze"), runs of digits, what only
the lexicon's form `digits` reads ("oh", "double four"), and the spelled letters of a code.
"""

import re
from collections.abc import Collection
from fractions import Fraction
from itertools import groupby
from typing import NamedTuple

from umt import limits
from umt.lexicon.marks import DIGITS_FORM, LONE, NEVER, YEAR_FORM
from umt.prose.choosing import Choice, Chooser
from umt.prose.neighbours import WORD, word_after
from umt.prose.numerals import Numeral, Numerals
from umt.utterances.boundaries import SPACE, can_begin, can_end, is_spaced

_GAP = re.compile(f"{SPACE}{{0,40}}(?:[-‐‑–]{SPACE}{{0,2}})?")
_PAUSE = re.compile(f"[,，、]{SPACE}{{0,40}}")
_RUN_OF_DIGITS = re.compile(r"\d+")
_FEWEST_MEMBERS, _FEWEST_IN_GROUP, _SHORTEST_CODE, _SHORTEST_PHONE_NUMBER = 3, 2, 4, 7
_LARGEST_MEMBER, _LONGEST_SPELLED, _MOST_LETTERS = 9999, 60, 6


class _Member(NamedTuple):
    end: int
    digits: str
    in_digits: bool = False
    # Whether it is read in no other form, and so shows that digits are being spelled.
    is_spelled: bool = False
    # The word, if it stands for a letter.
    letter: str = ""


class Sequences:
    """Reads the sequence at a place. `spelled` has the numerals of the form `digits`.

    Each of the `letters` stands for its first letter, and the words of `plus` for that sign.
    """

    def __init__(
        self,
        chooser: Chooser,
        numerals: Numerals,
        spelled: Numerals | None,
        letters: Collection[str],
        plus: Collection[str],
    ) -> None:
        self._chooser, self._numerals, self.spelled = chooser, numerals, spelled
        self._letters, self._plus = letters, plus

    def at(self, text: str, start: int) -> Choice | None:
        """The sequence that begins here, if the numerals are too many or too odd for a list."""
        word = WORD.match(text, start)
        sign = "+" if word and word[0].lower() in self._plus else ""
        members = self._members(text, _past(_GAP, text, word.end()) if word and sign else start)
        if not members or self._chooser.is_in_ordinary_word(text, start, members[-1].end):
            return None
        end, digits = members[-1].end, "".join(member.digits for member in members)
        if not _is_sequence(members) or (sign and len(digits) < _SHORTEST_PHONE_NUMBER):
            return None
        if end - start > limits.NUMERAL_LENGTH:
            return Choice(end, Numeral())
        if not sign and all(member.in_digits for member in members):
            return Choice(end, Numeral(digits, DIGITS_FORM, in_digits=True))
        whole, numeral = self.spelled.longest(text, start) if self.spelled else (start, None)
        if numeral and whole == end and isinstance(numeral.value, str):
            digits = numeral.value
        return Choice(end, Numeral(sign + digits, DIGITS_FORM, figures=sign + digits))

    def _members(self, text: str, start: int) -> list[_Member]:
        """The members from here, in all the groups that a speaker's pauses part."""
        groups = [self._group(text, start)]
        while groups[-1] and (pause := _PAUSE.match(text, groups[-1][-1].end)):
            group = self._group(text, pause.end())
            if not _is_pause(groups[-1], group) or group[-1].end - start > limits.NUMERAL_LENGTH:
                break
            if len(group) == 1 < len(groups[-1]) and word_after(text, group[0].end):
                break  # It counts something: "four one five, two times".
            groups.append(group)
        members = [member for group in groups for member in group]
        return groups[0] if len(groups) > 1 and _is_list(groups, members) else members

    def _group(self, text: str, start: int) -> list[_Member]:
        """The members from here that only spaces and hyphens part."""
        members: list[_Member] = []
        position, letters = start, 0
        while position - start <= limits.NUMERAL_LENGTH and position < len(text):
            found = self._number(text, position, len(members)) or self._letter(text, position)
            letters = letters + 1 if found and found.letter else 0
            if not found or letters > _MOST_LETTERS:
                break
            members.append(found)
            position = _past(_GAP, text, found.end)
        return self._with_sure_letters(text, start, members)

    def _number(self, text: str, start: int, earlier: int) -> _Member | None:
        """The digits of the numeral here, which has so many members before it in its group."""
        if not can_begin(text, start):
            return None
        choice = self._chooser.choose(text, start)
        if run := _RUN_OF_DIGITS.match(text, start):
            is_plain = not choice or (choice.numeral.in_digits and not choice.numeral.ordinal)
            digits = "".join(str(int(digit)) for digit in run[0][: limits.NUMERAL_LENGTH + 1])
            return (
                _Member(run.end(), digits, True) if is_plain and can_end(text, run.end()) else None
            )
        value = choice.numeral.value if choice else None
        # 二〇二四 is a year only where no sequence is looked for.
        is_whole = type(value) is int and (
            is_spaced(text[start]) or not choice or choice.numeral.form != YEAR_FORM
        )
        if choice and is_whole and choice.verdict != LONE and not choice.numeral.ordinal:
            is_member = 0 <= choice.numeral.value <= _LARGEST_MEMBER
            return self._without_last_digit(text, start, choice) if is_member else None
        # "two one sixteenth street" has no fraction in it.
        is_street = earlier >= _FEWEST_IN_GROUP and isinstance(value, Fraction)
        return self._spelled(text, start, None if is_street else choice)

    def _without_last_digit(self, text: str, start: int, choice: Choice) -> _Member:
        """The member, less a digit that begins a row of them: "eight hundred five five five"."""
        value, end = choice.numeral.value, choice.end
        if value > 100 and 0 < value % 100 < 10:
            following = (
                self._chooser.choose(text, _past(_GAP, text, end))
                if word_after(text, end)
                else None
            )
            is_digit = following and following.numeral.value in range(10)
            for cut, head in self._numerals.at(text, start) if is_digit else ():
                if head.value == value - value % 100 and len(text[cut - 1 : end].split()) == 2:
                    return _Member(cut, str(head.value))
        return _Member(end, str(value))

    def _spelled(self, text: str, start: int, choice: Choice | None) -> _Member | None:
        """The shortest string of digits here, unless it is a piece of an ordinal or a decimal."""
        if not self.spelled:
            return None
        end, numeral = self.spelled.shortest(text, start, _LONGEST_SPELLED)
        is_piece = choice and choice.end > end and choice.numeral.form != YEAR_FORM
        if not numeral or not isinstance(numeral.value, str) or is_piece:
            return None
        contexts = self._numerals.contexts
        marks = contexts.conditions(text[start:end], (DIGITS_FORM,))
        if contexts.verdict(marks, text, start, end) == NEVER:
            return None
        return _Member(end, numeral.value, is_spelled=len(numeral.value) > 1)

    def _letter(self, text: str, start: int) -> _Member | None:
        word = WORD.match(text, start)
        if not word or re.match(r"[.-]\w\w|\.\w", text[word.end() : word.end() + 3]):
            return None
        typed = word[0]
        is_letter = typed.lower() in self._letters or (
            len(typed) == 1 and typed.upper() != typed.lower()
        )
        return _Member(word.end(), typed[0].upper(), letter=typed) if is_letter else None

    def _with_sure_letters(self, text: str, start: int, members: list[_Member]) -> list[_Member]:
        """The members up to the first letters that may be words, as "a", "I" and "hotel" may."""
        kept: list[_Member] = []
        rows = [list(row) for _, row in groupby(members, lambda member: not member.letter)]
        if all(member.in_digits or member.letter for member in members):
            return rows[0] if rows and not members[0].letter else []
        for row in rows:
            words = [member.letter for member in row if member.letter]
            if words and row is rows[-1]:
                # A unit or "p m" may follow a few digits.
                if len(kept) < _SHORTEST_CODE and not any(member.letter for member in kept):
                    break
                is_word = words[-1].lower() not in self._letters or len(words) == 1 < len(words[0])
                if is_word and word_after(text, row[-1].end) and text[row[-1].end] != ",":
                    row, words = row[:-1], words[:-1]
            elif len(words) == 1 and not kept:
                is_capital = (
                    words[0].isupper() and text[max(start - 2, 0) : start].rstrip().isalpha()
                )
                if len(words[0]) > 1 or not (is_capital or words[0].lower() in self._letters):
                    break
            if words and not any(word.isupper() or word.lower() in self._letters for word in words):
                break
            kept += row
        return kept


def _past(gap: re.Pattern[str], text: str, position: int) -> int:
    found = gap.match(text, position)
    return found.end() if found else position


def _is_pause(before: list[_Member], after: list[_Member]) -> bool:
    """Whether a comma between two groups may be a speaker's pause, and not that of a list."""
    if any(all(member.in_digits or member.letter for member in group) for group in (before, after)):
        return False
    are_spelled = all(map(_is_digit_by_digit, before[len(before) == 1 :] + after))
    may_lead = len(before) > 1 or _is_digit_by_digit(before[0]) or len(after) > 1
    return min(len(before), len(after)) >= _FEWEST_IN_GROUP or (are_spelled and may_lead)


def _is_digit_by_digit(member: _Member) -> bool:
    return len(member.digits) == 1 or member.is_spelled


def _is_list(groups: list[list[_Member]], members: list[_Member]) -> bool:
    """Whether groups have too little for a code, as three that count do: "one, two, three"."""
    digits = "".join(member.digits for member in members)
    counts = digits in "0123456789" or digits in "9876543210"
    return len(digits) < _SHORTEST_CODE and (counts or len(groups) < _FEWEST_MEMBERS)


def _is_sequence(members: list[_Member]) -> bool:
    numbers = [member for member in members if not member.letter]
    lengths = [len(member.digits) for member in numbers]
    if members[0].digits[0] == "0" and sum(lengths) > 1:
        return True
    if all(member.in_digits for member in numbers):
        is_range = len(lengths) == 2 and lengths[0] == lengths[1]
        return len(lengths) > 1 and sum(lengths) >= _SHORTEST_PHONE_NUMBER and not is_range
    is_short_code = lengths == [1, 1] and len(members) >= _SHORTEST_CODE
    return len(numbers) >= _FEWEST_MEMBERS or is_short_code or any(m.is_spelled for m in numbers)
