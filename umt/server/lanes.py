"""Where work runs, so that no request holds up the others."""

import asyncio
from collections import Counter
from collections.abc import Callable, Hashable
from concurrent.futures import ThreadPoolExecutor
from time import thread_time
from typing import TypeVar

Result = TypeVar("Result")

# Sizes are those of the request's body, in bytes.
_SHORT = 500
_LONG = 4_000
_QUICK_SECONDS = 0.005
_QUICK_RUNS = 20


class Lanes:
    """Work goes to a thread, and long texts have threads of their own.

    Handing over to a thread costs more than reading a numeral. So short requests of a kind that
    has been quick many times in a row run on the event loop, until one of them is slow.
    """

    def __init__(self) -> None:
        self._ordinary = ThreadPoolExecutor(8, "umt")
        self._long = ThreadPoolExecutor(2, "umt-long")
        self._quick_runs: Counter[Hashable] = Counter()

    async def run(self, work: Callable[[], Result], kind: Hashable, size: int) -> Result:
        if size > _SHORT:
            threads = self._long if size > _LONG else self._ordinary
            return await asyncio.wrap_future(threads.submit(work))
        if self._quick_runs[kind] >= _QUICK_RUNS:
            return self._timed(work, kind)
        return await asyncio.wrap_future(self._ordinary.submit(self._timed, work, kind))

    def close(self) -> None:
        for threads in (self._ordinary, self._long):
            threads.shutdown(wait=False, cancel_futures=True)

    def _timed(self, work: Callable[[], Result], kind: Hashable) -> Result:
        began = thread_time()
        try:
            return work()
        finally:
            quick = thread_time() - began < _QUICK_SECONDS
            self._quick_runs[kind] = self._quick_runs[kind] + 1 if quick else 0
