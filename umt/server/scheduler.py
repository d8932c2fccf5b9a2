"""Where work runs, so that no request holds up the others."""

import asyncio
from collections import Counter
from collections.abc import Callable, Hashable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from time import thread_time
from typing import TypeVar

from umt.errors import NoParse
from umt.server.stopping import Stop, Stopped, with_checkpoint

Result = TypeVar("Result")

# Sizes are those of the request's body, in bytes.
_SHORT = 500
_LONG = 4_000
_BRIEF_SECONDS = 0.005
_BRIEF_RUNS = 20


class Scheduler:
    """Gives long texts, routine work and the rest each threads of their own.

    A `routine` names a kind of work that is brief on a short input; other work has None. Handing
    over to a thread costs more than reading a numeral. So a routine that has been brief many times
    in a row is first tried on the event loop, until it is slow once.
    """

    def __init__(self) -> None:
        self._routine, self._open_ended, self._long = _Pool(4), _Pool(4), _Pool(2)
        self._brief_runs: Counter[Hashable] = Counter()

    def attempt(self, work: Callable[[], Result], size: int, routine: Hashable) -> Result | None:
        """Try work on the event loop. None means that it is slow or refused, and needs a thread."""
        if size > _SHORT or self._brief_runs[routine] < _BRIEF_RUNS:
            return None
        began = thread_time()

        def stop_if_slow() -> None:
            if thread_time() - began >= _BRIEF_SECONDS:
                raise Stopped

        try:
            return with_checkpoint(stop_if_slow, work)
        except (Stopped, NoParse):
            return None
        finally:
            self._count(routine, began)

    async def run(self, work: Callable[[], Result], size: int, routine: Hashable) -> Result:
        """Do the work in a thread of the pool that suits it. Cancelling this stops the work."""
        if size > _LONG:
            return await self._long.run(work)
        if size > _SHORT or routine is None:
            return await self._open_ended.run(work)
        return await self._routine.run(partial(self._timed, work, routine))

    def _timed(self, work: Callable[[], Result], routine: Hashable) -> Result:
        began = thread_time()
        try:
            return work()
        finally:
            self._count(routine, began)

    def _count(self, routine: Hashable, began: float) -> None:
        is_brief = thread_time() - began < _BRIEF_SECONDS
        self._brief_runs[routine] = self._brief_runs[routine] + 1 if is_brief else 0


class _Pool:
    """A few threads. Work waits at a semaphore, so a cancelled request leaves nothing queued."""

    def __init__(self, width: int) -> None:
        self._threads = ThreadPoolExecutor(width, "umt")
        self._turns = asyncio.Semaphore(width)

    async def run(self, work: Callable[[], Result]) -> Result:
        async with self._turns:
            stop = Stop()
            try:
                running = self._threads.submit(with_checkpoint, stop, partial(_explaining, work))
                return await asyncio.wrap_future(running)
            finally:
                stop.is_set = True


def _explaining(work: Callable[[], Result]) -> Result:
    """Do the work, and compute a refusal's lazy message here, off the event loop."""
    try:
        return work()
    except NoParse as refusal:
        refusal.explain()
        raise
