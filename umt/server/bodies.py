"""Bounds on request bodies: the size of each, and how many large ones are in memory."""

import asyncio

from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from umt import limits

_SMALL_BYTES = 2**14


class BodyLimits:
    """ASGI middleware that bounds bodies, and lets only a few large ones be read at a time."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app
        self.turns = asyncio.Semaphore(limits.LARGE_REQUESTS)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        length = _declared_length(scope)
        if length is not None and length <= _SMALL_BYTES:
            await self.app(scope, receive, send)
            return
        body = _LimitedBody(receive, length or 0, self.turns)
        try:
            await self.app(scope, body.receive, send)
        finally:
            if body.deadline is not None:
                self.turns.release()


def _declared_length(scope: Scope) -> int | None:
    """The body's length as the headers give it, or None if it comes in chunks."""
    length = 0
    for name, value in scope.get("headers", ()):
        if name == b"transfer-encoding":
            return None
        if name == b"content-length":
            length = int(value)
    return length


class _LimitedBody:
    """Receives one large body: it waits for a turn, and refuses one too big or too slow."""

    def __init__(self, source: Receive, declared: int, turns: asyncio.Semaphore) -> None:
        self.source, self.declared, self.turns = source, declared, turns
        self.received = 0
        self.deadline: float | None = None
        self.is_complete = False

    async def receive(self) -> Message:
        if self.is_complete:
            return await self.source()
        _check_size(self.declared)
        if self.deadline is None and max(self.declared, self.received) > _SMALL_BYTES:
            await self.turns.acquire()
            self.deadline = asyncio.get_running_loop().time() + limits.REQUEST_SECONDS
        try:
            async with asyncio.timeout_at(self.deadline):
                message = await self.source()
        except TimeoutError:
            problem = f"the body did not arrive within {limits.REQUEST_SECONDS} seconds"
            raise HTTPException(408, problem, {"Connection": "close"}) from None
        self.received += len(message.get("body", b""))
        self.is_complete = not message.get("more_body")
        _check_size(self.received)
        return message


def _check_size(size: int) -> None:
    if size > limits.REQUEST_BYTES:
        raise HTTPException(413, f"the body is larger than {limits.REQUEST_BYTES:,} bytes")
