"""Whether the words so far are an utterance, and which morphemes can follow them."""

import unicodedata
from collections import deque
from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from umt import limits
from umt.engine.grammar import Grammar
from umt.engine.parsing.runs import Edges
from umt.engine.parsing.states import State
from umt.errors import LimitExceeded
from umt.meaning.terms import Apply, Lambda, subterms
from umt.utterances.folding import DIGIT_SPACE
from umt.utterances.reader import Attempt, Reader, best_of
from umt.utterances.vocabulary import skip_gaps
from umt.utterances.word_reader import WordReader
from umt.values import Value, to_value


class Completion(NamedTuple):
    """The beginning of an utterance: the morphemes that can come `next`, and the value so far.

    `value` is None until the words are a number, and if they are ambiguous. If the last morpheme
    is half typed, `partial` has its letters, and those of `next` replace them.
    """

    next: tuple[str, ...]
    value: Value
    is_utterance: bool
    partial: str = ""


class Completer:
    """Completes prefixes in the forms of a word reader, which serves whole plain utterances."""

    def __init__(self, reader: Reader, words: WordReader) -> None:
        self._reader, self._words = reader, words
        self._usual = WordReader(reader, words.forms[:1])
        self._following = lru_cache(limits.REMEMBERED_NUMERALS)(self._list)
        self._has_functions = _passes_functions(reader.grammar, reader.phrases(words.forms))

    def complete(self, prefix: str) -> Completion | None:
        """The completion of a prefix, or None if no utterance begins so."""
        if not self._has_functions and (best := self._words.best(prefix)):
            with suppress(LimitExceeded):
                following = self._following(self._words.after(prefix), self._usual.after(prefix))
                return Completion(following, to_value(best[0]), True)
        return complete(self._reader, prefix, self._words.forms)

    def _list(self, state: State, usual: State) -> tuple[str, ...]:
        tokens = set(filter(_is_spoken, state.expected)) or set(state.expected)
        return tuple(self._reader.listed(tokens - {DIGIT_SPACE}, set(usual.expected)))


def complete(reader: Reader, prefix: str, forms: Sequence[str]) -> Completion | None:
    """The completion of any prefix, found token by token; None if no utterance begins so."""
    attempt = reader.attempt(prefix, forms)
    best = best_of(reader.readings(attempt, forms))
    position = max(attempt.run.reached[-1], attempt.start)
    partial = ""
    if position >= attempt.end:
        tokens = _continuations(reader, forms, attempt, position, attempt.run.expected(position))
    else:
        partial, tokens = _half_typed(reader, forms, attempt, prefix)
    if not (tokens or best):
        return None
    if not any(map(str.isdecimal, prefix)):
        tokens = set(filter(_is_spoken, tokens)) or tokens
    plain = reader.attempt(prefix, forms[:1]) if len(forms) > 1 else attempt
    following = tuple(reader.listed(tokens - {DIGIT_SPACE}, plain.expected(position)))
    return Completion(following, best[0].value if len(best) == 1 else None, bool(best), partial)


@lru_cache(maxsize=4096)
def _is_spoken(token: str) -> bool:
    return not all(unicodedata.category(c)[0] in "PS" or c.isdecimal() for c in token)


def _half_typed(
    reader: Reader, forms: Sequence[str], attempt: Attempt, prefix: str
) -> tuple[str, set[str]]:
    """The letters at the end that begin a morpheme, and the tokens that they begin."""
    folded, origins = attempt.folded
    spellings = reader.vocabulary.spellings
    for position in attempt.run.reached:
        start = skip_gaps(folded, position)
        letters = folded[start:]
        if " " not in letters:
            begun = {
                t for typed, ts in spellings.tokens.items() if typed.startswith(letters) for t in ts
            }
            if begun and (tokens := begun & attempt.run.expected(position)):
                tokens = _continuations(reader, forms, attempt, position, tokens)
                return prefix[origins[start] :], tokens
    return "", set()


def _continuations(
    reader: Reader, forms: Sequence[str], attempt: Attempt, position: int, tokens: set[str]
) -> set[str]:
    """The tokens after which the text can still become a well-typed utterance."""
    phrases = reader.phrases(forms)
    if not _passes_functions(reader.grammar, phrases):
        return tokens

    def is_promising(token: str) -> bool:
        pending: deque[tuple[str, ...]] = deque([(token,)])
        for _ in range(limits.COMPLETIONS_TRIED):
            if not pending:
                return False
            added = pending.popleft()
            run = reader.parser.run(
                phrases, _extended(attempt.edges, position, added), attempt.start
            )
            if run.results(end := position + len(added)):
                return True
            pending.extend((*added, following) for following in sorted(run.expected(end)))
        return True

    return set(filter(is_promising, tokens))


def _extended(edges: Edges, position: int, added: tuple[str, ...]) -> Edges:
    """The lattice up to the position, and then these tokens."""

    def extended(here: int) -> list[tuple[str, int]]:
        if here < position:
            return [(token, end) for token, end in edges(here) if end <= position]
        return [(token, here + 1) for token in added[here - position :][:1]]

    return extended


@lru_cache(maxsize=8)
def _passes_functions(grammar: Grammar, phrases: tuple[int, ...]) -> bool:
    """Whether functions or ranges can make a phrase ill-typed whose rules are each well-typed."""
    rules = (rule for phrase in grammar.below(phrases) for rule in grammar.rules_of[phrase])
    terms = (meaning for rule in rules if not rule.linear for meaning in rule.meanings)
    return any(
        isinstance(part, Apply | Lambda) or getattr(part, "operator", "") == "$within"
        for term in terms
        for part in subterms(term)
    )
