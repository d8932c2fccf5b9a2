"""The automaton, a whole word at a step: how `parse`, `complete` and `find` usually run it.

It gives the best reading or a sure refusal. A text with punctuation around its words, or whose best
readings differ, is left to the `Reader`, which lists them all.
"""

from collections.abc import Collection, Sequence
from contextlib import suppress
from fractions import Fraction
from typing import TypeAlias

from umt import limits
from umt.engine.parsing.residuals import Symbol
from umt.engine.parsing.retracing import ACCEPTED, RESPELLED
from umt.engine.parsing.states import END, Fork, State, Step
from umt.engine.parsing.walk import Thread, stepped_back, walking_budget
from umt.errors import LimitExceeded, TooManySteps
from umt.meaning.arithmetic import IllTyped
from umt.meaning.terms import Digits, Point, Term
from umt.utterances.reader import Reader, Reading
from umt.values import to_value

# The meaning, the form, its rank, and the marks of the derivation.
Best: TypeAlias = tuple[Term, str, int, int]
# A start phrase that may end, with its form and rank, and whether the next has that rank too.
_Ending: TypeAlias = tuple[Symbol, str, int, bool]

_OTHER_NUMBERS = (Point, Fraction, Digits)
_TOO_LARGE = 10**limits.NUMBER_DIGITS
_TOO_SMALL = -_TOO_LARGE
# Sums are not checked on the way, which in a short text cannot grow large enough to be slow.
_LONGEST = limits.NUMERAL_LENGTH


class WordReader:
    """The best reading of plain words, in some of a lexicon's forms."""

    def __init__(self, reader: Reader, forms: Sequence[str]) -> None:
        self._reader, self._cuts = reader, reader.cuts
        self.forms = forms
        self.renew()

    def best(self, text: str, words: list[str] | None = None) -> Best | tuple[()] | None:
        """The best reading; empty if there surely is none; None if the `Reader` must tell.

        `words` is the text cut up, if it has digits.
        """
        if type(text) is not str or len(text) > _LONGEST:
            return None
        if self._automaton.is_full:
            self.renew()
        if words is None:
            spaced = text
            for word, cut in self._cuts:
                spaced = spaced.replace(word, cut)
            words = spaced.split()
        try:
            for state in self._starts:
                path: list[Step] = []
                for word in words:
                    state, steps = state[word]
                    path += steps
                if not state.accepted:
                    found: Best | tuple[()] | None = ()
                    if not state.is_live and [] in map(self._reader.vocabulary.arcs, words):
                        return found
                    if state is state.maker.undecided:
                        apart = self._reader.vocabulary.with_figures_apart(text)
                        if apart and apart != words:
                            return self.best(text, apart)
                        found = None
                    continue
                last, endings = self._endings.get(state) or self._list_endings(state)
                path.append(last)
                path.reverse()
                stack, form, rank, is_tied = endings[0]
                if not is_tied:
                    try:
                        values, marks = None, 0
                        for step in path:
                            stack, action, own = step[stack]
                            if action is not None:
                                values = action(values)
                                marks |= own
                        meaning = values[0]  # type: ignore[index]
                        is_whole = type(meaning) is int and _TOO_SMALL < meaning < _TOO_LARGE
                        if marks < RESPELLED and (is_whole or type(meaning) in _OTHER_NUMBERS):
                            return meaning, form, rank, marks
                    except (Fork, IllTyped):
                        pass
                if (found := _best_of_all(path, endings, state)) and found[3] < RESPELLED:
                    break
        except LimitExceeded:
            return None
        return found

    def reading(self, text: str) -> Reading | tuple[()] | None:
        """The result of `best`, with a `Reading` in place of a reading's parts."""
        if not (found := self.best(text)):
            return found
        meaning, form, rank, marks = found
        reading = Reading(to_value(meaning), form, meaning, (rank, marks & ACCEPTED))
        return reading.read_by(self._reader, text)

    def after(self, text: str) -> State:
        """The state after these words."""
        for word, spaced in self._cuts:
            text = text.replace(word, spaced)
        state = self.start
        for word in text.split():
            state = state[word][0]
        return state

    def renew(self) -> None:
        """Start in the parser's automaton, which may be a new one."""
        reader, forms = self._reader, self.forms
        self._automaton = reader.parser.automaton
        self._endings: dict[State, tuple[Step, list[_Ending]]] = {}
        self.start = self._first_state(forms)
        # The best that there can be is tried alone first, as it has far fewer states.
        outranks = forms and all(reader.rank(forms[0]) < reader.rank(other) for other in forms[1:])
        self._starts = (
            [self._first_state(forms[:1], True), self.start] if outranks else [self.start]
        )

    def _first_state(self, forms: Sequence[str], preferred: bool = False) -> State:
        with suppress(TooManySteps):
            start, is_exact = self._reader.parser.start(self._reader.phrases(forms), preferred)
            if start is not None and is_exact and self._reader.grammar.has_terms:
                return start
        return self._automaton.undecided

    def _list_endings(self, state: State) -> tuple[Step, list[_Ending]]:
        """The step over the end, and the start phrases that take it, the best first."""
        reader, found = self._reader, {}
        roots = {state.maker.phrases[root]: root for root in state.accepted}
        for form in sorted(self.forms, key=reader.rank):
            for phrase in reader.grammar.starts[form].phrases:
                if phrase in roots and phrase not in found:
                    found[phrase] = (roots[phrase], form, reader.rank(form))
        ranks = [rank for _, _, rank in found.values()]
        endings = [(*ending, ranks.count(ending[2]) > 1) for ending in found.values()]
        return self._endings.setdefault(state, (state.after(END)[1], endings))


def _best_of_all(path: list[Step], endings: list[_Ending], state: State) -> Best | tuple[()] | None:
    """The best reading along a path, found by following every derivation of the best forms.

    It is empty if there is none, and None if the `Reader` must tell. A spelling as typed outranks
    any form.
    """
    best: tuple[tuple[int, int, int], Best] | None = None
    is_ambiguous = False
    for root, form, rank, _ in endings:
        if best and best[0] < (0, rank, 0):
            break
        for _, (meaning, _), marks in _threads(path, root, state):
            standing = (marks & RESPELLED, rank, marks & ACCEPTED)
            if type(meaning) is int:
                if not _TOO_SMALL < meaning < _TOO_LARGE:
                    return None
            elif not state.maker.programs.grammar.is_reading(meaning):
                continue
            if best is None or standing < best[0]:
                best, is_ambiguous = (standing, (meaning, form, rank, marks)), False
            elif standing == best[0] and meaning != best[1][0]:
                is_ambiguous = True
    return None if is_ambiguous else best[1] if best else ()


def _threads(path: list[Step], root: Symbol, state: State) -> Collection[Thread]:
    """Each derivation of one start phrase along a path, with its meaning and marks.

    It follows a single one for as long as there is no fork, which is faster.
    """
    stack, values, marks = root, None, 0
    steps = iter(path)
    for step in steps:
        try:
            stack, action, own = step[stack]
            if action is not None:
                values = action(values)
                marks |= own
        except IllTyped:
            return []
        except Fork:
            threads, budget = {(stack, values, marks)}, walking_budget(len(path))
            for later in (step, *steps):
                threads = set(stepped_back(threads, later, state.maker.programs, budget))
            return threads
    return [(stack, values, marks)]
