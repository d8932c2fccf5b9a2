"""Signs of life on standard error, shown only on a terminal."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from itertools import cycle

from umt.errors import printable

_TICK_SECONDS = 0.2
_CLEAR_LINE = "\r\x1b[K"


def compiling(name: str) -> AbstractContextManager[None]:
    return activity(lambda: f"compiling {name}, which is cached for next time")


@contextmanager
def activity(describe: Callable[[], str]) -> Iterator[None]:
    """While the block runs, one line shows `describe()` and the time. Quick work shows nothing."""
    if not sys.stderr.isatty():
        yield
        return
    import threading

    finished = threading.Event()
    painter = threading.Thread(target=_paint, args=(describe, finished.wait), daemon=True)
    painter.start()
    try:
        yield
    finally:
        finished.set()
        painter.join()


def _paint(describe: Callable[[], str], finished_within: Callable[[float], bool]) -> None:
    from shutil import get_terminal_size

    began, spinner, painted = time.monotonic(), cycle("|/-\\"), False
    while not finished_within(_TICK_SECONDS):
        line = f"{next(spinner)} {time.monotonic() - began:.0f} s  {printable(describe())}"
        _show(line[: get_terminal_size().columns - 1])
        painted = True
    if painted:
        _show("")


def _show(line: str) -> None:
    print(_CLEAR_LINE + line, end="", file=sys.stderr, flush=True)
