"""The stream loop of `replace` and `verbalize`: a text is rewritten as its chunks come in.

A pass tells up to where the text so far is settled, which is as far as no later text can change a
word. That much is rewritten and given out, and only what a context can still see of it is kept.
"""

from collections.abc import AsyncIterable, AsyncIterator, Iterable, Iterator
from typing import Protocol

from umt.errors import BadInput
from umt.prose.search import AHEAD, BEHIND
from umt.utterances.reader import checked_text


class Pass(Protocol):
    """One way through a text. `position` is how far it has got."""

    @property
    def position(self) -> int: ...

    def settled(self, text: str) -> int:
        """The position before which more text would change nothing."""

    def rewritten(self, text: str, stop: int) -> str:
        """The text from `position` up to `stop`, or to the end of a value that stands there."""

    def shift(self, dropped: int) -> None:
        """Move all positions back, as the text has lost so many characters at its beginning."""


class _Stream:
    """The part of a text that a pass still needs."""

    def __init__(self, own: Pass) -> None:
        self._pass, self._text = own, ""

    def add(self, chunk: str) -> str:
        own, text = self._pass, self._text + checked_text(chunk)
        ends_no_word = chunk.isascii() and chunk.isprintable() and " " not in chunk
        stop = max(text.rfind("\n") + 1, 0 if ends_no_word else own.settled(text))
        if len(text) - max(stop, own.position) > 2 * AHEAD:
            stop = len(text) - AHEAD
        written = own.rewritten(text, stop) if stop > own.position else ""
        dropped = max(own.position - BEHIND, 0)
        self._text = text[dropped:]
        own.shift(dropped)
        return written

    def close(self) -> str:
        return self._pass.rewritten(self._text, len(self._text))


def stream(
    own: Pass, chunks: Iterable[str] | AsyncIterable[str]
) -> Iterator[str] | AsyncIterator[str]:
    """The rewritten text in parts, as an async iterator if the chunks come from one."""
    if isinstance(chunks, AsyncIterable):
        return _awaited(_Stream(own), chunks)
    if not isinstance(chunks, Iterable):
        raise BadInput(f"chunks of text are needed, not {type(chunks).__name__}")
    return _iterated(_Stream(own), chunks)


def _iterated(text: _Stream, chunks: Iterable[str]) -> Iterator[str]:
    yield from filter(None, map(text.add, chunks))
    if rest := text.close():
        yield rest


async def _awaited(text: _Stream, chunks: AsyncIterable[str]) -> AsyncIterator[str]:
    async for chunk in chunks:
        if written := text.add(chunk):
            yield written
    if rest := text.close():
        yield rest
