"""Ending a request's work: when its client has gone, at its deadline, and on shutdown.

A thread cannot be killed, but long work calls `limits.checkpoint` now and then. So the `Watch`
cancels the request's task, that sets the `Stop` of its thread, and the next checkpoint raises.
"""

import asyncio
from collections.abc import Callable, Coroutine
from typing import Any, TypeVar

from starlette.requests import ClientDisconnect, Request

from umt import limits

Result = TypeVar("Result")


class Stopped(BaseException):
    """Raised in work that nobody waits for. It is no `Exception`, so no fallback catches it."""


class Unanswered(Exception):
    """The server has given up a request that is not at fault. `kind` names the cause."""

    def __init__(self, kind: str, message: str) -> None:
        super().__init__(message)
        self.kind = kind


class Stop:
    """A checkpoint for one thread's work. It raises `Stopped` once `is_set` is true."""

    is_set = False

    def __call__(self) -> None:
        if self.is_set:
            raise Stopped


def with_checkpoint(checkpoint: Callable[[], None], work: Callable[[], Result]) -> Result:
    token = limits.checkpoint.set(checkpoint)
    try:
        return work()
    finally:
        limits.checkpoint.reset(token)


class Watch:
    """Waits for answers, each for at most `deadline` seconds."""

    def __init__(self, deadline: float) -> None:
        self._deadline = deadline
        self._open: set[asyncio.Task[Any]] = set()
        self._is_closed = False

    async def wait(self, answer: Coroutine[Any, Any, Result], request: Request) -> Result:
        """The answer to a request whose body has been read.

        Raises ClientDisconnect or Unanswered, and then the answer's task is cancelled.
        """
        answering, leaving = asyncio.create_task(answer), asyncio.create_task(_departure(request))
        self._open.add(answering)
        try:
            if not self._is_closed:
                await asyncio.wait(
                    (answering, leaving), timeout=self._deadline, return_when="FIRST_COMPLETED"
                )
            if answering.done() and not answering.cancelled():
                return answering.result()
            if leaving.done():
                raise ClientDisconnect
            if self._is_closed:
                raise Unanswered("shutdown", "the server is shutting down; ask again")
            problem = f"the answer was not ready within {self._deadline:g} seconds"
            raise Unanswered("deadline", f"{problem}; send less at once, or ask again later")
        finally:
            self._open.discard(answering)
            answering.cancel()
            leaving.cancel()

    def close(self) -> None:
        """Give up every open request, and those that still come."""
        self._is_closed = True
        for answering in self._open:
            answering.cancel()


async def _departure(request: Request) -> None:
    while (await request.receive())["type"] != "http.disconnect":
        pass
