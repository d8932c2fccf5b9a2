"""Broken numerals: those that a neighbouring word would belong to, but for a slip.

"two hundred" is followed by "fourty", which is one slip from "forty" and from "fourth". Each is
put in its place, and the text is read again. Both give a numeral that takes the word in, so "two
hundred" is only a piece. "two hundred forty five" reaches furthest, and is the repair.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeAlias

from umt import limits
from umt.lexicon.marks import LONE
from umt.prose.choosing import Choice
from umt.prose.contexts import CONTEXT
from umt.prose.figures import is_ordinal
from umt.prose.neighbours import LOOK_BACK, WORD, Neighbours, Placed
from umt.prose.probes import Probes
from umt.prose.scanner import WINDOW
from umt.prose.spans import Repair
from umt.utterances.reader import Reading, best_of

# With no sound number word beside it, a word must be this long to be taken for a numeral.
_SHORTEST_ALONE, _SHORTEST_NAME = 5, 7
_MOST_SUSPECTS = 8

Choose: TypeAlias = Callable[[str, int], Choice | None]


class Mended(NamedTuple):
    """A numeral in a copy of part of a text, in which one word is mended."""

    text: str
    start: int
    choice: Choice
    repair: Repair
    # Where the numeral ends in the text as it was given.
    end: int


class Mender:
    """Tries the mends of the words around a numeral. `choose` reads a text at a place."""

    def __init__(self, neighbours: Neighbours, choose: Choose) -> None:
        self._neighbours, self._choose = neighbours, choose

    def rightwards(self, text: str, start: int, end: int) -> list[Mended]:
        """The numerals from `start` that take in a mended word after `end`, the longest only."""
        for placed in self._neighbours.after(text, end):
            word = placed[2]
            found = self._mended(text, start, placed, word.slip_of)
            if found := found or self._mended(text, start, placed, word.stems):
                furthest = max(mended.end for mended in found)
                return [mended for mended in found if mended.end == furthest]
        return []

    def has_broken_head(self, text: str, start: int) -> bool:
        """Whether a word before this numeral would begin a longer one, if it were mended."""
        return any(
            found.end > start
            for placed in self._neighbours.before(text, start)
            for found in self._mended(text, placed[0], placed, placed[2].mends)
        )

    def _mended(self, text: str, start: int, placed: Placed, mends: Sequence[str]) -> list[Mended]:
        """The numerals from `start` that have one of the mends in the word's place."""
        begin, end, word = placed
        low, typed, found = max(start - LOOK_BACK - CONTEXT, 0), text[begin:end], []
        for mend in mends:
            head = text[low:begin] + mend
            copy = head + text[end : end + WINDOW]
            choice = self._choose(copy, start - low)
            if choice and choice.end >= len(head) + word.is_ordinary:
                repair = Repair(begin, end, typed, _cased(mend, typed))
                found.append(
                    Mended(copy, start - low, choice, repair, end + choice.end - len(head))
                )
        return found

    def is_credible(self, mended: Mended) -> bool:
        """Whether a mended word with no other beside it is unlikely to be a word or a name."""
        _, _, typed, read = mended.repair
        if mended.choice.end - mended.start > len(read):
            return True
        word = self._neighbours[typed]
        shortest = _SHORTEST_NAME if typed.istitle() and mended.start else _SHORTEST_ALONE
        is_slip = word is not None and self._neighbours.plain(read) in word.slip_of
        return is_slip and len(read) >= shortest and mended.choice.verdict != LONE


def nearest(found: list[Mended]) -> Mended | None:
    """The mended numeral that is meant, a cardinal before an ordinal; None if two values tie."""
    found = [mended for mended in found if not mended.choice.numeral.ordinal] or found
    values = {mended.choice.numeral.value for mended in found}
    return found[0] if len(values) == 1 and found[0].choice.numeral.form else None


def repair_utterance(
    text: str, neighbours: Neighbours, probes: Probes, read: Callable[[str], list[Reading]]
) -> Repair | None:
    """The change of one word that makes an utterance of the text, if only one value is so near."""
    if read(text) or len(text) > limits.NUMERAL_LENGTH:
        return None
    speller = neighbours.speller
    words = {found: neighbours.plain(found[0]) for found in WORD.finditer(text)}
    words = {found: plain for found, plain in words.items() if plain and not plain[0].isdecimal()}
    suspects = [found for found, plain in words.items() if not speller.spells(plain)]
    if len(suspects) > 1:
        return None
    suspects = suspects or [found for found, plain in words.items() if not probes.read(plain)]
    if len(suspects) > _MOST_SUSPECTS:
        return None
    for mends in (speller.near, neighbours.stems):
        repairs = [
            Repair(*found.span(), found[0], _cased(mend, found[0]))
            for found in suspects
            for mend in neighbours.in_order(mends(words[found]))
        ]
        readings = [(r, repair) for repair in repairs for r in best_of(read(repair.apply(text)))]
        if readings:
            readings = [pair for pair in readings if not is_ordinal(pair[0].form)] or readings
            return readings[0][1] if len({r.value for r, _ in readings}) == 1 else None
    return None


def _cased(mend: str, typed: str) -> str:
    """The mended word, with the capital that was typed."""
    return typed[0] + mend[1:] if typed.istitle() and typed[0].lower() == mend[0] else mend
