"""Sets of natural numbers too large to list, as tries of their digits with equal branches shared.

{21, 22, 31, 32} is one node with the unit 10, whose digits 2 and 3 both lead to the node {1, 2}.
Equal sets are the same object, so comparing and hashing them takes no time.
"""

from collections.abc import Iterable, Iterator
from functools import lru_cache, reduce
from weakref import WeakValueDictionary

_remembered = lru_cache(maxsize=2**14)


class NumberSet:
    """The numbers `digit * unit + rest`, for each digit and each rest in that digit's branch."""

    def __init__(self, unit: int, branches: dict[int, "NumberSet"], size: int) -> None:
        self.unit = unit
        self.branches = branches
        self.size = size

    def __bool__(self) -> bool:
        return self.size > 0

    def __iter__(self) -> Iterator[int]:
        if self is ZERO:
            yield 0
        for digit, branch in self.branches.items():
            yield from (digit * self.unit + rest for rest in branch)

    def __contains__(self, number: int) -> bool:
        if not self.unit:
            return self is ZERO and number == 0
        digit, rest = divmod(number, self.unit)
        return rest in self.branches.get(digit, EMPTY)

    def __or__(self, other: "NumberSet") -> "NumberSet":
        return _merged(self, other, (True, True, True))

    def __and__(self, other: "NumberSet") -> "NumberSet":
        return _merged(self, other, (False, True, False))

    def __sub__(self, other: "NumberSet") -> "NumberSet":
        return _merged(self, other, (True, False, False))


EMPTY, ZERO = NumberSet(0, {}, 0), NumberSet(0, {}, 1)
_nodes: WeakValueDictionary[object, NumberSet] = WeakValueDictionary()


def _node(unit: int, branches: dict[int, NumberSet]) -> NumberSet:
    branches = {digit: branches[digit] for digit in sorted(branches) if branches[digit]}
    if not any(branches):
        return branches.get(0, EMPTY)
    node = NumberSet(unit, branches, sum(branch.size for branch in branches.values()))
    return _nodes.setdefault((unit, *branches.items()), node)


@_remembered
def _merged(left: NumberSet, right: NumberSet, keeps: tuple[bool, bool, bool]) -> NumberSet:
    """The union, intersection or difference of two sets.

    `keeps` says which numbers stay: those only on the left, on both sides, only on the right.
    """
    if left is right:
        return left if keeps[1] else EMPTY
    if not right:
        return left if keeps[0] else EMPTY
    if not left:
        return right if keeps[2] else EMPTY
    unit = max(left.unit, right.unit)
    ours, theirs = (side.branches if side.unit == unit else {0: side} for side in (left, right))
    return _node(
        unit, {d: _merged(ours.get(d, EMPTY), theirs.get(d, EMPTY), keeps) for d in ours | theirs}
    )


def union(sets: Iterable[NumberSet]) -> NumberSet:
    return reduce(NumberSet.__or__, sets, EMPTY)


def set_of(numbers: Iterable[int], radix: int) -> NumberSet:
    """The set of the listed numbers."""
    listed = set(numbers)
    if not any(listed):
        return ZERO if listed else EMPTY
    unit = radix ** magnitude(max(listed), radix)
    rests: dict[int, list[int]] = {}
    for number in listed:
        rests.setdefault(number // unit, []).append(number % unit)
    return _node(unit, {digit: set_of(found, radix) for digit, found in rests.items()})


@_remembered
def span(first: int, last: int, radix: int) -> NumberSet:
    """The numbers from `first` to `last`. Sets that meet must have the same radix."""
    if last < max(first, 1):
        return ZERO if first == last == 0 else EMPTY
    unit = radix ** magnitude(last, radix)
    return _node(
        unit,
        {
            digit: span(max(first - digit * unit, 0), min(last - digit * unit, unit - 1), radix)
            for digit in range(first // unit, last // unit + 1)
        },
    )


def magnitude(number: int, radix: int) -> int:
    """The exponent of the largest power of the radix in a number: 2 for 345."""
    exponent = 0
    while number := number // radix:
        exponent += 1
    return exponent


@_remembered
def scaled(numbers: NumberSet, times: int, over: int = 1) -> NumberSet:
    """Each number multiplied and divided, with no remainder, by powers of the radix."""
    if not numbers.unit:
        return numbers
    branches = {digit: scaled(rest, times, over) for digit, rest in numbers.branches.items()}
    return _node(numbers.unit * times // over, branches)


@_remembered
def sums(heads: NumberSet, remainders: NumberSet) -> NumberSet:
    """Each head plus each remainder, where the remainders fit into the heads' final zeros."""
    if not heads.unit:
        return remainders if heads else EMPTY
    return _node(heads.unit, {d: sums(rest, remainders) for d, rest in heads.branches.items()})


@_remembered
def split(numbers: NumberSet, base: int) -> tuple[tuple[NumberSet, NumberSet], ...]:
    """Pairs of heads (multiples of the base) and remainders, whose `sums` make up the set."""
    if numbers.unit < base:
        return ((ZERO, numbers),) if numbers else ()
    found: dict[NumberSet, dict[int, NumberSet]] = {}
    for digit, rest in numbers.branches.items():
        for heads, remainders in split(rest, base):
            found.setdefault(remainders, {})[digit] = heads
    return tuple((_node(numbers.unit, heads), remainders) for remainders, heads in found.items())
