"""The dialogue of `umt learn` with a speaker at the terminal."""

import sys
from pathlib import Path

from umt.errors import BadInput, UmtError, printable, quoted
from umt.files.streams import read_lines
from umt.workbench.learning import questions
from umt.workbench.learning.answer_file import save
from umt.workbench.learning.answers import Answers, tidied
from umt.workbench.learning.lesson import Lesson, Session, Stop
from umt.workbench.learning.questions import Question, Sample, read_question
from umt.workbench.learning.typos import Typo, typos

_HELP = """Type the words for each number, with " / " between several wordings.
Enter accepts a guess in brackets. "12 = words" corrects an answer, "?" skips a number that
you do not know, and "q" stops; you can go on later."""
_INTRODUCTIONS = {
    questions.NEGATIVE: 'Now the other forms; "?" leaves one out. How is a negative number said?',
    questions.DIGITS: "How are these digits said one by one, as in a telephone number?",
    questions.DECIMAL: "How is a decimal said?",
    questions.FIGURES: "How is this written in digits? Such as 12,345.6 or 12 345,6.",
    questions.ORDINAL: "How are the ordinals said: first, second, third?",
    questions.FIGURES_ORDINAL: "How is an ordinal written in digits? Such as 7th or 7.",
}
_LONGEST_LINE = 10_000


def tell(text: str, end: str = "\n") -> None:
    """Write to standard error, which leaves standard output to the report."""
    print(*map(printable, text.split("\n")), sep="\n", end=end, file=sys.stderr, flush=True)


class _Corrected(Exception):
    """An earlier answer has changed, so the learner must choose its next question anew."""


class Dialogue:
    """Asks the learner's questions, and saves each answer to a table as it comes."""

    def __init__(self, answers: Answers, path: Path, below: int) -> None:
        self.was_interrupted = False
        self._answers, self._path, self._below = answers, path, below
        self._lines = read_lines(sys.stdin.buffer, _LONGEST_LINE)
        self._introduced: set[str] = set()
        self._unsaved: list[Question] = []
        # The typos among the saved answers were asked about when they were given.
        self._settled = {(typo.number, typo.spelling) for typo in self._typos()}

    def take(self, examples: list[tuple[Question, str]]) -> None:
        """Add the answers of a table. They are saved with the first new one."""
        for question, text in examples:
            known = self._answers.wordings(question)
            self._answers.add(question, text)
            self._unsaved += [question] if self._answers.wordings(question) != known else []

    def run(self, with_forms: bool) -> Lesson:
        tell(_HELP)
        if self._answers:
            tell(f"Going on from {len(self._answers)} answers.")
        session = Session(self._ask, self._below, self._answers)
        while True:
            try:
                return session.run(with_forms)
            except _Corrected:
                continue

    def _ask(self, question: Question, guess: str | None) -> list[str]:
        """The wordings that the speaker gives, which are none for a skipped question."""
        self._settle_typos()
        if isinstance(question, Sample) and question.form not in self._introduced:
            self._introduced.add(question.form)
            tell(_INTRODUCTIONS[question.form])
        doubted = None
        while True:
            offer = doubted or guess
            line = self._line(
                f"{_shown(question)} [{offer}]: " if offer else f"{_shown(question)}: "
            )
            if line == "?":
                return []
            if not (text := line or offer):
                continue
            others = self._answers.meanings(text) if isinstance(question, int) else []
            if others and text != doubted:
                tell(f"{quoted(text)} is also your answer for {others[0]}. Enter keeps both.")
                doubted = text
            elif self._record(question, text):
                return self._answers.typed(question)

    def _settle_typos(self) -> None:
        """Ask which of two spellings is right, once for each likely typo."""
        for typo in self._typos():
            if (typo.number, typo.spelling) in self._settled:
                continue
            tell(f"{typo}. Which is right? Type it, or press Enter if both are.")
            right = self._line("spelling: ")
            self._settled.add((typo.number, typo.spelling))
            if right not in ("", "?"):
                self._respell(typo, right)
                raise _Corrected

    def _respell(self, typo: Typo, right: str) -> None:
        """Put the right spelling into the answers that have another."""
        right = next((s for s in (typo.spelling, typo.other) if s.lower() == right.lower()), right)
        sides = {typo.spelling: (typo.number, *typo.copies), typo.other: typo.witnesses}
        # A third spelling is the number's own, and says nothing against the witnesses.
        wrong = typo.other if right == typo.spelling else typo.spelling
        for number in sides[wrong]:
            first, *others = self._answers.wordings(number)
            self._correct(number, " / ".join([first.replace(wrong, right), *others]))

    def _typos(self) -> list[Typo]:
        return list(typos(self._answers.preferred(self._below)))

    def _line(self, prompt: str) -> str:
        """The next line that is no command. "q" raises Stop, and a correction _Corrected."""
        while True:
            tell(prompt, end="")
            try:
                line = self._read()
                label, is_correction, words = line.partition("=")
                if not (is_correction and any(map(str.isdigit, label))):
                    return line
                if (question := read_question(label.strip())) is None:
                    raise BadInput(f"{quoted(label)} is no number to correct")
                words = tidied(question, words)
            except UmtError as error:
                tell(str(error))
                continue
            if self._correct(question, words):
                raise _Corrected

    def _read(self) -> str:
        try:
            line = next(self._lines, None)
        except KeyboardInterrupt:
            line, self.was_interrupted = None, True
        if isinstance(line, UmtError):
            raise line
        if line is None or not sys.stdin.isatty():
            tell(line or "")
        if line is None or line.strip() in ("q", "Q"):
            saved = (
                f"The answers are in {self._path}" if self._path.exists() else "Nothing is saved"
            )
            tell(f"Stopped. {saved}; the same command goes on from here.")
            raise Stop
        return line.strip()

    def _correct(self, question: Question, text: str) -> bool:
        """Replace an answer. With no text, forget it, so that it may be asked again."""
        old = self._answers.wordings(question)
        others = [other for other in self._answers.meanings(text) if other != question]
        if not self._record(question, text):
            return False
        for wording in old:
            tell(f"{_shown(question)} was {quoted(wording, 200)}.")
        for other in others:
            tell(f"{quoted(text)} is also your answer for {other}.")
        return True

    def _record(self, question: Question, text: str) -> bool:
        """Make the text the question's answer, and save it. False if it is refused."""
        try:
            self._answers.replace(question, text)
        except UmtError as error:
            tell(str(error))
            return False
        save(self._path, {q: self._answers.typed(q) for q in (*self._unsaved, question)})
        self._unsaved.clear()
        return True


def _shown(question: Question) -> str:
    return f"{question:,}" if isinstance(question, int) else str(question)
