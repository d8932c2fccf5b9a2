"""Which of the amounts that a text may have are meant."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import NamedTuple

from umt import limits
from umt.amounts.amount import Amount
from umt.amounts.frames import LONGEST_TOKEN, Noun
from umt.amounts.reading import (
    AMOUNT_LENGTH,
    AmountReader,
    Meant,
    NumeralsAt,
    Path,
    Placed,
    is_tied,
)
from umt.amounts.writing import AmountWriter, WriteNumber, with_digits
from umt.lexicon.marks import LONE, NEVER, NUMERAL, marks_of
from umt.prose.boundaries import DASHES, can_begin
from umt.prose.contexts import CARDINAL, Contexts

# Forms of the lexicon of units: see grammars/patterns/amounts.mg.
_WORDED, _CLOSING = "worded", "closing"
_WORD = re.compile(r"\S+")
_LAST_WORD = re.compile(r"(\w+) +\Z")
_GOES_ON = re.compile(r"[ \u00a0-]*\w")
# The digits after "1/", "7:" or "10 " in 10 000 begin no amount; those before "/2" end none.
_SECOND_PART = re.compile(r"(?<=\d[/:⁄])\d|(?<=\d\s)0\d\d")
_FIRST_PART = re.compile(r"(?<=\d)(?:[/:⁄]\d|[^\W\d])")


class Found(NamedTuple):
    """An amount that ends at `end`, with the numerals in it."""

    end: int
    amount: Amount
    numerals: tuple[Placed, ...]
    is_worded: bool = False


class Counted(NamedTuple):
    """An amount of one numeral and one noun, which ends at `end`."""

    end: int
    amount: Amount
    numeral: Placed
    noun: Noun


class AmountFinder:
    """The amounts of running text.

    `stand_in` is as for `Contexts`, and `of_numerals` has the marks of the numerals.
    """

    def __init__(
        self,
        reader: AmountReader,
        writer: AmountWriter,
        stand_in: Callable[[str], str],
        of_numerals: Contexts,
    ) -> None:
        self._reader, self._writer, self._frames = reader, writer, reader.frames
        self._stand_in, self._of_numerals = stand_in, of_numerals
        self._contexts = Contexts(marks_of(reader.frames.grammar.lexicon), stand_in)
        self._remembered = lru_cache(limits.REMEMBERED_NUMERALS)(self._openings)

    def starts(self, text: str, begin: int, stop: int) -> Iterator[int]:
        """In order, the positions where an amount may begin with something else than a numeral."""
        for word in _WORD.finditer(text, max(begin - 1, 0), stop + LONGEST_TOKEN):
            openings = self._remembered if len(word[0]) <= LONGEST_TOKEN else self._openings
            for offset in openings(word[0]):
                if begin <= word.start() + offset < stop:
                    yield word.start() + offset

    def at(
        self, text: str, start: int, lone: bool, numerals_at: NumeralsAt | None = None
    ) -> Found | None:
        """The longest amount here that its context allows."""
        if _SECOND_PART.match(text, start):
            return None
        allowed = (
            (path, meant)
            for path, meant in self._readings(text, start, numerals_at)
            if self._verdict(text, start, path, meant) in (NUMERAL, LONE if lone else NUMERAL)
            and not self._takes_from_next(text, path)
        )
        best = next(allowed, None)
        if best is None or ((rival := next(allowed, None)) and is_tied(best, rival)):
            return None
        if self._subtracts(text, start, best[0]):
            return None
        return Found(best[0].end, best[1].amount, best[0].numerals, best[1].form == _WORDED)

    def counted(self, text: str, start: int) -> Counted | None:
        """The longest amount here that has just one numeral. Marks count only for a symbol."""
        for path, meant in self._readings(text, start):
            if len(path.numerals) == 1 and meant.form != _CLOSING:
                noun = self._frames.noun_in(path.tokens)
                if not noun.is_symbol or self._verdict(text, start, path, meant) == NUMERAL:
                    return Counted(path.end, meant.amount, path.numerals[0], noun)
        return None

    def replacement(
        self, text: str, start: int, found: Found, formatted: bool, write: WriteNumber
    ) -> str:
        """What `replace` writes for it, where `write` gives a plain number in digits."""
        if found.is_worded:
            return with_digits(text, start, found.end, found.numerals, write)
        return self._writer.written(text, start, *found[:3], formatted, write)

    def _readings(
        self, text: str, start: int, numerals_at: NumeralsAt | None = None
    ) -> Iterator[tuple[Path, Meant]]:
        return self._reader.readings(text, self._reader.paths(text, start, numerals_at))

    def _openings(self, word: str) -> tuple[int, ...]:
        first = self._frames.prefix(()).following

        def opens(offset: int) -> bool:
            if word[offset] in DASHES:
                if word[offset + 1 : offset + 2].isdecimal():
                    return can_begin(word, offset)
                return not offset or not word[offset - 1].isalnum()
            if not self._frames.may_begin_token(word[offset]):
                return False
            if word[offset].isalnum() and not can_begin(word, offset):
                return False
            tokens = self._frames.tokens_at(word[offset : offset + LONGEST_TOKEN])
            return any(token in first for token, _ in tokens)

        return tuple(filter(opens, range(len(word))))

    def _verdict(self, text: str, start: int, path: Path, meant: Meant) -> str:
        """That of a mark on the words, or on the words after their unit: `GBP:five pounds`."""
        words, contexts = text[start : path.end], self._contexts
        marks = contexts.conditions(words, ("", meant.amount.unit))
        if marks and (verdict := contexts.verdict(marks, text, start, path.end)):
            return verdict
        if meant.form == _CLOSING and _GOES_ON.match(text, path.end):
            return NEVER
        if any(self._is_ruled_out(text, placed) for placed in path.numerals):
            return NEVER
        is_mere_noun = not path.numerals and meant.amount.value == 1
        return LONE if is_mere_noun else NUMERAL

    def _is_ruled_out(self, text: str, placed: Placed) -> bool:
        """Whether its marks say that this is no numeral, whatever follows: au | moins cinq."""
        start, end, numeral = placed
        verdict, marks = self._of_numerals.verdict, numeral.conditions
        if not marks or verdict(marks, text, start, end) != NEVER:
            return False
        begin = max(start - AMOUNT_LENGTH, 0)
        return verdict(marks, text[begin:end], start - begin, end - begin) == NEVER

    def _subtracts(self, text: str, start: int, path: Path) -> bool:
        """Whether a sign in words follows a number: ten | minus three dollars."""
        if not (text[start].isalpha() and path.numerals and path.numerals[0][2].is_negative):
            return False
        before = _LAST_WORD.search(text, max(start - LONGEST_TOKEN, 0), start)
        return bool(before and (before[1].isdecimal() or self._stand_in(before[1]) == CARDINAL))

    def _takes_from_next(self, text: str, path: Path) -> bool:
        """Whether a bare last number belongs to what follows: five dollars | two days ago."""
        if not path.numerals or path.numerals[-1][1] != path.end:
            return False
        start = path.numerals[-1][0]
        if self._reader.numeral_end(text, start) > path.end:
            return True
        if len(path.numerals) == 1:
            return False
        following = next(self._readings(text, start), None)
        is_longer = following is not None and following[0].end > path.end
        return is_longer or bool(_FIRST_PART.match(text, path.end) and text[path.end].isascii())
