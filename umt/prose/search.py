"""The pass over a text that finds its numerals.

The text is cut at its spaces, and each word has a remembered kind. A run of words that morphemes
spell goes to the reader whole. If that reads it, and the words around it are ordinary, only its
marks are left to decide. In any other run each place is tried where a numeral may begin, and the
stretch of number words from there is either given or passed over.

    please send two hundred and five to my sister
    .      .    w   w       w   w    .  .  .
"""

import re
from collections.abc import Iterable, Iterator
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, TypeAlias

from umt.errors import BadInput
from umt.lexicon.marks import LONE, NEVER
from umt.prose.boundaries import can_begin
from umt.prose.contexts import CONTEXT
from umt.prose.figures import is_number, is_ordinal
from umt.prose.language import FILLED, LAST, ORDINARY, PARTICLE, SPELLED, STOPS, Language
from umt.prose.neighbours import LOOK_BACK, WORD
from umt.prose.numerals import TAGS, Choice, Numeral
from umt.prose.options import Options
from umt.prose.scanner import WINDOW
from umt.prose.spans import Span
from umt.values import Value, to_value

if TYPE_CHECKING:
    from umt.prose.pieces import Member, Stretches

# No decision at a position depends on text that is further behind or ahead of it.
BEHIND, AHEAD = 2 * LOOK_BACK + CONTEXT, 4 * WINDOW

AMOUNT_FORM = "amount"
# A run of words that are not ordinary. The group is there if they may be one numeral.
_RUN = re.compile(
    f"{PARTICLE}?([{SPELLED}{PARTICLE}]*[{SPELLED}{LAST}]){PARTICLE}?(?![^{ORDINARY}])|[^{ORDINARY}]+"
)

# Where a numeral may begin. If there is no doubt of it: its end, value, form and verdict.
_Whole: TypeAlias = tuple[int, Value, str, str | None]
_Place: TypeAlias = tuple[int, _Whole | None]


class Search:
    """A search of a text, which may come in parts. `position` is how far it has got.

    `passed` has the start and end of each stretch that was passed over as broken, ambiguous, too
    long or a piece of something longer.
    """

    _last: "Member | None" = None
    # A text as it was given, and with spaces for its fillers.
    _texts = ("", "")

    def __init__(self, language: Language, options: Options) -> None:
        if type(threshold := options.threshold) is not int:
            if not isinstance(threshold, (int, float, Decimal, Fraction)):
                raise BadInput(f"the threshold is a number, not {type(threshold).__name__}")
            if isinstance(threshold, Decimal) and threshold.is_nan():
                raise BadInput("the threshold is a number, not NaN")
        self._language, self._options = language, options
        self.position = 0
        self.passed: list[tuple[int, int]] = []

    def spans(self, given: str, stop: int) -> Iterator[Span]:
        """Those of the stretches that begin before `stop`."""
        options = self._options
        text, places = self._places(given, stop)
        if options.repair or options.sequences or options.amounts:
            places = self._with_other_places(text, stop, places)
        for start, whole in places:
            if start < self.position:
                continue
            if whole:
                self.position, value, form, verdict = whole
                figures = self._language.figures.write(value, form)
                span = self._span(given, start, self.position, value, form, figures, verdict)
                if span:
                    yield span
            else:
                yield from self._stretch(given, text, start)
        if stop > self.position:
            self.position = stop

    def shift(self, dropped: int) -> None:
        """The text has lost so many characters at its beginning."""
        self.position -= dropped
        self.passed = [(s - dropped, e - dropped) for s, e in self.passed if e > dropped]
        if last := self._last:
            self._last = last._replace(start=last.start - dropped, end=last.end - dropped)

    def _places(self, text: str, stop: int, is_given: bool = True) -> tuple[str, Iterable[_Place]]:
        """The text without its fillers, and where numerals may begin in it."""
        language = self._language
        start = self.position - LOOK_BACK if self.position > LOOK_BACK else 0
        if is_given and (start or len(text) > stop + WINDOW):
            return self._places(self._without_fillers(text), stop, False)
        words = text[start : stop + WINDOW].replace("\n", " ").split(" ")
        kinds = "".join(map(language.kinds.__getitem__, words))
        if is_given and FILLED in kinds:
            return self._places(self._without_fillers(text), stop, False)
        places: list[_Place] = []
        passed = 0
        for run in _RUN.finditer(kinds):
            first, last = run.span()
            start += len("".join(words[passed:first])) + first - passed
            passed = first
            if start >= stop:
                break
            if run[1] and (place := self._whole_run(text, start, words, run)) and place[0] < stop:
                places.append(place)
                continue
            position, openings = start, language.numerals.scanner.openings
            for word in words[first:last]:
                places += [(position + at, None) for at in openings[word] if position + at < stop]
                position += len(word) + 1
        return text, places

    def _whole_run(
        self, text: str, start: int, words: list[str], run: re.Match[str]
    ) -> _Place | None:
        """The numeral that is a run but for a particle at its ends, if no neighbour matters."""
        language, options = self._language, self._options
        (first, last), (begin, after) = run.span(), run.span(1)
        if start < self.position or options.amounts:
            return None
        if first and text[start - 1] == " " and not language.is_clear[words[first - 1]]:
            return None
        start += len(words[first]) + 1 if begin > first else 0
        typed, reader = " ".join(words[begin:after]), language.numerals.words
        if typed[-1] in STOPS:
            typed, mark = typed[:-1], typed[-1]
            if after < last or (mark != "," and mark in reader.after(typed).expected):
                return None
        elif after < last and not language.stands_apart[f"{words[after - 1]} {words[after]}"]:
            return None
        end = start + len(typed)
        if last < len(words) and text[end] in " ,":
            following = words[last]
            if options.sequences and (after < last or not language.is_inert(following)):
                return None
            is_between = run.string[last + 1 : last + 2] not in ORDINARY
            if not language.is_clear[following] or (
                is_between and not language.is_inert(following)
            ):
                return None
        may_be_name = begin and typed[0].isupper()
        if may_be_name or not text.startswith(typed, start) or not (best := reader.best(typed)):
            return None
        contexts, verdict = language.numerals.contexts, None
        if conditions := contexts.conditions(typed, TAGS[is_ordinal(best[1])]):
            verdict = contexts.verdict(conditions, text, start, end)
        value = best[0] if type(best[0]) is int else to_value(best[0])
        return None if verdict == NEVER else (start, (end, value, best[1], verdict))

    def _with_other_places(
        self, text: str, stop: int, places: Iterable[_Place]
    ) -> Iterator[_Place]:
        """The places, with those where only a mended numeral or a sequence may begin."""
        language, options, begin = self._language, self._options, self.position
        starts = {
            word.start()
            for word in WORD.finditer(text, max(begin - LOOK_BACK, 0), stop + LOOK_BACK)
            if (options.repair and language.neighbours[word[0]])
            or (options.sequences and language.may_be_in_code(word[0].lower()))
        }
        starts = {start for start in starts if start < stop and can_begin(text, start)}
        if options.sequences and language.sequences.spelled:
            starts.update(language.sequences.spelled.scanner.starts(text, begin, stop))
        if options.amounts:
            starts.update(language.amounts.starts(text, begin, stop))
        return iter(sorted((dict.fromkeys(starts) | dict(places)).items()))

    def _without_fillers(self, text: str) -> str:
        if text is not self._texts[0]:
            self._texts = text, self._language.without_fillers(text)
        return self._texts[1]

    def _stretch(self, given: str, text: str, start: int) -> Iterator[Span]:
        """The spans of the number words that touch from here, unless they are pieces."""
        for member in self._stretches.at(text, start, self._last):
            start, end, choice, repair = self._last = member
            self.position = end
            if not choice:
                self.passed.append((start, end))
            elif self._options.digits or not choice.numeral.in_digits:
                value, form, _, figures, in_digits = choice.numeral[:5]
                if span := self._span(
                    given, start, end, value, form, figures, choice.verdict, in_digits
                ):
                    yield span.with_repair(repair) if repair else span

    @cached_property
    def _stretches(self) -> "Stretches":
        from umt.prose.pieces import Stretches

        return Stretches(self._language, self._choose, self._options.repair)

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

    def _span(
        self,
        text: str,
        start: int,
        end: int,
        value: Value,
        form: str,
        figures: str | None,
        verdict: str | None,
        in_digits: bool = False,
    ) -> Span | None:
        """The span of a numeral, unless the options leave it out."""
        options, words, ordinal = self._options, text[start:end], is_ordinal(form)
        if verdict == LONE and not options.lone:
            return None
        has_threshold = options.threshold and isinstance(value, int | Fraction) and not in_digits
        if has_threshold and 0 <= value < options.threshold:
            return None
        if options.formatted and figures and is_number(value) and not ordinal:
            is_year = self._language.may_be_year(text, start, end, value, form)
            figures = figures if is_year else self._language.formatter.write(value, words)
        return Span(start, end, words, value, form, ordinal, figures or words)
