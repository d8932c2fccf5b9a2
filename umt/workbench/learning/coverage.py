"""Which cases of its rules the learner has seen, and the question that shows most of the others.

A case is an edit with a trait of the number, such as "the multiplier is a teen that ends in 2" or
"the remainder has two digits". A long number shows a case for each of its constituents, so a few
dozen questions try them all. A language with more rules has more cases, and gets more questions.
The self-test takes the rules in turn, and tries each in the cases with the fewest answers.
"""

from collections import Counter
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator
from functools import cache
from itertools import islice, pairwise
from random import Random
from typing import TypeAlias

from umt.workbench.learning.conditions import Construction
from umt.workbench.learning.edits import Cut
from umt.workbench.learning.model import Analysis, Model
from umt.workbench.learning.number_sets import magnitude

_CANDIDATES = 1200
_DONORS = 40
_BESIDE_EXCEPTIONS = 6
# Whole numbers, unlike floats, add up to the same in any order.
_UNSEEN = 10**6

# A rule, as the hash of its construction and edit, and a trait of a number that it makes.
_Case: TypeAlias = tuple[int, Hashable]
# In place of a rule, for the case that one remainder follows the hundreds.
_ANY_RULE = 0


def random_number(random: Random, radix: int, below: int) -> int:
    """A number of any length: as often one with many zeros and ones as one with few."""
    length = random.randint(min(3, top := magnitude(below - 1, radix) + 1), top)
    zeros = random.choice((0, 0, radix // 2, radix, 2 * radix))
    digits = random.choices([*range(radix), *[0] * zeros, *[1] * (zeros // 5)], k=length)
    return int(sum(digit * radix**place for place, digit in enumerate(digits))) % below


class Coverage:
    """Chooses questions from a fixed sample of numbers."""

    def __init__(self, random: Random, radix: int, below: int) -> None:
        drawn = (random_number(random, radix, below) for _ in range(_CANDIDATES))
        self._candidates = sorted(set(drawn if below > _CANDIDATES else range(below)))
        self._special: dict[Construction, set[int]] = {}
        self._model: Model | None = None
        self._cases: dict[int, frozenset[_Case]] = {}

    def best_question(
        self, model: Model, answered: Iterable[int], is_open: Callable[[int], bool]
    ) -> int | None:
        """A number with many unseen cases, or None when the sample has none left.

        The best of the sample takes over groups of digits from others, as long as it gains by it.
        """
        seen = set[_Case]().union(*(self._cases_in(model, number) for number in answered))

        unseen = [
            number
            for number in self._candidates
            if not self._cases_in(model, number) <= seen and is_open(number)
        ]
        # The single remainders wait until no rule has an unseen case.
        has_rule_case = any(
            rule != _ANY_RULE for n in unseen for rule, _ in self._cases_in(model, n) - seen
        )

        @cache
        def gain(number: int) -> int:
            cases = self._cases_in(model, number) - seen
            return sum(rule != _ANY_RULE for rule, _ in cases) if has_rule_case else len(cases)

        useful = sorted(filter(gain, unseen), key=gain, reverse=True)
        if not useful:
            return None
        best = useful[0]
        bases = sorted({1, *model.bases[2:], model.limit})
        for other in useful[:: len(useful) // _DONORS + 1]:
            for low, high in pairwise(bases):
                group = (other % high - other % low) - (best % high - best % low)
                if gain(best + group) > gain(best) and is_open(best + group):
                    best += group
        return best

    def weakest(
        self,
        model: Model,
        answered: Collection[int],
        missed: Iterable[int],
        is_open: Callable[[int], bool],
    ) -> Iterator[int]:
        """Questions for a test: the neighbours of exceptions, and then each rule in turn.

        Of a rule's numbers it takes the one whose cases have the fewest answers. A trait weighs
        more for each wrong guess that had it, since exceptions keep company.
        """
        evidence = Counter(case for n in answered for case in self._cases_in(model, n))
        surprises = Counter(trait for n in missed for _, trait in self._cases_in(model, n))
        support = Counter(rule for n in answered for rule in self._rules_in(model, [n]))
        numbers = self._numbers_by_rule(model, is_open)
        tried: Counter[int] = Counter()

        def weakness(number: int, rule: int) -> tuple[int, int]:
            weights = [
                (own, _UNSEEN * (1 + surprises[trait]) // (1 + evidence[own, trait]) ** 2)
                for own, trait in self._cases_in(model, number)
            ]
            return sum(w for own, w in weights if own == rule), sum(w for _, w in weights)

        beside = (n for n in _beside_exceptions(model) if n > model.radix**2 and is_open(n))
        yield from islice(beside, _BESIDE_EXCEPTIONS)
        while numbers:
            rule = min(numbers, key=lambda r: (tried[r], support[r], numbers[r]))
            if not (left := list(filter(is_open, numbers[rule]))):
                del numbers[rule]
                continue
            yield (number := max(left, key=lambda n: weakness(n, rule)))
            evidence.update(self._cases_in(model, number))
            tried.update(self._rules_in(model, [number]))

    def _rules_in(self, model: Model, numbers: Iterable[int]) -> set[int]:
        """The rules that make these numbers or their parts."""
        return {rule for number in numbers for rule, _ in self._cases_in(model, number)} - {
            _ANY_RULE
        }

    def _numbers_by_rule(
        self, model: Model, is_open: Callable[[int], bool]
    ) -> dict[int, list[int]]:
        found: dict[int, list[int]] = {}
        for number in filter(is_open, self._candidates):
            for rule in self._rules_in(model, [number]):
                found.setdefault(rule, []).append(number)
        return found

    def _cases_in(self, model: Model, number: int) -> frozenset[_Case]:
        if model is not self._model:
            self._model, self._cases = model, {}
            self._special = {c: _special_digits(model, c) for c in model.rules if not c.is_sum}
        if number not in self._cases:
            cases: set[_Case] = set()
            if number not in model.words and (construction := model.construction(number)):
                analysis = model.analyse(number)
                kind = hash((construction, analysis and analysis.edit))
                cases = {(kind, trait) for trait in _traits(number, construction)}
                if construction.is_sum and construction.base == model.radix**2 <= 100:
                    cases.add((_ANY_RULE, (number % construction.base, _remainder_cut(analysis))))
                if number // construction.base % model.radix in self._special.get(construction, ()):
                    cases.add((kind, _fine_trait(number, construction)))
                cases.update(*(self._cases_in(model, p) for p in construction.parts(number)))
            self._cases[number] = frozenset(cases)
        return self._cases[number]


def _remainder_cut(analysis: Analysis | None) -> Cut | None:
    """The letters that a sum takes from its remainder."""
    edit = analysis and analysis.edit
    return edit.cuts[0 if edit.is_inverted else 1] if edit else None


def _beside_exceptions(model: Model) -> list[int]:
    """The numbers that differ from an irregular sum by one, or by one base; the closest first."""
    found: Counter[int] = Counter()
    for number in sorted(model.words):
        if (made := model.construction(number)) and made.is_sum:
            found.update(number + step for step in (1, -1, made.base, -made.base))
    return [number for number, _ in found.most_common()]


def _special_digits(model: Model, product: Construction) -> set[int]:
    """The last digits of multipliers that the general rule does not always serve."""
    radix, base, _ = product
    general = [rule.edit for rule in model.rules[product][-1:]]
    return {
        last
        for last in range(radix)
        for higher in (0, 1, 2, radix, radix + 2)
        if model.construction(number := (higher * radix + last) * base) == product
        if (analysis := model.analyse(number)) and analysis.edit not in general
    }


def _fine_trait(number: int, product: Construction) -> Hashable:
    higher, last = divmod(number // product.base, product.radix)
    hundreds, tens = divmod(higher, product.radix)
    return "special ending", last, min(tens, 2), hundreds > 0


def _traits(number: int, construction: Construction) -> Iterator[Hashable]:
    radix, base, is_sum = construction
    multiplier, remainder = divmod(number, base)
    higher, last = divmod(multiplier, radix)
    hundreds, tens = divmod(higher, radix)
    if base == radix:
        yield from [number] if radix <= 10 else [("head", multiplier), ("rest", remainder)]
    elif is_sum:
        length = magnitude(remainder, radix)
        first, rest = divmod(remainder, radix**length)
        yield "length", length, min(first, 2), rest == 0
        yield "length after one", length, multiplier == 1
        yield "round", length > 2, remainder % radix == 0, remainder % radix**2 == 0
        yield "first digit", first, length == 0
        yield "head", multiplier if multiplier < radix else (min(tens, 2), last)
    else:
        yield "ending", last, min(tens, 2)
        yield "after hundreds", last if tens == 0 else (min(tens, 2), min(last, 3)), hundreds > 0
        yield "tens", tens, last == 0
        yield "hundreds", hundreds % radix, tens == last == 0
        yield "length", magnitude(multiplier, radix), min(last, 2)
