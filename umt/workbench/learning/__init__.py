"""Learning a language's numerals from a speaker's answers, or from a table of examples."""

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, TypeAlias

from umt.errors import BadInput, OutOfRange, UnknownForm
from umt.workbench.learning.answers import Answers, checked_below
from umt.workbench.learning.lesson import Session, from_table
from umt.workbench.learning.questions import Question
from umt.workbench.learning.tables import read_table

Teacher: TypeAlias = (
    Callable[..., str | Sequence[str] | None]
    | Mapping[Any, str | Sequence[str]]
    | Iterable[tuple[Any, str | Sequence[str]]]
    | str
    | os.PathLike[str]
)


def learn(teacher: Teacher, below: int = 10**9, *, forms: bool = False) -> str:
    """The text of an `.mg` lexicon for the whole numbers from 0 up to, but not including, `below`.

    The teacher is a function from a number to its words, or to None if it has none; the learner
    chooses what to ask, and asks nothing twice. Or it is a table: a mapping, pairs of a number and
    its words, or the path of a CSV file. The lexicon then covers only what the examples support.
    Comments at its top tell how far it reaches, how the self-test went, and which answers
    contradict each other. An answer may have several wordings, as a list or parted by " / ".

    With `forms`, a function is also asked for negatives, decimals, ordinals and digits, with the
    arguments of `Transducer.say`: `teacher(-7)`, `teacher(3, "ordinal")`.

    Raises BadInput for a teacher or an answer of the wrong kind and for a file that cannot be
    read, LimitExceeded for too large a one, and whatever the teacher raises.

    >>> print(learn({1: "yan", 2: "tan"}))  # doctest: +ELLIPSIS
    # Learned from 2 answers.
    # It says every number from 1 to 2.
    ...
    yan :: n1..2 ; 1
    tan :: n1..2 ; 2
    <BLANKLINE>
    """
    below = checked_below(below)
    if callable(teacher):
        return Session(lambda asked, _: _ask(teacher, asked), below, Answers()).run(forms).lexicon
    return from_table(Answers(_pairs(teacher)), below).lexicon


def _ask(teacher: Callable[..., object], question: Question) -> object:
    if isinstance(question, int):
        return teacher(question)
    try:
        return teacher(*question.arguments)
    except (OutOfRange, UnknownForm):
        return None


def _pairs(table: object) -> Iterable[tuple[object, object]]:
    if isinstance(table, str | os.PathLike):
        yield from read_table(Path(table))
        return
    if not isinstance(table, Iterable):
        raise BadInput(f"a teacher is a function or a table, not {type(table).__name__}")
    for row in table.items() if isinstance(table, Mapping) else table:
        if not isinstance(row, tuple | list) or len(row) != 2:
            raise BadInput("each example must be a pair of a number and its words")
        yield row[0], row[1]
