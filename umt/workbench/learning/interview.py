"""The questions that the learner asks, and the test that it ends with.

It asks for small numbers, then for a few round ones of each magnitude to find the bases and the
speaker's reach, then for long numbers that try its rules in new cases. Before the test it has asked
for every number up to 100, where exceptions are common. When a guess is wrong it asks for the parts
that may be to blame, and learns again. The same answers always lead to the same questions.
"""

from collections.abc import Callable, Iterable, Mapping
from itertools import islice
from random import Random
from typing import NamedTuple

from umt import limits
from umt.workbench.learning.bases import (
    GOOD_FIT,
    RADIXES,
    counts_in_scores,
    find_bases,
    find_radix,
    next_bases,
    radix_fit,
    revised_bases,
)
from umt.workbench.learning.counting_words import CARRIER, SAMPLES, Carrier, find_carrier, is_unlike
from umt.workbench.learning.coverage import Coverage
from umt.workbench.learning.exceptions import neighbours, suspects
from umt.workbench.learning.model import Model
from umt.workbench.learning.reach import Reach

# From a number and the learner's guess to the words, or to None for no answer.
_Ask = Callable[[int, str | None], str | None]

TEST_QUESTIONS = 20
_MISSES_BETWEEN_BASES = 8
# With more, the rest of the first hundred waits until the long numbers have had their questions.
_FEW_MAGNITUDES = 10**6
_MENDED_ONE_BY_ONE = 100
# Past the usual number of questions, so many right guesses in a row end the search for new cases.
_USUAL_QUESTIONS, _CONVINCING_RUN = 280, 55
# Three scores with two sums each, which tell counting in twenties from counting in hundreds.
_SCORES = (140, 157, 143, 200, 260, 273, 266, 300, 360, 373, 365)


class Score(NamedTuple):
    """The last round of the self-test: its answered numbers, and those guessed wrong."""

    asked: list[int]
    wrong: list[int]
    earlier_wrong: int


class Interview:
    """A session with a teacher. Numbers in `given` are not asked again.

    `model` is what has been learned. If the language counts from 1 to 99 in other words than it has
    within larger numbers, `counting` is the model of those.
    """

    def __init__(self, ask: _Ask, below: int, given: Mapping[int, str] | None = None) -> None:
        self.answers: dict[int, str] = {}
        self.score: Score | None = None
        self.has_tried_its_rules = False
        self.counting: Model | None = None
        self.reach = Reach(given or ())
        self._carrier: Carrier | None = None
        self._ask = ask
        self._below = below
        self._given = dict(given or {})
        self._asked: set[int] = set()
        self._implied: dict[int, str] = {}
        further = max(0, len(str(below - 1)) - 9)
        self._budget = limits.LEARNER_QUESTIONS + limits.QUESTIONS_PER_FURTHER_DIGIT * further
        self._missed: list[int] = []
        self._run = self._questions = 0
        self._random = Random(0)
        self._radix = 10
        self._bases: tuple[int, ...] = (1, 10)
        self.model = Model({}, self._radix, self._bases)

    def run(self) -> None:
        if self._below <= _FEW_MAGNITUDES:
            self._ask_first_hundred()
        self._sample_small_numbers()
        self._ask_radix()
        if self._has_counting_words():
            self._ask_first_hundred()
            self._turn_to_inner_words()
        while self._radix ** len(self._bases) < self._below:
            self._ask_magnitude()
        self._take_given()
        self._find_the_end(self._try)
        end = min(self.reach.end() or self._below, self._below)
        if end <= _FEW_MAGNITUDES and not self.counting:
            self._ask_first_hundred()
        coverage = Coverage(self._random, self._radix, end)
        while True:
            while self._is_in_doubt() and (
                question := coverage.best_question(self.model, self.answers, self._is_open)
            ):
                self._try(question)
            self.has_tried_its_rules = True
            if not self.counting:
                self._ask_first_hundred()
            if not (self._test(coverage).wrong and self._has_time()):
                break

    def conclusion(self) -> Model:
        """The model that says every answer so far."""
        if any(self.model.say(number) != text for number, text in self.answers.items()):
            self._learn()
        return self.model

    def _has_time(self, spare: int = TEST_QUESTIONS) -> bool:
        return self._questions < self._budget - spare

    def _is_open(self, number: int) -> bool:
        """Whether the number has yet to be asked, and the speaker may know it."""
        if number in self._asked:
            return False
        return number in self._given or (
            number < self._below and self.reach.is_worth_asking(number)
        )

    def _take_given(self) -> None:
        """Learn from the given answers: after each surprise, or just once if there are many."""
        most = len(self._missed) + _MENDED_ONE_BY_ONE
        for number in self._given:
            if len(self._missed) < most:
                self._try(number)
            else:
                self._hear(number)
        self.conclusion()

    def _find_the_end(self, ask: Callable[[int], bool]) -> None:
        """Narrow down the greatest number that the speaker knows, if a greater one was skipped."""
        while (number := self.reach.question_at_the_end()) and self._is_open(number):
            if not self._has_time():
                return
            ask(number)

    def _is_in_doubt(self) -> bool:
        is_sure = len(self._asked) >= _USUAL_QUESTIONS and self._run >= _CONVINCING_RUN
        return self._has_time() and not is_sure

    def _learn(self) -> None:
        self.model = Model(self._implied | self.answers, self._radix, self._bases)

    def _hear(self, number: int) -> bool:
        """Ask for the number if it is open. False if the answer is not what the model says."""
        if not self._is_open(number):
            return True
        guess = self.model.say(number)
        self._asked.add(number)
        answer = self._answer(number, guess)
        self.reach.note(number, bool(answer))
        if not answer:
            return True
        self.answers[number] = answer
        self._run = self._run + 1 if answer == guess else 0
        if answer == guess:
            # Later rules must not change the small numbers that this answer has borne out.
            for part in self.model.constituents(number):
                if part < self._radix**2 and (text := self.model.say(part)) and text in answer:
                    self._implied[part] = text
        return answer == guess

    def _answer(self, number: int, guess: str | None) -> str | None:
        if not (self._carrier and 0 < number < 100):
            self._questions += number not in self._given
            return self._given.get(number) or self._ask(number, guess)
        carried = CARRIER + number
        if carried not in self._asked:
            self._asked.add(carried)
            if text := self._answer(carried, guess and self._carrier.start + guess):
                self.answers[carried] = text
        return self._carrier.inner(self.answers.get(carried))

    def _has_counting_words(self) -> bool:
        if self._radix != 10 or self._below < 1000 or radix_fit(self.answers, 10) > GOOD_FIT:
            return False
        for rest in SAMPLES:
            for number in (CARRIER, rest, CARRIER + rest):
                self._hear(number)
            if not is_unlike(self.answers, rest):
                return False
        return True

    def _turn_to_inner_words(self) -> None:
        """Set the counting words aside, and learn 1 to 99 as they are within larger numbers."""
        small = range(1, 100)
        for number in filter(self._given.__contains__, small):
            self._hear(number)
        counted = {n: self.answers.pop(n) for n in small if n in self.answers}
        self.counting = Model(self._implied | counted, 10, (1, 10))
        self._carrier, self._implied = find_carrier(self.answers), {}
        self._given = {n: text for n, text in self._given.items() if n not in small}
        self._asked.difference_update(small)
        self._learn()
        self._sample_small_numbers()

    def _try(self, number: int) -> bool:
        """Ask for the number, and learn from a wrong guess. False if there was one."""
        if not (self._has_time() or number in self._given) or self._hear(number):
            return True
        self._mend(number)
        return False

    def _mend(self, number: int) -> None:
        self._missed.append(number)
        is_time = len(self._missed) % _MISSES_BETWEEN_BASES == 0 and number >= self._radix**3
        self._try_suspects(number)
        if is_time:
            self._bases = revised_bases(self._implied | self.answers, self._radix, self._bases)
        self._learn()
        if number <= self._radix**2:
            return
        for part in self.model.parts(number):
            if number in self.model.words and part not in self._implied:
                self._try(part)
        for neighbour in neighbours(self.model, number):
            if number in self.model.words and self._has_time() and not self._hear(neighbour):
                self._try_suspects(neighbour)
                self._learn()

    def _try_suspects(self, number: int) -> None:
        for part in suspects(self.model, number, self.answers[number]):
            if part not in self._implied:
                self._try(part)

    def _ask_first_hundred(self) -> None:
        for number in range(101):
            self._try(number)

    def _sample_small_numbers(self) -> None:
        """Ask for numbers of two digits, each row until its guesses are right."""
        radix = self._radix
        for number in range(2 * radix + 1):
            self._try(number)
        for tens in range(2, radix):
            self._try(tens * radix)
            units = [(tens * 3 + step) % (radix - 1) + 1 for step in range(radix - 1)]
            right, needed = 0, 3 if tens == 2 else 1
            for unit in range(1, radix) if tens == 2 else units:
                right, needed = (right + 1, needed) if self._try(tens * radix + unit) else (0, 3)
                if right == needed:
                    break

    def _ask_radix(self) -> None:
        """Find the radix whose numbers of three digits have the words for their last two."""
        for radix in RADIXES if self._below >= 1000 else ():
            rests = [(radix - 3) * radix + 3, (radix // 2 + 1) * radix + 5]
            for rest in rests[:1] if radix == 10 else rests:
                self._probe([rest, 3 * radix**2 + rest])
                if radix_fit(self.answers, radix) < GOOD_FIT:
                    break
            else:
                break
        self._radix = find_radix(self.answers)
        # The probes for twenty lie above 1,200, where many who count in it have no words.
        is_unproven = self._radix == 10 and max(self.answers, default=0) < 1200
        if is_unproven and radix_fit(self.answers, 10) < GOOD_FIT:
            self._probe(_SCORES)
            if self.answers.keys() >= set(_SCORES[:3]) and counts_in_scores(self.answers):
                self._radix = 20
        self._bases = (1, self._radix)
        self._learn()
        if self._radix != 10:
            self._sample_small_numbers()

    def _probe(self, numbers: Iterable[int]) -> None:
        """Ask for those of the numbers that lie within the reach, which a first skip looks for."""
        for number in numbers:
            if not self.reach.may_be_too_large(number):
                self._hear(number)
                self._find_the_end(self._hear)

    def _ask_magnitude(self) -> None:
        """Find the base of the next magnitude. Two right guesses show that the last one goes on."""
        radix, known = self._radix, self._bases
        power = radix ** len(known)
        tenth = power // radix
        self._bases = next_bases(known, radix)[0]
        self._learn()
        probes = (2 * power, 3 * power + 5 * tenth)
        if all(self._hear(number) and number in self.answers for number in probes):
            return
        for leading in (radix, 3 * radix, 3 * radix + 5, 5 * radix, 5 * radix + 3):
            self._hear(leading * tenth)
        if not any(power <= number < power * radix for number in self.answers):
            # The teacher has no words for numbers of this size.
            self._below, self._bases = power, known
            self._learn()
            return
        self._bases = find_bases(self._implied | self.answers, radix, len(known) + 1, known)
        self._learn()
        if self._bases[-1] == power and (power == 100 or 5 * power in self.model.words):
            for digit in range(2, radix):
                self._try(digit * power)
        if self._bases[-1] == power:
            self._try(power + 2)

    def _test(self, coverage: Coverage) -> Score:
        """Guess fresh numbers, all by the same rules, and then learn from the mistakes."""
        earlier = self.score.earlier_wrong + len(self.score.wrong) if self.score else 0
        score = Score([], [], earlier)
        fresh = coverage.weakest(self.model, self.answers, self._missed, self._is_open)
        for number in islice(fresh, 2 * TEST_QUESTIONS):
            if not self._hear(number):
                score.wrong.append(number)
            if number in self.answers:
                score.asked.append(number)
                self.score = score
            if len(score.asked) == TEST_QUESTIONS or not self._has_time(spare=0):
                break
        self.score = score
        for number in score.wrong:
            if self.model.say(number) != self.answers[number]:
                self._mend(number)
        self.conclusion()
        return score
