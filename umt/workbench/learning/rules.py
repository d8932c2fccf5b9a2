"""The rules of one construction, learned from its examples as a decision list.

The edit that explains most examples becomes the general rule. Then, as long as some edit under at
most two conditions mends two more examples and spoils none, it goes in front. For Russian
thousands that gives "add тысячи if the multiplier ends in 2 to 4 and is no teen", before "add
тысяч". What no rule explains is an irregular word. Sets of examples are the bits of an integer.
"""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import combinations
from random import Random
from typing import NamedTuple

from umt.workbench.learning.conditions import Condition, Construction, conditions, true_of
from umt.workbench.learning.edits import Edit, Phrase, edits_between

_LEAST_EXAMPLES = 2
_PAIRED_CONDITIONS = 40
_SAMPLE, _ROUNDS = 100, 4
# How much oddness one more example is worth, and how odd one letter of an edit is.
_EXAMPLE, _LETTER = 4.0, 0.05


class Example(NamedTuple):
    """A number with its words, and the phrases of its parts."""

    number: int
    text: str
    parts: tuple[Phrase, ...]


class Rule(NamedTuple):
    """An edit, for the numbers that meet all the conditions and whose parts it fits."""

    edit: Edit
    conditions: tuple[Condition, ...]


class _Test(NamedTuple):
    """Some conditions, with the examples that meet them."""

    passed: int
    oddness: float
    conditions: tuple[Condition, ...]


@lru_cache(maxsize=2**8)
def learn_rules(
    construction: Construction, examples: tuple[Example, ...], also: tuple[Edit, ...] = ()
) -> tuple[Rule, ...]:
    """The rules in the order in which they are tried. `also` has more edits to choose from.

    Of a long table it learns from a sample, to which it adds what the rules then get wrong.
    """
    if len(examples) <= _SAMPLE * _ROUNDS:
        return _decision_list(construction, examples, also)
    sample: dict[Example, None] = {}
    wrong = list(examples)
    for _ in range(_ROUNDS):
        # An example that stood twice in the sample would pass for a rule of its own.
        sample |= dict.fromkeys(Random(0).sample(wrong, min(len(wrong), _SAMPLE)))
        rules = _decision_list(construction, tuple(sample), also)
        wrong = [
            example
            for example in examples
            if not (made := first_fitting(rules, example.number, example.parts))
            or made[0].text != example.text
        ]
    return rules


def first_fitting(
    rules: Iterable[Rule], number: int, parts: tuple[Phrase, ...]
) -> tuple[Phrase, Edit] | None:
    """The phrase that the first rule which applies makes of a number's parts, with its edit."""
    for edit, required in rules:
        if all(c.holds(number) for c in required) and (phrase := edit.apply(parts)):
            return phrase, edit
    return None


def _decision_list(
    construction: Construction, examples: tuple[Example, ...], also: tuple[Edit, ...]
) -> tuple[Rule, ...]:
    outcomes = dict(_outcomes(examples, also))
    tests = _tests(construction, examples)
    rules: list[Rule] = []
    explained = 0
    while True:
        best, best_score = None, float("-inf")
        for edit in sorted(outcomes, key=lambda e: -(outcomes[e][0] & ~explained).bit_count()):
            mended, spoilt = outcomes[edit][0] & ~explained, outcomes[edit][1] & explained
            if mended.bit_count() < _LEAST_EXAMPLES or mended.bit_count() * _EXAMPLE < best_score:
                break
            for test in _safe_tests(tests, mended, spoilt):
                score = (test.passed & mended).bit_count() * _EXAMPLE - test.oddness
                if (score := score - edit.size * _LETTER) > best_score:
                    best, best_score = (edit, test), score
        if best is None:
            return tuple(reversed(rules))
        rules.append(Rule(best[0], best[1].conditions))
        explained |= outcomes[best[0]][0] & best[1].passed


def _outcomes(
    examples: tuple[Example, ...], also: tuple[Edit, ...]
) -> Iterator[tuple[Edit, tuple[int, int]]]:
    """Each edit, with the examples that it gets right and those that it gets wrong."""
    found = (edit for example in examples for edit in edits_between(example.parts, example.text))
    for edit in dict.fromkeys([*found, *also]):
        right = wrong = 0
        for index, example in enumerate(examples):
            if made := edit.apply(example.parts):
                right |= (made.text == example.text) << index
                wrong |= (made.text != example.text) << index
        if right.bit_count() >= _LEAST_EXAMPLES:
            yield edit, (right, wrong)


def _tests(construction: Construction, examples: tuple[Example, ...]) -> list[_Test]:
    """The tests to choose from: the empty one, and the least odd for each set that passes."""
    known = conditions(construction)
    passed = [0] * len(known)
    for index, example in enumerate(examples):
        bit = 1 << index
        for place in true_of(example.number, construction):
            passed[place] |= bit
    everything = (1 << len(examples)) - 1
    tests = {everything: _Test(everything, 0, ())}
    for bits, (condition, oddness) in zip(passed, known, strict=True):
        tests.setdefault(bits, _Test(bits, oddness, (condition,)))
    return list(tests.values())


def _safe_tests(tests: list[_Test], mended: int, spoilt: int) -> Iterator[_Test]:
    """The tests and pairs of tests that let enough mended examples pass, and no spoilt one."""
    if not spoilt:
        yield tests[0]
        return
    useful = [test for test in tests if (test.passed & mended).bit_count() >= _LEAST_EXAMPLES]
    yield from (test for test in useful if not test.passed & spoilt)

    def promise(test: _Test) -> float:
        kept = (test.passed & mended).bit_count() / mended.bit_count()
        return (
            test.oddness / 10 - 2 * kept + (test.passed & spoilt).bit_count() / spoilt.bit_count()
        )

    unsafe = sorted((test for test in useful if test.passed & spoilt), key=promise)
    for one, other in combinations(unsafe[:_PAIRED_CONDITIONS], 2):
        passed = one.passed & other.passed
        if not passed & spoilt and (passed & mended).bit_count() >= _LEAST_EXAMPLES:
            yield _Test(passed, one.oddness + other.oddness, one.conditions + other.conditions)
