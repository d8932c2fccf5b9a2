"""The result of learning: the lexicon, and what a person should know about it."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import NamedTuple, TypeAlias

from umt.errors import BadInput, quoted
from umt.workbench.learning.answers import Answers
from umt.workbench.learning.cardinals import Cardinals
from umt.workbench.learning.forms import Forms
from umt.workbench.learning.inference import model_of_table
from umt.workbench.learning.interview import Interview, Score
from umt.workbench.learning.model import Model
from umt.workbench.learning.number_sets import NumberSet, magnitude, set_of, span
from umt.workbench.learning.questions import Question
from umt.workbench.learning.typos import typos
from umt.workbench.learning.writing import write_lexicon

# From a question and the learner's guess to one wording or several, or to None for no answer.
Ask: TypeAlias = Callable[[Question, str | None], object]

_NAMED = 10
# With so many wrong guesses in the last test, the rules are not used for numbers of their size.
# Fewer may all be the neighbours of one exception.
_FAILING = 5
_LEGEND = (
    "",
    "A category is named for its least and greatest number; .v2 marks another of that range.",
    "In a rule, x is the phrase to the left of the connector and y the one to its right.",
)


class Lesson(NamedTuple):
    """The text of a lexicon, with lines on how it did and on answers that deserve a second look."""

    lexicon: str
    report: list[str]
    doubts: list[str]


class Stop(Exception):
    """Raised by a teacher who will answer no more."""


class Session:
    """Learning by asking for what the answers lack. New ones are added to them.

    If the teacher stops before the rules have been tried, the answers count as a mere table.
    """

    def __init__(self, ask: Ask, below: int, answers: Answers) -> None:
        self._ask, self._below, self._answers = ask, below, answers
        self._skipped: set[Question] = set()
        self._has_stopped = False
        self._interview: Interview | None = None
        self._learned_from: dict[int, str] = {}

    def run(self, with_forms: bool = False) -> Lesson:
        """Hold the session. After an answer was corrected, a second call goes on from there."""
        while not self._interview or self._learned_from != self._answers.preferred(self._below):
            self._hold_interview()
        if self._interview.has_tried_its_rules:
            cardinals, report = _tested(self._interview, self._below, self._learned_from)
        else:
            cardinals, report = _of_table(self._answers, self._below), []
        if with_forms:
            with suppress(Stop):
                Forms(cardinals, self._answers).interview(self._answer)
        return _lesson(cardinals, self._below, self._answers, report)

    def _hold_interview(self) -> None:
        """Ask for the whole numbers, and note the words that they had when they were heard.

        A later answer may give an earlier one its capital back, and then it is held again.
        """
        heard = self._answers.preferred(self._below)

        def ask(number: int, guess: str | None) -> str | None:
            if answer := self._answer(number, guess):
                heard[number] = answer
            return answer

        interview = Interview(ask, self._below, heard)
        with suppress(Stop):
            interview.run()
        self._interview, self._learned_from = interview, heard

    def _answer(self, question: Question, guess: str | None) -> str | None:
        if not (self._answers.first(question) or question in self._skipped):
            if self._has_stopped:
                raise Stop
            try:
                answer = self._ask(question, guess)
            except Stop:
                self._has_stopped = True
                raise
            self._answers.add(question, "" if answer is None else answer)
            self._skipped |= set() if self._answers.first(question) else {question}
        return self._answers.first(question)


def from_table(answers: Answers, below: int) -> Lesson:
    """Learn from the answers alone, and claim no more than they support."""
    return _lesson(_of_table(answers, below), below, answers, [])


def _of_table(answers: Answers, below: int) -> Cardinals:
    model, unsupported = model_of_table(answers.preferred(below))
    return Cardinals(model, span(0, below - 1, model.radix) - unsupported)


def _tested(
    interview: Interview, below: int, answers: dict[int, str]
) -> tuple[Cardinals, list[str]]:
    """The numerals that an interview vouches for, and the report of its self-test."""
    model, score = interview.conclusion(), interview.score
    radix = model.radix
    doubted = interview.reach.unknown(below, radix)
    failed = None
    if score and len(score.wrong) >= _FAILING:
        failed = radix ** magnitude(min(score.wrong), radix)
        doubted |= span(failed, below - 1, radix) - set_of(answers, radix)
    cardinals = Cardinals(model, span(0, below - 1, radix) - doubted, interview.counting)
    guessed = cardinals.numbers - set_of(answers, radix)
    return cardinals, list(_test_report(score, guessed, failed))


def _test_report(score: Score | None, guessed: NumberSet, failed: int | None) -> Iterator[str]:
    """What the self-test has shown, and what it cannot."""
    if score and score.asked:
        right = len(score.asked) - len(score.wrong)
        yield f"Self-test: {right} of {len(score.asked)} fresh questions right."
        earlier = f"; earlier rounds had {score.earlier_wrong} wrong" if score.earlier_wrong else ""
        yield f"They tried each rule where it had the least evidence{earlier}."
    elif guessed:
        yield "The self-test has no answer."
    if failed:
        yield f"The rules fail from {failed:,} up, so only the answers are said there."
    elif score and score.wrong:
        yield "The wrong guesses are mended, but others like them may remain."
    if guessed:
        yield (
            f"Of its numbers, {guessed.size:,} are said by rule alone; "
            "no test can show that none of them is an exception."
        )
    else:
        yield "Each of its numbers is an answer; none is guessed."


def _lesson(cardinals: Cardinals, below: int, answers: Answers, test: list[str]) -> Lesson:
    examples, model = answers.preferred(below), cardinals.model
    if not examples:
        raise BadInput(f"there is no answer for any whole number below {below:,} to learn from")
    added = Forms(cardinals, answers).additions()
    used = len(examples) + sum(not isinstance(question, int) for question in answers)
    report = [f"Learned from {used:,} answers.", _reach(cardinals.numbers, below, model.radix)]
    report += test
    if added.learned:
        report.append(f"It also says {', '.join(added.learned)}.")
    doubts = [*map(str, typos(examples)), *answers.contradictions(), *_exceptions(model)]
    doubts += added.doubts
    remarks = [*report, *(f"Check: {doubt}." for doubt in doubts), *_LEGEND]
    top = min(below, max(model.limit, max(examples) + 1))
    limits = sorted({base for base in model.bases if 1 < base < top} | {top})
    text = write_lexicon(
        cardinals.category, limits, remarks, answers.variants(below), added.lexicon
    )
    return Lesson(text, report, doubts)


def _reach(numbers: NumberSet, below: int, radix: int) -> str:
    first = next(iter(numbers))
    last = next(iter(span(first, below, radix) - numbers)) - 1
    reach = f"It says every number from {first:,} to {last:,}"
    more = numbers.size - (last - first + 1)
    return f"{reach}, and {more:,} more." if more else f"{reach}."


def _exceptions(model: Model) -> list[str]:
    """Long answers that contradict the rules which the other answers follow."""
    found = []
    for number, text in sorted(model.words.items()):
        construction = model.construction(number)
        is_compound = construction and construction.is_sum and construction.base > model.radix
        if is_compound and (regular := model.by_rule(number)):
            found.append(
                f"{number} is {quoted(text, 200)}, where the other answers suggest "
                f"{quoted(regular.phrase.text, 200)}; it is said as given"
            )
    if len(found) > _NAMED:
        found[_NAMED:] = [f"{len(found) - _NAMED} more answers follow no rule"]
    return found
