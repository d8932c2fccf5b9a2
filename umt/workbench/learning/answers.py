"""A speaker's answers, checked and tidied, and the contradictions among them."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from numbers import Integral

from umt import limits
from umt.errors import BadInput, LimitExceeded, quoted
from umt.workbench.learning.questions import Question, question_of

_SEPARATOR = re.compile(r"\s[/|]\s|;")
_WORD = re.compile(r"[^\s,-]+")


def tidied(question: Question, text: object) -> str:
    """The words as a lexicon can say them: with single spaces, and no soft hyphens."""
    if not isinstance(text, str):
        raise BadInput(f"the words for {question} must be text, not {type(text).__name__}")
    words = " ".join(text.replace("\u00ad", "").replace("\ufeff", "").split())
    if len(words) > limits.ANSWER_LENGTH:
        raise LimitExceeded(
            f"the words for {question} have more than {limits.ANSWER_LENGTH:,} characters"
        )
    if any(unicodedata.category(letter) in ("Cc", "Cs") for letter in words):
        raise BadInput(f"the words for {question} have a control character: {quoted(words)}")
    if words and all(unicodedata.category(letter).startswith(("P", "Z", "Cf")) for letter in words):
        raise BadInput(f"the words for {question} have no letter: {quoted(words)}")
    return words


def checked_below(below: object) -> int:
    if isinstance(below, bool) or not isinstance(below, Integral) or int(below) < 1:
        raise BadInput("below must be a whole number, 1 or more")
    if int(below) > limits.LEARNED_BELOW:
        raise LimitExceeded(f"below is at most {limits.LEARNED_BELOW:,}")
    return int(below)


class Answers:
    """The wordings that each question was given. The first is said, and the others are only read.

    A capital at the start of a wording is dropped, unless its word has one inside another answer.
    """

    def __init__(self, pairs: Iterable[tuple[object, object]] = ()) -> None:
        self._typed: dict[Question, list[str]] = {}
        self._capitalised: set[str] = set()
        self._has_slash_as_letter = False
        for question, text in pairs:
            self.add(question_of(question), text)

    def __len__(self) -> int:
        return len(self._typed)

    def __iter__(self) -> Iterator[Question]:
        return iter(self._typed)

    def add(self, question: Question, answer: object) -> None:
        """Keep an answer: one wording, several in one text, or a list of them."""
        self._keep(question, self._typed.get(question, []) + self._wordings_in(question, answer))

    def replace(self, question: Question, answer: str) -> None:
        """Keep only this answer to the question, or none if it is empty."""
        self._keep(question, self._wordings_in(question, answer))

    def _wordings_in(self, question: Question, answer: object) -> list[str]:
        texts = answer if isinstance(answer, list | tuple) else [answer]
        return [tidied(question, w) for text in texts for w in self._split(tidied(question, text))]

    def _keep(self, question: Question, wordings: list[str]) -> None:
        if not wordings:
            self._typed.pop(question, None)
            return
        if question not in self._typed and len(self._typed) >= limits.LEARNED_EXAMPLES:
            raise LimitExceeded(f"there are more than {limits.LEARNED_EXAMPLES:,} examples")
        if len(wordings := list(dict.fromkeys(wordings))) > limits.WORDINGS:
            raise LimitExceeded(f"{question} has more than {limits.WORDINGS} wordings")
        self._typed[question] = wordings
        for wording in wordings:
            self._has_slash_as_letter |= wording.startswith("/")
            self._capitalised.update(_WORD.findall(wording)[1:])

    def _split(self, text: str) -> list[str]:
        """The wordings in "rua / erua", "rua; erua" or "rua/erua".

        A slash with no spaces stays where it may be a click, as in Khoekhoe "/gui", or where it may
        offer only another ending, as in "vingt et un/une".
        """
        wordings: list[str] = []
        for piece in filter(None, map(str.strip, _SEPARATOR.split(text))):
            parts = piece.split("/")
            is_alike = len({len(_WORD.findall(part)) for part in parts}) == 1
            is_whole = 2 * min(map(len, parts)) >= max(map(len, parts))
            is_list = is_alike and is_whole and not self._has_slash_as_letter
            wordings += map(str.strip, parts) if is_list else [piece]
        return wordings

    def typed(self, question: Question) -> list[str]:
        """The wordings with their capitals, as they are saved."""
        return self._typed.get(question, [])

    def wordings(self, question: Question) -> list[str]:
        return list(dict.fromkeys(map(self._plain, self._typed.get(question, ()))))

    def first(self, question: Question) -> str | None:
        return self._plain(self._typed[question][0]) if question in self._typed else None

    def preferred(self, below: int) -> dict[int, str]:
        """The wording that is said, for each whole number."""
        return {n: self._plain(self._typed[n][0]) for n in self._numbers() if n < below}

    def variants(self, below: int) -> dict[int, list[str]]:
        """The wordings that are only read, for each whole number that has any."""
        return {n: rest for n in self._numbers() if n < below and (rest := self.wordings(n)[1:])}

    def meanings(self, text: str) -> list[int]:
        """The whole numbers that have these words."""
        folded = text.casefold()
        return [n for n in self._numbers() if folded in map(str.casefold, self._typed[n])]

    def contradictions(self) -> Iterator[str]:
        """A sentence for each number with several wordings, and each wording of several numbers."""
        numbers: dict[str, dict[int, None]] = {}
        for number in self._numbers():
            first, *others = self.wordings(number)
            for text in (first, *others):
                numbers.setdefault(text.casefold(), {})[number] = None
            for other in others:
                both = f"{quoted(first)} and {quoted(other)}"
                yield f"{number} is both {both}; the first is said, and both are read"
            if "/" in first and not self._has_slash_as_letter:
                yield f'{number} is said as {quoted(first)}; write two wordings out, with " / "'
        for text, found in numbers.items():
            if len(found) > 1:
                both = " and ".join(map(str, found))
                yield f"{quoted(text)} is both {both}; it has both readings"

    def _numbers(self) -> list[int]:
        return [question for question in self._typed if isinstance(question, int)]

    def _plain(self, wording: str) -> str:
        first = _WORD.match(wording)
        return wording if first and first[0] in self._capitalised else _lowered(wording)


def _lowered(text: str) -> str:
    """The text with a small first letter, unless it is in a script or a style of capitals only."""
    is_sentence_case = text[:1].istitle() and (len(text) == 1 or not text.isupper())
    # The small letter of İ is i with a combining dot, which the plain i already has.
    return text[0].lower()[0] + text[1:] if is_sentence_case else text
