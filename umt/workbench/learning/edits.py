"""How the words of a number are made from the words of its parts.

An edit cuts letters from the ends of the parts, and puts fillers around and between them.
"eintausend" comes from "eins" by cutting "s" and adding "tausend". The same edit fits
"hunderteins", and does not fit "zwei".
"""

from collections.abc import Iterator
from difflib import SequenceMatcher
from functools import lru_cache
from typing import NamedTuple


class Phrase(NamedTuple):
    """A number's words, and how many letters at each end a larger number may cut.

    A cut never passes the outermost word, so that a lexicon can list that word's other stem.
    """

    text: str
    front: int
    back: int

    @classmethod
    def word(cls, text: str) -> "Phrase":
        return cls(text, len(text), len(text))


class Cut(NamedTuple):
    """The letters that a part loses at its two ends."""

    front: str = ""
    back: str = ""

    def apply(self, phrase: Phrase) -> Phrase | None:
        text, front, back = phrase.text, len(self.front), len(self.back)
        if not (front or back):
            return phrase
        if front > phrase.front or back > phrase.back or front + back > len(text):
            return None
        if not (text.startswith(self.front) and text.endswith(self.back)):
            return None
        stem = text[front : len(text) - back]
        return Phrase(
            stem, min(phrase.front - front, len(stem)), min(phrase.back - back, len(stem))
        )


class Edit(NamedTuple):
    """What is cut from one or two parts, and what is put around them.

    Cuts and fillers are in spoken order.
    """

    cuts: tuple[Cut, ...]
    fillers: tuple[str, ...]
    is_inverted: bool = False

    @property
    def size(self) -> int:
        return sum(map(len, self.fillers)) + sum(len(c.front + c.back) for c in self.cuts)

    def apply(self, parts: tuple[Phrase, ...]) -> Phrase | None:
        """The phrase made of the parts, if they have the letters to cut."""
        text, stems = self.fillers[0], []
        for index, part in enumerate(parts[::-1] if self.is_inverted else parts):
            if (stem := self.cuts[index].apply(part)) is None:
                return None
            stems.append(stem)
            text += stem.text + self.fillers[index + 1]
        before, after = len(self.fillers[0]), len(self.fillers[-1])
        return Phrase(text, before + stems[0].front, after + stems[-1].back)


@lru_cache(maxsize=2**12)
def edits_between(parts: tuple[Phrase, ...], text: str) -> tuple[Edit, ...]:
    """The plausible edits that make the text of the parts."""
    texts = [part.text for part in parts]
    found = [_edit(texts, text, stems, False) for stems in _alignments(texts, text)]
    if len(parts) == 2:
        texts.reverse()
        found += [_edit(texts, text, stems, True) for stems in _alignments(texts, text)]
    return tuple(e for e in dict.fromkeys(found) if (made := e.apply(parts)) and made.text == text)


# Where a stem starts in its part, where it starts in the whole text, and its length.
_Stem = tuple[int, int, int]


def _alignments(parts: list[str], text: str) -> Iterator[list[_Stem]]:
    first, last = parts[0], parts[-1]
    start, end = shared_start(first, text), shared_start(last[::-1], text[::-1])

    def ending(length: int) -> _Stem:
        return len(last) - length, len(text) - length, length

    if len(parts) == 1:
        yield from ([(0, 0, start)], [ending(end)], [longest_match(first, text)])
        return
    yield [(0, 0, start), ending(min(end, len(text) - start))]
    yield [(0, 0, min(start, len(text) - end)), ending(end)]
    if start < len(first) or end < len(last):
        stem = longest_match(first, text)
        yield [stem, longest_match(last, text, stem[1] + stem[2])]


def shared_start(one: str, other: str) -> int:
    """How many letters two texts begin with alike."""
    differences = (i for i, (a, b) in enumerate(zip(one, other, strict=False)) if a != b)
    return next(differences, min(len(one), len(other)))


def longest_match(part: str, text: str, start: int = 0) -> _Stem:
    """The longest piece of a part that the text has from `start` on."""
    if (place := text.find(part, start)) >= 0:
        return 0, place, len(part)
    match = SequenceMatcher(None, part, text, autojunk=False).find_longest_match(blo=start)
    return match.a, match.b, match.size


def _edit(parts: list[str], text: str, stems: list[_Stem], is_inverted: bool) -> Edit:
    cuts, fillers, done = [], [], 0
    for part, (start, place, length) in zip(parts, stems, strict=True):
        cuts.append(Cut(part[:start], part[start + length :]))
        fillers.append(text[done:place])
        done = place + length
    fillers.append(text[done:])
    # A part that is cut away goes to the side of what replaces it, and so leaves the other's
    # end open to further cuts: "ciento uno" can still become "ciento un".
    is_stranded = [not stems[end][2] and fillers[end] == fillers[1] == "" for end in (0, -1)]
    if len(parts) == 2 and any(is_stranded) and any(fillers):
        return Edit(tuple(cuts[::-1]), tuple(fillers), not is_inverted)
    return Edit(tuple(cuts), tuple(fillers), is_inverted)
