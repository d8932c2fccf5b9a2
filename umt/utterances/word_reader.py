"""The automaton, a whole word at a step: how `parse`, `complete` and `find` usually run it.

It gives the best reading or a sure refusal. A text with punctuation around its words, or whose best
readings differ, is left to the `Reader`, which lists them all.
"""

from collections.abc import Collection, Sequence
from contextlib import suppress
from fractions import Fraction
from operator import itemgetter
from typing import TypeAlias

from umt import limits
from umt.engine.parsing.programs import Stack
from umt.engine.parsing.residuals import Symbol
from umt.engine.parsing.retracing import ACCEPTED, RESPELLED
from umt.engine.parsing.states import END, Bundle, Fork, Stacks, State, Step, members
from umt.engine.parsing.walk import walking_budget
from umt.errors import LimitExceeded, TooManySteps
from umt.meaning.arithmetic import IllTyped
from umt.meaning.terms import Digits, Point, Term
from umt.utterances.reader import Reader, Reading
from umt.values import to_value

# The meaning, the form, its rank, and the marks of the derivation.
Best: TypeAlias = tuple[Term, str, int, int]
# The step over the end from a state; the start phrases that take it, in tiers of one rank each and
# the best first; and the form and rank of each of them.
_Endings: TypeAlias = tuple[Step, list[Stacks], dict[Symbol, tuple[str, int]]]

_OTHER_NUMBERS = (Point, Fraction, Digits)
_MARKS, _STANDING_AND_ORDER = itemgetter(1), itemgetter(0, 1)
# Beyond so many derivations, equal ones are merged and the work is counted.
_FEW_THREADS = 4
_TOO_LARGE = 10**limits.NUMBER_DIGITS
_TOO_SMALL = -_TOO_LARGE
# Sums are not checked on the way, which in a short text cannot grow large enough to be slow.
_LONGEST = limits.NUMERAL_LENGTH


class WordReader:
    """The best reading of plain words, in some of a lexicon's forms."""

    def __init__(self, reader: Reader, forms: Sequence[str]) -> None:
        self._reader, self._cuts, self._splits = reader, reader.cuts, reader.vocabulary.splits
        self.forms = forms
        self._ranked = [
            (phrase, form, reader.rank(form))
            for form in sorted(forms, key=reader.rank)
            for phrase in reader.grammar.starts[form].phrases
        ]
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
                    if not state.is_live and () in map(self._splits, words):
                        return found
                    if state is state.maker.undecided:
                        apart = self._reader.vocabulary.with_figures_apart(text)
                        if apart and apart != words:
                            return self.best(text, apart)
                        found = None
                    continue
                last, tiers, forms = endings = self._endings.get(state) or self._list_endings(state)
                path.append(last)
                path.reverse()
                try:
                    stack, values, marks = tiers[0], None, 0
                    for step in path:
                        stack, action, own = step[stack]
                        if action is not None:
                            values = action(values)
                            marks |= own
                    if not isinstance(stack, str):
                        stack, own = min(stack, key=_MARKS)
                        marks |= own
                    meaning = values[0]  # type: ignore[index]
                    is_whole = type(meaning) is int and _TOO_SMALL < meaning < _TOO_LARGE
                    if marks < RESPELLED and (is_whole or type(meaning) in _OTHER_NUMBERS):
                        form, rank = forms[stack[-1]]
                        return meaning, form, rank, marks
                except (Fork, IllTyped):
                    pass
                if (found := self._best_of_all(path, endings)) and found[3] < RESPELLED:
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
        self._endings: dict[State, _Endings] = {}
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

    def _list_endings(self, state: State) -> _Endings:
        roots = {state.maker.phrases[root]: root for root in state.accepted}
        forms: dict[Symbol, tuple[str, int]] = {}
        of_rank: dict[int, Bundle] = {}
        for phrase, form, rank in self._ranked:
            if root := roots.pop(phrase, None):
                forms[root], of_rank[rank] = (form, rank), (*of_rank.get(rank, ()), (root, 0))
        tiers = [own if own[1:] else own[0][0] for own in of_rank.values()]
        return self._endings.setdefault(state, (state.after(END)[1], tiers, forms))

    def _best_of_all(self, path: list[Step], endings: _Endings) -> Best | tuple[()] | None:
        """The best reading along a path, found by following every derivation of the best forms.

        It is empty if there is none, and None if the `Reader` must tell. A spelling as typed
        outranks any form.
        """
        (_, tiers, forms), found = endings, []
        for tier in tiers:
            for stacks, (meaning, _), marks in _threads(path, tier):
                if type(meaning) is int and not _TOO_SMALL < meaning < _TOO_LARGE:
                    return None
                is_reading = type(meaning) is int or self._reader.grammar.is_reading(meaning)
                for stack, own in members(stacks) if is_reading else ():
                    (form, rank), own = forms[stack[-1]], marks | own
                    standing = (own & RESPELLED, rank, own & ACCEPTED)
                    found.append((standing, [*forms].index(stack[-1]), (meaning, form, rank, own)))
            if any(not standing[0] for standing, _, _ in found):
                break
        if not found:
            return ()
        first, _, best = min(found, key=_STANDING_AND_ORDER)
        return None if any(s == first and own[0] != best[0] for s, _, own in found) else best


def _threads(path: list[Step], roots: Stacks) -> Collection[tuple[Stacks, Stack, int]]:
    """Each derivation of some start phrases along a path, with its meaning and marks."""
    threads: Collection[tuple[Stacks, Stack, int]] = [(roots, None, 0)]
    budget = None
    for step in path:
        earlier = []
        for stacks, values, marks in threads:
            for before, action, own in step.branches(stacks):
                try:
                    earlier.append((before, action(values) if action else values, marks | own))
                except IllTyped:
                    continue
        threads = earlier
        if len(threads) > _FEW_THREADS:
            budget = budget or walking_budget(len(path))
            budget.spend(len(threads))
            threads = set(threads)
    return threads
