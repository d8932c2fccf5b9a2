"""The range of a form, its gaps, and its utterances with two values."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import groupby, pairwise
from typing import NamedTuple

from umt import limits
from umt.errors import LimitExceeded, OutOfRange
from umt.transducer import Transducer
from umt.values import Value

# A miss takes a search, so the sample of numbers ends after so many.
_MISSES = 50


class Values(NamedTuple):
    """What the values of a form show: its range, its gaps and its ambiguous utterances.

    `sample` is None if every utterance was examined, else how many numbers and utterances were.
    """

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


def sampled(
    transducer: Transducer, form: str, numbers: Iterable[int], utterances: Iterable[str]
) -> Values:
    """The values of a form, from saying these numbers and reading these utterances.

    Each of the two ends early if it is too much work.
    """
    most = limits.WORKBENCH_STEPS
    said, read, missing, ambiguous = 0, 0, [], {}
    with suppress(LimitExceeded), limits.in_all(most, "saying the sample"):
        for number in numbers:
            if not _can_say(transducer, number, form):
                missing.append(number)
            said += 1
            if len(missing) == _MISSES:
                break
    with suppress(LimitExceeded), limits.in_all(2 * most, "reading the sample"):
        for text in utterances:
            readings = transducer.readings(text, form)
            if len(values := [r.value for r in readings if r.form == form]) > 1:
                ambiguous[text] = values
            read += 1
    return Values(transducer.range(form), tuple(_runs(sorted(missing))), ambiguous, (said, read))


def _can_say(transducer: Transducer, number: int, form: str) -> bool:
    try:
        transducer.say(number, form)
    except OutOfRange:
        return False
    return True


def _runs(numbers: list[int]) -> Iterator[tuple[int, int]]:
    for _, pairs in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]):
        run = [number for _, number in pairs]
        yield run[0], run[-1]
