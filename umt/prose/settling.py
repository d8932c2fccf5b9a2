"""`verbalize` over a text that comes in chunks: how much of it no later chunk can change."""

import re
from bisect import bisect

from umt.prose.tokens import NOTABLE
from umt.prose.verbalizer import Verbalizer, rewritten
from umt.prose.written import LONGEST_SIGN
from umt.utterances.boundaries import UNSPACED_LETTERS

# In a script with no spaces, every few letters count as a word, and no context passes a full stop.
_WORD_END = re.compile(rf"[{UNSPACED_LETTERS}]{{4}}\s*|\s+|[，、；：。！？]\s*")
_FULL_STOPS = "。！？"
# The further groups of a code, or the other end of a range.
_MORE_DIGITS = re.compile(r"(?:\S{0,40}(?:\s[-–/])?\s\S?\d){1,12}")
_UNCLOSED = re.compile(
    r"<say-as\s[^<>\n]{0,200}>[^<>\n]{0,200}(?:<[/a-z-]{0,7})?\Z"
    r"|<(?:[/!?A-Za-z][^<>\n]{0,301})?\Z|`[^`\n]{0,300}\Z"
)
# So many words after its digits may belong to an amount: 5 km per hour.
_LEAST_REACH = 3


class Verbalizing:
    """One pass of `verbalize` through a stream, as rewriting.py drives it."""

    def __init__(self, verbalizer: Verbalizer, guess: bool) -> None:
        self._verbalizer, self._guess, self.position = verbalizer, guess, 0
        self._reach = max(verbalizer.contexts.reach, _LEAST_REACH)

    def settled(self, text: str) -> int:
        """The end of the last whole word before which no later text can change anything.

        A place is certain once the words that a context can look at have followed its digits.
        """
        begin = self.position
        ends = [begin, *(gap.end() for gap in _WORD_END.finditer(text, begin))]
        ended = 1 + max(text.rfind(stop, begin) for stop in _FULL_STOPS)
        signs = self._verbalizer.written.signs(text, max(ends[-1] - LONGEST_SIGN, begin), ends[-1])
        stop = max(min([ends[-1], *signs]), ended)
        if stop == begin:
            return begin
        if unclosed := _UNCLOSED.search(NOTABLE.sub(_without_markup, text[begin:])):
            stop = min(stop, begin + unclosed.start())
        for start, end, _, is_markup in self._verbalizer.places(text, begin, self._guess):
            more = _MORE_DIGITS.match(text, end)
            following = len(ends) - bisect(ends, more.end() if more else end)
            if end > stop or not (is_markup or end < ended or following > self._reach):
                stop = min(stop, start)
                break
        return ends[bisect(ends, stop) - 1]

    def rewritten(self, text: str, stop: int) -> str:
        begin, changes = self.position, []
        for place in self._verbalizer.places(text, begin, self._guess):
            if place.start >= stop:
                break
            stop = max(stop, place.end)
            changes += [place.change] if place.change else []
        self.position = max(stop, begin)
        return rewritten(text[: self.position], changes, begin)

    def shift(self, dropped: int) -> None:
        self.position -= dropped


def _without_markup(found: re.Match[str]) -> str:
    """Spaces in place of finished markup. An opening `say-as` stays, as its content is to come."""
    is_open = found["markup"] and found[0].startswith("<say-as")
    return found[0] if is_open else " " * len(found[0])
