"""The pass over a text that finds its numerals.

Most are runs of words that can be read whole. In any other run each place is tried where a numeral
may begin, and the stretch of number words from there is either given or passed over.
"""

from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from operator import itemgetter
from typing import TYPE_CHECKING, TypeAlias

from umt.lexicon.marks import LONE, NEVER
from umt.prose.contexts import CONTEXT
from umt.prose.figures import is_number
from umt.prose.language import FILLED, Language
from umt.prose.neighbours import LOOK_BACK, WORD
from umt.prose.options import Options
from umt.prose.runs import Run, begins_nothing, read_whole, runs
from umt.prose.scanner import WINDOW
from umt.prose.spans import Span
from umt.utterances.boundaries import can_begin

if TYPE_CHECKING:
    from umt.prose.choosing import Choice
    from umt.prose.pieces import Member, Stretches

# No decision at a position depends on text that is further behind or ahead of it.
BEHIND, AHEAD = 2 * LOOK_BACK + CONTEXT, 4 * WINDOW

# Where a numeral may begin, with its span and the verdict of its marks if there is no doubt of it.
_Place: TypeAlias = tuple[int, Span | None, str | None]

# This makes a named tuple in half the time that its class takes.
_new_tuple = tuple.__new__


class Search:
    """A search of a text, which may come in parts. `position` is how far it has got.

    `passed` has the start and end of each stretch that was passed over as broken, ambiguous, too
    long or a piece of something longer. It also has small numerals that touch: those are given,
    but "one fifty" may be a price, and so no amount begins at "fifty".
    """

    _last: "Member | None" = None
    # A text as it was given, and with spaces for its fillers.
    _texts = ("", "")

    def __init__(self, language: Language, options: Options) -> None:
        self._language, self._options = language, options
        self.position = 0
        self.passed: list[tuple[int, int]] = []

    def spans(self, given: str, stop: int) -> list[Span]:
        """The spans of the stretches of number words that begin before `stop`."""
        options = self._options
        spans: list[Span] = []
        text, places = self._places(given, stop)
        if options.repair or options.sequences:
            places = self._with_other_places(text, stop, places)
        for start, span, verdict in places:
            if start < self.position:
                continue
            if span is None:
                spans += self._stretch(given, text, start)
                continue
            self.position = span[1]
            if verdict == LONE or options.threshold or options.formatted:
                span = self._as_asked(text, span, verdict)
            if span:
                spans.append(span)
        if stop > self.position:
            self.position = stop
        return spans

    def shift(self, dropped: int) -> None:
        """Move all positions back, as the text has lost so many characters at its beginning."""
        self.position -= dropped
        self.passed = [(s - dropped, e - dropped) for s, e in self.passed if e > dropped]
        if last := self._last:
            self._last = last._replace(start=last.start - dropped, end=last.end - dropped)

    def _places(self, text: str, stop: int, is_given: bool = True) -> tuple[str, list[_Place]]:
        """The text without its fillers, and where numerals may begin in it."""
        language = self._language
        start = self.position - LOOK_BACK if self.position > LOOK_BACK else 0
        words = text[start : stop + WINDOW].replace("\n", " ").split(" ")
        kinds = "".join(map(language.kind, words))
        may_have_filler = is_given and (start or len(text) > stop + WINDOW or FILLED in kinds)
        if may_have_filler and (blanked := self._without_fillers(text)) is not text:
            return self._places(blanked, stop, False)
        places: list[_Place] = []
        passed = 0
        for run in runs[kinds]:
            first, last = run[:2]
            if last == first + 1 and begins_nothing(language, words, first, self._options):
                continue
            start += len("".join(words[passed:first])) + first - passed
            passed = first
            if start >= stop:
                break
            if start >= self.position and (place := self._whole_run(text, start, words, run)):
                places.append(place)
                continue
            position, openings = start, language.numerals.scanner.openings
            for word in words[first:last]:
                places += [
                    (position + at, None, None) for at in openings[word] if position + at < stop
                ]
                position += len(word) + 1
        return text, places

    def _whole_run(self, text: str, start: int, words: list[str], run: Run) -> _Place | None:
        """The place of a run that begins at `start`, if it is one numeral within a line."""
        if not (whole := read_whole(self._language, words, run, self._options)):
            return None
        typed, value, form, ordinal, figures, marks = whole
        if run[2] > run[0]:
            start += len(words[run[0]]) + 1
        if not text.startswith(typed, start):
            return None
        end = start + len(typed)
        verdict = self._language.contexts.verdict(marks, text, start, end) if marks else None
        span = _new_tuple(Span, (start, end, typed, value, form, ordinal, figures))
        return None if verdict == NEVER else (start, span, verdict)

    def _with_other_places(self, text: str, stop: int, places: list[_Place]) -> list[_Place]:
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
        starts.difference_update(place[0] for place in places)
        return sorted([*places, *((start, None, None) for start in starts)], key=itemgetter(0))

    def _without_fillers(self, text: str) -> str:
        if text is not self._texts[0]:
            self._texts = text, self._language.without_fillers(text)
        return self._texts[1]

    def _stretch(self, given: str, text: str, start: int) -> Iterator[Span]:
        """The spans of the number words that touch from here, unless they are pieces."""
        members = self._stretches.at(text, start, self._last)
        for first, second in pairwise(members):
            if (
                not text[first.end : second.start].strip(" -")
                and first.is_small
                and second.is_small
            ):
                self.passed.append((first.start, second.end))
        for member in members:
            start, end, choice, repair = self._last = member
            self.position = end
            if not choice:
                self.passed.append((start, end))
            elif self._options.digits or not choice.numeral.in_digits:
                value, form, ordinal, figures, in_digits = choice.numeral[:5]
                words = given[start:end]
                span = Span(start, end, words, value, form, ordinal, figures or words)
                if asked := self._as_asked(text, span, choice.verdict, in_digits):
                    yield asked.with_repair(repair) if repair else asked

    @cached_property
    def _stretches(self) -> "Stretches":
        from umt.prose.pieces import Stretches

        return Stretches(self._language, self._choose, self._options.repair)

    def _choose(self, text: str, start: int) -> "Choice | None":
        """The numeral here, or the sequence if that is asked for and is longer."""
        language, options = self._language, self._options
        choice = language.chooser.choose(text, start, options.digits)
        if options.sequences and (sequence := language.sequences.at(text, start)):
            is_code = sequence.numeral.value is None or sequence.numeral.value[0] == "0"
            if not choice or sequence.end + is_code > choice.end:
                choice = sequence
        return choice

    def _as_asked(
        self, text: str, span: Span, verdict: str | None, in_digits: bool = False
    ) -> Span | None:
        """The span as the options want it written, unless they leave it out."""
        language, options, (start, end, words, value, form, ordinal, figures) = (
            self._language,
            self._options,
            span,
        )
        has_threshold = options.threshold and isinstance(value, int | Fraction) and not in_digits
        if (verdict == LONE and not options.lone) or (
            has_threshold and 0 <= value < options.threshold
        ):
            return None
        is_formatted = options.formatted and figures != words and is_number(value) and not ordinal
        if is_formatted and not language.may_be_year(text, start, end, value, form):
            return span._replace(replacement=language.formatter.write(value, text[start:end]))
        return span
