"""Pausing Python's garbage collector."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    """Turn the garbage collector off for a while.

    Compiling makes many tuples and few cycles, and searching them takes a quarter of the time.
    They live on, so the collection that is then due moves them to the oldest generation at once.
    """
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            if gc.get_count()[0] > gc.get_threshold()[0] > 0:
                gc.collect(1)
            gc.enable()
