"""The range of a form, its gaps, and its utterances with two values."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import groupby, islice, pairwise
from random import Random
from typing import NamedTuple

from umt.errors import LimitExceeded, OutOfRange
from umt.transducer import Transducer
from umt.values import Value

_SMALL_NUMBERS = 1200
# Where a range has no end, numbers with up to so many digits are tried.
_OPEN_DIGITS = 24
_SHORT_UTTERANCES = 200
_UTTERANCES_OF_A_NUMBER = 2
# Of the small numbers, only one in so many has its utterances read back.
_READ_BACK = 7


class Values(NamedTuple):
    """`sample` is None if every utterance was examined, else how many numbers and utterances."""

    range: tuple[int | None, int | None] | None
    gaps: tuple[tuple[int, int], ...]
    ambiguous: dict[str, list[Value]]
    sample: tuple[int, int] | None


def exhaustive(table: Iterable[tuple[Value, str]]) -> Values:
    meanings: dict[str, dict[Value, None]] = defaultdict(dict)
    for value, text in table:
        meanings[text][value] = None
    numbers = sorted({v for values in meanings.values() for v in values if isinstance(v, int)})
    return Values(
        (numbers[0], numbers[-1]) if numbers else None,
        tuple((low + 1, high - 1) for low, high in pairwise(numbers) if high - low > 1),
        {text: list(values) for text, values in meanings.items() if len(values) > 1},
        None,
    )


def sampled(transducer: Transducer, form: str) -> Values:
    """The same numbers and utterances are tried on every run."""
    bounds = transducer.range(form)
    missing: list[int] = []
    texts: dict[str, None] = {}
    tried = 0
    with suppress(LimitExceeded):
        for _, text in islice(transducer.table(form), _SHORT_UTTERANCES):
            texts[text] = None
    with suppress(LimitExceeded):
        for number in _numbers(*bounds) if bounds else ():
            try:
                texts |= dict.fromkeys(_utterances(transducer, number, form))
            except OutOfRange:
                missing.append(number)
            tried += 1
    ambiguous = {}
    for text in texts:
        with suppress(LimitExceeded):
            readings = transducer.readings(text, form)
            if len(values := [r.value for r in readings if r.form == form]) > 1:
                ambiguous[text] = values
    return Values(bounds, tuple(_runs(sorted(missing))), ambiguous, (tried, len(texts)))


def _utterances(transducer: Transducer, number: int, form: str) -> list[str]:
    transducer.say(number, form)
    if abs(number) <= _SMALL_NUMBERS and number % _READ_BACK:
        return []
    return list(islice(transducer.utterances(number, form), _UTTERANCES_OF_A_NUMBER))


def _numbers(low: int | None, high: int | None) -> list[int]:
    """Small numbers, round ones and their neighbours, and some of each length, smallest first."""
    random = Random(0)
    ends = [end for end in (low, high) if end is not None]
    digits = _OPEN_DIGITS if high is None else len(str(high))
    large = []
    for length in range(3, digits + 1):
        unit = 10 ** (length - 1)
        large += [unit - 1, unit, unit + 1, 2 * unit, 5 * unit, 21 * unit // 10]
        large += (random.randrange(unit, 10 * unit) for _ in range(3))
        large.append(int(random.choice("125") + "".join(random.choices("000012", k=length - 1))))
    first = max(low or 0, 0)
    numbers = {*range(first, first + _SMALL_NUMBERS), *large, *ends, *range(-20, 0)}
    numbers |= {-number for number in large[::5]}
    inside = (n for n in numbers if (low is None or low <= n) and (high is None or n <= high))
    return sorted(inside, key=lambda number: (abs(number), number))


def _runs(numbers: list[int]) -> Iterator[tuple[int, int]]:
    for _, pairs in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]):
        run = [number for _, number in pairs]
        yield run[0], run[-1]
