"""A recogniser's words with their times, carried through `replace`."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Mapping, Sequence
from difflib import SequenceMatcher
from itertools import accumulate
from typing import Any, NamedTuple

from umt.errors import BadInput
from umt.prose.finder import replaced
from umt.prose.spans import Span
from umt.utterances.boundaries import is_unspaced


class TimedWord(NamedTuple):
    """A word with the times at which it begins and ends, in whatever unit they were given."""

    text: str
    start: Any
    end: Any


def replaced_words(given: Iterable[object], find: Callable[[str], list[Span]]) -> list[TimedWord]:
    """The words with digits for the spans that `find` gives. Merged words span all their parts."""
    if isinstance(given, str) or not isinstance(given, Iterable):
        raise BadInput(f"words with their times are needed, not {type(given).__name__}")
    words = [word for word in map(_timed, given) if word.text]
    pieces = [
        word.text + " " * (not (is_unspaced(word.text[-1]) and is_unspaced(following.text[0])))
        for word, following in zip(words, [*words[1:], *words[-1:]], strict=True)
    ]
    text, offsets = "".join(pieces), [0, *accumulate(map(len, pieces))]
    # The words that each span touches. Two spans in one word make one group.
    groups: list[tuple[int, int, list[Span]]] = []
    for span in find(text):
        first, last = bisect_right(offsets, span.start) - 1, bisect_right(offsets, span.end - 1)
        if groups and first < groups[-1][1]:
            groups[-1] = (groups[-1][0], last, [*groups[-1][2], span])
        else:
            groups.append((first, last, [span]))
    written: list[TimedWord] = []
    taken = 0
    for first, last, spans in groups:
        parts = replaced(text, spans, offsets[first], offsets[last]).split(" ")
        written += (*words[taken:first], *_aligned(words[first:last], list(filter(None, parts))))
        taken = last
    return written + words[taken:]


def _aligned(words: Sequence[TimedWord], parts: Sequence[str]) -> list[TimedWord]:
    """The new `parts` of some words. One that was kept has its own times, and the rest share."""
    steps = SequenceMatcher(None, [word.text for word in words], parts, False).get_opcodes()
    if any(step[0] in ("insert", "delete") for step in steps):
        steps = [("replace", 0, len(words), 0, len(parts))]
    aligned: list[TimedWord] = []
    for change, first, last, begin, end in steps:
        merged = TimedWord(" ".join(parts[begin:end]), words[first].start, words[last - 1].end)
        aligned += words[first:last] if change == "equal" else [merged]
    return aligned


def _timed(word: object) -> TimedWord:
    """A word from a tuple, or from a mapping or object with `word` or `text`, `start` and `end`."""
    if isinstance(word, tuple | list):
        fields = list(word)
    else:
        names = ("word", "text", "start", "end")
        found = (
            word.get(n) if isinstance(word, Mapping) else getattr(word, n, None) for n in names
        )
        first, second, *times = found
        fields = [second if first is None else first, *times]
    if len(fields) != len(TimedWord._fields) or not isinstance(fields[0], str) or None in fields:
        raise BadInput("a timed word is its text, its start and its end")
    return TimedWord(fields[0].strip(), *fields[1:])
