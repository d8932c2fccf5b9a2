"""Answers that look like slips of the hand: "whtiu" for 7, where 17 and 27 have "whitu".

The word of a digit, a ten or a power of ten comes back in larger numbers. Where they agree on a
spelling that is one slip away from it, one side is wrong.
"""

import unicodedata
from collections import Counter
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from umt.errors import quoted
from umt.workbench.learning.edits import shared_start

_SHORTEST_WORD = 3
_GAPS = " -,"


class Typo(NamedTuple):
    """A number that has `spelling` where the `witnesses` have `other`.

    The `copies` have it too, as when a guess with the typo in it was accepted.
    """

    number: int
    spelling: str
    witnesses: tuple[int, ...]
    other: str
    is_whole_answer: bool
    copies: tuple[int, ...] = ()

    def __str__(self) -> str:
        verb = "is" if self.is_whole_answer else "has"
        first, second = self.witnesses[:2]
        return (
            f"{self.number} {verb} {quoted(self.spelling)}, "
            f"but {first} and {second} have {quoted(self.other)}"
        )


def typos(answers: Mapping[int, str]) -> Iterator[Typo]:
    """The likely typos. A change that two words undergo alike is grammar, and none."""
    found = list(_suspects(answers))
    changes = Counter(_change(typo.spelling, typo.other) for typo in found)
    return (typo for typo in found if changes[_change(typo.spelling, typo.other)] == 1)


def _suspects(answers: Mapping[int, str]) -> Iterator[Typo]:
    for part, family in _families():
        if len(word := answers.get(part, "")) < _SHORTEST_WORD:
            continue
        holders = [n for n in family if word in answers.get(n, "")]
        if part < 10:
            holders = [n for n in holders if not _is_cut_short(word, answers[n])]
        # A short word, and the ten of the teens, often has another stem within a compound.
        is_stable = len(word) > _SHORTEST_WORD and part != 10
        spellings: dict[str, list[int]] = {}
        for number in family:
            if number in answers and number not in holders:
                for other in _near_spellings(word, answers[number], is_stable):
                    spellings.setdefault(other, []).append(number)
        for other, users in sorted(spellings.items(), key=lambda pair: -len(pair[1])):
            if len(users) >= 2 + 2 * len(holders):
                yield Typo(part, word, tuple(users), other, True, tuple(holders))
                break
            is_alone = len(users) == 1 and len(holders) >= 2 and users[0] % 10
            if is_alone and other in _words(answers[users[0]]):
                yield Typo(users[0], other, (part, *holders), word, False)


def _families() -> Iterator[tuple[int, list[int]]]:
    """Each number that has a word of its own in most languages, with those that may repeat it."""
    for digit in range(1, 10):
        yield digit, sorted([*range(digit + 10, 100, 10), *[digit * 10, digit * 100] * (digit > 1)])
    for ten in range(10, 100, 10):
        yield ten, list(range(ten + 1, ten + 10))
    for power in (10**exponent for exponent in range(2, 10)):
        yield power, [power + 2, *range(2 * power, 10 * power, power)]


def _words(text: str) -> list[str]:
    return text.replace("-", " ").split()


def _is_cut_short(word: str, text: str) -> bool:
    """Whether the text has the word only as a part of one that is a letter longer."""
    return word not in _words(text) and any(word in (w[1:], w[:-1]) for w in _words(text))


@lru_cache(maxsize=2**10)
def _near_spellings(word: str, text: str, is_stable: bool) -> tuple[str, ...]:
    """The pieces of the text that are one slip from the word, and no mere change of its stem."""
    found = []
    for length in (len(word), len(word) + 1, len(word) - 1):
        for start in range(len(text) - length + 1):
            piece, end = text[start : start + length], start + length
            if not _is_one_slip(word, piece) or piece != piece.strip(_GAPS):
                continue
            is_whole_word = text[:start][-1:] in _GAPS and text[end : end + 1] in _GAPS
            # Within a compound, a word often changes at its ends or in its accents.
            is_inner = (piece[0], piece[-1]) == (word[0], word[-1]) and _bare(piece) != _bare(word)
            is_swap = sorted(piece) == sorted(word)
            if is_whole_word or (is_stable and (is_swap or is_inner)):
                found.append(piece)
    return tuple(dict.fromkeys(found))


def _is_one_slip(word: str, other: str) -> bool:
    """Whether one letter is added, dropped or changed, or two are swapped."""
    same = shared_start(word, other)
    ours, theirs = word[same:], other[same:]
    swapped = ours[:2][::-1] + ours[2:]
    return ours != theirs and (theirs in (ours[1:], swapped) or theirs[1:] in (ours, ours[1:]))


def _change(word: str, other: str) -> tuple[str, str]:
    """The letters in which two spellings differ."""
    start = shared_start(word, other)
    end = shared_start(word[start:][::-1], other[start:][::-1])
    return word[start : len(word) - end], other[start : len(other) - end]


def _bare(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))
