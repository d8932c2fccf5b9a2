"""A refused text, as words and as lattices for the chart parser."""

import unicodedata
from collections.abc import Callable, Iterator
from functools import cache
from itertools import groupby

from umt.engine.parsing.runs import Edges
from umt.errors import printable
from umt.explaining.diagnosis.findings import Span
from umt.explaining.diagnosis.skeleton import GAP
from umt.utterances.folding import BARRIER, GAPS
from umt.utterances.reader import Attempt
from umt.utterances.vocabulary import Vocabulary, skip_gaps

LAYERS = 3


class RefusedText:
    """A text that was refused, cut into words.

    Positions count characters of the folded text. `words` has each with its tokens, if any.
    """

    def __init__(self, vocabulary: Vocabulary, text: str, attempt: Attempt) -> None:
        self.text = text
        self._folded, self._origins = attempt.folded
        self.start, self.end = attempt.start, attempt.end
        spellings = vocabulary.spellings
        self.edges: Edges = cache(spellings.lattice(self._folded[: self.end]))
        self.words: dict[Span, list[str]] = dict(self._words())

    def span(self, begin: int, end: int) -> Span:
        """The offsets of two positions in the text as it was given."""
        first = self._origins[min(skip_gaps(self._folded, begin), end)]
        return first, max(self._origins[end], first + (begin < end))

    def written(self, span: Span) -> str:
        return " ".join(printable(self.text[span[0] : span[1]]).split())

    def layered(self, gaps: int) -> Edges:
        """A copy of the lattice for each number of gaps so far. A GAP leads to the next copy."""

        def edges(place: int) -> list[tuple[str, int]]:
            position, layer = divmod(place, LAYERS)
            found = [(token, LAYERS * end + layer) for token, end in self.edges(position)]
            return [*found, (GAP, place + 1)] if layer < gaps else found

        return edges

    def _words(self) -> Iterator[tuple[Span, list[str]]]:
        for begin, end in self._runs(self.start, self.end, lambda c: c in GAPS + BARRIER):
            if self._folded[begin] in GAPS + BARRIER:
                continue
            if whole := self._cut(begin, end):
                yield from whole
                continue
            for piece in self._runs(begin, end, _is_punctuation):
                yield from self._cut(*piece) or [(piece, [])]

    def _runs(self, begin: int, end: int, kind: Callable[[str], bool]) -> Iterator[Span]:
        for _, run in groupby(self._folded[begin:end], kind):
            length = len(list(run))
            yield begin, begin + length
            begin += length

    def _cut(self, begin: int, end: int) -> list[tuple[Span, list[str]]]:
        """The fewest morphemes that make up this stretch; none if it has an unknown part."""
        came_from = {begin: begin}
        reached = [begin]
        for position in reached:
            for _, after in self.edges(position):
                if after <= end and after not in came_from:
                    came_from[after] = position
                    reached.append(after)
        pieces = []
        while end != begin and end in came_from:
            before = came_from[end]
            pieces.append(((before, end), [t for t, after in self.edges(before) if after == end]))
            end = before
        return pieces[::-1]


def _is_punctuation(character: str) -> bool:
    return unicodedata.category(character).startswith("P")
