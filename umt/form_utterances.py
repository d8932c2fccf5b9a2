"""Whole utterances of a form: what `Transducer` does unless a kind is named."""

from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

from umt.errors import Ambiguous, NoParse, quoted
from umt.lexicon.marks import SEQUENCE
from umt.meaning.terms import Digits
from umt.utterances.forms import family, form_for
from umt.utterances.reader import Reader, Reading, best_of
from umt.utterances.word_reader import WordReader
from umt.values import Value, to_value

if TYPE_CHECKING:
    from umt.explaining.hypotheses import Hypothesis
    from umt.explaining.trees.trace import Trace
    from umt.explaining.trees.tree import Tree
    from umt.prose.spans import Span
    from umt.utterances.completing import Completer, Completion
    from umt.utterances.saying import Sayer

_LISTED_VALUES = 8
_SPOKEN_FAST = frozenset([int, Decimal, float])


class FormUtterances:
    """The utterances of one form, with the methods that `Transducer` explains.

    With no `form`, the usual ones are read and the default is said. What only some of the methods
    need is imported and made when it is first used, and so is the `sayer`.
    """

    def __init__(self, reader: Reader, sayer: Callable[[], "Sayer"], form: str | None) -> None:
        self._reader, self._sayer, self._form = reader, sayer, form
        self._all = tuple(reader.grammar.starts)
        self._said = form_for(self._all, form, None, None)

    @cached_property
    def forms(self) -> Sequence[str]:
        """The forms that are read."""
        return self._reader.unasked if self._form is None else family(self._all, self._form)

    @cached_property
    def words(self) -> WordReader:
        return WordReader(self._reader, self.forms)

    def value(self, text: str) -> Value:
        if found := self.words.best(text):
            return meaning if type(meaning := found[0]) is int else to_value(meaning)
        if found is None:
            return self._best(text).value
        raise NoParse.deferred(partial(self._refusal, text))

    def reading(self, text: str) -> Reading:
        return self.words.reading(text) or self._best(text)

    def readings(self, text: str) -> list[Reading]:
        return self._reader.readings(self._reader.attempt(text, self.forms), self.forms)

    def trees(self, text: str) -> Iterator["Tree"]:
        from umt.explaining.derivations import trees

        return trees(self._reader, text, self.forms)

    def tree(self, text: str) -> "Tree":
        from umt.explaining.derivations import first_tree

        return first_tree(self._reader, text, self.forms)

    def trace(self, text: str, compact: bool) -> "Trace":
        from umt.explaining.derivations import first_trace

        return first_trace(self._reader, text, self.forms, compact)

    def hypotheses(self, prefix: str, most: int) -> "list[Hypothesis]":
        from umt.explaining.hypotheses import hypotheses

        return hypotheses(self._reader, prefix, self.forms, most)

    def complete(self, prefix: str) -> "Completion":
        if completion := self._completer.complete(prefix):
            return completion
        raise NoParse.deferred(partial(self._refusal, prefix))

    def say(self, given: Any, morphemes: bool) -> str:
        is_plain = type(given) in _SPOKEN_FAST and not morphemes
        return (is_plain and self._speak(given)) or self._sayer().say(given, self._form, morphemes)

    def utterances(self, given: Any, morphemes: bool) -> Iterator[str]:
        return self._sayer().utterances(given, self._form, morphemes)

    def table(self, morphemes: bool) -> Iterator[tuple[Value, str]]:
        return self._sayer().table(self._said, morphemes)

    def range(self) -> tuple[int | None, int | None] | None:
        return self._sayer().range(self._said)

    @cached_property
    def _speak(self) -> Callable[[Any], str | None]:
        return self._sayer().fast_speaker(self._said)

    @cached_property
    def _completer(self) -> "Completer":
        from umt.utterances.completing import Completer

        return Completer(self._reader, self.words)

    def _best(self, text: str) -> Reading:
        """The best of all readings, which no other may tie with."""
        if not (readings := self.readings(text)):
            raise NoParse.deferred(partial(self._refusal, text))
        best = best_of(readings)
        if len(best) > 1:
            listed = " or ".join(reading.digits for reading in best[:_LISTED_VALUES])
            more = f", of {len(best)} readings" if len(best) > _LISTED_VALUES else ""
            message = f"{quoted(text)} is ambiguous: {listed}{more}"
            raise Ambiguous(message, [reading.value for reading in best])
        return best[0]

    def _refusal(self, text: str) -> NoParse:
        from umt.explaining.refusal import refusal

        return refusal(self._reader, text, self.forms)


class SequenceUtterances(FormUtterances):
    """The utterances of the form `digits`, and the codes that only running text has.

    Those are rows of numerals and letters: "alpha bravo one twelve sixty". `find` has them.
    """

    def __init__(
        self, reader: Reader, sayer: Callable[[], "Sayer"], find: Callable[[str], "list[Span]"]
    ) -> None:
        super().__init__(reader, sayer, SEQUENCE)
        self._find = find

    def value(self, text: str) -> Value:
        return self.reading(text).value

    def readings(self, text: str) -> list[Reading]:
        return super().readings(text) or [
            Reading(span.value, span.form, Digits(span.value), ())
            for span in self._find(text)
            if span.kind == SEQUENCE and not any(map(str.isalnum, text.replace(span.text, "", 1)))
        ]
