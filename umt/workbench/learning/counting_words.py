"""Languages with two sets of small numbers: one to count with, and one within larger numbers.

Korean counts 일흔셋 for 73, but has 칠십삼 in 373. The learner then hears the inner set through
the numbers after 300, and learns the language as if it had only that one.
"""

from collections.abc import Mapping
from typing import NamedTuple

from umt.workbench.learning.edits import longest_match

CARRIER, SAMPLES = 300, (73, 48, 25)
_UNLIKE = 0.35


class Carrier(NamedTuple):
    """The words that stand before a small number in the numbers after 300."""

    start: str

    def inner(self, text: str | None) -> str | None:
        is_carried = text and text != self.start and text.startswith(self.start)
        return text.removeprefix(self.start) if text and is_carried else None


def is_unlike(answers: Mapping[int, str], rest: int) -> bool:
    """Whether the number after 300 begins as 300 does, and goes on in other words than `rest`."""
    head, whole, alone = (answers.get(n, "") for n in (CARRIER, CARRIER + rest, rest))
    if not (head and alone and whole.startswith(head)):
        return False
    return longest_match(alone, whole.removeprefix(head))[2] < _UNLIKE * len(alone)


def find_carrier(answers: Mapping[int, str]) -> Carrier:
    """The start that the samples share: the words for 300, and any connector after them."""
    head = answers[CARRIER]
    first, *others = (answers[CARRIER + rest].removeprefix(head) for rest in SAMPLES)
    ends = [end for end in range(1, len(first)) if first[end - 1] in " -"]
    shared = [first[:end] for end in ends if all(o.startswith(first[:end]) for o in others)]
    return Carrier(head + max(shared, key=len, default=""))
