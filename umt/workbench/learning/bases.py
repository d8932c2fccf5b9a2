"""Finding the radix that a language counts in, and which of its powers have words.

For each magnitude there are two hypotheses: 50,000 is "fifty thousand", or it is "five myriads".
The one with which the examples have the shorter description wins.
"""

from collections.abc import Mapping, Sequence
from statistics import fmean

from umt.workbench.learning.edits import longest_match
from umt.workbench.learning.model import Model

RADIXES = (10, 20, 12, 8, 6, 16)
GOOD_FIT = 0.97
_CLEARLY_WORSE = 1.1


def next_bases(bases: Sequence[int], radix: int) -> list[tuple[int, ...]]:
    """The ways to serve one more magnitude: the last base again, or a new one."""
    power = radix ** len(bases)
    return [(*bases, base) for base in (bases[-1], power) if power < base * base]


def find_bases(
    examples: Mapping[int, str], radix: int, magnitudes: int, known: Sequence[int] = (1,)
) -> tuple[int, ...]:
    """The bases that describe the examples best, chosen from the smallest magnitude up."""
    bases = tuple(known)
    while len(bases) < magnitudes:
        seen = {n: text for n, text in examples.items() if n < radix ** (len(bases) + 1)}
        bases = min(next_bases(bases, radix), key=lambda b: Model(seen, radix, b).cost())
    return bases


def revised_bases(examples: Mapping[int, str], radix: int, old: tuple[int, ...]) -> tuple[int, ...]:
    """The bases that the examples now suggest, or the old ones if those are clearly better."""
    new = find_bases(examples, radix, len(old))
    if new == old:
        return old
    new_cost, old_cost = (Model(examples, radix, bases).cost() for bases in (new, old))
    return old if new_cost > _CLEARLY_WORSE * old_cost else new


def radix_fit(examples: Mapping[int, str], radix: int) -> float:
    """How well the examples fit a radix, from 0 to 1: how much of 73 is heard in 373."""
    square = radix**2
    pairs = [
        (examples[number % square], text)
        for number, text in examples.items()
        if square < number < square * radix and number % square > radix
        if number % square in examples
    ]
    return fmean([longest_match(part, text)[2] / len(part) for part, text in pairs] or [0])


def counts_in_scores(examples: Mapping[int, str]) -> bool:
    """Whether the examples from 100 to 399 are shorter to describe in twenties than in hundreds."""

    def cost(radix: int, bases: tuple[int, ...]) -> float:
        small, large = (
            Model({n: text for n, text in examples.items() if n < limit}, radix, bases).cost()
            for limit in (100, 400)
        )
        return large - small

    return _CLEARLY_WORSE * cost(20, (1, 20)) < cost(10, (1, 10, 100))


def find_radix(examples: Mapping[int, str]) -> int:
    """The radix of the examples, which is ten unless they clearly count in another throughout."""
    fits = {radix: radix_fit(examples, radix) for radix in RADIXES}
    best = max(RADIXES, key=fits.__getitem__)
    return best if fits[best] > GOOD_FIT > fits[10] > 0 else 10
