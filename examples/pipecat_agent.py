"""A Pipecat processor that writes the digits of each reply in words, as the reply comes.

    pip install ".[voice]"
    Pipeline([transport.input(), stt, context, llm, Verbalizer("de"), tts, transport.output()])

It stands before the synthesiser, and is not one of its text filters. Those get the text after it
has been split into sentences, when "Ihr 2. Besuch" is already "Ihr 2." and "Besuch".
"""

import asyncio
from collections.abc import AsyncIterator

from pipecat.frames.frames import (
    CancelFrame,
    EndFrame,
    Frame,
    InterruptionFrame,
    LLMFullResponseEndFrame,
    LLMTextFrame,
)
from pipecat.processors.frame_processor import FrameDirection, FrameProcessor

import umt


class Verbalizer(FrameProcessor):
    """Passes each reply of the language model through `verbalize_stream`."""

    def __init__(self, language: str) -> None:
        super().__init__()
        self._transducer = umt.load(language)
        self._transducer.verbalize("1")  # The first call loads the contexts.
        self._tokens: asyncio.Queue[str | None] = asyncio.Queue()
        self._reply: asyncio.Task[None] | None = None

    async def process_frame(self, frame: Frame, direction: FrameDirection) -> None:
        await super().process_frame(frame, direction)
        if isinstance(frame, LLMTextFrame) and not frame.skip_tts:
            self._reply = self._reply or self.create_task(self._say_reply())
            self._tokens.put_nowait(frame.text)
            return
        if self._reply and isinstance(frame, LLMFullResponseEndFrame | EndFrame):
            self._tokens.put_nowait(None)
            await self._reply
            self._reply = None
        elif self._reply and isinstance(frame, InterruptionFrame | CancelFrame):
            await self.cancel_task(self._reply)
            self._tokens, self._reply = asyncio.Queue(), None
        await self.push_frame(frame, direction)

    async def _say_reply(self) -> None:
        async for words in self._transducer.verbalize_stream(self._reply_tokens(), guess=True):
            await self.push_frame(LLMTextFrame(words))

    async def _reply_tokens(self) -> AsyncIterator[str]:
        while (token := await self._tokens.get()) is not None:
            yield token
