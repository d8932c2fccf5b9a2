"""What a diagnosis finds, and how it is put into words."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeAlias

from umt.errors import NoParse, printable

# Offsets into the text as it was given.
Span: TypeAlias = tuple[int, int]
_Row: TypeAlias = tuple[str, list[str]]

_ENTRIES_SHOWN = 6
_COLUMN = 24


class Fault(NamedTuple):
    """One thing that is wrong with a text.

    `kind` is agreement, selection or order. `spans` has the words involved.
    """

    kind: str
    message: str
    spans: tuple[Span, ...]


class Word(NamedTuple):
    """A word of the text, with the features of each entry for it. An unknown word has none."""

    text: str
    span: Span
    entries: tuple[str, ...]


class Phrase(NamedTuple):
    """A part of the text that parses. Each of `attributes` is one way to read it."""

    text: str
    span: Span
    category: str
    attributes: tuple[str, ...]

    @property
    def description(self) -> str:
        return ": ".join(filter(None, [self.category, "; ".join(self.attributes)]))


class Diagnosis(NamedTuple):
    """What is wrong with a text, the entries of its words, and its parts that do parse."""

    faults: tuple[Fault, ...] = ()
    words: tuple[Word, ...] = ()
    phrases: tuple[Phrase, ...] = ()

    def tables(self, *, entries: bool = True) -> list[tuple[str, list[_Row]]]:
        """The `entries` of the words, without punctuation, and the phrases; each with a heading."""
        named = [
            word for word in self.words if any(map(str.isalnum, word.text)) or not word.entries
        ]
        words = {word.text: _some(word.entries) for word in named}
        phrases = [(phrase.text, [phrase.description]) for phrase in self.phrases]
        both = [("entries", list(words.items()) if entries else []), ("phrases", phrases)]
        return [(heading, rows) for heading, rows in both if rows]

    def listing(self, *, entries: bool = True) -> list[str]:
        """The tables as lines of text."""
        return [line for table in self.tables(entries=entries) for line in _lines(*table)]


class Diagnosed(NoParse):
    """A refusal with its diagnosis. Its message lists the phrases, and on request the entries."""

    def __init__(self, refusal: NoParse, diagnosis: Diagnosis, *, entries: bool = False) -> None:
        details = (refusal.kind, refusal.position, refusal.expected, refusal.suggestion)
        super().__init__("\n".join([str(refusal), *diagnosis.listing(entries=entries)]), *details)
        self.diagnosis, self._refusal = diagnosis, refusal

    def with_entries(self) -> "Diagnosed":
        """The same refusal, with the entries of each word in its message."""
        return Diagnosed(self._refusal, self.diagnosis, entries=True)


def _some(entries: Sequence[str]) -> list[str]:
    if len(entries) <= _ENTRIES_SHOWN + 1:
        return list(entries) or ["none"]
    return [*entries[:_ENTRIES_SHOWN], f"and {len(entries) - _ENTRIES_SHOWN} more"]


def _lines(heading: str, rows: list[_Row]) -> Iterator[str]:
    yield f"{heading}:"
    width = max((len(text) for text, _ in rows if len(text) <= _COLUMN), default=0)
    for text, lines in rows:
        for place, line in enumerate(lines):
            yield printable(f"  {'' if place else text:{width}}  {line}")
