"""One pass over a text, from each place where a numeral may begin to a span or to nothing.

At each place the longest numeral is chosen. Between ordinary words it is taken at once. Otherwise
its neighbours may show it to be broken, or a piece of something longer, and all of that is passed.
"""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from heapq import merge
from itertools import groupby, repeat
from typing import TypeAlias

from umt.errors import BadInput
from umt.lexicon.marks import LONE
from umt.prose.boundaries import after_spaces, is_spaced, is_unspaced
from umt.prose.choosing import Choice
from umt.prose.contexts import CONTEXT
from umt.prose.language import Language
from umt.prose.neighbours import LOOK_BACK
from umt.prose.numerals import YEARS, Numeral
from umt.prose.options import Options
from umt.prose.plain import LONGEST_SENTENCE
from umt.prose.probes import is_number
from umt.prose.repairing import Mended, Mender, nearest
from umt.prose.scanner import WINDOW
from umt.prose.spans import Span
from umt.values import Value

# No decision at a position depends on text that is further behind or ahead of it.
BEHIND, AHEAD = 2 * LOOK_BACK + CONTEXT, 4 * WINDOW

AMOUNT_FORM = "amount"

# Where the search goes on, the numeral unless it is a piece, and how it was mended.
_Outcome: TypeAlias = tuple[int, Choice | None, Mended | None]


class Search:
    """A search of a text, which may come in parts. `position` is how far it has got.

    `passed` has the start and end of each stretch that was passed over as broken, ambiguous, too
    long or a piece of something longer.
    """

    def __init__(self, language: Language, options: Options) -> None:
        if isinstance(options.threshold, Decimal) and options.threshold.is_nan():
            raise BadInput("the threshold is a number, not NaN")
        if not isinstance(options.threshold, (int, float, Decimal, Fraction)):
            raise BadInput(f"the threshold is a number, not {type(options.threshold).__name__}")
        self._language, self._options = language, options
        self.position = 0
        self.passed: list[tuple[int, int]] = []
        # Where the last numeral ended, and the last one that was no ordinal.
        self._taken = self._cardinal_end = -1

    def spans(self, text: str, stop: int) -> Iterator[Span]:
        """Those that begin before `stop`."""
        for start, choice in self._places(text, stop):
            if start < self.position:
                continue
            end, choice, mended = (
                (choice.end, choice, None) if choice else self._settle(text, start)
            )
            if end > start:
                self.position = self._taken = end
                if not (choice and choice.numeral.form):
                    self.passed.append((start, end))
                elif span := self._span(text, start, end, choice):
                    yield span.with_repair(mended.repair) if mended else span
        self.position = max(self.position, stop)

    def shift(self, dropped: int) -> None:
        """The text has lost so many characters at its beginning."""
        self.position -= dropped
        self.passed = [(s - dropped, e - dropped) for s, e in self.passed if e > dropped]
        self._taken -= dropped
        self._cardinal_end -= dropped

    def _places(self, text: str, stop: int) -> Iterable[tuple[int, Choice | None]]:
        """Where numerals may begin, each with the numeral if there is no doubt about it."""
        language, options, begin = self._language, self._options, self.position
        is_plain = not (options.repair or options.sequences or options.amounts)
        if is_plain and not begin and stop == len(text) <= LONGEST_SENTENCE:
            return language.plain.places(text)
        starts = language.numerals.scanner.starts(text, begin, stop)
        if is_plain:
            return zip(starts, repeat(None))
        sources = [starts]
        if options.repair:
            sources.append(self._mender.suspects(text, begin, stop))
        if options.sequences and language.sequences.spelled:
            sources.append(language.sequences.spelled.scanner.starts(text, begin, stop))
        if options.amounts:
            sources.append(iter(language.amounts.starts(text, begin, stop)))
        return ((start, None) for start, _ in groupby(merge(*sources)))

    def _settle(self, text: str, start: int) -> _Outcome:
        choice = self._choose(text, start)
        if choice is None:
            return (
                self._repaired(text, start, start) if self._options.repair else (start, None, None)
            )
        if choice.numeral.is_negative and self._follows_cardinal(text, start):
            return start, None, None
        if is_spaced(text[choice.end - 1]) and self._is_alone(text, start, choice.end):
            return choice.end, choice, None
        return self._among_number_words(text, start, choice)

    def _choose(self, text: str, start: int) -> Choice | None:
        """The numeral here, or the sequence or amount if that is asked for and is longer."""
        language, options = self._language, self._options
        choice = language.chooser.choose(text, start, options.digits)
        if options.sequences and (sequence := language.sequences.at(text, start)):
            is_code = sequence.numeral.value is None or sequence.numeral.value[0] == "0"
            if not choice or sequence.end + is_code > choice.end:
                choice = sequence
        found = language.amounts.at(text, start, options.lone) if options.amounts else None
        if found and (not choice or found.end >= choice.end):
            written = language.write_amount(text, start, found, options.formatted)
            choice = Choice(found.end, Numeral(found.amount, AMOUNT_FORM, figures=written))
        return choice

    def _is_alone(self, text: str, start: int, end: int) -> bool:
        touches = end < len(text) and is_unspaced(text[end])
        return not touches and self._language.neighbours.are_ordinary(text, start, end)

    def _among_number_words(self, text: str, start: int, choice: Choice) -> _Outcome:
        end, repaired, mended = self._repaired(text, start, choice.end)
        if end > choice.end:
            return end, repaired, mended
        end = self._language.pieces.end_of_stretch(text, start, choice)
        is_whole = end == choice.end and not self._is_tail(text, start, choice, self._taken)
        return end, choice if is_whole else None, None

    def _is_tail(self, text: str, start: int, choice: Choice, taken: int) -> bool:
        """Whether the words before the numeral show that it is the end of a longer one."""
        is_rest = self._language.pieces.is_rest(text, start, choice, taken)
        return is_rest or self._mender.has_broken_head(text, start, choice)

    def _repaired(self, text: str, start: int, end: int) -> _Outcome:
        """That of the broken numeral that goes on past `end`. If there is none, `end` stays."""
        mender = self._mender
        if not (found := mender.rightwards(text, start, end)):
            return end, None, None
        mended = nearest(found) if self._options.repair else None
        if mended is None or not mender.is_credible(mended):
            return found[0].end, None, None
        copy, begin, choice = mended[:3]
        is_whole = (
            not mender.rightwards(copy, begin, choice.end)
            and self._language.pieces.end_of_stretch(copy, begin, choice) == choice.end
            and not self._is_tail(copy, begin, choice, self._taken - start + begin)
        )
        if choice.numeral.is_negative and self._follows_cardinal(text, start):
            return end, None, None
        return mended.end, choice if is_whole else None, mended

    @cached_property
    def _mender(self) -> Mender:
        return Mender(self._language.neighbours, self._language.probes, self._choose)

    def _follows_cardinal(self, text: str, start: int) -> bool:
        """If it does, "minus" subtracts."""
        return 0 <= self._cardinal_end <= start == after_spaces(text, self._cardinal_end)

    def _span(self, text: str, start: int, end: int, choice: Choice) -> Span | None:
        """The span of a numeral, unless the options leave it out."""
        options, numeral = self._options, choice.numeral
        value, form, ordinal, figures, in_digits = numeral[:5]
        if not form or (choice.verdict == LONE and not options.lone):
            return None
        if not ordinal:
            self._cardinal_end = end
        if not options.digits if in_digits else options.threshold and self._is_small(value):
            return None
        words = text[start:end]
        if options.formatted and figures and is_number(value) and not ordinal:
            is_year = value in YEARS and self._language.may_be_year(text, start, end, form)
            figures = figures if is_year else self._language.formatter.write(value, words)
        return Span(start, end, words, value, form, ordinal, figures or words)

    def _is_small(self, value: Value) -> bool:
        return isinstance(value, int | Fraction) and 0 <= value < self._options.threshold
