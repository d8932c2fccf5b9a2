"""Keeping a second process away from files that one is working on."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from umt.errors import BadInput


@contextmanager
def locked(path: Path, refusal: str) -> Iterator[None]:
    """Hold a lock beside the file, or raise BadInput if another process does.

    The system releases the lock when its process ends, so a crash leaves none behind.
    """
    path = Path(os.path.realpath(path))
    lock = path.with_name(f".{path.name[:100]}.lock")
    while True:
        with lock.open("ab") as file:
            try:
                _lock(file.fileno())
            except (BlockingIOError, PermissionError):
                raise BadInput(refusal) from None
            # The last holder may have removed the file after it was opened here.
            if not (lock.exists() and os.path.samestat(lock.stat(), os.fstat(file.fileno()))):
                continue
            try:
                yield
            finally:
                with suppress(OSError):  # Windows removes no open file.
                    lock.unlink()
            return


def _lock(descriptor: int) -> None:
    if sys.platform == "win32":
        import msvcrt

        msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
    else:
        import fcntl

        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
