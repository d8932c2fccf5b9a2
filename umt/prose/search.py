"""The pass over a text that finds its numerals.

The text is cut at its spaces, and each word has a remembered kind. A run of words that morphemes
spell goes to the reader whole. If that reads it, and the words around it are ordinary, only its
marks are left to decide. In any other run each place is tried where a numeral may begin, and the
stretch of number words from there is either given or passed over.

    please send two hundred and five to my sister
    .      .    w   w       w   w    .  .  .
"""

import re
from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from operator import itemgetter
from typing import TYPE_CHECKING, TypeAlias

from umt.lexicon.marks import LONE, NEVER
from umt.memory import WordMemory
from umt.prose.contexts import CONTEXT
from umt.prose.figures import is_number, is_ordinal
from umt.prose.language import FILLED, LAST, ORDINARY, PARTICLE, SHORT_WORD, SPELLED, Language
from umt.prose.neighbours import LOOK_BACK, WORD
from umt.prose.numerals import TAGS
from umt.prose.options import Options
from umt.prose.scanner import WINDOW
from umt.prose.spans import Span
from umt.utterances.boundaries import can_begin
from umt.values import to_value

if TYPE_CHECKING:
    from umt.prose.choosing import Choice
    from umt.prose.pieces import Member, Stretches

# No decision at a position depends on text that is further behind or ahead of it.
BEHIND, AHEAD = 2 * LOOK_BACK + CONTEXT, 4 * WINDOW

# A run of words that are not ordinary. The group is there if they may be one numeral.
_RUN = re.compile(
    f"{PARTICLE}?([{SPELLED}{PARTICLE}]*[{SPELLED}{LAST}]){PARTICLE}?(?![^{ORDINARY}])|[^{ORDINARY}]+"
)

# The indexes of a run's first word and of that after it, and the same without its particles.
_Run: TypeAlias = tuple[int, int, int, int]
# Where a numeral may begin, with its span and the verdict of its marks if there is no doubt of it.
_Place: TypeAlias = tuple[int, Span | None, str | None]

# This makes a named tuple in half the time that its class takes.
_new_tuple = tuple.__new__


@WordMemory
def _runs(kinds: str) -> list[_Run]:
    """The runs in a row of words of these kinds. No numeral begins among particles alone."""
    return [(*run.span(), *run.span(1)) for run in _RUN.finditer(kinds) if run[0].strip(PARTICLE)]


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
        for run in _runs[kinds]:
            first = run[0]
            is_short = run[1] == first + 1 and len(words[first]) <= SHORT_WORD
            if is_short and self._begins_nothing(*words[first : first + 2]):
                continue
            start += len("".join(words[passed:first])) + first - passed
            passed = first
            if (
                run[2] >= 0
                and start < stop
                and (place := self._whole_run(text, start, words, kinds, run))
            ):
                places.append(place)
                continue
            position, openings = start, language.numerals.scanner.openings
            for word in words[first : run[1]] if start < stop else ():
                places += [
                    (position + at, None, None) for at in openings[word] if position + at < stop
                ]
                position += len(word) + 1
        return text, places

    def _begins_nothing(self, word: str, following: str = "") -> bool:
        """Whether no numeral begins in a word that is a run by itself."""
        language = self._language
        if not language.numerals.scanner.openings[word]:
            return True
        is_open = self._options.sequences or self._options.repair
        return not is_open and language.is_fragment[word] and language.is_inert(following)

    def _whole_run(
        self, text: str, start: int, words: list[str], kinds: str, run: _Run
    ) -> _Place | None:
        """The numeral that is a run but for a particle at its ends, if no neighbour matters."""
        language, (first, last, begin, after) = self._language, run
        if start < self.position:
            return None
        if first and not language.is_clear[words[first - 1]] and text[start - 1] == " ":
            return None
        if begin > first:
            start += len(words[first]) + 1
        typed, numerals = " ".join(words[begin:after]), language.numerals
        if kinds[after - 1] == LAST:
            typed, mark = typed[:-1], typed[-1]
            if after < last or (mark != "," and numerals.words.after(typed).expects(mark)):
                return None
        elif after < last and not language.stands_apart[f"{words[after - 1]} {words[after]}"]:
            return None
        end = start + len(typed)
        if last < len(words) and text[end] in " ,":
            # An ordinary word may still be a slip before a number word, or a letter of a code.
            is_between = self._options.sequences or kinds[last + 1 : last + 2] not in ORDINARY
            if not (
                language.is_inert(words[last]) if is_between else language.is_clear[words[last]]
            ):
                return None
        may_be_name = begin and typed[0].isupper()
        if may_be_name or text[start:end] != typed or not (best := numerals.words.best(typed)):
            return None
        value, form, ordinal, verdict = best[0], best[1], is_ordinal(best[1]), None
        contexts = numerals.contexts
        if (conditions := contexts.conditions(typed, TAGS[ordinal])) & contexts.doubting:
            verdict = contexts.verdict(conditions, text, start, end)
        if type(value) is not int:
            value = to_value(value)
        figures = language.figures.write(value, form) or typed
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
