"""Learning the ordinals up to 1,000.

A language either marks the cardinal ("twenty-first") or builds ordinals from ordinals ("vigésimo
primero"). The learner tries both, and keeps the one with fewer exceptions. Its rules count only for
a range in which they then guess fresh numbers right.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from itertools import chain

from umt.workbench.learning.cardinals import Cardinals
from umt.workbench.learning.categories import Categories, Phrases
from umt.workbench.learning.conditions import Construction
from umt.workbench.learning.edits import Cut, Edit, Phrase
from umt.workbench.learning.model import Model
from umt.workbench.learning.number_sets import set_of
from umt.workbench.learning.productions import Category, Word
from umt.workbench.learning.rules import Example, first_fitting, learn_rules

_HUNDREDS = range(100, 1000, 100)
_FIRST = (*range(1, 12), 20, 21, 100, 101, 1000)
# One number for each ending, which a language with a single affix is spared.
_ENDINGS = (*range(12, 30), *range(30, 100, 10), 102, *_HUNDREDS)
_RANGES = (range(1, 100), range(100, 1001))
_TESTS = ((35, 68, 94, 342, 518, 760, 905), (47, 79, 83, 631, 217, 890, 404))
_SKIPS = 3
_EDGE, _MOST_NEW_CASES = 3, 20


class _Marked:
    """Ordinals as cardinals with changed ends."""

    def __init__(self, cardinals: Cardinals, answers: Mapping[int, str]) -> None:
        self._cardinals = cardinals
        # As the multiplier of this base, a number meets all the conditions that a rule can have.
        self._base = cardinals.model.radix**4
        examples = tuple(
            Example(number * self._base, text, (phrase,))
            for number, text in sorted(answers.items())
            if (phrase := cardinals.phrase(number))
        )
        construction = Construction(cardinals.model.radix, self._base, False)
        self._rules = learn_rules(construction, examples, tuple(_after_one_letter(examples)))
        self.exceptions = [n for n, text in answers.items() if self.say(n) != text]
        is_affix = [rule.edit.cuts for rule in self._rules] == [(Cut(),)]
        self.is_uniform = is_affix and all(number <= 3 for number in self.exceptions)

    def say(self, number: int) -> str | None:
        return made[0].text if (made := self._made(number)) else None

    def case(self, number: int) -> Hashable:
        """The number's edit with the letters next to it, on which the edit may well depend."""
        if self.is_uniform or not (made := self._made(number)):
            return None
        text, (before, after) = self._cardinals.say(number) or "", made[1].fillers
        return made[1], before and text[:_EDGE], after and text[-_EDGE:]

    def category(self, numbers: Iterable[int]) -> Category:
        by_edit: dict[Edit, list[int]] = {}
        for number in numbers:
            if made := self._made(number):
                by_edit.setdefault(made[1], []).append(number)
        radix = self._cardinals.model.radix
        found = (self._cardinals.phrases(set_of(own, radix), edit) for edit, own in by_edit.items())
        return frozenset(production for phrases in found for production in phrases.category)

    def _made(self, number: int) -> tuple[Phrase, Edit] | None:
        phrase = self._cardinals.phrase(number)
        return first_fitting(self._rules, number * self._base, (phrase,)) if phrase else None


class _Composed:
    """Ordinals as sums of smaller ones. The `plain` numbers stay cardinals within such a sum."""

    is_uniform = False

    def __init__(
        self, cardinals: Cardinals, answers: Mapping[int, str], plain: Iterable[int]
    ) -> None:
        self._plain = {number: text for number in plain if (text := cardinals.say(number))}
        self._model = Model(
            {**answers, **self._plain}, cardinals.model.radix, cardinals.model.bases
        )
        self.exceptions = list(filter(_is_compound, self._model.words))

    def say(self, number: int) -> str | None:
        return None if number in self._plain else self._model.say(number)

    def case(self, number: int) -> Hashable:
        """The number's construction, with its edit."""
        analysis = self._model.analyse(number)
        return self._model.construction(number), analysis and analysis.edit

    def category(self, numbers: Iterable[int]) -> Category:
        return Categories(self._model).of(set_of(numbers, self._model.radix)).category


def _after_one_letter(examples: Iterable[Example]) -> Iterator[Edit]:
    """Each example's suffix as an edit that fits only the same last letter: q to quième."""
    for _, text, (cardinal,) in examples:
        if text.startswith(cardinal.text):
            ending = text[len(cardinal.text) - 1 :]
            yield Edit((Cut(back=ending[0]),), ("", ending))


def _is_compound(number: int) -> bool:
    return number > 20 and len(str(number).rstrip("0")) > 1


def _ending(number: int) -> int:
    """The least number that ends as this one does: 12 for 312, 24 for 354, and 300 for 300."""
    rest = number % 100
    return 20 + rest % 10 if _is_compound(rest) else rest or number


class Ordinals:
    """An interview about ordinals. `ask` takes a number and a guess, and gives words or None."""

    def __init__(self, cardinals: Cardinals, ask: Callable[[int, str | None], str | None]) -> None:
        self._cardinals, self._ask = cardinals, ask
        self._answers: dict[int, str] = {}
        self._asked: set[int] = set()
        self._skips = 0
        self._tested: list[range] = []
        self._rules = self._best_rules()

    def run(self) -> None:
        self._study(_FIRST)
        for test in _TESTS:
            if not self._rules.is_uniform:
                self._study(_ENDINGS)
            # Whether an exception comes back in larger numbers.
            self._study(n + 100 for n in self._rules.exceptions if n == _ending(n) < 100)
            self._study_new_cases()
            is_right = {number: self._hear(number) for number in test}
            self._tested = [r for r in _RANGES if all(is_right[n] for n in test if n in r)]
            if all(is_right[number] for number in test if number in self._answers):
                return
            self._rules = self._best_rules()

    def phrases(self, given: Mapping[int, str]) -> Phrases:
        """The given ordinals, and those that the rules can be trusted with."""
        if any(self._rules.say(n) != given[n] for n in given.keys() - self._answers.keys()):
            self._answers |= given
            self._rules = self._best_rules()
        greatest = {_ending(number): number for number in sorted(given)}
        sound = {end for end, number in greatest.items() if number not in self._rules.exceptions}
        if self._rules.is_uniform:
            sound |= set(chain(*_RANGES)) - greatest.keys()
        guessed = [n for tested in self._tested for n in tested if _ending(n) in sound]
        odd_tens = {n % 100 // 10 for n in self._rules.exceptions if _is_compound(n % 100)}
        guessed = [n for n in guessed if n % 100 // 10 not in odd_tens]
        said = {n for n in guessed if n in self._cardinals.numbers and self._rules.say(n)}
        said.difference_update(self._untried())
        irregular = {Word(n, text) for n, text in given.items() if self._rules.say(n) != text}
        regular = said.union(given) - {word.value for word in irregular}
        numbers = set_of(said.union(given), self._cardinals.model.radix)
        return Phrases(self._rules.category(regular) | irregular, numbers)

    def _best_rules(self) -> _Marked | _Composed:
        marked = _Marked(self._cardinals, self._answers)
        composed = min(
            (_Composed(self._cardinals, self._answers, plain) for plain in ((), _HUNDREDS)),
            key=lambda rules: len(rules.exceptions),
        )
        unexplained = sum(map(_is_compound, marked.exceptions))
        return composed if 2 * len(composed.exceptions) + 3 < unexplained else marked

    def _untried(self) -> Iterator[int]:
        """The numbers that have not been asked, and whose case no answer has borne out."""
        rules = self._rules
        seen = {None, *(rules.case(n) for n in self._answers if n not in rules.exceptions)}
        return (
            number
            for number in chain(*_RANGES)
            if number not in self._asked and rules.case(number) not in seen and rules.say(number)
        )

    def _study_new_cases(self) -> None:
        for _ in range(_MOST_NEW_CASES):
            if not (number := next(self._untried(), None)) or self._has_given_up():
                return
            self._study([number])

    def _has_given_up(self) -> bool:
        return self._skips >= (_SKIPS if self._answers else 1)

    def _study(self, numbers: Iterable[int]) -> None:
        for number in list(numbers):
            if not self._hear(number) and number in self._answers:
                self._rules = self._best_rules()

    def _hear(self, number: int) -> bool:
        """Ask, unless the speaker has given up. True if the rules say what was answered."""
        is_open = number not in self._asked and number in self._cardinals.numbers
        if is_open and not self._has_given_up():
            self._asked.add(number)
            answer = self._ask(number, self._rules.say(number))
            self._skips = 0 if answer else self._skips + (number < 100)
            self._answers |= {number: answer} if answer else {}
        return number in self._answers and self._rules.say(number) == self._answers[number]
