"""What a search of running text is asked for."""

from collections.abc import Iterable
from typing import NamedTuple


class Options(NamedTuple):
    """The keywords of `find` and `replace`, which `Transducer` explains. All are off by default."""

    lone: bool = False
    threshold: float = 0
    repair: bool = False
    sequences: bool = False
    amounts: bool = False
    kinds: Iterable[str] = ()
    formatted: bool = False
    digits: bool = False


PLAIN = Options()
