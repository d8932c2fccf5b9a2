"""A bounded table of what has been worked out for each word."""

from collections.abc import Callable
from typing import TypeVar

from umt import limits

# A longer word is not remembered.
LONGEST_WORD = 32

_Fact = TypeVar("_Fact")


class WordMemory(dict[str, _Fact]):
    """What a function gives for each word, worked out once. It holds a bounded number of words."""

    def __init__(self, function: Callable[[str], _Fact], most: int | None = None) -> None:
        self._function, self._most = function, most

    def __missing__(self, word: str) -> _Fact:
        fact = self._function(word)
        if len(word) <= LONGEST_WORD:
            if len(self) >= (self._most or limits.REMEMBERED_WORDS):
                self.clear()
            self[word] = fact
        return fact
